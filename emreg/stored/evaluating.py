"""The value of a formula for one row, as DuckDB gives it, without the price of a query."""

import math
import operator
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from decimal import Decimal
from functools import cache, lru_cache
from typing import Any

import duckdb

from transforms.common.expressions import Expression
from transforms.common.sql import Database, scalar


def _like(text: str, pattern: str) -> bool:
    return re.fullmatch(re.escape(pattern).replace("%", ".*").replace("_", "."), text, re.DOTALL) is not None


# Each of these is blank where any operand is.
_STRICT: dict[tuple[str, int], Callable[..., Any]] = {
    ("+", 2): operator.add,
    ("-", 2): operator.sub,
    ("*", 2): operator.mul,
    ("/", 2): operator.truediv,
    ("-", 1): operator.neg,
    ("=", 2): operator.eq,
    ("<>", 2): operator.ne,
    ("<", 2): operator.lt,
    (">", 2): operator.gt,
    ("<=", 2): operator.le,
    (">=", 2): operator.ge,
    ("not", 1): operator.not_,
    ("~~", 2): _like,
    ("abs", 1): abs,
    ("sqrt", 1): math.sqrt,
    ("exp", 1): math.exp,
    ("sign", 1): lambda number: (number > 0) - (number < 0),
    **{(name, 2): math.pow for name in ("pow", "power", "^", "**")},
}


def value_of(formula: Expression, values: Mapping[str, Any]) -> Any:
    """A name that `values` lacks is blank. So is a formula that fails, as in the engine."""
    try:
        return _value(formula, values)
    except duckdb.Error:
        return None


def _value(formula: Expression, values: Mapping[str, Any]) -> Any:
    match formula:
        case ("name", _, name):
            return values.get(name)
        case ("constant", _, constant):
            return constant
        case ("if", (condition, then, otherwise), _):
            return _value(then if _value(condition, values) else otherwise, values)
        case ("coalesce", options, _):
            return next((value for each in options if (value := _value(each, values)) is not None), None)
    return _applied(formula, [_value(operand, values) for operand in formula.operands])


def _applied(formula: Expression, operands: list[Any]) -> Any:
    blank = None in operands
    match formula.operation, operands:
        case "and", _:
            return False if False in operands else None if blank else True
        case "or", _:
            return True if any(operands) else None if blank else False
        case "is null", _:
            return blank
        case "in", [sought, *among]:
            return True if sought is not None and sought in among else None if blank else False
        case "is distinct from" | "is not distinct from", [first, second]:
            return (first == second) == ("not" in formula.operation)
        case "nullif", [value, unwanted]:
            return None if value == unwanted else value
        case "greatest" | "least", _:
            known = [operand for operand in operands if operand is not None]
            return (max if formula.operation == "greatest" else min)(known, default=None)
        case "cast", [value] if value is None or (formula.value == "BOOLEAN" and isinstance(value, bool)):
            return value
    if strict := _STRICT.get((formula.operation, len(operands))):
        with suppress(ArithmeticError, TypeError, ValueError):
            return None if blank else strict(*operands)
    constants = tuple(Expression("constant", value=operand) for operand in operands)
    return _asked(formula._replace(operands=constants).sql)


@cache
def _calculator() -> Database:
    offline = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}
    return duckdb.connect(config={"threads": 1, "enable_external_access": False, **offline})


@lru_cache(maxsize=4096)
def _asked(sql: str) -> Any:
    """Rare functions, and the edges of common ones, are left to DuckDB itself."""
    with _calculator().cursor() as db:
        value = scalar(db, f"SELECT {sql}")
    return float(value) if isinstance(value, Decimal) else value
