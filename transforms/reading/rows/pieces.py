"""Rows waiting to be validated, and the sheets that they came from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from transforms.reading.formats.grid import Block
from transforms.reading.formats.packed import joined
from transforms.reading.headers.layout import Layout, Source
from transforms.reading.problems import Problem
from transforms.reading.values.decimal_marks import Verdict
from transforms.reading.values.number import Marks


@dataclass(eq=False)
class OpenSheet:
    """What must be remembered of a sheet from one batch to the next."""

    label: str
    path: str
    layout: Layout
    header_line: int | None
    delimiter: str | None
    name: str | None = None
    stated: dict[str, str] = field(default_factory=dict)
    """The facility or period that holds for every row, of a sheet that has no column for it."""
    rows_read: int = 0
    marks_seen: int = 0
    verdicts: dict[Marks, Verdict] = field(default_factory=dict)
    """How numbers such as 1,234 were read in earlier batches."""
    misread: bool = False
    """Later rows showed that an earlier batch read such numbers wrongly."""
    changed_at: int | None = None
    """The line of a second header that differs from the first."""
    facilities_told: set[str | None] = field(default_factory=set)
    """Those that have had their finding about the header."""
    told_of_unnamed: bool = False


@dataclass
class Piece:
    """A small sheet, or part of a large one."""

    sheet: OpenSheet
    blocks: list[Block] = field(default_factory=list)
    rows: int = 0
    size_bytes: int = 0
    last: bool = False

    def add(self, block: Block) -> None:
        self.blocks.append(block)
        self.rows += len(block.lines)
        self.size_bytes += block.size_bytes
        self.sheet.rows_read += len(block.lines)


def _with_sides(diameters: pa.Array, layout: Layout, block: Block) -> pa.Array:
    """Where an outlet has a length and a width in place of a diameter, the two as one cell."""

    def given(cells: pa.Array) -> pa.Array:
        return pc.match_substring_regex(cells.fill_null(""), "[1-9]")

    length, width = (block.columns[position].fill_null("") for position in layout.sides)
    sides = pc.binary_join_element_wise(length, " x ", width, f" {min(layout.sides.values())}", "")
    rectangular = pc.or_(given(length), given(width))
    if layout.sources["diameter_m"].position not in layout.sides:
        rectangular = pc.and_not(rectangular, given(diameters))
    return pc.if_else(rectangular, sides, diameters)


class Stack:
    """Pieces of one table, one under another. Their sheets state the same columns once."""

    def __init__(self, pieces: Sequence[Piece]) -> None:
        self.pieces = pieces
        self.sheets = [piece.sheet for piece in pieces]
        self.table = self.sheets[0].layout.table
        self.stated = frozenset(self.sheets[0].stated)
        self.sizes = np.array([piece.rows for piece in pieces])
        self.starts = np.cumsum(self.sizes) - self.sizes
        self.count = int(self.sizes.sum())
        self._blocks = [
            (layout, block)
            for layout, alike in groupby(pieces, lambda piece: piece.sheet.layout)
            for block in joined([block for piece in alike for block in piece.blocks])
        ]
        self.lines = np.concatenate([block.lines for _, block in self._blocks])
        self.layouts = list(dict.fromkeys(sheet.layout for sheet in self.sheets))

    @cached_property
    def sheet_of_row(self) -> np.ndarray:
        return self.per_row(np.arange(len(self.pieces), dtype=np.int32))

    def per_row(self, per_sheet: Sequence[object] | np.ndarray) -> np.ndarray:
        return np.repeat(np.asarray(per_sheet), self.sizes)

    def span(self, position: int) -> slice:
        return slice(int(self.starts[position]), int(self.starts[position] + self.sizes[position]))

    def having(self, name: str) -> np.ndarray:
        """The rows whose sheets have a column."""
        return self.per_row([name in sheet.layout.sources for sheet in self.sheets])

    def cells(self, name: str) -> pa.ChunkedArray:
        if name in self.stated:
            values = pa.array([sheet.stated[name] for sheet in self.sheets], pa.string())
            return pa.chunked_array([values.take(self.sheet_of_row)])
        cells = self._gathered({layout: layout.sources.get(name) for layout in self.layouts})
        if name == "diameter_m" and any(layout.sides for layout in self.layouts) and cells.type == "string":
            return pa.chunked_array(
                [
                    _with_sides(diameters, layout, block) if layout.sides else diameters
                    for diameters, (layout, block) in zip(cells.chunks, self._blocks, strict=True)
                ]
            )
        return cells

    def second_cells(self, name: str) -> pa.ChunkedArray:
        return self._gathered({layout: layout.seconds.get(name) for layout in self.layouts})

    def _gathered(self, sources: Mapping[Layout, Source | None]) -> pa.ChunkedArray:
        chunks = [
            block.columns[source.position] if (source := sources[layout]) else len(block.lines)
            for layout, block in self._blocks
        ]
        kind = next((chunk.type for chunk in chunks if not isinstance(chunk, int)), pa.string())
        return pa.chunked_array([pa.nulls(c, kind) if isinstance(c, int) else c for c in chunks], kind)

    def other_cells(self, role: str) -> pa.Array | None:
        """The columns of one role outside the contract, joined into one. None where no sheet has any."""
        chunks: list[pa.Array | int] = []
        for layout, block in self._blocks:
            if role == "unnamed":
                positions = [i for i in range(len(block.columns)) if i not in layout.named]
            else:
                positions = getattr(layout, role)
            columns = [block.columns[position] for position in positions]
            if len(columns) > 1:
                columns = [pc.binary_join_element_wise(*columns, "\t", null_handling="replace")]
            chunks.append(columns[0] if columns else len(block.lines))
        if all(isinstance(chunk, int) for chunk in chunks):
            return None
        return pa.concat_arrays([pa.nulls(c, pa.string()) if isinstance(c, int) else c for c in chunks])

    def row_faults(self) -> dict[Problem, np.ndarray]:
        found: dict[Problem, list[np.ndarray]] = {}
        start = 0
        for _, block in self._blocks:
            for problem, rows in block.faults:
                found.setdefault(problem, []).append(rows + start)
            start += len(block.lines)
        return {problem: np.concatenate(rows) for problem, rows in found.items()}
