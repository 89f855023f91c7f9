"""Sums, series and agreement between documents in the welding and machining tables."""

from collections import defaultdict

import pytest

from data_contracts.activities.machining import METALWORKING
from data_contracts.activities.welding import METAL_CUTTING, WELDING
from reference.tables import load_table

GASES = {"0301", "0326", "0337", "0342"}
MACHINING_EDITIONS = ["ru_power_2003", "ru_practicum"]


def grouped(table_id, *keys):
    groups = defaultdict(list)
    for row in load_table(table_id).rows:
        groups[tuple(row[key] for key in keys)].append(row)
    return groups


def figures(table_id, value, *keys):
    return {key: rows[0][value] for key, rows in grouped(table_id, *keys).items()}


def solids(rows, value):
    return sum(row[value] for row in rows if row["pollutant_code"] not in GASES)


def is_suspect(table_id, rows):
    errata = load_table(table_id).errata
    return any(erratum.status == "suspect" and erratum.covers(row) for erratum in errata for row in rows)


@pytest.mark.parametrize(
    ("name", "keys", "unit", "groups"),
    [
        ("welding_factors", ["material", "process"], "g_kg", 280),
        ("cutting_factors", ["metal", "process", "thickness_mm"], "g_m", 32),
        ("cutting_factors", ["metal", "process", "thickness_mm"], "g_h", 28),
        ("gouging_factors", ["metal"], "g_kg", 2),
    ],
)
def test_parts_sum_to_the_aerosol(name, keys, unit, groups):
    table_id = f"ru_power_2003/{name}"
    totalled = {key: rows for key, rows in grouped(table_id, *keys).items() if rows[0][f"aerosol_{unit}"]}
    assert len(totalled) == groups
    for key, rows in totalled.items():
        if not is_suspect(table_id, rows):
            aerosol = float(rows[0][f"aerosol_{unit}"])
            assert solids(rows, f"factor_{unit}") == pytest.approx(aerosol, rel=0.003), key


def test_every_belarusian_material_is_near_its_russian_row():
    russian = grouped("ru_power_2003/welding_factors", "material", "process")
    belarusian = grouped("by_construction/welding_factors", "material", "process")
    assert set(belarusian) - set(russian) == {("Св-16Х16Н25М6 (вторая строка)", "co2_wire")}
    far = {
        key[0]
        for key in belarusian.keys() & russian.keys()
        if solids(belarusian[key], "factor_g_kg")
        != pytest.approx(solids(russian[key], "factor_g_kg"), rel=0.45)
    }
    # The documents themselves differ on these. The worked example confirms the Belarusian АНО-4.
    assert far == {"АНО-4", "ЦМ-9", "ПП-АН-4"}


@pytest.mark.parametrize("edition", ["by_construction", "ru_power_2003"])
def test_the_usual_process_is_one_that_the_material_has(edition):
    usual = grouped(f"{edition}/welding_processes", "material")
    for material, rows in grouped(f"{edition}/welding_factors", "material").items():
        processes = {row["process"] for row in rows}
        assert usual[material][0]["usual_process"] in processes
        assert (usual[material][0]["processes"] == "one") == (len(processes) == 1)


def test_keys_that_are_choices_can_be_typed():
    for table_id, contract, column in [
        ("by_construction/welding_factors", WELDING, "process"),
        ("ru_power_2003/welding_factors", WELDING, "process"),
        ("ru_power_2003/cutting_factors", METAL_CUTTING, "process"),
        ("ru_practicum/workpiece_dust", METALWORKING, "workpiece"),
        ("ru_practicum/sharpening_dust", METALWORKING, "operation"),
    ]:
        assert {row[column] for row in load_table(table_id).rows} <= set(contract.by_name[column].choices)


def test_a_thicker_sheet_gives_more_aerosol_per_metre():
    for key, rows in grouped("ru_power_2003/cutting_factors", "metal", "process").items():
        series = sorted({(row["thickness_mm"], float(row["aerosol_g_m"])) for row in rows})
        assert series == sorted(series, key=lambda point: point[1]), key


@pytest.mark.parametrize("edition", MACHINING_EDITIONS)
@pytest.mark.parametrize(("name", "size"), [("wheel_dust", "wheel_mm"), ("wheel_band_dust", "wheel_mm_from")])
def test_a_larger_wheel_gives_more_dust(edition, name, size):
    for key, rows in grouped(f"{edition}/{name}", "machine", "pollutant_code").items():
        rates = [row["rate_g_s"] for row in sorted(rows, key=lambda row: row[size])]
        assert rates == sorted(set(rates)), key


@pytest.mark.parametrize(
    ("name", "value", "keys", "shared", "tolerance"),
    [
        ("wheel_dust", "rate_g_s", ["machine", "pollutant_code", "wheel_mm"], 96, 0.05),
        ("workpiece_dust", "rate_g_s", ["machine", "workpiece", "pollutant_code"], 41, 0),
        ("sharpening_dust", "rate_g_s", ["machine", "operation", "pollutant_code"], 44, 0),
        ("coolant_mist", "mist_g_s_kw", ["coolant_group", "coolant"], 6, 0),
    ],
)
def test_the_two_machining_documents_agree(name, value, keys, shared, tolerance):
    standard = figures(f"ru_power_2003/{name}", value, *keys)
    practicum = grouped(f"ru_practicum/{name}", *keys)
    common = standard.keys() & practicum.keys()
    assert len(common) == shared
    for key in common:
        if not is_suspect(f"ru_practicum/{name}", practicum[key]):
            assert practicum[key][0][value] == pytest.approx(standard[key], rel=tolerance), key


def test_spark_erosion_per_machine_is_per_area_times_the_bath():
    table_id = "ru_practicum/spark_erosion"
    for row in load_table(table_id).rows:
        if not is_suspect(table_id, [row]):
            from_area = row["rate_g_s_m2"] * float(row["printed_bath_m2"])
            assert row["rate_g_s"] == pytest.approx(from_area, rel=0.01, abs=1e-5), row


def test_wood_dust_is_its_share_of_the_waste():
    table_id = "ru_power_2003/wood_dust"
    for row in load_table(table_id).rows:
        if row["dust_share_pct"] and not is_suspect(table_id, [row]):
            share = float(row["waste_g_s"]) * float(row["dust_share_pct"]) / 100
            assert row["dust_g_s"] == pytest.approx(share, rel=0.04, abs=0.02), row


def test_the_two_wood_tables_agree_across_their_units():
    standard = figures("ru_power_2003/wood_dust", "dust_g_s", "machine")
    practicum = figures("ru_practicum/wood_dust", "dust_kg_h", "machine")
    assert practicum.keys() - standard.keys() == {("У6",), ("С2Р6",), ("С2Р16",)}
    for key in practicum.keys() & standard.keys():
        assert practicum[key] / 3.6 == pytest.approx(standard[key], rel=0.03), key
