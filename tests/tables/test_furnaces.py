"""The tables of fuels, furnaces and cleaning devices, against their own sums and each other."""

from itertools import combinations, pairwise

import pytest

from data_contracts.activities.combustion import FUEL_CLASSES
from data_contracts.matching import Vocabulary
from reference.spellings import spellings
from reference.tables import load_table

EDITIONS = ("by_construction", "ru_practicum", "ru_power_2003", "ru_asphalt")


def column(table_id, name):
    table = load_table(table_id)
    return {tuple(row[key] for key in table.keys): row[name] for row in table.rows}


def disagreements(first, second, table, name, tolerance=None):
    a, b = column(f"{first}/{table}", name), column(f"{second}/{table}", name)
    assert a.keys() & b.keys()
    return {key for key in a.keys() & b.keys() if a[key] != pytest.approx(b[key], rel=tolerance)}


def test_every_printed_fuel_is_there():
    assert [len(load_table(f"{edition}/fuels").rows) for edition in EDITIONS] == [30, 19, 24, 10]


@pytest.mark.parametrize(("first", "second"), list(combinations(EDITIONS, 2)))
def test_the_documents_agree_on_fuels_except_the_heat_of_donetsk_coal(first, second):
    assert disagreements(first, second, "fuels", "heat_mj_kg", 0.005) <= {("donetsk_coal",)}
    for name in ("fuel_class", "sulphur_pct", *(() if second == "ru_asphalt" else ("ash_pct",))):
        assert not disagreements(first, second, "fuels", name)


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_fuel_has_a_known_class_and_a_russian_name(edition):
    for row in load_table(f"{edition}/fuels").rows:
        assert row["fuel_class"] in FUEL_CLASSES
        assert spellings("fuel")[row["fuel"]]


def test_the_stand_ins_cover_the_vocabulary_and_copy_their_documents():
    rows = load_table("common/stand_in_fuels").rows
    assert [row["fuel"] for row in rows] == list(spellings("fuel"))
    assert {row["fuel_class"] for row in rows} == set(FUEL_CLASSES)
    assert set(column("common/fuel_classes", "fuel_state")) == {(name,) for name in FUEL_CLASSES}
    for row in rows:
        edition, copied, place = (row["printed_table"] or "").partition("/")
        if copied:
            table = load_table(f"{edition}/fuels")
            [printed] = [r for r in table.rows if r["fuel"] == (row["like_fuel"] or row["fuel"])]
            assert place == table.printed_in
            assert all(row[name] == printed[name] for name in (*table.values, "printed_row"))


def test_a_diesel_unit_burns_about_240_grams_a_kilowatt_hour_by_every_pollutant():
    table = load_table("ru_diesel_2001/diesel_factors")
    for row in table.rows:
        for per_work in (name for name in table.values if name.endswith("_g_kwh")):
            assert 0.2 <= row[per_work] / row[per_work.replace("_g_kwh", "_g_kg")] <= 0.3, (row, per_work)


def test_the_two_boiler_methods_agree_on_furnaces_except_q4_of_oil_and_gas():
    pair = ("by_construction", "ru_practicum")
    assert not disagreements(*pair, "furnace_factors", "solids_factor")
    assert not disagreements(*pair, "furnace_losses", "q3_pct")
    differing = {fuel for _, fuel, _ in disagreements(*pair, "furnace_losses", "q4_pct")}
    assert differing == {"fuel_oil", "light_oil", "natural_gas", "blast_furnace_gas"}


@pytest.mark.parametrize("edition", EDITIONS[:3])
def test_reducing_carryover_never_raises_the_loss(edition):
    q4 = column(f"{edition}/furnace_losses", "q4_pct")
    for (furnace, fuel, _), loss in q4.items():
        assert (loss or 0) <= (q4[furnace, fuel, "plain"] or 0)


def test_the_losses_of_table_45_add_up():
    table = load_table("ru_power_2003/furnace_losses")
    doubts = [e for e in table.errata if e.status == "suspect" and e.column == "q4_pct"]
    for row in table.rows:
        if row["q4_pct"] is not None and not any(doubt.covers(row) for doubt in doubts):
            rest = float(row["q4_total_pct"]) - float(row["q4_slag_pct"] or 0) - row["q4_pct"]
            # The totals for hand firing hold up to half a per cent that the table does not itemise.
            allowed = 0.5 if row["furnace"] in ("fixed_grate_manual", "rabbling_bar") else 0
            assert -1e-9 <= rest <= allowed + 1e-9, row


def test_nitrogen_oxides_rise_with_output_and_from_gas_to_hard_coal():
    rows = load_table("by_construction/boiler_nox").rows
    groups = ("gas_or_oil", "anthracite", "brown_coal", "hard_coal")
    grid = [[row["nox_kg_gj"] for row in rows if row["nox_group"] == group] for group in groups]
    for series in (*grid, *zip(*grid, strict=True)):
        assert all(a < b for a, b in pairwise(series))


def test_the_documents_agree_on_cleaning_devices():
    power = column("ru_power_2003/cleaning_devices", "efficiency_pct")
    assert len(power) == 20
    assert power.items() <= column("by_construction/cleaning_devices", "efficiency_pct").items()


@pytest.mark.parametrize(
    ("name", "applies_to", "efficiency_pct"),
    [
        ("Циклон ЦН-11", "solids", 84),
        ("рукавные фильтры", "solids", 99),
        ("Гидрофильтр каскадный", "solids", 91),
        ("Гидрофильтр каскадный (пары)", "gases", 25),
        ("Установка рекуперации растворителей", "gases", 93.5),
        ("Циклон бурового станка", "solids", 85),
    ],
)
def test_a_device_is_found_by_its_name(name, applies_to, efficiency_pct):
    names = Vocabulary((spelling, key) for key, others in spellings("device").items() for spelling in others)
    rows = {row["device"]: row for row in load_table("by_construction/cleaning_devices").rows}
    row = rows[names.match(name)]
    assert (row["applies_to"], row["efficiency_pct"]) == (applies_to, efficiency_pct)
