"""Keeps Prefect and Dask off the network and off the terminal, and gives the process back as it was."""

import importlib
import logging
import os
import sys
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from data_contracts.text import Text
from transforms.common.errors import EmregError

NO_TELEMETRY = {
    "PREFECT_SERVER_ANALYTICS_ENABLED": "false",
    "PREFECT_CLOUD_ENABLE_ORCHESTRATION_TELEMETRY": "false",
    "PREFECT_TELEMETRY_ENABLE_RESOURCE_METRICS": "false",
}
# The client's analytics has no setting of Prefect's, and starts on import.
DO_NOT_TRACK = {"DO_NOT_TRACK": "1"}
_TALKERS = (
    "prefect",
    "EventsWorker",
    "APILogWorker",
    "distributed",
    "distributed.client",
    "httpx",
    "websockets",
)
_BAD_SETTINGS = Text(
    "Prefect could not be loaded. Check its settings and profile, or run with --direct. {cause}",
    "Не удалось загрузить Prefect. Проверьте его настройки и профиль или добавьте --direct. {cause}",
)


@contextmanager
def quiet_prefect(*plugins: str) -> Iterator[None]:
    """Enter this before importing anything that imports Prefect."""
    bypassed = os.environ.get("no_proxy") or os.environ.get("NO_PROXY")
    # An office proxy cannot reach this machine's loopback.
    no_proxy = bypassed if bypassed == "*" else ",".join(filter(None, (bypassed, "127.0.0.1", "localhost")))
    with environment({**DO_NOT_TRACK, "no_proxy": no_proxy}):
        try:
            _import_politely(plugins)
        except (ValueError, OSError) as error:
            raise EmregError(_BAD_SETTINGS.fill(cause=error)) from error
        from prefect import settings

        off = {getattr(settings, name): False for name in NO_TELEMETRY}
        with settings.temporary_settings(off) as current, _silenced(() if current.debug_mode else _TALKERS):
            yield


@contextmanager
def environment(variables: Mapping[str, str]) -> Iterator[None]:
    before = {name: os.environ.get(name) for name in variables}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name, value in before.items():
            if value is None:
                os.environ.pop(name, None)
            else:
                os.environ[name] = value


def _import_politely(plugins: tuple[str, ...]) -> None:
    with warnings.catch_warnings(action="ignore"):
        if "prefect.main" not in sys.modules:
            _import_with_own_logging()
        for plugin in plugins:
            importlib.import_module(plugin)


def _import_with_own_logging() -> None:
    from prefect.settings import temporary_settings

    with temporary_settings({"logging.config_path": Path(__file__).with_name("logging.yml")}):
        importlib.import_module("prefect.main")
    from prefect.logging.handlers import APILogHandler

    for name in ("prefect.flow_runs", "prefect.task_runs"):
        logging.getLogger(name).addHandler(APILogHandler())


@contextmanager
def _silenced(names: tuple[str, ...]) -> Iterator[None]:
    """The logs of a run still go to the server: their handler sits lower down."""
    before = [(logger, logger.handlers, logger.propagate) for logger in map(logging.getLogger, names)]
    for logger, _, _ in before:
        logger.handlers, logger.propagate = [logging.NullHandler()], False
    try:
        yield
    finally:
        for logger, handlers, propagate in before:
            logger.handlers, logger.propagate = handlers, propagate
