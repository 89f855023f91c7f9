"""The temporary table `scope`: the facilities whose totals and charges a run works out again."""

from data_contracts.registry import Published
from transforms.common.sql import Database


def replace_rows(db: Database, table: Published, query: str) -> None:
    """Fill a small table afresh. A facility whose rows change joins the scope."""
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE new_rows AS {query};
        INSERT INTO scope
        SELECT facility_id FROM (
            (FROM new_rows EXCEPT FROM {table.name}) UNION ALL (FROM {table.name} EXCEPT FROM new_rows)
        ) EXCEPT FROM scope;
        DELETE FROM {table.name};
        INSERT INTO {table.name} FROM new_rows ORDER BY {", ".join(table.key)}
    """)
