"""The reference tables of one run: the shipped ones, with the user's rows in place."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from reference.tables import ReferenceTable, load_table


@dataclass(frozen=True)
class Library:
    replaced: Mapping[str, ReferenceTable] = field(default_factory=dict)
    own: Mapping[str, ReferenceTable] = field(default_factory=dict)
    """The tables of the facilities' own materials."""
    materials: Mapping[str, Mapping[str, Mapping[str, bool]]] = field(default_factory=dict)
    """By master table, facility and name: whether the material's rows were accepted."""

    def table(self, table_id: str) -> ReferenceTable:
        return self.replaced.get(table_id) or self.own.get(table_id) or load_table(table_id)
