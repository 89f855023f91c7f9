"""What each name of a method stands for, at one point of its steps."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from transforms.common.expressions import Expression, parse
from transforms.common.sql import TOKEN
from transforms.engine.compiling import possible
from transforms.engine.compiling.layers import Join, Layers
from transforms.engine.compiling.lookups import Layout
from transforms.engine.compiling.possible import ANYTHING, BLANK, TRUE, Possible


class Value(NamedTuple):
    sql: str
    possible: Possible = ANYTHING

    @property
    def is_null(self) -> "Value":
        return Value(f"({self.sql} IS NULL)", frozenset(value is None for value in self.possible))

    @property
    def is_given(self) -> "Value":
        return Value(f"({self.sql} IS NOT NULL)", frozenset(value is not None for value in self.possible))


NULL = Value("NULL", BLANK)
ALWAYS = Value("true", TRUE)
NEVER = Value("false", frozenset([False]))
_FLAGS = {flag.possible: flag.sql for flag in (ALWAYS, NEVER)}


def undecided(sql: str) -> Value:
    """A condition that only the query can decide."""
    return Value(f"({sql})", frozenset([True, False, None]))


def first_given(*options: Value) -> Value:
    given: list[Value] = []
    for option in options:
        if option.possible != BLANK and (not given or None in given[-1].possible):
            given.append(option)
    if len(given) < 2:
        return given[0] if given else NULL
    listed = ", ".join(option.sql for option in given)
    return Value(f"coalesce({listed})", possible.first_given(option.possible for option in given))


def chosen(condition: Value, then: Value, otherwise: Value) -> Value:
    if condition.possible == TRUE or True not in condition.possible:
        return then if True in condition.possible else otherwise
    other = "" if otherwise.possible == BLANK else f" ELSE {otherwise.sql}"
    return Value(f"CASE WHEN {condition.sql} THEN {then.sql}{other} END", then.possible | otherwise.possible)


class Scope:
    def __init__(self, layers: Layers) -> None:
        self.layers = layers
        self.names: dict[str, str] = {}
        self.known: dict[str, Possible] = {}
        self._types: dict[str, str] = {}

    def branch(self) -> "Scope":
        branch = Scope(self.layers.branch())
        branch.names, branch.known, branch._types = dict(self.names), dict(self.known), dict(self._types)
        return branch

    def resolved(self, sql: str) -> str:
        """With each name's present value in its place, so that a later step cannot change its meaning."""

        def value(token: re.Match[str]) -> str:
            is_call = token.string.startswith("(", token.end())
            return token[0] if is_call else self.names.get(token[1] or token[2], token[0])

        return TOKEN.sub(value, sql)

    def define(self, sql: str) -> str:
        return self.layers.define(self.resolved(sql))

    def assign(self, name: str, value: Value, sql_type: str) -> None:
        # A text stays in its column even where it is the same in every row, since it may be a user's.
        constant = f"(NULL::{sql_type})" if value.possible == BLANK else _FLAGS.get(value.possible)
        self.names[name], self.known[name] = constant or self.define(value.sql), value.possible
        self._types[name] = sql_type

    def current(self, name: str) -> Value:
        return Value(self.names[name], self.known[name]) if name in self.names else NULL

    def join(self, table: Layout, on: Mapping[str, str], *, always_found: bool) -> None:
        """Give the table's columns as names. `on` is a column with its test, such as `= x`."""
        alias = self.layers.name("_j")
        tests = " AND ".join(f"{alias}.{column} {self.resolved(test)}" for column, test in on.items())
        join = Join(table, alias, tests or "true", tuple(on))
        for column, sql_type in table.types.items():
            values = table.possible(column) if always_found else table.possible(column) | BLANK
            self.assign(column, Value(self.layers.define(column, join), values), sql_type)

    def outcome(self, formula: Expression) -> Possible:
        return possible.outcome(formula, self.known)

    def typed(self, sql: str, sql_type: str) -> Value:
        if self._types.get(sql) == sql_type:
            return self.current(sql)
        return Value(f"({sql})::{sql_type}", possible.as_type(self.outcome(parse(sql)), sql_type))

    def tried(self, sql: str, sql_type: str) -> Value:
        """A fault in one row gives a NULL, which rejects that row and not the batch."""
        value = self.typed(sql, sql_type)
        return Value(f"TRY({value.sql})", value.possible | BLANK) if possible.can_fail(parse(sql)) else value

    def condition(self, sql: str | None) -> Value:
        """It may be NULL, which does not hold."""
        if not sql:
            return ALWAYS
        truth = possible.as_type(self.outcome(parse(sql)), "BOOLEAN")
        return ALWAYS if truth == TRUE else Value(f"({sql})", truth)

    def holds(self, sql: str | None) -> Value:
        """Never NULL."""
        condition = self.condition(sql)
        truth = frozenset(value is True for value in condition.possible)
        return Value(_FLAGS.get(truth) or f"coalesce({condition.sql}, false)", truth)

    def may_hold(self, condition: str | None) -> bool:
        return True in self.condition(condition).possible
