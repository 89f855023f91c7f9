"""Says a finding in its reader's words.

A message marks each internal name with backticks: a column `hours`, another table's `facilities.latitude`, a
value `appliance=boiler`, an edition `ru_asphalt`, a table `abatement`. Two backticks are one of a user's own.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache

from data_contracts.columns import Column, Table
from data_contracts.findings import in_quotes
from data_contracts.text import Language, Text
from data_contracts.units import header_of
from methods.catalogue import contracts
from reference.contracts import reference_contract
from reference.editions import EDITIONS
from reference.spellings import spellings
from reference.tables import load_table, table_ids

MARK = re.compile(r"``|`([^`]+)`")
_KEY = re.compile(r"[a-z]{2}[a-z0-9_]+")
_COMMAND = "emreg "
_FLAGS = {"true": Text("yes", "да"), "false": Text("no", "нет")}


def is_key(text: str | None) -> bool:
    """Whether it looks like one of the program's own words for a choice, which no sender would know."""
    return bool(text and _KEY.fullmatch(text))


def contract_named(table: str | None) -> Table | None:
    """By `files.table_name`, which may be a reference table's id."""
    if table and "/" in table:
        return reference_contract(load_table(table)) if table in table_ids() else None
    return contracts().get(table or "")


def spelling_of(column: Column, key: str) -> str | None:
    """The preferred Russian one. None for a key that is its own spelling, or is not this column's."""
    names = column.choices.get(key) or spellings(column.vocabulary).get(key)
    return names[0] if names and not (column.choices and names[0].isdigit()) else None


@cache
def _shared_columns() -> dict[str, Column]:
    """For a finding that is of no file, or names the facility's column. Master tables come first."""
    return {c.name: c for table in reversed(contracts().values()) for c in table.columns}


@dataclass(frozen=True)
class Wording:
    """For the sheets of one table that have the same header."""

    contract: Table | None = None
    headers: Mapping[str, str] = field(default_factory=dict)
    """By column, as the sender wrote them."""

    def message(self, marked: Text) -> Text:
        def said(language: Language) -> str:
            return MARK.sub(lambda mark: self.mark(mark[1] or "").say(language), marked.say(language))

        return Text(said("en"), said("ru"))

    def mark(self, name: str) -> Text:
        """What to say for all that stands between two backticks."""
        return Text(self._said(name, "en"), self._said(name, "ru")) if name else Text("`", "`")

    def _said(self, name: str, language: Language) -> str:
        if language == "en" and name in EDITIONS:
            return name
        return in_quotes((self.words(name) or Text(name, name)).say(language)).say(language)

    def words(self, name: str) -> Text | None:
        """None where the name stands for nothing."""
        column, is_value, key = name.partition("=")
        if is_value:
            return self._value(column, key)
        if name.startswith(_COMMAND):
            return Text(name, name)
        if name in EDITIONS:
            return Text(name, EDITIONS[name].short_title.ru)
        if not self._own(name) and (table := contract_named(name)):
            return Text(name, table.title.ru)
        return self.column(name)

    def column(self, name: str) -> Text | None:
        """Its header in the sender's file, or else the one that she would have to add."""
        if header := self.headers.get(name):
            return Text(header, header)
        column = self._declared(name)
        return Text(column.name, header_of(column, "ru")) if column else None

    def _own(self, name: str) -> Column | None:
        return self.contract.by_name.get(name) if self.contract else None

    def _declared(self, name: str) -> Column | None:
        table, dot, column = name.partition(".")
        if dot:
            return contracts()[table].by_name.get(column) if table in contracts() else None
        return self._own(name) or _shared_columns().get(name)

    def _value(self, name: str, key: str) -> Text | None:
        column = self._declared(name)
        if not column:
            return None
        if column.kind == "flag":
            return _FLAGS.get(key)
        if spelling := spelling_of(column, key):
            return Text(key, spelling)
        return Text(key, key) if key in column.choices or key in spellings(column.vocabulary) else None
