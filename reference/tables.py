"""The coefficient tables: `<edition>/<field>/<name>.csv`, described by the `tables.toml` beside them."""

import csv
import math
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from data_contracts.text import Text

ROOT = Path(__file__).parent
PRINTED_ROW = "printed_row"
PRINTED_TABLE = "printed_table"
POLLUTANT_CODE = "pollutant_code"
EDGES = "edges"
USER_ORIGIN = "user_origin"
"""Holds `file:line` in a row that came from the inbox."""
OWN = "own"
"""In place of an edition, for the tables of the facilities' own materials. They ship no rows."""

Row = dict[str, Any]


@dataclass(frozen=True)
class Value:
    unit: str
    title: Text


@dataclass(frozen=True)
class Erratum:
    key: str
    """`column=value` pairs joined by `;`. It covers every row that has them all."""
    column: str
    printed: str
    used: str
    status: str
    """`corrected`; `suspect` for a value that is kept and warned about; or `twice` for a name that the
    document prints again, with the figure in `printed`."""
    evidence: str

    @cached_property
    def _pairs(self) -> list[list[str]]:
        return [pair.split("=", 1) for pair in self.key.split(";") if pair]

    def covered(self, rows: Sequence[Row]) -> list[int]:
        """The positions of the rows that it covers."""
        found: Sequence[int] = range(len(rows))
        for name, text in self._pairs:
            same = (text or None, text, _as_number(text))
            found = [position for position in found if rows[position][name] in same]
        return [position for position in found if not rows[position].get(USER_ORIGIN)]

    def covers(self, row: Row) -> bool:
        return bool(self.covered([row]))


def _as_number(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text


@dataclass(frozen=True, eq=False)
class ReferenceTable:
    edition: str
    name: str
    printed_in: str
    """The table's number as printed, or the clause for figures that stand in the text."""
    title: Text
    keys: Sequence[str]
    values: Mapping[str, Value]
    rows: Sequence[Row]
    numeric_keys: Sequence[str] = ()
    texts: Sequence[str] = ()
    point: str | None = None
    """The column of printed points, for `NextPoint` and `Interpolate`."""
    band: str | None = None
    """The stem of the columns `<band>_from` and `<band>_to`, which go with `edges`."""
    shares: str | None = None
    """A column that sums to 100 over the pollutants of a key."""
    errata: Sequence[Erratum] = ()
    unreadable: Sequence[str] = field(default=())

    @property
    def id(self) -> str:
        return f"{self.edition}/{self.name}"

    @property
    def axis_columns(self) -> list[str]:
        if self.band:
            return [f"{self.band}_from", f"{self.band}_to"]
        return [self.point] if self.point else []

    @property
    def numeric_columns(self) -> list[str]:
        return [*self.numeric_keys, *self.axis_columns, *self.values]

    @property
    def columns(self) -> list[str]:
        edges = [EDGES] if self.band else []
        return [*self.keys, *self.axis_columns, *edges, *self.texts, *self.values]


def just_above(number: float) -> float:
    return math.nextafter(number, math.inf)


def band_limits(table: ReferenceTable, row: Row) -> tuple[float, float]:
    """A band as `[low, high)`."""
    start, end = (row[column] for column in table.axis_columns)
    low = -math.inf if start is None else start if row[EDGES][0] == "[" else just_above(start)
    high = math.inf if end is None else just_above(end) if row[EDGES][1] == "]" else end
    return low, high


def _read_lines(path: Path) -> list[list[str]]:
    with path.open(encoding="utf-8", newline="") as lines:
        return list(filter(None, csv.reader(lines)))


def read_csv(path: Path) -> list[dict[str, str]]:
    header, *rows = _read_lines(path)
    return [dict(zip(header, cells, strict=True)) for cells in rows]


@cache
def _descriptions(edition: str) -> dict[str, tuple[Path, dict[str, Any]]]:
    found: dict[str, tuple[Path, dict[str, Any]]] = {}
    for path in sorted((ROOT / edition).glob("*/tables.toml")):
        for name, description in tomllib.loads(path.read_text(encoding="utf-8")).items():
            if name in found:
                raise ValueError(f"{edition}/{name} is described twice")
            found[name] = (path.parent, description)
    return found


def table_ids() -> list[str]:
    editions = sorted({path.parent.parent.name for path in ROOT.glob("*/*/tables.toml")} - {OWN})
    return [f"{edition}/{name}" for edition in editions for name in _descriptions(edition)]


@cache
def table_values(table_id: str) -> dict[str, Value]:
    """A table's coefficients, without reading its rows."""
    edition, name = table_id.split("/")
    described = _descriptions(edition)[name][1].get("values", {})
    return {column: Value(unit, Text(en, ru)) for column, (unit, en, ru) in described.items()}


@cache
def _errata(folder: Path) -> dict[str, list[Erratum]]:
    by_table: dict[str, list[Erratum]] = {}
    for cells in read_csv(folder / "errata.csv") if (folder / "errata.csv").exists() else ():
        by_table.setdefault(cells.pop("table"), []).append(Erratum(**cells))
    return by_table


@cache
def load_table(table_id: str) -> ReferenceTable:
    edition, name = table_id.split("/")
    folder, description = _descriptions(edition)[name]
    rows: list[Row] = []
    table = ReferenceTable(
        **{"keys": (), **description, "title": Text(*description["title"]), "values": table_values(table_id)},
        edition=edition,
        name=name,
        rows=rows,
        errata=_errata(folder).get(name, []),
    )
    header, *lines = _read_lines(folder / f"{name}.csv") if edition != OWN else [[]]
    columns = [
        [float(cell) if cell else None for cell in cells]
        if column in table.numeric_columns
        else [cell or None for cell in cells]
        for column, *cells in zip(header, *lines, strict=True)
    ]
    rows += (dict(zip(header, cells, strict=True)) for cells in zip(*columns, strict=True))
    return table
