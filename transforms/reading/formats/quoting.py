"""Telling a line break inside a quoted cell from a quote that was never closed."""

import re
from functools import cache
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from transforms.common.arrays import mask
from transforms.reading import limits
from transforms.reading.formats.grid import count_lines, split_lines

_LONGEST_RECORD_BYTES = 4 * limits.CELL_CHARACTERS.most


class Records(NamedTuple):
    text: bytes
    """Whole records, with every quote closed."""
    first_lines: np.ndarray
    """The line on which each record starts, from 0."""
    unclosed: np.ndarray
    """Which records had a quote that was never closed. Their quotes are gone from the text."""
    rest: bytes
    """The start of a record that the next block may finish."""


def _one_line(delimiter: str) -> str:
    cell = rf' *(?:"(?:[^"]|"")*"(?:[^"{delimiter}][^{delimiter}]*)?|[^" {delimiter}][^{delimiter}]*)?'
    return rf"^{cell}(?:[{delimiter}]{cell})*$"


@cache
def _many_lines(delimiter: str) -> re.Pattern[bytes]:
    quoted = rf'"(?:[^"]++|"")*+" *+(?=[{delimiter}\n])'
    loosely_quoted = rf'"(?:[^"\n]++|"")*+"[^{delimiter}\n]*+'
    cell = rf' *+(?>{quoted}|{loosely_quoted}|(?!")[^{delimiter}\n]*+)'
    return re.compile(rf"{cell}(?:[{delimiter}]{cell})*+\n".encode())


def _open_lines(lines: pa.Array, delimiter: str) -> np.ndarray:
    return np.flatnonzero(~mask(pc.match_substring_regex(lines, _one_line(delimiter))))


def ends_in_open_quote(text: bytes, delimiter: str) -> bool:
    last = text[text.rfind(b"\n", 0, -1) + 1 :]
    return b'"' in last and not _many_lines(delimiter).fullmatch(last)


def _swallows_rows(record: bytes, delimiter: str, width: int) -> bool:
    """Whether the lines of a record are rows themselves, as between two ditto marks."""
    first, *others = (line.count(delimiter.encode()) + 1 for line in record.split(b"\n") if line.strip())
    return first >= width and 2 * sum(cells >= width for cells in others) > len(others)


def split_records(text: bytes, delimiter: str, width: int, *, final: bool) -> Records:
    """Only the lines that leave a quote open are looked at one by one."""
    if b'"' not in text:
        count = count_lines(text)
        return Records(text, np.arange(count), np.zeros(count, bool), b"")
    lines = split_lines(text)
    starts = np.concatenate([[0], np.cumsum(pc.binary_length(lines).to_numpy() + 1)]).tolist()
    begins_record, unclosed = np.ones(len(lines), bool), np.zeros(len(lines), bool)
    parts, copied, end = [], 0, len(text)
    for line in _open_lines(lines, delimiter).tolist():
        if not begins_record[line]:
            continue
        start = starts[line]
        record = _many_lines(delimiter).match(text, start)
        if record and not _swallows_rows(record[0], delimiter, width):
            begins_record[line + 1 : line + record[0].count(b"\n")] = False
        elif not record and not final and end - start < _LONGEST_RECORD_BYTES:
            begins_record[line:], end = False, start
            break
        else:
            unclosed[line] = True
            parts += [text[copied:start], text[start : starts[line + 1]].replace(b'"', b"'")]
            copied = starts[line + 1]
    parts.append(text[copied:end])
    return Records(b"".join(parts), np.flatnonzero(begins_record), unclosed[begins_record], text[end:])
