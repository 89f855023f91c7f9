"""An explanation as data, for the terminal and for documents alike."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from data_contracts.text import NO_TEXT, Text

STATUSES = {
    "printed": Text("printed", "формула напечатана"),
    "recovered": Text("recovered", "формула восстановлена по примеру"),
    "reconstructed": Text("reconstructed", "формула реконструирована"),
}


@dataclass(frozen=True)
class Line:
    """One named value: an input, a coefficient or a formula's result."""

    name: str
    value: object
    unit: str = ""
    title: Text = NO_TEXT
    formula: str = ""
    substituted: str = ""
    origin: Text = NO_TEXT
    """The document with its clause, or with its table and row; or that the value is the user's."""
    notes: Sequence[Text] = ()


@dataclass(frozen=True)
class Result:
    pollutant_code: str
    """Empty for microorganisms."""
    pollutant: Text
    lines: Sequence[Line]
    """From the method's steps through cleaning to the published figures."""
    published: Mapping[str, Any]
    """The row of `emissions`, or of `microorganisms`."""


@dataclass(frozen=True)
class RowExplanation:
    file: str
    line: int
    source_id: str
    period: str
    activity: str
    activity_title: Text
    edition: str
    document: Text
    section: str
    status: str
    inputs: Sequence[Line]
    shared: Sequence[Line]
    results: Sequence[Result]
    warnings: Sequence[Text]


def shown(value: object) -> str:
    """Enough digits to work a figure out again by hand."""
    if isinstance(value, float):
        return f"{value:.10g}"
    if isinstance(value, bool):
        return str(value).lower()
    return "NULL" if value is None else str(value)
