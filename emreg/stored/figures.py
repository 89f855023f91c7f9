"""A facility, its sums and its cleaning, by the registry's own rules."""

from collections.abc import Callable, Iterable

from data_contracts.matching import Vocabulary
from data_contracts.text import Text
from reference.pollutants import STATE_SELECTORS
from reference.tables import Row
from transforms.common.errors import WrongCallError
from transforms.common.sql import Database, literal, records, scalar
from transforms.engine.abatement import stages_for
from transforms.totals.registries import totals_query

_NO_FACILITY = Text(
    "The registry has no facility {id}. Nearest: {names}.", "В реестре нет объекта {id}. Ближайшие: {names}."
)


def find_facility(db: Database, facility_id: str) -> Row:
    if found := records(db, f"FROM facilities WHERE facility_id = {literal(facility_id)}"):
        return found[0]
    known = Vocabulary(
        (name, name) for (name,) in db.execute("SELECT facility_id FROM facilities").fetchall()
    )
    raise WrongCallError(_NO_FACILITY.fill(id=facility_id, names="; ".join(known.nearest(facility_id))))


def errors_of(db: Database, facility_id: str, wanted: Callable[[int], bool]) -> list[Row]:
    """The findings that rejected something of a `wanted` year, each with the `table_name` of its file."""
    whose = f"facility_id = {literal(facility_id)}"
    query = f"""SELECT f.*, table_name FROM (FROM findings WHERE {whose} AND severity = 'error') f
        LEFT JOIN files USING (file) ORDER BY file, line, field"""
    errors = records(db, query)
    dated = db.execute(f"SELECT file, line, year FROM error_years WHERE {whose}").fetchall() if errors else []
    counting = {(file, line) for file, line, year in dated if year is None or wanted(year)}
    elsewhere = {(file, line) for file, line, _ in dated} - counting
    return [error for error in errors if (error["file"], error["line"]) not in elsewhere]


def totals(db: Database, where: str, per: str) -> list[Row]:
    """Masses and peaks of these rows of `emissions`, for each `per`, year and pollutant, with its catalogue row."""
    # The rule for exclusive groups is most of the query's price, and few facilities have any.
    grouped = scalar(db, f"SELECT bool_or(exclusive_group IS NOT NULL) FROM emissions WHERE {where}")
    if grouped is None:
        return []
    summed = totals_query("chosen", per, exclusive_groups=grouped)
    return records(
        db,
        f"""WITH chosen AS MATERIALIZED (FROM emissions WHERE {where})
        FROM ({summed}) LEFT JOIN pollutants USING (pollutant_code) ORDER BY {per}, year, pollutant_code""",
    )


def cleaning_stages(abatement: Iterable[Row], result: Row) -> list[Row]:
    """Of a facility's rows of `abatement`, those that clean a row of `emissions` joined to `pollutants`."""
    own = [row for row in abatement if row["source_id"] == result["source_id"]]
    selectors = [result["pollutant_code"], STATE_SELECTORS.get(result["state"])]
    return stages_for(own, result["year"], selectors, result["activity"], result["method"])
