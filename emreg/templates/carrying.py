"""What a registry knows of a facility, as the rows of its next workbook."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from data_contracts.activity import APPLIANCE, APPLIANCE_ASSUMED, EQUIPMENT, METHOD_NAMED
from data_contracts.columns import Table
from data_contracts.periods import parse_period
from emreg.registry import Registry
from emreg.stored import Reader
from methods.catalogue import all_methods, contracts
from transforms.common.sql import literal, quoted

Row = dict[str, Any]


@dataclass(frozen=True)
class Known:
    facility_id: str | None = None
    year: int | None = None
    last_year: int | None = None
    """The year that the activities' rows come from."""
    rows: Mapping[str, list[Row]] = field(default_factory=dict)
    """By table, without blank cells, and with last year's amounts."""
    left_behind: int = 0
    """Last year's rejected rows, whose cells a registry does not keep."""


def known_of(registry: Registry, facility_id: str, year: int | None) -> Known:
    """Without a `year`, the workbook is for the one after the last that the facility reported."""
    db, whose = Reader(registry.connection), f"facility_id = {literal(facility_id)}"
    db.facility(facility_id)
    earlier = f"year < {year}" if year else "true"
    last_year = db.scalar(f"SELECT max(year) FROM emissions WHERE {whose} AND {earlier}")
    rows = _master_rows(db, whose)
    if last_year is None:
        return Known(facility_id, year, None, {n: of for n, of in rows.items() if n != "permits"})
    year = year or last_year + 1
    then = Reader(registry.for_year(last_year).connection)
    names = {source["source_id"]: source.get("name", "") for source in rows.get("sources", ())}
    files = set()
    for activity in _activities_in(then) & all_methods().keys():
        query = f"FROM inputs.{quoted(activity)} WHERE {whose} AND starts_with(period, '{last_year}')"
        found = then.records(f"{query} ORDER BY file, line")
        rows[activity] = [_as_typed(row, contracts()[activity], year, names) for row in found]
        files |= {_path(row) for row in found}
    rows["abatement"] = _cleaning(rows.get("abatement", []), last_year, year)
    rows["permits"] = _own_permits(rows.get("permits", []), files, last_year, year)
    errors = then.errors(facility_id, lambda of: of == last_year)
    rejected = {(error["file"], error["line"]) for error in errors}
    return Known(facility_id, year, last_year, {name: of for name, of in rows.items() if of}, len(rejected))


def _activities_in(db: Reader) -> set[str]:
    query = "SELECT table_name FROM information_schema.tables WHERE table_schema = 'inputs'"
    return {name for (name,) in db.rows(query)}


def _path(row: Row) -> str:
    return str(row["file"]).partition("#")[0]


def _master_rows(db: Reader, whose: str) -> dict[str, list[Row]]:
    """The rows that count, as they were sent: the published ones have defaults filled in."""
    rows = {}
    for name, table in contracts().items():
        timeless = table.sent_by == "anyone" and not any(
            c.name == "year" and c.required for c in table.columns
        )
        carried = timeless or name in ("facilities", "permits")
        if carried and (found := db.as_submitted(name, whose)) is not None:
            rows[name] = [{key: value for key, value in row.items() if value is not None} for row in found]
    return rows


def _cleaning(rows: list[Row], last_year: int, year: int) -> list[Row]:
    """Each row is given the workbook's year, so that changing it neither conflicts with nor alters another's."""
    latest: dict[tuple[object, ...], Row] = {}
    for of in (None, last_year, year):
        dated = (row for row in rows if row.get("year") == of)
        latest |= {(row["source_id"], row["pollutant"], row.get("stage", 1)): row for row in dated}
    return [row | {"year": year} for row in latest.values()]


def _own_permits(rows: list[Row], files: set[str], last_year: int, year: int) -> list[Row]:
    """Only those that came in one file with the work. Any others are the regulator's, and not hers to send."""
    if any(row["year"] == year for row in rows):
        return []
    return [row for row in rows if row["year"] == last_year and _path(row) in files]


def _as_typed(stored: Row, contract: Table, year: int, source_names: Mapping[str, str]) -> Row:
    row = {name: value for name, value in stored.items() if name in contract.by_name and value is not None}
    row["period"] = str(parse_period(row["period"])._replace(year=year))
    row.pop("revision", None)
    # A registry of the first format does not say whether the row named its edition, so there it stays.
    if stored.get(METHOD_NAMED.name) is False:
        del row["method"]
    if APPLIANCE in row and (stored.get(APPLIANCE_ASSUMED.name) or _is_implied(row, contract, source_names)):
        del row[APPLIANCE]
    return row


def _is_implied(row: Row, contract: Table, source_names: Mapping[str, str]) -> bool:
    """Whether the row's edition or its own words give its appliance."""
    if method := all_methods()[contract.name].get(row.get("method", "")):
        return list(method.describes) == [row[APPLIANCE]]
    for words in (row.get(EQUIPMENT.name, ""), source_names.get(row["source_id"], "")):
        plain = words.casefold().replace("ё", "е")
        if cued := [kind for kind, cue in contract.by_name[APPLIANCE].cues.items() if re.search(cue, plain)]:
            return cued == [row[APPLIANCE]]
    return False
