"""Finding the header among title rows, with its second row and its row of column numbers."""

import re
from functools import lru_cache
from itertools import islice, pairwise, zip_longest
from typing import NamedTuple

from data_contracts.activity import FACILITY_ID, SOURCE_ID
from data_contracts.columns import Table
from data_contracts.text import NO_TEXT
from data_contracts.units import is_unit
from transforms.reading import limits
from transforms.reading.formats.grid import MARKS, MERGED, SPACES, Grid, Row
from transforms.reading.headers.names import clean, is_amount, is_header, is_spelling
from transforms.reading.problems import RefusedError

ONLY_FACILITIES = Table("", NO_TEXT, [FACILITY_ID])
"""Finds the facility's column in a header of any table."""
_ONLY_SOURCES = Table("", NO_TEXT, [SOURCE_ID])

_MOST_ROWS_AROUND = 4
_PLAINLY_KNOWN = 5
DASHES = "-‐‑‒–—―−"
_COLUMN_NUMBER = re.compile(r"\(?(?:гр\.?\s*)?([0-9]{1,3})(?:[.,]0)?[.)]?")
_COLUMN_LETTERS = ("А", "Б", "В", "Г", "A", "B")


class Header(NamedTuple):
    """The rows of a header, cleaned and of equal length. Most files have only `names`."""

    names: tuple[str, ...]
    above: tuple[tuple[str, ...], ...] = ()
    """Rows with the names of groups of columns."""
    below: tuple[tuple[str, ...], ...] = ()
    """Rows with units, or with the names within a group."""
    numbers: tuple[str, ...] = ()
    titles: tuple[str, ...] = ()
    """Text above the header that ends in a unit."""
    inner_start: int | None = None
    """Where the columns start that are those of a small table under each row."""


class Located(NamedTuple):
    header: Header
    position: int
    """Of the row of names, in the head of the grid."""
    header_rows: int


def _own(cells: list[str]) -> list[str]:
    """A row's cells without the lower parts of merged ones, nor the dashes that stand for nothing."""
    texts = ["" if cell.startswith(MERGED) else clean(cell) for cell in cells]
    return [text if text.strip(DASHES) else "" for text in texts]


def unit_of(cell: str) -> str:
    """A cell of a row of units, without its brackets."""
    return cell[1:-1] if cell[:1] + cell[-1:] in ("()", "[]") else cell


class _Candidate(NamedTuple):
    plain: bool
    """Five of its cells are names of columns, or most of them and at least three."""
    known: int
    position: int


_NO_CANDIDATE = _Candidate(False, 0, 0)


def _is_number(cell: str) -> bool:
    return cell.lstrip(MARKS)[:1].isdigit() and not is_unit(cell)


def _has_numbers(cells: list[str]) -> bool:
    return any(map(_is_number, cells))


def _candidate(head: list[Row], position: int, tables: tuple[Table, ...]) -> _Candidate:
    line, cells = head[position]
    try:
        return _Candidate(*_known(tuple(cells), tables), position)
    except RefusedError as refusal:
        raise RefusedError(refusal.problem, line) from None


@lru_cache(maxsize=256)
def _known(cells: tuple[str, ...], tables: tuple[Table, ...]) -> tuple[bool, int]:
    filled = [cell for cell in cells if cell.strip(SPACES)]
    limits.COLUMNS.check(len(filled))
    limits.CELL_CHARACTERS.check(max(map(len, filled), default=0))
    known = sum(is_spelling(cell, tables) for cell in set(filled))
    # Reading by words first indexes every table, which a title and a usual header do without.
    if len(filled) > 1 and known < _PLAINLY_KNOWN:
        known = sum(is_header(cell, tables) for cell in set(filled))
    return known >= _PLAINLY_KNOWN or (known >= 3 and known > len(filled) / 2), known


@lru_cache(maxsize=256)
def _names_source(cells: tuple[str, ...]) -> bool:
    return any(is_header(cell, (_ONLY_SOURCES,)) for cell in cells if cell)


def _best_row(head: list[Row], tables: tuple[Table, ...]) -> _Candidate:
    """The first plain header, since a second table further down must not turn the first into a title."""
    best = _NO_CANDIDATE
    for position in range(len(head)):
        found = _candidate(head, position, tables)
        if found.plain:
            # A form may open with a small table of its own: enterprise, region and period.
            if _names_source(tuple(head[position].cells)):
                return found
            for later in range(position + 2, min(position + 5, len(head))):
                if not _has_numbers(head[later].cells):
                    found = max(found, _candidate(head, later, tables), key=_merit)
            return found
        best = max(best, found, key=_merit)
    return best


def _merit(candidate: _Candidate) -> tuple[bool, int]:
    return candidate.plain, candidate.known


def _is_numbering(cells: list[str], names: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    while filled and filled[0] in _COLUMN_LETTERS:
        filled.pop(0)
    numbers = [int(found[1]) for found in map(_COLUMN_NUMBER.fullmatch, filled) if found]
    if len(numbers) < max(2, len(filled)) or 2 * sum(map(bool, cells)) <= sum(map(bool, names)):
        return False
    if len(numbers) >= _PLAINLY_KNOWN:  # a form's columns may have been moved
        numbers.sort()
    # A deleted column leaves a gap.
    return numbers[0] <= 2 and all(0 < after - before <= 3 for before, after in pairwise(numbers))


def _continues(cells: list[str], names: list[str], tables: tuple[Table, ...]) -> bool:
    """Whether a row is a lower row of the header."""
    filled = [cell for cell in cells if cell]
    if not filled or _has_numbers(filled):
        return False
    units = sum(is_unit(unit_of(cell)) for cell in filled)
    known = sum(is_header(cell, tables) for cell in filled)
    columns = list(zip_longest(names, cells, fillvalue=""))
    under_amounts = [cell for name, cell in columns if cell and is_amount(name, tables)]
    facility = next((cell for name, cell in columns if is_header(name, (ONLY_FACILITIES,))), None)
    if facility == "":  # so this is no row of data
        return bool(units or known or under_amounts)
    if facility is None and units + known > len(filled) / 2:
        return True
    heads = [name for name, cell in columns if cell]
    if "" in heads and any(heads) and not any(is_header(name, tables) for name in heads if name):
        return True  # within a group that is not read, and with nothing in the columns that are
    source = next((cell for name, cell in columns if is_header(name, (_ONLY_SOURCES,))), None)
    if facility is None and source == "" and len(filled) > 1 and (units or known or under_amounts):
        return True
    return known >= 3 or any(is_unit(unit_of(cell)) for cell in under_amounts)


def locate(grid: Grid, tables: tuple[Table, ...]) -> Located | None:
    """Leaves the grid read with the delimiter that gives the best header."""
    candidates = []
    for _ in grid.rereadings():
        candidates.append(_best_row(grid.head, tables))
        if candidates[-1].plain:
            break
    best = max(candidates, key=_merit)
    if best.known < min(2, len(tables[0].columns)):
        return None
    if best is not candidates[-1]:
        next(islice(grid.rereadings(), candidates.index(best), None))
    return header_at(grid.head, best.position, tables)


def _rows_above(head: list[Row], position: int, tables: tuple[Table, ...]) -> list[list[str]]:
    """The rows of groups, without the titles, so that sheets with one header share what is found of it."""
    above: list[list[str]] = []
    for place in reversed(range(max(position - _MOST_ROWS_AROUND, 0), position)):
        (line, cells), lower = head[place], head[place + 1]
        own = _own(cells)
        filled = [i for i, cell in enumerate(own) if cell]
        apart = line + sum(cell.count("\n") for cell in cells) < lower.line - 1
        labelled = _has_numbers(own) or any(":" in cell for cell in cells if not title_unit(clean(cell)))
        if apart or labelled:
            break
        if len(filled) == 1 and not any(cell.startswith(MERGED) for cell in cells + lower.cells):
            first = next(i for i, cell in enumerate(lower.cells) if cell.strip(SPACES))
            is_long = len(own[filled[0]].split()) > 2
            if above or (filled[0] <= first and (is_long or is_header(lower.cells[first], tables))):
                break
        above.insert(0, own)
    return above


def _rows_below(
    rows: list[list[str]], names: list[str], tables: tuple[Table, ...]
) -> tuple[list[list[str]], list[str]]:
    """The lower rows of the header, and its row of column numbers."""
    below: list[list[str]] = []
    numbers: list[str] = []
    # Words that stand between the names and the columns' numbers are of the header, whatever they are.
    worded = next((i for i, cells in enumerate(rows) if _has_numbers(cells)), 0)
    if not (worded and _is_numbering(rows[worded], names) and sum(map(bool, rows[worded])) >= _PLAINLY_KNOWN):
        worded = 0
    for place, cells in enumerate(rows):
        if not numbers and _is_numbering(cells, names):
            numbers = cells
        elif place < worded or (not (below and numbers) and _continues(cells, names, tables)):
            below.append(cells)
        else:
            break
    return below, numbers


@lru_cache(maxsize=256)
def _lone_header(cells: tuple[str, ...]) -> Located:
    names = tuple(map(clean, cells))
    limits.COLUMNS.check(max((i + 1 for i, name in enumerate(names) if name), default=0))
    return Located(Header(names), 0, 1)


@lru_cache(maxsize=256)
def _number_or_word(cell: str) -> tuple[bool, bool]:
    text = "" if cell.startswith(MERGED) else clean(cell)
    return _is_number(text), not (
        not text.strip(DASHES) or text in _COLUMN_LETTERS or _COLUMN_NUMBER.fullmatch(text)
    )


def _is_data(cells: list[str]) -> bool:
    """Plainly no row of a header: it has a number, and a word that no row of column numbers has."""
    has_number = has_word = False
    for is_number, is_word in map(_number_or_word, cells):
        has_number, has_word = has_number or is_number, has_word or is_word
        if has_number and has_word:
            return True
    return False


def header_at(head: list[Row], position: int, tables: tuple[Table, ...]) -> Located:
    if position == 0 and len(head) > 1 and _is_data(head[1].cells):
        return _lone_header(tuple(head[0].cells))
    names = [clean(cell) for cell in head[position].cells]
    above = _rows_above(head, position, tables)
    # The names that stand higher, with nothing under them.
    lowest = [next(filter(None, texts), "") for texts in zip_longest(names, *reversed(above), fillvalue="")]
    following = [_own(row.cells) for row in head[position + 1 : position + 2 + _MOST_ROWS_AROUND]]
    below, numbers = _rows_below(following, lowest, tables)
    rows = [names, *below, *above]
    width = max(map(len, [names, *below]))
    filled = max((i + 1 for row in rows for i, cell in enumerate(row) if cell), default=0)
    limits.COLUMNS.check(filled)

    def padded(cells: list[str]) -> tuple[str, ...]:
        return (*cells, *[""] * max(width, filled))[: max(width, filled)] if cells else ()

    titles = tuple(text for row in head[:position] for cell in row.cells if title_unit(text := clean(cell)))
    header = Header(
        padded(names), tuple(map(padded, above)), tuple(map(padded, below)), padded(numbers), titles
    )
    return Located(header, position, position + 1 + len(below) + bool(numbers))


def title_unit(text: str) -> str | None:
    """The unit that ends a title, as in «Расход красок, т» or «Единица измерения: тонны»."""
    if not text or len(text) > 300:
        return None
    for cut in re.finditer(r"^|[,:(]\s*|\s(?=в\s|in\s)", text):
        unit = text[cut.end() :].rstrip(")")
        # «г.» ends dates and starts towns.
        if unit.rstrip(".") not in ("г", "") and is_unit(unit):
            return unit
    return None
