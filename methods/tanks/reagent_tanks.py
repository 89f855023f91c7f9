"""Vapour from tanks of a reagent dissolved in water."""

from data_contracts.activities.tanks import REAGENT_TANKS
from data_contracts.text import Text
from methods.declaration import Default, Emission, Exact, Method, Reject, Require, Step, Term, Warn
from methods.tanks import vapours

_VOLATILE = "vapour_pressure_mmhg > 0"

_TEMPERATURES: list[Step] = [
    Warn(
        f"{_VOLATILE} AND coalesce(temperature_min_c, temperature_max_c) IS NOT NULL "
        "AND (temperature_min_c <> 20 OR temperature_max_c <> 20) AND coolest_pressure_mmhg IS NULL",
        "temperature_max_c",
        Text(
            "Table 31 has the vapour pressure at 20 °C only. For other temperatures give "
            "vapour_pressure_mmhg and coolest_pressure_mmhg.",
            "В таблице 31 давление паров дано только при 20 °С. Для других температур укажите "
            "vapour_pressure_mmhg и coolest_pressure_mmhg.",
        ),
    ),
    Require(
        ["temperature_min_c", "temperature_max_c"],
        when="temperature_min_c IS NULL AND temperature_max_c < 20 "
        "OR temperature_max_c IS NULL AND temperature_min_c > 20",
        advice=Text("Give both temperatures, or neither.", "Укажите обе температуры или ни одной."),
    ),
    Default(
        "temperature_max_c", "20", "°C", "4.3.1", Text("Highest temperature", "Максимальная температура")
    ),
    Default("temperature_min_c", "20", "°C", "4.3.1", Text("Lowest temperature", "Минимальная температура")),
    vapours.TEMPERATURES_IN_ORDER,
    Default(
        "coolest_pressure_mmhg",
        "vapour_pressure_mmhg",
        "mmHg",
        "4.3.3",
        Text("Vapour pressure at the lowest temperature", "Давление паров при минимальной температуре"),
    ),
]

_EVAPORATION: list[Step] = [
    Exact("reagent_vapours", ["molar_mass_g_mol"]),
    Require(["concentration_pct"]),
    *vapours.TANK_FACTORS,
    Term("mass_share", "concentration_pct / 100", "", "4.3.3", Text("Share by mass", "Массовая доля")),
    Term(
        "moles_per_g",
        "mass_share / molar_mass_g_mol + (1 - mass_share) / 18",
        "mol/g",
        "4.3.3",
        Text("Sum of share over molar mass, with water", "Сумма X/m с учётом воды"),
    ),
    Default("pressure_factor", "1", "", "4.3.3", Text("Pressure factor", "Коэффициент Кв")),
    Default("turnover_factor", "2.5", "", "4.3.3", Text("Turnover factor", "Коэффициент оборачиваемости")),
    Term(
        "generated_t",
        "0.16 * (vapour_pressure_mmhg * pressure_factor + coolest_pressure_mmhg) * mass_share "
        "* mean_tank_factor * turnover_factor * throughput_m3 "
        "/ (1e4 * moles_per_g * (546 + temperature_max_c + temperature_min_c))",
        "t",
        "4.3.3",
        vapours.MASS,
    ),
    Term(
        "peak_g_s",
        "0.445 * vapour_pressure_mmhg * mass_share * peak_tank_factor * pressure_factor * fill_m3_h "
        "/ (100 * moles_per_g * (273 + temperature_max_c))",
        "g/s",
        "4.3.3",
        vapours.PEAK,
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
            Term(
                "pollutant_code",
                "coalesce(pollutant, vapour_code)",
                title=Text("Pollutant", "Вещество"),
                kind="text",
            ),
            Reject("throughput_m3 + throughput_t IS NOT NULL", "throughput_t", vapours.GIVEN_TWICE),
            Require(["throughput_m3"], when="throughput_t IS NULL"),
            Require(["density_t_m3"], when=f"{_VOLATILE} AND throughput_t IS NOT NULL"),
            Default(
                "throughput_m3",
                "throughput_t / density_t_m3",
                "m3",
                "4.3.3",
                Text("Volume filled", "Объём закачанной жидкости"),
            ),
            *_TEMPERATURES,
        ],
        emissions=[
            Emission(_EVAPORATION, when=_VOLATILE),
            Emission(
                [
                    Term("generated_t", "0", "t", "4.3.1", vapours.MASS),
                    Term("peak_g_s", "0", "g/s", "4.3.1", vapours.PEAK),
                ],
                when="vapour_pressure_mmhg = 0",
            ),
        ],
        example={
            "reagent": "Соляная кислота",
            "concentration_pct": 30,
            "construction": "vertical",
            "tank_category": "А",
            "volume_m3": 25,
            "fill_m3_h": 10,
            "throughput_m3": 120,
        },
        limits=[
            "The yearly formula prints (X·ρ) and an amount in m3. It is read as tonnes times Σ(X/ρ), as in "
            "РНД 211.2.02.09-2004, and that product is the volume filled.",
            "Σ(X/m) runs over the reagent and water, at 18 g/mol.",
            "Table 31 gives vapour pressures at 20 °C only, so blank temperatures are 20 °C. For others, "
            "give `vapour_pressure_mmhg` and `coolest_pressure_mmhg`.",
            "Sodium hydroxide and sulphuric acid give no vapour, and are recorded as zero.",
            "Another reagent needs `pollutant`, `vapour_pressure_mmhg` and `molar_mass_g_mol`.",
        ],
    )
]
