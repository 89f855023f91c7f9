"""`by_wastewater_2017`: the substances to report (4.6), and their concentrations over the water (5.2, annex Б)."""

from collections.abc import Sequence

from methods.declaration import MASS, PEAK, Band, Emission, Exact, PerPollutant, Require, Step
from methods.water import checks, vapours
from methods.water import messages as say
from methods.water.quantities import AERATION, HIGHEST_IN_AIR, IS_SEWAGE, MEAN_IN_AIR, REPORTED_AS
from methods.water.vapours import EFFLUENT, MOLAR_MASS, NEEDS_PRESSURE, NOT_CHLORINE, SEWAGE, SUBSTANCE

_MERCAPTAN = "pollutant_code IN ('1715', '1728')"
_CONVERTED = "reported_code IS NOT NULL"
_DISSOLVED = "film_collector IS NOT TRUE"

_AS_REPORTED: list[Step] = [
    Exact(
        "organic_conversions",
        ["reported_code", "reported_molar_mass_g_mol"],
        when=f"setting_convert_all_organics OR {_MERCAPTAN}",
        optional=True,
    ),
    PEAK.equals("peak_g_s * reported_molar_mass_g_mol / molar_mass_g_mol", "1–3", when=_CONVERTED),
    MASS.equals("generated_t * reported_molar_mass_g_mol / molar_mass_g_mol", "1–3", when=_CONVERTED),
    REPORTED_AS.equals("reported_code", "4.6", when=_CONVERTED),
]

_OF_SUBSTANCE: list[Step] = [
    *vapours.NAMED_SUBSTANCE,
    Require(
        ["concentration_mean_g_l"],
        when=f"{_DISSOLVED} AND equilibrium_mean_mg_m3 IS NULL",
        advice=say.OR_EQUILIBRIUM,
    ),
    Exact("vapour_pressures", ["vapour_pressure_mmhg"], when=f"{NEEDS_PRESSURE} OR film_collector"),
    HIGHEST_IN_AIR.default("1.0566 * vapour_pressure_mmhg * concentration_max_g_l", "6", when=_DISSOLVED),
    MEAN_IN_AIR.default("1.0566 * vapour_pressure_mmhg * concentration_mean_g_l", "6", when=_DISSOLVED),
    HIGHEST_IN_AIR.default("58.74 * vapour_pressure_mmhg * molar_mass_g_mol", "7", when="film_collector"),
    MEAN_IN_AIR.default("58.74 * vapour_pressure_mmhg * molar_mass_g_mol", "7", when="film_collector"),
    checks.DENSER_THAN_PURE_VAPOUR,
]

_OF_SEWAGE: list[Step] = [
    PerPollutant("sewage_vapours", []),
    Band("sewage_vapours", ["equilibrium_max_mg_m3"], at="ph_max", when="ph_max IS NOT NULL"),
    Band("sewage_vapours", ["equilibrium_mean_mg_m3"], at="ph_mean"),
    checks.BOD_FORMULA_LOST,
    HIGHEST_IN_AIR.equals("equilibrium_max_mg_m3 * bod_mg_l / 280", "Б.2", when="bod_mg_l IS NOT NULL"),
    MEAN_IN_AIR.equals("equilibrium_mean_mg_m3 * bod_mg_l / 280", "Б.2", when="bod_mg_l IS NOT NULL"),
    MOLAR_MASS,
]
# Table Б.2 has the same chlorine at every pH, so any will do.
OF_CHLORINE: list[Step] = [Band("sewage_vapours", vapours.BOTH_IN_AIR, at="7"), MOLAR_MASS]

SOURCE: list[Step] = [
    checks.NO_JOINT_TREATMENT,
    checks.SMALL_PLANTS_ONLY,
    IS_SEWAGE.equals("effluent = 'domestic'"),
    *checks.substance_is_described(),
    *vapours.source(film_note="А.3"),
]
AERATED_OR_NOT: list[Step] = [
    checks.AERATION_UNSAID,
    AERATION.equals(
        "if(coalesce(aerated, structure_group = 'aerating'), 'aerated', 'unaerated')", when=SEWAGE
    ),
]
UNAERATED = AERATION.equals("'unaerated'", when=SEWAGE)


def emissions(formulas: Sequence[Step], sewage: str = SEWAGE) -> list[Emission]:
    """`formulas` go on from the concentrations of each substance but the chlorine of sewage."""
    return [
        Emission([*_OF_SEWAGE, *formulas, *_AS_REPORTED], when=sewage, keep=NOT_CHLORINE),
        Emission([*vapours.OF_EFFLUENT, *formulas, *_AS_REPORTED], when=EFFLUENT),
        Emission([*_OF_SUBSTANCE, *formulas, *_AS_REPORTED], when=SUBSTANCE),
    ]
