"""The flow: one job, its artifact, and a state that tells whether it published."""

import time
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import ParamSpec, TypeVar
from uuid import UUID

from prefect import Flow, get_client, get_run_logger
from prefect.artifacts import create_markdown_artifact
from prefect.client.schemas.filters import FlowRunFilter, FlowRunFilterId
from prefect.runtime import flow_run
from prefect.states import Completed, Failed, State

from data_contracts.text import Text
from flows.artifact import summary_markdown
from flows.server import cause_of, prefect_server, why_unusable
from flows.tasks import TaskRunner, run_with_retries
from transforms.common.errors import EmregError
from transforms.inbox.labels import label_of
from transforms.run.job import Job, Progress, RunResult

P = ParamSpec("P")
T = TypeVar("T")
FLOW_NAME = "emission-registry"
ARTIFACT_KEY = "emission-registry-summary"
_RECORDING_LIMIT_S = 5
_SERVER_LOST = Text(
    "The Prefect server at {url} failed during the run ({cause}), so nothing was published.",
    "Сервер Prefect по адресу {url} отказал во время расчёта ({cause}), поэтому ничего не опубликовано.",
)
_PUBLISHED = Text("Published run {run_id}.", "Опубликован запуск {run_id}.")


@dataclass
class Attempt:
    """One flow run. It keeps its own outcome, which a server that fails afterwards cannot take away."""

    job: Job
    cluster: str | None
    progress: Progress
    outcome: RunResult | EmregError | None = None
    flow_run_id: str | None = None
    steps: list[str] = field(default_factory=list)

    def run(self) -> State:
        """Call it within a flow."""
        self.flow_run_id, language = flow_run.id, self.job.language
        try:
            with self._runner() as runner:
                self.steps = runner.steps
                self.outcome = result = run_with_retries(self.job, runner, self.progress)
        except EmregError as error:
            self.outcome = error
            return Failed(message=error.text.say(language).encode(errors="backslashreplace").decode())
        try:
            create_markdown_artifact(summary_markdown(result, language), ARTIFACT_KEY)
        except Exception as error:
            get_run_logger().warning("The summary was not saved: %s", cause_of(error))
        if result.refusal:
            return Failed(message=result.refusal.say(language))
        return Completed(message=_PUBLISHED.fill(run_id=result.run_id).say(language))

    def result(self) -> RunResult:
        if isinstance(self.outcome, EmregError):
            raise self.outcome
        assert self.outcome
        return self.outcome

    def _runner(self) -> AbstractContextManager[TaskRunner]:
        if not self.cluster:
            return nullcontext(TaskRunner())
        from flows.cluster import cluster_runner

        return cluster_runner(self.cluster, self.job)


def as_flow(body: Callable[P, T]) -> Flow[P, T]:
    return Flow(
        body,
        name=FLOW_NAME,
        description="Calculates an inbox and publishes the registry.",
        retries=0,
        persist_result=False,
        log_prints=False,
    )


# Not a parameter or a closure: the flow is pickled for Dask's workers, and a progress bar cannot be.
_ATTEMPT: ContextVar[Attempt] = ContextVar("attempt")


def _on_demand(inbox: str, out: str, strict: bool, force: bool, full: bool, cluster: str | None) -> State:
    """The parameters are for the server's record."""
    return _ATTEMPT.get().run()


def run_now(job: Job, progress: Progress, cluster: str | None) -> RunResult:
    attempt = Attempt(job, cluster, progress)
    with prefect_server() as server:
        token = _ATTEMPT.set(attempt)
        try:
            recorded = label_of(job.inbox), label_of(job.out), job.strict, job.force, job.full, cluster
            state = as_flow(_on_demand)(*recorded, return_state=True)
            if attempt.outcome is None:
                state.result()
            if server.is_own:
                _await_record(attempt)
        except Exception as error:
            if attempt.outcome is None:
                if cause := why_unusable():
                    raise EmregError(_SERVER_LOST.fill(url=server.url, cause=cause)) from error
                raise
        finally:
            _ATTEMPT.reset(token)
    return attempt.result()


def _await_record(attempt: Attempt) -> None:
    """A server records tasks a little after they end, and the embedded one is about to stop."""
    this_run = FlowRunFilter(id=FlowRunFilterId(any_=[UUID(attempt.flow_run_id)]))
    deadline = time.monotonic() + _RECORDING_LIMIT_S
    with get_client(sync_client=True) as client:
        while time.monotonic() < deadline:
            tasks = client.read_task_runs(flow_run_filter=this_run)
            if sum(bool(task.state and task.state.is_final()) for task in tasks) >= len(attempt.steps):
                return
            time.sleep(0.05)
