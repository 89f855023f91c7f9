"""How the rows of `emissions` are stored.

Writing them is most of a run, and text costs most to write. So what many results share is stored once, as an
origin, what follows from the other columns is not stored, and the view `emissions` puts them together.
The frozen rows of closed years have negative origins.
"""

from dataclasses import replace

from data_contracts import registry
from data_contracts.registry import Field, Published
from methods.catalogue import contracts
from transforms.common.sql import Database, scalar
from transforms.store.inputs import OF_ORIGIN, accepted_table, make_room, stored_activities

DERIVED_MASSES = {
    "treated_t": "CASE WHEN cleaned_t IS NULL THEN 0 ELSE generated_t END",
    "captured_t": "coalesce(generated_t - cleaned_t, 0)",
    "emitted_t": "coalesce(cleaned_t, generated_t)",
}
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


def next_origin(db: Database) -> int:
    return scalar(db, "SELECT coalesce(max(_origin), 0) + 1 FROM state.origins")


def delete_results(db: Database, files: str) -> None:
    """And their accepted rows. `files` is a query."""
    db.execute(f"CREATE OR REPLACE TEMP TABLE deleted AS FROM state.origins WHERE file IN ({files})")
    if activities := db.execute("SELECT DISTINCT activity FROM deleted").fetchall():
        stored = stored_activities(db).keys() & {activity for (activity,) in activities}
        for table in (RESULTS.name, *map(accepted_table, stored), ORIGINS.name):
            db.execute(f"DELETE FROM {table} WHERE _origin IN (SELECT _origin FROM deleted)")


def merge_results(db: Database, catalog: str) -> None:
    """Take over the results and accepted rows of another database, which numbers its origins from 1 too."""
    shift, stored = next_origin(db), stored_activities(db, catalog)
    for activity, columns in stored.items():
        make_room(db, contracts()[activity], columns)
    for table in (RESULTS.name, *map(accepted_table, stored), ORIGINS.name):
        db.execute(
            f"INSERT INTO {table} BY NAME SELECT * REPLACE (_origin + {shift} AS _origin) FROM {catalog}.{table}"
        )
