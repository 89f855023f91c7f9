"""Dust from drilling holes in quarries."""

from data_contracts.activities.dust import DRILLING
from data_contracts.text import Text
from methods.declaration import Default, Emission, Exact, Method, Reject, Require, Step, Term
from methods.dust import shared

_MACHINES: list[Step] = [
    shared.UNITS,
    Default("simultaneous", "count", title=Text("Working at once", "Работает одновременно")),
    Reject(
        "simultaneous > count",
        "simultaneous",
        Text(
            "More machines work at once than there are. Give their number in count.",
            "Одновременно работает больше станков, чем их есть. Укажите их число в count.",
        ),
    ),
]


def _dust(peak_clause: str, total_clause: str) -> Emission:
    return shared.dust(
        Term("peak_g_s", "simultaneous * dust_g_h / 3600", "g/s", peak_clause, shared.PEAK),
        Term("generated_t", "count * dust_g_h * hours * 1e-6", "t", total_clause, shared.GENERATED),
    )


METHODS = [
    Method(
        activity=DRILLING,
        edition="by_construction",
        section="1.3.3",
        steps=[*_MACHINES, Exact("quarry_machines", ["dust_g_h"])],
        emissions=[_dust("1.7", "1.2")],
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
        steps=[
            *_MACHINES,
            Require(
                ["dust_g_h"],
                advice=Text(
                    "This document has no table of machines; by_construction has one.",
                    "В этой методике нет таблицы станков; она есть в by_construction.",
                ),
            ),
        ],
        emissions=[_dust("3.13.3", "3.13.4")],
        example={"dust_g_h": 900, "pollutant": "2908", "hours": 800},
        limits=[
            "Formula 3.13.4 is garbled. Its variables are the peak, hours a day and days, so the mass is the "
            "rate times `hours`.",
            "Cleaning goes in `abatement`, with the efficiency of table 3.13.2.",
            shared.DUST_CODE_LIMIT,
        ],
    ),
]
