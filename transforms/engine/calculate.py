"""Calculates one batch of an activity into the registry's tables."""

from collections.abc import Mapping
from dataclasses import replace

import duckdb
import numpy as np
import pyarrow as pa

from data_contracts.columns import Table
from data_contracts.registry import MICROORGANISMS, Published
from data_contracts.text import Text
from methods.declaration import Method
from transforms.common.arrays import Mask, distinct, take
from transforms.common.findings import add_findings
from transforms.common.sql import Database, literal
from transforms.engine.admission import admit
from transforms.engine.compiling.pruning import pruned
from transforms.engine.compiling.queries import (
    NOT_CALCULABLE,
    NOTHING_PASSES,
    Queries,
    counts_cells,
    may_give_nothing,
)
from transforms.engine.context import Context
from transforms.engine.editions import Choice, choose_editions
from transforms.engine.row_findings import RowFindings
from transforms.store.inputs import store_accepted
from transforms.store.results import RESULTS, with_origins

_UNSOUND = "emreg: unsound result"
_NO_EMISSION = Text(
    "{edition} gives no emission for this row.", "По методике {edition} эта строка не даёт выбросов."
)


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
    method = choice.method
    if not choice.sound.any():
        return choice.sound
    constants = {"activity": contract.name, "method": method.edition, "mobile": contract.mobile}
    choice = replace(choice, rows=with_origins(db, choice.rows, constants))
    branches = pruned(method, contract, choice.rows).branches
    uncertain = any(map(may_give_nothing, branches)) and all(e.when or may_give_nothing(e) for e in branches)
    # Cells go in by a second insert, which could not undo the first.
    if uncertain or any(map(counts_cells, branches)):
        _inspect_results(db, choice, contract, context)
    try:
        _insert_results(db, choice, contract, context)
    except duckdb.InvalidInputException as error:
        # Unsound results are rare, so they are only looked for once one has undone the insert.
        if _UNSOUND not in str(error):
            raise
        _inspect_results(db, choice, contract, context)
        _insert_results(db, choice, contract, context)
    store_accepted(db, contract, _sound_rows(choice))
    return choice.sound


def _sound_rows(choice: Choice) -> pa.Table:
    return take(choice.rows, np.flatnonzero(choice.sound))


def _results(choice: Choice, contract: Table, context: Context) -> list[tuple[Published, Queries, str]]:
    rows = _sound_rows(choice)
    if not rows.num_rows:
        return []
    cleaned = not context.cleaning.facilities.isdisjoint(distinct(rows["facility_id"]))
    queries = Queries(choice.method, contract, rows, context, "calculate")
    found = [(RESULTS, queries.masses(cleaned=cleaned)), (MICROORGANISMS, queries.cells())]
    return [(table, queries, query) for table, query in found if query]


def _insert_results(db: Database, choice: Choice, contract: Table, context: Context) -> None:
    constants = {"activity": literal(contract.name), "method": literal(choice.method.edition)}
    for table, queries, query in _results(choice, contract, context):
        columns = {field.name: constants.get(field.name, field.name) for field in table.fields}
        columns["line"] = f"CASE WHEN _sound THEN line ELSE error({literal(_UNSOUND)}) END"
        with queries.bound(db):
            db.execute(
                f"INSERT INTO {table.name} ({', '.join(columns)}) SELECT {', '.join(columns.values())} FROM {query}"
            )


def _inspect_results(db: Database, choice: Choice, contract: Table, context: Context) -> None:
    """Reject the rows with an unsound result, and warn of those with none."""
    silent = choice.chosen.copy()
    for _, queries, query in _results(choice, contract, context):
        with queries.bound(db):
            verdicts = db.sql(f"""
                SELECT _row, bool_and(_sound) AS sound, bool_or(NOT _sound AND _caught IS NOT DISTINCT FROM 1) AS sealed
                FROM {query} GROUP BY _row
            """).to_arrow_table()
        rows, sound, sealed = (column.to_numpy() for column in verdicts.columns)
        silent[rows] = False
        choice.findings.add(rows[sealed], "error", "not_calculable", "source_id", NOTHING_PASSES)
        choice.findings.add(rows[~sound & ~sealed], "error", "not_calculable", "method", NOT_CALCULABLE)
    message = _NO_EMISSION.fill(edition=choice.method.edition)
    choice.findings.add(np.flatnonzero(silent), "warning", "no_emission", "method", message)
