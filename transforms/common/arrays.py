"""Working on Arrow text columns once per distinct value, never once per row."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

Mask = NDArray[np.bool_]
Positions = NDArray[np.intp]


def encoded(column: pa.Array | pa.ChunkedArray) -> pa.DictionaryArray:
    if isinstance(column, pa.ChunkedArray):
        column = column.chunk(0) if column.num_chunks == 1 else column.combine_chunks()
    return column if pa.types.is_dictionary(column.type) else column.dictionary_encode()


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


def combinations(table: pa.Table) -> tuple[Positions, Positions]:
    """Numbers the distinct rows from 0. Gives each row's number, and a position of each number."""
    numbers, kinds = np.zeros(table.num_rows, np.int64), 1
    for column in map(encoded, table.columns):
        of_column = len(column.dictionary) + 1
        indices = column.indices.fill_null(of_column - 1).to_numpy()
        combined = pa.array(numbers * of_column + indices).dictionary_encode()
        numbers, kinds = combined.indices.to_numpy().astype(np.int64), len(combined.dictionary)
    samples = np.empty(kinds, np.intp)
    samples[numbers] = np.arange(table.num_rows)
    return numbers, samples
