"""A closed year's own registry, packed inside the current one.

It holds the master data, formulas, tables and settings of the day, so nothing that reads it need know
that the year is closed, and a copy of registry.duckdb still explains every figure.
"""

import zlib
from pathlib import Path

from data_contracts.registry import YEAR, Field, Published
from data_contracts.text import Text
from transforms.common.errors import EmregError
from transforms.common.sql import Database, scalar

SNAPSHOTS = Published(
    "state.snapshots",
    "The registry of each closed year as it stood, in compressed parts",
    [YEAR, Field("run_id", "INTEGER", ""), Field("part", "INTEGER", ""), Field("packed", "BLOB", "")],
)
_PART_BYTES = 8 * 2**20
_QUICK_COMPRESSION = 3
_LOST = Text(
    "The registry's copy of the closed year {year} is damaged or missing. Restore the folder from a backup.",
    "Копия закрытого {year} года в реестре повреждена или отсутствует. Восстановите папку из резервной копии.",
)


def lost(year: int) -> EmregError:
    return EmregError(_LOST.fill(year=year))


def pack(db: Database, year: int, run_id: int, snapshot: Path) -> None:
    with snapshot.open("rb") as file:
        for part, content in enumerate(iter(lambda: file.read(_PART_BYTES), b"")):
            packed = zlib.compress(content, _QUICK_COMPRESSION)
            db.execute(f"INSERT INTO {SNAPSHOTS.name} VALUES (?, ?, ?, ?)", [year, run_id, part, packed])


def unpack(db: Database, year: int, run_id: int, to: Path) -> Path:
    parts = f"{SNAPSHOTS.name} WHERE year = {year} AND run_id = {run_id}"
    count = scalar(db, f"SELECT count(*) FROM {parts}")
    if not count:
        raise lost(year)
    with to.open("wb") as file:
        for part in range(count):
            try:
                file.write(
                    zlib.decompress(scalar(db, f"SELECT packed FROM {parts} AND part = {part}") or b"")
                )
            except zlib.error as error:
                raise lost(year) from error
    return to
