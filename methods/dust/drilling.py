"""Dust from drilling holes in quarries."""

from data_contracts.activities.quarries import DRILLING
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, UNITS, Emission, Exact, Method, Quantity, Reject, Require, Step
from methods.dust import messages as say
from methods.dust import quantities, shared

AT_ONCE = Quantity("simultaneous", "n", "", Text("Working at once", "Работает одновременно"))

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
        symbols=quantities.BY_CONSTRUCTION | {"dust_g_h": "Z", "hours": "T", "count": "n_всего"},
        example={"machine": "ba_100", "pollutant": "2908", "hours": 800, "count": 2},
        limits=[
            "Cleaning goes in `abatement`: the efficiency of table А.13, and the share of days in working "
            "order (formula 1.9) as `uptime_pct`. Rigs of different kinds (formula 1.8) take a row each.",
            "Formula 1.8 treats table А.12 as dust before cleaning, although the table notes that БМК, БСШ-1 "
            "and СБО-1 have a collector. Do not enter that collector in `abatement` again.",
            "The excavator, bulldozer and dump truck of table А.12 are accepted too, as a rate times hours.",
            shared.DUST_CODE_LIMIT,
        ],
    ),
    Method(
        activity=DRILLING,
        edition="ru_asphalt",
        section="3.13.2",
        steps=[*_MACHINES, Require(["dust_g_h"], advice=say.NO_MACHINES)],
        emissions=[_dust("3.13.3", "3.13.4")],
        symbols={"simultaneous": "N", "dust_g_h": "g", "hours": "t", "count": "N_всего"},
        example={"dust_g_h": 900, "pollutant": "2908", "hours": 800},
        limits=[
            "Formula 3.13.4 is garbled. Its variables are the peak, hours a day and days, so the mass is the "
            "rate times `hours`.",
            "Cleaning goes in `abatement`, with the efficiency of table 3.13.2.",
            shared.DUST_CODE_LIMIT,
        ],
    ),
]
