"""What goes into a table's template: its columns, examples and lists of values."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from data_contracts.columns import Column, Table
from data_contracts.matching import Vocabulary
from data_contracts.text import Text
from data_contracts.units import header_of
from methods.catalogue import all_methods, contracts
from methods.declaration import Method
from reference.contracts import reference_contract
from reference.pollutants import pollutants
from reference.regions import regions
from reference.spellings import spellings
from reference.tables import load_table, table_ids
from transforms.common.errors import WrongCallError
from transforms.common.library import Library
from transforms.engine.keys import table_keys
from transforms.reading.headers.names import meanings, preference

_YES, _NO = "да", "нет"
_EXAMPLE_SUBMISSION = {"facility_id": "F1", "source_id": "0001", "period": "2025"}
_UNKNOWN_TABLE = Text(
    "There is no table named {name}. Nearest: {nearest}.", "Таблицы {name} нет. Ближайшие: {nearest}."
)


@dataclass(frozen=True)
class Template:
    table: Table
    columns: Sequence[Column]
    methods: Sequence[Method]
    examples: Sequence[Mapping[str, object]]

    @cached_property
    def russian_headers(self) -> list[str]:
        """A title that the reader could take for another column's gives way to the column's name."""
        headers = []
        for column in self.columns:
            found = meanings(header := header_of(column, "ru"), self.table)
            meant = [meaning.column for meaning in found if preference(meaning) == preference(found[0])]
            headers.append(header if meant == [column] and _survives_csv(header) else column.name)
        return headers

    @cached_property
    def lists(self) -> dict[str, dict[object, str]]:
        """For each column that has a list, its keys and how the list shows each."""
        return {column.name: listed for column in self.columns if (listed := self._listed(column))}

    def shown(self, column: Column, value: object) -> object:
        """A value of an example as a person would pick it from the list."""
        return self.lists.get(column.name, {}).get(value, value)

    def _listed(self, column: Column) -> dict[object, str]:
        listed: dict[object, str] = {
            key: names[0] if names and not names[0].isdigit() else key
            for key, names in column.choices.items()
        }
        if column.kind == "flag":
            return {True: _YES, False: _NO}
        if column.kind == "region":
            return {r.code: r.name for r in sorted(regions().values(), key=lambda region: region.name)}
        if column.kind == "pollutant":
            return listed | {
                code: f"{code} {p.name.ru}" if code.isdigit() else code for code, p in pollutants().items()
            }
        if column.name == "method" and self.methods:
            return {method.edition: method.edition for method in self.methods}
        return self._keys(column) if column.kind == "key" else listed

    def _keys(self, column: Column) -> dict[object, str]:
        spelled = spellings(column.vocabulary)
        keys = {key for method in self.methods for key in table_keys(column, method, Library())} or set(
            spelled
        )
        vocabulary = Vocabulary(
            [(name, key) for key, names in spelled.items() for name in names] + [(key, key) for key in keys]
        )
        names = {
            key: next((name for name in spelled.get(key, ()) if vocabulary.match(name) == key), key)
            for key in keys
        }
        return dict(sorted(names.items(), key=lambda pair: pair[1].casefold()))


def _survives_csv(header: str) -> bool:
    """Russian Excel saves CSV in cp1251."""
    return header.encode("cp1251", "replace").decode("cp1251") == header


def _contract(name: str) -> Table:
    tables = contracts()
    vocabulary = Vocabulary((title, table.name) for table in tables.values() for title in table.title)
    if found := vocabulary.match(name):
        return tables[found]
    if name in table_ids():
        return reference_contract(load_table(name))
    if "/" in name or any(table_id.endswith(f"/{name}") for table_id in table_ids()):
        vocabulary = Vocabulary((table_id, table_id) for table_id in table_ids())
    raise WrongCallError(_UNKNOWN_TABLE.fill(name=name, nearest=", ".join(vocabulary.nearest(name))))


def template_of(name: str, *, overrides: bool = False) -> Template:
    table = _contract(name)
    methods = list(all_methods()[table.name].values()) if table.role == "activity" else []
    examples = [{**_EXAMPLE_SUBMISSION, "method": method.edition, **method.example} for method in methods]
    examples = examples or [dict(table.example)]
    shown = {name for example in examples for name in example}
    columns = [column for column in table.columns if overrides or not column.override or column.name in shown]
    return Template(table, columns, methods, examples)
