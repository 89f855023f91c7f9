"""What the three workbook formats share: typed cells as text, merged cells and blocks of rows."""

import datetime
from collections.abc import Iterator
from itertools import chain, islice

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
from transforms.reading.formats.packed import block_of_rows
from transforms.reading.problems import error

Merges = dict[int, list[tuple[int, int]]]
"""The first line of merged ranges, to the first column and the last line of each."""

PASSWORD = error(
    "unreadable_file",
    "The workbook is protected by a password. Save it without one.",
    "Книга защищена паролем. Сохраните её без пароля.",
)
_BLOCK_ROWS = 10_000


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
    characters, most_characters, longest = 0, limits.UNPACKED_BYTES.most, limits.CELL_CHARACTERS.most
    with parsing():
        for row in rows:
            line, cells = row
            if not (content := "".join(cells)).strip(SPACES):
                continue
            if len(content) > longest:
                limits.CELL_CHARACTERS.check(max(map(len, cells)), line)
            # Cells that share one text in the file each get a copy of it in a block.
            characters += len(content)
            if above:
                characters += sum(len(text) for _, text in above.values())
                above = {column: merge for column, merge in above.items() if line <= merge[0]}
                for column, (_, text) in above.items():
                    cells.extend([""] * (column + 1 - len(cells)))
                    cells[column] = MERGED + text
            if characters > most_characters:
                raise limits.UNPACKED_BYTES.refusal(line)
            for column, last_line in merges.get(line, ()):
                if last_line > line and column < len(cells) and cells[column].strip(SPACES):
                    above[column] = (last_line, cells[column])
            yield row


def plain_rows(rows: list[list[str]]) -> list[Row] | None:
    """What `_unmerged` gives of a small sheet with no merged cells. None if a limit may be near."""
    contents = list(map("".join, rows))
    sizes = list(map(len, contents))
    if max(sizes, default=0) > limits.CELL_CHARACTERS.most or sum(sizes) > limits.UNPACKED_BYTES.most:
        return None
    return [Row(at + 1, rows[at]) for at, content in enumerate(contents) if content.strip(SPACES)]


class SheetGrid(Grid):
    """The rows are read when the head is first asked for, so that a fault spoils only this sheet."""

    def __init__(self, name: str, hidden: bool, rows: Iterator[Row], merges: Merges | None = None) -> None:
        """Rows that come from `plain_rows` have no merges."""
        self.name, self.hidden, self.remarks = name, hidden, []
        self._rows = rows if merges is None else _unmerged(rows, merges)

    def rereadings(self) -> Iterator[None]:
        if not hasattr(self, "head"):
            self.head = list(islice(self._rows, HEAD_ROWS))
        yield

    def blocks(self, body: Body) -> Iterator[Block]:
        rows = chain(self.head[body.header_rows :], self._rows)
        while some := list(islice(rows, _BLOCK_ROWS)):
            lines, cells = zip(*some, strict=True)
            width = body.width
            if max(map(len, cells)) > min(width, limits.COLUMNS.most):
                width = max(width, *map(_filled_width, some))
            width = min(width, limits.COLUMNS.most)
            step = BLOCK_CELLS // max(width, 1)
            for first in range(0, len(some), step):
                yield block_of_rows(cells[first : first + step], lines[first : first + step], width)


def _filled_width(row: Row) -> int:
    width = len(row.cells)
    while not row.cells[width - 1].strip(SPACES):
        width -= 1
    limits.COLUMNS.check(width, row.line)
    return width
