"""Takes the rows that calculating gives, and writes a table's small pieces together."""

import threading
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.columns import Table
from data_contracts.registry import Published
from transforms.common.arrays import combinations, with_column, years_of
from transforms.common.sql import Database, insert
from transforms.store.connection import WRITING
from transforms.store.inputs import OF_ORIGIN, store_accepted
from transforms.store.results import ORIGINS, next_origin

_ROWS_WORTH_A_STATEMENT = 50_000


class Numbering:
    """Of origins, for all the threads that calculate into one database."""

    def __init__(self, first_origin: int) -> None:
        self._next_origin, self._lock = first_origin, threading.Lock()

    def reserve_origins(self, count: int) -> int:
        with self._lock:
            self._next_origin += count
            return self._next_origin - count


class Entries(NamedTuple):
    """What one batch gave in another process. Its origins count from 0."""

    written: list[tuple[str, pa.Table]]
    accepted: list[pa.Table]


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
            self._enter(table.name, rows)

    def _enter(self, table: str, rows: pa.Table) -> None:
        key = table, rows.schema
        self._waiting[key].append(rows)
        if sum(map(len, self._waiting[key])) >= _ROWS_WORTH_A_STATEMENT:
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

    def take_over(self, contract: Table, entries: Entries) -> None:
        origins = sum(len(rows) for table, rows in entries.written if table == ORIGINS.name)
        first = self._numbering.reserve_origins(origins)

        def shifted(rows: pa.Table) -> pa.Table:
            return with_column(rows, "_origin", pc.add(rows["_origin"], first))

        for table, rows in entries.written:
            self._enter(table, shifted(rows) if "_origin" in rows.column_names else rows)
        for rows in entries.accepted:
            self.accept(contract, shifted(rows))

    def close(self) -> None:
        for key in list(self._waiting):
            self._write(key)

    def _write(self, key: tuple[str, pa.Schema]) -> None:
        with WRITING:
            insert(self.db, key[0], pa.concat_tables(self._waiting.pop(key)))


class HeldLedger(Ledger):
    """Writes nothing, and keeps `entries` for a ledger that can. Its database is only to work in."""

    def __init__(self, db: Database) -> None:
        super().__init__(db, Numbering(0))
        self.entries = Entries([], [])

    def _enter(self, table: str, rows: pa.Table) -> None:
        self.entries.written.append((table, rows))

    def accept(self, contract: Table, rows: pa.Table) -> None:
        self.entries.accepted.append(rows)


@contextmanager
def ledger_of(db: Database) -> Iterator[Ledger]:
    """For one thread alone."""
    ledger = Ledger(db, Numbering(next_origin(db)))
    yield ledger
    ledger.close()
