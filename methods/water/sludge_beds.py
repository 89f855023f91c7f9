"""Vapours from sand and sludge beds. Fresh sludge emits at one factor and the rest at another."""

from data_contracts.activities.water import SLUDGE_BEDS
from methods.declaration import MASS, PEAK, Exact, Method, Step
from methods.water import checks, limits, surface, vapours_2017, vapours_construction
from methods.water.quantities import (
    FRESH_AREA,
    FRESH_AREA_HOURS,
    FRESH_WHEN_WARM,
    LAYER,
    SYMBOLS,
    SYMBOLS_CONSTRUCTION,
)

_FACTORS = ["filling_factor", "resting_factor"]
_STREAM_OF_BEDS = "if(effluent IN ('domestic', 'combined'), effluent, 'industrial')"


def _fresh_sludge(area_clause: str, mass_clause: str) -> list[Step]:
    return [
        checks.MORE_SLUDGE_GIVES_LESS,
        checks.COLD_FILLING_GIVEN,
        LAYER.default("0.2", area_clause),
        FRESH_WHEN_WARM.default("48", mass_clause),
        FRESH_AREA.equals("sludge_batch_m3 / layer_m", area_clause),
        FRESH_AREA_HOURS.equals(
            "(fresh_warm_h * sludge_warm_m3 + coalesce(fresh_cold_h, 0) * sludge_cold_m3) / layer_m",
            mass_clause,
        ),
        *checks.SLUDGE_FITS,
    ]


def _evaporation(peak_clause: str, mass_clause: str) -> list[Step]:
    return [
        PEAK.equals(
            "peak_wind_factor * cover_factor"
            " * (filling_factor * fresh_m2 + resting_factor * (area_m2 - fresh_m2))"
            " * equilibrium_max_mg_m3 * peak_water_k / sqrt(molar_mass_g_mol) * 1e-7",
            peak_clause,
        ),
        MASS.equals(
            "mean_wind_factor * cover_factor"
            " * (filling_factor * fresh_m2_h + resting_factor * (area_m2 * open_hours - fresh_m2_h))"
            " * equilibrium_mean_mg_m3 * mean_water_k / sqrt(molar_mass_g_mol) * 1e-10",
            mass_clause,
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
    "ph_mean": 7.0,
}

METHODS = [
    Method(
        activity=SLUDGE_BEDS,
        edition="by_wastewater_2017",
        section="5.3",
        status="reconstructed",
        sums_pollutants=True,
        steps=[
            *vapours_2017.SOURCE,
            checks.PH_GIVEN,
            vapours_2017.UNAERATED,
            *surface.open_time("9"),
            *surface.COVER_2017,
            *surface.stream(*_FACTORS),
            Exact("treatment_stages", _FACTORS),
            *_fresh_sludge("8", "9"),
            *surface.WEATHER_2017,
        ],
        emissions=vapours_2017.emissions(_evaporation("8", "9")),
        ceilings=[checks.NO_MORE_THAN_FLOWS_IN],
        symbols=SYMBOLS,
        example={**_BEDS, "ph_max": 7.2},
        limits=limits.BEDS_2017,
    ),
    Method(
        activity=SLUDGE_BEDS,
        edition="by_construction",
        section="6",
        status="reconstructed",
        steps=[
            *vapours_construction.SOURCE,
            *surface.open_time("6.5"),
            *surface.COVER_CONSTRUCTION,
            Exact("bed_stages", _FACTORS, on={"stream": _STREAM_OF_BEDS}),
            *_fresh_sludge("6.4", "6.5"),
            *surface.WEATHER_CONSTRUCTION,
        ],
        emissions=vapours_construction.emissions(_evaporation("6.3", "6.5")),
        ceilings=[checks.NO_MORE_THAN_FLOWS_IN],
        symbols=SYMBOLS_CONSTRUCTION,
        example={**_BEDS, "water_max_c": 22, "water_mean_c": 10},
        limits=limits.BEDS_CONSTRUCTION,
    ),
]
