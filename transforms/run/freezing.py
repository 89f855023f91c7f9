"""Keeps the rows of closed years in the published tables.

A run still calculates a closed year from the inbox, to tell what would differ. So each table that freezes has
two sets of that year's rows, and the one that is not on show waits in a table aside. `thaw` brings out the
inbox's rows for a run to build upon, and `freeze` changes them back. A published registry is always frozen.

Emissions and inputs are reached through their origins, so only those change places. A view that freezes
reads its frozen rows from its table aside, and nothing changes places.
"""

import shutil
from pathlib import Path

from data_contracts.registry import FACILITY_REGISTRY
from methods.catalogue import contracts
from transforms.common.sql import Database, literal, quoted, scalar
from transforms.law.late_changes import find_late_changes, forget_late_changes
from transforms.run.derive import DERIVED
from transforms.run.migration import add_what_is_missing, columns_of
from transforms.store.closings import aside, closed_years, exchange
from transforms.store.connection import building
from transforms.store.inputs import accepted_table, make_room, stored_activities
from transforms.store.kept import FAULTY_ROWS
from transforms.store.results import ORIGINS, RESULTS
from transforms.store.schema import STORED
from transforms.store.snapshots import SNAPSHOTS, pack

_FREEZING = [table.name for table in (*STORED, *DERIVED) if table.freezes]
_EXCHANGED = [table.name for table in (*STORED, *DERIVED) if table.freezes and not table.query]


def thaw(db: Database) -> None:
    if closed_years(db):
        forget_late_changes(db)
        exchange(db, _EXCHANGED)


def freeze(db: Database) -> None:
    if closed_years(db):
        exchange(db, _EXCHANGED)
        find_late_changes(db, aside(FACILITY_REGISTRY.name))


def every_origin(db: Database) -> str:
    """On show or aside."""
    return f"(FROM {ORIGINS.name} UNION ALL FROM {aside(ORIGINS.name)})" if closed_years(db) else ORIGINS.name


def take_snapshot(registry: Path, year: int, work: Path) -> Path:
    """The registry without what no reader of this year needs: other years' inputs and snapshots."""
    source, snapshot = work / f"source-{year}.duckdb", work / f"snapshot-{year}.duckdb"
    shutil.copyfile(registry, source)  # so that an analyst's lock does not matter
    snapshot.unlink(missing_ok=True)
    with building(snapshot, work) as db:
        db.execute(f"""
            SET preserve_insertion_order = true;
            ATTACH {literal(source)} AS source (READ_ONLY);
            COPY FROM DATABASE source TO registry (SCHEMA)
        """)
        origins = f"_origin IN (SELECT _origin FROM source.{ORIGINS.name}"
        wanted = {
            **dict.fromkeys((SNAPSHOTS.name, FAULTY_ROWS.name, *map(aside, _EXCHANGED)), "false"),
            **dict.fromkeys(map(accepted_table, stored_activities(db)), f"{origins} WHERE year = {year})"),
            RESULTS.name: f"{origins})",
        }
        listed = "SELECT schema_name, table_name FROM duckdb_tables() WHERE database_name = 'source'"
        for schema, name in db.execute(listed).fetchall():
            table, condition = f"{quoted(schema)}.{quoted(name)}", wanted.get(f"{schema}.{name}", "true")
            db.execute(f"INSERT INTO registry.{table} FROM source.{table} WHERE {condition}")
        db.execute("DETACH source")
        add_what_is_missing(db)
    source.unlink()
    return snapshot


def hold(db: Database, year: int, run_id: int, snapshot: Path) -> None:
    """Give a thawed registry the frozen rows of a year, and the snapshot that they come from."""
    pack(db, year, run_id, snapshot)
    for table in _EXCHANGED:
        db.execute(f"CREATE TABLE IF NOT EXISTS {aside(table)} AS FROM {table} LIMIT 0")
    db.execute(f"ATTACH {literal(snapshot)} AS snapshot (READ_ONLY)")
    theirs = columns_of(db, "snapshot")
    lowest = scalar(db, f"SELECT coalesce(min(_origin), 0) FROM {aside(ORIGINS.name)}")
    of_the_year = f"_origin IN (SELECT _origin FROM snapshot.{ORIGINS.name} WHERE year = {year})"
    copies = [(table, aside(table), f"year = {year}") for table in _FREEZING if table in theirs]
    copies.append((RESULTS.name, RESULTS.name, of_the_year))
    for activity, columns in stored_activities(db, "snapshot").items():
        if activity in contracts():
            make_room(db, contracts()[activity], columns)
            copies.append((accepted_table(activity), accepted_table(activity), of_the_year))
    ours = columns_of(db)
    for source, target, condition in copies:
        # Another release may have made the snapshot, with other columns.
        shared = (
            f"{lowest} - _origin AS _origin" if name == "_origin" else quoted(name)
            for name in theirs[source] & ours[target]
        )
        db.execute(
            f"INSERT INTO {target} BY NAME SELECT {', '.join(shared)} FROM snapshot.{source} WHERE {condition}"
        )
    db.execute("DETACH snapshot")


def release(db: Database, year: int) -> None:
    """Take the frozen rows and the snapshot of a year out of a thawed registry."""
    origins = f"SELECT _origin FROM {aside(ORIGINS.name)} WHERE year = {year}"
    for name in (RESULTS.name, *map(accepted_table, stored_activities(db))):
        db.execute(f"DELETE FROM {name} WHERE _origin IN ({origins})")
    for name in (SNAPSHOTS.name, *map(aside, _FREEZING)):
        db.execute(f"DELETE FROM {name} WHERE year = {year}")
