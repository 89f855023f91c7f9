"""What each name of a method is called in print: its title, its unit and its symbol."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from itertools import count
from typing import NamedTuple

from data_contracts.matching import fold_look_alikes
from data_contracts.text import NO_TEXT, Language, Text
from methods.declaration import MASS, PEAK, Lookup, Method, Ranged, Term
from reference.tables import ReferenceTable
from transforms.common.sql import identifiers


class Meaning(NamedTuple):
    title: Text = NO_TEXT
    unit: str = ""
    symbol: str = ""
    """The usual one, for where the document has none."""


_COMMON = {
    **{each.name: Meaning(each.title, each.unit, each.symbol) for each in (MASS, PEAK)},
    "burst_g_s": Meaning(Text("Burst", "Залповый выброс"), "g/s"),
    "cells": Meaning(Text("Cells in the period", "Клеток за период"), "cells", "N"),
    "cells_s": Meaning(Text("Cells a second", "Клеток в секунду"), "cells/s"),
    "pollutant_code": Meaning(Text("Substance", "Вещество")),
    "year": Meaning(Text("Year", "Год")),
    "period_days": Meaning(Text("Days in the period", "Дней в периоде"), "days"),
    "period_hours": Meaning(Text("Hours in the period", "Часов в периоде"), "h"),
    "period_months": Meaning(Text("Months in the period", "Месяцев в периоде")),
    "period_first_month": Meaning(Text("First month of the period", "Первый месяц периода")),
    "year_share": Meaning(Text("The period's share of the year", "Доля периода в году")),
    "latitude": Meaning(Text("Latitude", "Широта"), "°", "φ"),
    "climate_zone": Meaning(Text("Climate zone", "Климатическая зона")),
    "source_flow_m3_s": Meaning(Text("Gas flow of the source", "Объёмный расход источника"), "m3/s"),
    "source_diameter_m": Meaning(Text("Diameter of the source", "Диаметр источника"), "m", "D"),
    "source_velocity_m_s": Meaning(Text("Exit velocity", "Скорость на выходе источника"), "m/s"),
    "source_temperature_c": Meaning(Text("Gas temperature", "Температура газов"), "°C"),
}
# With no symbol, a quantity's letter follows from its unit. The first pattern that fits decides.
_LETTERS = {
    r"": "k",
    r"%": "p",
    r"h|min|s|d|days?|years": "T",
    r"°C|K": "t",
    r"t|kg|g|mg": "m",
    r"g/s": "G",
    r"cells/s": "N",
    r"(t|kg|l|m3|m2)/(h|min|s|day)": "B",
    r"(1000 )?m3|l": "V",
    r"c?m2": "S",
    r"k?m|mm": "L",
    r"k?m/(s|h)": "v",
    r"m?g/(m3|l)": "C",
    r"MJ/.*": "Q",
    r"kW": "W",
    r"mmHg": "P",
    r"g/mol": "μ",
    r"t/m3": "ρ",
    r"head|1/h": "n",
    r"(t|kg|g|mg|ug|cells)/.*": "q",
}
_MEANINGLESS_LETTERS = "kpa"
_ENDS_IN_SYMBOL = re.compile(r" ([A-ZА-Яα-ω]'?|[kq](?=\d))([a-zа-я]{0,2}\d?)$")
_VAGUE_WORDS = re.compile(
    r"коэфф|доля|число|колич|время|удельн|содерж|поправ|factor|coeff|share|number|time|correct|the$|for$|per$|для$"
)
_ABBREVIATION = re.compile(r".{2,}?[^aeiouyаеёиоуыэюяьй]|.+")
_ONLY_RENAMES = re.compile(r"(coalesce\()?[\w\", ]+\)?")


class Legend:
    def __init__(self, method: Method, tables: Mapping[str, ReferenceTable]) -> None:
        self.method, self.tables = method, tables

    @cached_property
    def meanings(self) -> dict[str, Meaning]:
        found = {
            column.name: Meaning(
                column.title, column.unit, "n" * (column.kind == "integer" and not column.unit)
            )
            for column in self.method.activity.columns
            if not column.override
        }
        for step in self.method.all_steps:
            if isinstance(step, Term) and step.title != NO_TEXT and step.name not in _COMMON:
                found.setdefault(step.name, Meaning(step.title, step.unit))
            elif isinstance(step, Lookup):
                values = self.tables[self.method.table_id(step)].values
                for name, column in step.given.items():
                    if column in values:
                        found.setdefault(name, Meaning(values[column].title, values[column].unit))
        return {c.name: Meaning(c.title, c.unit) for c in self.method.activity.columns} | _COMMON | found

    def meaning(self, name: str) -> Meaning:
        return self.meanings.get(name, Meaning())

    def symbol(self, name: str, term: Term | None = None) -> Text:
        """`term` is the step that gives the name here, which may have a symbol of its own."""
        if term and term.symbol and name not in self.method.symbols:
            return Text(term.symbol, term.symbol)
        return self._symbols.get(name, NO_TEXT)

    @cached_property
    def _symbols(self) -> dict[str, Text]:
        english, russian = self._lettered("en"), self._lettered("ru")
        return {name: Text(english[name], russian[name]) for name in english}

    @cached_property
    def _declared(self) -> dict[str, str]:
        """A declaration that was stored without symbols borrows those of the installed release."""
        method = self.method
        if not method.symbols and not any(
            isinstance(step, Term) and step.symbol for step in method.all_steps
        ):
            from methods.catalogue import all_methods

            method = all_methods().get(method.activity.name, {}).get(method.edition, method)
        return {name: symbol for name in self._quantities if (symbol := method.symbol(name))}

    @cached_property
    def _quantities(self) -> list[str]:
        """Every numeric name: what the steps give, then what their formulas read, then the rest."""
        steps, columns = self.method.all_steps, self.method.activity.columns
        terms = [step for step in steps if isinstance(step, Term)]
        words = {c.name for c in columns if not c.numeric} | {t.name for t in terms if t.kind != "number"}
        given = [name for s in steps if isinstance(s, Lookup) for name in s.given if name in self.meanings]
        read = identifiers(*(t.expression for t in terms), *(s.at for s in steps if isinstance(s, Ranged)))
        known = sorted(self.meanings, key=lambda name: name not in read)
        return [
            name for name in dict.fromkeys([*(t.name for t in terms), *given, *known]) if name not in words
        ]

    def _lettered(self, language: Language) -> dict[str, str]:
        symbols = dict(self._declared)
        taken = {_looks(symbol) for symbol in symbols.values()}
        renamed = {
            name: step.name
            for step in self.method.steps
            if isinstance(step, Term) and not step.when and _ONLY_RENAMES.fullmatch(step.expression)
            for name in identifiers(step.expression) - {step.name}
        }
        for name in self._quantities:
            if name not in symbols:
                inherited = symbols.get(renamed.get(name, ""))
                options = _stand_ins(self.meaning(name), language)
                symbols[name] = inherited or next(each for each in options if _looks(each) not in taken)
                taken.add(_looks(symbols[name]))
        return symbols


def legend_of(method: Method, tables: Mapping[str, ReferenceTable]) -> Legend:
    return _legend(method, tuple(tables[table_id] for table_id in method.table_ids))


@lru_cache(maxsize=512)
def _legend(method: Method, tables: tuple[ReferenceTable, ...]) -> Legend:
    return Legend(method, dict(zip(method.table_ids, tables, strict=True)))


def _looks(symbol: str) -> str:
    letters = symbol.replace("_", "")
    return fold_look_alikes(letters) if letters[0] in "kKКСCРp" else letters


def _stand_ins(meaning: Meaning, language: Language) -> Iterator[str]:
    """Symbols for a quantity that has none, the best first: a letter by its unit, and a word of its title."""
    title = meaning.title.say(language)
    if meaning.symbol:
        yield meaning.symbol
    if printed := _ENDS_IN_SYMBOL.search(title):
        yield "_".join(filter(None, printed.groups()))
    by_unit = (letter for units, letter in _LETTERS.items() if re.fullmatch(units, meaning.unit))
    letter = meaning.symbol or next(by_unit, "a")
    if letter not in _MEANINGLESS_LETTERS:
        yield letter
    words = [word for word in re.findall(r"[^\W\d_]{3,}", title.lower()) if not _VAGUE_WORDS.match(word)]
    indices = [_ABBREVIATION.findall(word)[0] for word in words]
    yield from (f"{letter}_{index}" for index in indices)
    yield from (f"{letter}_{''.join(indices[:1])}{number}" for number in count(1))
