"""How a method's results depend on a row's cells, and the probes that tell which way one row went.

A probe is one digit, in base 3, that the query reports for a value: NULL, zero (or false), or anything else.
A result's digits are its path. Rows with the same path used the same cells, so each path is judged only once.
"""

from copy import copy
from dataclasses import dataclass
from typing import NamedTuple

from transforms.common.expressions import COMPARISONS, Expression, parse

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
    """Grows beside a chain of steps. The probes of a step go into the same SELECT as the step."""

    def __init__(self) -> None:
        self.values: dict[str, Node] = {}
        self.words = 0
        self._digits = _DIGITS_PER_WORD
        self._pending: dict[int, list[str]] = {}
        self._started: set[int] = set()
        self._nodes: dict[tuple[object, ...], Node] = {}

    def branch(self) -> "Graph":
        branch = copy(self)
        branch.values, branch._nodes, branch._started = (
            dict(self.values),
            dict(self._nodes),
            set(self._started),
        )
        branch._pending = {}
        return branch

    def value(self, name: str) -> Node:
        return self.values.get(name, BLANK)

    def probe(self, sql: str, *, is_text: bool = False) -> Probe:
        if self._digits == _DIGITS_PER_WORD:
            self.words, self._digits = self.words + 1, 0
        probe = Probe(self.words - 1, len(STATES) ** self._digits)
        self._digits += 1
        truth = f"{sql} IS NOT NULL" if is_text else f"({sql})::BOOLEAN"
        zero = "" if is_text else f" WHEN false THEN {ZERO * probe.weight}"
        digit = f"CASE {truth} WHEN true THEN {OTHER * probe.weight}{zero} ELSE 0::BIGINT END"
        self._pending.setdefault(probe.word, []).append(digit)
        return probe

    def probes(self) -> dict[str, str]:
        """The columns of the path, with the digits that were asked for since the last call."""
        columns = {
            word_name(word): " + ".join([*([word_name(word)] if word in self._started else []), *digits])
            for word, digits in self._pending.items()
        }
        self._started |= set(self._pending)
        self._pending = {}
        return columns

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
            if "distinct" not in operation and operands[0].state == NULL:
                return Node(operation, operands, NULL)
            plain = all(not each.operands for each in expression.operands)
            probe = self.probe(expression.sql if plain else f"TRY({expression.sql})")
            return Node(
                "is any" if operation == ">" and operands[1].state == ZERO else operation, operands, probe
            )
        return Node(operation, operands)
