import os
import shutil
import sqlite3
from contextlib import closing

import pytest

from flows.quiet import quiet_prefect
from tests.flows.servers import Api, free_port, service_environment, started

# Each polls the database for work that these tests never give it.
IDLE_SERVICES = (
    "CANCELLATION_CLEANUP CLEANUP_RECONCILER EVENT_PERSISTER FOREMAN LATE_RUNS PAUSE_EXPIRATIONS REPOSSESSOR "
    "SCHEDULER TRIGGERS"
)
LEAN = {
    **{f"PREFECT_SERVER_SERVICES_{name}_ENABLED": "false" for name in IDLE_SERVICES.split()},
    # Prefect rounds it down, and with 0 the server spins.
    "PREFECT_SERVER_SERVICES_TASK_RUN_RECORDER_FLUSH_INTERVAL": "1",
    "PREFECT_SERVER_REGISTER_BLOCKS_ON_START": "false",
}


@pytest.fixture(scope="session")
def home(tmp_path_factory):
    """Prefect reads its settings once, on import, so it is imported here, with a home of its own."""
    folder = tmp_path_factory.mktemp("prefect")
    with pytest.MonkeyPatch.context() as patch:
        for name in [name for name in os.environ if name.startswith("PREFECT_")]:
            patch.delenv(name)
        patch.setenv("PREFECT_HOME", str(folder))
        with quiet_prefect("prefect_dask"):
            pass
    return folder


@pytest.fixture(scope="package")
def server(home):
    port = free_port()
    command = ["-m", "prefect", "server", "start", "--host", "127.0.0.1", "--port", port, "--no-ui"]
    with started(command, home / "server.log", service_environment(home, **LEAN)) as process:
        api = Api(f"http://127.0.0.1:{port}/api")
        process.wait_until(api.is_up)
        with (
            closing(sqlite3.connect(home / "prefect.db")) as db,
            closing(sqlite3.connect(home / "empty.db")) as copy,
        ):
            db.backup(copy)
        yield api


@pytest.fixture
def used_home(server, home, tmp_path):
    """A home whose database has its tables and no records. Making the tables is half of a server's first start."""
    (tmp_path / ".prefect").mkdir()
    shutil.copy(home / "empty.db", tmp_path / ".prefect" / "prefect.db")
    return tmp_path / ".prefect"


@pytest.fixture
def api(server, home, monkeypatch):
    """The server, configured for runs in this process, which then retry without waiting."""
    from prefect.settings import temporary_settings

    monkeypatch.setattr("flows.tasks.RETRY_DELAYS_S", [0.01] * 3)
    with temporary_settings({"api.url": server.url, "home": home}):
        yield server
