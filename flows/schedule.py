"""Serves the flow as a deployment with a cron schedule."""

import asyncio
import io
import signal
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from datetime import UTC, datetime, timedelta
from typing import Protocol
from uuid import UUID

import httpx
from prefect import Flow, get_client
from prefect.client.schemas.actions import GlobalConcurrencyLimitUpdate
from prefect.client.schemas.filters import FlowRunFilter
from prefect.exceptions import ObjectNotFound
from prefect.runner import Runner
from prefect.schedules import Cron
from prefect.states import State
from prefect.types.entrypoint import EntrypointType

from data_contracts.text import Text
from flows.preparation import prepared
from flows.quiet import environment
from flows.registry_flow import FLOW_NAME, Attempt, as_flow
from flows.server import Server, cause_of, prefect_server
from flows.timetable import Timetable
from transforms.common.errors import EmregError, WrongCallError
from transforms.inbox.labels import label_of
from transforms.run.job import Job, Progress, RunResult

_SLOT_CHECK_S = 300
_STILL_SERVED = timedelta(minutes=2)
_STOP_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGBREAK") if hasattr(signal, name)]
_BAD_NAME = Text(
    "--name must not be empty or hold any of / % & > <", "--name не может быть пустым или содержать / % & > <"
)
_NAME_TAKEN = Text(
    'The schedule "{name}" is already being served for other folders ({folders}). Choose another --name.',
    'Расписание "{name}" уже действует для других папок ({folders}). Выберите другое --name.',
)
_SERVING = Text(
    'Serving {flow}/{name} on the Prefect server {url}: "{cron}", {zone}.\n'
    "The next run is at {first_run:%Y-%m-%d %H:%M}. Stop with Ctrl+C.",
    'Расписание {flow}/{name} действует на сервере Prefect {url}: "{cron}", {zone}.\n'
    "Ближайший запуск: {first_run:%Y-%m-%d %H:%M}. Остановка: Ctrl+C.",
)
_STOPPED = Text("The schedule has stopped.", "Расписание остановлено.")
_SERVER_LOST = Text(
    "The schedule has stopped, because the Prefect server at {url} failed ({cause}).",
    "Расписание остановлено из-за отказа сервера Prefect по адресу {url} ({cause}).",
)


class Listener(Protocol):
    """Hears what happens. It is pickled for the process of each run."""

    def tell(self, news: Text) -> None: ...

    def begin_run(self) -> Progress: ...

    def end_run(self, outcome: RunResult | EmregError) -> None: ...


def serve(job: Job, cluster: str | None, name: str, timetable: Timetable, listener: Listener) -> None:
    if not name.strip() or set(name) & set("/%&><"):
        raise WrongCallError(_BAD_NAME)
    # The process of a run imports Prefect before any code of ours, and inherits only the environment.
    silent = environment({"PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL": "CRITICAL"})
    with _stoppable(), silent, prefect_server(scheduling=True) as server:
        try:
            asyncio.run(_serve(job, cluster, name, timetable, listener, server))
        except (httpx.HTTPError, RuntimeError, ExceptionGroup) as error:
            raise EmregError(_SERVER_LOST.fill(url=server.url, cause=cause_of(error))) from error
    listener.tell(_STOPPED)


@contextmanager
def _stoppable() -> Iterator[None]:
    before = {number: signal.signal(number, signal.default_int_handler) for number in _STOP_SIGNALS}
    try:
        with suppress(KeyboardInterrupt):
            yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


async def _serve(
    job: Job, cluster: str | None, name: str, timetable: Timetable, listener: Listener, server: Server
) -> None:
    folders = f"{label_of(job.inbox)} → {label_of(job.out)}"
    await _refuse_taken_name(name, folders)
    runner = Runner(name="emreg", limit=1, pause_on_shutdown=True)
    deployment_id = await runner.aadd_flow(
        _scheduled_flow(job, cluster, listener),
        name=name,
        schedule=Cron(timetable.cron, timezone=timetable.zone),
        concurrency_limit=1,
        description=folders,
        entrypoint_type=EntrypointType.MODULE_PATH,
    )
    serving = asyncio.create_task(runner.start())
    while not runner.started and not serving.done():
        await asyncio.sleep(0.05)

    def stop(*_: object) -> None:
        if not runner.stopping:
            runner.handle_sigterm()

    for number in _STOP_SIGNALS:
        signal.signal(number, stop)
    if runner.started:
        listener.tell(_SERVING.fill(flow=FLOW_NAME, name=name, url=server.url, **timetable._asdict()))
    since = datetime.now(UTC)
    # Prefect prints tracebacks to the standard output when it loses its server.
    with redirect_stdout(io.StringIO()):
        while not serving.done():
            with suppress(httpx.HTTPError, ObjectNotFound):
                await _free_lost_slot(deployment_id, since)
            await asyncio.wait([serving], timeout=_SLOT_CHECK_S)
    await serving


async def _refuse_taken_name(name: str, folders: str) -> None:
    """Two schedules under one name would take each other's runs, and each registry would miss nights."""
    async with get_client() as client:
        with suppress(ObjectNotFound):
            found = await client.read_deployment_by_name(f"{FLOW_NAME}/{name}")
            polled = found.last_polled and datetime.now(UTC) - found.last_polled < _STILL_SERVED
            if polled and not found.paused and found.description != folders:
                raise WrongCallError(_NAME_TAKEN.fill(name=name, folders=found.description))


async def _free_lost_slot(deployment_id: UUID, since: datetime) -> None:
    """A server that is restarted during a run keeps its slot taken for ever, and no other run would start."""
    async with get_client() as client:
        limit = (await client.read_deployment(deployment_id)).global_concurrency_limit
        if not limit or not limit.active_slots:
            return
        active = {
            "deployment_id": {"any_": [deployment_id]},
            "state": {"type": {"any_": ["PENDING", "RUNNING"]}},
        }
        runs = await client.read_flow_runs(flow_run_filter=FlowRunFilter.model_validate(active))
        if not any(run.state and run.state.timestamp > since for run in runs):
            await client.update_global_concurrency_limit(
                limit.name, GlobalConcurrencyLimitUpdate(active_slots=0)
            )


def _scheduled_flow(job: Job, cluster: str | None, listener: Listener) -> Flow:
    # The folders are no parameters, so that access to the server gives no access to other files.
    def scheduled(force: bool = False, full: bool = False) -> State:
        return _run_tonight(Job(job.inbox, job.out, job.strict, force, full, job.language), cluster, listener)

    return as_flow(scheduled)


def _run_tonight(job: Job, cluster: str | None, listener: Listener) -> State:
    # Ctrl+C reaches this process too, but it is the serving one that cancels the run.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with prepared(cluster):
        attempt = Attempt(job, cluster, listener.begin_run())
        try:
            state = attempt.run()
        except Exception:
            traceback.print_exc()
            raise
    assert attempt.outcome
    listener.end_run(attempt.outcome)
    return state
