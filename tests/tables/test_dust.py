"""Series and agreement between documents in the tables of dust."""

from itertools import pairwise

import pytest

from reference.tables import load_table

BANDS = [
    ("by_construction/dust_wind", 1),
    ("ru_power_2003/dust_wind", 1),
    ("ru_asphalt/dust_wind", 1),
    ("by_construction/load_airflow", 1),
    ("by_construction/dust_moisture", -1),
    ("by_construction/dust_lump", -1),
]


def figures(table_id):
    table = load_table(table_id)
    return [tuple(row[column] for column in table.columns) for row in table.rows]


@pytest.mark.parametrize(("table_id", "direction"), BANDS)
def test_bands_leave_no_gap_and_the_factor_runs_one_way(table_id, direction):
    for (_, end, edges, factor), (start, _, _, next_factor) in pairwise(figures(table_id)):
        assert (start, edges) == (end, "(]")
        assert (next_factor - factor) * direction >= 0


@pytest.mark.parametrize("name", ["dust_drop", "truck_capacity", "truck_speed"])
def test_factors_rise_from_point_to_point(name):
    for (point, factor), (next_point, next_factor) in pairwise(figures(f"by_construction/{name}")):
        assert point < next_point
        assert factor < next_factor


@pytest.mark.parametrize(
    ("table_id", "rows"),
    [
        ("ru_power_2003/dust_wind", 6),
        ("ru_power_2003/dust_shelter", 7),
        ("ru_power_2003/dust_moisture", 9),
        ("ru_power_2003/dust_lump", 8),
        ("ru_power_2003/dust_drop", 8),
        ("ru_asphalt/dust_shelter", 6),
        ("ru_asphalt/dust_moisture", 9),
    ],
)
def test_russian_tables_agree_with_the_belarusian(table_id, rows):
    belarusian = figures("by_construction/" + table_id.split("/")[1])
    assert len(figures(table_id)) == rows
    assert set(figures(table_id)) <= set(belarusian)


def test_blowoff_agrees_where_both_documents_have_the_material():
    belarusian = dict(figures("by_construction/dust_blowoff"))
    russian = {r["material"]: r["blowoff_g_m2_s"] for r in load_table("ru_power_2003/bulk_materials").rows}
    common = {"limestone", "sand", "sandstone", "coal"}
    assert {name: belarusian[name] for name in common} == {name: russian[name] for name in common}


def test_both_units_of_a_quarry_machine_agree():
    for row in load_table("by_construction/quarry_machines").rows:
        assert row["dust_g_h"] == pytest.approx(3.6 * float(row["dust_mg_s"]), abs=0.5)


def test_a_crusher_draws_the_same_air_for_either_rock():
    assert len({(machine, air) for machine, _, air, _ in figures("ru_asphalt/crushing_dust")}) == 5


def test_every_store_has_all_three_losses():
    stores = {}
    for material, storage, operation, _ in figures("ru_asphalt/natural_loss"):
        stores.setdefault((material, storage), []).append(operation)
    assert {tuple(operations) for operations in stores.values()} == {("storage", "loading", "unloading")}
