"""Units as contracts state them (`g/(kW*h)`), as people type them («г/кВт·ч») and as they are shown."""

import re
import unicodedata
from collections import Counter
from fractions import Fraction
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from data_contracts.columns import Column
from data_contracts.matching import fold_look_alikes
from data_contracts.text import Language

# Symbol: how Russian shows it, its size, its dimension, other spellings.
# Days and years are not hours: a working day has as many hours as the shift has.
_UNITS = {
    "mg": ("мг", "1e-6", "mass", ""),
    "ug": ("мкг", "1e-9", "mass", "μg"),
    "g": ("г", "1e-3", "mass", "гр грамм граммы граммов граммах gram grams"),
    "kg": ("кг", "1", "mass", "килограмм килограммы килограммов килограммах kgs kilogram kilograms"),
    "dt": ("ц", "100", "mass", "центнер центнеров центнерах"),
    "t": ("т", "1000", "mass", "тн тонн тонна тонны тонну тоннах tonne tonnes ton tons"),
    "kt": ("кт", "1e6", "mass", ""),
    "um": ("мкм", "1e-6", "length", "μm"),
    "mm": ("мм", "1e-3", "length", ""),
    "cm": ("см", "1e-2", "length", ""),
    "dm": ("дм", "1e-1", "length", ""),
    "m": ("м", "1", "length", "метр метры метров метрах metre metres meter meters"),
    "km": ("км", "1000", "length", ""),
    "ha": ("га", "1e4", "length length", ""),
    "ml": ("мл", "1e-6", "length length length", ""),
    "l": ("л", "1e-3", "length length length", "литр литры литров литрах litre litres liter liters"),
    "s": ("с", "1", "time", "сек секунд секунды секунду секундах sec second seconds"),
    "min": ("мин", "60", "time", "минут минуты минуту минутах minute minutes"),
    "h": ("ч", "3600", "time", "час часа часы часов часах hr hrs hour hours моточас моточасы моточасов"),
    "day": ("сут", "1", "day", "сутки суток сутках день дн дня дни дней днях d days"),
    "month": ("мес", "1", "month", "месяц месяцев months"),
    "quarter": ("квартал", "1", "quarter", "кв"),
    "year": ("год", "1", "year", "г года лет годы yr y years"),
    "period": ("период", "1", "period", ""),
    "W": ("Вт", "1", "energy /time", ""),
    "kW": ("кВт", "1000", "energy /time", ""),
    "MW": ("МВт", "1e6", "energy /time", ""),
    "hp": ("л. с.", "735.49875", "energy /time", ""),
    "J": ("Дж", "1", "energy", ""),
    "kJ": ("кДж", "1e3", "energy", ""),
    "MJ": ("МДж", "1e6", "energy", ""),
    "GJ": ("ГДж", "1e9", "energy", ""),
    "kcal": ("ккал", "4186.8", "energy", ""),
    "Mcal": ("Мкал", "4186.8e3", "energy", ""),
    "Gcal": ("Гкал", "4186.8e6", "energy", ""),
    "Pa": ("Па", "1", "pressure", ""),
    "hPa": ("гПа", "100", "pressure", ""),
    "kPa": ("кПа", "1e3", "pressure", ""),
    "MPa": ("МПа", "1e6", "pressure", ""),
    "atm": ("атм", "101325", "pressure", ""),
    "mmHg": ("мм рт. ст.", "101325/760", "pressure", ""),
    "A": ("А", "1", "current", ""),
    "Ah": ("А·ч", "3600", "current time", "ач"),
    "mol": ("моль", "1", "amount", ""),
    "kmol": ("кмоль", "1000", "amount", ""),
    "tkm": ("ткм", "1e6", "mass length", ""),
    "pkm": ("пасс.-км", "1", "passenger_km", ""),
    "°C": ("°C", "1", "celsius", "c"),
    "K": ("К", "1", "kelvin", ""),
    "°": ("°", "1", "angle", "град градус градусы градусов deg degrees"),
    "%": ("%", "1e-2", "share", "pct percent проц процент проценты процентов процентах"),
    "share": ("доли", "1", "share", "доля долях fraction"),
    "ppm": ("ppm", "1e-6", "share", ""),
    "cells": ("кл.", "1", "cells", "кл клеток cell"),
    "rub": ("руб.", "1", "money", "руб рублей byn"),
    "head": ("гол.", "1", "", "гол голов голову heads"),
    "pcs": ("шт.", "1", "", "шт штук ед единиц раз unit units piece pieces"),
    "thousand": ("тыс.", "1e3", "", "тыс тысяч"),
    "million": ("млн", "1e6", "", ""),
}
_PHRASES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"^(в|in)\s+", ""),
        (r"мм\.?\s*рт\.?\s*ст\.?|mm\s+hg", "mmhg"),
        (r"\bл\.\s*с\b\.?|\bлс\b", "hp"),
        (r"(°|\b[oо0]|\bград\w*\.?|\bгр\.?|\bdeg\w*)\s*([cс]\b|цельсия|celsius)", "°c"),
        (r"\bдол[ия]х?\s+ед\w*\.?", "share"),
        (r"\bкуб\.?\s*(\w+)|\b(?!тыс|млн)(\w+)\.?\s+куб\b", r"\1\g<2>3"),
        (r"\bкв\.?\s*([смкд]?м)\b|\b([смкд]?м)\.?\s+кв\b", r"\1\g<2>2"),
        (r"\bнм3|\bnm3", "m3"),
        (r"\bпасс\w*[.\-·*\s]*км", "pkm"),
        (r"\b(пог\.?\s*|п\.\s*)м\b", "m"),
        (r"\b(маш|мото)[.\-\s]*ч\w*", "h"),
        (r"\bквтч\b|\bkwh\b", "kw*h"),
        (r"%\s*масс?\b\.?|\bмасс?\.?\s*%", "%"),
        (r"\b(бел|рос)\.?\s*руб", "руб"),
        (r"10\^3", "1000"),
        (r"(^|\s)(в|за|на|per)\s+", "/"),
    )
]
_TOKEN = re.compile(r"(°c|[°%]|[^\W\d_]+)\^?([23](?!\d))?|(10*)(?!\d)|(/)|[\s.*·∙⋅×()\-]")
_PERIOD_MONTHS = {"period": None, "year": 12, "quarter": 3, "month": 1}


class _Quantity(NamedTuple):
    size: Fraction
    dimension: frozenset[tuple[str, int]]


class Conversion(NamedTuple):
    factor: Fraction = Fraction(1)
    months: int | None = None
    """An amount «per year» or «per month» holds only for a period of this length."""


def _by_spelling() -> dict[str, list[str]]:
    symbols: dict[str, list[str]] = {}
    for symbol, (russian, _, _, others) in _UNITS.items():
        for spelling in dict.fromkeys([symbol.casefold(), russian.casefold(), *others.split()]):
            symbols.setdefault(spelling, []).append(symbol)
    for seconds_or_celsius in "cс":
        symbols[seconds_or_celsius] = ["s", "°C"]
    return symbols


_SYMBOLS = _by_spelling()
_LOOK_ALIKE_SYMBOLS = {fold_look_alikes(s): symbols for s, symbols in _SYMBOLS.items() if len(s) > 1}


@lru_cache(maxsize=4096)
def _readings(typed: str) -> tuple[_Quantity, ...]:
    """Every way to read a unit: «т/г» is tonnes a gram or tonnes a year."""
    text = unicodedata.normalize("NFKC", typed.replace("˚", "°")).strip()
    if (
        len(text) > 40 or text.count("?") > 2 or re.search(r"\bMg\b", text)
    ):  # a megagram, which lower case would make a milligram
        return ()
    if re.search(r"[мm]\?", text):  # м² or м³ after Excel has saved it in cp1251
        return _readings(text.replace("?", "2", 1)) + _readings(text.replace("?", "3", 1))
    text = text.casefold()
    for pattern, replacement in _PHRASES:
        text = pattern.sub(replacement, text)
    scale, sign, position = Fraction(1), 1, 0
    factors: list[list[tuple[str, int]]] = []
    while position < len(text):
        if not (token := _TOKEN.match(text, position)):
            return ()
        position = token.end()
        word, power, number, slash = token.groups()
        if slash:
            sign = -1
        elif number:
            scale *= Fraction(number) ** sign
        elif word:
            symbols = _SYMBOLS.get(word) or _LOOK_ALIKE_SYMBOLS.get(fold_look_alikes(word), [])
            factors.append([(symbol, sign * int(power or 1)) for symbol in symbols])
    if not 0 < len(factors) <= 5:
        return ()
    return tuple(_multiply(scale, reading) for reading in product(*factors))


def _multiply(size: Fraction, factors: tuple[tuple[str, int], ...]) -> _Quantity:
    powers: Counter[str] = Counter()
    for symbol, power in factors:
        size *= Fraction(_UNITS[symbol][1]) ** power
        for base in _UNITS[symbol][2].split():
            powers[base.lstrip("/")] += -power if base.startswith("/") else power
    # Grams per kilogram stay apart from a plain count.
    dimension = {(base, power) for base, power in powers.items() if power or base == "mass"}
    return _Quantity(size, frozenset(dimension))


def is_unit(typed: str) -> bool:
    return bool(_readings(typed))


def _own_units(column: Column) -> list[str]:
    if column.unit:
        return [column.unit]
    if column.name.endswith("_per_t"):
        return ["rub/t", "rub"]
    is_share = column.maximum == 1 or re.search("share|fraction", column.name)
    return ["share", "pcs"] if is_share else ["pcs"]


@lru_cache(maxsize=4096)
def conversion(typed: str, column: Column) -> Conversion | None:
    """What turns a value in the typed unit into the column's. None where nothing can."""
    if typed in (column.unit, unit_in(column.unit, "ru")):
        return Conversion()
    for own in (reading for unit in _own_units(column) for reading in _readings(unit)[:1]):
        for given in _readings(typed):
            if given.dimension == own.dimension:
                return Conversion(given.size / own.size)
        for given, (name, months) in product(_readings(typed), _PERIOD_MONTHS.items()):
            of_period = None if name in column.name else months
            if given.dimension == own.dimension | {(name, -1)}:
                return Conversion(given.size / own.size, of_period)
            if given == (1, {(name, -1)}):
                return Conversion(months=of_period)
    return None


def unit_in(unit: str, language: Language) -> str:
    """An ASCII unit as it is printed: `g/(kW*h)` is «г/(кВт·ч)»."""
    if language == "ru":
        unit = re.sub(r"\b1000 (?=[A-Za-z])", "тыс. ", unit)
        unit = re.sub("°C|[A-Za-z]+", lambda word: _in_russian(word[0]), unit)
    unit = re.sub(r"(?<=[^\W\d_])\^?([23])(?!\d)", lambda power: "²" if power[1] == "2" else "³", unit)
    return unit.replace("*", "·")


def _in_russian(word: str) -> str:
    plain = {"years": "лет", "or": "или", "per": "на"}
    if word in plain:
        return plain[word]
    symbols = [word] if word in _UNITS else _SYMBOLS.get(word, [])
    return _UNITS[symbols[0]][0] if symbols else word


def header_of(column: Column, language: Language) -> str:
    """A column's title with its unit. It has no superscripts, which a CSV in cp1251 would lose."""
    unit = unicodedata.normalize("NFKC", unit_in(column.unit, language))
    return f"{column.title.say(language)}, {unit}" if unit else column.title.say(language)
