"""The farm tables against their printed totals and their own series."""

from collections import defaultdict

import pytest

from reference.tables import load_table

SEASONS = ("warm", "transitional", "cold")


def rows(name):
    return load_table(f"ru_practicum/{name}").rows


def totals_that_differ(name, suffix):
    parts, totals = defaultdict(float), {}
    for row in rows(name):
        for season in SEASONS:
            cell = (row["printed_capacity_head"] / 1000, row.get("pollutant_code"), season)
            if row["structure"] == "all":
                totals[cell] = row[f"{season}_{suffix}"]
            else:
                parts[cell] += row[f"{season}_{suffix}"]
    assert len({capacity for capacity, _, _ in parts}) == 6
    return {cell for cell, total in parts.items() if total != pytest.approx(totals[cell], rel=0.003)}


def test_structures_sum_to_the_printed_total_except_where_marked():
    small_ammonia = {(capacity, "0303", season) for capacity in (12, 24, 36) for season in SEASONS}
    sulphide = {(108, "0333", "transitional"), (216, "0333", "cold")}
    assert totals_that_differ("manure_releases", "ug_s") == small_ammonia | sulphide
    assert totals_that_differ("manure_microbes", "cells_s") == set()


def test_manure_of_a_large_complex_halves_with_each_colder_season():
    totals = [
        row
        for row in rows("manure_releases")
        if row["structure"] == "all"
        and row["printed_capacity_head"] >= 54_000
        and row["pollutant_code"] != "1715"
    ]
    assert len(totals) == 6
    for row in totals:
        assert row["warm_ug_s"] == 2 * row["transitional_ug_s"] == 4 * row["cold_ug_s"]


def test_pigs_give_off_a_little_more_in_the_cold():
    for row in rows("pig_releases"):
        assert row["warm_ug_s"] <= row["transitional_ug_s"] <= row["cold_ug_s"] <= 1.26 * row["warm_ug_s"], (
            row
        )


def test_hydrogen_sulphide_of_pigs_keeps_its_ratio_to_ammonia():
    warm = {
        (r["animal"], r["complex_size"], r["pollutant_code"]): r["warm_ug_s"] for r in rows("pig_releases")
    }
    for animal, size, _ in warm:
        assert warm[animal, size, "0333"] / warm[animal, size, "0303"] == pytest.approx(0.225, abs=0.005)


def test_every_group_has_its_substances_and_its_microorganisms():
    groups = {row["animal"]: row["animal_kind"] for row in rows("animals")}
    pigs = {animal for animal, kind in groups.items() if kind.startswith("pigs")}
    for name in ("pig_releases", "pig_microbes"):
        assert {row["animal"] for row in rows(name)} == pigs
    for name in ("animal_releases", "animal_microbes"):
        assert {row["animal"] for row in rows(name)} == groups.keys() - pigs
