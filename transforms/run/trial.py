"""The steps of a run up to the results, in memory and with nothing published."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from data_contracts.findings import Finding
from transforms.common.errors import patiently
from transforms.common.findings import add_findings
from transforms.common.settings import Settings
from transforms.common.sql import Database
from transforms.engine.context import STAND_IN_FACILITY
from transforms.inbox.datasets import gather_datasets
from transforms.inbox.entries import InboxFile, Listed
from transforms.inbox.listing import identify
from transforms.reading.partition import read_partition
from transforms.reading.staging import Staged
from transforms.run.finish import account_for_rows, set_scope
from transforms.run.intake import Aside, ensure_read, setting_aside, without
from transforms.run.partitions import calculate_staged
from transforms.run.plan import settle
from transforms.run.rules import Rules
from transforms.settling.attribution import attribute_findings
from transforms.store.connection import building
from transforms.store.schema import create_registry
from transforms.store.wordings import word_findings
from transforms.totals.device_efficiencies import record_efficiencies
from transforms.totals.loose_ends import warn_of_loose_ends


@dataclass(frozen=True)
class Trial:
    db: Database
    staged: Staged
    rules: Rules

    @property
    def has_facility_list(self) -> bool:
        return self.rules.context.stand_in is None


@contextmanager
def trial(entries: Sequence[Listed | tuple[Path, str]], settings: Settings) -> Iterator[Trial]:
    """Take files as `list_inbox` lists them. With no facility list among them, every facility is taken as known."""
    with tempfile.TemporaryDirectory(prefix="emreg-") as work, building(None, Path(work)) as db:
        files, findings, staged = setting_aside(lambda aside: _read(entries, aside, Path(work)))
        create_registry(db, for_publishing=False)
        add_findings(db, "inbox", findings)
        listed = any(sheet.table == "facilities" and sheet.rows_read for sheet in staged.sheets)
        rules, _ = settle(db, files, staged, settings, None if listed else STAND_IN_FACILITY)
        calculate_staged(db, staged, rules)
        account_for_rows(db)
        attribute_findings(db)
        set_scope(db, [file.path for file in files])
        record_efficiencies(db)
        warn_of_loose_ends(db)
        word_findings(db)
        yield Trial(db, staged, rules)


def _read(
    entries: Sequence[Listed | tuple[Path, str]], aside: Aside, work: Path
) -> tuple[list[InboxFile], list[Finding], Staged]:
    files, findings = gather_datasets(*identify(without(entries, aside)))
    staged = patiently(lambda: read_partition([file for file in files if not file.is_reference], work))
    ensure_read(staged)
    return files, findings, staged
