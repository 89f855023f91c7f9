"""Settles the master data and the submissions, which gives the rules to calculate by."""

import pyarrow as pa

from transforms.common.errors import patiently
from transforms.common.findings import add_findings
from transforms.common.settings import Settings
from transforms.common.sql import Database, insert
from transforms.engine.context import Facility, load_context
from transforms.inbox.entries import InboxFile
from transforms.reading.staging import Staged
from transforms.run.rules import Rules
from transforms.settling.masters import resolve_masters
from transforms.settling.materials import with_materials
from transforms.settling.own_reference import read_own_reference
from transforms.settling.register import mark_copies, register, register_sheets
from transforms.settling.submissions import judge_submissions, load_verdicts
from transforms.settling.unguarded import warn_of_trust


def settle(
    db: Database,
    files: list[InboxFile],
    staged: Staged,
    settings: Settings,
    stand_in: Facility | None = None,
    changed: list[str] | None = None,
) -> tuple[Rules, list[str]]:
    """Return what calculating needs, and the sheets whose standing among the others has changed.

    `changed` are the only paths whose master rows are new since the registry was last settled.
    """
    own = patiently(lambda: read_own_reference([file for file in files if file.is_reference]))
    register_sheets(db, files, own.sheets)
    for findings in (own.findings, *own.read_findings):
        add_findings(db, "inbox", findings)
    counts = [
        {"file": s.label, "accepted": own.accepted[s.label], "rejected": s.rows_read - own.accepted[s.label]}
        for s in own.sheets
        if not s.refused
    ]
    register(db, files, staged)
    restated = mark_copies(db)
    resolve_masters(
        db, own.library, None if changed is None else changed + restated, need_facility_list=stand_in is None
    )
    insert(db, "state.row_counts", pa.Table.from_pylist(counts), master=True, superseded=0)
    restated += judge_submissions(db)
    warn_of_trust(db, files)
    library = with_materials(db, own.library)
    return Rules(load_context(db, settings, library, stand_in), load_verdicts(db)), restated
