"""Brings everything that is derived from the emissions up to date."""

from data_contracts.registry import FACILITY_ID, Published
from data_contracts.text import Text
from transforms.engine.library import Library
from transforms.findings import add_findings_from
from transforms.law.apply import LAW_PUBLISHED, apply_law
from transforms.settings import Settings
from transforms.sql import Database
from transforms.totals.registries import SOURCE_REGISTRY, total_facilities, total_regions

INCOMPLETE_FACILITIES = Published(
    "incomplete_facilities",
    "Facilities with a rejected row",
    [FACILITY_ID],
    key=("facility_id",),
    query="""
        SELECT DISTINCT facility_id FROM state.findings
        WHERE severity = 'error' AND facility_id IS NOT NULL AND stage <> 'totals'
    """,
)
DERIVED = (SOURCE_REGISTRY, INCOMPLETE_FACILITIES, *LAW_PUBLISHED)
"""Tables and views to create, each after those that it reads."""
_UNLISTED_SOURCE = Text(
    "The facility's sources do not include this one. Add it to sources, or correct the id.",
    "Этого источника нет в списке источников объекта. Добавьте его или исправьте номер.",
)
_IDLE_ABATEMENT = Text(
    "This cleaning applies to nothing: the source has no such emission. Check the source, pollutant and year.",
    "Эта очистка ни к чему не относится: у источника нет такого выброса. Проверьте источник, вещество и год.",
)


def derive(db: Database, settings: Settings, library: Library) -> None:
    """Work out again the facilities of the temporary table `scope`, and then the regions.

    A finding of this stage must carry its facility_id, or it would outlive its cause.
    """
    db.execute("DELETE FROM state.findings WHERE stage = 'totals' AND facility_id IN (FROM scope)")
    total_facilities(db)
    total_regions(db)
    warn_of_loose_ends(db)
    apply_law(db, settings, library)


def warn_of_loose_ends(db: Database) -> None:
    """A mistyped source id would otherwise lose its cleaning in silence."""
    unlisted = """
        SELECT file, min(line) AS line, 'source_id' AS field, source_id AS value, facility_id
        FROM state.submissions ANTI JOIN sources USING (facility_id, source_id)
        WHERE facility_id IN (SELECT facility_id FROM sources SEMI JOIN scope USING (facility_id)) GROUP BY ALL
    """
    add_findings_from(db, "totals", "warning", "unlisted_source", _UNLISTED_SOURCE, unlisted)
    idle = """
        WITH cleaned AS (FROM abatement WHERE facility_id IN (FROM scope))
        SELECT file, line, 'pollutant' AS field, pollutant AS value, facility_id
        FROM cleaned a ANTI JOIN (
            SELECT facility_id, source_id, year, pollutant_code, state FROM (
                SELECT DISTINCT facility_id, source_id, year, pollutant_code
                FROM emissions SEMI JOIN cleaned USING (facility_id, source_id)
            ) LEFT JOIN pollutants USING (pollutant_code)
        ) e ON a.facility_id = e.facility_id AND a.source_id = e.source_id
            AND coalesce(a.year, e.year) = e.year
            AND a.pollutant IN (e.pollutant_code, CASE state WHEN 'solid' THEN 'solids' WHEN 'gas' THEN 'gases' END)
    """
    add_findings_from(db, "totals", "warning", "idle_abatement", _IDLE_ABATEMENT, idle)
