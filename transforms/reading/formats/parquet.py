"""Parquet, typed or all text. Rows are numbered from 1."""

from collections.abc import Iterator
from typing import BinaryIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet

from transforms.reading import limits
from transforms.reading.formats.grid import Block, Body, Grid, Row, check_cell_lengths, mask, parsing
from transforms.reading.formats.sheets import cell_text

_BLOCK_ROWS = 65_536


class ParquetGrid(Grid):
    def __init__(self, stream: BinaryIO) -> None:
        self.remarks = []
        with parsing():
            described = pyarrow.parquet.ParquetFile(stream)
            metadata, schema = described.metadata, described.schema_arrow
            limits.COLUMNS.check(metadata.num_columns)
            limits.ROWS.check(metadata.num_rows)
            for group in range(metadata.num_row_groups):
                limits.ROW_GROUP_BYTES.check(metadata.row_group(group).total_byte_size)
            # As dictionaries, a long text that every row repeats is measured before it is copied.
            self._file = pyarrow.parquet.ParquetFile(
                stream,
                metadata=metadata,
                read_dictionary=range(metadata.num_columns),
                buffer_size=limits.MIB,
                pre_buffer=False,
            )
        self.head = [Row(0, schema.names)]

    def blocks(self, body: Body) -> Iterator[Block]:
        read = 0
        rows_per_block = min(_BLOCK_ROWS, 2_000_000 // body.width)
        with parsing():
            for batch in self._file.iter_batches(rows_per_block, use_threads=False):
                lines = np.arange(read + 1, read + 1 + len(batch), dtype=np.int32)
                read += len(batch)
                step = max(1, len(batch) * 16 * limits.MIB // max(_text_bytes(batch), 16 * limits.MIB))
                for first in range(0, len(batch), step):
                    part, part_lines = batch.slice(first, step), lines[first : first + step]
                    columns = [_read(c, i in body.numeric, part_lines) for i, c in enumerate(part.columns)]
                    yield Block(columns, part_lines)


def _is_text(kind: pa.DataType) -> bool:
    return kind in (pa.string(), pa.large_string(), pa.string_view(), pa.binary(), pa.large_binary())


def _text_bytes(batch: pa.RecordBatch) -> int:
    return sum(
        pc.sum(pc.binary_length(column.dictionary).take(column.indices)).as_py() or 0
        for column in batch.columns
        if pa.types.is_dictionary(column.type) and _is_text(column.type.value_type)
    )


def _read(cells: pa.Array, as_number: bool, lines: np.ndarray) -> pa.Array:
    if pa.types.is_dictionary(cells.type):
        cells = cells.dictionary_decode()
    if pa.types.is_float16(cells.type):
        cells = pa.array(cells.to_numpy(zero_copy_only=False).astype(str), mask=mask(cells.is_null()))
        cells = cells.cast(pa.float64())
    if pa.types.is_float32(cells.type) or pa.types.is_decimal(cells.type):
        # By way of the shortest text, so that 0.1 does not become 0.10000000149.
        cells = cells.cast(pa.string()).cast(pa.float64())
    if as_number and (pa.types.is_floating(cells.type) or pa.types.is_integer(cells.type)):
        return cells.cast(pa.float64(), safe=False)
    texts = _as_text(cells)
    check_cell_lengths(texts, lines)
    return texts


def _as_text(cells: pa.Array) -> pa.Array:
    if pa.types.is_nested(cells.type) or isinstance(cells.type, pa.BaseExtensionType):
        return pc.if_else(cells.is_valid(), "#VALUE!", "")
    if pa.types.is_null(cells.type) or pa.types.is_integer(cells.type):
        return cells.cast(pa.string())
    if _is_text(cells.type):
        try:
            texts = cells.cast(pa.string())
            texts.validate(full=True)
        except pa.ArrowInvalid:
            cells = cells.cast(pa.binary())
        else:
            return texts
    encoded = cells.dictionary_encode()
    return pa.array(map(cell_text, encoded.dictionary.to_pylist()), pa.string()).take(encoded.indices)
