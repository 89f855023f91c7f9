"""A real Dask scheduler and two workers."""

import os
import random
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from types import SimpleNamespace

import pytest

import emreg
from tests.flows.servers import free_port, query, service_environment, small_inbox, started, wait_for
from tests.inboxes import declared, write_inbox

pytestmark = pytest.mark.xdist_group("servers")

# Each worker notes that it calculates, and the first to find the file `hold` stops there for good.
PRELOAD = """
import os, threading
from pathlib import Path
from transforms.run.rules import Rules

def noted(location, load=Rules.load):
    Path(f"worked-{os.getpid()}").touch()
    try:
        Path("hold").rename(f"held-{os.getpid()}")
    except FileNotFoundError:
        return load(location)
    threading.Event().wait()
Rules.load = staticmethod(noted)
"""


@pytest.fixture(scope="module")
def cluster(home, tmp_path_factory):
    from distributed import Client

    folder, port = tmp_path_factory.mktemp("cluster"), free_port()
    address, env = f"tcp://127.0.0.1:{port}", service_environment(home)
    (folder / "preload.py").write_text(PRELOAD)
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    work = ["-m", "dask", "worker", address, *local, "--nthreads", 1, "--no-nanny", "--preload", "preload.py"]
    with ExitStack() as stack:
        stack.enter_context(started(["-m", "dask", "scheduler", *local, "--port", port], folder / "log", env))
        workers = [stack.enter_context(started(work, folder / f"log-{n}", env)) for n in range(2)]
        client = stack.enter_context(Client(address, timeout=300, set_as_default=False))
        client.wait_for_workers(2, timeout=300)
        yield SimpleNamespace(address=address, folder=folder, workers=workers, client=client)


@pytest.fixture(scope="module")
def one_machine(tmp_path_factory):
    folder, chance = tmp_path_factory.mktemp("one"), random.Random(8)
    files = {
        f"{n}/declared": [
            declared(chance.lognormvariate(0, 3) if row else -1, code, source_id=f"{n}-{row}")
            for row in range(1000)
            for code in ("0301", "0330")
        ]
        for n in range(4)
    }
    inbox = write_inbox(folder / "inbox", files)
    assert emreg.run(inbox, folder / "out", direct=True).rows_rejected == 8
    return SimpleNamespace(inbox=inbox, results=results(folder / "out"))


def results(out):
    tables = ("regional_registry", "facility_registry", "emissions", "findings")
    return [query(out, f"FROM {table} ORDER BY ALL") for table in tables]


def marked(cluster, prefix):
    return {int(file.name.partition("-")[2]) for file in cluster.folder.glob(f"{prefix}-*")}


def hold_and_kill(cluster):
    (cluster.folder / "hold").touch()

    def kill():
        alive = {worker.pid: worker for worker in cluster.workers if worker.poll() is None}
        (holder,) = wait_for(lambda: marked(cluster, "held") & set(alive))
        alive[holder].kill()
        alive[holder].wait()

    return ThreadPoolExecutor(1).submit(kill)


def test_the_extra_must_be_installed(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "prefect_dask", None)
    with pytest.raises(emreg.WrongCallError, match=r"pip install .*\[cluster\]"):
        emreg.run(small_inbox(tmp_path), tmp_path / "out", cluster=f"127.0.0.1:{free_port()}")


def test_an_unreachable_scheduler(api, tmp_path, monkeypatch):
    monkeypatch.setattr("flows.cluster.CONNECT_LIMIT_S", 0.5)
    with pytest.raises(emreg.EmregError, match=r"Dask scheduler at .* does not answer"):
        emreg.run(small_inbox(tmp_path), tmp_path / "out", cluster=f"127.0.0.1:{free_port()}")


def test_two_workers_give_one_machines_results_with_the_embedded_server(cluster, one_machine, tmp_path):
    emreg.run(one_machine.inbox, tmp_path, cluster=cluster.address)
    assert results(tmp_path) == one_machine.results
    assert marked(cluster, "worked") == {worker.pid for worker in cluster.workers}


@pytest.mark.skipif(not Path("/proc/self/cwd").exists(), reason="needs a path that differs between processes")
@pytest.mark.parametrize("private", ["inbox", "out"])
def test_workers_must_see_the_folders(api, cluster, tmp_path, monkeypatch, private):
    small_inbox(tmp_path)
    monkeypatch.chdir(tmp_path)
    folders = {
        name: Path("/proc/self/cwd" if name == private else tmp_path, name) for name in ("inbox", "out")
    }
    with pytest.raises(emreg.EmregError, match=f"A worker cannot reach /proc/self/cwd/{private}"):
        emreg.run(**folders, cluster=cluster.address)


def test_workers_must_run_the_same_code(api, cluster, tmp_path, monkeypatch):
    from transforms.run.versions import product_digests

    monkeypatch.setitem(product_digests(), "formulas", "other")
    with pytest.raises(emreg.EmregError, match="Install the same everywhere"):
        emreg.run(small_inbox(tmp_path), tmp_path / "out", cluster=cluster.address)


# The last two use up the workers.
def test_a_worker_killed_while_it_holds_a_task_changes_nothing(api, cluster, one_machine, tmp_path):
    killing = hold_and_kill(cluster)
    emreg.run(one_machine.inbox, tmp_path, cluster=cluster.address)
    killing.result()
    assert results(tmp_path) == one_machine.results
    names = [name for name, *_ in api.tasks(api.last_run(), "publish")]
    assert names.count("read_partition") > 1
    assert names.count("calculate_part") > 1


def test_losing_the_last_worker_ends_the_run(api, cluster, tmp_path, monkeypatch):
    monkeypatch.setattr("flows.cluster.WORKERS_LIMIT_S", 0.5)
    for spare in [worker for worker in cluster.workers if worker.poll() is None][1:]:
        spare.kill()
        spare.wait()
    killing = hold_and_kill(cluster)
    for _ in ("during a run", "before one"):
        with pytest.raises(emreg.EmregError, match="has had no workers"):
            emreg.run(small_inbox(tmp_path), tmp_path / "out", cluster=cluster.address)
    killing.result()
    assert not os.path.lexists(tmp_path / "out" / "registry.duckdb")
