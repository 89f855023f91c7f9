"""Generates the inboxes. Every figure is made up, and the same each time."""

from pathlib import Path
from typing import NamedTuple

import duckdb

from reference.tables import load_table
from transforms.common.sql import literal


class Shape(NamedTuple):
    facilities: int
    sources: int
    periods: list[str]


BY_MONTH = Shape(5000, 10, [f"2026-{month:02}" for month in range(1, 13)])
MANY_FACILITIES = Shape(40_000, 25, ["2026-Q1", "2026-Q2"])


def _pick(values: list[str], salt: int) -> str:
    return f"[{', '.join(map(literal, values))}][1 + (hash(i, {salt}) % {len(values)})::INTEGER]"


def _amount(largest: int, salt: int) -> str:
    return f"round(1 + hash(i, {salt}) % {largest * 100} / 100, 2)"


def _paints() -> list[str]:
    """Those whose figures raise no warning, which the baselines would not write."""
    tables = [load_table(f"by_construction/{name}") for name in ("paints", "paint_solvents")]
    doubted = {
        row["material"]
        for table in tables
        for row in table.rows
        if any(erratum.status != "corrected" and erratum.covers(row) for erratum in table.errata)
    }
    with_solvents = {row["material"] for row in tables[1].rows}
    return sorted(
        {row["material"] for row in tables[0].rows if row["volatile_pct"]} & with_solvents - doubted
    )


def _columns(activity: str, salt: int) -> str:
    by_construction = "'by_construction' AS method"
    return {
        "painting": f"""{by_construction}, {_pick(_paints(), 1)} AS material,
            {_pick(["pneumatic", "airless"], 2)} AS application, {_amount(2000, 3 + salt)} AS material_kg,
            4 + {_amount(5, 4)} AS peak_kg_h""",
        "welding": f"""{by_construction}, {_pick(["АНО-4", "Ацетилен"], 1)} AS material,
            {_amount(500, 2)} AS material_kg, {_amount(2, 3)} AS peak_kg_h""",
        "combustion": f"""{by_construction}, 'Дизельное топливо' AS fuel, 'chamber' AS furnace,
            {_amount(50, 1)} AS fuel_amount, 5 AS capacity_t_h, 500 AS hours""",
        "track_machines": f"""{by_construction}, {_pick(["ЭО-5122", "КрАЗ-256Б", "ДЗ-40Б"], 1)} AS machine,
            1 AS count, {_amount(200, 2)} AS hours, 5 AS age_years""",
        "declared": f"""{_pick(["0301", "0330", "0337", "2902"], 1)} AS pollutant, {_amount(9, 2)} AS mass_t,
            4 + {_amount(3, 3)} AS peak_g_s""",
    }[activity]


def write_rows(
    target: Path, activity: str, total_rows: int, first: int, end: int, salt: int = 0, shape: Shape = BY_MONTH
) -> None:
    """Rows `first` to `end` of an activity: each facility's together, over its sources and the periods."""
    # A declared mass at a source that is also calculated would be a double count.
    first_source = 6001 if activity == "declared" else 1
    duckdb.execute(f"""
        COPY (
            SELECT 'F' || lpad((i * {shape.facilities} // {total_rows})::VARCHAR, 5, '0') AS facility_id,
                lpad(({first_source} + i % {shape.sources})::VARCHAR, 4, '0') AS source_id,
                {shape.periods}[1 + i // {shape.sources} % {len(shape.periods)}] AS period,
                {_columns(activity, salt)}
            FROM range({first}, {end}) t(i)
        ) TO {literal(target)}
    """)


def write_inbox(
    folder: Path, activities: list[str], rows: int, files: int = 1, shape: Shape = BY_MONTH
) -> Path:
    """Every fifth facility has a dust filter on its first source."""
    folder.mkdir(parents=True)
    facility = "'F' || lpad(i::VARCHAR, 5, '0') AS facility_id"
    duckdb.execute(f"""
        COPY (
            SELECT {facility}, 'Завод ' || i AS name, {_pick(["RU-MOS", "RU-TUL", "RU-SVE", "RU-TA"], 0)} AS region,
                55 AS latitude, 'III' AS category
            FROM range({shape.facilities}) t(i)
        ) TO {literal(folder / "facilities.csv")};
        COPY (
            SELECT {facility}, '0001' AS source_id, '2902' AS pollutant, 85 AS efficiency_pct
            FROM range(0, {shape.facilities}, 5) t(i)
        ) TO {literal(folder / "abatement.csv")}
    """)
    each = rows // len(activities)
    for activity in activities:
        for number in range(files):
            first, end = (each * n // files for n in (number, number + 1))
            write_rows(folder / f"{activity}_{number:04}.csv", activity, each, first, end, shape=shape)
    return folder
