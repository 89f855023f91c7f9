"""Evidence in the facilities' own materials."""

from data_contracts.materials import MATERIAL_KINDS, MaterialKind
from emreg.changes.causes import MATERIAL, Evidence
from emreg.changes.submitted import inputs_on_both
from emreg.stored import RunPair
from transforms.common.sql import literal


def weigh_materials(evidence: Evidence) -> None:
    """A material is a cause only in the years that use it, whichever edition took their rows."""
    db = evidence.db
    for kind in MATERIAL_KINDS.values():
        activity = kind.activity.name
        given = {name for of_side in db.input_columns(activity).values() for name in of_side}
        for column in (column.name for column in kind.columns if f"own_{column.name}" in given):
            users = f"""
                SELECT DISTINCT facility_id, year, {column} AS material
                FROM {inputs_on_both(db, activity)} WHERE own_{column}
            """
            changed = f"(FROM ({users}) SEMI JOIN ({_changed(db, kind)}) USING (facility_id, material))"
            parts = f"(FROM parts WHERE moved AND activity = {literal(activity)})"
            evidence.add(MATERIAL, f"FROM {parts} JOIN {changed} USING (facility_id, year)", "material")


def _changed(db: RunPair, kind: MaterialKind) -> str:
    """The rows that only one of the runs accepted, wherever they stood and whatever they cited."""
    columns = ", ".join(name for name in kind.table.by_name if name != "basis")
    sides = [side for side in RunPair.sides if db.has_table(kind.table.name, side)]
    rows = " UNION ALL ".join(f"SELECT {columns} FROM {side}.{kind.table.name}" for side in sides)
    return f"SELECT {columns} FROM ({rows}) GROUP BY ALL HAVING count(*) = 1"
