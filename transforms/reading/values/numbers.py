"""A column of numbers at once. Only the distinct cells that are not plain numbers reach Python."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.columns import Column
from transforms.common.arrays import mask
from transforms.reading.formats.grid import NUMBER, SPACES
from transforms.reading.problems import CellError
from transforms.reading.values.cells import Reading
from transforms.reading.values.number import GROUP_SPACES, Marks, parse_number

_PLAIN = rf"^-?([0-9]+|[1-9][0-9]{{0,2}}([{GROUP_SPACES}][0-9]{{3}})+)([.,][0-9]+)?([eE][+-]?[0-9]{{1,2}})?$"
_EITHER = r"^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}$"
_NO_TEXT = pa.scalar(None, pa.string())


@dataclass
class Numbers:
    """Numbers before their files' decimal marks and units are applied."""

    reading: Reading
    values: np.ndarray
    """NaN where blank or faulty."""
    marks: np.ndarray
    factors: np.ndarray | None = None
    """Where a cell states its own unit; NaN elsewhere."""


def _cast(cells: pa.Array) -> np.ndarray | None:
    try:
        # A cast that fails is slow, so a few cells go first.
        cells.slice(0, 100).cast(pa.float64())
        return cells.cast(pa.float64()).to_numpy(zero_copy_only=False, writable=True)
    except pa.ArrowInvalid:
        return None


def _holds(cells: pa.Array, text: str) -> bool:
    """A quick look at the bytes, which may also see cells beyond a slice."""
    content = cells.buffers()[2]
    return content is not None and text.encode() in content.to_pybytes()


def _plain_numbers(cells: pa.Array) -> tuple[np.ndarray, np.ndarray]:
    """Values and marks, with NaN for every cell that needs a closer look."""
    typed = None
    if _holds(cells, NUMBER):
        typed, cells = mask(pc.starts_with(cells, NUMBER)), pc.utf8_ltrim(cells, NUMBER)
    has_commas = _holds(cells, ",")
    pointed = pc.replace_substring(cells, ",", ".") if has_commas else cells
    values = _cast(pointed)
    if values is None:
        pointed = pc.utf8_trim(pointed, SPACES)
        pointed = pc.if_else(pc.match_substring_regex(pointed, _PLAIN), pointed, _NO_TEXT)
        digits = pointed
        for space in GROUP_SPACES:
            digits = pc.replace_substring(digits, space, "") if _holds(digits, space) else digits
        values = digits.cast(pa.float64()).to_numpy(zero_copy_only=False, writable=True)
    marks = np.zeros(len(cells), np.uint8)
    if _holds(pointed, "."):
        point = pc.find_substring(pointed, ".").fill_null(-1).to_numpy()
        marks[point >= 0] = Marks.DECIMAL_POINT
        length = pc.binary_length(pointed).fill_null(0).to_numpy()
        maybe = np.flatnonzero((point > 0) & (point <= 4) & (length - point == 4) & (np.abs(values) >= 1))
        marks[maybe[mask(pc.match_substring_regex(pointed.take(maybe), _EITHER))]] = Marks.EITHER_POINT
        if has_commas:  # each flag for a comma is the next bit after the one for a point
            marks <<= mask(pc.match_substring(cells, ",")).view(np.uint8)
        if typed is not None:
            marks[typed] = 0
    return values, marks


def read_numbers(cells: pa.Array, column: Column) -> Numbers:
    if pa.types.is_floating(cells.type):
        blank = mask(cells.is_null())
        values, marks = cells.to_numpy(zero_copy_only=False, writable=True), np.zeros(len(cells), np.uint8)
    else:
        blank = pc.binary_length(cells).fill_null(0).to_numpy() == 0
        values, marks = _plain_numbers(pc.if_else(blank, _NO_TEXT, cells) if blank.any() else cells)
    text_of_row = np.zeros(len(cells), np.int32)
    numbers = Numbers(Reading(cells, blank, pa.array([""]), text_of_row), values, marks)
    if len(odd := np.flatnonzero(~np.isfinite(values) & ~blank)):
        _read_odd(numbers, odd, cells.take(odd).cast(pa.string()).dictionary_encode(), column)
    if column.maximum is not None:  # a latitude of 54.123 cannot be thousands
        either = marks >= Marks.EITHER_POINT
        marks[either & (np.abs(values) > column.maximum / 1000)] = 0
    return numbers


def _read_odd(numbers: Numbers, rows: np.ndarray, cells: pa.DictionaryArray, column: Column) -> None:
    texts, reading = cells.dictionary.to_pylist(), numbers.reading
    values, factors = np.full(len(texts), np.nan), np.full(len(texts), np.nan)
    marks, blank = np.zeros(len(texts), np.uint8), np.zeros(len(texts), bool)
    for position, text in enumerate(texts):
        try:
            number = parse_number(text, column)
        except CellError as fault:
            reading.problems[position + 1] = fault.problem
            continue
        if number is None:
            blank[position] = True
        else:
            values[position], marks[position] = number.value, number.marks
            factors[position] = np.nan if number.factor is None else number.factor
            if number.remark:
                reading.problems[position + 1] = number.remark
    of_row = cells.indices.to_numpy()
    reading.texts = pa.concat_arrays([reading.texts, cells.dictionary])
    reading.text_of_row[rows], reading.blank[rows] = of_row + 1, blank[of_row]
    numbers.values[rows], numbers.marks[rows] = values[of_row], marks[of_row]
    if not np.isnan(factors).all():
        numbers.factors = np.full(len(numbers.values), np.nan)
        numbers.factors[rows] = factors[of_row]


def scale(values: np.ndarray, factors: np.ndarray) -> None:
    """Multiply in place and keep 15 digits, so that 1.001 t is the very number that 1001 kg is."""
    rows = np.flatnonzero((factors != 1) & (values != 0) & ~np.isnan(values))
    with np.errstate(all="ignore"):
        scaled = values[rows] * factors[rows]
        places = 14 - np.floor(np.log10(np.abs(scaled)))
        # Powers of ten are exact only up to 1e22.
        power = 10.0 ** np.clip(places, 0, 22)
        values[rows] = np.where((places >= 0) & (places <= 22), np.rint(scaled * power) / power, scaled)
