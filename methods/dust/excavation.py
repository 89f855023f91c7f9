"""Dust from excavators that load trucks."""

from dataclasses import replace

from data_contracts.activities.quarries import EXCAVATION
from data_contracts.text import Text
from methods.declaration import Method, Quantity, Unsupported, Warn
from methods.dust import limits, quantities, shared, throughput
from methods.dust import messages as say
from methods.dust.quantities import AIRBORNE

FINES = Quantity(
    "fines_fraction",
    "P_1",
    "",
    Text("Share of dust and clay in the rock, P1", "Доля пылеватых и глинистых частиц, Р1"),
)
ALL_YEAR_MOISTURE = Quantity(
    "moisture_factor",
    "P_3",
    "",
    Text("Moisture factor for all-year work", "Коэффициент влажности при круглогодичной работе"),
)

_FACE = {"rate_t_h": 60, "hours": 1500, "wind_m_s": 4, "shelter": "open_4_sides", "moisture_pct": 12}

METHODS = [
    Method(
        activity=EXCAVATION,
        edition="by_construction",
        section="1.3.2",
        steps=[*throughput.mass_and_rate("1.2"), *shared.transfer_loss("1.6")],
        emissions=[shared.dust_of_throughput("1.6", "1.2")],
        ceilings=[throughput.WITHIN_THE_MASS],
        symbols=quantities.FACTORS | quantities.BY_CONSTRUCTION,
        example={"material": "dolomite", "pollutant": "2909", **_FACE, "lump_mm": 200, "drop_m": 1.5},
        limits=limits.EXCAVATION_CONSTRUCTION,
    ),
    Method(
        activity=EXCAVATION,
        edition="ru_asphalt",
        section="3.13.1",
        steps=[
            Unsupported(
                "NOT method_named AND coalesce(lump_mm, drop_m) IS NOT NULL",
                "method",
                say.IGNORES_LUMP_AND_DROP,
            ),
            shared.assumed_works(say.AS_ASPHALT_QUARRY),
            *throughput.mass_and_rate("3.13.2"),
            FINES.default("0.05", "3.13.1"),
            shared.WIND,
            replace(shared.MOISTURE, when="year_round IS NOT TRUE"),
            ALL_YEAR_MOISTURE.default("0.01", "3.13.1", when="year_round"),
            Warn(
                "year_round IS NULL AND moisture_factor > 0.01",
                "year_round",
                say.SEASONAL_QUARRY,
                code="assumed_value",
            ),
            shared.SHELTER,
            AIRBORNE.equals("fines_fraction * wind_factor * moisture_factor * shelter_factor", "3.13.1"),
        ],
        emissions=[shared.dust_of_throughput("3.13.1", "3.13.2")],
        ceilings=[throughput.WITHIN_THE_MASS],
        symbols=quantities.SITE
        | {"wind_factor": "P_2", "shelter_factor": "P_4", "rate_t_h": "g", "hours": "t_4"},
        example={"pollutant": "2908", **_FACE},
        limits=limits.EXCAVATION_RU_ASPHALT,
    ),
]
