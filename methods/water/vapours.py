"""Which substances stand over the water, and at what concentration in the air.

`vapour_source` says where a row's concentrations come from: the table of `sewage` by pH, the table of its
industrial `effluent`, or one named `substance` with its concentration in the water.
"""

from collections.abc import Sequence

from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Band, Emission, Exact, PerPollutant, Require, Step, Term
from methods.water import checks
from methods.water.quantities import FILM, HIGHEST_IN_AIR, MEAN_IN_AIR, PRESSURE, TO_ZERO

CHLORINE = "0349"
BOTH_IN_AIR = [HIGHEST_IN_AIR.name, MEAN_IN_AIR.name]
MOLAR_MASS = Exact("molar_masses", ["molar_mass_g_mol"])

_SOURCE = Text("Source of the concentrations", "Источник концентраций")
_NO_FILM = Text("The substance forms no film", "Вещество не образует плёнки")
_AERATION = Text("Aeration", "Аэрация")
_SUBSTANCE = Text("Substance", "Вещество")
_REPORTED_AS = Text("Reported as", "Учитывается как")

_OWN_FIGURES = (
    "concentration_max_g_l, concentration_mean_g_l, equilibrium_max_mg_m3, equilibrium_mean_mg_m3,"
    " molar_mass_g_mol, vapour_pressure_mmhg"
)
_NEEDS_PRESSURE = "(equilibrium_mean_mg_m3 IS NULL OR concentration_max_g_l IS NOT NULL)"
_NAMED = {"pollutant_code": "pollutant"}


def _source(is_sewage: str, own_figures: str, film_note: str) -> list[Step]:
    return [
        checks.mean_above_highest("ph_mean", "ph_max"),
        checks.mean_above_highest("concentration_mean_g_l", "concentration_max_g_l"),
        Require(
            ["pollutant"],
            when=f"(effluent = 'industrial' AND NOT ({is_sewage})) OR film_collector"
            f" OR coalesce({own_figures}) IS NOT NULL",
            advice=checks.ROW_FOR_EACH_SUBSTANCE,
        ),
        # Asked for together with the substance, and not in a second round.
        Require(
            ["concentration_mean_g_l"],
            when=f"pollutant IS NULL AND effluent = 'industrial' AND NOT ({is_sewage})"
            " AND film_collector IS NOT TRUE AND equilibrium_mean_mg_m3 IS NULL",
        ),
        Term(
            "vapour_source",
            f"CASE WHEN pollutant IS NOT NULL THEN 'substance' WHEN {is_sewage} THEN 'sewage'"
            " WHEN effluent <> 'industrial' THEN 'effluent' END",
            title=_SOURCE,
            kind="text",
        ),
        Exact("vapour_pressures", ["dissolved_as"], on=_NAMED, when="pollutant IS NOT NULL", optional=True),
        Exact("filmless_liquids", ["in_water"], on=_NAMED, when="dissolved_as = 'liquid'", optional=True),
        Term(
            "forms_no_film",
            "coalesce(vapour_source = 'sewage' OR dissolved_as = 'gas'"
            " OR (in_water IS NOT NULL AND film_collector IS NOT TRUE), false)",
            clause=film_note,
            title=_NO_FILM,
            kind="flag",
        ),
    ]


def _tabulated_effluent(formulas: Sequence[Step]) -> Emission:
    return Emission(
        [PerPollutant("industrial_vapours", BOTH_IN_AIR), MOLAR_MASS, *formulas],
        when="vapour_source = 'effluent'",
    )


_NAMED_SUBSTANCE: list[Step] = [
    Term("pollutant_code", "pollutant", title=_SUBSTANCE, kind="text"),
    MOLAR_MASS,
    checks.GAS_FORMS_NO_FILM,
    checks.FILM_COLLECTOR_UNSAID,
]

# by_wastewater_2017

SOURCE_2017 = _source("effluent = 'domestic'", _OWN_FIGURES, "А.3")
AERATION: list[Step] = [
    checks.AERATION_UNSAID,
    Term(
        "aeration",
        "if(coalesce(aerated, structure IN ('aeration_tank', 'preaerator')), 'aerated', 'unaerated')",
        title=_AERATION,
        when="vapour_source = 'sewage'",
        kind="text",
    ),
]
NO_AERATION = Term("aeration", "'unaerated'", title=_AERATION, when="vapour_source = 'sewage'", kind="text")
PH_GIVEN = Require(["ph_mean"], when="vapour_source = 'sewage'")

_SEWAGE_2017: list[Step] = [
    PerPollutant("sewage_vapours", []),
    Band("sewage_vapours", ["equilibrium_max_mg_m3"], at="ph_max", when="ph_max IS NOT NULL"),
    Band("sewage_vapours", ["equilibrium_mean_mg_m3"], at="ph_mean"),
    checks.BOD_FORMULA_LOST,
    HIGHEST_IN_AIR.equals("equilibrium_max_mg_m3 * bod_mg_l / 280", "Б.2", when="bod_mg_l IS NOT NULL"),
    MEAN_IN_AIR.equals("equilibrium_mean_mg_m3 * bod_mg_l / 280", "Б.2", when="bod_mg_l IS NOT NULL"),
    MOLAR_MASS,
]
_DISSOLVED = "film_collector IS NOT TRUE"
_SUBSTANCE_2017: list[Step] = [
    *_NAMED_SUBSTANCE,
    Require(
        ["concentration_mean_g_l"],
        when=f"{_DISSOLVED} AND equilibrium_mean_mg_m3 IS NULL",
        advice=checks.OR_EQUILIBRIUM,
    ),
    Exact("vapour_pressures", ["vapour_pressure_mmhg"], when=f"{_NEEDS_PRESSURE} OR film_collector"),
    HIGHEST_IN_AIR.default("1.0566 * vapour_pressure_mmhg * concentration_max_g_l", "6", when=_DISSOLVED),
    MEAN_IN_AIR.default("1.0566 * vapour_pressure_mmhg * concentration_mean_g_l", "6", when=_DISSOLVED),
    HIGHEST_IN_AIR.default("58.74 * vapour_pressure_mmhg * molar_mass_g_mol", "7", when="film_collector"),
    MEAN_IN_AIR.default("58.74 * vapour_pressure_mmhg * molar_mass_g_mol", "7", when="film_collector"),
    checks.DENSER_THAN_PURE_VAPOUR,
]
_CONVERTED = "reported_code IS NOT NULL"
_CONVERSION: list[Step] = [
    Exact(
        "organic_conversions",
        ["reported_code", "reported_molar_mass_g_mol"],
        when="setting_convert_all_organics OR pollutant_code IN ('1715', '1728')",
        optional=True,
    ),
    PEAK.equals("peak_g_s * reported_molar_mass_g_mol / molar_mass_g_mol", "1–3", when=_CONVERTED),
    MASS.equals("generated_t * reported_molar_mass_g_mol / molar_mass_g_mol", "1–3", when=_CONVERTED),
    Term("pollutant_code", "reported_code", "", "4.6", _REPORTED_AS, when=_CONVERTED, kind="text"),
]


def emissions_2017(formulas: Sequence[Step], sewage: str = "vapour_source = 'sewage'") -> list[Emission]:
    """Everything but the chlorine of sewage."""
    return [
        Emission(
            [*_SEWAGE_2017, *formulas, *_CONVERSION], when=sewage, keep=f"pollutant_code <> '{CHLORINE}'"
        ),
        _tabulated_effluent([*formulas, *_CONVERSION]),
        Emission([*_SUBSTANCE_2017, *formulas, *_CONVERSION], when="vapour_source = 'substance'"),
    ]


# by_construction

SOURCE_CONSTRUCTION: list[Step] = [
    *_source(
        "effluent IN ('domestic', 'combined')"
        " OR (effluent = 'industrial' AND structure IN ('biological_treatment', 'aeration_tank'))",
        f"{_OWN_FIGURES}, pressure_38_mmhg",
        "А.28",
    ),
    PH_GIVEN,
]
SEWAGE_CONSTRUCTION: list[Step] = [Band("sewage_vapours", BOTH_IN_AIR, at="ph_mean"), MOLAR_MASS]
_OIL_PRODUCT = "pressure_38_mmhg IS NOT NULL"
_SUBSTANCE_CONSTRUCTION: list[Step] = [
    *_NAMED_SUBSTANCE,
    Require(["concentration_mean_g_l"], when="equilibrium_mean_mg_m3 IS NULL", advice=checks.OR_EQUILIBRIUM),
    Require(["vapour_share_pct"], when=_OIL_PRODUCT),
    Exact("vapour_pressures", ["vapour_pressure_mmhg"], when=f"{_NEEDS_PRESSURE} AND NOT {_OIL_PRODUCT}"),
    TO_ZERO.equals("if(pressure_38_mmhg >= 50, 0.18, 0.126)", "6.8", when=_OIL_PRODUCT),
    PRESSURE.default(
        "pressure_38_mmhg * pressure_factor * vapour_share_pct * 1e-2", "6.8", when=_OIL_PRODUCT
    ),
    FILM.default("if(film_collector, 58.8, 1.06)", "6.6"),
    HIGHEST_IN_AIR.default("film_factor * concentration_max_g_l * vapour_pressure_mmhg", "6.6"),
    MEAN_IN_AIR.default("film_factor * concentration_mean_g_l * vapour_pressure_mmhg", "6.7"),
    checks.DENSER_THAN_PURE_VAPOUR,
]


def emissions_construction(
    formulas: Sequence[Step], sewage: str = "vapour_source = 'sewage'"
) -> list[Emission]:
    """Everything but the chlorine of sewage."""
    return [
        Emission(
            [PerPollutant("sewage_vapours", []), *SEWAGE_CONSTRUCTION, *formulas],
            when=sewage,
            # Note 2 of table А.27 gives its ammonia for domestic sewage only.
            keep=f"pollutant_code <> '{CHLORINE}' AND NOT (pollutant_code = '0303' AND effluent = 'industrial')",
        ),
        _tabulated_effluent(formulas),
        Emission([*_SUBSTANCE_CONSTRUCTION, *formulas], when="vapour_source = 'substance'"),
    ]
