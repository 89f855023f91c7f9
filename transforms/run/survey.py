"""The first step: what is in the inbox, and what of it the last registry already holds."""

import hashlib
import json
from collections import Counter
from collections.abc import Collection, Mapping
from concurrent.futures import Future
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any

from data_contracts.findings import Finding
from data_contracts.registry import FORMAT_VERSION
from data_contracts.text import Text
from transforms.common.errors import EmregError
from transforms.common.settings import Settings, load_settings
from transforms.common.sql import records, scalar
from transforms.inbox.datasets import gather_datasets
from transforms.inbox.entries import (
    REFERENCE_FOLDER,
    BrokenLink,
    InboxFile,
    Outage,
    Roster,
    folder_of,
    path_of,
)
from transforms.inbox.listing import identify
from transforms.inbox.sent import roster_of
from transforms.run.cores import side_by_side
from transforms.run.job import Job
from transforms.run.usable_files import Aside, list_inbox, without
from transforms.run.versions import product_digests
from transforms.store.closings import open_rows_by_sender
from transforms.store.connection import NewerFormatError, open_copy

_PARQUET_PACKING = 8
_EMPTY = Text(
    "The inbox {inbox} has no files, so nothing was published.",
    "Во входной папке {inbox} нет файлов, поэтому ничего не опубликовано.",
)
_UNREADABLE_SENDERS = Text(
    "{file} seems to hold the senders table but cannot be read as one, so nothing was published. "
    "To see why, run: emreg check {inbox}",
    "Похоже, что в файле {file} таблица отправителей, но прочитать её не удалось, поэтому ничего не опубликовано. "
    "Причину покажет команда: emreg check {inbox}",
)
_LOST_SENDERS = Text(
    "The last run had a senders table and the inbox has none, so nothing was published: every folder would "
    "be believed. Put the table back. If it is gone for good, run again with --force.",
    "В прошлом запуске была таблица отправителей, а во входной папке её нет, поэтому ничего не опубликовано: "
    "любая папка могла бы говорить за всех. Верните таблицу. Если она больше не нужна, повторите с --force.",
)
_LOST_LINK = Text(
    "The link {path} led to files last time and now leads nowhere, so nothing was published. "
    "Is a share not mounted? If the files are gone for good, remove the link.",
    "Ссылка {path} вела к файлам, а теперь никуда не ведёт, поэтому ничего не опубликовано. "
    "Подключён ли сетевой диск? Если файлов больше нет, удалите ссылку.",
)
_DAMAGED = Text(
    "Use --force to build a new registry in its place.", "Чтобы построить реестр заново, добавьте --force."
)


@dataclass(frozen=True)
class Previous:
    runs: list[dict[str, Any]] = field(default_factory=list)
    sha256: dict[str, str] = field(default_factory=dict)
    digests: dict[str, str] = field(default_factory=dict)
    rows_read: dict[str, int] = field(default_factory=dict)
    tables: dict[str, list[str | None]] = field(default_factory=dict)
    """By path, what each sheet was read as."""
    open_rows_by_sender: Mapping[str | None, int] = field(default_factory=dict)
    had_senders: bool = False
    """Known also of a registry that cannot be built upon."""

    @property
    def roster(self) -> Roster | None:
        pairs = json.loads(self.digests.get("roster", "null"))
        return None if pairs is None else roster_of(pairs)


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
    rows_kept: Mapping[str, int]
    """By sender, the rows of its files that need not be read again."""
    open_rows_by_sender: Mapping[str | None, int]
    """The last registry's accepted rows of open years."""
    same_ground: bool = False
    """The product, the settings, the senders and the reference tables are those of the last run."""

    @cached_property
    def changed(self) -> list[InboxFile]:
        return [f for f in self.files if self.known.get(f.path) != f.sha256 and not f.is_reference]

    @property
    def plain_bytes(self) -> int:
        """A measure of the rows that needs no reading. A row takes about as much in a workbook as in CSV."""
        return sum(
            file.size_bytes * (_PARQUET_PACKING if file.path.casefold().endswith(".parquet") else 1)
            for file in self.files
        )

    @property
    def to_resettle(self) -> list[str] | None:
        """The paths whose master rows are to be judged anew. None is all."""
        return [file.path for file in self.changed] if self.known and self.same_ground else None

    def only(self, folders: Collection[str]) -> "Survey":
        """For a full run of the regulator's files and those of these senders."""
        files = [file for file in self.files if not file.sender or file.sender.folder in folders]
        return replace(self, files=files, findings=[], known={}, rows_kept={})


def survey_inbox(job: Job, aside: Aside) -> Survey:
    """Also leaves a copy of the last registry to build upon, where that is the quicker way."""
    job.built.mkdir(parents=True, exist_ok=True)
    with side_by_side(1) as beside:
        copied = beside.submit(_copy_previous, job)
        entries, roster, searched = list_inbox(job.inbox, job.out, partial(_find_roster, job, copied))
        previous = copied.result()
    files, findings = gather_datasets(*identify(without(entries, aside)))
    _refuse_outages(findings, roster, previous)
    if not files and not findings:
        raise EmregError(_EMPTY.fill(inbox=job.inbox))
    settings = load_settings(job.inbox)
    pairs = roster and sorted((s.folder, name) for s in roster.values() for name in s.facilities)
    listing = repr([[(file.path, file.sha256) for file in files], findings])
    digests = {
        **product_digests(),
        "settings": settings.to_json(),
        "inbox": hashlib.sha256(listing.encode()).hexdigest(),
        "roster": json.dumps(None if roster is None else pairs or []),
        "top": _top_digest([file for file in files if not file.nested]) if searched else "",
    }
    # What a file may say depends on its sender, so one whose sender has changed is read again.
    before = previous.roster or {}
    kept = {
        file.path: file
        for file in files
        if previous.sha256.get(file.path) == file.sha256
        and file.sender == (before.get(folder_of(file.path)) if file.nested else None)
    }
    same = {name for name, digest in digests.items() if previous.digests.get(name) == digest}
    reusable = not job.full and {"engine", "catalogue"} <= same and job.folder.is_as_published()
    if reusable and not {"inbox", "roster"} <= same:
        # Deleting most of a registry is slower than starting afresh.
        reusable = 2 * sum(f.size_bytes for f in kept.values()) >= sum(f.size_bytes for f in files)
    if reusable and not {"formulas", "tables"} <= same:
        reusable = previous.digests.get("contracts") == contracts_digest()
    if not reusable:
        job.database.unlink(missing_ok=True)
    run_id = max([0, *job.folder.run_ids(), *(run["run_id"] for run in previous.runs)]) + 1
    known = {
        path: sha256 if path in kept else "stale" for path, sha256 in previous.sha256.items() if reusable
    }
    rows_kept = Counter(dict.fromkeys(roster or (), 0))
    for file in kept.values() if reusable else ():
        if file.sender:
            rows_kept[file.sender.folder] += previous.rows_read[file.path]
    unchanged = reusable and same == set(digests)
    others = {*previous.sha256, *(file.path for file in files)} - kept.keys()
    return Survey(
        files,
        findings,
        settings,
        run_id,
        previous.runs,
        digests,
        known,
        unchanged,
        dict(rows_kept),
        previous.open_rows_by_sender,
        same >= set(digests) - {"inbox", "top"} and not any(map(_is_reference, others)),
    )


def _is_reference(path: str) -> bool:
    return path.casefold().startswith(REFERENCE_FOLDER)


def _refuse_outages(findings: list[Finding], roster: Roster | None, previous: Previous) -> None:
    """With senders, an outage in a folder marks its facilities. Any other may touch anyone."""
    for finding in findings:
        if isinstance(finding, Outage) and folder_of(finding.file) not in (roster or ()):
            raise finding.error
        if isinstance(finding, BrokenLink) and any(
            f"{p}/".startswith(f"{finding.file}/") for p in previous.sha256
        ):
            raise EmregError(_LOST_LINK.fill(path=finding.file))


def _top_digest(top: list[InboxFile]) -> str:
    listing = repr([product_digests()["engine"], [(file.path, file.sha256) for file in top]])
    return hashlib.sha256(listing.encode()).hexdigest()


def _find_roster(
    job: Job, copied: Future[Previous], top: list[InboxFile], findings: list[Finding]
) -> Roster | None:
    previous = copied.result()
    if not job.full and not findings and previous.digests.get("top") == _top_digest(top):
        return previous.roster
    # Imported here so that a night with no change does not pay for it.
    from transforms.settling.roster import find_roster

    held = [path for path, tables in previous.tables.items() if "senders" in tables]
    candidates = [file for file in top if job.full or not _is_other_table(file, previous)]
    found = find_roster(candidates, list(map(path_of, findings)), held)
    # A sender's folder that is a lost mount fails already here, at the top.
    _refuse_outages(findings, found.roster, previous)
    if found.unreadable:
        raise EmregError(_UNREADABLE_SENDERS.fill(file=found.unreadable[0], inbox=job.inbox))
    if found.roster is None and previous.had_senders and not job.force:
        raise EmregError(_LOST_SENDERS)
    return found.roster


def _is_other_table(file: InboxFile, previous: Previous) -> bool:
    return (
        previous.digests.get("engine") == product_digests()["engine"]
        and previous.sha256.get(file.path) == file.sha256
        and not {None, "senders"} & set(previous.tables[file.path])
    )


def contracts_digest() -> str:
    """A new column or table may change how any file is read."""
    from methods.catalogue import contracts

    return hashlib.sha256(repr(contracts()).encode()).hexdigest()


def _copy_previous(job: Job) -> Previous:
    last = job.folder.last_registry()
    if last is None:
        return Previous()
    try:
        db = open_copy(last, job.database)
    except NewerFormatError:
        raise
    except EmregError as error:
        if job.force:
            return Previous()
        raise EmregError(error.text.then(_DAMAGED)) from error
    with db:
        runs = records(db, "FROM runs ORDER BY run_id")
        had_senders = scalar(db, "SELECT bool_or(table_name = 'senders' AND path NOT LIKE '%/%') FROM files")
        if not runs or runs[-1]["format_version"] != FORMAT_VERSION or not job.folder.is_as_published():
            return Previous(runs, had_senders=bool(had_senders))
        files = db.execute(
            "SELECT path, sha256, sum(rows_read), list(table_name) FROM files GROUP BY ALL"
        ).fetchall()
        sha256, rows_read, tables = ({file[0]: file[column] for file in files} for column in (1, 2, 3))
        digests = dict(db.execute("FROM state.digests").fetchall())
        return Previous(runs, sha256, digests, rows_read, tables, open_rows_by_sender(db), bool(had_senders))
