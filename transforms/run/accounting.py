"""Accounts for every row, and finds the facilities whose totals must be worked out again."""

from collections.abc import Sequence

from transforms.common.sql import Database, scalar, text_table
from transforms.run.summary import activity_rows_accepted
from transforms.store.inputs import accepted_table, stored_activities


def set_scope(db: Database, recalculated: Sequence[str]) -> None:
    """Add the facilities of these files, and leave each once."""
    text_table(db, "recalculated", "path", recalculated)
    db.execute("""
        CREATE OR REPLACE TEMP TABLE touched AS
        FROM state.scope UNION
        SELECT facility_id FROM state.row_counts JOIN files USING (file) WHERE path IN (FROM recalculated);
        DELETE FROM state.scope;
        INSERT INTO state.scope FROM touched WHERE facility_id IS NOT NULL
    """)


def account_for_rows(db: Database) -> None:
    # A fault in a row that no longer counts is no fault, unless it is why the row lost: its revision.
    # A repeated master row keeps its findings, since it may come to count without being read again.
    db.execute("""
        DELETE FROM state.findings f WHERE stage = 'read' AND (
            file IN (SELECT file FROM files WHERE copy_of IS NOT NULL)
            OR field IS DISTINCT FROM 'revision' AND (
                EXISTS (FROM state.superseded_faults s WHERE s.file = f.file AND s.line = f.line)
                OR code <> 'row_above_header' AND (file, facility_id) IN (
                    SELECT (file, facility_id) FROM state.row_counts WHERE NOT master
                    GROUP BY ALL HAVING sum(accepted + rejected) = 0
                )
            )
        );
        DELETE FROM state.superseded_faults;
        CREATE OR REPLACE TEMP TABLE counted AS
        SELECT files.* REPLACE (
            coalesce(accepted, 0) AS rows_accepted, coalesce(rejected, 0) AS rows_rejected,
            coalesce(superseded, 0) AS rows_superseded
        ) FROM files LEFT JOIN (
            SELECT file, sum(accepted) AS accepted, sum(rejected) AS rejected, sum(superseded) AS superseded
            FROM state.row_counts GROUP BY file
        ) USING (file)
        WHERE (files.rows_accepted, files.rows_rejected, files.rows_superseded)
            IS DISTINCT FROM (coalesce(accepted, 0), coalesce(rejected, 0), coalesce(superseded, 0));
        DELETE FROM files WHERE file IN (SELECT file FROM counted);
        INSERT INTO files FROM counted ORDER BY file
    """)
    lost = scalar(
        db, "SELECT min(file) FROM files WHERE rows_read <> rows_accepted + rows_rejected + rows_superseded"
    )
    # Through their origins, since a row that has lost its origin is in no total.
    origins = " UNION ALL ".join(
        f"SELECT _origin FROM {accepted_table(name)}" for name in stored_activities(db)
    )
    counted = f"SELECT count(*) FROM ({origins}) JOIN state.origins USING (_origin) WHERE _origin > 0"
    stored = scalar(db, counted) if origins else 0
    if lost or stored != activity_rows_accepted(db):
        raise RuntimeError(f"The rows of {lost or 'the inbox'} do not add up, so nothing may be published.")
