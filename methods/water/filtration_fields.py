"""Vapours from filtration fields."""

from data_contracts.activities.water import FILTRATION_FIELDS
from data_contracts.text import Text
from methods.declaration import Default, Exact, Method
from methods.water import surface, vapours

_AREA = "area_m2 * field_factor * stage_factor"

METHODS = [
    Method(
        activity=FILTRATION_FIELDS,
        edition="by_wastewater_2017",
        section="5.4",
        status="reconstructed",
        sums_pollutants=True,
        steps=[
            surface.NO_COMBINED_2017,
            surface.SCOPE_2017,
            *vapours.source_2017(vapours.AERATED),
            *surface.open_time("11"),
            *surface.stream("stage_factor"),
            Exact("treatment_stages", ["stage_factor"]),
            Default(
                "field_factor",
                "0.03",
                "",
                "10",
                Text("Factor of filtration fields", "Коэффициент полей фильтрации"),
            ),
            *surface.WEATHER_2017,
        ],
        emissions=vapours.emissions_2017(surface.evaporation(_AREA, f"{_AREA} * open_hours", "10", "11")),
        example={
            "effluent": "domestic",
            "structure": "primary_settler",
            "area_m2": 5000,
            "hours": 8760,
            "ice_hours": 2160,
            "ph_max": 7.2,
            "ph_mean": 7.0,
        },
        limits=[
            "Only the start of formula 10 survives, and none of 11. They are rebuilt as formulas "
            "4 and 5 with "
            "0.03 in place of the cover factor.",
            "The stage factor is that of the structure from which the effluent comes. Fields give "
            "no chlorine.",
            *vapours.LIMITS_2017,
        ],
    )
]
