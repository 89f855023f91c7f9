"""How a method's results depend on a row's cells, and the probes that tell which way one row went.

A probe is one digit, of two bits, that the query reports for a value: NULL, zero (or false), or anything else.
A result's digits are its path. Rows with the same path used the same cells, so each path is judged only once.
"""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass
from typing import NamedTuple

from data_contracts.columns import Table
from transforms.common.expressions import COMPARISONS, Expression, parse
from transforms.engine.compiling import possible
from transforms.engine.compiling.scope import Scope, Value
from transforms.engine.context import TEXT_NAMES

NULL, ZERO, OTHER = range(3)
_DIGIT_BITS, _WORD_BITS = 2, 62
_UNFORESEEABLE = {*COMPARISONS.values(), "in", "~~", "!~~", "nullif", "contains", "starts_with"}
EXTREMES = ("greatest", "least")


class Probe(NamedTuple):
    shift: int

    def read(self, path: int) -> int:
        return path >> self.shift & 0b11


@dataclass(eq=False, slots=True)
class Node:
    operation: str
    """An expression's; or `cell`, `known`, or those of a lookup: `table`, `flat` and `where applied`."""
    operands: tuple["Node", ...] = ()
    state: Probe | int | None = None
    """None where it follows from the operands."""
    cell: str = ""
    digits: int = 0
    """The bits of a path that it depends on."""

    def __post_init__(self) -> None:
        self.digits = 0b11 << self.state.shift if isinstance(self.state, Probe) else 0
        for operand in self.operands:
            self.digits |= operand.digits


BLANK = Node("known", state=NULL)
ALWAYS = Node("known", state=OTHER)


def word_name(word: int) -> str:
    return f"_path{word}"


def path_of(words: Sequence[int]) -> int:
    return sum(word << _WORD_BITS * number for number, word in enumerate(words))


def either(condition: Node | None, then: Node, otherwise: Node) -> Node:
    return then if condition is None else Node("if", (condition, then, otherwise))


class Graph:
    """Grows beside a chain of steps. Ask for a formula's node before the step restates any name."""

    def __init__(self, scope: Scope, contract: Table) -> None:
        self.scope, self._bits = scope, 0
        self._words: list[list[str]] = []
        self._nodes: dict[tuple[object, ...], Node] = {}
        self.values: dict[str, Node] = {}
        for name in (name for name in scope.names if not name.startswith("_")):
            column = contract.by_name.get(name)
            is_text = column.sql_type == "VARCHAR" if column else name in TEXT_NAMES
            state = self.probe(scope.current(name), is_text=is_text)
            self.values[name] = Node("cell", state=state, cell=name) if column else Node("known", state=state)

    def branch(self, scope: Scope) -> "Graph":
        branch = copy(self)
        branch.scope, branch._words = scope, [[word] for word in self.path()]
        branch.values, branch._nodes = dict(self.values), dict(self._nodes)
        return branch

    def value(self, name: str) -> Node:
        return self.values.get(name, BLANK)

    def probe(self, value: Value, *, is_text: bool = False) -> Probe | int:
        """The state itself, where every row of the batch has the same."""
        values = value.possible if is_text else possible.as_type(value.possible, "BOOLEAN")
        states = {NULL if each is None else OTHER if is_text or each else ZERO for each in values}
        if len(states) == 1:
            return states.pop()
        word, place = divmod(self._bits, _WORD_BITS)
        probe, self._bits = Probe(self._bits), self._bits + _DIGIT_BITS
        if states == {NULL, OTHER}:
            digit = f"CASE WHEN {value.sql} IS NULL THEN 0 ELSE {OTHER << place} END"
        else:
            digit = f"coalesce(({value.sql})::BOOLEAN::BIGINT + {ZERO}, {NULL}) * {1 << place}"
        # An INTEGER would overflow before the word is full.
        self._words += [] if place else [["0::BIGINT"]]
        self._words[word].append(self.scope.resolved(digit))
        return probe

    def _probed(self, expression: Expression, *, is_text: bool = False) -> Probe | int:
        values = self.scope.outcome(expression)
        if possible.can_fail(expression):
            return self.probe(Value(f"TRY({expression.sql})", values | possible.BLANK), is_text=is_text)
        return self.probe(Value(expression.sql, values), is_text=is_text)

    def path(self) -> list[str]:
        """A value for each word of the digits so far."""
        self._words = [[self.scope.layers.define(" + ".join(digits))] for digits in self._words]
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
                "constant",
                state=NULL if expression.value is None else ZERO if expression.value == 0 else OTHER,
            )
        if operation in EXTREMES:
            won = (self._probed(Expression("=", (each, expression))) for each in expression.operands)
            return Node(operation, tuple(Node("wins", (node,), next(won)) for node in operands))
        if operation == "nullif" and expression.operands[1] != Expression("constant", value=0):
            return Node(operation, operands, self._probed(expression, is_text=True))
        may_cancel = (
            operation == "-" and len(operands) == 2 and expression.operands[0].operation != "constant"
        )
        if operation in _UNFORESEEABLE or may_cancel:
            is_any = operation == ">" and (operands[1].operation, operands[1].state) == ("constant", ZERO)
            return Node("is any" if is_any else operation, operands, self._probed(expression))
        return Node(operation, operands)
