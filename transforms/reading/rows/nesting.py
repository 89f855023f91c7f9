"""A small table of substances, with a header of its own, under each source's row."""

from collections.abc import Iterable, Iterator
from itertools import chain, pairwise

from data_contracts.columns import Table
from reference.pollutants import pollutants
from transforms.reading.formats.grid import MERGED
from transforms.reading.headers.layout import Layout
from transforms.reading.headers.names import meanings
from transforms.reading.problems import error
from transforms.reading.rows.lines import Line, text_of
from transforms.reading.values.catalogues import pollutants_named

_NEITHER = error(
    "unknown_pollutant",
    "This row is neither a substance of the catalogue nor a source with its table of substances under it.",
    "Эта строка — не вещество из справочника и не источник с таблицей веществ под ним.",
)
_OTHER_HEADER = error(
    "second_header",
    "The header of this source's substances differs from that of the first source. Make them the same.",
    "Заголовок веществ этого источника не такой, как у первого источника. Сделайте их одинаковыми.",
)


class Nesting:
    """Moves each substance to the columns that the layout has for it, to the right of the sources'."""

    def __init__(self, declared: Layout) -> None:
        header = declared.header
        self._start = header.inner_start or 0
        self._table: Table = declared.table
        self._identity = [
            declared.claimed[n] for n in ("facility_id", "source_id", "period") if n in declared.claimed
        ]
        self._code = declared.claimed["pollutant"] - self._start
        second = declared.seconds.get("pollutant")
        self._name = second.position - self._start if second else self._code
        self._inner = list(header.names[self._start :])
        self._inner_below = [list(row[self._start :]) for row in header.below if any(row[self._start :])]
        self._outer = list(header.names[: self._start])

    def flatten(self, lines: Iterable[Line]) -> Iterator[Line]:
        source: Line | None = None
        other_header = False
        for line, following in pairwise(chain(filter(self._is_filled, lines), [Line(0, [])])):
            texts = self._texts(line)
            if self._is_inner_header(line):
                other_header = texts != self._inner
            elif texts in self._inner_below:
                continue
            elif self._is_outer(line, following, texts):
                is_header = [text_of(cell) for cell in line.cells[: self._start]] == self._outer
                source = source if is_header else line
                cells = line.cells[: self._start] + [""] * len(self._inner) + line.cells[self._start :]
                yield line._replace(cells=cells)
            else:
                faults = (
                    (_OTHER_HEADER,) if other_header else () if self._is_substance(texts) else (_NEITHER,)
                )
                cells = [""] * self._start + line.cells
                for position in self._identity:
                    if source and position < self._start:
                        cells[position] = MERGED + source.cells[position].removeprefix(MERGED)
                yield Line(line.number, cells, line.faults + faults)

    def _is_filled(self, line: Line) -> bool:
        return any(map(text_of, line.cells))

    def _texts(self, line: Line) -> list[str]:
        cells = (line.cells + [""] * len(self._inner))[: len(self._inner)]
        return ["" if cell.startswith(MERGED) else text_of(cell) for cell in cells]

    def _is_inner_header(self, line: Line) -> bool:
        code = self._texts(line)[self._code]
        found = meanings(code, self._table) if code and not code.isdigit() else ()
        return code == self._inner[self._code] or (bool(found) and found[0].column.name == "pollutant")

    def _is_outer(self, line: Line, following: Line, texts: list[str]) -> bool:
        """A source, a heading, or the sheet's header again."""
        if not texts[self._name].isdigit() and pollutants_named(texts[self._name]):
            return False
        filled = [text for text in map(text_of, line.cells) if text]
        return self._is_inner_header(following) or not any(text[0].isdigit() for text in filled)

    def _is_substance(self, texts: list[str]) -> bool:
        codes = pollutants_named(texts[self._code]) | pollutants_named(texts[self._name])
        is_total = any(text.casefold().startswith(("итого", "всего")) for text in texts)
        return is_total or not codes.isdisjoint(pollutants())
