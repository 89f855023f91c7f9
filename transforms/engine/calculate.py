"""Calculates one batch of an activity into the registry's tables."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace

import duckdb
import numpy as np
import pyarrow as pa

from data_contracts.columns import Table
from methods.declaration import Method
from transforms.common.arrays import Mask, distinct, take
from transforms.common.findings import add_findings
from transforms.common.sql import Database
from transforms.engine.admission import admit
from transforms.engine.compiling.queries import Queries
from transforms.engine.context import Context
from transforms.engine.editions import Choice, choose_editions
from transforms.engine.physics import hold_to_physics
from transforms.engine.row_findings import RowFindings
from transforms.engine.storing import store_results
from transforms.engine.usage.remarks import warn_of_inputs
from transforms.store.inputs import store_accepted
from transforms.store.results import with_origins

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


def calculate_batch(
    db: Database, rows: pa.Table, contract: Table, methods: Mapping[str, Method], context: Context
) -> Mask:
    """Write the results, the accepted rows and the findings. Return which rows were accepted."""
    rows = rows.append_column("_row", pa.array(np.arange(rows.num_rows, dtype=np.int32)))
    admission = RowFindings(rows)
    admit(rows, contract, context, admission)
    accepted = np.zeros(rows.num_rows, bool)
    findings = []
    # A row that was not admitted still goes through its edition, so that all its faults are told at once.
    for choice in choose_editions(db, rows, contract, methods, context, admission):
        choice.findings.errors += admission.errors
        accepted |= _emit(db, choice, contract, context)
        findings += choice.findings.tables(choice.chosen)
    if findings := [*admission.tables(), *findings]:
        add_findings(db, "calculate", pa.concat_tables(findings, promote_options="permissive"))
    return accepted


def _emit(db: Database, choice: Choice, contract: Table, context: Context) -> Mask:
    if not choice.sound.any():
        return choice.sound
    constants = {"activity": contract.name, "method": choice.method.edition, "mobile": contract.mobile}
    choice = replace(choice, rows=with_origins(db, choice.rows, constants))
    rows = _sound_rows(choice)
    cleaned = not context.cleaning.facilities.isdisjoint(distinct(rows["facility_id"]))
    queries = Queries(choice.method, contract, rows, context, "calculate")
    worked = queries.worked(cleaned=cleaned)
    results = queries.run(db, worked.query).combine_chunks()
    warn_of_inputs(choice, contract, context.library, worked, results)
    results = results.filter(results["_kept"]) if results["_kept"].chunk(0).false_count else results
    hold_to_physics(choice, results)
    store_results(db, choice, contract, context, results)
    store_accepted(db, contract, _sound_rows(choice))
    return choice.sound


def _sound_rows(choice: Choice) -> pa.Table:
    return take(choice.rows, np.flatnonzero(choice.sound))
