"""The temporary tables that the rules read. A stream is one activity of one source in one year.

| table | one row per | holds |
| `work` | stream | its months, one bit each, and how much was done |
| `filed` | facility and open year with accepted rows | the months that are `due` |
| `streams` | stream and pollutant | the tonnes |
| `compared` | stream of the year before, and pollutant | those tonnes for the due months, beside this year's |

The sums of `work` and `streams` are kept between runs, as the published registry shows them.
"""

from data_contracts.columns import Table
from data_contracts.review import STREAM_MASSES, STREAM_WORK
from methods.catalogue import contracts
from transforms.common.settings import Settings
from transforms.common.sql import Database, exact_sum, literal, quoted, scalar
from transforms.store.inputs import accepted_table, stored_activities
from transforms.totals.registries import facility_ranges

STREAM = "facility_id, source_id, activity, year"
WHOLE_YEAR = 4095
MONTH_BITS = f"""CASE WHEN length(period) = 4 THEN {WHOLE_YEAR}
    WHEN period[6] = 'Q' THEN 7 << (3 * period[7]::INTEGER - 3)
    ELSE 1 << (period[6:7]::INTEGER - 1) END"""
OPEN = "year NOT IN (SELECT year FROM closed_years)"
_ORIGINS = f"(SELECT _origin, activity, method, year, {MONTH_BITS} AS months FROM state.origins)"
# What a plant meters. Unlike its hours, areas and herds, these add up over periods and differ each year.
_AMOUNTS = (
    "fuel_amount", "gas_1000m3", "fuel_t", "material_kg", "bread_t", "bitumen_t", "product_t", "mass_t",
    "throughput_t", "throughput_m3", "mileage_km", "amount",
)  # fmt: skip
# A tonne of steam takes about 2.5 GJ.
_KW_PER_UNIT = {"capacity_kw": 1, "capacity_mw": 1000, "capacity_gcal_h": 1163, "capacity_t_h": 700}
_TONNES_A_MONTH_AT_1_G_S = 31 * 86400 / 1e6


def total(expression: str) -> str:
    """The same in any order of rows. An input has no upper bound, and a fixed-point sum has."""
    return f"{exact_sum(f'if(({expression}) > 1e14, 1e14, {expression})')}::DOUBLE"


def gather(db: Database, settings: Settings, *, afresh: bool) -> None:
    """Sum again every facility, or only those of the temporary table `scope`."""
    changed = "true" if afresh else "facility_id IN (FROM scope)"
    for name, table in {"work": STREAM_WORK, "streams": STREAM_MASSES}.items():
        db.execute(
            f"DELETE FROM {table.name} WHERE {changed}; CREATE OR REPLACE TEMP VIEW {name} AS FROM {table.name}"
        )
    # A closed year's facility may have no rows left in the inbox, and so lie in no range.
    closed = scalar(db, "SELECT count(*) FROM closed_years")
    for in_range in ["true"] if closed else facility_ranges(db, f"{changed} AND facility_id IS NOT NULL"):
        _gather_work(db, f"{in_range} AND {changed}")
        _gather_streams(db, f"{in_range} AND {changed}")
    _gather_filed(db, settings)
    _compare(db)


def _work_of(contract: Table, stored: list[str]) -> str:
    amounts = [name for name in _AMOUNTS if name in stored]
    amount = f"coalesce({', '.join([*amounts, 'NULL::DOUBLE'])})"
    measure = ", ".join(
        [*(f"if({name} IS NULL, NULL, '{name}')" for name in amounts), "NULL::VARCHAR"],
    )
    named = [
        quoted(column.name)
        for column in contract.columns
        if column.name in stored and (column.kind in ("key", "choice") or column.name in ("process", "unit"))
    ]
    capacities = [f"{name} * {kw}" for name, kw in _KW_PER_UNIT.items() if name in stored]
    return f"""
        SELECT _origin, facility_id, source_id, {amount} AS amount, coalesce({measure}) AS measure,
            concat_ws('|', {", ".join([*named, "measure"])}) AS kind,
            {"hours" if "hours" in stored else "NULL::DOUBLE"} AS hours,
            coalesce({", ".join([*capacities, "NULL::DOUBLE"])}) AS capacity_kw
        FROM {accepted_table(contract.name)}
    """


def _gather_work(db: Database, changed: str) -> None:
    """A stream of several fuels or materials has no `kind`, and a sum that lacks a row is unknown."""
    rows = [
        _work_of(contracts()[name], stored)
        for name, stored in stored_activities(db).items()
        if name in contracts() and "facility_id" in stored
    ]
    nothing = """SELECT 0::BIGINT AS _origin, '' AS facility_id, '' AS source_id, 0.0::DOUBLE AS amount, '' AS measure,
        '' AS kind, 0.0::DOUBLE AS hours, 0.0::DOUBLE AS capacity_kw WHERE false"""
    sums = {"amount": "amount", "hours": "hours", "capacity_kwh": "hours * capacity_kw"}
    known = ", ".join(
        f"if(count({sql}) = count(*), {total(sql)}, NULL) AS {name}" for name, sql in sums.items()
    )
    db.execute(f"""
        INSERT INTO {STREAM_WORK.name} BY NAME
        SELECT {STREAM}, bit_or(months) AS months, bool_or(months = {WHOLE_YEAR}) AS as_a_whole, {known},
            min(measure) AS measure, min(method) AS method,
            if(min(kind) = max(kind) AND min(method) = max(method), min(method) || '|' || min(kind), NULL) AS kind
        FROM ({" UNION ALL ".join([nothing, *rows])}) JOIN {_ORIGINS} USING (_origin)
        WHERE {changed} GROUP BY {STREAM}
    """)


def _gather_filed(db: Database, settings: Settings) -> None:
    """No clock is read. The last year is due as far as most facilities have reported it, or this one has."""
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE filed AS
        SELECT facility_id, year, coalesce(lower(trim(industry)), '') AS industry, activities,
            (1 << greatest(last_month, usual_last_month)) - 1 AS due
        FROM (
            SELECT *, if(
                year = max(year) OVER () AND count(*) OVER (PARTITION BY year) > {settings.review_fewest_peers},
                quantile_disc(last_month, 0.5) OVER (PARTITION BY year), 12
            ) AS usual_last_month
            FROM (
                SELECT facility_id, year, length(bin(bit_or(months)))::INTEGER AS last_month,
                    list_sort(list(DISTINCT activity)) AS activities
                FROM work GROUP BY ALL
            )
        ) JOIN facilities USING (facility_id) WHERE {OPEN}
    """)


def _gather_streams(db: Database, changed: str) -> None:
    reachable_t = total(f"peak_g_s * bit_count(months) * {literal(_TONNES_A_MONTH_AT_1_G_S)}")
    db.execute(f"""
        INSERT INTO {STREAM_MASSES.name} BY NAME
        SELECT {STREAM}, pollutant_code, {exact_sum("generated_t")}::DOUBLE AS generated_t,
            {exact_sum("coalesce(cleaned_t, generated_t)")}::DOUBLE AS emitted_t,
            if(count(peak_g_s) = count(*), {reachable_t}, NULL) AS reachable_t
        FROM state.results JOIN {_ORIGINS} USING (_origin) WHERE {changed} GROUP BY {STREAM}, pollutant_code
    """)


def _compare(db: Database) -> None:
    """Where a year is under way, the year before is cut to the same months. A whole-year row is cut evenly."""
    year_before = "(SELECT facility_id, year - 1 AS year, due FROM filed)"
    part = "bit_count(months & due) / bit_count(months)"
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE compared AS
        WITH earlier AS (
            SELECT {STREAM}, pollutant_code, due, generated_t, emitted_t
            FROM streams JOIN {year_before} USING (facility_id, year) WHERE due = {WHOLE_YEAR}
            UNION ALL
            SELECT {STREAM}, pollutant_code, due, {total(f"generated_t * {part}")},
                {total(f"coalesce(cleaned_t, generated_t) * {part}")}
            FROM state.results JOIN {_ORIGINS} USING (_origin) JOIN {year_before} USING (facility_id, year)
            WHERE due < {WHOLE_YEAR} AND months & due <> 0 GROUP BY {STREAM}, pollutant_code, due
        ), moved AS (
            SELECT facility_id, source_id, activity, year + 1 AS year, pollutant_code, due,
                generated_t AS generated_before_t, emitted_t AS before_t, months & due AS months_before,
                as_a_whole AS whole_before, as_a_whole AND due < {WHOLE_YEAR} AS cut_evenly
            FROM earlier JOIN work USING ({STREAM})
        )
        SELECT moved.*, months, amount IS NOT NULL AS metered, generated_t, emitted_t
        FROM moved LEFT JOIN work USING ({STREAM}) LEFT JOIN streams USING ({STREAM}, pollutant_code)
    """)
