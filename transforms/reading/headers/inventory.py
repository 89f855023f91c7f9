"""A table of sources with their substances: one sheet that gives both `sources` and `declared`."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from data_contracts.columns import Table
from transforms.reading.formats.grid import MERGED, SPACES, Row
from transforms.reading.headers.columns import assign
from transforms.reading.headers.layout import Layout, lay_out
from transforms.reading.headers.locating import Header, Located, header_at
from transforms.reading.headers.names import SENSE, meanings

SOURCES_SUFFIX = "#sources"
"""Ends the label under which such a sheet's sources are counted."""

_OF_OUTLET = frozenset(
    ["kind", "height_m", "diameter_m", "velocity_m_s", "flow_m3_s", "temperature_c", "x_m"]
)
_OF_SUBSTANCE = frozenset(["pollutant", "mass_t"])
_ROWS_TO_INNER_HEADER = 4


class Inventory(NamedTuple):
    declared: Layout
    sources: Layout


@lru_cache(maxsize=4096)
def _matched(header: Header, table: Table) -> dict[int, str]:
    return {
        position: one.found[0].column.name
        for position, one in enumerate(assign(header, table))
        if one.found and one.found[0].conversion
    }


@lru_cache(maxsize=1024)
def _describes_sources(header: Header, sources: Table) -> bool:
    names = set(_matched(header, sources).values())
    return "source_id" in names and bool(names & _OF_OUTLET)


@lru_cache(maxsize=1024)
def _lists_substances(header: Header, declared: Table) -> bool:
    names = {one.found[0].column.name for one in assign(header, declared) if one.found}
    return names >= _OF_SUBSTANCE


def _has_mass(header: Header, declared: Table) -> bool:
    """False only where no column can be the mass. Most such "headers" are rows of data, and each is new."""
    return bool(header.above or header.below) or any(
        found[0].column.name == "mass_t"
        for name in header.names
        if name and (found := meanings(name, declared))
    )


def _has_amounts_under_sources(located: Located, head: list[Row], declared: Table) -> bool:
    """So that such rows are rejected for the column that they lack, and not skipped as notes."""
    matched = _matched(located.header, declared)
    if {"mass_t", "peak_g_s"}.isdisjoint(matched.values()):
        return False

    def gives(row: Row, *names: str) -> bool:
        cells = (cell for place, cell in enumerate(row.cells) if matched.get(place) in names)
        return any(cell.strip(SPACES) and not cell.startswith(MERGED) for cell in cells)

    return any(
        gives(row, "mass_t", "peak_g_s") and not gives(row, "source_id")
        for row in head[located.header_rows :]
    )


def is_inventory(
    located: Located, head: list[Row], sources: Table, declared: Table, rival: Table | None
) -> bool:
    """`rival` is the table that the sheet would be read as otherwise."""
    header = located.header
    if not _describes_sources(header, sources):
        return False
    if not (_lists_substances(header, declared) or _has_amounts_under_sources(located, head, declared)):
        return False
    both = _matched(header, sources) | _matched(header, declared)
    return rival in (None, sources, declared) or (
        rival is not None and len(both) > len(_matched(header, rival))
    )


def with_inner_header(located: Located, head: list[Row], sources: Table, declared: Table) -> Located:
    """Where a small table of substances follows each source's row, add its columns to the header."""
    outer = located.header
    if not _describes_sources(outer, sources) or _lists_substances(outer, declared):
        return located
    rows = range(located.header_rows, min(located.header_rows + _ROWS_TO_INNER_HEADER, len(head)))
    # A row of one cell is a heading. After several sources, a table of substances is a summary.
    wide = [row for row in rows if sum(map(bool, head[row].cells)) > 1]
    if len(wide) < 2:
        return located
    inner = header_at(head[wide[1] :], 0, (declared,)).header
    if (
        not _has_mass(inner, declared)
        or not _lists_substances(inner, declared)
        or "source_id" in _matched(inner, declared).values()
    ):
        return located
    left, right = ("",) * len(outer.names), ("",) * len(inner.names)
    header = outer._replace(
        names=outer.names + inner.names,
        above=tuple(row + right for row in outer.above),
        below=(*(row + right for row in outer.below), *(left + row for row in inner.below)),
        numbers=outer.numbers and outer.numbers + right,
        inner_start=len(left),
    )
    return located._replace(header=header)


@lru_cache(maxsize=256)
def lay_out_inventory(header: Header, sources: Table, declared: Table, stated: frozenset[str]) -> Inventory:
    shared = ("facility_id", "source_id")
    of_declared = {place for place, name in _matched(header, declared).items() if name not in shared}
    of_sources = {place for place, name in _matched(header, sources).items() if name not in shared}
    if header.inner_start:
        of_declared |= set(range(header.inner_start, len(header.names)))
    of_sources -= of_declared
    # A form lists a source's machines beside its substances, but not row for row.
    machines = frozenset(
        place
        for place, one in enumerate(assign(header, declared))
        if one.found and one.found[0].column.name == "equipment" and one.found[0].rank == SENSE
    )
    outlets = lay_out(header, sources, stated, elsewhere=frozenset(of_declared))
    substances = lay_out(
        header, declared, stated, frozenset(of_sources | set(outlets.sides)), unread=machines
    )
    # Each column that neither reads is told of once.
    told = {found.field for found in substances.problems}
    problems = [p for p in outlets.problems if p.problem.severity == "error" or p.field not in told]
    return Inventory(substances, replace(outlets, problems=problems))
