"""Asking a connection in SQL."""

from collections.abc import Sequence
from typing import Any

from reference.tables import Row
from transforms.common.sql import Database, records, scalar


class Queries:
    def __init__(self, connection: Database) -> None:
        self._db = connection

    def execute(self, query: str) -> Database:
        """For a working table, or for a cursor over more rows than a list should hold."""
        return self._db.execute(query)

    def rows(self, query: str) -> list[Any]:
        return self._db.execute(query).fetchall()

    def records(self, query: str) -> list[Row]:
        return records(self._db, query)

    def scalar(self, query: str, parameters: Sequence[object] = ()) -> Any:
        return scalar(self._db, query, parameters)

    def has_table(self, name: str, registry: str | None = None) -> bool:
        """A registry of an earlier format lacks some."""
        listed = """
            SELECT count(*) FROM duckdb_tables() WHERE database_name = coalesce(?, current_database())
                AND ? = if(schema_name = 'main', '', schema_name || '.') || table_name
        """
        return bool(self.scalar(listed, [registry, name]))
