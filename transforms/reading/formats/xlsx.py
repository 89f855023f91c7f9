"""Excel's xlsx, read by calamine."""

import io
from collections.abc import Iterable, Iterator

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from transforms.reading.formats.grid import Row
from transforms.reading.formats.sheets import Merges, SheetGrid, cell_text, number_text, percent_text
from transforms.reading.formats.xlsx_package import Package
from transforms.reading.formats.xlsx_survey import PERCENT, WorkbookSurvey


def xlsx_sheets(content: bytes, package: Package, main: str) -> Iterator[SheetGrid]:
    survey, stream = WorkbookSurvey(package, main), io.BytesIO(content)
    if survey.renamed:
        stream = package.with_copies(stream, survey.renamed)
    with CalamineWorkbook.from_filelike(stream) as workbook:
        for sheet in workbook.sheets_metadata:
            if sheet.typ == SheetTypeEnum.WorkSheet:
                merges: Merges = {}
                rows = _rows(workbook, survey, sheet.name, merges)
                yield SheetGrid(sheet.name, sheet.visible != SheetVisibleEnum.Visible, rows, merges)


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
    return [v if type(v) is str else number_text(v) if type(v) is float else cell_text(v) for v in values]
