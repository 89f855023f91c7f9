"""What both kinds of workbook are drawn with: a table to fill in, its help, and the sheet of lists."""

import io
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range_abs

from data_contracts.columns import Column
from data_contracts.text import Language, Text
from emreg.templates.contents import Need, Template
from transforms.reading.cover import HELP_MARK

LAST_ROW = 1_048_575
HELP = Text("Help", "Справка")
NEEDS: Mapping[Need, Text] = {
    "always": Text("always", "всегда"),
    "sometimes": Text("in some rows", "в части строк"),
    "optional": Text("if known", "по желанию"),
}
_LISTS = Text("Lists", "Списки")
_LISTS_NOTICE = Text(
    "the drop-down lists. This sheet is not read.", "выпадающие списки. Этот лист не читается."
)
_POPUP_TITLES: Mapping[Need, Text] = {
    "always": Text("Required", "Обязательно"),
    "sometimes": Text("Needed in some rows", "Нужно в части строк"),
    "optional": Text("Optional", "По желанию"),
}
_NOT_LISTED = Text(
    "This is not in the list, though the check knows more names. Keep it?",
    "Такого значения нет в списке, но проверка знает больше названий. Оставить его?",
)
_LONGEST_POPUP = 255
_HEADER = {"bold": True, "text_wrap": True, "valign": "vcenter", "align": "center", "border": 1}
_HEADER_COLOURS: Mapping[Need, Mapping[str, str]] = {
    "always": {"bg_color": "#1F4E79", "font_color": "white"},
    "sometimes": {"bg_color": "#9DC3E6"},
    "optional": {"bg_color": "#F2F2F2"},
}
TO_FILL = "#FFF2CC"


@dataclass(frozen=True)
class Form:
    """A template's columns as a sheet lays them out."""

    template: Template
    shown: Sequence[Column]
    folded: Sequence[Column]

    @property
    def columns(self) -> list[Column]:
        return [*self.shown, *self.folded]


def form_of(template: Template, *, showing: set[str], without: set[str]) -> Form:
    """`showing` names rare columns that must be seen, since they hold something."""
    kept = [c for c in template.table.columns if c in template.columns or c.name in showing]
    first = ("facility_id", "source_id", "period", "equipment") if template.methods else ()
    kept = sorted((c for c in kept if c.name not in without), key=lambda c: c.name not in first)
    whole = template.table.role == "reference"
    shown = [c for c in kept if whole or template.is_usual(c) or c.name in showing]
    return Form(template, shown, [c for c in kept if c not in shown])


@contextmanager
def drawing(content: io.BytesIO, language: Language) -> Iterator["Drawing"]:
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(content, options) as book:
        drawn = Drawing(book, language)
        yield drawn
        drawn.write_lists()


class Drawing:
    def __init__(self, book: Any, language: Language) -> None:
        self.book, self.language = book, language
        self._formats: dict[object, Any] = {}
        self._lists: dict[tuple[str, ...], str] = {}

    def say(self, text: Text) -> str:
        return text.say(self.language)

    def style(self, **properties: object) -> Any:
        key = tuple(sorted(properties.items()))
        if key not in self._formats:
            self._formats[key] = self.book.add_format(properties)
        return self._formats[key]

    def header_style(self, need: Need) -> Any:
        return self.style(**_HEADER, **_HEADER_COLOURS[need])

    def cell_style(self, column: Column, **properties: object) -> Any:
        """As text, 0301 keeps its zero and 03.2025 does not turn into a date."""
        return self.style(**({} if column.numeric else {"num_format": "@"}), **properties)

    def sheet(self, name: str) -> Any:
        sheet = self.book.add_worksheet(name)
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        return sheet

    def unread_sheet(self, name: Text, notice: Text, **look: object) -> Any:
        sheet = self.sheet(self.say(name))
        style = self.style(**(look or {"italic": True, "font_color": "#C00000"}))
        sheet.write_string(0, 0, f"{HELP_MARK} {self.say(notice)}", style)
        # Locked, since rows typed here would be passed over.
        sheet.protect(options={"format_columns": True, "format_rows": True})
        return sheet

    def write_header(self, sheet: Any, row: int, form: Form, *, starred: bool = False) -> None:
        template = form.template
        for position, column in enumerate(form.columns):
            header, need = template.header(column), template.need(column)
            longest_value = max(map(len, template.lists.get(column.name, {}).values()), default=0)
            if column.kind == "text" and column.name not in ("facility_id", "taxpayer_id", "unit"):
                longest_value = 24
            width = max(
                11, max(map(len, header.split())) + 3, len(header) / 3 + 3, min(longest_value + 2, 28)
            )
            folding = {"level": 1, "hidden": True} if position >= len(form.shown) else {}
            if form.folded and position == len(form.shown) - 1:
                folding = {"collapsed": True}
            sheet.set_column(position, position, width, self.cell_style(column), folding)
            star = " *" if starred and need == "always" else ""
            sheet.write_string(row, position, header + star, self.header_style(need))
        # The button that unfolds the rare columns stands over the last of the usual ones.
        sheet.outline_settings(True, True, False)
        sheet.set_row(row, 62)
        sheet.freeze_panes(row + 1, 0)
        sheet.repeat_rows(row)

    def write_rules(self, sheet: Any, first_row: int, form: Form, sources: Mapping[str, str]) -> None:
        """Each column's hint and list. `sources` gives the ranges of lists that the caller provides."""
        template = form.template
        for position, column in enumerate(form.columns):
            hint = self.say(template.hint(column))
            rule: dict[str, object] = {
                "validate": "any",
                "input_title": self.say(_POPUP_TITLES[template.need(column)]),
                "input_message": hint if len(hint) <= _LONGEST_POPUP else hint[: _LONGEST_POPUP - 1] + "…",
            }
            names = template.offered(column)
            if source := sources.get(column.name) or (names and self.list_range(column, names)):
                # Only a warning: the reader knows more spellings, and users add rows to the tables.
                rule |= {"validate": "list", "source": source, "error_type": "warning"}
                rule |= {"error_message": self.say(_NOT_LISTED), "show_error": column.kind != "source"}
            sheet.data_validation(first_row, position, LAST_ROW, position, rule)

    def list_range(self, column: Column, names: Sequence[str]) -> str:
        self._lists.setdefault(tuple(names), column.title.ru)
        position = list(self._lists).index(tuple(names))
        return f"='{self.say(_LISTS)}'!{xl_range_abs(2, position, len(names) + 1, position)}"

    def write_lists(self) -> None:
        if not self._lists:
            return
        sheet = self.unread_sheet(_LISTS, _LISTS_NOTICE)
        sheet.set_column(0, len(self._lists) - 1, 40, self.style(num_format="@"))
        # Whoever prints the whole workbook does not want every list.
        sheet.print_area(0, 0, 0, 1)
        for position, (names, title) in enumerate(self._lists.items()):
            sheet.write_string(1, position, title, self.header_style("optional"))
            sheet.write_column(2, position, names)
