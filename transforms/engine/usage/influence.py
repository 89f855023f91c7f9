"""Follows one path through a graph, to the cells that each value owes itself to.

A cell counts as used where another value in it alone could change the result. So a factor beside a zero or a
blank is not used, nor is a default's formula where the default was overridden, nor a branch that was not taken.
"""

from collections.abc import Iterable, Sequence
from functools import reduce
from typing import NamedTuple

from transforms.engine.usage.graph import EXTREMES, NULL, OTHER, ZERO, Node, Probe

Cells = frozenset[str]
Ways = frozenset[Cells]
"""Alternatives, each a set of blank cells to fill in together."""

_NO_CELLS: Cells = frozenset()
_NO_WAY: Ways = frozenset()
_AS_IT_IS: Ways = frozenset([_NO_CELLS])
_MOST_WAYS = 8
_KEEP_ZERO = {"cast", "sqrt", "cbrt", "abs", "round", "ceil", "floor", "sign", "pow", "power", "^", "**", "/"}


class Influence(NamedTuple):
    state: int
    used: Cells = _NO_CELLS
    """The given cells that could change the value."""
    deciding: Cells = _NO_CELLS
    """Those that could change whether it is NULL."""
    ways: Ways = _NO_WAY
    """What would give a NULL a value, or turn a condition round."""
    stranded: Cells = _NO_CELLS
    """Of a NULL: given cells that would count once it had a value."""


class Walk:
    """Paths that differ only in digits which a node does not depend on share what is `known` of it."""

    def __init__(self, path: int, known: dict[tuple[Node, int], Influence]) -> None:
        self._path, self._known = path, known

    def __call__(self, node: Node) -> Influence:
        key = node, self._path & node.digits
        if (found := self._known.get(key)) is None:
            found = self._known[key] = self._influence(node)
        return found

    def _state(self, node: Node) -> int | None:
        return node.state.read(self._path) if isinstance(node.state, Probe) else node.state

    def _influence(self, node: Node) -> Influence:
        state = self._state(node)
        if node.operation == "cell":
            cell = frozenset([node.cell])
            return (
                Influence(NULL, ways=frozenset([cell])) if state == NULL else Influence(state or OTHER, cell)
            )
        if node.operation in EXTREMES:
            return self._extreme(node)
        operands = [self(operand) for operand in node.operands]
        match node.operation, operands:
            case "if", [condition, then, otherwise]:
                return _chosen(
                    condition, *((then, otherwise) if condition.state == OTHER else (otherwise, then))
                )
            case "where applied", [applies, seen, unseen]:
                return seen if applies.state == OTHER else unseen
            case "is any", _ if state == OTHER:
                # Like a test for a blank, it asks only whether there is any.
                return Influence(OTHER, operands[0].deciding)
            case "flat", [key]:
                return key._replace(used=_NO_CELLS) if state == OTHER else key
            case "coalesce", _:
                return _first_given(operands)
            case "and" | "or", _:
                return _joined(operands, settled_by=ZERO if node.operation == "and" else OTHER)
            case "not", [operand]:
                return operand._replace(state={ZERO: OTHER, OTHER: ZERO, NULL: NULL}[operand.state])
            case "is null", [operand]:
                blank = operand.state == NULL
                return Influence(
                    OTHER if blank else ZERO, operand.deciding, ways=operand.ways if blank else _NO_WAY
                )
        return _computed(node.operation, operands, state)

    def _extreme(self, node: Node) -> Influence:
        operands = [self(each.operands[0]) for each in node.operands]
        won = [self._state(each) == OTHER for each in node.operands]
        winners = [operand for operand, wins in zip(operands, won, strict=True) if wins]
        return (
            winners[0]._replace(used=_union(w.used for w in winners)) if winners else _first_given(operands)
        )


def _union(sets: Iterable[frozenset]) -> frozenset:
    return frozenset().union(*sets)


def _common(sets: Iterable[Cells]) -> Cells:
    return reduce(frozenset.__and__, sets)


def shortest(ways: Iterable[Cells]) -> Ways:
    if len(ways := frozenset(ways)) < 2:
        return ways
    ranked = sorted(ways, key=lambda way: (len(way), sorted(way)))
    return frozenset([way for way in ranked if not any(other < way for other in ranked)][:_MOST_WAYS])


def together(needs: Iterable[Ways]) -> Ways:
    return reduce(lambda some, more: shortest(a | b for a in some for b in more), needs, _AS_IT_IS)


def _chosen(condition: Influence, taken: Influence, other: Influence) -> Influence:
    alike = taken.state == other.state != OTHER
    turning = _NO_CELLS if alike else condition.used
    deciding = taken.deciding | (turning if NULL in (taken.state, other.state) else _NO_CELLS)
    if taken.state != NULL:
        return Influence(taken.state, taken.used | turning, deciding, taken.ways | condition.ways)
    by_turning = together([condition.ways, other.ways if other.state == NULL else _AS_IT_IS])
    stranded = taken.stranded | (other.used | other.stranded if by_turning else _NO_CELLS)
    return Influence(NULL, taken.used | turning, deciding, shortest(taken.ways | by_turning), stranded)


def _first_given(operands: Sequence[Influence]) -> Influence:
    last = next((position for position, each in enumerate(operands) if each.state != NULL), len(operands) - 1)
    tried, state = operands[: last + 1], operands[last].state
    used, deciding = _union(each.used for each in tried), _union(each.deciding for each in tried)
    return Influence(
        state, used, deciding, shortest(_union(e.ways for e in tried)), _union(e.stranded for e in tried)
    )


def _joined(operands: Sequence[Influence], *, settled_by: int) -> Influence:
    states = {operand.state for operand in operands}
    state = next(state for state in (settled_by, NULL, operands[0].state) if state in states)
    # A NULL condition acts as a false one.
    settling = [each for each in operands if (each.state == OTHER) == (settled_by == OTHER)]
    if settling:
        return Influence(state, _common(e.used for e in settling), ways=together(e.ways for e in settling))
    return Influence(state, _union(e.used for e in operands), ways=shortest(_union(e.ways for e in operands)))


def _computed(operation: str, operands: Sequence[Influence], probed: int | None) -> Influence:
    used, deciding = _union(each.used for each in operands), _union(each.deciding for each in operands)
    blanks = [each for each in operands if each.state == NULL]
    if blanks and probed in (None, NULL):
        turning = _common(each.used for each in blanks)
        stranded = used | _union(each.stranded for each in blanks)
        return Influence(NULL, turning, turning, together(each.ways for each in blanks), stranded)
    if probed is not None:
        return Influence(probed, used, used if operation in ("table", "nullif") else deciding)
    zeros = [each for each in operands if each.state == ZERO]
    if operation == "*" and zeros:
        return Influence(ZERO, _common(each.used for each in zeros), deciding)
    if operation in _KEEP_ZERO and operands[0].state == ZERO:
        return Influence(ZERO, operands[0].used, deciding)
    return Influence(
        ZERO if operation in ("+", "-") and len(zeros) == len(operands) else OTHER, used, deciding
    )
