"""A command's spare process gives what the command itself would, and its loss costs nothing but time."""

import os
import shutil
import subprocess
import sys
from concurrent.futures import wait

import pytest

from tests.inboxes import ROOT, calculate, declared, painted, published, rows_of, write_inbox
from transforms.run import partitions, spare
from transforms.run.spare import SPARE, answer_of, spare_for
from transforms.store.ledger import Ledger

FILES = {
    "declared": [declared(2), declared(-1, source_id="0002")],
    "painting": [painted(1000, source_id="0003")],
}


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(spare, "core_count", lambda: 2)


@pytest.fixture
def taken_over(monkeypatch):
    """The tables that the spare calculated. Here it is waited for, and so gets them all."""
    tables, take_over = [], Ledger.take_over

    def noting(ledger, contract, entries):
        tables.append(contract.name)
        take_over(ledger, contract, entries)

    monkeypatch.setattr(Ledger, "take_over", noting)
    monkeypatch.setattr(SPARE, "offer", lambda *call: answer_of(SPARE.begin(*call)))
    monkeypatch.setattr(spare, "_TABLES_WORTH_A_PROCESS", 1)
    return tables


def in_any_order(outcome):
    return {name: sorted(map(repr, rows)) for name, rows in vars(outcome).items()}


def test_the_demo_is_the_same_when_the_spare_reads_and_calculates_it(taken_over):
    demo = ROOT / "emreg" / "demo" / "inbox"
    alone = calculate(demo)
    assert not taken_over
    with spare_for(["check", str(demo)]):
        shared = calculate(demo)
    assert set(taken_over) >= {row["activity"] for row in alone.emissions} > {"combustion", "painting"}
    assert in_any_order(shared) == in_any_order(alone)


def test_its_results_join_those_that_a_registry_has(inbox, out, taken_over):
    published(write_inbox(inbox, {**FILES, "declared_2024": [declared(7, period=2024)] * 9}), out)
    write_inbox(inbox, {"declared": [declared(3), declared(-1, source_id="0002")]})
    with spare_for(["run", str(inbox), "--direct"]):
        result = published(inbox, out)
    assert (taken_over, result.files_recalculated, result.errors) == (["declared"], 1, 1)
    masses = "SELECT year, emitted_t FROM facility_registry WHERE pollutant_code = '0301' ORDER BY year"
    assert rows_of(out, masses) == [(2024, 63), (2025, 3)]


def test_what_fails_in_the_spare_is_done_here(inbox, taken_over, monkeypatch):
    monkeypatch.setattr(partitions, "hold_context", shutil.rmtree)
    with spare_for(["check", str(write_inbox(inbox, FILES))]):
        outcome = calculate(inbox)
    assert not taken_over
    assert outcome.by_pollutant(activity="declared") == {"0301": 2}
    assert outcome.by_pollutant(activity="painting")["2902"] == pytest.approx(1 * 0.505 * 0.3)


def test_it_is_offered_work_only_while_idle_and_alive():
    with SPARE.allowed():
        SPARE.prepare(os.getpid)
        assert SPARE.offer(abs, -1) is None
        wait([SPARE.begin(os.getpid)])
        assert SPARE.offer(os.getpid) not in (None, os.getpid())
        assert SPARE.offer(os._exit, 3) is None
        assert SPARE.offer(abs, -1) is None


@pytest.mark.parametrize(
    ("arguments", "files", "starts"),
    [
        (["check"], 6, True),
        (["check"], 5, False),
        (["run", "--direct"], 200, True),
        (["run", "--direct"], 199, False),
        (["run"], 200, False),
        (["explain"], 200, False),
    ],
)
def test_it_starts_only_where_it_can_help(tmp_path, monkeypatch, arguments, files, starts):
    started = []
    monkeypatch.setattr(SPARE, "prepare", started.append)
    for number in range(files):
        (tmp_path / f"{number}.csv").touch()
    with spare_for([*arguments, str(tmp_path), "--lang", "no\0such path"]):
        assert bool(started) == starts


def test_it_starts_for_one_long_file(tmp_path, monkeypatch):
    started = []
    monkeypatch.setattr(SPARE, "prepare", started.append)
    with (tmp_path / "painting.csv").open("wb") as file:
        file.truncate(60 * 2**20)
    with spare_for(["run", str(tmp_path), "--direct"]):
        assert started


@pytest.mark.parametrize("closed", [1, 2])
def test_a_command_whose_output_is_closed_still_ends_well(inbox, closed):
    line = [sys.executable, "-m", "emreg", "check", write_inbox(inbox, {"declared": [declared(2)]})]
    assert subprocess.run(line, cwd=ROOT, preexec_fn=lambda: os.close(closed), check=False).returncode == 0


def test_a_program_that_calls_the_api_gets_no_process(inbox, taken_over):
    assert calculate(write_inbox(inbox, FILES)).emissions
    assert not taken_over
