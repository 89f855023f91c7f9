"""A pandas frame as Arrow columns, which are then read like those of a Parquet file."""

import datetime
from collections.abc import Hashable

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet

from transforms.reading.formats.arrow_cells import as_text

_UNCONVERTIBLE = (pa.ArrowInvalid, pa.ArrowTypeError, pa.ArrowNotImplementedError, OverflowError)


def frame_columns(frame: pd.DataFrame) -> list[tuple[str, pd.Series]]:
    """A named index is a column too, unless it repeats one."""
    named = [(level, name) for level, name in enumerate(frame.index.names) if name is not None]
    levels = [
        (str(name), frame.index.get_level_values(level).to_series())
        for level, name in named
        if name not in frame
    ]
    return [*levels, *((_header(name), cells) for name, cells in frame.items())]


def _header(name: Hashable) -> str:
    return " ".join(map(str, name)).strip() if isinstance(name, tuple) else str(name)


def arrow_cells(cells: pd.Series) -> pa.Array:
    if isinstance(cells.dtype, pd.CategoricalDtype):
        codes = cells.cat.codes.to_numpy()
        return arrow_cells(cells.cat.categories.to_series()).take(pa.array(codes, mask=codes < 0))
    if isinstance(cells.dtype, pd.SparseDtype):
        return arrow_cells(pd.Series(cells.to_numpy()))
    # Arrow would make 1.0 of True beside a number, and one zone of several.
    if cells.dtype != object or pd.api.types.infer_dtype(cells) in ("string", "integer", "floating", "empty"):
        try:
            converted = pa.array(cells, from_pandas=True)
        except _UNCONVERTIBLE:
            pass
        else:
            return converted.combine_chunks() if isinstance(converted, pa.ChunkedArray) else converted
    return _mixed(cells)


def _mixed(cells: pd.Series) -> pa.Array:
    """Each value as the text that a column of its own type would give."""
    values = cells.to_numpy(object)
    texts = np.full(len(values), None, object)
    of_kind: dict[object, list[int]] = {}
    for position in np.flatnonzero(cells.notna()).tolist():
        value = values[position]
        detail = value.freqstr if isinstance(value, pd.Period) else None
        detail = str(value.tzinfo) if isinstance(value, datetime.datetime) else detail
        of_kind.setdefault((type(value), detail), []).append(position)
    for positions in of_kind.values():
        alike = values[positions].tolist()
        try:
            typed = pa.array(pd.Series(alike) if isinstance(alike[0], pd.Period) else alike, from_pandas=True)
        except _UNCONVERTIBLE:
            typed = pa.array(map(str, alike), pa.string())
        texts[positions] = as_text(typed, pa.field("", typed.type)).to_pylist()
    return pa.array(texts, pa.string())


def as_parquet(frame: pd.DataFrame) -> bytes:
    columns = frame_columns(frame)
    table = pa.Table.from_arrays([arrow_cells(cells) for _, cells in columns], [name for name, _ in columns])
    pyarrow.parquet.write_table(table, content := pa.BufferOutputStream(), compression="none")
    return bytes(content.getvalue())
