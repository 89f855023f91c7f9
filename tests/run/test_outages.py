"""A fault of the system is never a fact about a file, and no sender can stop the night."""

import errno
import io
import itertools
import os
import shutil
import sys
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

import emreg
from methods.catalogue import contracts
from tests.inboxes import calculate, published, rows_of, write_csv
from tests.run.senders import FOLDERS, emitted, failing, listed, permit, region, write_workbook
from transforms.common.errors import is_passing
from transforms.common.startup import start_serving
from transforms.inbox import allowance, confined
from transforms.reading import partition, staging, watch
from transforms.reading.files import read_files
from transforms.run import batches, settlement
from transforms.store.folder import OutputFolder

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


@pytest.mark.parametrize("name", ["inbox", "senders.csv", "permits.csv", "emreg.toml"])
def test_a_lasting_fault_in_the_status_of_what_is_the_regulators(inbox, out, name):
    (region(inbox) / "emreg.toml").touch()
    with (
        failing(name, errno.EHOSTDOWN, in_stat=True) as failures,
        pytest.raises(emreg.EmregError, match=name),
    ):
        published(inbox, out)
    assert (len(failures), (out / "registry.duckdb").exists()) == (3, False)


@pytest.mark.parametrize("error", [errno.EHOSTDOWN, errno.EINVAL, errno.EACCES])
@pytest.mark.parametrize("suffix", ["csv", "xlsx", "parquet"])
def test_no_parser_takes_a_failed_read_for_a_damaged_file(tmp_path, monkeypatch, suffix, error):
    path, rows = tmp_path / f"declared.{suffix}", [emitted("PLANT-1", 1)]
    write_csv(tmp_path / "declared.csv", rows)
    write_workbook(tmp_path / "declared.xlsx", {"declared": rows})
    pq.write_table(pa.Table.from_pylist(rows), tmp_path / "declared.parquet")
    real_open = Path.open

    class Flaky(io.FileIO):
        def read(self, *size):
            if next(reads_left) == 0:
                raise OSError(error, os.strerror(error))
            return super().read(*size)

    monkeypatch.setattr(Path, "open", lambda p, *a, **k: Flaky(p) if p == path else real_open(p, *a, **k))
    for failing_read in itertools.count():
        reads_left = itertools.count(failing_read, -1)
        try:
            *_, sheet = read_files([(path, path.name)], contracts())
        except OSError as raised:
            assert raised.errno == error
        else:
            break
    # The first reading that raised nothing is the first that met no fault.
    assert (next(reads_left), sheet.rows_read) == (0, 1)


def test_a_history_that_cannot_be_listed_is_not_taken_for_an_empty_one(out):
    (out / "history" / "000001").mkdir(parents=True)
    with failing("history", errno.EACCES), pytest.raises(PermissionError):
        OutputFolder(out).run_ids()


def test_a_lost_mount_and_refused_rows_mark_only_whose_totals_may_be_short(inbox, out):
    files = {
        "B/permits": [permit("PLANT-2", 99)],
        "H/declared_2": [emitted("HOLD-3", 1), emitted("PLANT-2", 1, period=2031)],
    }
    region(inbox, files)
    with failing("A", errno.EHOSTDOWN, in_stat=True):
        published(inbox, out)
    assert rows_of(out, TOTALS) == [("HOLD-1", 12, False), ("HOLD-2", 12, False), RIVAL]
    assert rows_of(out, "SELECT DISTINCT facility_id FROM charges WHERE NOT provisional") == [("PLANT-2",)]
    statuses = "SELECT facility_id, year, status FROM reporting_status WHERE facility_id LIKE 'P%' ORDER BY 1"
    assert rows_of(out, statuses) == [("PLANT-1", 2026, "rejected"), ("PLANT-2", 2026, "reported")]

    (inbox / "senders.csv").unlink()
    with pytest.raises(emreg.EmregError, match=r"had a senders table.*--force"):
        published(inbox, out)
    assert published(inbox, out, force=True).published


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


def test_a_fault_in_keeping_rows_for_a_receipt_is_not_remembered(inbox, out):
    kept = "SELECT count(*) FROM state.faulty_rows WHERE line = 2"
    region(inbox, {"A/declared_late": [emitted("PLANT-1", -1, source_id=2)]})
    with failing("declared_late.csv", errno.EHOSTDOWN, after=2):
        published(inbox, out)
    assert rows_of(out, kept) == [(0,)]
    assert (published(inbox, out).files_recalculated, rows_of(out, kept)) == (0, [(1,)])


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
    limits = {"FILES": 5, "BYTES": 900, "FILE_BYTES": 800, "ROWS": 4, "DEPTH": 1, "TEXT_BYTES": 400}
    for limit, most in limits.items():
        monkeypatch.setattr(getattr(allowance, limit), "most", most)
    region(
        inbox, folders={name: [name] for name in ("files", "bytes", "file", "rows", "deep", "text", "modest")}
    )
    for number in range(5):
        (inbox / "files" / f".{number}").touch()
    for name, size_bytes in {"bytes/1.csv": 500, "bytes/2.csv": 500, "file/1.csv": 801}.items():
        (inbox / name).write_bytes(b"x" * size_bytes)
    write_csv(inbox / "rows/declared_2.csv", [emitted("rows", 1, source_id=2)] * 4)
    write_csv(inbox / "text/declared_2.csv", [emitted("text", 1, source_id=2, equipment="x" * 200)] * 2)
    (inbox / "deep/a/b").mkdir(parents=True)
    outcome = calculate(inbox)
    assert reporting(outcome) == ["deep", "file", "modest"]
    assert errors(outcome) == [
        ("limit_exceeded", path, path.partition("/")[0])
        for path in ("bytes", "deep/a/b", "file/1.csv", "files", "rows", "text")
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


def test_slow_text_is_watched_and_its_time_is_not_laid_on_a_neighbour(inbox, monkeypatch):
    def stage_apart(files, work, _):
        # Rows wait to be validated together, so the time runs out while the last file is open.
        if any(file.sender.folder == "A" for file in files):
            return watch.Failure(allowance.READING_S.exceeded(files[-1].sender.folder))
        return staging.stage(files, work)

    monkeypatch.setattr(watch, "_UNWATCHED_S", -1)
    monkeypatch.setattr(watch, "_stage_apart", stage_apart)
    outcome = calculate(region(inbox))
    assert errors(outcome) == [("limit_exceeded", "A", "PLANT-1")]
    assert reporting(outcome) == ["HOLD-1", "HOLD-2", "PLANT-2"]


@pytest.mark.parametrize(
    ("deed", "limit", "most", "error"),
    [
        ("crashes", "FAILURES", 8, ("unreadable_file", "A/book.xlsx")),
        ("hangs", "READING_S", 0.5, ("limit_exceeded", "A")),
        ("swells", "MEMORY_BYTES", 2**29, ("limit_exceeded", "A/book.xlsx")),
    ],
)
def test_a_parser_that_crashes_hangs_or_swells(inbox, monkeypatch, deed, limit, most, error):
    monkeypatch.setattr(
        watch, "start_serving", lambda _, folder: start_serving("tests.run.sabotaged", folder, deed)
    )
    monkeypatch.setattr(getattr(allowance, limit), "most", most)
    region(inbox, {"A/declared": []}, {"A": ["PLANT-1"], "B": ["PLANT-2"]})
    write_workbook(inbox / "A/book.xlsx", {"declared": [emitted("PLANT-1", 1)]})
    outcome = calculate(inbox)
    assert (errors(outcome), reporting(outcome)) == ([(*error, "PLANT-1")], ["PLANT-2"])


def test_rows_that_break_the_calculation_cost_only_their_file(inbox, out, monkeypatch):
    count = batches._count

    def count_or_break(db, rows, *fates):
        if "A/declared_late.csv" in rows["file"].to_pylist():
            raise OverflowError
        count(db, rows, *fates)

    monkeypatch.setattr(batches, "_count", count_or_break)
    published(region(inbox, LATE), out)
    assert rows_of(out, TOTALS) == [*OTHERS, ("PLANT-1", 12, False), RIVAL]


@pytest.mark.parametrize("breaking", ["A/declared_late.csv", "permits.csv"])
def test_rows_that_break_another_step_cost_only_their_sender(inbox, out, monkeypatch, breaking):
    register = settlement.register

    def register_or_break(db, files, staged):
        if breaking in (file.path for file in files):
            raise OverflowError
        register(db, files, staged)

    monkeypatch.setattr(settlement, "register", register_or_break)
    region(inbox, LATE, {"A": ["PLANT-1"], "B": ["PLANT-2"]})
    if breaking == "permits.csv":  # no sender is to blame
        with pytest.raises(OverflowError):
            published(inbox, out)
        return
    published(inbox, out)
    found = rows_of(out, "SELECT code, file, facility_id FROM findings WHERE severity = 'error'")
    assert (rows_of(out, TOTALS), found) == ([RIVAL], [("not_calculable", "A", "PLANT-1")])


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
