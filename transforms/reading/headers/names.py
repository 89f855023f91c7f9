"""What one header cell means: a column of a table, and the unit that it states."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from data_contracts.columns import Column, Table
from data_contracts.matching import fold_look_alikes
from data_contracts.units import Conversion, conversion, header_of, is_unit
from transforms.reading.formats.grid import MARKS, SPACES
from transforms.reading.headers.sense import senses

NAME, TITLE, ALIAS, STEM, SENSE = range(5)
"""How a header names its column, the surest first."""

_LONGEST_HEADER = 200
_FOR_THE_PERIOD = re.compile(r"\s+за\s+(?:(?:отч[её]тный\s+)?период|\d{4}\s*(?:год|г\b\.?)?)", re.IGNORECASE)
_FOR_THE_YEAR = re.compile(r"(.+?)\s+(?:за|в)\s+год\s*([,(].*?)\)?", re.IGNORECASE)
_WORD_OR_AXIS = re.compile(r"[^\W\d_]{3}|^[XYХУ]1?\b", re.IGNORECASE)
_NUMBER_SIGN = re.compile(r"№|\bN(?=\s+[а-яё])", re.IGNORECASE)
_MARKS_IN_A_NAME = re.compile(r"[.*()\[\]]")
_UNIT_IN_NAME = re.compile(r"_(pct|[a-z]{1,2}[23]?|min|days|years|1000m3|kwh|mmhg)$")


class Meaning(NamedTuple):
    column: Column
    rank: int
    unit: str = ""
    """What follows the name, as typed."""
    conversion: Conversion | None = Conversion()
    """None where the unit is not one that the column can take."""

    @property
    def states_unit(self) -> bool:
        return bool(self.unit) or (self.rank == NAME and _stem(self.column) is not None)


def clean(cell: str) -> str:
    """A header without line breaks and the star or colon after it."""
    return " ".join(cell.strip(SPACES + MARKS).split()).strip("*:# ") or cell.strip(SPACES + MARKS)


def squeeze(name: str) -> str:
    """A name without all that people vary in it."""
    return _MARKS_IN_A_NAME.sub("", fold_look_alikes(_NUMBER_SIGN.sub("номер", name)))


def _stem(column: Column) -> str | None:
    """`material_kg` without its unit."""
    stem = column.name
    for _ in re.findall("[A-Za-z%]+", column.unit):
        stem = _UNIT_IN_NAME.sub("", stem)
    return stem if stem != column.name else None


def spellings(column: Column) -> Iterator[tuple[str, int]]:
    yield column.name, NAME
    yield from ((title, TITLE) for title in column.title)
    yield from ((alias, ALIAS) for alias in column.aliases)
    if stem := _stem(column):
        yield stem, STEM


@cache
def _squeezed(spelling: str) -> str:
    return squeeze(spelling)


@lru_cache(maxsize=256)
def _index(table: Table) -> dict[str, dict[Column, int]]:
    index: dict[str, dict[Column, int]] = {}
    for column in table.columns:
        for spelling, rank in spellings(column):
            index.setdefault(_squeezed(spelling), {}).setdefault(column, rank)
    return index


@lru_cache(maxsize=8192)
def splits(cell: str) -> tuple[tuple[str, str, bool], ...]:
    """Each way to cut a header into a squeezed name and what follows, the longest name first.

    The flag tells whether a comma or a bracket sets the two apart.
    """
    text = clean(cell)
    if not text or len(text) > _LONGEST_HEADER:
        return ()
    found = [(squeeze(text), "", False)]
    if (shorter := _FOR_THE_PERIOD.sub("", text)) != text:
        text = shorter
        found.append((squeeze(text), "", False))
    for cut in reversed(list(re.finditer(r"\s*[,(\[]\s*|[\s_]+|(?=%)", text))):
        rest, set_apart = text[cut.end() :], bool(cut[0].strip(" _"))
        if "(" in cut[0] or "[" in cut[0]:
            rest = re.sub(r"[)\]]$", "", rest)
        if not set_apart and not is_unit(rest):
            rest = re.sub("[_ ]", "/", rest.replace("per_", "", 1), count=1).replace("_", "*")
        elif not set_apart and re.fullmatch(r"\w+ [sh]", rest, re.IGNORECASE | re.ASCII):
            rest = rest.replace(" ", "/")  # `flow m3 h`, from `flow_m3_h`
        if cut.start() and rest and (set_apart or is_unit(rest)):
            found.append((squeeze(text[: cut.start()]), rest, set_apart))
    if yearly := _FOR_THE_YEAR.fullmatch(text):
        found.append((squeeze(yearly[1]), f"{yearly[2].lstrip(',( ')}/год", True))
    return tuple(found)


@lru_cache(maxsize=16_384)
def meanings(cell: str, table: Table) -> tuple[Meaning, ...]:
    """The columns that a header may name, the likeliest first."""
    spelled = by_spelling(cell, table)
    if spelled and spelled[0].conversion:
        return spelled
    return by_sense((clean(cell),), table) or spelled


def by_sense(levels: tuple[str, ...], table: Table) -> tuple[Meaning, ...]:
    if max(map(len, levels)) > _LONGEST_HEADER:
        return ()
    return tuple(
        sorted((Meaning(c, SENSE, unit, stated) for c, unit, stated in senses(levels, table)), key=preference)
    )


@lru_cache(maxsize=16_384)
def by_spelling(cell: str, table: Table) -> tuple[Meaning, ...]:
    """Where a title repeats, the unit chooses."""
    index = _index(table)
    unusable: list[Meaning] = []
    for name, rest, set_apart in splits(cell):
        found = [
            meaning
            for column, rank in index.get(name, {}).items()
            if (meaning := _meaning(column, rank, rest, set_apart))
        ]
        if usable := [meaning for meaning in found if meaning.conversion]:
            return tuple(sorted(usable, key=preference))
        unusable = unusable or found
    return tuple(sorted(unusable, key=preference))


def preference(meaning: Meaning) -> tuple[int, ...]:
    """Lower is better. Two meanings that are equal in this make the header ambiguous."""
    column = meaning.column
    return (
        bool(meaning.unit) and not column.numeric,
        column.override and meaning.rank != NAME,
        meaning.conversion is None or meaning.conversion.factor != 1,
        max(meaning.rank, TITLE),
        # An `_amount` is in whatever unit suits the row, so a title with no unit means it.
        not column.name.endswith("_amount"),
    )


def _meaning(column: Column, rank: int, rest: str, set_apart: bool) -> Meaning | None:
    if not rest:
        return Meaning(column, rank)
    if column.numeric:
        return Meaning(column, rank, rest, conversion(rest, column))
    # «Период (год)» is a remark, while «Материал, кг» is an amount under a name that is not its own.
    measures = is_unit(rest) and column.kind != "period"
    return Meaning(column, rank, rest) if set_apart and not measures else None


@lru_cache(maxsize=16)
def _all_names(tables: tuple[Table, ...]) -> dict[str, bool]:
    """Every name of a column, and whether it is only ever that of an amount."""
    names: dict[str, bool] = {}
    for column in (column for table in tables for column in table.columns):
        for spelling, _ in spellings(column):
            name = _squeezed(spelling)
            names[name] = names.get(name, True) and column.numeric
    return names


def is_spelling(cell: str, tables: tuple[Table, ...]) -> bool:
    names = _all_names(tables)
    return any(name in names for name, _, _ in splits(cell))


@lru_cache(maxsize=16_384)
def is_header(cell: str, tables: tuple[Table, ...]) -> bool:
    """Whether a cell names a column of any of the tables."""
    if is_spelling(cell, tables):
        return True
    text = clean(cell)
    return bool(_WORD_OR_AXIS.search(text)) and any(by_sense((text,), table) for table in tables)


@lru_cache(maxsize=16_384)
def is_amount(cell: str, tables: tuple[Table, ...]) -> bool:
    names = _all_names(tables)
    if spelled := [names[name] for name, _, _ in splits(cell) if name in names]:
        return any(spelled)
    found = [meaning for table in tables for meaning in by_sense((clean(cell),), table)] if cell else []
    return bool(found) and all(meaning.column.numeric for meaning in found)


def shown(columns: Sequence[Column], russian: bool) -> list[str]:
    return [f"«{header_of(column, 'ru')}»" if russian else column.name for column in columns]
