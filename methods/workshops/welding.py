"""Welding, surfacing and metal spraying."""

from data_contracts.activities.welding import WELDING
from data_contracts.text import Text
from methods.declaration import (
    Default,
    Emission,
    Exact,
    Method,
    PerPollutant,
    Require,
    Step,
    Term,
    Unsupported,
    Warn,
)
from methods.workshops.shared import (
    MACHINE_COUNTS,
    OWN,
    OWN_CODE,
    TABULATED,
    generated,
    mean_per_hour,
    one_peak_input,
    peak,
    time_was_worked,
    unused,
)

BY_POWER = "process IN ('contact_butt', 'contact_spot')"
PER_MACHINE = "process IN ('contact_spot_high_alloy', 'radio_frequency')"
BY_MACHINE = f"({BY_POWER} OR {PER_MACHINE})"
FRICTION = "process = 'friction'"
BY_MATERIAL = f"NOT ({BY_MACHINE} OR {FRICTION})"
FROGS = "process = 'frog_surfacing'"

CHOOSE_PROCESS: list[Step] = [
    Require(["material"], when=f"{TABULATED} AND coalesce({BY_MATERIAL}, true)"),
    Exact("welding_processes", ["usual_process", "processes"], when="process IS NULL", optional=True),
    Require(
        ["process"],
        when=f"{TABULATED} AND processes = 'needed'",
        advice=Text(
            "What this electrode emits depends on the metal welded.",
            "Выделения этого электрода зависят от свариваемого металла.",
        ),
    ),
    Warn(
        f"{TABULATED} AND processes = 'several'",
        "process",
        Text(
            "The table prints this material under several processes, and the first is taken. "
            "Name the process to be sure.",
            "Материал приведён в таблице для нескольких способов сварки, взят первый. Укажите способ.",
        ),
        code="assumed_value",
    ),
    Default(
        "process",
        "coalesce(usual_process, 'manual_arc')",
        title=Text("Process", "Способ сварки"),
        kind="text",
    ),
    Warn(
        f"count > 1 AND {BY_MATERIAL}",
        "count",
        Text(
            "The amount used is taken as that of the whole row, and is not multiplied by the number of units.",
            "Расход принят за всю строку и на количество единиц не умножается.",
        ),
        code="unused_input",
    ),
    *unused(
        ["simultaneous"],
        BY_MATERIAL,
        Text(
            "The peak follows from the amount used by the whole row, so this value changes nothing.",
            "Выброс в г/с считается по расходу за всю строку, поэтому это значение не учтено.",
        ),
    ),
    *unused(
        ["material_kg"],
        f"NOT ({BY_MATERIAL})",
        Text(
            "This process is not rated by the material used, so the amount is not counted. Give electrodes, "
            "wire or gas a row of their own.",
            "Для этого способа сварки выделения не зависят от расхода, и он не учтён. Электроды, проволоку "
            "или газ укажите отдельной строкой.",
        ),
    ),
]
FACTORS = PerPollutant("welding_factors", ["factor_g_kg"])
OWN_FACTOR: list[Step] = [Require(["factor_g_kg"]), OWN_CODE]

BY_MASS = [
    generated("factor_g_kg * material_kg * 1e-6", "4.5"),
    peak("factor_g_kg * use_20min_kg / 1200", "4.6"),
]

BY_CONSTRUCTION = Method(
    activity=WELDING,
    edition="by_construction",
    section="4.3–4.4",
    steps=[
        *one_peak_input("peak_20min_kg", "peak_kg_h"),
        *CHOOSE_PROCESS,
        Unsupported(
            f"NOT ({BY_MATERIAL})",
            "process",
            Text(
                "This edition has no figures for welding machines. Use ru_power_2003.",
                "В этой методике нет данных для сварочных машин. Используйте ru_power_2003.",
            ),
        ),
        Require(["material_kg"], when="frogs IS NULL"),
        Require(["frog_kg"], when="material_kg IS NULL"),
        Default("material_kg", "frog_kg * frogs", "kg", "4.3", Text("Amount used", "Расход")),
        Term(
            "use_20min_kg",
            "coalesce(peak_20min_kg, peak_kg_h / 3)",
            "kg",
            "4.6",
            Text("Highest use in 20 minutes", "Максимальный расход за 20 минут"),
        ),
    ],
    emissions=[
        Emission([FACTORS, *BY_MASS], when=f"{TABULATED} AND NOT {FROGS}"),
        Emission(
            [
                Default("frog_aerosol_g_kg", "30", "g/kg", "4.3", Text("Aerosol", "Сварочный аэрозоль")),
                PerPollutant("frog_aerosol", ["share_pct"]),
                generated("frog_aerosol_g_kg * share_pct / 100 * material_kg * 1e-6", "4.3"),
                peak("8.33e-4 * frog_aerosol_g_kg * share_pct / 100 * use_20min_kg", "4.4"),
            ],
            when=f"{TABULATED} AND {FROGS}",
        ),
        Emission([*OWN_FACTOR, *BY_MASS], when=OWN),
    ],
    example={"material": "АНО-4", "material_kg": 317, "peak_kg_h": 0.36},
    limits=[
        "The part of table А.24 for gas welding is lost. Acetylene comes from the worked example; "
        "propane and welding machines need `ru_power_2003`.",
        "Pollutants keep the codes that А.24 prints: chromium is 0228, silica 0323 and most fluorides 0343. "
        "`ru_power_2003` has 0203, 2908 and 0344 for the same materials.",
        "The peak needs `peak_kg_h` or `peak_20min_kg`. This edition does not derive it from `hours`.",
        "The examples print 0.0005 and 0.00043 g/s for АНО-4 and 0.7984 t for acetylene. Their own inputs "
        "give 0.0006, 0.000531 and 0.0399.",
        "Св-16Х16Н25М6 is printed twice. The row with the larger total is taken, and the other is "
        "`Св-16Х16Н25М6 (вторая строка)`.",
        "The АП-АН wires are printed among the hand electrodes. They are filed under `co2_wire`, as in "
        "table 39 of `ru_power_2003`.",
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
    generated("factor_g_kg * material_kg * 1e-6", "6.3"),
    peak("factor_g_kg * use_kg_h / 3600", "6.3"),
]


def _machine_hours(rate_g_h: str) -> list[Step]:
    return [
        generated(f"{rate_g_h} * hours * count * 1e-6", "table 41"),
        peak(f"{rate_g_h} * simultaneous / 3600", "table 41"),
    ]


RU_POWER_2003 = Method(
    activity=WELDING,
    edition="ru_power_2003",
    section="6",
    sums_pollutants=True,
    steps=[
        *one_peak_input("peak_20min_kg", "peak_kg_h"),
        *CHOOSE_PROCESS,
        Require(["material_kg"], when=BY_MATERIAL),
        Require(["hours"], when=BY_MACHINE),
        Require(["power_kw"], when=f"{TABULATED} AND {BY_POWER}"),
        Require(["joint_area_cm2"], when=FRICTION),
        time_was_worked("coalesce(material_kg, joint_area_cm2)"),
        Term(
            "use_kg_h",
            f"coalesce(peak_kg_h, 3 * peak_20min_kg, {mean_per_hour('material_kg')})",
            "kg/h",
            "6.4",
            Text("Highest use in an hour", "Максимальный часовой расход"),
            when=BY_MATERIAL,
        ),
    ],
    emissions=[
        Emission([FACTORS, NAME_THE_OXIDE, *RU_MASS], when=f"{TABULATED} AND {BY_MATERIAL}"),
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
                Default(
                    "friction_co_g_cm2",
                    "0.008",
                    "g/cm2",
                    "table 41",
                    Text("Carbon monoxide per area of joint", "Оксид углерода на площадь стыка"),
                ),
                generated("friction_co_g_cm2 * joint_area_cm2 * 1e-6", "table 41"),
                peak(f"friction_co_g_cm2 * {mean_per_hour('joint_area_cm2')} / 3600", "6.4"),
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
    example={"material": "МР-3", "material_kg": 400, "hours": 200},
    limits=[
        "The welding aerosol is reported as its parts, never beside them. «Оксиды Ме», and what table 41 "
        "leaves unnamed of an aerosol, are the oxide of `base_metal`, or 2902 where that is blank.",
        "A brand printed twice for one process takes the row with more aerosol. The other row is named "
        "with its aerosol, such as `МР-3 (10,6 г/кг)`.",
        "With a blank `process`, a material printed under several takes the first, with a warning.",
        "`С1` (an electrode) and `С-1` (a cast alloy) are different rows, as are `ПП-АН8` and `ПП-АН-8`. "
        "Type these exactly.",
        "The spring wire of table 40 takes its largest row, with propane. Its three rows with natural gas "
        "are materials of their own.",
        "Fluorides are 0344 and silica dust 2908, as in table 1. Vanadium is reported as 0110, tungsten as "
        "0113 and aluminium chloride as 0172, with the masses as printed. «Следы» gives nothing.",
        "Formula 6.4 prints a wrong power of ten. The peak is the amount used over the net welding time.",
        "Local extraction (6.5) is a row of `abatement`.",
    ],
)

METHODS = [BY_CONSTRUCTION, RU_POWER_2003]
