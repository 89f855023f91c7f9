"""Publishes the limits, groups and site conditions that the screening views read."""

from collections import defaultdict
from functools import lru_cache

import pyarrow as pa

from reference.tables import USER_ORIGIN, ReferenceTable, Row
from transforms.common.library import Library
from transforms.common.settings import Settings
from transforms.common.sql import Database, insert
from transforms.law.tariffs import LIMITS_OF_COUNTRY, is_suspect, source_of

# СО 153-34.02.317-2003, 1.8: what stands for the one-time limit, in order, and its multiple.
_STAND_INS = {"peak": 1, "daily": 10, "guide": 1}
_USER = "user"
_FIRST_YEAR, _LAST_YEAR = 1900, 9999
DATED_LIMITS = {"RU": ("law/ru_air_limits",), "BY": ()}
"""They follow each country's table of LIMITS_OF_COUNTRY, which has no date."""


def publish_limits(db: Database, library: Library) -> None:
    """These tables are small, so they are written whole."""
    db.execute("DELETE FROM dated_air_limits; DELETE FROM air_limits; DELETE FROM summation_groups")
    for country, table_id in LIMITS_OF_COUNTRY.items():
        limits = _dated_limits(*map(library.table, (table_id, *DATED_LIMITS[country])))
        insert(db, "dated_air_limits", limits, country=country)
    latest = "SELECT * EXCLUDE (from_year, to_year) FROM dated_air_limits WHERE to_year IS NULL"
    db.execute(f"INSERT INTO air_limits BY NAME {latest}")
    insert(db, "summation_groups", _groups(library.table("by_construction/summation_groups")))


def publish_sites(db: Database, settings: Settings) -> None:
    db.execute("DELETE FROM screening_sites")
    db.execute(
        """
        INSERT INTO screening_sites
        SELECT facility_id, region[:2], coalesce(stratification_a, ?), coalesce(terrain_factor, 1),
            coalesce(air_temperature_c, ?), ?
        FROM facilities ORDER BY facility_id
        """,
        [settings.stratification_a, settings.air_temperature_c, settings.dispersion_threshold],
    )


@lru_cache(maxsize=4)
def _dated_limits(*tables: ReferenceTable) -> pa.Table:
    """A user's row holds over any that ships, and otherwise the latest that has begun."""
    by_code = defaultdict(list)
    for table in tables:
        for row in table.rows:
            by_code[row["pollutant_code"]].append(_limit(table, row))
    dated = []
    for limits in by_code.values():
        standing: list[Row] = []
        for limit in sorted(limits, key=lambda limit: (limit["from_year"], limit["limit_sure"] == _USER)):
            if standing and standing[-1]["limit_sure"] == _USER != limit["limit_sure"]:
                continue
            if standing:
                standing[-1]["to_year"] = limit["from_year"] - 1
            standing.append(limit)
        dated += [limit for limit in standing if limit["to_year"] != limit["from_year"] - 1]
    return pa.Table.from_pylist(dated)


def _limit(table: ReferenceTable, row: Row) -> Row:
    basis = next((basis for basis in _STAND_INS if row[f"{basis}_limit_mg_m3"]), None)
    column = f"{basis}_limit_mg_m3"
    return {
        "pollutant_code": row["pollutant_code"],
        "hazard_class": row["hazard_class"],
        "limit_mg_m3": row[column] * _STAND_INS[basis] if basis else None,
        "limit_basis": basis,
        "suspect": is_suspect(table, row, column),
        "source": source_of(table, row),
        "limit_sure": _USER if row.get(USER_ORIGIN) else row.get("sure", "one"),
        "limit_list": _USER if row.get(USER_ORIGIN) else row.get("list", table.edition),
        "from_year": int(min(max(row.get("from_year", _FIRST_YEAR), _FIRST_YEAR), _LAST_YEAR)),
        "to_year": None,
    }


def _groups(table: ReferenceTable) -> pa.Table:
    by_group = defaultdict(list)
    for row in table.rows:
        by_group[row["group_code"]].append(row | {"member": row["alternative_to"] or row["member"]})
    coded = {
        (group, row["pollutant_code"]): {
            "group_code": group,
            "pollutant_code": row["pollutant_code"],
            "members": len({other["member"] for other in rows}),
            "combined_factor": row["combined_factor"] or 1.0,
            "member": sorted({other["member"] for other in rows}).index(row["member"]) + 1,
            "own": all(other.get(USER_ORIGIN) for other in rows),
        }
        for group, rows in by_group.items()
        for row in rows
        if row["pollutant_code"]
    }
    return pa.Table.from_pylist(list(coded.values()))
