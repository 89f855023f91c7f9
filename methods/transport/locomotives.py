"""Shunting and industrial diesel locomotives, by the hours worked at each load."""

from data_contracts.activities.railway import LOCOMOTIVES
from data_contracts.text import Text
from methods.declaration import AT_ONCE, MASS, PEAK, Emission, Method, Quantity, Reject, Step, Warn
from methods.transport import railway_diesels as diesels
from methods.transport import railway_notes as say
from methods.transport.shared import ASSUMED, ONE_UNIT

_USE = Quantity("use_factor", "К_исп", "", Text("Use factor", "Коэффициент использования"))
_POWER_RATIO = Quantity(
    "power_ratio", "k_N", "", Text("Power over that of the model", "Отношение мощности к табличной")
)

# What one document lacks is taken from the other, unless the row names its edition.
_SCALED = "NOT method_named AND power_ratio IS NOT NULL"
_BORROWED_PEAK = "ru_power_2003 3.3.2"


def _fleet(clause: str) -> list[Step]:
    return [
        ONE_UNIT,
        *diesels.load_shares("locomotive_modes"),
        *diesels.condition(clause),
        *diesels.climate(clause),
    ]


METHODS = [
    Method(
        activity=LOCOMOTIVES,
        edition="ru_power_2003",
        section="3.3",
        steps=[
            *_fleet("3.3.1"),
            Warn(
                "NOT method_named AND use_factor IS NULL", "use_factor", say.TAKEN_AS_INDUSTRIAL, code=ASSUMED
            ),
            _USE.default("0.7", "3.3.1"),
            Reject("simultaneous > count", "simultaneous", say.TOO_MANY),
            AT_ONCE.default("count"),
        ],
        emissions=[
            Emission(
                [
                    *diesels.mean_rate("locomotive_emissions", "3.3.1"),
                    MASS.equals(
                        "mean_kg_h * hours * count * condition_factor * climate_factor * use_factor * 1e-3",
                        "3.3.1",
                    ),
                    PEAK.equals(
                        "greatest(idle_kg_h, load_25_kg_h, load_50_kg_h, load_75_kg_h, full_load_kg_h)"
                        " * simultaneous / 3.6",
                        "3.3.2",
                    ),
                    PEAK.equals("0", "3.3.2", when="hours = 0"),
                    MASS.equals("generated_t * power_ratio", "ru_practicum L4.3", when=_SCALED),
                    PEAK.equals("peak_g_s * power_ratio", "ru_practicum L4.3", when=_SCALED),
                ]
            )
        ],
        symbols=diesels.SYMBOLS
        | {
            "simultaneous": "N_одн",
            "condition_factor": "К_тех",
            "climate_factor": "К_кл",
            "power_ratio": _POWER_RATIO.symbol,
        },
        example={"model": "ТГМ4", "count": 1, "hours": 2000, "age_years": 10},
        limits=say.LOCOMOTIVES_RU_POWER,
    ),
    Method(
        activity=LOCOMOTIVES,
        edition="ru_practicum",
        section="L4.2–4.3",
        status="reconstructed",
        steps=[
            *_fleet("L4.2"),
            _POWER_RATIO.default("1", "L4.3"),
            Warn("simultaneous > count", "simultaneous", say.TOO_MANY),
        ],
        emissions=[
            Emission(
                [
                    *diesels.mean_rate("locomotive_emissions", "L4.2"),
                    MASS.equals(
                        "mean_kg_h * hours * count * condition_factor * climate_factor * power_ratio * 1e-3",
                        "L4.2",
                    ),
                    PEAK.equals(
                        "greatest(idle_kg_h, load_25_kg_h, load_50_kg_h, load_75_kg_h, full_load_kg_h)"
                        " * power_ratio * simultaneous / 3.6",
                        _BORROWED_PEAK,
                        when="NOT method_named",
                    ),
                    PEAK.equals("0 * peak_g_s", _BORROWED_PEAK, when="hours = 0"),
                ]
            )
        ],
        symbols=diesels.SYMBOLS | {"simultaneous": "N_одн"},
        example={"model": "ТЭМ2", "count": 1, "hours": 4000, "age_years": 10},
        limits=say.LOCOMOTIVES_RU_PRACTICUM,
    ),
]
