"""One table's workbook: an empty table, then sheets of examples, help and lists that are never read."""

import io

from data_contracts.text import Language, Text
from emreg.templates.contents import Template
from emreg.templates.drawing import HELP, NEEDS, Drawing, Form, drawing, form_of

_EXAMPLE = Text("Example", "Пример")
_NOT_READ = Text(
    "this sheet is not read. Enter your data on the sheet «{sheet}».",
    "этот лист не читается. Вносите данные на лист «{sheet}».",
)
_HELP_HEADERS = (
    Text("Column", "Столбец"),
    Text("In English", "Имя в CSV"),
    Text("Needed", "Нужен"),
    Text("How to fill it in", "Как заполнять"),
)
_RULES = (
    Text(
        "A dark header is required, and a blue one is needed in some rows. The + above the header unfolds the "
        "rare columns.",
        "Столбец с тёмным заголовком обязателен, с голубым нужен в части строк. Редкие столбцы раскрывает «+» "
        "над заголовком.",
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


def workbook(template: Template, language: Language) -> bytes:
    content = io.BytesIO()
    form = form_of(template, showing={name for row in template.examples for name in row}, without=set())
    with drawing(content, language) as drawn:
        data = drawn.sheet(template.sheet_name)
        drawn.write_header(data, 0, form)
        drawn.write_rules(data, 1, form, {})
        _write_examples(drawn, form)
        _write_help(drawn, form)
    return content.getvalue()


def _write_examples(drawn: Drawing, form: Form) -> None:
    sheet = drawn.unread_sheet(_EXAMPLE, _NOT_READ.fill(sheet=form.template.sheet_name))
    drawn.write_header(sheet, 1, form)
    for row, example in enumerate(form.template.examples, 2):
        for position, column in enumerate(form.columns):
            if column.name in example:
                sheet.write(row, position, form.template.shown(column, example[column.name]))


def _write_help(drawn: Drawing, form: Form) -> None:
    template = form.template
    sheet = drawn.unread_sheet(HELP, _NOT_READ.fill(sheet=template.sheet_name))
    for position, width in enumerate((44, 30, 15, 90)):
        sheet.set_column(position, position, width)
    sheet.write_column(2, 0, map(drawn.say, _RULES))
    first = len(_RULES) + 3
    sheet.write_row(first, 0, map(drawn.say, _HELP_HEADERS), drawn.header_style("optional"))
    for row, column in enumerate(form.columns, first + 1):
        english = f"{column.title.en} ({column.name})" if drawn.language == "en" else column.name
        words = map(drawn.say, (NEEDS[template.need(column)], template.hint(column)))
        sheet.write_row(
            row, 0, [template.header(column), english, *words], drawn.style(text_wrap=True, valign="top")
        )
