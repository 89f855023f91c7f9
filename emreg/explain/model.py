"""The working of a row as data, for the terminal and for documents alike."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from data_contracts.text import NO_TEXT, Text
from emreg.explain.legend import Legend
from transforms.common.expressions import Expression


class Remark(NamedTuple):
    """Words about a value, the place in a document that it comes from, or the one and then the other."""

    words: Text = NO_TEXT
    edition: str = ""
    place: Text = NO_TEXT
    routine: bool = False


@dataclass(frozen=True, eq=False)
class Line:
    """One named value: an input, a coefficient or a formula's result."""

    name: str
    value: object
    title: Text = NO_TEXT
    unit: str = ""
    symbol: Text = NO_TEXT
    origin: Remark | None = None
    notes: Sequence[Remark] = ()
    formula: Expression | None = None
    """Only the arithmetic that this row went through."""
    operands: Mapping[str, "Line"] = field(default_factory=dict)
    deciding: Sequence["Line"] = ()
    """What chose the formula or the table's row."""
    given: bool = False
    """The user wrote it in the row."""


@dataclass(frozen=True)
class Result:
    pollutant_code: str
    """Empty for microorganisms."""
    pollutant: Text
    lines: Sequence[Line]
    """From the method's steps through cleaning to the published figures."""
    outcomes: Sequence[Line]
    """Those of the lines that the rest lead up to."""
    published: Mapping[str, Any]
    """The row of `emissions`, or of `microorganisms`."""
    repeated: bool
    """Whether the lines come to the published figures."""


@dataclass(frozen=True)
class RowExplanation:
    file: str
    line: int
    source_id: str
    period: str
    legend: Legend
    inputs: Sequence[Line]
    shared: Sequence[Line]
    results: Sequence[Result]
    warnings: Sequence[Text]

    @property
    def activity(self) -> str:
        return self.legend.method.activity.name

    @property
    def edition(self) -> str:
        return self.legend.method.edition
