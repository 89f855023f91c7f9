"""Lays a method's values out as nested SELECTs, as few and as narrow as their dependencies allow.

DuckDB's time to plan a query grows with its layers times their columns, and for a small batch that is all the
cost. So each value gets a column name of its own, which nothing restates; values that do not depend on each
other share a layer; and one that nothing reads is left out, with its join.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

from transforms.engine.compiling.lookups import Layout

_VALUE = re.compile(r"\b_v\d+\b")


class Join(NamedTuple):
    table: Layout
    alias: str
    on: str
    keys: tuple[str, ...]
    """The table's columns that `on` reads."""


class _Definition(NamedTuple):
    sql: str
    reads: set[str]
    join: Join | None
    """`sql` is a column of this table."""


def values_in(*expressions: str) -> set[str]:
    return {value for sql in expressions for value in _VALUE.findall(sql)}


class Layers:
    """The values of the shared steps, or of one emission on top of them."""

    def __init__(self, numbers: Iterator[int] | None = None) -> None:
        self._numbers = numbers or count()
        self._definitions: dict[str, _Definition] = {}

    def branch(self) -> "Layers":
        return Layers(self._numbers)

    def name(self, stem: str = "_v") -> str:
        return f"{stem}{next(self._numbers)}"

    def define(self, sql: str, join: Join | None = None) -> str:
        """Give what stands for the value in later SQL. One that needs no column stands for itself."""
        if _VALUE.fullmatch(sql):
            return sql
        reads = values_in(join.on if join else sql)
        if not (join or reads):
            return f"({sql})"
        value = self.name()
        self._definitions[value] = _Definition(sql, reads, join)
        return value

    def needed(self, expressions: Iterable[str]) -> set[str]:
        """The values that these expressions rest on, at any remove."""
        needed = values_in(*expressions)
        for value, definition in reversed(self._definitions.items()):
            if value in needed:
                needed |= definition.reads
        return needed

    def from_source(self, expressions: Iterable[str]) -> list[str]:
        """Those that the source must hold."""
        return sorted(self.needed(expressions) - set(self._definitions))

    def joined(self, expressions: Iterable[str]) -> Iterator[tuple[Layout, str]]:
        """The columns of tables that they read."""
        for value in self.needed(expressions) & self._definitions.keys():
            column, _, join = self._definitions[value]
            if join:
                yield from ((join.table, name) for name in (column, *join.keys))

    def over(self, source: str, expressions: Sequence[str]) -> str:
        """A FROM item that holds every value which the expressions read."""
        needed = self.needed(expressions)
        depth: dict[str, int] = defaultdict(int)
        layers: dict[int, dict[str, _Definition]] = defaultdict(dict)
        for value, definition in self._definitions.items():
            if value in needed:
                depth[value] = 1 + max((depth[read] for read in definition.reads), default=0)
                layers[depth[value]][value] = definition
        live, selects = values_in(*expressions), []
        for layer in (layers[number] for number in sorted(layers, reverse=True)):
            carried = live - set(layer)
            columns = [
                *sorted(carried),
                *(f"{d.join.alias + '.' if d.join else ''}{d.sql} AS {value}" for value, d in layer.items()),
            ]
            joins = dict.fromkeys(d.join for d in layer.values() if d.join)
            selects.append(
                (columns, "".join(f" LEFT JOIN {j.table.name} {j.alias} ON {j.on}" for j in joins))
            )
            live = carried.union(*(d.reads for d in layer.values()))
        for columns, joined in reversed(selects):
            source = f"(SELECT {', '.join(columns)} FROM {source}{joined})"
        return source
