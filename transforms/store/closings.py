"""Which years are closed: in the registry, and in a file beside each run of the history.

The file is there so that a damaged registry cannot reopen a year in silence.
"""

import json
from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from data_contracts.years import CLOSINGS
from transforms.common.sql import Database, literal, records
from transforms.store.folder import OutputFolder
from transforms.store.inputs import accepted_table, stored_activities

_CLOSINGS_FILE = "closings.json"


def closed_years(db: Database) -> dict[int, int]:
    """Each with the run whose figures stand."""
    return dict(db.execute("SELECT year, run_id FROM closed_years ORDER BY year").fetchall())


def aside(table: str) -> str:
    """Where a table's rows of closed years wait while they are not on show (see run/freezing.py)."""
    return f"state.aside_{table.removeprefix('state.')}"


def exchange(db: Database, tables: Iterable[str]) -> None:
    """Let each table's rows of closed years change places with those aside."""
    for table in tables:
        of_closed_years = f"{table} WHERE year IN (SELECT year FROM closed_years)"
        db.execute(f"""
            CREATE OR REPLACE TEMP TABLE leaving AS FROM {of_closed_years};
            DELETE FROM {of_closed_years};
            INSERT INTO {table} BY NAME FROM {aside(table)};
            CREATE OR REPLACE TABLE {aside(table)} AS FROM leaving
        """)


def record_closing(db: Database, closing: Mapping[str, Any]) -> None:
    db.execute(
        f"INSERT INTO closings VALUES ({', '.join(literal(closing[f.name]) for f in CLOSINGS.fields)})"
    )


def write_closings(db: Database, built: Path) -> None:
    if closings := records(db, "FROM closings ORDER BY run_id"):
        (built / _CLOSINGS_FILE).write_text(json.dumps(closings, default=str, indent=1), encoding="utf-8")


def closings_in_history(folder: OutputFolder) -> list[dict[str, Any]]:
    for run_id in folder.run_ids()[-1:]:
        with suppress(FileNotFoundError):
            return json.loads((folder.run_folder(run_id) / _CLOSINGS_FILE).read_text(encoding="utf-8"))
    return []


def open_rows_by_sender(db: Database) -> Counter[str | None]:
    """The accepted activity rows that are not of a closed year, in a registry as it is published."""
    counts = ["SELECT file, accepted FROM state.row_counts WHERE NOT master"]
    if closed_years(db):
        counts += [
            f"SELECT file, -count(*) FROM {accepted_table(name)} JOIN {aside('origins')} USING (_origin) GROUP BY file"
            for name in stored_activities(db)
        ]
    summed = f"SELECT sender, sum(accepted) FROM ({' UNION ALL '.join(counts)}) JOIN files USING (file) GROUP BY ALL"
    return Counter(dict(db.execute(summed).fetchall()))
