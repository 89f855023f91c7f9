"""Carries the closed years into a registry that is built afresh: the one thing that no inbox can give back."""

from contextlib import suppress
from pathlib import Path
from typing import Any

import duckdb

from transforms.common.errors import EmregError
from transforms.common.sql import Database, records
from transforms.run.freezing import hold, take_snapshot
from transforms.run.job import Job
from transforms.store.closings import closed_years, closings_in_history, record_closing
from transforms.store.connection import open_copy
from transforms.store.folder import REGISTRY
from transforms.store.snapshots import lost, unpack

_COPY = "earlier.duckdb"


def carry_closed_years(db: Database, job: Job) -> None:
    closings = [*closings_in_history(job.folder), *_closings_of_a_stranger(job)]
    for closing in {closing["run_id"]: closing for closing in closings}.values():
        record_closing(db, closing)
    for year, run_id in closed_years(db).items():
        snapshot = _find_snapshot(job, year, run_id)
        hold(db, year, run_id, snapshot)
        snapshot.unlink()


def _closings_of_a_stranger(job: Job) -> list[dict[str, Any]]:
    """Of a last registry that the history cannot speak for, such as one that was copied here alone."""
    last = job.folder.last_registry()
    if last is None or job.folder.is_as_published():
        return []
    try:
        with open_copy(last, job.work / _COPY) as earlier:
            return records(earlier, "FROM closings")
    except duckdb.CatalogException:  # format 1
        return []
    except EmregError:
        if job.force:
            return []
        raise


def _find_snapshot(job: Job, year: int, run_id: int) -> Path:
    """In the last registry, or else in the history, or else by taking it again from the run that was closed."""
    folder = job.folder
    later = (folder.run_folder(kept) / REGISTRY for kept in reversed(folder.run_ids()) if kept > run_id)
    for registry in filter(Path.exists, (folder.registry, *later)):
        with suppress(EmregError, duckdb.Error), open_copy(registry, job.work / _COPY) as earlier:
            return unpack(earlier, year, run_id, job.work / f"snapshot-{year}.duckdb")
    if (closed := folder.run_folder(run_id) / REGISTRY).exists():
        return take_snapshot(closed, year, job.work)
    raise lost(year)
