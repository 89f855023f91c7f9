"""Reading the sheets of one file: which to skip, what table each holds, and its rows in pieces."""

from collections.abc import Iterator
from functools import lru_cache

import pyarrow.compute as pc

from data_contracts.activity import FACILITY_ID
from data_contracts.columns import Table
from data_contracts.findings import RECEIPT_MARK
from data_contracts.periods import PeriodError, parse_period
from transforms.reading.cover import (
    HELP_MARK,
    NOTHING_ENTERED,
    RECEIPT,
    is_untouched,
    pointed_at_cover,
    stated_in_workbook,
    stated_on_cover,
)
from transforms.reading.formats.grid import MARKS, SPACES, Block, Body, Grid
from transforms.reading.headers.inventory import (
    SOURCES_SUFFIX,
    is_inventory,
    lay_out_inventory,
    with_inner_header,
)
from transforms.reading.headers.layout import Layout, lay_out
from transforms.reading.headers.locating import ONLY_FACILITIES, Located, locate
from transforms.reading.headers.names import ALIAS
from transforms.reading.headers.recognising import UNRECOGNISED, Named, by_name, recognise
from transforms.reading.headers.titles import stated_for, stated_once
from transforms.reading.problems import Problem, RefusedError, error, warning
from transforms.reading.results import Batch, Findings, Sheet
from transforms.reading.rows.ahead import read_ahead
from transforms.reading.rows.batching import Batcher, is_full
from transforms.reading.rows.lines import as_lines
from transforms.reading.rows.nesting import Nesting
from transforms.reading.rows.outline import Outline, is_outline
from transforms.reading.rows.pieces import OpenSheet, Piece
from transforms.reading.rows.report import Remarks

_NO_HEADER = error(
    "missing_header",
    "No header was found in the first rows. Take one from `emreg template {table}`.",
    "В первых строках не найден заголовок. Возьмите его из `emreg template {table}`.",
)
_SAVED_HELP = error(
    "unrecognised_file",
    "This is a template's example or help. Save the sheet that has your data.",
    "Это пример или справка из шаблона. Сохраните лист с вашими данными.",
)
_LOST_LETTERS = error(
    "broken_text",
    "Question marks stand in place of letters: the file was saved in an encoding that has no Cyrillic. "
    "Save the original again as UTF-8 or xlsx.",
    "Вместо букв стоят вопросительные знаки: файл сохранён в кодировке без кириллицы. "
    "Сохраните исходную таблицу заново в UTF-8 или xlsx.",
)
_HIDDEN = warning(
    "hidden_sheet",
    "The sheet is hidden, so it was not read. Unhide it if its rows should count.",
    "Лист скрыт и не прочитан. Если его строки нужно учесть, сделайте его видимым.",
)
_NOT_A_TABLE = warning(
    "unrecognised_sheet",
    "The sheet has no header of any table, so it was not read.",
    "На листе нет заголовка ни одной из таблиц, он не прочитан.",
)
_ABOVE_HEADER = error(
    "row_above_header",
    "This row looks like data but stands above the header, so it was not read. Move it below.",
    "Эта строка похожа на данные, но стоит выше заголовка и не прочитана. Перенесите её ниже.",
)


class FileReader:
    def __init__(
        self,
        path: str,
        tables: tuple[Table, ...],
        batcher: Batcher,
        remarks: Remarks,
        facility: str | None = None,
    ) -> None:
        """`facility` is the sender's, for a sheet that names none."""
        self._facility = facility
        self.sheets = 0
        """How many will be told of."""
        self._path, self._tables, self._batcher, self._remarks = path, tables, batcher, remarks
        self._has_table = self._has_receipt = False
        self._cover: dict[str, str] | None = None
        """What the workbook's start sheet states, if it has one."""
        self._headless: list[tuple[str, Problem]] = []

    def read(self, grid: Grid) -> Iterator[Batch | Findings | Sheet]:
        label = self._path if grid.name is None else f"{self._path}#{grid.name}"
        named = by_name(self._path, grid.name, self._tables)
        try:
            located = locate(grid, self._tables)
            if grid.head and grid.head[0].cells[0] in RECEIPT_MARK:
                if not self._has_receipt:
                    self._has_receipt, self.sheets = True, self.sheets + 1
                    self._remarks.add(RECEIPT, label)
                    yield Sheet(label, self._path, None, 0, name=grid.name)
                return
            is_help = bool(grid.head) and grid.head[0].cells[0].startswith(HELP_MARK)
            if is_help and grid.name is None:
                raise RefusedError(_SAVED_HELP)
            if is_help and self._cover is None:
                self._cover = stated_on_cover(grid.head)
            if is_help or not grid.head or (self._cover is not None and is_untouched(grid.head, located)):
                return
            self.sheets += 1
            if grid.hidden:
                self._remarks.add(_HIDDEN, label)
                yield Sheet(label, self._path, None, 0)
            elif located is None:
                yield from self._without_header(grid, label, named)
            else:
                yield from self._with_header(grid, label, located, named)
        except RefusedError as refusal:
            self.sheets += 1
            self._remarks.add(_HIDDEN if grid.hidden else refusal.problem, label, refusal.line)
            yield Sheet(label, self._path, named.table.name if named else None, 0, refused=True)
        for problem, line in grid.remarks:
            self._remarks.add(problem, label, line)

    def finish(self) -> Iterator[Sheet]:
        """A title page beside a table is usual. A workbook of nothing else is an error."""
        if self._cover is not None and not self.sheets:
            self.sheets += 1
            self._remarks.add(NOTHING_ENTERED, self._path)
            yield Sheet(self._path, self._path, None, 0)
        for label, problem in self._headless:
            self._remarks.add(_NOT_A_TABLE if self._has_table else problem, label)
            yield Sheet(label, self._path, None, 0)

    def _with_header(
        self, grid: Grid, label: str, located: Located, named: Named | None
    ) -> Iterator[Batch | Findings | Sheet]:
        cover = self._cover or {}
        stated = cover | stated_once(
            grid.head[: located.position], cover.get(FACILITY_ID.name, self._facility)
        )
        stated_of = stated_for if self._cover is None else stated_in_workbook
        pair = _of_inventory(self._tables)
        if pair and (not named or named.table in pair or named.rank == ALIAS):
            located = with_inner_header(located, grid.head, *pair)
        header = located.header
        table = recognise(header, named, label, self._tables, frozenset(stated))
        if pair and is_inventory(located, grid.head, *pair, None if isinstance(table, Problem) else table):
            layouts = list(lay_out_inventory(header, *pair, frozenset(stated_for(pair[1], stated))))
        elif isinstance(table, Problem):
            yield from self._unrecognised(grid, label, located, table, stated.get(FACILITY_ID.name))
            return
        else:
            layouts = [lay_out(header, table, frozenset(stated_of(table, stated)))]
        if self._cover is not None:
            layouts = list(map(pointed_at_cover, layouts))
        self._has_table = True
        line = grid.head[located.position].line
        sheets = []
        for layout, suffix in zip(layouts, ("", SOURCES_SUFFIX), strict=False):
            own = {
                n: value for n, value in stated_of(layout.table, stated).items() if n not in layout.claimed
            }
            absent = (column for column in layout.table.columns if column.name not in layout.claimed)
            for problem in grid.doubts(absent, layout.remarks):
                self._remarks.add(problem, label + suffix)
            sheets.append(OpenSheet(label + suffix, self._path, layout, line, grid.delimiter, grid.name, own))
        yield from self._read_rows(grid, located, sheets)

    def _without_header(self, grid: Grid, label: str, named: Named | None) -> Iterator[Sheet]:
        problem = _NO_HEADER.fill(table=named.table.name) if named else UNRECOGNISED
        if any("????" in cell for row in grid.head for cell in row.cells):
            problem = _LOST_LETTERS
        named_itself = by_name("", grid.name, self._tables) is not None
        holds_table = sum(sum(map(bool, row.cells)) >= 4 for row in grid.head) >= 2
        if grid.name is None or named_itself or holds_table:
            self._remarks.add(problem, label)
            yield Sheet(label, self._path, None, 0)
        else:
            self._headless.append((label, problem))

    def _unrecognised(
        self, grid: Grid, label: str, located: Located, problem: Problem, stated: str | None
    ) -> Iterator[Sheet]:
        """The facilities that the sheet names are told, since their totals now lack its rows."""
        layout = lay_out(located.header, ONLY_FACILITIES)
        facilities: dict[str | None, None] = {}
        if source := layout.sources.get(FACILITY_ID.name):
            for block in grid.blocks(_body(located.header_rows, layout)):
                names = pc.utf8_trim(block.columns[source.position].unique(), SPACES + MARKS)
                facilities.update(dict.fromkeys(filter(None, names.to_pylist())))
        for facility in facilities or [stated]:
            self._remarks.add(problem, label, grid.head[located.position].line, facility_id=facility)
        yield Sheet(label, self._path, None, 0)

    def _read_rows(
        self, grid: Grid, located: Located, sheets: list[OpenSheet]
    ) -> Iterator[Batch | Findings | Sheet]:
        """An inventory is two sheets: its substances and its sources."""
        for sheet in sheets:
            for problem, field, value in sheet.layout.problems:
                if problem.severity == "warning":
                    self._remarks.add(problem, sheet.label, sheet.header_line, field, value)
        for line, cells in grid.head[: located.position - len(located.header.above)]:
            if facility := _facility_of_data_row(cells, sheets[0]):
                self._remarks.add(_ABOVE_HEADER, sheets[0].label, line, facility_id=facility)
        pieces = [Piece(sheet) for sheet in sheets]
        try:
            for blocks in self._blocks(grid, located, sheets):
                for part, block in enumerate(blocks):
                    if block and is_full(pieces[part]):
                        yield from self._batcher.add(pieces[part])
                        pieces[part] = Piece(sheets[part])
                    if block:
                        pieces[part].add(block)
        except RefusedError:
            yield from (Sheet(s.label, s.path, s.layout.table.name, 0, refused=True) for s in sheets[1:])
            raise
        for piece in pieces:
            piece.last = True
            yield from self._batcher.add(piece)

    def _blocks(
        self, grid: Grid, located: Located, sheets: list[OpenSheet]
    ) -> Iterator[tuple[Block | None, ...]]:
        """The rows, a block for each of the sheets at a time."""
        layout, sources = sheets[0].layout, sheets[1].layout if len(sheets) > 1 else None
        body = _body(located.header_rows, layout)
        if not sources and not is_outline(layout, grid.head[located.header_rows :]):
            blocks = grid.blocks(body)
            return ((block,) for block in (read_ahead(blocks) if grid.delimiter else blocks))

        def skip(problem: Problem, line: int, text: str | None) -> None:
            self._remarks.add(problem, sheets[0].label, line, value=text)

        body = body._replace(numeric=frozenset())
        if inner := located.header.inner_start:
            body = body._replace(width=max(inner, body.width - inner), named_width=1)
        lines = as_lines(grid.blocks(body))
        return Outline(layout, sources, skip).split(Nesting(layout).flatten(lines) if inner else lines)


@lru_cache(maxsize=16)
def _of_inventory(tables: tuple[Table, ...]) -> tuple[Table, Table] | None:
    by_title = {table.name: table for table in tables}
    return (by_title["sources"], by_title["declared"]) if {"sources", "declared"} <= by_title.keys() else None


@lru_cache(maxsize=1024)
def _body(header_rows: int, layout: Layout) -> Body:
    columns = layout.table.by_name
    numeric = frozenset(source.position for name, source in layout.sources.items() if columns[name].numeric)
    return Body(header_rows, len(layout.header.names), max(layout.named) + 1, numeric)


def _facility_of_data_row(cells: list[str], sheet: OpenSheet) -> str | None:
    """Sorting a sheet together with its header leaves rows of data above it."""
    layout = sheet.layout
    values = {
        name: cells[source.position].strip(SPACES + MARKS) if source.position < len(cells) else ""
        for name, source in layout.sources.items()
    }
    if sheet.stated and 2 * sum(map(bool, values.values())) <= max(len(values), 4):
        return None  # a title
    values |= sheet.stated
    if not all(values.get(column.name) for column in layout.table.columns if column.required):
        return None
    columns = layout.table.by_name
    if "period" in values:
        try:
            parse_period(values["period"])
        except PeriodError:
            return None
    if not any(
        v[:1].isdigit() for n, v in values.items() if columns[n].kind in ("source", "number", "integer")
    ):
        return None
    return values.get("facility_id")
