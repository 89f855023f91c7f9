"""A table of a report, stated once for workbooks, pages and documents."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Self
from urllib.parse import quote

from data_contracts.text import NO_TEXT, Language, Text
from emreg.reports.output.notation import AtLeast, Kind, Number, said, written

Cell = Text | str | Number | None
"""None is not known, and is never shown as zero."""

_ONLY_FIRST = Text("Rows shown: {shown} of {count}.", "Показано строк: {shown} из {count}.")
_BOUND = Text(
    "≥ marks a lower bound: some rows gave no peak.",
    "Знак ≥ отмечает нижнюю оценку: максимальный выброс известен не по всем строкам.",
)
_LONGEST_CELL = 600


class Link(str):
    """Text that a page links to a file beside it."""

    href: str

    def __new__(cls, text: str, *path: str) -> Self:
        link = super().__new__(cls, text)
        link.href = "/".join(quote(part, safe="") for part in path)
        return link


class Marked(str):
    """Text that a workbook colours by the severity of a finding."""

    severity: str

    def __new__(cls, text: str, severity: str) -> Self:
        marked = super().__new__(cls, text)
        marked.severity = severity
        return marked


class Heading(NamedTuple):
    title: Text
    kind: Kind = "text"
    number: str = ""
    """The column's number in a form."""

    @property
    def numeric(self) -> bool:
        return self.kind not in ("code", "text")

    def numbered(self, number: object) -> Self:
        return self._replace(number=str(number))


def heading(en: str, ru: str, kind: Kind = "text", number: object = "") -> Heading:
    return Heading(Text(en, ru), kind, str(number))


@dataclass(frozen=True)
class Grid:
    title: Text
    headings: Sequence[Heading]
    rows: Sequence[Sequence[Cell]]
    totals: Sequence[Sequence[Cell]] = ()
    notes: Sequence[Text] = ()
    empty: Text = NO_TEXT
    """What stands in place of the rows where there are none."""

    def first(self, count: int, rest: Text = NO_TEXT) -> Self:
        """The leading rows, with a note that says so and where the `rest` are."""
        if len(self.rows) <= count:
            return self
        note = _ONLY_FIRST.fill(shown=count, count=len(self.rows)).then(rest)
        return replace(self, rows=self.rows[:count], notes=[note, *self.notes])

    def without_blank_columns(self) -> Self:
        every = [*self.rows, *self.totals]
        columns = [
            at for at in range(len(self.headings)) if any(r[at] not in (None, "", NO_TEXT) for r in every)
        ]
        rows, totals = ([[row[at] for at in columns] for row in part] for part in (self.rows, self.totals))
        return replace(self, headings=[self.headings[at] for at in columns], rows=rows, totals=totals)

    @property
    def all_notes(self) -> list[Text]:
        bounded = any(isinstance(cell, AtLeast) for row in self.rows for cell in row)
        return [*self.notes, *([_BOUND] if bounded else [])]


def cell_text(cell: Cell, kind: Kind, language: Language, *, brief: bool = False) -> str:
    if cell is None:
        return "—"
    if isinstance(cell, Text | str):
        return said(cell, language, _LONGEST_CELL)
    return written(cell, kind, language, brief=brief)
