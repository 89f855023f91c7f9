"""Whatever goes wrong, the last registry stays whole and the next run recovers."""

import errno
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest

import emreg
from tests.inboxes import ROOT, command, declared, published, rows_of, write_csv, write_inbox
from transforms.reading import staging
from transforms.store.folder import PUBLISHED_FILES, OutputFolder


def report(inbox, *masses_t):
    write_csv(inbox / "declared.csv", [declared(mass_t) for mass_t in masses_t])


def total_t(out):
    """The same in all three published files."""
    [(in_registry,)] = rows_of(out, "SELECT sum(emitted_t) FROM regional_registry")
    for name in PUBLISHED_FILES[1:]:
        assert duckdb.execute("SELECT sum(emitted_t) FROM read_parquet(?)", [str(out / name)]).fetchall() == [
            (in_registry,)
        ]
    return in_registry


@pytest.fixture(scope="module")
def first_night(tmp_path_factory):
    folder = tmp_path_factory.mktemp("first")
    published(write_inbox(folder / "inbox", {"declared": [declared(1)] * 4}), folder / "out")
    return folder


@pytest.fixture(autouse=True)
def _after_one_run(first_night, tmp_path):
    """The registry holds 4 t, and the inbox now 8 t."""
    shutil.copytree(first_night, tmp_path, symlinks=True, dirs_exist_ok=True)
    report(tmp_path / "inbox", 2, 2, 2, 2)


def python(code, *arguments, **options):
    return subprocess.Popen(
        [sys.executable, "-c", code, *map(str, arguments)], cwd=ROOT, text=True, **options
    )


KILLED_AT = """
import os, sys, transforms.common.startup
transforms.common.startup.travel_light()
import emreg
def die(event, arguments):
    if event == sys.argv[3] and sys.argv[4] in str(arguments[1 if event == "os.rename" else 0]):
        os._exit(9)
sys.addaudithook(die)
emreg.run(sys.argv[1], sys.argv[2], direct=True)
"""


@pytest.mark.parametrize(
    ("event", "path", "standing_t"),
    [
        ("open", "rules.pickle", 4),
        ("os.rename", "history", 4),
        ("os.rename", "current", 4),
        ("os.remove", "2/PENDING", 8),
    ],
)
def test_a_kill(inbox, out, event, path, standing_t):
    assert python(KILLED_AT, inbox, out, event, path).wait() == 9
    assert total_t(out) == standing_t
    assert published(inbox, out).run_id == (2 if standing_t == 4 else 3)
    assert total_t(out) == 8
    assert not list(out.glob(".work*"))


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on file size")
def test_a_write_that_fails_part_way(inbox, out):
    limited = """
import resource, signal, sys
signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))
from emreg.__main__ import main
main()
"""
    for folder in (out, out.with_name("new")):
        run = python(limited, "run", inbox, "--out", folder, "--direct", stderr=subprocess.PIPE)
        said = run.communicate()[1]
        assert (run.returncode, "Traceback" in said, "nothing was published" in said) == (1, False, True), (
            said
        )
    assert total_t(out) == 4


def test_a_full_disk(inbox, out, monkeypatch):
    def no_space(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patched:
        patched.setattr("os.fsync", no_space)
        with pytest.raises(emreg.EmregError, match="disk is full"):
            published(inbox, out)
    assert total_t(out) == 4
    published(inbox, out)
    assert total_t(out) == 8


@pytest.mark.parametrize(("changes", "standing_t"), [(1, 12), (99, 4)])
def test_a_file_that_changes_while_it_is_read(inbox, out, monkeypatch, changes, standing_t):
    read_files, left = staging.read_files, iter(range(changes))

    def read_while_written(*arguments):
        yield from read_files(*arguments)
        if (number := next(left, None)) is not None:
            report(inbox, 3, 3, 3, 3, *[0] * number)

    monkeypatch.setattr(staging, "read_files", read_while_written)
    if changes == 1:
        published(inbox, out)
    else:
        with pytest.raises(emreg.EmregError, match=r"declared\.csv changed while it was read"):
            published(inbox, out)
    assert total_t(out) == standing_t


def test_a_second_run_is_refused(inbox, out):
    with OutputFolder(out).locked():
        done = command("run", inbox, "--out", out, "--direct")
    assert (done.returncode, "Another run" in done.stderr, total_t(out)) == (1, True, 4)


@pytest.mark.parametrize("read_only", [True, False])
def test_an_analyst_does_not_block_the_run(inbox, out, read_only):
    holding = f"""
import duckdb, sys
db = duckdb.connect(sys.argv[1], read_only={read_only})
print(flush=True)
input()
print(db.sql("SELECT sum(emitted_t) FROM emissions").fetchall()[0][0])
"""
    analyst = python(holding, out / "registry.duckdb", stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    analyst.stdout.readline()
    published(inbox, out)
    assert total_t(out) == 8
    assert float(analyst.communicate("\n")[0]) == 4


def test_a_registry_that_someone_wrote_to_is_not_built_upon(inbox, out):
    report(inbox, 1, 1, 1, 1)
    with duckdb.connect(out / "registry.duckdb") as db:
        db.execute("UPDATE regional_registry SET emitted_t = 0")
    assert published(inbox, out).files_recalculated == 2
    assert total_t(out) == 4


def test_a_forbidden_rename_keeps_the_new_registry(inbox, out, monkeypatch):
    def forbidden(*_):
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(Path, "replace", forbidden)
    with pytest.raises(emreg.EmregError, match=r"Access is denied.*unpublished"):
        published(inbox, out)
    assert (total_t(out), total_t(out / "unpublished")) == (4, 8)


def test_a_system_without_links(inbox, out, monkeypatch):
    def no_links(*_, **__):
        raise OSError(errno.EPERM, "Operation not permitted")

    monkeypatch.setattr(Path, "symlink_to", no_links)
    shutil.rmtree(out)
    published(inbox, out)
    report(inbox, 3, 3, 3, 3)
    published(inbox, out)
    assert (total_t(out), (out / "registry.duckdb").is_symlink()) == (12, False)
    assert OutputFolder(out).run_ids() == [1, 2]


def test_a_fall_by_more_than_half_needs_force(inbox, out):
    report(inbox, 9)
    with pytest.raises(emreg.NotPublishedError, match=r"from 4 to 1.*--force"):
        published(inbox, out)
    assert total_t(out) == 4
    published(inbox, out, force=True)
    assert total_t(out) == 9


@pytest.mark.parametrize(("spoil", "status"), [("missing", 2), ("empty", 1), ("unusable", 1), ("strict", 1)])
def test_nothing_is_published_from_a_bad_inbox(inbox, out, spoil, status):
    before = (out / "registry.duckdb").read_bytes()
    report(inbox, -1, *[2] * 4 * (spoil == "strict"))
    if spoil in ("missing", "empty"):
        shutil.rmtree(inbox)
    if spoil == "empty":
        inbox.mkdir()
    done = command("run", inbox, "--out", out, "--direct", "--strict" if spoil == "strict" else "--force")
    assert done.returncode == status
    assert ("declared.csv, line 2, mass_t = -1" in done.stdout) == (spoil in ("unusable", "strict"))
    assert (out / "registry.duckdb").read_bytes() == before


def test_a_newer_format_is_refused_even_by_force(inbox, out):
    with duckdb.connect(out / "registry.duckdb") as db:
        db.execute("UPDATE runs SET format_version = 99")
    for attempt in (lambda: published(inbox, out, force=True), lambda: emreg.open_registry(out)):
        with pytest.raises(emreg.EmregError, match=r"registry\.duckdb has format 99.*Upgrade"):
            attempt()


def test_a_damaged_registry_is_replaced_only_by_force(inbox, out):
    (out / "registry.duckdb").write_bytes(b"not a database")
    with pytest.raises(emreg.EmregError, match="--force"):
        published(inbox, out)
    published(inbox, out, force=True)
    assert total_t(out) == 8


def test_history_keeps_the_last_runs_and_the_pinned_ones(inbox, out):
    (inbox / "emreg.toml").write_text("keep_runs = 2")
    OutputFolder(out).pin(1, "The bill for 2025")
    for _ in range(3):
        published(inbox, out)
    assert OutputFolder(out).run_ids() == [1, 3, 4]
    assert rows_of(out, "SELECT run_id FROM runs ORDER BY 1") == [(1,), (2,), (3,), (4,)]
    with emreg.open_registry(out, 1) as pinned:
        assert pinned.table("regional_registry")["emitted_t"].tolist() == [4]


def test_a_registry_copied_alone_opens_and_enters_the_history(inbox, out):
    elsewhere = out.with_name("elsewhere")
    elsewhere.mkdir()
    shutil.copy(out / "registry.duckdb", elsewhere)
    published(inbox, elsewhere)
    assert (total_t(elsewhere), OutputFolder(elsewhere).run_ids()) == (8, [1, 2])


def test_an_output_folder_inside_the_inbox_is_not_read(inbox):
    published(inbox, inbox / "out")
    assert published(inbox, inbox / "out").files == 2


@pytest.mark.parametrize("text", ["keep_run = 2", "keep_runs = true", "split_nitrogen_oxides = 1", "= ="])
def test_a_faulty_setting_stops_the_run(inbox, out, text):
    (inbox / "emreg.toml").write_text(text)
    with pytest.raises(emreg.EmregError, match=r"emreg\.toml"):
        published(inbox, out)


@pytest.mark.parametrize("link", ["current", "registry.duckdb"])
def test_a_deleted_link_loses_neither_the_runs_nor_the_guard(inbox, out, link):
    (out / link).unlink()
    report(inbox, 9)
    with pytest.raises(emreg.NotPublishedError, match="from 4 to 1"):
        published(inbox, out)
    published(inbox, out, force=True)
    assert (total_t(out), rows_of(out, "SELECT run_id FROM runs ORDER BY 1")) == (9, [(1,), (2,)])


def test_an_analysts_leftover_log_does_not_spoil_the_next_registry(inbox, out, monkeypatch):
    monkeypatch.setattr(OutputFolder, "_can_link", lambda _: False)
    shutil.rmtree(out)
    published(inbox, out)
    crashing = """
import duckdb, os, sys
db = duckdb.connect(sys.argv[1])
db.execute("DELETE FROM regional_registry")
os._exit(0)
"""
    python(crashing, out / "registry.duckdb").wait()
    published(inbox, out)
    assert (total_t(out), (out / "registry.duckdb.wal.old").exists()) == (8, True)


@pytest.mark.skipif(sys.platform == "win32", reason="has no such names")
@pytest.mark.parametrize("name", ["why?", "\udcff"])
def test_an_output_path_that_duckdb_cannot_take(inbox, out, name):
    with pytest.raises(emreg.EmregError, match="must be UTF-8 and have no question mark"):
        published(inbox, out / name)
