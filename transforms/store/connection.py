"""Opening registry files. Nothing here may reach the network."""

import shutil
import tempfile
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

import duckdb

from data_contracts.registry import FORMAT_VERSION
from data_contracts.text import Text
from transforms.common.errors import EmregError
from transforms.common.sql import Database, literal, quoted, scalar

WRITING = threading.Lock()
"""Threads hold it to write to a registry. With no log, DuckDB can lose a commit that overlaps a checkpoint."""
_OFFLINE = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}
MEMORY_MB = 640
"""DuckDB spills to disk beyond this, which keeps a run of any size under 2 GB."""
# Each checkpoint writes the unfinished row groups of every table again, but what waits for one is held uncompressed.
_CHECKPOINT_EVERY = "64MB"
# Merging row groups writes them again. It clears deleted rows away, of which a new registry has none.
_MERGES_A_NIGHT = 4
# The oldest layout that writes as fast as the newest, so that older DuckDB clients open the registry.
_STORAGE_VERSION = "v1.4.0"
# Each of some two hundred small tables takes a block or more. DuckDB's own, eight times this, suit a large registry.
_SMALL_BLOCK_BYTES = 32 * 2**10
_NEWER = Text(
    "{path} has format {found}, and this release knows formats up to {known}. Upgrade emreg.",
    "Формат {path} — {found}, а эта версия знает форматы до {known}. Обновите emreg.",
)
_UNREADABLE = Text(
    "{path} cannot be opened as a registry: {cause}", "Не удаётся открыть {path} как реестр: {cause}"
)


class NewerFormatError(EmregError):
    """The registry was written by a later release."""


def _instance(**settings: str) -> Database:
    # An instance of its own: DuckDB's cache by path would hand back a registry that has been replaced.
    db = duckdb.connect(config={**_OFFLINE, **settings})
    db.execute("SET enable_progress_bar = false")
    return db


@contextmanager
def _opened(location: Path | None, work: Path, large: bool, memory_mb: int = MEMORY_MB) -> Iterator[Database]:
    spill = work / f"spill-{location.stem if location else 'memory'}"
    with _instance(
        memory_limit=f"{memory_mb}MB",
        checkpoint_threshold=_CHECKPOINT_EVERY,
        preserve_insertion_order="false",
        temp_directory=str(spill),
    ) as db:
        if location:
            options = f"STORAGE_VERSION '{_STORAGE_VERSION}', RECOVERY_MODE 'no_wal_writes'"
            options += "" if large or location.exists() else f", BLOCK_SIZE {_SMALL_BLOCK_BYTES}"
            db.execute(f"SET max_vacuum_tasks = {_MERGES_A_NIGHT if location.exists() else 0}")
            db.execute(f"ATTACH {literal(location)} AS registry ({options}); USE registry")
        yield db
        if location:
            db.execute("CHECKPOINT")


@dataclass
class _Kept:
    closing: ExitStack
    memory_mb: int
    db: Database | None = None


_kept: dict[Path | None, _Kept] = {}


@contextmanager
def kept_open(location: Path, memory_mb: int) -> Iterator[None]:
    """The steps that build this registry share one opening of it. The file is whole only after the block."""
    with ExitStack() as closing:
        _kept[location] = _Kept(closing, memory_mb)
        closing.callback(_kept.pop, location)
        yield


@contextmanager
def building(location: Path | None, work: Path, *, large: bool = False) -> Iterator[Database]:
    """A registry under construction, or one in memory. A failed one is thrown away, so it keeps no log."""
    if kept := _kept.get(location):
        kept.db = kept.db or kept.closing.enter_context(_opened(location, work, large, kept.memory_mb))
    with another_connection(kept.db) if kept and kept.db else _opened(location, work, large) as db:
        yield db


def another_connection(db: Database) -> Database:
    """To the same database, with temporary tables of its own."""
    database = quoted(scalar(db, "SELECT current_database()"))
    return db.cursor().execute(f"USE {database}; SET enable_progress_bar = false")


def open_published(location: Path) -> Database:
    """A registry to read. Its SQL can reach no other file."""
    db = _instance(temp_directory="")
    try:
        db.execute(f"ATTACH {literal(location.resolve())} AS registry (READ_ONLY); USE registry")
        db.execute("SET enable_external_access = false")
        found = scalar(db, "SELECT max(format_version) FROM runs")
    except duckdb.Error as error:
        db.close()
        raise EmregError(_UNREADABLE.fill(path=location, cause=str(error).splitlines()[0])) from error
    if found and found > FORMAT_VERSION:
        db.close()
        raise NewerFormatError(_NEWER.fill(path=location, found=found, known=FORMAT_VERSION))
    return db


def open_copy(location: Path, copy: Path) -> Database:
    """A registry to read even if an analyst has locked it. A fault names the original."""
    shutil.copyfile(location, copy)
    try:
        return open_published(copy)
    except EmregError as error:
        raise type(error)(Text(*(text.replace(str(copy), str(location)) for text in error.text))) from error


@contextmanager
def side_by_side(**locations: Path) -> Iterator[Database]:
    """Registries to read together, each under its name. Working tables stay outside them."""
    for location in locations.values():
        open_published(location).close()
    with tempfile.TemporaryDirectory(prefix="emreg-") as work, building(None, Path(work)) as db:
        for name, location in locations.items():
            db.execute(f"ATTACH {literal(location.resolve())} AS {name} (READ_ONLY)")
        yield db
