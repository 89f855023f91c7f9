"""Vapours from settlers, traps, aeration tanks, ponds and other treatment structures."""

from collections.abc import Sequence

from data_contracts.activities.water import WASTEWATER
from methods.declaration import MASS, PEAK, Emission, Exact, Method, Step
from methods.water import checks, limits, surface, vapours, vapours_2017, vapours_construction
from methods.water.quantities import LAST_IN_CHAIN, STAGE, SYMBOLS, SYMBOLS_CONSTRUCTION

_CONTACT_TANK = "structure = 'contact_tank'"
_NAMED_CHLORINE = f"coalesce(pollutant = '{vapours.CHLORINE}', false) AND last_in_chain"
# No table has a stage factor for a contact tank: it gives chlorine alone, unless the row has its own.
_STAGED_SEWAGE = f"{vapours.SEWAGE} AND stage_factor IS NOT NULL"


def _evaporation(peak_clause: str, mass_clause: str) -> list[Step]:
    return [
        PEAK.equals(
            "peak_wind_factor * area_m2 * cover_factor * stage_factor * equilibrium_max_mg_m3"
            " * peak_water_k / sqrt(molar_mass_g_mol) * 1e-7",
            peak_clause,
        ),
        MASS.equals(
            "mean_wind_factor * area_m2 * cover_factor * stage_factor * open_hours * equilibrium_mean_mg_m3"
            " * mean_water_k / sqrt(molar_mass_g_mol) * 1e-10",
            mass_clause,
        ),
    ]


def _stage(chlorine_note: str) -> list[Step]:
    return [
        checks.BEDS_HAVE_THEIR_OWN_FORMULA,
        checks.CHLORINE_PLACE_UNSAID,
        checks.CHLORINE_FROM_A_POND,
        checks.CONTACT_TANK_GIVES_CHLORINE,
        LAST_IN_CHAIN.default("structure = 'contact_tank'"),
        *surface.stream("stage_factor"),
        Exact("treatment_stages", ["stage_factor"], when=f"NOT {_CONTACT_TANK} AND NOT ({_NAMED_CHLORINE})"),
        STAGE.default("1", chlorine_note, when=_NAMED_CHLORINE),
        checks.BY_AREA_ALONE,
        checks.CONTACT_TANK_IS_LAST,
    ]


def _chlorine(steps: Sequence[Step]) -> Emission:
    return Emission(steps, pollutant=vapours.CHLORINE, when=f"{vapours.SEWAGE} AND last_in_chain")


_SETTLER = {
    "effluent": "domestic",
    "structure": "secondary_settler",
    "area_m2": 50.24,
    "open_area_m2": 13.7,
    "hours": 8040,
    "ph_mean": 7.0,
}

METHODS = [
    Method(
        activity=WASTEWATER,
        edition="by_wastewater_2017",
        section="5.1–5.2",
        status="recovered",
        sums_pollutants=True,
        steps=[
            *vapours_2017.SOURCE,
            checks.PH_GIVEN_UNLESS_CHLORINE_ALONE,
            *vapours_2017.AERATED_OR_NOT,
            *surface.open_time("5"),
            *surface.COVER_2017,
            *_stage("Б.2"),
            *surface.WEATHER_2017,
        ],
        emissions=[
            *vapours_2017.emissions(_evaporation("4", "5"), _STAGED_SEWAGE),
            _chlorine([*vapours_2017.OF_CHLORINE, STAGE.equals("1", "Б.2"), *_evaporation("4", "5")]),
        ],
        ceilings=[checks.NO_MORE_THAN_FLOWS_IN],
        symbols=SYMBOLS,
        example={**_SETTLER, "ph_max": 7.2, "aerated": True, "last_in_chain": True},
        limits=limits.WASTEWATER_2017,
    ),
    Method(
        activity=WASTEWATER,
        edition="by_construction",
        section="6",
        status="recovered",
        steps=[
            *vapours_construction.SOURCE,
            *surface.open_time("6.2"),
            *surface.COVER_CONSTRUCTION,
            *_stage("А.27"),
            *surface.WEATHER_CONSTRUCTION,
        ],
        emissions=[
            *vapours_construction.emissions(_evaporation("6.1", "6.2"), _STAGED_SEWAGE),
            _chlorine(
                [*vapours_construction.OF_SEWAGE, STAGE.equals("1", "А.27"), *_evaporation("6.1", "6.2")]
            ),
        ],
        ceilings=[checks.NO_MORE_THAN_FLOWS_IN],
        symbols=SYMBOLS_CONSTRUCTION,
        example={**_SETTLER, "water_max_c": 25, "water_mean_c": 16},
        limits=limits.WASTEWATER_CONSTRUCTION,
    ),
]
