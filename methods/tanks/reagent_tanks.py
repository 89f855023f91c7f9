"""Vapour from tanks of a reagent dissolved in water."""

from data_contracts.activities.tanks import REAGENT_TANKS
from data_contracts.text import Text
from methods.declaration import (
    MASS,
    PEAK,
    POLLUTANT,
    Ceiling,
    Emission,
    Exact,
    Method,
    Quantity,
    Require,
    Step,
    Warn,
    usual,
)
from methods.tanks import limits, vapours
from methods.tanks import messages as say

FILLED = Quantity("throughput_m3", "B", "m3", Text("Volume filled", "Объём закачанной жидкости"))
WARMEST = Quantity(
    "temperature_max_c", "t_макс", "°C", Text("Highest temperature", "Максимальная температура")
)
COOLEST = Quantity("temperature_min_c", "t_мин", "°C", Text("Lowest temperature", "Минимальная температура"))
COOLEST_PRESSURE = Quantity(
    "coolest_pressure_mmhg",
    "P_мин",
    "mmHg",
    Text("Vapour pressure at the lowest temperature", "Давление паров при минимальной температуре"),
)
SHARE = Quantity("mass_share", "X", "", Text("Share by mass", "Массовая доля"))
MOLES = Quantity(
    "moles_per_g", "Σ", "mol/g", Text("Sum of share over molar mass, with water", "Сумма X/m с учётом воды")
)
PRESSURE_FACTOR = Quantity("pressure_factor", "K_в", "", Text("Pressure factor", "Коэффициент Кв"))
TURNOVER = Quantity("turnover_factor", "K_об", "", Text("Turnover factor", "Коэффициент оборачиваемости"))
_SYMBOLS = {
    "vapour_pressure_mmhg": "P_макс", "molar_mass_g_mol": "m", "concentration_pct": "C", "throughput_t": "B_т",
    "generated_t": "M_год", "peak_g_s": "M_макс",
}  # fmt: skip

_VOLATILE = "vapour_pressure_mmhg > 0"
# No reagent's solution is twice as dense as water.
_WITHIN_THE_REAGENT = Ceiling(
    "throughput_m3 * coalesce(density_t_m3, 2) * concentration_pct / 100", "throughput_m3"
)
# Water holds no more of these gases at room temperature.
_USUAL_STRENGTH = [
    usual(
        "concentration_pct",
        1,
        42,
        of=Text("hydrochloric acid", "соляной кислоты"),
        when="reagent = 'hydrochloric_acid'",
    ),
    usual(
        "concentration_pct",
        1,
        35,
        of=Text("ammonia water", "аммиачной воды"),
        when="reagent = 'ammonia_water'",
    ),
]

_TEMPERATURES: list[Step] = [
    Warn(
        f"{_VOLATILE} AND (temperature_min_c <> 20 OR temperature_max_c <> 20) AND coolest_pressure_mmhg IS NULL",
        "temperature_max_c",
        say.PRESSURE_AT_20_ONLY,
    ),
    Require(
        ["temperature_min_c", "temperature_max_c"],
        when="temperature_min_c IS NULL AND temperature_max_c < 20 "
        "OR temperature_max_c IS NULL AND temperature_min_c > 20",
        advice=say.BOTH_TEMPERATURES,
    ),
    WARMEST.default("20", "4.3.1"),
    COOLEST.default("20", "4.3.1"),
    vapours.TEMPERATURES_IN_ORDER,
    COOLEST_PRESSURE.default("vapour_pressure_mmhg", "4.3.3"),
]

_EVAPORATION: list[Step] = [
    Exact("reagent_vapours", ["molar_mass_g_mol"]),
    Require(["concentration_pct"]),
    *vapours.TANK_FACTORS,
    SHARE.equals("concentration_pct / 100", "4.3.3"),
    MOLES.equals("mass_share / molar_mass_g_mol + (1 - mass_share) / 18", "4.3.3"),
    PRESSURE_FACTOR.default("1", "4.3.3"),
    TURNOVER.default("2.5", "4.3.3"),
    MASS.equals(
        "0.16 * (vapour_pressure_mmhg * pressure_factor + coolest_pressure_mmhg) * mass_share "
        "* mean_tank_factor * turnover_factor * throughput_m3 "
        "/ (1e4 * moles_per_g * (546 + temperature_max_c + temperature_min_c))",
        "4.3.3",
    ),
    PEAK.equals(
        "0.445 * vapour_pressure_mmhg * mass_share * peak_tank_factor * pressure_factor * fill_m3_h "
        "/ (100 * moles_per_g * (273 + temperature_max_c))",
        "4.3.3",
    ),
]

METHODS = [
    Method(
        activity=REAGENT_TANKS,
        edition="ru_power_2003",
        section="4.3",
        steps=[
            Exact("reagent_vapours", ["vapour_pressure_mmhg"]),
            Exact("reagent_vapours", ["vapour_code"], optional=True),
            Require(["pollutant"], when="vapour_code IS NULL AND vapour_pressure_mmhg IS NOT NULL"),
            POLLUTANT.equals("coalesce(pollutant, vapour_code)"),
            *_USUAL_STRENGTH,
            vapours.ONE_UNIT,
            Require(["throughput_m3"], when="throughput_t IS NULL", advice=say.OR_TONNES),
            Require(["density_t_m3"], when=f"{_VOLATILE} AND throughput_t IS NOT NULL"),
            FILLED.default("throughput_t / density_t_m3", "4.3.3"),
            *_TEMPERATURES,
        ],
        emissions=[
            Emission(_EVAPORATION, when=_VOLATILE),
            Emission([MASS.equals("0", "4.3.1"), PEAK.equals("0", "4.3.1")], when="vapour_pressure_mmhg = 0"),
        ],
        ceilings=[_WITHIN_THE_REAGENT],
        symbols=vapours.TANK_SYMBOLS | _SYMBOLS,
        example={
            "reagent": "Соляная кислота",
            "concentration_pct": 30,
            "construction": "vertical",
            "tank_category": "А",
            "volume_m3": 25,
            "fill_m3_h": 10,
            "throughput_m3": 120,
        },
        limits=limits.REAGENT_TANKS,
    )
]
