"""Turns the traced values of a method's steps into lines."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from data_contracts.text import NO_TEXT, Text
from emreg.explain.model import Line, shown
from methods.declaration import Default, Lookup, Method, Step, Term
from reference.citing import cite
from reference.editions import EDITIONS
from reference.tables import EDGES, PRINTED_ROW, PRINTED_TABLE, USER_ORIGIN, Erratum, ReferenceTable, Row
from transforms.common.library import Library
from transforms.common.sql import TOKEN

_OVERRIDE = Text("the user's value, from the input row", "значение пользователя из исходной строки")
_IN_PLACE_OF = Text("It overrides {value} from {origin}.", "Оно заменяет {value} ({origin}).")
_OWN_ROW = Text("the user's reference row, {place}", "справочная строка пользователя, {place}")
_TABLE_ROW = Text("{table}, row {row}", "{table}, строка {row}")
_BETWEEN = Text(
    "Interpolated at {at} between {first} and {second}.", "Интерполяция при {at} между {first} и {second}."
)
_IN_BAND = Text("Looked up at {at}; the row's band is {band}.", "Выбрано при {at}; интервал строки {band}.")
_AT_POINT = Text("Looked up at {at}; the row is for {point}.", "Выбрано при {at}; строка дана для {point}.")
_OUTSIDE = Text(
    "This is outside the table, so its edge was taken.", "Это вне таблицы, поэтому взято крайнее значение."
)
_DEFAULT = Text("default", "по умолчанию")
_CORRECTED = Text(
    "Erratum: {column} is printed as {printed}; {used} is used. {evidence}",
    "Опечатка: {column} напечатано как {printed}, принято {used}.",
)
_SUSPECT = Text(
    "Suspect: {column} is printed as {printed}, and is used as printed. {evidence}",
    "Сомнительное значение: {column} напечатано как {printed} и взято как есть.",
)


def substitute(expression: str, values: dict[str, Any]) -> str:
    def value_of(token: re.Match[str]) -> str:
        name = token[1] or token[2]
        if name not in values or expression[token.end() :].startswith("("):
            return token[0]
        value = values[name]
        if isinstance(value, str):
            return f"'{value}'"
        return f"({shown(value)})" if isinstance(value, float) and value < 0 else shown(value)

    return TOKEN.sub(value_of, expression)


def step_lines(
    method: Method,
    library: Library,
    steps: Sequence[Step],
    first_number: int,
    traced: Row,
    values: dict[str, Any],
) -> list[Line]:
    """`values` holds what is known before the steps, and afterwards what they gave too."""
    lines: list[Line] = []
    for number, step in enumerate(steps, first_number):
        mark = f"_step{number}"
        if not traced.get(f"{mark}_ran"):
            continue
        if isinstance(step, Term):
            lines += _term_lines(method, step, traced[f"{mark}_{step.name}"], traced, values)
            values[step.name] = traced[f"{mark}_{step.name}"]
        elif isinstance(step, Lookup):
            lines += _lookup_lines(library.table(method.table_id(step)), step, mark, traced)
            values |= {name: traced[f"{mark}_{name}"] for name in step.given}
            if f"{mark}_pollutant_code" in traced:
                values["pollutant_code"] = traced[f"{mark}_pollutant_code"]
    return lines


def _term_lines(
    method: Method, term: Term, value: object, traced: Row, values: dict[str, Any]
) -> Iterator[Line]:
    column = method.activity.by_name.get(term.name)
    title = column.title if column and term.title == NO_TEXT else term.title
    place = (
        term.clause if any(name in term.clause for name in EDITIONS) else f"{method.edition} {term.clause}"
    )
    origin = Text(place, place) if term.clause else NO_TEXT
    formula = " ".join(term.expression.split())
    substituted = substitute(formula, values)
    if isinstance(term, Default):
        if values.get(term.name) is not None:
            if column and column.override and traced.get(f"_input_{term.name}") is not None:
                yield Line(term.name, value, term.unit, title, origin=_OVERRIDE)
            return
        origin = Text(*(", ".join(filter(None, words)) for words in zip(_DEFAULT, origin, strict=True)))
    if term.name == "pollutant_code" or (value is None and term.name != "peak_g_s"):
        return
    if substituted == formula and re.fullmatch(r"[\w.']+", formula):
        formula = substituted = ""
    yield Line(
        term.name, value, term.unit, title, formula, "" if substituted == formula else substituted, origin
    )


def _origin(table: ReferenceTable, row: Row) -> Text:
    if row.get(USER_ORIGIN):
        return _OWN_ROW.fill(place=row[USER_ORIGIN])
    return _TABLE_ROW.fill(table=cite(table, row.get(PRINTED_TABLE)), row=row[PRINTED_ROW])


def _lookup_lines(table: ReferenceTable, lookup: Lookup, mark: str, traced: Row) -> Iterator[Line]:
    numbers = dict.fromkeys(traced[f"{mark}{end}"] for end in ("_at_row", "_next_row"))
    rows = [table.rows[number] for number in numbers if number is not None]
    for name, column in lookup.given.items():
        described = table.values.get(column)
        unit, title = (described.unit, described.title) if described else ("", NO_TEXT)
        value = traced[f"{mark}_{name}"]
        if traced.get(f"_input_{name}") is not None:
            replaced = [row for row in rows[:1] if row[column] is not None and len(rows) == 1]
            notes = [
                _IN_PLACE_OF.fill(value=shown(row[column]), origin=_origin(table, row)) for row in replaced
            ]
            yield Line(name, value, unit, title, origin=_OVERRIDE, notes=notes)
        elif rows and rows[0][column] is not None:
            notes = _axis_notes(table, rows, column, traced.get(f"{mark}_sought_at"))
            notes += [_OUTSIDE] if traced[f"{mark}_outside"] else []
            concerning = [e for e in table.errata if e.column == column or e.column not in table.values]
            notes += [_erratum_note(erratum) for erratum in concerning if any(map(erratum.covers, rows))]
            yield Line(name, value, unit, title, origin=_origin(table, rows[0]), notes=notes)


def _axis_notes(table: ReferenceTable, rows: list[Row], column: str, at: float | None) -> list[Text]:
    if at is None:
        return []
    sought = f"{table.band or table.point} = {shown(at)}"
    if table.band:
        start, end = ("…" if rows[0][name] is None else shown(rows[0][name]) for name in table.axis_columns)
        return [_IN_BAND.fill(at=sought, band=f"{rows[0][EDGES][0]}{start}; {end}{rows[0][EDGES][1]}")]
    points = [row[str(table.point)] for row in rows]
    if len(rows) == 2:
        first, second = (
            f"{shown(point)} → {shown(row[column])}" for point, row in zip(points, rows, strict=True)
        )
        return [_BETWEEN.fill(at=sought, first=first, second=second)]
    return [] if points == [at] else [_AT_POINT.fill(at=sought, point=shown(points[0]))]


def _erratum_note(erratum: Erratum) -> Text:
    cells = {name: value or "—" for name, value in vars(erratum).items()}
    return (_CORRECTED if erratum.status == "corrected" else _SUSPECT).fill(**cells)
