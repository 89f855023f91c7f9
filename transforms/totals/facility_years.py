"""Each facility as it stands in each year."""

from data_contracts.registry import Published
from data_contracts.years import FACILITY_YEARS_FIELDS
from transforms.common.sql import Database
from transforms.totals.completeness import IS_COMPLETE
from transforms.totals.scope import replace_rows

# arg_max passes over a NULL, so a blank cell of categories keeps what held before.
_STANDING = f"""
    SELECT facility_id, year, name, region, taxpayer_id,
        coalesce(dated.category, f.category) AS category,
        coalesce(dated.protected_area, f.protected_area) AS protected_area, {IS_COMPLETE} AS complete
    FROM (
        SELECT y.facility_id, year, arg_max(category, from_year) AS category,
            arg_max(protected_area, from_year) AS protected_area
        FROM (
            SELECT facility_id, year FROM facility_registry
            UNION SELECT facility_id, year FROM microorganisms
            UNION SELECT facility_id, year FROM permits
        ) y LEFT JOIN categories c ON c.facility_id = y.facility_id AND from_year <= year
        GROUP BY ALL
    ) dated JOIN facilities f USING (facility_id)
"""
FACILITY_YEARS = Published(
    "facility_years",
    "Each facility as it stands in each year for which it has emissions or a permit",
    FACILITY_YEARS_FIELDS,
    key=("facility_id", "year"),
    freezes=True,
    in_format_1=_STANDING,
)


def describe_facility_years(db: Database) -> None:
    replace_rows(db, FACILITY_YEARS, _STANDING)
