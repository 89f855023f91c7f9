"""Tells what a formula must come to, in a batch that has nothing in some of the columns that it reads."""

from collections.abc import Container
from typing import Literal

from transforms.common.expressions import Expression

Outcome = Literal["null", "true", "false", "open"]
_SKIP_BLANKS = ("coalesce", "greatest", "least")
# What any other function makes of a blank is left to DuckDB.
_STRICT = {
    "+",
    "-",
    "*",
    "/",
    "^",
    "=",
    "<>",
    "<",
    ">",
    "<=",
    ">=",
    "cast",
    "sqrt",
    "pow",
    "abs",
    "round",
    "~~",
}


def outcome(expression: Expression, blank: Container[str]) -> Outcome:
    operation = expression.operation
    if operation == "name":
        return "null" if expression.value in blank else "open"
    if operation == "constant":
        value = expression.value
        return "null" if value is None else "true" if value is True else "false" if value is False else "open"
    operands: list[Outcome] = [outcome(operand, blank) for operand in expression.operands]
    match operation, operands:
        case "is null", ["null"]:
            return "true"
        case "not", [operand]:
            return "true" if operand == "false" else "false" if operand == "true" else operand
        case "if", [condition, then, otherwise]:
            if not may_hold(expression.operands[0], blank):
                return otherwise
            return then if condition == "true" or then == otherwise else "open"
        case "in" | "nullif", ["null", *_]:
            return "null"
        case "and" | "or", _:
            settling: Outcome = "false" if operation == "and" else "true"
            order: tuple[Outcome, ...] = (settling, "open", "null", operands[0])
            return next(found for found in order if found in operands)
        case "is not distinct from" | "is distinct from", ["null", "true" | "false"]:
            return "true" if operation == "is distinct from" else "false"
    if operation in _SKIP_BLANKS:
        known: Outcome = next((operand for operand in operands if operand != "null"), "null")
        return known if operation == "coalesce" or known == "null" else "open"
    return "null" if operation in _STRICT and "null" in operands else "open"


def may_hold(condition: Expression, blank: Container[str]) -> bool:
    """NULL AND something is NULL or false, which `outcome` cannot tell apart. Neither holds."""
    if condition.operation in ("and", "or"):
        holding = (may_hold(operand, blank) for operand in condition.operands)
        return all(holding) if condition.operation == "and" else any(holding)
    return outcome(condition, blank) in ("true", "open")
