"""Vapours from settlers, traps, aeration tanks, ponds and other treatment structures."""

from collections.abc import Sequence

from data_contracts.activities.water import WASTEWATER
from methods.declaration import MASS, PEAK, Band, Default, Emission, Exact, Method, Require, Step
from methods.water import checks, limits, surface, vapours
from methods.water.quantities import STAGE, SYMBOLS, SYMBOLS_CONSTRUCTION

_CONTACT_TANK = "structure = 'contact_tank'"
_NAMED_CHLORINE = f"coalesce(pollutant = '{vapours.CHLORINE}', false) AND last_in_chain"
# No table has a stage factor for a contact tank: it gives chlorine alone, unless the row has its own.
_STAGED_SEWAGE = "vapour_source = 'sewage' AND stage_factor IS NOT NULL"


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
        Default("last_in_chain", _CONTACT_TANK, title=WASTEWATER.by_name["last_in_chain"].title, kind="flag"),
        *surface.stream("stage_factor"),
        Exact("treatment_stages", ["stage_factor"], when=f"NOT {_CONTACT_TANK} AND NOT ({_NAMED_CHLORINE})"),
        STAGE.default("1", chlorine_note, when=_NAMED_CHLORINE),
        checks.BY_AREA_ALONE,
        checks.CONTACT_TANK_IS_LAST,
    ]


def _chlorine(steps: Sequence[Step]) -> Emission:
    return Emission(steps, pollutant=vapours.CHLORINE, when="vapour_source = 'sewage' AND last_in_chain")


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
            checks.NO_JOINT_TREATMENT,
            checks.SMALL_PLANTS_ONLY,
            *vapours.SOURCE_2017,
            Require(
                ["ph_mean"],
                when=f"vapour_source = 'sewage' AND (NOT {_CONTACT_TANK} OR stage_factor IS NOT NULL)",
            ),
            *vapours.AERATION,
            *surface.open_time("5"),
            *surface.COVER_2017,
            *_stage("Б.2"),
            *surface.WEATHER_2017,
        ],
        emissions=[
            *vapours.emissions_2017(_evaporation("4", "5"), _STAGED_SEWAGE),
            _chlorine(
                [
                    # Table Б.2 has the same chlorine at every pH, so any will do.
                    Band("sewage_vapours", vapours.BOTH_IN_AIR, at="7"),
                    vapours.MOLAR_MASS,
                    STAGE.equals("1", "Б.2"),
                    *_evaporation("4", "5"),
                ]
            ),
        ],
        ceilings=[checks.NO_MORE_THAN_FLOWS_IN],
        symbols=SYMBOLS,
        example={**_SETTLER, "ph_max": 7.2, "aerated": True, "last_in_chain": True},
        limits=[
            "A factor of formulas 4 and 5 is lost. All four worked examples give 290/√m and 280/√m.",
            limits.CHLORINE,
            "An aeration tank of industrial effluents is the «объекты биологической очистки» of table А.3.",
            *limits.VAPOURS_2017,
        ],
    ),
    Method(
        activity=WASTEWATER,
        edition="by_construction",
        section="6",
        status="recovered",
        steps=[
            *vapours.SOURCE_CONSTRUCTION,
            *surface.open_time("6.2"),
            *surface.COVER_CONSTRUCTION,
            *_stage("А.27"),
            *surface.WEATHER_CONSTRUCTION,
        ],
        emissions=[
            *vapours.emissions_construction(_evaporation("6.1", "6.2"), _STAGED_SEWAGE),
            _chlorine([*vapours.SEWAGE_CONSTRUCTION, STAGE.equals("1", "А.27"), *_evaporation("6.1", "6.2")]),
        ],
        ceilings=[checks.NO_MORE_THAN_FLOWS_IN],
        symbols=SYMBOLS_CONSTRUCTION,
        example={**_SETTLER, "water_max_c": 25, "water_mean_c": 16},
        limits=[
            "Formulas 6.1 and 6.2 are lost, and are read from the worked examples. The first example takes a "
            "cover factor that contradicts table А.26, and most later ones do not follow from their inputs.",
            "Table А.26 is interpolated. Above an open share of 0.8 the factor is 1.",
            limits.CHLORINE,
            "The biological treatment of `industrial` effluents takes the pH rows of table А.27, "
            "without ammonia. `combined` effluents hold domestic sewage, and keep it.",
            "The two-tier settler, biotank, decanter and clarifier take the stage factors of the examples.",
            *limits.VAPOURS_CONSTRUCTION,
        ],
    ),
]
