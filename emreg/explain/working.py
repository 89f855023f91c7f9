"""The one account of a row's working, in symbols and in numbers, that the terminal and the documents print."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from data_contracts.text import NO_TEXT, Language, Text
from data_contracts.units import unit_in
from emreg.explain.cleaning import PLACE
from emreg.explain.model import Line, Remark, Result, RowExplanation
from emreg.explain.typesetting import Piece, Pieces, as_text, joined, number, symbol_pieces, typeset
from emreg.explain.wording import cautions, choice_name, section_in_words
from transforms.common.expressions import Expression

WARNING = Text("Warning. {message}", "Предупреждение. {message}")
_INPUTS = Text("Inputs", "Исходные данные")
_SHARED = Text("Coefficients and intermediate values", "Коэффициенты и промежуточные величины")
_METHOD = Text("Method: {method}. Data: {place}.", "Методика: {method}. Данные: {place}.")
_BECAUSE = Text("chosen by {reasons}", "выбрано по: {reasons}")
_AS_ABOVE = Text("Intermediate formulas are as above.", "Промежуточные формулы те же, что выше.")
_UNTITLED = Text("Intermediate value", "Промежуточная величина")
_NOT_REPEATED = Text(
    "This release could not repeat the working. The figure is as it was published.",
    "Эта версия не смогла повторить расчёт. Значение приведено так, как оно опубликовано.",
)
_YES_OR_NO = {True: Text("yes", "да"), False: Text("no", "нет")}
_PUBLISHED_UNITS = {
    "emitted_t": "t",
    "peak_g_s": "g/s",
    "burst_g_s": "g/s",
    "cells": "cells",
    "cells_s": "cells/s",
}
_BURST = Text("burst ", "залповый ")

Citing = Callable[[str], str]
"""How an edition is named before a place in it. Nothing leaves the place alone."""


Detail = Literal["brief", "by_hand", "every_step"]
"""`by_hand` has all that a reader needs to get the figures. `brief` also leaves out what a pollutant repeats of
one before it."""


class Step(NamedTuple):
    title: str
    forms: list[Pieces]
    """Equal things: of a symbol, a formula in symbols, the same in numbers and a value, those that differ."""
    basis: list[str]


class Part(NamedTuple):
    title: str
    steps: list[Step]
    outcome: Pieces | None = None


class Working:
    def __init__(
        self,
        row: RowExplanation,
        language: Language,
        citing: Citing,
        pollutants: Mapping[str, str],
        detail: Detail,
    ) -> None:
        self._row, self._language, self._citing, self._pollutants = row, language, citing, pollutants
        self._detail = detail
        self._needed = _needed(line for result in row.results for line in result.outcomes)
        self._values: dict[str, list[object]] = {}
        """The values that each symbol has stood for. A second one takes a prime."""

    def method(self, document: str) -> str:
        method = self._row.legend.method
        cited = ", ".join(filter(None, (document, section_in_words(method.section).say(self._language))))
        about = _METHOD.fill(method=cited, place=PLACE.fill(file=self._row.file, line=self._row.line))
        return about.then(cautions(method.edition, method.status)).say(self._language)

    def parts(self) -> Iterator[Part]:
        row = self._row
        later = [*row.shared, *(line for result in row.results for line in result.lines)]
        overriding = {line.name for line in later if line.given}
        inputs = [line for line in row.inputs if line.name not in overriding]
        for title, lines in ((_INPUTS, inputs), (_SHARED, row.shared)):
            if steps := self._steps(lines):
                yield Part(title.say(self._language), steps)
        shared, told = self._values, set[object]()
        for result in row.results:
            self._values = {symbol: list(values) for symbol, values in shared.items()}
            own = _not_yet_told(result, told) if self._detail == "brief" else result.lines
            steps = self._steps(own)
            if any(line.operands for line in self._needed.intersection(result.lines).difference(own)):
                steps.insert(0, Step(_AS_ABOVE.say(self._language), [], []))
            if not result.repeated:
                steps.append(Step(_NOT_REPEATED.say(self._language), [], []))
            name = f"{result.pollutant_code} {result.pollutant.say(self._language)}".strip()
            yield Part(name, steps, self._outcome(result))

    def _steps(self, lines: Iterable[Line]) -> list[Step]:
        steps = []
        for line in filter(self._is_shown, lines):
            if isinstance(line.value, str | bool):
                words = self._in_words(line)
                forms = [[Piece(words)]] if words and line.title != NO_TEXT else []
            else:
                forms = self._forms(line)
            if forms:
                title = _UNTITLED if line.title == NO_TEXT else line.title
                steps.append(Step(title.say(self._language), forms, self._basis(line)))
        return steps

    def _is_shown(self, line: Line) -> bool:
        if line.value is None or (line.name == "pollutant_code" and not line.given):
            return False
        if line.given or self._detail == "every_step":
            return line.given or line.title != NO_TEXT or line.formula is not None
        renames = line.formula and line.formula.operation == "name"
        if renames and line.symbol in [operand.symbol for operand in line.operands.values()]:
            return False
        return line in self._needed

    def _in_words(self, line: Line) -> str:
        if isinstance(line.value, bool):
            return _YES_OR_NO[line.value].say(self._language)
        if isinstance(line.value, float | int):
            return as_text(self._quantity(line.value, line.unit))
        key, contract = str(line.value), self._row.legend.method.activity
        kind = contract.by_name[line.name].kind if line.name in contract.by_name else None
        if kind == "pollutant":
            return f"{key} {self._pollutants.get(key, '')}".strip()
        name = None if kind == "text" else choice_name(contract, line.name, key)
        is_internal = key.isascii() and key.islower() and not line.given
        return name.say(self._language) if name else "" if is_internal else key

    def _forms(self, line: Line) -> list[Pieces]:
        def in_symbols(part: Expression) -> Pieces | None:
            return self._symbol(line.operands[part.value]) if part.operation == "name" else None

        def in_numbers(part: Expression) -> Pieces | None:
            return self._number(line.operands[part.value]) if part.operation == "name" else None

        formula = line.formula if line.formula and line.formula.operation != "constant" else None
        worked = (
            [typeset(formula, self._language, way) for way in (in_symbols, in_numbers)] if formula else []
        )
        *forms, value = {
            as_text(form): form for form in (self._symbol(line), *worked, self._number(line))
        }.values()
        return [*forms, [*value, *self._unit(line.unit)]]

    def _number(self, line: Line) -> Pieces:
        return number(line.value, self._language) if isinstance(line.value, float | int) else [Piece("—")]

    def _symbol(self, line: Line) -> Pieces:
        symbol = line.symbol.say(self._language) or "x"
        values = self._values.setdefault(symbol, [])
        if line.value not in values:
            values.append(line.value)
        return symbol_pieces(symbol, values.index(line.value))

    def _unit(self, unit: str) -> Pieces:
        return [Piece(f"\u00a0{unit_in(unit, self._language)}")] if unit else []

    def _quantity(self, value: float, unit: str) -> Pieces:
        return [*number(value, self._language), *self._unit(unit)]

    def _basis(self, line: Line) -> list[str]:
        notes = [note for note in line.notes if self._detail == "every_step" or not note.routine]
        basis = [self._remark(remark) for remark in (line.origin, *notes) if remark]
        if line.formula and line.formula.operation == "constant":
            titled = [
                each for each in line.deciding if each.title != NO_TEXT and each.name != "pollutant_code"
            ]
            reasons = [
                f"{each.title.say(self._language)} — {words}"
                for each in titled
                if (words := self._in_words(each))
            ]
            basis += [_BECAUSE.fill(reasons="; ".join(reasons)).say(self._language)] * bool(reasons)
        return list(filter(None, basis))

    def _remark(self, remark: Remark) -> str:
        document = self._citing(remark.edition) if remark.edition else ""
        cited = ", ".join(filter(None, (document, remark.place.say(self._language))))
        words = remark.words.say(self._language)
        return (" " if words.endswith(":") else ", ").join(filter(None, (words, cited)))

    def _outcome(self, result: Result) -> Pieces:
        figures = [
            [Piece(_BURST.say(self._language) * (name == "burst_g_s")), *self._quantity(value, unit)]
            for name, unit in _PUBLISHED_UNITS.items()
            if (value := result.published.get(name)) is not None
        ]
        return joined(figures, "; ")


def _not_yet_told(result: Result, told: set[object]) -> Sequence[Line]:
    """Without the constants and intermediate formulas that `told` has. The rest are added to it."""

    def is_looked_up(line: Line) -> bool:
        return line.formula is None and line.origin is not None and bool(line.origin.edition)

    def gist(line: Line) -> object:
        return line.name, line.formula if line.operands else line.value

    lines = [
        line
        for line in result.lines
        if line in result.outcomes or is_looked_up(line) or gist(line) not in told
    ]
    told.update(map(gist, lines))
    return lines


def _needed(outcomes: Iterable[Line]) -> set[Line]:
    """The outcomes, and every number that they are worked out from or looked up at."""
    needed: set[Line] = set()
    waiting = list(outcomes)
    while waiting:
        if (line := waiting.pop()) not in needed:
            needed.add(line)
            waiting += [*line.operands.values(), *(() if line.formula else line.deciding)]
    return needed
