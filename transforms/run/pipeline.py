"""The order of the steps, stated once for a direct run, a Prefect flow and a cluster alike."""

import errno
import itertools
import shutil
from collections.abc import Callable, Collection, Iterator, Sequence
from concurrent.futures import wait
from contextlib import suppress
from contextvars import copy_context
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import duckdb

from data_contracts.text import Text
from transforms.common.errors import EmregError, FileChangedError, WrongCallError, patiently
from transforms.inbox.entries import InboxFile
from transforms.inbox.labels import label_of
from transforms.run.cores import Seats, core_count, side_by_side
from transforms.run.job import Job, Progress, RunResult
from transforms.run.memory import share_mb, wants_room
from transforms.run.publish import publish, seal
from transforms.run.spare import SPARE, answer_of
from transforms.run.survey import Survey, survey_inbox
from transforms.run.usable_files import Aside, ensure_read, setting_aside
from transforms.store.connection import kept_open

if TYPE_CHECKING:
    from transforms.reading.staging import Staged

T = TypeVar("T")
_TRIES_ON_CHANGING_FILES = 3
_MOST_OWN_ROUNDS = 3
READING_STEPS = ("survey_inbox", "read_partition")
"""They change nothing that another step reads, and are tried again after any fault of the system."""

_READING = Text("Reading and validating files", "Чтение и проверка файлов")
_READING_AFFECTED = Text("Reading the files that this affects", "Чтение затронутых файлов")
_NO_INBOX = Text("There is no folder {inbox}.", "Нет папки {inbox}.")
_NOT_A_FOLDER = Text(
    "The output must be a folder other than the inbox: {out}",
    "Для результатов нужна папка, отличная от входной: {out}",
)
_UNUSABLE_NAME = Text(
    "The registry cannot be kept in {out}: the path must be UTF-8 and have no question mark.",
    "Реестр нельзя хранить в {out}: путь должен быть в кодировке UTF-8 и без вопросительного знака.",
)
_DISK_FULL = Text(
    "The disk is full, so nothing was published. The last registry stands. Free some space in {out}.",
    "На диске нет места, поэтому ничего не опубликовано. Прежний реестр на месте. Освободите место в {out}.",
)
_IO_FAULT = Text(
    "A file could not be read or written, so nothing was published. The last registry stands. {cause}",
    "Ошибка чтения или записи, поэтому ничего не опубликовано. Прежний реестр на месте. {cause}",
)


class Runner:
    """Calls the steps. A subclass turns them into tasks."""

    distributes = False
    """Whether `map` runs on other machines, which then need part files."""

    def call(self, step: Callable[..., T], *arguments: Any) -> T:
        return patiently(lambda: step(*arguments)) if step.__name__ in READING_STEPS else step(*arguments)

    def map(self, step: Callable[..., T], partitions: Sequence[Any], *arguments: Any) -> Iterator[T]:
        """The work may begin before its results are asked for."""
        if (count := min(core_count(), len(partitions))) > 1:
            SPARE.dismiss()
            return self._in_seats(count, step, partitions, *arguments)
        begun = [(each, SPARE.begin(step, each, *arguments)) for each in partitions]
        return (answer_of(asked) or self.call(step, each, *arguments) for each, asked in begun)

    def _in_seats(
        self, count: int, step: Callable[..., T], partitions: Sequence[Any], *arguments: Any
    ) -> Iterator[T]:
        # A process never gives back all that long work took, and this one has the later steps to do.
        own = len(partitions) <= _MOST_OWN_ROUNDS * count
        with side_by_side(count) as threads, Seats(count, own=own) as seats:
            seated = seats.seated(step)
            # Each in a copy of this context, where Prefect keeps the flow that a task belongs to.
            calls = [
                threads.submit(copy_context().run, self.call, seated, each, *arguments) for each in partitions
            ]
            yield from (call.result() for call in calls)


def check_call(job: Job) -> None:
    try:
        patiently(partial(_check_folders, job))
    except OSError as error:
        raise EmregError(_IO_FAULT.fill(cause=error)) from error


def _check_folders(job: Job) -> None:
    if not job.inbox.is_dir():
        raise WrongCallError(_NO_INBOX.fill(inbox=job.inbox))
    if (job.out.exists() and not job.out.is_dir()) or job.out.resolve() == job.inbox.resolve():
        raise WrongCallError(_NOT_A_FOLDER.fill(out=job.out))
    out = job.out.resolve()
    # DuckDB takes what follows a question mark for options. A Windows drive may be written with one.
    if label_of(out) != out.as_posix() or any("?" in part for part in out.parts[1:]):
        raise WrongCallError(_UNUSABLE_NAME.fill(out=label_of(out)))


def run_job(job: Job, runner: Runner, progress: Progress) -> RunResult:
    check_call(job)
    try:
        with job.folder.locked():
            job.folder.recover()
            jobs = (replace(job, token=f"{job.token}-{number}") for number in itertools.count(1))

            def with_room(aside: Aside) -> RunResult:
                try:
                    return _attempt(next(jobs), aside, runner, progress)
                except duckdb.Error as error:
                    if not wants_room(job, error):
                        raise
                return _attempt(replace(next(jobs), roomy=True), aside, runner, progress)

            def attempt(aside: Aside) -> RunResult:
                for _ in range(1, _TRIES_ON_CHANGING_FILES):
                    with suppress(FileChangedError):
                        return with_room(aside)
                return with_room(aside)

            return setting_aside(attempt)
    except (OSError, duckdb.IOException, duckdb.FatalException, duckdb.TransactionException) as error:
        full = getattr(error, "errno", None) in (errno.ENOSPC, errno.EDQUOT) or "No space left" in str(error)
        raise EmregError(_DISK_FULL.fill(out=job.out) if full else _IO_FAULT.fill(cause=error)) from error


def _attempt(job: Job, aside: Aside, runner: Runner, progress: Progress) -> RunResult:
    try:
        progress.begin(Text("Looking through the inbox", "Просмотр входной папки"))
        survey = runner.call(survey_inbox, job, aside)
        with kept_open(job.database, share_mb(job, survey)):
            recalculated = [] if survey.unchanged else _recalculate_or_blame(job, survey, runner, progress)
            progress.begin(Text("Publishing", "Публикация"))
            result = runner.call(seal, job, survey, len(recalculated))
        return runner.call(publish, job, survey, result)
    finally:
        shutil.rmtree(job.work, ignore_errors=True)


def _recalculate_or_blame(job: Job, survey: Survey, runner: Runner, progress: Progress) -> list[str]:
    def rehearse(folders: Collection[str]) -> None:
        apart = replace(job, token=f"{job.token}-rehearsal")
        apart.built.mkdir(parents=True)
        try:
            _recalculate(apart, survey.only(folders), Runner(), Progress())
        finally:
            shutil.rmtree(apart.work)

    try:
        return _recalculate(job, survey, runner, progress)
    except Exception as error:
        from transforms.run.culprits import find_failing_senders, may_be_of_rows

        if may_be_of_rows(error) and not wants_room(job, error):
            ensure_read(find_failing_senders(survey.files, rehearse))
        raise


def _begin_reading(
    job: Job, stage: Text, files: Sequence[InboxFile], runner: Runner, progress: Progress
) -> Callable[[], "Staged"]:
    """Gives what finishes it."""
    from transforms.reading import staging
    from transforms.reading.partition import read_partition

    groups = list(staging.partitions(files, None if runner.distributes else core_count()))
    if groups:
        progress.begin(stage, len(files))
    read = runner.map(read_partition, groups, job.work)

    def finish() -> staging.Staged:
        parts = []
        for group, part in zip(groups, read, strict=True):
            progress.advance(len(group))
            parts.append(part)
        return staging.combined(parts, for_cluster=runner.distributes)

    return finish


def _recalculate(job: Job, survey: Survey, runner: Runner, progress: Progress) -> list[str]:
    finish_reading = _begin_reading(job, _READING, survey.changed, runner, progress)
    # Imported here so that a night with no change does not pay for them, and the spare can read meanwhile.
    from methods.catalogue import contracts
    from transforms.reading import staging
    from transforms.run import partitions
    from transforms.run.culprits import find_culprits, may_be_of_rows
    from transforms.run.finish import total_up
    from transforms.run.plan import plan_run, prepare_registry

    with side_by_side(1) as beside:
        prepared = beside.submit(prepare_registry, job, survey)
        contracts()
        staged = finish_reading()
        wait([prepared])
    partitions.expect_batches(staged)
    ensure_read(staged, survey.rows_kept)
    progress.begin(Text("Settling master data and submissions", "Сверка справочных данных и корректировок"))
    plan = runner.call(plan_run, job, survey, staged, prepared)
    affected = _begin_reading(job, _READING_AFFECTED, plan.affected, runner, progress)()
    ensure_read(affected)
    staged = staging.combined([staged, affected], for_cluster=runner.distributes)
    row_count = sum(batch.row_count for batch in partitions.activity_batches(staged))
    progress.begin(Text("Calculating rows", "Расчёт строк"), row_count)
    try:
        _calculate(job, staged, plan.rules, runner, progress)
    except Exception as error:
        if any(file.sender for file in survey.files) and may_be_of_rows(error) and not wants_room(job, error):
            ensure_read(runner.call(find_culprits, staged, survey.files, plan.rules))
        raise
    progress.begin(Text("Adding up totals and charges", "Итоги и плата"))
    recalculated = [file.path for file in (*survey.changed, *plan.affected)]
    runner.call(total_up, job, plan, recalculated)
    return recalculated


def _calculate(job: Job, staged: "Staged", rules: Path, runner: Runner, progress: Progress) -> None:
    from transforms.run import partitions

    if runner.distributes:
        groups, parts = list(partitions.batch_partitions(staged)), []
        for group, part in zip(groups, runner.map(partitions.calculate_part, groups, rules), strict=True):
            progress.advance(sum(batch.row_count for batch in group))
            parts.append(part)
        runner.call(partitions.merge_parts, job, staged, parts)
    else:
        runner.call(partitions.calculate_locally, job, staged, rules, progress.advance)
