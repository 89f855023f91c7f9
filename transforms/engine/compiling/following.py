"""Puts a lookup into the graph of what depends on what."""

from collections.abc import Mapping, Sequence

from methods.declaration import Lookup, PerPollutant, Ranged
from reference.tables import POLLUTANT_CODE, ReferenceTable
from transforms.engine.compiling.lookups import key_expressions, table_value
from transforms.engine.usage.graph import BLANK, Graph, Node, either


def follow_lookup(
    graph: Graph, lookup: Lookup, table: ReferenceTable, own: Mapping[str, Node], joined: Sequence[str] | None
) -> None:
    """Between the join and the restating of names. `joined` are the table's columns, if any row needs it."""
    formulas = [
        *key_expressions(lookup, table).values(),
        *([lookup.at] if isinstance(lookup, Ranged) else []),
    ]
    sought, applies = tuple(map(graph.of, formulas)), graph.condition(lookup.when)
    unseen = Node("table", sought)

    def found(by: tuple[Node, ...], sql: str, *, is_text: bool) -> Node:
        seen = Node("table", by, graph.probe(sql, is_text=is_text))
        # Where the lookup does not apply, the verdict must not depend on whether the batch joined it.
        return Node("where applied", (applies, seen, unseen)) if applies else seen

    for j, (name, column) in enumerate(lookup.given.items()):
        printed, current = unseen, graph.value(name)
        if joined:
            by = tuple(
                Node("flat", (key,), graph.probe(f"_flat{i}_{j}")) if f"_flat{i}_{j}" in joined else key
                for i, key in enumerate(sought)
            )
            printed = found(by, table_value(lookup, j), is_text=column not in table.numeric_columns)
        value = Node("coalesce", (own.get(name, BLANK), printed, current if lookup.optional else BLANK))
        graph.values[name] = either(applies, value, current)
    if isinstance(lookup, PerPollutant):
        graph.values[POLLUTANT_CODE] = either(applies, found(sought, "_at_row", is_text=True), BLANK)
