"""Lists and hashes the files of an inbox."""

import errno
import hashlib
import os
import stat
import time
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from data_contracts.findings import Finding
from transforms.common.errors import each_patiently
from transforms.common.settings import SETTINGS_FILE
from transforms.inbox import confined
from transforms.inbox.entries import (
    BOUNDARIES_FILE,
    NOT_ORDINARY,
    STILL_CHANGING,
    BrokenLink,
    Entry,
    InboxFile,
    Listed,
    Outage,
    outage,
    stamp_of,
    unopened,
)
from transforms.inbox.ignored import is_ignored
from transforms.inbox.labels import labels_in_folder

# Far above what the reading layer takes, which refuses such a file unread.
_LARGEST_HASHED_BYTES = 4 * 2**30
_FILES_PER_TASK, _USUAL_FILE_BYTES = 64, 2**16
_FILES_TIMED, _QUICK_FILE_S = 16, 3e-4


def walk(inbox: Path, skip: Path | None = None) -> Iterator[Listed]:
    """Every file at any depth, as in an inbox with no senders."""
    files, folders = list_top(inbox, skip)
    yield from files
    yield from descend(inbox, folders, skip)


def list_top(inbox: Path, skip: Path | None = None) -> tuple[list[Listed], list[Entry]]:
    """The files at the top of the inbox, and its folders."""
    files, folders = _list_folder(inbox, "")
    skipped = skip and skip.resolve()
    return files, [folder for folder in folders if not skipped or folder.location.resolve() != skipped]


def descend(inbox: Path, tops: Sequence[Entry], skip: Path | None) -> Iterator[Listed]:
    """The files of these folders, through links but never twice through a folder."""
    seen = {path.resolve() for path in (inbox, skip) if path}
    folders, links = deque[Entry](), deque[Entry]()
    found = tops
    while True:
        for folder in found:
            (links if folder.location.is_symlink() else folders).append(folder)
        if not folders and not links:
            return
        # Links wait, so that a folder goes by its own name: `reference` under another would not apply.
        folder, found = (folders or links).popleft(), []
        if (real := folder.location.resolve()) not in seen:
            seen.add(real)
            files, found = _list_folder(folder.location, f"{folder.path}/")
            yield from files


def _list_folder(folder: Path, prefix: str) -> tuple[list[Listed], list[Entry]]:
    try:
        labels = labels_in_folder([entry.name for entry in folder.iterdir()])
    except OSError as error:
        return [outage(prefix[:-1] or ".", error)], []
    files: list[Listed] = []
    folders: list[Entry] = []
    for name, label in sorted(labels.items()):
        entry = Entry(folder / name, prefix + label, bool(prefix))
        if is_ignored(name) or entry.path == SETTINGS_FILE or entry.path.casefold() == BOUNDARIES_FILE:
            continue
        try:
            (folders if stat.S_ISDIR(entry.location.stat().st_mode) else files).append(entry)
        except OSError as error:
            files.append(_unreached(entry, error))
    return files, folders


def _unreached(entry: Entry, error: OSError) -> Finding:
    with suppress(OSError):
        if error.errno in (errno.ENOENT, errno.ENOTDIR, errno.ELOOP) and entry.location.is_symlink():
            return unopened(entry.path, error.strerror, BrokenLink)
    return outage(entry.path, error)


def identify(entries: Sequence[Listed | tuple[Path, str]]) -> tuple[list[InboxFile], list[Finding]]:
    """Hash every file. A time stamp is not trusted to say that a file is the same."""
    found = [entry for entry in entries if not isinstance(entry, tuple)]
    unhashed = [Entry(*entry) for entry in entries if isinstance(entry, tuple)]
    found += _hash_all([entry for entry in unhashed if not entry.sender])
    sent = [entry for entry in unhashed if entry.sender]
    found += each_patiently(sent, _hash_all, lambda outcome: isinstance(outcome, Outage))
    files = sorted((item for item in found if isinstance(item, InboxFile)), key=lambda file: file.path)
    return files, sorted((item for item in found if isinstance(item, Finding)), key=lambda f: f.file or "")


def _hash_all(entries: Sequence[Entry]) -> list[InboxFile | Finding]:
    tasks = [
        entries[start : start + _FILES_PER_TASK]
        for start in range(_FILES_TIMED, len(entries), _FILES_PER_TASK)
    ]
    started = time.perf_counter()
    found = list(map(_hash, entries[:_FILES_TIMED]))
    # Threads help with a slow share or large files. Over quick ones they only fight for Python's lock.
    if time.perf_counter() - started < _FILES_TIMED * _QUICK_FILE_S:
        return found + list(map(_hash, entries[_FILES_TIMED:]))
    with ThreadPoolExecutor(min(8, os.cpu_count() or 1)) as threads:
        return found + [
            item for task in threads.map(lambda some: list(map(_hash, some)), tasks) for item in task
        ]


def _hash(entry: Entry) -> InboxFile | Finding:
    try:
        return _hash_sent(entry) if entry.sender else _hash_trusted(entry)
    except OSError as error:
        return outage(entry.path, error)


def _hash_trusted(entry: Entry) -> InboxFile | Finding:
    status = entry.location.stat()
    if not stat.S_ISREG(status.st_mode):
        return unopened(entry.path, NOT_ORDINARY)
    sha256 = ""
    if status.st_size <= _LARGEST_HASHED_BYTES:
        with entry.location.open("rb", buffering=0) as content:
            # Most files are done with before `file_digest` has cleared its buffer.
            digest = hashlib.sha256(content.read(_USUAL_FILE_BYTES))
            if more := content.read(1):
                digest.update(more)
                hashlib.file_digest(content, lambda: digest)
            sha256 = digest.hexdigest()
    return InboxFile(entry.location, entry.path, status.st_size, sha256, stamp_of(status), entry.nested)


def _hash_sent(entry: Entry) -> InboxFile | Finding:
    with confined.opened(entry.location, entry.path) as (content, status):
        if not stat.S_ISREG(status.st_mode) or status.st_size != entry.size_bytes:
            return unopened(entry.path, STILL_CHANGING)
        digest = hashlib.sha256()
        for chunk in confined.chunks(content, status.st_size):
            digest.update(chunk)
    return InboxFile(
        entry.location, entry.path, status.st_size, digest.hexdigest(), stamp_of(status), True, entry.sender
    )
