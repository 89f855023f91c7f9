"""Takes the rows that calculating gives, and writes a table's small pieces together."""

import threading
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import pyarrow as pa

from data_contracts.periods import parse_period
from data_contracts.registry import Published
from transforms.common.arrays import combinations, mapped
from transforms.common.sql import Database, insert
from transforms.store.inputs import OF_ORIGIN
from transforms.store.results import ORIGINS, next_origin

_ROWS_WORTH_A_STATEMENT = 50_000


class Numbering:
    """Of origins, for all the threads that calculate into one database."""

    def __init__(self, db: Database) -> None:
        self._next, self._lock = next_origin(db), threading.Lock()

    def reserve(self, count: int) -> int:
        with self._lock:
            self._next += count
            return self._next - count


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
            if sum(map(len, self._waiting[key])) >= _ROWS_WORTH_A_STATEMENT:
                insert(self.db, table.name, pa.concat_tables(self._waiting.pop(key)))

    def with_origins(self, rows: pa.Table, constants: Mapping[str, object]) -> pa.Table:
        """Store the origins of these rows, and give each row its own as `_origin`."""
        shared = [name for name in OF_ORIGIN if name in rows.column_names and name not in constants]
        numbers, samples = combinations(rows.select(shared))
        origins, first = rows.select(shared).take(samples), self._numbering.reserve(len(samples))
        years = mapped(origins["period"], lambda text: parse_period(text).year, pa.int32())
        numbered = origins.append_column("_origin", pa.array(numbers[samples] + first))
        self.add(ORIGINS, numbered.append_column("year", years), **constants)
        return rows.append_column("_origin", pa.array(numbers + first))

    def close(self) -> None:
        while self._waiting:
            (table, _), pieces = self._waiting.popitem()
            insert(self.db, table, pa.concat_tables(pieces))


@contextmanager
def ledger_of(db: Database) -> Iterator[Ledger]:
    """For one thread alone."""
    ledger = Ledger(db, Numbering(db))
    yield ledger
    ledger.close()
