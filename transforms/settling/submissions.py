"""Decides which submissions count. A submission is the rows of one facility, source, activity and period."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from data_contracts.periods import Period, parse_period
from data_contracts.text import Text
from transforms.common.arrays import Mask, combinations, distinct, encoded, per_value, years_of
from transforms.common.findings import add_findings_from
from transforms.common.sql import Database, insert, literal, registered

# The periods of a year as (first month, months). A set of them is stored as one bit each.
_PERIODS = [(1, 12), *((month, 3) for month in (1, 4, 7, 10)), *((month, 1) for month in range(1, 13))]
_YEAR_BIT, _QUARTER_BITS, _MONTH_BITS = 0b1, 0b11110, 0b111111111111 << 5
_STREAM = "activity, facility_id, source_id, year"
_KEY = ("facility_id", "source_id", "period")
# Enough for several of DuckDB's threads.
_ROWS_AT_ONCE = 480_000

_TIE = Text(
    "{other_file} has the same facility, source, activity and period, with the same revision. "
    "Remove one, or give the right one a higher revision.",
    "В другом месте ({other_file}) есть тот же объект, источник, вид работ и период с тем же номером корректировки. "
    "Удалите лишнее или укажите у верных данных больший номер корректировки.",
)
_OVERLAP = Text(
    "This period overlaps {other_period} in {other_file}, for the same facility, source and activity. "
    "Keep only one of them.",
    "Период пересекается с периодом {other_period} ({other_file}) по тому же объекту, источнику и виду работ. "
    "Оставьте только один из них.",
)
_MIXED = Text(
    "Rows of this facility, source and period have different revisions. Within one file they all add up; "
    "remove those that are out of date.",
    "У строк этого объекта, источника и периода разные номера корректировки. В одном файле они "
    "складываются; удалите устаревшие.",
)
_SUPERSEDED = Text(
    "Rows of this file are superseded by a higher revision in {other_file}.",
    "Строки этого файла заменены корректировкой ({other_file}).",
)


def _bit(text: str) -> int:
    return 1 << _PERIODS.index(parse_period(text)[1:])


def record_submissions(db: Database, batches: Iterable[tuple[str, pa.Table]]) -> None:
    """Of activities' rows. A rejected one takes part too: a faulty correction must not bring the old figures back."""
    waiting: list[pa.Table] = []
    for activity, rows in batches:
        if set(_KEY) <= set(rows.column_names):
            waiting.append(_submissions(activity, rows))
        if sum(map(len, waiting)) >= _ROWS_AT_ONCE:
            insert(db, "state.submissions", pa.concat_tables(waiting))
            waiting.clear()
    if waiting:
        insert(db, "state.submissions", pa.concat_tables(waiting))


def _submissions(activity: str, rows: pa.Table) -> pa.Table:
    revisions = rows["revision"] if "revision" in rows.column_names else pa.nulls(rows.num_rows, pa.float64())
    keys = pa.table(
        {
            **{name: encoded(rows[name]) for name in ("file", "facility_id", "source_id")},
            "year": years_of(rows["period"]),
            "revision": revisions.fill_null(0),
        }
    )
    groups, samples = combinations(keys)
    lines = rows["line"].to_numpy()
    periods, first_lines = np.zeros(len(samples), np.int32), lines[samples]
    np.bitwise_or.at(periods, groups, per_value(rows["period"], _bit, np.int32(0)))
    np.minimum.at(first_lines, groups, lines)
    found = keys.take(samples).append_column("periods", [periods]).append_column("line", [first_lines])
    return found.append_column("activity", pa.repeat(activity, len(samples)).dictionary_encode()).drop_null()


def judge_submissions(db: Database) -> list[str]:
    """Rewrite `state.verdicts`. Return the sheets for which they changed."""
    periods = ", ".join(
        f"({1 << number}, {literal(str(Period(2000, first, months))[4:])}, {((1 << months) - 1) << first})"
        for number, (first, months) in enumerate(_PERIODS)
    )
    kinds = " + ".join(
        f"(bit_or(periods) & {bits} <> 0)::INTEGER" for bits in (_YEAR_BIT, _QUARTER_BITS, _MONTH_BITS)
    )
    submission = "file, activity, facility_id, source_id, period"
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE new_verdicts AS
        WITH sent AS NOT MATERIALIZED (
            SELECT *, hash({_STREAM}) AS stream FROM state.submissions
            WHERE file NOT IN (SELECT file FROM files WHERE copy_of IS NOT NULL)
        ), doubted AS (
            -- All the contested streams, and perhaps a few more, which then get no verdict.
            SELECT stream FROM sent GROUP BY ALL
            HAVING bit_count(bit_or(periods)) < sum(bit_count(periods)) OR {kinds} > 1
        ), claims AS (
            SELECT file, {_STREAM}, year::VARCHAR || suffix AS period, months,
                max(revision) AS revision, min(revision) < max(revision) AS mixed
            FROM (FROM sent SEMI JOIN doubted USING (stream))
            JOIN (VALUES {periods}) p(period_bit, suffix, months) ON periods & period_bit <> 0
            GROUP BY ALL
        ), ranked AS (
            SELECT *, revision = first(revision) OVER rivals AS stands, first(file) OVER rivals AS winner
            FROM claims WINDOW rivals AS (PARTITION BY {_STREAM}, period ORDER BY revision DESC, file)
        ), named AS (
            -- Two of a period are enough to name another to each, and pairs of thousands of files are too many.
            FROM ranked WHERE stands QUALIFY row_number() OVER (PARTITION BY {_STREAM}, period ORDER BY file) <= 2
        ), conflicts AS (
            SELECT {", ".join(f"a.{name}" for name in submission.split(", "))},
                min((a.period <> b.period, b.file, b.period)) AS other
            FROM ranked a JOIN named b USING ({_STREAM})
            WHERE a.stands AND a.months & b.months <> 0 AND (a.file, a.period) <> (b.file, b.period)
            GROUP BY ALL
        )
        SELECT {submission}, 'superseded' AS verdict, winner AS other_file, period AS other_period
        FROM ranked WHERE NOT stands
        UNION ALL SELECT {submission}, if(other[1], 'overlap', 'tie'), other[2], other[3] FROM conflicts
        UNION ALL SELECT {submission}, 'mixed', file, period
        FROM ranked ANTI JOIN conflicts USING ({submission}) WHERE stands AND mixed
    """)
    changed = db.execute("""
        SELECT DISTINCT file
        FROM ((FROM new_verdicts EXCEPT FROM state.verdicts) UNION ALL (FROM state.verdicts EXCEPT FROM new_verdicts))
    """).fetchall()
    db.execute("DELETE FROM state.verdicts; INSERT INTO state.verdicts FROM new_verdicts")
    superseded = """
        SELECT DISTINCT file, NULL AS line, NULL AS field, NULL AS value, NULL AS facility_id, other_file
        FROM state.verdicts WHERE verdict = 'superseded'
    """
    add_findings_from(db, "inbox", "warning", "superseded", _SUPERSEDED, superseded, "other_file")
    return [file for (file,) in changed]


@dataclass(frozen=True)
class Verdicts:
    rows: pa.Table
    files: frozenset[str]
    copies: frozenset[str]


def load_verdicts(db: Database) -> Verdicts:
    rows = db.sql("FROM state.verdicts").to_arrow_table()
    copies = db.execute("SELECT file FROM files WHERE copy_of IS NOT NULL").fetchall()
    return Verdicts(rows, frozenset(rows["file"].unique().to_pylist()), frozenset(file for (file,) in copies))


def apply_verdicts(db: Database, activity: str, rows: pa.Table, verdicts: Verdicts) -> tuple[Mask, Mask]:
    """Report the conflicts in a batch. Return which rows are superseded, and which are in conflict."""
    superseded = per_value(rows["file"], verdicts.copies.__contains__, False)
    conflicting = np.zeros(rows.num_rows, bool)
    if set(_KEY) <= set(rows.column_names) and not verdicts.files.isdisjoint(distinct(rows["file"])):
        keys = rows.select(["file", "line", *_KEY]).append_column(
            "position", pa.array(np.arange(rows.num_rows))
        )
        with registered(db, _keys=keys, _verdicts=verdicts.rows):
            db.execute(f"""
                CREATE OR REPLACE TEMP TABLE judged AS
                SELECT *, 'period' AS field, period AS value FROM _keys JOIN _verdicts USING (file, {", ".join(_KEY)})
                WHERE activity = {literal(activity)}
            """)
        for mask, names in ((superseded, "'superseded'"), (conflicting, "'tie', 'overlap'")):
            mask[
                db.execute(f"SELECT position FROM judged WHERE verdict IN ({names})").fetchnumpy()["position"]
            ] = True
        judged = "FROM judged WHERE verdict = '{}'".format
        add_findings_from(db, "submission", "error", "conflict", _TIE, judged("tie"), "other_file")
        add_findings_from(
            db,
            "submission",
            "error",
            "overlapping_periods",
            _OVERLAP,
            judged("overlap"),
            "other_file",
            "other_period",
        )
        add_findings_from(db, "submission", "warning", "mixed_revisions", _MIXED, judged("mixed"))
    return superseded, conflicting
