"""Vapours from sand and sludge beds. Fresh sludge emits at one factor and the rest at another."""

from data_contracts.activities.water import SLUDGE_BEDS
from data_contracts.text import Text
from methods.declaration import Default, Exact, Method, Reject, Require, Step, Term
from methods.water import surface, vapours

_FACTORS = ["filling_factor", "resting_factor"]
_STREAM_OF_BEDS = "CASE WHEN effluent IN ('domestic', 'combined') THEN effluent ELSE 'industrial' END"
_AREA = "cover_factor * (filling_factor * fresh_m2 + resting_factor * (area_m2 - fresh_m2))"
_AREA_HOURS = (
    "cover_factor * (filling_factor * fresh_m2_h + resting_factor * (area_m2 * open_hours - fresh_m2_h))"
)


def _fresh_sludge(area_clause: str, total_clause: str) -> list[Step]:
    return [
        Require(
            ["fresh_cold_h"],
            when="sludge_cold_m3 > 0",
            advice=Text(
                "The figure for the cold season is lost from the document; the warm season's is 48 hours.",
                "Значение для холодного периода в документе утрачено; для тёплого оно равно 48 часам.",
            ),
        ),
        Default("layer_m", "0.2", "m", area_clause, Text("Depth of fresh sludge", "Слой свежего осадка")),
        Default(
            "fresh_warm_h",
            "48",
            "h",
            total_clause,
            Text("Filling stage in the warm season", "Стадия заполнения в тёплый период"),
        ),
        Term(
            "fresh_m2",
            "sludge_batch_m3 / layer_m",
            "m2",
            area_clause,
            Text("Freshly filled area", "Площадь свежезаполненной площадки"),
        ),
        Term(
            "fresh_m2_h",
            "(fresh_warm_h * sludge_warm_m3 + coalesce(fresh_cold_h, 0) * sludge_cold_m3) / layer_m",
            "m2*h",
            total_clause,
            Text("Freshly filled area times its hours", "Произведение свежезаполненной площади на время"),
        ),
        Reject(
            "fresh_m2 > area_m2 * (1 + 1e-9)",
            "sludge_batch_m3",
            Text(
                "This discharge would cover more than the beds' area. Check both, or give the depth "
                "in layer_m.",
                "Такая выгрузка заняла бы больше всей площади. Проверьте оба числа или укажите слой в "
                "layer_m.",
            ),
        ),
        Reject(
            "fresh_m2_h > area_m2 * open_hours * (1 + 1e-9)",
            "sludge_warm_m3",
            Text(
                "Beds of this area cannot take so much sludge in these hours.",
                "Площадки такого размера не примут столько осадка за это время.",
            ),
        ),
    ]


_BEDS = {
    "effluent": "domestic",
    "structure": "sludge_bed",
    "area_m2": 400,
    "open_area_m2": 400,
    "hours": 8760,
    "sludge_batch_m3": 10,
    "sludge_warm_m3": 300,
    "sludge_cold_m3": 200,
    "fresh_cold_h": 96,
    "ph_max": 7.2,
    "ph_mean": 7.0,
}
_LIMITS = [
    "The formulas are lost. They are rebuilt from their variables: fresh sludge, spread 0.2 m deep, emits at "
    "Km1 and the rest of the area at Km2.",
    "Sludge counts as fresh for 48 hours in the warm season (`by_wastewater_2017` formula 9). The cold "
    "season's figure is lost, and is an input.",
    "Beds are unaerated and give no chlorine.",
]

METHODS = [
    Method(
        activity=SLUDGE_BEDS,
        edition="by_wastewater_2017",
        section="5.3",
        status="reconstructed",
        sums_pollutants=True,
        steps=[
            surface.NO_COMBINED_2017,
            surface.SCOPE_2017,
            *vapours.source_2017("false"),
            *surface.open_time("9"),
            *surface.COVER_2017,
            *surface.stream("filling_factor + resting_factor"),
            Exact("treatment_stages", _FACTORS),
            *_fresh_sludge("8", "9"),
            *surface.WEATHER_2017,
        ],
        emissions=vapours.emissions_2017(surface.evaporation(_AREA, _AREA_HOURS, "8", "9")),
        example=_BEDS,
        limits=[
            *_LIMITS,
            "Table А.3 has no row for beds. For industrial effluents, name the structure that the sludge "
            "comes from.",
            *vapours.LIMITS_2017,
        ],
    ),
    Method(
        activity=SLUDGE_BEDS,
        edition="by_construction",
        section="6",
        status="reconstructed",
        steps=[
            *vapours.SOURCE_CONSTRUCTION,
            *surface.open_time("6.5"),
            *surface.COVER_CONSTRUCTION,
            Exact("bed_stages", _FACTORS, on={"stream": _STREAM_OF_BEDS}),
            *_fresh_sludge("6.4", "6.5"),
            *surface.WEATHER_CONSTRUCTION,
        ],
        emissions=vapours.emissions_construction(surface.evaporation(_AREA, _AREA_HOURS, "6.3", "6.5")),
        example={**_BEDS, "water_max_c": 22, "water_mean_c": 10},
        limits=[
            *_LIMITS,
            "No factors are printed for `combined` effluents: give `filling_factor` and `resting_factor`.",
            *vapours.LIMITS_CONSTRUCTION,
        ],
    ),
]
