"""Finds the `senders` table at the top of the inbox, before any folder is looked into.

Doubt never opens the gates: a file that seems to hold the table and cannot be read closes them.
"""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from data_contracts.columns import Table
from data_contracts.master import SENDERS
from methods.catalogue import contracts
from transforms.inbox.entries import InboxFile, Roster
from transforms.inbox.sent import roster_of
from transforms.reading.cover import HELP_MARK
from transforms.reading.files import read_files
from transforms.reading.formats.grid import Grid
from transforms.reading.formats.opening import open_grids
from transforms.reading.gate import admitted
from transforms.reading.headers.locating import locate
from transforms.reading.headers.recognising import by_name, recognise
from transforms.reading.problems import RefusedError
from transforms.reading.results import Batch, Sheet


class FoundRoster(NamedTuple):
    roster: Roster | None
    unreadable: Sequence[str] = ()


def is_named_senders(path: str) -> bool:
    named = by_name(path, None, tuple(contracts().values()))
    return named is not None and named.table.name == SENDERS.name


def find_roster(files: Sequence[InboxFile], unopened: Sequence[str], held: Collection[str]) -> FoundRoster:
    """`unopened` are the paths that could not even be hashed, and `held` those that had the table last time."""
    unreadable = [path for path in unopened if path in held or is_named_senders(path)]
    holders = [file for file in files if _may_hold(file, file.path in held)]
    pairs: list[tuple[str, str]] = []
    for file in holders:
        found = _read(file)
        file.ensure_unchanged()
        pairs += found or []
        unreadable += [file.path] * (found is None)
    return FoundRoster(roster_of(pairs) if holders or unreadable else None, sorted(unreadable))


def _may_hold(file: InboxFile, held: bool) -> bool:
    try:
        return any(_seems_senders(file.path, grid) for grid in open_grids(file.location))
    except RefusedError:
        return held or is_named_senders(file.path)


def _seems_senders(path: str, grid: Grid) -> bool:
    tables: tuple[Table, ...] = tuple(contracts().values())
    named = by_name(path, grid.name, tables)
    is_named = named is not None and named.table.name == SENDERS.name
    try:
        located = locate(grid, tables)
        if grid.head and grid.head[0].cells[0].startswith(HELP_MARK) and grid.name is not None:
            return False
        table = recognise(located.header, named, path, tables) if located else None
        if isinstance(table, Table):
            return table.name == SENDERS.name
        return is_named or (located is not None and locate(grid, (SENDERS,)) is not None)
    except RefusedError:
        return is_named


def _read(file: InboxFile) -> list[tuple[str, str]] | None:
    """None where the table cannot be read, or every row of it is faulty."""
    items = list(admitted(read_files([(file.location, file.path)], contracts()), [file]))
    sheets = [item for item in items if isinstance(item, Sheet) and item.table == SENDERS.name]
    batches = [item.rows for item in items if isinstance(item, Batch) and item.table == SENDERS.name]
    pairs = [
        (r["folder"], r["facility_id"]) for rows in batches for r in rows.to_pylist() if not r["rejected"]
    ]
    return None if not sheets or any(sheet.refused for sheet in sheets) or (batches and not pairs) else pairs
