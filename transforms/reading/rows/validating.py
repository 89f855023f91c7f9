"""From the cells of many pieces to one typed, validated batch and its findings."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.columns import Column, Table
from data_contracts.schemas import breaches
from transforms.common.arrays import mask
from transforms.reading.formats.delimited import EXTRA_CELLS
from transforms.reading.formats.grid import is_filled
from transforms.reading.problems import Problem, error, warning
from transforms.reading.results import Batch, Findings
from transforms.reading.rows import amounts, notes, seconds
from transforms.reading.rows.pieces import Piece, Stack
from transforms.reading.rows.report import Remarks, Report
from transforms.reading.rows.skipping import Skipper, anchor
from transforms.reading.values.cells import Reading
from transforms.reading.values.numbers import Numbers, read_numbers
from transforms.reading.values.words import read_words

_PARSING_THREADS, _WORTH_THREADS_ROWS = 2, 100_000
_TOLD_ONCE = ("source_number", "rectangular_outlet", "unknown_choice")
"""Warnings of how a whole column is written. A sheet gets each at its first row."""
_ROLES = ("row_numbers", "remarks", "units", "unnamed")

_UNNAMED = warning(
    "unnamed_column",
    "A column with no header holds values, which were not read. Name it if they are data.",
    "В столбце без заголовка есть значения, они не прочитаны. Если это данные, назовите столбец.",
)
_UNDER_OTHER_HEADER = error(
    "second_header",
    "The row stands under a second header, on line {line}, with other columns or units than the first. "
    "Move it to a file or sheet of its own.",
    "Строка стоит под вторым заголовком (строка {line}), где столбцы или единицы не те, что в первом. "
    "Перенесите её в отдельный файл или на отдельный лист.",
)


def validate(
    pieces: Sequence[Piece], tables: tuple[Table, ...], remarks: Remarks
) -> Iterator[Batch | Findings]:
    """The pieces are of one table, and none is empty."""
    stack = Stack(pieces)
    readings, numbers = _parse(stack)
    facilities = readings["facility_id"].values if "facility_id" in readings else None
    report = Report(stack, facilities)
    others = {role: cells for role in _ROLES if (cells := stack.other_cells(role)) is not None}
    Skipper(stack, readings, others, report).skip(tables)

    _report_shapes(stack, others, report)
    for name, reading in readings.items():
        _report_cells(stack, name, reading, report)
        if name not in numbers:
            seconds.check_names(stack, name, reading, report)
    amounts.settle_marks(stack, numbers, report)
    columns = {name: reading.values for name, reading in readings.items()}
    converted = {}
    for name, column in numbers.items():
        as_typed = column.values.copy()
        amounts.convert_units(stack, name, column, columns.get("period"), report)
        converted[name] = (column.values != as_typed) & ~np.isnan(column.values)
        seconds.check_amounts(stack, name, column, report)
        # Adding zero turns -0.0 into 0.0.
        columns[name] = pa.array(column.values + 0.0, mask=np.isnan(column.values))
    if "units" in others:
        amounts.check_unit_columns(stack, others["units"], report)
    _check_contract(stack, columns, readings, report)
    _reject_under_faulty_headers(stack, facilities, report, remarks)
    if stack.table.role == "activity":
        columns |= notes.typed_cells(stack, readings, converted) | notes.faulty_cells(stack, report)

    labels = pa.array([sheet.label for sheet in stack.sheets], pa.string()).dictionary_encode()
    rows = pa.table(
        {"file": labels.take(stack.sheet_of_row), "line": stack.lines, "rejected": report.rejected, **columns}
    )
    if report.skipped.any():
        rows = rows.filter(~report.skipped).combine_chunks()
        skipped = np.add.reduceat(report.skipped, stack.starts, dtype=np.int64).tolist()
        for sheet, count in zip(stack.sheets, skipped, strict=True):
            sheet.rows_read -= count
    if len(rows):
        yield Batch(stack.table.name, rows)
    yield from report.drain()


def _parse(stack: Stack) -> tuple[dict[str, Reading], dict[str, Numbers]]:
    def parse(column: Column) -> Reading | Numbers:
        cells = stack.cells(column.name)
        return read_numbers(cells.combine_chunks(), column) if column.numeric else read_words(cells, column)

    present = {anchor(stack)}.union(*(layout.sources for layout in stack.layouts))
    columns = [column for column in stack.table.columns if column.name in present or column.required]
    with ThreadPoolExecutor(_PARSING_THREADS) as threads:
        each = (threads.map if stack.count >= _WORTH_THREADS_ROWS else map)(parse, columns)
        parsed = dict(zip((column.name for column in columns), each, strict=True))
    readings = {name: read.reading if isinstance(read, Numbers) else read for name, read in parsed.items()}
    return readings, {name: read for name, read in parsed.items() if isinstance(read, Numbers)}


def _report_shapes(stack: Stack, others: dict[str, pa.Array], report: Report) -> None:
    for problem, rows in stack.row_faults().items():
        report.add(problem, rows)
    for position, sheet in enumerate(stack.sheets):
        if sheet.changed_at is not None:
            span = stack.span(position)
            rows = np.flatnonzero(stack.lines[span] > sheet.changed_at) + span.start
            report.add(_UNDER_OTHER_HEADER.fill(line=sheet.changed_at), rows)
    if "unnamed" not in others:
        return
    cells = others["unnamed"]
    filled = is_filled(cells) & ~report.skipped
    # Where the header ends in a comma, an unquoted decimal comma pushes a value under it.
    ends_in_comma = [
        sheet.delimiter == "," and sheet.layout.named == set(range(len(sheet.layout.named)))
        for sheet in stack.sheets
    ]
    pushed = filled & stack.per_row(ends_in_comma)
    report.add(EXTRA_CELLS, np.flatnonzero(pushed), None, cells)
    rows = np.flatnonzero(filled & ~pushed)
    positions, firsts = np.unique(stack.sheet_of_row[rows], return_index=True)
    untold = np.array([not stack.sheets[position].told_of_unnamed for position in positions], bool)
    report.add(_UNNAMED, rows[firsts[untold]], None, cells)
    for position in positions:
        stack.sheets[position].told_of_unnamed = True


def _report_cells(stack: Stack, name: str, reading: Reading, report: Report) -> None:
    if not reading.problems:
        return
    distinct: dict[Problem, int] = {}
    problem_of_text = np.full(len(reading.texts), -1, np.int32)
    for position, problem in reading.problems.items():
        problem_of_text[position] = distinct.setdefault(problem, len(distinct))
    problem_of_row = problem_of_text[reading.text_of_row]
    rows = np.flatnonzero(problem_of_row >= 0)
    once = np.array([problem.code in _TOLD_ONCE and problem.severity == "warning" for problem in distinct])
    if once.any():
        again = once[problem_of_row[rows]]
        _, firsts = np.unique(
            np.stack([stack.sheet_of_row[rows], problem_of_row[rows]]), axis=1, return_index=True
        )
        again[firsts] = False
        rows = rows[~again]
    report.add_each(list(distinct), problem_of_row[rows], rows, name, stack.cells(name))


def _check_contract(
    stack: Stack, columns: dict[str, pa.Array], readings: dict[str, Reading], report: Report
) -> None:
    """Report what pandera finds, one finding for a cell, and blank the cells in error."""
    wrong: dict[str, np.ndarray] = {}
    for column, rule, broken in breaches(stack.table, pa.table(columns)):
        name, rows = column.name, mask(broken.combine_chunks())
        problem = Problem(rule.severity, rule.code, rule.message)
        if rule.code == "missing_value":
            # A cell that is null because it is faulty, or because its column is missing, has its finding.
            report.add(problem, np.flatnonzero(rows & readings[name].blank & stack.having(name)), name)
            continue
        earlier = wrong.setdefault(name, np.zeros(stack.count, bool))
        report.add(problem, np.flatnonzero(rows & ~earlier), name, stack.cells(name))
        if rule.severity == "error":
            earlier |= rows
    for name, rows in wrong.items():
        columns[name] = pc.if_else(rows, None, columns[name])


def _reject_under_faulty_headers(
    stack: Stack, facilities: pa.DictionaryArray | None, report: Report, remarks: Remarks
) -> None:
    for position, sheet in enumerate(stack.sheets):
        if not sheet.layout.errors:
            continue
        span = stack.span(position)
        report.rejected[span] = True
        for _, field, _ in sheet.layout.errors:
            report.faulty[field][span] = True
        named = [None]
        if facilities is not None:
            named = facilities[span].filter(~report.skipped[span]).unique().to_pylist()
        for facility in named:
            if facility not in sheet.facilities_told:
                sheet.facilities_told.add(facility)
                for problem, field, value in sheet.layout.errors:
                    remarks.add(problem, sheet.label, sheet.header_line, field, value, facility)
