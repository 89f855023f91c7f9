"""Reads files once, and leaves their validated rows on disk for the later steps."""

import uuid
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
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
_PARTITION_FILES = 10_000
# A smaller inbox is still cut into a few parts, so that a cluster's workers can share it.
_SHARES, _SMALLEST_SHARE_BYTES = 4, 64 * 2**10
_NO_TABLE = Text("This file holds no table.", "В этом файле нет таблиц.")


@dataclass(frozen=True)
class StagedBatch:
    table: str
    location: Path
    row_count: int
    refused: Sequence[str] = ()

    def load(self) -> pa.Table:
        rows = load_arrow(self.location)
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


def combined(parts: Iterable[Staged]) -> Staged:
    whole = Staged()
    for part in parts:
        whole.sheets.extend(part.sheets)
        whole.batches.extend(part.batches)
        whole.findings.extend(part.findings)
        whole.unread.extend(part.unread)
    return whole


def partitions(files: Sequence[InboxFile], *, shared: bool) -> Iterator[list[InboxFile]]:
    """Groups of files, each worth a task. Each costs a query per method, so one machine wants few.

    A sender's files stay together, so that its limits are kept in one place.
    """
    group: list[InboxFile] = []
    size_bytes = 0
    share_bytes = max(
        sum(file.size_bytes for file in files) / (_SHARES if shared else 1), _SMALLEST_SHARE_BYTES
    )
    for file in files:
        is_full = size_bytes >= min(share_bytes, _PARTITION_BYTES) or len(group) >= _PARTITION_FILES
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
    batches: list[tuple[str, Path, int]] = []
    findings: list[Path] = []
    for item in admitted(read_files(located(), contracts(), stated), files):
        if isinstance(item, Batch):
            batches.append((item.table, _save_arrow(item.rows, work), item.rows.num_rows))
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
