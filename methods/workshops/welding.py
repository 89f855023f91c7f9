"""Welding, surfacing and metal spraying."""

from data_contracts.activities.welding import WELDING
from data_contracts.text import Text
from methods.declaration import (
    MASS,
    PEAK,
    Ceiling,
    Default,
    Emission,
    Exact,
    Method,
    PerPollutant,
    Reject,
    Require,
    Step,
    Term,
    Unsupported,
    Warn,
    usual,
)
from methods.mean_peak import mean_peak
from methods.own_materials import is_listed, is_own, must_be_usable
from methods.workshops.quantities import (
    FRICTION_CO,
    FROG_AEROSOL,
    MATERIAL,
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
    SETTLING_LIMIT,
    TABULATED,
    mean_per_hour,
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

_BY_METAL_WELDED = Text(
    "What this electrode emits depends on the metal welded.",
    "Выделения этого электрода зависят от свариваемого металла.",
)
_FIRST_PROCESS = Text(
    "The table prints this material under several processes, and the first is taken. Fill in `process` to be sure.",
    "Материал приведён в таблице для нескольких способов сварки, взят первый. Заполните столбец `process`.",
)
_NO_MACHINES = Text(
    "This edition has no figures for welding machines. Use `ru_power_2003`.",
    "В этой методике нет данных для сварочных машин. Они есть в методике `ru_power_2003`.",
)
_NO_FROGS = Text(
    "This edition has no figures for surfacing rail frogs. Use `by_construction`.",
    "В этой методике нет данных для наплавки крестовин. Они есть в методике `by_construction`.",
)
_TWO_STUBS = Text(
    "`stub_factor` is not what `stub_pct` leaves of the electrodes. Give only one of them.",
    "Значения в столбцах `stub_factor` и `stub_pct` не согласуются. Оставьте одно из них.",
)
_STUBS_LIMIT = (
    "The document counts the whole mass of the electrodes. A row that gives `stub_pct`, or `stub_factor`, has "
    "its stubs taken off the mass and the peak."
)
_DATA_SHEET_LIMIT = (
    "A material of the facility's `welding_materials` takes its own factors in any process that goes by the "
    "amount used, in place of a printed one of that name."
)

_BY_USUAL_PROCESS = f"process IS NULL AND {is_listed('material')}"
CHOOSE_PROCESS: list[Step] = [
    *one_peak_input("peak_20min_kg", "peak_kg_h"),
    Require(["material"], when=f"{TABULATED} AND coalesce({BY_MATERIAL} AND NOT {FROGS}, true)"),
    Exact("welding_processes", ["usual_process", "processes"], when=_BY_USUAL_PROCESS, optional=True),
    Require(["process"], when=f"{TABULATED} AND processes = 'needed'", advice=_BY_METAL_WELDED),
    Warn(f"{TABULATED} AND processes = 'several'", "process", _FIRST_PROCESS, code="assumed_value"),
    Default("process", "coalesce(usual_process, 'manual_arc')", title=Text("Process", "Способ сварки"), kind="text"),
    must_be_usable(WELDING.by_name["material"], when=BY_DATA_SHEET),
    usual("factor_g_kg", 0, 150, of=Text("a welding material", "сварочных материалов"), when=OWN),
    Reject("abs(stub_factor - (1 - stub_pct / 100)) > 0.005", "stub_factor", _TWO_STUBS),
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
        Unsupported(f"NOT ({BY_MATERIAL})", "process", _NO_MACHINES),
        Default("material", "'ЦНИИН-4'", "", "4.3", Text("Electrode", "Электрод"), when=FROGS, kind="text"),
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
    limits=[
        "The part of table А.24 for gas welding is lost. Acetylene comes from the worked example; "
        "propane and welding machines need `ru_power_2003`.",
        "Pollutants keep the codes that А.24 prints: chromium is 0228, silica 0323 and most fluorides 0343. "
        "`ru_power_2003` has 0203, 2908 and 0344 for the same materials.",
        "The printed peak needs `peak_kg_h` or `peak_20min_kg`. Without them, a row with a blank `method` takes "
        "its mass over `hours`, as in formula 6.4 of `ru_power_2003`.",
        "The examples print 0.0005 and 0.00043 g/s for АНО-4 and 0.7984 t for acetylene. Their own inputs "
        "give 0.0006, 0.000531 and 0.0399.",
        "Св-16Х16Н25М6 is printed twice, and both rows are suspect. The one with the larger total is taken, "
        "and the other is `Св-16Х16Н25М6 (вторая строка)`.",
        "The АП-АН wires are printed among the hand electrodes. They are filed under `co2_wire`, as in "
        "table 39 of `ru_power_2003`.",
        _DATA_SHEET_LIMIT,
        _STUBS_LIMIT,
        SETTLING_LIMIT,
    ],
)

NAME_THE_OXIDE = Term(
    "pollutant_code",
    "CASE base_metal WHEN 'aluminium' THEN '0101' WHEN 'copper' THEN '0146' WHEN 'titanium' THEN '0118' "
    "ELSE '0123' END",
    clause="table 39",
    title=Text("Oxide of the metal worked", "Оксид обрабатываемого металла"),
    when="pollutant_code = '2902' AND base_metal <> 'other'",
    kind="text",
)
RU_MASS: list[Step] = [
    MASS.equals("factor_g_kg * material_kg * 1e-6", "6.3"),
    PEAK.equals("factor_g_kg * use_kg_h / 3600", "6.3"),
    *STUBS_AND_SETTLING,
]


def _machine_hours(rate_g_h: str) -> list[Step]:
    return [
        MASS.equals(f"{rate_g_h} * hours * count * 1e-6", "table 41"),
        PEAK.equals(f"{rate_g_h} * simultaneous / 3600", "table 41"),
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
        Unsupported(f"{LISTED} AND {FROGS}", "process", _NO_FROGS),
        Require(["material_kg"], when=BY_MATERIAL),
        Require(["hours"], when=BY_MACHINE),
        Require(["power_kw"], when=f"{TABULATED} AND {BY_POWER}"),
        Require(["joint_area_cm2"], when=FRICTION),
        time_was_worked("coalesce(material_kg, joint_area_cm2)"),
        USE_IN_AN_HOUR.equals(
            f"coalesce(peak_kg_h, 3 * peak_20min_kg, {mean_per_hour('material_kg')})", "6.4", when=BY_MATERIAL
        ),
    ],
    emissions=[
        Emission([FACTORS, NAME_THE_OXIDE, *RU_MASS], when=f"{LISTED} AND {BY_MATERIAL}"),
        Emission([DATA_SHEET_FACTORS, *RU_MASS], when=BY_DATA_SHEET),
        Emission(
            [
                *MACHINE_COUNTS,
                PerPollutant("welding_machines", ["factor_g_h", "rated_kw"]),
                *_machine_hours("factor_g_h * power_kw / rated_kw"),
            ],
            when=f"{TABULATED} AND {BY_POWER}",
        ),
        Emission(
            [
                *MACHINE_COUNTS,
                PerPollutant("welding_machines", ["factor_g_h"]),
                NAME_THE_OXIDE,
                *_machine_hours("factor_g_h"),
            ],
            when=f"{TABULATED} AND {PER_MACHINE}",
        ),
        Emission(
            [
                FRICTION_CO.default("0.008", "table 41"),
                MASS.equals("friction_co_g_cm2 * joint_area_cm2 * 1e-6", "table 41"),
                PEAK.equals(f"friction_co_g_cm2 * {mean_per_hour('joint_area_cm2')} / 3600", "6.4"),
            ],
            pollutant="0337",
            when=f"{TABULATED} AND {FRICTION}",
        ),
        Emission([*OWN_FACTOR, *RU_MASS], when=f"{OWN} AND {BY_MATERIAL}"),
        Emission(
            [*MACHINE_COUNTS, Require(["factor_g_h"]), OWN_CODE, *_machine_hours("factor_g_h")],
            when=f"{OWN} AND {BY_MACHINE}",
        ),
    ],
    ceilings=[ALL_THE_MATERIAL],
    symbols=SYMBOLS | RU_POWER_SYMBOLS | _RU_SYMBOLS,
    example={"material": "МР-3", "material_kg": 400, "hours": 200},
    limits=[
        "The welding aerosol is reported as its parts, never beside them. «Оксиды Ме», and what table 41 "
        "leaves unnamed of an aerosol, are the oxide of `base_metal`, or 2902 where that is blank.",
        "A brand printed twice for one process takes the row with more aerosol, with a warning. The other "
        "row is named with its aerosol, such as `МР-3 (10,6 г/кг)`.",
        "With a blank `process`, a material printed under several takes the first, with a warning.",
        "`С1` (an electrode) and `С-1` (a cast alloy) are different rows, as are `ПП-АН8` and `ПП-АН-8`. "
        "Type these exactly.",
        "The spring wire of table 40 takes its largest row, with propane. Its three rows with natural gas "
        "are materials of their own.",
        "Fluorides are 0344 and silica dust 2908, as in table 1. Vanadium is reported as 0110, tungsten as "
        "0113 and aluminium chloride as 0172, with the masses as printed. «Следы» gives nothing.",
        "Formula 6.4 prints a wrong power of ten. The peak is the amount used over the net welding time.",
        "Local extraction (6.5) is a row of `abatement`.",
        _DATA_SHEET_LIMIT,
        _STUBS_LIMIT,
        SETTLING_LIMIT,
    ],
)

METHODS = [BY_CONSTRUCTION, RU_POWER_2003]
