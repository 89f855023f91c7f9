"""Views for analysts, over the charges and the registries."""

from data_contracts.law import CHARGED_MASS, CURRENCY, MONEY, PERMIT_USE, PROVISIONAL
from data_contracts.registry import (
    COMPLETE,
    FACILITY_ID,
    MOBILE_T,
    POLLUTANT_CODE,
    REGION,
    STATIONARY_T,
    YEAR,
    Field,
    Published,
)
from transforms.common.sql import exact_sum
from transforms.totals.completeness import IS_COMPLETE

_NAME = Field("name", "VARCHAR", "The facility's name")
_EMITTED = Field("emitted_t", "DOUBLE", "Emitted, t, mobile sources included")
_FACILITIES = Field("facilities", "BIGINT", "How many facilities")
_TAXPAYER = Field("taxpayer_id", "VARCHAR", "The taxpayer, as in facilities")


def _charges_by(name: str, comment: str, fields: list[Field], selected: str) -> Published:
    return Published(
        name,
        comment,
        [
            *fields,
            YEAR,
            CURRENCY,
            _FACILITIES,
            Field("amount", MONEY, "The sum of the amounts; NULL if there is none"),
            Field("amount_over_limit", MONEY, "Its part from the bands temporary and above"),
            Field("unpriced_t", CHARGED_MASS, "Mass that has no amount for want of a rate or category, t"),
            PROVISIONAL,
        ],
        key=(*(field.name for field in fields), "year", "currency"),
        query=f"""
            SELECT {selected}, year, currency, count(DISTINCT facility_id), sum(amount),
                sum(amount * (band <> 'within')::INTEGER),
                sum(CASE WHEN amount IS NULL AND status <> 'not_charged' THEN mass_t ELSE 0 END), bool_or(provisional)
            FROM charges JOIN facility_years USING (facility_id, year) GROUP BY ALL
        """,
    )


def _change(name: str, comment: str, registry: str, fields: list[Field]) -> Published:
    key = ", ".join(field.name for field in fields)
    return Published(
        name,
        comment,
        [
            *fields,
            YEAR,
            POLLUTANT_CODE,
            Field("emitted_t", "DOUBLE", "Emitted, t; NULL if it was not reported this year"),
            Field("previous_t", "DOUBLE", "Emitted the year before, t; NULL if it was not reported then"),
            Field("change_t", "DOUBLE", "This year less the year before, t"),
            Field("change_pct", "DOUBLE", "The change as a percentage of the year before"),
            STATIONARY_T,
            MOBILE_T,
        ],
        key=(*(field.name for field in fields), "year", "pollutant_code"),
        query=f"""
            SELECT {key}, year, pollutant_code, emitted_t, previous_t, emitted_t - previous_t,
                100 * (emitted_t - previous_t) / nullif(previous_t, 0), stationary_t, mobile_t
            FROM {registry} FULL JOIN (
                SELECT {key}, year + 1 AS year, pollutant_code, emitted_t AS previous_t FROM {registry}
            ) USING ({key}, year, pollutant_code)
            WHERE year IN (SELECT year FROM regional_registry)
        """,
    )


def _largest(name: str, comment: str, fields: list[Field]) -> Published:
    among = ", ".join(field.name for field in fields)
    return Published(
        name,
        comment,
        [
            REGION,
            *fields,
            FACILITY_ID,
            _NAME,
            _EMITTED,
            Field("region_rank", "BIGINT", "1 for the largest of its region"),
            Field("overall_rank", "BIGINT", "1 for the largest of the registry"),
            Field("region_share_pct", "DOUBLE", "Its share of what the region emitted"),
            COMPLETE,
            STATIONARY_T,
            MOBILE_T,
        ],
        key=("facility_id", *(field.name for field in fields)),
        query=f"""
            SELECT region, {among}, facility_id, name, mass::DOUBLE,
                rank() OVER (PARTITION BY region, {among} ORDER BY mass DESC),
                rank() OVER (PARTITION BY {among} ORDER BY mass DESC),
                100 * mass::DOUBLE / nullif(sum(mass) OVER (PARTITION BY region, {among}), 0)::DOUBLE, complete,
                stationary::DOUBLE, mobile::DOUBLE
            FROM (
                SELECT facility_id, {among}, {exact_sum("emitted_t")} AS mass,
                    {exact_sum("stationary_t")} AS stationary, {exact_sum("mobile_t")} AS mobile
                FROM facility_registry GROUP BY ALL
            ) JOIN facility_years USING (facility_id, year)
        """,
    )


_USE = PERMIT_USE.fields

ANALYST_VIEWS = (
    _charges_by(
        "charges_by_facility",
        "Charges for each facility and year",
        [REGION, FACILITY_ID, _NAME],
        "region, facility_id, name",
    ),
    _charges_by(
        "charges_by_taxpayer",
        "Charges for each taxpayer and year. A facility with no taxpayer_id stands alone",
        [_TAXPAYER, Field("facility_id", "VARCHAR", "Only where there is no taxpayer_id")],
        "taxpayer_id, CASE WHEN taxpayer_id IS NULL THEN facility_id END",
    ),
    _charges_by("charges_by_region", "Charges for each region and year", [REGION], "region"),
    Published(
        "permits_exceeded",
        "Permits whose limit in tonnes or in g/s is exceeded",
        [
            REGION,
            *_USE,
            Field("excess_t", CHARGED_MASS, "Above limit_t, t; NULL if within it"),
            Field("excess_over_temporary_t", CHARGED_MASS, "Above temporary_limit_t, t; NULL if within it"),
            Field("excess_g_s", "DOUBLE", "Above limit_g_s, g/s; NULL if within it"),
        ],
        key=PERMIT_USE.key,
        query=f"""
            SELECT region, {", ".join(f"u.{field.name}" for field in _USE)},
                CASE WHEN emitted_t > limit_t THEN emitted_t - limit_t END,
                CASE WHEN emitted_t > temporary_limit_t THEN emitted_t - temporary_limit_t END,
                CASE WHEN peak_g_s > limit_g_s THEN peak_g_s - limit_g_s END
            FROM permit_use u JOIN facility_years USING (facility_id, year)
            WHERE emitted_t > limit_t OR peak_g_s > limit_g_s
        """,
    ),
    _change(
        "facility_change",
        "Each facility's emissions against the year before",
        "facility_registry",
        [REGION, FACILITY_ID],
    ),
    _change(
        "regional_change", "Each region's emissions against the year before", "regional_registry", [REGION]
    ),
    _largest("largest_emitters", "Facilities ranked by all that they emitted in a year", [YEAR]),
    _largest("largest_emitters_by_pollutant", "Facilities ranked for each pollutant", [YEAR, POLLUTANT_CODE]),
    Published(
        "missing_reports",
        "Facilities that reported the year before but not this one, for each year that anyone has reported",
        [
            REGION,
            FACILITY_ID,
            _NAME,
            Field("year", "INTEGER", "The year with no accepted row"),
            Field("previous_t", "DOUBLE", "Emitted the year before, t"),
            COMPLETE,
        ],
        key=("facility_id", "year"),
        freezes=True,
        query=f"""
            SELECT region, facility_id, name, year, previous_t, {IS_COMPLETE}
            FROM (
                SELECT facility_id, year + 1 AS year, {exact_sum("emitted_t")}::DOUBLE AS previous_t
                FROM facility_registry GROUP BY ALL
            ) ANTI JOIN facility_registry USING (facility_id, year)
            JOIN facilities USING (facility_id)
            WHERE year <= (SELECT max(year) FROM regional_registry)
        """,
    ),
)
