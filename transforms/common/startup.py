"""Starts a command, or a process of its own, without paying for libraries that it never uses."""

import gc
import os
import subprocess
import sys
from contextlib import suppress
from importlib.abc import MetaPathFinder
from pathlib import Path

_UNUSED = {"pandas", "polars", "hypothesis", "dask", "pyspark", "ibis"}


class _WithoutUnused(MetaPathFinder):
    def find_spec(self, name: str, *_: object) -> None:
        if name in _UNUSED:
            raise ModuleNotFoundError(f"No module named {name!r}", name=name)


def travel_light() -> None:
    """pyarrow and pandera import these wherever they are installed, which takes over a second.

    Only for a command that owns its process and starts no Prefect: the Python API hands out pandas frames.
    """
    if _UNUSED.isdisjoint(sys.modules):
        sys.meta_path.insert(0, _WithoutUnused())
        # Imports make many objects and no garbage.
        gc.set_threshold(100_000)
        # Nothing here multiplies matrices, and numpy's threads for that spin as they start.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        if sys.platform == "linux":
            # Arrow's own allocator keeps some 100 MB that it has freed, and is no quicker.
            os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
        # A thread that comes back from DuckDB would wait 5 ms for Python's lock, longer than most statements take.
        sys.setswitchinterval(0.0005)


def leave_at_once(status: int) -> None:
    """After `travel_light`, end the process without taking its libraries apart, which is a twentieth of a check."""
    if any(isinstance(finder, _WithoutUnused) for finder in sys.meta_path):
        with suppress(OSError, ValueError):
            # A stream is None where the caller has closed it.
            for stream in filter(None, (sys.stdout, sys.stderr)):
                stream.flush()
            os._exit(status)


def _import_root() -> Path:
    """The folder from which this module's top-level package is imported: `transforms`, or `emreg` above it."""
    return Path(sys.modules[__name__.partition(".")[0]].__path__[0]).parent


def start_serving(module: str, *arguments: str, stdout: int = subprocess.DEVNULL) -> subprocess.Popen[bytes]:
    """Run the module's `serve` in a new process. Unlike multiprocessing, it never reruns the caller's script."""
    program = f"import {__name__}; {__name__}.travel_light(); import {module}; {module}.serve()"
    # Ours first, so that no module of the user's hides it.
    paths = [str(_import_root()), *filter(None, sys.path)]
    return subprocess.Popen(
        # -P keeps the current folder, which may be the inbox, from being searched for modules.
        [sys.executable, "-P", "-c", program, *arguments],
        stdin=subprocess.PIPE,
        stdout=stdout,
        stderr=subprocess.DEVNULL,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(paths)},
    )
