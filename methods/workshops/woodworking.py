"""Sawing, planing, milling, drilling and sanding of wood."""

from data_contracts.activities.machining import WOODWORKING
from data_contracts.text import Text
from methods.declaration import Default, Emission, Exact, Method, Require, Term, Warn
from methods.workshops.shared import MACHINE_COUNTS, all_dust_leaves, generated, peak, room_factor, unused

WOOD_DUST = "2936"
USE_FACTORS = {
    "planned_load": 0.85,
    "time_use": 0.875,
    "after_servicing": 0.9,
    "after_repairs": 0.95,
    "after_stoppages": 0.85,
}
BY_DAYS = "hours IS NULL"


def _title(column: str) -> Text:
    return WOODWORKING.by_name[column].title


RU_POWER_2003 = Method(
    activity=WOODWORKING,
    edition="ru_power_2003",
    section="5.2",
    steps=[
        Require(
            ["hours"],
            when="days IS NULL OR hours_per_day IS NULL",
            advice=Text("Or give days and hours_per_day.", "Либо укажите число дней и часов работы в день."),
        ),
        *unused(
            ["days", "machine_use", *USE_FACTORS],
            f"NOT {BY_DAYS}",
            Text(
                "hours is taken as the net running time, so this value changes nothing. To use it, give "
                "days and hours_per_day in place of hours.",
                "Время работы принято как чистое, поэтому это значение не учтено. Чтобы его учесть, "
                "укажите вместо времени работы число дней и часов в день.",
            ),
        ),
        *room_factor("5.2.3"),
        *MACHINE_COUNTS,
        Exact("wood_dust", ["dust_g_s"]),
        Default(
            "machine_use",
            f"CASE WHEN coalesce({', '.join(USE_FACTORS)}) IS NULL THEN 0.6 ELSE "
            + " * ".join(f"coalesce({name}, {printed})" for name, printed in USE_FACTORS.items())
            + " END",
            "",
            "5.2.5",
            _title("machine_use"),
            when=BY_DAYS,
        ),
        Term(
            "running_h",
            "coalesce(hours, days * hours_per_day * machine_use)",
            "h",
            "5.2.5",
            Text("Running time of a machine", "Время работы станка"),
        ),
        Default("moisture_factor", "0.9", "", "5.2.4", _title("moisture_factor")),
        Warn(
            "NOT ventilated AND hood_share IS NULL",
            "ventilated",
            Text(
                "With no ventilation the document takes 0.2 of the dust for the peak but 0.9 for the mass, "
                "and both are used as printed. If your regulator takes 0.2 for both, give hood_share.",
                "Без вентустановки методика берёт 0,2 пыли для г/с, но 0,9 для валового выброса; расчёт "
                "выполнен так, как напечатано. Если для обоих принято 0,2, задайте К0 (hood_share).",
            ),
            code="doubtful_formula",
        ),
        Default("hood_share", "0.9", "", "5.2.5", _title("hood_share")),
    ],
    emissions=[
        Emission(
            [
                generated(
                    "3.6e-3 * moisture_factor * hood_share * dust_g_s * running_h * count", "5.2.5–5.2.6"
                ),
                peak("room_factor * dust_g_s * simultaneous", "5.2.3"),
                peak("room_factor * moisture_factor * dust_g_s * simultaneous", "5.2.4", when="ventilated"),
            ],
            pollutant=WOOD_DUST,
        )
    ],
    example={"machine": "Ц6-2", "count": 1, "hours": 600, "ventilated": True},
    limits=[
        "`hours` is the net running time. The factor for the use of a machine applies only to `days` times "
        "`hours_per_day`.",
        "That factor is printed as 0.6, though its five parts multiply to 0.54. It is 0.6 unless a row gives "
        "one of the five.",
        "For a shop with no ventilation, K0 is 0.2 in the peak (5.2.3) but 0.9 in the mass (5.2.5), so the "
        "mean rate exceeds the peak. Both are used as printed, with a warning.",
        "СК-15, С16-4 and С16-5 are printed twice and take the larger figure. The other row is "
        "`СК-15 (фрезерный)`.",
        "A measured concentration and flow (5.2.4, 5.2.6) is the activity `stack_flow`.",
    ],
)

RU_PRACTICUM = Method(
    activity=WOODWORKING,
    edition="ru_practicum",
    section="L2",
    steps=[Require(["hours"]), *MACHINE_COUNTS, Exact("wood_dust", ["dust_kg_h"]), *all_dust_leaves()],
    emissions=[
        Emission(
            [
                generated("dust_kg_h * hours * count * 1e-3", "L2"),
                peak("dust_kg_h * simultaneous / 3.6", "L2"),
            ],
            pollutant=WOOD_DUST,
        )
    ],
    example={"machine": "ЦА-2", "count": 1, "hours": 600},
    limits=[
        "The work states its formula in words: the rate of one machine times the machine hours. It has no "
        "factors for moisture, hoods or ventilation.",
        "A row that leaves both `method` and `ventilated` blank comes to this edition, with a warning.",
    ],
)

METHODS = [RU_POWER_2003, RU_PRACTICUM]
