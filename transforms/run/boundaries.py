"""Carries the regulator's boundaries.geojson into the registry, for the map."""

import hashlib
from pathlib import Path

import pyarrow as pa

from data_contracts.findings import Finding
from data_contracts.text import Text
from transforms.common.errors import patiently
from transforms.common.findings import add_findings
from transforms.common.sql import Database, insert, literal, scalar
from transforms.inbox.entries import BOUNDARIES_FILE
from transforms.store.kept import BAD_BOUNDARIES, BOUNDARIES

_LARGEST_MIB = 100
_UNOPENED = Text(
    "The file boundaries.geojson cannot be opened, so the map is not shaded.",
    "Не удаётся открыть файл boundaries.geojson, поэтому заливки на карте не будет.",
)
_TOO_LARGE = Text(
    f"The file boundaries.geojson is over {_LARGEST_MIB} MiB, so the map is not shaded. Simplify the polygons.",
    f"Файл boundaries.geojson больше {_LARGEST_MIB} МиБ, поэтому заливки на карте не будет. Упростите полигоны.",
)
_OWN_FINDINGS = f"FROM state.findings WHERE code = {literal(BAD_BOUNDARIES)}"


def keep_boundaries(db: Database, inbox: Path) -> None:
    listed = patiently(lambda: list(inbox.iterdir()))
    path = min((path for path in listed if path.name.casefold() == BOUNDARIES_FILE), default=None)
    content = _content(path) if path else None
    sha256 = hashlib.sha256(content).hexdigest() if isinstance(content, bytes) else None
    if sha256 and sha256 == scalar(db, f"SELECT min(sha256) FROM {BOUNDARIES.name}"):
        return
    db.execute(f"DELETE FROM {BOUNDARIES.name}; DELETE {_OWN_FINDINGS}")
    if path is None or content is None:
        return
    # Imported here so that a night with no change does not pay for it.
    from transforms.reading.boundaries import read_boundaries

    boundaries, faults = read_boundaries(content) if isinstance(content, bytes) else ([], [content])
    rows = [{"position": at, **boundary._asdict()} for at, boundary in enumerate(boundaries)]
    # Without the digest a faulty file is read every night, and so its findings are always made again.
    insert(db, BOUNDARIES.name, pa.Table.from_pylist(rows), sha256="" if faults else sha256)
    add_findings(db, "inbox", [Finding("warning", BAD_BOUNDARIES, fault, path.name) for fault in faults])


def _content(path: Path) -> bytes | Text:
    def read() -> bytes | Text:
        if not path.is_file():
            return _UNOPENED
        return _TOO_LARGE if path.stat().st_size > _LARGEST_MIB * 2**20 else path.read_bytes()

    try:
        return patiently(read)
    except OSError:
        return _UNOPENED
