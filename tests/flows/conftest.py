import os

import pytest

from flows.quiet import quiet_prefect
from tests.flows.servers import Api, free_port, service_environment, started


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


@pytest.fixture(scope="session")
def server(home):
    port = free_port()
    command = ["-m", "prefect", "server", "start", "--host", "127.0.0.1", "--port", port, "--no-ui"]
    with started(command, home / "server.log", service_environment(home)) as process:
        api = Api(f"http://127.0.0.1:{port}/api")
        process.wait_until(api.is_up)
        yield api


@pytest.fixture
def api(server, home, monkeypatch):
    """The server, configured for runs in this process, which then retry without waiting."""
    from prefect.settings import temporary_settings

    monkeypatch.setattr("flows.tasks.RETRY_DELAYS_S", [0.01] * 3)
    with temporary_settings({"api.url": server.url, "home": home}):
        yield server
