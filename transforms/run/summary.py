"""What a run tells its user at the end."""

from data_contracts.findings import ROUTINE_CODES
from data_contracts.text import Text
from transforms.common.sql import Database, records, scalar
from transforms.run.job import FindingGroup, RegionalTotal

_REGIONS_SHOWN, _POLLUTANTS_SHOWN, _EXAMPLES_SHOWN = 8, 3, 5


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
        SELECT region, year, pollutant_code, coalesce(name_en, pollutant), pollutant, emitted_t
        FROM latest JOIN shown USING (region) LEFT JOIN pollutants USING (pollutant_code)
        QUALIFY row_number() OVER (PARTITION BY region ORDER BY emitted_t DESC, pollutant_code) <= {_POLLUTANTS_SHOWN}
        ORDER BY total DESC, region, emitted_t DESC, pollutant_code
    """).fetchall()
    return [
        RegionalTotal(region, year, code, Text(en, ru), mass) for region, year, code, en, ru, mass in rows
    ]


def finding_groups(db: Database, limit: int) -> list[FindingGroup]:
    """Errors first, then by file and line. Routine warnings come last, each once for all the files."""
    rows = db.execute(f"""
        SELECT severity, code, if(routine AND files > 1, NULL, first_file), field, message_en, message_ru, occurrences,
            if(routine AND files > 1, [], lines), examples
        FROM (
            SELECT severity, code, code IN {ROUTINE_CODES} AS routine, if(routine, NULL, file) AS of_file,
                field, message_en, message_ru, count(*) AS occurrences, min(file) AS first_file,
                1 + (min(file) < max(file))::INTEGER AS files, min(line, {_EXAMPLES_SHOWN}) AS lines,
                arg_min(value, coalesce(line, 0), {_EXAMPLES_SHOWN}) AS examples
            FROM state.findings GROUP BY ALL
        )
        ORDER BY severity, routine, if(routine, -occurrences, 0), first_file, lines[1], code, field, message_en
        LIMIT {limit}
    """).fetchall()
    return [
        FindingGroup(
            severity,
            code,
            file,
            field,
            Text(en, ru),
            count,
            lines or [],
            list(dict.fromkeys(filter(None, values or []))),
        )
        for severity, code, file, field, en, ru, count, lines, values in rows
    ]
