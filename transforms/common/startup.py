"""Keeps a command from paying for libraries that it never uses."""

import gc
import sys
from importlib.abc import MetaPathFinder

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
