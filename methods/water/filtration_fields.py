"""Vapours from filtration fields."""

from data_contracts.activities.water import FILTRATION_FIELDS
from methods.declaration import MASS, PEAK, Exact, Method
from methods.water import checks, limits, surface, vapours_2017
from methods.water.quantities import FIELDS, SYMBOLS

_EVAPORATION = [
    PEAK.equals(
        "peak_wind_factor * area_m2 * field_factor * stage_factor * equilibrium_max_mg_m3"
        " * peak_water_k / sqrt(molar_mass_g_mol) * 1e-7",
        "10",
    ),
    MASS.equals(
        "mean_wind_factor * area_m2 * field_factor * stage_factor * open_hours * equilibrium_mean_mg_m3"
        " * mean_water_k / sqrt(molar_mass_g_mol) * 1e-10",
        "11",
    ),
]

METHODS = [
    Method(
        activity=FILTRATION_FIELDS,
        edition="by_wastewater_2017",
        section="5.4",
        status="reconstructed",
        sums_pollutants=True,
        steps=[
            *vapours_2017.SOURCE,
            checks.PH_GIVEN,
            *vapours_2017.AERATED_OR_NOT,
            *surface.open_time("11"),
            *surface.stream("stage_factor"),
            Exact("treatment_stages", ["stage_factor"]),
            FIELDS.default("0.03", "10"),
            *surface.WEATHER_2017,
        ],
        emissions=vapours_2017.emissions(_EVAPORATION),
        ceilings=[checks.NO_MORE_THAN_FLOWS_IN],
        symbols=SYMBOLS,
        example={
            "effluent": "domestic",
            "structure": "primary_settler",
            "area_m2": 5000,
            "hours": 8760,
            "ice_hours": 2160,
            "ph_max": 7.2,
            "ph_mean": 7.0,
        },
        limits=limits.FILTRATION_FIELDS,
    )
]
