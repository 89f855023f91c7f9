"""A row's own coefficients against the tables'.

The row is calculated again without them. That needs no list of which way each coefficient pulls, and gives the
tonnes at stake exactly. It is dear, so it is done only for the facilities that a run totals again, and kept.
"""

import json
from collections.abc import Iterator

import numpy as np
import pyarrow as pa

from data_contracts.review import OVERRIDE_EFFECTS
from data_contracts.text import Text, figure
from methods.catalogue import all_methods, contracts
from methods.declaration import Default, Lookup, Method
from reference.tables import table_values
from transforms.common.expressions import parse
from transforms.common.sql import Database, literal, quoted, records, registered
from transforms.engine.compiling.queries import Queries
from transforms.engine.context import Context
from transforms.review.doubt import AT_STREAM, Desk, Doubt, quoted_header
from transforms.review.streams import STREAM, total
from transforms.store.inputs import accepted_rows, stored_activities
from transforms.totals.scope import scope_condition

_ROWS_PER_BATCH = 100_000
# An analysis of the fuel or paint, or a measurement. The other columns that a table can fill describe the equipment.
_OWN_ANALYSIS = {
    "sulphur_pct",
    "ash_pct",
    "heat_mj_kg",
    "fly_ash_pct",
    "dust_g_h",
    "volatile_pct",
    "thinner_volatile_pct",
}
# These say how long the plant works, which no table knows better than the plant.
_WORKING_TIME = {"activity_share", "machine_use", "planned_load", "time_use"}
_OWN_VALUE = Text("{header} = {value}", "{header} = {value}")
_LOW = AT_STREAM.then(Text(
    "its own figures ({own}) give {own_t} t of {pollutant} before cleaning. The tables' would give {table_t} t.",
    "по собственным значениям ({own}) до очистки выделяется {own_t} т: {pollutant}. По таблицам было бы {table_t} т.",
))  # fmt: skip


def _printed(method: Method) -> set[str]:
    """The columns that stand in for a number which the document prints."""
    names: set[str] = set()
    for step in method.all_steps:
        if isinstance(step, Lookup):
            values = table_values(method.table_id(step))
            names |= {name for name, column in step.given.items() if column in values}
        elif (
            isinstance(step, Default)
            and step.kind == "number"
            and parse(step.expression).operation == "constant"
        ):
            names.add(step.name)
    return {
        name for name in names - _WORKING_TIME if name not in method.activity.by_name or name in _OWN_ANALYSIS
    }


def weigh_overrides(db: Database, context: Context) -> None:
    """For the facilities of the scope, while closed years are as the inbox gives them."""
    wanted, stored = scope_condition(db), stored_activities(db)
    db.execute(f"DELETE FROM {OVERRIDE_EFFECTS.name} WHERE {wanted}")
    used = f"""SELECT DISTINCT activity, method FROM state.origins
        WHERE activity IN (SELECT activity FROM state.submissions WHERE {wanted}) ORDER BY ALL"""
    for activity, edition in db.execute(used).fetchall():
        method = all_methods()[activity][edition]
        # Rows that fell only at their results leave origins, and perhaps no table of accepted rows.
        if own := sorted(_printed(method) & set(stored.get(activity, ()))):
            given = f"""{accepted_rows(activity)} WHERE method = {literal(edition)}
                AND {wanted} AND coalesce({", ".join(map(quoted, own))}) IS NOT NULL"""
            for rows in _whole_facilities(db, given):
                _weigh(db, method, context, rows, own)


def _whole_facilities(db: Database, rows: str) -> Iterator[pa.Table]:
    """In batches that cut no facility in two."""
    bounds = db.execute(f"""
        SELECT min(facility_id), max(facility_id) FROM (
            SELECT facility_id, sum(count(*)) OVER (ORDER BY facility_id) // {_ROWS_PER_BATCH} AS batch
            FROM {rows} GROUP BY facility_id
        ) GROUP BY batch
    """)
    for first, last in bounds.fetchall():
        yield db.sql(
            f"FROM {rows} AND facility_id BETWEEN {literal(first)} AND {literal(last)}"
        ).to_arrow_table()


def _by_the_tables(db: Database, method: Method, context: Context, rows: pa.Table) -> Iterator[pa.Table]:
    for start in range(0, rows.num_rows, _ROWS_PER_BATCH):
        batch = rows.slice(start, _ROWS_PER_BATCH).combine_chunks()
        queries = Queries(method, contracts()[method.activity.name], batch, context, "calculate")
        if worked := queries.worked(db):
            yield worked.results.select(["_row", "pollutant_code", "generated_t", "_kept", "_after"])


def _weigh(db: Database, method: Method, context: Context, rows: pa.Table, own: list[str]) -> None:
    rows = rows.append_column("_row", pa.array(np.arange(rows.num_rows, dtype=np.int32)))
    if not (tabled := list(_by_the_tables(db, method, context, rows.drop_columns(own)))):
        return
    given = ", ".join(f"""{literal(f'"{name}": ')} || {quoted(name)}""" for name in own)
    with registered(db, _own=rows, _tabled=pa.concat_tables(tabled)):
        db.execute(f"""
            INSERT INTO {OVERRIDE_EFFECTS.name} BY NAME
            WITH both_ways AS (
                SELECT {STREAM}, pollutant_code, '{{' || concat_ws(', ', {given}) || '}}' AS own_values,
                    coalesce(r.generated_t, 0) AS by_own, by_table,
                    coalesce(cleaned_t / nullif(r.generated_t, 0), 1) AS passing
                FROM (
                    SELECT _row, pollutant_code, {total("generated_t")} AS by_table FROM _tabled
                    WHERE _kept AND NOT _after AND generated_t > 0 AND isfinite(generated_t)
                        AND pollutant_code IS NOT NULL GROUP BY ALL
                ) JOIN _own USING (_row)
                LEFT JOIN (SELECT * EXCLUDE (facility_id, source_id) FROM state.results) r
                    USING (_origin, line, pollutant_code)
                WHERE by_table > {context.settings.review_override_factor} * by_own
            )
            SELECT {STREAM}, pollutant_code, max((by_table, own_values))[2] AS own_values, {total("by_own")} AS own_t,
                {total("by_table")} AS table_t, {total("(by_table - by_own) * passing")} AS missing_t
            FROM both_ways GROUP BY {STREAM}, pollutant_code
        """)


def low_coefficient(desk: Desk) -> Iterator[Doubt]:
    found = f"""
        FROM {OVERRIDE_EFFECTS.name} SEMI JOIN filed USING (facility_id, year)
        WHERE table_t >= {desk.settings.review_smallest_t}
    """
    for row in records(desk.db, found):
        columns = contracts()[row["activity"]].by_name
        values = [
            _OWN_VALUE.fill(header=quoted_header(columns[name]), value=figure(value))
            for name, value in json.loads(row["own_values"]).items()
            if name in columns
        ]
        own = Text(", ".join(value.en for value in values), "; ".join(value.ru for value in values))
        yield Doubt(_LOW, row | {"own": own})
