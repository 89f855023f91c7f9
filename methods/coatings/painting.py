"""Solvent vapour and paint aerosol from coating and drying."""

from data_contracts.activities.coatings import PAINTING
from methods.coatings import paint_notes as say
from methods.coatings.paint_steps import (
    AEROSOL,
    ALL_THE_MATERIAL,
    ALREADY_AVERAGED,
    DUCT_SETTLING,
    FROM_DATA_SHEETS,
    LISTED_PAINT,
    OWN_PAINT,
    SHARED_SYMBOLS,
    SPRAYED,
    amounts,
    brush_split,
    composition,
    way_of_coating,
)
from methods.coatings.quantities import AEROSOL_SHARE, HALF_HOUR, PAINT_RATE, SOLIDS, VOLATILE_YIELD
from methods.coatings.solvents import each_solvent, of_volatile_part, of_whole_material
from methods.declaration import MASS, PEAK, POLLUTANT, Emission, Exact, Method, Reject, Require, Warn
from methods.mean_peak import mean_peak

BY_MASS = "release_g_m2 IS NULL"
BY_AREA = "release_g_m2 IS NOT NULL"
LOST = "coalesce(material = 'ПФ-115 экстра', false)"
COATS = "stage <> 'drying'"
MEAN_PEAK = mean_peak("ru_power_2003 9.6")

BY_CONSTRUCTION = Method(
    activity=PAINTING,
    edition="by_construction",
    section="3",
    steps=[
        Require(["area_m2", "pollutant"], when=BY_AREA),
        Require(["pollutant", "release_g_m2"], when="area_m2 IS NOT NULL AND material_kg IS NULL"),
        Reject(f"{BY_AREA} AND (material_kg IS NOT NULL OR thinner IS NOT NULL)", "release_g_m2", say.AREA_AND_MASS),
        Reject(f"{BY_MASS} AND pollutant IS NOT NULL AND material_kg IS NOT NULL", "pollutant", say.POLLUTANT_AND_MASS),
        ALREADY_AVERAGED,
        *amounts(BY_MASS),
        Require(["volatile_pct"], when=f"{BY_MASS} AND {LISTED_PAINT} AND {LOST}", advice=say.VOLATILE_PART_LOST),
        Exact("paints", ["volatile_pct"], when=f"{BY_MASS} AND {LISTED_PAINT} AND NOT {LOST}"),
        *FROM_DATA_SHEETS,
        *composition("3.1", BY_MASS),
        *way_of_coating("3.3–3.4, 3.9", BY_MASS),
        brush_split(f"{BY_MASS} AND stage <> 'both'"),
        HALF_HOUR.default("0.56", "3.11–3.12"),
    ],
    emissions=[
        *each_solvent(of_volatile_part("3.5–3.6"), when=BY_MASS, results=[
            MASS.equals("solvent_kg * released_pct * 1e-5", "3.5–3.6"),
            PEAK.equals("half_hour_factor * solvent_kg_h / 2 * released_pct / 100", "3.12"),
            MEAN_PEAK,
        ]),
        Emission(pollutant=AEROSOL, when=f"{BY_MASS} AND {SPRAYED} AND indoors_unvented IS NOT TRUE", steps=[
            MASS.equals("material_kg * aerosol_pct * solids_pct * 1e-7", "3.1"),
            PEAK.equals("half_hour_factor * peak_kg_h / 2 * aerosol_pct * solids_pct * 1e-4", "3.12"),
            MEAN_PEAK,
        ]),
        Emission(when=BY_AREA, steps=[
            POLLUTANT.equals("pollutant", "3.10"),
            MASS.equals("release_g_m2 * area_m2 * 1e-6", "3.10"),
            PEAK.equals("half_hour_factor * release_g_m2 * peak_m2_h / 2 * 1e-3", "3.12"),
            MEAN_PEAK,
        ]),
    ],
    ceilings=[ALL_THE_MATERIAL],
    symbols=SHARED_SYMBOLS | {
        "generated_t": "G", "peak_g_s": "M", "material_kg": "M_к", "volatile_pct": "f_р", "share_pct": "f_k",
        "aerosol_pct": "f_а", "coating_pct": "f_р.о", "drying_pct": "f_р.с",
        "release_g_m2": "q", "area_m2": "F", "peak_m2_h": "F_ч",
    },
    example={"material": "МЛ-12", "application": "pneumatic", "material_kg": 1800, "peak_kg_h": 3},
    limits=say.BY_CONSTRUCTION_LIMITS,
)  # fmt: skip

RU_POWER_2003 = Method(
    activity=PAINTING,
    edition="ru_power_2003",
    section="9",
    steps=[
        *amounts(),
        Exact("paints", ["volatile_pct"], when=LISTED_PAINT),
        *FROM_DATA_SHEETS,
        *composition("9.4"),
        *way_of_coating("9.4"),
        Reject("hours = 0 AND material_kg > 0", "hours", say.NO_TIME),
        Warn("peak_kg_h > 1.001 * material_kg / hours", "peak_kg_h", say.PEAK_FROM_HOURS, code="peak_from_hours"),
        PAINT_RATE.equals("material_kg / hours", "9.6", when="hours > 0"),
    ],
    emissions=[
        *each_solvent(of_volatile_part("9.5"), results=[
            MASS.equals("solvent_kg * released_pct * 1e-5", "9.5"),
            PEAK.equals("solvent_kg_h * released_pct / 100 / 3.6", "9.6"),
        ]),
        Emission(pollutant=AEROSOL, when=SPRAYED, steps=[
            DUCT_SETTLING,
            AEROSOL_SHARE.equals("aerosol_pct * solids_pct * settling_factor * 1e-4", "9.7"),
            MASS.equals("material_kg * aerosol_share * 1e-3", "9.7"),
            PEAK.equals("peak_kg_h * aerosol_share / 3.6", "9.6"),
        ]),
    ],
    ceilings=[ALL_THE_MATERIAL],
    symbols=SHARED_SYMBOLS | {
        "generated_t": "M_год", "peak_g_s": "M_макс", "material_kg": "B_к", "volatile_pct": "f_р",
        "share_pct": "V_х", "thinner_kg": "B′", "thinner_share_pct": "V′_х",
        "aerosol_pct": "δ_а", "coating_pct": "δ′_р", "drying_pct": "δ″_р",
    },
    example={"material": "БТ-577", "application": "brush_roller", "material_kg": 400, "hours": 200},
    limits=say.RU_POWER_2003_LIMITS,
)  # fmt: skip

RU_PRACTICUM = Method(
    activity=PAINTING,
    edition="ru_practicum",
    section="L7",
    steps=[
        ALREADY_AVERAGED,
        *amounts(),
        Exact("paints", ["solids_pct"], when=LISTED_PAINT),
        *FROM_DATA_SHEETS,
        SOLIDS.default("100 - volatile_pct", when=OWN_PAINT),
        *way_of_coating("L7 (2), (3)"),
        brush_split("stage <> 'both' OR peak_kg_h IS NOT NULL"),
        VOLATILE_YIELD.default("0.8", "L7 (2)"),
    ],
    emissions=[
        *each_solvent(of_whole_material("L7 (2)"), results=[
            MASS.equals("volatile_yield * solvent_kg * released_pct * 1e-5", "L7 (2), (3)"),
            PEAK.equals("volatile_yield * solvent_kg_h / 3 * coating_pct * 10 / 1200", "L7 (5)", when=COATS),
            MEAN_PEAK,
        ]),
        Emission(pollutant=AEROSOL, when=SPRAYED, steps=[
            DUCT_SETTLING,
            MASS.equals("material_kg * aerosol_pct * solids_pct * settling_factor * 1e-7", "L7 (1)"),
            PEAK.equals("peak_kg_h / 3 * aerosol_pct * solids_pct * settling_factor * 0.1 / 1200", "L7 (4)"),
            MEAN_PEAK,
        ]),
    ],
    ceilings=[ALL_THE_MATERIAL],
    # The peak is of coating alone, and the coat goes on drying after `hours`.
    running_h="hours * greatest(released_pct / nullif(coating_pct, 0), 1)",
    symbols=SHARED_SYMBOLS | {
        "material_kg": "Q", "solids_pct": "K_с", "content_pct": "f_рi", "thinner_content_pct": "f′_рi",
        "volatile_pct": "f_р", "share_pct": "f_k",
        "aerosol_pct": "δ_к", "coating_pct": "δ_ор", "drying_pct": "δ_ср",
    },
    example={"material": "ПФ-115", "application": "pneumatic", "material_kg": 1000, "peak_kg_h": 3},
    limits=say.RU_PRACTICUM_LIMITS,
)  # fmt: skip

METHODS = [BY_CONSTRUCTION, RU_POWER_2003, RU_PRACTICUM]
