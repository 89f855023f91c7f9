"""What listing an inbox gives: files, their senders, and findings about what cannot be read."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from data_contracts.findings import Finding
from data_contracts.text import Text
from transforms.common.errors import FileChangedError

REFERENCE_FOLDER = "reference/"
BOUNDARIES_FILE = "boundaries.geojson"
_CANNOT_OPEN = Text(
    "This cannot be opened ({cause}), so nothing in it counts.",
    "Не удаётся открыть ({cause}), поэтому данные отсюда не учтены.",
)
_CHANGED = Text(
    "{file} changed while it was read. Run again when it has been written.",
    "Файл {file} изменился во время чтения. Повторите запуск, когда он будет записан.",
)
NOT_ORDINARY = Text("it is not an ordinary file", "это не обычный файл")
STILL_CHANGING = Text("it is still being written", "файл ещё записывается")


class Sender(NamedTuple):
    folder: str
    facilities: frozenset[str]


Roster = Mapping[str, Sender]
"""The senders by folder. Where an inbox has no `senders` table, None stands in its place."""


class Entry(NamedTuple):
    location: Path
    path: str
    nested: bool = False
    sender: Sender | None = None
    size_bytes: int = 0
    """What a sender's file was counted for against the limits."""


class Part(NamedTuple):
    """A file of a Parquet dataset."""

    file: "InboxFile"
    columns: tuple[tuple[str, str | None], ...]
    """The names and values that its folders give."""


Content = Path | tuple[Part, ...] | bytes


@dataclass(frozen=True)
class InboxFile:
    location: Path
    path: str
    """Within the inbox, with forward slashes."""
    size_bytes: int
    sha256: str
    stamp: tuple[int, ...]
    nested: bool = False
    """It lies in a folder, and not at the top of the inbox."""
    sender: Sender | None = None
    parts: tuple[Part, ...] = ()
    """Of a dataset, which then has the location of the first."""
    held: bytes = field(default=b"", repr=False)
    """The content of one that is only in memory."""
    overlay: str = ""
    """What its path starts with, if it is laid over the inbox for a what-if."""

    @property
    def within(self) -> str:
        """Its path within the inbox or the overlay."""
        return self.path.removeprefix(self.overlay)

    @property
    def content(self) -> Content:
        return self.held or self.parts or self.location

    @property
    def is_reference(self) -> bool:
        return self.sender is None and self.within.casefold().startswith(REFERENCE_FOLDER)

    def ensure_unchanged(self) -> None:
        if self.parts or self.held:
            for part in self.parts:
                part.file.ensure_unchanged()
            return
        try:
            unchanged = stamp_of(self.location.stat()) == self.stamp
        except FileNotFoundError:
            unchanged = False
        if not unchanged:
            raise FileChangedError(_CHANGED.fill(file=self.path))


Listed = Entry | InboxFile | Finding


@dataclass(frozen=True)
class Outage(Finding):
    """The system would not list or open something. That says nothing of what it holds."""

    error: OSError = field(kw_only=True, repr=False, compare=False)


class BrokenLink(Finding):
    """A link to nothing, which is also how a share that is not mounted looks."""


def unopened(path: str, cause: object, kind: type[Finding] = Finding) -> Finding:
    return kind("error", "unreadable_file", _CANNOT_OPEN.fill(cause=cause), path)


def outage(path: str, error: OSError) -> Outage:
    error.filename = error.filename or path
    cause = error.strerror or type(error).__name__
    return Outage("error", "unreadable_file", _CANNOT_OPEN.fill(cause=cause), path, error=error)


def stamp_of(status: os.stat_result) -> tuple[int, ...]:
    # No inode: a share may number a file differently on each machine of a cluster.
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns


def folder_of(path: str | None) -> str:
    """The first part of a path within the inbox."""
    return (path or "").partition("/")[0]


def path_of(entry: Listed | tuple[Path, str]) -> str:
    if isinstance(entry, Finding):
        return entry.file or ""
    return entry.path if isinstance(entry, InboxFile) else entry[1]
