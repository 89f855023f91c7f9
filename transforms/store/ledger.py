"""Takes the rows that calculating gives, and writes a table's small pieces together."""

import threading
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import pyarrow as pa

from data_contracts.columns import Table
from data_contracts.registry import Published
from transforms.common.arrays import combinations, years_of
from transforms.common.sql import ROWS_WORTH_A_STATEMENT, Database, insert
from transforms.store.connection import WRITING
from transforms.store.inputs import OF_ORIGIN, store_accepted
from transforms.store.results import ORIGINS, next_origin


class Numbering:
    """Of origins, for all the threads that calculate into one database."""

    def __init__(self, db: Database) -> None:
        self._next_origin, self._lock = next_origin(db), threading.Lock()

    def reserve_origins(self, count: int) -> int:
        with self._lock:
            self._next_origin += count
            return self._next_origin - count


class Ledger:
    """One thread's. What it was given is in the database only once it is closed."""

    def __init__(self, db: Database, numbering: Numbering) -> None:
        self.db, self._numbering = db, numbering
        self._waiting: dict[tuple[str, pa.Schema], list[pa.Table]] = defaultdict(list)

    def add(self, table: Published, rows: pa.Table, **constants: object) -> None:
        """Columns that the table does not have are left out."""
        columns = {
            field.name: pa.repeat(constants[field.name], rows.num_rows)
            if field.name in constants
            else rows[field.name]
            for field in table.fields
            if field.name in constants or field.name in rows.column_names
        }
        if (rows := pa.table(columns)).num_rows:
            key = table.name, rows.schema
            self._waiting[key].append(rows)
            if sum(map(len, self._waiting[key])) >= ROWS_WORTH_A_STATEMENT:
                self._write(key)

    def with_origins(self, rows: pa.Table, constants: Mapping[str, object]) -> pa.Table:
        """Store the origins of these rows, and give each row its own as `_origin`."""
        shared = [name for name in OF_ORIGIN if name in rows.column_names and name not in constants]
        numbers, samples = combinations(rows.select(shared))
        origins, first = rows.select(shared).take(samples), self._numbering.reserve_origins(len(samples))
        years = years_of(origins["period"])
        numbered = origins.append_column("_origin", pa.array(numbers[samples] + first))
        self.add(ORIGINS, numbered.append_column("year", years), **constants)
        return rows.append_column("_origin", pa.array(numbers + first))

    def accept(self, contract: Table, rows: pa.Table) -> None:
        with WRITING:
            store_accepted(self.db, contract, rows)

    def close(self) -> None:
        for key in list(self._waiting):
            self._write(key)

    def _write(self, key: tuple[str, pa.Schema]) -> None:
        with WRITING:
            insert(self.db, key[0], pa.concat_tables(self._waiting.pop(key)))


@contextmanager
def ledger_of(db: Database) -> Iterator[Ledger]:
    """For one thread alone."""
    ledger = Ledger(db, Numbering(db))
    yield ledger
    ledger.close()
