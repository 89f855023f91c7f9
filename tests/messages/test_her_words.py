"""What the sender of a workbook with her own headers is told, and where."""

from pathlib import Path

import openpyxl
import pytest

from data_contracts.findings import Finding, place_of
from data_contracts.text import Text
from emreg.checking import tried, write_findings
from emreg.terminal import console
from emreg.terminal.summary import show_findings
from tests.inboxes import FACILITY, KEY, published, rows_of, write_csv
from tests.messages.language import foreign_words
from transforms.common.findings import add_findings
from transforms.common.sql import records
from transforms.common.wording import Wording
from transforms.run.summary import finding_groups
from transforms.store.connection import building
from transforms.store.schema import create_registry
from transforms.store.wordings import column_letters, word_findings

pytestmark = pytest.mark.xdist_group("her_words")

LEADING = ["Объект", "Источник", "Год"]
SHEETS = {
    "Окраска": [
        [None, *LEADING, "Методика", "Материал", "Расход, т", "Способ нанесения", "Прим. `hours` {0}"],
        [None, "F1", 1, 2025, "by_construction", "МЛ-12", 1, None],
        [None, "F1", 2, 2025, "by_construction", "МЛ-12", "много", None],
        [None, "F1", 3, 2025, "by_construction", "Эмаль `hours` {x}", 1, None],
        [None, "F1", 4, 2025, "наша", "МЛ-12", None, "пневматический"],
        [None, "F1", None, 2025, "by_construction", "МЛ-12", 1, None],
        [None, "F1", 6, 2025, "by_construction", "МЛ-12", "много", "пневматический"],
    ],
    "Станки": [
        [*LEADING, "Методика", "Станок", "Обрабатываемый материал", "Наработка, ч"],
        ["F1", 1, 2025, "ru_power_2003", "Токарные станки", "СТАЛЬ", 100],
        ["F1", 2, 2025, "ru_power_2003", "Агрегат Петрова", "чугун", None],
        ["F1", 3, 2025, "ru_power_2003", "Токарные станки", "сыр", None],
    ],
}


def write_book(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    inbox = tmp_path_factory.mktemp("inbox")
    write_book(inbox / "книга.xlsx", SHEETS)
    write_csv(inbox / "facilities.csv", [FACILITY])
    for name in ("declared `hours` {0}.csv", "declared `hours` {0} - копия.csv"):
        write_csv(inbox / name, [{**KEY, "source_id": 9, "pollutant": "0301", "mass_t": 1}])
    with tried([inbox]) as made:
        yield made


@pytest.fixture(scope="module")
def findings(trial):
    return records(trial.db, "FROM findings")


def errors(findings, sheet, line):
    found = [f for f in findings if (f["sheet"], f["line"], f["severity"]) == (sheet, line, "error")]
    return sorted((f["field"], f["code"]) for f in found)


def one(findings, **where):
    [found] = [f for f in findings if where.items() <= f.items()]
    return found


def test_a_column_is_named_by_her_header_and_placed_by_its_cell(findings):
    found = one(findings, sheet="Окраска", line=2)
    assert (found["field"], found["header"], found["column_number"]) == ("application", "Способ нанесения", 8)
    assert place_of(found).ru == "книга.xlsx, лист «Окраска», ячейка H2"
    assert found["message_ru"].startswith(
        "Столбец «Способ нанесения» не заполнен, а он нужен для методики «Пособие РБ по строительным работам»."
    )
    assert found["message_en"].startswith("“Способ нанесения” is blank, and by_construction needs it.")


def test_a_column_that_she_lacks_is_named_as_the_template_has_it(findings):
    found = one(findings, sheet="Станки", code="no_emission")
    assert "«Мощность станка, кВт»" in found["message_ru"]
    assert "“power_kw”" in found["message_en"]


def test_a_value_is_as_she_typed_it(findings):
    assert one(findings, sheet="Станки", code="no_emission")["value"] == "СТАЛЬ"


def test_nothing_is_left_in_the_programs_own_words(findings):
    typed = [dict(enumerate(row)) for rows in SHEETS.values() for row in rows]
    assert not foreign_words([f for f in findings if f["code"] != "copy"], typed)


def test_her_backticks_and_braces_stay_text(findings):
    assert "копия файла declared `hours` {0}.csv;" in one(findings, code="copy")["message_ru"]
    assert one(findings, sheet="Окраска", code="unknown_key")["value"] == "Эмаль `hours` {x}"
    unread = one(findings, code="unknown_column")
    assert (unread["column_ru"], unread["cell"]) == ("Прим. `hours` {0}", "I1")


@pytest.mark.parametrize(
    ("sheet", "line", "expected"),
    [
        ("Окраска", 3, [("application", "missing_value"), ("material_kg", "not_a_number")]),
        ("Окраска", 4, [("application", "missing_value"), ("material", "unknown_key")]),
        ("Окраска", 5, [("material_kg", "missing_value"), ("method", "unknown_method")]),
        ("Окраска", 6, [("application", "missing_value"), ("source_id", "missing_value")]),
        ("Окраска", 7, [("material_kg", "not_a_number")]),
    ],
)
def test_all_that_a_row_lacks_is_told_in_the_first_round(findings, sheet, line, expected):
    assert errors(findings, sheet, line) == expected


def test_what_only_some_machines_need_is_not_asked_of_an_unknown_one(findings):
    told = dict(errors(findings, "Станки", 3))
    assert {"machine", "hours"} <= set(told)
    assert "wheel_mm" not in told
    assert {"workpiece", "hours"} <= set(dict(errors(findings, "Станки", 4)))


def test_the_terminal_gives_sheet_and_cells(trial, capsys, monkeypatch):
    monkeypatch.setattr(console, "_chosen", ["ru"])
    show_findings(finding_groups(trial.db, 50))
    assert "ошибка: книга.xlsx, лист «Окраска», ячейки G3, G7, Расход, т = много\n" in capsys.readouterr().out


def test_the_workbook_gives_them_too(trial, tmp_path):
    write_findings(trial.db, tmp_path / "findings.xlsx", "ru")
    rows = [row[:5] for row in openpyxl.load_workbook(tmp_path / "findings.xlsx").active.values]
    assert ("ошибка", "книга.xlsx, лист «Окраска»", "G3", "Расход, т", "много") in rows


def test_a_changed_header_changes_the_words_of_the_next_run(tmp_path):
    inbox, out = tmp_path / "inbox", tmp_path / "out"
    write_csv(inbox / "facilities.csv", [FACILITY])
    row = {**KEY, "method": "by_construction", "material": "МЛ-12", "material_kg": 1}
    write_csv(inbox / "painting 1.csv", [{**row, "application": ""}])
    query = "SELECT header, message_ru FROM findings WHERE severity = 'error' ORDER BY file"
    for header in ("Способ нанесения", "СПОСОБ НАНЕСЕНИЯ"):
        write_csv(inbox / "painting 2.csv", [{**row, "source_id": 2, header: ""}])
        write_csv(inbox / "declared.csv", [{**KEY, "pollutant": "0301", "mass_t": 1}])
        published(inbox, out)
        told = [(found, message.split(" не заполнен")[0]) for found, message in rows_of(out, query)]
        assert told == [("application", "Столбец «application»"), (header, f"Столбец «{header}»")]


def test_columns_are_lettered_as_a_spreadsheet_does():
    assert list(map(column_letters, (0, 25, 26, 701, 702))) == ["A", "Z", "AA", "ZZ", "AAA"]


def test_the_view_reads_backticks_as_the_wording_does():
    said = {
        "1: `hours`, ``x`` and `hours`": "1: “hours”, `x` and “hours”",
        "```hours```": "`“hours”`",
        "`hours` and a lone `hours": "“hours” and a lone `hours",
        "none": "none",
    }
    with building(None, Path()) as db:
        create_registry(db, for_publishing=False)
        add_findings(
            db, "inbox", [Finding("warning", "any", Text(marked, marked), value=marked) for marked in said]
        )
        word_findings(db)
        assert dict(db.execute("SELECT value, message_en FROM findings").fetchall()) == said
    assert {marked: Wording().message(Text(marked, marked)).en for marked in said} == said
