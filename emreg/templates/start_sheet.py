"""The first sheet of the whole workbook: the facility and the year, and which sheet is for what."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from data_contracts.text import Text
from emreg.templates.carrying import Known
from emreg.templates.drawing import HELP, TO_FILL, Drawing, Form
from emreg.templates.guides import Section
from transforms.reading.cover import FACILITY_LABEL, YEAR_LABEL

START = Text("Start", "Начало")
_TITLE = Text(
    "the enterprise's workbook for air emissions", "книга предприятия для расчёта выбросов в атмосферу"
)
_FACILITY_HINT = Text(
    "As the regulator lists it. For your own use, any short code.",
    "Как в списке надзорного органа. Для своего расчёта подойдёт любой короткий код.",
)
_YEAR_HINT = Text(
    "Such as 2025, or 2025-Q1 for a quarter. It holds for every sheet.",
    "Например, 2025, а для квартала 1 кв. 2025. Действует на всех листах.",
)
_STEPS = (
    Text(
        "1. Fill in the two yellow cells above, then the sheets of the work that you do. Leave the rest empty.",
        "1. Заполните две жёлтые ячейки выше, затем листы тех работ, которые у вас есть. Остальные оставьте пустыми.",
    ),
    Text(
        "2. Select a cell to see its hint and its list. A blank cell is not zero.",
        "2. Выделите ячейку, чтобы увидеть подсказку и список. Пустая ячейка не означает ноль.",
    ),
    Text(
        "3. Save the workbook and check it: emreg check FILE.xlsx",
        "3. Сохраните книгу и проверьте её: emreg check ФАЙЛ.xlsx",
    ),
)
_CARRIED = Text(
    "The rows of {year} are filled in. Enter this year's amounts in the yellow cells; each has a note with last "
    "year's. A row left without them is an error, so delete the row of anything that did not work.",
    "Строки {year} года уже внесены. Впишите новые количества в жёлтые ячейки; прошлогодние даны в примечаниях. "
    "Строка без количеств — ошибка, поэтому строки того, что не работало, удалите.",
)
_PERMITS = Text(
    "The permitted masses are those of {year}. Check that they still hold.",
    "Нормативы перенесены из {year} года. Проверьте, действуют ли они.",
)
_LEFT_BEHIND = Text(
    "Rows of {year} that had errors were not carried over: {count}. Enter them again.",
    "Не перенесены строки {year} года, в которых были ошибки: {count}. Внесите их заново.",
)
_ROWS = Text("rows: {count}", "строк: {count}")
_EXAMPLE = Text("hints, example", "справка, пример")
_WIDTHS = (34, 88, 17, 11)
_CHARACTERS_IN_LINE = 135
_LINE_POINTS = 15


def _remarks(known: Known) -> Iterator[Text]:
    if known.last_year:
        yield _CARRIED.fill(year=known.last_year)
    if "permits" in known.rows:
        yield _PERMITS.fill(year=known.last_year)
    if known.left_behind:
        yield _LEFT_BEHIND.fill(year=known.last_year, count=known.left_behind)


def add_start_sheet(drawn: Drawing) -> Any:
    sheet = drawn.unread_sheet(START, _TITLE, bold=True, font_size=14, font_color="#1F4E79")
    sheet.set_portrait()
    sheet.hide_gridlines(2)
    sheet.set_row(0, 24)
    sheet.set_selection(2, 1, 2, 1)
    for position, width in enumerate(_WIDTHS):
        sheet.set_column(position, position, width)
    return sheet


def write_start_sheet(
    drawn: Drawing,
    sheet: Any,
    known: Known,
    sections: Sequence[tuple[Section, Sequence[Form]]],
    help_rows: Mapping[str, int],
) -> None:
    cell = drawn.style(bg_color=TO_FILL, border=1, locked=False, num_format="@", bold=True)
    asked = ((2, FACILITY_LABEL, known.facility_id, _FACILITY_HINT), (4, YEAR_LABEL, known.year, _YEAR_HINT))
    for row, label, value, hint in asked:
        sheet.write_string(row, 0, f"{drawn.say(label)} *", drawn.style(bold=True))
        sheet.write(row, 1, str(value or ""), cell)
        sheet.write_string(row + 1, 1, drawn.say(hint), drawn.style(italic=True, font_color="#595959"))
    row = 7
    for text in (*_STEPS, *_remarks(known)):
        style = drawn.style(text_wrap=True, valign="top", font_color="black" if text in _STEPS else "#C00000")
        sheet.merge_range(row, 0, row, len(_WIDTHS) - 1, drawn.say(text), style)
        sheet.set_row(row, _LINE_POINTS * (1 + len(drawn.say(text)) // _CHARACTERS_IN_LINE))
        row += 1
    for section, forms in sections:
        band = drawn.style(bold=True, bg_color=section.colour, font_color="white")
        sheet.write_row(row + 1, 0, [drawn.say(section.title), *[""] * (len(_WIDTHS) - 1)], band)
        row += 2
        for form in forms:
            _write_entry(drawn, sheet, row, form, help_rows, known)
            row += 1


def _write_entry(
    drawn: Drawing, sheet: Any, row: int, form: Form, help_rows: Mapping[str, int], known: Known
) -> None:
    name, table = form.template.sheet_name, form.template.table.name
    link = drawn.style(font_color="#0563C1", underline=1, valign="top")
    sheet.write_url(row, 0, f"internal:'{name}'!A4", link, name)
    sheet.write_string(row, 1, drawn.say(form.template.purpose), drawn.style(text_wrap=True, valign="top"))
    sheet.write_url(
        row, 2, f"internal:'{drawn.say(HELP)}'!A{help_rows[table] + 1}", link, drawn.say(_EXAMPLE)
    )
    if rows := known.rows.get(table):
        sheet.write_string(
            row, 3, drawn.say(_ROWS.fill(count=len(rows))), drawn.style(bold=True, valign="top")
        )
