"""Copies of rows with one value after another in each cell that their sender has yet to mend."""

from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.columns import Column
from methods.declaration import Method
from transforms.common.arrays import Mask, Positions, encoded, with_column
from transforms.common.library import Library
from transforms.engine.keys import table_keys

Unmended = Mapping[Column, Mask]

_LARGE = 10_000.0
_MOST_KEYS = 120
_BY_KIND: dict[str, Sequence[object]] = {
    "flag": (True, False),
    "period": ("2024", "2024-01"),
    "pollutant": ("0301", "2908"),
}


@cache
def _stand_ins(column: Column, methods: tuple[Method, ...]) -> Sequence[object]:
    if column.name in ("facility_id", "method"):
        return (None,)
    if column.numeric:
        return (1.0, float(column.maximum or _LARGE), *([] if column.positive else [0.0]))
    if column.kind == "key":
        # Of the shipped tables alone, so that no sender's findings depend on another's materials.
        keys = sorted({key for method in methods for key in table_keys(column, method, Library()) if key})
        return keys[:: 1 + len(keys) // _MOST_KEYS] or ("?",)
    return (*_BY_KIND.get(column.kind, ()), *column.choices) or ("?",)


def copies_needed(row_count: int, unmended: Unmended, methods: tuple[Method, ...]) -> np.ndarray:
    counts = np.ones(row_count, np.int64)
    for column, these in unmended.items():
        counts[these] = np.maximum(counts[these], len(_stand_ins(column, methods)))
    return counts


def with_stand_ins(
    rows: pa.Table, unmended: Unmended, methods: tuple[Method, ...]
) -> tuple[pa.Table, Positions]:
    """The copies, each with its own position as its `line`, and the row that each is of."""
    counts = copies_needed(rows.num_rows, unmended, methods)
    originals = np.repeat(np.arange(rows.num_rows), counts)
    numbers = np.arange(len(originals), dtype=np.int32)
    turns = numbers - np.repeat(np.cumsum(counts) - counts, counts)
    copies = with_column(rows.take(originals), "line", pa.array(numbers)).append_column(
        "_row", pa.array(numbers)
    )
    for column, these in unmended.items():
        kind = pa.float64() if column.numeric else pa.bool_() if column.kind == "flag" else pa.string()
        values = pa.array(_stand_ins(column, methods), kind)
        given = copies[column.name].cast(kind) if column.name in rows.column_names else pa.scalar(None, kind)
        cells = pc.if_else(these[originals], values.take(turns % len(values)), given)
        copies = with_column(copies, column.name, encoded(cells) if kind == pa.string() else cells)
    return copies, originals
