"""The last steps: decide whether the new registry may be published, and publish it."""

from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any

from data_contracts.registry import FORMAT_VERSION, RUNS
from data_contracts.text import Text
from transforms.common.sql import Database, literal, scalar
from transforms.run import summary
from transforms.run.boundaries import keep_boundaries
from transforms.run.cores import side_by_side
from transforms.run.job import Job, RunResult, now_utc
from transforms.run.survey import Survey
from transforms.run.versions import code_version, reference_version
from transforms.store.closings import closed_years, open_rows_by_sender, write_closings
from transforms.store.connection import another_connection, building
from transforms.store.folder import PARQUET_TABLES, REGISTRY

_GROUPS_SHOWN = 10
_NO_ROWS = Text(
    "No activity row could be used, so nothing was published.",
    "Нет ни одной пригодной строки с данными, поэтому ничего не опубликовано.",
)
_STRICT = Text(
    "There are errors and --strict is set, so nothing was published.",
    "Найдены ошибки и задан --strict, поэтому ничего не опубликовано.",
)
_SHRUNK = Text(
    "Accepted rows fell by more than half, from {before} to {now}, so nothing was published. "
    "Is part of the inbox missing? If this is right, run again with --force.",
    "Принятых строк стало меньше более чем вдвое ({now} вместо {before}), поэтому ничего не опубликовано. "
    "Не пропала ли часть файлов? Если всё верно, повторите с --force.",
)


def seal(job: Job, survey: Survey, files_recalculated: int) -> RunResult:
    """Record the run and write the Parquet files, so that the built folder is complete."""
    with building(job.database, job.work) as db:
        keep_boundaries(db, job.inbox)
        if not survey.unchanged:
            # Imported here so that a night with no change does not pay for it.
            from transforms.run.faulty_rows import keep_faulty_rows

            keep_faulty_rows(db, survey.files, job.work)
        counts = summary.counts(db)
        tally = {**counts, "files": len(survey.files), "files_recalculated": files_recalculated}
        open_rows = open_rows_by_sender(db)
        run = {
            **tally,
            "run_id": survey.run_id,
            "started_at": job.started_at,
            "finished_at": now_utc(),
            "code_version": code_version(),
            "reference_version": reference_version(),
            "format_version": FORMAT_VERSION,
            "activity_rows_accepted": summary.activity_rows_accepted(db),
            "open_rows_accepted": open_rows.total(),
            "language": job.language,
            "settings": survey.settings.to_json(),
        }
        record_runs(db, [*survey.earlier_runs, run])
        with another_connection(db) as own, side_by_side(1) as beside:
            written = beside.submit(write_companions, own, job.built)
            result = RunResult(
                job.folder.registry,
                survey.run_id,
                _refusal(job, survey, run, open_rows, has_closed_years=bool(closed_years(db))),
                **tally,
                largest=summary.largest(db),
                finding_groups=summary.finding_groups(db, _GROUPS_SHOWN),
            )
            db.execute("CHECKPOINT")
            written.result()
        return result


def write_companions(db: Database, built: Path) -> None:
    """The files that lie beside the registry."""
    db.execute("SET preserve_insertion_order = true")
    for table in PARQUET_TABLES:
        order = "region, facility_id" if table == "facility_registry" else "region"
        target = literal(built / f"{table}.parquet")
        db.execute(f"COPY (FROM {table} ORDER BY {order}, year, pollutant_code) TO {target} (FORMAT parquet)")
    write_closings(db, built)


def record_runs(db: Database, runs: list[dict[str, Any]]) -> None:
    recorded = scalar(db, "SELECT coalesce(max(run_id), 0) FROM runs")
    rows = (
        ", ".join(literal(run.get(f.name)) for f in RUNS.fields) for run in runs if run["run_id"] > recorded
    )
    db.execute(f"INSERT INTO runs VALUES {', '.join(f'({row})' for row in rows)}")


def _refusal(
    job: Job, survey: Survey, run: dict[str, Any], open_rows: Counter[str | None], *, has_closed_years: bool
) -> Text | None:
    # Only rows of open years are guarded, so that the files of closed ones can leave the inbox.
    last = survey.earlier_runs[-1] if survey.earlier_runs else {}
    before = last.get("open_rows_accepted", last.get("activity_rows_accepted", 0))
    accepted = run["open_rows_accepted"]
    if not accepted and not has_closed_years:
        return _NO_ROWS
    if job.strict and run["errors"]:
        return _STRICT
    # No single sender can hold the others' night back, by sending many rows and then taking them away.
    falls = [then - open_rows[sender] for sender, then in survey.open_rows_by_sender.items() if sender]
    excused = max(0, *falls) if len(falls) > 1 else 0
    if 2 * accepted < before - excused and not job.force:
        return _SHRUNK.fill(before=before, now=accepted)
    return None


def publish(job: Job, survey: Survey, result: RunResult) -> RunResult:
    if not result.published:
        job.folder.keep_unpublished(job.built)
        return replace(result, registry=job.folder.unpublished / REGISTRY)
    if survey.earlier_runs:
        job.folder.adopt(survey.earlier_runs[-1]["run_id"])
    job.folder.publish(job.built, survey.run_id)
    # A registry's findings speak the language of its last run.
    if survey.unchanged and survey.earlier_runs[-1]["language"] == job.language:
        job.folder.share_storage(survey.earlier_runs[-1]["run_id"], survey.run_id)
    job.folder.prune(survey.settings.keep_runs)
    return result
