"""What each file says of its numbers: its decimal mark and its units."""

from collections.abc import Mapping

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.columns import Column
from data_contracts.periods import parse_period
from data_contracts.units import Conversion, conversion, is_unit
from transforms.reading.formats.grid import MARKS, SPACES
from transforms.reading.problems import error
from transforms.reading.rows.pieces import OpenSheet, Stack
from transforms.reading.rows.report import Report
from transforms.reading.values.cells import is_dash
from transforms.reading.values.decimal_marks import AMBIGUOUS, ASSUMED_DECIMAL, Verdict, verdict
from transforms.reading.values.number import Marks
from transforms.reading.values.numbers import Numbers, scale

_EITHER = (Marks.EITHER_POINT, Marks.EITHER_COMMA)

_OTHER_PERIOD = error(
    "wrong_unit",
    "The header gives the amount per year, quarter or month, but the row's period has another length. "
    "Give the amount for the row's period, under a header with the unit alone.",
    "В заголовке величина дана за год, квартал или месяц, а период строки другой. "
    "Укажите величину за период строки, а в заголовке оставьте только единицу.",
)
_UNIT_OF_ROW = error(
    "wrong_unit",
    "The row states a unit that is not the one its amount is read in. Put the unit in the amount's header.",
    "В строке указана не та единица, в которой читается величина. Укажите единицу в заголовке столбца величины.",
)


def settle_marks(stack: Stack, numbers: Mapping[str, Numbers], report: Report) -> None:
    """Read each number such as 1,234 as the others in its file suggest, or report it."""
    if not numbers:
        return
    marks = np.bitwise_or.reduce([column.marks for column in numbers.values()])
    marks[report.skipped] = 0
    seen_here = np.bitwise_or.reduceat(marks, stack.starts).tolist()
    for sheet, seen in zip(stack.sheets, seen_here, strict=True):
        sheet.marks_seen |= seen
        for either, earlier in sheet.verdicts.items():
            sheet.misread |= _as_read(verdict(either, sheet.marks_seen, sheet.delimiter)) != earlier
    for either in _EITHER:
        verdicts = [
            _decide(sheet, either) if seen & either.value else Verdict.DECIMAL
            for sheet, seen in zip(stack.sheets, seen_here, strict=True)
        ]
        for outcome in (Verdict.THOUSANDS, Verdict.UNKNOWN, Verdict.LIKELY_DECIMAL):
            if outcome in verdicts:
                in_sheets = stack.per_row([found is outcome for found in verdicts])
                for name, column in numbers.items():
                    rows = np.flatnonzero(in_sheets & (column.marks == either))
                    _apply(outcome, rows, name, column, report)


def _as_read(outcome: Verdict) -> Verdict:
    return Verdict.DECIMAL if outcome is Verdict.LIKELY_DECIMAL else outcome


def _decide(sheet: OpenSheet, either: Marks) -> Verdict:
    outcome = verdict(either, sheet.marks_seen, sheet.delimiter)
    if outcome is not Verdict.UNKNOWN:
        sheet.verdicts[either] = _as_read(outcome)
    return outcome


def _apply(outcome: Verdict, rows: np.ndarray, name: str, column: Numbers, report: Report) -> None:
    if outcome is Verdict.THOUSANDS:
        column.values[rows] = np.rint(column.values[rows] * 1000)
    elif outcome is Verdict.UNKNOWN:
        column.values[rows] = np.nan
        report.add(AMBIGUOUS, rows, name, column.reading.values)
    else:
        report.add(ASSUMED_DECIMAL, rows, name, column.reading.values)


def convert_units(
    stack: Stack, name: str, numbers: Numbers, periods: pa.Array | None, report: Report
) -> None:
    stated = {
        layout: layout.sources[name].conversion if name in layout.sources else Conversion()
        for layout in stack.layouts
    }
    if numbers.factors is not None or any(found.factor != 1 for found in stated.values()):
        factors = stack.per_row([float(stated[sheet.layout].factor) for sheet in stack.sheets])
        if numbers.factors is not None:
            factors = np.where(np.isnan(numbers.factors), factors, numbers.factors)
        scale(numbers.values, factors)
    # A limit or a coefficient «per year» does not depend on the period.
    if periods is not None and any(found.months for found in stated.values()):
        meant = stack.per_row([stated[sheet.layout].months or 0 for sheet in stack.sheets])
        lengths = pa.array(
            [parse_period(period).months for period in periods.dictionary.to_pylist()], pa.int64()
        )
        months = lengths.take(periods.indices).fill_null(0).to_numpy()
        rows = np.flatnonzero((meant > 0) & (months > 0) & (meant != months) & ~np.isnan(numbers.values))
        numbers.values[rows] = np.nan
        report.add(_OTHER_PERIOD, rows, name, numbers.reading.values)


def _agrees(unit: str, sources: list[tuple[Column, Conversion]]) -> bool:
    """Whether a unit is that of some amount of the sheet, so that ignoring it changes nothing."""
    if is_dash(unit):
        return True
    return is_unit(unit) and any(
        (found := conversion(unit, column)) and found.factor == stated.factor for column, stated in sources
    )


def check_unit_columns(stack: Stack, cells: pa.Array, report: Report) -> None:
    """A column «Ед. изм.» does not say which amount it is about, so it can only agree or reject."""
    encoded = pc.utf8_trim(cells.fill_null(""), SPACES + MARKS).dictionary_encode()
    units, unit_of_row = encoded.dictionary.to_pylist(), encoded.indices.to_numpy()
    for layout in stack.layouts:
        sources = [
            (column, source.conversion)
            for name, source in layout.sources.items()
            if (column := stack.table.by_name[name]).numeric
        ]
        if layout.units and not layout.errors:
            differs = np.array([not all(_agrees(u, sources) for u in text.split("\t")) for text in units])
            rows = differs[unit_of_row] & stack.per_row([sheet.layout is layout for sheet in stack.sheets])
            report.add(_UNIT_OF_ROW, np.flatnonzero(rows), layout.texts[layout.units[0]], cells)
