"""Blocks as single rows and back, for the sheets in which a row depends on those above it."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from transforms.reading.formats.grid import MARKS, Block
from transforms.reading.headers.names import clean
from transforms.reading.problems import Problem
from transforms.reading.values.cells import is_dash


class Line(NamedTuple):
    number: int
    cells: list[str]
    faults: tuple[Problem, ...] = ()

    @property
    def is_faulty(self) -> bool:
        return any(fault.severity == "error" for fault in self.faults)


@lru_cache(maxsize=256)
def text_of(cell: str) -> str:
    """Empty for a blank."""
    text = clean(cell.lstrip(MARKS)) if cell else ""
    return "" if is_dash(text) else text


def as_lines(blocks: Iterable[Block]) -> Iterator[Line]:
    for block in blocks:
        faults: dict[int, tuple[Problem, ...]] = {}
        for problem, rows in block.faults:
            for row in rows.tolist():
                faults[row] = (*faults.get(row, ()), problem)
        columns = [column.fill_null("").to_pylist() for column in block.columns]
        for row, (number, *cells) in enumerate(zip(block.lines.tolist(), *columns, strict=True)):
            yield Line(number, cells, faults.get(row, ()))


def as_block(lines: list[Line]) -> Block | None:
    if not lines:
        return None
    width = max(len(line.cells) for line in lines)
    rows = (line.cells + [""] * (width - len(line.cells)) for line in lines)
    faults: dict[Problem, list[int]] = {}
    for row, line in enumerate(lines):
        for fault in line.faults:
            faults.setdefault(fault, []).append(row)
    return Block(
        [pa.array(column, pa.string()) for column in zip(*rows, strict=True)],
        np.array([line.number for line in lines], np.int32),
        [(fault, np.array(places)) for fault, places in faults.items()],
    )
