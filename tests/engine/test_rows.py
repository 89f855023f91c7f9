"""Editions, overrides, the user's own tables and the findings of faulty rows."""

import pytest
from pytest import approx

from tests.inboxes import FACILITY, calculate, declared, painted, write_inbox

PAINTS, SOLVENTS = "reference/by_construction/paints", "reference/by_construction/paint_solvents"


def solvent(code, share_pct, material="Новая-1"):
    return {"material": material, "pollutant_code": code, "share_pct": share_pct}


def test_every_faulty_row_is_named_and_the_rest_is_calculated(inbox):
    rows = [
        painted(-5),
        painted(""),
        painted(5, hours=745, period="2024-01"),
        painted(5, facility_id="F11"),
        painted(5, "МЛ-122"),
        painted(5, method="ru_asphalt"),
        painted(1000, hours=8760),
    ]
    outcome = calculate(write_inbox(inbox, {"painting": rows}))
    assert [(f["file"], f["line"], f["field"], f["value"]) for f in outcome.findings] == [
        ("painting.csv", 2, "material_kg", "-5"),
        ("painting.csv", 3, "material_kg", None),
        ("painting.csv", 4, "hours", "745"),
        ("painting.csv", 5, "facility_id", "F11"),
        ("painting.csv", 6, "material", "МЛ-122"),
        ("painting.csv", 7, "method", "ru_asphalt"),
        ("painting.csv", 8, "hours", "8760"),
    ]
    advice = ["only 744 hours", "Nearest: F1", "МЛ-12", "by_construction", "changes nothing"]
    assert all(words in found["message"] for words, found in zip(advice, outcome.findings[2:], strict=True))
    assert "reference/by_construction/paints.csv" in outcome.findings[4]["message"]
    assert {row["line"] for row in outcome.emissions} == {8}


def test_a_blank_method_takes_the_countrys_edition_and_a_named_one_has_no_fallback(inbox):
    facilities = [FACILITY, {**FACILITY, "facility_id": "B1", "region": "BY-HO"}]
    rows = [
        painted(10, "ПФ-115", method=""),
        painted(10, "ПФ-115", method="", facility_id="B1"),
        painted(10, "№ 646", method=""),
        painted(10, "ПФ-115", method="ru_power_2003"),
    ]
    outcome = calculate(write_inbox(inbox, {"facilities": facilities, "painting": rows}))
    # ru_power_2003 comes first in Russia, but prints solvents only.
    assert {r["line"]: r["method"] for r in outcome.emissions} == {
        2: "ru_practicum",
        3: "by_construction",
        4: "ru_power_2003",
    }
    assert [(f["line"], f["code"]) for f in outcome.findings if f["severity"] == "error"] == [
        (5, "unknown_key")
    ]


def test_a_misspelt_name_is_compared_with_the_edition_that_comes_closest(inbox):
    [finding] = calculate(write_inbox(inbox, {"painting": [painted(10, "ПФ-116", method="")]})).findings
    assert "ПФ-115" in finding["message"]


@pytest.mark.parametrize("typed", ["мл 12", "MЛ–12", "Эмаль МЛ-12"])
def test_spellings_of_a_name(inbox, typed):
    outcome = calculate(write_inbox(inbox, {"painting": [painted(1800, typed)]}))
    assert outcome.by_pollutant()["2902"] == approx(0.2727)


def test_a_column_overrides_a_coefficient_in_its_own_row_only(inbox):
    outcome = calculate(write_inbox(inbox, {"painting": [painted(1000, aerosol_pct=10), painted(1000)]}))
    assert [outcome.by_pollutant(line=line)["2902"] for line in (2, 3)] == approx([0.0505, 0.1515])


def test_an_input_that_the_edition_ignores_is_pointed_out(inbox):
    [finding] = calculate(write_inbox(inbox, {"painting": [painted(1000, duct_m=10)]})).findings
    assert (finding["code"], finding["field"], finding["value"]) == ("unused_input", "duct_m", "10")


def test_the_user_adds_a_paint(inbox):
    files = {
        PAINTS: [{"material": "Новая-1", "volatile_pct": 40}],
        SOLVENTS: [solvent("616", 75), solvent("Толуол", 25, "новая 1")],
        "painting": [painted(1000, "НОВАЯ-1")],
    }
    outcome = calculate(write_inbox(inbox, files))
    assert outcome.by_pollutant() == approx({"0616": 0.3, "0621": 0.1, "2902": 0.18})
    assert not outcome.findings


@pytest.mark.parametrize(
    "second", [solvent("0621", -25), solvent("0621", 5), solvent("0616", 25), solvent("", 25)]
)
def test_half_a_paint_is_never_used(inbox, second):
    files = {
        PAINTS: [{"material": "Новая-1", "volatile_pct": 40}],
        SOLVENTS: [solvent("0616", 75), second],
        "painting": [painted(1000, "Новая-1")],
    }
    outcome = calculate(write_inbox(inbox, files))
    assert not outcome.emissions
    assert {f["file"]: f["rows_rejected"] for f in outcome.files}[f"{SOLVENTS}.csv"] == 2


def test_own_rows_replace_all_the_shipped_rows_of_their_key(inbox):
    outcome = calculate(
        write_inbox(inbox, {SOLVENTS: [solvent("0616", 100, "мл12")], "painting": [painted(1000)]})
    )
    assert outcome.by_pollutant() == approx({"0616": 0.495, "2902": 0.1515})
    assert outcome.codes() == ["replaces_reference"]


def test_a_reference_file_must_name_one_table(inbox):
    outcome = calculate(write_inbox(inbox, {"reference/paints": [{"material": "А", "volatile_pct": 1}]}))
    [finding] = outcome.findings
    assert "by_construction/paints" in finding["message"]


def test_the_split_of_nitrogen_oxides_leaves_declared_masses_alone(inbox):
    gas = {**declared(0), "method": "by_construction", "material": "Ацетилен", "material_kg": 1000}
    gas = {name: value for name, value in gas.items() if name not in ("mass_t", "pollutant")}
    outcome = calculate(
        write_inbox(inbox, {"welding": [gas], "declared": [declared(5)]}, split_nitrogen_oxides=True)
    )
    # 22 g/kg, by the example of by_construction section 4.
    assert outcome.by_pollutant(activity="welding") == approx({"0301": 0.022 * 0.8, "0304": 0.022 * 0.13})
    assert outcome.by_pollutant(activity="declared") == {"0301": 5}
