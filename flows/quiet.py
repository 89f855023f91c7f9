"""Keeps Prefect and Dask off the network and off the terminal, and gives the process back as it was."""

import importlib
import logging
import os
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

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
    "prefect._internal",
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
            _import_politely("prefect.main", *plugins)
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


def _import_politely(*modules: str) -> None:
    """Importing Prefect configures logging, which takes over the root logger and closes every handler."""
    root = logging.getLogger()
    handlers, level = root.handlers[:], root.level
    # The list through which logging.config finds the handlers to close.
    open_handlers = getattr(logging, "_handlerList", [])
    hidden = open_handlers[:]
    open_handlers.clear()
    try:
        with warnings.catch_warnings(action="ignore"):
            for module in modules:
                importlib.import_module(module)
    finally:
        open_handlers[:0] = hidden
        root.handlers = handlers
        root.setLevel(level)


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
