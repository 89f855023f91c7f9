"""Small helpers for writing SQL and handing Arrow data to DuckDB."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import TYPE_CHECKING, Any

import pyarrow as pa

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection as Database
else:
    # A process that only reads files need not load DuckDB.
    Database = Any

FIXED_POINT = "DECIMAL(38, 15)"
# A row group. A thread that ends on part of one has it written twice.
_ROWS_PER_SCAN_TASK = 122_880
TOKEN = re.compile(r"'(?:[^']|'')*'|\"(\w+)\"|\d[\w.]*|([^\W\d]\w*)")


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def literal(value: object) -> str:
    if value is None:
        return "NULL"
    if isinstance(value, bool | int):
        return str(value)
    if isinstance(value, float):
        return f"'{value!r}'::DOUBLE"
    return "'" + str(value).replace("'", "''") + "'"


def identifiers(*expressions: str | None) -> set[str]:
    return set().union(*map(_identifiers, filter(None, expressions)))


@lru_cache(maxsize=8192)
def _identifiers(expression: str) -> frozenset[str]:
    return frozenset(a or b for a, b in TOKEN.findall(expression)) - {""}


def exact_sum(expression: str) -> str:
    """A sum that is the same in any order of rows."""
    return f"sum(({expression})::{FIXED_POINT})"


def scalar(db: Database, query: str, parameters: Sequence[object] = ()) -> Any:
    rows = db.execute(query, parameters).fetchall()  # an unfinished result would block the connection
    return rows[0][0] if rows else None


def has_rows(db: Database, rows: str) -> bool:
    """`rows` is what follows FROM. Asking costs far less than planning a statement that would find none."""
    return bool(db.execute(f"SELECT 1 FROM {rows} LIMIT 1").fetchall())


def records(db: Database, query: str, parameters: Sequence[object] = ()) -> list[dict[str, Any]]:
    result = db.execute(query, parameters)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


class _Stream:
    """Offers a table as a plain Arrow stream, in pieces that DuckDB's threads can share."""

    def __init__(self, table: pa.Table) -> None:
        self._table = table

    def __arrow_c_stream__(self, requested_schema: object = None) -> object:
        return self._table.to_reader(_ROWS_PER_SCAN_TASK).__arrow_c_stream__(requested_schema)

    def __arrow_c_schema__(self) -> object:
        return self._table.schema.__arrow_c_schema__()


def execute_over(db: Database, statement: str, **tables: pa.Table) -> None:
    """Run a statement that reads Arrow tables by these names."""
    # DuckDB finds them among its caller's variables, at a tenth of the price of registering them.
    variables = {name: _Stream(table) for name, table in tables.items()}
    eval("db.execute(statement)", {**variables, "db": db, "statement": statement})


@contextmanager
def registered(db: Database, **tables: pa.Table) -> Iterator[None]:
    """For queries whose rows are fetched."""
    for name, table in tables.items():
        db.register(name, _Stream(table))
    yield
    # Not in `finally`: after a failure the connection may refuse, and hide the cause.
    for name in tables:
        db.unregister(name)


def insert(db: Database, table: str, rows: pa.Table, **constants: object) -> None:
    if rows.num_rows:
        extra = "".join(f", {literal(value)} AS {quoted(name)}" for name, value in constants.items())
        execute_over(db, f"INSERT INTO {table} BY NAME SELECT *{extra} FROM _inserted", _inserted=rows)


def text_table(db: Database, name: str, column: str, values: Sequence[str]) -> None:
    """A temporary table of one column, to join on."""
    db.execute(f"CREATE OR REPLACE TEMP TABLE {name} ({column} VARCHAR)")
    insert(db, name, pa.table({column: pa.array(values, pa.string())}))
