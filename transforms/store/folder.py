"""The output folder: its history of runs, and the one step that publishes a new one.

    registry.duckdb, *.parquet  ->  current/...      links that never change
    current                     ->  history/000012   the one link that a run replaces

Where links are not allowed, the three files are copies, each replaced in one step.
"""

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from data_contracts.text import Text
from transforms.common.errors import EmregError, WrongCallError, is_passing

REGISTRY = "registry.duckdb"
PARQUET_TABLES = ("regional_registry", "facility_registry")
PUBLISHED_FILES = (REGISTRY, *(f"{table}.parquet" for table in PARQUET_TABLES))
_PENDING, _PINNED, _SEAL = "PENDING", "PINNED", ".seal"
_LOST_WRITE = (errno.EIO, errno.ENOSPC, errno.EDQUOT)

NO_REGISTRY = Text(
    "There is no registry in {path}. Make one with: emreg run INBOX --out {path}",
    "В {path} нет реестра. Чтобы создать его: emreg run ВХОДНАЯ_ПАПКА --out {path}",
)
_BUSY = Text("Another run is working on {out}.", "В папке {out} уже идёт другой расчёт.")
_NO_SUCH_RUN = Text("The history of {out} has no run {run_id}.", "В истории {out} нет запуска {run_id}.")
_FORBIDDEN = Text(
    "The system would not replace the registry ({cause}). Another program may have it open. "
    "The last registry stands, and the new one is kept in {kept}.",
    "Система не дала заменить реестр ({cause}). Возможно, он открыт в другой программе. "
    "Прежний реестр на месте, новый сохранён в {kept}.",
)


@dataclass(frozen=True)
class OutputFolder:
    path: Path

    @property
    def registry(self) -> Path:
        return self.path / REGISTRY

    @property
    def unpublished(self) -> Path:
        """The last registry that was built but not published."""
        return self.path / "unpublished"

    @property
    def _current(self) -> Path:
        return self.path / "current"

    def run_folder(self, run_id: int) -> Path:
        return self.path / "history" / f"{run_id:06}"

    def _folders(self) -> list[Path]:
        # Not glob, which takes a denied listing for an empty one: the closed years would be lost with the history.
        try:
            return sorted(folder for folder in (self.path / "history").iterdir() if folder.name.isdigit())
        except (FileNotFoundError, NotADirectoryError):
            return []

    def _is_published(self, folder: Path) -> bool:
        return not (folder / _PENDING).exists() or self._current.resolve() == folder.resolve()

    def run_ids(self) -> list[int]:
        return [int(folder.name) for folder in self._folders() if self._is_published(folder)]

    def kept_registry(self, run_id: int) -> Path:
        if run_id not in self.run_ids():
            raise WrongCallError(_NO_SUCH_RUN.fill(out=self.path, run_id=run_id))
        return self.run_folder(run_id) / REGISTRY

    @contextmanager
    def locked(self) -> Iterator[None]:
        from filelock import FileLock, Timeout

        self.path.mkdir(parents=True, exist_ok=True)
        lock = FileLock(self.path / ".lock")
        try:
            lock.acquire(blocking=False)
        except Timeout as error:
            raise EmregError(_BUSY.fill(out=self.path)) from error
        try:
            yield
        finally:
            lock.release()

    def recover(self) -> None:
        """Clear away what a killed run left. Only call it under the lock."""
        for folder in self._folders():
            if self._is_published(folder):
                (folder / _PENDING).unlink(missing_ok=True)
            else:
                self._discard(folder)
        for leftover in self.path.glob(".work-*"):
            _remove(leftover)

    def last_registry(self) -> Path | None:
        """The published one, or the history's last if the way to it was deleted."""
        if self.registry.exists():
            return self.registry
        kept = (self.run_folder(run_id) / REGISTRY for run_id in reversed(self.run_ids()))
        return next(filter(Path.exists, kept), None)

    def is_as_published(self) -> bool:
        """False if someone has written to the registry, which then cannot be built upon."""
        seals = (self.run_folder(run_id) / _SEAL for run_id in self.run_ids()[-1:])
        last = self.last_registry()
        return last is not None and any(seal.is_file() and seal.read_text() == _stamp(last) for seal in seals)

    def adopt(self, run_id: int) -> None:
        """Take a registry that was copied here into the history, so that publishing does not lose it."""
        if run_id not in self.run_ids():
            copy = self.path / ".work-adopted"
            copy.mkdir(exist_ok=True)
            for name in (name for name in PUBLISHED_FILES if (self.path / name).exists()):
                shutil.copy2(self.path / name, copy / name)
            self.run_folder(run_id).parent.mkdir(exist_ok=True)
            copy.rename(self.run_folder(run_id))

    def keep_unpublished(self, built: Path) -> None:
        _remove(self.unpublished)
        built.rename(self.unpublished)

    def publish(self, built: Path, run_id: int) -> None:
        folder, earlier = self.run_folder(run_id), self.run_ids()
        if built.exists():
            (built / _PENDING).touch()
            (built / _SEAL).write_text(_stamp(built / REGISTRY))
            for file in built.iterdir():
                _flush(file)
            _flush(built)
            folder.parent.mkdir(exist_ok=True)
            built.rename(folder)
            _flush(folder.parent)
        try:
            self._switch(folder, self.run_folder(earlier[-1]) if earlier else None)
        except OSError as error:
            if is_passing(error):
                raise
            self.keep_unpublished(folder)
            raise EmregError(_FORBIDDEN.fill(cause=error.strerror or error, kept=self.unpublished)) from error
        # The run is published, and a fault in tidying up must not say otherwise.
        with suppress(OSError):
            _flush(self.path)
            (folder / _PENDING).unlink()
            _remove(self.unpublished)

    def _switch(self, folder: Path, earlier: Path | None) -> None:
        # An analyst's unsaved changes belong to the old registry, and DuckDB would replay them on the new.
        with suppress(FileNotFoundError):
            (self.path / f"{REGISTRY}.wal").replace(self.path / f"{REGISTRY}.wal.old")
        if not self._can_link():
            self._copy_files(folder, earlier)
            return
        if not all((self.path / name).is_symlink() for name in ("current", *PUBLISHED_FILES)):
            # The links are set up over the old contents first, so that the switch is still one step.
            if not self._current.is_symlink():
                _remove(self._current)
            if earlier and self.registry.exists():
                self._link(self._current, earlier.relative_to(self.path))
            for name in PUBLISHED_FILES:
                self._link(self.path / name, Path("current", name))
        self._link(self._current, folder.relative_to(self.path))

    def _can_link(self) -> bool:
        probe = self.path / ".work-link"
        try:
            probe.unlink(missing_ok=True)
            probe.symlink_to("history", target_is_directory=True)
            probe.unlink()
        except OSError:
            if self._current.is_symlink():
                raise
            return False
        # Windows cannot rename one link to a folder over another.
        return os.name != "nt"

    def _link(self, name: Path, target: Path) -> None:
        link = self.path / ".work-link"
        link.symlink_to(target)
        link.replace(name)

    def _copy_files(self, folder: Path, earlier: Path | None) -> None:
        copies = {name: self.path / f".work-{name}" for name in PUBLISHED_FILES}
        for name, copy in copies.items():
            shutil.copy2(folder / name, copy)
            _flush(copy)
        replaced = []
        try:
            for name, copy in copies.items():
                copy.replace(self.path / name)
                replaced.append(name)
        except OSError:
            for name in replaced:
                if earlier:
                    Path(shutil.copy2(earlier / name, copies[name])).replace(self.path / name)
                else:
                    (self.path / name).unlink()
            raise

    def share_storage(self, earlier_id: int, run_id: int) -> None:
        """After a night with no change: the runs that are the same keep one set of files between them.

        It is the latest one's, which differs only by its longer table `runs`. A pinned run keeps its own.
        """
        link = self.path / ".work-shared"
        unpinned = [self.run_folder(n) for n in self.run_ids() if n != run_id and self.pin_note(n) is None]
        # Where the file system has no hard links, each run keeps its copy.
        with suppress(OSError):
            same = [f for f in unpinned if (f / REGISTRY).samefile(self.run_folder(earlier_id) / REGISTRY)]
            for folder, name in product(same, PUBLISHED_FILES):
                link.hardlink_to(self.run_folder(run_id) / name)
                link.replace(folder / name)

    def prune(self, keep_runs: int) -> None:
        for run_id in self.run_ids()[: -max(keep_runs, 1)]:
            if self.pin_note(run_id) is None:
                # A file that someone has open may not go tonight; it goes on a later night.
                with suppress(OSError):
                    self._discard(self.run_folder(run_id))

    def _discard(self, folder: Path) -> None:
        # Renamed first, so that the history never holds half a run.
        _remove(folder.rename(self.path / f".work-discarded-{folder.name}"))

    def pin_note(self, run_id: int) -> str | None:
        marker = self.run_folder(run_id) / _PINNED
        return marker.read_text(encoding="utf-8") if marker.exists() else None

    def pin(self, run_id: int, note: str | None) -> None:
        """Keep a run beyond the retention; None lets it go again."""
        with self.locked():
            self.set_pin(run_id, note)

    def set_pin(self, run_id: int, note: str | None) -> None:
        """Only call it under the lock."""
        marker = self.kept_registry(run_id).with_name(_PINNED)
        if note is None:
            marker.unlink(missing_ok=True)
        else:
            marker.write_text(note, encoding="utf-8")


def _stamp(file: Path) -> str:
    status = file.stat()
    return f"{status.st_size} {status.st_mtime_ns}"


def _flush(path: Path) -> None:
    if not path.is_dir():
        _fsync(path, os.O_RDWR)
        return
    try:
        _fsync(path, os.O_RDONLY)
    except OSError as error:
        # Windows, SMB and FUSE refuse this for a folder, each with a code of its own. The files are
        # flushed all the same. Only a fault that tells of lost data stops the publishing.
        if error.errno in _LOST_WRITE:
            raise


def _fsync(path: Path, flags: int) -> None:
    descriptor = os.open(path, flags)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def _remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path, ignore_errors=True)
    else:
        path.unlink(missing_ok=True)
