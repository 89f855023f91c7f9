"""Who has reported each year, wholly, in part or not at all."""

from data_contracts.master import MASTER_TABLES
from data_contracts.registry import Published
from data_contracts.review import REPORTING_STATUS_FIELDS
from transforms.common.sql import Database, literal
from transforms.review.figures import OPEN
from transforms.totals.completeness import error_years
from transforms.totals.months import MONTH_BITS

_MASTER_FILES = (
    f"SELECT file FROM files WHERE table_name IN ({', '.join(literal(t.name) for t in MASTER_TABLES)})"
)


def _statuses(covered: str, faulty: str, years: str) -> str:
    return f"""
        SELECT facility_id, year, CASE
            WHEN months = 0 THEN if(has_errors, 'rejected', 'missing')
            WHEN months < 12 OR has_errors THEN 'partial' ELSE 'reported'
        END, months, has_errors
        FROM (
            SELECT facility_id, year, coalesce(months, 0) AS months, coalesce(has_errors, false) AS has_errors
            FROM (SELECT facility_id, year FROM facilities, ({years}))
            LEFT JOIN (
                SELECT facility_id, year, bit_count(bit_or(months))::INTEGER AS months FROM {covered} GROUP BY ALL
            ) USING (facility_id, year)
            LEFT JOIN (
                SELECT DISTINCT facility_id, year, true AS has_errors FROM {faulty}
                WHERE file IS NULL OR file NOT IN ({_MASTER_FILES})
            ) USING (facility_id, year)
        )
    """


REPORTING_STATUS = Published(
    "reporting_status",
    "One row per listed facility and year for which anyone has sent activity rows",
    REPORTING_STATUS_FIELDS,
    key=("facility_id", "year"),
    freezes=True,
    in_format_1=_statuses(
        f"(SELECT facility_id, year, {MONTH_BITS} AS months FROM emissions)",
        "error_years",
        "SELECT DISTINCT year FROM facility_registry",
    ),
)


def record_statuses(db: Database) -> None:
    """Of the open years. A row that its sender may not send brings in no year."""
    years = f"""
        FROM (
            SELECT year FROM covered UNION SELECT year FROM state.rejected_rows
            ANTI JOIN (FROM state.findings WHERE code = 'not_allowed') USING (file, line) WHERE year IS NOT NULL
        ) WHERE {OPEN}
    """
    db.execute(f"""
        DELETE FROM reporting_status WHERE {OPEN};
        INSERT INTO reporting_status {_statuses("covered", error_years(db), years)} ORDER BY facility_id, year
    """)
