"""The methodology documents."""

from dataclasses import dataclass
from typing import Literal

from data_contracts.text import Text


@dataclass(frozen=True)
class Edition:
    name: str
    country: str
    """RU, BY, or `any` where no document stands behind it."""
    title: Text
    short_title: Text
    """How a message names it."""
    standing: Literal["official", "teaching", "second_hand"] = "official"
    """Second-hand: the text was not seen, and the figures come from other people's calculations."""


# In order of preference within a country: official before teaching, newer before older.
_EDITIONS = (
    Edition(
        "ru_power_2003",
        "RU",
        Text(
            "СО 153-34.02.317-2003, auxiliary works of power stations and boiler houses",
            "СО 153-34.02.317-2003, вспомогательные производства теплоэлектростанций и котельных",
        ),
        Text("СО 153-34.02.317-2003", "СО 153-34.02.317-2003"),
    ),
    Edition(
        "ru_asphalt",
        "RU",
        Text(
            "The inventory method for asphalt plants (НИИАТ, 2nd edition)",
            "Методика инвентаризации выбросов для асфальтобетонных заводов (НИИАТ, 2-е издание)",
        ),
        Text("the asphalt-plant method", "Методика для АБЗ"),
    ),
    Edition(
        "ru_practicum",
        "RU",
        Text(
            "Laboratory practicum for the course «Экологические функции биосферы»",
            "Лабораторный практикум по курсу «Экологические функции биосферы»",
        ),
        Text("the practicum", "Учебный практикум"),
        "teaching",
    ),
    Edition(
        "by_wastewater_2017",
        "BY",
        Text(
            "The Belarusian manual on wastewater plants («Экологияинвест», order 40 of 25.08.2017)",
            "Белорусское пособие по очистным сооружениям («Экологияинвест», приказ № 40 от 25.08.2017)",
        ),
        Text("the Belarusian wastewater manual", "Пособие РБ по очистным сооружениям"),
    ),
    Edition(
        "by_construction",
        "BY",
        Text(
            "A Belarusian manual on emissions from construction and transport works (title page lost)",
            "Белорусское пособие по выбросам при строительных и транспортных работах (титул утрачен)",
        ),
        Text("the Belarusian construction manual", "Пособие РБ по строительным работам"),
    ),
    Edition(
        "ru_boilers_1999",
        "RU",
        Text(
            "The method of 1999 for boilers of under 30 t/h of steam or 20 Gcal/h (second-hand)",
            "Методика определения выбросов загрязняющих веществ в атмосферу при сжигании топлива в котлах "
            "производительностью менее 30 тонн пара в час или менее 20 Гкал в час, 1999 (по вторичным данным)",
        ),
        Text("the small-boiler method of 1999", "Методика для котлов 1999 г."),
        "second_hand",
    ),
    Edition(
        "ru_diesel_2001",
        "RU",
        Text(
            "The method of 2001 for stationary diesel units (second-hand)",
            "Методика 2001 года для стационарных дизельных установок (по вторичным данным)",
        ),
        Text("the diesel-unit method of 2001", "Методика для дизельных установок 2001 г."),
        "second_hand",
    ),
    Edition(
        "own_factor",
        "any",
        Text(
            "The enterprise's own factor, on the basis that its row cites",
            "Удельный показатель предприятия по обоснованию, указанному в строке",
        ),
        Text("the enterprise's own factor", "Удельный показатель предприятия"),
    ),
)
EDITIONS = {edition.name: edition for edition in _EDITIONS}


def by_preference(country: str | None) -> list[str]:
    """The editions in the order in which a row with no `method` tries them."""
    ordered = sorted(_EDITIONS, key=lambda e: (e.standing == "second_hand", e.country != country))
    return [edition.name for edition in ordered]
