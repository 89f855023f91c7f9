"""From a name as typed to its key in the reference tables."""

from collections.abc import Sequence
from functools import cache, partial

import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.columns import Column, Table
from data_contracts.matching import Vocabulary
from data_contracts.materials import MATERIAL_KINDS
from methods.declaration import Lookup, Method
from reference.spellings import spellings
from reference.tables import OWN
from transforms.common.arrays import combinations, mapped, with_column
from transforms.common.library import Library
from transforms.common.materials import MaterialNames, OwnNames, without_fillers
from transforms.engine.compiling.lookups import key_expressions


def table_keys(column: Column, method: Method, library: Library) -> set[str]:
    """The keys that a method's tables offer to an input column."""
    found: set[str] = set()
    for step in method.all_steps:
        if isinstance(step, Lookup) and not method.table_id(step).startswith(f"{OWN}/"):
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
        self._materials = library.materials
        names = {table: MaterialNames(kind, library) for table, kind in MATERIAL_KINDS.items()}
        self._names = cache(lambda table, facility: OwnNames(names[table], self._materials[table][facility]))
        self._own = cache(self._own_material)
        for column in self._columns:
            pairs = [(s, key) for key, others in spellings(column.vocabulary).items() for s in (key, *others)]
            pairs += [(key, key) for method in methods for key in self._offered[column.name, method.edition]]
            self._candidates[column.name] = cache(Vocabulary(pairs).candidates)

    def resolve(self, rows: pa.Table, edition: str) -> pa.Table:
        """A name that matches no key, or several, stays as typed and so fails its lookup."""
        for column in self._columns:
            own, usable = self._own_materials(rows, column)
            if column.own_table:
                rows = with_column(rows, f"own_{column.name}", usable)
            if column.name in rows.column_names:
                keys = mapped(rows[column.name], partial(self._key, column, edition))
                if usable.null_count < len(usable):
                    keys = pc.coalesce(own, keys.dictionary_decode()).dictionary_encode()
                rows = with_column(rows, column.name, keys)
        return rows

    def _own_materials(self, rows: pa.Table, column: Column) -> tuple[pa.Array, pa.Array]:
        """Where a row names a material of its facility's own: that material, and whether it can be used."""
        if not self._materials.get(column.own_table) or column.name not in rows.column_names:
            return pa.nulls(rows.num_rows, pa.string()), pa.nulls(rows.num_rows, pa.bool_())
        named = rows.select(["facility_id", column.name])
        pair_of, samples = combinations(named)
        pairs = zip(*named.take(samples).to_pydict().values(), strict=True)
        names, usable = zip(*(self._own(column.own_table, *pair) for pair in pairs), strict=True)
        return pa.array(names, pa.string()).take(pair_of), pa.array(usable, pa.bool_()).take(pair_of)

    def _own_material(
        self, table: str, facility_id: str, typed: str | None
    ) -> tuple[str | None, bool | None]:
        described = self._materials[table].get(facility_id, {})
        found = self._names(table, facility_id).candidates(typed) if described and typed else set()
        if len(found) == 1:
            [name] = found
            return name, described[name]
        return (typed, False) if found else (None, None)

    def _key(self, column: Column, edition: str, typed: str) -> str:
        keys = self._candidates[column.name](typed)
        if not keys and column.fillers:
            keys = self._candidates[column.name](without_fillers(typed, column.fillers))
        keys = keys & self._offered[column.name, edition] or keys
        return next(iter(keys)) if len(keys) == 1 else typed
