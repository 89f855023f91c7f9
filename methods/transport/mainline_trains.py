"""Mainline diesel locomotives, by the passenger or freight traffic hauled."""

from data_contracts.activities.railway import MAINLINE_TRAINS
from data_contracts.text import Text
from methods.declaration import MASS, Emission, Interpolate, Method, PerPollutant, Quantity, Reject, Require
from methods.transport import railway_diesels as diesels
from methods.transport import railway_notes as say

_CLAUSE = "L4 (1)"
_PASSENGER = "passenger_1000km IS NOT NULL"
_FREIGHT = "freight_1000tkm IS NOT NULL"
_SECTIONS = Quantity("sections", "n", "", Text("Sections of the locomotive", "Число секций"))
_SPEED_CHANGE = Quantity(
    "speed_change_pct", "Δv", "%", Text("Speed above the design speed", "Отклонение скорости от расчётной")
)
_SYMBOLS = {
    "passenger_1000km": "Pl_пасс", "freight_1000tkm": "Pl_гр", "speed_factor": "k_v", "passenger_kg_1000km": "m",
    "co_kg_1000tkm": "m_CO", "nox_kg_1000tkm": "m_NOx", "soot_kg_1000tkm": "m_C",
}  # fmt: skip


def _of_freight(substance: str, code: str) -> Emission:
    mass = MASS.equals(
        f"{substance}_kg_1000tkm * sections * freight_1000tkm"
        " * speed_factor * condition_factor * climate_factor * 1e-3",
        _CLAUSE,
    )
    return Emission([mass], pollutant=code, when=_FREIGHT)


METHODS = [
    Method(
        activity=MAINLINE_TRAINS,
        edition="ru_practicum",
        section="L4.1",
        steps=[
            Require(
                ["passenger_1000km"],
                when="freight_1000tkm IS NULL",
                advice=say.OR_FREIGHT,
            ),
            Reject(
                f"{_PASSENGER} AND {_FREIGHT}",
                "freight_1000tkm",
                say.TRAFFIC_APART,
            ),
            Require(["model"], when=_PASSENGER),
            Require(
                ["co_kg_1000tkm", "nox_kg_1000tkm", "soot_kg_1000tkm"],
                when=_FREIGHT,
                advice=say.GRAPHS_LOST,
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
                    MASS.equals(
                        "passenger_kg_1000km * sections * passenger_1000km"
                        " * speed_factor * condition_factor * climate_factor * 1e-3",
                        _CLAUSE,
                    ),
                ],
                when=_PASSENGER,
            ),
            _of_freight("co", "0337"),
            _of_freight("nox", "0301"),
            _of_freight("soot", "0328"),
        ],
        symbols=diesels.SYMBOLS | _SYMBOLS,
        example={"model": "ТЭП70", "passenger_1000km": 50000, "age_years": 10},
        limits=say.MAINLINE_TRAINS,
    )
]
