"""What the three workbook formats share: typed cells as text, merged cells and blocks of rows."""

import datetime
from collections.abc import Iterator
from itertools import chain, islice, repeat, zip_longest

import numpy as np
import pyarrow as pa

from transforms.reading import limits
from transforms.reading.formats.grid import (
    BLOCK_CELLS,
    DATE,
    HEAD_ROWS,
    MERGED,
    NUMBER,
    SPACES,
    Block,
    Body,
    Grid,
    Row,
    parsing,
)
from transforms.reading.problems import error

Merges = dict[int, list[tuple[int, int]]]
"""The first line of merged ranges, to the first column and the last line of each."""

PASSWORD = error(
    "unreadable_file",
    "The workbook is protected by a password. Save it without one.",
    "Книга защищена паролем. Сохраните её без пароля.",
)
_BLOCK_ROWS, _SMALL_CELLS = 10_000, 10_000
_STRING = pa.string()


def number_text(number: float) -> str:
    """The 15 digits that a spreadsheet shows, so 0.1 + 0.2 is 0.3 and 646.0 is 646."""
    text = f"{number:.15g}"
    return NUMBER + text if "." in text or "e" in text else text


def percent_text(number: float) -> str:
    return f"{NUMBER}{number * 100:.15g}%"


def cell_text(value: object) -> str:
    if isinstance(value, float):
        return number_text(value)
    if isinstance(value, str):
        return value
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return DATE + str(value).removesuffix(" 00:00:00")
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    return "" if value is None else str(value)


def _unmerged(rows: Iterator[Row], merges: Merges) -> Iterator[Row]:
    """Drop blank rows, and copy each merged cell down its range."""
    above: dict[int, tuple[int, str]] = {}
    characters = 0
    with parsing():
        for row in rows:
            line, cells = row
            if not (content := "".join(cells)).strip(SPACES):
                continue
            if len(content) > limits.CELL_CHARACTERS.most:
                limits.CELL_CHARACTERS.check(max(map(len, cells)), line)
            # Cells that share one text in the file each get a copy of it in a block.
            characters += len(content)
            if above:
                characters += sum(len(text) for _, text in above.values())
                above = {column: merge for column, merge in above.items() if line <= merge[0]}
                for column, (_, text) in above.items():
                    cells.extend([""] * (column + 1 - len(cells)))
                    cells[column] = MERGED + text
            limits.UNPACKED_BYTES.check(characters, line)
            for column, last_line in merges.get(line, ()):
                if last_line > line and column < len(cells) and cells[column].strip(SPACES):
                    above[column] = (last_line, cells[column])
            yield row


class SheetGrid(Grid):
    """The rows are read when the head is first asked for, so that a fault spoils only this sheet."""

    def __init__(self, name: str, hidden: bool, rows: Iterator[Row], merges: Merges) -> None:
        self.name, self.hidden, self.remarks = name, hidden, []
        self._rows = _unmerged(rows, merges)

    def rereadings(self) -> Iterator[None]:
        if not hasattr(self, "head"):
            self.head = list(islice(self._rows, HEAD_ROWS))
        yield

    def blocks(self, body: Body) -> Iterator[Block]:
        rows = chain(self.head[body.header_rows :], self._rows)
        while some := list(islice(rows, _BLOCK_ROWS)):
            width = body.width
            if max(len(row.cells) for row in some) > min(width, limits.COLUMNS.most):
                width = max(width, *map(_filled_width, some))
            width = min(width, limits.COLUMNS.most)
            step = BLOCK_CELLS // max(width, 1)
            for first in range(0, len(some), step):
                yield _block(some[first : first + step], width)


def _filled_width(row: Row) -> int:
    width = len(row.cells)
    while not row.cells[width - 1].strip(SPACES):
        width -= 1
    limits.COLUMNS.check(width, row.line)
    return width


def _block(rows: list[Row], width: int) -> Block:
    lines, cells = zip(*rows, strict=True)
    columns = chain(zip_longest(*cells, fillvalue=""), repeat(("",) * len(rows)))
    # Making an array costs as much as a hundred cells do, and slicing one next to nothing.
    whole = pa.array(list(chain.from_iterable(islice(columns, width))), _STRING)
    if len(whole) < _SMALL_CELLS:
        # Thousands of small sheets wait for their batch, and each buffer of Arrow's own keeps some 20 KB resident.
        offsets, text = (pa.py_buffer(buffer.to_pybytes()) for buffer in whole.buffers()[1:])
        whole = pa.StringArray.from_buffers(len(whole), offsets, text)
    slices = [whole.slice(first, len(rows)) for first in range(0, len(whole), len(rows))]
    return Block(slices, np.array(lines, np.int32), whole=whole)
