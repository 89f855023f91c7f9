"""Calculates staged batches: straight into the new registry, or into parts that are then merged."""

import queue
import uuid
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path

import pyarrow as pa

from methods.catalogue import all_methods, contracts
from transforms.common.findings import add_findings
from transforms.common.sql import Database, literal, text_table
from transforms.engine.calculate import unplanned
from transforms.reading.staging import Staged, StagedBatch, load_arrow
from transforms.run.apart import calculate_apart, hold_context
from transforms.run.batches import Judged, calculate_judged
from transforms.run.cores import core_count, side_by_side
from transforms.run.job import Job
from transforms.run.rules import Rules
from transforms.run.spare import SPARE, expect_tables
from transforms.settling.submissions import apply_verdicts
from transforms.store.connection import WRITING, another_connection, building
from transforms.store.ledger import Ledger, Numbering
from transforms.store.results import delete_results, merge_results, next_origin
from transforms.store.schema import CALCULATED, create_part

_PARTITION_ROWS = 400_000
_SHARES = 8
_SMALL_BATCH_ROWS = 20_000
# DuckDB plans one batch while Python judges another. More would only wait for Python's lock, and hold memory.
_MOST_THREADS = 2


def activity_batches(staged: Staged) -> list[StagedBatch]:
    return [batch for batch in staged.batches if batch.table in all_methods()]


def batch_partitions(staged: Staged) -> Iterator[list[StagedBatch]]:
    """Groups of batches, each worth a task. A small inbox is still shared among the workers."""
    batches = activity_batches(staged)
    share_rows = min(sum(batch.row_count for batch in batches) / _SHARES, _PARTITION_ROWS)
    group: list[StagedBatch] = []
    for batch in batches:
        group.append(batch)
        if sum(member.row_count for member in group) >= share_rows:
            yield group
            group = []
    if group:
        yield group


def forget_results(db: Database, paths: Sequence[str]) -> None:
    """Delete all that reading and calculating these files gave, and put their facilities in the scope."""
    text_table(db, "forgotten", "file", paths)
    db.execute("""
        INSERT INTO forgotten SELECT file FROM files WHERE path IN (FROM forgotten);
        INSERT INTO state.scope SELECT facility_id FROM state.row_counts WHERE file IN (FROM forgotten)
    """)
    delete_results(db, "FROM forgotten")
    own = {
        "state.findings": "stage IN ('read', 'sender', 'submission', 'calculate')",
        "state.row_counts": "NOT master",
    }
    for table in (table.name for table in CALCULATED):
        db.execute(f"DELETE FROM {table} WHERE file IN (FROM forgotten) AND {own.get(table, 'true')}")


def calculate_staged(
    db: Database, staged: Staged, rules: Rules, on_rows: Callable[[int], None] = lambda _: None
) -> None:
    _add_read_findings(db, staged)
    SPARE.begin(hold_context, rules.context)
    numbering, ledgers = Numbering(next_origin(db)), queue.SimpleQueue[Ledger]()

    def calculated(batch: StagedBatch) -> int:
        ledger = ledgers.get()
        try:
            judged = judged_rows(ledger.db, batch, rules)
            if _is_small(batch) and (entries := SPARE.offer(calculate_apart, batch.table, judged)):
                ledger.take_over(contracts()[batch.table], entries)
            else:
                calculate_judged(ledger, batch.table, judged, rules.context)
        finally:
            ledgers.put(ledger)
        return batch.row_count

    count = min(core_count(), _MOST_THREADS)
    with ExitStack() as ending, unplanned(db), side_by_side(count) as threads:
        for _ in range(count):
            ledgers.put(Ledger(ending.enter_context(another_connection(db)), numbering))
        for row_count in threads.map(calculated, sorted(activity_batches(staged), key=_steps, reverse=True)):
            on_rows(row_count)
        list(threads.map(Ledger.close, [ledgers.get() for _ in range(count)]))
    SPARE.dismiss()
    pa.default_memory_pool().release_unused()


def expect_batches(staged: Staged) -> None:
    """Beside many rows, what the spare saves is not worth its memory."""
    batches = activity_batches(staged)
    few_rows = sum(batch.row_count for batch in batches) <= _PARTITION_ROWS
    expect_tables(sum(map(_is_small, batches)) if few_rows else 0)


def _steps(batch: StagedBatch) -> int:
    """The longest methods go first, so that no core is left with one at the end."""
    return max(len(method.all_steps) for method in all_methods()[batch.table].values())


def _is_small(batch: StagedBatch) -> bool:
    return batch.row_count <= _SMALL_BATCH_ROWS


def calculate_locally(job: Job, staged: Staged, rules: Path, on_rows: Callable[[int], None]) -> None:
    with building(job.database, job.work) as db:
        calculate_staged(db, staged, Rules.load(rules), on_rows)


def calculate_part(batches: Sequence[StagedBatch], rules: Path) -> Path:
    # A name of its own: a worker that was given up for dead may still be writing.
    part = rules.with_name(f"part-{uuid.uuid4().hex}.duckdb")
    with building(part, part.parent, large=True) as db:
        create_part(db)
        calculate_staged(db, Staged(batches=list(batches)), Rules.load(rules))
    return part


def merge_parts(job: Job, staged: Staged, parts: Sequence[Path]) -> None:
    with building(job.database, job.work) as db:
        _add_read_findings(db, staged)
        for part in parts:
            db.execute(f"ATTACH {literal(part)} AS part (READ_ONLY)")
            merge_results(db, "part")
            for table in CALCULATED:
                db.execute(f"INSERT INTO {table.name} FROM part.{table.name}")
            db.execute("DETACH part")


def _add_read_findings(db: Database, staged: Staged) -> None:
    for findings in staged.findings:
        add_findings(db, "read", load_arrow(findings))


def judged_rows(db: Database, batch: StagedBatch, rules: Rules) -> Judged:
    rows = batch.load()
    if "facility_id" not in rows.column_names:
        rows = rows.append_column("facility_id", pa.nulls(rows.num_rows, pa.string()))
    with WRITING:
        return Judged(rows, *apply_verdicts(db, batch.table, rows, rules.verdicts))
