"""Puts a lookup into the graph of what depends on what."""

from collections.abc import Mapping, Sequence

from methods.declaration import Lookup, PerPollutant, Ranged
from reference.tables import POLLUTANT_CODE, ReferenceTable
from transforms.engine.compiling.lookups import table_value
from transforms.engine.usage.graph import BLANK, Graph, Node, either


class FollowedLookup:
    """Make it before the SELECT that works out the keys, and call `give` before the one that joins."""

    def __init__(
        self,
        graph: Graph,
        lookup: Lookup,
        table: ReferenceTable,
        keys: Mapping[str, str],
        own: Mapping[str, Node],
    ) -> None:
        self.graph, self._lookup, self._table, self._own = graph, lookup, table, own
        self._sought = tuple(
            map(graph.of, [*keys.values(), *([lookup.at] if isinstance(lookup, Ranged) else [])])
        )
        self._applies = graph.condition(lookup.when)

    def give(self, joined: Sequence[str] | None) -> None:
        """`joined` are the columns of the table, unless no row needs it."""
        graph, lookup = self.graph, self._lookup
        for j, (name, column) in enumerate(lookup.given.items()):
            printed = Node("table", self._sought)
            if joined:
                sought = tuple(
                    Node("flat", (key,), graph.probe(f"_flat{i}_{j}")) if f"_flat{i}_{j}" in joined else key
                    for i, key in enumerate(self._sought)
                )
                printed = self._found(
                    sought, table_value(lookup, j), column not in self._table.numeric_columns
                )
            current = graph.value(name)
            value = Node(
                "coalesce", (self._own.get(name, BLANK), printed, current if lookup.optional else BLANK)
            )
            graph.values[name] = either(self._applies, value, current)
        if isinstance(lookup, PerPollutant):
            graph.values[POLLUTANT_CODE] = either(
                self._applies, self._found(self._sought, "_at_row", True), BLANK
            )

    def _found(self, sought: tuple[Node, ...], sql: str, is_text: bool) -> Node:
        seen = Node("table", sought, self.graph.probe(sql, is_text=is_text))
        # Where the lookup does not apply, the verdict must not depend on whether the batch joined it.
        return (
            Node("where applied", (self._applies, seen, Node("table", self._sought)))
            if self._applies
            else seen
        )
