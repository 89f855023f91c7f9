"""The temporary tables that the rules read, besides the views of `streams.py`.

| table | one row per | holds |
| `covered` | facility and year with accepted rows | its months and activities |
| `filed` | those of open years | the months that are `due` |
| `compared` | stream of the year before, and pollutant | those tonnes for the due months, beside this year's |
"""

from transforms.common.settings import Settings
from transforms.common.sql import Database, has_rows
from transforms.review.streams import RESULTS, STREAM, show_streams, total
from transforms.totals.months import WHOLE_YEAR
from transforms.totals.parts import fill_by_parts

OPEN = "year NOT IN (SELECT year FROM closed_years)"


def gather_filed(db: Database, settings: Settings) -> None:
    """No clock is read. The last year is due as far as most facilities have reported it, or this one has."""
    show_streams(db)
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE covered AS
        SELECT facility_id, year, bit_or(months) AS months, list_sort(list(activity)) AS activities
        FROM (SELECT facility_id, year, activity, bit_or(months) AS months FROM work GROUP BY ALL) GROUP BY ALL;

        CREATE OR REPLACE TEMP TABLE filed AS
        SELECT facility_id, year, coalesce(lower(trim(industry)), '') AS industry, activities,
            (1 << greatest(last_month, usual_last_month)) - 1 AS due
        FROM (
            SELECT *, if(
                year = max(year) OVER () AND count(*) OVER (PARTITION BY year) > {settings.review_fewest_peers},
                quantile_disc(last_month, 0.5) OVER (PARTITION BY year), 12
            ) AS usual_last_month
            FROM (SELECT *, length(bin(months))::INTEGER AS last_month FROM covered)
        ) JOIN facilities USING (facility_id) WHERE {OPEN}
    """)


def compare_years(db: Database) -> None:
    """Where a year is under way, the year before is cut to the same months. A whole-year row is cut evenly."""
    db.execute("""
        CREATE OR REPLACE TEMP TABLE years_before AS
        FROM (SELECT facility_id, year - 1 AS year, due FROM filed) SEMI JOIN covered USING (facility_id, year)
    """)
    if has_rows(db, "years_before"):
        fill_by_parts(db, "compared", lambda wanted: _compared(db, wanted))
    else:
        db.execute(f"CREATE OR REPLACE TEMP TABLE compared AS {_compared(db, 'false')}")


def _compared(db: Database, wanted: str) -> str:
    earlier = f"""
        SELECT {STREAM}, pollutant_code, due, generated_t, emitted_t
        FROM streams JOIN years_before USING (facility_id, year) WHERE due = {WHOLE_YEAR} AND {wanted}
    """
    if has_rows(db, f"years_before WHERE due < {WHOLE_YEAR} AND {wanted}"):
        part = "bit_count(months & due) / bit_count(months)"
        earlier += f"""
            UNION ALL
            SELECT {STREAM}, pollutant_code, due, {total(f"generated_t * {part}")}, {total(f"emitted_t * {part}")}
            FROM {RESULTS} JOIN years_before USING (facility_id, year)
            WHERE due < {WHOLE_YEAR} AND months & due <> 0 AND {wanted} GROUP BY {STREAM}, pollutant_code, due
        """
    return f"""
        WITH moved AS (
            SELECT facility_id, source_id, activity, year + 1 AS year, pollutant_code, due,
                generated_t AS generated_before_t, emitted_t AS before_t, months & due AS months_before,
                as_a_whole AS whole_before, as_a_whole AND due < {WHOLE_YEAR} AS cut_evenly
            FROM ({earlier}) JOIN (FROM work WHERE {wanted}) USING ({STREAM})
        )
        SELECT moved.*, months, amount IS NOT NULL AS metered, generated_t, emitted_t
        FROM moved LEFT JOIN (FROM work WHERE {wanted}) USING ({STREAM})
        LEFT JOIN (FROM streams WHERE {wanted}) USING ({STREAM}, pollutant_code)
    """
