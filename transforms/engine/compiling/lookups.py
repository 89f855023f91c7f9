"""Lays a reference table out so that a join on it finds exactly one row.

An axis is cut into segments `[low, high)` that cover every number, gaps and both outsides included.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import compress, pairwise
from typing import Any

import pyarrow as pa

from methods.declaration import Band, Interpolate, Lookup, NextPoint, PerPollutant
from reference.tables import OWN, POLLUTANT_CODE, ReferenceTable, Row, band_limits, just_above
from transforms.engine.compiling.possible import BLANK, Possible, of_cells

_FEW_CHOICES = 12
_ARROW_TYPES = {"DOUBLE": pa.float64(), "VARCHAR": pa.string(), "INTEGER": pa.int32(), "BOOLEAN": pa.bool_()}
DOUBTS = {"suspect": ("_suspect", "suspect_value"), "twice": ("_twice", "printed_twice")}
"""By an erratum's status: the column that holds its number, and the code of its warning."""


@dataclass(frozen=True)
class _Segment:
    row: int
    low: float = -math.inf
    high: float = math.inf
    outside: bool = False
    next_row: int | None = None
    """The upper point of an interpolation."""


@dataclass(frozen=True, eq=False)
class Layout:
    """Columns `_key<i>`, `_value<j>`, `_next<j>` (interpolation), `_at_row`, the doubts and the segment."""

    cells: Mapping[str, Sequence[Any]]
    types: Mapping[str, str]
    _possible: dict[str, Possible] = field(default_factory=dict)

    @property
    def name(self) -> str:
        """In a query."""
        return f"_table{id(self)}"

    def rows(self) -> Iterator[Row]:
        return (dict(zip(self.cells, row, strict=True)) for row in zip(*self.cells.values(), strict=True))

    def possible(self, column: str) -> Possible:
        if column not in self._possible:
            self._possible[column] = of_cells(self.cells[column])
        return self._possible[column]

    def as_arrow(self, columns: Iterable[str]) -> pa.Table:
        return pa.table(
            {name: pa.array(self.cells[name], _ARROW_TYPES[self.types[name]]) for name in columns}
        )


@lru_cache(maxsize=256)
def within_reach(table: Layout, sought: tuple[Possible, ...]) -> tuple[Layout, bool]:
    """The part of a table that these keys can find, and whether each of them does find a row."""
    keys = [table.cells[f"_key{i}"] for i in range(len(sought))]
    rows: Sequence[int] = range(len(table.cells["_at_row"]))
    listed = [all(isinstance(value, str) for value in values - BLANK) for values in sought]
    for cells, values in compress(zip(keys, sought, strict=True), listed):
        rows = [row for row in rows if cells[row] in values and cells[row] is not None]
    found = {tuple(cells[row] for cells in keys) for row in rows}
    reached = {name: [cells[row] for row in rows] for name, cells in table.cells.items()}
    return Layout(reached, table.types), all(listed) and len(found) == math.prod(map(len, sought))


def key_columns(lookup: Lookup, table: ReferenceTable) -> list[str]:
    return [key for key in table.keys if not (isinstance(lookup, PerPollutant) and key == POLLUTANT_CODE)]


def key_expressions(lookup: Lookup, table: ReferenceTable) -> dict[str, str]:
    if unknown := set(lookup.on) - set(key_columns(lookup, table)):
        raise ValueError(f"{table.id} has no key {sorted(unknown)}")
    return {key: lookup.on.get(key, key) for key in key_columns(lookup, table)}


def joinable(lookup: Lookup, table: ReferenceTable, *, per_key: bool = False) -> Layout:
    smaller_emits_more = isinstance(lookup, Band) and lookup.smaller_emits_more
    keys, gives = tuple(key_columns(lookup, table)), tuple(lookup.given.values())
    kind: type = type(lookup)
    return (_per_key if per_key else _joinable)(table, kind, keys, gives, smaller_emits_more)


@lru_cache(maxsize=1024)
def _per_key(*layout: Any) -> Layout:
    """One row for each key of a per-pollutant lookup: enough to check a row without multiplying it."""
    fanned = _joinable(*layout)
    keys = [name for name in fanned.types if name.startswith("_key")]
    values = [name for name in fanned.types if name.startswith("_value")]
    groups: dict[tuple[object, ...], list[Row]] = defaultdict(list)
    for row in fanned.rows():
        groups[tuple(row[key] for key in keys)].append(row)
    summary = [
        {
            **rows[0],
            **{value: None for value in values if any(row[value] is None for row in rows)},
            **{column: _joined([row[column] for row in rows]) for column, _ in DOUBTS.values()},
            "_pollutants": len(rows),
        }
        for rows in groups.values()
    ]
    types = {**fanned.types, "_pollutants": "INTEGER"}
    return Layout({name: [row[name] for row in summary] for name in types}, types)


def _joined(numbers: Sequence[str | None]) -> str | None:
    return (
        ",".join(sorted({n for text in numbers if text for n in text.split(",")})) if any(numbers) else None
    )


@lru_cache(maxsize=1024)
def _joinable(
    table: ReferenceTable, kind: type, keys: tuple[str, ...], gives: tuple[str, ...], smaller_emits_more: bool
) -> Layout:
    groups: dict[tuple[object, ...], list[int]] = defaultdict(list)
    for number, row in enumerate(table.rows):
        groups[tuple(row[key] for key in keys)].append(number)
    segments: list[_Segment] = []
    for numbers in groups.values():
        if kind is Band:
            segments += _bands(table, numbers, gives[0], smaller_emits_more)
        elif kind in (NextPoint, Interpolate):
            segments += _points(table, numbers, interpolate=kind is Interpolate)
        else:
            segments += _whole_rows(table, numbers, per_pollutant=kind is PerPollutant, gives=gives)

    def cells(column: str, numbers: Sequence[int]) -> tuple[str, Sequence[Any]]:
        sql_type = "DOUBLE" if column in table.numeric_columns else "VARCHAR"
        return sql_type, [table.rows[number][column] for number in numbers]

    rows = [segment.row for segment in segments]
    next_rows = [segment.row if segment.next_row is None else segment.next_row for segment in segments]
    columns = {
        **{f"_key{i}": cells(key, rows) for i, key in enumerate(keys)},
        **{f"_value{j}": cells(column, rows) for j, column in enumerate(gives)},
        "_at_row": ("INTEGER", rows),
        "_next_row": ("INTEGER", next_rows),
        "_low": ("DOUBLE", [segment.low for segment in segments]),
        "_high": ("DOUBLE", [segment.high for segment in segments]),
        "_outside": ("BOOLEAN", [segment.outside for segment in segments]),
    }
    for status, (column, _) in DOUBTS.items():
        doubts = _doubts(table, gives, status)
        pairs = ((doubts[a], doubts[b]) for a, b in zip(rows, next_rows, strict=True))
        columns[column] = "VARCHAR", [a if a == b else _joined([a, b]) for a, b in pairs]
    if kind is PerPollutant:
        columns["_pollutant"] = cells(POLLUTANT_CODE, rows)
    if kind is Interpolate and table.point:
        columns |= {f"_next{j}": cells(column, next_rows) for j, column in enumerate(gives)}
        columns |= {"_point": cells(table.point, rows), "_next_point": cells(table.point, next_rows)}
    laid = {name: cells for name, (_, cells) in columns.items()}
    # Which keys are few would depend on what other facilities have described.
    flat = {} if table.edition == OWN else _flat_keys(laid, len(keys), len(gives))
    types = {name: sql_type for name, (sql_type, _) in columns.items()}
    return Layout(laid | flat, types | dict.fromkeys(flat, "BOOLEAN"))


def _flat_keys(
    cells: Mapping[str, Sequence[Any]], key_count: int, value_count: int
) -> dict[str, Sequence[Any]]:
    """`_flat<i>_<j>`, where there is any: the table gives this value whichever of its few choices the key is."""
    keys = [cells[f"_key{i}"] for i in range(key_count)]
    few = [i for i, key in enumerate(keys) if 1 < len(set(key)) <= _FEW_CHOICES]
    flat: dict[str, Sequence[Any]] = {}
    for i in few:
        place = [
            *keys[:i],
            *keys[i + 1 :],
            cells["_low"],
            cells["_high"],
            cells.get("_pollutant", cells["_low"]),
        ]
        places = list(zip(*place, strict=True))
        groups = list(zip(*keys[:i], *keys[i + 1 :], [0] * len(places), strict=True))
        choices: dict[object, set[object]] = defaultdict(set)
        for group, choice in zip(groups, keys[i], strict=True):
            choices[group].add(choice)
        for j in range(value_count):
            values = cells[f"_value{j}"]
            figures = list(zip(places, values, cells.get(f"_next{j}", values), strict=True))
            alike = Counter(figures)
            same = [
                1 < alike[figure] == len(choices[group])
                for figure, group in zip(figures, groups, strict=True)
            ]
            if any(same):
                flat[f"_flat{i}_{j}"] = same
    return flat


def _doubts(table: ReferenceTable, gives: Sequence[str], status: str) -> list[str | None]:
    """For each row, the numbers of the errata that doubt a value taken from it."""
    doubts: list[str | None] = [None] * len(table.rows)
    for number, erratum in enumerate(table.errata):
        if erratum.status == status and (erratum.column in gives or erratum.column not in table.values):
            for row in erratum.covered(table.rows):
                doubts[row] = _joined([doubts[row], str(number)])
    return doubts


def _whole_rows(
    table: ReferenceTable, numbers: list[int], *, per_pollutant: bool, gives: Sequence[str]
) -> list[_Segment]:
    first: dict[object, int] = {}
    for number in numbers:
        first.setdefault(table.rows[number][POLLUTANT_CODE] if per_pollutant else None, number)
    if gives and len(first) < len(numbers):
        raise ValueError(f"{table.id} has several rows like {table.rows[numbers[0]]}")
    return [_Segment(number) for number in first.values()]


def _points(table: ReferenceTable, numbers: list[int], *, interpolate: bool) -> Iterator[_Segment]:
    points = sorted((table.rows[number][str(table.point)], number) for number in numbers)
    (first, first_row), (last, last_row) = points[0], points[-1]
    # Below the first point, that point is still the next one.
    yield _Segment(first_row, high=first, outside=interpolate)
    for point, row in points:
        yield _Segment(row, point, just_above(point))
    for (low, low_row), (high, high_row) in pairwise(points):
        if interpolate:
            yield _Segment(low_row, just_above(low), high, next_row=high_row)
        else:
            yield _Segment(high_row, just_above(low), high)
    yield _Segment(last_row, low=just_above(last), outside=True)


def _bands(
    table: ReferenceTable, numbers: list[int], by: str, smaller_emits_more: bool
) -> Iterator[_Segment]:
    limits = {number: band_limits(table, table.rows[number]) for number in numbers}

    def emission(number: int) -> float:
        value = table.rows[number][by]
        if not isinstance(value, float):
            # A band that names a class: the upper one is taken to emit more.
            value = limits[number][0] if value else -math.inf
        return -value if smaller_emits_more else value

    cuts = sorted({-math.inf, math.inf, *(limit for pair in limits.values() for limit in pair)})
    for low, high in pairwise(cuts):
        holding = [n for n, (start, end) in limits.items() if start <= low and high <= end]
        neighbours = [n for n, (start, end) in limits.items() if end == low or start == high]
        outside = not holding and (low == -math.inf or high == math.inf)
        yield _Segment(max(holding or neighbours, key=emission), low, high, outside)
