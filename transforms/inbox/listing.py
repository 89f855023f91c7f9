"""Lists the files of an inbox, and tells whether one changed while it was read."""

import hashlib
import os
import re
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from data_contracts.findings import Finding
from data_contracts.text import Text
from transforms.common.errors import FileChangedError, is_passing
from transforms.common.settings import SETTINGS_FILE
from transforms.inbox.ignored import is_ignored

REFERENCE_FOLDER = "reference/"
# Far above what the reading layer takes, which refuses such a file unread.
_LARGEST_HASHED_BYTES = 4 * 2**30
_CANNOT_OPEN = Text(
    "This cannot be opened ({cause}), so nothing in it counts.",
    "Не удаётся открыть ({cause}), поэтому данные отсюда не учтены.",
)
_CHANGED = Text(
    "{file} changed while it was read. Run again when it has been written.",
    "Файл {file} изменился во время чтения. Повторите запуск, когда он будет записан.",
)


@dataclass(frozen=True)
class InboxFile:
    location: Path
    path: str
    """Within the inbox, with forward slashes."""
    size_bytes: int
    sha256: str
    stamp: tuple[int, ...]

    @property
    def is_reference(self) -> bool:
        return self.path.casefold().startswith(REFERENCE_FOLDER)

    def ensure_unchanged(self) -> None:
        try:
            unchanged = _stamp(self.location.stat()) == self.stamp
        except FileNotFoundError:
            unchanged = False
        if not unchanged:
            raise FileChangedError(_CHANGED.fill(file=self.path))


def _stamp(status: os.stat_result) -> tuple[int, ...]:
    # No inode: a share may number a file differently on each machine of a cluster.
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns


def label_of(path: Path) -> str:
    # A name that is not UTF-8 cannot be stored as it is.
    return os.fsencode(path.as_posix()).decode("utf-8", "backslashreplace")


def _unopened(path: str, cause: object) -> Finding:
    return Finding("error", "unreadable_file", _CANNOT_OPEN.fill(cause=cause), path)


def walk(inbox: Path, skip: Path | None = None) -> Iterator[tuple[Path, str] | Finding]:
    """Every file at any depth, through links but never twice through a folder."""
    seen = {skip.resolve()} if skip else set()
    folders, links = deque([inbox]), deque[Path]()
    while folders or links:
        # Links wait, so that a folder goes by its own name: `reference` under another would not apply.
        folder = (folders or links).popleft()
        if (real := folder.resolve()) in seen:
            continue
        seen.add(real)
        try:
            entries = {entry.name: entry for entry in sorted(folder.iterdir())}
        except PermissionError as error:
            yield _unopened(label_of(folder.relative_to(inbox)), error.strerror)
            continue
        for name, entry in entries.items():
            if is_ignored(name) or (folder is inbox and name == SETTINGS_FILE):
                continue
            if entry.is_dir():
                (links if entry.is_symlink() else folders).append(entry)
                continue
            # A file named `book.xlsx#sheet` must not be taken for that sheet of the workbook beside it.
            shadows = any(name[: mark.start()] in entries for mark in re.finditer("#", name))
            shown = entry.with_name(name.replace("#", "%23")) if shadows else entry
            yield entry, label_of(shown.relative_to(inbox))


def identify(entries: Sequence[tuple[Path, str] | Finding]) -> tuple[list[InboxFile], list[Finding]]:
    """Hash every file. A time stamp is not trusted to say that a file is the same."""
    with ThreadPoolExecutor(min(8, os.cpu_count() or 1)) as threads:
        chunks = threads.map(lambda start: [_identify(e) for e in entries[start::16]], range(16))
        found = [item for chunk in chunks for item in chunk]
    files = sorted((item for item in found if isinstance(item, InboxFile)), key=lambda file: file.path)
    return files, sorted((item for item in found if isinstance(item, Finding)), key=lambda f: f.file or "")


def _identify(entry: tuple[Path, str] | Finding) -> InboxFile | Finding:
    if isinstance(entry, Finding):
        return entry
    location, path = entry
    try:
        status = location.stat()
        if not location.is_file():
            return _unopened(path, Text("it is not an ordinary file", "это не обычный файл"))
        sha256 = ""
        if status.st_size <= _LARGEST_HASHED_BYTES:
            with location.open("rb") as content:
                sha256 = hashlib.file_digest(content, "sha256").hexdigest()
    except OSError as error:
        if is_passing(error):
            raise
        return _unopened(path, error.strerror)
    return InboxFile(location, path, status.st_size, sha256, _stamp(status))
