"""The entry to the reading layer."""

from collections.abc import Iterable, Iterator, Mapping

from data_contracts.columns import Table
from methods.catalogue import contracts
from transforms.inbox.entries import Content
from transforms.reading.formats.opening import EMPTY, open_grids
from transforms.reading.headers.names import is_header
from transforms.reading.problems import RefusedError
from transforms.reading.results import Batch, Findings, Sheet
from transforms.reading.rows.batching import Batcher
from transforms.reading.rows.report import Remarks
from transforms.reading.sheets import FileReader

_REMARKS_PER_TABLE = 50_000


def read_files(
    files: Iterable[tuple[Content, str]], tables: Mapping[str, Table], stated: Mapping[str, str] | None = None
) -> Iterator[Batch | Findings | Sheet]:
    """Read pairs of content and label. Every file gives a Sheet or more, each after its batches.

    `stated` gives, by label, the facility of a file that need not name it.
    A fault of the file is a finding. A fault of the machine, which may pass, is raised as OSError.
    """
    known, remarks = tuple(tables.values()), Remarks()
    batcher = Batcher(known, remarks)
    for content, label in files:
        reader = FileReader(label, known, batcher, remarks, (stated or {}).get(label))
        try:
            for grid in open_grids(content):
                yield from reader.read(grid)
            yield from reader.finish()
            if not reader.sheets:
                raise RefusedError(EMPTY)
        except RefusedError as refusal:
            remarks.add(refusal.problem, label, refusal.line)
            yield Sheet(label, label, None, 0, refused=True)
        except OSError as error:
            error.filename = error.filename or label
            raise
        if len(remarks) >= _REMARKS_PER_TABLE:
            yield from remarks.drain()
    yield from batcher.finish()
    yield from remarks.drain()


def get_ready() -> None:
    """Do ahead what the first file would wait for."""
    import transforms.reading.formats.xlsx
    import transforms.reading.rows.validating  # noqa: F401

    is_header("", tuple(contracts().values()))
