"""The functions of the public API. Each imports what it needs when it is called."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from data_contracts.text import NO_TEXT, Language, Text
from transforms.errors import EmregError, WrongCallError
from transforms.run.job import Job, Progress, RunResult

if TYPE_CHECKING:
    import pandas as pd

    from emreg.registry import Registry

_DIRECT_OR_CLUSTER = Text(
    "A run on a cluster goes through Prefect, so it cannot be direct.",
    "Расчёт на кластере идёт через Prefect, поэтому его нельзя совместить с --direct.",
)


class NotPublishedError(EmregError):
    """The registry was built and held back because of the data. `result` has its counts and findings."""

    def __init__(self, result: RunResult) -> None:
        super().__init__(result.refusal or NO_TEXT)
        self.args = (result,)
        self.result = result


def run(
    inbox: str | PathLike[str],
    out: str | PathLike[str],
    *,
    direct: bool = False,
    strict: bool = False,
    force: bool = False,
    full: bool = False,
    cluster: str | None = None,
    language: Language = "en",
    progress: Progress | None = None,
) -> RunResult:
    """Calculate an inbox and publish the registry in `out`. Raise EmregError if nothing is published."""
    from transforms.run.pipeline import Runner, check_call, run_job

    job = Job(Path(inbox).absolute(), Path(out).absolute(), strict, force, full, language)
    if direct and cluster:
        raise WrongCallError(_DIRECT_OR_CLUSTER)
    check_call(job)
    if direct:
        result = run_job(job, Runner(), progress or Progress())
    else:
        from flows.launch import run_flow

        result = run_flow(job, progress or Progress(), cluster)
    if not result.published:
        raise NotPublishedError(result)
    return result


def open_registry(path: str | PathLike[str], run_id: int | None = None) -> "Registry":
    """Open an output folder, one of the runs in its history, or a copy of registry.duckdb."""
    from emreg.registry import Registry

    return Registry(path, run_id)


def check(paths: Sequence[str | PathLike[str]], *, language: Language = "en") -> "pd.DataFrame":
    """The findings of these files and folders. Nothing is published."""
    from emreg.checking import findings_query, tried

    with tried([Path(path) for path in paths]) as trial:
        return trial.db.execute(findings_query(language)).df()
