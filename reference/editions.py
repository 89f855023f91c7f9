"""The five documents."""

from dataclasses import dataclass

from data_contracts.text import Text


@dataclass(frozen=True)
class Edition:
    name: str
    country: str
    title: Text


# In order of preference within a country: official before teaching, newer before older.
_EDITIONS = (
    Edition(
        "ru_power_2003",
        "RU",
        Text(
            "СО 153-34.02.317-2003, auxiliary works of power stations and boiler houses",
            "СО 153-34.02.317-2003, вспомогательные производства теплоэлектростанций и котельных",
        ),
    ),
    Edition(
        "ru_asphalt",
        "RU",
        Text(
            "The inventory method for asphalt plants (НИИАТ, 2nd edition)",
            "Методика инвентаризации выбросов для асфальтобетонных заводов (НИИАТ, 2-е издание)",
        ),
    ),
    Edition(
        "ru_practicum",
        "RU",
        Text(
            "Laboratory practicum for the course «Экологические функции биосферы»",
            "Лабораторный практикум по курсу «Экологические функции биосферы»",
        ),
    ),
    Edition(
        "by_wastewater_2017",
        "BY",
        Text(
            "The Belarusian manual on wastewater plants («Экологияинвест», order 40 of 25.08.2017)",
            "Белорусское пособие по очистным сооружениям («Экологияинвест», приказ № 40 от 25.08.2017)",
        ),
    ),
    Edition(
        "by_construction",
        "BY",
        Text(
            "A Belarusian manual on emissions from construction and transport works (title page lost)",
            "Белорусское пособие по выбросам при строительных и транспортных работах (титул утрачен)",
        ),
    ),
)
EDITIONS = {edition.name: edition for edition in _EDITIONS}


def by_preference(country: str | None) -> list[str]:
    """The editions in the order in which a row with no `method` tries them."""
    return sorted(EDITIONS, key=lambda name: EDITIONS[name].country != country)
