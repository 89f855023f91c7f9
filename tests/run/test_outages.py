"""A fault of the system is never a fact about a file, and no sender can stop the night."""

import errno
import os
import shutil
import sys

import pytest

import emreg
from tests.inboxes import calculate, published, rows_of, write_csv
from tests.run.senders import FOLDERS, emitted, failing, listed, region, write_workbook
from transforms.common.errors import is_passing
from transforms.inbox import allowance, confined
from transforms.reading import partition, staging, watch
from transforms.run import partitions

pytestmark = pytest.mark.xdist_group("outages")
TOTALS = "SELECT facility_id, emitted_t, complete FROM facility_registry ORDER BY 1"
OTHERS = [("HOLD-1", 12, True), ("HOLD-2", 12, True)]
RIVAL = ("PLANT-2", 12, True)
LATE = {"A/declared_late": [emitted("PLANT-1", 100, revision=1)]}


@pytest.mark.parametrize(
    ("name", "error", "after"),
    [
        ("declared_late.csv", errno.EHOSTDOWN, 0),
        ("declared_late.csv", errno.EINVAL, 0),
        ("declared_late.csv", errno.EACCES, 1),
        ("A", errno.EACCES, 0),
        ("inbox", errno.EINVAL, 0),
    ],
)
def test_without_senders_a_lasting_fault_publishes_nothing(inbox, out, name, error, after):
    region(inbox, LATE | {"senders": []})
    with failing(name, error, after=after) as failures, pytest.raises(emreg.EmregError, match=name):
        published(inbox, out)
    assert (len(failures), (out / "registry.duckdb").exists()) == (3, False)


@pytest.mark.parametrize("folders", [{}, FOLDERS])
def test_a_momentary_fault_leaves_no_trace(inbox, out, folders):
    region(inbox, LATE | {"senders": listed(folders)})
    with failing("declared_late.csv", errno.EACCES, after=1, times=2) as failures:
        published(inbox, out)
    assert (len(failures), rows_of(out, TOTALS)) == (2, [*OTHERS, ("PLANT-1", 100, True), RIVAL])


def test_a_senders_lasting_fault_marks_it_and_is_not_remembered(inbox, out):
    with failing("declared_late.csv", errno.EACCES, after=1):
        published(region(inbox, LATE), out)
    assert rows_of(out, TOTALS) == [*OTHERS, ("PLANT-1", 12, False), RIVAL]
    published(inbox, out)
    assert rows_of(out, TOTALS) == [*OTHERS, ("PLANT-1", 100, True), RIVAL]
    write_csv(inbox / "senders.csv", listed(FOLDERS | {"A": ["PLANT-2"], "B": ["PLANT-1", "PLANT-2"]}))
    assert published(inbox, out).files_recalculated == 4
    assert rows_of(out, TOTALS) == [*OTHERS, ("PLANT-2", 12, False)]


@pytest.mark.skipif(sys.platform == "win32", reason="needs links")
def test_a_link_to_a_lost_share_publishes_nothing(inbox, out):
    share = shutil.move(region(inbox, {"senders": []}) / "A", inbox.with_name("share"))
    (inbox / "A").symlink_to(share)
    published(inbox, out)
    shutil.rmtree(share)
    with pytest.raises(emreg.EmregError, match="link A led to files"):
        published(inbox, out)


def test_a_sharing_violation_and_a_lost_share_may_pass():
    for number, on_windows in ((errno.EACCES, 32), (errno.EINVAL, 64)):
        error = OSError(number, "")
        assert not is_passing(error)
        error.winerror = on_windows
        assert is_passing(error)


def errors(outcome):
    return [(f["code"], f["file"], f["facility_id"]) for f in outcome.findings if f["severity"] == "error"]


def reporting(outcome):
    return sorted({row["facility_id"] for row in outcome.emissions})


def test_floods_cost_only_their_senders(inbox, monkeypatch):
    for limit, most in {"FILES": 5, "BYTES": 900, "FILE_BYTES": 800, "ROWS": 4, "DEPTH": 1}.items():
        monkeypatch.setattr(getattr(allowance, limit), "most", most)
    region(inbox, folders={name: [name] for name in ("files", "bytes", "file", "rows", "deep", "modest")})
    for number in range(5):
        (inbox / "files" / f".{number}").touch()
    for name, size_bytes in {"bytes/1.csv": 500, "bytes/2.csv": 500, "file/1.csv": 801}.items():
        (inbox / name).write_bytes(b"x" * size_bytes)
    write_csv(inbox / "rows/declared_2.csv", [emitted("rows", 1, source_id=2)] * 4)
    (inbox / "deep/a/b").mkdir(parents=True)
    outcome = calculate(inbox)
    assert reporting(outcome) == ["deep", "file", "modest"]
    assert errors(outcome) == [
        ("limit_exceeded", path, path.partition("/")[0])
        for path in ("bytes", "deep/a/b", "file/1.csv", "files", "rows")
    ]


def test_a_file_that_breaks_a_shared_batch_is_found(inbox, monkeypatch):
    save = staging._save_arrow

    def save_or_break(rows, work):
        if "A/declared_late.csv" in rows["file"].to_pylist():
            raise MemoryError
        return save(rows, work)

    monkeypatch.setattr(staging, "_save_arrow", save_or_break)
    outcome = calculate(region(inbox, LATE))
    assert errors(outcome) == [("unreadable_file", "A/declared_late.csv", "PLANT-1")]
    assert len(reporting(outcome)) == 4


# The watched process, with a parser that does its worst on workbooks.
SABOTAGED = """
import os, time, transforms.common.startup as startup
startup.travel_light()
import transforms.reading.formats.opening as opening, {0} as watch
opening._sheets = lambda content: %s
watch.serve()
"""


@pytest.mark.parametrize(
    ("deed", "limit", "most", "error"),
    [
        ("os._exit(139)", "FAILURES", 8, ("unreadable_file", "A/book.xlsx")),
        ("time.sleep(600)", "READING_S", 0.5, ("limit_exceeded", "A")),
        ("(b'x' * 2**29, time.sleep(600))", "MEMORY_BYTES", 2**29, ("limit_exceeded", "A/book.xlsx")),
    ],
)
def test_a_parser_that_crashes_hangs_or_swells(inbox, monkeypatch, deed, limit, most, error):
    monkeypatch.setattr(watch, "_CHILD", SABOTAGED % deed)
    monkeypatch.setattr(getattr(allowance, limit), "most", most)
    region(inbox, {"A/declared": []}, {"A": ["PLANT-1"], "B": ["PLANT-2"]})
    write_workbook(inbox / "A/book.xlsx", {"declared": [emitted("PLANT-1", 1)]})
    outcome = calculate(inbox)
    assert (errors(outcome), reporting(outcome)) == ([(*error, "PLANT-1")], ["PLANT-2"])


def test_rows_that_break_the_calculation_cost_only_their_file(inbox, out, monkeypatch):
    count = partitions._count

    def count_or_break(db, rows, *fates):
        if "A/declared_late.csv" in rows["file"].to_pylist():
            raise OverflowError
        count(db, rows, *fates)

    monkeypatch.setattr(partitions, "_count", count_or_break)
    published(region(inbox, LATE), out)
    assert rows_of(out, TOTALS) == [*OTHERS, ("PLANT-1", 12, False), RIVAL]


def test_a_file_that_never_stops_changing_is_left_out(inbox, out, monkeypatch):
    copy = partition.copy_sent

    def touch_and_copy(file, to):
        with (inbox / "A/declared_late.csv").open("a") as late:
            late.write("\n")
        return copy(file, to)

    monkeypatch.setattr(partition, "copy_sent", touch_and_copy)
    published(region(inbox, LATE), out)
    assert rows_of(out, TOTALS) == [*OTHERS, ("PLANT-1", 12, False), RIVAL]


@pytest.mark.skipif(sys.platform == "win32", reason="needs links and pipes")
def test_what_is_swapped_after_the_listing_leads_nowhere(inbox):
    region(inbox)
    (inbox / "A/sub").symlink_to("../B")
    with pytest.raises(OSError), confined.opened(inbox / "A/sub/declared.csv", "A/sub/declared.csv"):
        pass
    os.mkfifo(inbox / "A/pipe.csv")
    with confined.opened(inbox / "A/pipe.csv", "A/pipe.csv") as (content, status):
        assert list(confined.chunks(content, status.st_size)) == []
