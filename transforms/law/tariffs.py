"""Chooses the rate and the multipliers in force, each with its source and how sure it is."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from data_contracts.law import SURENESS
from reference.pollutants import pollutants
from reference.tables import USER_ORIGIN, ReferenceTable, Row
from transforms.common.library import Library

UNSPECIFIED_SOLIDS = "2902"
LIMITS_OF_COUNTRY = {"RU": "ru_power_2003/air_limits", "BY": "by_construction/air_limits"}


@dataclass(frozen=True)
class Figure:
    value: float
    sure: str
    source: str


@dataclass(frozen=True)
class Rate:
    basis: str
    """As `charges.rate_basis`."""
    per_t: Figure | None = None
    index: float = 1.0
    line: int | None = None
    hazard_class: int | None = None
    basis_sure: str | None = None
    basis_source: str | None = None
    suspect: bool = False


def source_of(table: ReferenceTable, row: Row) -> str:
    if row.get(USER_ORIGIN):
        return str(row[USER_ORIGIN])
    keys = (f"{key}={row[key]:g}" if key in table.numeric_keys else f"{key}={row[key]}" for key in table.keys)
    return f"{table.id}: {', '.join(keys)}" + (f" ({row['act']})" if row.get("act") else "")


def is_suspect(table: ReferenceTable, row: Row, column: str) -> bool:
    return any(e.status == "suspect" and e.column == column and e.covers(row) for e in table.errata)


def _figure(table: ReferenceTable, row: Row | None, column: str) -> Figure | None:
    if row is None or row[column] is None:
        return None
    # The tables of the five documents have no mark: each is one source.
    sure = "user" if row.get(USER_ORIGIN) else row.get("sure", "one")
    return Figure(row[column], sure, source_of(table, row))


@lru_cache(maxsize=16)
def _by_key(table: ReferenceTable) -> dict[tuple[object, ...], list[Row]]:
    grouped = defaultdict(list)
    for row in table.rows:
        grouped[tuple(row[key] for key in table.keys if key != "from_year")].append(row)
    return dict(grouped)


def _in_force(rows: Iterable[Row], year: int) -> Row | None:
    """The latest row that has begun. A user's row stays in force over any that ships."""
    begun = [row for row in rows if row.get("from_year", year) <= year]
    return max(begun, key=lambda row: (bool(row.get(USER_ORIGIN)), row.get("from_year", year)), default=None)


class Tariffs:
    def __init__(self, library: Library, tax_rates: Sequence[Row]) -> None:
        self._library = library
        self._russian_years = {row["year"] for row in library.table("law/ru_rates").rows}
        self._given = {
            (row["country"], row["year"], row["pollutant"] or row["hazard_class"]): Figure(
                row["rate_per_t"], "user", f"{row['file']}:{row['line']}"
            )
            for row in tax_rates
        }

    def band_multiplier(self, country: str, category: str, band: str, year: int) -> Figure | None:
        return self._dated("law/band_multipliers", "multiplier", year, country, category, band)

    def rule(self, country: str, name: str, year: int) -> Figure | None:
        return self._dated("law/charge_rules", "value", year, country, name)

    def rate(self, country: str, year: int, code: str) -> Rate:
        if (country, year, code) in self._given:
            return Rate("pollutant", self._given[country, year, code])
        return self._russian_rate(year, code) if country == "RU" else self._belarusian_rate(year, code)

    def _dated(self, table_id: str, column: str, year: int, *key: object) -> Figure | None:
        table = self._library.table(table_id)
        return _figure(table, _in_force(_by_key(table).get(key, ()), year), column)

    def _belarusian_rate(self, year: int, code: str) -> Rate:
        found = self._dated(LIMITS_OF_COUNTRY["BY"], "hazard_class", year, code)
        if found is None:
            return Rate("no_class")
        hazard_class = int(found.value)
        return Rate(
            "hazard_class",
            self._given.get(("BY", year, hazard_class)),
            hazard_class=hazard_class,
            basis_sure=found.sure,
            basis_source=found.source,
        )

    def _russian_rate(self, year: int, code: str) -> Rate:
        lines = self._library.table("law/ru_rate_lines")
        rows = _by_key(lines).get((code,), [])
        # Before the list begins, its first line still tells that a solid is not "unspecified".
        row = _in_force(rows, year) or min(rows, key=lambda row: row["from_year"], default=None)
        line = _figure(lines, row, "rate_line")
        listed = pollutants().get(code)
        if code != UNSPECIFIED_SOLIDS and (line or (listed and listed.state == "solid")):
            solids = self.rate("RU", year, UNSPECIFIED_SOLIDS)
            solids_line = self._dated(lines.id, "rate_line", year, UNSPECIFIED_SOLIDS)
            if line is None:
                return replace(solids, basis="as_2902", basis_sure="two", basis_source=None)
            if solids_line and line.value == solids_line.value:
                return replace(solids, basis="as_2902", basis_sure=line.sure, basis_source=line.source)
        if year not in self._russian_years:
            return Rate("no_year")
        if line is None:
            return Rate("no_line", basis_sure="one") if listed else Rate("unknown_code")
        rates = self._library.table("law/ru_rates")
        priced = _in_force(_by_key(rates).get((year, line.value), ()), year)
        return Rate(
            "line",
            _figure(rates, priced, "rate_per_t"),
            index=priced["rate_index"] if priced and priced["rate_index"] is not None else 1.0,
            line=int(line.value),
            basis_sure=line.sure,
            basis_source=line.source,
            suspect=bool(priced and is_suspect(rates, priced, "rate_per_t")),
        )


def least_sure(*marks: str) -> str:
    """SQL for the least sure of some marks, any of which may be NULL."""
    order = str(list(SURENESS))
    return f"{order}[least({', '.join(f'list_position({order}, {mark})' for mark in marks)})]"
