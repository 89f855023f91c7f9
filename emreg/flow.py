"""The flow for the user's own Prefect: their server, settings and logging are used as they are."""

from pathlib import Path

from data_contracts.text import Language
from emreg.api import NotPublishedError
from flows.preparation import check_cluster
from flows.registry_flow import Attempt, as_flow
from transforms.run.job import Job, Progress, RunResult
from transforms.run.pipeline import check_call


@as_flow
def registry_flow(
    inbox: str | Path,
    out: str | Path,
    strict: bool = False,
    force: bool = False,
    full: bool = False,
    cluster: str | None = None,
    language: Language = "en",
) -> RunResult:
    """Calculate an inbox and publish the registry. The flow run fails if nothing is published.

    Args:
        inbox: The folder of reports.
        out: The folder of the registry.
        strict: Publish nothing if any row has an error.
        force: Publish even if many rows were lost since the last run.
        full: Calculate every file, changed or not.
        cluster: The address of a Dask scheduler.
        language: Of the summary.
    """
    job = Job(Path(inbox).absolute(), Path(out).absolute(), strict, force, full, language)
    check_call(job)
    check_cluster(cluster)
    attempt = Attempt(job, cluster, Progress())
    attempt.run()
    result = attempt.result()
    if not result.published:
        raise NotPublishedError(result)
    return result
