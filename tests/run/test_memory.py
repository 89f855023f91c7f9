"""A run keeps to little memory, and takes more before it fails or blames anyone."""

import duckdb
import pytest

from tests.inboxes import declared, published, rows_of, write_inbox
from transforms.reading import staging
from transforms.run import memory

SENT = {"senders": [{"folder": "plant", "facility_id": "F1"}], "plant/declared": [declared(2)]}


@pytest.mark.parametrize("least_mb", [1, 8])
def test_a_run_that_is_out_of_memory_starts_again_with_more(inbox, out, monkeypatch, least_mb):
    shares, share_mb = [], memory.share_mb
    monkeypatch.setattr(memory, "_LEAST_MB", least_mb)
    monkeypatch.setattr(
        "transforms.run.pipeline.share_mb", lambda *known: shares.append(share_mb(*known)) or shares[-1]
    )
    result = published(write_inbox(inbox, SENT), out)
    assert (shares, result.errors) == ([least_mb, 1280], 0)
    assert rows_of(out, "SELECT emitted_t FROM facility_registry") == [(2,)]


def test_one_that_is_short_even_then_publishes_nothing(inbox, out, monkeypatch):
    for name in ("_LEAST_MB", "_ROOMY_MB"):
        monkeypatch.setattr(memory, name, 1)
    with pytest.raises(duckdb.OutOfMemoryException):
        published(write_inbox(inbox, {"declared": [declared(2)]}), out)
    assert not (out / "registry.duckdb").exists()


def test_a_long_file_is_calculated_in_batches_that_lose_no_row(inbox, out, monkeypatch):
    monkeypatch.setattr(staging, "_MOST_ROWS", 4)
    rows = [declared(n, source_id=n % 3 + 1, peak_g_s=n) for n in range(1, 11)]
    published(write_inbox(inbox, {"declared": rows}), out)
    assert rows_of(out, "SELECT emitted_t, peak_g_s FROM facility_registry") == [(55, 55)]
    assert rows_of(out, "SELECT line FROM emissions ORDER BY line") == [(line,) for line in range(2, 12)]
