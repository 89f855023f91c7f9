"""Findings as a workbook to send back to an enterprise, set up for printing."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import xlsxwriter

from data_contracts.findings import SEVERITIES
from data_contracts.text import Language, Text
from emreg.reports.output.printing import lines_needed, row_height_pt, set_up_page

_SHEET = Text("Findings", "Замечания")
_WIDTHS = {
    Text("Severity", "Тип"): 17,
    Text("File", "Файл"): 24,
    Text("Cell or line", "Ячейка или строка"): 19,
    Text("Column", "Столбец"): 20,
    Text("Value", "Значение"): 18,
    Text("Cause, and what to do", "Причина и что сделать"): 66,
    Text("Facility", "Объект"): 13,
    Text("Code", "Код замечания"): 21,
}
_ROWS_PER_SHEET = 1_000_000
_FONT = {"font_name": "Arial", "font_size": 10, "valign": "top", "text_wrap": True}


def write_findings_workbook(findings: Iterable[Sequence[Any]], to: Path, language: Language) -> None:
    """A finding is its severity, file, line, column, value, message, facility and code."""
    options = {"constant_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with to.open("wb") as file, xlsxwriter.Workbook(file, options) as book:
        heading = book.add_format({**_FONT, "bold": True, "bg_color": "#DDE5EE", "bottom": 1})
        ruled = book.add_format({**_FONT, "align": "left", "bottom": 1, "bottom_color": "#B8C3CA"})
        sheet, line = _add_sheet(book, heading, language), 0
        for severity, *cells in findings:
            if line == _ROWS_PER_SHEET:
                sheet.autofilter(0, 0, line, len(_WIDTHS) - 1)
                sheet, line = _add_sheet(book, heading, language), 0
            line += 1
            _write_row(sheet, line, [SEVERITIES[severity].say(language), *cells], ruled)
        sheet.autofilter(0, 0, line, len(_WIDTHS) - 1)


def _add_sheet(book: Any, heading: Any, language: Language) -> Any:
    number = len(book.worksheets())
    sheet = book.add_worksheet(_SHEET.say(language) + (f" {number + 1}" if number else ""))
    for column, (title, width) in enumerate(_WIDTHS.items()):
        sheet.set_column(column, column, width)
        sheet.write_string(0, column, title.say(language), heading)
    sheet.freeze_panes(1, 0)
    sheet.repeat_rows(0)
    set_up_page(sheet, language, landscape=True)
    return sheet


def _write_row(sheet: Any, line: int, cells: Sequence[Any], style: Any) -> None:
    texts = zip(cells, _WIDTHS.values(), strict=True)
    lines = max(lines_needed(text, width) for text, width in texts if isinstance(text, str))
    sheet.set_row(line, row_height_pt(lines) + 3)
    for column, value in enumerate(cells):
        if value is None:
            sheet.write_blank(line, column, None, style)
        elif isinstance(value, str):
            # XlsxWriter would take <r>…</r> for its own markup, and write it unescaped.
            sheet.write_string(line, column, value + " " * value.endswith("</r>"), style)
        else:
            sheet.write_number(line, column, value, style)
