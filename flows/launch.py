"""The ways into the flows. Prefect is imported only here, once it has been told to keep quiet."""

import importlib.util
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from data_contracts.text import Text
from flows.quiet import quiet_prefect
from transforms.common.errors import WrongCallError
from transforms.run.job import Job, Progress, RunResult
from transforms.run.pipeline import check_call

if TYPE_CHECKING:
    from flows.schedule import Listener

_NO_EXTRA = Text(
    'A run on a cluster needs Dask. In the project\'s folder, run: pip install ".[cluster]"',
    'Для расчёта на кластере нужен Dask. В папке проекта выполните: pip install ".[cluster]"',
)


def run_flow(job: Job, progress: Progress, cluster: str | None) -> RunResult:
    with prepared(cluster):
        from flows.registry_flow import run_now

        return run_now(job, progress, cluster)


def serve_schedule(
    job: Job, cluster: str | None, name: str, cron: str, zone: str | None, listener: "Listener"
) -> None:
    """Run the job on a schedule until SIGINT or SIGTERM."""
    check_call(job)
    with prepared(cluster):
        from flows.schedule import serve
        from flows.timetable import checked_timetable

        serve(job, cluster, name, checked_timetable(cron, zone), listener)


@contextmanager
def prepared(cluster: str | None) -> Iterator[None]:
    if cluster and not all(map(importlib.util.find_spec, ("prefect_dask", "distributed"))):
        raise WrongCallError(_NO_EXTRA)
    with quiet_prefect(*(["prefect_dask"] if cluster else [])):
        if cluster:
            from flows.cluster import check_address

            check_address(cluster)
        yield
