"""The parts of a Parquet dataset, held against the list of them that its writer may have left."""

from collections.abc import Sequence

import pyarrow.parquet

from transforms.inbox.datasets import MISSING_PART
from transforms.inbox.entries import InboxFile, Part
from transforms.inbox.part_names import SUMMARY
from transforms.reading import limits
from transforms.reading.formats.grid import parsing
from transforms.reading.formats.parquet import ParquetGrid, Source
from transforms.reading.problems import Problem, RefusedError


def dataset_grid(parts: Sequence[Part]) -> ParquetGrid:
    data = [part for part in parts if part.file.path.rpartition("/")[2] != SUMMARY]
    for part in parts:
        limits.FILE_BYTES.check(part.file.size_bytes)
        if part.file.path.rpartition("/")[2] == SUMMARY:
            _check_listed(part.file, {other.file.path for other in data})
    return ParquetGrid(list(map(_source, data)))


def _source(part: Part) -> Source:
    return Source(lambda: part.file.location.open("rb"), part.file.path, part.columns)


def _check_listed(summary: InboxFile, present: set[str]) -> None:
    """A list that cannot be read, or that names none of the parts, is left over from another write."""
    try:
        with summary.location.open("rb") as stream, parsing():
            metadata = pyarrow.parquet.read_metadata(stream)
            names = {metadata.row_group(i).column(0).file_path for i in range(metadata.num_row_groups)}
    except RefusedError:
        return
    listed = {summary.path.removesuffix(SUMMARY) + name.replace("\\", "/") for name in names if name}
    if listed & present and (missing := listed - present):
        raise RefusedError(Problem("error", "incomplete_dataset", MISSING_PART).fill(part=min(missing)))
