"""The steps that the three kinds of tank share."""

from collections.abc import Sequence

from data_contracts.text import Text
from methods.declaration import Band, Default, Emission, PerPollutant, Reject, Require, Step, Term

MASS = Text("Gross emission", "Валовый выброс")
PEAK = Text("Peak emission", "Максимальный разовый выброс")
VAPOUR_MASS = Text("Gross emission of vapour", "Валовый выброс паров")
VAPOUR_PEAK = Text("Peak emission of vapour", "Максимальный разовый выброс паров")

TEMPERATURES_IN_ORDER = Reject(
    "temperature_min_c > temperature_max_c",
    "temperature_min_c",
    Text("The lowest temperature is above the highest.", "Минимальная температура выше максимальной."),
)
GIVEN_TWICE = Text(
    "The amount filled is given in two ways. Keep one.",
    "Количество закачанной жидкости указано двумя способами. Оставьте один.",
)

TANK_FACTORS: list[Step] = [
    Default("vapour_control", "'none'", title=Text("Vapour control", "Сокращение выбросов"), kind="text"),
    Reject(
        "vapour_control <> 'none' AND construction <> 'vertical'",
        "vapour_control",
        Text(
            "The tables give vapour control only for vertical tanks above ground.",
            "Средства сокращения выбросов предусмотрены только для наземных вертикальных резервуаров.",
        ),
    ),
    Term(
        "regime",
        "CASE WHEN mode = 'buffer' THEN 'buffer' "
        "WHEN vapour_control IN ('pontoon', 'floating_roof') THEN vapour_control ELSE 'open' END",
        title=Text("Part of table 24", "Раздел таблицы 24"),
        kind="text",
    ),
    Band(
        "tank_factors",
        ["peak_tank_factor", "mean_tank_factor"],
        on={"tank_category": "CASE WHEN regime = 'open' THEN tank_category ELSE 'any' END"},
        at="volume_m3",
    ),
]


def both_seasons(winter: str, summer: str, when: str = "true") -> list[Step]:
    """A year needs both seasons, since a blank is not a zero. A shorter period may lie within one."""
    advice = Text("Write 0 if nothing was filled.", "Если закачки не было, укажите 0.")
    needed = f"({when}) AND (period_months = 12 OR coalesce({winter}, {summer}) IS NULL)"
    return [Require([winter, summer], when=needed, advice=advice)]


def _as_share(share: str, clause: str) -> Sequence[Step]:
    return [
        Term("generated_t", f"vapour_t{share}", "t", clause, MASS),
        Term("peak_g_s", f"vapour_g_s{share}", "g/s", clause, PEAK),
    ]


def components(clause: str) -> list[Emission]:
    """Splits `vapour_t` and `vapour_g_s` by table 23, unless the row names one substance."""
    named = Term("pollutant_code", "pollutant", title=Text("Pollutant", "Вещество"), kind="text")
    return [
        Emission(
            [PerPollutant("vapour_composition", ["share_pct"]), *_as_share(" * share_pct / 100", clause)],
            when="pollutant IS NULL",
        ),
        Emission([named, *_as_share("", clause)], when="pollutant IS NOT NULL"),
    ]
