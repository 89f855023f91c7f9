"""What goes into a table's template: its columns, how much each is needed, its examples and its hints."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from data_contracts.columns import Column, Table
from data_contracts.matching import Vocabulary
from data_contracts.text import NO_TEXT, Text
from data_contracts.units import header_of
from emreg.templates.guides import Guide
from emreg.templates.lists import listed, offered
from emreg.templates.sections import GUIDES
from methods.catalogue import all_methods, contracts
from methods.declaration import Method, Reject, Require, Unsupported
from reference.contracts import reference_contract
from reference.tables import load_table, table_ids
from transforms.common.errors import WrongCallError
from transforms.reading.headers.names import meanings, preference
from transforms.reading.headers.recognising import by_name, by_words

Need = Literal["always", "sometimes", "optional"]

_EXAMPLE_SUBMISSION = {"facility_id": "F1", "source_id": "0001", "period": "2025"}
_UNKNOWN_TABLE = Text(
    "There is no table named {name}. Nearest: {nearest}. `emreg template all` has a sheet for every table.",
    "Таблицы {name} нет. Ближайшие: {nearest}. Листы всех таблиц даёт `emreg template all`.",
)
_OVERRIDE = Text("Blank takes the document's value.", "Если пусто, берётся значение из методики.")
_AS_PRINTED = Text("As in the document's table; see the example.", "Как в таблице методики; см. пример.")


@dataclass(frozen=True)
class Template:
    table: Table
    columns: Sequence[Column]
    methods: Sequence[Method]
    examples: Sequence[Mapping[str, object]]

    @cached_property
    def guide(self) -> Guide:
        """A table with no guide shows what its examples fill in."""
        plain = " ".join(name for example in self.examples for name in example if name != "method")
        return GUIDES.get(self.table.name) or Guide(useful=plain)

    @property
    def sheet_name(self) -> str:
        """A name by which the reader knows the table. A sheet's name has at most 31 characters."""
        names = (self.guide.sheet, self.table.title.ru, *self.table.aliases)
        fitting = (name for name in names if re.fullmatch(r"[^\[\]:*?/\\']{1,31}", name))
        return next(fitting, self.table.name.rpartition("/")[2][:31])

    @property
    def purpose(self) -> Text:
        return self.table.title if self.guide.purpose == NO_TEXT else self.guide.purpose

    def need(self, column: Column) -> Need:
        if column.required or column.name in self.guide.needed.split():
            return "always"
        return "sometimes" if column.name in self.guide.sometimes.split() else "optional"

    def is_usual(self, column: Column) -> bool:
        return self.need(column) != "optional" or column.name in ("equipment", *self.guide.useful.split())

    def hint(self, column: Column) -> Text:
        if self.table.role == "reference" and column.hint == NO_TEXT:
            return _AS_PRINTED
        return column.hint.then(_OVERRIDE) if column.override else column.hint

    def header(self, column: Column) -> str:
        """A title that the reader could take for another column's gives way to an alias, or else the name."""
        for title in (column.title.ru, *column.aliases):
            header = header_of(replace(column, title=Text(title, title)), "ru")
            found = meanings(header, self.table)
            meant = [meaning.column for meaning in found if preference(meaning) == preference(found[0])]
            if meant == [column] and _survives_csv(header):
                return header
        return column.name

    @cached_property
    def russian_headers(self) -> list[str]:
        return [self.header(column) for column in self.columns]

    @cached_property
    def lists(self) -> dict[str, Mapping[object, str]]:
        """For each column that has a list, its keys and how the list shows each."""
        return {column.name: found for column in self.columns if (found := listed(column, self.methods))}

    def offered(self, column: Column) -> list[str]:
        return offered(self.table.name, column, self.lists.get(column.name, {}))

    def shown(self, column: Column, value: object) -> object:
        """A value as a person would pick it from the list."""
        return self.lists.get(column.name, {}).get(value, value)


def _survives_csv(header: str) -> bool:
    """Russian Excel saves CSV in cp1251."""
    return header.encode("cp1251", "replace").decode("cp1251") == header


def _contract(name: str) -> Table:
    """By its name or title, or else by the everyday words that would name its sheet."""
    tables = contracts()
    titles = Vocabulary((title, table.name) for table in tables.values() for title in table.title)
    everyday = Vocabulary(
        (word, table.name) for table in tables.values() for word in (*table.title, *table.aliases)
    )
    if found := titles.match(name) or everyday.match(name):
        return tables[found]
    if name in table_ids():
        return reference_contract(load_table(name))
    if "/" in name or any(table_id.endswith(f"/{name}") for table_id in table_ids()):
        everyday = Vocabulary((table_id, table_id) for table_id in table_ids())
    elif len(worded := by_words(name, tuple(tables.values()))) == 1:
        return worded[0]
    elif " " in name and (named := by_name("", name, tuple(tables.values()))):
        return named.table
    raise WrongCallError(_UNKNOWN_TABLE.fill(name=name, nearest=", ".join(everyday.nearest(name))))


def _asked_for(methods: Sequence[Method]) -> Iterator[str]:
    """The columns that a finding may tell her to fill in."""
    for step in (step for method in methods for step in method.all_steps):
        if isinstance(step, Require):
            yield from step.names
        elif isinstance(step, Reject | Unsupported) and step.code == "missing_value":
            yield step.field


def template_of(name: str, *, overrides: bool = False) -> Template:
    table = _contract(name)
    methods = list(all_methods()[table.name].values()) if table.role == "activity" else []
    examples = [{**_EXAMPLE_SUBMISSION, "method": method.edition, **method.example} for method in methods]
    examples = examples or [dict(table.example)]
    shown = {*_asked_for(methods), *(name for example in examples for name in example)}
    columns = [column for column in table.columns if overrides or not column.override or column.name in shown]
    return Template(table, columns, methods, examples)
