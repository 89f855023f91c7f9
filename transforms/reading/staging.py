"""Reads files once, and leaves their validated rows on disk for the later steps."""

import math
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
from transforms.reading.gate import admitted
from transforms.reading.results import Batch, Findings, Sheet

_PARTITION_BYTES = 32 * 2**20
_PARTITION_FILES = 2_000
# A smaller inbox is still cut into a few parts, so that a cluster's workers can share it.
_CLUSTER_SHARES, _SMALLEST_SHARE_BYTES = 4, 64 * 2**10
# For less than this, another process takes longer to start than to help.
_WORTH_A_CORE_FILES, _WORTH_A_CORE_BYTES = 150, 8 * 2**20
_JOINED_ROWS = 250_000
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
class Staged:
    sheets: list[Sheet] = field(default_factory=list)
    batches: list[StagedBatch] = field(default_factory=list)
    findings: list[Path] = field(default_factory=list)
    unread: list[Unread] = field(default_factory=list)


def combined(parts: Iterable[Staged], *, for_cluster: bool = False) -> Staged:
    whole = Staged()
    for part in parts:
        whole.sheets.extend(part.sheets)
        whole.batches.extend(part.batches)
        whole.findings.extend(part.findings)
        whole.unread.extend(part.unread)
    # One batch goes to one worker.
    share_rows = sum(batch.row_count for batch in whole.batches) // (_CLUSTER_SHARES if for_cluster else 1)
    return replace(whole, batches=_joined(whole.batches, min(share_rows, _JOINED_ROWS)))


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


def partitions(files: Sequence[InboxFile], cores: int | None) -> Iterator[list[InboxFile]]:
    """Groups of files, each worth a task, for this machine's cores or else for a cluster.

    A sender's files stay together, so that its limits are kept in one place.
    """
    group: list[InboxFile] = []
    size_bytes, total_bytes = 0, sum(file.size_bytes for file in files)
    worth = 1 + max(len(files) // _WORTH_A_CORE_FILES, total_bytes // _WORTH_A_CORE_BYTES)
    shares = min(cores, worth) if cores else _CLUSTER_SHARES
    # A whole number of rounds, so that no core idles through the last one.
    shares *= math.ceil(max(len(files) / _PARTITION_FILES, total_bytes / _PARTITION_BYTES, shares) / shares)
    share_bytes = max(total_bytes / shares, _SMALLEST_SHARE_BYTES)
    for file in files:
        is_full = size_bytes >= share_bytes or len(group) >= 2 * _PARTITION_FILES
        if is_full and not (file.sender and file.sender == group[-1].sender):
            yield group
            group, size_bytes = [], 0
        group.append(file)
        size_bytes += file.size_bytes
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
            batches.append((item.table, [_save_arrow(item.rows, work)], item.rows.num_rows))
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
    return Staged(sheets, [StagedBatch(*batch, refused) for batch in batches], findings)


def _save_arrow(rows: pa.Table, work: Path) -> Path:
    # A name of its own, so that a task that is run again never writes over what another reads.
    location = work / f"{uuid.uuid4().hex}.arrow"
    with pa.OSFile(str(location), "wb") as sink, pa.ipc.new_stream(sink, rows.schema) as writer:
        writer.write_table(rows)
    return location


def load_arrow(location: Path) -> pa.Table:
    with pa.OSFile(str(location)) as source:
        return pa.ipc.open_stream(source).read_all()
