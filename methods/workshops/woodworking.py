"""Sawing, planing, milling, drilling and sanding of wood."""

from data_contracts.activities.machining import WOODWORKING
from methods.declaration import MASS, PEAK, Emission, Exact, Method, Require, Warn, usual
from methods.workshops import wood_notes as say
from methods.workshops.machine_notes import ONE_MACHINE
from methods.workshops.quantities import HOOD_SHARE, MACHINE_USE, MOISTURE_FACTOR, RUNNING_TIME
from methods.workshops.shared import (
    MACHINE_COUNTS,
    RU_POWER_SYMBOLS,
    VENTILATION_IS_SAID,
    all_dust_leaves,
    share_leaving_the_shop,
)

WOOD_DUST = "2936"
SYMBOLS = {"hours": "t", "days": "n_дн", "hours_per_day": "T", "release_min": "τ"}

TIME_IS_GIVEN = Require(["hours"], when="days IS NULL OR hours_per_day IS NULL", advice=say.OR_DAYS)

RU_POWER_2003 = Method(
    activity=WOODWORKING,
    edition="ru_power_2003",
    section="5.2",
    steps=[
        TIME_IS_GIVEN,
        VENTILATION_IS_SAID,
        share_leaving_the_shop("5.2.3"),
        *MACHINE_COUNTS,
        usual("dust_g_s", 0.02, 100, of=ONE_MACHINE),
        Exact("wood_dust", ["dust_g_s"]),
        MACHINE_USE.default(
            "if(coalesce(planned_load, time_use, after_servicing, after_repairs, after_stoppages) IS NULL, 0.6,"
            " coalesce(planned_load, 0.85) * coalesce(time_use, 0.875) * coalesce(after_servicing, 0.9)"
            " * coalesce(after_repairs, 0.95) * coalesce(after_stoppages, 0.85))",
            "5.2.5", when="hours IS NULL",
        ),
        RUNNING_TIME.equals("coalesce(hours, days * hours_per_day * machine_use)", "5.2.5"),
        MOISTURE_FACTOR.default("0.9", "5.2.4"),
        Warn("NOT ventilated AND hood_share IS NULL", "ventilated", say.TWO_HOOD_SHARES, code="doubtful_formula"),
        HOOD_SHARE.default("0.9", "5.2.5"),
    ],
    emissions=[
        Emission(pollutant=WOOD_DUST, steps=[
            MASS.equals("3.6e-3 * moisture_factor * hood_share * dust_g_s * running_h * count", "5.2.5–5.2.6"),
            PEAK.equals("room_factor * dust_g_s * simultaneous", "5.2.3"),
            PEAK.equals("room_factor * moisture_factor * dust_g_s * simultaneous", "5.2.4", when="ventilated"),
        ])
    ],
    running_h="running_h * count",
    symbols=SYMBOLS | RU_POWER_SYMBOLS | {
        "dust_g_s": "g_i", "planned_load": "k_1", "time_use": "k_2", "after_servicing": "k_3",
        "after_repairs": "k_4", "after_stoppages": "k_5",
    },
    example={"machine": "Ц6-2", "count": 1, "hours": 600, "ventilated": True},
    limits=say.RU_POWER_2003_LIMITS,
)  # fmt: skip

RU_PRACTICUM = Method(
    activity=WOODWORKING,
    edition="ru_practicum",
    section="L2",
    steps=[
        TIME_IS_GIVEN,
        *MACHINE_COUNTS,
        usual("dust_kg_h", 0.07, 360, of=ONE_MACHINE),
        Exact("wood_dust", ["dust_kg_h"]),
        RUNNING_TIME.equals("coalesce(hours, days * hours_per_day)", "L2"),
        *all_dust_leaves(),
    ],
    emissions=[
        Emission(pollutant=WOOD_DUST, steps=[
            MASS.equals("dust_kg_h * running_h * count * 1e-3", "L2"),
            PEAK.equals("dust_kg_h * simultaneous / 3.6", "L2"),
        ])
    ],
    running_h="running_h * count",
    symbols=SYMBOLS | {"dust_kg_h": "g_i"},
    example={"machine": "ЦА-2", "count": 1, "hours": 600},
    limits=say.RU_PRACTICUM_LIMITS,
)  # fmt: skip

METHODS = [RU_POWER_2003, RU_PRACTICUM]
