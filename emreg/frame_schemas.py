"""pandera schemas for pandas. An input's cells go through the run's own parsers, and then its contract's rules."""

from collections.abc import Callable
from typing import Any, NamedTuple

import narwhals.stable.v1 as nw
import numpy as np
import pandas as pd
import pandera.pandas as pandera
import pyarrow as pa

from data_contracts.columns import Column, Table
from data_contracts.matching import Vocabulary
from data_contracts.periods import PeriodError, parse_period
from data_contracts.published_schemas import CHOICES, MASS_RULES
from data_contracts.registry import MASSES, Field, Published
from data_contracts.schemas import Rule, rules
from data_contracts.text import Text
from methods.catalogue import all_methods, contracts
from reference.editions import EDITIONS
from transforms.common.arrays import Mask, per_value
from transforms.common.errors import WrongCallError
from transforms.reading.formats.arrow_cells import as_numbers, as_text, holds_numbers
from transforms.reading.formats.frames import arrow_cells
from transforms.reading.values.numbers import read_numbers, scale
from transforms.reading.values.words import read_words
from transforms.run.derive import PUBLISHED

_NO_TABLE = Text("There is no table {name}. Nearest: {names}.", "Нет таблицы {name}. Ближайшие: {names}.")
_WANTED = {
    "number": "a number", "integer": "a number", "flag": "true or false", "text": "text",
    "source": "a source id", "key": "a name", "period": "a year, a quarter or a month",
    "pollutant": "a pollutant's code or name", "region": "a region's code or name",
}  # fmt: skip
_AS_TEXT = " Read codes as text, or 0301 becomes 301."
_NUMBERS = ("integer", "floating", "mixed-integer-float", "decimal")
# By the start of an SQL type, what pandas may call its values. A whole number with blanks is often a float.
_INFERRED = {"VARCHAR": ("string",), "BOOLEAN": ("boolean",), "TIMESTAMP": ("datetime64", "datetime")}


class _Cells(NamedTuple):
    values: pa.Array
    blank: Mask
    faulty: Mask


def frame_schema(name: str) -> pandera.DataFrameSchema:
    """A name that is both, such as `permits`, gives the input's schema, which the published table meets too."""
    tables: dict[str, Table | Published] = {table.name: table for table in PUBLISHED} | contracts()
    titled = [(title, table.name) for table in contracts().values() for title in table.title]
    names = Vocabulary([*((known, known) for known in tables), *titled])
    asked = name.removeprefix("inputs.")
    table = tables.get(asked) or tables.get(names.match(asked) or "")
    if table is None:
        raise WrongCallError(_NO_TABLE.fill(name=name, names=", ".join(names.nearest(asked)) or "—"))
    return _of_input(table) if isinstance(table, Table) else _of_published(table)


def _check(name: str, holds: Callable[[Any], Any], **options: Any) -> pandera.Check:
    """`holds` gives a flag for each row of a column or a frame."""
    return pandera.Check(
        lambda rows: pd.Series(holds(rows), rows.index, bool), name=name, error=name, **options
    )


def _holds(rule: nw.Expr, **columns: pa.Array) -> Mask:
    rows = nw.from_native(pa.table(columns), eager_only=True)
    return rows.select(holds=rule.fill_null(True))["holds"].to_numpy()


def _read(series: pd.Series, column: Column) -> _Cells:
    cells = arrow_cells(series)
    field = pa.field("", cells.type)
    if not column.numeric:
        reading = read_words(pa.chunked_array([as_text(cells, field)]), column)
        return _Cells(reading.values, reading.blank, reading.faulty())
    numbers = read_numbers(as_numbers(cells) if holds_numbers(field) else as_text(cells, field), column)
    if numbers.factors is not None:
        scale(numbers.values, np.nan_to_num(numbers.factors, nan=1))
    return _Cells(pa.array(numbers.values, from_pandas=True), numbers.reading.blank, numbers.reading.faulty())


def _of_input(table: Table) -> pandera.DataFrameSchema:
    columns = {
        column.name: pandera.Column(
            checks=_checks(table, column),
            nullable=not column.required,
            required=column.required,
            title=column.title.en,
            description=". ".join(filter(None, (column.unit, column.hint.en))) or None,
        )
        for column in table.columns
    }
    spans = [
        _within_period(table, column, column.within_period)
        for column in table.columns
        if column.within_period
    ]
    return pandera.DataFrameSchema(
        columns, spans, name=table.name, title=table.title.en, unique_column_names=True
    )


def _checks(table: Table, column: Column) -> list[pandera.Check]:
    def of_rule(rule: Rule) -> pandera.Check:
        def holds(series: pd.Series) -> Mask:
            return rule.holds(_read(series, column).values).to_numpy(zero_copy_only=False)

        return _check(rule.message.en, holds, raise_warning=rule.severity == "warning")

    wanted = _WANTED.get(column.kind) or f"one of {', '.join(column.choices)}"
    checks = [_check(f"The value must be {wanted}.", lambda series: ~_read(series, column).faulty)]
    if column.required:
        checks.append(_check("The value must not be blank.", lambda series: ~_read(series, column).blank))
    if column.vocabulary == "edition":
        editions = all_methods()[table.name]
        known = Vocabulary(
            (title, name) for name in editions for title in (name, *EDITIONS[name].short_title)
        )
        checks.append(
            _check(
                f"The value must be one of {', '.join(editions)}.",
                lambda series: per_value(_read(series, column).values, lambda n: bool(known.match(n)), True),
            )
        )
    return checks + [of_rule(rule) for name, rule in rules(column).items() if name != "required"]


def _within_period(table: Table, column: Column, unit: str) -> pandera.Check:
    def holds(rows: pd.DataFrame) -> Mask:
        if not {"period", column.name} <= set(rows.columns):
            return np.ones(len(rows), bool)
        periods = _read(rows["period"], table.by_name["period"]).values
        most = per_value(periods, lambda text: getattr(parse_period(text), unit), np.inf)
        return ~(_read(rows[column.name], column).values.to_numpy(zero_copy_only=False) > most)

    return _check(f"{column.name} must not exceed the {unit} of the period.", holds, ignore_na=False)


def _of_published(table: Published) -> pandera.DataFrameSchema:
    """Other columns may stand beside its own, as an export's names do."""

    def of_masses(name: str, rule: nw.Expr) -> pandera.Check:
        def holds(rows: pd.DataFrame) -> Mask:
            return _holds(rule, **{f.name: as_numbers(arrow_cells(rows[f.name])) for f in MASSES})

        return _check(name, holds, ignore_na=False)

    columns = {
        field.name: pandera.Column(
            checks=_field_checks(table, field), nullable=field not in MASSES, description=field.comment
        )
        for field in table.fields
    }
    masses = [of_masses(*rule) for rule in MASS_RULES.items() if set(MASSES) <= set(table.fields)]
    return pandera.DataFrameSchema(
        columns, masses, unique=list(table.key) or None, name=table.name, title=table.comment
    )


def _field_checks(table: Published, field: Field) -> list[pandera.Check]:
    def has_type(series: pd.Series) -> bool:
        return pd.api.types.infer_dtype(series.dropna().astype(object)) in (*kinds, "empty")

    kinds = _INFERRED.get(field.sql_type, _NUMBERS)
    fault = f"The values must be of type {field.sql_type}." + _AS_TEXT * (field.sql_type == "VARCHAR")
    checks = [pandera.Check(has_type, name=field.sql_type, error=fault)]
    if choices := CHOICES.get(f"{table.name}.{field.name}", CHOICES.get(field.name)):
        checks.append(pandera.Check.isin(choices))
    if field.name == "period":
        message = "The value must be written as 2025, 2025-Q1 or 2025-03."
        checks.append(_check(message, lambda series: series.isin(list(filter(_is_period, series.unique())))))
    return checks


def _is_period(value: object) -> bool:
    try:
        return str(parse_period(str(value))) == value
    except PeriodError:
        return False
