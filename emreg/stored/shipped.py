"""What the installed release would publish and accept, for the manual and the export."""

from data_contracts.columns import Column
from data_contracts.registry import Published
from methods.declaration import Lookup, Method
from reference.tables import ReferenceTable
from transforms.common.library import Library
from transforms.engine.compiling.lookups import key_expressions
from transforms.engine.keys import table_keys
from transforms.run.derive import PUBLISHED


def published_tables() -> list[Published]:
    return list(PUBLISHED)


def offered_keys(column: Column, method: Method) -> list[str]:
    return sorted(table_keys(column, method, Library()))


def lookup_keys(lookup: Lookup, table: ReferenceTable) -> dict[str, str]:
    """Each key of the table, with the formula that gives it."""
    return key_expressions(lookup, table)
