"""Sends partitions to Dask's workers, after checking that they can do them."""

import asyncio
import os
import tempfile
import time
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any, TypeVar

import distributed
from distributed.comm import parse_address
from distributed.comm.addressing import get_address_host_port
from distributed.versions import VersionMismatchWarning
from prefect.context import get_settings_context
from prefect_dask import DaskTaskRunner

from data_contracts.text import Text
from flows import worker
from flows.server import cause_of
from flows.tasks import TaskRunner, as_task
from transforms.common.errors import EmregError, WrongCallError
from transforms.run.job import Job

T = TypeVar("T")
CONNECT_LIMIT_S = 10
WORKERS_LIMIT_S = 30
# A worker's first answer includes importing Prefect.
ANSWER_LIMIT_S = 120

_BAD_ADDRESS = Text(
    "{address} is not the address of a Dask scheduler. It looks like tcp://host:8786.",
    "{address} — не адрес планировщика Dask. Адрес выглядит так: tcp://host:8786.",
)
_UNREACHABLE = Text(
    "The Dask scheduler at {address} does not answer ({cause}), so nothing was published.",
    "Планировщик Dask по адресу {address} не отвечает ({cause}), поэтому ничего не опубликовано.",
)
_FAILED = Text(
    "The Dask cluster at {address} lost a task ({cause}), so nothing was published.",
    "Кластер Dask по адресу {address} потерял задачу ({cause}), поэтому ничего не опубликовано.",
)
_NO_WORKERS = Text(
    "The Dask scheduler at {address} has had no workers for {seconds} s, so nothing was published. "
    "Start one with: dask worker {address}",
    "У планировщика Dask по адресу {address} уже {seconds} с нет исполнителей, поэтому ничего не опубликовано. "
    "Запустите исполнителя: dask worker {address}",
)
_CANNOT_LOAD = Text(
    "The Dask node {node} cannot run emreg ({cause}). Install emission-registry[cluster] there, in the same version. "
    "If that is done, a module of your own named flows, transforms, methods, reference or data_contracts hides "
    "emreg's: start the node in another folder, or install emreg without -e on every machine.",
    "На узле Dask {node} не запускается emreg ({cause}). Установите там emission-registry[cluster] той же версии. "
    "Если это сделано, то ваш модуль с именем flows, transforms, methods, reference или data_contracts заслоняет "
    "модуль emreg: запустите узел в другой папке или установите emreg на всех машинах без -e.",
)
_NO_ACCESS = Text(
    "A folder cannot be used, so nothing was published. {cause}",
    "Папка недоступна, поэтому ничего не опубликовано. {cause}",
)
_KILLED = Text(
    "Several workers died on one partition, so nothing was published. Do they have 2 GB of memory for each thread?",
    "На одной порции данных упало несколько исполнителей, поэтому ничего не опубликовано. Есть ли у них 2 ГБ на поток?",
)


class ClusterRunner(TaskRunner):
    distributes = True

    def __init__(self, address: str, dask: DaskTaskRunner) -> None:
        super().__init__()
        self._address, self._dask = address, dask

    def map(self, step: Callable[..., T], partitions: Sequence[Any], *arguments: Any) -> Iterator[T]:
        task, futures = as_task(step), []
        try:
            for partition in partitions:
                # Checked again in each task, since a worker may join at any time.
                work = partial(worker.run_if_same, worker.version(), step, partition, *arguments)
                self.steps.append(step.__name__)
                with self._answering():
                    futures.append(self._dask.submit(task, {"work": work}))
            for future in futures:
                self._wait(future.wrapped_future)
                yield future.result()
        finally:
            with suppress(Exception):
                self._dask.client.cancel([future.wrapped_future for future in futures])

    def _wait(self, future: distributed.Future) -> None:
        """Dask alone would wait for ever once the last worker has gone."""
        while not future.done():
            with suppress(Exception):
                future.result(timeout=1)
            if not future.done():
                self._await_workers()
        with self._answering(_FAILED):
            future.result()

    def _await_workers(self) -> None:
        deadline = time.monotonic() + WORKERS_LIMIT_S
        with self._answering():
            while not self._dask.client.nthreads(callback_timeout=ANSWER_LIMIT_S):
                if time.monotonic() > deadline:
                    raise EmregError(_NO_WORKERS.fill(address=self._address, seconds=WORKERS_LIMIT_S))
                time.sleep(0.2)

    @contextmanager
    def _answering(self, fault: Text = _UNREACHABLE) -> Iterator[None]:
        """A fault of the cluster must not pass for a fault of the disk: both are OSErrors."""
        try:
            yield
        except EmregError:
            raise
        except distributed.KilledWorker as error:
            raise EmregError(_KILLED) from error
        except Exception as error:
            raise EmregError(fault.fill(address=self._address, cause=cause_of(error))) from None

    def check(self, job: Job) -> None:
        with self._answering():
            client = self._dask.client
        self._await_workers()
        job.out.mkdir(parents=True, exist_ok=True)
        # An unmounted share may leave an empty folder, so the workers look for what is in them.
        sample = next(job.inbox.iterdir(), job.inbox)
        with tempfile.TemporaryDirectory(prefix=".probe-", dir=job.out) as probe, self._answering():
            needs = worker.version(), str(sample), probe, get_settings_context().serialize()
            limit: dict[str, Any] = {"callback_timeout": ANSWER_LIMIT_S}
            # The scheduler unpickles the tasks, so it needs the code too.
            faults = {self._address: client.run_on_scheduler(_remote("version"), **limit)}
            # A worker that has just died does not answer, and is no reason to stop.
            faults |= client.run(_remote("check", *needs), on_error="ignore", **limit)
        for node, (loaded, answer) in faults.items():
            if not loaded:
                raise EmregError(_CANNOT_LOAD.fill(node=node, cause=answer))
            if isinstance(answer, Text):
                raise EmregError(Text(f"{node}:", f"{node}:").then(answer))

    def flush(self) -> None:
        with suppress(Exception):
            self._dask.client.run(
                _remote("flush_reports"), on_error="ignore", callback_timeout=ANSWER_LIMIT_S / 4
            )


def _remote(name: str, *arguments: object) -> Callable[[], Any]:
    """A function of `flows.worker`, wrapped to be sent by value to a node that may not have it."""

    def call() -> tuple[bool, object]:
        # Before Prefect is imported there, which would otherwise report it.
        os.environ["DO_NOT_TRACK"] = "1"
        try:
            import prefect_dask  # noqa: F401

            from flows import worker

            return True, getattr(worker, name)(*arguments)
        except Exception as error:
            return False, f"{type(error).__name__}: {error}"

    async def off_the_event_loop() -> tuple[bool, object]:
        return await asyncio.to_thread(call)

    return off_the_event_loop


def check_address(address: str) -> None:
    try:
        _, port = get_address_host_port(address)
        valid = parse_address(address)[0] in ("tcp", "tls", "ws", "wss") and 0 < port < 2**16
    except (ValueError, NotImplementedError):
        valid = False
    if not valid:
        raise WrongCallError(_BAD_ADDRESS.fill(address=address))


@contextmanager
def cluster_runner(address: str, job: Job) -> Iterator[ClusterRunner]:
    with (
        warnings.catch_warnings(action="ignore", category=VersionMismatchWarning),
        DaskTaskRunner(address=address, client_kwargs={"timeout": CONNECT_LIMIT_S}) as dask,
    ):
        runner = ClusterRunner(address, dask)
        try:
            runner.check(job)
        except OSError as error:
            raise EmregError(_NO_ACCESS.fill(cause=error)) from error
        try:
            yield runner
        finally:
            runner.flush()
