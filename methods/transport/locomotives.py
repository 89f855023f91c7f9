"""Shunting and industrial diesel locomotives, by the hours worked at each load."""

from data_contracts.activities.railway import LOCOMOTIVES
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Emission, Method, Quantity, Reject, Step, Warn
from methods.transport import railway_diesels as diesels
from methods.transport.shared import ASSUMED, ONE_UNIT

_USE = Quantity("use_factor", "К_исп", "", Text("Use factor", "Коэффициент использования"))
_AT_ONCE = Quantity("simultaneous", "N_одн", "", Text("Working at once", "Работает одновременно"))
_POWER_RATIO = Quantity(
    "power_ratio", "k_N", "", Text("Power over that of the model", "Отношение мощности к табличной")
)

_TOO_MANY = Text(
    "More locomotives work at once than the row counts.",
    "Одновременно работает больше тепловозов, чем указано в строке.",
)
_TAKEN_AS_INDUSTRIAL = Warn(
    "NOT method_named AND use_factor IS NULL",
    "use_factor",
    Text(
        "This was taken as an industrial locomotive, for which `ru_power_2003` counts 0.7 of the hours. That factor "
        "is not for a railway's shunter: give `use_factor` as 1. To confirm 0.7, name the edition in `method`.",
        "Тепловоз принят за промышленный: для него методика `ru_power_2003` учитывает 0,7 времени работы. К "
        "маневровому тепловозу железной дороги это не относится: укажите 1 в столбце `use_factor`. Чтобы "
        "подтвердить 0,7, назовите методику в столбце `method`.",
    ),
    code=ASSUMED,
)
_HIGHEST_LOAD = f"greatest({', '.join(diesels.LOAD_RATES)})"
# What one document lacks is taken from the other, unless the row names its edition.
_SCALED = "NOT method_named AND power_ratio IS NOT NULL"
_BORROWED_PEAK = "ru_power_2003 3.3.2"
_MODIFICATIONS = "A modification, such as ТГМ4Б or ТЭМ2У, takes the figures of its series."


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
            _TAKEN_AS_INDUSTRIAL,
            _USE.default("0.7", "3.3.1"),
            Reject("simultaneous > count", "simultaneous", _TOO_MANY),
            _AT_ONCE.default("count"),
        ],
        emissions=[
            Emission(
                [
                    *diesels.mean_rate("locomotive_emissions", "3.3.1"),
                    MASS.equals(
                        "mean_kg_h * hours * count * condition_factor * climate_factor * use_factor * 1e-3",
                        "3.3.1",
                    ),
                    PEAK.equals(f"{_HIGHEST_LOAD} * simultaneous / 3.6", "3.3.2"),
                    PEAK.equals("0", "3.3.2", when="hours = 0"),
                    MASS.equals("generated_t * power_ratio", "ru_practicum L4.3", when=_SCALED),
                    PEAK.equals("peak_g_s * power_ratio", "ru_practicum L4.3", when=_SCALED),
                ]
            )
        ],
        symbols=diesels.SYMBOLS
        | {"condition_factor": "К_тех", "climate_factor": "К_кл", "power_ratio": _POWER_RATIO.symbol},
        example={"model": "ТГМ4", "count": 1, "hours": 2000, "age_years": 10},
        limits=[
            "In 3.3.1, n is read as the limit of a sum over the loads, not as a factor.",
            "The peak is that of the load that emits most, with no factor for condition, climate or use. "
            "With no working hours it is 0.",
            "Every model of table 21 is industrial, so the use factor is 0.7. A row that names no edition is told so.",
            "The document has no rule for a model that it lacks. Where the row names no edition, `power_ratio` scales "
            "the figures, as in `ru_practicum` L4.3.",
            _MODIFICATIONS,
            diesels.AGE_LIMIT,
            diesels.CLIMATE_LIMIT,
        ],
    ),
    Method(
        activity=LOCOMOTIVES,
        edition="ru_practicum",
        section="L4.2–4.3",
        status="reconstructed",
        steps=[
            *_fleet("L4.2"),
            _POWER_RATIO.default("1", "L4.3"),
            Warn("simultaneous > count", "simultaneous", _TOO_MANY),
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
                        f"{_HIGHEST_LOAD} * power_ratio * simultaneous / 3.6",
                        _BORROWED_PEAK,
                        when="NOT method_named",
                    ),
                    PEAK.equals("0 * peak_g_s", _BORROWED_PEAK, when="hours = 0"),
                ]
            )
        ],
        symbols=diesels.SYMBOLS | {"simultaneous": _AT_ONCE.symbol},
        example={"model": "ТЭМ2", "count": 1, "hours": 4000, "age_years": 10},
        limits=[
            "The formulas are lost. Their variables are those of `ru_power_2003` 3.3.1 without the use "
            "factor, and that form is taken.",
            "The hours of an industrial locomotive include the time spent waiting for work.",
            "The printed ЧМЗ3 is read as ЧМЭ3. ТГМ5 is kept as printed, though its figures are those that "
            "`ru_power_2003` gives for ТГМ6.",
            diesels.AGE_LIMIT,
            diesels.CLIMATE_LIMIT,
            _MODIFICATIONS,
            "The document gives no peak. A row that names no edition and gives `simultaneous` takes that of "
            "`ru_power_2003` 3.3.2, the load that emits most.",
        ],
    ),
]
