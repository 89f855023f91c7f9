import os
import re
import signal
import sys

import pytest

from emreg.__main__ import main
from tests.flows.servers import (
    PATIENCE_S,
    Api,
    free_port,
    have_ended,
    small_inbox,
    started,
    total_t,
    user_environment,
    wait_for,
)

pytestmark = [pytest.mark.xdist_group("servers"), pytest.mark.skipif(os.name == "nt", reason="POSIX signals")]
SCHEDULE = ["schedule", "inbox", "--out", "out"]


def exit_status(monkeypatch, *arguments):
    monkeypatch.setattr(sys, "argv", ["emreg", *map(str, arguments), "--lang", "en"])
    with pytest.raises(SystemExit) as caught:
        main()
    return caught.value.code


def stop(process, number):
    """As a terminal does: the signal goes to the whole group."""
    descendants = process.descendants()
    os.killpg(process.pid, number)
    assert process.wait(PATIENCE_S) == 0, process.output
    wait_for(lambda: have_ended(descendants))
    assert process.output.endswith("The schedule has stopped.\n")
    assert "Traceback" not in process.output


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--cron", "nightly"], '--cron "nightly" names no time'),
        (["--cron", "61 2 * * *"], "names no time"),
        (["--cron", "0 0 31 2 *"], "names no time"),
        (["--cron", ""], "names no time"),
        (["--cron", "0 2 * * *", "--timezone", "Moscow"], 'no time zone "Moscow"'),
        (["--cron", "0 2 * * *", "--timezone", "../x"], "no time zone"),
        (["--cron", "0 2 * * *", "--name", "a/b"], "--name must not"),
        (["--cron", "0 2 * * *", "--cluster", "127.0.0.1"], "not the address"),
    ],
)
def test_a_wrong_call_exits_with_2(home, tmp_path, monkeypatch, capsys, options, message):
    assert (
        exit_status(monkeypatch, "schedule", small_inbox(tmp_path), "--out", tmp_path / "out", *options) == 2
    )
    assert message in capsys.readouterr().err


def test_a_deployment_on_a_configured_server(api, tmp_path, monkeypatch, capsys):
    inbox = small_inbox(tmp_path)
    (tmp_path / "profiles.toml").write_text(f'active = "a"\n[profiles.a]\nPREFECT_API_URL = "{api.url}"\n')
    # What a server is left with when it is restarted during a run.
    flow = api.post("/flows/", name="emission-registry")
    left = api.post("/deployments/", name="nightly", flow_id=flow["id"], concurrency_limit=1)
    api.post("/v2/concurrency_limits/increment", names=[left["global_concurrency_limit"]["name"]], slots=1)

    env = user_environment(PREFECT_HOME=tmp_path, PREFECT_RUNNER_POLL_FREQUENCY=1)
    when = ["--cron", "30 2 29 2 *", "--timezone", "Asia/Yekaterinburg"]
    with started(["-m", "emreg", *SCHEDULE, *when], tmp_path / "log", env) as process:
        process.wait_until(lambda: "The next run is at" in process.output)
        deployment = api.get("/deployments/name/emission-registry/nightly")
        (schedule,) = (item["schedule"] for item in deployment["schedules"])
        assert (schedule["cron"], schedule["timezone"]) == ("30 2 29 2 *", "Asia/Yekaterinburg")
        assert deployment["global_concurrency_limit"]["limit"] == 1

        runs = [api.post(f"/deployments/{deployment['id']}/create_flow_run") for _ in range(2)]
        runs = [process.wait_until(lambda run=run: api.finished(run)) for run in runs]
        first, second = sorted(runs, key=lambda run: run["start_time"])
        assert [first["state_type"], second["state_type"]] == ["COMPLETED"] * 2
        assert first["end_time"] <= second["start_time"]
        assert ("total_up", "COMPLETED", 1) in api.tasks(first, "publish")
        assert "# Run 2 is published" in api.artifact(second)
        assert total_t(tmp_path / "out") == 3.5
        assert "Published run 2" in process.output

        assert exit_status(monkeypatch, "schedule", inbox, "--out", tmp_path / "other", *when) == 2
        assert "already being served" in capsys.readouterr().err
        stop(process, signal.SIGTERM)
    assert api.get(f"/deployments/{deployment['id']}")["paused"]


def test_with_no_server_it_starts_one_whose_scheduler_works(used_home, tmp_path):
    small_inbox(tmp_path)
    env = user_environment(PREFECT_HOME=used_home, PREFECT_SERVER_API_PORT=free_port(), TZ="Europe/Minsk")
    with started(["-m", "emreg", *SCHEDULE, "--cron", "30 2 1 * *"], tmp_path / "log", env) as process:
        api = Api(process.wait_until(lambda: re.search(r"http://127.0.0.1:\d+/api", process.output))[0])
        planned = process.wait_until(lambda: api.post("/flow_runs/filter"))
        # Minsk is three hours ahead of UTC.
        assert "T23:30:00" in planned[0]["expected_start_time"]
        assert api.get("/admin/settings")["server"]["analytics_enabled"] is False
        stop(process, signal.SIGINT)
