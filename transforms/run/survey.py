"""The first step: what is in the inbox, and what of it the last registry already holds."""

import hashlib
import shutil
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from data_contracts.findings import Finding
from data_contracts.registry import FORMAT_VERSION
from data_contracts.text import Text
from transforms.common.errors import EmregError
from transforms.common.settings import Settings, load_settings
from transforms.common.sql import records
from transforms.inbox.listing import InboxFile, identify, walk
from transforms.run.job import Job
from transforms.run.versions import product_digests
from transforms.store.connection import NewerFormatError, open_published

_EMPTY = Text(
    "The inbox {inbox} has no files, so nothing was published.",
    "Во входной папке {inbox} нет файлов, поэтому ничего не опубликовано.",
)
_DAMAGED = Text(
    "Use --force to build a new registry in its place.", "Чтобы построить реестр заново, добавьте --force."
)


@dataclass(frozen=True)
class Previous:
    runs: list[dict[str, Any]] = field(default_factory=list)
    sha256: dict[str, str] = field(default_factory=dict)
    digests: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Survey:
    files: list[InboxFile]
    findings: list[Finding]
    settings: Settings
    run_id: int
    earlier_runs: list[dict[str, Any]]
    digests: dict[str, str]
    known: dict[str, str]
    """Path to hash of the files in the registry that is built upon. Empty for a full run."""
    unchanged: bool
    """Nothing that any result depends on has changed."""

    @property
    def changed(self) -> list[InboxFile]:
        return [f for f in self.files if not f.is_reference and self.known.get(f.path) != f.sha256]


def survey_inbox(job: Job) -> Survey:
    """Also leaves a copy of the last registry to build upon, where that is the quicker way."""
    files, findings = identify(list(walk(job.inbox, skip=job.out)))
    if not files and not findings:
        raise EmregError(_EMPTY.fill(inbox=job.inbox))
    settings = load_settings(job.inbox)
    job.built.mkdir(parents=True, exist_ok=True)
    previous = _copy_previous(job)
    listing = repr([[(file.path, file.sha256) for file in files], findings])
    digests = {
        **product_digests(),
        "settings": settings.to_json(),
        "inbox": hashlib.sha256(listing.encode()).hexdigest(),
    }
    same = {name for name, digest in digests.items() if previous.digests.get(name) == digest}
    reusable = not job.full and {"engine", "catalogue"} <= same and job.folder.is_as_published()
    if reusable and "inbox" not in same:
        kept = [file for file in files if previous.sha256.get(file.path) == file.sha256]
        # Deleting most of a registry is slower than starting afresh.
        reusable = 2 * sum(f.size_bytes for f in kept) >= sum(f.size_bytes for f in files)
    if reusable and not {"formulas", "tables"} <= same:
        reusable = previous.digests.get("contracts") == contracts_digest()
    if not reusable:
        job.database.unlink(missing_ok=True)
    run_id = max([0, *job.folder.run_ids(), *(run["run_id"] for run in previous.runs)]) + 1
    known = previous.sha256 if reusable else {}
    return Survey(
        files, findings, settings, run_id, previous.runs, digests, known, reusable and same == set(digests)
    )


def contracts_digest() -> str:
    """A new column or table may change how any file is read."""
    from methods.catalogue import contracts

    return hashlib.sha256(repr(contracts()).encode()).hexdigest()


def _copy_previous(job: Job) -> Previous:
    last = job.folder.last_registry()
    if last is None:
        return Previous()
    # The copy is what gets opened, so an analyst's lock on the registry does not matter.
    shutil.copyfile(last, job.database)
    try:
        db = open_published(job.database)
    except NewerFormatError as error:
        raise NewerFormatError(_renamed(error, job.database, last)) from error
    except EmregError as error:
        if job.force:
            return Previous()
        raise EmregError(_renamed(error, job.database, last).then(_DAMAGED)) from error
    with db:
        runs = records(db, "FROM runs ORDER BY run_id")
        if not runs or runs[-1]["format_version"] != FORMAT_VERSION or not job.folder.is_as_published():
            return Previous(runs)
        sha256 = dict(db.execute("SELECT DISTINCT path, sha256 FROM files").fetchall())
        return Previous(runs, sha256, dict(db.execute("FROM state.digests").fetchall()))


def _renamed(error: EmregError, copy: Path, original: Path) -> Text:
    return Text(*(text.replace(str(copy), str(original)) for text in error.text))
