"""A problem found in the inbox."""

from dataclasses import dataclass
from typing import Literal

from data_contracts.text import Text

Severity = Literal["error", "warning"]
SEVERITIES = {"error": Text("error", "ошибка"), "warning": Text("warning", "предупреждение")}
ROUTINE_CODES = ("no_peak", "unused_input", "teaching_edition", "reconstructed_method")
"""Warnings that whole columns of sound rows get. They are shown last and together, so as not to drown the rest."""
NEAREST = Text("Nearest: {names}.", "Ближайшие: {names}.")
UNKNOWN_FACILITY = Text(
    "There is no such facility. Add it to facilities, or correct the id.",
    "Такого объекта нет. Добавьте его в таблицу объектов или исправьте код.",
)
REJECTED_FACILITY = Text(
    "This facility's own row in facilities was rejected. Correct that row.",
    "Строка этого объекта в таблице объектов отклонена. Исправьте её.",
)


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
