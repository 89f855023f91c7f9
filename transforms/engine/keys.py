"""From a name as typed to its key in the reference tables."""

import re
from collections.abc import Sequence
from functools import cache, partial

import pyarrow as pa

from data_contracts.columns import Column, Table
from data_contracts.matching import Vocabulary
from methods.declaration import Lookup, Method
from reference.spellings import spellings
from transforms.common.arrays import mapped, with_column
from transforms.common.library import Library
from transforms.engine.compiling.lookups import key_expressions


def table_keys(column: Column, method: Method, library: Library) -> set[str]:
    """The keys that a method's tables offer to an input column."""
    found: set[str] = set()
    for step in method.all_steps:
        if isinstance(step, Lookup):
            table = library.table(method.table_id(step))
            for key, expression in key_expressions(step, table).items():
                if column.name in (key, expression) and key not in table.numeric_keys:
                    found |= {row[key] for row in table.rows}
    return found


class Keys:
    """The vocabularies of one activity. They span its editions, so that near twins stay apart."""

    def __init__(self, contract: Table, methods: Sequence[Method], library: Library) -> None:
        self._columns = [c for c in contract.columns if c.kind == "key" and c.name != "method"]
        self._offered = {
            (c.name, m.edition): table_keys(c, m, library) for c in self._columns for m in methods
        }
        self._candidates = {}
        for column in self._columns:
            pairs = [(s, key) for key, others in spellings(column.vocabulary).items() for s in (key, *others)]
            pairs += [(key, key) for method in methods for key in self._offered[column.name, method.edition]]
            self._candidates[column.name] = cache(Vocabulary(pairs).candidates)

    def resolve(self, rows: pa.Table, edition: str) -> pa.Table:
        """A name that matches no key, or several, stays as typed and so fails its lookup."""
        for column in (column for column in self._columns if column.name in rows.column_names):
            rows = with_column(
                rows, column.name, mapped(rows[column.name], partial(self._key, column, edition))
            )
        return rows

    def _key(self, column: Column, edition: str, typed: str) -> str:
        keys = self._candidates[column.name](typed)
        if not keys and column.fillers:
            bare = re.sub(column.fillers, " ", typed.casefold().replace("ё", "е"))
            keys = self._candidates[column.name](bare.strip(" ,.;"))
        keys = keys & self._offered[column.name, edition] or keys
        return next(iter(keys)) if len(keys) == 1 else typed
