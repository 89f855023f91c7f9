"""Emissions that are given twice: as a known mass or a measurement, and by another activity."""

from data_contracts.text import Text
from methods.catalogue import all_methods
from transforms.common.sql import Database, has_rows, literal
from transforms.store.inputs import accepted_table, stored_activities
from transforms.totals.months import MONTH_BITS
from transforms.totals.parts import warn

_STREAM = "facility_id, source_id, year"
_TWICE = Text(
    "Source {source_id} also has {value} for {other_period} in {other_file}, line {other_line}. The two are "
    "added up, and the charge is provisional. If they are one emission, remove a row. If not, name different "
    "things in the column `equipment` of both.",
    "У источника {source_id} вещество {value} за {other_period} есть также здесь: {other_file}, "
    "строка {other_line}. "
    "Выбросы сложены, плата предварительная. Если это один и тот же выброс, удалите одну из строк. Если нет, "
    "укажите в обеих разное оборудование (столбец `equipment`).",
)


def warn_of_double_counts(db: Database, wanted: str) -> None:
    """Of the facilities that meet a condition. The temporary table `double_counts` keeps them for the charges."""
    db.execute(
        "CREATE OR REPLACE TEMP TABLE double_counts (facility_id VARCHAR, year INTEGER, pollutant_code VARCHAR)"
    )
    measured = [
        name for name, editions in all_methods().items() if any(m.measured for m in editions.values())
    ]
    is_measured = f"activity IN ({', '.join(map(literal, measured))})"
    if _find_mixed_sources(db, wanted, is_measured) and _find_suspects(db, wanted, is_measured):
        _pair_up(db, wanted)
        found = """
            SELECT own.file, line, 'pollutant' AS field, pollutant_code AS value, facility_id, source_id,
                other.file AS other_file, other_line, other.period AS other_period
            FROM twice JOIN state.origins own USING (_origin) JOIN state.origins other ON other._origin = other_origin
            ORDER BY place, pollutant_code
        """
        fields = ("source_id", "value", "other_file", "other_line", "other_period")
        warn(db, "possible_double_count", _TWICE, found, *fields)


def _find_mixed_sources(db: Database, wanted: str, is_measured: str) -> bool:
    sent = f"state.submissions WHERE {wanted}"
    if not has_rows(db, f"{sent} AND {is_measured}"):
        return False
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE mixed_sources AS
        SELECT {_STREAM} FROM {sent} GROUP BY ALL HAVING bool_or({is_measured}) AND min(activity) <> max(activity)
    """)
    return has_rows(db, "mixed_sources")


def _find_suspects(db: Database, wanted: str, is_measured: str) -> bool:
    """The results that share a source, year and pollutant with a measured one of another activity."""
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE suspects AS
        WITH emitted AS NOT MATERIALIZED (
            SELECT {_STREAM}, pollutant_code, activity, period, file, _origin, line, {is_measured} AS measured
            FROM state.results JOIN state.origins USING (_origin) WHERE {wanted} AND generated_t > 0
        )
        SELECT * EXCLUDE period, {MONTH_BITS} AS months FROM emitted SEMI JOIN (
            FROM emitted SEMI JOIN mixed_sources USING ({_STREAM}) WHERE measured
        ) USING ({_STREAM}, pollutant_code)
        WINDOW alike AS (PARTITION BY {_STREAM}, pollutant_code)
        QUALIFY min(activity) OVER alike <> max(activity) OVER alike
    """)
    return has_rows(db, "suspects")


def _pair_up(db: Database, wanted: str) -> None:
    """Fill `twice` with each measured row and the first of the others that it may repeat.

    Equipment is matched by equality, since comparing every pair of a large source's rows would not end:
    a row that names none meets every row (*), and one that does meets its like and the unnamed.
    """
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE twice AS
        WITH emitted AS (
            SELECT * EXCLUDE (file, equipment), (file_rank << 32) + line AS place,
                coalesce('=' || equipment, '') AS equipment
            FROM suspects
            JOIN (SELECT file, rank() OVER (ORDER BY file) AS file_rank FROM suspects GROUP BY file) USING (file)
            LEFT JOIN ({_equipment(db, wanted)}) USING (_origin, line)
        ), others AS (
            SELECT {_STREAM}, pollutant_code, activity, months, measured, label, min(place) AS place,
                arg_min(_origin, place) AS _origin, arg_min(line, place) AS line
            FROM (SELECT *, unnest([equipment, '*']) AS label FROM emitted) GROUP BY ALL
        )
        SELECT {_STREAM}, pollutant_code, a._origin, a.line, a.place,
            arg_min(b._origin, b.place) AS other_origin, arg_min(b.line, b.place) AS other_line
        FROM (SELECT *, unnest(if(equipment = '', ['*'], [equipment, ''])) AS label FROM emitted WHERE measured) a
        JOIN others b USING ({_STREAM}, pollutant_code, label)
        WHERE a.months & b.months <> 0 AND (NOT b.measured OR a.activity < b.activity) GROUP BY ALL;
        INSERT INTO double_counts SELECT DISTINCT facility_id, year, pollutant_code FROM twice
    """)


def _equipment(db: Database, wanted: str) -> str:
    """What the suspects' rows name, whatever the case and the spaces."""
    folded = r"nullif(regexp_replace(replace(lower(equipment), 'ё', 'е'), '[\s\pZ]', '', 'g'), '')"
    stored = stored_activities(db)
    named = [
        f"SELECT _origin, line, {folded} FROM {accepted_table(name)} WHERE {wanted} AND equipment IS NOT NULL"
        for (name,) in db.execute("SELECT DISTINCT activity FROM suspects").fetchall()
        if "equipment" in stored[name]
    ]
    none = "SELECT NULL::BIGINT AS _origin, NULL::INTEGER AS line, NULL::VARCHAR AS equipment WHERE false"
    return " UNION ALL ".join([none, *named])
