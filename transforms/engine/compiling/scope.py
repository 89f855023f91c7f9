"""What each name of a method stands for, at one point of its steps."""

import re
from collections.abc import Mapping

from transforms.common.expressions import Expression, parse
from transforms.common.sql import TOKEN
from transforms.engine.compiling.layers import Join, Layers
from transforms.engine.compiling.pruning import may_hold, outcome


class Scope:
    def __init__(self, layers: Layers) -> None:
        self.layers = layers
        self.names: dict[str, str] = {}
        self.blank: set[str] = set()
        """The names that are NULL in every row of the batch."""

    def branch(self) -> "Scope":
        branch = Scope(self.layers.branch())
        branch.names, branch.blank = dict(self.names), set(self.blank)
        return branch

    def resolved(self, sql: str) -> str:
        """With each name's present value in its place, so that a later step cannot change its meaning."""

        def value(token: re.Match[str]) -> str:
            is_call = token.string.startswith("(", token.end())
            return token[0] if is_call else self.names.get(token[1] or token[2], token[0])

        return TOKEN.sub(value, sql)

    def value(self, sql: str) -> str:
        return self.layers.define(self.resolved(sql))

    def assign(self, name: str, sql: str) -> None:
        self.names[name] = self.value(sql)
        self.blank.discard(name)

    def assign_blank(self, name: str, sql_type: str) -> None:
        self.names[name] = f"(NULL::{sql_type})"
        self.blank.add(name)

    def join(self, table: str, columns: Mapping[str, str], on: Mapping[str, str]) -> None:
        """Give these names the table's columns. `on` is a column of the table with its test, such as `= x`."""
        alias = self.layers.name("_j")
        tests = " AND ".join(f"{alias}.{column} {self.resolved(test)}" for column, test in on.items())
        join = Join(table, alias, tests or "true")
        self.names |= {
            name: self.layers.define(f"{alias}.{column}", join) for name, column in columns.items()
        }

    def is_null(self, formula: Expression) -> bool:
        return outcome(formula, self.blank) == "null"

    def may_hold(self, condition: str | None) -> bool:
        return not condition or may_hold(parse(condition), self.blank)
