"""The workbook that has a sheet for everything that an enterprise may report."""

import io
from collections.abc import Iterator, Sequence
from typing import Any

from xlsxwriter.utility import xl_col_to_name, xl_range_abs

from data_contracts.columns import Column
from data_contracts.text import Language, Text
from emreg.templates.carrying import Known, Row
from emreg.templates.contents import Template, template_of
from emreg.templates.drawing import HELP, NEEDS, TO_FILL, Drawing, Form, drawing, form_of
from emreg.templates.guides import Section
from emreg.templates.sections import GUIDES, OTHER, SECTIONS
from emreg.templates.start_sheet import START, add_start_sheet, write_start_sheet
from methods.catalogue import contracts

_HEADER_ROW = 2
_FIRST_ROW = _HEADER_ROW + 1
_ROWS_WATCHED = 2000
_LEGEND = Text(
    "Headers: dark with * is required; blue is needed in some rows; grey is optional.",
    "Заголовки: тёмный со * обязателен; голубой нужен в части строк; серый по желанию.",
)
_UNFOLD = Text("The + above unfolds rare columns.", "Редкие столбцы раскрывает «+» сверху.")
_LAST_YEAR = Text("In {year}: {amount}", "В {year} году: {amount}")
_HELP_NOTICE = Text(
    "how to fill in each sheet. This sheet is not read.", "как заполнять каждый лист. Этот лист не читается."
)
_HELP_HEADERS = (
    Text("Column", "Столбец"),
    Text("Needed", "Нужен"),
    Text("Example", "Пример"),
    Text("How to fill it in", "Как заполнять"),
)
_FOLDED = Text("folded away", "свёрнут")


def whole_workbook(known: Known, language: Language, *, overrides: bool = False) -> bytes:
    sections = [
        (section, [_form(template_of(name, overrides=overrides), known) for name in names])
        for section, names in _tables()
    ]
    forms = {form.template.table.name: form for _, of_section in sections for form in of_section}
    content = io.BytesIO()
    with drawing(content, language) as drawn:
        start = add_start_sheet(drawn)
        for section, of_section in sections:
            for form in of_section:
                _write_table(drawn, form, forms["sources"], known).set_tab_color(section.colour)
        write_start_sheet(drawn, start, known, sections, _write_help(drawn, list(forms.values())))
    return content.getvalue()


def _tables() -> Iterator[tuple[Section, list[str]]]:
    unguided = [
        name for name, table in contracts().items() if table.sent_by == "anyone" and name not in GUIDES
    ]
    for section in SECTIONS:
        yield (
            section,
            list(section.guides) + unguided * (section is OTHER),
        )


def _form(template: Template, known: Known) -> Form:
    """The start sheet states the facility and the year. Only rows for parts of a year need their periods."""
    rows = known.rows.get(template.table.name, [])
    stated = {c.name for c in template.columns if c.required and c.name in ("facility_id", "period", "year")}
    if any("-" in row.get("period", "") for row in rows):
        stated.remove("period")
    return form_of(template, showing={name for row in rows for name in row}, without=stated)


def _write_table(drawn: Drawing, form: Form, sources: Form, known: Known) -> Any:
    template = form.template
    sheet = drawn.sheet(template.sheet_name)
    link = drawn.style(font_color="#0563C1", underline=1)
    sheet.write_url(0, 0, f"internal:'{drawn.say(START)}'!A1", link, f"← {drawn.say(START)}")
    sheet.write_string(0, 1, drawn.say(template.purpose), drawn.style(bold=True))
    legend = _LEGEND.then(_UNFOLD) if form.folded else _LEGEND
    sheet.write_string(1, 0, drawn.say(legend), drawn.style(italic=True, font_color="#595959", font_size=9))
    drawn.write_header(sheet, _HEADER_ROW, form, starred=True)
    drawn.write_rules(sheet, _FIRST_ROW, form, _own_lists(drawn, form, sources, known))
    _mark_missing(drawn, sheet, form)
    for number, row in enumerate(known.rows.get(template.table.name, ()), _FIRST_ROW):
        for position, column in enumerate(form.columns):
            if column.name in row:
                _write_cell(drawn, sheet, (number, position), form, row, known)
    return sheet


def _write_cell(
    drawn: Drawing, sheet: Any, place: tuple[int, int], form: Form, row: Row, known: Known
) -> None:
    column = form.columns[place[1]]
    value = row[column.name]
    if column.name in form.template.guide.amounts.split():
        amount = f"{value:.10g}".replace(".", "," if drawn.language == "ru" else ".")
        sheet.write_blank(
            *place, None, drawn.cell_style(column, bg_color=TO_FILL, border=1, border_color="#BFBFBF")
        )
        sheet.write_comment(
            *place, drawn.say(_LAST_YEAR.fill(year=known.last_year, amount=amount)), {"y_scale": 0.4}
        )
    elif column.numeric:
        sheet.write_number(*place, value)
    else:
        sheet.write_string(*place, str(form.template.shown(column, value)), drawn.cell_style(column))


def _own_lists(drawn: Drawing, form: Form, sources: Form, known: Known) -> dict[str, str]:
    """The sources on her sheet of sources, and her own materials ahead of the tables'."""
    template, ranges = form.template, {}
    if form is not sources:
        position = sources.columns.index(sources.template.table.by_name["source_id"])
        cells = xl_range_abs(_FIRST_ROW, position, _FIRST_ROW + _ROWS_WATCHED, position)
        ranges["source_id"] = f"='{sources.template.sheet_name}'!{cells}"
    for column in form.columns:
        if own := known.rows.get(column.own_table):
            names = dict.fromkeys([*(row["material"] for row in own), *template.offered(column)])
            ranges[column.name] = drawn.list_range(column, list(names))
    return ranges


def _mark_missing(drawn: Drawing, sheet: Any, form: Form) -> None:
    """Once a row is begun, its required cells are yellow until they are filled in."""
    row = _FIRST_ROW + 1
    begun = f"COUNTA($A{row}:${xl_col_to_name(len(form.columns) - 1)}{row})>0"
    for position, column in enumerate(form.shown):
        if form.template.need(column) == "always":
            criteria = f"=AND({begun},ISBLANK({xl_col_to_name(position)}{row}))"
            rule = {"type": "formula", "criteria": criteria, "format": drawn.style(bg_color=TO_FILL)}
            sheet.conditional_format(_FIRST_ROW, position, _FIRST_ROW + _ROWS_WATCHED, position, rule)


def _write_help(drawn: Drawing, forms: Sequence[Form]) -> dict[str, int]:
    """Return the row at which each table's help starts."""
    sheet = drawn.unread_sheet(HELP, _HELP_NOTICE)
    for position, width in enumerate((46, 15, 28, 90)):
        sheet.set_column(position, position, width)
    sheet.write_row(1, 0, map(drawn.say, _HELP_HEADERS), drawn.header_style("optional"))
    sheet.freeze_panes(2, 0)
    starts, row = {}, 2
    for form in forms:
        name, band = form.template.sheet_name, drawn.style(bold=True, bg_color="#DDEBF7")
        sheet.write_row(row, 1, [drawn.say(form.template.purpose), "", ""], band)
        sheet.write_url(row, 0, f"internal:'{name}'!A{_FIRST_ROW + 1}", band, name)
        starts[form.template.table.name] = row
        for number, column in enumerate(form.columns, row + 1):
            colour = "black" if column in form.shown else "#7F7F7F"
            style = drawn.style(text_wrap=True, valign="top", align="left", font_color=colour)
            sheet.write_row(number, 0, _help_of(drawn, form, column), style)
        row += len(form.columns) + 2
    return starts


def _help_of(drawn: Drawing, form: Form, column: Column) -> list[object]:
    template = form.template
    header = template.header(column) + (f" ({column.title.en})" if drawn.language == "en" else "")
    example = None if column.name == "method" else template.examples[0].get(column.name)
    need = NEEDS[template.need(column)] if column in form.shown else _FOLDED
    return [header, drawn.say(need), template.shown(column, example), drawn.say(template.hint(column))]
