"""Records which files there are and what they hold, before anything is calculated."""

from collections.abc import Iterable, Sequence
from itertools import islice

import pyarrow as pa

from data_contracts.master import MASTER_TABLES
from data_contracts.text import Text
from transforms.common.findings import add_findings_from
from transforms.common.sql import Database, insert, text_table
from transforms.inbox.entries import InboxFile
from transforms.reading.headers.inventory import SOURCES_SUFFIX
from transforms.reading.results import Sheet
from transforms.reading.staging import Staged
from transforms.settling.echoes import ECHOES, make_room_for_echoes, set_echoes_apart
from transforms.settling.submissions import record_submissions
from transforms.store.wordings import Header, store_headers

_SHEETS_PER_INSERT = 30_000
_COPY = Text(
    "This is a byte-identical copy of {copy_of}, which counts in its place.",
    "Это точная копия файла {copy_of}; учтён только он.",
)


def unregister(db: Database, paths: Sequence[str]) -> None:
    text_table(db, "gone_paths", "path", paths)
    for table in (
        "state.sheets",
        "state.submissions",
        ECHOES,
        *(f"state.submitted_{master.name}" for master in MASTER_TABLES),
    ):
        db.execute(
            f"DELETE FROM {table} WHERE file IN (SELECT file FROM files SEMI JOIN gone_paths USING (path))"
        )
    db.execute("DELETE FROM files WHERE path IN (FROM gone_paths)")


def register_sheets(db: Database, files: Sequence[InboxFile], sheets: Iterable[Sheet]) -> None:
    by_path, left = {file.path: file for file in files}, iter(sheets)
    while some := list(islice(left, _SHEETS_PER_INSERT)):
        their_files = [by_path[sheet.path] for sheet in some]
        listed = {
            "file": [sheet.label for sheet in some],
            "path": [sheet.path for sheet in some],
            "table_name": [sheet.table for sheet in some],
            "sha256": [file.sha256 for file in their_files],
            "sender": [file.sender.folder if file.sender else None for file in their_files],
        }
        columns = {name: pa.array(texts, pa.string()) for name, texts in listed.items()}
        rows_read = pa.array([0 if sheet.refused else sheet.rows_read for sheet in some], pa.int64())
        insert(db, "files", pa.table({**columns, "rows_read": rows_read}))
        store_headers(db, ((s.label, _name_of(s), Header(s.table, (*s.unread, *s.columns))) for s in some))


def _name_of(sheet: Sheet) -> str | None:
    """A sheet that was not read has its name only in its label."""
    name = sheet.label.removeprefix(sheet.path)
    return sheet.name or (name.removesuffix(SOURCES_SUFFIX) if sheet.table == "sources" else name)[1:] or None


def register(db: Database, files: Sequence[InboxFile], staged: Staged) -> None:
    register_sheets(db, files, staged.sheets)
    masters = {table.name for table in MASTER_TABLES}
    for batch in (batch for batch in staged.batches if batch.table in masters):
        insert(db, f"state.submitted_{batch.table}", batch.load())
    record_submissions(db, ((b.table, b.load()) for b in staged.batches if b.table not in masters))
    make_room_for_echoes(db)
    set_echoes_apart(db)


def mark_copies(db: Database) -> list[str]:
    """Of one sender's byte-identical files, the shortest name counts. Return the sheets whose part changed."""
    changed = db.execute("""
        UPDATE files SET copy_of = original FROM (
            SELECT file AS sheet, nullif(first(file) OVER twins, file) AS original
            FROM files WHERE rows_read > 0 AND table_name NOT LIKE '%/%' AND (
                copy_of IS NOT NULL OR sha256 IN (SELECT sha256 FROM files GROUP BY ALL HAVING min(path) < max(path))
            )
            WINDOW twins AS (
                PARTITION BY sender, sha256, table_name, file[length(path) + 1:] ORDER BY length(file), file
            )
        ) WHERE file = sheet AND copy_of IS DISTINCT FROM original
        RETURNING file
    """).fetchall()
    copies = """
        SELECT file, NULL AS line, NULL AS field, NULL AS value, NULL AS facility_id, copy_of
        FROM files WHERE copy_of IS NOT NULL
    """
    add_findings_from(db, "inbox", "warning", "copy", _COPY, copies, "copy_of")
    return [file for (file,) in changed]
