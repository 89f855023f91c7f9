"""What the wastewater methods refuse or doubt."""

from collections.abc import Sequence

from methods.declaration import IMPLAUSIBLE, Ceiling, Reject, Require, Step, Unsupported, Warn
from methods.water import messages as say

ASSUMED = "assumed_value"

SMALL_PLANTS_ONLY = Warn(
    "capacity_m3_day > 500", "capacity_m3_day", say.SMALL_PLANTS_ONLY, code="outside_scope"
)
NO_JOINT_TREATMENT = Unsupported("effluent = 'combined'", "effluent", say.NO_JOINT_TREATMENT)


def mean_above_highest(mean: str, highest: str) -> Reject:
    return Reject(f"{mean} > {highest}", mean, say.MEAN_ABOVE_HIGHEST.fill(highest=highest))


# The surface

ICE_WITHIN_HOURS = Reject("ice_hours > hours", "ice_hours", say.ICE_OVER_HOURS)
OPEN_AREA_GIVEN = Require(["open_area_m2"], when="cover_factor IS NULL", advice=say.IF_UNCOVERED)
OPEN_WITHIN_AREA = Reject("open_area_m2 > area_m2", "open_area_m2", say.OPEN_OVER_AREA)


def film_said(factors: Sequence[str]) -> Require:
    lacking = f"{' + '.join(factors)} IS NULL"
    return Require(
        ["film_removed"],
        when=f"effluent NOT IN ('domestic', 'combined') AND NOT forms_no_film AND {lacking}",
        advice=say.FILM_ADVICE,
    )


WEATHER = [
    mean_above_highest("water_mean_c", "water_max_c"),
    mean_above_highest("wind_mean_m_s", "wind_max_m_s"),
    Warn("water_max_c IS NULL", "water_max_c", say.BLANK_TEMPERATURE.fill(degrees=17), code=ASSUMED),
    Warn("water_mean_c IS NULL", "water_mean_c", say.BLANK_TEMPERATURE.fill(degrees=7), code=ASSUMED),
    *(
        Warn(f"country <> 'BY' AND coalesce({speed}, {factor}) IS NULL", speed, say.BLANK_WIND, code=ASSUMED)
        for speed, factor in (("wind_max_m_s", "peak_wind_factor"), ("wind_mean_m_s", "mean_wind_factor"))
    ),
]

# The vapours

_OWN_FIGURES = [
    "concentration_max_g_l", "concentration_mean_g_l", "equilibrium_max_mg_m3", "equilibrium_mean_mg_m3",
    "molar_mass_g_mol", "vapour_pressure_mmhg",
]  # fmt: skip


def substance_is_described(*more_own_figures: str) -> list[Step]:
    """No table has the substances of an `industrial` effluent, and a figure of the row's own is of one substance."""
    any_own_figure = f"coalesce({', '.join([*_OWN_FIGURES, *more_own_figures])}) IS NOT NULL"
    return [
        mean_above_highest("ph_mean", "ph_max"),
        mean_above_highest("concentration_mean_g_l", "concentration_max_g_l"),
        Require(
            ["pollutant"],
            when=f"(effluent = 'industrial' AND NOT is_sewage) OR film_collector OR {any_own_figure}",
            advice=say.ROW_FOR_EACH_SUBSTANCE,
        ),
        # Asked for together with the substance, and not in a second round.
        Require(
            ["concentration_mean_g_l"],
            when="pollutant IS NULL AND effluent = 'industrial' AND NOT is_sewage"
            " AND film_collector IS NOT TRUE AND equilibrium_mean_mg_m3 IS NULL",
        ),
    ]


PH_GIVEN = Require(["ph_mean"], when="vapour_source = 'sewage'")
PH_GIVEN_UNLESS_CHLORINE_ALONE = Require(
    ["ph_mean"], when="vapour_source = 'sewage' AND (structure <> 'contact_tank' OR stage_factor IS NOT NULL)"
)
GAS_FORMS_NO_FILM = Reject("film_collector AND dissolved_as = 'gas'", "film_collector", say.GAS_FORMS_NO_FILM)
FILM_COLLECTOR_UNSAID = Warn(
    "film_collector IS NULL AND structure_group = 'film_collecting' AND equilibrium_mean_mg_m3 IS NULL"
    " AND NOT forms_no_film",
    "film_collector",
    say.FILM_COLLECTOR_UNSAID,
    code=ASSUMED,
)
# A mole of gas fills 22.4 litres at 0 °C.
DENSER_THAN_PURE_VAPOUR = Warn(
    "film_collector IS NOT TRUE AND concentration_mean_g_l IS NOT NULL"
    " AND coalesce(equilibrium_max_mg_m3, equilibrium_mean_mg_m3) > molar_mass_g_mol / 22.4 * 1e6",
    "concentration_mean_g_l",
    say.DENSER_THAN_PURE_VAPOUR,
    code=IMPLAUSIBLE,
)
# A plant makes methane, ammonia and hydrogen sulphide and doses chlorine, so its inflow does not bound those.
NO_MORE_THAN_FLOWS_IN = Ceiling(
    "if(film_collector, NULL, concentration_mean_g_l * capacity_m3_day * period_days * 1e-3)",
    "concentration_mean_g_l",
    counting="pollutant_code NOT IN ('0410', '0303', '0333', '0349')",
)
AERATION_UNSAID = Warn(
    "vapour_source = 'sewage' AND aerated IS NULL AND structure_group = 'after_aeration'",
    "aerated",
    say.AERATION_UNSAID,
    code=ASSUMED,
)
BOD_FORMULA_LOST = Warn("bod_mg_l <> 280", "bod_mg_l", say.BOD_FORMULA_LOST, code="reconstructed_method")

# The structure

# It follows the lookup, since the user's own table may have the structure.
BY_AREA_ALONE = Unsupported(
    "structure_group = 'by_area' AND stage_factor IS NULL", "stage_factor", say.BY_AREA_ALONE
)
BEDS_HAVE_THEIR_OWN_FORMULA = Warn("structure_group = 'bed'", "structure", say.BEDS_HAVE_THEIR_OWN_FORMULA)
CHLORINE_PLACE_UNSAID = Warn(
    "pollutant = '0349' AND last_in_chain IS NULL AND structure <> 'contact_tank' AND stage_factor IS NULL",
    "last_in_chain",
    say.CHLORINE_PLACE_UNSAID,
    code=ASSUMED,
)
CHLORINE_FROM_A_POND = Warn(
    "vapour_source = 'sewage' AND last_in_chain AND structure = 'biopond'",
    "last_in_chain",
    say.CHLORINE_FROM_A_POND,
)
CONTACT_TANK_GIVES_CHLORINE = Require(
    ["stage_factor"],
    when="structure = 'contact_tank' AND vapour_source <> 'sewage' AND pollutant IS DISTINCT FROM '0349'",
    advice=say.CONTACT_TANK_GIVES_CHLORINE,
)
CONTACT_TANK_IS_LAST = Reject(
    "structure = 'contact_tank' AND NOT last_in_chain AND stage_factor IS NULL",
    "last_in_chain",
    say.CONTACT_TANK_IS_LAST,
)

# Sand and sludge beds

COLD_FILLING_GIVEN = Require(["fresh_cold_h"], when="sludge_cold_m3 > 0", advice=say.COLD_FILLING_LOST)
SLUDGE_FITS = [
    Reject("fresh_m2 > area_m2 * (1 + 1e-9)", "sludge_batch_m3", say.BATCH_OVER_AREA),
    Reject("fresh_m2_h > area_m2 * open_hours * (1 + 1e-9)", "sludge_warm_m3", say.SLUDGE_OVER_HOURS),
]
MORE_SLUDGE_GIVES_LESS = Warn(
    "filling_factor <= resting_factor", "structure", say.MORE_SLUDGE_GIVES_LESS, code="suspect_value"
)
