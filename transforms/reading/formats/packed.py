"""Rows that wait as one text. An Arrow array costs as much as a hundred cells, so small sheets share theirs."""

from codecs import BOM_UTF8
from collections.abc import Sequence
from functools import cached_property
from itertools import groupby
from typing import cast

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from transforms.reading.formats.grid import Block

_BETWEEN_CELLS = "\x1f"
_BETWEEN = _BETWEEN_CELLS.encode()


class PackedBlock(Block):
    """`text` has the cells row after row."""

    def __init__(self, text: bytes, width: int, lines: np.ndarray) -> None:
        self.text, self.width, self.lines, self.faults = text, width, lines, []

    @cached_property
    def columns(self) -> list[pa.Array]:  # type: ignore[override]
        cells = pc.split_pattern(pa.array([self.text], pa.string()), _BETWEEN_CELLS).values
        return [cells.take(np.arange(first, len(cells), self.width)) for first in range(self.width)]

    @property
    def size_bytes(self) -> int:
        """Once unpacked, when each cell has an offset."""
        return len(self.text) + 3 * self.width * len(self.lines)

    @property
    def typed(self) -> frozenset[int]:
        return frozenset()

    def rows(self, positions: np.ndarray, width: int) -> list[list[str]]:
        cells = self.text.decode().split(_BETWEEN_CELLS)
        return [cells[row * self.width : (row + 1) * self.width][:width] for row in positions.tolist()]


def block_of_rows(rows: Sequence[list[str]], lines: Sequence[int], width: int) -> Block:
    """The rows are cut or padded to the width."""
    rows = [row if len(row) == width else (row + [""] * width)[:width] for row in rows]
    text, numbers = _BETWEEN_CELLS.join(map(_BETWEEN_CELLS.join, rows)).encode(), np.array(lines, np.int32)
    if text.count(_BETWEEN) == len(rows) * width - 1:
        return PackedBlock(text, width, numbers)
    return Block([pa.array(column, pa.string()) for column in zip(*rows, strict=True)], numbers)


def block_of_lines(text: bytes, delimiter: str, width: int, lines: np.ndarray) -> Block | None:
    """Of lines with no quotes, if each has as many cells as the width."""
    mark = delimiter.encode()
    if (
        b'"' in text
        or text.startswith(BOM_UTF8)
        or _BETWEEN in text
        or {line.count(mark) for line in text[:-1].split(b"\n")} != {width - 1}
    ):
        return None
    return PackedBlock(text[:-1].translate(bytes.maketrans(mark + b"\n", _BETWEEN * 2)), width, lines)


def joined(blocks: Sequence[Block]) -> Sequence[Block]:
    """The same rows in the same order, with neighbours that are packed alike in one block."""
    found: list[Block] = []
    for width, alike in groupby(
        blocks, lambda block: block.width if isinstance(block, PackedBlock) else None
    ):
        if width is None:
            found += alike
        else:
            packed = cast(list[PackedBlock], list(alike))
            text, lines = _BETWEEN.join(b.text for b in packed), np.concatenate([b.lines for b in packed])
            found.append(PackedBlock(text, width, lines))
    return found
