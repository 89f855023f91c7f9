"""Grids as the sheets of a workbook, set up for printing."""

import math
from collections.abc import Mapping, Sequence
from functools import cache
from io import BytesIO
from pathlib import Path
from typing import Any, Protocol

import xlsxwriter

from data_contracts.text import Language, Text
from emreg.reports.output.grid import Cell, Grid, Heading, Marked
from emreg.reports.output.notation import AtLeast, Trace, pattern, said, with_comma
from emreg.reports.output.printing import LINE_PT, lines_needed, row_height_pt, set_up_page

_MOST_ROWS = 1_000_000
_LONGEST_CELL = 32_000
_PORTRAIT_WIDTH = 95
_LANDSCAPE_WIDTH = 150
_WIDEST_TEXT, _NARROWEST_TEXT = 44, 24

_RULED = {"border": 1, "border_color": "#9AA5AE", "valign": "top"}
_HEAD = {**_RULED, "align": "center", "valign": "vcenter", "text_wrap": True, "bg_color": "#E8EEF1"}
_PROSE = {"text_wrap": True, "valign": "top"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {**_PROSE, "bold": True, "font_size": 13},
    "prose": _PROSE,
    "caution": {**_PROSE, "bold": True, "font_color": "#A23B12"},
    "note": {**_PROSE, "font_size": 9, "font_color": "#44515A"},
    "head": _HEAD,
    "text": {**_RULED, "text_wrap": True},
    "number": {**_RULED, "align": "right", "indent": 1},
    "error": {**_RULED, "text_wrap": True, "bg_color": "#FFC7CE"},
    "warning": {**_RULED, "text_wrap": True, "bg_color": "#FFEB9C"},
}


class Letterhead(Protocol):
    """What stands above and below every sheet."""

    @property
    def language(self) -> Language: ...
    @property
    def run(self) -> Mapping[str, Any]: ...
    @property
    def caption(self) -> Text: ...
    @property
    def cautions(self) -> list[Text]: ...
    @property
    def stamp(self) -> Text: ...


def write_workbook(path: Path, subject: Letterhead, title: Text, sheets: Mapping[Text, Grid]) -> None:
    # Built in memory, so that a full disk is a plain OSError.
    content = BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"title": title.say(subject.language), "created": subject.run["finished_at"]})

        @cache
        def style(name: str, number_format: str = "@", bold: bool = False) -> Any:
            font = {"font_name": "Arial", "font_size": 10, "bold": bold}
            return book.add_format({**font, **_STYLES[name], "num_format": number_format})

        for name, grid in sheets.items():
            sheet = book.add_worksheet(name.say(subject.language))
            _Sheet(sheet, style, subject, grid.first(_MOST_ROWS)).write(title)
    path.write_bytes(content.getvalue())


class _Sheet:
    def __init__(self, sheet: Any, style: Any, subject: Letterhead, grid: Grid) -> None:
        self.sheet, self.style, self.subject, self.grid = sheet, style, subject, grid
        self.language = subject.language
        self.widths = [self._width(number, heading) for number, heading in enumerate(grid.headings)]
        self._fit_to_page()
        self.row = 0

    def write(self, title: Text) -> None:
        for column, width in enumerate(self.widths):
            self.sheet.set_column(column, column, width)
        self._paragraph(title, "prose")
        self._paragraph(self.grid.title, "title")
        self._paragraph(self.subject.caption, "prose")
        for caution in self.subject.cautions:
            self._paragraph(caution, "caution")
        self.row += 1
        self._head()
        if not self.grid.rows:
            self._paragraph(self.grid.empty, "prose")
        for rows, bold in ((self.grid.rows, False), (self.grid.totals, True)):
            for cells in rows:
                self._cells(cells, bold)
        self.row += 1
        for note in self.grid.all_notes:
            self._paragraph(note, "note")
        self._set_up_printing()

    def _width(self, column: int, heading: Heading) -> float:
        cells = {row[column] for rows in (self.grid.rows, self.grid.totals) for row in rows} - {None}
        texts = [len(said(cell, self.language)) for cell in cells if isinstance(cell, Text | str)]
        numbers = [abs(float(cell)) for cell in cells if cell and not isinstance(cell, Text | str)]
        # Excel hides a number that is wider than its column. A kind with free decimals is measured whole.
        widest = numbers if heading.kind == "number" or not numbers else [min(numbers), max(numbers)]
        digits = [len(f"{n:,.0f}") + len(pattern(n, heading.kind).partition(".")[2]) + 3 for n in widest]
        if heading.kind in ("mass", "peak") and numbers and min(numbers) < 1e-9:
            digits.append(16)
        if heading.kind == "text" and not cells:
            return _WIDEST_TEXT  # to be filled in
        title = heading.title.say(self.language)
        words = [len(title) / 4, *map(len, title.split())]
        return min(max(6, *words, *texts, *digits) * 1.08 + 1.5, _WIDEST_TEXT)

    def _fit_to_page(self) -> None:
        """Wrap text sooner, so that the print is not shrunk too far to read."""
        texts = [at for at, heading in enumerate(self.grid.headings) if heading.kind == "text"]
        while texts and sum(self.widths) > _LANDSCAPE_WIDTH:
            widest = max(texts, key=self.widths.__getitem__)
            if self.widths[widest] <= _NARROWEST_TEXT:
                break
            self.widths[widest] -= 1

    def _paragraph(self, text: Text, style: str) -> None:
        words = said(text, self.language, _LONGEST_CELL)
        # A merged cell does not grow by itself.
        scale = 1.4 if style == "title" else 1.0
        lines = math.ceil(len(words) * scale * 1.1 / sum(self.widths)) + words.count("\n")
        self.sheet.set_row(self.row, max(lines, 1) * LINE_PT * scale)
        self.sheet.merge_range(self.row, 0, self.row, len(self.widths) - 1, "", self.style(style))
        self._text(0, words, self.style(style))
        self.row += 1

    def _head(self) -> None:
        first = self.row
        titles = [heading.title.say(self.language) for heading in self.grid.headings]
        lines = max(math.ceil(len(t) * 1.3 / width) for t, width in zip(titles, self.widths, strict=True))
        self.sheet.set_row(first, lines * LINE_PT + 8)
        numbers = [heading.number for heading in self.grid.headings]
        for texts in (titles, numbers) if any(numbers) else (titles,):
            for column, text in enumerate(texts):
                self._text(column, text, self.style("head"))
            self.row += 1
        self.sheet.repeat_rows(first, self.row - 1)
        self.sheet.freeze_panes(self.row, 0)
        if len(self.grid.rows) > 30 and not any(numbers):
            self.sheet.autofilter(first, 0, first + len(self.grid.rows), len(titles) - 1)

    def _cells(self, cells: Sequence[Cell], bold: bool) -> None:
        lines = 1
        for column, (cell, heading) in enumerate(zip(cells, self.grid.headings, strict=True)):
            if (cell is None or cell == "") and not isinstance(cell, Marked):
                # Left open for a number to be typed in, where the column holds numbers.
                blank = self.style("number", "General") if heading.numeric else self.style("text")
                self.sheet.write_blank(self.row, column, None, blank)
            elif isinstance(cell, Text | str):
                plain = "number" if heading.numeric else "text"
                style = self.style(cell.severity if isinstance(cell, Marked) else plain, "@", bold)
                text = said(cell, self.language, _LONGEST_CELL)
                self._text(column, text, style)
                lines = max(lines, lines_needed(text, self.widths[column], bold=bold))
            elif cell is not None:
                shape = pattern(cell, heading.kind)
                if isinstance(cell, AtLeast):
                    shape = f'"≥ "{shape}'
                elif isinstance(cell, Trace):
                    shape = f'[=0]"<{with_comma("0.001", self.language)}";{shape}'
                self.sheet.write_number(self.row, column, float(cell), self.style("number", shape, bold))
        if lines > 1:
            self.sheet.set_row(self.row, row_height_pt(lines))
        self.row += 1

    def _text(self, column: int, text: str, style: Any) -> None:
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would take this for its own markup, and write it unescaped.
            self.sheet.write_rich_string(self.row, column, text[:1], style, text[1:], style)
        else:
            self.sheet.write_string(self.row, column, text, style)

    def _set_up_printing(self) -> None:
        landscape, stamp = sum(self.widths) > _PORTRAIT_WIDTH, self.subject.stamp.say(self.language)
        set_up_page(self.sheet, self.language, landscape=landscape, stamp=stamp)
        self.sheet.ignore_errors({"number_stored_as_text": "A1:Z1048576"})
