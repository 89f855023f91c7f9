"""Keeps the first rows with an error of each sender as they were sent, for the receipts.

Which rows are faulty is known only after calculating, and to carry every cell that far would slow all the sound
rows down. So the files that have errors are read a second time.
"""

import tempfile
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

import pyarrow as pa

from transforms.common.errors import FileChangedError
from transforms.common.sql import Database, insert
from transforms.inbox.entries import InboxFile
from transforms.reading.excerpts import Wanted, excerpts
from transforms.reading.partition import copy_sent
from transforms.store.kept import FAULTY_ROWS, HEADER_LINE, MOST_FAULTY_ROWS

_SCHEMA = pa.schema(
    [("file", pa.string()), ("line", pa.int32()), ("cells", pa.list_(pa.string())), ("sha256", pa.string())]
)
_ROWS_PER_INSERT = 20_000


def keep_faulty_rows(db: Database, files: Sequence[InboxFile], work: Path) -> None:
    wanted = _lacking(db)
    rows: list[dict[str, object]] = []
    for file in (file for file in files if file.path in wanted):
        try:
            found = _read_again(file, wanted[file.path], work)
        except (OSError, FileChangedError):
            # So that the next run tries again, though nothing may have changed by then.
            db.execute("DELETE FROM state.digests WHERE name = 'inbox'")
        else:
            rows += (
                {"file": label, "line": line, "cells": found.get((label, line)), "sha256": file.sha256}
                for label, some in wanted[file.path].items()
                for line in some.lines
            )
        if len(rows) >= _ROWS_PER_INSERT:
            insert(db, FAULTY_ROWS.name, pa.Table.from_pylist(rows, _SCHEMA))
            rows = []
    insert(db, FAULTY_ROWS.name, pa.Table.from_pylist(rows, _SCHEMA))


def _lacking(db: Database) -> dict[str, dict[str, Wanted]]:
    """Forget the rows that are not wanted, and give by path and label those that are not yet kept.

    A sender's files take turns, so that a flood in one leaves room for the others.
    """
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE faulty AS
        WITH first_rows AS (
            SELECT file, line, path, sha256, overflowing FROM (
                SELECT *, coalesce(sender, listed, path) AS owner,
                    row_number() OVER (PARTITION BY file, owner ORDER BY line) AS turn
                FROM (
                    SELECT file, line, bool_or(code = 'extra_cells') AS overflowing,
                        min(facility_id) FILTER (facility_id IN (SELECT facility_id FROM facilities)) AS listed
                    FROM state.findings WHERE severity = 'error' AND line > {HEADER_LINE} GROUP BY file, line
                ) JOIN files USING (file) WHERE rows_read > 0 QUALIFY turn <= {MOST_FAULTY_ROWS}
            ) QUALIFY row_number() OVER (PARTITION BY owner ORDER BY turn, file) <= {MOST_FAULTY_ROWS}
        )
        FROM first_rows UNION SELECT file, {HEADER_LINE}, path, sha256, false FROM first_rows;
        DELETE FROM {FAULTY_ROWS.name} WHERE (file, line, sha256) NOT IN (SELECT (file, line, sha256) FROM faulty)
    """)
    wanted: dict[str, dict[str, Wanted]] = defaultdict(dict)
    for path, label, *some in db.execute(f"""
        SELECT path, file, list(line), bool_or(overflowing)
        FROM faulty ANTI JOIN {FAULTY_ROWS.name} USING (file, line) GROUP BY path, file
    """).fetchall():
        wanted[path][label] = Wanted(*some)
    return wanted


def _read_again(
    file: InboxFile, wanted: Mapping[str, Wanted], work: Path
) -> dict[tuple[str, int], list[str]]:
    """A sender's file is read from a copy with the same digest: the very bytes that were read safely before."""
    found = {}
    with tempfile.TemporaryDirectory(prefix="sent-", dir=work, ignore_cleanup_errors=True) as folder:
        source = copy_sent(file, Path(folder, "copy")) if file.sender else file
        if not isinstance(source, InboxFile):
            raise FileChangedError(source.finding.message)
        try:
            for label, line, cells in excerpts(source.content, file.path, wanted):
                found[label, line] = cells
        except OSError:
            raise
        except Exception:  # a receipt without a row is no reason to hold the night back
            pass
    if not file.sender:
        file.ensure_unchanged()
    return found
