"""A facility's own paints and welding materials against the documents'."""

from collections import defaultdict
from collections.abc import Iterator
from statistics import quantiles
from typing import NamedTuple

import pyarrow as pa

from data_contracts.materials import MATERIAL_KINDS
from data_contracts.text import Text
from reference.tables import table_ids
from transforms.common.library import Library
from transforms.common.materials import MaterialNames
from transforms.common.sql import has_rows, literal, records, registered
from transforms.review.doubt import AT_STREAM, Desk, Doubt
from transforms.review.streams import STREAM, total
from transforms.store.inputs import accepted_rows, stored_activities


class _Measure(NamedTuple):
    """How much a material gives off in all."""

    printed_in: str
    column: str
    own: str
    """Over the rows of one own material."""
    share: str
    """Of one of those rows."""
    unit: Text
    tonnes_per_kg: float


_MEASURES = {
    "paint_compositions": _Measure(
        "paints", "volatile_pct", "max(volatile_pct)", "share_pct / 100",
        Text("% of volatiles", "% летучих веществ"), 1e-5
    ),
    "welding_materials": _Measure(
        "welding_factors", "factor_g_kg", total("factor_g_kg"), "if(own > 0, factor_g_kg / own, 1 / parts)",
        Text("g/kg", "г/кг"), 1e-6
    ),
}  # fmt: skip
_GIVEN = AT_STREAM.then(Text(
    "its own material “{material}” is given {own} {unit}.", "для своего материала «{material}» указано {own} {unit}."
))  # fmt: skip
_NAMESAKE = Text(
    "The tables give that material {printed} {unit}.", "По таблицам у этого материала {printed} {unit}."
)
_MOST_MATERIALS = Text(
    "Four in five of the tables' materials have {printed} {unit} or more.",
    "У четырёх из пяти материалов в таблицах не меньше {printed} {unit}.",
)


def _printed(library: Library, printed_in: str, column: str) -> dict[str, float]:
    """Each material's lowest figure, over the editions and the processes."""
    sums: dict[tuple[str, str, str | None], float] = defaultdict(float)
    for table_id in (name for name in table_ids() if name.endswith(f"/{printed_in}")):
        for row in (row for row in library.table(table_id).rows if row.get(column)):
            sums[row["material"], table_id, row.get("process")] += row[column]
    return {key[0]: value for key, value in sorted(sums.items(), key=lambda pair: -pair[1])}


def _usual_figures(desk: Desk, table: str) -> pa.Table:
    """For each name of an own material: that of the listed material of its name, or else the low end of them all."""
    measure, names = _MEASURES[table], MaterialNames(MATERIAL_KINDS[table], desk.library)
    printed = _printed(desk.library, measure.printed_in, measure.column)
    low_end = quantiles(printed.values(), n=5)[0]
    rows = []
    for (material,) in desk.db.execute(f"SELECT DISTINCT material FROM {table}").fetchall():
        namesakes = [printed[key] for key in names.listed_as(material) if key in printed]
        rows.append(
            {
                "material": material,
                "printed": min(namesakes, default=low_end),
                "has_namesake": bool(namesakes),
            }
        )
    return pa.Table.from_pylist(rows)


def low_own_material(desk: Desk) -> Iterator[Doubt]:
    stored = stored_activities(desk.db)
    for table, kind in MATERIAL_KINDS.items():
        activity, measure = kind.activity.name, _MEASURES[table]
        uses = [
            f"""SELECT {STREAM}, {column.name} AS material, {column.name}_kg AS used_kg
            FROM {accepted_rows(activity)} WHERE own_{column.name} AND used_kg > 0"""
            for column in kind.columns
            if {f"own_{column.name}", f"{column.name}_kg"} <= set(stored.get(activity, ()))
        ]
        if not (uses and has_rows(desk.db, table)):
            continue
        usual = _usual_figures(desk, table)
        used = f"""
            SELECT {STREAM}, material, pollutant AS pollutant_code, own, printed, has_namesake,
                used_kg * ({measure.share}) AS part_kg
            FROM (
                SELECT {STREAM}, material, {total("used_kg")} AS used_kg
                FROM ({" UNION ALL ".join(uses)}) SEMI JOIN filed USING (facility_id, year) GROUP BY ALL
            ) JOIN {table} USING (facility_id, material)
            JOIN (
                SELECT facility_id, material, {measure.own} AS own, count(*) AS parts FROM {table} GROUP BY ALL
            ) USING (facility_id, material)
            JOIN _usual USING (material) WHERE own * {literal(desk.settings.review_override_factor)} < printed
            ORDER BY ALL
        """
        with registered(desk.db, _usual=usual):
            low = records(desk.db, used)
        for row in low:
            missing_t = row["part_kg"] * (row["printed"] - row["own"]) * measure.tonnes_per_kg
            evidence = row | {"unit": measure.unit, "missing_t": missing_t}
            yield Doubt(_GIVEN.then(_NAMESAKE if row["has_namesake"] else _MOST_MATERIALS), evidence)
