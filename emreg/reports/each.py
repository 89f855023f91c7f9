"""The reports of many facilities, each in its folder, shared among processes where that pays."""

import multiprocessing
from collections.abc import Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path
from typing import NamedTuple

from data_contracts.text import Language, Text
from emreg import Progress
from emreg.reports.files import write_facility
from emreg.reports.subjects import facility_year
from emreg.stored import Reader
from emreg.stored.sharing import Address
from transforms.common.errors import EmregError

# A process takes as long to start as several facilities do to write.
_FEWEST_PER_WORKER = 8
_STAGE = Text("Writing facilities' reports", "Отчёты по объектам")
_WORKER_LOST = Text(
    "A process that was writing reports ended, perhaps for want of memory. Try again with --workers 1.",
    "Процесс, который готовил отчёты, прервался: возможно, не хватило памяти. Повторите с --workers 1.",
)


class Batch(NamedTuple):
    year: int
    language: Language
    files: Sequence[str]
    to: Path

    def write(self, db: Reader, facility_id: str, folder: str) -> list[Path]:
        subject = facility_year(db, facility_id, self.year, self.language)
        return write_facility(subject, self.files, self.to / folder)


def write_each(
    db: Reader, batch: Batch, folders: Mapping[str, str], workers: int, progress: Progress
) -> list[Path]:
    """`folders` has the folder's name for each facility."""
    progress.begin(_STAGE, len(folders))
    if (workers := min(workers, len(folders) // _FEWEST_PER_WORKER)) > 1:
        _share_out(Address.of(db), batch, folders, workers, progress)
    else:
        for facility_id, folder in folders.items():
            batch.write(db, facility_id, folder)
            progress.advance(1)
    return [batch.to / folder / name for folder in folders.values() for name in batch.files]


def _share_out(
    registry: Address, batch: Batch, folders: Mapping[str, str], workers: int, progress: Progress
) -> None:
    # Spawned, since DuckDB's threads do not survive a fork.
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), Address.start_process)
    try:
        for task in as_completed(pool.submit(_write, registry, batch, *item) for item in folders.items()):
            task.result()
            progress.advance(1)
    except BrokenProcessPool as error:
        raise EmregError(_WORKER_LOST) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _write(registry: Address, batch: Batch, facility_id: str, folder: str) -> None:
    batch.write(registry.open(), facility_id, folder)
