"""Reduces a formula to the arithmetic that one row went through.

A branch, a default or a guard against dividing by zero leaves only its outcome.
"""

from collections.abc import Iterator, Mapping
from typing import Any

from emreg.stored.evaluating import value_of
from transforms.common.expressions import Expression

_ARITHMETIC = {"+", "-", "*", "/", "^", "sqrt", "cbrt", "exp", "ln", "log10", "abs", "pi", "ceil", "floor"}
_EXTREMES = ("greatest", "least")
# Rounding to this many decimals only removes the dust of floats.
_HARMLESS_DECIMALS = 9


def constant(value: Any) -> Expression:
    return Expression("constant", value=value)


def names_in(formula: Expression) -> Iterator[str]:
    if formula.operation == "name":
        yield formula.value
    for operand in formula.operands:
        yield from names_in(operand)


def unguarded(formula: Expression) -> Expression:
    """Without an outer step that changes no figure, and with one name for each operation."""
    match formula:
        case ("nullif", (value, ("constant", _, 0)), _) | ("cast", (value,), "DOUBLE" | "VARCHAR"):
            return unguarded(value)
        case ("round", (value, ("constant", _, decimals)), _) if decimals >= _HARMLESS_DECIMALS:
            return unguarded(value)
        case ("pow" | "power" | "**", operands, _):
            return Expression("^", operands)
    return formula


def reduced(formula: Expression, values: Mapping[str, Any], deciding: list[str]) -> Expression | None:
    """None where the formula has no value. The names that chose a branch are added to `deciding`."""
    if formula.operation == "constant":
        return None if formula.value is None else formula
    value = value_of(formula, values)
    if value is None:
        return None
    formula = unguarded(formula)
    match formula:
        case ("name", _, _) if not isinstance(value, bool):
            return formula
        case ("if", (condition, then, otherwise), _):
            deciding += names_in(condition)
            return reduced(then if value_of(condition, values) else otherwise, values, deciding)
        case ("coalesce", options, _):
            return next(filter(None, (reduced(option, values, deciding) for option in options)))
    if formula.operation not in (*_ARITHMETIC, *_EXTREMES):
        deciding += names_in(formula)
        return constant(value)
    operands = tuple(filter(None, (reduced(operand, values, deciding) for operand in formula.operands)))
    return _simplified(formula._replace(operands=operands))


def _simplified(formula: Expression) -> Expression:
    """Drops what a blank optional input leaves behind: a term of zero or a factor of one."""
    match formula:
        case ("greatest" | "least", (kept,), _):
            return kept
        case ("+" | "-", (kept, ("constant", _, 0)), _) | ("+", (("constant", _, 0), kept), _):
            return kept
        case ("*", (_, ("constant", _, 0)), _) | ("*" | "/", (("constant", _, 0), _), _):
            return constant(0)
        case ("*" | "/", (kept, ("constant", _, 1)), _) | ("*", (("constant", _, 1), kept), _):
            return kept
    return formula
