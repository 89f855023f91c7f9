"""Shunting and industrial diesel locomotives, by the hours worked at each load."""

from data_contracts.activities.railway import LOCOMOTIVES
from data_contracts.text import Text
from methods.declaration import Default, Emission, Method, Reject, Step, Term
from methods.transport.railway_diesels import (
    AGE_LIMIT,
    CLIMATE_LIMIT,
    LOAD_RATES,
    climate,
    condition,
    load_shares,
    mean_rate,
)
from methods.transport.shared import GENERATED, NO_PEAK_LIMIT, ONE_UNIT, PEAK


def _fleet(clause: str) -> list[Step]:
    return [ONE_UNIT, *load_shares("locomotive_modes"), *condition(clause), *climate(clause)]


def _gross(factor: str, clause: str) -> list[Step]:
    mass = f"mean_kg_h * hours * count * condition_factor * climate_factor * {factor} * 1e-3"
    return [*mean_rate("locomotive_emissions", clause), Term("generated_t", mass, "t", clause, GENERATED)]


METHODS = [
    Method(
        activity=LOCOMOTIVES,
        edition="ru_power_2003",
        section="3.3",
        steps=[
            *_fleet("3.3.1"),
            Default("use_factor", "0.7", "", "3.3.1", Text("Use factor", "Коэффициент использования")),
            Reject(
                "simultaneous > count",
                "simultaneous",
                Text(
                    "More locomotives work at once than the row counts.",
                    "Одновременно работает больше тепловозов, чем указано в строке.",
                ),
            ),
            Default("simultaneous", "count", title=Text("Working at once", "Работает одновременно")),
        ],
        emissions=[
            Emission(
                [
                    *_gross("use_factor", "3.3.1"),
                    Term(
                        "peak_g_s",
                        f"greatest({', '.join(LOAD_RATES)}) * simultaneous / 3.6",
                        "g/s",
                        "3.3.2",
                        PEAK,
                    ),
                    Term("peak_g_s", "0", "g/s", "3.3.2", PEAK, when="hours = 0"),
                ]
            )
        ],
        example={"model": "ТГМ4", "count": 1, "hours": 2000, "age_years": 10},
        limits=[
            "In 3.3.1, n is read as the limit of a sum over the loads, not as a factor.",
            "The peak is that of the load that emits most, with no factor for condition, climate or use. "
            "With no working hours it is 0.",
            "Every model of table 21 is industrial, so the use factor is 0.7.",
            AGE_LIMIT,
            CLIMATE_LIMIT,
        ],
    ),
    Method(
        activity=LOCOMOTIVES,
        edition="ru_practicum",
        section="L4.2–4.3",
        status="reconstructed",
        steps=[
            *_fleet("L4.2"),
            Default(
                "power_ratio",
                "1",
                clause="L4.3",
                title=Text("Power over that of the model", "Отношение мощности к табличной"),
            ),
        ],
        emissions=[Emission(_gross("power_ratio", "L4.2"))],
        example={"model": "ТЭМ2", "count": 1, "hours": 4000, "age_years": 10},
        limits=[
            "The formulas are lost. Their variables are those of `ru_power_2003` 3.3.1 without the use "
            "factor, and that form is taken.",
            "The hours of an industrial locomotive include the time spent waiting for work.",
            "The printed ЧМЗ3 is read as ЧМЭ3. ТГМ5 is kept as printed, though its figures are those that "
            "`ru_power_2003` gives for ТГМ6.",
            AGE_LIMIT,
            CLIMATE_LIMIT,
            NO_PEAK_LIMIT,
        ],
    ),
]
