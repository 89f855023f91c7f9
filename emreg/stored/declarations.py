"""The methods, tables and settings that a registry was calculated by. Each is loaded once per process."""

from dataclasses import replace
from functools import lru_cache

from data_contracts.columns import Table
from data_contracts.master import MASTER_TABLES
from data_contracts.text import Text
from methods.declaration import Method
from reference.tables import ReferenceTable
from transforms.common.settings import Settings
from transforms.common.sql import Database, literal, quoted, records, scalar
from transforms.store.declarations import from_json

_MOST_TABLES_KEPT = 1024
# By content, so that registries and runs which hold the same thing share it.
_tables: dict[tuple[str, str], ReferenceTable] = {}
_declared = lru_cache(maxsize=512)(from_json)


def method_of(db: Database, activity: str, edition: str) -> Method:
    """As it was in the run. Its contract includes the override columns."""
    where = f"activity = {literal(activity)} AND method = {literal(edition)}"
    return _declared(scalar(db, f"SELECT declaration FROM methods WHERE {where}"))


def contract_of(db: Database, table_name: str | None) -> Table | None:
    """Of an activity or of master data."""
    declaration = scalar(db, f"SELECT min(declaration) FROM methods WHERE activity = {literal(table_name)}")
    if declaration:
        return _declared(declaration).activity
    return next((table for table in MASTER_TABLES if table.name == table_name), None)


def tables_of(db: Database, table_ids: set[str]) -> dict[str, ReferenceTable]:
    """With the users' own rows in place."""
    if len(_tables) > _MOST_TABLES_KEPT:
        _tables.clear()
    found = {}
    for table_id, digest, stored_as, description in db.execute(
        "SELECT table_id, digest, stored_as, description FROM reference_tables"
    ).fetchall():
        if table_id in table_ids:
            if (table_id, digest) not in _tables:
                query = f"SELECT * EXCLUDE position FROM reference.{quoted(stored_as)} ORDER BY position"
                _tables[table_id, digest] = replace(from_json(description), rows=records(db, query))
            found[table_id] = _tables[table_id, digest]
    return found


def activity_titles(db: Database, activities: str) -> dict[str, Text]:
    """`activities` is a query for their names."""
    declarations = db.execute(
        f"SELECT activity, arg_min(declaration, method) FROM methods WHERE activity IN ({activities}) GROUP BY ALL"
    )
    return {name: _declared(declaration).activity.title for name, declaration in declarations.fetchall()}


def settings_of(db: Database) -> Settings:
    return Settings.from_json(scalar(db, "SELECT arg_max(settings, run_id) FROM runs"))
