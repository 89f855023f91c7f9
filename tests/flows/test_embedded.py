"""Runs with no server configured, each in a process that has never seen Prefect."""

import os
import sqlite3
from contextlib import closing

import pytest

from tests.flows.servers import (
    PATIENCE_S,
    have_ended,
    small_inbox,
    started,
    total_t,
    user_environment,
    wait_for,
)

pytestmark = pytest.mark.xdist_group("servers")

CALLER = """
import asyncio, logging, os, psutil, emreg

logging.basicConfig(filename="caller.log", filemode="w", level=logging.WARNING, format="%(message)s")
def state():
    return dict(os.environ), logging.root.handlers[:], logging.root.level
# Importing pandera sets a few variables, with Prefect or without.
emreg.run("inbox", "direct", direct=True)
before = state()
assert emreg.run("inbox", "out").run_id == 1
async def as_in_a_notebook():
    emreg.run("inbox", "out", strict=True)
try:
    asyncio.run(as_in_a_notebook())
except emreg.NotPublishedError:
    logging.warning("refused")
assert state() == before
assert not psutil.Process().children()
"""
# Python loads this into every process, the server included.
WATCH = """
import os, sys

def watch(event, arguments):
    if event in ("socket.getaddrinfo", "socket.connect"):
        host = arguments[0] if event == "socket.getaddrinfo" else arguments[1][0]
        if host not in ("127.0.0.1", b"127.0.0.1"):
            print(host, file=open(os.environ["OUTSIDE"], "a"))
            raise OSError("offline")

sys.addaudithook(watch)
"""


def test_two_runs_from_python_are_silent_and_offline_and_leave_the_caller_as_it_was(used_home, tmp_path):
    small_inbox(tmp_path)
    (tmp_path / "sitecustomize.py").write_text(WATCH)
    env = user_environment(HOME=tmp_path, USERPROFILE=tmp_path, OUTSIDE=tmp_path / "outside")
    env["PYTHONPATH"] += f"{os.pathsep}{tmp_path}"
    with started(["-c", CALLER], tmp_path / "log", env) as process:
        assert (process.wait(PATIENCE_S), process.output) == (0, "")
    assert (tmp_path / "caller.log").read_text() == "refused\n"
    assert not (tmp_path / "outside").exists()
    assert total_t(tmp_path / "out") == 3.5
    with closing(sqlite3.connect(used_home / "prefect.db")) as db:
        runs = db.execute("SELECT state_type FROM flow_run ORDER BY created").fetchall()
        published = db.execute("SELECT state_type FROM task_run WHERE name LIKE 'publish%'").fetchall()
    assert runs == [("COMPLETED",), ("FAILED",)]
    assert published == [("COMPLETED",)] * 2


def test_a_home_that_cannot_be_written_does_not_matter_and_a_kill_leaves_no_server(tmp_path):
    small_inbox(tmp_path)
    # Even root cannot make a folder inside a file.
    (tmp_path / "file").touch()
    env = user_environment(HOME=tmp_path / "file", USERPROFILE=tmp_path / "file", TMPDIR=tmp_path)
    with started(["-m", "emreg", "run", "inbox", "--out", "out"], tmp_path / "log", env) as process:
        process.wait_until(lambda: "Reading" in process.output)
        servers = process.descendants()
        process.kill()
    assert servers
    wait_for(lambda: have_ended(servers))
    assert process.output.splitlines()[0].endswith("Looking through the inbox")
