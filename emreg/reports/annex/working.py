"""The working of one input row, line by line, in symbols and in numbers."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from data_contracts.columns import Table
from data_contracts.matching import fold_look_alikes
from data_contracts.text import NO_TEXT, Text
from data_contracts.units import unit_in
from emreg.explain.model import Line, Result, RowExplanation
from emreg.reports.annex.formulas import Arithmetic, Reducer, UnsettableError
from emreg.reports.annex.typesetting import Piece, Pieces, as_text, joined, number, typeset
from emreg.reports.annex.wording import (
    CONTEXT_UNITS,
    FIXED_SYMBOLS,
    TITLES,
    Citations,
    choice_name,
    letter,
    printed_symbol,
)
from emreg.reports.common import NO, YES
from emreg.reports.output.notation import SUPERSCRIPTS
from emreg.reports.subjects import FacilityYear

_DEPENDS = Text("Depends on: {titles}.", "Зависит от: {titles}.")
_UNKNOWN = Text("not determined", "не определён")
_EMITTED = Text("Emitted to the air", "Выброс в атмосферу")
_CONTEXT = Text("period or master data", "период или справочник")
_LONGEST_ON_ONE_LINE = 42
_BOOKKEEPING = ("revision",)


class Step(NamedTuple):
    title: str
    working: Pieces
    basis: str = ""
    final: bool = False


class Part(NamedTuple):
    title: str
    steps: list[Step]


def _primes(times: int) -> str:
    return ("", "′", "″", "‴")[times] if times < 4 else f"⁽{str(times).translate(SUPERSCRIPTS)}⁾"


class Working:
    def __init__(
        self, subject: FacilityYear, contract: Table, reducer: Reducer, citations: Citations
    ) -> None:
        self._subject, self._contract, self._reducer, self._citations = subject, contract, reducer, citations
        self._language = subject.language
        self._values: dict[str, object] = {}
        self._primes: Counter[str] = Counter()
        self._symbols: dict[str, Pieces] = {}
        self._taken = {"M", "G", "N", "η"}
        self.titles: dict[str, str] = {}
        self.unset: list[Line] = []
        """Lines whose formula could not be shown, and which give their value alone."""

    def parts(self, row: RowExplanation) -> Iterator[Part]:
        for line in (*row.inputs, *row.shared, *(line for result in row.results for line in result.lines)):
            if line.name not in FIXED_SYMBOLS and (printed := printed_symbol(line.title.say(self._language))):
                self._claim(line.name, *printed)
        yield Part(Text("Inputs", "Исходные данные").say(self._language), self._steps(row.inputs, given=True))
        title = Text("Coefficients and intermediate values", "Коэффициенты и промежуточные величины")
        yield Part(title.say(self._language), self._steps(row.shared))
        values, primes = self._values, self._primes
        for result in row.results:
            self._values, self._primes = {**values, "pollutant_code": result.pollutant_code}, primes.copy()
            lines = [line for line in result.lines if line.name != "emitted_t" or line.formula]
            title_of = f"{result.pollutant_code} {result.pollutant.say(self._language)}".strip()
            yield Part(title_of, [*self._steps(lines), self._outcome(result)])

    def _steps(self, lines: Sequence[Line], *, given: bool = False) -> list[Step]:
        steps = []
        for line in lines:
            title = (TITLES.get(line.name, NO_TEXT) if line.title == NO_TEXT else line.title).say(
                self._language
            )
            remarks: list[str] = []
            if given and line.name not in self._contract.by_name:
                line = replace(line, unit=CONTEXT_UNITS.get(line.name, ""), origin=_CONTEXT)
            if isinstance(line.value, str | bool):
                working = self._choice(line, given=given) if title else None
            elif line.name in _BOOKKEEPING:
                continue
            else:
                working, remarks = self._quantity(line)
            self._values[line.name] = line.value
            if working:
                self.titles[line.name] = title or line.name
                notes = [self._citations.note(note, self.titles) for note in line.notes]
                basis = "\n".join(filter(None, [self._citations.cited(line.origin), *notes, *remarks]))
                steps.append(Step(title or line.name, working, basis))
        return steps

    def _choice(self, line: Line, *, given: bool) -> Pieces | None:
        if isinstance(line.value, bool):
            return [Piece((YES if line.value else NO).say(self._language))]
        key, column = str(line.value), self._contract.by_name.get(line.name)
        name = choice_name(self._contract, line.name, key, self._language)
        if column and column.kind == "pollutant":
            name = f"{key} {self._subject.pollutant(key)}"
        return [Piece(name or key)] if name or given else None

    def _quantity(self, line: Line) -> tuple[Pieces, list[str]]:
        if not isinstance(line.value, float | int):
            return [Piece(_UNKNOWN.say(self._language))], []
        formula = self._reduced(line, line.value) if line.formula else None
        forms, remarks = [], []
        if formula and (formula.operation or formula.name not in ("", line.name)):
            forms = [typeset(formula, self._language, self._symbol), typeset(formula, self._language)]
        if formula and not formula.operation:
            if deciding := [self.titles[name] for name in self._reducer.deciding if name in self.titles]:
                remarks.append(
                    _DEPENDS.fill(titles="; ".join(f"«{t}»" for t in deciding)).say(self._language)
                )
            forms = forms[:1]
        if self._values.get(line.name) not in (None, line.value) and line.name in self._symbols:
            self._primes[line.name] += 1
        self._name(line)
        value = number(line.value, self._language)
        distinct = [form for at, form in enumerate(forms) if form not in [*forms[at + 1 :], value]]
        pieces = joined([self._symbol(line.name), *distinct, value], " = ")
        if len(distinct) == 2 and len(as_text(pieces)) > _LONGEST_ON_ONE_LINE:
            in_symbols, in_numbers = [self._symbol(line.name), distinct[0]], [distinct[1], value]
            pieces = [*joined(in_symbols, " = "), Piece(" =\n= "), *joined(in_numbers, " = ")]
        return [*pieces, *self._unit(line.unit)], remarks

    def _reduced(self, line: Line, value: float) -> Arithmetic | None:
        """A formula is shown only if, as shown, it gives the value."""
        if "emitted_t" in line.formula and "emitted_t" not in self._values:
            # Measured after cleaning: the mass above is the one that was emitted.
            line = replace(line, formula=line.formula.replace("emitted_t", "generated_t"))
        try:
            formula = self._reducer.reduce(line.formula, self._values)
        except UnsettableError:
            formula = None
        if formula and math.isclose(formula.value, value, rel_tol=1e-7, abs_tol=1e-15):
            return formula
        self.unset.append(line)
        return None

    def _name(self, line: Line) -> None:
        if line.name in FIXED_SYMBOLS:
            base, index = FIXED_SYMBOLS[line.name]
            self._symbols[line.name] = [Piece(base), Piece(index.say(self._language), "index")]
        column = self._contract.by_name.get(line.name)
        base = "n" if column and column.kind == "integer" and not line.unit else letter(line.unit)
        for number_of in count(1):
            if self._claim(line.name, base, str(number_of)):
                return

    def _claim(self, name: str, base: str, index: str) -> bool:
        """Whether the name now has a symbol. It gets this one unless another that looks the same is in use."""
        looks = fold_look_alikes(base + index) if base in "kKКСCРp" else base + index
        if name not in self._symbols and looks not in self._taken:
            self._taken.add(looks)
            self._symbols[name] = [Piece(base), Piece(index, "index")]
        return name in self._symbols

    def _symbol(self, name: str) -> Pieces:
        """A quantity that is restated takes a prime."""
        base, *index = self._symbols.get(name, [Piece(name)])
        return [Piece(base.text + _primes(self._primes[name])), *index]

    def _unit(self, unit: str) -> Pieces:
        return [Piece(f"\u00a0{unit_in(unit, self._language)}")] if unit else []

    def _outcome(self, result: Result) -> Step:
        units = {
            "emitted_t": "t",
            "peak_g_s": "g/s",
            "burst_g_s": "g/s",
            "cells": "cells",
            "cells_s": "cells/s",
        }
        figures = [
            [*number(value, self._language), *self._unit(unit)]
            for name, unit in units.items()
            if (value := result.published.get(name)) is not None
        ]
        return Step(_EMITTED.say(self._language), joined(figures, "; "), final=True)
