"""Closing and reopening a year. Each publishes a run of its own, made from the last one without the inbox."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import duckdb

from data_contracts.registry import FORMAT_VERSION
from data_contracts.text import Text
from transforms.common.errors import EmregError, WrongCallError
from transforms.common.settings import Settings
from transforms.common.sql import Database, records, scalar
from transforms.review.listing import review_open_years
from transforms.run.freezing import freeze, hold, release, take_snapshot, thaw
from transforms.run.job import now_utc
from transforms.run.migration import migrate
from transforms.run.publish import record_runs, write_companions
from transforms.store.closings import closed_years, open_rows_by_sender, record_closing
from transforms.store.connection import building, open_copy
from transforms.store.declarations import stored_library
from transforms.store.folder import NO_REGISTRY, REGISTRY, OutputFolder

_NO_FIGURES = Text(
    "The registry has no emissions in {year}, so there is nothing to close. Its years: {years}.",
    "В реестре нет выбросов за {year} год, закрывать нечего. Годы в реестре: {years}.",
)
_CLOSED_ALREADY = Text(
    "{year} is closed already, as it stood in run {run_id}. To take in later changes, reopen it and close it again.",
    "{year} год уже закрыт по запуску {run_id}. Чтобы учесть поздние изменения, откройте его и закройте снова.",
)
_NOT_CLOSED = Text(
    "{year} is not closed. Closed years: {years}.", "{year} год не закрыт. Закрытые годы: {years}."
)
_IO_FAULT = Text(
    "A file could not be read or written, so the year stays as it was. {cause}",
    "Ошибка чтения или записи, поэтому год остаётся в прежнем состоянии. {cause}",
)
_PIN_NOTE = Text("{year} as it was closed", "{year} год в закрытом виде")


@dataclass(frozen=True)
class ClosingResult:
    year: int
    run_id: int
    """The run that this published."""
    closed_run_id: int
    """The run whose figures were frozen."""
    facilities: int
    """How many have emissions in the year, as it stands afterwards."""
    provisional: int
    """How many of those are incomplete, or have a provisional charge."""
    changes: int = 0
    """How many rows of late_changes a reopening let in."""
    pinned_run_id: int | None = None
    """The run that keeps the figures as they were closed, if a reopening changed any."""


@dataclass(frozen=True)
class _Draft:
    """A copy of the last registry, on its way to being the next."""

    db: Database
    source: Path
    work: Path
    last_run_id: int
    run_id: int

    def record(self, year: int, action: str, note: str | None, closed_run_id: int) -> None:
        what = {"year": year, "action": action, "note": note, "closed_run_id": closed_run_id}
        record_closing(self.db, {**what, "run_id": self.run_id, "recorded_at": now_utc()})


def close_year(out: Path, year: int, note: str | None) -> ClosingResult:
    with _next_run(OutputFolder(out)) as draft:
        db = draft.db
        if closed_run_id := closed_years(db).get(year):
            raise WrongCallError(_CLOSED_ALREADY.fill(year=year, run_id=closed_run_id))
        reported = "SELECT year FROM facility_registry UNION SELECT year FROM microorganisms ORDER BY year"
        if year not in (years := [found for (found,) in db.execute(reported).fetchall()]):
            raise WrongCallError(_NO_FIGURES.fill(year=year, years=_listed(years)))
        thaw(db)
        hold(db, year, draft.last_run_id, take_snapshot(draft.source, year, draft.work))
        draft.record(year, "close", note, draft.last_run_id)
        freeze(db)
        return ClosingResult(year, draft.run_id, draft.last_run_id, *_standing(db, year))


def reopen_year(out: Path, year: int, note: str | None) -> ClosingResult:
    folder = OutputFolder(out)
    with _next_run(folder) as draft:
        db, closed = draft.db, closed_years(draft.db)
        if year not in closed:
            raise WrongCallError(_NOT_CLOSED.fill(year=year, years=_listed(list(closed))))
        changes = scalar(db, f"SELECT count(*) FROM late_changes WHERE year = {year}")
        # Bills went out by the frozen figures, so the last run that has them must outlive the retention.
        pinned_run_id = draft.last_run_id if changes else None
        if pinned_run_id and folder.pin_note(pinned_run_id) is None:
            language = scalar(db, "SELECT arg_max(language, run_id) FROM runs")
            folder.adopt(pinned_run_id)
            folder.set_pin(pinned_run_id, _PIN_NOTE.fill(year=year).say(language))
        thaw(db)
        release(db, year)
        draft.record(year, "reopen", note, closed[year])
        freeze(db)
        _review_again(db)
        return ClosingResult(year, draft.run_id, closed[year], *_standing(db, year), changes, pinned_run_id)


def _review_again(db: Database) -> None:
    """The reopened year's figures may have changed, and they are the next year's base."""
    settings = Settings.from_json(scalar(db, "SELECT arg_max(settings, run_id) FROM runs"))
    table_ids = [table_id for (table_id,) in db.execute("SELECT table_id FROM reference_tables").fetchall()]
    review_open_years(db, settings, stored_library(db, table_ids), afresh=True)


def _listed(years: list[int]) -> str:
    return ", ".join(map(str, years)) or "—"


def _standing(db: Database, year: int) -> tuple[int, int]:
    [(facilities, provisional)] = db.execute(f"""
        SELECT count(DISTINCT facility_id), count(DISTINCT facility_id) FILTER (
            NOT complete OR facility_id IN (SELECT facility_id FROM charges WHERE year = {year} AND provisional)
        ) FROM facility_registry WHERE year = {year}
    """).fetchall()
    return facilities, provisional


@contextmanager
def _next_run(folder: OutputFolder) -> Iterator[_Draft]:
    """Publishes the draft as a run does, under the lock and in one step, unless the body raises."""
    if folder.last_registry() is None:
        raise WrongCallError(NO_REGISTRY.fill(path=folder.path))
    try:
        with folder.locked():
            folder.recover()
            work = folder.path / ".work-closing"
            try:
                yield from _drafted(folder, work)
            finally:
                shutil.rmtree(work, ignore_errors=True)
    except (OSError, duckdb.IOException, duckdb.FatalException, duckdb.TransactionException) as error:
        raise EmregError(_IO_FAULT.fill(cause=error)) from error


def _drafted(folder: OutputFolder, work: Path) -> Iterator[_Draft]:
    source, built, started_at = folder.last_registry() or folder.registry, work / "built", now_utc()
    built.mkdir(parents=True)
    with open_copy(source, built / REGISTRY) as db:
        [last] = records(db, "FROM runs ORDER BY run_id DESC LIMIT 1")
    run_id = max([last["run_id"], *folder.run_ids()]) + 1
    with building(built / REGISTRY, work) as db:
        migrate(db)
        if last["format_version"] < FORMAT_VERSION or not folder.is_as_published():
            db.execute("DELETE FROM state.digests")  # so that no run builds upon it
        yield _Draft(db, source, work, last["run_id"], run_id)
        # The versions stay those that the figures were calculated by.
        this = {
            "run_id": run_id,
            "started_at": started_at,
            "finished_at": now_utc(),
            "format_version": FORMAT_VERSION,
            "files_recalculated": 0,
            "warnings": scalar(db, "SELECT count(*) FROM state.findings WHERE severity = 'warning'"),
            "open_rows_accepted": open_rows_by_sender(db).total(),
        }
        record_runs(db, [last | this])
        write_companions(db, built)
    folder.adopt(last["run_id"])
    folder.publish(built, run_id)
    folder.prune(Settings.from_json(last["settings"]).keep_runs)
