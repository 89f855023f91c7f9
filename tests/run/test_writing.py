"""With no log, DuckDB can lose a commit that overlaps another thread's checkpoint."""

import threading
import time

import pytest

from tests.inboxes import calculate, declared, painted, write_inbox
from transforms.run import partitions
from transforms.store import inputs, ledger
from transforms.store.results import ORIGINS


def test_threads_write_to_the_registry_one_at_a_time(tmp_path, monkeypatch):
    insert, alone, written = ledger.insert, threading.Lock(), []

    def insert_slowly(db, table, rows):
        assert alone.acquire(blocking=False)
        time.sleep(0.02)
        insert(db, table, rows)
        written.append(threading.get_ident())
        alone.release()

    monkeypatch.setattr(partitions, "core_count", lambda: 2)
    for module in (ledger, inputs):
        monkeypatch.setattr(module, "insert", insert_slowly)
    outcome = calculate(write_inbox(tmp_path, {"declared": [declared(1)], "painting": [painted(100)]}))
    assert {row["activity"] for row in outcome.emissions} == {"declared", "painting"}
    assert len(set(written)) == 2


def test_rows_that_lost_their_origins_stop_the_run(tmp_path, monkeypatch):
    insert = ledger.insert
    monkeypatch.setattr(
        ledger, "insert", lambda db, table, rows: table == ORIGINS.name or insert(db, table, rows)
    )
    with pytest.raises(RuntimeError, match="do not add up"):
        calculate(write_inbox(tmp_path, {"declared": [declared(1)]}))
