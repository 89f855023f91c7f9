"""A column of any Arrow type as cells: text, or float64 where a number is wanted.

No time or extension value becomes a Python object, since what Arrow makes of those depends on whether pandas
is imported.
"""

import json
import uuid
from collections.abc import Callable
from decimal import Decimal
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from transforms.common.arrays import mask
from transforms.reading import limits
from transforms.reading.formats.grid import DATE, NUMBER
from transforms.reading.formats.sheets import number_text

UTC = "UTC"
"""Parquet says this of any instant, so it tells nothing of the writer's clock."""

_NESTED = "#NESTED!"
_UTC_NAMES = frozenset([UTC, "Etc/UTC", "GMT", "Z", "+00:00"])
_DAY_S = 86_400
_TICKS_PER_S = {"s": 1, "ms": 10**3, "us": 10**6, "ns": 10**9}
# The years 2 to 9998, which leaves room for any zone.
_EARLIEST_S, _LATEST_S = -62_104_060_800, 253_370_764_799
_TEXT_TYPES = (pa.string(), pa.large_string(), pa.string_view())
_BYTES_TYPES = (pa.binary(), pa.large_binary(), pa.binary_view())
_PANDAS_PERIOD = "pandas.period"
_PERIODS: dict[str, Callable[[int], str]] = {
    "Y-DEC": lambda years: str(1970 + years),
    "A-DEC": lambda years: str(1970 + years),
    "Q-DEC": lambda quarters: f"{1970 + quarters // 4}-Q{quarters % 4 + 1}",
    "M": lambda months: f"{1970 + months // 12}-{months % 12 + 1:02}",
    "D": lambda days: f"{DATE}{np.datetime64(days, 'D')}",
}


def is_text(kind: pa.DataType) -> bool:
    return kind in _TEXT_TYPES or kind in _BYTES_TYPES


def _extension(field: pa.Field) -> tuple[str, bytes]:
    """The name and parameters, which stay in the field's metadata unless some library has registered the type."""
    if isinstance(field.type, pa.ExtensionType):
        return field.type.extension_name, field.type.__arrow_ext_serialize__()
    if isinstance(field.type, pa.BaseExtensionType):
        return field.type.extension_name, b""
    stated = field.metadata or {}
    return stated.get(b"ARROW:extension:name", b"").decode(), stated.get(b"ARROW:extension:metadata", b"")


def holds_numbers(field: pa.Field) -> bool:
    kind = field.type.value_type if pa.types.is_dictionary(field.type) else field.type
    tests = (pa.types.is_integer, pa.types.is_floating, pa.types.is_decimal, pa.types.is_null)
    return not _extension(field)[0] and any(test(kind) for test in tests)


def _stored(cells: pa.Array) -> pa.Array:
    cells = cells.dictionary_decode() if pa.types.is_dictionary(cells.type) else cells
    return cells.storage if isinstance(cells.type, pa.BaseExtensionType) else cells


def as_numbers(cells: pa.Array) -> pa.Array:
    """A narrow float goes by way of its shortest text, so that 0.1 does not become 0.10000000149."""
    cells = _stored(cells)
    if pa.types.is_float16(cells.type):
        cells = pa.array(cells.to_numpy(zero_copy_only=False).astype(str), mask=mask(cells.is_null()))
    elif pa.types.is_float32(cells.type) or pa.types.is_decimal(cells.type):
        cells = cells.cast(pa.string())
    return cells.cast(pa.float64(), safe=False)


def as_text(cells: pa.Array, field: pa.Field) -> pa.Array:
    """`field` says what the cells mean where their own type does not: a zone, an interval or an extension."""
    cells, kind = _stored(cells), field.type
    extension, parameters = _extension(field)
    if extension == "arrow.uuid":
        return _each(cells, lambda content: str(uuid.UUID(bytes=content)))
    if extension == _PANDAS_PERIOD:
        frequency = json.loads(parameters)["freq"]
        return _each(cells, _PERIODS.get(frequency, lambda _: f"{DATE}period[{frequency}]"))
    if pa.types.is_interval(kind):
        return _marked(cells, DATE + "interval")
    if pa.types.is_timestamp(cells.type):
        return _timestamps(cells, getattr(kind, "tz", cells.type.tz))
    return _by_type(cells)


def _by_type(cells: pa.Array) -> pa.Array:
    kind = cells.type
    if pa.types.is_nested(kind):
        return _marked(cells, _NESTED)
    if is_text(kind) or pa.types.is_fixed_size_binary(kind):
        return _decoded(cells)
    if pa.types.is_date(kind):
        days = cells.cast(pa.date32(), safe=False).cast(pa.int32()).fill_null(0).to_numpy()
        return _moments(days.astype(np.int64) * _DAY_S, cells, None)
    if pa.types.is_temporal(kind):
        return pc.binary_join_element_wise(DATE, cells.cast(pa.string()), "")
    if pa.types.is_decimal(kind):
        return _each(cells.cast(pa.string()), _decimal_text)
    if pa.types.is_floating(kind):
        exact_below = 2 ** (np.finfo(f"float{kind.bit_width}").nmant + 1)
        return _each(as_numbers(cells), lambda number: _float_text(number, exact_below))
    return pc.utf8_upper(cells.cast(pa.string())) if pa.types.is_boolean(kind) else cells.cast(pa.string())


def _each(cells: pa.Array, text_of: Callable[[Any], str]) -> pa.Array:
    encoded = cells.dictionary_encode()
    return pa.array(map(text_of, encoded.dictionary.to_pylist()), pa.string()).take(encoded.indices)


def _marked(cells: pa.Array, text: str) -> pa.Array:
    return pc.if_else(cells.is_valid(), text, "")


def _decoded(cells: pa.Array) -> pa.Array:
    if cells.type in _TEXT_TYPES:
        texts = cells.cast(pa.string())
        try:
            texts.validate(full=True)
        except pa.ArrowInvalid:
            cells = texts
        else:
            return texts
    return _each(cells.cast(pa.binary()), _bytes_text)


def _bytes_text(content: bytes) -> str:
    """A picture or a shape is no text, and its length is no reason to refuse the file."""
    if len(content) > limits.CELL_CHARACTERS.most:
        return content[:20].decode(errors="replace") + "\ufffd"
    return content.decode(errors="replace")


def _decimal_text(text: str) -> str:
    digits = format(Decimal(text), "f")
    digits = digits.rstrip("0").rstrip(".") if "." in digits else digits
    return NUMBER + digits if "." in digits else digits


def _float_text(number: float, exact_below: int) -> str:
    """A whole number too long for its type gets an exponent, by which a rounded identifier is known."""
    if not number.is_integer():
        return number_text(number)
    return (
        str(int(number))
        if abs(number) < exact_below
        else NUMBER + np.format_float_scientific(number, trim="-")
    )


def _timestamps(cells: pa.Array, zone: str | None) -> pa.Array:
    ticks = cells.cast(pa.int64()).fill_null(0).to_numpy()
    per_second = _TICKS_PER_S[cells.type.unit]
    # In nanoseconds, what stands for infinity is within the calendar.
    endless = np.abs(ticks) == np.iinfo(np.int64).max
    return _moments(np.where(endless, ticks, ticks // per_second), cells, zone)


def _moments(seconds: np.ndarray, cells: pa.Array, zone: str | None) -> pa.Array:
    """The time on the zone's clock. An instant with no zone of its own ends in Z."""
    endless = (seconds < _EARLIEST_S) | (seconds > _LATEST_S)
    times = pa.array(np.where(endless, 0, seconds), pa.timestamp("s"), mask=mask(cells.is_null()))
    ending = "Z" if zone else ""
    if zone and zone not in _UTC_NAMES:
        try:
            times, ending = pc.local_timestamp(times.cast(pa.timestamp("s", zone))), ""
        except pa.ArrowInvalid:  # a zone that the system does not know
            ending = "Z"
    texts = pc.binary_join_element_wise(DATE, times.cast(pa.string()), ending, "")
    return pc.if_else(endless, DATE + "infinity", pc.replace_substring_regex(texts, " 00:00:00$", ""))
