"""Own materials that no row uses. A name spelt another way would otherwise take a document's figures in silence."""

from data_contracts.materials import MATERIAL_KINDS
from data_contracts.text import Text
from transforms.common.sql import Database, has_rows
from transforms.store.inputs import accepted_table, stored_activities
from transforms.totals.parts import warn

_UNUSED = Text(
    "No accepted row of the table `{activity}` names this material, so these figures change nothing. If one "
    "should, spell the name the same in both.",
    "Этого материала нет ни в одной принятой строке таблицы `{activity}`, поэтому его данные не влияют на "
    "результат. Если он расходуется, напишите название одинаково в обеих таблицах.",
)


def warn_of_unused_materials(db: Database, wanted: str) -> None:
    for name, kind in MATERIAL_KINDS.items():
        described = f"(FROM {name} WHERE {wanted})"
        if not has_rows(db, described):
            continue
        activity = kind.activity.name
        stored = stored_activities(db).get(activity, ())
        unused = "".join(
            f""" ANTI JOIN (
                SELECT facility_id, {column.name} AS material FROM {accepted_table(activity)}
                WHERE own_{column.name} AND {wanted}
            ) USING (facility_id, material)"""
            for column in kind.columns
            if f"own_{column.name}" in stored
        )
        rows = f"""
            SELECT file, min(line) AS line, 'material' AS field, material AS value, facility_id
            FROM {described} {unused} GROUP BY ALL
        """
        warn(db, "unused_material", _UNUSED.fill(activity=activity), rows)
