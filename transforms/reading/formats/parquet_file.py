"""One Parquet file: its columns, with what the writer's own metadata adds to them, and its rows."""

import base64
import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, BinaryIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet

from transforms.reading import limits
from transforms.reading.formats.arrow_cells import UTC, is_text
from transforms.reading.formats.grid import BLOCK_CELLS, parsing
from transforms.reading.problems import RefusedError, error

_BLOCK_ROWS, _BLOCK_TEXT_BYTES = 65_536, 16 * limits.MIB
# Each value may repeat the whole of the one before it, at no cost in the file.
_PREFIXED_BLOCK_ROWS = 2048
_UNNAMED_INDEX = re.compile(r"__index_level_\d+__|__null_dask_index__")

UNREADABLE_KIND = error(
    "unreadable_file",
    "This Parquet file is encrypted, or uses a type or a compression that cannot be read. "
    "Write it again with ordinary types and settings.",
    "Этот файл Parquet зашифрован либо использует тип данных или сжатие, которые не читаются. "
    "Запишите его заново с обычными типами и настройками.",
)


@contextmanager
def _parsing() -> Iterator[None]:
    with parsing():
        try:
            yield
        except pa.ArrowNotImplementedError as fault:
            raise RefusedError(UNREADABLE_KIND) from fault


class ParquetFile:
    """Describes the file. Its rows are read from a stream that is opened anew, as a dataset has many files."""

    def __init__(self, stream: BinaryIO) -> None:
        with _parsing():
            described = pyarrow.parquet.ParquetFile(stream)
            metadata, schema = described.metadata, described.schema_arrow
            limits.COLUMNS.check(len(schema))
            limits.ROWS.check(metadata.num_rows)
            self.rows: int = metadata.num_rows
            self._notes: dict[bytes, bytes] = metadata.metadata or {}
            self._pandas = _pandas_notes(self._notes)
            leaves = {leaf.path: leaf for leaf in described.schema}
            self._kept = [i for i, field in enumerate(schema) if not _UNNAMED_INDEX.fullmatch(field.name)]
            self._ranges = {n: r for n, r in self._range_indexes().items() if len(r) == self.rows}
            self.fields: list[pa.Field] = [
                *(self._meant(schema.field(i), leaves.get(schema.names[i])) for i in self._kept),
                *(pa.field(name, pa.int64()) for name in self._ranges),
            ]
            self.written_from = {*self._range_indexes(), *self._frame_columns()}
            """The columns of the pandas frame, some of which the file may lack."""

    def _range_indexes(self) -> dict[str, range]:
        """An index of evenly spaced numbers, such as years, is not stored as a column."""
        return {
            str(index["name"]): range(index["start"], index["stop"], index["step"])
            for index in self._pandas.get("index_columns", ())
            if isinstance(index, dict) and index.get("kind") == "range" and index.get("name") is not None
        }

    def _frame_columns(self) -> dict[str, dict[str, Any]]:
        named = ((column.get("field_name"), column) for column in self._pandas.get("columns", ()))
        return {name: column for name, column in named if name and not _UNNAMED_INDEX.fullmatch(name)}

    def zone_of(self, name: str) -> str | None:
        """As pandas or Spark noted it beside the data."""
        of_frame = self._frame_columns().get(name, {}).get("metadata") or {}
        return of_frame.get("timezone") or self._notes.get(b"org.apache.spark.timeZone", b"").decode() or None

    def _meant(self, field: pa.Field, leaf: Any) -> pa.Field:
        if leaf is not None and leaf.converted_type == "INTERVAL":
            return field.with_type(pa.month_day_nano_interval())
        if not pa.types.is_timestamp(field.type):
            return field
        zone = field.type.tz
        if leaf is not None and leaf.physical_type == "INT96":
            zone = self._int96_zone(field.name)
        return field.with_type(pa.timestamp("s", self.zone_of(field.name) or UTC if zone == UTC else zone))

    def _int96_zone(self, name: str) -> str | None:
        """INT96 does not say whether it is an instant. Spark's and Hive's are; Arrow notes what its own was."""
        if b"ARROW:schema" not in self._notes:
            return UTC
        schema = pa.ipc.read_schema(pa.py_buffer(base64.b64decode(self._notes[b"ARROW:schema"])))
        return next((getattr(field.type, "tz", UTC) for field in schema if field.name == name), UTC)

    def batches(self, stream: BinaryIO) -> Iterator[tuple[int, list[pa.Array]]]:
        """How many rows, and a column for each of the fields."""
        read = 0
        with _parsing():
            file, block_rows = _opened(stream)
            for batch in file.iter_batches(block_rows, use_threads=False):
                step = max(1, len(batch) * _BLOCK_TEXT_BYTES // max(_text_bytes(batch), _BLOCK_TEXT_BYTES))
                for first in range(0, len(batch), step):
                    some = batch.slice(first, step)
                    spans = (numbers[read : read + len(some)] for numbers in self._ranges.values())
                    indexes = [pa.array(np.arange(span.start, span.stop, span.step)) for span in spans]
                    yield len(some), [*map(some.column, self._kept), *indexes]
                    read += len(some)
            if read != self.rows:
                raise ValueError("the footer counts other rows than the pages hold")


def _pandas_notes(notes: dict[bytes, bytes]) -> dict[str, Any]:
    try:
        return dict(json.loads(notes.get(b"pandas", b"{}")))
    except (ValueError, TypeError):
        return {}


def _opened(stream: BinaryIO) -> tuple[Any, int]:
    """The file, and how many rows to take of it at a time."""
    described = pyarrow.parquet.ParquetFile(stream)
    metadata = described.metadata
    encodings: list[set[str]] = [set() for _ in range(metadata.num_columns)]
    for group in map(metadata.row_group, range(metadata.num_row_groups)):
        limits.ROW_GROUP_BYTES.check(group.total_byte_size)
        for position, used in enumerate(encodings):
            used.update(group.column(position).encodings)
    # As dictionaries, a long text that every row repeats is measured before it is copied.
    # Arrow cannot make one of the DELTA encodings, nor within a nested column that spans row groups.
    flat = set(described.schema_arrow.names)
    as_dictionaries = [
        position
        for position, used in enumerate(encodings)
        if described.schema.column(position).path in flat and not any(e.startswith("DELTA") for e in used)
    ]
    schema = described.schema_arrow
    in_delta = {
        leaf.path for position, leaf in enumerate(described.schema) if position not in as_dictionaries
    }
    if any(pa.types.is_dictionary(field.type) and field.name in in_delta for field in schema):
        metadata = _without_categories(metadata, schema)
    file = pyarrow.parquet.ParquetFile(
        stream,
        metadata=metadata,
        read_dictionary=as_dictionaries,
        buffer_size=limits.MIB,
        pre_buffer=False,
        coerce_int96_timestamp_unit="ms",  # nanoseconds wrap around after the year 2262
        page_checksum_verification=True,
    )
    if any("DELTA_BYTE_ARRAY" in used for used in encodings):
        return file, _PREFIXED_BLOCK_ROWS
    return file, max(1, min(_BLOCK_ROWS, BLOCK_CELLS // max(metadata.num_columns, 1)))


def _without_categories(metadata: Any, schema: pa.Schema) -> Any:
    plain = [f.with_type(f.type.value_type) if pa.types.is_dictionary(f.type) else f for f in schema]
    pyarrow.parquet.write_metadata(pa.schema(plain), footer := pa.BufferOutputStream())
    rewritten = pyarrow.parquet.read_metadata(pa.BufferReader(footer.getvalue()))
    rewritten.append_row_groups(metadata)
    return rewritten


def _text_bytes(batch: pa.RecordBatch) -> int:
    return sum(
        pc.sum(pc.binary_length(column.dictionary.cast(pa.large_binary())).take(column.indices)).as_py() or 0
        for column in batch.columns
        if pa.types.is_dictionary(column.type) and is_text(column.type.value_type)
    )
