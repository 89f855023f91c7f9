"""How the rows of `emissions` are stored.

Writing them is most of a run, and text costs most to write. So what many results share is stored once, as an
origin, what follows from the other columns is not stored, and the view `emissions` puts them together.
The frozen rows of closed years have negative origins.
"""

import threading
from collections.abc import Mapping
from dataclasses import replace

import pyarrow as pa

from data_contracts import registry
from data_contracts.periods import parse_period
from data_contracts.registry import Field, Published
from methods.catalogue import contracts
from transforms.common.arrays import combinations, mapped
from transforms.common.sql import Database, insert, scalar
from transforms.store.inputs import OF_ORIGIN, accepted_table, make_room, stored_activities

DERIVED_MASSES = {
    "treated_t": "CASE WHEN cleaned_t IS NULL THEN 0 ELSE generated_t END",
    "captured_t": "coalesce(generated_t - cleaned_t, 0)",
    "emitted_t": "coalesce(cleaned_t, generated_t)",
}
# Batches are calculated in threads.
_NUMBERING = threading.Lock()
_ORIGIN = Field("_origin", "BIGINT", "")

ORIGINS = Published(
    "state.origins",
    "What the results of many rows share",
    [_ORIGIN, *(field for field in registry.EMISSIONS.fields if field.name in OF_ORIGIN)],
    freezes=True,
)
RESULTS = Published(
    "state.results",
    "The rows of emissions",
    [
        _ORIGIN,
        *(field for field in registry.EMISSIONS.fields if field.name not in (*OF_ORIGIN, *DERIVED_MASSES)),
        Field("cleaned_t", "DOUBLE", "What is left after cleaning, t; NULL where there is none"),
    ],
)
EMISSIONS = replace(
    registry.EMISSIONS,
    query=f"""
        SELECT {", ".join(DERIVED_MASSES.get(field.name, field.name) for field in registry.EMISSIONS.fields)}
        FROM state.results JOIN state.origins USING (_origin)
    """,
)


def _next_origin(db: Database) -> int:
    return scalar(db, "SELECT coalesce(max(_origin), 0) + 1 FROM state.origins")


def with_origins(db: Database, rows: pa.Table, constants: Mapping[str, object]) -> pa.Table:
    """Store the origins of these rows, and give each row its own as `_origin`."""
    shared = [name for name in OF_ORIGIN if name in rows.column_names and name not in constants]
    numbers, samples = combinations(rows.select(shared))
    origins = rows.select(shared).take(samples)
    years = mapped(origins["period"], lambda text: parse_period(text).year, pa.int32())
    with _NUMBERING:
        first = _next_origin(db)
        numbered = origins.append_column("_origin", pa.array(numbers[samples] + first))
        insert(db, ORIGINS.name, numbered.append_column("year", years), **constants)
    return rows.append_column("_origin", pa.array(numbers + first))


def delete_results(db: Database, files: str) -> None:
    """And their accepted rows. `files` is a query."""
    for table in (RESULTS.name, *map(accepted_table, stored_activities(db)), ORIGINS.name):
        db.execute(
            f"DELETE FROM {table} WHERE _origin IN (SELECT _origin FROM state.origins WHERE file IN ({files}))"
        )


def merge_results(db: Database, catalog: str) -> None:
    """Take over the results and accepted rows of another database, which numbers its origins from 1 too."""
    shift, stored = _next_origin(db), stored_activities(db, catalog)
    for activity, columns in stored.items():
        make_room(db, contracts()[activity], columns)
    for table in (RESULTS.name, *map(accepted_table, stored), ORIGINS.name):
        db.execute(
            f"INSERT INTO {table} BY NAME SELECT * REPLACE (_origin + {shift} AS _origin) FROM {catalog}.{table}"
        )
