"""What a joined table gives a row, and its place in the graph of what depends on what."""

from collections.abc import Container, Mapping

from methods.declaration import Interpolate, Lookup, PerPollutant, Ranged
from reference.tables import POLLUTANT_CODE, ReferenceTable
from transforms.engine.compiling import possible
from transforms.engine.compiling.lookups import key_expressions
from transforms.engine.compiling.scope import Scope, Value
from transforms.engine.usage.graph import BLANK, Graph, Node, either


def table_value(scope: Scope, lookup: Lookup, position: int) -> Value:
    """In a scope that has joined the table."""
    value = f"_value{position}"
    if not isinstance(lookup, Interpolate):
        return scope.current(value)
    share = "(_sought_at - _point) / (_next_point - _point)"
    between = f"{value} + (_next{position} - {value}) * {share}"
    blank = (scope.known[value] | scope.known[f"_next{position}"]) & possible.BLANK
    return Value(f"CASE WHEN _at_row = _next_row THEN {value} ELSE {between} END", blank | possible.GIVEN)


def follow_lookup(
    graph: Graph,
    lookup: Lookup,
    table: ReferenceTable,
    own: Mapping[str, Node],
    joined: Container[str] | None,
) -> None:
    """Between the join and the restating of names. `joined` are the table's columns, if any row needs it."""
    formulas = [
        *key_expressions(lookup, table).values(),
        *([lookup.at] if isinstance(lookup, Ranged) else []),
    ]
    sought, applies = tuple(map(graph.of, formulas)), graph.condition(lookup.when)
    unseen, scope = Node("table", sought), graph.scope

    def found(by: tuple[Node, ...], value: Value, *, is_text: bool) -> Node:
        seen = Node("table", by, graph.probe(value, is_text=is_text))
        # Where the lookup does not apply, the verdict must not depend on whether the batch joined it.
        return Node("where applied", (applies, seen, unseen)) if applies else seen

    for j, (name, column) in enumerate(lookup.given.items()):
        printed, current = unseen, graph.value(name)
        if joined:
            by = tuple(
                Node("flat", (key,), graph.probe(scope.current(f"_flat{i}_{j}")))
                if f"_flat{i}_{j}" in joined
                else key
                for i, key in enumerate(sought)
            )
            printed = found(by, table_value(scope, lookup, j), is_text=column not in table.numeric_columns)
        value = Node("coalesce", (own.get(name, BLANK), printed, current if lookup.optional else BLANK))
        graph.values[name] = either(applies, value, current)
    if isinstance(lookup, PerPollutant):
        graph.values[POLLUTANT_CODE] = either(
            applies, found(sought, scope.current("_at_row"), is_text=True), BLANK
        )
