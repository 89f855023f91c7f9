"""Whose totals may lack something, and in which years."""

from data_contracts.master import MASTER_TABLES
from data_contracts.registry import FACILITY_ID, FILE, LINE, YEAR, Published
from transforms.common.sql import Database, has_rows, literal
from transforms.totals.scope import replace_rows

_REGULATORS = ", ".join(literal(table.name) for table in MASTER_TABLES if table.sent_by == "regulator")
# No total is short of a faulty claim, which is only compared, or of a sender's row of the regulator's tables.
_ERRORS = f"""state.findings WHERE severity = 'error' AND facility_id IS NOT NULL AND stage <> 'totals'
    AND coalesce(file, '') NOT IN (SELECT file FROM files WHERE table_name = 'claims')
    AND NOT (code = 'not_allowed' AND file IN (SELECT file FROM files WHERE table_name IN ({_REGULATORS})))"""
_KNOWN_YEARS = "(SELECT year FROM state.submissions UNION SELECT year FROM permits)"
_IN_EVERY_YEAR = f"(SELECT DISTINCT facility_id, file, line FROM {_ERRORS}), {_KNOWN_YEARS}"


def _dated_rows() -> str:
    """The rows that say which years they are about. A NULL leaves that end open."""
    spans = {"state.rejected_rows": "year AS first_year, year AS last_year"}
    for table in (table for table in MASTER_TABLES if "facility_id" in table.by_name):
        if "year" in table.by_name:
            spans[f"state.submitted_{table.name}"] = "year, year"
        elif "from_year" in table.by_name:
            spans[f"state.submitted_{table.name}"] = "from_year, NULL"
    return " UNION ALL ".join(
        f"SELECT file, line, facility_id AS named, {span} FROM {table}" for table, span in spans.items()
    )


INCOMPLETE_FACILITIES = Published(
    "incomplete_facilities",
    "Facilities with a rejected row in the inbox, of whatever year",
    [FACILITY_ID],
    key=("facility_id",),
    query=f"SELECT DISTINCT facility_id FROM {_ERRORS}",
)
ERROR_YEARS = Published(
    "error_years",
    "The years that each error of findings counts against: that of its row, or else every year",
    [FACILITY_ID, FILE, LINE, YEAR],
    query=f"""
        WITH errors AS (
            SELECT DISTINCT facility_id, file, line, code FROM {_ERRORS}
        ), dated AS (
            FROM ({_dated_rows()}) SEMI JOIN errors USING (file)
        ), wholly_rejected AS (
            SELECT file, min(line) AS first_line FROM dated
            WHERE file NOT IN (SELECT file FROM state.row_counts WHERE accepted > 0) GROUP BY file
        ), of_headers AS (
            -- A faulty header rejects the rows under it, and so touches their years.
            SELECT facility_id, file, e.line, first_year, last_year
            FROM (
                FROM errors JOIN wholly_rejected USING (file)
                WHERE line < first_line AND code <> 'row_above_header'
            ) e JOIN (SELECT DISTINCT * EXCLUDE line FROM dated) USING (file)
            WHERE coalesce(named, facility_id) = facility_id
        ), spans AS (
            FROM of_headers UNION
            SELECT facility_id, file, line, first_year, last_year
            FROM (FROM errors ANTI JOIN of_headers USING (facility_id, file, line))
            LEFT JOIN dated USING (file, line)
        )
        SELECT DISTINCT facility_id, file, line, year::INTEGER
        FROM spans, (FROM {_KNOWN_YEARS} UNION SELECT first_year FROM spans WHERE first_year IS NOT NULL)
        WHERE year BETWEEN coalesce(first_year, year) AND coalesce(last_year, year)
    """,
    in_format_1=f"FROM {_IN_EVERY_YEAR}",
)
INCOMPLETE_YEARS = Published(
    "incomplete_years",
    "The years in which a facility's figures may lack a rejected row",
    [FACILITY_ID, YEAR],
    key=("facility_id", "year"),
    freezes=True,
    in_format_1="SELECT DISTINCT facility_id, year FROM error_years",
)
IS_COMPLETE = "(facility_id, year) NOT IN (SELECT (facility_id, year) FROM incomplete_years)"


def error_years(db: Database) -> str:
    """That view, or no rows in its place: it is dear to plan, and most inboxes have no error."""
    if has_rows(db, "state.findings WHERE severity = 'error'"):
        return ERROR_YEARS.name
    return "(SELECT facility_id, file, line, 0 AS year FROM state.findings WHERE false)"


def find_incomplete_years(db: Database) -> None:
    replace_rows(db, INCOMPLETE_YEARS, f"SELECT DISTINCT facility_id, year FROM {error_years(db)}")
