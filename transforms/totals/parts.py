"""Works through many facilities in parts, side by side.

No facility's figures depend on another's. Each part is worked on a connection of its own, with its own temporary
tables. That bounds their size, and keeps a second core busy: DuckDB gives a table of under some 120,000 rows to one
thread.

A part writes to the registry only through `append`, or while it holds `WRITING`.
"""

import math
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor

from data_contracts.text import Text
from transforms.common.findings import findings_from
from transforms.common.sql import Database, literal, scalar
from transforms.store.connection import WRITING, another_connection
from transforms.totals.scope import ANY_FACILITY

_FEWEST_ROWS_TO_SHARE = 20_000
_ROWS_PER_PART = 250_000
_PARTS_AT_ONCE = 2
# Where a facility's rows lie scattered, every part reads the whole table.
_MOST_PARTS = 64


def append(db: Database, table: str, query: str) -> None:
    """By name. The rows are worked out first, so that other parts wait only for the writing."""
    db.execute(f"CREATE OR REPLACE TEMP TABLE appended AS {query}")
    with WRITING:
        db.execute(f"INSERT INTO {table} BY NAME FROM appended")


def warn(db: Database, code: str, message: Text, query: str, *fields: str) -> None:
    """Of each row of a query, as `findings_from` takes it."""
    append(db, "state.findings", findings_from("totals", "warning", code, message, query, *fields))


def in_parts(
    db: Database,
    wanted: str,
    step: Callable[[Database, str], None],
    *,
    refills: Sequence[str],
    of_totals: bool = False,
) -> None:
    """Call `step` with a connection and a condition on `facility_id`, for each part of the `wanted` facilities.

    First their rows leave the tables that it `refills`. One that works on rows `of_totals` takes larger parts.
    """
    db.execute(";".join(f"DELETE FROM {table} WHERE {wanted}" for table in refills))
    conditions = _cut_up(db, wanted, _PARTS_AT_ONCE, of_totals=of_totals)
    if len(conditions) == 1:
        step(db, wanted)
        return
    asking = threading.Lock()

    def work(condition: str) -> None:
        with asking:
            own = another_connection(db)
        with own:
            step(own, condition)

    threads = scalar(db, "SELECT current_setting('threads')")
    at_once = min(threads, _PARTS_AT_ONCE)
    # DuckDB counts one caller among its threads, and each further one works too.
    db.execute(f"SET threads = {threads - at_once + 1}")
    with ThreadPoolExecutor(at_once) as pool:
        list(pool.map(work, conditions))
    db.execute(f"SET threads = {threads}")


def fill_by_parts(db: Database, name: str, query_of: Callable[[str], str]) -> None:
    """A temporary table of every facility, from a query whose joins would not fit in memory if they took them all."""
    first, *others = _cut_up(db, ANY_FACILITY, 1)
    db.execute(f"CREATE OR REPLACE TEMP TABLE {name} AS {query_of(first)}")
    for part in others:
        db.execute(f"INSERT INTO {name} {query_of(part)}")


def is_one_part(db: Database, wanted: str) -> bool:
    return len(_cut_up(db, wanted, _PARTS_AT_ONCE)) == 1


def _cut_up(db: Database, wanted: str, at_once: int, *, of_totals: bool = False) -> list[str]:
    """Conditions that share out the `wanted` facilities, rows or no rows. Parts have about as many rows each."""
    counts = f"state.row_counts WHERE NOT master AND accepted > 0 AND {wanted}"
    rows = scalar(db, f"SELECT coalesce(sum(accepted), 0) FROM {counts}")
    weight = rows
    if of_totals and rows >= _FEWEST_ROWS_TO_SHARE:
        weight = max(rows // 4, 2 * scalar(db, f"SELECT count(*) FROM facility_registry WHERE {wanted}"))
    parts = min(at_once * math.ceil(weight / _ROWS_PER_PART / at_once), _MOST_PARTS)
    if rows < _FEWEST_ROWS_TO_SHARE or parts == 1:
        return [wanted]
    firsts = db.execute(f"""
        SELECT min(facility_id) FROM (
            SELECT facility_id, (sum(sum(accepted)) OVER (ORDER BY facility_id) - 1) * {parts} // {rows} AS part
            FROM {counts} GROUP BY facility_id
        ) GROUP BY part ORDER BY part OFFSET 1
    """)
    cuts = [literal(first) for (first,) in firsts.fetchall()]
    starts, ends = ([f" AND facility_id {sign} {cut}" for cut in cuts] for sign in (">=", "<"))
    return [wanted + start + end for start, end in zip(["", *starts], [*ends, ""], strict=True)]
