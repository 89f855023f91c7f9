"""`by_construction`: the concentrations over the water (formulas 6.6 to 6.8, table А.27)."""

from collections.abc import Sequence

from methods.declaration import Band, Emission, Exact, PerPollutant, Require, Step
from methods.water import checks, vapours
from methods.water import messages as say
from methods.water.quantities import FILM, HIGHEST_IN_AIR, IS_SEWAGE, MEAN_IN_AIR, PRESSURE, TO_ZERO
from methods.water.vapours import EFFLUENT, MOLAR_MASS, NEEDS_PRESSURE, NOT_CHLORINE, SEWAGE, SUBSTANCE

_OIL_PRODUCT = "pressure_38_mmhg IS NOT NULL"
# Note 2 of table А.27 gives its ammonia for domestic sewage only.
_NOT_INDUSTRIAL_AMMONIA = "NOT (pollutant_code = '0303' AND effluent = 'industrial')"

_OF_SUBSTANCE: list[Step] = [
    *vapours.NAMED_SUBSTANCE,
    Require(["concentration_mean_g_l"], when="equilibrium_mean_mg_m3 IS NULL", advice=say.OR_EQUILIBRIUM),
    Require(["vapour_share_pct"], when=_OIL_PRODUCT),
    Exact("vapour_pressures", ["vapour_pressure_mmhg"], when=f"{NEEDS_PRESSURE} AND NOT {_OIL_PRODUCT}"),
    TO_ZERO.equals("if(pressure_38_mmhg >= 50, 0.18, 0.126)", "6.8", when=_OIL_PRODUCT),
    PRESSURE.default(
        "pressure_38_mmhg * pressure_factor * vapour_share_pct * 1e-2", "6.8", when=_OIL_PRODUCT
    ),
    FILM.default("if(film_collector, 58.8, 1.06)", "6.6"),
    HIGHEST_IN_AIR.default("film_factor * concentration_max_g_l * vapour_pressure_mmhg", "6.6"),
    MEAN_IN_AIR.default("film_factor * concentration_mean_g_l * vapour_pressure_mmhg", "6.7"),
    checks.DENSER_THAN_PURE_VAPOUR,
]
OF_SEWAGE: list[Step] = [Band("sewage_vapours", vapours.BOTH_IN_AIR, at="ph_mean"), MOLAR_MASS]

SOURCE: list[Step] = [
    IS_SEWAGE.equals(
        "effluent IN ('domestic', 'combined')"
        " OR (effluent = 'industrial' AND structure IN ('biological_treatment', 'aeration_tank'))"
    ),
    *checks.substance_is_described("pressure_38_mmhg"),
    *vapours.source(film_note="А.28"),
    checks.PH_GIVEN,
]


def emissions(formulas: Sequence[Step], sewage: str = SEWAGE) -> list[Emission]:
    """`formulas` go on from the concentrations of each substance but the chlorine of sewage."""
    return [
        Emission(
            [PerPollutant("sewage_vapours", []), *OF_SEWAGE, *formulas],
            when=sewage,
            keep=f"{NOT_CHLORINE} AND {_NOT_INDUSTRIAL_AMMONIA}",
        ),
        Emission([*vapours.OF_EFFLUENT, *formulas], when=EFFLUENT),
        Emission([*_OF_SUBSTANCE, *formulas], when=SUBSTANCE),
    ]
