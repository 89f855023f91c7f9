"""Odd contents of an inbox."""

import sys

import pytest
import xlsxwriter

from tests.inboxes import calculate, declared, painted, write_inbox


@pytest.mark.skipif(sys.platform == "win32", reason="needs links")
def test_a_folder_is_read_once_and_under_its_own_name(inbox):
    paints = [{"material": "МЛ-12", "volatile_pct": 10}]
    write_inbox(inbox, {"painting": [painted(1000)], "reference/by_construction/paints": paints})
    (inbox / "alias").symlink_to("reference")
    (inbox / "loop").symlink_to(".")
    outcome = calculate(inbox)
    assert outcome.codes() == ["replaces_reference"]
    assert outcome.by_pollutant()["2902"] == pytest.approx(0.9 * 0.3)


def test_a_file_named_like_a_sheet_is_kept_apart_from_it(inbox):
    write_inbox(inbox, {"declared.xlsx#declared": [declared(1)], "declared #2": [declared(3, source_id=3)]})
    row = declared(2, source_id=2)
    with xlsxwriter.Workbook(inbox / "declared.xlsx") as book:
        sheet = book.add_worksheet("declared.csv")
        sheet.write_row(0, 0, row)
        sheet.write_row(1, 0, row.values())
    assert {row["file"]: row["emitted_t"] for row in calculate(inbox).emissions} == {
        "declared.xlsx%23declared.csv": 1,
        "declared.xlsx#declared.csv": 2,
        "declared #2.csv": 3,
    }


def test_an_unread_row_is_told_of_though_the_rest_of_its_file_is_superseded(inbox):
    write_inbox(inbox, {"declared": [declared(1)], "declared_2": [declared(2, revision=1)]})
    old = inbox / "declared.csv"
    old.write_text("F1,0002,2025,0301,5\n" + old.read_text())
    assert calculate(inbox).codes("error") == ["row_above_header"]


@pytest.mark.parametrize(("start", "end", "edges"), [(10, 5, "(]"), (5, 5, "[)")])
def test_an_own_band_that_holds_no_value_is_refused(inbox, start, end, edges):
    band = {"moisture_pct_from": start, "moisture_pct_to": end, "edges": edges, "moisture_factor": 1}
    outcome = calculate(write_inbox(inbox, {"reference/by_construction/dust_moisture": [band]}))
    assert outcome.codes() == ["faulty_reference"]
    assert "holds no value" in outcome.findings[0]["message"]
