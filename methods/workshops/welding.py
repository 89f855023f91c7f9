"""Welding, surfacing and metal spraying."""

from data_contracts.activities.welding import WELDING
from data_contracts.text import Text
from methods.declaration import (
    MASS,
    PEAK,
    Ceiling,
    Emission,
    Exact,
    Method,
    PerPollutant,
    Reject,
    Require,
    Step,
    Unsupported,
    Warn,
    usual,
)
from methods.mean_peak import mean_peak
from methods.own_materials import is_listed, is_own, must_be_usable
from methods.workshops import welding_notes as say
from methods.workshops.quantities import (
    ELECTRODE,
    FRICTION_CO,
    FROG_AEROSOL,
    MATERIAL,
    METAL_OXIDE,
    PROCESS,
    STUB_FACTOR,
    USE_IN_20_MIN,
    USE_IN_AN_HOUR,
)
from methods.workshops.shared import (
    FUME,
    MACHINE_COUNTS,
    OWN,
    OWN_CODE,
    RU_POWER_SYMBOLS,
    SETTLING,
    TABULATED,
    one_peak_input,
    time_was_worked,
)

BY_POWER = "process IN ('contact_butt', 'contact_spot')"
PER_MACHINE = "process IN ('contact_spot_high_alloy', 'radio_frequency')"
BY_MACHINE = f"({BY_POWER} OR {PER_MACHINE})"
FRICTION = "process = 'friction'"
BY_MATERIAL = f"NOT ({BY_MACHINE} OR {FRICTION})"
FROGS = "process = 'frog_surfacing'"
LISTED = f"{TABULATED} AND {is_listed('material')}"
BY_DATA_SHEET = f"{TABULATED} AND {is_own('material')} AND {BY_MATERIAL}"

_BY_USUAL_PROCESS = f"process IS NULL AND {is_listed('material')}"
CHOOSE_PROCESS: list[Step] = [
    *one_peak_input("peak_20min_kg", "peak_kg_h"),
    Require(["material"], when=f"{TABULATED} AND coalesce({BY_MATERIAL} AND NOT {FROGS}, true)"),
    Exact("welding_processes", ["usual_process", "processes"], when=_BY_USUAL_PROCESS, optional=True),
    Require(["process"], when=f"{TABULATED} AND processes = 'needed'", advice=say.BY_METAL_WELDED),
    Warn(f"{TABULATED} AND processes = 'several'", "process", say.FIRST_PROCESS, code="assumed_value"),
    PROCESS.default("coalesce(usual_process, 'manual_arc')"),
    must_be_usable(WELDING.by_name["material"], when=BY_DATA_SHEET),
    usual("factor_g_kg", 0, 150, of=Text("a welding material", "сварочных материалов"), when=OWN),
    Reject("abs(stub_factor - (1 - stub_pct / 100)) > 0.005", "stub_factor", say.TWO_STUBS),
    STUB_FACTOR.default("1 - stub_pct / 100", when="stub_pct IS NOT NULL"),
]  # fmt: skip
FACTORS = PerPollutant("welding_factors", ["factor_g_kg"])
DATA_SHEET_FACTORS = PerPollutant("own/welding_factors", ["factor_g_kg"], optional=True)
OWN_FACTOR: list[Step] = [Require(["factor_g_kg"]), OWN_CODE]
STUBS_AND_SETTLING: list[Step] = [
    MASS.equals("generated_t * stub_factor", when="stub_factor IS NOT NULL"),
    PEAK.equals("peak_g_s * stub_factor", when="stub_factor IS NOT NULL"),
    *SETTLING,
]
# The gases may come from the air, but the fume cannot outweigh what was melted.
ALL_THE_MATERIAL = Ceiling(
    f"CASE WHEN {BY_MATERIAL} THEN material_kg / 1000 END", "material_kg", counting=FUME
)
SYMBOLS = {
    "material_kg": "B", "peak_kg_h": "B_макс", "peak_20min_kg": "b_20", "stub_pct": "н", "settling_factor": "K_гр",
    "hours": "t", "release_min": "τ",
}  # fmt: skip

MEAN_PEAK = mean_peak("ru_power_2003 6.4")
BY_MASS: list[Step] = [
    MASS.equals("factor_g_kg * material_kg * 1e-6", "4.5"),
    PEAK.equals("factor_g_kg * use_20min_kg / 1200", "4.6"),
    MEAN_PEAK,
    *STUBS_AND_SETTLING,
]

BY_CONSTRUCTION = Method(
    activity=WELDING,
    edition="by_construction",
    section="4.3–4.4",
    steps=[
        *CHOOSE_PROCESS,
        Unsupported(f"NOT ({BY_MATERIAL})", "process", say.NO_MACHINES),
        ELECTRODE.default("'ЦНИИН-4'", "4.3", when=FROGS),
        Require(["material_kg"], when="frogs IS NULL"),
        Require(["frog_kg"], when="material_kg IS NULL AND frogs IS NOT NULL"),
        MATERIAL.default("frog_kg * frogs", "4.3"),
        USE_IN_20_MIN.equals("coalesce(peak_20min_kg, peak_kg_h / 3)", "4.6"),
    ],
    emissions=[
        Emission([FACTORS, *BY_MASS], when=f"{LISTED} AND NOT {FROGS}"),
        Emission([DATA_SHEET_FACTORS, *BY_MASS], when=BY_DATA_SHEET),
        Emission(
            [
                FROG_AEROSOL.default("30", "4.3"),
                PerPollutant("frog_aerosol", ["share_pct"]),
                MASS.equals("frog_aerosol_g_kg * share_pct / 100 * material_kg * 1e-6", "4.3"),
                PEAK.equals("8.33e-4 * frog_aerosol_g_kg * share_pct / 100 * use_20min_kg", "4.4"),
                MEAN_PEAK,
                *STUBS_AND_SETTLING,
            ],
            when=f"{LISTED} AND {FROGS}",
        ),
        Emission([*OWN_FACTOR, *BY_MASS], when=OWN),
    ],
    ceilings=[ALL_THE_MATERIAL],
    symbols=SYMBOLS | {"factor_g_kg": "q_i", "share_pct": "f", "frogs": "П", "frog_kg": "B_кр"},
    example={"material": "АНО-4", "material_kg": 317, "peak_kg_h": 0.36},
    limits=say.BY_CONSTRUCTION_LIMITS,
)

NAME_THE_OXIDE = METAL_OXIDE.equals(
    "oxide_code", "table 39", when="pollutant_code = '2902' AND base_metal <> 'other'"
)
RU_MASS: list[Step] = [
    MASS.equals("factor_g_kg * material_kg * 1e-6", "6.3"),
    PEAK.equals("factor_g_kg * use_kg_h / 3600", "6.3"),
    *STUBS_AND_SETTLING,
]
RU_MACHINE_HOURS: list[Step] = [
    MASS.equals("factor_g_h * hours * count * 1e-6", "table 41"),
    PEAK.equals("factor_g_h * simultaneous / 3600", "table 41"),
    *SETTLING,
]
_RU_SYMBOLS = {
    "material_kg": "B_св", "factor_g_kg": "g_i", "factor_g_h": "g_ч", "power_kw": "N", "rated_kw": "N_0",
    "joint_area_cm2": "F",
}  # fmt: skip
RU_POWER_2003 = Method(
    activity=WELDING,
    edition="ru_power_2003",
    section="6",
    sums_pollutants=True,
    steps=[
        *CHOOSE_PROCESS,
        Unsupported(f"{LISTED} AND {FROGS}", "process", say.NO_FROGS),
        Require(["material_kg"], when=BY_MATERIAL),
        Require(["hours"], when=BY_MACHINE),
        Require(["power_kw"], when=f"{TABULATED} AND {BY_POWER}"),
        Require(["joint_area_cm2"], when=FRICTION),
        time_was_worked("coalesce(material_kg, joint_area_cm2)"),
        Exact("metal_oxides", ["oxide_code"], when="base_metal <> 'other'"),
        USE_IN_AN_HOUR.equals(
            "coalesce(peak_kg_h, 3 * peak_20min_kg, if(hours = 0, 0, material_kg / hours))",
            "6.4",
            when=BY_MATERIAL,
        ),
    ],
    emissions=[
        Emission([FACTORS, NAME_THE_OXIDE, *RU_MASS], when=f"{LISTED} AND {BY_MATERIAL}"),
        Emission([DATA_SHEET_FACTORS, *RU_MASS], when=BY_DATA_SHEET),
        Emission(
            [
                *MACHINE_COUNTS,
                PerPollutant("welding_machines", ["factor_g_h", "rated_kw"]),
                MASS.equals("factor_g_h * power_kw / rated_kw * hours * count * 1e-6", "table 41"),
                PEAK.equals("factor_g_h * power_kw / rated_kw * simultaneous / 3600", "table 41"),
                *SETTLING,
            ],
            when=f"{TABULATED} AND {BY_POWER}",
        ),
        Emission(
            [
                *MACHINE_COUNTS,
                PerPollutant("welding_machines", ["factor_g_h"]),
                NAME_THE_OXIDE,
                *RU_MACHINE_HOURS,
            ],
            when=f"{TABULATED} AND {PER_MACHINE}",
        ),
        Emission(
            [
                FRICTION_CO.default("0.008", "table 41"),
                MASS.equals("friction_co_g_cm2 * joint_area_cm2 * 1e-6", "table 41"),
                PEAK.equals("friction_co_g_cm2 * if(hours = 0, 0, joint_area_cm2 / hours) / 3600", "6.4"),
            ],
            pollutant="0337",
            when=f"{TABULATED} AND {FRICTION}",
        ),
        Emission([*OWN_FACTOR, *RU_MASS], when=f"{OWN} AND {BY_MATERIAL}"),
        Emission(
            [*MACHINE_COUNTS, Require(["factor_g_h"]), OWN_CODE, *RU_MACHINE_HOURS],
            when=f"{OWN} AND {BY_MACHINE}",
        ),
    ],
    ceilings=[ALL_THE_MATERIAL],
    symbols=SYMBOLS | RU_POWER_SYMBOLS | _RU_SYMBOLS,
    example={"material": "МР-3", "material_kg": 400, "hours": 200},
    limits=say.RU_POWER_2003_LIMITS,
)

METHODS = [BY_CONSTRUCTION, RU_POWER_2003]
