"""The steps of a run up to the results, in memory and with nothing published."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

import pyarrow as pa

from data_contracts.findings import Finding
from data_contracts.registry import Published
from methods.catalogue import contracts
from transforms.common.errors import patiently
from transforms.common.expressions import parse
from transforms.common.findings import add_findings
from transforms.common.settings import Settings
from transforms.common.sql import Database
from transforms.engine.context import STAND_IN_FACILITY
from transforms.inbox.datasets import gather_datasets
from transforms.inbox.entries import InboxFile, Listed
from transforms.inbox.listing import identify
from transforms.reading.files import read_files
from transforms.reading.held import hold
from transforms.reading.partition import read_partition
from transforms.reading.staging import Staged
from transforms.run.accounting import account_for_rows, set_scope
from transforms.run.cores import side_by_side
from transforms.run.partitions import calculate_staged, expect_batches
from transforms.run.rules import Rules
from transforms.run.settlement import settle
from transforms.run.spare import SPARE, answer_of
from transforms.run.usable_files import Aside, ensure_read, setting_aside, without
from transforms.settling.attribution import attribute_findings
from transforms.store.connection import building
from transforms.store.schema import create_registry
from transforms.store.wordings import word_findings
from transforms.totals.device_efficiencies import record_efficiencies
from transforms.totals.loose_ends import warn_of_loose_ends
from transforms.totals.scope import ANY_FACILITY

# For fewer, handing a statement to another thread costs more than running it.
_ROWS_WORTH_THREADS = 20_000


@dataclass(frozen=True)
class Trial:
    db: Database
    staged: Staged
    rules: Rules

    @property
    def has_facility_list(self) -> bool:
        return self.rules.context.stand_in is None


@dataclass(frozen=True)
class Received:
    """Files as they were read."""

    files: list[InboxFile]
    findings: list[Finding]
    staged: Staged
    remarks: Sequence[pa.Table] = ()
    """Findings of reading that are held in memory, and not staged."""


@contextmanager
def trial(entries: Sequence[Listed | tuple[Path, str]], settings: Settings) -> Iterator[Trial]:
    """Take files as `list_inbox` lists them."""
    with tempfile.TemporaryDirectory(prefix="emreg-") as work, ExitStack() as ending:
        # DuckDB starts without Python's lock, so on another core it costs the reading nothing.
        with side_by_side(1) as thread:
            blank = thread.submit(ending.enter_context, _blank(Path(work), totals=False))
            thread.submit(parse, "0")
            received = receive(entries, Path(work))
            db = blank.result()
        yield _work_out(db, received, settings, totals=False)


def receive(entries: Sequence[Listed | tuple[Path, str]], work: Path) -> Received:
    def read(aside: Aside) -> Received:
        files, findings = gather_datasets(*identify(without(entries, aside)))
        wanted = [file for file in files if not file.is_reference]
        staged = answer_of(SPARE.begin(read_partition, wanted, work))
        staged = staged or patiently(lambda: read_partition(wanted, work))
        ensure_read(staged)
        return Received(files, findings, staged)

    return setting_aside(read)


def receive_held(files: list[InboxFile]) -> Received:
    """Files that are nobody's but the caller's, with nothing written."""
    located = [(file.content, file.path) for file in files if not file.is_reference]
    return Received(files, [], *hold(read_files(located, contracts())))


@contextmanager
def worked_out(
    received: Received, settings: Settings, work: Path | None, *, totals: bool = False
) -> Iterator[Trial]:
    """With no `work` folder, nothing spills to disk."""
    with _blank(work, totals=totals) as db:
        yield _work_out(db, received, settings, totals=totals)


@contextmanager
def _blank(work: Path | None, *, totals: bool) -> Iterator[Database]:
    with building(None, work or Path()) as db:
        if work is None:
            db.execute("SET temp_directory = ''; RESET memory_limit")
        derived: Sequence[Published] = ()
        if totals:
            # Imported only here, so that a check does not pay for the law and the review.
            from transforms.run.derive import DERIVED

            derived = DERIVED
        create_registry(db, derived, for_publishing=False)
        yield db


def _work_out(db: Database, received: Received, settings: Settings, *, totals: bool) -> Trial:
    """With no facility list, every facility is taken as known."""
    files, staged = received.files, received.staged
    if sum(batch.row_count for batch in staged.batches) < _ROWS_WORTH_THREADS:
        db.execute("SET threads = 1")
    expect_batches(staged)
    add_findings(db, "inbox", received.findings)
    for remarks in received.remarks:
        add_findings(db, "read", remarks)
    listed = any(sheet.table == "facilities" and sheet.rows_read for sheet in staged.sheets)
    rules, _ = settle(db, files, staged, settings, None if listed else STAND_IN_FACILITY)
    calculate_staged(db, staged, rules)
    account_for_rows(db)
    attribute_findings(db)
    set_scope(db, [file.path for file in files])
    if totals:
        from transforms.run.derive import derive

        derive(db, settings, rules.context.library)
    else:
        record_efficiencies(db)
        warn_of_loose_ends(db, ANY_FACILITY)
    word_findings(db)
    return Trial(db, staged, rules)
