"""Treating and storing manure: by the tables for pigs, and by the rule of ten per cent for other animals."""

from data_contracts.activities.farms import MANURE
from methods.declaration import MASS, Emission, Exact, Method, NextPoint, PerPollutant, Reject, Require, Warn
from methods.farms import herd_steps, limits
from methods.farms import messages as say
from methods.farms.herd_steps import HERD, MICROORGANISMS, NO_SEASON, season_shares
from methods.farms.quantities import CELLS, HERD_SYMBOLS, OF_PIGS, RATIO, STRUCTURE

_OTHERS = "NOT of_pigs"
_BY_TABLE = "L5 (5.6), (5.7)"
_BY_RULE = "L5 5.5"
_FUR_DUST = "2920"

_OF_PIGS = [
    Emission(when="of_pigs", steps=[
        PerPollutant("manure_releases", herd_steps.SEASONAL_UG_S),
        *herd_steps.mass_over_seasons(_BY_TABLE),
    ]),
    Emission(pollutant=MICROORGANISMS, when="of_pigs", steps=[
        Exact("manure_microbes", herd_steps.SEASONAL_CELLS_S),
        *herd_steps.cells_over_seasons(_BY_TABLE),
    ]),
]  # fmt: skip
_OF_OTHERS = [
    Emission(when=_OTHERS, keep=f"pollutant_code <> '{_FUR_DUST}'", steps=[
        PerPollutant("animal_releases", ["release_ug_s"]),
        MASS.equals("manure_ratio * release_ug_s * 1e-6 * 10 * live_mass_t * time_factor", _BY_RULE),
    ]),
    Emission(pollutant=MICROORGANISMS, when=_OTHERS, steps=[
        Exact("animal_microbes", ["release_cells_s"]),
        CELLS.equals("manure_ratio * release_cells_s * 10 * live_mass_t * time_factor * 1e6", _BY_RULE),
    ]),
]  # fmt: skip

METHODS = [
    Method(
        activity=MANURE,
        edition="ru_practicum",
        section="L5",
        status="reconstructed",
        steps=[
            Exact("animals", ["animal_kind"], when="animal IS NOT NULL"),
            OF_PIGS.equals(
                "animal IS NULL OR animal = 'pigs' OR animal_kind IN ('pigs', 'pigs_small', 'pigs_large')",
                "L5 5.1",
            ),
            *HERD,
            Require(["capacity_head"], when="of_pigs"),
            NextPoint("pig_complexes", ["printed_capacity_head"], at="capacity_head", when="of_pigs"),
            herd_steps.below_the_tables("of_pigs"),
            Reject(f"printed_capacity_head >= 54000 AND {NO_SEASON}", "warm_days", say.SEASONS_NEEDED),
            STRUCTURE.default("'all'", "L5 5.5.2"),
            Reject(f"{_OTHERS} AND structure <> 'all'", "structure", say.STRUCTURES_OF_PIGS_ONLY),
            *season_shares("of_pigs"),
            RATIO.default("if(animal_kind = 'holding_pen', 2, 100)", "L5 5.5, table А", when=_OTHERS),
            Warn(_OTHERS, "animal", say.FIRST_APPROXIMATION, code="first_approximation"),
        ],
        emissions=[*_OF_PIGS, *_OF_OTHERS],
        symbols=HERD_SYMBOLS | {"printed_capacity_head": "N_табл"},
        example={"structure": "manure_store", "head": 12_000, "mass_kg": 60, "capacity_head": 24_000},
        limits=limits.MANURE,
    )
]
