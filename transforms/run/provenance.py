"""Keeps in the registry the formulas and the coefficient tables that its results came from."""

from dataclasses import replace

import pyarrow as pa

from methods.catalogue import all_methods, contracts
from methods.declaration import Method
from reference.editions import EDITIONS
from reference.tables import OWN, PRINTED_ROW, PRINTED_TABLE, USER_ORIGIN, ReferenceTable
from transforms.common.library import Library
from transforms.common.sql import Database, execute_over, insert, literal, quoted, scalar
from transforms.run.freezing import every_origin
from transforms.settling.devices import device_table_ids
from transforms.store.declarations import digest, formulas_digest, table_digest, to_json
from transforms.store.inputs import accepted_table, stored_activities
from transforms.store.schema import create, inputs_of


def store_provenance(db: Database, library: Library, *, same_rules: bool) -> None:
    """With the `same_rules` as last time, what is stored already need not be looked at again."""
    db.execute("BEGIN")
    used = _publish_inputs(db)
    table_ids = {table_id for method in used for table_id in method.table_ids} | set(library.replaced)
    if scalar(db, "SELECT count(efficiency_source) FROM abatement"):
        table_ids |= set(device_table_ids())
    known = dict(db.execute("SELECT table_id, digest FROM reference_tables").fetchall()) if same_rules else {}
    digests = {
        table_id: known[table_id]
        if table_id in known and not table_id.startswith(f"{OWN}/")
        else table_digest(library.table(table_id))
        for table_id in sorted(table_ids)
    }
    stored_methods = (
        set(db.execute("SELECT activity, method FROM methods").fetchall()) if same_rules else set()
    )
    kept = [
        m
        for m in used
        if (m.activity.name, m.edition) in stored_methods
        and all(known.get(i) == digests[i] for i in m.table_ids)
    ]
    db.execute(
        "DELETE FROM methods WHERE NOT list_contains(?, activity || ' ' || method)",
        [[f"{m.activity.name} {m.edition}" for m in kept]],
    )
    described = [
        {
            "activity": method.activity.name,
            "method": method.edition,
            "status": method.status,
            "document": EDITIONS[method.edition].title.en,
            "declaration": to_json(replace(method, activity=contracts()[method.activity.name])),
            "formulas_digest": formulas_digest(method),
            "tables_digest": digest(*(digests[table_id] for table_id in method.table_ids)),
        }
        for method in used
        if method not in kept
    ]
    insert(db, "methods", pa.Table.from_pylist(described))
    for table_id, stored_as, stored in db.execute(
        "SELECT table_id, stored_as, digest FROM reference_tables"
    ).fetchall():
        if digests.get(table_id) == stored:
            del digests[table_id]
        else:
            db.execute(f"DROP TABLE reference.{quoted(stored_as)}")
            db.execute(f"DELETE FROM reference_tables WHERE table_id = {literal(table_id)}")
    listed = [
        _store_table(db, library.table(table_id)) | {"digest": new} for table_id, new in digests.items()
    ]
    insert(db, "reference_tables", pa.Table.from_pylist(listed))
    db.execute("COMMIT")


def _publish_inputs(db: Database) -> list[Method]:
    """Give each activity that has accepted rows its view. Return the methods that those rows used."""
    used: list[Method] = []
    viewed = db.execute("SELECT view_name FROM duckdb_views() WHERE schema_name = 'inputs'").fetchall()
    stored = stored_activities(db)
    origins = " UNION ALL ".join(f"SELECT _origin FROM {accepted_table(activity)}" for activity in stored)
    in_use = db.execute(f"""
        SELECT DISTINCT activity, method FROM {every_origin(db)} WHERE _origin IN ({origins or "NULL"}) ORDER BY ALL
    """).fetchall()
    for activity, columns in stored.items():
        editions = [edition for of_activity, edition in in_use if of_activity == activity]
        # A closed year may rest on an edition that this release lacks.
        known = all_methods()[activity]
        used += [known[edition] for edition in editions if edition in known]
        if not editions:
            db.execute(
                f"DROP VIEW IF EXISTS inputs.{quoted(activity)}; DROP TABLE {accepted_table(activity)}"
            )
        elif (activity,) not in viewed:
            create(db, inputs_of(contracts()[activity], columns))
    return used


def _store_table(db: Database, table: ReferenceTable) -> dict[str, str]:
    stored_as = table.id.replace("/", "_")
    names = dict.fromkeys(
        [*table.columns, *next(iter(table.rows), ()), PRINTED_ROW, PRINTED_TABLE, USER_ORIGIN]
    )
    schema = pa.schema(
        (name, pa.float64() if name in table.numeric_columns else pa.string()) for name in names
    )
    rows = pa.Table.from_pylist(list(table.rows), schema=schema)
    rows = rows.add_column(0, "position", pa.array(range(len(rows)), pa.int32()))
    execute_over(db, f"CREATE TABLE reference.{quoted(stored_as)} AS FROM _stored", _stored=rows)
    db.execute(
        f"COMMENT ON TABLE reference.{quoted(stored_as)} IS {literal(f'{table.title.en} ({table.printed_in})')}"
    )
    description = to_json(replace(table, rows=()))
    return {
        "table_id": table.id,
        "stored_as": stored_as,
        "printed_in": table.printed_in,
        "description": description,
    }
