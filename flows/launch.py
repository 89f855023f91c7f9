"""Starts the run as a Prefect flow."""

from transforms.run.job import Job, Progress, RunResult
from transforms.run.pipeline import Runner, run_job


def run_flow(job: Job, progress: Progress, cluster: str | None) -> RunResult:
    from prefect import flow

    return flow(name="emission-registry")(lambda: run_job(job, Runner(), progress))()
