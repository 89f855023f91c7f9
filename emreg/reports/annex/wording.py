"""The words of the annex: letters for quantities, names for choices, and numbered citations."""

import re
from collections.abc import Mapping

from data_contracts.columns import Table
from data_contracts.text import Language, Text
from emreg.reports.output.notation import with_comma
from reference.editions import EDITIONS
from reference.spellings import spellings

# A quantity's letter follows from its unit. The first pattern that fits decides.
_LETTERS = {
    r"": "k",
    r"%": "p",
    r"h|min|s|d|days?|years": "T",
    r"°C|K": "θ",
    r"t|kg|g|mg": "m",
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
FIXED_SYMBOLS = {
    "generated_t": ("M", Text("", "")),
    "peak_g_s": ("G", Text("", "")),
    "burst_g_s": ("G", Text("burst", "залп")),
    "captured_t": ("M", Text("cap", "ул")),
    "utilised_t": ("M", Text("use", "ут")),
    "emitted_t": ("M", Text("out", "выб")),
    "caught": ("η", Text("", "")),
    "cells": ("N", Text("", "")),
    "cells_s": ("N", Text("max", "макс")),
}
TITLES = {
    "generated_t": Text("Mass in the period", "Валовый выброс"),
    "peak_g_s": Text("Peak", "Максимальный разовый выброс"),
    "burst_g_s": Text("Burst", "Залповый выброс"),
    "period_days": Text("Days in the period", "Дней в периоде"),
    "period_hours": Text("Hours in the period", "Часов в периоде"),
    "period_months": Text("Months in the period", "Месяцев в периоде"),
    "period_first_month": Text("First month of the period", "Первый месяц периода"),
    "year_share": Text("The period's share of the year", "Доля периода в году"),
    "latitude": Text("Latitude", "Широта"),
    "climate_zone": Text("Climate zone", "Климатическая зона"),
    "source_flow_m3_s": Text("Gas flow of the source", "Объёмный расход источника"),
    "source_diameter_m": Text("Diameter of the source", "Диаметр источника"),
    "source_velocity_m_s": Text("Exit velocity", "Скорость на выходе источника"),
    "source_temperature_c": Text("Gas temperature", "Температура газов"),
}
"""For what a method leaves untitled, and for the context."""
CONTEXT_UNITS = {
    "period_days": "days",
    "period_hours": "h",
    "latitude": "°",
    "source_flow_m3_s": "m3/s",
    "source_diameter_m": "m",
    "source_velocity_m_s": "m/s",
    "source_temperature_c": "°C",
}
_DERIVED_CHOICES = {
    "solid": "твёрдое",
    "liquid": "жидкое",
    "gas": "газообразное",
    "aerated": "есть",
    "unaerated": "нет",
    "small": "малый",
    "large": "крупный",
    "spark": "искровое",
}
_EDITION = re.compile(rf"\b({'|'.join(EDITIONS)})\b,? ?")
_RUSSIAN_PLACES = {r"\btables\b": "таблицы", r"\btable\b": "таблица", r"\bclause\b": "пункт"}
_LABORATORY_WORK = Text("laboratory work {number},", "лаб. работа {number},")
_PRINTED_SYMBOL = re.compile(r" ([A-ZА-Яα-ω]'?|[kq](?=\d))([a-zа-я]{0,2}\d?)$")
_FORMULA_NAME = re.compile(r"\b[a-z][a-z0-9]*(?:_[a-z0-9]+)+\b")


def printed_symbol(title: str) -> tuple[str, str] | None:
    """The document's own letter and index, where a title ends in them."""
    found = _PRINTED_SYMBOL.search(title)
    return (found[1], found[2]) if found else None


def letter(unit: str) -> str:
    return next((letter for units, letter in _LETTERS.items() if re.fullmatch(units, unit)), "a")


def choice_name(contract: Table, name: str, key: str, language: Language) -> str | None:
    """None for a key that only steers a lookup, and so has no name."""
    own = contract.by_name.get(name)
    if not own and key in _DERIVED_CHOICES:
        return _DERIVED_CHOICES[key] if language == "ru" else key
    for column in [own] if own else contract.columns:
        names = column.choices.get(key) or spellings(column.vocabulary).get(key)
        if names:
            in_english = language == "en" and re.fullmatch(r"[a-z0-9_]+", key)
            return key.replace("_", " ") if in_english else names[0]
    return None


class Citations:
    """Numbers the documents in the order in which they are first cited."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.editions: list[str] = []

    def number(self, edition: str) -> str:
        if edition not in self.editions:
            self.editions.append(edition)
        return f"[{self.editions.index(edition) + 1}]"

    def cited(self, text: Text) -> str:
        words = text.say(self.language)
        if not _EDITION.search(words):
            return words
        words = _EDITION.sub(lambda found: f"{self.number(found[1])}, ", words).replace(", :", ":")
        words = re.sub(
            r"(?<=\], )((?:таблица|table|пункт|clause|раздел|section) )?L(\d+(?:\.\d+)?)", self._work, words
        )
        if self.language == "ru":
            for english, russian in _RUSSIAN_PLACES.items():
                words = re.sub(english, russian, words)
        return words.replace(",,", ",").replace(", ,", ",").replace(",:", ":").rstrip(", ")

    def _work(self, found: re.Match[str]) -> str:
        return _LABORATORY_WORK.fill(number=found[2]).say(self.language)

    def note(self, text: Text, titles: Mapping[str, str]) -> str:
        """A remark on a value, with titles for column names and decimal commas outside citations."""
        remark, bracket, citation = re.split(r"( \((?=[^\W\d])|$)", text.say(self.language), maxsplit=1)
        remark = re.sub(r"\b[a-z]\w* = (?=[\d-])", "", remark)
        remark = re.sub(
            r"(?<![\w.])\d+\.\d+(?![\w.]*\d\.\d)", lambda n: with_comma(n[0], self.language), remark
        )
        words = self.titled(remark, titles) + bracket + citation
        return self.cited(Text(words, words))

    def titled(self, words: str, titles: Mapping[str, str]) -> str:
        return _FORMULA_NAME.sub(lambda name: f"«{titles[name[0]]}»" if name[0] in titles else name[0], words)
