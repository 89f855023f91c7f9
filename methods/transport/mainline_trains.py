"""Mainline diesel locomotives, by the passenger or freight traffic hauled."""

from data_contracts.activities.railway import MAINLINE_TRAINS
from data_contracts.text import Text
from methods.declaration import (
    MASS,
    Emission,
    Interpolate,
    Method,
    PerPollutant,
    Quantity,
    Reject,
    Require,
    Term,
)
from methods.transport import railway_diesels as diesels
from methods.transport.shared import NO_PEAK_LIMIT

_CLAUSE = "L4 (1)"
_PASSENGER = "passenger_1000km IS NOT NULL"
_FREIGHT = "freight_1000tkm IS NOT NULL"
_FREIGHT_RATES = {"0337": "co_kg_1000tkm", "0301": "nox_kg_1000tkm", "0328": "soot_kg_1000tkm"}
_SECTIONS = Quantity("sections", "n", "", Text("Sections of the locomotive", "Число секций"))
_SPEED_CHANGE = Quantity(
    "speed_change_pct", "Δv", "%", Text("Speed above the design speed", "Отклонение скорости от расчётной")
)
_SYMBOLS = {
    "passenger_1000km": "Pl_пасс", "freight_1000tkm": "Pl_гр", "speed_factor": "k_v", "passenger_kg_1000km": "m",
    "co_kg_1000tkm": "m_CO", "nox_kg_1000tkm": "m_NOx", "soot_kg_1000tkm": "m_C",
}  # fmt: skip


def _gross(rate: str, traffic: str) -> Term:
    mass = f"{rate} * sections * {traffic} * speed_factor * condition_factor * climate_factor * 1e-3"
    return MASS.equals(mass, _CLAUSE)


METHODS = [
    Method(
        activity=MAINLINE_TRAINS,
        edition="ru_practicum",
        section="L4.1",
        steps=[
            Require(
                ["passenger_1000km"],
                when="freight_1000tkm IS NULL",
                advice=Text(
                    "For freight trains give `freight_1000tkm` instead.",
                    "Для грузовых поездов заполните вместо этого столбец `freight_1000tkm`.",
                ),
            ),
            Reject(
                f"{_PASSENGER} AND {_FREIGHT}",
                "freight_1000tkm",
                Text(
                    "Give passenger and freight traffic in separate rows.",
                    "Укажите пассажирскую и грузовую работу в разных строках.",
                ),
            ),
            Require(["model"], when=_PASSENGER),
            Require(
                list(_FREIGHT_RATES.values()),
                when=_FREIGHT,
                advice=Text(
                    "The graphs for freight locomotives are lost, so the row must give the figure.",
                    "Графики для грузовых тепловозов утрачены, поэтому значение нужно указать в строке.",
                ),
            ),
            Require(["sections"], when=_FREIGHT),
            _SECTIONS.default("1", _CLAUSE),
            _SPEED_CHANGE.default("0", _CLAUSE),
            Interpolate("train_speed", ["speed_factor"], at="speed_change_pct"),
            *diesels.condition(_CLAUSE),
            *diesels.climate(_CLAUSE),
        ],
        emissions=[
            Emission(
                [
                    PerPollutant("passenger_locomotives", ["passenger_kg_1000km"]),
                    _gross("passenger_kg_1000km", "passenger_1000km"),
                ],
                when=_PASSENGER,
            ),
            *(
                Emission([_gross(rate, "freight_1000tkm")], pollutant=code, when=_FREIGHT)
                for code, rate in _FREIGHT_RATES.items()
            ),
        ],
        symbols=diesels.SYMBOLS | _SYMBOLS,
        example={"model": "ТЭП70", "passenger_1000km": 50000, "age_years": 10},
        limits=[
            "Figures 1 to 3, for freight locomotives, are lost: a freight row gives its three specific "
            "emissions and its number of sections.",
            "The speed factor is printed for 20 % slower, the design speed and 20 % faster, and is "
            "interpolated between them.",
            diesels.AGE_LIMIT,
            diesels.CLIMATE_LIMIT,
            NO_PEAK_LIMIT,
        ],
    )
]
