"""What holds for a cell of any kind: what is blank, what is a spreadsheet's error, and a column's reading."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from transforms.common.arrays import mask
from transforms.reading.formats.grid import MARKS, UNCALCULATED
from transforms.reading.problems import CellError, Problem, error

_DASH = re.compile(r"[-‐‑‒–—―−]{0,3}")
_NO_DATA = frozenset(["н/д", "н.д.", "нет данных", "n/a"])
_SPREADSHEET_ERROR = re.compile(
    r"#(N/A|Н/Д|(DIV|ДЕЛ)/0!?|[^\W\d]{3,}[!?]|GETTING_DATA|(ОЖИДАНИЕ|ПОЛУЧЕНИЕ)_ДАННЫХ|ERROR|ОШИБКА|#{2,})"
    r"|(Err|Ошибка):\s?\d{3}",
    re.IGNORECASE,
)

_ERROR_VALUE = error(
    "spreadsheet_error",
    "The cell holds a spreadsheet's error in place of a value. Mend the formula or type the value.",
    "В ячейке вместо значения ошибка электронной таблицы. Исправьте формулу или введите значение.",
)
_NEVER_CALCULATED = error(
    "uncalculated_formula",
    "The cell holds a formula with no saved result. Open the workbook, recalculate it and save it.",
    "В ячейке формула без сохранённого результата. Откройте книгу, пересчитайте и сохраните её.",
)
_NESTED = error(
    "nested_value",
    "The cell holds a list or a record in place of one value. Give each value a row or a column of its own.",
    "В ячейке список или запись вместо одного значения. Отведите каждому значению свою строку или столбец.",
)
BROKEN_TEXT = error(
    "broken_text",
    "The cell holds bytes that are not letters in the file's encoding. Retype it and save as UTF-8.",
    "В ячейке есть байты, не читаемые в кодировке файла. Введите её заново и сохраните файл в UTF-8.",
)


def is_dash(text: str) -> bool:
    return bool(_DASH.fullmatch(text))


def says_no_data(text: str) -> bool:
    return is_dash(text) or text.casefold() in _NO_DATA


def refuse_errors(text: str) -> None:
    if text == "#NESTED!":
        raise CellError(_NESTED)
    if text.startswith(UNCALCULATED):
        raise CellError(_NEVER_CALCULATED)
    if _SPREADSHEET_ERROR.fullmatch(text):
        raise CellError(_ERROR_VALUE)


def unmarked(cells: pa.Array) -> pa.Array:
    """Cells as the user would know them."""
    return pc.utf8_ltrim(cells.cast(pa.string()), MARKS)


def matches(texts: pa.Array, pattern: str, among: str, *, ignore_case: bool = False) -> np.ndarray:
    """For a pattern that is slow to compile. Every text that has it must have the simpler one, `among`."""
    found = mask(pc.match_substring_regex(texts, among, ignore_case=ignore_case))
    return mask(pc.match_substring_regex(texts, pattern, ignore_case=ignore_case)) if found.any() else found


@dataclass
class Reading:
    """One column of a batch. What is said of a distinct text holds for every row that has it."""

    values: pa.Array
    blank: np.ndarray
    texts: pa.Array
    """The distinct texts. For a numeric column, only those that are not plain numbers."""
    text_of_row: np.ndarray
    problems: dict[int, Problem] = field(default_factory=dict)
    """By position in `texts`."""

    def rows_with(self, chosen: np.ndarray) -> np.ndarray:
        """The mask of rows, from a mask of texts."""
        return chosen[self.text_of_row] if chosen.any() else np.zeros(len(self.blank), bool)

    def matching(self, pattern: str) -> np.ndarray:
        return self.rows_with(mask(pc.match_substring_regex(unmarked(self.texts), pattern, ignore_case=True)))

    def satisfying(self, test: Callable[[str], bool], among: np.ndarray) -> np.ndarray:
        chosen = np.zeros(len(self.texts), bool)
        asked = np.unique(self.text_of_row[among])
        chosen[asked] = [test(text) for text in self.texts.take(asked).to_pylist()]
        return self.rows_with(chosen) & among

    def faulty(self) -> np.ndarray:
        chosen = np.zeros(len(self.texts), bool)
        chosen[[i for i, problem in self.problems.items() if problem.severity == "error"]] = True
        return self.rows_with(chosen)
