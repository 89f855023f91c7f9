"""The transport tables against their sums, their series, each other and the printed examples."""

import pytest

from reference.tables import load_table

LOADS = ("idle", "load_25", "load_50", "load_75", "full_load")


def by_key(table_id):
    table = load_table(table_id)
    return {tuple(row[key] for key in table.keys): row for row in table.rows}


def is_suspect(table_id, row, column):
    errata = load_table(table_id).errata
    return any(e.status == "suspect" and e.column == column and e.covers(row) for e in errata)


@pytest.mark.parametrize(
    "table_id",
    ["ru_power_2003/locomotive_modes", "ru_practicum/locomotive_modes", "ru_practicum/refrigerator_modes"],
)
def test_time_at_the_five_loads_sums_to_100(table_id):
    for row in load_table(table_id).rows:
        assert sum(row[f"{load}_pct"] for load in LOADS) == pytest.approx(100), row


def test_industrial_locomotives_agree_between_documents_within_rounding():
    practicum = by_key("ru_practicum/locomotive_emissions")
    for (model, code), row in by_key("ru_power_2003/locomotive_emissions").items():
        other = practicum[model.replace("ТГМ6", "ТГМ5"), code]
        for column in (f"{load}_kg_h" for load in LOADS):
            assert other[column] == pytest.approx(row[column], abs=0.011)


def test_track_machines_agree_between_documents():
    belarusian, practicum = by_key("by_construction/track_emissions"), by_key("ru_practicum/track_emissions")
    # The two documents list the crane with different engines.
    shared = [key for key in belarusian.keys() & practicum.keys() if key[0] != "УК-25/9"]
    assert len(shared) == 9 * 3
    for key in shared:
        for column in ("idle_g_h", "load_g_kwh"):
            assert belarusian[key][column] == practicum[key][column], key


def test_rows_1_to_12_of_the_belarusian_table_are_in_proportion_to_the_power():
    rates = by_key("by_construction/track_emissions")
    for engine in load_table("by_construction/track_engines").rows[:12]:
        for code, idle, load in [("0337", 1.088, 0.0271), ("0301", 2.72, 0.1027), ("0328", 0.0136, 0.00326)]:
            row = rates[engine["machine"], code]
            assert row["idle_g_h"] / engine["power_kw"] == pytest.approx(idle, rel=0.02), row
            assert row["load_g_kwh"] / engine["power_kw"] == pytest.approx(load, rel=0.02), row


@pytest.mark.parametrize(
    ("machines", "hours", "code", "printed_kg"),
    [
        (["ЭО-5122", "КрАЗ-256Б", "ДЗ-54", "ЗУ-25", "ДЗ-40Б"], 2104, "0337", 1446.86),
        (["ЭО-5122", "КрАЗ-256Б", "ДЗ-54", "ЗУ-25", "ДЗ-40Б"], 2104, "0328", 67.59),
        (["ДЗ-11"] * 5 + ["ДЗ-35С", "ДЗ-54", "ДЗ-71-1", "МоАЗ-546", "Т-100М"], 1578, "0301", 8822.9),
    ],
)
def test_the_belarusian_table_gives_the_totals_printed_in_section_5(machines, hours, code, printed_kg):
    engines, rates = by_key("by_construction/track_engines"), by_key("by_construction/track_emissions")
    g_h = sum(
        0.7 * rates[m, code]["idle_g_h"]
        + 0.3 * rates[m, code]["load_g_kwh"] * engines[m,]["power_kw"] * engines[m,]["power_use"]
        for m in machines
    )
    assert g_h * hours * 1.2 / 1000 == pytest.approx(printed_kg, rel=1e-3)


@pytest.mark.parametrize("edition", ["ru_power_2003", "ru_practicum"])
def test_every_vehicle_has_figures_for_warming_up_idling_and_driving(edition):
    warmup, idle, running = (by_key(f"{edition}/vehicle_{mode}") for mode in ("warmup", "idle", "running"))
    assert warmup.keys() == idle.keys() == running.keys()


@pytest.mark.parametrize("edition", ["ru_power_2003", "ru_practicum"])
def test_preheating_lies_between_the_warm_and_the_cold_figure(edition):
    table_id = f"{edition}/vehicle_warmup"
    for row in load_table(table_id).rows:
        if row["vehicle"] != "car_indoors" and not is_suspect(table_id, row, "preheated_g_min"):
            assert row["warm_g_min"] <= row["preheated_g_min"] <= row["cold_g_min"], row


@pytest.mark.parametrize("edition", ["ru_power_2003", "ru_practicum"])
def test_no_decimal_has_slipped_in_the_vehicle_tables(edition):
    warmup = by_key(f"{edition}/vehicle_warmup")
    for key, row in by_key(f"{edition}/vehicle_idle").items():
        assert 0.35 <= row["idle_g_min"] / warmup[key]["warm_g_min"] <= 2.5, row
    for row in load_table(f"{edition}/vehicle_running").rows:
        if row["vehicle"] != "car_indoors":
            lowest, highest = (0.7, 1) if row["substance"] == "nox" else (1, 2)
            assert lowest <= row["cold_g_km"] / row["warm_g_km"] <= highest, row


def test_a_larger_vehicle_emits_no_less_when_driving():
    rows = by_key("ru_power_2003/vehicle_running")
    for (vehicle, origin, engine, size_class, substance), row in rows.items():
        if larger := rows.get((vehicle, origin, engine, size_class + 1, substance)):
            assert larger["warm_g_km"] >= row["warm_g_km"], row


def test_road_machines_emit_more_with_power_and_idle_as_they_warm_up():
    table_id = "ru_power_2003/machine_emissions"
    rows = by_key(table_id)
    for (power_class, code), row in rows.items():
        if not is_suspect(table_id, row, "warm_g_min"):
            assert row["idle_g_min"] == pytest.approx(row["warm_g_min"], rel=0.11), row
        if larger := rows.get((power_class + 1, code)):
            assert all(larger[column] > row[column] for column in load_table(table_id).values), row


def test_petrol_use_rises_with_the_cold():
    for row in load_table("ru_practicum/petrol_use").rows:
        for unit in ("min", "km"):
            assert row[f"warm_l_{unit}"] < row[f"transitional_l_{unit}"] < row[f"cold_l_{unit}"], row
