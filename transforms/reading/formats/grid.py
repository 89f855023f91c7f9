"""What every format is read into: a few first rows to find the header in, then blocks of text columns."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.columns import Column
from transforms.common.arrays import mask
from transforms.reading import limits
from transforms.reading.problems import Problem, RefusedError, error

# A typed cell becomes text behind a mark. Unicode reserves these code points for a program's own use.
NUMBER = "\ufdd0"
"""A fraction from a numeric cell: its point is a decimal point."""
DATE = "\ufdd1"
"""A date, a time of day or a duration."""
MERGED = "\ufdd2"
"""A copy of the merged cell above."""
UNCALCULATED = "\ufdd3"
"""A formula whose result was never saved."""
MARKS = NUMBER + DATE + MERGED + UNCALCULATED

SPACES = " \t\n\r\v\f\0\x1a\xa0\u2002\u2003\u2007\u2009\u200a\u200b\u200e\u200f\u202f\u2060\u3000\ufeff"
HEAD_ROWS = 60
BLOCK_CELLS = 2_000_000

DAMAGED = error(
    "unreadable_file",
    "The file is damaged or was not copied to the end. Save or send it again.",
    "Файл повреждён или скопирован не до конца. Сохраните или пришлите его заново.",
)
UNSUPPORTED = error(
    "unrecognised_file",
    "This kind of file is not read. Save the table as CSV, TSV, Parquet, xlsx, xls or ods.",
    "Файлы такого вида не читаются. Сохраните таблицу в CSV, TSV, Parquet, xlsx, xls или ods.",
)


class Row(NamedTuple):
    line: int
    cells: list[str]


@dataclass
class Block:
    columns: list[pa.Array]
    """Strings. A typed file may give float64 for the columns that were asked for as numbers."""
    lines: np.ndarray
    faults: list[tuple[Problem, np.ndarray]] = field(default_factory=list)
    """Problems of whole rows, each with the positions of its rows."""

    @property
    def size_bytes(self) -> int:
        return sum(column.get_total_buffer_size() for column in self.columns)

    @property
    def typed(self) -> frozenset[int]:
        """The positions of the columns that came as numbers."""
        return frozenset(at for at, column in enumerate(self.columns) if pa.types.is_float64(column.type))

    def rows(self, positions: np.ndarray, width: int) -> list[list[str]]:
        """The first cells of some rows, of a block of text."""
        columns = (column.take(positions).to_pylist() for column in self.columns[:width])
        return [[cell or "" for cell in cells] for cells in zip(*columns, strict=True)]


class Body(NamedTuple):
    """Where the data start, and what the header says of them."""

    header_rows: int
    """How many rows of the head come before the data."""
    width: int
    named_width: int
    """The width without the unnamed columns at the end."""
    numeric: frozenset[int]


class Grid(ABC):
    """A file or a sheet."""

    name: str | None = None
    hidden = False
    delimiter: str | None = None
    head: list[Row]
    """The first rows that are not blank."""
    remarks: list[tuple[Problem, int | None]]
    """Problems of the whole file, with a line. Complete once the blocks have been read."""

    def rereadings(self) -> Iterator[None]:
        """Read the head in each possible way in turn, the likeliest first."""
        yield

    def doubts(self, absent: Iterable[Column], unread: Iterable[int]) -> list[Problem]:
        """Given the table's columns that the header lacks, and the positions of those that the table lacks."""
        return []

    @abstractmethod
    def blocks(self, body: Body) -> Iterator[Block]: ...


@contextmanager
def parsing() -> Iterator[None]:
    """Blame the file for whatever a third-party parser raises, other than a fault of the machine."""
    try:
        yield
    except (RefusedError, MemoryError):
        raise
    except BaseException as fault:
        of_machine = isinstance(fault, OSError) and fault.errno is not None
        # A panic in Rust code arrives as a BaseException that cannot be imported.
        if of_machine or not (isinstance(fault, Exception) or type(fault).__name__ == "PanicException"):
            raise
        raise RefusedError(DAMAGED) from fault


def count_lines(text: bytes) -> int:
    """Several times faster than `bytes.count`."""
    return int(np.count_nonzero(np.frombuffer(text, np.uint8) == ord("\n")))


def split_lines(text: bytes) -> pa.Array:
    return pc.split_pattern(pa.array([text[:-1].decode()]), "\n").values


def is_filled(cells: pa.Array) -> np.ndarray:
    return mask(pc.not_equal(pc.utf8_trim(cells, SPACES), ""))


def check_cell_lengths(cells: pa.Array, lines: np.ndarray) -> None:
    if (pc.max(pc.binary_length(cells)).as_py() or 0) > limits.CELL_CHARACTERS.most:
        lengths = pc.utf8_length(cells).fill_null(0).to_numpy()
        limits.CELL_CHARACTERS.check(lengths.max(), int(lines[lengths.argmax()]))


class RaggedRows:
    """Rows of any lengths, to be cut into columns."""

    def __init__(self, rows: list[list[str]] | pa.ListArray, lines: np.ndarray) -> None:
        lists = pa.array(rows, pa.list_(pa.string())) if isinstance(rows, list) else rows
        self.lines = lines
        self._cells = lists.values
        self._starts = lists.offsets.to_numpy()[:-1]
        self.counts = np.diff(lists.offsets.to_numpy())
        owners = np.repeat(np.arange(len(rows)), self.counts)
        check_cell_lengths(self._cells, lines[owners])
        filled = np.flatnonzero(is_filled(self._cells))
        self.filled_counts = np.zeros(len(rows), np.int64)
        """The length of each row up to its last value."""
        np.maximum.at(self.filled_counts, owners[filled], filled - self._starts[owners[filled]] + 1)
        if len(rows):
            limits.COLUMNS.check(self.filled_counts.max(), int(lines[self.filled_counts.argmax()]))

    def blocks(self, width: int, faults: list[tuple[Problem, np.ndarray]]) -> Iterator[Block]:
        """The rows that are not blank. `faults` has a mask of rows for each problem."""
        kept = np.flatnonzero(self.filled_counts)
        step = BLOCK_CELLS // max(width, 1)
        for first in range(0, len(kept), step):
            rows = kept[first : first + step]
            starts, counts = self._starts[rows], self.counts[rows]
            columns = [self._cells.take(pa.array(starts + i, mask=counts <= i)) for i in range(width)]
            found = [(problem, np.flatnonzero(faulty[rows])) for problem, faulty in faults]
            yield Block(columns, self.lines[rows], [fault for fault in found if len(fault[1])])
