"""Filling and storage losses of tanks of oil products."""

from data_contracts.activities.tanks import OIL_TANKS
from data_contracts.text import Text
from methods.declaration import (
    Band,
    Ceiling,
    Exact,
    Interpolate,
    Method,
    Quantity,
    Require,
    Step,
    Warn,
    usual,
)
from methods.tanks import limits, vapours
from methods.tanks import messages as say
from methods.tanks.seasons import Amounts
from methods.tanks.vapours import VAPOUR_MASS, VAPOUR_PEAK

FILLED = Quantity("throughput_t", "B", "t", Text("Filled in the period", "Закачано за период"))
TANKS = Quantity("tanks", "N", "", Text("Number of tanks", "Количество резервуаров"))
FILLINGS = Quantity(
    "fillings", "n", "", Text("Fillings of a tank in a year", "Число заполнений резервуара за год")
)
VOLATILITY = Quantity.text("volatility", Text("Column of table 25", "Графа таблицы 25"))
_SYMBOLS = {
    "vapour_g_m3": "C_1", "autumn_winter_g_t": "У_1", "spring_summer_g_t": "У_2", "product_factor": "K_нп",
    "storage_t": "G_хр", "warmest_factor": "K_t.макс", "coolest_factor": "K_t.мин", "throughput_m3": "V",
}  # fmt: skip

_HEATED = "heated IS TRUE"
_UNHEATED = "heated IS NOT TRUE"
_AMOUNTS = Amounts("autumn_winter_t", "spring_summer_t", "throughput_t", "t")
_TOTAL_WILL_DO = f"coalesce(throughput_t, throughput_m3) IS NOT NULL AND ({_HEATED} OR period_months = 12)"
_SEEMS_HEATED = (
    "product = 'fuel_oil' OR tank_category = 'В'"
    " OR coalesce(temperature_min_c, temperature_max_c) IS NOT NULL"
)
# What was filled, and what full tanks of the heaviest product could hold from before.
_WITHIN_THE_PRODUCT = Ceiling(
    f"coalesce(throughput_t, {_AMOUNTS.of_both_seasons}) + volume_m3 * tanks * 1.1", "volume_m3"
)

_AMOUNT: list[Step] = [
    vapours.ONE_UNIT,
    usual("density_t_m3", 0.6, 1.1, of=Text("oil products", "нефтепродуктов")),
    Require(["density_t_m3"], when=f"{_HEATED} OR throughput_m3 IS NOT NULL"),
    FILLED.default("throughput_m3 * density_t_m3", "4.1.2", when="throughput_m3 IS NOT NULL"),
    *_AMOUNTS.checks(unless=_TOTAL_WILL_DO),
]

_UNHEATED_TANK: list[Step] = [
    Warn(f"heated IS NULL AND ({_SEEMS_HEATED})", "heated", say.TAKEN_AS_UNHEATED, code="assumed_value"),
    Exact("tank_vapours", ["autumn_winter_g_t", "spring_summer_g_t", "product_factor"], when=_UNHEATED),
    # The first and last rows read "100 and less" and "15000 and more", so they have no outside.
    Interpolate("tank_storage", ["storage_t"], at="least(greatest(volume_m3, 100), 15000)", when=_UNHEATED),
    *_AMOUNTS.halves("4.1.2", seasons_differ="autumn_winter_g_t <> spring_summer_g_t", when=_UNHEATED),
    VAPOUR_MASS.equals(
        "(autumn_winter_g_t * coalesce(autumn_winter_t, 0) + spring_summer_g_t * coalesce(spring_summer_t, 0))"
        " * peak_tank_factor * 1e-6 + storage_t * product_factor * tanks * year_share",
        "4.1.4",
        when=_UNHEATED,
    ),
    VAPOUR_PEAK.equals("vapour_g_m3 * peak_tank_factor * fill_m3_h / 3600", "4.1.3", when=_UNHEATED),
]

_HEATED_TANK: list[Step] = [
    vapours.TEMPERATURES_IN_ORDER,
    Warn("tank_category = 'А' AND temperature_min_c > 40", "tank_category", say.HOT_FOR_ITS_CATEGORY),
    FILLED.default(_AMOUNTS.of_both_seasons, "4.1.4", when=_HEATED),
    Exact("volatile_products", ["volatility"], when=_HEATED, optional=True),
    VOLATILITY.default("'other'", when=_HEATED),
    Interpolate(
        "tank_temperature", {"warmest_factor": "temperature_factor"}, at="temperature_max_c", when=_HEATED
    ),
    Interpolate(
        "tank_temperature", {"coolest_factor": "temperature_factor"}, at="temperature_min_c", when=_HEATED
    ),
    FILLINGS.equals("throughput_t / (density_t_m3 * volume_m3 * tanks * year_share)", "4.1.4", when=_HEATED),
    Band("tank_turnover", ["turnover_factor"], at="fillings", when=f"{_HEATED} AND fillings IS NOT NULL"),
    VAPOUR_MASS.equals(
        "vapour_g_m3 * (warmest_factor + coolest_factor) * mean_tank_factor * turnover_factor * throughput_t "
        "/ (2e6 * density_t_m3)",
        "4.1.4",
        when=_HEATED,
    ),
    VAPOUR_PEAK.equals(
        "vapour_g_m3 * warmest_factor * peak_tank_factor * fill_m3_h / 3600", "4.1.3", when=_HEATED
    ),
]

METHODS = [
    Method(
        activity=OIL_TANKS,
        edition="ru_power_2003",
        section="4.1",
        steps=[
            *_AMOUNT,
            TANKS.default("1"),
            Exact("tank_vapours", ["vapour_g_m3"]),
            *vapours.TANK_FACTORS,
            *_UNHEATED_TANK,
            *_HEATED_TANK,
        ],
        emissions=vapours.components("4.1.1"),
        ceilings=[_WITHIN_THE_PRODUCT],
        symbols=vapours.TANK_SYMBOLS | vapours.COMPONENT_SYMBOLS | _SYMBOLS,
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
        limits=limits.OIL_TANKS,
    )
]
