"""The tables of tanks, against the ratios and series that they were built on."""

from collections import defaultdict
from itertools import pairwise

import pytest

from reference.tables import load_table


def table(name):
    return load_table(f"ru_power_2003/{name}")


def series(name, value):
    found = defaultdict(list)
    for row in table(name).rows:
        found[tuple(row[key] for key in table(name).keys)].append(row[value])
    return found.values()


def off_the_zone_ratio(name, ratios, tolerance):
    """Cells whose ratio to zone II is out of line, though neither is marked suspect."""
    held = table(name)
    others = [key for key in (*held.keys, *held.axis_columns) if key != "climate_zone"]
    middle = {tuple(row[key] for key in others): row for row in held.rows if row["climate_zone"] == "II"}
    for row in held.rows:
        base = middle[tuple(row[key] for key in others)]
        for value, (north, south) in ratios.items():
            ratio = {"I": north, "II": 1, "III": south}[row["climate_zone"]]
            doubts = [e for e in held.errata if e.status == "suspect" and e.column == value]
            doubted = any(e.covers(row) or e.covers(base) for e in doubts)
            if not doubted and row[value] != pytest.approx(base[value] * ratio, rel=tolerance):
                yield row, value


def test_the_zones_of_table_26_keep_their_ratios():
    ratios = {"vapour_g_m3": (0.8, 1.21), "autumn_winter_g_t": (0.82, 1.24), "spring_summer_g_t": (0.8, 1.21)}
    assert not list(off_the_zone_ratio("tank_vapours", ratios, 0.035))


def test_the_zones_of_table_28_keep_their_ratios():
    assert not list(off_the_zone_ratio("tank_storage", {"storage_t": (0.81, 1.23)}, 0.025))


def test_the_zones_of_table_30_keep_their_ratios():
    ratios = dict.fromkeys(table("station_vapours").values, (0.81, 1.22))
    assert not list(off_the_zone_ratio("station_vapours", ratios, 0.04))


@pytest.mark.parametrize(
    ("name", "value"), [("tank_storage", "storage_t"), ("tank_temperature", "temperature_factor")]
)
def test_losses_rise_with_volume_and_temperature(name, value):
    assert all(a < b for values in series(name, value) for a, b in pairwise(values))


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("tank_factors", "peak_tank_factor"),
        ("tank_factors", "mean_tank_factor"),
        ("tank_turnover", "turnover_factor"),
    ],
)
def test_factors_fall_with_volume_and_turnover(name, value):
    assert all(a >= b for values in series(name, value) for a, b in pairwise(values))


def test_the_mean_tank_factor_is_seven_tenths_of_the_highest():
    for row in table("tank_factors").rows:
        share = 1 if row["regime"] == "buffer" else 0.7
        assert row["mean_tank_factor"] == pytest.approx(share * row["peak_tank_factor"], abs=0.0101)


def test_every_degree_is_printed():
    assert list(series("tank_temperature", "temperature_c")) == [list(range(-30, 51)), list(range(-30, 81))]


def test_every_product_with_vapours_has_a_composition():
    products = {
        name: {row["product"] for row in table(name).rows} for name in ("tank_vapours", "station_vapours")
    }
    composed = {row["product"] for row in table("vapour_composition").rows}
    assert products["station_vapours"] <= products["tank_vapours"] <= composed
