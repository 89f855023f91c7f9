"""Turns what a method's steps gave into lines."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from data_contracts.text import NO_TEXT, Text, with_decimal_mark
from emreg.explain.arithmetic import names_in, reduced
from emreg.explain.legend import Legend
from emreg.explain.model import Line, Remark
from emreg.explain.typesetting import typeset_figure
from emreg.explain.wording import clause_in_words, table_in_words
from emreg.stored.tracing import Found, Worked
from methods.declaration import Band, Default, Ranged
from reference.tables import EDGES, OWN, USER_ORIGIN, Erratum, ReferenceTable, Row, band_limits
from transforms.common.expressions import parse

OVERRIDE = Remark(Text("the user's value", "значение пользователя"))
_IN_PLACE_OF = Text("It overrides {value}:", "Оно заменяет {value}:")
_OWN_ROW = Text("the user's reference row, {place}", "справочная строка пользователя, {place}")
_OWN_MATERIAL = Text("the facility's own material, {place}", "данные предприятия о материале, {place}")
_BASIS = Text("{origin}; basis: {basis}", "{origin}; основание: {basis}")
_BETWEEN = Text(
    "Interpolated at {at} between {first} and {second}.", "Интерполяция при {at} между {first} и {second}."
)
_IN_BAND = Text("Looked up at {at}; the row's band is {band}.", "Выбрано при {at}; интервал строки {band}.")
_AT_POINT = Text("Looked up at {at}; the row is for {point}.", "Выбрано при {at}; строка дана для {point}.")
_POINT = Text("{at} → {value}", "{at} → {value}")
_BAND = Text("{opens}{start}; {end}{closes}", "{opens}{start}; {end}{closes}")
_OUTSIDE = Text(
    "This is outside the table, so its edge was taken.", "Это вне таблицы, поэтому взято крайнее значение."
)
_DEFAULT = Text("by default", "по умолчанию")
_ERRATA = {
    "corrected": Text(
        "Erratum: printed as {printed}; {used} is used. {evidence}",
        "Опечатка: напечатано {printed}, принято {used}.",
    ),
    "suspect": Text(
        "Suspect: printed as {printed}, and used as printed. {evidence}",
        "Сомнительное значение: напечатано {printed} и взято как есть.",
    ),
}
_RELABELLED = Text(
    "Erratum: its label is printed as “{printed}”, and is corrected. {evidence}",
    "Опечатка: подпись напечатана как «{printed}» и исправлена.",
)
_OF_THE_ROW = Text("About this row of the table.", "К строке таблицы.")


class Sheet:
    """Lines in the order in which they were worked out, and the latest line of each name."""

    def __init__(self, legend: Legend, known: Mapping[str, Line] | None = None) -> None:
        self.legend, self.known = legend, dict(known or {})
        self.lines: list[Line] = []

    def named(self, name: str, value: object, **fields: Any) -> Line:
        title, unit, _ = self.legend.meaning(name)
        usual: dict[str, Any] = {"title": title, "unit": unit, "symbol": self.legend.symbol(name)}
        return Line(name, value, **usual | fields)

    def add(self, line: Line) -> Line:
        self.known[line.name] = line
        self.lines.append(line)
        return line

    def add_worked(self, line: Line, formula: str) -> Line:
        """With as much of the formula as applied, given the lines so far."""
        tree = parse(formula)
        deciding: list[str] = []
        values = {name: known.value for name in names_in(tree) if (known := self.known.get(name))}
        arithmetic = reduced(tree, values, deciding) if isinstance(line.value, float) else None
        operands = {name: self.known[name] for name in names_in(arithmetic)} if arithmetic else {}
        if arithmetic and arithmetic.operation == "name":
            # A quantity of either unit, as fuel in tonnes or in thousand m3, has that of the column it came from.
            line = replace(line, unit=operands[arithmetic.value].unit or line.unit)
        return self.add(
            replace(line, formula=arithmetic, operands=operands, deciding=self._lines_of(deciding))
        )

    def add_steps(self, steps: Sequence[Worked | Found]) -> None:
        for step in steps:
            if isinstance(step, Worked):
                self._add_term(step)
            else:
                for line in list(self._looked_up(step)):
                    self.add(line)

    def _lines_of(self, names: Iterable[str]) -> list[Line]:
        lines = (self.known.get(name) for name in dict.fromkeys(names))
        return [line for line in lines if line and line.value is not None]

    def _add_term(self, step: Worked) -> None:
        term = step.term
        words = _DEFAULT if isinstance(term, Default) else NO_TEXT
        cited = clause_in_words(term.clause, self.legend.method.edition) if term.clause else ("", NO_TEXT)
        title, unit, _ = self.legend.meaning(term.name)
        title, symbol = title if term.title == NO_TEXT else term.title, self.legend.symbol(term.name, term)
        line = Line(term.name, step.value, title, term.unit or unit, symbol, Remark(words, *cited))
        self.add_worked(line, term.expression)

    def _looked_up(self, found: Found) -> Iterator[Line]:
        table, rows = found.table, found.rows
        along = self._lines_of(names_in(parse(found.lookup.at))) if isinstance(found.lookup, Ranged) else []
        for name, value in found.values.items():
            column, own = found.lookup.given.get(name), self.known.get(name)
            printed = rows[0][column] if rows and column else None
            if own and own.given and own.value == value:
                if len(rows) == 1 and isinstance(printed, float) and printed != value:
                    source = _origin(table, rows[0])
                    note = source._replace(
                        words=_IN_PLACE_OF.fill(value=typeset_figure(printed)).then(source.words)
                    )
                    yield replace(own, origin=OVERRIDE, notes=[note])
            elif column and printed is not None:
                notes = [*_axis_notes(found, column), *map(Remark, _errata(found, column))]
                line = self.named(name, value, origin=_origin(table, rows[0]), notes=notes, deciding=along)
                described = table.values.get(column)
                yield replace(line, title=described.title, unit=described.unit) if described else line
            elif not own or own.value != value:
                yield self.named(name, value)


def _origin(table: ReferenceTable, row: Row) -> Remark:
    if table.edition == OWN:
        origin = _OWN_MATERIAL.fill(place=row[USER_ORIGIN])
        return Remark(_BASIS.fill(origin=origin, basis=row["basis"]) if row["basis"] else origin)
    if row.get(USER_ORIGIN):
        return Remark(_OWN_ROW.fill(place=row[USER_ORIGIN]))
    return Remark(NO_TEXT, *table_in_words(table, row))


def _axis_notes(found: Found, column: str) -> Iterator[Remark]:
    table, rows = found.table, found.rows
    if found.at is None:
        return
    at = typeset_figure(found.at)
    if isinstance(found.lookup, Band):
        start, end = (
            "…" if rows[0][name] is None else typeset_figure(rows[0][name]) for name in table.axis_columns
        )
        band = _BAND.fill(opens=rows[0][EDGES][0], start=start, end=end, closes=rows[0][EDGES][1])
        low, high = band_limits(table, rows[0])
        yield Remark(_IN_BAND.fill(at=at, band=band), routine=low <= found.at < high)
    elif len(rows) == 2 and all(isinstance(row[column], float) for row in rows):
        first, second = (
            _POINT.fill(at=typeset_figure(r[str(table.point)]), value=typeset_figure(r[column])) for r in rows
        )
        yield Remark(_BETWEEN.fill(at=at, first=first, second=second))
    elif (point := rows[0][str(table.point)]) != found.at:
        yield Remark(_AT_POINT.fill(at=at, point=typeset_figure(point)))
    if found.outside:
        yield Remark(_OUTSIDE)


def _errata(found: Found, column: str) -> Iterator[Text]:
    """A name that is printed twice is told of once, by the row's warning."""
    for erratum in (erratum for erratum in found.table.errata if erratum.status in _ERRATA):
        of_the_row = erratum.column not in found.table.values and erratum.column != column
        if (of_the_row or erratum.column == column) and any(map(erratum.covers, found.rows)):
            note = _erratum_note(erratum)
            yield _OF_THE_ROW.then(note) if of_the_row else note


def _erratum_note(erratum: Erratum) -> Text:
    def as_printed(cell: str) -> Text | str:
        return with_decimal_mark(cell) if cell.replace(".", "", 1).isdigit() else cell or "—"

    is_of_a_key = erratum.status == "corrected" and erratum.used[:1].isalpha() and erratum.used.isascii()
    return (_RELABELLED if is_of_a_key else _ERRATA[erratum.status]).fill(
        printed=as_printed(erratum.printed), used=as_printed(erratum.used), evidence=erratum.evidence
    )
