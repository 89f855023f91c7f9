"""CSV and TSV. Arrow reads every block but those that are both irregular and quoted, which go to `csv`."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import chain
from typing import Any, BinaryIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from transforms.reading import limits
from transforms.reading.formats.encodings import Lines
from transforms.reading.formats.grid import (
    HEAD_ROWS,
    SPACES,
    Block,
    Body,
    Grid,
    RaggedRows,
    Row,
    check_cell_lengths,
    count_lines,
    split_lines,
)
from transforms.reading.formats.packed import block_of_lines
from transforms.reading.formats.quoting import ends_in_open_quote, split_records
from transforms.reading.problems import error, warning

_DELIMITERS = "\t;,|"
_PACKED_LINES = 300
_SEP_LINE = re.compile(rb'"?sep=([\t;,|:~])"?[\t;, ]*\n', re.IGNORECASE)

_UNCLOSED_QUOTE = error(
    "unclosed_quote",
    "A quotation mark opens a cell and is never closed. Close it or remove it.",
    "Кавычка в начале ячейки не закрыта. Закройте или уберите её.",
)
EXTRA_CELLS = error(
    "extra_cells",
    "The row has more cells than the header. Put quotes around a value that holds the separator, "
    "such as a number with a decimal comma.",
    "В строке больше ячеек, чем в заголовке. Возьмите в кавычки значение, в котором есть разделитель, "
    "например число с десятичной запятой.",
)
_SHORT_ROW = warning(
    "short_row",
    "The row has fewer cells than the header, and the last ones were taken as blank. "
    "Check that no value has shifted and that the file is whole.",
    "В строке меньше ячеек, чем в заголовке; последние считаются пустыми. "
    "Проверьте, что значения не сдвинулись и файл не оборван.",
)
_TRAILING_COMMAS = warning(
    "extra_cells",
    "The rows end in more commas than the header. Check that no number has an unquoted decimal comma.",
    "В строках больше запятых, чем в заголовке. Проверьте, нет ли чисел с десятичной запятой без кавычек.",
)


def _reader(text: bytes, delimiter: str) -> Any:
    lines = map(bytes.decode, io.BytesIO(text))
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True)


def _may_pad_quotes(text: bytes, delimiter: str) -> bool:
    """Whether some cell starts with a space and then a quote or another space."""
    codes = np.frombuffer(text, np.uint8)
    third = codes[2:][(codes[:-2] == ord(delimiter)) & (codes[1:-1] == ord(" "))]
    return bool(((third == ord('"')) | (third == ord(" "))).any())


@lru_cache(maxsize=64)
def _arrow_options(delimiter: str, width: int) -> tuple[Any, Any, Any]:
    names = list(map(str, range(width)))
    return (
        pyarrow.csv.ReadOptions(use_threads=False, block_size=64 * limits.MIB, column_names=names),
        pyarrow.csv.ParseOptions(delimiter=delimiter, ignore_empty_lines=False),
        pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), check_utf8=False),
    )


class DelimitedGrid(Grid):
    delimiter: str

    def __init__(self, stream: BinaryIO, start: bytes) -> None:
        lines = Lines(stream, start)
        self.remarks = lines.remarks
        self._texts = iter(lines)
        self._first = next(self._texts, b"")
        if stated := _SEP_LINE.match(self._first):
            self._delimiters = [stated[1].decode()]
            self._first = self._first[stated.end() - 1 :]
        else:
            counts = {delimiter: self._first.count(delimiter.encode(), 0, 8192) for delimiter in _DELIMITERS}
            self._delimiters = sorted(filter(counts.get, counts), key=lambda d: -counts[d]) or [","]
        self._read_head(self._delimiters[0])

    def rereadings(self) -> Iterator[None]:
        for delimiter in self._delimiters:
            if delimiter != self.delimiter:
                self._read_head(delimiter)
            yield

    def _read_head(self, delimiter: str) -> None:
        self.delimiter, self.head = delimiter, []
        self._last_lines: list[int] = []
        reader, line = _reader(self._first, delimiter), 0
        # A cell too long for the csv module is met again, and reported, when the body is read.
        with suppress(csv.Error):
            for cells in reader:
                if "".join(cells).strip(SPACES):
                    self.head.append(Row(line + 1, cells))
                    self._last_lines.append(reader.line_num)
                    if len(self.head) == HEAD_ROWS:
                        break
                line = reader.line_num

    def blocks(self, body: Body) -> Iterator[Block]:
        line = self._last_lines[body.header_rows - 1]
        cells_per_row = self._cells_per_row(body)
        texts = chain([self._first.split(b"\n", line)[-1]], self._texts)
        text, rest = next(texts), b""
        for following in chain(texts, [None]):
            text, rest = rest + text, b""
            if block := self._regular(text, body, cells_per_row, line + 1):
                yield block
                line += len(block.lines)
            elif text:
                records = split_records(text, self.delimiter, body.named_width, final=following is None)
                lines = (records.first_lines + line + 1).astype(np.int32)
                yield from self._irregular(records.text, lines, records.unclosed, body, cells_per_row)
                line += count_lines(records.text)
                rest = records.rest
            text = following or b""

    def _cells_per_row(self, body: Body) -> int:
        """The header's width, unless the writer ends every row but the header with a separator."""
        rows = [row.cells for row in self.head[body.header_rows :]]
        if len(rows) < 2 or len(rows[0]) <= body.width:
            return body.width
        if any(len(cells) != len(rows[0]) or "".join(cells[body.width :]).strip(SPACES) for cells in rows):
            return body.width
        if self.delimiter == ",":
            self.remarks.append((_TRAILING_COMMAS, self.head[body.header_rows].line))
        return len(rows[0])

    def _regular(self, text: bytes, body: Body, width: int, first_line: int) -> Block | None:
        """The block, if each of its lines is one record of the usual width."""
        count = count_lines(text)
        if not count or width > limits.COLUMNS.most or count * width > 2 * len(text):
            return None
        lines = np.arange(first_line, first_line + count, dtype=np.int32)
        is_small = count <= _PACKED_LINES and len(text) <= limits.CELL_CHARACTERS.most
        if is_small and width == body.width and (block := block_of_lines(text, self.delimiter, width, lines)):
            return block
        if b'"' in text and (
            _may_pad_quotes(text, self.delimiter) or ends_in_open_quote(text, self.delimiter)
        ):
            return None
        try:
            table = pyarrow.csv.read_csv(pa.BufferReader(text), *_arrow_options(self.delimiter, width))
        except pa.ArrowInvalid:
            return None
        if table.num_rows != count:
            return None
        columns = [c.chunk(0) if c.num_chunks == 1 else c.combine_chunks() for c in table.columns]
        if any(column.buffers()[2].size for column in columns[body.width :]):
            return None
        if len(text) > limits.CELL_CHARACTERS.most:
            for column in columns:
                check_cell_lengths(column, lines)
        return Block(columns[: body.width], lines)

    def _irregular(
        self, text: bytes, lines: np.ndarray, unclosed: np.ndarray, body: Body, cells_per_row: int
    ) -> Iterator[Block]:
        reader = _reader(text, self.delimiter)
        try:
            unquoted = text and b'"' not in text
            rows = RaggedRows(
                pc.split_pattern(split_lines(text), self.delimiter) if unquoted else list(reader), lines
            )
        except csv.Error:
            raise limits.CELL_CHARACTERS.refusal(int(lines[0]) + reader.line_num - 1) from None
        extra = rows.filled_counts > body.width
        if self.delimiter == ",":  # an unquoted decimal comma may push only a blank cell over the edge
            extra |= rows.counts > cells_per_row
        faults = [
            (_UNCLOSED_QUOTE, unclosed),
            (EXTRA_CELLS, extra & ~unclosed),
            (_SHORT_ROW, (rows.counts < body.named_width) & ~unclosed),
        ]
        yield from rows.blocks(min(body.width, limits.COLUMNS.most), faults)
