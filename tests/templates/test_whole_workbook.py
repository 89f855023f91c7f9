"""`emreg template all`: a depot's first year, and the workbook that its registry gives for the second."""

import shutil
import tarfile
from operator import itemgetter

import openpyxl
import pytest

from emreg import open_registry
from emreg.templates import write_whole_workbook
from emreg.templates.carrying import Known, known_of
from methods.catalogue import contracts
from tests.inboxes import ROOT, calculate, command, published, rows_of, write_csv
from tests.reading.reader import read_paths
from tests.templates.filling import DEPOT, fill, headers, rows_on

pytestmark = pytest.mark.xdist_group("whole_workbook")

PERMIT = {"Загрязняющее вещество": "0301", "Норматив, т": 1}
QUARTER = {
    "facility_id": "DEPOT",
    "source_id": "6001",
    "period": "2025-Q2",
    "pollutant": "0301",
    "mass_t": 0.5,
}


@pytest.fixture(scope="module")
def blank(tmp_path_factory):
    write_whole_workbook(path := tmp_path_factory.mktemp("blank") / "blank.xlsx", Known(), "ru")
    return path


@pytest.fixture(scope="module")
def first_year(blank, tmp_path_factory):
    folder = tmp_path_factory.mktemp("depot")
    fill(blank, folder / "inbox" / "2025.xlsx", DEPOT | {"Нормативы": [PERMIT]})
    formula = {**QUARTER, "equipment": "=1+1", "method": "Учебный практикум", "revision": 2}
    write_csv(folder / "inbox" / "declared.csv", [formula, {**formula, "mass_t": -1}])
    published(folder / "inbox", folder / "registry")
    return folder


@pytest.fixture(scope="module")
def next_book(first_year):
    path = first_year / "2026.xlsx"
    done = command(
        "template", "all", "--to", path, "--facility", "DEPOT", "--registry", first_year / "registry"
    )
    assert done.returncode == 0
    return openpyxl.load_workbook(path)


def test_the_start_sheet_links_to_a_sheet_for_all_that_an_enterprise_may_send(blank):
    book = openpyxl.load_workbook(blank)
    linked = [
        cell.hyperlink.location.split("!")[0].strip("'") for cell in book["Начало"]["A"] if cell.hyperlink
    ]
    assert linked == book.sheetnames[1:-2]
    assert linked[3:9] == ["Котельная", "Сварка", "Окраска", "Станки", "ДЭС", "Автостоянка"]
    assert len(linked) == 2 + sum(table.sent_by == "anyone" for table in contracts().values())
    welding = book["Сварка"]
    assert [cell.value for cell in welding[3]][:5] == [
        "Номер источника *", "Оборудование", "Сварочный материал *", "Расход, кг *", "Время работы, ч",
    ]  # fmt: skip
    assert (welding.column_dimensions["E"].hidden, welding.column_dimensions["F"].hidden) == (False, True)


def test_an_untouched_workbook_gets_one_warning(blank):
    result = read_paths(blank)
    assert (result.rows, result.codes) == ([], ["no_rows"])


def test_a_cell_on_any_sheet_is_read_as_that_sheets_table(blank, tmp_path):
    book = openpyxl.load_workbook(blank)
    book["Начало"]["B3"], book["Начало"]["B5"] = "F1", "1 кв. 2025"
    for sheet in book.worksheets[1:-2]:
        sheet["A4"] = "0301"
    book.save(tmp_path / "Котельная.xlsx")
    result = read_paths(tmp_path / "Котельная.xlsx")
    assert len(result.rows) == len(set(result.tables)) == len(book.worksheets) - 3
    assert set(result.codes) == {"missing_value"}
    assert {(row["facility_id"], row.get("period"), row.get("year")) for row in result.rows} == {
        ("F1", None, None), ("F1", "2025-Q1", None), ("F1", None, 2025),
    }  # fmt: skip


def test_the_depot_is_calculated_and_charged_in_one_round(first_year):
    out = first_year / "registry"
    sheets = rows_of(out, "SELECT count(*), sum(rows_read) FROM files WHERE file LIKE '2025.xlsx#%'")
    assert sheets == [(len(DEPOT) + 1, 1 + sum(map(len, DEPOT.values())))]
    assert rows_of(out, "SELECT file FROM findings WHERE severity = 'error'") == [("declared.csv",)]
    # 200 kg of МР-3 at the 11.5 g/kg of aerosol in table 39 of СО 153-34.02.317-2003.
    [(aerosol,)] = rows_of(
        out, "SELECT sum(emitted_t) FROM emissions WHERE activity = 'welding' AND pollutant_code < '03'"
    )
    assert aerosol == pytest.approx(0.0023)
    assert rows_of(out, "SELECT DISTINCT facility_id, year, category FROM charges") == [
        ("DEPOT", 2025, "III")
    ]


def test_a_senders_workbook_needs_no_id_and_may_repeat_its_facility(blank, tmp_path):
    write_csv(tmp_path / "senders.csv", [{"folder": "depot", "facility_id": "DEPOT"}])
    listed = {"facility_id": "DEPOT", "name": "Автобаза", "region": "RU-TUL", "category": "III"}
    write_csv(tmp_path / "facilities.csv", [listed])
    fill(
        blank,
        tmp_path / "depot" / "book.xlsx",
        {name: DEPOT[name] for name in ("Объекты", "ДЭС")},
        facility=None,
    )
    outcome = calculate(tmp_path)
    assert outcome.codes("error") == []
    assert {row["facility_id"] for row in outcome.emissions} == {"DEPOT"}


def test_a_blank_year_sends_her_to_the_start_sheet(blank, tmp_path):
    result = read_paths(fill(blank, tmp_path / "book.xlsx", {"ДЭС": DEPOT["ДЭС"]}, year=None))
    [found] = result.findings
    assert "«Отчётный год» на первом листе" in found["message_ru"]
    assert [row["rejected"] for row in result.rows] == [True]


def test_the_next_workbook_has_her_rows_with_no_amounts_and_nothing_of_the_engines(next_book):
    start = next_book.worksheets[0]
    assert (start["B3"].value, start["B5"].value) == ("DEPOT", "2026")
    assert any("not carried over: 1" in str(cell.value) for cell in start["A"])
    assert rows_on(next_book["Объекты"]) == DEPOT["Объекты"]
    stack, vent, *others = DEPOT["Источники"]
    vent = vent | {"Диаметр, м": pytest.approx(0.517088)}  # √(4 × 0.3 × 0.7 / π)
    assert rows_on(next_book["Источники"]) == [stack, vent, *others]
    assert rows_on(next_book["Газоочистка"]) == [DEPOT["Газоочистка"][0] | {"Год": 2026}]
    assert rows_on(next_book["Нормативы"]) == [PERMIT | {"Загрязняющее вещество": "0301 Азота диоксид"}]
    assert [row["Материал"] for row in rows_on(next_book["Составы ЛКМ"])] == ["Эмаль Автолюкс"] * 2
    assert rows_on(next_book["Окраска"])[1]["Материал"] == "Эмаль Автолюкс"
    assert "Эмаль Автолюкс" in [cell.value for cell in next_book["Lists"][3]]
    boilers = next_book["Котельная"]
    assert rows_on(boilers) == [
        {"Номер источника": "0001", "Оборудование": "Котёл КВа-0,5", "Топливо": "Природный газ",
         "Тепловая мощность, кВт": 500},
    ]  # fmt: skip
    assert boilers.cell(4, headers(boilers)["Расход топлива, тыс. м3"]).comment.text == "In 2025: 120"
    declared = next_book["Заявленные выбросы"]
    assert rows_on(declared) == [
        {"Номер источника": "6001", "Период": "2026-Q2", "Оборудование": "=1+1", "Методика": "Учебный практикум",
         "Загрязняющее вещество": "0301 Азота диоксид"},
    ]  # fmt: skip
    assert declared["C4"].data_type == "s"


def test_the_same_amounts_give_the_same_year_and_a_forgotten_row_gets_one_error(
    first_year, next_book, tmp_path
):
    book = openpyxl.load_workbook(first_year / "2026.xlsx")
    for name in DEPOT:
        for cell in (cell for row in book[name].iter_rows() for cell in row if cell.comment):
            cell.value = float(cell.comment.text.split()[-1])
    diameter = book["Источники"].cell(5, headers(book["Источники"])["Диаметр, м"])
    diameter.value = float(f"{diameter.value:.15g}")  # as Excel keeps it
    book.save(tmp_path / "2026.xlsx")
    shutil.copy(first_year / "inbox" / "2025.xlsx", tmp_path)
    outcome = calculate(tmp_path)
    assert [(f["file"], f["field"]) for f in outcome.findings if f["severity"] == "error"] == [
        ("2026.xlsx#Заявленные выбросы", "mass_t")
    ]
    repeats = [f["file"] for f in outcome.findings if f["code"] == "repeated_row"]
    assert len(repeats) == len(set(repeats)) and "2026.xlsx#Источники" in repeats
    results = itemgetter("activity", "method", "pollutant_code", "emitted_t")
    first, second = (sorted(results(r) for r in outcome.emissions if r["year"] == y) for y in (2025, 2026))
    assert first == second != []


def test_a_year_before_her_first_has_her_sources_and_no_work(first_year):
    with open_registry(first_year / "registry") as registry:
        known = known_of(registry, "DEPOT", 2025)
    assert (known.last_year, len(known.rows["sources"]), "welding" in known.rows) == (None, 4, False)


def test_a_registry_of_the_first_release_gives_its_rows(tmp_path):
    with tarfile.open(ROOT / "tests" / "years" / "format_1" / "folder.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    with open_registry(tmp_path / "out") as registry:
        known = known_of(registry, "F1", 2027)
    assert known.rows["painting"] == [
        {"facility_id": "F1", "source_id": "0002", "period": "2027", "method": "by_construction", "material": "МЛ-12",
         "application": "pneumatic", "material_kg": 1000},
    ]  # fmt: skip
    assert "permits" not in known.rows
