"""Reads files once, and leaves their validated rows on disk for the later steps."""

import math
import pickle
import uuid
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.findings import Finding
from data_contracts.text import Text
from methods.catalogue import contracts
from transforms.common.findings import as_table
from transforms.inbox.entries import Content, InboxFile
from transforms.reading.files import read_files
from transforms.reading.formats.opening import WORKBOOK_SUFFIXES
from transforms.reading.gate import admitted
from transforms.reading.results import Batch, Findings, Sheet

# A smaller inbox is still cut into a few parts, so that a cluster's workers can share it.
_CLUSTER_SHARES, _SMALLEST_SHARE_S = 4, 0.001
# Roughly what reading takes. Only the proportions matter.
_FILE_S, _TEXT_BYTE_S, _WORKBOOK_BYTE_S = 5e-4, 1.5e-8, 2e-7
_HELPER_START_S = 0.5
_WORTH_A_CORE_S = 1.0
_PARTITION_S, _PARTITION_BYTES = 6.0, 32 * 2**20
_MOST_ROWS = 270_000
_NO_TABLE = Text("This file holds no table.", "В этом файле нет таблиц.")


@dataclass(frozen=True)
class StagedBatch:
    table: str
    locations: Sequence[Path]
    row_count: int
    refused: Sequence[str] = ()

    def load(self) -> pa.Table:
        parts = list(map(load_arrow, self.locations))
        rows = (
            parts[0]
            if len(parts) == 1
            else pa.concat_tables(parts, promote_options="default").combine_chunks()
        )
        if self.refused:
            rows = rows.filter(pc.invert(pc.is_in(rows["file"], pa.array(self.refused)))).combine_chunks()
        return rows


class Unread(NamedTuple):
    """A sender's file, or its whole folder, that this night must do without."""

    finding: Finding
    changed: bool = False
    """It only changed since it was listed, so listing it again may be enough."""


@dataclass(frozen=True)
class _Sheets:
    """A region has too many to hold, so a partition's wait on disk as its rows do."""

    parts: Sequence[Path | Iterable[Sheet]]

    def __iter__(self) -> Iterator[Sheet]:
        for part in self.parts:
            yield from pickle.loads(part.read_bytes()) if isinstance(part, Path) else part


@dataclass(frozen=True)
class Staged:
    sheets: Iterable[Sheet] = ()
    batches: list[StagedBatch] = field(default_factory=list)
    findings: list[Path] = field(default_factory=list)
    unread: list[Unread] = field(default_factory=list)


def combined(parts: Iterable[Staged], *, for_cluster: bool = False) -> Staged:
    sheets: list[Iterable[Sheet]] = []
    whole = Staged(_Sheets(sheets))
    for part in parts:
        sheets.append(part.sheets)
        whole.batches.extend(part.batches)
        whole.findings.extend(part.findings)
        whole.unread.extend(part.unread)
    # One batch goes to one worker.
    share_rows = sum(batch.row_count for batch in whole.batches) // (_CLUSTER_SHARES if for_cluster else 1)
    return replace(whole, batches=_joined(whole.batches, min(share_rows, _MOST_ROWS)))


def _joined(batches: Iterable[StagedBatch], most_rows: int) -> list[StagedBatch]:
    """A batch costs a query for each method however small it is, so a table's small ones go together."""
    joined: list[StagedBatch] = []
    last: dict[str, int] = {}
    for batch in batches:
        before = joined[last[batch.table]] if batch.table in last else None
        if before and before.row_count + batch.row_count <= most_rows:
            locations, refused = [*before.locations, *batch.locations], [*before.refused, *batch.refused]
            joined[last[batch.table]] = StagedBatch(
                batch.table, locations, before.row_count + batch.row_count, refused
            )
        else:
            last[batch.table] = len(joined)
            joined.append(batch)
    return joined


def _effort_s(file: InboxFile) -> float:
    is_workbook = file.path.casefold().endswith(WORKBOOK_SUFFIXES)
    return _FILE_S + file.size_bytes * (_WORKBOOK_BYTE_S if is_workbook else _TEXT_BYTE_S)


def partitions(files: Sequence[InboxFile], cores: int | None) -> Iterator[list[InboxFile]]:
    """Groups of files, each worth a task, for this machine's cores or else for a cluster.

    A sender's files stay together, so that its limits are kept in one place.
    """
    efforts_s = list(map(_effort_s, files))
    total_s, total_bytes = sum(efforts_s), sum(file.size_bytes for file in files)
    shares = min(cores, 1 + int(total_s / _WORTH_A_CORE_S)) if cores else _CLUSTER_SHARES
    # This process reads the first group, and is at it while its helpers start.
    lead_s = min(_HELPER_START_S, total_s / shares / 2) if cores else 0
    # A whole number of rounds, so that no core idles through the last one.
    shares *= math.ceil(max(total_s / _PARTITION_S, total_bytes / _PARTITION_BYTES, shares) / shares)
    share_s = max((total_s - lead_s) / shares, _SMALLEST_SHARE_S)
    group: list[InboxFile] = []
    group_s = -lead_s
    for file, effort_s in zip(files, efforts_s, strict=True):
        if group_s >= share_s and not (file.sender and file.sender == group[-1].sender):
            yield group
            group, group_s = [], 0
        group.append(file)
        group_s += effort_s
    if group:
        yield group


def stage(files: Sequence[InboxFile], work: Path, on_file: Callable[[int], None] = lambda _: None) -> Staged:
    """The files are all senders', or none is. `on_file` hears the position of each before it is read."""

    def located() -> Iterator[tuple[Content, str]]:
        for position, file in enumerate(files):
            on_file(position)
            yield file.content, file.path

    stated = {f.path: min(f.sender.facilities) for f in files if f.sender and len(f.sender.facilities) == 1}
    sheets: list[Sheet] = []
    batches: list[tuple[str, list[Path], int]] = []
    findings: list[Path] = []
    for item in admitted(read_files(located(), contracts(), stated), files):
        if isinstance(item, Batch):
            batches += [(item.table, [_save_arrow(rows, work)], len(rows)) for rows in _cut(item.rows)]
        elif isinstance(item, Findings):
            findings.append(_save_arrow(item.rows, work))
        else:
            sheets.append(item)
    if blank := sorted({file.path for file in files} - {sheet.path for sheet in sheets}):
        sheets += [Sheet(path, path, None, 0) for path in blank]
        findings.append(
            _save_arrow(as_table([Finding("warning", "empty_file", _NO_TABLE, p) for p in blank]), work)
        )
    refused = [sheet.label for sheet in sheets if sheet.refused]
    (saved := _new_place(work, "sheets")).write_bytes(pickle.dumps(sheets))
    return Staged(_Sheets([saved]), [StagedBatch(*batch, refused) for batch in batches], findings)


def _cut(rows: pa.Table) -> list[pa.Table]:
    """Evenly. Calculating holds many times its rows, and memory that is used again is quicker than new."""
    if len(rows) <= _MOST_ROWS:
        return [rows]
    each = math.ceil(len(rows) / math.ceil(len(rows) / _MOST_ROWS))
    return [rows.slice(start, each) for start in range(0, len(rows), each)]


def _new_place(work: Path, suffix: str) -> Path:
    # A name of its own, so that a task that is run again never writes over what another reads.
    return work / f"{uuid.uuid4().hex}.{suffix}"


def _save_arrow(rows: pa.Table, work: Path) -> Path:
    location = _new_place(work, "arrow")
    with pa.OSFile(str(location), "wb") as sink, pa.ipc.new_stream(sink, rows.schema) as writer:
        writer.write_table(rows)
    return location


def load_arrow(location: Path) -> pa.Table:
    with pa.OSFile(str(location)) as source:
        return pa.ipc.open_stream(source).read_all()
