"""Grinding, polishing, sharpening, cutting on machine tools, and spark erosion."""

from collections.abc import Sequence

from data_contracts.activities.machining import METALWORKING
from data_contracts.text import Text
from methods.declaration import (
    Band,
    Default,
    Emission,
    Exact,
    Interpolate,
    Method,
    PerPollutant,
    Reject,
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
    ROOM_FACTOR,
    TABULATED,
    all_dust_leaves,
    generated,
    mean_per_hour,
    own_coefficients_name_a_pollutant,
    peak,
    room_factor,
    time_was_worked,
)

COOLED = "coalesce(coolant, 'none') <> 'none'"
DUSTY = f"{TABULATED} AND (NOT {COOLED} OR coolant_group = 'grinding')"
NON_FERROUS = "workpiece IN ('non_ferrous', 'beryllium_bronze', 'lead_bronze', 'aluminium_bronze')"
NON_METAL = "workpiece IN ('textolite', 'carbolite', 'thermoset')"
BY_WORKPIECE = f"{DUSTY} AND rated_by = 'workpiece'"
THERMOSET = "workpiece = 'thermoset'"
IN_BOTH = f"coalesce(NOT {NON_METAL}, true)"
AS_LISTED = Text("Machine as the table lists it", "Станок по таблице")

MACHINE_STEPS: list[Step] = [
    *MACHINE_COUNTS,
    Exact("machines", ["rated_by", "coolant_group"], when=TABULATED),
    Exact(
        "machines",
        ["family", "usual_workpiece", "usual_operation", "variants"],
        when=TABULATED,
        optional=True,
    ),
    *own_coefficients_name_a_pollutant(
        ["rate_g_s"], when=f"NOT ({DUSTY}) OR rated_by = 'bath' OR {THERMOSET}"
    ),
    Require(["power_kw"], when=f"{TABULATED} AND {COOLED}"),
    Reject(
        f"with_triethanolamine AND NOT {COOLED}",
        "coolant",
        Text(
            "The coolant is said to hold triethanolamine, but no coolant is named. Name it.",
            "Указано, что СОЖ содержит триэтаноламин, но вид охлаждения не задан. Укажите его.",
        ),
    ),
    Unsupported(
        f"{COOLED} AND coolant_group = 'none'",
        "coolant",
        Text(
            "The tables have no coolant for this machine. Leave the coolant blank.",
            "Для этого станка в таблицах нет работы с охлаждением. Не указывайте охлаждение.",
        ),
    ),
    Unsupported(
        f"NOT {COOLED} AND (rated_by = 'coolant' OR rated_by = 'workpiece' AND workpiece = 'steel' "
        "AND usual_workpiece IS DISTINCT FROM 'steel')",
        "coolant",
        Text(
            "The tables give no dust for this machine and material, only the mist of a coolant. Name the "
            "coolant, or give pollutant and rate_g_s of your own.",
            "Для этого станка и материала в таблицах нет пыли, есть только аэрозоль СОЖ. Укажите охлаждение "
            "либо вещество и своё удельное выделение (rate_g_s).",
        ),
    ),
    Require(["wheel_mm"], when="rated_by IN ('wheel', 'wheel_band', 'paste')"),
    Require(["wheel_speed_m_s"], when=f"{TABULATED} AND machine = 'rough_grinder'"),
    Require(["workpiece"], when=f"{BY_WORKPIECE} AND usual_workpiece IS NULL"),
    Warn(
        "machine = 'rough_grinder' AND wheel_speed_m_s NOT IN (30, 50)",
        "wheel_speed_m_s",
        Text(
            "The table has wheel speeds of 30 and 50 m/s only. Any speed over 30 takes the row for 50.",
            "В таблице есть только скорости 30 и 50 м/с. Для скорости выше 30 взята строка для 50.",
        ),
        code="outside_table",
    ),
    Warn(
        "rated_by = 'workpiece' AND wheel_mm IS NOT NULL",
        "wheel_mm",
        Text(
            "This machine's figure does not depend on the wheel. Check that the machine is the one meant.",
            "Выделение этого станка не зависит от диаметра круга. Проверьте, тот ли станок указан.",
        ),
        code="unused_input",
    ),
    Warn(
        f"{BY_WORKPIECE} AND workpiece IS NULL AND (variants = 'several' OR usual_workpiece = 'cast_iron')",
        "workpiece",
        Text(
            "The material worked is blank, so it is taken as steel for cut-off and brushing machines and "
            "as cast iron for the others. Name it to be sure.",
            "Обрабатываемый материал не указан: для отрезных и крацевальных станков принята сталь, для "
            "остальных — чугун. Укажите материал.",
        ),
        code="assumed_value",
    ),
    Warn(
        "operation IS NULL AND usual_operation IS NOT NULL AND variants = 'several'",
        "operation",
        Text(
            "The table prints several operations for this machine, and the first is taken. "
            "Name the operation to be sure.",
            "Для этого станка в таблице несколько операций, взята первая. Укажите операцию.",
        ),
        code="assumed_value",
    ),
    Default(
        "workpiece",
        "usual_workpiece",
        title=Text("Material worked", "Обрабатываемый материал"),
        when=BY_WORKPIECE,
        kind="text",
    ),
    Default(
        "operation",
        "usual_operation",
        title=Text("Operation", "Операция"),
        when="usual_operation IS NOT NULL",
        kind="text",
    ),
    Term(
        "machine",
        "CASE WHEN wheel_speed_m_s <= 30 THEN 'rough_grinder_30' ELSE 'rough_grinder_50' END",
        title=AS_LISTED,
        when="machine = 'rough_grinder'",
        kind="text",
    ),
    # Only cast iron has a row for each kind of lathe or mill. Other materials have one for the family.
    Term(
        "machine",
        "family",
        title=AS_LISTED,
        when="family <> machine AND workpiece NOT IN ('steel', 'cast_iron') "
        "AND NOT (machine = 'gear_milling' AND workpiece = 'textolite')",
        kind="text",
    ),
]

NON_FERROUS_DUST = Term(
    "pollutant_code",
    "'2902'",
    title=Text("Dust of the material worked", "Пыль обрабатываемого материала"),
    when=f"pollutant_code = '0123' AND ({NON_FERROUS} OR {NON_METAL})",
    kind="text",
)


def _machine_hours(rate_g_s: str, mass_clause: str, peak_clause: str) -> list[Step]:
    return [
        generated(f"3.6e-3 * {rate_g_s} * hours * count", mass_clause),
        peak(f"{rate_g_s} * simultaneous", peak_clause),
    ]


def _dust(totals: Sequence[Step], coolant_table: str, factors: Sequence[Step] = ()) -> list[Emission]:
    """Dust by each kind of table. `totals` turn `rate_g_s * wet_factor` into the mass and the peak."""
    wet = Default(
        "wet_factor",
        f"CASE WHEN {COOLED} THEN 0.1 ELSE 1 END",
        "",
        coolant_table,
        Text("Share of the dust left by the coolant", "Доля пыли при работе с охлаждением"),
    )
    rates: dict[str, list[Step]] = {
        "rated_by = 'wheel'": [
            PerPollutant("wheel_dust", []),
            Interpolate("wheel_dust", ["rate_g_s"], at="wheel_mm"),
        ],
        "rated_by = 'wheel_band'": [
            PerPollutant("wheel_band_dust", []),
            Band("wheel_band_dust", ["rate_g_s"], at="wheel_mm"),
        ],
        f"rated_by = 'workpiece' AND NOT {THERMOSET}": [PerPollutant("workpiece_dust", ["rate_g_s"])],
        "rated_by = 'sharpening'": [PerPollutant("sharpening_dust", ["rate_g_s"])],
    }
    return [
        Emission([wet, *factors, *steps, NON_FERROUS_DUST, *totals], when=f"{DUSTY} AND {kind}")
        for kind, steps in rates.items()
    ]


def _coolant(clause: str, coolant_table: str) -> list[Emission]:
    return [
        Emission(
            [
                PerPollutant("coolant_mist", ["mist_g_s_kw"]),
                *_machine_hours("mist_g_s_kw * power_kw", clause, clause),
            ],
            when=f"{TABULATED} AND {COOLED} AND coolant <> 'triethanolamine'",
        ),
        Emission(
            [
                Default(
                    "triethanolamine_g_h_kw",
                    "3e-6",
                    "g/(h*kW)",
                    coolant_table,
                    Text("Triethanolamine per kilowatt", "Выделение триэтаноламина на 1 кВт мощности"),
                ),
                *_machine_hours("triethanolamine_g_h_kw / 3600 * power_kw", clause, clause),
            ],
            pollutant="X-TRIETHANOLAMINE",
            when=f"{TABULATED} AND (with_triethanolamine OR coolant = 'triethanolamine')",
        ),
    ]


OWN_RATE: list[Step] = [Require(["rate_g_s"]), OWN_CODE]
# The user's pollutant may be a mist or a gas, which the factor for dust does not fit.
OWN_ROOM_FACTOR: list[Step] = [
    Warn(
        "NOT ventilated AND room_factor IS NULL",
        "ventilated",
        Text(
            "Your own rate is counted in full, though the shop has no ventilation. For dust, give a "
            "room_factor of 0.2.",
            "Ваше удельное выделение учтено полностью, хотя вентустановки нет. Для пыли задайте "
            "коэффициент 0,2 (room_factor).",
        ),
        code="unused_input",
    ),
    Default("room_factor", "1", "", "5.1.4", ROOM_FACTOR),
]


SHARED_LIMITS = [
    "Between printed wheel diameters the figures are interpolated. A diameter that two printed ranges "
    "share takes the one that emits more.",
    "With a coolant, grinding and sharpening machines keep a tenth of their dust. Other machines give the "
    "mist alone. Oil is 2735 and emulsol 2868.",
    "Metal dust is 0123, or 2902 where `workpiece` is not ferrous.",
    "Dry turning, milling, drilling and boring of steel have no figure, and such a row is rejected.",
    "«Шлифовальные станки» with no other word is rough grinding before plating, the only row of that name.",
    "A row with `pollutant` and `rate_g_s` gives that rate per machine, with no factor that the row does not "
    "give. Without `pollutant`, `rate_g_s` replaces the table's figure of a machine that has only one.",
]

RU_POWER_2003 = Method(
    activity=METALWORKING,
    edition="ru_power_2003",
    section="5.1",
    steps=[
        *MACHINE_STEPS,
        Unsupported(
            f"{BY_WORKPIECE} AND {NON_METAL}",
            "workpiece",
            Text(
                "This edition has no figures for plastics. Use ru_practicum.",
                "В этой методике нет данных для пластмасс. Используйте ru_practicum.",
            ),
        ),
    ],
    emissions=[
        *_dust(
            _machine_hours("room_factor * wet_factor * rate_g_s", "5.1.6–5.1.7", "5.1.3–5.1.4"),
            "table 36",
            room_factor("5.1.4"),
        ),
        Emission(
            [
                *room_factor("5.1.4"),
                Interpolate("paste_dust", ["rate_g_s"], at="wheel_mm"),
                PerPollutant("paste_dust_shares", ["share_pct"]),
                NON_FERROUS_DUST,
                *_machine_hours("room_factor * rate_g_s * share_pct / 100", "5.1.6–5.1.7", "5.1.3–5.1.4"),
            ],
            when="rated_by = 'paste'",
        ),
        *_coolant("5.1.8", "table 36"),
        Emission(
            [*OWN_RATE, *OWN_ROOM_FACTOR, *_machine_hours("room_factor * rate_g_s", "5.1.7", "5.1.3")],
            when=OWN,
        ),
    ],
    example={"machine": "Заточные станки", "wheel_mm": 300, "count": 2, "hours": 500, "ventilated": False},
    limits=[
        *SHARED_LIMITS,
        "The factor 0.2 for a shop with no ventilation applies to dust, not to the mist of a coolant.",
        "Table 1 lists coolants together as 2812. The codes of oil and emulsol are used, as in the other "
        "documents.",
        "Dust of polishing with ГОИ paste is split by the upper limits of 5.1.1, which sum to 100 %. Without "
        "paste it is all felt or cotton dust: the metal in it is under 2 %.",
        "Table 34 is headed 10³ g/s and is read as 10⁻³. Where it gives one figure for metal and abrasive "
        "dust together, that is abrasive dust, as in `ru_practicum`.",
        "A measured concentration and flow (5.1.5, 5.1.7) is the activity `stack_flow`.",
    ],
)

RU_PRACTICUM = Method(
    activity=METALWORKING,
    edition="ru_practicum",
    section="L2",
    steps=[
        *MACHINE_STEPS,
        time_was_worked("parts_kg"),
        *all_dust_leaves(
            f"({OWN} OR {DUSTY} AND rated_by <> 'bath') AND (ventilated IS NOT NULL OR {IN_BOTH})"
        ),
    ],
    emissions=[
        *_dust(_machine_hours("wet_factor * rate_g_s", "L2", "L2"), "L2 table 4"),
        Emission(
            [
                Require(["parts_kg", "part_g"]),
                Band("thermoset_dust", ["dust_g_kg"], at="part_g"),
                generated("dust_g_kg * parts_kg * 1e-6", "L2"),
                peak(f"dust_g_kg * {mean_per_hour('parts_kg / count * simultaneous')} / 3600", "L2"),
            ],
            pollutant="X-THERMOSET-DUST",
            when=f"{BY_WORKPIECE} AND {THERMOSET}",
        ),
        Emission(
            [PerPollutant("spark_erosion", ["rate_g_s"]), *_machine_hours("rate_g_s", "L2", "L2")],
            when="rated_by = 'bath' AND bath_m2 IS NULL",
        ),
        Emission(
            [
                PerPollutant("spark_erosion", ["rate_g_s_m2"]),
                *_machine_hours("rate_g_s_m2 * bath_m2", "L2", "L2"),
            ],
            when="rated_by = 'bath' AND bath_m2 IS NOT NULL",
        ),
        *_coolant("L2", "L2 table 4"),
        Emission([*OWN_RATE, *_machine_hours("rate_g_s", "L2", "L2")], when=OWN),
    ],
    example={"machine": "Плоскошлифовальные станки", "wheel_mm": 350, "count": 1, "hours": 1200},
    limits=[
        "The work states its formula in words: the rate of one machine times the machine hours. It has no "
        "factor for a shop with no ventilation.",
        "A row that leaves both `method` and `ventilated` blank comes to this edition, with a warning.",
        *SHARED_LIMITS,
        "Table 3 is headed g/s and is read as 10⁻³ g/s: like machines give hundredths of a g/s in table 1.",
        "Mixed dust of polishing with paste, and the dust and soot of spark erosion, are 2902. The iron "
        "oxide of table 8 is printed as a substance of its own and is counted beside them.",
    ],
)

METHODS = [RU_POWER_2003, RU_PRACTICUM]
