"""The facilities whose master rows must be judged again. One facility's rows do not bear on another's."""

from collections.abc import Sequence

from data_contracts.master import MASTER_TABLES
from data_contracts.materials import MATERIAL_KINDS
from transforms.common.sql import Database, scalar, text_table
from transforms.settling.attribution import TOO_MANY

RESETTLED = "(facility_id IS NULL OR facility_id IN (FROM resettled))"
"""Holds for the rows of those facilities, and for the rows of none, which are few."""


def choose_resettled(db: Database, changed: Sequence[str] | None) -> None:
    """`changed` are the paths read anew and the sheets that became or ceased to be copies. None is all."""
    # What was cut from a sheet's findings cannot be brought back for some of its facilities alone.
    was_cut = f"SELECT count(*) FROM state.findings WHERE stage = 'master' AND code = '{TOO_MANY}'"
    touched = "true"
    if changed is not None and not scalar(db, was_cut):
        text_table(db, "touched", "file", changed)
        db.execute("INSERT INTO touched SELECT file FROM files WHERE path IN (FROM touched)")
        touched = "file IN (FROM touched)"
    sent = [
        # The exception: a row with a mistyped facility spoils the material of the others in its file.
        f"SELECT facility_id FROM state.submitted_{table.name} WHERE {table.name in MATERIAL_KINDS} OR {touched}"
        for table in MASTER_TABLES
        if "facility_id" in table.by_name
    ]
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE resettled AS
        SELECT DISTINCT facility_id FROM (
            SELECT facility_id FROM state.row_counts
            WHERE master AND ({touched} OR file NOT IN (SELECT file FROM files))
            -- Totals write into these rows the efficiency that was applied, so each run starts them afresh.
            UNION ALL SELECT facility_id FROM abatement WHERE device_figures IS NOT NULL
            UNION ALL {" UNION ALL ".join(sent)}
        ) WHERE facility_id IS NOT NULL
    """)
