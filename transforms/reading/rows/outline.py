"""Rows in outline: a source's cells are given once, beside or above its substances.

Each substance gets its source, and the source's own cells become one row of `sources`. Such sheets are
small and irregular, so they are walked row by row.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice, pairwise

from data_contracts.matching import source_number
from transforms.reading.formats.grid import MERGED, Block, Row
from transforms.reading.headers.layout import Layout
from transforms.reading.problems import Problem
from transforms.reading.rows.lines import Line, as_block, text_of
from transforms.reading.rows.skipping import NOTE, REPEATED_HEADER, TOTAL, TOTAL_ROW

Skip = Callable[[Problem, int, str | None], None]
"""Is told the line and the text of a row that is not data."""

_BLOCK_ROWS = 10_000
_IDENTITY = ("facility_id", "source_id", "period")
_SUBSTANCE = ("pollutant", "mass_t", "peak_g_s")
_TOTAL = re.compile(
    TOTAL.replace(r"\pL", r"\w") + r"|^(в целом|по (предприятию|объекту|площадке|цеху))\b|^всего\s",
    re.IGNORECASE,
)
_SUBTOTAL = re.compile(r"тв[её]рд|жидк|газообр", re.IGNORECASE)
_OF_WHICH = re.compile(r"в\s+том\s+числе|в\s+т\.\s*ч|из\s+них", re.IGNORECASE)
_ID = re.compile(r"[^\s:]*\d[^\s:]*")


def _positions(layout: Layout, names: Iterable[str]) -> list[int]:
    return [layout.claimed[name] for name in names if name in layout.claimed]


def is_outline(layout: Layout, rows: Sequence[Row]) -> bool:
    """Whether a table of emissions never repeats a source, and leaves it blank beside some substances."""
    if layout.table.name != "declared" or layout.errors:
        return False

    def cell(row: Row, position: int) -> str:
        return text_of(row.cells[position]) if position < len(row.cells) else ""

    identity, needed = _positions(layout, _IDENTITY), _positions(layout, ("pollutant", "mass_t"))
    source = layout.claimed["source_id"]
    ids = (cell(row, source) for row in rows)
    return not any(one and one == other for one, other in pairwise(ids)) and any(
        not any(cell(row, p) for p in identity) and all(cell(row, p) for p in needed) for row in rows
    )


class Outline:
    def __init__(self, declared: Layout, sources: Layout | None, skip: Skip) -> None:
        self._skip, self._has_sources = skip, sources is not None
        header = declared.header
        self._header = [set(texts) for texts in zip(*header.above, header.names, *header.below, strict=True)]
        self._numbers = header.numbers
        self._id = declared.claimed["source_id"]
        self._identity = _positions(declared, _IDENTITY)
        self._pollutant = _positions(declared, ["pollutant"])
        self._pollutant += [
            second.position for name, second in declared.seconds.items() if name == "pollutant"
        ]
        self._substance = [*self._pollutant, *_positions(declared, _SUBSTANCE)]
        self._outlet = (
            [*_positions(sources, sources.claimed.keys() - _IDENTITY), *sources.sides] if sources else []
        )
        self._facility = _positions(declared, ["facility_id"])
        self._source: Line | None = None
        """The row that names the source of the rows under it."""
        self._under_total = False
        self._of_source: set[str] = set()
        self._of_sheet: set[str] = set()
        self._outlets_given: set[tuple[str, ...]] = set()

    def split(self, lines: Iterator[Line]) -> Iterator[tuple[Block | None, Block | None]]:
        """Blocks of `declared` and of `sources`. Each line is in one or both, or is blank, or is told of."""
        next_line = 0
        while some := list(islice(lines, _BLOCK_ROWS)):
            substances: list[Line] = []
            outlets: list[Line] = []
            for line in some:
                if line.number > next_line:
                    self._source = None  # what follows a blank row may be a summary
                next_line = line.number + 1 + sum(cell.count("\n") for cell in line.cells)
                self._sort(line, substances, outlets)
            yield as_block(substances), as_block(outlets)

    def _sort(self, line: Line, substances: list[Line], outlets: list[Line]) -> None:
        texts = [text_of(cell) for cell in line.cells]
        own = {i for i, text in enumerate(texts) if text and not line.cells[i].startswith(MERGED)}
        if line.is_faulty:
            self._source = line if self._id in own else self._source
            substances.append(line)
        elif not any(texts):
            self._source = None
        elif self._repeats_header(texts, own):
            self._skip(REPEATED_HEADER, line.number, None)
        else:
            self._sort_data(line, texts, own, substances, outlets)

    def _repeats_header(self, texts: list[str], own: set[int]) -> bool:
        if len(own) < 2 or max(own) >= len(self._header):
            return False
        numbered = bool(self._numbers) and all(texts[i] == self._numbers[i] for i in own)
        return numbered or all(texts[i] in self._header[i] for i in own)

    def _sort_data(
        self, line: Line, texts: list[str], own: set[int], substances: list[Line], outlets: list[Line]
    ) -> None:
        names_source, has_outlet = self._id in own, not own.isdisjoint(self._outlet)
        has_substance = not own.isdisjoint(self._substance)
        has_amount = not own.isdisjoint(set(self._substance) - set(self._pollutant))
        # To the right of a substance stand remarks, which may say «всего» of anything.
        labels: Iterable[int] = range(max(self._pollutant, default=0) + 1 if has_amount else len(texts))
        if names_source and has_substance:
            labels = [self._id, *self._pollutant]
        total = next((texts[i] for i in labels if _TOTAL.search(texts[i])), None)
        if total and (total == texts[self._id] or not (names_source and has_outlet)):
            self._under_total |= not _SUBTOTAL.search(total)
            self._skip(TOTAL_ROW, line.number, total)
            return
        said = " ".join(texts[i] for i in sorted(own))
        is_named = names_source and (has_outlet or bool(_ID.fullmatch(source_number(texts[self._id]))))
        is_heading = len(own) == 1 and not has_amount and (not has_substance or bool(_OF_WHICH.match(said)))
        if not is_named and (is_heading or not (has_substance or has_outlet)):
            self._source = self._source if _OF_WHICH.match(said) else None
            self._skip(NOTE, line.number, said)
            return
        if names_source:
            self._source, self._under_total, self._of_source = line, False, set()
        elif self._under_total and self._substance_of(texts) in self._of_sheet:
            self._skip(TOTAL_ROW, line.number, said)
            return
        elif not texts[self._id]:
            line = self._continued(line, texts, own)
        if self._has_sources and (has_outlet or not has_substance):
            self._add_outlet(line, outlets, is_all=not has_substance)
        if total:
            self._skip(TOTAL_ROW, line.number, total)
        elif has_substance:
            self._of_source.add(self._substance_of(texts))
            self._of_sheet.add(self._substance_of(texts))
            substances.append(line)

    def _substance_of(self, texts: list[str]) -> str:
        return next((texts[i].lstrip("0").casefold() for i in self._pollutant if texts[i]), "")

    def _continued(self, line: Line, texts: list[str], own: set[int]) -> Line:
        """The row with its source filled in, unless it may be of another source or of a summary."""
        source = self._source
        is_again = self._substance_of(texts) in self._of_source and min(own) >= min(self._substance)
        if (
            source is None
            or self._under_total
            or is_again
            or not own.isdisjoint(self._outlet)
            or any(texts[i] not in ("", text_of(source.cells[i])) for i in self._facility)
        ):
            self._source = None
            return line
        for position in self._identity:
            if not texts[position]:
                line.cells[position] = source.cells[position]
        return line

    def _add_outlet(self, line: Line, outlets: list[Line], *, is_all: bool) -> None:
        """A table may also repeat a source's cells beside each substance."""
        given = tuple(text_of(line.cells[i]) for i in (*self._facility, self._id, *self._outlet))
        if given not in self._outlets_given or not text_of(line.cells[self._id]):
            self._outlets_given.add(given)
            outlets.append(line._replace(cells=[cell.removeprefix(MERGED) for cell in line.cells]))
        elif is_all:
            self._skip(NOTE, line.number, text_of(line.cells[self._id]))
