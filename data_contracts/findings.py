"""A problem found in the inbox."""

from dataclasses import dataclass
from typing import Literal

from data_contracts.text import Text

Severity = Literal["error", "warning"]
SEVERITIES = {"error": Text("error", "ошибка"), "warning": Text("warning", "предупреждение")}
NEAREST = Text("Nearest: {names}.", "Ближайшие: {names}.")


@dataclass(frozen=True)
class Finding:
    severity: Severity
    code: str
    message: Text
    file: str | None = None
    line: int | None = None
    field: str | None = None
    value: str | None = None
    facility_id: str | None = None
