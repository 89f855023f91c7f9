"""The regulator's boundaries of municipalities, as the run kept them."""

from data_contracts.text import Text
from transforms.common.sql import Database, literal, scalar
from transforms.store.kept import BAD_BOUNDARIES, BOUNDARIES


def has_table(db: Database, name: str) -> bool:
    """A registry of the first release lacks some."""
    named = f"schema_name || '.' || table_name = {literal(name)} AND database_name = current_database()"
    return bool(scalar(db, f"SELECT count(*) FROM duckdb_tables() WHERE {named}"))


def boundaries(db: Database) -> list[tuple[list[str], bytes]]:
    """The names of each, with the one to show first, and its figure as WKB."""
    if not has_table(db, BOUNDARIES.name):
        return []
    return db.execute(f"SELECT names, shape FROM {BOUNDARIES.name} ORDER BY position").fetchall()


def boundary_faults(db: Database) -> list[Text]:
    query = f"SELECT message_en, message_ru FROM findings WHERE code = {literal(BAD_BOUNDARIES)} ORDER BY ALL"
    return [Text(*messages) for messages in db.execute(query).fetchall()]
