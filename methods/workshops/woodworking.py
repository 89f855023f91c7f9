"""Sawing, planing, milling, drilling and sanding of wood."""

from data_contracts.activities.machining import WOODWORKING
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Emission, Exact, Method, Require, Warn, usual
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
USE_FACTORS = {
    "planned_load": 0.85,
    "time_use": 0.875,
    "after_servicing": 0.9,
    "after_repairs": 0.95,
    "after_stoppages": 0.85,
}
USE_BY_PARTS = " * ".join(f"coalesce({name}, {printed})" for name, printed in USE_FACTORS.items())
USUAL_USE = f"CASE WHEN coalesce({', '.join(USE_FACTORS)}) IS NULL THEN 0.6 ELSE {USE_BY_PARTS} END"
SYMBOLS = {"hours": "t", "days": "n_дн", "hours_per_day": "T", "release_min": "τ"}

_OR_DAYS = Text("Or give `days` and `hours_per_day`.", "Либо заполните столбцы `days` и `hours_per_day`.")
_TWO_HOOD_SHARES = Text(
    "With no ventilation the document takes 0.2 of the dust for the peak but 0.9 for the mass, and both are used "
    "as printed. If your regulator takes 0.2 for both, give `hood_share`.",
    "Без вентустановки методика берёт 0,2 пыли для г/с, но 0,9 для валового выброса; расчёт выполнен так, как "
    "напечатано. Если для обоих принято 0,2, заполните столбец `hood_share`.",
)
TIME_IS_GIVEN = Require(["hours"], when="days IS NULL OR hours_per_day IS NULL", advice=_OR_DAYS)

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
        MACHINE_USE.default(USUAL_USE, "5.2.5", when="hours IS NULL"),
        RUNNING_TIME.equals("coalesce(hours, days * hours_per_day * machine_use)", "5.2.5"),
        MOISTURE_FACTOR.default("0.9", "5.2.4"),
        Warn("NOT ventilated AND hood_share IS NULL", "ventilated", _TWO_HOOD_SHARES, code="doubtful_formula"),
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
    limits=[
        "`hours` is the net running time. The factor for the use of a machine applies only to `days` times "
        "`hours_per_day`.",
        "That factor is printed as 0.6, though its five parts multiply to 0.54. It is 0.6 unless a row gives "
        "one of the five.",
        "For a shop with no ventilation, K0 is 0.2 in the peak (5.2.3) but 0.9 in the mass (5.2.5), so the "
        "mean rate exceeds the peak. Both are used as printed, with a warning.",
        "СК-15, С16-4 and С16-5 are printed twice and take the larger figure, with a warning. The other row is "
        "`СК-15 (фрезерный)`.",
        "A measured concentration and flow (5.2.4, 5.2.6) is the activity `stack_flow`.",
    ],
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
    limits=[
        "The work states its formula in words: the rate of one machine times the machine hours. It has no "
        "factors for moisture, hoods or ventilation.",
        "Without `hours`, the time is `days` times `hours_per_day`, with no factor for the use of the machine.",
        "A row that leaves both `method` and `ventilated` blank comes to this edition, with a warning.",
    ],
)  # fmt: skip

METHODS = [RU_POWER_2003, RU_PRACTICUM]
