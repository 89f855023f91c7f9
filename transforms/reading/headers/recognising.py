"""Which table a file or sheet holds: by its name, else by its header."""

from functools import lru_cache
from pathlib import PurePosixPath
from typing import NamedTuple

from data_contracts.activity import LEADING, TRAILING
from data_contracts.columns import Column, Table
from data_contracts.matching import fold_look_alikes
from data_contracts.text import Text
from transforms.reading.headers.columns import assign, paths
from transforms.reading.headers.locating import Header
from transforms.reading.headers.names import ALIAS, NAME, TITLE
from transforms.reading.headers.titles import statable
from transforms.reading.headers.unknown import is_remark
from transforms.reading.headers.wording import words
from transforms.reading.problems import Problem, error

UNRECOGNISED = error(
    "unrecognised_file",
    "Neither the name nor the header tells which table this is. Start the name with the table's, "
    "such as painting or facilities, and take the header from `emreg template`.",
    "Ни по имени, ни по заголовку не понять, что это за таблица. Начните имя с названия таблицы, "
    "например «Окраска» или «Объекты», а заголовок возьмите из `emreg template`.",
)
_TIE = error(
    "ambiguous_table",
    "The header fits more than one table: {tables}. Start the name of the file or sheet with the right one.",
    "Заголовок подходит к нескольким таблицам: {tables}. Начните имя файла или листа с названия нужной.",
)
_CONTRADICTION = error(
    "ambiguous_table",
    "The name says {named}, but the header is that of {other}. Rename it or mend the header.",
    "По имени это {named}, а по заголовку {other}. Исправьте имя или заголовок.",
)


class Named(NamedTuple):
    table: Table
    rank: int


class _Fit(NamedTuple):
    matched: int
    complete: bool


@lru_cache(maxsize=16)
def _names(tables: tuple[Table, ...]) -> dict[str, Named]:
    names = [
        (fold_look_alikes(name), Named(table, rank))
        for table in tables
        for rank, spelled in ((NAME, [table.name]), (TITLE, table.title), (ALIAS, table.aliases))
        for name in spelled
    ]
    surest: dict[str, Named] = {}
    for name, named in sorted(names, key=lambda pair: pair[1].rank):
        surest.setdefault(name, named)
    return surest


def by_name(label: str, sheet: str | None, tables: tuple[Table, ...]) -> Named | None:
    """The table with the longest name that starts the sheet's name, or else the file's."""
    if len(tables) == 1 and tables[0].role == "reference":
        return Named(tables[0], NAME)
    if sheet and (named := _starting(sheet, tables)):
        return named
    named = _starting(PurePosixPath(label).stem, tables)
    # A workbook's name says little of each of its sheets.
    return Named(named.table, ALIAS) if named and sheet is not None else named


@lru_cache(maxsize=1024)
def _starting(name: str, tables: tuple[Table, ...]) -> Named | None:
    names, folded = _names(tables), fold_look_alikes(name)
    return next(filter(None, (names.get(folded[:length]) for length in range(len(folded), 0, -1))), None)


def by_words(place: str, tables: tuple[Table, ...]) -> list[Table]:
    """The tables that have the longest title or alias whose words are all in a sheet's or file's name."""
    path, _, sheet = place.partition("#")
    for name in (sheet, PurePosixPath(path).stem):
        said = words(name.replace(".", " "))
        shared = {
            table: max(
                (len(own) for own in map(words, (*table.title, *table.aliases)) if own <= said), default=0
            )
            for table in tables
        }
        if most := max(shared.values()):
            return [table for table, count in shared.items() if count == most]
    return []


@lru_cache(maxsize=4096)
def _fit(header: Header, table: Table, stated: frozenset[str]) -> _Fit:
    matched = {one.found[0].column.name for one in assign(header, table) if one.found}
    known = matched | (stated & statable(table))
    return _Fit(len(matched), all(column.name in known for column in table.columns if column.required))


@lru_cache(maxsize=1024)
def _meant(header: Header) -> int:
    """How many columns are meant as data."""
    return sum(bool(path) and not is_remark(path[-1].text) for path in paths(header))


@lru_cache(maxsize=1024)
def _by_header(header: Header, tables: tuple[Table, ...], stated: frozenset[str]) -> list[Table]:
    """The tables that the header fits best, if it fits any well."""
    fits = {table: _fit(header, table, stated) for table in tables}
    best = max(fits.values())
    meant = _meant(header)
    if best.matched < (2 if best == (meant, True) else 3) or (
        best.matched <= meant / 2 and not best.complete
    ):
        return []
    tied = [table for table, fit in fits.items() if fit == best]
    plainest = [t for t in tied if all(_is_plainer(t, other) for other in tied if other is not t)]
    return plainest if plainest and best.complete else tied


def _is_plainer(table: Table, other: Table) -> bool:
    """A pollutant and a mass are all that `declared` needs, and a few of the many inputs of others."""

    def own(of: Table) -> list[Column]:
        return [column for column in of.columns if not column.override and column not in LEADING + TRAILING]

    if table.name == "declared":
        return True
    required = [sum(column.required for column in of.columns) for of in (table, other)]
    return required[0] > required[1] and 2 * len(own(table)) <= len(own(other))


def _titled(*tables: Table) -> Text:
    english = ", ".join(f"{table.name} («{table.title.ru}»)" for table in tables)
    return Text(english, ", ".join(f"«{table.title.ru}»" for table in tables))


def recognise(
    header: Header,
    named: Named | None,
    place: str,
    tables: tuple[Table, ...],
    stated: frozenset[str] = frozenset(),
) -> Table | Problem:
    """`place` is the whole path, which may settle a tie: `painting/2025.csv`.

    `stated` names the columns whose value is known without them.
    """
    if named and _fit(header, named.table, stated) == (_meant(header), True):
        return named.table
    best = _by_header(header, tables, stated)
    if named:
        if not best or named.table in best:
            return named.table
        own, other = _fit(header, named.table, stated), _fit(header, best[0], stated)
        lead = other.matched - own.matched
        plainly_other = other.complete and (lead >= 2 or (named.rank == ALIAS and not own.complete))
        if not plainly_other and not (named.rank == ALIAS and other.complete and len(best) == 1):
            return named.table
        if named.rank == NAME:
            return _CONTRADICTION.fill(named=_titled(named.table), other=_titled(*best[:3]))
    if len(best) != 1:
        # The name has a table's words in another form or order: «Расход на сварку».
        worded = [table for table in by_words(place, tables) if _fit(header, table, stated).complete]
        best = [table for table in worded if table in best or not best] or best
    if len(best) > 1:
        folded = fold_look_alikes(place)
        mentioned = {
            found.table for name, found in _names(tables).items() if name in folded and found.table in best
        }
        best = list(mentioned) if len(mentioned) == 1 else best
    if len(best) == 1:
        return best[0]
    return _TIE.fill(tables=_titled(*best)) if 1 < len(best) <= 6 else UNRECOGNISED
