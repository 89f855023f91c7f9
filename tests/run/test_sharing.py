"""Work shared among cores, and storage shared among nights."""

import os
from pathlib import Path

import pytest

from emreg.changes.history import kept_runs
from tests.inboxes import declared, published, rows_of, write_inbox
from transforms.inbox.entries import InboxFile
from transforms.reading import staging
from transforms.run import pipeline
from transforms.run.cores import Seats
from transforms.store.folder import OutputFolder

FILES = {
    f"declared_{n}": [declared(n, source_id=f"{n:04}"), declared(-1, source_id=f"{n:04}")]
    for n in range(1, 9)
}


def test_files_read_in_several_processes_give_the_same_registry(inbox, out, monkeypatch):
    files = {**FILES, "declared_9": [declared(9, source_id="0009", peak_g_s=2)]}
    monkeypatch.setattr(pipeline, "core_count", lambda: 2)
    monkeypatch.setattr(staging, "_WORTH_A_CORE_S", 0.001)
    result = published(write_inbox(inbox, files), out)
    assert (result.rows_accepted, result.rows_rejected, result.errors) == (10, 8, 8)
    assert rows_of(out, "SELECT emitted_t, peak_g_s FROM facility_registry") == [(45, 2)]


@pytest.mark.parametrize(
    ("name", "count", "size_bytes", "groups"),
    [("xlsx", 200, 10_000, 1), ("csv", 1000, 500, 1), ("xlsx", 3000, 10_000, 2), ("csv", 1, 10**9, 1)],
)
def test_a_helper_gets_files_only_if_they_outweigh_its_start(name, count, size_bytes, groups):
    files = [InboxFile(Path(), f"{n}.{name}", size_bytes, "", ()) for n in range(count)]
    found = list(staging.partitions(files, cores=2))
    assert len(found) == groups
    assert [file for group in found for file in group] == files


def test_a_helper_answers_raises_and_is_replaced_when_it_dies():
    with Seats(2) as seats:
        # While this process's own seat is taken, a call goes to the helper.
        in_helper = lambda step, *arguments: seats.seated(lambda: seats.seated(step)(*arguments))()  # noqa: E731
        assert in_helper(os.getpid) != os.getpid()
        with pytest.raises(ValueError, match="invalid literal"):
            in_helper(int, "x")
        with pytest.raises(OSError, match="helper process ended"):
            in_helper(os._exit, 3)
        assert in_helper(abs, -2) == 2


def test_long_work_can_be_kept_out_of_this_process():
    with Seats(1, own=False) as seats:
        assert seats.seated(os.getpid)() != os.getpid()


def test_nights_with_no_change_share_their_files_unless_pinned(inbox, out):
    write_inbox(inbox, {"declared": [declared(1)]})
    folder = OutputFolder(out)
    published(inbox, out)
    folder.pin(1, "billed")
    billed = folder.kept_registry(1).read_bytes()
    for _ in range(3):
        published(inbox, out)
    assert len({folder.kept_registry(run_id).stat().st_ino for run_id in (2, 3, 4)}) == 1
    assert folder.kept_registry(1).read_bytes() == billed
    assert [run["run_id"] for run in kept_runs(out)] == [1, 2, 3, 4]
    assert published(write_inbox(inbox, {"declared": [declared(5)]}), out).run_id == 5
    assert rows_of(folder.run_folder(2), "SELECT emitted_t FROM emissions") == [(1,)]
    assert rows_of(out, "SELECT emitted_t FROM emissions") == [(5,)]
