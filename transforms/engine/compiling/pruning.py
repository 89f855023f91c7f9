"""Leaves out the steps that a batch cannot reach, because it has nothing in the columns that they wait for."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import duckdb
import pyarrow as pa

from data_contracts.columns import Table
from methods.declaration import Check, Lookup, Method, Require, Step, Term
from transforms.common.sql import identifiers, quoted

_SQL_WORDS = {"and", "or", "not", "is", "null", "true", "false", "in", "coalesce"}


class Pruned(NamedTuple):
    method: Method
    """Without the checks and emissions that no row reaches."""
    never: frozenset[str] = frozenset()
    """The conditions that hold for no row."""


def pruned(method: Method, contract: Table, rows: pa.Table) -> Pruned:
    """The same results and findings for these rows, from a smaller query."""
    filled = {name for name in rows.column_names if rows[name].null_count < rows.num_rows}
    return _pruned(method, contract, frozenset(filled))


@lru_cache(maxsize=256)
def _pruned(method: Method, contract: Table, filled: frozenset[str]) -> Pruned:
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
        return Pruned(method)
    nulls = ", ".join(f"NULL::{contract.by_name[name].sql_type} AS {quoted(name)}" for name in blank)
    tests = ", ".join(f"({condition}) IS TRUE" for condition in settled)
    [answers] = duckdb.cursor().execute(f"SELECT {tests} FROM (SELECT 1, {nulls})").fetchall()
    never = frozenset(condition for condition, holds in zip(settled, answers, strict=True) if not holds)

    def reachable(steps: Sequence[Step]) -> list[Step]:
        return [step for step in steps if not (isinstance(step, Check | Require) and step.when in never)]

    emissions = [replace(e, steps=reachable(e.steps)) for e in method.emissions if e.when not in never]
    return Pruned(
        replace(method, steps=reachable(method.steps), emissions=emissions or method.emissions), never
    )
