"""Rows among the data that are not data: blanks, totals, signatures and repeated headers."""

from collections.abc import Mapping
from functools import lru_cache, reduce

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.columns import Table
from data_contracts.units import conversion, is_unit
from transforms.common.arrays import mask
from transforms.reading.formats.grid import MARKS, is_filled
from transforms.reading.headers.layout import Layout
from transforms.reading.headers.locating import unit_of
from transforms.reading.headers.names import clean, is_header, meanings
from transforms.reading.problems import Problem, warning
from transforms.reading.rows.pieces import Stack
from transforms.reading.rows.report import Report
from transforms.reading.values.cells import Reading, is_dash, matches, unmarked

_TOTAL_WORD = r"(итого|итог|всего|общий итог|в итоге|сумма|(grand |sub-?)?totals?|sum)"
_TOTAL_ROOT = "итог|всего|сумма|total|sum"
TOTAL = (
    rf"^[\s{MARKS}]*{_TOTAL_WORD}[\s:.]*$"
    rf"|^[\s{MARKS}]*(итого[\s,:]|{_TOTAL_WORD}\s+(по|за|выброс\pL*|веществ|for|of|by)([\s:]|$))"
    r"|\sитог\s*$"
)
_HEADING = r"^\D*$|цех|участок|площадка|производство"
_SIGNATURE = (
    r"^\s*(исполнитель|исп\.|руководитель|(генеральный )?директор|начальник|эколог|инженер|составил|проверил"
    r"|(главный|гл\.)\s*(инженер|эколог|энергетик|механик|бухгалтер)|ответственный|подпись|м\.\s?п\."
    r"|примечани[ея]|notes?|prepared by|signed|signature)([\s:.,_\-]|$)|^\s*(```|\*+\s|#\s)|_{4}"
)

TOTAL_ROW = warning(
    "total_row",
    "This row is a total, so it was skipped and not added.",
    "Это итоговая строка: она пропущена и в сумму не входит.",
)
NOTE = warning(
    "skipped_row",
    "This row is a note or a signature, so it was skipped.",
    "Эта строка — примечание или подпись, она пропущена.",
)
REPEATED_HEADER = warning(
    "repeated_header",
    "This row repeats the header, so it was skipped.",
    "Эта строка повторяет заголовок, она пропущена.",
)
_OTHER_HEADER = warning(
    "repeated_header",
    "This row is a header that differs from the first one.",
    "Эта строка — заголовок, который отличается от первого.",
)


def anchor(stack: Stack) -> str:
    """The column that every row of data fills."""
    columns = [column for column in stack.table.columns if column.name not in stack.stated]
    return next((column for column in columns if column.required), columns[0]).name


def _says_total(texts: pa.Array) -> np.ndarray:
    return matches(texts, TOTAL, among=_TOTAL_ROOT, ignore_case=True)


def _any(masks: list[np.ndarray], count: int) -> np.ndarray:
    return reduce(np.logical_or, masks, np.zeros(count, bool))


class Skipper:
    def __init__(
        self, stack: Stack, readings: Mapping[str, Reading], others: Mapping[str, pa.Array], report: Report
    ) -> None:
        readings = {name: reading for name, reading in readings.items() if name not in stack.stated}
        self._stack, self._readings, self._others, self._report = stack, readings, others, report
        self._columns = stack.table.by_name
        self._anchor = readings[anchor(stack)]
        required = [name for name in readings if self._columns[name].required]
        self._unidentified = self._any(
            [readings[n].blank & stack.having(n) for n in required if not self._columns[n].numeric]
        )
        """Rows that lack a facility, a source, a period or the like."""
        self._faulty = self._any([reading.faulty() for reading in readings.values()]) | self._unidentified

    def _any(self, masks: list[np.ndarray]) -> np.ndarray:
        return _any(masks, self._stack.count)

    def skip(self, tables: tuple[Table, ...]) -> None:
        if self._anchor.blank.any():
            self._skip_blanks()
        self._skip_totals()
        if self._faulty.any() or self._stack.stated:
            self._skip_headers(tables)
            self._skip_signatures()
        if self._stack.stated:
            self._skip_headings()

    def _skip(self, rows: np.ndarray, problem: Problem, cells: pa.Array | None = None) -> None:
        positions = np.flatnonzero(rows)
        self._report.add(problem, positions, None, cells)
        self._report.skipped[positions] = True

    def _other_matching(self, role: str, pattern: str) -> np.ndarray:
        if role not in self._others:
            return self._any([])
        return mask(pc.match_substring_regex(self._others[role], pattern, ignore_case=True))

    def _skip_blanks(self) -> None:
        blank = ~self._any([~reading.blank for reading in self._readings.values()])
        for problem, rows in self._stack.row_faults().items():
            blank[rows] &= problem.severity != "error"
        # Under a faulty header, the cells that were not read may be the data.
        sound = self._stack.per_row([not sheet.layout.errors for sheet in self._stack.sheets])
        for role, cells in self._others.items():
            # A form may come with its empty rows numbered.
            noted = blank & is_filled(cells) & ~self._other_matching(role, r"^[\s0-9.\-–—]*$")
            self._skip(noted & sound, NOTE, cells)
            blank &= sound | ~is_filled(cells)
        self._report.skipped |= blank

    def _skip_totals(self) -> None:
        """A whole row of a facility that is called «Итого» is data; without its source or period it is not."""
        # One search through all the columns, since the pattern takes long to compile.
        texts = [unmarked(reading.texts) for reading in self._readings.values()]
        found = _says_total(pa.concat_arrays(texts))
        by_column = np.split(found, np.cumsum([len(some) for some in texts])[:-1])
        for (name, reading), of_texts in zip(self._readings.items(), by_column, strict=True):
            says_total = reading.rows_with(of_texts)
            column = self._columns[name]
            may_be_a_name = column.kind == "text" and name != "equipment"
            if says_total.any():
                rows = says_total & self._unidentified if may_be_a_name or column.numeric else says_total
                self._skip(rows, TOTAL_ROW, reading.texts.take(reading.text_of_row))
        for role, cells in self._others.items():
            says_total = _says_total(cells)
            self._skip(
                says_total if role == "row_numbers" else says_total & self._unidentified, TOTAL_ROW, cells
            )

    def _skip_signatures(self) -> None:
        """Only a row with nothing in it that reads as a period, a code or an amount."""
        typed = [
            r for n, r in self._readings.items() if self._columns[n].kind not in ("text", "source", "key")
        ]
        unplaced = self._unidentified | bool(self._stack.stated)
        candidates = unplaced & ~self._any([~r.blank & ~r.faulty() for r in typed])
        if candidates.any():
            for reading in self._readings.values():
                if (rows := candidates & reading.matching(_SIGNATURE)).any():
                    self._skip(rows, NOTE, reading.texts.take(reading.text_of_row))
            for role, cells in self._others.items():
                self._skip(candidates & self._other_matching(role, _SIGNATURE), NOTE, cells)

    def _skip_headings(self) -> None:
        """With no facility to be missing from it, «Цех 2» in the column of sources would pass for a source."""
        if self._columns[anchor(self._stack)].kind == "source":
            alone = ~self._any([~r.blank for r in self._readings.values() if r is not self._anchor])
            headings = alone & ~self._anchor.blank & self._anchor.matching(_HEADING)
            self._skip(headings, NOTE, self._anchor.texts.take(self._anchor.text_of_row))

    def _skip_headers(self, tables: tuple[Table, ...]) -> None:
        stack, name = self._stack, anchor(self._stack)
        # With no facility or period in it, a row of column numbers may pass for a sound row.
        faulty = (self._faulty | bool(stack.stated)) & ~self._report.skipped
        numbers = {
            layout.header.numbers[layout.sources[name].position]
            for layout in stack.layouts
            if layout.header.numbers and name in layout.sources
        }
        wordy = faulty & ~self._anchor.matching(r"\d")
        candidates = self._anchor.satisfying(lambda text: is_header(text, tables), wordy)
        if numbers:
            candidates |= self._anchor.satisfying(lambda text: clean(text) in numbers, faulty)
        for column, reading in self._readings.items():
            if self._columns[column].numeric:
                unnamed = faulty & self._anchor.blank
                candidates |= reading.satisfying(lambda text: is_unit(unit_of(clean(text))), unnamed)
        rows = np.flatnonzero(candidates)
        if not len(rows):
            return
        columns = {n: unmarked(stack.cells(n).take(rows)).fill_null("").to_pylist() for n in self._readings}
        same, other = self._any([]), self._any([])
        for row, cells in zip(rows.tolist(), zip(*columns.values(), strict=True), strict=True):
            sheet = stack.sheets[stack.sheet_of_row[row]]
            repeats = _repeats_header(sheet.layout, tuple(zip(columns, cells, strict=True)), tables)
            if repeats is not None:
                (same if repeats else other)[row] = True
            if repeats is False and sheet.changed_at is None:
                sheet.changed_at = int(stack.lines[row])
        self._skip(same, REPEATED_HEADER)
        self._skip(other, _OTHER_HEADER)


@lru_cache(maxsize=1024)
def _repeats_header(
    layout: Layout, row: tuple[tuple[str, str], ...], tables: tuple[Table, ...]
) -> bool | None:
    """Whether a row of a header says what the first header said. None for a row of data."""
    cells = {name: clean(cell) for name, cell in row if name in layout.sources and not is_dash(clean(cell))}
    header, columns = layout.header, layout.table.by_name
    for original in filter(None, (header.names, *header.above, *header.below, header.numbers)):
        if len(cells) > 1 and all(cell == original[layout.sources[n].position] for n, cell in cells.items()):
            return True
    units = {name for name, cell in cells.items() if columns[name].numeric and is_unit(unit_of(cell))}
    names = {name for name, cell in cells.items() if is_header(cell, tables)}
    if 2 * len(units | names) <= len(cells) or not (units or len(names) > 1):
        return None
    for name, cell in cells.items():
        source = layout.sources[name]
        if name in units:
            if conversion(unit_of(cell), columns[name]) != source.conversion:
                return False
        elif cell != header.names[source.position] and not any(
            (meaning.column.name, meaning.conversion) == (name, source.conversion)
            for meaning in meanings(cell, layout.table)
        ):
            return False
    return True
