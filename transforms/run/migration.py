"""Registries of an earlier format. A run builds afresh and needs none of this; a reader and a closing do.

A table or column that is added to the schema needs no code here.
"""

from contextlib import suppress

import duckdb

from transforms.common.sql import Database, literal, quoted
from transforms.run.derive import DERIVED, PUBLISHED
from transforms.store.closings import aside, exchange
from transforms.store.schema import STORED, create
from transforms.store.wordings import word_findings

_NAME = "if(schema_name = 'main', '', schema_name || '.') || table_name"


def columns_of(db: Database, catalog: str | None = None) -> dict[str, set[str]]:
    """Of every table and view, by the name that the schema gives it."""
    listed = db.execute(f"""
        SELECT {_NAME}, list(column_name)
        FROM duckdb_columns() WHERE database_name = coalesce({literal(catalog)}, current_database()) GROUP BY ALL
    """)
    return {table: set(columns) for table, columns in listed.fetchall()}


def stand_in_for_missing(db: Database) -> None:
    """Give a registry that is open for reading the published tables that it lacks, as temporary views."""
    present = columns_of(db)
    for table in PUBLISHED:
        lacks_columns = any(field.name not in present.get(table.name, ()) for field in table.fields)
        if table.name in present and not (table.in_format_1 and lacks_columns):
            continue
        names = ", ".join(quoted(field.name) for field in table.fields)
        no_rows = f"SELECT {', '.join(f'NULL::{field.sql_type}' for field in table.fields)} WHERE false"
        # A view of something that the old format never recorded stays absent, which says more than no rows.
        with suppress(duckdb.CatalogException, duckdb.BinderException):
            db.execute(
                f"CREATE TEMP VIEW {table.name} ({names}) AS {table.in_format_1 or table.query or no_rows}"
            )


def add_what_is_missing(db: Database) -> None:
    """Add the tables, views and columns that a registry lacks. No stored figure changes."""
    present = columns_of(db)
    for table in (*STORED, *DERIVED):
        if table.name not in present:
            create(db, table)
            if table.in_format_1 and not table.query:
                db.execute(f"INSERT INTO {table.name} {table.in_format_1}")
        elif not table.query:
            for field in (field for field in table.fields if field.name not in present[table.name]):
                db.execute(f"ALTER TABLE {table.name} ADD COLUMN {quoted(field.name)} {field.sql_type}")
                if field.in_format_1:
                    db.execute(f"UPDATE {table.name} SET {quoted(field.name)} = {field.in_format_1}")


def migrate(db: Database) -> None:
    """Bring a registry that lacks a table to this release's layout, views included."""
    listed = db.execute(f"SELECT {_NAME} FROM duckdb_tables() WHERE database_name = current_database()")
    stored = {name for (name,) in listed.fetchall()}
    if all(table.query or table.name in stored for table in (*STORED, *DERIVED)):
        return
    views = [table for table in (*STORED, *DERIVED) if table.query]
    once_tables = [view.name for view in views if view.name in stored]
    # A table shows its frozen rows, and a view keeps them aside.
    exchange(db, (name for name in once_tables if aside(name) in stored))
    add_what_is_missing(db)
    for name in once_tables:
        db.execute(f"DROP TABLE {name}")
    for view in views:
        create(db, view)
    if "state.sheets" in stored:
        word_findings(db)
