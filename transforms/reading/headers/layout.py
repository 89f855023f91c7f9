"""From a header and its table to where each column is, in what unit, and what is wrong with them."""

import re
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from data_contracts.columns import Column, Table
from data_contracts.text import Text
from data_contracts.units import Conversion, conversion, is_unit, unit_in
from transforms.reading.headers.locating import Header, title_unit, unit_of
from transforms.reading.headers.names import TITLE, Meaning, meanings, preference, shown
from transforms.reading.headers.unknown import is_row_number, is_unit_column, judge_unknown
from transforms.reading.problems import Problem, error, warning
from transforms.reading.results import SheetColumn

_CODE_WORD = re.compile(r"(?<![^\W_])(код|номер|code|id)(?![^\W_])|№", re.IGNORECASE)

_MISSING = error(
    "missing_column",
    "The required column {column} is missing. Add it.",
    "Нет обязательного столбца {column}. Добавьте его.",
)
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

    @cached_property
    def columns(self) -> tuple[SheetColumn, ...]:
        return tuple(SheetColumn(name, self.texts[place], place) for name, place in self.claimed.items())

    @cached_property
    def errors(self) -> list[HeaderProblem]:
        return [found for found in self.problems if found.problem.severity == "error"]


def _column_name(column: Column) -> Text:
    return Text(*shown([column], russian=False), *shown([column], russian=True))


def own_unit(column: Column) -> Text:
    if not column.unit:
        return Text("a plain number", "просто число")
    return Text(unit_in(column.unit, "en"), unit_in(column.unit, "ru"))


def _with_unit(found: tuple[Meaning, ...], unit: str) -> tuple[Meaning, ...]:
    """Apply a unit from another row. It must agree with any that the name states."""
    restated = []
    for meaning in found:
        if meaning.column.numeric:
            stated = conversion(unit, meaning.column)
            own = meaning.conversion
            if meaning.states_unit and stated and (own is None or own.factor != stated.factor):
                stated = None
            meaning = meaning._replace(unit=unit, conversion=stated)
        restated.append(meaning)
    return tuple(sorted([m for m in restated if m.conversion] or restated, key=preference))


def _stacked(above: str, name: str, below: str, group: str, table: Table) -> tuple[str, tuple[Meaning, ...]]:
    """The text and the meanings of one column of a header of several rows."""
    if below and is_unit(unit := unit_of(below)):
        whole = f"{name or group}, {unit}"
        if (found := meanings(whole, table)) and found[0].column.numeric and not found[0].unit:
            return whole, found  # an alias with its unit, as «Выброс, г/с»
        text, found = _stacked(above, name or group, "", "", table)
        return f"{text}, {unit}".lstrip(", "), _with_unit(found, unit)
    if below:
        for text in (f"{name or group} {below}", f"{below} {name or group}"):
            if (found := meanings(text, table)) and found[0].conversion:
                return text, found
        upper, lower = meanings(name, table), meanings(below, table)
        if lower and upper and upper[0].column is lower[0].column:  # one header in two languages
            return name, _with_unit(upper, lower[0].unit) if lower[0].unit else upper
        if lower:
            return _stacked(name or group, below, "", "", table)
        if upper and upper[0].column.numeric:
            return f"{name}, {below}", _with_unit(upper, below)
        return name or below, upper
    found = meanings(name, table)
    if above:
        joined = f"{above} {name}".strip()
        if not found and (found := meanings(joined, table) or meanings(f"{above}, {name}", table)):
            return joined, found
        stated = title_unit(above)
        if stated and any(meaning.column.numeric and conversion(stated, meaning.column) for meaning in found):
            return f"{name}, {stated}", _with_unit(found, stated)
    return name, found


def assign(header: Header, table: Table) -> list[tuple[str, tuple[Meaning, ...]]]:
    """For each column, its header as one text and what that may mean."""
    columns, group, group_above = [], "", ""
    for position, name in enumerate(header.names):
        above = header.above[position] if header.above else ""
        below = header.below[position] if header.below else ""
        # A merged cell keeps its text in its first column.
        group, group_above = name or group, above or group_above
        above = above or (group_above if name and is_unit(name) else "")
        columns.append(_stacked(above, name, below, group if below else "", table))
    return columns


def _rivals(found: tuple[Meaning, ...]) -> list[Meaning]:
    return [meaning for meaning in found if preference(meaning) == preference(found[0])]


@lru_cache(maxsize=1024)
def lay_out(header: Header, table: Table, stated: frozenset[str] = frozenset()) -> Layout:
    """`stated` names the columns whose value is known without them."""
    assigned = assign(header, table)
    layout = Layout(table, header, texts=[text for text, _ in assigned])
    claims: dict[Column, list[tuple[int, Meaning]]] = {}
    certain = {found[0].column for _, found in assigned if len(_rivals(found)) == 1}
    unknown = []
    for position, (text, found) in enumerate(assigned):
        if text:
            layout.named.add(position)
        rivals = _rivals(found)
        rivals = [meaning for meaning in rivals if meaning.column not in certain] or rivals[:1]
        if len(rivals) > 1 and rivals[0].conversion:
            columns = [meaning.column for meaning in rivals]
            names = Text(
                " or ".join(shown(columns, russian=False)), " или ".join(shown(columns, russian=True))
            )
            layout.problems.append(HeaderProblem(_AMBIGUOUS.fill(columns=names), text, text))
        elif rivals:
            claims.setdefault(rivals[0].column, []).append((position, rivals[0]))
        elif text:
            unknown.append((position, text))
    for column, claimants in claims.items():
        _place(layout, column, claimants, [text for text, _ in assigned])
    for position, text in unknown:
        if is_unit_column(text):
            layout.units.append(position)
            continue
        (layout.row_numbers if is_row_number(text) else layout.remarks).append(position)
        layout.problems.append(HeaderProblem(judge_unknown(text, table, set(claims)), text, text))
    for column in table.columns:
        if column.required and column not in claims and column.name not in stated:
            problem = _MISSING.fill(column=_column_name(column))
            layout.problems.append(HeaderProblem(problem, column.name, None))
    return layout


def _place(layout: Layout, column: Column, claimants: list[tuple[int, Meaning]], texts: list[str]) -> None:
    def strength(claim: tuple[int, Meaning]) -> tuple[bool, int]:
        """Forms give a code beside a name, as «Код вещества» and «Вещество»: the code is read."""
        position, meaning = claim
        if column.kind not in ("text", "source", "pollutant", "region", "period"):
            return False, 0
        return not _CODE_WORD.search(texts[position]), max(meaning.rank, TITLE)

    (position, meaning), *others = sorted(claimants, key=strength)
    text, name = texts[position], _column_name(column)
    layout.claimed[column.name] = position
    if others and strength(others[0]) == strength((position, meaning)):
        both = "; ".join(texts[place] for place, _ in claimants)
        layout.problems.append(HeaderProblem(_DUPLICATE.fill(column=name), column.name, both))
        if column.name == "facility_id":  # so that the facilities of the rejected rows are known
            layout.sources[column.name] = Source(position, Conversion())
        return
    for place, _ in others:
        layout.remarks.append(place)
        if column.kind in ("pollutant", "region") and column.name not in layout.seconds:
            layout.seconds[column.name] = Source(place, Conversion())
            continue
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
