"""Working on Arrow text columns once per distinct value, never once per row."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from data_contracts.periods import parse_period

Mask = NDArray[np.bool_]
Positions = NDArray[np.intp]
_MOST_TO_COUNT = 2**15


def encoded(column: pa.Array | pa.ChunkedArray) -> pa.DictionaryArray:
    if isinstance(column, pa.ChunkedArray):
        column = column.chunk(0) if column.num_chunks == 1 else column.combine_chunks()
    return column if pa.types.is_dictionary(column.type) else column.dictionary_encode()


def mask(flags: pa.Array | pa.ChunkedArray) -> Mask:
    """A null is false. numpy unpacks bits ten times faster than Arrow."""
    if isinstance(flags, pa.ChunkedArray):
        flags = flags.chunk(0) if flags.num_chunks == 1 else flags.combine_chunks()
    flags = flags.fill_null(False) if flags.null_count else flags
    bits = np.frombuffer(flags.buffers()[1] or b"", np.uint8)
    return np.unpackbits(bits, count=flags.offset + len(flags), bitorder="little")[flags.offset :].view(bool)


def per_value(column: pa.Array | pa.ChunkedArray, function: Callable[[str], Any], blank: Any) -> NDArray[Any]:
    """The function of each cell; `blank` for a null one, whose type is the result's."""
    text = encoded(column)
    values = [blank if value is None else function(value) for value in text.dictionary.to_pylist()]
    indices = text.indices.fill_null(len(values)) if text.null_count else text.indices
    return np.array([*values, blank], dtype=type(blank))[indices.to_numpy()]


def mapped(
    column: pa.Array | pa.ChunkedArray, function: Callable[[str], Any], kind: pa.DataType | None = None
) -> pa.Array:
    """The function of each cell that is not null: text, unless `kind` says otherwise."""
    text = encoded(column)
    values = [None if value is None else function(value) for value in text.dictionary.to_pylist()]
    if kind is not None:
        return pa.array(values, kind).take(text.indices)
    distinct = pa.array(values, pa.string()).dictionary_encode()
    return pa.DictionaryArray.from_arrays(distinct.indices.take(text.indices), distinct.dictionary)


def years_of(periods: pa.Array | pa.ChunkedArray) -> pa.Array:
    return mapped(periods, lambda text: parse_period(text).year, pa.int32())


def distinct(column: pa.Array | pa.ChunkedArray) -> list[str]:
    text = encoded(column)
    return [value for value in text.dictionary.take(text.indices.unique()).to_pylist() if value is not None]


def with_column(table: pa.Table, name: str, column: pa.Array) -> pa.Table:
    if name in table.column_names:
        return table.set_column(table.column_names.index(name), name, column)
    return table.append_column(name, column)


def take(table: pa.Table, positions: Positions) -> pa.Table:
    """The rows at these ascending positions."""
    return table if len(positions) == table.num_rows else table.take(positions)


def filtered(table: pa.Table, wanted: Mask) -> pa.Table:
    return table if wanted.all() else table.take(np.flatnonzero(wanted))


def combinations(table: pa.Table) -> tuple[Positions, Positions]:
    """Numbers the distinct rows from 0. Gives each row's number, and a position of each number."""
    numbers, kinds = np.zeros(table.num_rows, np.int64), 1
    for indices, of_column in map(_numbered, table.columns):
        if kinds * of_column >= 2**63:
            numbers, kinds = _renumbered(numbers, kinds)
        if of_column > 1:
            numbers, kinds = numbers * of_column + indices, kinds * of_column
    numbers, kinds = _renumbered(numbers, kinds)
    samples = np.empty(kinds, np.intp)
    samples[numbers] = np.arange(table.num_rows)
    return numbers, samples


def _numbered(column: pa.ChunkedArray) -> tuple[NDArray[Any], int]:
    """A number for each distinct value, and a bound on those."""
    if pa.types.is_signed_integer(column.type) and len(column) and not column.null_count:
        values = column.to_numpy()
        lowest, highest = int(values.min()), int(values.max())
        if highest - lowest < _MOST_TO_COUNT:
            return np.subtract(values, lowest, dtype=np.int64), highest - lowest + 1
    text = encoded(column)
    indices = text.indices.fill_null(len(text.dictionary)) if text.null_count else text.indices
    return indices.to_numpy(), len(text.dictionary) + bool(text.null_count)


def _renumbered(numbers: Positions, bound: int) -> tuple[Positions, int]:
    if bound <= 4 * len(numbers):
        present = np.zeros(bound, bool)
        present[numbers] = True
        return (np.cumsum(present) - 1)[numbers], int(np.count_nonzero(present))
    found = pa.array(numbers).dictionary_encode()
    return found.indices.to_numpy().astype(np.int64), len(found.dictionary)


def positions_in(listed: pa.Table, rows: pa.Table) -> pa.Array:
    """For each row, the position of the listed one with the same text in the columns that it has, or null."""
    ours, theirs = pa.scalar(0, pa.int64()), pa.scalar(0, pa.int64())
    for name in rows.column_names:
        text = encoded(rows[name])
        values = text.dictionary.cast(pa.string())
        own, other = (pc.index_in(cells, values, skip_nulls=True) for cells in (values, listed[name]))
        ours = pc.add(pc.multiply(ours, len(values)), own.take(text.indices))
        theirs = pc.add(pc.multiply(theirs, len(values)), other)
    return pc.index_in(ours, theirs, skip_nulls=True)
