"""Real processes on loopback, and waiting for them."""

import os
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx
import psutil

import emreg
from flows.quiet import DO_NOT_TRACK, NO_TELEMETRY
from tests.inboxes import declared, write_inbox

ROOT = Path(__file__).parents[2]
PATIENCE_S = 300


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_for(condition):
    deadline = time.monotonic() + PATIENCE_S
    while not (found := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.2)
    return found


def user_environment(**variables):
    """None of the developer's own Prefect settings."""
    kept = {k: v for k, v in os.environ.items() if not k.startswith(("PREFECT_", "DASK_", "DO_NOT_TRACK"))}
    fixed = {"PYTHONPATH": ROOT, "LC_ALL": "C.UTF-8"}
    return {name: str(value) for name, value in {**kept, **fixed, **variables}.items()}


def service_environment(home, **variables):
    return user_environment(
        PREFECT_HOME=home, no_proxy="127.0.0.1", **NO_TELEMETRY, **DO_NOT_TRACK, **variables
    )


class Process(subprocess.Popen):
    def __init__(self, arguments, log, env):
        self.log = log
        with log.open("wb") as sink:
            command = [sys.executable, *map(str, arguments)]
            options = {"stdin": subprocess.DEVNULL, "stdout": sink, "stderr": sink, "start_new_session": True}
            super().__init__(command, env=env, cwd=log.parent, **options)

    @property
    def output(self):
        return self.log.read_text(encoding="utf-8")

    def wait_until(self, condition):
        def met():
            assert self.poll() is None, self.output
            return condition()

        return wait_for(met)

    def descendants(self):
        return psutil.Process(self.pid).children(recursive=True) if self.poll() is None else []


@contextmanager
def started(arguments, log, env):
    process = Process(arguments, log, env)
    try:
        yield process
    finally:
        for member in [*process.descendants(), process]:
            with suppress(psutil.NoSuchProcess):
                member.kill()
        process.wait()


def have_ended(processes):
    def ended(process):
        with suppress(psutil.NoSuchProcess):
            return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
        return True

    return all(map(ended, processes))


class Api:
    def __init__(self, url):
        self.url = url
        # One for all requests: making a client costs far more than a request.
        self._client = httpx.Client(timeout=PATIENCE_S, trust_env=False, headers={"Connection": "close"})

    def _ask(self, method, path, body=None):
        def answered():
            answer = self._client.request(method, self.url + path, json=body)
            # The server's way to say that its SQLite is busy.
            return answer.status_code != 503 and answer

        return wait_for(answered).raise_for_status().json()

    def get(self, path):
        return self._ask("GET", path)

    def post(self, path, **body):
        return self._ask("POST", path, body)

    def is_up(self):
        with suppress(httpx.TransportError):
            return self.get("/health")

    def last_run(self):
        return self.post(
            "/flow_runs/filter", sort="START_TIME_DESC", flow_runs={"start_time": {"is_null_": False}}
        )[0]

    def finished(self, run):
        found = self.get(f"/flow_runs/{run['id']}")
        return found if found["state_type"] in ("COMPLETED", "FAILED", "CRASHED", "CANCELLED") else None

    def tasks(self, run, last):
        """The name, state and number of tries of each task, once the server has recorded the last one."""

        def recorded():
            found = self.post("/task_runs/filter", flow_runs={"id": {"any_": [run["id"]]}})
            found.sort(key=lambda task: task["expected_start_time"])
            tasks = [
                (task["name"].rpartition("-")[0], task["state_type"], task["run_count"]) for task in found
            ]
            over = all(state in ("COMPLETED", "FAILED") for _, state, _ in tasks)
            return over and tasks and tasks[-1][0] == last and tasks

        return wait_for(recorded)

    def artifact(self, run):
        (found,) = self.post("/artifacts/filter", artifacts={"flow_run_id": {"any_": [run["id"]]}})
        return found["data"]


def small_inbox(folder):
    """3.5 t in two good rows, and a faulty row."""
    rows = [declared(1.5), declared(2, source_id="0002"), declared(-1, source_id="0003")]
    return write_inbox(folder / "inbox", {"declared": rows})


def query(out, sql):
    with emreg.open_registry(out) as registry:
        return registry.execute(sql).fetchall()


def total_t(out):
    return query(out, "SELECT sum(emitted_t) FROM regional_registry")[0][0]
