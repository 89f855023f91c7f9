"""Evidence in how masses were charged: rates, multipliers, permits and the standing of a facility."""

from emreg.changes.causes import (
    FACILITY,
    KEY,
    MULTIPLIER,
    PERMIT,
    RATE,
    SETTING,
    Evidence,
    on_both,
    on_one_side,
)
from emreg.stored import RunPair
from transforms.common.sql import literal

_FACTOR_OF_FIELD = {
    "protected_area": "protected_area",
    "certified_management": "certified_management",
    "household_heat_pct": "household_heat",
    "category": "band",
}
_FACTOR_OF_SETTING = {"belarus_household_heat": "household_heat", "belarus_exempt_small": "small_emitter"}


def _standing(db: RunPair, side: str) -> str:
    """The fields that choose a multiplier, for each facility and year."""
    if not db.has_table("facility_years", side):
        return f"FROM {side}.facilities, (SELECT DISTINCT year FROM changes)"
    reliefs = f"SELECT facility_id, certified_management, household_heat_pct FROM {side}.facilities"
    return f"FROM {side}.facility_years LEFT JOIN ({reliefs}) USING (facility_id)"


def weigh_pricing(evidence: Evidence) -> None:
    db = evidence.db
    repriced = f"SEMI JOIN (FROM changes WHERE before_amount IS DISTINCT FROM after_amount) USING ({KEY})"
    # A charge in another currency is no charge to compare: the facility has moved.
    db.execute(f"""
        CREATE TEMP TABLE priced AS
        SELECT {KEY},
            count(DISTINCT (rate_per_t, rate_index)) FILTER (rate_basis <> 'not_in_permit') > 1 AS rerated,
            count(DISTINCT status = 'no_multiplier') > 1 AND bool_and(status IN ('charged', 'no_multiplier'))
                AS multiplier_came_or_went,
            bool_or(band <> 'within') AS over_limit
        FROM {on_both(f"FROM {{side}}.charges {repriced}")}
        GROUP BY {KEY}, currency HAVING count(DISTINCT later) = 2;

        CREATE TEMP TABLE factors AS
        SELECT {KEY}, factor, count(DISTINCT value) > 1 AS revalued
        FROM {on_both(f"FROM {{side}}.charge_factors SEMI JOIN priced USING ({KEY})")}
        GROUP BY {KEY}, band, factor HAVING revalued OR count(*) = 1
    """)
    evidence.add(RATE, "FROM priced WHERE rerated")
    evidence.add(MULTIPLIER, "FROM priced WHERE multiplier_came_or_went")
    permits = on_one_side("""
        SELECT facility_id, year, pollutant AS pollutant_code, source_id, limit_t, temporary_limit_t
        FROM {side}.permits
    """)
    evidence.add(PERMIT, f"FROM priced SEMI JOIN {permits} USING ({KEY}) WHERE over_limit")
    for side in RunPair.sides:
        db.execute(f"CREATE TEMP VIEW standing_{side} AS {_standing(db, side)}")
    for field, factor in _FACTOR_OF_FIELD.items():
        listed = on_both(f"SELECT facility_id, year, {field} FROM standing_{{side}}")
        differing = (
            f"SELECT facility_id, year FROM {listed} GROUP BY ALL HAVING count(DISTINCT [{field}]) > 1"
        )
        edited = f"(facility_id, year) IN ({differing})"
        of_factor = f"FROM factors WHERE factor = '{factor}'"
        evidence.add(FACILITY, f"{of_factor} AND {edited}", literal(field))
        evidence.add(MULTIPLIER, f"{of_factor} AND revalued AND NOT {edited}")
    for name in set(db.changed_settings) & set(_FACTOR_OF_SETTING):
        evidence.add(SETTING, f"FROM factors WHERE factor = '{_FACTOR_OF_SETTING[name]}'", literal(name))
