"""One number as a person types it."""

import math
import re
from enum import IntFlag
from typing import NamedTuple

from data_contracts.columns import Column
from data_contracts.units import conversion, is_unit
from transforms.reading.formats.grid import DATE, MERGED, NUMBER, SPACES
from transforms.reading.problems import CellError, Problem, error, warning
from transforms.reading.values.cells import refuse_errors, says_no_data

GROUP_SPACES = " \xa0\u2007\u2009\u202f'’"


class Marks(IntFlag):
    """What a number shows of how its file uses points and commas."""

    NONE = 0
    DECIMAL_POINT = 1
    DECIMAL_COMMA = 2
    GROUPING_POINT = 4
    GROUPING_COMMA = 8
    EITHER_POINT = 16
    """As in 1.234."""
    EITHER_COMMA = 32


class Number(NamedTuple):
    value: float
    """With a mark that may be either read as the decimal one."""
    marks: Marks = Marks.NONE
    factor: float | None = None
    """To the column's unit, where the cell states its own."""
    remark: Problem | None = None


NOT_A_NUMBER = error(
    "not_a_number",
    "This is not a number. Type one number, such as 1234.5, or leave the cell blank.",
    "Это не число. Введите одно число, например 1234,5, или оставьте ячейку пустой.",
)
_DATE_FOR_NUMBER = error(
    "date_for_number",
    "This is a date or a time: a spreadsheet turns 1.5 into 1 May. Format the cell as a number and retype it.",
    "Это дата или время: Excel превращает 1.5 в 1 мая. Задайте ячейке числовой формат и введите число заново.",
)
_MERGED_AMOUNT = error(
    "merged_cell",
    "One number is merged over several rows, so it may stand for each or for all. Give each row its own.",
    "Одно число объединено на несколько строк: неясно, на каждую оно или на все. Укажите его в каждой строке.",
)
_WRONG_UNIT = error(
    "wrong_unit",
    "The unit in the cell cannot be converted to the column's. Type the number in the column's unit.",
    "Единицу, указанную в ячейке, нельзя перевести в единицу столбца. Введите число в единице столбца.",
)

_RECTANGULAR = warning(
    "rectangular_outlet",
    "Here and below, a rectangular outlet a × b is read as a round one of the same area: D = √(4ab/π).",
    "Здесь и ниже прямоугольное устье a × b читается как круглое той же площади: D = √(4ab/π).",
)
_SIDE = rf"{NUMBER}?(\d{{1,5}}(?:[.,]\d{{1,15}})?)"
_RECTANGLE = re.compile(rf"{_SIDE}\s*(?:[xXхХ×*]|на)\s*{_SIDE}\s*([^\W\d]\D*)?")
_SHAPE = re.compile(
    rf"(?P<sign>[+\-−–]?)(?P<digits>[.,]?\d(?:[\d.,]|[{GROUP_SPACES}](?=\d{{3}}(?!\d)))*)"
    r"(?:(?:[eEеЕ]|\s*[·*×xх]\s*10\s*(?:\^|(?=[-−–])))(?P<exponent>[+\-−–]?\d{1,3}))?\s*(?P<unit>\D.*)?"
)
_SUPERSCRIPT_POWER = re.compile("(?<=10)[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，", "0123456789.,")
_LOOKS_LIKE_DATE = re.compile(
    r"\d\d?[./]\d\d?[./]\d{2,4}|\d{4}-\d\d-\d\d.*|\d+:\d\d(:\d\d)?"
    r"|(\d\d?[.\- ])?(янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек"
    r"|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\w?\.?([.\- ]\d+)?",
    re.IGNORECASE,
)
_DECIMAL = {".": Marks.DECIMAL_POINT, ",": Marks.DECIMAL_COMMA}
_GROUPING = {".": Marks.GROUPING_POINT, ",": Marks.GROUPING_COMMA}
_EITHER = {".": Marks.EITHER_POINT, ",": Marks.EITHER_COMMA}
_PLAIN = re.compile(rf"(\d*|[1-9]\d{{0,2}}(?:[{GROUP_SPACES}]\d{{3}})+)(?:([.,])(\d*))?")
_GROUPED = re.compile(r"([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d*))?")
_LABELS = ("year", "revision", "stage", "hazard_class")
"""Whole numbers that name something, so that one merged over several rows holds for each."""


def _digits(digits: str, has_exponent: bool) -> tuple[str, Marks]:
    if plain := _PLAIN.fullmatch(digits):
        whole, mark, fraction = plain.groups("")
        either = len(fraction) == 3 and 0 < len(whole) <= 3 and whole[0] != "0" and not has_exponent
        marks = (_EITHER if either else _DECIMAL).get(mark, Marks.NONE)
        return re.sub(r"\D", "", whole) + "." + fraction, marks
    if grouped := _GROUPED.fullmatch(digits):
        whole, grouping, mark, fraction = grouped.groups("")
        return whole.replace(grouping, "") + "." + fraction, _GROUPING[grouping] | _DECIMAL.get(mark, 0)
    raise CellError(NOT_A_NUMBER)


def parse_number(cell: str, column: Column) -> Number | None:
    """None for a blank. Raises CellError."""
    merged = cell.startswith(MERGED)
    text = cell.removeprefix(MERGED).strip(SPACES)
    if says_no_data(text):
        return None
    if merged and column.name not in _LABELS:
        raise CellError(_MERGED_AMOUNT)
    refuse_errors(text)
    if text.startswith(DATE) or _LOOKS_LIKE_DATE.fullmatch(text):
        raise CellError(_DATE_FOR_NUMBER)
    if column.name == "diameter_m" and (sides := _RECTANGLE.fullmatch(text)):
        area = float(sides[1].replace(",", ".")) * float(sides[2].replace(",", "."))
        return Number(math.sqrt(4 * area / math.pi), Marks.NONE, _factor(sides[3], column), _RECTANGULAR)
    typed = text.startswith(NUMBER)
    text = text.removeprefix(NUMBER).removeprefix("'")
    if not text.isascii():
        text = _SUPERSCRIPT_POWER.sub(lambda power: "^" + power[0].translate(_SUPERSCRIPTS), text)
        text = text.translate(_FULL_WIDTH)
    if len(text) > 400 or not (shape := _SHAPE.fullmatch(text)):
        raise CellError(NOT_A_NUMBER)
    digits, marks = _digits(shape["digits"], bool(shape["exponent"]))
    value = float(re.sub("[−–]", "-", f"{shape['sign']}{digits}e{shape['exponent'] or 0}"))
    if not math.isfinite(value):
        raise CellError(NOT_A_NUMBER)
    return Number(value, Marks.NONE if typed else marks, _factor(shape["unit"], column))


def _factor(unit: str | None, column: Column) -> float | None:
    if not unit or (column.name == "year" and unit.rstrip(".") in ("г", "год")):
        return None
    # Signs that a unit may hold would hide a range or a product: 5-10 кг, 2*100 кг.
    if not (unit[0].isalpha() or unit[0] in "%°℃") or not is_unit(unit):
        raise CellError(NOT_A_NUMBER)
    stated = conversion(unit, column)
    if stated is None or stated.months:
        raise CellError(_WRONG_UNIT)
    return float(stated.factor)
