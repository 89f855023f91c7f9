"""The start sheet of `emreg template all`, which states the facility and the year for the sheets after it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from data_contracts.columns import Table
from data_contracts.master import FACILITIES
from data_contracts.periods import PeriodError, parse_period
from data_contracts.text import Text
from transforms.reading.formats.grid import MARKS, SPACES, Row
from transforms.reading.headers.layout import Layout
from transforms.reading.headers.locating import Located
from transforms.reading.headers.names import clean
from transforms.reading.headers.titles import stated_for
from transforms.reading.problems import error, warning

HELP_MARK = "emreg:"
"""Starts the first cell of a template's sheets that hold no rows: start, help, examples and lists."""
FACILITY_LABEL = Text("Facility id", "Код объекта")
YEAR_LABEL = Text("Reporting year", "Отчётный год")

NOTHING_ENTERED = warning(
    "no_rows", "No sheet of the workbook has a row of data.", "Ни на одном листе книги нет строк с данными."
)
RECEIPT = warning(
    "receipt",
    "This is a receipt, and nothing in it is read. Correct the rows in your own file, and send that.",
    "Это квитанция, данные из неё не читаются. Исправьте строки в своём файле и пришлите его.",
)

_TITLE_ROWS = _TITLE_CELLS = 2
_BLANK = error(
    "missing_column",
    "Fill in «{label}» on the workbook's first sheet.",
    "Заполните ячейку «{label}» на первом листе книги.",
)
_ASKED = {"facility_id": FACILITY_LABEL, "period": YEAR_LABEL, "year": YEAR_LABEL}


def stated_in_workbook(table: Table, stated: Mapping[str, str]) -> dict[str, str]:
    """Such a workbook is about one facility, so even its row of `facilities` needs no id."""
    if table.name == FACILITIES.name:
        return {name: value for name, value in stated.items() if name in table.key}
    return stated_for(table, stated)


def pointed_at_cover(layout: Layout) -> Layout:
    """A sheet that lacks its facility or year sends her to the start sheet, and asks for no column."""
    problems = [
        found._replace(problem=_BLANK.fill(label=_ASKED[found.field]))
        if found.problem.code == _BLANK.code and found.field in _ASKED
        else found
        for found in layout.problems
    ]
    return layout if problems == layout.problems else replace(layout, problems=problems)


def stated_on_cover(head: Sequence[Row]) -> dict[str, str] | None:
    """Values by column name, of a sheet that starts with the mark. None if it is not the start sheet."""
    beside = [
        (clean(cells[0]), "".join(cells[1:2]).strip(SPACES + MARKS)) for _, cells in head[1:6] if cells[0]
    ]
    if len(beside) < 2 or beside[0][0] not in FACILITY_LABEL or beside[1][0] not in YEAR_LABEL:
        return None
    facility, period = beside[0][1], beside[1][1]
    stated = {"facility_id": facility, "period": period, "year": period}
    try:
        parsed = parse_period(period)
        stated |= {"period": str(parsed), "year": str(parsed.year)}
    except PeriodError:
        pass  # it stays as typed, so that each row gets the reason
    return {name: value for name, value in stated.items() if value}


def is_untouched(head: Sequence[Row], located: Located | None) -> bool:
    """Nothing but a title and a header."""
    if located is None or located.position != len(head) - 1 or located.position > _TITLE_ROWS:
        return False
    return all(sum(map(bool, cells)) <= _TITLE_CELLS for _, cells in head[:-1])
