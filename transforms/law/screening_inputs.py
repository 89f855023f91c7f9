"""Publishes the limits, groups and site conditions that the screening views read."""

from collections import Counter

import pyarrow as pa

from data_contracts.law import SCREENING_TABLES
from reference.tables import ReferenceTable, Row
from transforms.common.library import Library
from transforms.common.settings import Settings
from transforms.common.sql import Database, insert
from transforms.law.tariffs import LIMITS_OF_COUNTRY, is_suspect, source_of

# СО 153-34.02.317-2003, 1.8: what stands for the one-time limit, in order, and its multiple.
_STAND_INS = {"peak": 1, "daily": 10, "guide": 1}


def prepare_screening(db: Database, settings: Settings, library: Library) -> None:
    """These tables are small, so they are written whole."""
    for published in SCREENING_TABLES:
        db.execute(f"DELETE FROM {published.name}")
    for country, table_id in LIMITS_OF_COUNTRY.items():
        table = library.table(table_id)
        insert(
            db, "air_limits", pa.Table.from_pylist([_limit(table, r) for r in table.rows]), country=country
        )
    insert(db, "summation_groups", _groups(library.table("by_construction/summation_groups")))
    db.execute(
        """
        INSERT INTO screening_sites
        SELECT facility_id, region[:2], coalesce(stratification_a, ?), coalesce(terrain_factor, 1),
            coalesce(air_temperature_c, ?), ?
        FROM facilities ORDER BY facility_id
        """,
        [settings.stratification_a, settings.air_temperature_c, settings.dispersion_threshold],
    )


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
    }


def _groups(table: ReferenceTable) -> pa.Table:
    members = Counter(row["group_code"] for row in table.rows)
    coded = {
        (row["group_code"], row["pollutant_code"]): row["combined_factor"] or 1.0
        for row in table.rows
        if row["pollutant_code"]
    }
    return pa.Table.from_pylist(
        [
            {
                "group_code": group,
                "pollutant_code": code,
                "members": members[group],
                "combined_factor": factor,
            }
            for (group, code), factor in coded.items()
        ]
    )
