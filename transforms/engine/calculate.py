"""Calculates one batch of an activity into the registry's tables."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import NamedTuple

import duckdb
import numpy as np
import pyarrow as pa

from data_contracts.columns import Table
from methods.declaration import Method
from transforms.common.arrays import Mask, filtered, mask
from transforms.common.sql import Database
from transforms.engine.admission import admit
from transforms.engine.compiling.queries import Queries
from transforms.engine.context import Context
from transforms.engine.editions import Choice, choose_editions
from transforms.engine.physics import hold_to_physics
from transforms.engine.row_findings import RowFindings, together
from transforms.engine.storing import store_results
from transforms.engine.usage.remarks import warn_of_inputs
from transforms.store.ledger import Ledger
from transforms.store.schema import STATE_FINDINGS

# The queries are written in the order in which they should run, with the small table on the right.
_PLANNING_OFF = "join_order,build_side_probe_side,filter_pushdown,filter_pullup,statistics_propagation"


@contextmanager
def unplanned(db: Database) -> Iterator[None]:
    """Batches go quicker inside this. It holds for every connection to the database."""
    db.execute(f"SET disabled_optimizers = '{_PLANNING_OFF}'")
    try:
        yield
    finally:
        with suppress(duckdb.Error):
            db.execute("RESET disabled_optimizers")


class Outcome(NamedTuple):
    accepted: Mask
    findings: pa.Table


def calculate_batch(
    ledger: Ledger, rows: pa.Table, contract: Table, methods: Mapping[str, Method], context: Context
) -> Outcome:
    """Write the results, the accepted rows and the findings."""
    rows = rows.append_column("_row", pa.array(np.arange(rows.num_rows, dtype=np.int32)))
    admission = RowFindings(rows)
    admit(rows, contract, context, admission)
    accepted = np.zeros(rows.num_rows, bool)
    findings = []
    # A row that was not admitted still goes through its edition, so that all its faults are told at once.
    for choice in choose_editions(ledger.db, rows, contract, methods, context, admission):
        choice.findings.errors += admission.errors
        accepted |= _emit(ledger, choice, contract, context)
        findings += choice.findings.tables(choice.chosen)
    found = together([*admission.tables(), *findings])
    ledger.add(STATE_FINDINGS, found, stage="calculate")
    return Outcome(accepted, found)


def _emit(ledger: Ledger, choice: Choice, contract: Table, context: Context) -> Mask:
    if not choice.sound.any():
        return choice.sound
    constants = {"activity": contract.name, "method": choice.method.edition, "mobile": contract.mobile}
    choice = replace(choice, rows=ledger.with_origins(choice.rows, constants))
    worked = Queries(choice.method, contract, _sound_rows(choice), context, "calculate").worked(ledger.db)
    assert worked, "A row to which no emission applies is not sound"
    warn_of_inputs(choice, contract, context.library, worked)
    results = filtered(worked.results, mask(worked.results["_kept"]))
    hold_to_physics(choice, results)
    store_results(ledger, choice, context, results)
    ledger.accept(contract, _sound_rows(choice))
    return choice.sound


def _sound_rows(choice: Choice) -> pa.Table:
    return filtered(choice.rows, choice.sound)
