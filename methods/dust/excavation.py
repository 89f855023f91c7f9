"""Dust from excavators that load trucks."""

from dataclasses import replace

from data_contracts.activities.dust import EXCAVATION
from data_contracts.text import Text
from methods.declaration import Default, Method, Term
from methods.dust import shared

_FACE = {"rate_t_h": 60, "hours": 1500, "wind_m_s": 4, "shelter": "open_4_sides", "moisture_pct": 12}

METHODS = [
    Method(
        activity=EXCAVATION,
        edition="by_construction",
        section="1.3.2",
        steps=[*shared.throughput("1.2"), *shared.transfer_loss("1.6")],
        emissions=[shared.dust_of_throughput("1.6", "1.2")],
        example={"material": "dolomite", "pollutant": "2909", **_FACE, "lump_mm": 200, "drop_m": 1.5},
        limits=[
            "Formula 1.6 gives only the peak. The mass follows from the hours worked, as in formula 1.2.",
            shared.DUST_CODE_LIMIT,
        ],
    ),
    Method(
        activity=EXCAVATION,
        edition="ru_asphalt",
        section="3.13.1",
        steps=[
            *shared.throughput("3.13.2"),
            Default(
                "fines_fraction",
                "0.05",
                "",
                "3.13.1",
                Text("Share of dust and clay in the rock, P1", "Доля пылеватых и глинистых частиц, Р1"),
            ),
            shared.WIND,
            replace(shared.MOISTURE, when="year_round IS NOT TRUE"),
            Default(
                "moisture_factor",
                "0.01",
                "",
                "3.13.1",
                Text("Moisture factor for all-year work", "Коэффициент влажности при круглогодичной работе"),
                when="year_round",
            ),
            shared.SHELTER,
            Term(
                "airborne_t_t",
                "fines_fraction * wind_factor * moisture_factor * shelter_factor",
                "t/t",
                "3.13.1",
                Text("Dust per tonne dug", "Пылевыделение на тонну породы"),
            ),
        ],
        emissions=[shared.dust_of_throughput("3.13.1", "3.13.2")],
        example={"pollutant": "2908", **_FACE},
        limits=[
            "Formula 3.13.1 has no factor for the share of dust that becomes airborne, nor for lump size or "
            "drop. As printed, it gives tens to hundreds of times what `by_construction` does.",
            shared.DUST_CODE_LIMIT,
        ],
    ),
]
