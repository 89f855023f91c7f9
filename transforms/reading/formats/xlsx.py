"""Excel's xlsx, read by calamine."""

import io
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from transforms.reading import limits
from transforms.reading.formats.grid import Row, parsing
from transforms.reading.formats.sheets import (
    Merges,
    SheetGrid,
    cell_text,
    number_text,
    percent_text,
    plain_rows,
)
from transforms.reading.formats.xlsx_package import Package
from transforms.reading.formats.xlsx_survey import PERCENT, WorkbookSurvey
from transforms.reading.problems import RefusedError

_AHEAD_BYTES, _CELL_BYTES = 64 * limits.MIB, 100
_recent_number_text = lru_cache(maxsize=4096)(number_text)


def xlsx_sheets(content: bytes, package: Package, main: str, *, ahead: bool) -> Iterator[SheetGrid]:
    survey, stream = WorkbookSurvey(package, main), io.BytesIO(content)
    if survey.renamed:
        stream = package.with_copies(stream, survey.renamed)
    with CalamineWorkbook.from_filelike(stream) as workbook:
        sheets = [sheet for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        plain = _plain_sheets(workbook, survey, [sheet.name for sheet in sheets]) if ahead else {}
        for sheet in sheets:
            name, hidden = sheet.name, sheet.visible != SheetVisibleEnum.Visible
            if (rows := plain.get(name)) is not None:
                yield SheetGrid(name, hidden, iter(rows))
            else:
                merges: Merges = {}
                yield SheetGrid(name, hidden, _rows(workbook, survey, name, merges), merges)


def _plain_sheets(
    workbook: CalamineWorkbook, survey: WorkbookSurvey, names: list[str]
) -> dict[str, list[Row] | None]:
    """The small sheets with no special or merged cell. Any other is left to `_rows`, and so is any fault.

    Each step is taken for all the sheets before the next, which keeps its code in the processor's cache.
    """
    values = {}
    with suppress(RefusedError), parsing():
        room_bytes = _AHEAD_BYTES
        for name in [name for name in names if survey.is_plain(name)]:
            sheet = workbook.get_sheet_by_name(name)
            bottom, right = sheet.end or (0, 0)
            cell_bytes = _CELL_BYTES + survey.longest_string_bytes
            room_bytes -= survey.size_bytes(name) + (bottom + 1) * (right + 1) * cell_bytes
            if room_bytes < 0:
                break
            if not sheet.merged_cell_ranges:
                values[name] = sheet.to_python(skip_empty_area=False)
    return {name: plain_rows(list(map(_texts, rows))) for name, rows in values.items()}


def _rows(workbook: CalamineWorkbook, survey: WorkbookSurvey, name: str, merges: Merges) -> Iterator[Row]:
    special = survey.sheet(name)
    sheet = workbook.get_sheet_by_name(name)
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        merges.setdefault(top + 1, []).append((left, bottom + 1))
    line = 0
    if sheet.start is not None:
        # The rows start at the top of the sheet, but the columns at the first that is used.
        margin = [""] * sheet.start[1]
        for line, values in enumerate(sheet.iter_rows(), 1):
            if line in special:
                yield Row(line, _with_special([*margin, *values], special[line]))
            else:
                yield Row(line, margin + _texts(values))
    for later in sorted(number for number in special if number > line):
        yield Row(later, _with_special([], special[later]))


def _with_special(values: list[object], special: dict[int, str]) -> list[str]:
    for column, text in special.items():
        if text != PERCENT:
            values.extend([""] * (column + 1 - len(values)))
            values[column] = text
        elif column < len(values) and isinstance(number := values[column], float | int):
            values[column] = percent_text(number)
    return _texts(values)


def _texts(values: Iterable[object]) -> list[str]:
    # Zero stays out of the cache, which would take -0.0 for it.
    return [
        v if type(v) is str else _recent_number_text(v) if type(v) is float and v else cell_text(v)
        for v in values
    ]
