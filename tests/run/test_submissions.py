import shutil

import pytest

from tests.inboxes import FACILITY, calculate, declared, write_inbox


def fates(outcome):
    counts = ("rows_accepted", "rows_rejected", "rows_superseded")
    return {
        f["file"]: tuple(f[name] for name in counts) for f in outcome.files if f["file"] != "facilities.csv"
    }


def masses(outcome):
    return sorted(row["emitted_t"] for row in outcome.emissions)


def test_a_higher_revision_replaces_the_whole_submission_and_its_faults(inbox):
    old = [declared(1), declared(2, "0337"), declared(-3, "0330"), declared(4, source_id="0002")]
    outcome = calculate(write_inbox(inbox, {"declared": old, "late/declared": [declared(9, revision=1)]}))
    assert masses(outcome) == [4, 9]
    assert fates(outcome) == {"declared.csv": (1, 0, 3), "late/declared.csv": (1, 0, 0)}
    assert outcome.codes() == ["superseded"]


def test_a_faulty_correction_does_not_bring_the_old_figures_back(inbox):
    outcome = calculate(
        write_inbox(inbox, {"declared": [declared(1)], "declared_2": [declared(-1, revision=2)]})
    )
    assert not outcome.emissions
    assert fates(outcome) == {"declared.csv": (0, 0, 1), "declared_2.csv": (0, 1, 0)}


def test_an_unreadable_revision_stays_an_error(inbox):
    files = {"declared": [declared(1, revision=1)], "declared_2": [declared(2, revision="вторая")]}
    errors = [f for f in calculate(write_inbox(inbox, files)).findings if f["severity"] == "error"]
    assert [(f["file"], f["field"]) for f in errors] == [("declared_2.csv", "revision")]


def test_a_tie_rejects_both_and_still_supersedes_the_older(inbox):
    files = {
        f"declared_{mass}": [declared(mass, revision=revision)] for mass, revision in ((1, 1), (2, 2), (3, 2))
    }
    outcome = calculate(write_inbox(inbox, files))
    assert not outcome.emissions
    assert list(fates(outcome).values()) == [(0, 0, 1), (0, 1, 0), (0, 1, 0)]
    assert "declared_3.csv" in next(f["message"] for f in outcome.findings if f["file"] == "declared_2.csv")


def test_a_copy_counts_once_under_any_name(inbox):
    write_inbox(inbox, {"declared": [declared(1), declared(-1, "0337"), declared(1, period="никогда")]})
    shutil.copy(inbox / "declared.csv", inbox / "Копия отчёта за год.csv")
    shutil.copy(inbox / "facilities.csv", inbox / "facilities (2).csv")
    outcome = calculate(inbox)
    assert masses(outcome) == [1]
    assert fates(outcome)["Копия отчёта за год.csv"] == (0, 0, 3)
    assert {f["file"] for f in outcome.findings if f["severity"] == "error"} == {"declared.csv"}


@pytest.mark.parametrize("same_file", [True, False])
def test_overlapping_periods_conflict_and_neighbours_do_not(inbox, same_file):
    first = [declared(1, period="2025-Q1"), declared(2, period="2025-Q2"), declared(3, period="2024")]
    second = [declared(4, period="2025-03", revision=5), declared(5, period="2025-07")]
    files = {"declared": first + second} if same_file else {"declared": first, "declared_2": second}
    outcome = calculate(write_inbox(inbox, files))
    assert masses(outcome) == [2, 3, 5]
    assert outcome.codes() == ["overlapping_periods"] * 2


def test_rows_of_one_file_add_up_with_a_warning_if_their_revisions_differ(inbox):
    rows = [
        declared(1),
        declared(1),
        declared(2, source_id="2", revision=1),
        declared(3, source_id="2", revision=2),
    ]
    outcome = calculate(write_inbox(inbox, {"declared": rows}))
    assert masses(outcome) == [1, 1, 2, 3]
    assert [(f["line"], f["code"]) for f in outcome.findings] == [
        (4, "mixed_revisions"),
        (5, "mixed_revisions"),
    ]


def test_a_facility_listed_twice_counts_once_or_not_at_all(inbox):
    other = {**FACILITY, "facility_id": "F2"}
    facilities = [FACILITY, FACILITY, other, {**other, "region": "RU-TUL"}]
    outcome = calculate(
        write_inbox(
            inbox, {"facilities": facilities, "declared": [declared(1), declared(2, facility_id="F2")]}
        )
    )
    assert masses(outcome) == [1]
    assert outcome.codes() == ["unknown_facility", "repeated_row", "conflict", "conflict"]
    assert "was rejected" in outcome.findings[0]["message"]
