"""Rows that count, but do not fit the rest: unlisted sources, idle cleaning, emissions given twice."""

from data_contracts.text import Text
from transforms.common.sql import Database, has_rows
from transforms.totals.double_counts import warn_of_double_counts
from transforms.totals.parts import warn
from transforms.totals.unused_materials import warn_of_unused_materials

_UNLISTED_SOURCE = Text(
    "The facility's sources do not include this one. Add it to sources, or correct the id.",
    "Этого источника нет в списке источников объекта. Добавьте его или исправьте номер.",
)
_IDLE_ABATEMENT = Text(
    "This cleaning applies to nothing: the source has no such emission. Check the source, pollutant and year.",
    "Эта очистка ни к чему не относится: у источника нет такого выброса. Проверьте источник, вещество и год.",
)


def warn_of_loose_ends(db: Database, wanted: str) -> None:
    """Of the facilities that meet a condition. A mistyped source id would otherwise lose its cleaning in silence."""
    if has_rows(db, f"sources WHERE {wanted}"):
        _warn_of_unlisted_sources(db, wanted)
    if has_rows(db, f"abatement WHERE {wanted}"):
        _warn_of_idle_abatement(db, wanted)
    warn_of_unused_materials(db, wanted)
    warn_of_double_counts(db, wanted)


def _warn_of_unlisted_sources(db: Database, wanted: str) -> None:
    unlisted = f"""
        SELECT file, min(line) AS line, 'source_id' AS field, source_id AS value, facility_id
        FROM state.submissions ANTI JOIN (FROM state.submitted_sources WHERE {wanted}) USING (facility_id, source_id)
        WHERE facility_id IN (SELECT facility_id FROM sources WHERE {wanted}) GROUP BY ALL
    """
    warn(db, "unlisted_source", _UNLISTED_SOURCE, unlisted)


def _warn_of_idle_abatement(db: Database, wanted: str) -> None:
    idle = f"""
        WITH cleaned AS (FROM abatement WHERE {wanted})
        SELECT file, line, 'pollutant' AS field, pollutant AS value, facility_id
        FROM cleaned a ANTI JOIN (
            SELECT facility_id, source_id, year, pollutant_code, state FROM (
                SELECT DISTINCT facility_id, source_id, year, pollutant_code
                FROM (FROM emissions WHERE {wanted}) SEMI JOIN cleaned USING (facility_id, source_id)
            ) LEFT JOIN pollutants USING (pollutant_code)
        ) e ON a.facility_id = e.facility_id AND a.source_id = e.source_id
            AND coalesce(a.year, e.year) = e.year
            AND a.pollutant IN (e.pollutant_code, CASE state WHEN 'solid' THEN 'solids' WHEN 'gas' THEN 'gases' END)
    """
    warn(db, "idle_abatement", _IDLE_ABATEMENT, idle)
