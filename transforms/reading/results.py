"""What the reading layer gives back."""

from dataclasses import dataclass
from typing import NamedTuple

import pyarrow as pa

TYPED = "_typed_"
"""Before a column's name: its cells as they were typed, where reading made a key of them or converted the unit."""
FAULTY = "_faulty_"
"""Before a column's name: whether its cell has an error."""
OF_CELLS_ALONE = "_of_cells_alone"
"""Whether a row was rejected for some of its cells, and the others can be relied on."""


@dataclass(frozen=True)
class Batch:
    """Validated rows of one table, from part of a large file or from many small ones.

    `rows` has `file` (the sheet's label), `line` (int32), `rejected` (bool), and those columns of the
    contract that the files have: float64 for numbers, bool for flags, dictionary<int32, string> for
    all text, `file` too. Every column is one chunk. A cell that is blank or faulty is null. A row with
    an error stays, with `rejected` set, so that it is counted and its submission is known.
    An activity's rows may also have the columns that TYPED, FAULTY and OF_CELLS_ALONE describe.
    """

    table: str
    rows: pa.Table


@dataclass(frozen=True)
class Findings:
    """Rows of FINDINGS_SCHEMA. A text column may be dictionary-encoded."""

    rows: pa.Table


class SheetColumn(NamedTuple):
    """Where a sheet has a column of the contract."""

    name: str
    header: str
    """As the sender wrote it, with the rows of a merged header joined."""
    position: int
    """From 0, which is a spreadsheet's column A."""


@dataclass(frozen=True)
class Sheet:
    """One file, or one sheet of a workbook. A file that cannot be read has one too."""

    label: str
    """The path within the inbox; for a workbook, `path#sheet`."""
    path: str
    table: str | None
    rows_read: int
    """Data rows, counted apart from the batches so that the two can be checked against each other."""
    refused: bool = False
    """The file failed part-way: whatever batches came from it must be discarded."""
    name: str | None = None
    """The sheet's name in its workbook."""
    columns: tuple[SheetColumn, ...] = ()
    """Those that the header has. A facility or period that is stated once has none."""
    unread: tuple[SheetColumn, ...] = ()
    """The header's other columns, each named by its text."""
