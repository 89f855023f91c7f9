import csv
import io
import json

import pytest

import emreg
from tests.inboxes import KEY, declared, write_inbox

ACETYLENE = {**KEY, "material": "Ацетилен", "material_kg": 1000}
ELECTRODE = {**KEY, "source_id": "0002", "material": "АНО-4", "material_kg": 1000}
ENAMEL = {**KEY, "material": "МЛ-12", "application": "pneumatic", "material_kg": 1800}


@pytest.fixture(scope="module")
def inbox(tmp_path_factory):
    facilities = [
        {"facility_id": "F1", "name": "Завод", "region": "RU-MOS"},
        {"facility_id": "F2", "name": "Стройка", "region": "BY-HO"},
    ]
    welding = [
        {**ELECTRODE, "method": "by_construction"},
        ACETYLENE,
        {**ACETYLENE, "facility_id": "F2"},
        {**ACETYLENE, "source_id": "0003", "method": "no_such_edition"},
        {**ACETYLENE, "source_id": "0004", "material_kg": -1},
        {**ACETYLENE, "source_id": "0005", "material": "Неизвестный"},
    ]
    files = {
        "facilities": facilities,
        "abatement": [{"facility_id": "F2", "source_id": "0001", "pollutant": "0301", "efficiency_pct": 50}],
        "welding": welding,
        "painting_old": [{**ENAMEL, "material_kg": 5}],
        "painting_new": [{**ENAMEL, "revision": 1}],
        "declared": [declared(2.5)],
    }
    return write_inbox(tmp_path_factory.mktemp("inbox"), files)


@pytest.fixture(scope="module")
def frame(inbox):
    return emreg.compare(inbox)


def rows_of(frame, file, line):
    return frame[(frame.file == file) & (frame.line == line)].set_index("pollutant_code")


def test_a_row_that_names_its_edition_is_shown_under_the_others_too(frame):
    iron = rows_of(frame, "welding.csv", 2).loc["0123"]
    # АНО-4 gives 15.73 g/kg in table 39 and 5.31 in А.24.
    assert iron.method == "by_construction"
    assert (iron.ru_power_2003_t, iron.by_construction_t) == pytest.approx((0.01573, 0.00531))
    assert (iron.spread_t, iron.spread_ratio) == pytest.approx((0.01042, 15.73 / 5.31))


def test_a_pollutant_that_one_edition_lacks_is_blank(frame):
    dust = rows_of(frame, "welding.csv", 2).loc["2908"]
    assert dust.ru_power_2003_t == pytest.approx(0.00041)
    assert dust[["by_construction_t", "spread_t", "spread_ratio", "not_taken"]].isna().all()


def test_the_edition_of_a_run_follows_the_country_and_cleaning_applies_to_all(frame):
    russian, belarusian = (rows_of(frame, "welding.csv", line).loc["0301"] for line in (3, 4))
    assert (russian.method, belarusian.method) == ("ru_power_2003", "by_construction")
    assert [russian.ru_power_2003_t, russian.by_construction_t] == pytest.approx([0.022, 0.022])
    assert [belarusian.ru_power_2003_t, belarusian.by_construction_t] == pytest.approx([0.011, 0.011])


def test_a_row_that_a_run_rejects_is_still_shown(frame):
    misnamed = rows_of(frame, "welding.csv", 5)
    assert misnamed.method.isna().all()
    assert list(misnamed.by_construction_t) == pytest.approx([0.022])
    [reasons] = rows_of(frame, "welding.csv", 7).not_taken
    assert reasons.count("its tables have no row for material = Неизвестный") == 2


def test_superseded_and_faulty_rows_are_left_out(frame):
    assert set(frame.file) == {"welding.csv", "painting_new.csv", "declared.csv"}
    assert rows_of(frame, "welding.csv", 6).empty
    assert frame.attrs == {"rows_left_out": 1, "has_facility_list": True}
    assert not frame.duplicated(["file", "line", "pollutant_code"]).any()


def test_the_table_says_which_edition_cannot_take_a_row(emreg_command, inbox):
    called = emreg_command("compare", inbox)
    assert called.status == 0
    assert (
        "ru_power_2003 cannot take painting_new.csv:2: its tables have no row for material = МЛ-12."
        in called.out
    )
    assert "nothing to compare: declared" in called.out
    assert "Rows left out for a fault or a conflict: 1." in called.out


def test_one_facility_as_csv_and_json(emreg_command, inbox):
    [row] = csv.DictReader(
        io.StringIO(emreg_command("compare", inbox, "--facility", "F2", "--format", "csv").out)
    )
    assert (row["facility_id"], row["ru_asphalt_t"]) == ("F2", "")
    [record] = json.loads(emreg_command("compare", inbox, "--facility", "F2", "--format", "json").out)
    assert (record["spread_t"], record["ru_asphalt_t"]) == (0, None)


def test_without_a_facility_list_it_says_what_it_assumed(emreg_command, tmp_path):
    called = emreg_command(
        "compare", write_inbox(tmp_path, {"facilities": [], "painting": [ENAMEL]}), "--lang", "ru"
    )
    assert "в её таблицах нет строки для material = МЛ-12" in called.out
    assert "Списка объектов нет" in called.out


def test_nothing_to_compare_is_said(emreg_command, tmp_path):
    assert emreg_command("compare", tmp_path / "missing").status == 2
    assert emreg_command("compare", tmp_path).status == 1
    called = emreg_command("compare", write_inbox(tmp_path, {"declared": [declared(1)]}), "--facility", "F9")
    assert (called.status, called.err) == (2, "The inbox has no rows of facility F9.\n")
