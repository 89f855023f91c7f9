"""The empty registry that a full run starts from."""

from transforms.run.derive import DERIVED
from transforms.run.job import Job
from transforms.store.connection import building
from transforms.store.schema import create_registry

# Declaring its tables and their comments is a third of a small run, so a process does it once.
_made: dict[bool, bytes] = {}


def start_registry(job: Job, *, large: bool) -> None:
    if large in _made:
        job.database.write_bytes(_made[large])
        return
    with building(job.database, job.work, large=large) as db:
        create_registry(db, DERIVED)
    _made[large] = job.database.read_bytes()
