"""Senders' rows of `facilities`. None counts, and one that only repeats the regulator's is no fault.

They are kept apart from the regulator's rows, so that no step can take one for the other.
"""

from data_contracts.columns import Column
from data_contracts.master import FACILITIES
from transforms.common.findings import add_findings_from
from transforms.common.sql import Database, quoted, scalar
from transforms.reading.gate import REGULATORS_TABLE

ECHOES = "state.echoed_facilities"


def make_room_for_echoes(db: Database) -> None:
    db.execute(f"CREATE TABLE IF NOT EXISTS {ECHOES} AS FROM state.submitted_facilities LIMIT 0")


def set_echoes_apart(db: Database) -> None:
    sent = "FROM state.submitted_facilities WHERE file IN (SELECT file FROM files WHERE sender IS NOT NULL)"
    db.execute(f"INSERT INTO {ECHOES} {sent}; DELETE {sent}")


def _comparable(row: str, column: Column) -> str:
    cell = f"{row}.{quoted(column.name)}"
    if column.kind == "flag":
        return f"coalesce({cell}, false)"
    # Quotation marks, spaces and case are how the same name is typed differently.
    return rf"regexp_replace(lower({cell}), '[^\pL\pN]', '', 'g')" if column.kind == "text" else cell


def judge_echoes(db: Database) -> None:
    """A sender may leave cells of its own facility blank. Of another's it may not, or it could probe each."""
    if not scalar(db, f"SELECT count(*) FROM {ECHOES}"):
        return
    same = " AND ".join(
        f"(e.{quoted(column.name)} IS NULL AND {'true' if column.name == 'climate_zone' else 'own'} "
        f"OR {_comparable('e', column)} IS NOT DISTINCT FROM {_comparable('f', column)})"
        for column in FACILITIES.columns
    )
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE echoes AS
        SELECT e.file, e.line, copy_of IS NOT NULL OR NOT rejected AND f.file IS NOT NULL AND {same} AS harmless
        FROM (
            SELECT e.*, copy_of, s.folder IS NOT NULL AS own FROM {ECHOES} e JOIN files USING (file)
            LEFT JOIN senders s ON s.folder = sender AND s.facility_id = e.facility_id
        ) e LEFT JOIN facilities f USING (facility_id);
        INSERT INTO state.row_counts BY NAME
        SELECT file, true AS master, 0 AS accepted, count_if(NOT harmless) AS rejected,
            count_if(harmless) AS superseded
        FROM echoes GROUP BY file
    """)
    refused = (
        "SELECT file, line, NULL AS field, NULL AS value, NULL AS facility_id FROM echoes WHERE NOT harmless"
    )
    add_findings_from(
        db, "master", "error", "not_allowed", REGULATORS_TABLE.fill(table=FACILITIES.name).message, refused
    )
