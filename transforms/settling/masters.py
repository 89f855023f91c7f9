"""From the master rows as submitted to one row per key, so that no join can multiply a result."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress

from data_contracts.columns import Table
from data_contracts.findings import REJECTED_FACILITY, UNKNOWN_FACILITY, Severity
from data_contracts.master import FACILITIES, MASTER_TABLES, SENDERS
from data_contracts.materials import MATERIAL_KINDS
from data_contracts.text import Text
from transforms.common.findings import add_findings_from
from transforms.common.library import Library
from transforms.common.sql import Database, literal, quoted, scalar
from transforms.settling.attribution import NOT_IN_FACILITIES, TOO_MANY
from transforms.settling.devices import fill_efficiencies
from transforms.settling.echoes import judge_echoes
from transforms.settling.materials import settle_materials
from transforms.settling.resettling import RESETTLED, choose_resettled


@dataclass(frozen=True)
class _Rule:
    broken_when: str
    field: str
    code: str
    message: Text


_DEFAULTS = {
    "facilities": {"climate_zone": "(SELECT r.climate_zone FROM regions r WHERE r.region = s.region)"},
    "abatement": {"stage": "1", "uptime_pct": "100", "utilised_pct": "0"},
}
_UNLISTED = "facility_id NOT IN (SELECT facility_id FROM facilities)"
_SUBMITTED = (
    "facility_id IN (SELECT facility_id FROM state.submitted_facilities WHERE facility_id IS NOT NULL)"
)
_FACILITY_RULES = [
    _Rule(f"{_UNLISTED} AND {_SUBMITTED}", "facility_id", "unknown_facility", REJECTED_FACILITY),
    _Rule(_UNLISTED, "facility_id", "unknown_facility", UNKNOWN_FACILITY),
]
_RULES = {
    "abatement": [
        _Rule(
            "efficiency_pct IS NULL AND device IS NULL",
            "efficiency_pct",
            "missing_value",
            Text("Give the efficiency, or name the device.", "Укажите эффективность или назовите аппарат."),
        )
    ],
    "permits": [
        _Rule(
            "temporary_limit_t < limit_t",
            "temporary_limit_t",
            "impossible_row",
            Text(
                "The temporary limit is a ceiling that includes `limit_t`, so it cannot be lower.",
                "Временный норматив включает основной (столбец `limit_t`) и не может быть меньше него.",
            ),
        )
    ],
    "tax_rates": [
        _Rule(
            "(hazard_class IS NULL) = (pollutant IS NULL)",
            "pollutant",
            "impossible_row",
            Text(
                "Give either a hazard class or a pollutant, and not both.",
                "Укажите либо класс опасности, либо вещество, но не то и другое.",
            ),
        )
    ],
}
_CONFLICT = Text(
    "{other} has the same {key} but other values, so neither row counts. Keep one.",
    "В другой строке ({other}) совпадают столбцы {key}, но значения другие, поэтому не учтена ни одна из них. "
    "Оставьте одну.",
)
_STAGES = Text(
    "Devices in series need different stage numbers.", "У последовательных аппаратов укажите разные ступени."
)
_LISTED_ELSEWHERE = Text(
    "This source is also described in {other}, whose parameters are used.",
    "Этот источник описан и в другом месте ({other}); его параметры взяты оттуда.",
)
_REPEATED = Text(
    "This repeats {other}, and counts once.", "Строка повторяет другую ({other}) и учтена один раз."
)

_SO_DO_OTHERS = Text(
    "In all, {times} rows here repeat rows elsewhere.", "Всего здесь таких повторов: {times}."
)


def resolve_masters(
    db: Database, library: Library, changed: Sequence[str] | None = None, *, need_facility_list: bool = True
) -> None:
    """`changed` is as `choose_resettled` takes it, and may be given only if the library is the last run's."""
    choose_resettled(db, changed)
    # The findings of echoes have been given to their senders' facilities, and are all found again.
    db.execute(f"""
        DELETE FROM state.findings
        WHERE stage = 'master' AND ({RESETTLED} OR code IN ('not_allowed', '{TOO_MANY}'));
        DELETE FROM state.row_counts WHERE master AND {RESETTLED}
    """)
    sizes = (
        f"(SELECT count(*) FROM {t.name}) + (SELECT count(*) FROM state.submitted_{t.name})"
        for t in MASTER_TABLES
    )
    for table in compress(MASTER_TABLES, scalar(db, f"SELECT [{', '.join(sizes)}]")):
        db.execute(f"DELETE FROM {table.name} WHERE {_resettled(table)}")
        if scalar(db, f"SELECT count(*) FROM state.submitted_{table.name} WHERE {_resettled(table)}"):
            refers = (
                need_facility_list and table not in (FACILITIES, SENDERS) and "facility_id" in table.by_name
            )
            _resolve(db, table, [*(_FACILITY_RULES if refers else ()), *_RULES.get(table.name, ())], library)
    judge_echoes(db)
    if need_facility_list:
        # Such a row stands, or its folder's findings would be nobody's.
        listed = f"SELECT *, facility_id AS owner FROM senders WHERE {RESETTLED}"
        unlisted = f"({listed}) WHERE {_UNLISTED} AND NOT {_SUBMITTED}"
        _report(db, "warning", "unknown_facility", NOT_IN_FACILITIES, "facility_id", unlisted)


def _resettled(table: Table) -> str:
    return RESETTLED if "facility_id" in table.by_name else "true"


def _resolve(db: Database, table: Table, rules: list[_Rule], library: Library) -> None:
    defaults = _DEFAULTS.get(table.name, {})
    columns = [
        f"coalesce({quoted(name)}, {defaults.get(name, 'NULL')}) AS {quoted(name)}" for name in table.by_name
    ]
    facility = "facility_id" if "facility_id" in table.by_name else "NULL::VARCHAR"
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE candidates AS
        SELECT file, line, {", ".join(columns)}, {facility} AS owner, NULL::VARCHAR AS efficiency_source,
            NULL::VARCHAR AS device_figures,
            CASE WHEN file IN (SELECT file FROM files WHERE copy_of IS NOT NULL) THEN 'superseded'
                WHEN rejected THEN 'rejected' ELSE 'accepted' END AS status
        FROM state.submitted_{table.name} s WHERE {_resettled(table)}
    """)
    for rule in rules:
        broken = f"status = 'accepted' AND ({rule.broken_when})"
        _report(db, "error", rule.code, rule.message, rule.field, f"candidates WHERE {broken}")
        db.execute(f"UPDATE candidates SET status = 'rejected' WHERE {broken}")
    if table.name == "abatement":
        fill_efficiencies(db, library)
    if table.name == "sources":
        _prefer_listed_sources(db)
    if table.name in MATERIAL_KINDS:
        settle_materials(db, MATERIAL_KINDS[table.name], library)
    _settle_twins(db, table)
    published = [
        "file",
        "line",
        *table.by_name,
        *(["efficiency_source", "device_figures"] if table.name == "abatement" else []),
    ]
    db.execute(f"""
        INSERT INTO {table.name} BY NAME
        SELECT {", ".join(map(quoted, published))} FROM candidates WHERE status = 'accepted'
        ORDER BY {", ".join(map(quoted, table.key))};
        INSERT INTO state.row_counts BY NAME
        SELECT file, true AS master, owner AS facility_id, count_if(status = 'accepted') AS accepted,
            count_if(status = 'rejected') AS rejected, count_if(status = 'superseded') AS superseded
        FROM candidates GROUP BY ALL
    """)


def _prefer_listed_sources(db: Database) -> None:
    """An inventory's sheet repeats its sources with fewer cells, and gives way to a table of sources."""
    db.execute("""
        CREATE OR REPLACE TEMP TABLE given_way AS
        SELECT file, line, owner, source_id, other FROM candidates JOIN (
            SELECT facility_id, source_id, min(file || ':' || line) AS other FROM candidates
            WHERE status = 'accepted' AND NOT ends_with(file, '#sources') GROUP BY ALL
        ) USING (facility_id, source_id)
        WHERE status = 'accepted' AND ends_with(file, '#sources');
        UPDATE candidates SET status = 'superseded' WHERE (file, line) IN (SELECT (file, line) FROM given_way)
    """)
    _report(db, "warning", "repeated_row", _LISTED_ELSEWHERE, "source_id", "given_way", "other")


def _settle_twins(db: Database, table: Table) -> None:
    """Rows with one key count once if they agree, and not at all if they do not."""
    key = ", ".join(map(quoted, table.key))
    # A converted number, such as a rectangle's diameter, loses its last digits in next year's workbook.
    content = ", ".join(
        f"printf('%.12g', {quoted(c.name)})" if c.numeric else quoted(c.name) for c in table.columns
    )
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE twins AS
        SELECT *, min(content) OVER whole <> max(content) OVER whole AS conflict, row_number() OVER ordered AS rank,
            if(rank = 1, lead(place) OVER ordered, first(place) OVER ordered) AS other
        FROM (
            SELECT *, file || ':' || line AS place, row({content})::VARCHAR AS content
            FROM (FROM candidates WHERE status = 'accepted' QUALIFY count(*) OVER (PARTITION BY {key}) > 1)
        ) WINDOW whole AS (PARTITION BY {key}), ordered AS (PARTITION BY {key} ORDER BY file, line)
    """)
    if not scalar(db, "SELECT count(*) FROM twins"):
        return
    conflict = _CONFLICT.fill(key=", ".join(f"`{name}`" for name in table.key), other="{other}")
    conflict, repeated = (m.then(_STAGES) if table.name == "abatement" else m for m in (conflict, _REPEATED))
    field = "pollutant" if "pollutant" in table.key else table.key[-1]
    _report(db, "error", "conflict", conflict, field, "twins WHERE conflict", "other")
    # Each year's workbook lists the same sources, so a sheet that repeats another is told once.
    repeats = """(
        SELECT *, count(*) OVER alike AS times, line = min(line) OVER alike AS leads
        FROM twins WHERE NOT conflict AND rank > 1
        WINDOW alike AS (PARTITION BY file, owner, if(starts_with(other, file || ':'), line, 0))
    )"""
    _report(db, "warning", "repeated_row", repeated, field, f"{repeats} WHERE times = 1", "other")
    several = f"{repeats} WHERE times > 1 AND leads"
    _report(db, "warning", "repeated_row", _REPEATED.then(_SO_DO_OTHERS), field, several, "other", "times")
    db.execute("""
        UPDATE candidates SET status = if(conflict, 'rejected', 'superseded') FROM twins
        WHERE candidates.file = twins.file AND candidates.line = twins.line AND (conflict OR rank > 1)
    """)


def _report(
    db: Database, severity: Severity, code: str, message: Text, field: str, rows: str, *fields: str
) -> None:
    columns = [
        "file",
        "line",
        f"{literal(field)} AS field",
        f"{quoted(field)} AS value",
        "owner AS facility_id",
        *fields,
    ]
    add_findings_from(
        db, "master", severity, code, message, f"SELECT {', '.join(columns)} FROM {rows}", *fields
    )
