"""Gas, plasma and arc cutting, and air-arc gouging."""

from dataclasses import dataclass

from data_contracts.activities.welding import METAL_CUTTING
from methods.declaration import (
    MASS,
    PEAK,
    Band,
    Emission,
    Interpolate,
    Method,
    PerPollutant,
    Require,
    Step,
    Term,
    Unsupported,
    Warn,
)
from methods.workshops import cutting_notes as say
from methods.workshops.quantities import CUT_IN_AN_HOUR, OXIDE, THICKNESS
from methods.workshops.shared import (
    MACHINE_COUNTS,
    OWN,
    OWN_CODE,
    RU_POWER_SYMBOLS,
    SETTLING,
    TABULATED,
    one_peak_input,
    own_coefficients_name_a_pollutant,
    share_at_once,
    time_was_worked,
)

TABLE_42 = "ru_power_2003/cutting_factors"
GOUGING = "process = 'gouging'"
BY_LENGTH = "length_m IS NOT NULL"
BY_HOURS = "length_m IS NULL"
PEAK_BY_LENGTH = "cut_m_h IS NOT NULL"
HIGH_ALLOY = "metal = 'high_alloy_steel'"
BY_COMPOSITION = (
    f"({TABULATED} AND process = 'gas' "
    f"AND ({HIGH_ALLOY} OR metal = 'alloy_steel' AND manganese_pct IS NOT NULL))"
)
PER_METRE_ONLY = f"({BY_COMPOSITION} OR {TABULATED} AND process = 'arc')"
IN_EXAMPLE = f"(metal = 'carbon_steel' AND process = 'gas' AND {BY_HOURS})"
SYMBOLS = {
    "manganese_pct": "P_м", "chromium_pct": "P_хр", "peak_m_h": "l_макс", "peak_20min_m": "P_20",
    "settling_factor": "K_гр", "hours": "t", "release_min": "τ",
}  # fmt: skip


@dataclass(frozen=True)
class Clauses:
    """Where an edition prints each of the formulas that both have."""

    mass_by_length: str
    peak_by_length: str
    mass_by_hours: str
    peak_by_hours: str
    iron: str
    manganese: str


def _row_steps(clauses: Clauses, takes_mean_speed: str) -> list[Step]:
    return [
        *own_coefficients_name_a_pollutant(["factor_g_m", "factor_g_h"]),
        *one_peak_input("peak_20min_m", "peak_m_h"),
        Require(
            ["hours"], when=f"{BY_HOURS} AND NOT {GOUGING} AND NOT {PER_METRE_ONLY}", advice=say.OR_LENGTH
        ),
        Require(["length_m"], when=PER_METRE_ONLY, advice=say.PER_METRE_ONLY),
        time_was_worked("coalesce(length_m, electrode_kg)"),
        share_at_once(f"{BY_LENGTH} OR {GOUGING}"),
        *MACHINE_COUNTS,
        CUT_IN_AN_HOUR.equals(
            "coalesce(peak_m_h, 3 * peak_20min_m,"
            f" CASE WHEN {takes_mean_speed} THEN if(hours = 0, 0, length_m * share_at_once / hours) END)",
            clauses.peak_by_length,
        ),
    ]


def _by_length(clauses: Clauses) -> list[Step]:
    return [
        MASS.equals("factor_g_m * length_m * 1e-6", clauses.mass_by_length),
        PEAK.equals("factor_g_m * cut_m_h / 3600", clauses.peak_by_length),
        *SETTLING,
    ]


def _by_hours(clauses: Clauses) -> list[Step]:
    return [
        MASS.equals("factor_g_h * hours * count * 1e-6", clauses.mass_by_hours),
        PEAK.equals("factor_g_h * simultaneous / 3600", clauses.peak_by_hours),
    ]


def _from_table_42(clauses: Clauses, unless: str) -> list[Emission]:
    when = f"{TABULATED} AND NOT ({HIGH_ALLOY} AND process = 'gas') AND NOT {unless}"
    pollutants: list[Step] = [Require(["thickness_mm"]), PerPollutant(TABLE_42, [])]
    return [
        Emission(
            [*pollutants, Interpolate(TABLE_42, ["factor_g_m"], at="thickness_mm"), *_by_length(clauses)],
            when=f"{when} AND {BY_LENGTH}",
            keep=f"NOT {BY_COMPOSITION} OR pollutant_code IN ('0203', '0301', '0337')",
        ),
        Emission(
            [
                *pollutants,
                Interpolate(TABLE_42, ["factor_g_h"], at="thickness_mm"),
                Interpolate(TABLE_42, ["factor_g_m"], at="thickness_mm", when=PEAK_BY_LENGTH),
                *_by_hours(clauses),
                PEAK.equals("factor_g_m * cut_m_h / 3600", clauses.peak_by_length, when=PEAK_BY_LENGTH),
                *SETTLING,
            ],
            when=f"{when} AND {BY_HOURS}",
        ),
    ]


def _from_composition(clauses: Clauses, chromium: Term) -> list[Emission]:
    """The empirical formulas for steel, of which the editions differ only in that for chromium."""

    def share_of_the_steel(name: str) -> list[Step]:
        return [
            Require([name], advice=say.BY_COMPOSITION),
            Warn(f"{name} > 0", name, say.THICKNESS_LOST, code="suspect_value"),
        ]

    results: list[Step] = [
        MASS.equals("oxide_g_m * length_m * 1e-6", clauses.mass_by_length),
        PEAK.equals("oxide_g_m * cut_m_h / 3600", clauses.peak_by_length),
        *SETTLING,
    ]
    return [
        Emission(pollutant="0123", when=BY_COMPOSITION, steps=[
            Require(["thickness_mm"], advice=say.BY_COMPOSITION),
            OXIDE.equals("0.5 * thickness_mm", clauses.iron),
            *results,
        ]),
        Emission(pollutant="0143", when=BY_COMPOSITION, steps=[
            *share_of_the_steel("manganese_pct"),
            OXIDE.equals("0.5 * manganese_pct / 100", clauses.manganese),
            *results,
        ]),
        Emission(pollutant="0203", when=f"{BY_COMPOSITION} AND {HIGH_ALLOY}", steps=[
            *share_of_the_steel("chromium_pct"),
            chromium,
            *results,
        ]),
    ]  # fmt: skip


def _own_factors(clauses: Clauses) -> list[Emission]:
    cut = f"{OWN} AND NOT {GOUGING}"
    return [
        Emission([Require(["factor_g_m"]), OWN_CODE, *_by_length(clauses)], when=f"{cut} AND {BY_LENGTH}"),
        Emission(
            [Require(["factor_g_h"]), OWN_CODE, *_by_hours(clauses), *SETTLING], when=f"{cut} AND {BY_HOURS}"
        ),
    ]


BY = Clauses(
    mass_by_length="4.7",
    peak_by_length="4.8",
    mass_by_hours="4.9",
    peak_by_hours="4.10",
    iron="4.13",
    manganese="4.14",
)
BY_CONSTRUCTION = Method(
    activity=METAL_CUTTING,
    edition="by_construction",
    section="4.4",
    steps=[
        Unsupported(GOUGING, "process", say.NO_GOUGING),
        *_row_steps(BY, f"{BY_LENGTH} AND NOT method_named"),
    ],
    emissions=[
        Emission(
            [
                THICKNESS.default("20", "4.9"),
                PerPollutant("cutting_example", []),
                Band("cutting_example", ["factor_g_h"], at="thickness_mm"),
                *_by_hours(BY),
                *SETTLING,
            ],
            when=f"{TABULATED} AND {IN_EXAMPLE}",
        ),
        *_from_table_42(BY, unless=IN_EXAMPLE),
        *_from_composition(BY, OXIDE.equals("0.135 * chromium_pct / 100", "4.15")),
        *_own_factors(BY),
    ],
    symbols=SYMBOLS | {"factor_g_m": "q_i", "factor_g_h": "K_i", "length_m": "P"},
    example={"metal": "carbon_steel", "process": "gas", "thickness_mm": 20, "hours": 840},
    limits=say.BY_CONSTRUCTION_LIMITS,
)

RU = Clauses(
    mass_by_length="6.3",
    peak_by_length="6.6",
    mass_by_hours="table 42",
    peak_by_hours="table 42",
    iron="6.7",
    manganese="6.7",
)
GOUGED: list[Step] = [
    MASS.equals("factor_g_kg * electrode_kg * 1e-6", "6.3"),
    PEAK.equals(
        "factor_g_kg * coalesce(peak_kg_h, if(hours = 0, 0, electrode_kg * share_at_once / hours)) / 3600",
        "6.4",
    ),
    *SETTLING,
]
_RU_SYMBOLS = {
    "factor_g_m": "g_δ", "factor_g_h": "g_ч", "factor_g_kg": "g_i", "thickness_mm": "δ", "length_m": "B_св",
    "electrode_kg": "B_эл", "peak_kg_h": "B_макс",
}  # fmt: skip
RU_POWER_2003 = Method(
    activity=METAL_CUTTING,
    edition="ru_power_2003",
    section="6",
    steps=[
        Require(["electrode_kg"], when=GOUGING),
        *_row_steps(RU, BY_LENGTH),
    ],
    emissions=[
        *_from_table_42(RU, unless=GOUGING),
        Emission(
            [PerPollutant("gouging_factors", ["factor_g_kg"]), *GOUGED], when=f"{TABULATED} AND {GOUGING}"
        ),
        *_from_composition(RU, OXIDE.equals("0.14 * chromium_pct / 100", "6.7")),
        *_own_factors(RU),
        Emission([Require(["factor_g_kg"]), OWN_CODE, *GOUGED], when=f"{OWN} AND {GOUGING}"),
    ],
    symbols=SYMBOLS | RU_POWER_SYMBOLS | _RU_SYMBOLS,
    example={"metal": "carbon_steel", "process": "gas", "thickness_mm": 10, "hours": 840},
    limits=say.RU_POWER_LIMITS,
)

METHODS = [BY_CONSTRUCTION, RU_POWER_2003]
