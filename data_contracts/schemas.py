"""The pandera schema of a contract, and the rows of a batch that fail it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache

import pandera.pyarrow as pandera
import pyarrow as pa
import pyarrow.compute as pc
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
    test: Callable[[pa.Array], pa.Array]
    severity: Severity = "error"

    def holds(self, cells: pa.Array) -> pa.Array:
        """Only the rule that asks for a value is broken by a blank."""
        found = self.test(cells)
        return found.fill_null(True) if found.null_count else found


def _against(compare: Callable[..., pa.Array], limit: float) -> Callable[[pa.Array], pa.Array]:
    bound = pa.scalar(limit, pa.float64())
    return lambda cells: compare(cells, bound)


def _is_usual(low: float, high: float) -> Callable[[pa.Array], pa.Array]:
    zero, above, below = _against(pc.equal, 0), _against(pc.greater_equal, low), _against(pc.less_equal, high)
    return lambda cells: pc.or_(zero(cells), pc.and_(above(cells), below(cells)))


def _limit(value: float, unit: str) -> Text:
    return figure(value, significant=6).then(Text(unit_in(unit, "en"), unit_in(unit, "ru")))


@cache
def rules(column: Column) -> dict[str, Rule]:
    """A column's rules by name, the errors first."""
    found = {"required": Rule("missing_value", MISSING, pc.is_valid)} if column.required else {}
    if not column.numeric:
        return found
    if column.positive:
        found["positive"] = Rule("out_of_range", _NOT_POSITIVE, _against(pc.greater, 0))
    minimum = -LARGEST_NUMBER if column.minimum is None else column.minimum
    maximum = LARGEST_NUMBER if column.maximum is None else column.maximum
    too_small = _TOO_SMALL.fill(limit=_limit(minimum, column.unit)) if minimum else _NEGATIVE
    found["minimum"] = Rule("out_of_range", too_small, _against(pc.greater_equal, minimum))
    too_large = _TOO_LARGE.fill(limit=_limit(maximum, column.unit))
    found["maximum"] = Rule("out_of_range", too_large, _against(pc.less_equal, maximum))
    if column.kind == "integer":
        found["whole"] = Rule("not_whole", _NOT_WHOLE, lambda cells: pc.equal(cells, pc.floor(cells)))
    if column.plausible:
        low, high = column.plausible
        message = _IMPLAUSIBLE.fill(low=_limit(low, ""), high=_limit(high, column.unit))
        message = message.then(_PERCENT_ADVICE) if column.unit == "%" else message
        found["plausible"] = Rule("implausible_value", message, _is_usual(low, high), "warning")
    return found


def _judged(table: Table, rows: pa.Table) -> Iterator[tuple[Column, Rule, pa.ChunkedArray]]:
    present = set(rows.column_names)
    for column in table.columns:
        if column.name in present:
            cells = rows[column.name]
            yield from ((column, rule, rule.holds(cells)) for rule in rules(column).values())


@cache
def _batch_schema(table: Table) -> pandera.DataFrameSchema:
    """With all the rules as one check, since pandera spends milliseconds on each check and column."""

    def every_rule(data: pandera.PyArrowData) -> bool:
        return all(_everywhere(holds) for _, _, holds in _judged(table, data.table))

    return pandera.DataFrameSchema(checks=[pandera.Check(every_rule)], name=table.name)


def _everywhere(holds: pa.ChunkedArray) -> bool:
    return not any(chunk.false_count for chunk in holds.chunks)


def breaches(table: Table, rows: pa.Table) -> Iterator[tuple[Column, Rule, pa.ChunkedArray]]:
    """Each rule that some rows break, with a mask of those rows. A column's errors come first."""
    try:
        # The PANDERA_VALIDATION_* variables, set for some other program, must not switch this off.
        with config_context(validation_enabled=True, validation_depth=ValidationDepth.SCHEMA_AND_DATA):
            _batch_schema(table).validate(rows)
    except pandera.errors.SchemaError as error:
        if error.reason_code != pandera.errors.SchemaErrorReason.DATAFRAME_CHECK:
            raise
        for column, rule, holds in _judged(table, rows):
            if not _everywhere(holds):
                yield column, rule, pc.invert(holds)
