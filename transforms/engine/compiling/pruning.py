"""Leaves out the steps that a batch cannot reach, because it has nothing in the columns that they wait for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

import duckdb
import pyarrow as pa

from data_contracts.columns import Table
from methods.declaration import Check, Lookup, Method, PerPollutant, Require, Step, Term
from reference.tables import table_values
from transforms.common.sql import identifiers, quoted

_SQL_WORDS = {"and", "or", "not", "is", "null", "true", "false", "in", "coalesce"}


def pruned(method: Method, contract: Table, rows: pa.Table) -> Method:
    """The same results and findings for these rows, from a smaller query."""
    filled = {name for name in rows.column_names if rows[name].null_count < rows.num_rows}
    return _pruned(method, contract, frozenset(filled))


@lru_cache(maxsize=256)
def _pruned(method: Method, contract: Table, filled: frozenset[str]) -> Method:
    assigned = {step.name for step in method.all_steps if isinstance(step, Term)}
    assigned |= {name for step in method.all_steps if isinstance(step, Lookup) for name in step.given}
    blank = set(contract.by_name) - filled - assigned
    conditions = {part.when for part in (*method.all_steps, *method.emissions) if part.when}
    settled = [
        condition
        for condition in sorted(conditions)
        if all(name in blank or name.lower() in _SQL_WORDS for name in identifiers(condition))
    ]
    if not settled:
        return method
    nulls = ", ".join(f"NULL::{contract.by_name[name].sql_type} AS {quoted(name)}" for name in blank)
    tests = ", ".join(f"({condition}) IS TRUE" for condition in settled)
    [answers] = duckdb.cursor().execute(f"SELECT {tests} FROM (SELECT 1, {nulls})").fetchall()
    holds: dict[str | None, bool] = dict(zip(settled, answers, strict=True))
    emissions = [
        replace(e, steps=list(_reachable(method, e.steps, holds)), when=None if holds.get(e.when) else e.when)
        for e in method.emissions
        if holds.get(e.when, True)
    ]
    steps = list(_reachable(method, method.steps, holds))
    return replace(method, steps=steps, emissions=emissions or method.emissions)


def _reachable(method: Method, steps: Sequence[Step], holds: dict[str | None, bool]) -> Iterator[Step]:
    for step in steps:
        if step.when not in holds or isinstance(step, Term | PerPollutant):
            yield step
        elif holds[step.when]:
            yield step if isinstance(step, Check) else replace(step, when=None)
        elif not isinstance(step, Check | Require):
            # The names must still exist for the steps that read them.
            numbers = table_values(method.table_id(step))
            if set(step.given.values()) <= set(numbers):
                yield from (Term(name, "NULL", when="false") for name in step.given)
            else:
                yield step
