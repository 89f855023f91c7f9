"""Diesel machines that build and repair track and roads, by the hours worked."""

from collections.abc import Sequence

from data_contracts.activities.railway import TRACK_MACHINES
from data_contracts.text import Text
from methods.declaration import MASS, Emission, Exact, Method, PerPollutant, Quantity, Reject
from methods.transport import railway_notes as say
from methods.transport.railway_diesels import SYMBOLS, climate, condition
from methods.transport.shared import ONE_UNIT

_IDLE_SHARE = Quantity("idle_share", "τ_0", "", Text("Share of time at idle", "Доля холостого хода"))
_MEAN_RATE = Quantity(
    "mean_g_h", "m_ср", "g/h", Text("Mean emission of one machine", "Средний выброс одной машины")
)
_LETTERS = {
    "ru_practicum": {"idle_g_h": "m′", "load_g_kwh": "m", "power_use": "k_m"},
    "by_construction": {
        "generated_t": "G", "idle_g_h": "q′", "load_g_kwh": "q", "mean_g_h": "q_ср", "power_use": "K_m",
        "condition_factor": "K_f", "climate_factor": "K_t",
    },
}  # fmt: skip


def _method(edition: str, section: str, clause: str, machine: str, limits: Sequence[str]) -> Method:
    return Method(
        activity=TRACK_MACHINES,
        edition=edition,
        section=section,
        steps=[
            ONE_UNIT,
            Exact("track_engines", ["power_kw", "power_use"]),
            _IDLE_SHARE.default("0.7", clause),
            Reject("power_use > 1", "power_use", say.POWER_OVER_ONE),
            Reject("idle_share > 1", "idle_share", say.TIME_OVER_ONE),
            *condition(clause),
            *climate(clause),
        ],
        emissions=[
            Emission(
                [
                    PerPollutant("track_emissions", ["idle_g_h", "load_g_kwh"]),
                    _MEAN_RATE.equals(
                        "idle_share * idle_g_h + (1 - idle_share) * load_g_kwh * power_kw * power_use", clause
                    ),
                    MASS.equals(
                        "mean_g_h * hours * count * condition_factor * climate_factor * 1e-6", clause
                    ),
                ]
            )
        ],
        symbols=SYMBOLS | {"power_kw": "N_e"} | _LETTERS[edition],
        example={"machine": machine, "count": 1, "hours": 2104, "age_years": 5},
        limits=limits,
    )


METHODS = [
    _method("by_construction", "5", "5.1", "Экскаватор ЭО-5122", say.TRACK_CONSTRUCTION),
    _method("ru_practicum", "L4.5", "L4 (5)", "ВПР-1200", say.TRACK_RU_PRACTICUM),
]
