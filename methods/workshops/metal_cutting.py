"""Gas, plasma and arc cutting, and air-arc gouging."""

from dataclasses import dataclass

from data_contracts.activities.welding import METAL_CUTTING
from data_contracts.text import Text
from methods.declaration import (
    Band,
    Default,
    Emission,
    Interpolate,
    Method,
    PerPollutant,
    Require,
    Step,
    Term,
    Unsupported,
)
from methods.workshops.shared import (
    MACHINE_COUNTS,
    OWN,
    OWN_CODE,
    TABULATED,
    generated,
    mean_per_hour,
    one_peak_input,
    own_coefficients_name_a_pollutant,
    peak,
    time_was_worked,
    unused,
)

TABLE_42 = "ru_power_2003/cutting_factors"
GOUGING = "process = 'gouging'"
BY_LENGTH = "length_m IS NOT NULL"
BY_HOURS = "length_m IS NULL"
PEAK_BY_LENGTH = "cut_m_h IS NOT NULL"
HIGH_ALLOY = "metal = 'high_alloy_steel'"
BY_COMPOSITION = (
    f"({TABULATED} AND process = 'gas' AND ({HIGH_ALLOY} "
    "OR metal = 'alloy_steel' AND coalesce(manganese_pct, chromium_pct) IS NOT NULL))"
)
IN_EXAMPLE = f"(metal = 'carbon_steel' AND process = 'gas' AND {BY_HOURS})"
NOT_FOR_THIS_CUT = Text(
    "The figures for this metal and process do not depend on this value, so it changes nothing.",
    "Выделения для этого металла и способа резки от этого значения не зависят, оно не учтено.",
)


@dataclass(frozen=True)
class Clauses:
    """Where an edition prints each of the formulas that both have."""

    mass_by_length: str
    peak_by_length: str
    mass_by_hours: str
    peak_by_hours: str
    iron: str
    manganese: str
    chromium: str


def _row_steps(clauses: Clauses, mean_speed: str) -> list[Step]:
    return [
        *own_coefficients_name_a_pollutant(["factor_g_m", "factor_g_h"]),
        *one_peak_input("peak_20min_m", "peak_m_h"),
        Require(
            ["hours"],
            when=f"{BY_HOURS} AND NOT {GOUGING}",
            advice=Text("Or give the length of cut, length_m.", "Либо укажите длину реза."),
        ),
        Require(
            ["length_m"],
            when=f"{BY_COMPOSITION} OR {TABULATED} AND process = 'arc'",
            advice=Text(
                "This metal and process have figures per metre of cut only.",
                "Для этого металла и способа резки есть только выделения на метр реза.",
            ),
        ),
        time_was_worked("coalesce(length_m, electrode_kg)"),
        *unused(["manganese_pct", "chromium_pct"], f"NOT {BY_COMPOSITION}", NOT_FOR_THIS_CUT),
        *unused(["length_m"], GOUGING, NOT_FOR_THIS_CUT),
        *MACHINE_COUNTS,
        Term(
            "cut_m_h",
            f"coalesce(peak_m_h, 3 * peak_20min_m, {mean_speed})",
            "m/h",
            clauses.peak_by_length,
            Text("Longest cut in an hour", "Максимальная длина реза в час"),
        ),
    ]


def _by_length(clauses: Clauses, factor: str = "factor_g_m") -> list[Step]:
    return [
        generated(f"{factor} * length_m * 1e-6", clauses.mass_by_length),
        peak(f"{factor} * cut_m_h / 3600", clauses.peak_by_length),
    ]


def _by_hours(clauses: Clauses) -> list[Step]:
    return [
        generated("factor_g_h * hours * count * 1e-6", clauses.mass_by_hours),
        peak("factor_g_h * simultaneous / 3600", clauses.peak_by_hours),
    ]


def _from_table_42(clauses: Clauses, unless: str) -> list[Emission]:
    when = f"{TABULATED} AND NOT ({HIGH_ALLOY} AND process = 'gas') AND NOT {unless}"
    pollutants: list[Step] = [Require(["thickness_mm"]), PerPollutant(TABLE_42, [])]
    return [
        Emission(
            [*pollutants, Interpolate(TABLE_42, ["factor_g_m"], at="thickness_mm"), *_by_length(clauses)],
            when=f"{when} AND {BY_LENGTH}",
            keep=f"NOT {BY_COMPOSITION} OR pollutant_code IN ('0301', '0337')",
        ),
        Emission(
            [
                *pollutants,
                Interpolate(TABLE_42, ["factor_g_h"], at="thickness_mm"),
                Interpolate(TABLE_42, ["factor_g_m"], at="thickness_mm", when=PEAK_BY_LENGTH),
                *_by_hours(clauses),
                peak("factor_g_m * cut_m_h / 3600", clauses.peak_by_length, when=PEAK_BY_LENGTH),
            ],
            when=f"{when} AND {BY_HOURS}",
        ),
    ]


def _from_composition(clauses: Clauses, chromium_g_m: float) -> list[Emission]:
    oxides = [
        ("0123", "thickness_mm", "0.5 * thickness_mm", clauses.iron),
        ("0143", "manganese_pct", "0.5 * manganese_pct / 100", clauses.manganese),
        ("0203", "chromium_pct", f"{chromium_g_m} * chromium_pct / 100", clauses.chromium),
    ]
    advice = Text(
        "The oxides are estimated from the steel's thickness and composition. Give 0 for an absent element.",
        "Оксиды оцениваются по толщине и составу стали. Для отсутствующего элемента укажите 0.",
    )
    title = Text("Oxide per metre of cut", "Выделение оксида на метр реза")
    return [
        Emission(
            [
                Require([needed], advice=advice),
                Term("oxide_g_m", formula, "g/m", clause, title),
                *_by_length(clauses, "oxide_g_m"),
            ],
            pollutant=code,
            when=BY_COMPOSITION,
        )
        for code, needed, formula, clause in oxides
    ]


def _own_factors(clauses: Clauses) -> list[Emission]:
    cut = f"{OWN} AND NOT {GOUGING}"
    return [
        Emission([Require(["factor_g_m"]), OWN_CODE, *_by_length(clauses)], when=f"{cut} AND {BY_LENGTH}"),
        Emission([Require(["factor_g_h"]), OWN_CODE, *_by_hours(clauses)], when=f"{cut} AND {BY_HOURS}"),
    ]


EMPIRICAL_LIMIT = (
    "The empirical formulas for aluminium and titanium are garbled and fit no table, so table 42 serves "
    "those metals. Those for steel serve gas cutting of `high_alloy_steel`, for which no gases are printed, "
    "and of `alloy_steel` whose composition is given. Iron oxide is 0.5 g/m for each millimetre, with no "
    "root, as table 42 bears out."
)
CODES_LIMIT = "Chromium oxide is 0203 and silica 2908, as in table 1 of `ru_power_2003`."

BY = Clauses("4.7", "4.8", "4.9", "4.10", "4.13", "4.14", "4.15")
BY_CONSTRUCTION = Method(
    activity=METAL_CUTTING,
    edition="by_construction",
    section="4.4",
    steps=[
        Unsupported(
            GOUGING,
            "process",
            Text(
                "This edition has no formula for gouging. Use ru_power_2003.",
                "В этой методике нет формулы для строжки. Используйте ru_power_2003.",
            ),
        ),
        *_row_steps(BY, "NULL"),
        *unused(["peak_m_h", "peak_20min_m"], f"{TABULATED} AND {IN_EXAMPLE}", NOT_FOR_THIS_CUT),
    ],
    emissions=[
        Emission(
            [
                Default("thickness_mm", "20", "mm", "4.9", Text("Thickness", "Толщина")),
                PerPollutant("cutting_example", []),
                Band("cutting_example", ["factor_g_h"], at="thickness_mm"),
                *_by_hours(BY),
            ],
            when=f"{TABULATED} AND {IN_EXAMPLE}",
        ),
        *_from_table_42(BY, unless=IN_EXAMPLE),
        *_from_composition(BY, 0.135),
        *_own_factors(BY),
    ],
    example={"metal": "carbon_steel", "process": "gas", "thickness_mm": 20, "hours": 840},
    limits=[
        "The part of table А.24 for cutting is lost. The worked example gives gas cutting of carbon steel "
        "up to 20 mm, by hours. Everything else takes table 42 of `ru_power_2003`.",
        "By length, the peak needs `peak_m_h` or `peak_20min_m`.",
        EMPIRICAL_LIMIT,
        CODES_LIMIT,
    ],
)

RU = Clauses("6.3", "6.6", "table 42", "table 42", "6.7", "6.7", "6.7")
GOUGED: list[Step] = [
    generated("factor_g_kg * electrode_kg * 1e-6", "6.3"),
    peak(
        f"factor_g_kg * coalesce(peak_kg_h, {mean_per_hour('electrode_kg / count * simultaneous')}) / 3600",
        "6.4",
    ),
]
RU_POWER_2003 = Method(
    activity=METAL_CUTTING,
    edition="ru_power_2003",
    section="6",
    steps=[
        Require(["electrode_kg"], when=GOUGING),
        *unused(["electrode_kg", "peak_kg_h"], f"NOT {GOUGING}", NOT_FOR_THIS_CUT),
        *_row_steps(RU, f"CASE WHEN {BY_LENGTH} THEN {mean_per_hour('length_m / count * simultaneous')} END"),
    ],
    emissions=[
        *_from_table_42(RU, unless=GOUGING),
        Emission(
            [PerPollutant("gouging_factors", ["factor_g_kg"]), *GOUGED], when=f"{TABULATED} AND {GOUGING}"
        ),
        *_from_composition(RU, 0.14),
        *_own_factors(RU),
        Emission([Require(["factor_g_kg"]), OWN_CODE, *GOUGED], when=f"{OWN} AND {GOUGING}"),
    ],
    example={"metal": "carbon_steel", "process": "gas", "thickness_mm": 10, "hours": 840},
    limits=[
        "Between printed thicknesses the figures are interpolated, as the note to table 42 says.",
        "With both a length and hours, the length gives the mass, and the hours only the speed for the peak.",
        "Plasma cutting of `aluminium_alloy` takes the rows for АМГ alloys.",
        EMPIRICAL_LIMIT,
        CODES_LIMIT,
    ],
)

METHODS = [BY_CONSTRUCTION, RU_POWER_2003]
