"""Parquet, typed or all text: one file, or the parts of a dataset as one table. Rows are numbered from 1."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from typing import BinaryIO, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.columns import Column
from data_contracts.findings import as_typed
from data_contracts.text import Text
from transforms.common.arrays import mask
from transforms.reading import limits
from transforms.reading.formats.arrow_cells import as_numbers, as_text, holds_numbers
from transforms.reading.formats.grid import NUMBER, Block, Body, Grid, Row, check_cell_lengths, parsing
from transforms.reading.formats.parquet_file import ParquetFile
from transforms.reading.problems import Problem, RefusedError, error, warning

_Key = tuple[str, int]
"""A column's name, and how many columns before it have that name."""

_FRACTION = re.compile(r"-?[0-9]+\.[0-9]+")
_PERIOD = ("period", "период")
_PARTS_OF_DATE = ("year", "quarter", "month", "day", "год", "квартал", "месяц", "день")
_OF_PERIOD = warning(
    "unknown_column",
    "The folders' «{name}» was not read, because the rows have their period.",
    "«{name}» из имён папок не прочитан, потому что в строках указан период.",
)
_IN_PART = Text(
    "This concerns the part {part}. No part of the dataset counts.",
    "Это относится к части {part}. Ни одна часть набора не учтена.",
)
_OTHER_FOLDER = error(
    "partition_mismatch",
    "The row's «{name}» differs from the name of its folder, which says «{value}». Write the dataset again.",
    "Значение «{name}» в строке расходится с именем её папки, где указано «{value}». Запишите набор заново.",
)
_LOST_COLUMN = warning(
    "lost_column",
    "The table was written from one with a column «{name}», which neither the files nor their folders hold. "
    "If it matters, write it as an ordinary column, or as folders named key=value.",
    "Таблица записана из таблицы со столбцом «{name}», которого нет ни в файлах, ни в именах папок. "
    "Если он нужен, запишите его обычным столбцом или папками вида ключ=значение.",
)
_VALUE_ALONE = warning(
    "lost_column",
    "The folder «{value}» looks like a value of the column `{column}`, which the files lack. It was not read. "
    "If it matters, write it as an ordinary column, or as folders named key=value.",
    "Папка «{value}» похожа на значение столбца `{column}`, которого в файлах нет. Оно не прочитано. "
    "Если оно нужно, запишите его обычным столбцом или папками вида ключ=значение.",
)
_SNAPSHOTS = warning(
    "several_writes",
    "The rows of all the folders by «{name}» add up. "
    "If each folder is an export of the whole table, leave only the last.",
    "Строки всех папок по «{name}» складываются. "
    "Если каждая папка — выгрузка всей таблицы, оставьте только последнюю.",
)


class Source(NamedTuple):
    open: Callable[[], AbstractContextManager[BinaryIO]]
    part: str | None = None
    """Its path, if it is a part of a dataset."""
    folders: Sequence[tuple[str, str | None]] = ()
    """The columns and values that its folders name."""


def _keys(names: Iterable[str]) -> list[_Key]:
    seen = Counter[str]()
    keys = []
    for name in names:
        keys.append((name, seen[name]))
        seen[name] += 1
    return keys


@contextmanager
def _blaming(source: Source) -> Iterator[BinaryIO]:
    try:
        with source.open() as stream, parsing():
            yield stream
    except RefusedError as refusal:
        if source.part is None:
            raise
        raise RefusedError(
            refusal.problem.then(_IN_PART.fill(part=as_typed(source.part))), refusal.line
        ) from refusal


class _Part:
    def __init__(self, source: Source) -> None:
        self.source = source
        with _blaming(source) as stream:
            self.file = ParquetFile(stream)
        self.fields = dict(zip(_keys(f.name for f in self.file.fields), self.file.fields, strict=True))
        names, values = [name for name, _ in source.folders], [value for _, value in source.folders]
        self.folders = dict(zip(_keys(names), values, strict=True))

    def holds_numbers(self, key: _Key) -> bool:
        return holds_numbers(self.fields[key]) if key in self.fields else key not in self.folders

    def folder_text(self, key: _Key, *, numeric: bool) -> str | None:
        value = self.folders.get(key)
        if value and numeric and _FRACTION.fullmatch(value):
            return NUMBER + value
        if value and value.endswith("Z") and (zone := self.file.zone_of(key[0])):
            with suppress(pa.ArrowInvalid):
                instant = pa.array([value]).cast(pa.timestamp("ns", zone))
                return as_text(instant, pa.field("", instant.type))[0].as_py()
        return value


class ParquetGrid(Grid):
    """Parts are matched by the names of their columns, and a column that a part lacks is blank in it."""

    def __init__(self, sources: Sequence[Source]) -> None:
        parts = list(map(_Part, sources))
        # An empty part may have been written with other columns or types than the rest.
        self._parts = [part for part in parts if part.file.rows] or parts
        self._keys = list(dict.fromkeys(key for p in self._parts for key in (*p.fields, *p.folders)))
        unread = self._folders_of_period()
        self._keys = [key for key in self._keys if key not in unread]
        limits.COLUMNS.check(len(self._keys))
        limits.ROWS.check(sum(part.file.rows for part in parts))
        names = [name for name, _ in self._keys]
        self.head = [Row(0, names)] if names else []
        lost = {name for part in parts if part.source.part for name in part.file.written_from} - set(names)
        self._lost = lost - {name for name, _ in unread}
        self.remarks = [(_LOST_COLUMN.fill(name=name), None) for name in sorted(self._lost)]
        self.remarks += [(_OF_PERIOD.fill(name=name), None) for name, _ in unread]

    def doubts(self, absent: Iterable[Column], unread: Iterable[int]) -> list[Problem]:
        snapshots = [
            _SNAPSHOTS.fill(name=key[0])
            for key in map(self._keys.__getitem__, unread)
            if len({part.folders.get(key) for part in self._parts}) > 1
        ]
        return [*self._values_alone(absent), *snapshots]

    def _values_alone(self, absent: Iterable[Column]) -> list[Problem]:
        """Unless told otherwise, pyarrow names a folder by the value alone, and leaves the column out."""
        folders = {name for part in self._parts for name in (part.source.part or "").split("/")[:-1]}
        return [
            _VALUE_ALONE.fill(value=value, column=column.name)
            for column in absent
            for value in column.choices
            if value in folders and column.name not in self._lost
        ]

    def _folders_of_period(self) -> list[_Key]:
        """Datasets are often cut by the year and month of a period that they hold in full."""
        if not any(name.casefold() in _PERIOD for name, _ in self._keys):
            return []
        cut_by = {key for part in self._parts for key in part.folders}
        return [key for key in self._keys if key in cut_by and key[0].casefold() in _PARTS_OF_DATE]

    def blocks(self, body: Body) -> Iterator[Block]:
        numeric = {key for position, key in enumerate(self._keys) if position in body.numeric}
        typed = {key for key in numeric if all(part.holds_numbers(key) for part in self._parts)}
        read = 0
        for part in self._parts:
            with _blaming(part.source) as stream:
                for count, arrays in part.file.batches(stream):
                    lines = np.arange(read + 1, read + 1 + count, dtype=np.int32)
                    read += count
                    stored = dict(zip(part.fields, arrays, strict=True))
                    yield self._block(part, stored, lines, numeric, typed)

    def _block(
        self,
        part: _Part,
        stored: dict[_Key, pa.Array],
        lines: np.ndarray,
        numeric: set[_Key],
        typed: set[_Key],
    ) -> Block:
        block = Block([], lines)
        for key in self._keys:
            if key in typed:
                cells = as_numbers(stored.get(key, pa.nulls(len(lines))))
            elif key in stored:
                cells = as_text(stored[key], part.fields[key])
                check_cell_lengths(cells, lines)
            else:
                cells = pa.repeat(
                    pa.scalar(part.folder_text(key, numeric=key in numeric), pa.string()), len(lines)
                )
            block.columns.append(cells)
        for key, value in part.folders.items():
            if value and key in stored and len(rows := _differing(stored[key], value)):
                block.faults.append((_OTHER_FOLDER.fill(name=key[0], value=value), rows))
        return block


def _differing(cells: pa.Array, folder_value: str) -> np.ndarray:
    """Some writers keep the column in the file as well."""
    cells = cells.dictionary_decode() if pa.types.is_dictionary(cells.type) else cells
    try:
        same = pc.equal(cells, pa.array([folder_value], pa.string()).cast(cells.type)[0])
    except (
        pa.ArrowInvalid,
        pa.ArrowNotImplementedError,
    ):  # each writer has its own way to write such a value
        return np.empty(0, np.int64)
    return np.flatnonzero(~mask(same))
