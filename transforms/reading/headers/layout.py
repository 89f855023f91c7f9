"""From a header and its table to where each column is, in what unit, and what is wrong with them."""

import re
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from data_contracts.columns import Column, Table
from data_contracts.text import Text
from data_contracts.units import Conversion, conversion, is_unit, unit_in
from transforms.reading.headers.columns import Assigned, assign, paths
from transforms.reading.headers.locating import Header, title_unit
from transforms.reading.headers.names import SENSE, TITLE, Meaning, preference, shown
from transforms.reading.headers.titles import statable
from transforms.reading.headers.unknown import (
    IGNORED,
    is_of_form,
    is_remark,
    is_row_number,
    is_unit_column,
    judge_unknown,
)
from transforms.reading.headers.wording import wording, words
from transforms.reading.problems import Problem, error, warning
from transforms.reading.results import SheetColumn

_CODE_WORD = re.compile(r"(?<![^\W_])(код|номер|code|id)(?![^\W_])|№", re.IGNORECASE)
_MODE_HEADER = "№ номер режима стадии выброса работы источника"

_MISSING = error(
    "missing_column",
    "The required column {column} is missing. Add it.",
    "Нет обязательного столбца {column}. Добавьте его.",
)
_OR_IN_TITLE = {
    "facility_id": Text(
        "Or write «Facility: ...» above the header.", "Или напишите над заголовком «Объект: ...»."
    ),
    **dict.fromkeys(
        ("period", "year"),
        Text("Or write «Year: ...» above the header.", "Или напишите над заголовком «Год: ...»."),
    ),
}
_DUPLICATE = error(
    "duplicate_column",
    "More than one column gives {column}. Keep one.",
    "Столбец {column} задан больше одного раза. Оставьте один.",
)
_SECOND_BEST = warning(
    "unknown_column",
    "This column was not read, because «{other}» gives {column}.",
    "Этот столбец не прочитан: {column} берётся из столбца «{other}».",
)
_MODES = warning(
    "unknown_column",
    "Modes of work are not read. If a source has several, its tonnes add up rightly, but so do its g/s. For modes "
    "that never run together, add the column `exclusive_group` and give the source's rows one label.",
    "Режимы работы не читаются. Если у источника их несколько, складываются и тонны, и г/с. Если режимы не идут "
    "одновременно, добавьте столбец `exclusive_group` и поставьте в строках источника одну метку.",
)
_AMBIGUOUS = error(
    "ambiguous_column",
    "The header may mean {columns}. Write one of these.",
    "Заголовок может означать {columns}. Запишите один из этих вариантов.",
)
_WRONG_UNIT = error(
    "wrong_unit",
    "«{unit}» cannot be converted to the unit of this column ({own}). Give the values in that unit.",
    "«{unit}» нельзя перевести в единицу этого столбца ({own}). Приведите значения в этой единице.",
)
_UNIT_IN_TITLE = error(
    "wrong_unit",
    "The text above the header says «{unit}», while this column is read in {own}. "
    "Put the unit in the column's header.",
    "Над заголовком указано «{unit}», а единица этого столбца — {own}. "
    "Укажите единицу в заголовке самого столбца.",
)


class HeaderProblem(NamedTuple):
    problem: Problem
    field: str
    value: str | None


class Source(NamedTuple):
    position: int
    conversion: Conversion


@dataclass(eq=False)
class Layout:
    table: Table
    header: Header
    sources: dict[str, Source] = field(default_factory=dict)
    """The columns of the contract that can be read."""
    problems: list[HeaderProblem] = field(default_factory=list)
    row_numbers: list[int] = field(default_factory=list)
    remarks: list[int] = field(default_factory=list)
    """The other columns that have a name and are not read."""
    units: list[int] = field(default_factory=list)
    """Columns that state a unit for each row."""
    named: set[int] = field(default_factory=set)
    texts: list[str] = field(default_factory=list)
    """Each column's header as one text."""
    claimed: dict[str, int] = field(default_factory=dict)
    """Where the header has each column of the contract, readable or not."""
    seconds: dict[str, Source] = field(default_factory=dict)
    """A second column for one field, as a name beside a code. The two must agree."""
    sides: dict[int, str] = field(default_factory=dict)
    """The positions and units of a rectangular outlet's length and width."""

    @cached_property
    def columns(self) -> tuple[SheetColumn, ...]:
        return tuple(self._column(name, place) for name, place in self.claimed.items())

    @cached_property
    def unread(self) -> tuple[SheetColumn, ...]:
        others = sorted(self.named - set(self.claimed.values()))
        return tuple(
            self._column(self.texts[place], place)
            for place in others
            if self.texts[place] not in self.claimed
        )

    def _column(self, name: str, place: int) -> SheetColumn:
        inner = self.header.inner_start or len(self.texts)
        return SheetColumn(name, self.texts[place], place - inner if place >= inner else place)

    @cached_property
    def errors(self) -> list[HeaderProblem]:
        return [found for found in self.problems if found.problem.severity == "error"]


def _column_name(column: Column) -> Text:
    return Text(*shown([column], russian=False), *shown([column], russian=True))


def own_unit(column: Column) -> Text:
    if not column.unit:
        return Text("a plain number", "просто число")
    return Text(unit_in(column.unit, "en"), unit_in(column.unit, "ru"))


def _rivals(found: tuple[Meaning, ...]) -> list[Meaning]:
    return [meaning for meaning in found if preference(meaning) == preference(found[0])]


@lru_cache(maxsize=1024)
def lay_out(
    header: Header,
    table: Table,
    stated: frozenset[str] = frozenset(),
    elsewhere: frozenset[int] = frozenset(),
    unread: frozenset[int] = frozenset(),
) -> Layout:
    """`stated` names the columns whose value is known without them.

    The positions in `elsewhere` are read as another table's, and those in `unread` not at all.
    """
    assigned = assign(header, table)
    layout = Layout(table, header, texts=[one.text for one in assigned])
    layout.named = {position for position, one in enumerate(assigned) if one.text}
    layout.sides = _sides(header) if table.name == "sources" else {}
    claims: dict[Column, list[tuple[int, Meaning]]] = {}
    certain = {one.found[0].column for one in assigned if len(_rivals(one.found)) == 1}
    unknown = []
    for position in sorted(layout.named - elsewhere - layout.sides.keys()):
        text, found, _ = assigned[position]
        rivals = _rivals(found)
        if not rivals or rivals[0].rank != SENSE:  # what words alone leave in doubt stays in doubt
            rivals = [meaning for meaning in rivals if meaning.column not in certain] or rivals[:1]
        if position in unread or (not (rivals and rivals[0].conversion) and is_of_form(text, table)):
            unknown.append((position, Assigned(text, ())))
        elif len(rivals) > 1 and rivals[0].conversion and not certain >= {m.column for m in rivals}:
            columns = [meaning.column for meaning in rivals]
            names = Text(
                " or ".join(shown(columns, russian=False)), " или ".join(shown(columns, russian=True))
            )
            layout.problems.append(HeaderProblem(_AMBIGUOUS.fill(columns=names), text, text))
        elif rivals:
            claims.setdefault(rivals[0].column, []).append((position, rivals[0]))
        else:
            unknown.append((position, assigned[position]))
    for column, claimants in claims.items():
        _place(layout, column, claimants)
    if layout.sides and "diameter_m" not in layout.claimed:
        layout.claimed["diameter_m"] = min(layout.sides)
        layout.sources["diameter_m"] = Source(min(layout.sides), Conversion())
    for position, one in unknown:
        _leave_out(layout, position, one, set(claims))
    for column in table.columns:
        if column.required and column not in claims and column.name not in stated:
            problem = _MISSING.fill(column=_column_name(column))
            problem = problem.then(_OR_IN_TITLE[column.name]) if column.name in statable(table) else problem
            layout.problems.append(HeaderProblem(problem, column.name, None))
    return layout


def _sides(header: Header) -> dict[int, str]:
    found = {}
    for position, path in enumerate(paths(header)):
        levels = [wording(level.text) for level in path]
        said = frozenset().union(*(level.words for level in levels))
        if said & words("длина ширина") and said >= words("устье") and not said & words("диаметр площадного"):
            units = [unit for level in levels for unit in level.units] + [
                p.text for p in path if is_unit(p.text)
            ]
            found[position] = units[-1].strip("()") if units else "м"
    return found if len(found) == 2 and len(set(found.values())) == 1 else {}


def _leave_out(layout: Layout, position: int, unknown: Assigned, present: set[Column]) -> None:
    text, _, leaf = unknown
    if is_unit_column(leaf):
        layout.units.append(position)
        return
    (layout.row_numbers if is_row_number(leaf) else layout.remarks).append(position)
    problem = judge_unknown(leaf, layout.table, present) if leaf else IGNORED
    if leaf not in ("", text) and problem.severity != "error" and not is_remark(leaf):
        problem = judge_unknown(text.replace(" / ", " "), layout.table, present)
    if layout.table.name == "declared" and words("режим") <= words(text) <= words(_MODE_HEADER):
        problem = _MODES
    layout.problems.append(HeaderProblem(problem, text, text))


def _weakness(column: Column, meaning: Meaning, text: str) -> tuple[int, ...]:
    """Of two columns for one field, the one that is less weak is read. Two that are equal are an error."""
    if column.kind in ("text", "source", "pollutant", "region", "period"):
        # Forms give a code beside a name, as «Код вещества» and «Вещество»: the code is read.
        guessed = meaning.rank == SENSE
        is_code = bool(_CODE_WORD.search(text))
        if column.kind == "region":  # whose code is seldom that of ISO 3166-2
            is_code = not is_code
        return guessed and column.kind != "pollutant", not is_code, max(meaning.rank, TITLE)
    # «Итого по источнику» adds up the rows of a source's modes of work.
    said = words(text) if meaning.rank == SENSE and column.name == "mass_t" else frozenset()
    adds_up = said >= {"источник", "всего"} and not said >= words("режим")
    return adds_up, meaning.rank == SENSE, meaning.rank == SENSE and meaning.conversion is None


def _place(layout: Layout, column: Column, claimants: list[tuple[int, Meaning]]) -> None:
    texts = layout.texts
    weakness = {place: _weakness(column, meaning, texts[place]) for place, meaning in claimants}
    (position, meaning), *others = sorted(claimants, key=lambda claim: weakness[claim[0]])
    text, name = texts[position], _column_name(column)
    layout.claimed[column.name] = position
    is_label = column.kind == "text" and not column.required and meaning.rank == SENSE
    if others and weakness[others[0][0]] == weakness[position] and not is_label:
        both = "; ".join(texts[place] for place, _ in claimants)
        layout.problems.append(HeaderProblem(_DUPLICATE.fill(column=name), column.name, both))
        if column.name == "facility_id":  # so that the facilities of the rejected rows are known
            layout.sources[column.name] = Source(position, Conversion())
        return
    for place, other in others:
        layout.remarks.append(place)
        if column.name not in layout.seconds and other.conversion:
            if column.kind in ("pollutant", "region"):
                layout.seconds[column.name] = Source(place, other.conversion)
                continue
            if column.numeric and weakness[place][0] == weakness[position][0]:
                layout.seconds[column.name] = Source(place, other.conversion)
        problem = _SECOND_BEST.fill(other=text, column=name)
        layout.problems.append(HeaderProblem(problem, texts[place], texts[place]))
    if meaning.conversion is None:
        problem = _WRONG_UNIT.fill(unit=meaning.unit, own=own_unit(column))
        layout.problems.append(HeaderProblem(problem, column.name, text))
    elif unit := _other_unit_in_title(layout.header, meaning):
        problem = _UNIT_IN_TITLE.fill(unit=unit, own=own_unit(column))
        layout.problems.append(HeaderProblem(problem, column.name, text))
    else:
        layout.sources[column.name] = Source(position, meaning.conversion)


def _other_unit_in_title(header: Header, meaning: Meaning) -> str | None:
    if meaning.column.numeric and not meaning.states_unit:
        for unit in filter(None, map(title_unit, header.titles)):
            if (stated := conversion(unit, meaning.column)) and stated.factor != 1:
                return unit
    return None
