"""Air emissions from what enterprises report. The names here are the public API."""

from typing import TYPE_CHECKING, Any

# First, and nothing here imports the five packages by name: their names may be the user's.
from emreg import packages  # noqa: F401
from emreg.api import (
    EmregError,
    NotPublishedError,
    Progress,
    RunResult,
    WrongCallError,
    calculate,
    check,
    close_year,
    compare,
    diff,
    export,
    open_registry,
    reopen_year,
    run,
    schema,
    what_if,
)

if TYPE_CHECKING:
    from emreg.flow import registry_flow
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
    "export",
    "open_registry",
    "registry_flow",
    "reopen_year",
    "run",
    "schema",
    "what_if",
]


def __getattr__(name: str) -> Any:
    # On demand, so that `emreg --help` does not load DuckDB, nor `import emreg` Prefect.
    if name == "Registry":
        from emreg.registry import Registry

        return Registry
    if name == "registry_flow":
        from emreg.flow import registry_flow

        return registry_flow
    raise AttributeError(f"module 'emreg' has no attribute {name!r}")
