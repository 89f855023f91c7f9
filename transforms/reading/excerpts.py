"""Reads some lines of a file again, cell by cell as they were sent."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from methods.catalogue import contracts
from transforms.inbox.entries import Content
from transforms.reading.formats.grid import MARKS, MERGED, NUMBER, Body, Grid
from transforms.reading.formats.opening import open_grids
from transforms.reading.headers.inventory import SOURCES_SUFFIX
from transforms.reading.headers.locating import Header, locate
from transforms.store.kept import HEADER_LINE

_EXTRA_CELLS = 10
_LONGEST_CELL, _SHORTEST_CUT, _LONGEST_ROW = 300, 12, 3000
_MOST_CELLS = 200


class Wanted(NamedTuple):
    lines: list[int]
    overflowing: bool
    """Some have more cells than the header."""


def excerpts(
    content: Content, path: str, wanted: Mapping[str, Wanted]
) -> Iterator[tuple[str, int, list[str]]]:
    """The label, line and cells of each wanted line of the file's sheets, and of their headers."""
    left = dict(wanted)
    for grid in open_grids(content, ahead=False):
        label = path if grid.name is None else f"{path}#{grid.name}"
        # An inventory is one sheet under two labels.
        if own := {name: left.pop(name) for name in (label, label + SOURCES_SUFFIX) if name in left}:
            lines = {name: {HEADER_LINE, *some.lines} for name, some in own.items()}
            overflowing = any(some.overflowing for some in own.values())
            for line, cells in _rows(grid, sorted(set().union(*lines.values())), overflowing):
                yield from ((name, line, _shortened(cells)) for name in own if line in lines[name])
        if not left:
            return


def _rows(grid: Grid, lines: list[int], overflowing: bool) -> Iterator[tuple[int, list[str]]]:
    if (located := locate(grid, tuple(contracts().values()))) is None:
        return
    names = _names(located.header)
    yield from (row for row in grid.head[: located.header_rows] if row.line in lines)
    yield HEADER_LINE, names
    named_width = max(at for at, name in enumerate(names, 1) if name)
    body = Body(located.header_rows, len(names) + _EXTRA_CELLS * overflowing, named_width, frozenset())
    for block in grid.blocks(body):
        if len(found := np.flatnonzero(np.isin(block.lines, lines))):
            yield from zip(block.lines[found].tolist(), block.rows(found, _MOST_CELLS), strict=True)
        if len(block.lines) and block.lines[-1] >= lines[-1]:
            return


def _names(header: Header) -> list[str]:
    columns = zip(*header.above, header.names, *header.below, strict=False)
    return ["\n".join(filter(None, dict.fromkeys(parts))) for parts in columns]


def _shortened(cells: list[str]) -> list[str]:
    texts, room = [], _LONGEST_ROW
    for cell in cells[:_MOST_CELLS]:
        text, longest = _as_shown(cell), max(min(room, _LONGEST_CELL), _SHORTEST_CUT)
        texts.append(text if len(text) <= longest else f"{text[: longest - 1]}…")
        room -= len(texts[-1])
    while texts and not texts[-1]:
        texts.pop()
    return texts


def _as_shown(cell: str) -> str:
    """A numeric cell has no decimal mark of its own, and a Russian spreadsheet shows it with a comma."""
    text = cell.lstrip(MARKS)
    return text.replace(".", ",") if cell.removeprefix(MERGED).startswith(NUMBER) else text
