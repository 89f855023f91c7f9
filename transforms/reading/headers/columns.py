"""What each column of a header means, from its texts in all the header's rows."""

from functools import lru_cache
from typing import NamedTuple

from data_contracts.columns import Table
from data_contracts.units import conversion, is_unit
from transforms.reading.headers import lexicon
from transforms.reading.headers.locating import Header, title_unit, unit_of
from transforms.reading.headers.names import SENSE, Meaning, by_sense, by_spelling, meanings, preference
from transforms.reading.headers.sense import allowed_words
from transforms.reading.headers.wording import is_unit_cell, wording, words


class Level(NamedTuple):
    text: str
    row: int
    """0 for the row of names, negative above it."""
    own: bool
    """False where the text is that of a cell to the left, which is taken to be merged over this column."""


class Assigned(NamedTuple):
    text: str
    found: tuple[Meaning, ...]
    leaf: str = ""
    """The lowest text that is not a unit. Empty where its group shows it to be no column of the table."""


@lru_cache(maxsize=1024)
def paths(header: Header) -> tuple[tuple[Level, ...], ...]:
    """Each column's texts, from the top down. A merged cell keeps its text in its first column."""
    rows = [*header.above, header.names, *header.below]
    found: list[tuple[Level, ...]] = []
    for position in range(len(header.names)):
        own = [
            Level(row[position], i - len(header.above), True) for i, row in enumerate(rows) if row[position]
        ]
        own = [level for i, level in enumerate(own) if not i or level.text != own[i - 1].text]
        groups = found[-1][:-1] if own and found and position != header.inner_start else ()
        found.append((*(group._replace(own=False) for group in groups if group.row < own[0].row), *own))
    return tuple(found)


@lru_cache(maxsize=8192)
def assign(header: Header, table: Table) -> tuple[Assigned, ...]:
    assigned = [_of_path(path, table) if path else Assigned("", ()) for path in paths(header)]
    if "pollutant" in table.by_name and table.by_name["pollutant"].required:
        _find_bare_pollutant(assigned, paths(header), table)
    return tuple(assigned)


def _with_unit(found: tuple[Meaning, ...], unit: str) -> tuple[Meaning, ...]:
    """Apply a unit from another row. It must agree with any that the name states."""
    restated = []
    for meaning in found:
        if meaning.column.numeric:
            stated = conversion(unit, meaning.column)
            own = meaning.conversion
            if meaning.states_unit and stated and (own is None or own.factor != stated.factor):
                stated = None
            elif stated and own:
                stated = stated._replace(months=stated.months or own.months)
            meaning = meaning._replace(unit=unit, conversion=stated)
        restated.append(meaning)
    return tuple(sorted([m for m in restated if m.conversion] or restated, key=preference))


def _without_unit(texts: tuple[str, ...]) -> tuple[tuple[str, ...], str]:
    unit = unit_of(texts[-1])
    return (texts[:-1], unit) if len(texts) > 1 and is_unit_cell(unit) else (texts, "")


def _as_one(texts: tuple[str, ...]) -> str:
    names, unit = _without_unit(texts)
    return " / ".join(names) + (f", {unit}" if unit else "")


def _together(texts: tuple[str, ...], table: Table) -> tuple[Meaning, ...]:
    if len(texts) == 1:
        return meanings(texts[0], table)
    names, unit = _without_unit(texts)
    spelled: tuple[Meaning, ...] = ()
    for name in dict.fromkeys((" ".join(names), " ".join(reversed(names)))):
        found = by_spelling(f"{name}, {unit}", table) if unit else ()
        if found and found[0].column.numeric and not found[0].unit:
            return found  # an alias with its unit, as «Выброс, г/с»
        found = by_spelling(name, table)
        if len(names) > 1:  # what follows a name is another row's text, and no remark
            found = tuple(m for m in found if not m.unit or (m.column.numeric and is_unit(m.unit)))
        found = _with_unit(found, unit) if unit else found
        if found and found[0].conversion and (found[0].column.numeric or not unit):
            return found
        spelled = spelled or found
    if len(names) == 2:
        upper, lower = (by_spelling(name, table) for name in names)
        if upper and lower and upper[0].column is lower[0].column and upper[0].conversion:  # two languages
            upper = _with_unit(upper, lower[0].unit) if lower[0].unit else upper
            return _with_unit(upper, unit) if unit else upper
    return by_sense(texts, table) or spelled


def _of_path(path: tuple[Level, ...], table: Table) -> Assigned:
    """The whole path if it means something, else the most of it from below that does."""
    texts = tuple(level.text for level in path)
    names, unit = _without_unit(texts)
    first, last = 0, len(names) - 1
    if unit and path[-1].row == 0 and meanings(texts[-1], table):  # «Период» and «Часы» are also units
        first = last = len(path) - 1
    unusable = None
    for start in range(first, last + 1):
        found = _together(texts[start:], table)
        if found and _is_changed_by(texts[:start], found[0], table):
            return Assigned(_as_one(texts), ())
        if found and found[0].conversion:
            return _under_groups(Assigned(_as_one(texts[start:]), found), path[:start])
        unusable = unusable or (Assigned(_as_one(texts[start:]), found) if found else None)
    if unusable:
        return unusable
    text = _as_one(tuple(level.text for level in path if level.own or level.row >= 0 or unit))
    if len(names) > 1 and path[last].row > 0 and path[last - 1].own and (upper := meanings(names[-2], table)):
        upper = tuple(meaning._replace(rank=SENSE) for meaning in upper)
        if upper[0].column.numeric:  # so what stands under it is meant as its unit
            return Assigned(text, _with_unit(upper, names[-1]))
        if not unit:
            return Assigned(text, upper)
    return Assigned(text, (), _as_one(texts[last:]))


def _is_changed_by(groups: tuple[str, ...], meaning: Meaning, table: Table) -> bool:
    """«Выброс» under «До очистки» is not the emission, nor «Наименование» under «Цех» the source's name."""
    column = meaning.column
    if not groups or not (column.numeric or column.name in ("name", "kind")):
        return False
    said = frozenset().union(*map(words, groups))
    if column.numeric:
        return bool(said & words(lexicon.QUALIFIERS) - allowed_words(column, table))
    return meaning.rank != SENSE and bool(said & words(lexicon.OTHER_SUBJECTS))


def _under_groups(assigned: Assigned, groups: tuple[Level, ...]) -> Assigned:
    """A group's unit holds for its columns. How far a group above the names reaches is not known."""
    for group in groups:
        unit = title_unit(group.text) if group.own or group.row >= 0 else None
        if unit and any(m.column.numeric and conversion(unit, m.column) for m in assigned.found):
            return Assigned(f"{assigned.text}, {unit}", _with_unit(assigned.found, unit))
    return assigned


def _find_bare_pollutant(
    assigned: list[Assigned], levels: tuple[tuple[Level, ...], ...], table: Table
) -> None:
    """«Код» and «Наименование» side by side, or beside a pollutant's column, are the pollutant's."""
    pollutant = table.by_name["pollutant"]

    def part(position: int) -> str:
        path, found = levels[position], assigned[position].found
        said = wording(path[-1].text).words if path else frozenset()
        if found:
            return "" if found[0].column is not pollutant else "code" if "код" in said else "name"
        subjects = frozenset().union(*(words(group.text) for group in path[:-1]))
        if "вещество" not in subjects and subjects & words(f"{lexicon.OTHER_SUBJECTS} источник объект"):
            return ""
        return "code" if said == {"код"} else "name" if said == {"наименование"} else ""

    parts = [part(position) for position in range(len(assigned))]
    named = {i for i, one in enumerate(assigned) if one.found and one.found[0].column is pollutant}
    for position in range(len(parts) - 1):
        pair = {position, position + 1}
        side_by_side = parts[position : position + 2]
        if named <= pair and (
            side_by_side == ["code", "name"] or (side_by_side == ["name", "code"] and position in named)
        ):
            for place in pair - named:
                assigned[place] = Assigned(assigned[place].text, (Meaning(pollutant, SENSE),))
            return
