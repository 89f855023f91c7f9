"""Methane, ammonia and hydrogen sulphide of treatment plants, from emissions per square metre."""

from data_contracts.activities.water import WASTEWATER_PLANTS
from methods.declaration import Emission, Method, PerPollutant, Term
from methods.water import surface

METHODS = [
    Method(
        activity=WASTEWATER_PLANTS,
        edition="by_wastewater_2017",
        section="5.5",
        steps=[surface.SCOPE_2017, *surface.open_time("13")],
        emissions=[
            Emission(
                [
                    PerPollutant("plant_emissions", ["flux_max_mg_m2_s", "flux_mean_mg_m2_s"]),
                    Term("peak_g_s", "flux_max_mg_m2_s * area_m2 * 1e-3", "g/s", "12", surface.PEAK),
                    Term(
                        "generated_t",
                        "3.6 * flux_mean_mg_m2_s * area_m2 * open_hours * 1e-6",
                        "t",
                        "13",
                        surface.GENERATED,
                    ),
                ]
            )
        ],
        example={"plant": "aerobic", "structure": "primary_settler", "area_m2": 36, "hours": 8760},
        limits=[
            "A row of the tables covers a group of structures but takes the area of one. Primary "
            "settlers, for "
            "example, stand for the pumping station, screens and beds too: do not report those again.",
            "Of ponds, the area is that of the first. Of filtration fields, that of the plot in use. Of a "
            "biofilter, that of its packing. Of a compact unit, that of its aeration section.",
            "A figure printed as 0,000 gives zero.",
            "The manual covers plants of up to 500 m³ a day. A larger `capacity_m3_day` gets a warning.",
        ],
    )
]
