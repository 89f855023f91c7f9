"""A template as a workbook: an empty table, then sheets of examples, help and lists that are never read."""

import io
import re
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range_abs

from data_contracts.columns import Column
from data_contracts.text import NO_TEXT, Language, Text
from data_contracts.units import unit_in
from emreg.templates.contents import Template
from transforms.reading.sheets import HELP_MARK

_LAST_ROW = 1_048_575
_EXAMPLE, _HELP, _LISTS = Text("Example", "Пример"), Text("Help", "Справка"), Text("Lists", "Списки")
_NOT_READ = Text(
    "this sheet is not read. Enter your data on the sheet «{sheet}».",
    "этот лист не читается. Вносите данные на лист «{sheet}».",
)
_HELP_HEADERS = (
    Text("Column", "Столбец"),
    Text("In English", "Имя в CSV"),
    Text("Required", "Обязателен"),
    Text("How to fill it in", "Как заполнять"),
)
_RULES = (
    Text(
        "Columns with a dark header are required. Of the others, fill in those that your method needs: "
        "the example shows which.",
        "Столбцы с тёмным заголовком обязательны. Из остальных заполните те, что нужны вашей методике: "
        "они видны в примере.",
    ),
    Text(
        "You may delete columns that you do not need, and change the unit in a header: kg to t, say.",
        "Ненужные столбцы можно удалить, а единицу в заголовке заменить, например «кг» на «т».",
    ),
    Text(
        "A blank cell is not zero. Check the file with `emreg check` before you send it.",
        "Пустая ячейка не означает ноль. Перед отправкой проверьте файл командой `emreg check`.",
    ),
)
_YES = Text("yes", "да")
_NUMBER = Text("A number.", "Число.")
_NUMBER_IN = Text("A number, in {unit}.", "Число, {unit}.")
_WHOLE = Text("A whole number.", "Целое число.")
_FROM_LIST = Text("Pick from the list.", "Выберите из списка.")
_OVERRIDE = Text("Blank takes the document's value.", "Если пусто, берётся значение из методики.")
_NOT_LISTED = Text("This is not in the list. Keep it?", "Такого значения нет в списке. Оставить его?")


def workbook(template: Template, language: Language) -> bytes:
    content = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(content, options) as book:
        _Writer(book, template, language).write()
    return content.getvalue()


def _sheet_name(template: Template) -> str:
    """The name by which the reader knows the table. A sheet's name has at most 31 characters."""
    title = template.table.title.ru
    return title if re.fullmatch(r"[^\[\]:*?/\\']{1,31}", title) else template.table.name[:31]


class _Writer:
    def __init__(self, book: Any, template: Template, language: Language) -> None:
        self._book, self._template, self._language = book, template, language
        header = {"bold": True, "text_wrap": True, "valign": "vcenter", "align": "center", "border": 1}
        self._required = book.add_format({**header, "bg_color": "#1F4E79", "font_color": "white"})
        self._optional = book.add_format({**header, "bg_color": "#DDEBF7"})
        # As text, 0301 keeps its zero and 03.2025 does not turn into a date.
        self._text = book.add_format({"num_format": "@"})
        self._wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        self._notice = book.add_format({"italic": True, "font_color": "#C00000"})

    def write(self) -> None:
        data = self._book.add_worksheet(_sheet_name(self._template))
        self._write_header(data, 0)
        self._write_examples(self._unread_sheet(_EXAMPLE))
        self._write_help(self._unread_sheet(_HELP))
        ranges = self._write_lists(self._unread_sheet(_LISTS)) if self._template.lists else {}
        for position, column in enumerate(self._template.columns):
            rule: dict[str, object] = {"validate": "any"}
            if column.name in ranges:
                # Only a warning: the reader knows more spellings, and users add rows to the tables.
                rule = {"validate": "list", "source": ranges[column.name], "error_type": "warning"}
                rule["error_message"] = _NOT_LISTED.say(self._language)
            if hint := self._hint(column):
                rule["input_message"] = hint if len(hint) <= 255 else hint[:254] + "…"
            if len(rule) > 1:
                data.data_validation(1, position, _LAST_ROW, position, rule)

    def _unread_sheet(self, name: Text) -> Any:
        sheet = self._book.add_worksheet(name.say(self._language))
        notice = _NOT_READ.fill(sheet=_sheet_name(self._template)).say(self._language)
        sheet.write_string(0, 0, f"{HELP_MARK} {notice}", self._notice)
        # Locked, since rows typed here would be passed over.
        sheet.protect(options={"format_columns": True, "format_rows": True})
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def _write_header(self, sheet: Any, row: int) -> None:
        template = self._template
        for position, (column, header) in enumerate(
            zip(template.columns, template.russian_headers, strict=True)
        ):
            longest_value = max(map(len, template.lists.get(column.name, {}).values()), default=0)
            width = max(
                12, max(map(len, header.split())) + 4, len(header) / 3 + 4, min(longest_value + 2, 32)
            )
            sheet.set_column(position, position, width, None if column.numeric else self._text)
            sheet.write_string(row, position, header, self._required if column.required else self._optional)
        sheet.set_row(row, 62)
        sheet.freeze_panes(row + 1, 0)
        sheet.set_landscape()

    def _write_examples(self, sheet: Any) -> None:
        self._write_header(sheet, 1)
        for row, example in enumerate(self._template.examples, 2):
            for position, column in enumerate(self._template.columns):
                if column.name in example:
                    sheet.write(row, position, self._template.shown(column, example[column.name]))

    def _hint(self, column: Column) -> str:
        kind = _FROM_LIST if column.name in self._template.lists else NO_TEXT
        if column.kind == "integer":
            kind = _WHOLE
        elif column.numeric:
            unit = unit_in(column.unit, self._language)
            kind = _NUMBER_IN.fill(unit=unit.removesuffix(".")) if unit else _NUMBER
        return kind.then(column.hint).then(_OVERRIDE if column.override else NO_TEXT).say(self._language)

    def _write_help(self, sheet: Any) -> None:
        for position, width in enumerate((44, 30, 13, 90)):
            sheet.set_column(position, position, width)
        sheet.write_column(2, 0, [rule.say(self._language) for rule in _RULES])
        first = len(_RULES) + 3
        sheet.write_row(first, 0, [header.say(self._language) for header in _HELP_HEADERS], self._optional)
        for row, column in enumerate(self._template.columns):
            english = f"{column.title.en} ({column.name})" if self._language == "en" else column.name
            required = _YES.say(self._language) if column.required else ""
            cells = [self._template.russian_headers[row], english, required, self._hint(column)]
            sheet.write_row(first + 1 + row, 0, cells, self._wrapped)

    def _write_lists(self, sheet: Any) -> dict[str, str]:
        ranges = {}
        for position, (name, listed) in enumerate(self._template.lists.items()):
            sheet.set_column(position, position, 40, self._text)
            sheet.write_string(1, position, self._template.table.by_name[name].title.ru, self._optional)
            sheet.write_column(2, position, list(listed.values()))
            ranges[name] = f"='{sheet.name}'!{xl_range_abs(2, position, len(listed) + 1, position)}"
        return ranges
