"""From a name as typed to its key in the reference tables."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.columns import Column, Table
from data_contracts.matching import Vocabulary
from data_contracts.materials import MATERIAL_KINDS
from data_contracts.text import Text
from methods.declaration import Lookup, Method
from reference.spellings import loose_names, spellings
from reference.tables import OWN
from transforms.common.arrays import Mask, combinations, distinct, mapped, per_value, with_column
from transforms.common.library import Library
from transforms.common.materials import MaterialNames, OwnNames, without_fillers
from transforms.engine.compiling.lookups import key_expressions
from transforms.engine.row_findings import RowFindings

_TAKEN_AS = Text(
    "The tables have nothing by this name, so it was taken as `{field}={key}`. If that is wrong, pick from the list.",
    "Такого названия в таблицах нет, поэтому принято значение `{field}={key}`. Если это не так, выберите из списка.",
)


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


def _reader(column: Column, pairs: list[tuple[str, str]]) -> Callable[[str], set[str]]:
    """Gives the keys that a name may stand for. A brand has no other forms."""
    vocabulary = Vocabulary(pairs, any_form=not column.own_table)

    def keys_named(typed: str) -> set[str]:
        keys = vocabulary.candidates(typed)
        if not keys and column.fillers:
            keys = vocabulary.candidates(without_fillers(typed, column.fillers))
        return keys

    return cache(keys_named)


class Keys:
    """The vocabularies of one activity. They span its editions, so that near twins stay apart."""

    def __init__(self, contract: Table, methods: Sequence[Method], library: Library) -> None:
        self._columns = [c for c in contract.columns if c.kind == "key" and c.name != "method"]
        self._offered = {
            (c.name, m.edition): table_keys(c, m, library) for c in self._columns for m in methods
        }
        self._candidates, self._loose = {}, {}
        self._materials = library.materials
        names = {table: MaterialNames(kind, library) for table, kind in MATERIAL_KINDS.items()}
        self._names = cache(lambda table, facility: OwnNames(names[table], self._materials[table][facility]))
        self._own = cache(self._own_material)
        for column in self._columns:
            pairs = [(s, key) for key, others in spellings(column.vocabulary).items() for s in (key, *others)]
            pairs += [(key, key) for method in methods for key in self._offered[column.name, method.edition]]
            self._candidates[column.name] = _reader(column, pairs)
            loose = [(name, key) for key, names in loose_names(column.vocabulary).items() for name in names]
            if loose:
                self._loose[column.name] = _reader(column, loose)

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

    def warn_of_loose_names(self, rows: pa.Table, findings: RowFindings) -> None:
        for field in filter(rows.column_names.__contains__, self._loose):
            taken_as = mapped(rows[field], partial(self._loose_key, field))
            for key in distinct(taken_as):
                these = np.flatnonzero(per_value(taken_as, key.__eq__, False))
                findings.add(these, "warning", "assumed_value", field, _TAKEN_AS.fill(field=field, key=key))

    def unheard_of(self, rows: pa.Table) -> Iterator[tuple[str, Mask]]:
        """By column, the rows with a name that no edition has, whatever their other cells hold."""
        for field in filter(rows.column_names.__contains__, self._candidates):
            yield field, per_value(rows[field], partial(self._is_unheard_of, field), False)

    def _is_unheard_of(self, field: str, typed: str) -> bool:
        return not self._candidates[field](typed) and not self._loose_key(field, typed)

    def _loose_key(self, field: str, typed: str) -> str | None:
        if field not in self._loose or self._candidates[field](typed):
            return None
        return min(self._loose[field](typed), default=None)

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
        keys = keys & self._offered[column.name, edition] or keys
        return next(iter(keys)) if len(keys) == 1 else self._loose_key(column.name, typed) or typed
