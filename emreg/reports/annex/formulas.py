"""Reduces a formula's SQL to the arithmetic that one row went through.

DuckDB parses the formula and decides its conditions. A branch, a default or a guard against dividing
by zero leaves only its outcome.
"""

import json
import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from transforms.common.sql import TOKEN, Database, literal, scalar

Node = dict[str, Any]

_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "negative": operator.neg,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "abs": abs,
    "ceil": math.ceil,
    "floor": math.floor,
    "pi": lambda: math.pi,
    "max": max,
    "min": min,
}
_SYNONYMS = {"pow": "^", "power": "^", "**": "^", "greatest": "max", "least": "min"}
# Rounding to this many decimals only removes the dust of floats.
_HARMLESS_DECIMALS = 9


class UnsettableError(Exception):
    """The formula uses something that has no place in plain arithmetic."""


@dataclass(frozen=True)
class Arithmetic:
    """A constant, a named value, or an operation on others."""

    value: float
    name: str = ""
    operation: str = ""
    operands: tuple["Arithmetic", ...] = ()

    def is_constant(self, value: float) -> bool:
        return not self.name and not self.operation and self.value == value


class Reducer:
    def __init__(self, db: Database) -> None:
        self._db = db
        self._statements: dict[str, Node] = {}
        self._conditions: dict[int, str] = {}
        self._answers: dict[str, bool] = {}
        self.deciding: list[str] = []
        """The names that the conditions of the last formula read."""

    def reduce(self, formula: str, values: Mapping[str, object]) -> Arithmetic | None:
        """None where the formula has no value. A name that `values` lacks is blank."""
        if formula not in self._statements:
            parsed = scalar(self._db, f"SELECT json_serialize_sql({literal(f'SELECT {formula}')})")
            self._statements[formula] = json.loads(parsed)
        self._statement, self._values, self.deciding = self._statements[formula], values, []
        try:
            return self._reduce(self._statement["statements"][0]["node"]["select_list"][0])
        except (KeyError, TypeError, ValueError, ArithmeticError) as error:
            raise UnsettableError(formula) from error

    def _reduce(self, node: Node) -> Arithmetic | None:
        match node["type"]:
            case "VALUE_CONSTANT":
                constant = node["literal"]
                return None if constant["kind"] == "NULL_LITERAL" else Arithmetic(float(constant["text"]))
            case "COLUMN_REF":
                name = node["column_names"][-1]
                value: Any = self._values.get(name)
                return None if value is None else Arithmetic(float(value), name)
            case "OPERATOR_CAST":
                return self._reduce(node["child"])
            case "OPERATOR_COALESCE":
                return next(filter(None, map(self._reduce, node["children"])), None)
            case "CASE_EXPR":
                taken = (
                    check["then_expr"] for check in node["case_checks"] if self._holds(check["when_expr"])
                )
                return self._reduce(next(taken, node["else_expr"]))
        name, arguments = node["function_name"], [argument["expression"] for argument in node["arguments"]]
        if name == "if":
            return self._reduce(arguments[1 if self._holds(arguments[0]) else 2])
        return _applied(_SYNONYMS.get(name, name), [self._reduce(argument) for argument in arguments])

    def _holds(self, condition: Node) -> bool:
        if id(condition) not in self._conditions:
            statement = self._statement["statements"][0]
            alone = {
                **self._statement,
                "statements": [{**statement, "node": {**statement["node"], "select_list": [condition]}}],
            }
            self._conditions[id(condition)] = scalar(
                self._db, f"SELECT json_deserialize_sql({literal(json.dumps(alone))})"
            )
        names = _names(condition)
        self.deciding += [name for name in names if name not in self.deciding]
        query = TOKEN.sub(
            lambda token: (
                literal(self._values.get(name)) if (name := token[1] or token[2]) in names else token[0]
            ),
            self._conditions[id(condition)],
        )
        if query not in self._answers:
            self._answers[query] = bool(scalar(self._db, query))
        return self._answers[query]


def _names(node: object) -> list[str]:
    if isinstance(node, dict) and node.get("type") == "COLUMN_REF":
        return [node["column_names"][-1]]
    children = node.values() if isinstance(node, dict) else node if isinstance(node, list) else ()
    return [name for child in children for name in _names(child)]


def _applied(operation: str, given: list[Arithmetic | None]) -> Arithmetic | None:
    operands = [operand for operand in given if operand]
    if operation in ("max", "min"):
        if len(operands) < 2:
            return operands[0] if operands else None
    elif len(operands) < len(given):
        return None
    match operation, operands:
        case "nullif", [value, unwanted]:
            return None if value.value == unwanted.value else value
        case "round", [value, decimals] if decimals.value >= _HARMLESS_DECIMALS:
            return value
        case "-", [_]:
            operation = "negative"
        # What a blank optional input leaves behind: a term of zero or a factor of one.
        case "+" | "-", [kept, zero] if zero.is_constant(0):
            return kept
        case "+", [zero, kept] if zero.is_constant(0):
            return kept
        case "*", [first, second] if first.is_constant(0) or second.is_constant(0):
            return Arithmetic(0.0)
        case "*", [first, second] if first.is_constant(1) or second.is_constant(1):
            return second if first.is_constant(1) else first
    value_of = _OPERATIONS[operation](*(operand.value for operand in operands))
    return Arithmetic(value_of, operation=operation, operands=tuple(operands))
