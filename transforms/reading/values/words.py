"""Columns that are not numbers. Each distinct text is read once."""

import re
import unicodedata
from functools import lru_cache

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.columns import Column
from data_contracts.matching import SOURCE_LABEL, Vocabulary, source_number
from data_contracts.periods import PeriodError, read_period
from data_contracts.text import Text
from reference.pollutants import pollutant_names
from transforms.common.arrays import mask
from transforms.reading.formats.grid import DATE, MARKS, MERGED, NUMBER, SPACES
from transforms.reading.problems import CellError, Problem, error, warning
from transforms.reading.values import catalogues
from transforms.reading.values.cells import (
    BROKEN_TEXT,
    Reading,
    is_dash,
    matches,
    refuse_errors,
    says_no_data,
)

Parsed = tuple[str | bool | None, Problem | None]

_AS_TYPED = ("text", "key", "source")
# Anything that a trimmed cell of those kinds may need beyond padding.
_UNUSUAL = (
    rf"^$|^[{MARKS}#='\-‐‑‒–—―−]|^(Err|Ошибка):|^nan$|[\xA0\x{{202F}}\x{{FFFD}}]"
    r"|^[0-9]+[.,]0+$|^[0-9]([.,][0-9]+)?[Ee]\+"
)
# Latin, Cyrillic and punctuation, without their combining marks.
_OF_OTHER_SCRIPTS = r"[^\x00-\x{2FF}\x{370}-\x{482}\x{2000}-\x{20CF}\x{2100}-\x{2BFF}]"
_WHOLE_WITH_POINT = re.compile(r"([0-9]+)[.,]0+")
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'([0-9]+)""")
_ROUNDED_ID = re.compile(r"[0-9]([.,][0-9]+)?[Ee]\+[0-9]+")
_MOST_SUGGESTIONS = 100
_EARLIEST_DATE_YEAR = 1970

_FLAGS = {
    **dict.fromkeys(["да", "д", "есть", "имеется", "истина", "так", "yes", "y", "true", "t", "1"], True),
    **dict.fromkeys(["нет", "н", "не", "отсутствует", "ложь", "no", "n", "false", "f", "0"], False),
}
_NOT_A_FLAG = error("not_a_flag", "Write yes or no.", "Запишите «да» или «нет».")
_NOT_A_CHOICE = error(
    "unknown_choice", "The value must be one of: {choices}.", "Значение должно быть одним из: {choices}."
)
_DATE_FOR_NAME = error(
    "date_for_name",
    "A spreadsheet has turned this into a date. Format the cell as text and retype it.",
    "Электронная таблица превратила значение в дату. Задайте ячейке текстовый формат и введите его заново.",
)
_LOST_DIGITS = error(
    "lost_digits",
    "A spreadsheet has rounded this identifier as a number. Format the cell as text and retype it.",
    "Электронная таблица округлила этот код как число. Задайте ячейке текстовый формат и введите его заново.",
)
_NUMBER_SHOWN_AS_DATE = error(
    "bad_period",
    "The date is too early: a year typed into a cell that is formatted as a date turns into one of 1905. "
    "Format the cell as text and retype it.",
    "Слишком ранняя дата: год, введённый в ячейку с форматом даты, превращается в дату 1905 года. "
    "Задайте ячейке текстовый формат и введите период заново.",
)
_SHORT_NUMBER = warning(
    "source_number",
    "Here and below, a source with a label is read by its number alone: «№1» and «ИЗА 1» are both source 0001. "
    "If such sources are different ones, give them different numbers.",
    "Здесь и ниже источник с пометкой читается по одному номеру: «№1» и «ИЗА 1» — это источник 0001. "
    "Если это разные источники, дайте им разные номера.",
)
_SHAPE_ONLY = warning(
    "unknown_choice",
    "Here and below, such a type does not say whether the source is organised, so it was taken as blank.",
    "Здесь и ниже такой тип не говорит, организованный ли источник, поэтому он считается не указанным.",
)
_SOURCE_SHAPE = re.compile(
    r"\b(точечн|линейн|площадн|стационарн|источник)\w*|[,;:()/]|\s[-–—]\s", re.IGNORECASE
)
_SOURCE_CUES = {
    "organised": re.compile(
        r"\bорг|труба\b|\bвент|\bвытяж|\bдымоход|\bвыхлоп|\bдефлектор|\bаспирац|\bдыхательн|\b(stack|vent)\b"
    ),
    "fugitive": re.compile(r"\bнеорг|\bплощадка|\bоткрыт|\bворота|\bштабел"),
}
_DENIAL = re.compile(r"\b(без|нет?|not?|non|without)\b|отсутств")
_DATE_AS_MONTH = warning(
    "date_as_period",
    "The date was read as its month. If a year or a quarter was meant, write 2025 or 2025-Q1.",
    "Дата прочитана как месяц. Если имелся в виду год или квартал, запишите 2025 или 1 кв. 2025.",
)


@lru_cache(maxsize=512)
def _choices(column: Column) -> Vocabulary:
    pairs = ((name, key) for key, names in column.choices.items() for name in (key, *names))
    return Vocabulary(pairs, any_form=True)


@lru_cache(maxsize=512)
def _not_a_choice(column: Column) -> Problem:
    russian = (names[0] if names and not names[0].isdigit() else key for key, names in column.choices.items())
    return _NOT_A_CHOICE.fill(choices=Text(", ".join(column.choices), "; ".join(russian)))


def _period(text: str, mark: str) -> Parsed:
    if mark == NUMBER and re.fullmatch(r"\d\d?\.2\d{0,2}", text):
        text = f"{float(text):.4f}"  # 03.2020 in a numeric cell is 3.202
    try:
        period, any_day = read_period(text)
    except PeriodError as fault:
        raise CellError(Problem("error", "bad_period", fault.message)) from fault
    is_date = mark == DATE or len(re.findall("[0-9]+", text)) in (3, 5, 6)
    if is_date and period.year < _EARLIEST_DATE_YEAR:
        raise CellError(_NUMBER_SHOWN_AS_DATE)
    # The first of January stands for a year as often as for a month.
    doubtful = any_day or (is_date and (period.first_month, period.months) == (1, 1))
    return str(period), _DATE_AS_MONTH if doubtful else None


def _as_typed(text: str, mark: str, column: Column) -> Parsed:
    identifies = column.kind != "text" or column.name == "facility_id"
    if mark == DATE and identifies:
        raise CellError(_DATE_FOR_NAME)
    problem = BROKEN_TEXT if "\ufffd" in text else None
    if column.name.endswith("_id"):
        problem = _LOST_DIGITS if _ROUNDED_ID.fullmatch(text) else problem
        text = whole[1] if (whole := _WHOLE_WITH_POINT.fullmatch(text)) else text
    if problem and identifies:
        raise CellError(problem)
    if column.kind != "key":
        text = re.sub("[\xa0\u202f]", " ", text)
    if column.kind == "source" and (number := source_number(text)) != text:
        # Four digits are a source's official number. «№1» may be a name that differs from source 1.
        text, problem = number, _SHORT_NUMBER if len(number) < 4 else None
    if column.kind == "source" and text.isascii() and text.isdigit():
        text = text.zfill(4)
    return text, problem._replace(severity="warning") if problem else None


def _source_kind(text: str, column: Column) -> Parsed:
    """Forms give the shape with the kind, as «Организованный, точечный», or alone, or as a program's code."""
    kind = _SOURCE_SHAPE.sub(" ", text).strip(" .").casefold()
    if key := _choices(column).match(kind):
        return key, None
    cued = [key for key, cue in _SOURCE_CUES.items() if cue.search(kind)]
    if len(cued) == 1 and not _DENIAL.search(kind):
        return cued[0], None
    if kind and not re.fullmatch("1?[0-9]", kind):
        raise CellError(_not_a_choice(column))
    return ("organised", None) if text.casefold().startswith("точечн") else (None, _SHAPE_ONLY)


def parse_word(cell: str, column: Column) -> Parsed:
    """The value, None for a blank, and any warning. Raises CellError."""
    text = unicodedata.normalize("NFC", cell.removeprefix(MERGED).strip(SPACES))
    refuse_errors(text)
    mark = text[:1] if text[:1] in MARKS else ""
    text = text.lstrip(MARKS)
    if kept := _KEPT_AS_TEXT.fullmatch(text):
        text = (kept[2] or kept[1]).strip(SPACES)
    if is_dash(text) or text == "nan":  # what a data frame writes for a blank
        return None, None
    if column.kind in _AS_TYPED:
        return _as_typed(text, mark, column)
    if "\ufffd" in text:
        raise CellError(BROKEN_TEXT)
    if column.choices and (key := _choices(column).match(text)):
        return key, None
    if says_no_data(text):
        return None, None
    if column.kind == "period":
        return _period(text, mark)
    text = whole[1] if (whole := _WHOLE_WITH_POINT.fullmatch(text)) else text
    if column.kind == "pollutant":
        if mark == DATE:
            raise CellError(_DATE_FOR_NAME)
        return catalogues.parse_pollutant(text)
    if column.kind == "region":
        return catalogues.parse_region(text), None
    if column.kind == "flag":
        if (flag := _FLAGS.get(text.casefold().rstrip("."))) is None:
            raise CellError(_NOT_A_FLAG)
        return flag, None
    if "organised" in column.choices:
        return _source_kind(text, column)
    # «II категория»
    if key := _choices(column).match(re.sub(r"(?i)(-?я)?\s+(категория|зона)$", "", text)):
        return key, None
    raise CellError(_not_a_choice(column))


def _with_suggestions(problem: Problem, text: str) -> Problem:
    if problem is catalogues.UNKNOWN_POLLUTANT:
        return problem.suggesting(pollutant_names().nearest(text))
    if problem is catalogues.UNKNOWN_REGION:
        return problem.suggesting(catalogues.region_names().nearest(text))
    return problem


def read_words(cells: pa.ChunkedArray, column: Column) -> Reading:
    encoded = cells.dictionary_encode(null_encoding="encode").combine_chunks()
    texts, text_of_row = encoded.dictionary.fill_null(""), encoded.indices.to_numpy()
    closely = np.ones(len(texts), bool)
    if column.kind in _AS_TYPED:
        values = pc.utf8_trim(texts, SPACES)
        closely = mask(pc.match_substring_regex(values, _UNUSUAL))
        closely |= matches(values, r"\p{M}", among=_OF_OTHER_SCRIPTS)
        if column.kind == "source":
            closely |= mask(pc.match_substring_regex(values, f"^({SOURCE_LABEL})", ignore_case=True))
            values = pc.if_else(pc.ascii_is_decimal(values), pc.utf8_lpad(values, 4, "0"), values)
    parsed: list[str | bool | None] = []
    problems: dict[int, Problem] = {}
    blank = np.zeros(len(texts), bool)
    positions = np.flatnonzero(closely)
    for position, text in zip(positions.tolist(), texts.take(positions).to_pylist(), strict=True):
        try:
            value, problem = parse_word(text, column)
            blank[position] = value is None
        except CellError as fault:
            value, problem = None, fault.problem
            if len(problems) < _MOST_SUGGESTIONS:
                problem = _with_suggestions(problem, text)
        parsed.append(value)
        if problem:
            problems[position] = problem
    if column.kind == "flag":
        rows = pa.array(parsed, pa.bool_()).take(encoded.indices)
    else:
        read = pa.array(parsed, pa.string())
        distinct = pc.replace_with_mask(values, closely, read) if column.kind in _AS_TYPED else read
        rows = distinct.dictionary_encode().take(encoded.indices)
    reading = Reading(rows, np.zeros(len(rows), bool), texts, text_of_row, problems)
    reading.blank = reading.rows_with(blank)
    return reading
