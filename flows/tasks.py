"""Runs the steps as Prefect tasks, and tries again after a passing fault."""

import errno
import os
import time
import uuid
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

import duckdb
from prefect import Task, get_run_logger
from prefect.cache_policies import NO_CACHE
from prefect.states import State

from transforms.common.errors import EmregError, is_passing, may_pass_in_reading
from transforms.run.job import Job, Progress, RunResult
from transforms.run.pipeline import READING_STEPS, Runner, run_job

T = TypeVar("T")
RETRY_DELAYS_S = [1.0, 10.0, 60.0]
# The other steps change the database in place, so only the whole job can be run again.
_REPEATABLE = {*READING_STEPS, "calculate_part", "publish"}
_PASSING_WORDS = [os.strerror(code) for code in errno.errorcode if is_passing(OSError(code, ""))]


def may_pass(error: object) -> bool:
    # DuckDB gives the system's words for a fault, but not its number.
    if isinstance(error, duckdb.IOException | duckdb.FatalException | duckdb.TransactionException):
        return any(f": {words}" in str(error) for words in _PASSING_WORDS)
    return isinstance(error, BaseException) and is_passing(error)


def _should_retry(task: Any, task_run: Any, state: State) -> bool:
    return may_pass(state.data) or (task.name in READING_STEPS and may_pass_in_reading(state.data))


def _perform(work: Callable[[], T]) -> T:
    # Prefect and Dask walk through lists and dataclasses in arguments, but not into a partial.
    return work()


def as_task(step: Callable[..., Any]) -> Task:
    """A task named after the step. Its one argument, `work`, is the step with its arguments bound."""
    delays_s = RETRY_DELAYS_S if step.__name__ in _REPEATABLE else []
    task = Task(
        _perform,
        name=step.__name__,
        description=step.__doc__,
        cache_policy=NO_CACHE,
        persist_result=False,
        retries=len(delays_s),
        retry_delay_seconds=delays_s or 0,
        retry_condition_fn=_should_retry,
    )
    task.task_key = step.__name__
    return task


class TaskRunner(Runner):
    def __init__(self) -> None:
        self.steps: list[str] = []
        """The name of every task begun."""

    def call(self, step: Callable[..., T], *arguments: Any) -> T:
        self.steps.append(step.__name__)
        return as_task(step)(partial(step, *arguments))


def run_with_retries(job: Job, runner: TaskRunner, progress: Progress) -> RunResult:
    for delay_s in RETRY_DELAYS_S:
        begun = len(runner.steps)
        try:
            return run_job(job, runner, progress)
        except EmregError as error:
            already_retried = len(runner.steps) > begun and runner.steps[-1] in _REPEATABLE
            if already_retried or not may_pass(error.__cause__):
                raise
            get_run_logger().warning("%s. The job starts again in %g s.", error.__cause__, delay_s)
        time.sleep(delay_s)
        job = replace(job, token=uuid.uuid4().hex[:12])
    return run_job(job, runner, progress)
