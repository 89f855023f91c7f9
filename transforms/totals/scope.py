"""The table `state.scope`: the facilities whose totals and charges a run works out again.

No facility's figures depend on another's, so a large scope is cut into parts. Each is worked on a connection of its
own, with its own temporary tables. That bounds their size, and keeps a second core busy: DuckDB gives a table of
under some 120,000 rows to one thread.
"""

import math
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

from data_contracts.registry import Published
from transforms.common.sql import Database, connection_beside, has_rows, literal, scalar

IN_SCOPE = "facility_id IN (FROM state.scope)"
ANY_FACILITY = "facility_id IS NOT NULL"
_MOST_NAMED = 20
_FEWEST_ROWS_TO_SHARE = 20_000
_ROWS_PER_PART = 250_000
_PARTS_AT_ONCE = 2
# Where a facility's rows lie scattered, every part reads the whole table.
_MOST_PARTS = 64


def scope_condition(db: Database) -> str:
    """The cheapest test of a `facility_id` that the scope passes. It lets no other listed facility pass."""
    few = db.execute(f"FROM state.scope LIMIT {_MOST_NAMED + 1}").fetchall()
    if len(few) <= _MOST_NAMED:
        return f"facility_id IN ({', '.join(literal(name) for (name,) in few) or 'NULL'})"
    return IN_SCOPE if has_rows(db, f"facilities WHERE NOT {IN_SCOPE}") else ANY_FACILITY


def in_parts(db: Database, wanted: str, step: Callable[[Database, str], None]) -> None:
    """Call `step` with a connection and a condition on `facility_id`, for each part of the `wanted` facilities."""
    cuts = _cuts(db, wanted)
    if not cuts:
        step(db, wanted)
        return
    asking = threading.Lock()

    def work(bounds: tuple[str | None, str | None]) -> None:
        limits = [f"facility_id {sign} {cut}" for sign, cut in zip((">=", "<"), bounds, strict=True) if cut]
        with asking:
            own = connection_beside(db)
        with own:
            step(own, " AND ".join([wanted, *limits]))

    with ThreadPoolExecutor(min(scalar(db, "SELECT current_setting('threads')"), _PARTS_AT_ONCE)) as pool:
        list(pool.map(work, pairwise([None, *cuts, None])))


def _cuts(db: Database, wanted: str) -> list[str]:
    """The first facility of each part after the first, as a literal. Parts have about as many rows each."""
    counts = f"state.row_counts WHERE NOT master AND accepted > 0 AND {wanted}"
    rows = scalar(db, f"SELECT coalesce(sum(accepted), 0) FROM {counts}")
    if rows < _FEWEST_ROWS_TO_SHARE:
        return []
    parts = min(_PARTS_AT_ONCE * math.ceil(rows / _ROWS_PER_PART / _PARTS_AT_ONCE), _MOST_PARTS)
    firsts = db.execute(f"""
        SELECT min(facility_id) FROM (
            SELECT facility_id, (sum(sum(accepted)) OVER (ORDER BY facility_id) - 1) * {parts} // {rows} AS part
            FROM {counts} GROUP BY facility_id
        ) GROUP BY part ORDER BY part OFFSET 1
    """)
    return [literal(first) for (first,) in firsts.fetchall()]


def replace_rows(db: Database, table: Published, query: str) -> None:
    """Bring a small table up to its query. A facility whose rows change joins the scope."""
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE new_rows AS {query};
        CREATE OR REPLACE TEMP TABLE differing AS
        SELECT facility_id FROM (FROM new_rows UNION ALL FROM {table.name})
        GROUP BY {", ".join(field.name for field in table.fields)} HAVING count(*) = 1
    """)
    if has_rows(db, "differing"):
        db.execute(f"""
            INSERT INTO state.scope FROM differing EXCEPT FROM state.scope;
            DELETE FROM {table.name} WHERE facility_id IN (FROM differing);
            INSERT INTO {table.name} FROM new_rows SEMI JOIN differing USING (facility_id)
            ORDER BY {", ".join(table.key)}
        """)
