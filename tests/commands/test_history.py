import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import emreg
from tests.inboxes import declared, write_inbox


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    folder = tmp_path_factory.mktemp("history")
    for mass_t in (2, 1):
        write_inbox(folder / "inbox", {"declared": [declared(mass_t), declared(-1, "0337")]}, keep_runs=2)
        emreg.run(folder / "inbox", folder / "out", direct=True)
    return folder


@pytest.fixture
def out(published, tmp_path):
    return shutil.copytree(published / "out", tmp_path / "out", symlinks=True)


def listed(emreg_command, out, *names):
    return [
        tuple(run[n] for n in names)
        for run in json.loads(emreg_command("history", out, "--format", "json").out)
    ]


def test_history_lists_counts_and_pins(emreg_command, out):
    assert emreg_command("pin", out, "--note", "Счёт № 7").status == 0
    assert listed(emreg_command, out, "run_id", "rows_accepted", "rows_rejected", "pinned", "note") == [
        (1, 2, 1, False, None),
        (2, 2, 1, True, "Счёт № 7"),
    ]
    assert emreg_command("history", out, "--lang", "ru").out.split()[-4:] == ["да", "Счёт", "№", "7"]


def test_a_pinned_run_outlives_the_retention_until_it_is_let_go(emreg_command, published, out):
    emreg_command("pin", out, 1, "--note", "bill")
    emreg_command("pin", out, 1)
    for _ in range(2):
        emreg.run(published / "inbox", out, direct=True)
    assert listed(emreg_command, out, "run_id", "note") == [(1, "bill"), (3, None), (4, None)]
    assert "no longer pinned" in emreg_command("pin", out, 1, "--remove").out
    assert "is not pinned" in emreg_command("pin", out, 1, "--remove").out
    emreg.run(published / "inbox", out, direct=True)
    assert listed(emreg_command, out, "run_id") == [(4,), (5,)]


def test_a_damaged_run_does_not_hide_the_others(emreg_command, out):
    (out / "history/000002/registry.duckdb").write_text("damaged")
    assert listed(emreg_command, out, "run_id", "rows_accepted") == [(1, 2), (2, None)]
    assert "cannot be read" in emreg_command("history", out).out
    called = emreg_command("diff", out)
    assert (called.status, "cannot be opened as a registry" in called.err) == (1, True)


def test_wrong_calls_change_nothing(emreg_command, out, tmp_path):
    assert emreg_command("pin", out, 7).status == 2
    assert emreg_command("pin", out, "--note", "x", "--remove").status == 2
    assert emreg_command("pin", tmp_path / "missing").status == 2
    assert not (tmp_path / "missing").exists()
    assert "no history of runs" in emreg_command("history", out / "registry.duckdb").err
    assert listed(emreg_command, out, "pinned") == [(False,), (False,)]


def test_the_command_line_loads_nothing_heavy():
    probe = "import sys, emreg.cli; print(*{'pandas', 'duckdb', 'prefect'} & set(sys.modules))"
    loaded = subprocess.check_output([sys.executable, "-c", probe], text=True, cwd=Path(__file__).parents[2])
    assert loaded.split() == []
