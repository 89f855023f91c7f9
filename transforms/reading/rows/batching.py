"""Gathering small sheets into batches, so that parsing and pandera run once for thousands of files."""

from collections.abc import Iterator
from itertools import chain

from data_contracts.columns import Table
from transforms.reading.headers.layout import Layout
from transforms.reading.limits import MIB
from transforms.reading.problems import error, warning
from transforms.reading.results import Batch, Findings, Sheet
from transforms.reading.rows.pieces import OpenSheet, Piece
from transforms.reading.rows.report import Remarks

BATCH_ROWS = 500_000
BATCH_BYTES = 96 * MIB

_Kind = tuple[str, frozenset[str], frozenset[str]]
"""What pieces must share to be stacked: the table, the columns that came typed and those stated once."""

_NO_ROWS = warning(
    "no_rows",
    "There is a header but no row of data under it.",
    "Заголовок есть, но строк с данными под ним нет.",
)
_MIXED_MARKS = error(
    "ambiguous_number",
    "The file uses points and commas in numbers in more than one way, so a number such as 1.234 or 1,234 "
    "cannot be read. Use one decimal mark throughout, and no mark for thousands.",
    "Точки и запятые в числах файла используются по-разному, поэтому числа вида 1.234 или 1,234 не прочесть. "
    "Используйте везде один десятичный знак и не отделяйте тысячи точкой или запятой.",
)


def is_full(piece: Piece) -> bool:
    return piece.rows >= BATCH_ROWS or piece.size_bytes >= BATCH_BYTES


class Batcher:
    """A sheet is cut into pieces by its own size alone, so its neighbours never change how it is read."""

    def __init__(self, tables: tuple[Table, ...], remarks: Remarks) -> None:
        self._tables, self._remarks = tables, remarks
        self._waiting: dict[_Kind, list[Piece]] = {}
        self._rows = self._size_bytes = 0

    def add(self, piece: Piece) -> Iterator[Batch | Findings | Sheet]:
        if not piece.last:
            yield from self._validate([piece])
            return
        if not piece.rows:
            yield self._close(piece.sheet)
            return
        while self._waiting and (
            self._rows + piece.rows > BATCH_ROWS or self._size_bytes + piece.size_bytes > BATCH_BYTES
        ):
            yield from self._flush(max(self._waiting, key=lambda k: sum(p.rows for p in self._waiting[k])))
        layout, numbers = piece.sheet.layout, piece.blocks[0].typed
        # Columns that came typed cannot be stacked on columns of text.
        typed = frozenset(
            [n for n, at in layout.sources.items() if at.position in numbers] if numbers else ()
        )
        self._waiting.setdefault((layout.table.name, typed, frozenset(piece.sheet.stated)), []).append(piece)
        self._rows += piece.rows
        self._size_bytes += piece.size_bytes

    def finish(self) -> Iterator[Batch | Findings | Sheet]:
        for key in list(self._waiting):
            yield from self._flush(key)

    def _flush(self, key: _Kind) -> Iterator[Batch | Findings | Sheet]:
        # Sheets of one header go together, since their cells are then unpacked at once.
        by_layout: dict[Layout, list[Piece]] = {}
        for piece in self._waiting.pop(key):
            by_layout.setdefault(piece.sheet.layout, []).append(piece)
        pieces = list(chain.from_iterable(by_layout.values()))
        self._rows -= sum(piece.rows for piece in pieces)
        self._size_bytes -= sum(piece.size_bytes for piece in pieces)
        yield from self._validate(pieces)
        yield from (self._close(piece.sheet) for piece in pieces)

    def _validate(self, pieces: list[Piece]) -> Iterator[Batch | Findings]:
        from transforms.reading.rows.validating import validate  # pandera is slow to import

        return validate(pieces, self._tables, self._remarks)

    def _close(self, sheet: OpenSheet) -> Sheet:
        table = sheet.layout.table.name
        if sheet.misread:
            self._remarks.add(_MIXED_MARKS, sheet.label)
            return Sheet(sheet.label, sheet.path, table, 0, refused=True, name=sheet.name)
        if not sheet.facilities_told:
            for problem, field, value in sheet.layout.errors:
                self._remarks.add(problem, sheet.label, sheet.header_line, field, value)
        if not sheet.rows_read:
            self._remarks.add(_NO_ROWS, sheet.label, sheet.header_line)
        columns = sheet.layout.columns, sheet.layout.unread
        return Sheet(sheet.label, sheet.path, table, sheet.rows_read, False, sheet.name, *columns)
