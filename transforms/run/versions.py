"""Digests of the installed product, to tell what an upgrade touches."""

import hashlib
import os
from functools import cache
from importlib import metadata
from pathlib import Path

_ROOT = Path(__file__).parents[2]
_PACKAGES = ("data_contracts", "methods", "reference", "transforms")
_LIBRARIES = ("duckdb", "pyarrow", "pandera", "python-calamine", "xlrd", "rapidfuzz")


def release(distribution: str = "emission-registry") -> str:
    try:
        return metadata.version(distribution)
    except metadata.PackageNotFoundError:
        return "unreleased"


def _kind(parts: tuple[str, ...]) -> str:
    """Formulas and tables belong to single activities; anything else may change every result."""
    if parts[0] == "methods" and len(parts) > 2:
        return "formulas"
    if parts[0] == "reference" and len(parts) > 2:
        return "catalogue" if parts[1] == "catalogue" else "tables"
    return "engine"


@cache
def product_digests() -> dict[str, str]:
    hashes = {kind: hashlib.sha256() for kind in ("engine", "formulas", "catalogue", "tables")}
    hashes["engine"].update(" ".join(map(release, _LIBRARIES)).encode())
    for package in _PACKAGES:
        for folder, folders, names in os.walk(_ROOT / package):
            folders[:] = sorted(name for name in folders if name != "__pycache__")
            for path in (Path(folder, name) for name in sorted(names)):
                parts = path.relative_to(_ROOT).parts
                hashes[_kind(parts)].update("/".join(parts).encode() + b"\0" + path.read_bytes())
    return {kind: found.hexdigest()[:8] for kind, found in hashes.items()}


def code_version() -> str:
    return f"{release()}+{product_digests()['engine']}{product_digests()['formulas']}"


def reference_version() -> str:
    return product_digests()["catalogue"] + product_digests()["tables"]
