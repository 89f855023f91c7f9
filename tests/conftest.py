import gc
import os
import shutil
from functools import cache
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from transforms.run import plan
from transforms.run.job import Job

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


@pytest.fixture(scope="session", autouse=True)
def one_blank_registry(tmp_path_factory):
    """Declaring the tables and their comments is a third of a small run, so runs in this process share the file."""
    start_registry = plan.start_registry

    @cache
    def blank(large):
        job = Job(Path(), tmp_path_factory.mktemp("blank"))
        job.built.mkdir(parents=True)
        start_registry(job, large=large)
        return job.database

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(plan, "start_registry", lambda job, large: shutil.copyfile(blank(large), job.database))
        yield
