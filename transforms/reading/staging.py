"""Reads files once, and leaves their validated rows on disk for the later steps."""

import uuid
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.findings import Finding
from data_contracts.text import Text
from methods.catalogue import contracts
from transforms.common.findings import as_table
from transforms.inbox.listing import InboxFile
from transforms.reading.files import read_files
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


@dataclass(frozen=True)
class Staged:
    sheets: list[Sheet] = field(default_factory=list)
    batches: list[StagedBatch] = field(default_factory=list)
    findings: list[Path] = field(default_factory=list)


def combined(parts: Iterable[Staged]) -> Staged:
    whole = Staged()
    for part in parts:
        whole.sheets.extend(part.sheets)
        whole.batches.extend(part.batches)
        whole.findings.extend(part.findings)
    return whole


def partitions(files: Sequence[InboxFile], *, shared: bool) -> Iterator[list[InboxFile]]:
    """Groups of files, each worth a task. Each costs a query per method, so one machine wants few."""
    group: list[InboxFile] = []
    size_bytes = 0
    share_bytes = max(
        sum(file.size_bytes for file in files) / (_SHARES if shared else 1), _SMALLEST_SHARE_BYTES
    )
    for file in files:
        group.append(file)
        size_bytes += file.size_bytes
        if size_bytes >= min(share_bytes, _PARTITION_BYTES) or len(group) >= _PARTITION_FILES:
            yield group
            group, size_bytes = [], 0
    if group:
        yield group


def read_partition(files: Sequence[InboxFile], work: Path) -> Staged:
    sheets: list[Sheet] = []
    batches: list[tuple[str, Path, int]] = []
    findings: list[Path] = []
    try:
        for item in read_files([(file.location, file.path) for file in files], contracts()):
            if isinstance(item, Batch):
                batches.append((item.table, _save_arrow(item.rows, work), item.rows.num_rows))
            elif isinstance(item, Findings):
                findings.append(_save_arrow(item.rows, work))
            else:
                sheets.append(item)
    finally:
        # Also after a failure, which a half-written file may have caused.
        for file in files:
            file.ensure_unchanged()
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
