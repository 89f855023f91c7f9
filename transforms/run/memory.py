"""How much memory a run gives DuckDB.

DuckDB fills what it is given, and is no quicker for it. But some statements cannot spill, so a run that finds its share
too small starts again with a roomy one.
"""

import duckdb

from transforms.run.job import Job
from transforms.run.survey import Survey
from transforms.store.connection import MEMORY_MB

_LEAST_MB, _ROOMY_MB = 256, 1280
_INBOX_BYTES_PER_MB = 2 * 10**6
_OUT_OF_MEMORY = (
    "Out of Memory",
    "failed to pin block",
    "could not allocate block",
    "failed to allocate data",
)


def share_mb(job: Job, survey: Survey) -> int:
    return (
        _ROOMY_MB if job.roomy else min(max(survey.plain_bytes // _INBOX_BYTES_PER_MB, _LEAST_MB), MEMORY_MB)
    )


def wants_room(job: Job, error: Exception) -> bool:
    """A commit that runs out of memory says so only in its words."""
    return (
        not job.roomy
        and isinstance(error, duckdb.Error)
        and (
            isinstance(error, duckdb.OutOfMemoryException)
            or any(words in str(error) for words in _OUT_OF_MEMORY)
        )
    )
