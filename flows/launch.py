"""The commands' ways into the flows. Each imports Prefect only when it is called."""

from typing import TYPE_CHECKING

from flows.preparation import prepared
from transforms.run.job import Job, Progress, RunResult
from transforms.run.pipeline import check_call

if TYPE_CHECKING:
    from flows.schedule import Listener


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
