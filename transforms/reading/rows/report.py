"""Findings as Arrow tables, built without a loop over rows."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from transforms.common.findings import FINDINGS_SCHEMA
from transforms.reading.formats.grid import MARKS
from transforms.reading.problems import Problem
from transforms.reading.results import Findings
from transforms.reading.rows.pieces import Stack
from transforms.reading.values.cells import unmarked

_SHOWN_CHARACTERS = 200
_ROWS_PER_TABLE = 500_000


def _picked(texts: Sequence[str | None], indices: np.ndarray) -> pa.DictionaryArray:
    return pa.array(texts, pa.string()).dictionary_encode().take(indices)


class Remarks:
    """Findings that come one at a time: those about files and headers."""

    def __init__(self) -> None:
        self._rows: list[tuple[object, ...]] = []

    def __len__(self) -> int:
        return len(self._rows)

    def add(
        self,
        problem: Problem,
        file: str,
        line: int | None = None,
        field: str | None = None,
        value: str | None = None,
        facility_id: str | None = None,
    ) -> None:
        field, value = (text and text.lstrip(MARKS)[:_SHOWN_CHARACTERS] for text in (field, value))
        self._rows.append((*problem[:2], file, line or None, field, value, facility_id, *problem.message))

    def drain(self) -> Iterator[Findings]:
        if self._rows:
            columns, self._rows = list(zip(*self._rows, strict=True)), []
            yield Findings(pa.table(list(map(list, columns)), schema=FINDINGS_SCHEMA))


class Report:
    """The findings about the rows of one batch."""

    def __init__(self, stack: Stack, facilities: pa.DictionaryArray | None) -> None:
        self.rejected = np.zeros(stack.count, bool)
        self.skipped = np.zeros(stack.count, bool)
        """Rows that are not data. Nothing more is reported of them."""
        self.faulty: dict[str | None, np.ndarray] = defaultdict(lambda: np.zeros(stack.count, bool))
        """The rows with an error in each field."""
        self._stack = stack
        self._facilities = facilities
        self._tables: list[pa.Table] = []

    def add(
        self, problem: Problem, rows: np.ndarray, field: str | None = None, cells: pa.Array | None = None
    ) -> None:
        """`rows` are positions in the batch, and `cells` is a whole column of it."""
        self.add_each([problem], np.zeros(len(rows), np.int32), rows, field, cells)

    def add_each(
        self,
        problems: Sequence[Problem],
        problem_of_row: np.ndarray,
        rows: np.ndarray,
        field: str | None,
        cells: pa.Array | None,
    ) -> None:
        kept = ~self.skipped[rows]
        rows, problem_of_row = rows[kept], problem_of_row[kept]
        if not len(rows):
            return
        if len(in_error := rows[np.array([p.severity == "error" for p in problems])[problem_of_row]]):
            self.rejected[in_error] = self.faulty[field][in_error] = True
        everywhere = np.zeros(len(rows), np.int32)
        if cells is None:
            values = pa.nulls(len(rows), pa.string())
        else:
            values = pc.utf8_slice_codeunits(unmarked(cells.take(rows)), 0, _SHOWN_CHARACTERS)
            values = values.combine_chunks() if isinstance(values, pa.ChunkedArray) else values
        columns = [
            _picked([problem.severity for problem in problems], problem_of_row),
            _picked([problem.code for problem in problems], problem_of_row),
            _picked([sheet.label for sheet in self._stack.sheets], self._stack.sheet_of_row[rows]),
            pa.array(self._stack.lines[rows], pa.int32()),
            _picked([field], everywhere),
            values,
            _picked([None], everywhere) if self._facilities is None else self._facilities.take(rows),
            _picked([problem.message.en for problem in problems], problem_of_row),
            _picked([problem.message.ru for problem in problems], problem_of_row),
        ]
        self._tables.append(pa.table(columns, names=FINDINGS_SCHEMA.names))

    def drain(self) -> Iterator[Findings]:
        while self._tables:
            some = [self._tables.pop(0)]
            while self._tables and sum(map(len, some)) + len(self._tables[0]) <= _ROWS_PER_TABLE:
                some.append(self._tables.pop(0))
            yield Findings(pa.concat_tables(some).combine_chunks())
