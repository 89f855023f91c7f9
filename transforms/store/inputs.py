"""The accepted rows of each activity.

A contract has dozens of columns, of which files fill a few, and a blank column costs as much to write as a
full one. So the table has only the columns that were seen, and the view `inputs.<activity>` adds the rest,
and what the rows share with their results (see results.py).
"""

from collections.abc import Iterable

import pyarrow as pa

from data_contracts.activity import kept_columns
from data_contracts.columns import Table
from transforms.common.sql import Database, insert, literal, quoted

OF_ORIGIN = ("file", "period", "exclusive_group", "year", "activity", "method", "mobile")
_PREFIX = "accepted_"
_OWN = {"_origin": "_origin BIGINT", "line": "line INTEGER"}


def accepted_table(activity: str) -> str:
    return f"state.{_PREFIX}{activity}"


def accepted_rows(activity: str) -> str:
    return f"({accepted_table(activity)} JOIN state.origins USING (_origin))"


def stored_activities(db: Database, catalog: str | None = None) -> dict[str, list[str]]:
    """Each activity that has a table of accepted rows, with its columns."""
    listed = db.execute(f"""
        SELECT table_name, list(column_name ORDER BY column_index) FROM duckdb_columns()
        WHERE database_name = coalesce({literal(catalog)}, current_database()) AND schema_name = 'state'
            AND starts_with(table_name, '{_PREFIX}')
        GROUP BY ALL ORDER BY 1
    """)
    return {table.removeprefix(_PREFIX): columns for table, columns in listed.fetchall()}


def make_room(db: Database, contract: Table, names: Iterable[str]) -> None:
    """See that the table exists and has these columns. A view that would now hide some is dropped."""
    table = accepted_table(contract.name)
    columns = {
        name: f"{quoted(name)} {kept_columns(contract)[name].sql_type}" for name in names if name not in _OWN
    }
    db.execute(f"CREATE TABLE IF NOT EXISTS {table} ({', '.join([*_OWN.values(), *columns.values()])})")
    present = {name for name, *_ in db.execute(f"FROM {table} LIMIT 0").description}
    db.fetchall()
    if added := [
        f"ALTER TABLE {table} ADD COLUMN {column}" for name, column in columns.items() if name not in present
    ]:
        db.execute(f"DROP VIEW IF EXISTS inputs.{quoted(contract.name)}; {'; '.join(added)}")


def store_accepted(db: Database, contract: Table, rows: pa.Table) -> None:
    kept = kept_columns(contract)
    given = [name for name in rows.column_names if name in kept and name not in OF_ORIGIN]
    given = [name for name in given if rows[name].null_count < rows.num_rows]
    make_room(db, contract, given)
    insert(db, accepted_table(contract.name), rows.select(["_origin", "line", *given]))
