"""Emissions that are given twice: as a known mass or a measurement, and by another activity."""

from data_contracts.text import Text
from methods.catalogue import all_methods
from transforms.common.findings import add_findings_from
from transforms.common.sql import Database, literal, scalar
from transforms.store.inputs import accepted_rows, stored_activities

_STREAM = "facility_id, source_id, year"
_FIRST_MONTH = """CASE WHEN length(period) = 4 THEN 1 WHEN period[6] = 'Q' THEN 3 * period[7]::INTEGER - 2
    ELSE period[6:7]::INTEGER END"""
_MONTH_BITS = (
    f"CASE WHEN length(period) = 4 THEN 4095 WHEN period[6] = 'Q' THEN 7 ELSE 1 END << {_FIRST_MONTH}"
)
_TWICE = Text(
    "Source {source_id} also has {value} for {other_period} in {other_file}, line {other_line}. The two are "
    "added up, and the charge is provisional. If they are one emission, remove a row. If not, name different "
    "things in the column `equipment` of both.",
    "У источника {source_id} вещество {value} за {other_period} есть также здесь: {other_file}, "
    "строка {other_line}. "
    "Выбросы сложены, плата предварительная. Если это один и тот же выброс, удалите одну из строк. Если нет, "
    "укажите в обеих разное оборудование (столбец `equipment`).",
)


def warn_of_double_counts(db: Database) -> None:
    """Of the facilities in the scope. The temporary table `double_counts` keeps them for the charges."""
    db.execute(
        "CREATE OR REPLACE TEMP TABLE double_counts (facility_id VARCHAR, year INTEGER, pollutant_code VARCHAR)"
    )
    measured = [
        name for name, editions in all_methods().items() if any(m.measured for m in editions.values())
    ]
    is_measured = f"activity IN ({', '.join(map(literal, measured))})"
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE mixed_sources AS
        SELECT {_STREAM} FROM state.submissions SEMI JOIN scope USING (facility_id)
        GROUP BY ALL HAVING bool_or({is_measured}) AND min(activity) <> max(activity)
    """)
    if not scalar(db, "SELECT count(*) FROM mixed_sources"):
        return
    # Equipment is matched by equality, since comparing every pair of a large source's rows would not end:
    # a row that names none meets every row (*), and one that does meets its like and the unnamed.
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE twice AS
        WITH emitted AS (
            SELECT {_STREAM}, pollutant_code, activity, period, {_MONTH_BITS} AS months, file, line,
                {is_measured} AS measured, coalesce('=' || equipment, '') AS equipment
            FROM (FROM emissions SEMI JOIN mixed_sources USING ({_STREAM}) WHERE generated_t > 0)
            LEFT JOIN ({_equipment(db)}) USING (file, line)
        ), others AS (
            SELECT {_STREAM}, pollutant_code, activity, months, measured, label, min((file, line, period)) AS place
            FROM (SELECT *, unnest([equipment, '*']) AS label FROM emitted) GROUP BY ALL
        )
        SELECT {_STREAM}, pollutant_code, file, line, min(place) AS other
        FROM (SELECT *, unnest(if(equipment = '', ['*'], [equipment, ''])) AS label FROM emitted WHERE measured) a
        JOIN others b USING ({_STREAM}, pollutant_code, label)
        WHERE a.months & b.months <> 0 AND (NOT b.measured OR a.activity < b.activity) GROUP BY ALL;
        INSERT INTO double_counts SELECT DISTINCT facility_id, year, pollutant_code FROM twice
    """)
    found = """
        SELECT file, line, 'pollutant' AS field, pollutant_code AS value, facility_id, source_id,
            other[1] AS other_file, other[2] AS other_line, other[3] AS other_period
        FROM twice ORDER BY ALL
    """
    fields = ("source_id", "value", "other_file", "other_line", "other_period")
    add_findings_from(db, "totals", "warning", "possible_double_count", _TWICE, found, *fields)


def _equipment(db: Database) -> str:
    """What the rows of those sources name, whatever the case and the spaces."""
    folded = r"nullif(regexp_replace(replace(lower(equipment), 'ё', 'е'), '[\s\pZ]', '', 'g'), '')"
    named = [
        f"SELECT file, line, {folded} FROM {accepted_rows(name)} SEMI JOIN mixed_sources USING ({_STREAM})"
        for name, columns in stored_activities(db).items()
        if "equipment" in columns
    ]
    none = "SELECT NULL::VARCHAR AS file, NULL::INTEGER AS line, NULL::VARCHAR AS equipment WHERE false"
    return " UNION ALL ".join([none, *named])
