import tempfile

import numpy as np
import pandas as pd
import pytest
from pandas.testing import assert_frame_equal
from pytest import approx

import emreg
from tests.inboxes import ROOT, published

pytestmark = pytest.mark.xdist_group("calculate")
FACILITIES = pd.DataFrame({"facility_id": ["F1"], "name": ["Завод"], "region": ["RU-TUL"], "category": [2]})


def declared(source, period=(2025, 2025), pollutant=("0301", "0330"), mass_t=(1.5, 2), **columns):
    cells = {"source_id": source, "period": period, "pollutant": pollutant, "mass_t": mass_t, **columns}
    return pd.DataFrame({"facility_id": "F1", **cells})


# Each has 1.5 t of 0301 and 2 t of 0330, from the source of its number and in these periods.
YEARS, MONTHS, QUARTERS = ["2025", "2025"], ["2025-01", "2025-02"], ["2025-Q1", "2025-Q2"]
FRAMES = {
    1: (declared(1, pollutant=[301, 330], peak_g_s=np.nan), YEARS),
    2: (declared(2.0, period=[2025.0, 2025.0], pollutant=[301.0, 330.0]), YEARS),
    3: (declared(3, pollutant=[301, 330], peak_g_s=[None, 1]).convert_dtypes(), YEARS),
    4: (declared("4", pollutant=[301, 330]).astype("category"), YEARS),
    5: (declared(5, period=pd.to_datetime(["2025-01-01", "2025-02-01"])), MONTHS),
    6: (declared(6, period=pd.period_range("2025-01", periods=2, freq="Q")), QUARTERS),
    7: (declared(7, period=pd.Categorical(pd.period_range("2025-01", periods=2, freq="M"))), MONTHS),
    8: (declared([8, "8"], [pd.Period("2025Q1"), "2 кв. 2025"], [301, "Серы диоксид"], [1.5, "2"]), QUARTERS),
    9: (declared(9).set_axis(["b", "b"]), YEARS),
    10: (declared(10).set_index(["facility_id", "source_id"]), YEARS),
    11: (declared(11).set_index("facility_id", drop=False), YEARS),
    12: (declared(12, pollutant=[301, 330]).convert_dtypes(dtype_backend="pyarrow"), YEARS),
    13: (
        declared(13, mass_t=[1500, 2000]).set_axis(
            ["Объект", "Источник", "Год", "Вещество", "Масса, кг"], axis=1
        ),
        YEARS,
    ),
    14: (declared(14, period=pd.date_range("2025-01", periods=2, freq="MS", tz="Europe/Moscow")), MONTHS),
}


@pytest.fixture(scope="module")
def calculated():
    def refuse(*arguments, **_):
        raise AssertionError(f"a file was to be written: {arguments}")

    tables = {f"declared_{source}": frame for source, (frame, _) in FRAMES.items()}
    tables |= {"Объекты": FACILITIES, "welding": pd.DataFrame()}
    tables["declared_faulty"] = declared(99, mass_t=[1, -1]).set_axis([70, 30])
    tables["tax_rates"] = pd.DataFrame({"country": ["RU"], "year": 2025, "pollutant": 301, "rate_per_t": 100})
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tempfile, "mkdtemp", refuse)
        return emreg.calculate(tables, language="ru")


@pytest.mark.parametrize("source", FRAMES)
def test_a_frame_is_read_whatever_its_types(calculated, source):
    rows = calculated.emissions.query(f"source_id == '{source:04}'")
    assert rows[["pollutant_code", "emitted_t"]].to_numpy().tolist() == [["0301", 1.5], ["0330", 2]]
    assert rows["period"].tolist() == FRAMES[source][1]


def test_a_faulty_row_is_a_finding_at_its_position(calculated):
    errors = calculated.findings.query("severity == 'error'")
    assert errors[["file", "line", "field"]].to_numpy().tolist() == [["declared_faulty", 2, "mass_t"]]
    assert "отрицательным" in errors["message"].item()


def test_charges_take_the_frames_rate(calculated):
    charge = calculated.charges.query("pollutant_code == '0301'").iloc[0]
    assert (charge.mass_t, charge.rate_per_t, charge.provisional) == (14 * 1.5 + 1, 100, True)


def test_frames_give_what_a_run_of_their_files_gives(tmp_path):
    demo = ROOT / "emreg/demo/inbox"
    names = ["facilities", "permits", "asphalt-plant/abatement", "asphalt-plant/heating/combustion"]
    tables = {name.rpartition("/")[2]: pd.read_csv(demo / f"{name}.csv") for name in names}
    inbox = tmp_path / "inbox"
    inbox.mkdir()
    for name in names:
        (inbox / f"{name.rpartition('/')[2]}.csv").write_bytes((demo / f"{name}.csv").read_bytes())
    (inbox / "emreg.toml").write_text("split_nitrogen_oxides = true")
    published(inbox, tmp_path / "out")
    result = emreg.calculate(tables, settings={"split_nitrogen_oxides": True})
    assert "0304" in set(result.charges["pollutant_code"])
    with emreg.open_registry(tmp_path / "out") as registry:
        for name in ("emissions", "charges"):
            key = ["facility_id", "year", "pollutant_code", "source_id" if name == "emissions" else "band"]
            ours, theirs = (
                rows.drop(columns=["file", "line"], errors="ignore").sort_values(key, ignore_index=True)
                for rows in (getattr(result, name), registry.table(name))
            )
            assert_frame_equal(ours, theirs, check_exact=True)


def test_own_coefficients_apply_and_a_missing_facility_list_is_said():
    key = {"facility_id": ["F1"], "source_id": 1, "period": 2025, "method": "by_construction"}
    result = emreg.calculate(
        {
            "painting": pd.DataFrame(
                {**key, "material": "МЛ-12", "application": "pneumatic", "material_kg": 1000}
            ),
            "reference/by_construction/paints": pd.DataFrame({"material": ["МЛ-12"], "volatile_pct": 40}),
        }
    )
    assert result.emissions.query("pollutant_code != '2902'")["emitted_t"].sum() == approx(0.4)
    assert "no_facility_list" in set(result.findings["code"])
    assert result.charges.empty


@pytest.mark.parametrize("call", [{"tables": FACILITIES}, {"tables": {}, "settings": {"split": True}}])
def test_a_wrong_call_is_refused(call):
    with pytest.raises(emreg.EmregError):
        emreg.calculate(**call)
