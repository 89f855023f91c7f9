"""The pandera schema of a contract, and the rows of a batch that fail it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import narwhals.stable.v1 as nw
import pandera.pyarrow as pandera
import pyarrow as pa
from pandera.config import ValidationDepth, config_context

from data_contracts.columns import Column, Table
from data_contracts.findings import Severity
from data_contracts.text import Text, figure
from data_contracts.units import unit_in

LARGEST_NUMBER = 1e15
"""Beyond this a spreadsheet drops digits, and no input of any table comes near it."""

MISSING = Text("A required value is missing. Fill it in.", "Нет обязательного значения. Заполните ячейку.")
_NEGATIVE = Text(
    "The value cannot be negative. Check its sign.", "Значение не может быть отрицательным. Проверьте знак."
)
_NOT_POSITIVE = Text("The value must be greater than zero.", "Значение должно быть больше нуля.")
_TOO_SMALL = Text("The value must be at least {limit}.", "Значение должно быть не меньше {limit}.")
_TOO_LARGE = Text("The value must be at most {limit}.", "Значение должно быть не больше {limit}.")
_NOT_WHOLE = Text("The value must be a whole number.", "Значение должно быть целым числом.")
_IMPLAUSIBLE = Text(
    "The value is far outside the usual range, {low} to {high}. Check its unit.",
    "Значение далеко за обычными пределами, от {low} до {high}. Проверьте единицу измерения.",
)
_PERCENT_ADVICE = Text("85 % is written as 85, not as 0.85.", "85 % записывают как 85, а не как 0,85.")


@dataclass(frozen=True)
class Rule:
    code: str
    message: Text
    holds: nw.Expr
    severity: Severity = "error"


def _limit(value: float, unit: str) -> Text:
    return figure(value, significant=6).then(Text(unit_in(unit, "en"), unit_in(unit, "ru")))


@cache
def rules(column: Column) -> dict[str, Rule]:
    """A column's rules by name, the errors first."""
    cell = nw.col(column.name)
    found = {"required": Rule("missing_value", MISSING, ~cell.is_null())} if column.required else {}
    if not column.numeric:
        return found
    if column.positive:
        found["positive"] = Rule("out_of_range", _NOT_POSITIVE, cell > 0)
    minimum = -LARGEST_NUMBER if column.minimum is None else column.minimum
    maximum = LARGEST_NUMBER if column.maximum is None else column.maximum
    too_small = _TOO_SMALL.fill(limit=_limit(minimum, column.unit)) if minimum else _NEGATIVE
    found["minimum"] = Rule("out_of_range", too_small, cell >= minimum)
    too_large = _TOO_LARGE.fill(limit=_limit(maximum, column.unit))
    found["maximum"] = Rule("out_of_range", too_large, cell <= maximum)
    if column.kind == "integer":
        found["whole"] = Rule("not_whole", _NOT_WHOLE, cell == cell.floor())
    if column.plausible:
        low, high = column.plausible
        message = _IMPLAUSIBLE.fill(low=_limit(low, ""), high=_limit(high, column.unit))
        message = message.then(_PERCENT_ADVICE) if column.unit == "%" else message
        usual = (cell == 0) | cell.is_between(low, high)
        found["plausible"] = Rule("implausible_value", message, usual, "warning")
    return found


@cache
def _batch_schema(table: Table, names: tuple[str, ...]) -> pandera.DataFrameSchema:
    """With all the rules as one check, since pandera spends milliseconds on each check and column."""
    holding = [rule.holds.fill_null(True) for name in names for rule in rules(table.by_name[name]).values()]
    every_rule = pandera.Check(lambda _: nw.all_horizontal(*holding), native=False, n_failure_cases=1)
    return pandera.DataFrameSchema(checks=[every_rule] if holding else [], name=table.name)


def breaches(table: Table, rows: pa.Table) -> Iterator[tuple[Column, Rule, pa.ChunkedArray]]:
    """Each rule that some rows break, with a mask of those rows. A column's errors come first."""
    columns = [column for column in table.columns if column.name in rows.column_names]
    try:
        # The PANDERA_VALIDATION_* variables, set for some other program, must not switch this off.
        with config_context(validation_enabled=True, validation_depth=ValidationDepth.SCHEMA_AND_DATA):
            _batch_schema(table, tuple(column.name for column in columns)).validate(rows)
    except pandera.errors.SchemaError as error:
        if error.reason_code != pandera.errors.SchemaErrorReason.DATAFRAME_CHECK:
            raise
        frame = nw.from_native(rows, eager_only=True)
        for column in columns:
            for rule in rules(column).values():
                broken = frame.select(broken=~rule.holds.fill_null(True)).to_native()["broken"]
                if any(chunk.true_count for chunk in broken.chunks):
                    yield column, rule, broken
