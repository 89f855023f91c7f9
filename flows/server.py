"""Finds the configured Prefect server, or starts one for as long as it is needed."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

import httpx
from filelock import FileLock
from prefect import get_client
from prefect.context import FlowRunContext
from prefect.events.worker import EventsWorker
from prefect.logging.handlers import APILogWorker
from prefect.settings import PREFECT_API_URL, PREFECT_HOME, get_current_settings, temporary_settings

from data_contracts.text import Text
from flows.quiet import DO_NOT_TRACK, NO_TELEMETRY
from transforms.common.errors import EmregError

# Prefect's own 20 s is too little for a first start on a slow machine.
_STARTUP_LIMIT_S = 300
_ANSWER_LIMIT_S = 20
_FLUSH_LIMIT_S = 20
_UNREACHABLE = Text(
    "The Prefect server at {url} cannot be used ({cause}). Start it, correct PREFECT_API_URL in the "
    "environment or the Prefect profile, or remove that setting to have emreg start a server of its own.",
    "Сервер Prefect по адресу {url} недоступен ({cause}). Запустите его, исправьте PREFECT_API_URL в "
    "окружении или профиле Prefect либо уберите эту настройку, и emreg запустит собственный сервер.",
)
_NOT_STARTED = Text(
    "The local Prefect server did not start ({cause}). `emreg run --direct` works without it.",
    "Локальный сервер Prefect не запустился ({cause}). Без него работает `emreg run --direct`.",
)
_TOO_SLOW = Text("it was not ready in {seconds} s", "не был готов за {seconds} с")


class Server(NamedTuple):
    url: str
    """Fit to show: it has no password in it."""
    is_own: bool


def cause_of(error: BaseException) -> str:
    while isinstance(error, BaseExceptionGroup):
        error = error.exceptions[0]
    if isinstance(error, httpx.HTTPStatusError):
        return f"HTTP {error.response.status_code} {error.response.reason_phrase}"
    return next(iter(str(error).splitlines()), type(error).__name__)


def why_unusable() -> str | None:
    """What is wrong with the server of the current settings, if anything."""
    try:
        with (
            temporary_settings({"client.max_retries": 2}),
            get_client({"timeout": _ANSWER_LIMIT_S}, sync_client=True) as client,
        ):
            # Unlike the health check, this needs the password.
            client.raise_for_api_version_mismatch()
            client.read_flows(limit=1)
    except Exception as error:
        return cause_of(error.__cause__ or error)
    return None


@contextmanager
def prefect_server(*, scheduling: bool = False) -> Iterator[Server]:
    """The embedded server has no scheduler and no web interface; with `scheduling` it has both."""
    if parent := FlowRunContext.get():
        yield Server(shown_url(str(parent.client.api_url)), is_own=False)
        return
    with ExitStack() as stack:
        # With Prefect's five, each request to a lost server takes a minute.
        stack.enter_context(temporary_settings(set_defaults={"client.max_retries": 3}))
        if url := get_current_settings().api.url:
            if cause := why_unusable():
                raise EmregError(_UNREACHABLE.fill(url=shown_url(url), cause=cause))
            server = Server(shown_url(url), is_own=False)
        else:
            server = Server(_start(stack, scheduling), is_own=True)
            stack.enter_context(temporary_settings({PREFECT_API_URL: server.url}))
        stack.callback(flush_reports)
        yield server


def shown_url(url: str) -> str:
    start, at, rest = url.rpartition("@")
    return f"{start.partition('//')[0]}//{rest}" if at else url


def flush_reports() -> None:
    """Send the events and logs that Prefect has queued, while their server is still there."""
    # In other threads, because under a running event loop, as in a notebook, these would not wait.
    with ThreadPoolExecutor() as threads:
        threads.submit(APILogWorker.drain_all, timeout=_FLUSH_LIMIT_S)
        threads.submit(EventsWorker.drain_all, timeout=_FLUSH_LIMIT_S)


def _start(stack: ExitStack, scheduling: bool) -> str:
    home = get_current_settings().home
    try:
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
        # Two servers that start at once would both create the database.
        with FileLock(home / "emreg-server.lock", timeout=_STARTUP_LIMIT_S):
            return stack.enter_context(_serving(_server_environment(home, scheduling), scheduling))
    except (OSError, EmregError):
        # A home that is read-only, or whose database is unusable, costs only the record of the run.
        home = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="emreg-prefect-")))
        stack.enter_context(temporary_settings({PREFECT_HOME: home}))
        variables = _server_environment(home, scheduling)
        database = f"sqlite+aiosqlite:///{home / 'prefect.db'}"
        variables |= {f"PREFECT_{part}_DATABASE_CONNECTION_URL": database for part in ("API", "SERVER")}
        return stack.enter_context(_serving(variables, scheduling))


def _server_environment(home: Path, scheduling: bool) -> dict[str, str]:
    return {
        **os.environ,
        **get_current_settings().to_environment_variables(exclude_unset=True),
        **NO_TELEMETRY,
        **DO_NOT_TRACK,
        "PREFECT_HOME": str(home),
        "PREFECT_SERVER_REGISTER_BLOCKS_ON_START": "false",
        "PREFECT_SERVER_UI_ENABLED": str(scheduling),
        "PREFECT_SERVER_UI_SHOW_PROMOTIONAL_CONTENT": "false",
        # By default the interface is unpacked into site-packages, which a service cannot write to.
        "PREFECT_SERVER_UI_STATIC_DIRECTORY": str(home / "ui"),
    }


@contextmanager
def _serving(variables: dict[str, str], scheduling: bool) -> Iterator[str]:
    settings = get_current_settings().server
    arguments = [str(settings.api.port), "scheduling"] if scheduling else ["0", "embedded"]
    limit_s = max(_STARTUP_LIMIT_S, settings.ephemeral.startup_timeout_seconds)
    with (
        tempfile.TemporaryFile() as log,
        ThreadPoolExecutor(1) as reader,
        subprocess.Popen(
            [sys.executable, "-P", str(Path(__file__).with_name("server_process.py")), *arguments],
            env=variables,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=log,
            # Out of the reach of Ctrl+C, so that it can still record that the run was stopped.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        ) as process,
    ):
        assert process.stdin and process.stdout
        port = b""
        try:
            try:
                port = reader.submit(process.stdout.readline).result(limit_s).strip()
            except TimeoutError:
                raise EmregError(_NOT_STARTED.fill(cause=_TOO_SLOW.fill(seconds=limit_s))) from None
            if not port:
                log.seek(0)
                lines = log.read().decode(errors="replace").strip().splitlines()
                errors = [line for line in lines if "Error" in line] or lines or [f"exit {process.wait()}"]
                raise EmregError(_NOT_STARTED.fill(cause=errors[-1].strip()))
            yield f"http://127.0.0.1:{int(port)}/api"
        finally:
            process.stdin.close()
            with suppress(subprocess.TimeoutExpired):
                process.wait(_ANSWER_LIMIT_S if port else 0)
            process.kill()
