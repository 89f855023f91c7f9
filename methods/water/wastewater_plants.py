"""Methane, ammonia and hydrogen sulphide of treatment plants, from emissions per square metre."""

from data_contracts.activities.water import WASTEWATER_PLANTS
from methods.declaration import MASS, PEAK, Emission, Method, PerPollutant
from methods.water import checks, limits, surface
from methods.water.quantities import SYMBOLS

METHODS = [
    Method(
        activity=WASTEWATER_PLANTS,
        edition="by_wastewater_2017",
        section="5.5",
        steps=[checks.SMALL_PLANTS_ONLY, *surface.open_time("13")],
        emissions=[
            Emission(
                [
                    PerPollutant("plant_emissions", ["flux_max_mg_m2_s", "flux_mean_mg_m2_s"]),
                    PEAK.equals("flux_max_mg_m2_s * area_m2 * 1e-3", "12"),
                    MASS.equals("3.6 * flux_mean_mg_m2_s * area_m2 * open_hours * 1e-6", "13"),
                ]
            )
        ],
        symbols=SYMBOLS,
        example={"plant": "aerobic", "structure": "primary_settler", "area_m2": 36, "hours": 8760},
        limits=limits.PLANTS,
    )
]
