"""The terms in which a method is stated once. Every expression is DuckDB SQL.

Steps run in order. Each sees the row's inputs, the context (see docs/adding-a-method.md) and what
earlier steps gave. A step with `when` is skipped where that is not true.
"""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from typing import Literal

from data_contracts.columns import Table
from data_contracts.text import NO_TEXT, Text, figure

Status = Literal["printed", "recovered", "reconstructed"]
Kind = Literal["number", "text", "flag"]


@dataclass(frozen=True)
class Term:
    """A named formula. It may restate an earlier name, which keeps its value where `when` is false."""

    name: str
    expression: str
    unit: str = ""
    clause: str = ""
    title: Text = NO_TEXT
    _: KW_ONLY
    when: str | None = None
    kind: Kind = "number"
    symbol: str = ""


@dataclass(frozen=True)
class Default(Term):
    """The input of this name where the row gives one, otherwise the expression.

    A name that the contract lacks becomes an override column, so this also states a constant.
    """


@dataclass(frozen=True)
class Quantity:
    """Something that a method works out, declared once for all its formulas."""

    name: str
    symbol: str
    """As the document prints it, with `_` before a subscript: `q_4`. Blank where it has no letter."""
    unit: str
    title: Text
    kind: Kind = "number"

    @classmethod
    def text(cls, name: str, title: Text) -> "Quantity":
        return cls(name, "", "", title, "text")

    @classmethod
    def flag(cls, name: str, title: Text) -> "Quantity":
        return cls(name, "", "", title, "flag")

    @classmethod
    def of(cls, activity: Table, name: str) -> "Quantity":
        """An input, under its column's own title and unit."""
        column = activity.by_name[name]
        kind: Kind = "number" if column.numeric else "flag" if column.kind == "flag" else "text"
        return cls(name, "", column.unit, column.title, kind)

    def called(self, title: Text) -> "Quantity":
        """The same quantity, for a step that gives it a narrower meaning."""
        return replace(self, title=title)

    def equals(self, expression: str, clause: str = "", *, when: str | None = None) -> Term:
        return self._step(Term, expression, clause, when)

    def default(self, expression: str, clause: str = "", *, when: str | None = None) -> Term:
        return self._step(Default, expression, clause, when)

    def _step(self, step: type[Term], expression: str, clause: str, when: str | None) -> Term:
        return step(
            self.name,
            expression,
            self.unit,
            clause,
            self.title,
            when=when,
            kind=self.kind,
            symbol=self.symbol,
        )


MASS = Quantity("generated_t", "M", "t", Text("Mass generated", "Валовое выделение"))
PEAK = Quantity("peak_g_s", "G", "g/s", Text("Peak before cleaning", "Максимальное разовое выделение"))
UNITS = Quantity("count", "n", "", Text("Number of units", "Количество единиц"))
AT_ONCE = Quantity("simultaneous", "n′", "", Text("Units working at once", "Работает одновременно"))
AVERAGING = Quantity("averaging_s", "τ", "s", Text("Averaging time", "Время осреднения"))
POLLUTANT = Quantity.text("pollutant_code", Text("Pollutant", "Вещество"))


@dataclass(frozen=True)
class Lookup:
    """Coefficients from one row of a table. An input column of the same name overrides each number."""

    table: str
    """A table of the method's edition, or `edition/name`."""
    gives: Sequence[str] | Mapping[str, str]
    """Columns of the table, or new name to column."""
    _: KW_ONLY
    on: Mapping[str, str] = field(default_factory=dict)
    """Key column to expression. A key left out is matched to the name that it has in the table."""
    when: str | None = None
    optional: bool = False
    """No match, or a blank cell, gives NULL and does not reject the row."""

    @property
    def given(self) -> dict[str, str]:
        return dict(self.gives) if isinstance(self.gives, Mapping) else {name: name for name in self.gives}


@dataclass(frozen=True)
class Exact(Lookup):
    """The row with these keys."""


@dataclass(frozen=True)
class PerPollutant(Lookup):
    """One result for each `pollutant_code` that the table has under the other keys.

    With nothing in `gives` it only lists the pollutants, for a later lookup along the table's axis.
    """


@dataclass(frozen=True)
class Ranged(Lookup):
    """A lookup along the table's axis. Outside the table it takes the edge and warns."""

    at: str = field(kw_only=True)


@dataclass(frozen=True)
class Band(Ranged):
    """The band that holds `at`. Between bands, the neighbour whose first given value emits more."""

    smaller_emits_more: bool = field(default=False, kw_only=True)


@dataclass(frozen=True)
class NextPoint(Ranged):
    """The first printed point at or above `at`."""


@dataclass(frozen=True)
class Interpolate(Ranged):
    """The straight line between the printed points on either side of `at`."""


@dataclass(frozen=True)
class Require:
    """Inputs that this edition needs. Without them the row tries the next edition, or is rejected."""

    names: Sequence[str]
    _: KW_ONLY
    when: str | None = None
    advice: Text = NO_TEXT


@dataclass(frozen=True)
class Check:
    when: str
    field: str
    message: Text
    _: KW_ONLY
    code: str = ""


@dataclass(frozen=True)
class Reject(Check):
    """An impossible row. No other edition is tried."""


@dataclass(frozen=True)
class Unsupported(Check):
    """A row that this edition cannot take, though another may."""


@dataclass(frozen=True)
class Warn(Check):
    """A row that is calculated, with a warning."""


Step = Term | Lookup | Require | Check

IMPLAUSIBLE = "implausible_value"
_UNUSUAL = Text(
    "The value is far outside what is usual for {of}, {low} to {high}. Check its unit.",
    "Значение далеко за пределами, обычными для {of}: от {low} до {high}. Проверьте единицу измерения.",
)


def usual(name: str, low: float, high: float, *, of: Text, when: str = "true") -> Warn:
    """A plausible range that depends on what the thing is. It goes before the step that fills `name` in."""
    message = _UNUSUAL.fill(of=of, low=figure(low), high=figure(high))
    return Warn(f"({when}) AND {name} NOT BETWEEN {low} AND {high}", name, message, code=IMPLAUSIBLE)


@dataclass(frozen=True)
class Ceiling:
    """The most that a row can generate, by the material that it had. More is an error."""

    mass_t: str
    """Over the inputs and the shared steps. NULL sets no ceiling."""
    field: str
    _: KW_ONLY
    counting: str = "true"
    """Which values of `pollutant_code` add up towards it."""


@dataclass(frozen=True)
class Emission:
    """Steps that end in `generated_t` and, where the document gives one, `peak_g_s`, before cleaning.

    A burst gives `burst_g_s` in place of `peak_g_s`. Microorganisms give `cells` and `cells_s`. Where the
    document has collectors of its own, `caught_share` is what they catch, unless `abatement` says otherwise.
    """

    steps: Sequence[Step]
    _: KW_ONLY
    pollutant: str | None = None
    """A fixed code. Otherwise a step gives `pollutant_code`."""
    when: str | None = None
    keep: str | None = None
    """Of the pollutants that the steps gave, only those for which this is true."""
    after_cleaning: str | None = None
    """True where the figures were measured after the cleaning device."""

    def gives(self, name: str) -> bool:
        return any(isinstance(step, Term) and step.name == name for step in self.steps)


SHORT_RELEASE = Term(
    "peak_g_s",
    "peak_g_s * release_min / 20",
    "g/s",
    "ru_power_2003 1.6",
    Text("Peak averaged over 20 minutes", "Выброс, осреднённый за 20 минут"),
    when="release_min < 20",
)


@dataclass(frozen=True, eq=False, kw_only=True)
class Method:
    activity: Table
    edition: str
    section: str
    status: Status = "printed"
    steps: Sequence[Step] = ()
    """Run once per input row, before any emission."""
    emissions: Sequence[Emission]
    example: Mapping[str, object]
    """The activity's own columns of one valid row, for templates and docs."""
    limits: Sequence[str] = ()
    """Known limits and the readings chosen where the document is unclear, for the docs page."""
    sums_pollutants: bool = False
    """Set where one row can give a pollutant twice; the engine then adds the two."""
    measured: bool = False
    """The figures are measurements, so nitrogen oxides are never split."""
    describes: Sequence[str] = ()
    """Where the contract has `appliance`: those of its choices that this edition is for, its own first."""
    ceilings: Sequence[Ceiling] = ()
    running_h: str = ""
    """The longest that the row can have been emitting. Blank is `hours` times `count`, within the period."""
    symbols: Mapping[str, str] = field(default_factory=dict)
    """The document's symbols for inputs and table values, and where they differ from a `Quantity`'s."""

    def symbol(self, name: str) -> str:
        """Blank where the document has none."""
        declared = (s.symbol for s in self.all_steps if isinstance(s, Term) and s.name == name and s.symbol)
        shared = {MASS.name: MASS.symbol, PEAK.name: PEAK.symbol, "release_min": "T_в"}
        return self.symbols.get(name) or next(declared, shared.get(name, ""))

    def table_id(self, lookup: Lookup) -> str:
        return lookup.table if "/" in lookup.table else f"{self.edition}/{lookup.table}"

    @cached_property
    def branches(self) -> list[Emission]:
        """The emissions as they run: with a short release averaged, where the contract can state one."""
        averages = "release_min" in self.activity.by_name
        return [
            replace(emission, steps=[*emission.steps, SHORT_RELEASE])
            if averages and emission.gives("peak_g_s")
            else emission
            for emission in self.emissions
        ]

    @property
    def all_steps(self) -> list[Step]:
        return [*self.steps, *(step for emission in self.branches for step in emission.steps)]

    @property
    def table_ids(self) -> list[str]:
        return list(dict.fromkeys(self.table_id(s) for s in self.all_steps if isinstance(s, Lookup)))
