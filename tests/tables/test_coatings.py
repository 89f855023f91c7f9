"""The paint and printing tables against their own sums and against each other."""

from collections import defaultdict

import pytest

from data_contracts.matching import Vocabulary
from reference.spellings import spellings
from reference.tables import load_table

EDITIONS = ["by_construction", "ru_power_2003", "ru_practicum"]


def by_key(table_id, key):
    return {row[key]: row for row in load_table(table_id).rows}


def solvents(edition):
    """Material to pollutant to its percentage of the whole material."""
    paints = by_key(f"{edition}/paints", "material")
    found = defaultdict(dict)
    for row in load_table(f"{edition}/paint_solvents").rows:
        if paint := paints.get(row["material"]):
            part = row.get("content_pct") or row["share_pct"] * paint["volatile_pct"] / 100
            found[row["material"]][row["pollutant_code"]] = part
    assert found.keys() == paints.keys()
    return found


@pytest.mark.parametrize("edition", EDITIONS)
def test_ways_of_coating_agree_and_release_all_the_vapour(edition):
    standard = by_key("ru_power_2003/paint_application", "application")
    for way, row in by_key(f"{edition}/paint_application", "application").items():
        assert row["coating_pct"] + row["drying_pct"] == 100
        assert row["aerosol_pct"] == standard[way]["aerosol_pct"]
        assert row["coating_pct"] == standard[way]["coating_pct"]


def test_solids_and_volatiles_make_the_whole():
    for row in load_table("by_construction/paints").rows:
        assert row["volatile_pct"] + float(row["printed_solids_pct"]) == pytest.approx(100), row
    for row in load_table("ru_practicum/paints").rows:
        assert row["solids_pct"] + float(row["printed_volatile_pct"]) == pytest.approx(100), row


@pytest.mark.parametrize(
    ("edition", "suspect"),
    [
        ("by_construction", {"ЭП-0010", "ПФ-1217ВЭ", "ГФ-021 Л"}),
        ("ru_power_2003", set()),
        ("ru_practicum", {"ВНК", "НЦ-218", "НЦ-221", "НЦ-223"}),
    ],
)
def test_solvents_sum_to_the_volatile_part_except_where_marked(edition, suspect):
    paints = by_key(f"{edition}/paints", "material")
    off = {
        material
        for material, parts in solvents(edition).items()
        if sum(parts.values())
        != pytest.approx(
            paints[material].get("volatile_pct") or 100 - paints[material]["solids_pct"], abs=0.01
        )
    }
    assert off == suspect
    errata = [e for name in ("paints", "paint_solvents") for e in load_table(f"{edition}/{name}").errata]
    assert {f"material={m}" for m in off} <= {e.key.split(";")[0] for e in errata if e.status == "suspect"}


@pytest.mark.parametrize(
    ("edition", "in_common", "differing"),
    [
        # А.23 prints МЛ-92 twice, and its other row is that of table 48.
        ("by_construction", 11, {"МЛ-92"}),
        ("ru_practicum", 55, {"Р-6", "№ 647", "ЛКР", "НЦ-221", "НЦ-243", "ПЭ-232", "БТ-99"}),
    ],
)
def test_materials_agree_with_the_power_standard(edition, in_common, differing):
    ours, standard = solvents(edition), solvents("ru_power_2003")
    shared = ours.keys() & standard.keys()
    assert len(shared) >= in_common
    assert {m for m in shared if ours[m] != pytest.approx(standard[m], abs=0.9)} == differing


@pytest.mark.parametrize("edition", ["ru_power_2003", "ru_practicum"])
def test_the_printed_ranges_of_settling_join(edition):
    reached = 1
    for row in load_table(f"{edition}/duct_settling").rows:
        ends = [float(end) for end in row["printed_range"].replace(",", ".").split("-")]
        assert (ends[0], ends[-1]) == (reached, row["settling_factor"])
        reached = row["settling_factor"]


def test_the_two_rates_of_a_press_imply_a_real_speed():
    rows = load_table("ru_practicum/printing_releases").rows
    speeds = [
        row["release_mg_h"] / row["release_mg_impression"]
        for row in rows
        if row["release_mg_h"] and row["release_mg_impression"]
    ]
    assert min(speeds) > 1500
    assert max(speeds) < 11_000
    assert {row["basis"] for row in rows} == {"unit", "surface", "either"}


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("эмаль пф115", "ПФ-115"),
        ("Растворитель N646", "№ 646"),
        ("646", "№ 646"),
        ("P-4", "Р-4"),
        ("Шпатлевка НЦ-173", "НЦ-173"),
        ("Грунт НЦ-173", "Грунтовка НЦ-173"),
        ("ХС-04 «В»", "ХС-04 В"),
        ("ФЛ03К", "ФЛ-03К"),
        ("Ю-2В", "РЭ-2В"),
    ],
)
def test_a_paint_is_found_as_people_write_it(typed, key):
    names = Vocabulary((spelling, k) for k, known in spellings("paint").items() for spelling in known)
    assert names.match(typed) == key
