import gc
import os

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
# The commands speak the locale's language, and the tests expect English.
os.environ["LC_ALL"] = "C.UTF-8"


def pytest_collection_finish():
    # The libraries' objects live to the end, and the collector would walk them again and again.
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture
def inbox(tmp_path):
    return tmp_path / "inbox"


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"
