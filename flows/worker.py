"""What a node of the cluster runs beside the steps."""

import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import prefect
from prefect.context import SettingsContext

from data_contracts.text import Text
from flows.server import flush_reports, shown_url, why_unusable
from methods.catalogue import all_methods
from transforms.common.errors import EmregError
from transforms.run.versions import code_version, reference_version

T = TypeVar("T")
_OTHER_VERSION = Text(
    "A worker runs {found}, but this machine runs {wanted}. Install the same everywhere and restart the workers.",
    "У исполнителя {found}, а на этой машине {wanted}. Установите везде одно и то же и перезапустите исполнителей.",
)
_NOT_SHARED = Text(
    "A worker cannot reach {folder}. Every machine needs the inbox and the output folder at the same paths, "
    "and the right to write in the output folder.",
    "Исполнителю недоступна папка {folder}. Входная папка и папка результатов должны быть на всех машинах "
    "по тем же путям, с правом записи в папку результатов.",
)
_NO_SERVER = Text(
    "A worker cannot reach the Prefect server at {url} ({cause}). Workers on other machines need a server "
    "that all of them can reach: run `prefect server start --host ADDRESS` and set PREFECT_API_URL.",
    "Исполнителю недоступен сервер Prefect по адресу {url} ({cause}). Исполнителям на других машинах нужен "
    "общий сервер: запустите `prefect server start --host АДРЕС` и задайте PREFECT_API_URL.",
)


def version() -> str:
    python = ".".join(map(str, sys.version_info[:2]))
    return f"emreg {code_version()}/{reference_version()}, Prefect {prefect.__version__}, Python {python}"


def run_if_same(wanted: str, step: Callable[..., T], *arguments: Any) -> T:
    if version() != wanted:
        raise EmregError(_OTHER_VERSION.fill(found=version(), wanted=wanted))
    return step(*arguments)


def check(wanted: str, in_inbox: str, in_out: str, settings: dict[str, Any]) -> Text | None:
    """Why this worker cannot take part, if it cannot."""
    if version() != wanted:
        return _OTHER_VERSION.fill(found=version(), wanted=wanted)
    # If another module hides one of ours, it shows here and not in a task.
    all_methods()
    if not os.path.lexists(in_inbox):
        return _NOT_SHARED.fill(folder=Path(in_inbox).parent)
    try:
        Path(in_out, "written").touch()
    except OSError:
        return _NOT_SHARED.fill(folder=Path(in_out).parent)
    # Prefect keeps one connection for events, which may still lead to the server of an earlier run.
    flush_reports()
    with SettingsContext(**settings) as context:
        cause = why_unusable()
    return _NO_SERVER.fill(url=shown_url(context.settings.api.url or ""), cause=cause) if cause else None
