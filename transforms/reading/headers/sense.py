"""The columns that a header means, where it is none of their spellings.

It must have every word of some spelling, and no word that the lexicon does not allow that column.
"""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple, TypeVar

from data_contracts.columns import Column, Table
from data_contracts.units import Conversion, conversion
from transforms.reading.headers import lexicon
from transforms.reading.headers.wording import Wording, is_unit_cell, stem, wording, words

T = TypeVar("T")

_YEARLY = frozenset(["год", "годовой"])
_UNITS_OF_AMOUNTS = ("t", "kg", "h", "m3", "1000 m3", "km")


class Sense(NamedTuple):
    column: Column
    unit: str
    conversion: Conversion


class _Vocabulary(NamedTuple):
    """Of one column."""

    spellings: tuple[Wording, ...]
    allowed: frozenset[str]
    allowed_with_unit: frozenset[str]


def _entries(entries: Mapping[tuple[str, ...], T], column: Column, table: Table) -> Iterator[T]:
    qualified = f"{table.name}.{column.name}"
    return (entry for names, entry in entries.items() if column.name in names or qualified in names)


@lru_cache(maxsize=256)
def _vocabularies(table: Table) -> dict[Column, _Vocabulary]:
    found = {}
    for column in table.columns:
        others = (text for texts in _entries(lexicon.OTHER_SPELLINGS, column, table) for text in texts)
        spelled = [_spelling(text) for text in (*column.title, *column.aliases, *others) if "_" not in text]
        extra = [
            *_entries(lexicon.EXTRA_WORDS, column, table),
            lexicon.EXTRA_WORDS_OF_KIND.get(column.kind, ""),
        ]
        allowed = frozenset().union(*(s.words for s in spelled if not s.units), *map(words, extra))
        with_unit = map(words, _entries(lexicon.EXTRA_WORDS_WITH_UNIT, column, table))
        found[column] = _Vocabulary(
            tuple(s for s in spelled if s.words),
            allowed,
            allowed.union(*(s.words for s in spelled), *with_unit),
        )
    return found


def _spelling(text: str) -> Wording:
    return wording(text) if "," in text else Wording(words(text), ())


@lru_cache(maxsize=256)
def _known_words(table: Table) -> frozenset[str]:
    return frozenset().union(*(known.allowed_with_unit for known in _vocabularies(table).values()))


def allowed_words(column: Column, table: Table) -> frozenset[str]:
    return _vocabularies(table)[column].allowed_with_unit


def _spelled_out(word: str, known: frozenset[str]) -> str:
    """«Диам.» is the one word of the table that starts so. The dot may also end a sentence."""
    if not word.endswith(".") or word in known:
        return word
    if (whole := stem(word[:-1])) in known:
        return whole
    longer = [other for other in known if other.startswith(word[:-1])]
    return longer[0] if len(longer) == 1 and len(word) > 3 else word


@lru_cache(maxsize=32_768)
def senses(levels: tuple[str, ...], table: Table) -> tuple[Sense, ...]:
    """`levels` are the texts of one column in the rows of a header. More than one sense is a doubt."""
    read = [
        Wording(frozenset(), (t.strip("()[]"),)) if i and is_unit_cell(t) else wording(t)
        for i, t in enumerate(levels)
    ]
    known = _known_words(table)
    units = [unit for level in read for unit in level.units]
    typed = frozenset(_spelled_out(word, known) for level in read for word in level.words)
    if units:  # the quantity's symbol, as in «Высота H, м»
        typed = frozenset(word for word in typed if len(word) > 1 or word in known or not word.isalpha())
    if not typed <= known:
        return ()
    fitting: dict[Sense, int] = {}
    wider: list[Sense] = []
    for column, vocabulary in _vocabularies(table).items():
        spellings = [s.words for s in vocabulary.spellings if units or not s.units]
        allowed = vocabulary.allowed_with_unit if units else vocabulary.allowed
        if typed <= allowed and (stated := _conversion(units, typed, column)):
            sense = Sense(column, units[-1] if units else "", stated)
            if shared := max((len(spelling) for spelling in spellings if spelling <= typed), default=0):
                fitting[sense] = shared
            elif stated.factor == 1 and not column.override and any(typed < s for s in spellings):
                wider.append(sense)
    best = [sense for sense, shared in fitting.items() if shared == max(fitting.values())]
    if best and units and all(sense.conversion.factor != 1 for sense in best):
        # «Масса животных, т» has the words of one animal's mass and the unit of the herd's.
        return (
            tuple(sense._replace(conversion=Conversion()) for sense in best + wider) if wider else tuple(best)
        )
    return tuple(best)


def _conversion(units: list[str], typed: frozenset[str], column: Column) -> Conversion | None:
    if not column.numeric:
        return None if units else Conversion()
    per_hour = "/ч" if "час" in typed and column.unit.endswith("/h") else ""  # «Расход в час, кг»
    stated = {conversion(unit, column) or conversion(unit + per_hour, column) for unit in units} or {
        Conversion()
    }
    if None in stated or len({found.factor for found in stated if found}) > 1:
        return None
    found = max(filter(None, stated), key=lambda found: found.months or 0)
    if typed & _YEARLY and column.unit in _UNITS_OF_AMOUNTS:
        return found._replace(months=12) if found.months in (None, 12) else None
    return found
