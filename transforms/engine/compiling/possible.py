"""What a value can come to in the rows of one batch.

A query costs more to plan than a plant's rows cost to work out, so whatever no row of the batch can reach is left
out of it. These sets may hold too much, never too little: too much only leaves the question to DuckDB.
"""

import math
from collections.abc import Iterable, Mapping
from enum import Enum
from functools import reduce
from operator import eq, ge, gt, le, lt, ne

import pyarrow as pa
import pyarrow.compute as pc

from transforms.common.arrays import encoded
from transforms.common.expressions import COMPARISONS, Expression


class Some(Enum):
    VALUE = "anything but NULL"
    ZERO = "zero"
    POSITIVE = "a finite number above zero"


Possible = frozenset[bool | str | Some | None]
BLANK: Possible = frozenset([None])
TRUE: Possible = frozenset([True])
GIVEN: Possible = frozenset([Some.VALUE])
ANYTHING = BLANK | GIVEN
_EITHER: Possible = frozenset([True, False])
_MOST_TEXTS = 500
_SIGNS: dict[object, int] = {Some.ZERO: 0, Some.POSITIVE: 1}
_ORDERS = {">": gt, ">=": ge, "<>": ne, "=": eq, "<": lt, "<=": le}
_TESTS = {*COMPARISONS.values(), "in", "~~", "!~~"}
_SAFE = {*_TESTS, "name", "constant", "if", "coalesce", "nullif", "and", "or", "not", "is null"}
# These are NULL where an operand is. What any other function makes of a blank is left to DuckDB.
_STRICT = {"+", "-", "*", "/", "^", "sqrt", "pow", "abs", "round"}


def of_cells(cells: Iterable[object]) -> Possible:
    """They are all of one type."""
    found = frozenset(map(_kind, set(cells)))
    return found if len(found) <= _MOST_TEXTS else found & BLANK | GIVEN


def _kind(cell: object) -> bool | str | Some | None:
    if cell is None or isinstance(cell, bool | str):
        return cell
    if not isinstance(cell, int | float) or not 0 <= cell < math.inf:
        return Some.VALUE
    return Some.POSITIVE if cell else Some.ZERO


def of_column(column: pa.ChunkedArray) -> Possible:
    blank = BLANK if column.null_count else frozenset()
    if pa.types.is_floating(column.type) or pa.types.is_integer(column.type):
        numbers = (column.drop_null() if blank else column).to_numpy()
        return blank | of_cells([numbers.min().item(), numbers.max().item()] if len(numbers) else [])
    values = encoded(column)
    used = pc.unique(values.indices)
    return ANYTHING if len(used) > _MOST_TEXTS else of_cells(values.dictionary.take(used).to_pylist())


def can_fail(expression: Expression) -> bool:
    """Whether it may raise an error in some row."""
    is_safe = expression.operation in _SAFE or (expression.operation, expression.value) == ("cast", "BOOLEAN")
    return not is_safe or any(map(can_fail, expression.operands))


def as_type(values: Possible, sql_type: str) -> Possible:
    if sql_type == "VARCHAR":
        return frozenset(v if v is None or isinstance(v, str) else Some.VALUE for v in values)
    if sql_type == "BOOLEAN":
        return frozenset().union(*(_truth(value) for value in values))
    is_kept = sql_type == "DOUBLE" and all(value is None or isinstance(value, Some) for value in values)
    return values if is_kept or values == BLANK else ANYTHING


def _truth(value: bool | str | Some | None) -> Possible:
    if value is None or isinstance(value, bool):
        return frozenset([value])
    return frozenset([value is Some.POSITIVE]) if value in _SIGNS else _EITHER


def first_given(options: Iterable[Possible]) -> Possible:
    return reduce(lambda found, more: found - BLANK | more if None in found else found, options, BLANK)


def chosen(condition: Possible, then: Possible, otherwise: Possible) -> Possible:
    truth = as_type(condition, "BOOLEAN")
    return then if truth == TRUE else then | otherwise if True in truth else otherwise


def outcome(expression: Expression, known: Mapping[str, Possible]) -> Possible:
    """Where it raises no error."""
    operation = expression.operation
    if operation == "name":
        return known.get(expression.value, ANYTHING)
    if operation == "constant":
        return frozenset([_kind(expression.value)])
    operands = [outcome(operand, known) for operand in expression.operands]
    match operation:
        case "if":
            return chosen(*operands)
        case "coalesce":
            return first_given(operands)
        case "greatest" | "least":
            return frozenset().union(*operands) - BLANK | first_given(operands) & BLANK
        case "cast":
            return as_type(operands[0], expression.value)
        case "nullif":
            return operands[0] | BLANK
        case "is null":
            return frozenset(value is None for value in operands[0])
        case "not":
            return _negated(as_type(operands[0], "BOOLEAN"))
        case "and" | "or":
            return _joined([as_type(each, "BOOLEAN") for each in operands], settled_by=operation == "or")
        case "in":
            return _joined([_equal(operands[0], each) for each in operands[1:]], settled_by=True)
        case "is not distinct from" | "is distinct from":
            first, second = operands
            same = _equal(first - BLANK, second - BLANK)
            same |= {value is None for a, b in (operands, operands[::-1]) if None in a for value in b}
            return same if "not" in operation else _negated(same)
    if operation in _ORDERS and operands[1] == {Some.ZERO} and operands[0] - BLANK <= _SIGNS.keys():
        return operands[0] & BLANK | {_ORDERS[operation](_SIGNS[sign], 0) for sign in operands[0] - BLANK}
    if operation in ("=", "<>"):
        return _equal(*operands) if operation == "=" else _negated(_equal(*operands))
    if operation in _TESTS:
        return BLANK if BLANK in operands else _EITHER.union(*(each & BLANK for each in operands))
    return BLANK if operation in _STRICT and BLANK in operands else ANYTHING


def _negated(truth: Possible) -> Possible:
    return frozenset(None if value is None else not value for value in truth)


def _joined(truths: list[Possible], *, settled_by: bool) -> Possible:
    def both(some: Possible, more: Possible) -> Possible:
        pairs = ((a, b) for a in some for b in more)
        return frozenset(
            settled_by if settled_by in pair else None if None in pair else pair[0] for pair in pairs
        )

    return reduce(both, truths)


def _equal(first: Possible, second: Possible) -> Possible:
    blank, first, second = (first | second) & BLANK, first - BLANK, second - BLANK
    if not (first and second):
        return blank
    if {type(value) for value in first | second} not in ({str}, {bool}):
        return blank | _EITHER
    return blank | {len(first | second) == 1, not first.isdisjoint(second)}
