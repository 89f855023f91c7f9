"""A problem found in the inbox."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from data_contracts.text import Text

Severity = Literal["error", "warning"]
SEVERITIES = {"error": Text("error", "ошибка"), "warning": Text("warning", "предупреждение")}
ROUTINE_CODES = ("no_peak", "unused_input", "teaching_edition", "reconstructed_method")
"""Warnings that whole columns of sound rows get. They are shown last and together, so as not to drown the rest."""
FINDINGS_ORDER = (
    f"severity, code IN {ROUTINE_CODES}, file, line NULLS FIRST, column_number, field, code, message_en"
)
"""In which to list rows of `findings`."""
NEAREST = Text("Nearest: {names}.", "Ближайшие: {names}.")
UNKNOWN_FACILITY = Text(
    "There is no such facility. Add it to facilities, or correct the id.",
    "Такого объекта нет. Добавьте его в таблицу объектов или исправьте код.",
)
REJECTED_FACILITY = Text(
    "This facility's own row in facilities was rejected. Correct that row.",
    "Строка этого объекта в таблице объектов отклонена. Исправьте её.",
)
RECEIPT_MARK = Text("emreg: receipt", "emreg: квитанция")
"""The first cell of each sheet of a receipt, so that one which comes back is never read as data."""
_QUOTED = Text("“{words}”", "«{words}»")
_SHEET = Text("{path}, sheet {sheet}", "{path}, лист {sheet}")
_PLACES = {
    ("cell", False): Text("cell {places}", "ячейка {places}"),
    ("cell", True): Text("cells {places}", "ячейки {places}"),
    ("line", False): Text("line {places}", "строка {places}"),
    ("line", True): Text("lines {places}", "строки {places}"),
}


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


def in_quotes(words: str) -> Text:
    return _QUOTED.fill(words=words)


def as_typed(text: str) -> str:
    """A user's own text, to put in a message. Its backticks then mark no name."""
    return text.replace("`", "``")


def file_in_words(file: str, sheet: str | None) -> Text:
    if not sheet:
        return Text(file, file)
    return _SHEET.fill(path=file.partition(f"#{sheet}")[0], sheet=in_quotes(sheet))


def lines_in_words(lines: Sequence[int], letters: str | None = None) -> Text:
    """As cells, where the column's letters are known."""
    places = list(dict.fromkeys(f"{letters or ''}{line}" for line in lines))
    return _PLACES["cell" if letters else "line", len(places) > 1].fill(places=", ".join(places))


def place_of(finding: Mapping[str, Any]) -> Text:
    """Of a row of `findings`: the file, the sheet, and the cell or else the line."""
    parts = [file_in_words(finding["file"], finding["sheet"])] if finding["file"] else []
    if finding["line"]:
        parts.append(lines_in_words([finding["line"]], (finding["cell"] or "").rstrip("0123456789")))
    return Text(", ".join(part.en for part in parts), ", ".join(part.ru for part in parts))
