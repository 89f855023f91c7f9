"""How a method's results depend on a row's cells, and the probes that tell which way one row went.

A probe is one digit, in base 3, that the query reports for a value: NULL, zero (or false), or anything else.
A result's digits are its path. Rows with the same path used the same cells, so each path is judged only once.
"""

from copy import copy
from dataclasses import dataclass
from typing import NamedTuple

from data_contracts.columns import Table
from transforms.common.expressions import COMPARISONS, Expression, parse
from transforms.common.sql import quoted
from transforms.engine.compiling.scope import Scope
from transforms.engine.context import TEXT_NAMES

NULL, ZERO, OTHER = STATES = range(3)
_DIGITS_PER_WORD = 39
_UNFORESEEABLE = {*COMPARISONS.values(), "in", "~~", "!~~", "nullif", "contains", "starts_with"}
EXTREMES = ("greatest", "least")


class Probe(NamedTuple):
    word: int
    weight: int

    def read(self, path: tuple[int, ...]) -> int:
        return path[self.word] // self.weight % len(STATES)


@dataclass(frozen=True, eq=False)
class Node:
    operation: str
    """An expression's; or `cell`, `known`, or those of a lookup: `table`, `flat` and `where applied`."""
    operands: tuple["Node", ...] = ()
    state: Probe | int | None = None
    """None where it follows from the operands."""
    cell: str = ""


BLANK = Node("known", state=NULL)
ALWAYS = Node("known", state=OTHER)


def word_name(word: int) -> str:
    return f"_path{word}"


def either(condition: Node | None, then: Node, otherwise: Node) -> Node:
    return then if condition is None else Node("if", (condition, then, otherwise))


class Graph:
    """Grows beside a chain of steps. Ask for a formula's node before the step restates any name."""

    def __init__(self, scope: Scope, contract: Table) -> None:
        self._scope, self._digits = scope, 0
        self._words: list[list[str]] = []
        self._nodes: dict[tuple[object, ...], Node] = {}
        self.values: dict[str, Node] = {}
        for name in (name for name in scope.names if not name.startswith("_")):
            column = contract.by_name.get(name)
            is_text = column.sql_type == "VARCHAR" if column else name in TEXT_NAMES
            state = NULL if name in scope.blank else self.probe(quoted(name), is_text=is_text)
            self.values[name] = Node("cell", state=state, cell=name) if column else Node("known", state=state)

    def branch(self, scope: Scope) -> "Graph":
        branch = copy(self)
        branch._scope, branch._words = scope, [[word] for word in self.path()]
        branch.values, branch._nodes = dict(self.values), dict(self._nodes)
        return branch

    def value(self, name: str) -> Node:
        return self.values.get(name, BLANK)

    def probe(self, sql: str, *, is_text: bool = False) -> Probe:
        word, place = divmod(self._digits, _DIGITS_PER_WORD)
        probe, self._digits = Probe(word, len(STATES) ** place), self._digits + 1
        state = (
            f"({sql} IS NOT NULL)::BIGINT * {OTHER}"
            if is_text
            else f"coalesce(({sql})::BOOLEAN::BIGINT + {ZERO}, {NULL})"
        )
        self._words += [] if place else [[]]
        self._words[word].append(f"{self._scope.resolved(state)} * {probe.weight}")
        return probe

    def path(self) -> list[str]:
        """A value for each word of the digits so far."""
        self._words = [[self._scope.layers.define(" + ".join(digits))] for digits in self._words]
        return [word for [word] in self._words]

    def of(self, formula: str) -> Node:
        return self._node(parse(formula))

    def condition(self, formula: str | None) -> Node | None:
        return self.of(formula) if formula else None

    def _node(self, expression: Expression) -> Node:
        operation = expression.operation
        if operation == "name":
            return self.value(expression.value)
        operands = tuple(map(self._node, expression.operands))
        key = (operation, operands, expression.value)
        if key not in self._nodes:
            self._nodes[key] = self._new(expression, operands)
        return self._nodes[key]

    def _new(self, expression: Expression, operands: tuple[Node, ...]) -> Node:
        operation = expression.operation
        if operation == "constant":
            return Node(
                "known", state=NULL if expression.value is None else ZERO if expression.value == 0 else OTHER
            )
        if operation in EXTREMES:
            won = (self.probe(f"TRY({each.sql} = {expression.sql})") for each in expression.operands)
            return Node(operation, tuple(Node("wins", (node,), next(won)) for node in operands))
        if operation == "nullif" and expression.operands[1] != Expression("constant", value=0):
            return Node(operation, operands, self.probe(f"TRY({expression.sql})", is_text=True))
        may_cancel = (
            operation == "-" and len(operands) == 2 and expression.operands[0].operation != "constant"
        )
        if operation in _UNFORESEEABLE or may_cancel:
            if self._scope.is_null(expression):
                return Node(operation, operands, NULL)
            plain = all(not each.operands for each in expression.operands)
            probe = self.probe(expression.sql if plain else f"TRY({expression.sql})")
            return Node(
                "is any" if operation == ">" and operands[1].state == ZERO else operation, operands, probe
            )
        return Node(operation, operands)
