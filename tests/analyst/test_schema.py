import pandas as pd
import pandera.pandas as pandera
import pytest

import emreg
from methods.catalogue import contracts
from tests.analyst.test_calculate import FRAMES, declared
from tests.inboxes import ROOT


def failures(table, frame):
    with pytest.raises(pandera.errors.SchemaErrors) as raised:
        emreg.schema(table).validate(frame, lazy=True)
    return raised.value.failure_cases


@pytest.mark.parametrize("source", [1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 14])
def test_it_passes_the_frames_that_a_run_reads(source):
    frame = FRAMES[source][0]
    pd.testing.assert_frame_equal(emreg.schema("declared").validate(frame), frame)


@pytest.mark.filterwarnings("ignore::pandera.errors.SchemaWarning")
def test_it_passes_the_demos_files_as_pandas_reads_them():
    files = {path.stem: path for path in sorted((ROOT / "emreg/demo/inbox").rglob("*.csv"))}
    for name in files.keys() & contracts().keys():
        assert len(emreg.schema(name).validate(pd.read_csv(files[name]), lazy=True))


@pytest.mark.filterwarnings("ignore::pandera.errors.SchemaWarning")
@pytest.mark.parametrize(
    ("column", "good", "bad"),
    [
        ("period", "март 2025", "2025-13"),
        ("pollutant", "Азота диоксид", "дым"),
        ("mass_t", 1, -1),
        ("mass_t", "1,5", "много"),
        ("mass_t", 1, float("inf")),
        ("revision", 1, 1.5),
        ("source_id", 1, None),
        ("source_id", "1", " "),
    ],
)
def test_it_names_the_faulty_cell(column, good, bad):
    frame = declared(1).assign(**{column: [good, bad]}).set_axis([10, 20])
    assert failures("declared", frame)[["column", "index"]].to_numpy().tolist() == [[column, 20]]


def test_choices_editions_and_the_length_of_the_period_are_checked():
    sources = pd.DataFrame({"facility_id": "F1", "source_id": [1, 2], "kind": ["организованный", "tall"]})
    assert failures("Источники", sources)["failure_case"].tolist() == ["tall"]
    key = {"facility_id": "F1", "source_id": 1, "material": "МР-3", "material_kg": 1}
    welding = pd.DataFrame(
        {
            **key,
            "period": "2025-02",
            "hours": [672, 673, None],
            "method": [None, "ru_power_2003", "ru_asphalt"],
        }
    )
    assert set(failures("welding", welding)["index"]) == {1, 2}
    assert failures("declared", declared(1).drop(columns="period"))["failure_case"].tolist() == ["period"]


def test_a_warning_is_not_raised():
    tall = pd.DataFrame({"facility_id": ["F1"], "source_id": 1, "height_m": 900, "note": "unknown column"})
    with pytest.warns(pandera.errors.SchemaWarning, match="usual range"):
        assert isinstance(emreg.schema("sources"), pandera.DataFrameSchema)
        emreg.schema("sources").validate(tall)


def test_an_unknown_table_is_refused_with_the_nearest():
    with pytest.raises(emreg.WrongCallError, match="combustion"):
        emreg.schema("combustoin")
