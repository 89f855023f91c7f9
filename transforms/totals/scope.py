"""The table `state.scope`: the facilities whose totals and charges a run works out again."""

from data_contracts.registry import Published
from transforms.common.sql import Database, has_rows, literal

IN_SCOPE = "facility_id IN (FROM state.scope)"
ANY_FACILITY = "facility_id IS NOT NULL"
_MOST_NAMED = 20


def scope_condition(db: Database) -> str:
    """The cheapest test of a `facility_id` that the scope passes. It lets no other listed facility pass."""
    few = db.execute(f"FROM state.scope LIMIT {_MOST_NAMED + 1}").fetchall()
    if len(few) <= _MOST_NAMED:
        return f"facility_id IN ({', '.join(literal(name) for (name,) in few) or 'NULL'})"
    return IN_SCOPE if has_rows(db, f"facilities WHERE NOT {IN_SCOPE}") else ANY_FACILITY


def replace_rows(db: Database, table: Published, query: str) -> None:
    """Bring a small table up to its query. A facility whose rows change joins the scope."""
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE new_rows AS {query};
        CREATE OR REPLACE TEMP TABLE differing AS
        SELECT facility_id FROM (FROM new_rows UNION ALL FROM {table.name})
        GROUP BY {", ".join(field.name for field in table.fields)} HAVING count(*) = 1
    """)
    if has_rows(db, "differing"):
        db.execute(f"""
            INSERT INTO state.scope FROM differing EXCEPT FROM state.scope;
            DELETE FROM {table.name} WHERE facility_id IN (FROM differing);
            INSERT INTO {table.name} FROM new_rows SEMI JOIN differing USING (facility_id)
            ORDER BY {", ".join(table.key)}
        """)
