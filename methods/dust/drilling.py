"""Dust from drilling holes in quarries."""

from data_contracts.activities.quarries import DRILLING
from methods.declaration import AT_ONCE, MASS, PEAK, UNITS, Emission, Exact, Method, Reject, Require, Step
from methods.dust import limits, quantities, shared
from methods.dust import messages as say

_MACHINES: list[Step] = [
    UNITS.default("1"),
    AT_ONCE.default("count"),
    Reject("simultaneous > count", "simultaneous", say.MORE_AT_ONCE),
]


def _dust(peak_clause: str, total_clause: str) -> Emission:
    return shared.dust(
        PEAK.equals("simultaneous * dust_g_h / 3600", peak_clause),
        MASS.equals("count * dust_g_h * hours * 1e-6", total_clause),
    )


METHODS = [
    Method(
        activity=DRILLING,
        edition="by_construction",
        section="1.3.3",
        steps=[*_MACHINES, Exact("quarry_machines", ["dust_g_h"])],
        emissions=[_dust("1.7", "1.2")],
        symbols=quantities.BY_CONSTRUCTION
        | {"simultaneous": "n", "dust_g_h": "Z", "hours": "T", "count": "n_всего"},
        example={"machine": "ba_100", "pollutant": "2908", "hours": 800, "count": 2},
        limits=limits.DRILLING_CONSTRUCTION,
    ),
    Method(
        activity=DRILLING,
        edition="ru_asphalt",
        section="3.13.2",
        steps=[*_MACHINES, Require(["dust_g_h"], advice=say.NO_MACHINES)],
        emissions=[_dust("3.13.3", "3.13.4")],
        symbols={"simultaneous": "N", "dust_g_h": "g", "hours": "t", "count": "N_всего"},
        example={"dust_g_h": 900, "pollutant": "2908", "hours": 800},
        limits=limits.DRILLING_RU_ASPHALT,
    ),
]
