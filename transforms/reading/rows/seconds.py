"""Two columns for one field, as a code and a name: they must agree in every row."""

import re

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.columns import Column
from transforms.reading.formats.grid import MARKS, SPACES
from transforms.reading.problems import Problem, error, warning
from transforms.reading.rows.pieces import Stack
from transforms.reading.rows.report import Report
from transforms.reading.values.catalogues import CODE_AGAINST_NAME, pollutants_named
from transforms.reading.values.cells import Reading
from transforms.reading.values.numbers import Numbers, read_numbers
from transforms.reading.values.words import read_words

_OTHER_REGION = error(
    "unknown_region",
    "The code and the name are of different regions: this cell means {codes}. Correct one of them.",
    "Код и название относятся к разным регионам: в этой ячейке {codes}. Исправьте одно из двух.",
)
_UNCHECKED = warning(
    "unchecked_name",
    "This is not in the catalogue, so only the column beside it was read. Check that the two agree.",
    "Этого нет в справочнике, поэтому прочитан только соседний столбец. Проверьте, что они совпадают.",
)
_OTHER_AMOUNT = error(
    "duplicate_column",
    "Two columns give this amount, and they differ. Keep one.",
    "Эта величина задана в двух столбцах, и значения разные. Оставьте один столбец.",
)
_ROUNDING = 0.01
# A form prints these with no code, as the sum of the two rows under them.
_SUM_OF_OXIDES = re.compile(r"оксиды|окислы|nox", re.IGNORECASE)


def check_names(stack: Stack, name: str, codes: Reading, report: Report) -> None:
    """Also takes the name where the code is left empty."""
    if not any(name in layout.seconds for layout in stack.layouts):
        return
    column, cells = stack.table.by_name[name], stack.second_cells(name)
    names = read_words(cells, column)
    rows = np.flatnonzero(~names.blank)
    pairs = codes.text_of_row[rows].astype(np.int64) * len(names.texts) + names.text_of_row[rows]
    _, firsts, pair_of_row = np.unique(pairs, return_index=True, return_inverse=True)
    verdicts = [_verdict(column, codes, names, row) for row in rows[firsts].tolist()]

    problems = list(dict.fromkeys(problem for _, problem in verdicts if problem))
    numbers = np.array([problems.index(problem) if problem else -1 for _, problem in verdicts], np.int32)
    told = numbers[pair_of_row] >= 0
    report.add_each(problems, numbers[pair_of_row][told], rows[told], name, cells)

    by_name = np.zeros(stack.count, bool)
    by_name[rows] = np.array([taken for taken, _ in verdicts], bool)[pair_of_row]
    if by_name.any():
        either = pc.if_else(by_name, names.values.cast(pa.string()), codes.values.cast(pa.string()))
        codes.values, codes.blank = either.dictionary_encode(), codes.blank & ~by_name


def check_amounts(stack: Stack, name: str, numbers: Numbers, report: Report) -> None:
    """`numbers` are in the column's unit already."""
    compared = {
        layout: float(second.conversion.factor)
        for layout in stack.layouts
        if (second := layout.seconds.get(name)) and name in layout.sources
    }
    if compared:
        cells = stack.second_cells(name).combine_chunks()
        others = read_numbers(cells, stack.table.by_name[name])
        values = others.values * stack.per_row([compared.get(sheet.layout, np.nan) for sheet in stack.sheets])
        differs = np.abs(values - numbers.values) > _ROUNDING * np.abs(numbers.values)
        report.add(_OTHER_AMOUNT, np.flatnonzero(differs), name, cells)


def _verdict(column: Column, codes: Reading, names: Reading, row: int) -> tuple[bool, Problem | None]:
    """Whether the name stands in for the code, and what is wrong."""
    code, named = codes.values[row].as_py(), names.values[row].as_py()
    typed = names.texts[names.text_of_row[row]].as_py().strip(SPACES + MARKS)
    if codes.blank[row]:
        is_empty = not codes.texts[codes.text_of_row[row]].as_py().strip(SPACES)
        if column.required and (not is_empty or _SUM_OF_OXIDES.search(typed)):
            return False, None
        problem = names.problems.get(int(names.text_of_row[row]))
        return True, problem._replace(severity="warning") if problem and not column.required else problem
    if code is None or code == named:
        return False, None
    meant = {named} if named else set()
    if column.kind == "pollutant":
        meant |= pollutants_named(typed)
    if not meant:
        return False, _UNCHECKED
    against = CODE_AGAINST_NAME if column.kind == "pollutant" else _OTHER_REGION
    return False, None if code in meant else against.fill(codes=", ".join(sorted(meant)))
