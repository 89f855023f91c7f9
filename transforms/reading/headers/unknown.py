"""Judging a column that the table does not have: harmless, or a misspelling that would change a result."""

import re

from data_contracts.columns import Column, Table
from data_contracts.findings import NEAREST
from data_contracts.text import NO_TEXT, Text
from data_contracts.units import conversion
from transforms.reading.headers import lexicon
from transforms.reading.headers.locating import unit_of
from transforms.reading.headers.names import shown, spellings, splits, squeeze
from transforms.reading.headers.wording import is_unit_cell, wording, words
from transforms.reading.problems import Problem, error, warning

_ROW_NUMBER = re.compile(
    r"(№|n|no|nr|#|номер)?\.?\s*(п\s*[/.\\]?\s*п\.?|строки)?|id|index|row|line|unnamed: \d+|__index_level_\d+__",
    re.IGNORECASE,
)
_COMMENT = re.compile(r"(примечани|коммент|пояснени|прим\b|(comment|note|remark|description)s?\b)", re.I)
_UNIT_COLUMN = re.compile(r"ед(\.|иниц[аы])?\s*изм.*|единиц[аы]|ед\.?|(.*[_ ])?(units?|uom)", re.IGNORECASE)
_PART_OF_PERIOD = re.compile(r"месяц|квартал|month|quarter", re.IGNORECASE)
_ALSO_A_NAME = re.compile(r"[a-z]|год|year|day|hour|dt", re.IGNORECASE)
"""Units that are more often a symbol, or the date of an export."""
_NEAR_MISS = 76
_CONCENTRATION = Column("concentration", "number", NO_TEXT, "mg/m3")

IGNORED = warning(
    "unknown_column",
    "The table has no such column, so it was not read.",
    "Такого столбца в таблице нет, он не прочитан.",
)
_MISSPELT = error(
    "unknown_column",
    "The table has no such column, but it is much like one that the file lacks. "
    "Correct the header, or remove the column.",
    "Такого столбца в таблице нет, но он похож на тот, которого в файле не хватает. "
    "Исправьте заголовок или удалите столбец.",
)
_LONE_UNIT = error(
    "unknown_column",
    "This header is a unit alone. Name the column, or put quotes around a header that holds a comma.",
    "В заголовке одна единица измерения. Назовите столбец или возьмите в кавычки заголовок с запятой.",
)
_SPLIT_PERIOD = error(
    "unknown_column",
    "The month or quarter belongs in the period's cell: 2025-03 or 2025-Q1.",
    "Месяц или квартал записывают в ячейке периода: март 2025 или 1 кв. 2025.",
)


def is_row_number(header: str) -> bool:
    return bool(_ROW_NUMBER.fullmatch(header))


def is_remark(header: str) -> bool:
    return is_row_number(header) or bool(_COMMENT.match(header))


def is_unit_column(header: str) -> bool:
    return bool(_UNIT_COLUMN.fullmatch(header))


def is_of_form(header: str, table: Table) -> bool:
    """A column that tables of sources print and that no result depends on, such as a concentration."""
    if table.name not in ("sources", "declared"):
        return False
    said = wording(header)
    return bool(said.words & words(lexicon.FORM_ONLY)) or any(
        conversion(u, _CONCENTRATION) for u in said.units
    )


def _likeness(header: str, column: Column) -> float:
    from rapidfuzz import fuzz
    from rapidfuzz.distance import OSA

    best = 0.0
    for spelling, _ in spellings(column):
        known = squeeze(spelling)
        for typed, unit, _ in splits(header):
            best = max(best, fuzz.ratio(typed, known))
            one_slip = min(len(typed), len(known)) >= 4 and OSA.distance(typed, known) <= 1
            # «Зольность топлива» for «Зольность», or the other way round. Free text changes no result.
            shorter, longer = sorted((typed, known), key=len)
            extends = column.kind != "text" and len(shorter) >= 5 and longer.startswith(shorter)
            same_measure = (
                column.unit and unit and conversion(unit, column) and fuzz.ratio(typed, known) >= 60
            )
            if one_slip or extends or same_measure:
                best = max(best, _NEAR_MISS)
    if column.kind != "text":
        typed_words, known_words = _words(header), map(_words, (s for s, _ in spellings(column)))
        if any(len(stems) > 1 and stems <= typed_words for stems in known_words):
            best = max(best, _NEAR_MISS)
    return best


def _words(name: str) -> frozenset[str]:
    """The stems of a name's words, so that order and endings do not matter."""
    return frozenset(word[:4] for word in re.findall(r"[^\W_]+", name.casefold().replace("ё", "е")))


def judge_unknown(header: str, table: Table, present: set[Column]) -> Problem:
    if is_remark(header):
        return IGNORED
    if "period" in table.by_name and _PART_OF_PERIOD.fullmatch(header):
        return _SPLIT_PERIOD
    if is_unit_cell(unit_of(header)) and not _ALSO_A_NAME.fullmatch(header):
        return _LONE_UNIT
    likeness = {column: _likeness(header, column) for column in table.columns}
    nearest = sorted(table.columns, key=lambda column: (-likeness[column], column in present))[:3]
    misspelt = any(
        column not in present and likeness[column] >= max(_NEAR_MISS, likeness[nearest[0]] - 5)
        for column in nearest
    )
    names = Text(", ".join(shown(nearest, russian=False)), ", ".join(shown(nearest, russian=True)))
    advice = NEAREST.fill(names=names)
    return (_MISSPELT if misspelt else IGNORED).then(advice)
