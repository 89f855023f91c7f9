"""`emreg.run` against a real server."""

import errno
import os
from pathlib import Path

import duckdb
import pytest

import emreg
from tests.flows.servers import free_port, small_inbox, total_t, wait_for
from tests.inboxes import declared, write_inbox
from transforms.inbox import listing
from transforms.reading import staging
from transforms.run import batches

pytestmark = pytest.mark.xdist_group("servers")
STEPS = ["survey_inbox", "read_partition", "plan_run", "calculate_locally", "total_up", "seal", "publish"]


def inject(monkeypatch, owner, name, error, times=1):
    """Make a call fail so many times. The list that is returned counts the failures."""
    real, failures = getattr(owner, name), []

    def faulty(*arguments, **options):
        if len(failures) < times:
            failures.append(error)
            raise error
        return real(*arguments, **options)

    monkeypatch.setattr(owner, name, faulty)
    return failures


def fault(code):
    return OSError(code, os.strerror(code))


def test_a_run_shows_named_tasks_and_an_artifact(api, home, tmp_path):
    result = emreg.run(small_inbox(tmp_path), tmp_path / "out")
    run = api.last_run()
    assert (result.rows_rejected, total_t(tmp_path / "out")) == (1, 3.5)
    assert api.get(f"/flows/{run['flow_id']}")["name"] == "emission-registry"
    assert (run["state_type"], run["parameters"]["out"]) == ("COMPLETED", str(tmp_path / "out"))
    assert api.tasks(run, "publish") == [(step, "COMPLETED", 1) for step in STEPS]
    assert "| Rows rejected | 1 |" in api.artifact(run)
    assert "` declared.csv `, line 4," in api.artifact(run)
    assert not (home / "storage").exists()
    assert wait_for(lambda: api.post("/logs/filter", logs={"flow_run_id": {"any_": [run["id"]]}}))


def test_a_refused_run_fails_on_the_server_and_users_text_stays_text(api, tmp_path):
    from markdown_it import MarkdownIt

    hostile = "`` ![x](y) <b>\n# h|"
    inbox = write_inbox(tmp_path / "inbox", {"declared": [declared(1), declared(hostile, source_id="2")]})
    with pytest.raises(emreg.NotPublishedError) as caught:
        emreg.run(inbox, tmp_path / "out", strict=True, language="ru")
    run = api.last_run()
    assert (run["state_type"], run["state"]["message"]) == ("FAILED", caught.value.result.refusal.ru)
    html = MarkdownIt().render(api.artifact(run))
    assert "<code>mass_t = `` ![x](y) &lt;b&gt; # h|</code>" in html
    assert "<img" not in html
    assert html.count("<h1>") == 1


def test_bad_input_reaches_the_caller_as_itself_and_is_not_retried(api, home, tmp_path, capfd):
    (tmp_path / "inbox").mkdir()
    with pytest.raises(emreg.EmregError, match="has no files"):
        emreg.run(tmp_path / "inbox", tmp_path / "out")
    assert api.last_run()["state_type"] == "FAILED"
    assert api.tasks(api.last_run(), "survey_inbox") == [("survey_inbox", "FAILED", 1)]
    assert capfd.readouterr() == ("", "")
    assert not (home / "storage").exists()


def test_a_passing_fault_repeats_only_its_task(api, tmp_path, monkeypatch):
    inbox = small_inbox(tmp_path)
    inject(monkeypatch, listing, "stamp_of", fault(errno.ETIMEDOUT))
    inject(monkeypatch, staging, "read_files", fault(errno.EINVAL))
    inject(monkeypatch, os, "fsync", fault(errno.EIO), times=2)
    emreg.run(inbox, tmp_path / "out")
    tries = {"survey_inbox": 2, "read_partition": 2, "publish": 3}
    assert api.tasks(api.last_run(), "publish") == [(step, "COMPLETED", tries.get(step, 1)) for step in STEPS]
    assert total_t(tmp_path / "out") == 3.5


@pytest.mark.parametrize(
    "error", [fault(errno.ESTALE), duckdb.IOException(f'Could not write file "x": {os.strerror(errno.EIO)}')]
)
def test_a_passing_fault_in_the_database_repeats_the_job(api, tmp_path, monkeypatch, error):
    # After the rows have gone into the database, where a second try would count them twice.
    inject(monkeypatch, batches, "_count", error)
    emreg.run(small_inbox(tmp_path), tmp_path / "out")
    tasks = api.tasks(api.last_run(), "publish")
    assert tasks[3] == ("calculate_locally", "FAILED", 1)
    assert tasks[4:] == [(step, "COMPLETED", 1) for step in STEPS]
    assert total_t(tmp_path / "out") == 3.5


@pytest.mark.parametrize(
    ("code", "message", "tries"), [(errno.ENOSPC, "disk is full", 1), (errno.EIO, "could not be read", 4)]
)
def test_a_full_disk_is_not_retried_and_a_lasting_fault_not_for_ever(
    api, tmp_path, monkeypatch, code, message, tries
):
    failures = inject(monkeypatch, os, "fsync", fault(code), times=99)
    with pytest.raises(emreg.EmregError, match=message):
        emreg.run(small_inbox(tmp_path), tmp_path / "out")
    assert len(failures) == tries
    assert not Path(tmp_path, "out", "registry.duckdb").exists()


def test_an_unreachable_server_is_named_without_its_password(home, tmp_path):
    from prefect.settings import temporary_settings

    place = f"127.0.0.1:{free_port()}/api"
    with (
        temporary_settings({"api.url": f"http://me:secret@{place}"}),
        pytest.raises(emreg.EmregError, match=f"server at http://{place} cannot be used") as caught,
    ):
        emreg.run(small_inbox(tmp_path), tmp_path / "out")
    assert "secret" not in str(caught.value)
