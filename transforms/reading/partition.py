"""Reads a group of files. Whatever goes wrong with a sender's file is that sender's loss alone."""

import hashlib
import tempfile
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import pyarrow as pa

from data_contracts.findings import Finding
from transforms.common.errors import each_patiently, is_out_of_space
from transforms.inbox import allowance, confined
from transforms.inbox.entries import STILL_CHANGING, InboxFile, Outage, folder_of, outage, stamp_of, unopened
from transforms.reading.formats.opening import SUFFIXES
from transforms.reading.staging import Staged, Unread, combined, stage
from transforms.reading.watch import Failure, stage_watched


def read_partition(files: Sequence[InboxFile], work: Path) -> Staged:
    trusted = [file for file in files if not file.sender]
    try:
        staged = stage(trusted, work)
    finally:
        # Also after a failure, which a half-written file may have caused.
        for file in trusted:
            file.ensure_unchanged()
    sent = [file for file in files if file.sender]
    staged = combined([staged, _read_sent(sent, work)]) if sent else staged
    # Arrow would keep what a large file took, while DuckDB takes its own.
    pa.default_memory_pool().release_unused()
    return staged


def _read_sent(files: Sequence[InboxFile], work: Path) -> Staged:
    """Copies are read, which the sender can no longer touch."""
    with tempfile.TemporaryDirectory(prefix="sent-", dir=work, ignore_cleanup_errors=True) as folder:
        places = {file.path: Path(folder, str(number)) for number, file in enumerate(files)}
        copies = each_patiently(
            files,
            lambda some: (copy_sent(file, places[file.path]) for file in some),
            lambda copy: isinstance(copy, Unread) and isinstance(copy.finding, Outage),
        )
        unread = Staged(unread=[copy for copy in copies if isinstance(copy, Unread)])
        return combined([unread, _sift([c for c in copies if isinstance(c, InboxFile)], work, Counter())])


def _copy_dataset(dataset: InboxFile, to: Path) -> InboxFile | Unread:
    parts = []
    for number, part in enumerate(dataset.parts):
        copy = copy_sent(part.file, to.with_name(f"{to.name}-{number}"))
        if isinstance(copy, Unread):
            return copy._replace(finding=replace(copy.finding, file=dataset.path, value=part.file.path))
        parts.append(part._replace(file=copy))
    return replace(dataset, location=parts[0].file.location, parts=tuple(parts))


def copy_sent(file: InboxFile, to: Path) -> InboxFile | Unread:
    if file.parts:
        return _copy_dataset(file, to)
    if file.location.suffix.casefold() in SUFFIXES:
        to = to.with_suffix(file.location.suffix)
    digest = hashlib.sha256()
    with to.open("wb") as copy:
        try:
            with confined.opened(file.location, file.path) as (content, status):
                for chunk in confined.chunks(content, file.size_bytes * (stamp_of(status) == file.stamp)):
                    digest.update(chunk)
                    copy.write(chunk)
        except FileNotFoundError as error:
            return Unread(outage(file.path, error), changed=True)
        except OSError as error:
            if is_out_of_space(error):
                raise
            return Unread(outage(file.path, error))
    if digest.hexdigest() != file.sha256:
        return Unread(unopened(file.path, STILL_CHANGING), changed=True)
    return replace(file, location=to)


def _sift(files: Sequence[InboxFile], work: Path, failures: Counter[str]) -> Staged:
    """Rows of many files are validated together, so a file or folder is blamed only once it has failed alone."""
    files = [file for file in files if failures[folder_of(file.path)] <= allowance.FAILURES.most]
    if not files:
        return Staged()
    outcome = stage_watched(files, work)
    if not isinstance(outcome, Failure):
        return outcome
    folder = folder_of(outcome.finding.file)
    blamed: list[Finding] = []
    if len(folders := sorted({folder_of(file.path) for file in files})) > 1:
        groups = [[f for f in files if folder_of(f.path) in part] for part in _parts(folders, folder)]
    elif outcome.finding.file == folder:
        failures[folder] = allowance.FAILURES.most + 1
        blamed, groups = [outcome.finding], []
    elif len(files) == 1:
        blamed, groups = [outcome.finding], []
    else:
        failures[folder] += 1
        paths = _parts([file.path for file in files], outcome.finding.file)
        groups = [[file for file in files if file.path in part] for part in paths]
        if failures[folder] > allowance.FAILURES.most:
            blamed = [allowance.FAILURES.exceeded(folder)]
    return combined([Staged(unread=list(map(Unread, blamed))), *(_sift(g, work, failures) for g in groups)])


def _parts(names: Sequence[str], suspect: str | None) -> list[set[str]]:
    others = [name for name in names if name != suspect]
    return [set(names) - set(others), set(others[: len(others) // 2]), set(others[len(others) // 2 :])]
