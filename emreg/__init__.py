"""Air emissions from what enterprises report. The names here are the public API."""

from typing import TYPE_CHECKING, Any

from emreg.api import (
    NotPublishedError,
    calculate,
    check,
    close_year,
    compare,
    diff,
    open_registry,
    reopen_year,
    run,
    what_if,
)
from transforms.common.errors import EmregError, WrongCallError
from transforms.run.job import Progress, RunResult

if TYPE_CHECKING:
    from emreg.registry import Registry

__all__ = [
    "EmregError",
    "NotPublishedError",
    "Progress",
    "Registry",
    "RunResult",
    "WrongCallError",
    "calculate",
    "check",
    "close_year",
    "compare",
    "diff",
    "open_registry",
    "reopen_year",
    "run",
    "what_if",
]


def __getattr__(name: str) -> Any:
    # On demand, so that `emreg --help` does not load DuckDB.
    if name == "Registry":
        from emreg.registry import Registry

        return Registry
    raise AttributeError(f"module 'emreg' has no attribute {name!r}")
