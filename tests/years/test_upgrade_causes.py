"""`emreg diff` from a run of the first release (see format_1/make.py) to one of this, on the same inbox."""

import tarfile
from pathlib import Path

import emreg
from tests.inboxes import published


def test_each_corrected_figure_has_its_own_cause_and_no_other(inbox, out, tmp_path):
    with tarfile.open(Path(__file__).parent / "format_1" / "corrected.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    published(inbox, out)
    why = {(row.facility_id, row.pollutant_code): row.why for row in emreg.diff(out).itertuples()}
    # Both editions give BOILER the same sulphur dioxide, solids and fuel-oil ash, so those are not listed.
    filtered = "method: the check unknown_key"
    assert why == {
        ("BOILER", "0301"): "method: the edition for combustion",
        ("BOILER", "0337"): "method: the edition for combustion",
        ("ASH", "2904"): "method: formulas of combustion (ru_practicum)",
        ("FILTER", "0616"): filtered,
        ("FILTER", "2752"): filtered,
        (
            "DUCT",
            "2902",
        ): "coefficient: table ru_practicum/duct_settling; method: formulas of painting (ru_practicum)",
        ("COAL", "2909"): "method: formulas of bulk_handling (ru_power_2003)",
        ("CEMENT", "2908"): "method: the check impossible_result",
    }
