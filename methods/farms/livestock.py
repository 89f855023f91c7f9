"""What animals themselves give off."""

from data_contracts.activities.farms import LIVESTOCK
from methods.declaration import MASS, PEAK, Emission, Exact, Method, PerPollutant, Require, Warn
from methods.farms import herd_steps, limits
from methods.farms import messages as say
from methods.farms.herd_steps import HERD, MICROORGANISMS, NO_SEASON, season_shares
from methods.farms.quantities import CELLS, COMPLEX_SIZE, HERD_SYMBOLS, PEAK_CELLS, SEASON_SHARE

_PIGS = "animal_kind IN ('pigs', 'pigs_small', 'pigs_large')"
_OTHERS = f"NOT ({_PIGS})"
_HEATED = f"{_PIGS} AND heated"
_CLAUSE = "L5 (5.3), (5.4)"

_OF_OTHERS = [
    Emission(when=_OTHERS, steps=[
        PerPollutant("animal_releases", ["release_ug_s"]),
        MASS.equals("release_ug_s * 1e-6 * 10 * live_mass_t * time_factor", _CLAUSE),
        PEAK.equals("release_ug_s * 1e-6 * 10 * peak_live_mass_t", _CLAUSE),
        herd_steps.no_peak_if_not_kept(PEAK, _CLAUSE),
    ]),
    Emission(pollutant=MICROORGANISMS, when=_OTHERS, steps=[
        Exact("animal_microbes", ["release_cells_s"]),
        CELLS.equals("release_cells_s * 10 * live_mass_t * time_factor * 1e6", _CLAUSE),
        PEAK_CELLS.equals("release_cells_s * 10 * peak_live_mass_t", _CLAUSE),
        herd_steps.no_peak_if_not_kept(PEAK_CELLS, _CLAUSE),
    ]),
]  # fmt: skip
_OF_PIGS = [
    Emission(when=_PIGS, steps=[
        PerPollutant("pig_releases", herd_steps.SEASONAL_UG_S),
        *herd_steps.mass_over_seasons(_CLAUSE),
    ]),
    Emission(pollutant=MICROORGANISMS, when=_PIGS, steps=[
        Exact("pig_microbes", herd_steps.SEASONAL_CELLS_S),
        *herd_steps.cells_over_seasons(_CLAUSE),
    ]),
]  # fmt: skip

METHODS = [
    Method(
        activity=LIVESTOCK,
        edition="ru_practicum",
        section="L5",
        status="reconstructed",
        steps=[
            Exact("animals", ["animal_kind"]),
            *HERD,
            Warn("animal_kind = 'species'", "animal", say.BARE_SPECIES, code="assumed_value"),
            Require(["capacity_head"], when="animal_kind = 'pigs'", advice=say.TWO_SIZES),
            herd_steps.below_the_tables(_PIGS),
            COMPLEX_SIZE.equals(
                "CASE WHEN animal_kind = 'pigs_small' THEN 'small' WHEN animal_kind = 'pigs_large' THEN "
                "'large' WHEN capacity_head < 54000 THEN 'small' ELSE 'large' END",
                "L5 5.1",
                when=_PIGS,
            ),
            Warn(
                "(complex_size = 'small') <> (capacity_head < 54000)",
                "animal",
                say.OTHER_SIZE,
                code="other_complex_size",
            ),
            Warn(
                f"{_PIGS} AND {NO_SEASON} AND heated IS NOT TRUE",
                "season",
                say.SEASONS_EQUAL,
                code="assumed_value",
            ),
            *season_shares(f"{_PIGS} AND heated IS NOT TRUE"),
            SEASON_SHARE["warm"].equals("1", "L5 (5.5)", when=_HEATED),
            SEASON_SHARE["transitional"].equals("0", "L5 (5.5)", when=_HEATED),
            SEASON_SHARE["cold"].equals("0", "L5 (5.5)", when=_HEATED),
        ],
        emissions=[*_OF_OTHERS, *_OF_PIGS],
        symbols=HERD_SYMBOLS,
        example={"animal": "minks", "head": 10_000, "mass_kg": 2},
        limits=limits.LIVESTOCK,
    )
]
