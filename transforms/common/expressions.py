"""A formula as a plain tree. DuckDB parses it, so the tree means what the engine calculates."""

import json
from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple

import duckdb

from transforms.common.sql import literal, quoted, scalar

COMPARISONS = {
    "COMPARE_EQUAL": "=",
    "COMPARE_NOTEQUAL": "<>",
    "COMPARE_LESSTHAN": "<",
    "COMPARE_GREATERTHAN": ">",
    "COMPARE_LESSTHANOREQUALTO": "<=",
    "COMPARE_GREATERTHANOREQUALTO": ">=",
    "COMPARE_DISTINCT_FROM": "is distinct from",
    "COMPARE_NOT_DISTINCT_FROM": "is not distinct from",
}
_OF_CHILDREN = {
    "CONJUNCTION_AND": "and",
    "CONJUNCTION_OR": "or",
    "OPERATOR_NOT": "not",
    "OPERATOR_IS_NULL": "is null",
    "OPERATOR_COALESCE": "coalesce",
    "COMPARE_IN": "in",
}
_NEGATED = {"OPERATOR_IS_NOT_NULL": "is null", "COMPARE_NOT_IN": "in"}
_INFIX = {*COMPARISONS.values(), "and", "or", "+", "-", "*", "/", "//", "%", "^", "**", "||", "~~", "!~~"}


class Expression(NamedTuple):
    operation: str
    """`name`, `constant`, `if` (every CASE), `cast`, an operator as SQL writes it in lower case, or a function."""
    operands: tuple["Expression", ...] = ()
    value: Any = None
    """The name; the constant as a number, text, flag or None; or the type that is cast to."""

    @property
    def sql(self) -> str:
        parts = [operand.sql for operand in self.operands]
        match self.operation, parts:
            case "name", _:
                return quoted(self.value)
            case "constant", _:
                return literal(self.value)
            case "cast", [part]:
                return f"CAST({part} AS {self.value})"
            case "is null", [part]:
                return f"({part} IS NULL)"
            case "not" | "-" | "+", [part]:
                return f"({self.operation} {part})"
            case "in", [part, *among]:
                return f"({part} IN ({', '.join(among)}))"
        if self.operation in _INFIX:
            return f"({f' {self.operation} '.join(parts)})"
        return f"{self.operation}({', '.join(parts)})"


@cache
def _parser() -> duckdb.DuckDBPyConnection:
    return duckdb.connect(config={"threads": 1})


_parsed: dict[str, Expression] = {}


def parse(formula: str) -> Expression:
    if formula.isidentifier() and formula.lower() not in ("null", "true", "false"):
        return Expression("name", value=formula)
    if formula not in _parsed:
        parse_ahead([formula])
    return _parsed[formula]


def parse_ahead(formulas: Iterable[str | None]) -> None:
    """One call for many formulas costs little more than a call for one."""
    if new := sorted({formula for formula in formulas if formula and formula not in _parsed}):
        # A cursor of its own, since tasks may run in threads.
        with _parser().cursor() as db:
            parsed = json.loads(
                scalar(db, f"SELECT json_serialize_sql({literal('SELECT ' + ', '.join(new))})")
            )
        _parsed.update(zip(new, map(_tree, parsed["statements"][0]["node"]["select_list"]), strict=True))


def _tree(node: dict[str, Any]) -> Expression:
    kind = node["type"]
    if kind in _OF_CHILDREN:
        return Expression(_OF_CHILDREN[kind], tuple(map(_tree, node["children"])))
    if kind in _NEGATED:
        return Expression("not", (Expression(_NEGATED[kind], tuple(map(_tree, node["children"]))),))
    if kind in COMPARISONS:
        return Expression(COMPARISONS[kind], (_tree(node["left"]), _tree(node["right"])))
    match kind:
        case "COLUMN_REF":
            return Expression("name", value=node["column_names"][-1])
        case "VALUE_CONSTANT":
            return Expression("constant", value=_constant(node["literal"]))
        case "OPERATOR_CAST":
            return Expression("cast", (_tree(node["child"]),), node["type_expr"]["type_name"])
        case "COMPARE_BETWEEN":
            value, low, high = (_tree(node[part]) for part in ("input", "lower", "upper"))
            return Expression("and", (Expression(">=", (value, low)), Expression("<=", (value, high))))
        case "CASE_EXPR":
            tree = _tree(node["else_expr"])
            for check in reversed(node["case_checks"]):
                tree = Expression("if", (_tree(check["when_expr"]), _tree(check["then_expr"]), tree))
            return tree
    return Expression(node["function_name"], tuple(_tree(each["expression"]) for each in node["arguments"]))


def _constant(constant: dict[str, Any]) -> float | str | bool | None:
    if constant["kind"] == "NULL_LITERAL":
        return None
    if constant["kind"] == "BOOLEAN":
        return constant["text"].lower() == "true"
    if constant["kind"] == "STRING":
        return constant.get("text", "")
    return int(constant["text"]) if constant["text"].isdigit() else float(constant["text"])
