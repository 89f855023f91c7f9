"""A run that builds on the last registry must equal one that starts afresh."""

import errno
import shutil
import tempfile
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import emreg
from tests.inboxes import FACILITY, declared, painted, published, rows_of, write_csv, write_inbox
from tests.run.senders import failing, listed
from transforms.run import survey

pytestmark = pytest.mark.xdist_group("incremental")
IDS = ["F1", "F2", "F3"]
PAINTS = "reference/by_construction/paints"


def facility(facility_id, **columns):
    return {**FACILITY, "facility_id": facility_id, "category": "II", **columns}


def starting_inbox(inbox):
    # Large enough that building on the last registry stays the quicker way.
    files = {"declared_large": [declared(n, facility_id="F0", equipment="x" * 200) for n in range(1, 99)]}
    files |= {f"painting_{name}": [painted(100, facility_id=name, peak_kg_h=1)] for name in IDS}
    return write_inbox(inbox, {"facilities": [facility(name) for name in ("F0", *IDS)], **files})


@pytest.fixture(scope="module")
def after_first_night(tmp_path_factory):
    """Gives a folder its own copy of the starting inbox and of its registry."""
    first = tmp_path_factory.mktemp("first")
    assert published(starting_inbox(first / "inbox"), first / "out").files_recalculated == 5

    def copy_to(folder):
        shutil.copytree(first, folder, symlinks=True, dirs_exist_ok=True)
        return Path(folder, "inbox"), Path(folder, "out")

    return copy_to


def contents(out):
    listed = """
        SELECT table_schema || '.' || table_name FROM information_schema.tables
        WHERE table_catalog = 'registry' AND table_schema <> 'state' AND table_name <> 'runs'
            AND (table_type = 'BASE TABLE' OR table_schema = 'inputs'
                OR table_name IN ('findings', 'emissions', 'review', 'charges', 'charge_factors'))
    """
    with emreg.open_registry(out) as registry:
        names = [name for (name,) in registry.execute(listed).fetchall()]
        return {name: sorted(registry.execute(f"FROM {name}").fetchall(), key=repr) for name in names}


def assert_equals_a_full_run(inbox, out):
    result = published(inbox, out, force=True)
    afresh = out.with_name("afresh")
    shutil.rmtree(afresh, ignore_errors=True)
    published(inbox, afresh)
    assert contents(out) == contents(afresh)
    return result.files_recalculated


ids, numbers = st.sampled_from(IDS), st.sampled_from([5, 20, 70, -1])
keys = {
    "facility_id": ids,
    "source_id": st.sampled_from(["1", "2"]),
    "period": st.sampled_from(["2025", "2025-Q1", "2026"]),
    "revision": st.sampled_from([0, 1, 2]),
}
ROWS = {
    "painting_F1": st.builds(painted, numbers, st.sampled_from(["МЛ-12", "ПФ-115", "?"]), **keys),
    "late/painting": st.builds(painted, numbers, **keys),
    "declared": st.builds(declared, numbers, st.sampled_from(["2902", "0301"]), **keys),
    "abatement": st.fixed_dictionaries(
        {
            "facility_id": ids,
            "source_id": st.just("1"),
            "pollutant": st.just("solids"),
            "efficiency_pct": numbers,
        }
    ),
    "permits": st.fixed_dictionaries(
        {"facility_id": ids, "year": st.just(2025), "pollutant": st.just("2902"), "limit_t": numbers}
    ),
    "sources": st.fixed_dictionaries(
        {"facility_id": ids, "source_id": keys["source_id"], "height_m": numbers}
    ),
    PAINTS: st.fixed_dictionaries({"material": st.just("МЛ-12"), "volatile_pct": numbers}),
}
writes = st.one_of(
    *(st.tuples(st.just(name), st.lists(rows, min_size=1, max_size=3)) for name, rows in ROWS.items())
)
listings = st.lists(
    st.builds(facility, ids, region=st.sampled_from(["RU-MOS", "BY-HO"])), min_size=2, max_size=4
)
edits = st.one_of(
    writes,
    writes,
    st.tuples(st.just("facilities"), listings.map(lambda rows: [facility("F0"), *rows])),
    st.tuples(st.sampled_from(["delete", "copy"]), st.integers(0, 9)),
)


def apply(inbox, name, change):
    if name not in ("delete", "copy"):
        write_csv(inbox / f"{name}.csv", change)
        return
    files = sorted(path for path in inbox.rglob("*.csv") if path.stem not in ("facilities", "declared_large"))
    if files and name == "delete":
        files[change % len(files)].unlink()
    elif files:
        shutil.copy(files[change % len(files)], inbox / f"{files[change % len(files)].stem} (копия).csv.tmp")
        (copy,) = inbox.glob("*.tmp")
        copy.replace(copy.with_suffix(""))


@settings(max_examples=3, phases=[Phase.generate])
@given(nights=st.lists(st.lists(edits, min_size=2, max_size=4), min_size=3, max_size=3))
def test_any_sequence_of_edits(after_first_night, nights):
    with tempfile.TemporaryDirectory() as folder:
        inbox, out = after_first_night(folder)
        for night in nights:
            for edit in night:
                apply(inbox, *edit)
            assert assert_equals_a_full_run(inbox, out) < len(list(inbox.rglob("*.csv")))


SENT = {"a": ["F1"], "b": ["F2", "F3"]}
sent_writes = st.one_of(
    *(
        st.tuples(
            st.sampled_from([f"{folder}/{name}" for folder in (*SENT, "c")]),
            st.lists(rows, min_size=1, max_size=3),
        )
        for name, rows in {
            **ROWS,
            "facilities": st.builds(facility, ids, category=st.sampled_from(["II", "IV"])),
        }.items()
    )
)
rosters = st.dictionaries(st.sampled_from([*SENT, "c"]), st.lists(ids, min_size=1, max_size=2), min_size=1)
sent_edits = st.one_of(sent_writes, sent_writes, edits, st.tuples(st.just("senders"), rosters.map(listed)))
faults = st.fixed_dictionaries(
    {
        "error": st.sampled_from([errno.EACCES, errno.EINVAL, errno.EHOSTDOWN, errno.EIO]),
        "after": st.integers(0, 1),
        "times": st.sampled_from([1, 10**9]),
    }
)


@settings(max_examples=2, phases=[Phase.generate])
@given(st.randoms(use_true_random=True), st.data())
def test_any_sequence_of_senders_edits_and_faults_of_the_system(chance, data):
    """A night with a fault publishes nothing, or the right figures, or marks them. The next has no trace of it."""
    standing = "SELECT facility_id, year, pollutant_code, emitted_t FROM facility_registry WHERE complete"
    with tempfile.TemporaryDirectory() as folder:
        inbox, out = starting_inbox(Path(folder, "inbox")), Path(folder, "out")
        write_csv(inbox / "senders.csv", listed(SENT))
        for sender, names in SENT.items():
            write_csv(
                inbox / sender / "declared.csv",
                [declared(1, facility_id=name, source_id=9) for name in names],
            )
        published(inbox, out)
        for _ in range(2):
            for edit in data.draw(st.lists(sent_edits, min_size=4, max_size=6)):
                apply(inbox, *edit)
            struck, called_complete = chance.choice(sorted(inbox.rglob("*"))).name, []
            with failing(struck, **data.draw(faults)), suppress(emreg.EmregError):
                published(inbox, out, force=True)
                called_complete = rows_of(out, standing)
            assert_equals_a_full_run(inbox, out)
            assert set(called_complete) <= set(rows_of(out, standing.removesuffix("WHERE complete")))


def test_only_what_a_change_touches_is_recalculated(after_first_night, tmp_path):
    inbox, out = after_first_night(tmp_path)

    def after(name, rows):
        write_csv(inbox / f"{name}.csv", rows)
        return published(inbox, out).files_recalculated

    assert after("painting_F1", [painted(100, facility_id="F1", peak_kg_h=1)]) == 0
    assert after("painting_F1", [painted(200)]) == 1
    assert after("late/painting", [painted(300, revision=1)]) == 2
    assert (
        after("abatement", [{"facility_id": "F2", "source_id": 1, "pollutant": 2902, "efficiency_pct": 50}])
        == 2
    )
    assert after("permits", [{"facility_id": "F3", "year": 2025, "pollutant": 2902, "limit_t": 1}]) == 1
    assert after(PAINTS, [{"material": "МЛ-12", "volatile_pct": 40}]) == 4
    (inbox / "late" / "painting.csv").unlink()
    assert assert_equals_a_full_run(inbox, out) == 1
    aerosol = "SELECT emitted_t FROM facility_registry WHERE pollutant_code = '2902' ORDER BY facility_id"
    assert rows_of(out, aerosol) == [(0.036,), (0.009,), (0.018,)]


@pytest.mark.parametrize(("upgraded", "recalculated"), [("engine", 5), ("formulas", 0)])
def test_an_upgrade_recalculates_what_it_may_touch(
    after_first_night, tmp_path, monkeypatch, upgraded, recalculated
):
    inbox, out = after_first_night(tmp_path)
    digests = survey.product_digests() | {upgraded: "another"}
    monkeypatch.setattr(survey, "product_digests", lambda: digests)
    assert published(inbox, out).files_recalculated == recalculated


def test_a_repeated_master_row_has_its_warning_once_it_counts(inbox, out):
    row = {"facility_id": "F1", "source_id": 1, "pollutant": "solids", "efficiency_pct": 0.5}
    write_csv(starting_inbox(inbox) / "abatement_1.csv", [row, {**row, "source_id": 2}])
    write_csv(inbox / "abatement_2.csv", [row])
    published(inbox, out)
    (inbox / "abatement_1.csv").unlink()
    published(inbox, out)
    assert rows_of(out, "SELECT file FROM findings WHERE field = 'efficiency_pct'") == [("abatement_2.csv",)]


def test_master_rows_are_judged_again_for_every_facility_that_a_file_touches(after_first_night, tmp_path):
    inbox, out = after_first_night(tmp_path)

    def permit(name, limit_t=1):
        return {"facility_id": name, "year": 2025, "pollutant": 2902, "limit_t": limit_t}

    def permitted():
        return [name for (name,) in rows_of(out, "SELECT facility_id FROM permits ORDER BY ALL")]

    write_csv(inbox / "permits_all.csv", [*map(permit, IDS), permit("F9"), permit("")])
    write_csv(inbox / "permits_other.csv", [permit("F2", 7), permit("F3")])
    published(inbox, out)
    assert permitted() == ["F1", "F3"]
    (inbox / "permits_other.csv").unlink()
    write_csv(inbox / "facilities_more.csv", [facility("F9")])
    write_csv(inbox / "permits_late.csv", [permit("F1", 7)])
    published(inbox, out)
    assert permitted() == ["F2", "F3", "F9"]
    # The shorter name counts, so a file that has not changed becomes a copy.
    shutil.copy(inbox / "permits_late.csv", inbox / "permits.csv")
    (inbox / "facilities_more.csv").unlink()
    assert_equals_a_full_run(inbox, out)
    assert permitted() == ["F2", "F3"]


def test_an_activity_whose_only_row_fell_at_its_results_does_not_stop_the_next_night(tmp_path):
    sealed = {"facility_id": "F1", "source_id": "0001", "pollutant": "0337"}
    files = {
        "facilities": [facility("F1")],
        "abatement": [{**sealed, "efficiency_pct": 100}],
        "declared": [declared(1, **sealed)],
        "painting": [painted(100, facility_id="F1", source_id="0002")],
    }
    inbox, out = write_inbox(tmp_path / "inbox", files), tmp_path / "out"
    published(inbox, out, force=True)
    assert rows_of(out, "SELECT code FROM findings WHERE severity = 'error'") == [("not_calculable",)]
    write_csv(inbox / "permits.csv", [{"facility_id": "F1", "year": 2026, "pollutant": "0337", "limit_t": 1}])
    assert assert_equals_a_full_run(inbox, out) == 1
