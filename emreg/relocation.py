"""Moves the five packages under `emreg.packages`, since users have a `flows` or a `transforms` of their own.

The wheel is built that way (hatch_build.py). A checkout is moved as it is imported, if a name is taken.
"""

import re
import sys
from collections.abc import Iterator, Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import module_from_spec
from pathlib import Path
from types import CodeType

PACKAGES = ("data_contracts", "reference", "methods", "transforms", "flows")
HOME = "emreg.packages"
ROOT = Path(__file__).resolve().parents[1]
_NAME = rf"(?P<module>(?P<package>{'|'.join(PACKAGES)})(\.\w+)*)"
_FROM = re.compile(rf"^(?P<indent> *)from {_NAME} import ", re.MULTILINE)
_IMPORT = re.compile(rf"^(?P<indent> *)import {_NAME}(?= *(#|$))", re.MULTILINE)


def relocated(source: str) -> str:
    """The same code, line for line, importing the five packages from their new home."""
    source = _FROM.sub(rf"\g<indent>from {HOME}.\g<module> import ", source)
    return _IMPORT.sub(rf"\g<indent>import {HOME}.\g<module>; from {HOME} import \g<package>", source)


class _RelocatingLoader(SourceFileLoader):
    def get_code(self, fullname: str) -> CodeType:
        # Not through __pycache__, which holds the code as it is written.
        return self.source_to_code(relocated(self.get_source(fullname) or ""), self.path)


class RelocatingFinder:
    """Loads the modules under `package` with their imports relocated."""

    def __init__(self, package: str) -> None:
        self._prefix = f"{package}."

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        if name.removeprefix(f"{HOME}.") in PACKAGES:
            path = [str(ROOT)]
        spec = PathFinder.find_spec(name, path) if name.startswith(self._prefix) else None
        if spec and isinstance(spec.loader, SourceFileLoader):
            spec.loader = _RelocatingLoader(name, spec.loader.path)
        return spec


def leave_to_user(name: str) -> bool:
    """Whether the user has a module of this name, which is then what the name imports."""
    if name in sys.modules:
        return not _is_ours(getattr(sys.modules[name], "__file__", None))
    spec = next(_candidates(name), None)
    if not spec or _is_ours(spec.origin):
        return False
    if not spec.origin:
        # Python prefers our package to a folder with no __init__.py, wherever each stands on the path.
        sys.modules[name] = module_from_spec(spec)
    return True


def _candidates(name: str) -> Iterator[ModuleSpec]:
    """In the order of the path, less the folders that hold only data."""
    for entry in sys.path:
        spec, folder = PathFinder.find_spec(name, [entry]), Path(entry, name)
        if spec and (spec.origin or any(folder.glob("*.py")) or any(folder.glob("*/*.py"))):
            yield spec


def _is_ours(file: str | None) -> bool:
    return bool(file) and Path(str(file)).resolve().parent.parent == ROOT
