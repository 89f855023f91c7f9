"""Series, ratios and agreement between documents in the tables of wastewater."""

from itertools import pairwise

import pytest

from reference.tables import load_table

EDITIONS = ["by_wastewater_2017", "by_construction"]
HIGHEST, MEAN = "equilibrium_max_mg_m3", "equilibrium_mean_mg_m3"


def by_key(table_id, column):
    table = load_table(table_id)
    return {tuple(row[key] for key in table.keys): row[column] for row in table.rows}


def disagreements(name, column, tolerance=0):
    newer, older = (by_key(f"{edition}/{name}", column) for edition in EDITIONS)
    assert len(newer.keys() & older.keys()) >= 10
    return {key for key in newer.keys() & older.keys() if newer[key] != pytest.approx(older[key], tolerance)}


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_cover_factor_never_falls_as_the_surface_opens(edition):
    for row, next_row in pairwise(load_table(f"{edition}/water_cover").rows):
        assert row["open_share"] < next_row["open_share"]
        assert 0 < row["cover_factor"] <= next_row["cover_factor"] <= 1


@pytest.mark.parametrize("edition", EDITIONS)
def test_an_industrial_mean_is_seven_tenths_of_the_highest_unless_marked(edition):
    table = load_table(f"{edition}/industrial_vapours")
    for row in table.rows:
        suspect = any(erratum.covers(row) for erratum in table.errata if erratum.status == "suspect")
        assert (row[MEAN] != pytest.approx(0.7 * row[HIGHEST], 2e-3)) == suspect


@pytest.mark.parametrize("edition", EDITIONS)
def test_alkaline_sewage_gives_more_ammonia_and_less_of_the_rest(edition):
    table = load_table(f"{edition}/sewage_vapours")
    assert all(row[MEAN] < row[HIGHEST] for row in table.rows)
    for row, next_row in pairwise(table.rows):
        if all(row[key] == next_row[key] for key in table.keys):
            assert row["ph_to"] <= next_row["ph_from"]
            for column in (HIGHEST, MEAN):
                assert (next_row[column] > row[column]) == (row["pollutant_code"] == "0303")


def test_the_documents_agree_on_substances_but_for_methyl_mercaptan():
    assert disagreements("vapour_pressures", "vapour_pressure_mmhg") == set()
    assert disagreements("molar_masses", "molar_mass_g_mol") == {("1715",)}


def test_the_documents_agree_on_effluents_but_for_oil_depots():
    assert disagreements("industrial_vapours", HIGHEST, 2e-3) == {
        ("oil_depot", "0401"),
        ("oil_depot", "2754"),
    }


def test_the_documents_agree_on_stages_but_for_water_with_a_film():
    assert {stream for stream, _ in disagreements("treatment_stages", "stage_factor")} == {
        "industrial_with_film"
    }


def test_the_factors_of_sludge_follow_the_stage_factor_unless_marked():
    table = load_table("by_wastewater_2017/treatment_stages")
    for row in table.rows:
        if not row["structure"].endswith("_bed") and not any(e.covers(row) for e in table.errata):
            assert row["filling_factor"] == pytest.approx(row["stage_factor"] / 15, abs=5e-4)
            assert row["resting_factor"] == pytest.approx(row["stage_factor"] / 10)


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("name", ["vapour_pressures", "industrial_vapours", "sewage_vapours"])
def test_every_substance_has_a_molar_mass(edition, name):
    codes = {(row["pollutant_code"],) for row in load_table(f"{edition}/{name}").rows}
    assert codes <= by_key(f"{edition}/molar_masses", "molar_mass_g_mol").keys()


def test_organics_convert_at_the_molar_mass_of_their_target():
    masses = by_key("by_wastewater_2017/molar_masses", "molar_mass_g_mol")
    for row in load_table("by_wastewater_2017/organic_conversions").rows:
        assert row["reported_molar_mass_g_mol"] == masses[(row["reported_code"],)]


def test_a_plant_has_three_gases_and_no_mean_above_its_highest():
    rows = load_table("by_wastewater_2017/plant_emissions").rows
    assert [row["pollutant_code"] for row in rows] == ["0410", "0303", "0333"] * (11 + 6 + 7 + 4)
    assert all(row["flux_mean_mg_m2_s"] <= row["flux_max_mg_m2_s"] for row in rows)


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_liquid_that_forms_no_film_is_one_of_the_document(edition):
    states = by_key(f"{edition}/vapour_pressures", "dissolved_as")
    assert {states[key] for key in by_key(f"{edition}/filmless_liquids", "in_water")} == {"liquid"}
