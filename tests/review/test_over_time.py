"""The list through later runs, closings and a year that is under way."""

import emreg
from tests.inboxes import published, write_csv, write_inbox
from tests.review.rows import facility, mass, rate, table

NAMES = [f"F{number}" for number in range(10)]


def listed(out):
    return sorted((item["facility_id"], item["year"], item["rule"]) for item in table(out, "review"))


def test_a_peer_changes_the_list_of_a_facility_that_sent_nothing(tmp_path):
    files = {f"declared_{name}": [mass(name, 10 + number)] for number, name in enumerate(NAMES[:8])}
    files["declared_F0"] = [mass("F0", 0.001, equipment=f"{number:0200}") for number in range(100)]
    inbox = write_inbox(tmp_path / "inbox", {"facilities": list(map(facility, NAMES)), **files})
    published(inbox, tmp_path / "out")
    assert listed(tmp_path / "out") == []

    write_csv(inbox / "declared_F8.csv", [mass("F8", 12)])
    assert published(inbox, tmp_path / "out").files_recalculated == 1
    assert listed(tmp_path / "out") == [("F0", 2026, "small_for_its_kind")]
    published(inbox, tmp_path / "afresh")
    for name in ("review", "reporting_status"):
        assert table(tmp_path / "out", name) == table(tmp_path / "afresh", name)


def test_a_closed_year_is_the_base_after_its_files_are_gone(tmp_path):
    old = [mass("F1", 30, 2024), mass("F1", 10, 2025)]
    inbox, out = tmp_path / "inbox", tmp_path / "out"
    write_inbox(inbox, {"facilities": [facility("F1")], "declared_old": old, "tax_rates": [rate(2026)]})
    published(inbox, out)
    emreg.close_year(out, 2025)
    (inbox / "declared_old.csv").unlink()
    write_csv(inbox / "declared_new.csv", [mass("F1", 4)])
    for full in (False, True):
        published(inbox, out, full=full)
        assert listed(out) == [("F1", 2025, "emission_halved"), ("F1", 2026, "emission_halved")]
        assert table(out, "review")[0]["at_stake"] == 600
        assert {each["year"]: each["status"] for each in table(out, "reporting_status")} == dict.fromkeys(
            (2025, 2026), "reported"
        )

    emreg.reopen_year(out, 2025)
    assert listed(out) == []
    assert [each["year"] for each in table(out, "reporting_status")] == [2026]


def test_a_year_under_way_is_set_against_the_same_months(tmp_path):
    by_quarter = {"Q1": 8, "Q2": 2, "Q3": 1, "Q4": 6}
    rows = [mass(name, t, f"2098-{quarter}") for name in NAMES for quarter, t in by_quarter.items()]
    rows += [mass(name, 3 if name == "F1" else 7, "2099-Q1") for name in NAMES]
    rows += [mass(name, 2.2, "2099-Q2") for name in NAMES if name != "F2"]
    files = {"facilities": list(map(facility, NAMES)), "declared": rows, "tax_rates": [rate(2098, 50)]}
    rows[-1]["mass_t"] = 14
    published(write_inbox(tmp_path / "inbox", files), tmp_path / "out")
    assert listed(tmp_path / "out") == [("F2", 2099, "part_of_year"), ("F9", 2099, "emission_doubled")]
    # 2099 has no rate, so the nearest year's stands in: 21 t against 10 t.
    first = table(tmp_path / "out", "review")[0]
    assert (first["at_stake"], first["stake_basis"]) == (11 * 50, "estimate")
