"""What a run tells its user at the end."""

from typing import Any

from data_contracts.findings import ROUTINE_CODES
from data_contracts.registry import worded
from data_contracts.text import Text
from transforms.common.sql import Database, records, scalar
from transforms.run.job import FindingGroup, RegionalTotal

_REGIONS_SHOWN, _POLLUTANTS_SHOWN, _EXAMPLES_SHOWN = 8, 3, 5
_ROUTINE_SHOWN = 6


def counts(db: Database) -> dict[str, int]:
    rows = ("rows_read", "rows_accepted", "rows_rejected", "rows_superseded")
    return records(
        db,
        f"""FROM (SELECT {", ".join(f"coalesce(sum({name}), 0) AS {name}" for name in rows)} FROM files), (
            SELECT count(*) FILTER (severity = 'error') AS errors, count(*) FILTER (severity = 'warning') AS warnings
            FROM state.findings
        )""",
    )[0]


def activity_rows_accepted(db: Database) -> int:
    return scalar(db, "SELECT coalesce(sum(accepted), 0) FROM state.row_counts WHERE NOT master")


def largest(db: Database) -> list[RegionalTotal]:
    rows = db.execute(f"""
        WITH latest AS (FROM regional_registry QUALIFY year = max(year) OVER (PARTITION BY region)),
        shown AS (
            SELECT region, sum(emitted_t) AS total FROM latest GROUP BY region
            ORDER BY total DESC, region LIMIT {_REGIONS_SHOWN}
        )
        SELECT region, year, pollutant_code, coalesce(name_en, pollutant), pollutant, emitted_t, stationary_t, mobile_t
        FROM latest JOIN shown USING (region) LEFT JOIN pollutants USING (pollutant_code)
        QUALIFY row_number() OVER (PARTITION BY region ORDER BY emitted_t DESC, pollutant_code) <= {_POLLUTANTS_SHOWN}
        ORDER BY total DESC, region, emitted_t DESC, pollutant_code
    """).fetchall()
    return [
        RegionalTotal(region, year, code, Text(en, ru), *masses)
        for region, year, code, en, ru, *masses in rows
    ]


def finding_groups(db: Database, limit: int) -> list[FindingGroup]:
    """Errors first, then by file and line. The commonest routine warnings come last, once for all the files."""
    order = (
        "severity, routine, if(routine, -occurrences, 0), file, lines[1], code, field, message_en, message_ru"
    )
    groups = f"""(
        FROM (
            SELECT * EXCLUDE (of_file, first_file), first_file AS file FROM (
                SELECT severity, code, code IN {ROUTINE_CODES} AS routine, if(routine, NULL, file) AS of_file,
                    field, message_en, message_ru, count(*) AS occurrences, min(file) AS first_file,
                    min(file) < max(file) AS several_files, min(line, {_EXAMPLES_SHOWN}) AS lines,
                    arg_min(value, coalesce(line, 0), {_EXAMPLES_SHOWN}) AS examples
                FROM state.findings GROUP BY ALL
            )
        ) QUALIFY row_number() OVER (PARTITION BY routine ORDER BY {order}) <= if(routine, {_ROUTINE_SHOWN}, {limit})
    )"""
    return [_group(row) for row in records(db, f"FROM ({worded(groups)}) ORDER BY {order} LIMIT {limit}")]


def _group(row: dict[str, Any]) -> FindingGroup:
    placed = {} if row["several_files"] else row
    return FindingGroup(
        row["severity"],
        row["code"],
        placed.get("file"),
        row["field"],
        Text(row["message_en"], row["message_ru"]),
        row["occurrences"],
        placed.get("lines") or [],
        list(dict.fromkeys(filter(None, row["examples"] or []))),
        placed.get("sheet"),
        placed.get("letters"),
        Text(row["column_en"] or "", row["column_ru"] or ""),
    )
