"""Filling and storage losses of tanks of oil products."""

from data_contracts.activities.tanks import OIL_TANKS
from data_contracts.text import Text
from methods.declaration import Band, Default, Exact, Interpolate, Method, Reject, Require, Step, Term, Warn
from methods.tanks import vapours
from methods.tanks.vapours import VAPOUR_MASS, VAPOUR_PEAK

_HEATED = "heated IS TRUE"
_UNHEATED = "heated IS NOT TRUE"
_WINTER, _SUMMER = "coalesce(autumn_winter_t, 0)", "coalesce(spring_summer_t, 0)"

_UNHEATED_TANK: list[Step] = [
    Warn(
        "heated IS NULL AND coalesce(temperature_min_c, temperature_max_c) IS NOT NULL",
        "heated",
        Text(
            "Temperatures count only for a heated tank. Say whether this one is heated.",
            "Температура учитывается только при подогреве. Укажите, есть ли подогрев.",
        ),
    ),
    Exact("tank_vapours", ["autumn_winter_g_t", "spring_summer_g_t", "product_factor"], when=_UNHEATED),
    # The first and last rows read "100 and less" and "15000 and more", so they have no outside.
    Interpolate("tank_storage", ["storage_t"], at="least(greatest(volume_m3, 100), 15000)", when=_UNHEATED),
    Term(
        "vapour_t",
        f"(autumn_winter_g_t * {_WINTER} + spring_summer_g_t * {_SUMMER}) * peak_tank_factor * 1e-6 "
        "+ storage_t * product_factor * tanks * year_share",
        "t",
        "4.1.4",
        VAPOUR_MASS,
        when=_UNHEATED,
    ),
    Term(
        "vapour_g_s",
        "vapour_g_m3 * peak_tank_factor * fill_m3_h / 3600",
        "g/s",
        "4.1.3",
        VAPOUR_PEAK,
        when=_UNHEATED,
    ),
]

_HEATED_TANK: list[Step] = [
    Require(["density_t_m3"], when=_HEATED),
    vapours.TEMPERATURES_IN_ORDER,
    Default(
        "throughput_t",
        f"{_WINTER} + {_SUMMER}",
        "t",
        "4.1.4",
        Text("Filled in the period", "Закачано за период"),
        when=_HEATED,
    ),
    Term(
        "volatility",
        "CASE WHEN product LIKE 'petrol%' OR product = 'crude_oil' THEN 'crude_or_petrol' ELSE 'other' END",
        title=Text("Column of table 25", "Графа таблицы 25"),
        kind="text",
        when=_HEATED,
    ),
    Interpolate(
        "tank_temperature", {"warmest_factor": "temperature_factor"}, at="temperature_max_c", when=_HEATED
    ),
    Interpolate(
        "tank_temperature", {"coolest_factor": "temperature_factor"}, at="temperature_min_c", when=_HEATED
    ),
    Term(
        "fillings",
        "throughput_t / (density_t_m3 * volume_m3 * tanks * year_share)",
        "",
        "4.1.4",
        Text("Fillings of a tank in a year", "Число заполнений резервуара за год"),
        when=_HEATED,
    ),
    Band("tank_turnover", ["turnover_factor"], at="fillings", when=f"{_HEATED} AND fillings IS NOT NULL"),
    Term(
        "vapour_t",
        "vapour_g_m3 * (warmest_factor + coolest_factor) * mean_tank_factor * turnover_factor * throughput_t "
        "/ (2e6 * density_t_m3)",
        "t",
        "4.1.4",
        VAPOUR_MASS,
        when=_HEATED,
    ),
    Term(
        "vapour_g_s",
        "vapour_g_m3 * warmest_factor * peak_tank_factor * fill_m3_h / 3600",
        "g/s",
        "4.1.3",
        VAPOUR_PEAK,
        when=_HEATED,
    ),
]

METHODS = [
    Method(
        activity=OIL_TANKS,
        edition="ru_power_2003",
        section="4.1",
        steps=[
            *vapours.both_seasons(
                "autumn_winter_t", "spring_summer_t", when=f"{_UNHEATED} OR throughput_t IS NULL"
            ),
            Reject(
                "throughput_t + coalesce(autumn_winter_t, spring_summer_t) IS NOT NULL",
                "throughput_t",
                vapours.GIVEN_TWICE,
            ),
            Default("tanks", "1", title=Text("Number of tanks", "Количество резервуаров")),
            Exact("tank_vapours", ["vapour_g_m3"]),
            *vapours.TANK_FACTORS,
            *_UNHEATED_TANK,
            *_HEATED_TANK,
        ],
        emissions=vapours.components("4.1.1"),
        example={
            "product": "Дизельное топливо",
            "construction": "vertical",
            "tank_category": "А",
            "volume_m3": 400,
            "tanks": 2,
            "fill_m3_h": 50,
            "autumn_winter_t": 1000,
            "spring_summer_t": 1500,
        },
        limits=[
            "The climate zone is the facility's `climate_zone`, or else its region's (table 27). Belarus and "
            "the regions that the table omits must give it.",
            "Amounts are for all the row's tanks together. Storage loss scales with the period, and the "
            "number of fillings is taken at its yearly rate.",
            "A heated tank takes the concentration of table 26 for its zone as that at 20 °C.",
            "Diesel in zone II takes the printed 3.14 g/m3, though zones I and III point to 3 % more.",
            "A volume between the bands of table 24 takes the larger factor. Table 28 is interpolated; for "
            "horizontal tanks it ends at 400 m3. Table 24 has no row for gas equalising, which therefore "
            "lowers only the storage loss.",
            "Table 29 is read as steps: 2.5 under 30 fillings, 2.25 from 30, and so on.",
            "Petrol with no grade is split as АИ-92 to АИ-95, and АИ-80 as А-76. The aromatics of diesel, "
            "fuel oil and trap product have no code and are added to 2754.",
            "A product that table 23 lacks is one substance: oils 2735, heating and motor fuel 2754, jet "
            "fuels and kerosenes 2732, aviation petrol and БР 2704, heptane and isooctane 0416, nefras 2741. "
            "`pollutant` names another.",
            "Crude oil, trap product and the refinery fractions are in table 23 but not in table 26: give "
            "`vapour_g_m3` and, unless heated, `autumn_winter_g_t`, `spring_summer_g_t` and "
            "`product_factor`.",
        ],
    )
]
