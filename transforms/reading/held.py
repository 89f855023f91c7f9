"""Validated rows that stay in memory, for work that must write no file."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import pyarrow as pa
import pyarrow.compute as pc

from transforms.reading.results import Batch, Findings, Sheet
from transforms.reading.staging import Staged, StagedBatch


@dataclass(frozen=True)
class HeldBatch(StagedBatch):
    rows: pa.Table = field(kw_only=True, compare=False)

    @classmethod
    def of(cls, table: str, rows: pa.Table) -> "HeldBatch":
        return cls(table, (), rows.num_rows, rows=rows)

    def load(self) -> pa.Table:
        return self.rows


def hold(items: Iterable[Batch | Findings | Sheet]) -> tuple[Staged, list[pa.Table]]:
    """What `read_files` gives, as staged rows and their findings."""
    read = list(items)
    sheets = [item for item in read if isinstance(item, Sheet)]
    refused = pa.array([sheet.label for sheet in sheets if sheet.refused], pa.string())
    batches = [
        HeldBatch.of(
            item.table, item.rows.filter(pc.invert(pc.is_in(item.rows["file"], refused))).combine_chunks()
        )
        for item in read
        if isinstance(item, Batch)
    ]
    findings = [item.rows for item in read if isinstance(item, Findings)]
    return Staged(sheets, [batch for batch in batches if batch.row_count]), findings
