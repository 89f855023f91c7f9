"""Form 2-ТП (воздух) as a workbook, for stationary sources."""

from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path

from data_contracts.text import Text
from emreg.explain.charges import SURE_TITLES
from emreg.reports.common import CODE, NO_STATIONARY, POLLUTANT, TOTAL
from emreg.reports.facility.air_form_figures import (
    ROW_CODES,
    Entry,
    Form,
    Masses,
    as_counted,
    fill_form,
    to_kilograms,
)
from emreg.reports.output.grid import Cell, Grid, heading
from emreg.reports.output.notation import Trace, plain
from emreg.reports.output.workbook import write_workbook
from emreg.reports.subjects import FacilityYear, Record
from reference.form_rows import form_row
from transforms.common.sql import exact_sum

_TITLE = Text(
    "Data for form 2-ТП (воздух), Rosstat order 661. Stationary sources",
    "Сведения для формы № 2-ТП (воздух), приказ Росстата № 661. Стационарные источники",
)
_ROW_TITLES = {
    101: TOTAL,
    102: Text("solids", "твёрдые"),
    103: Text("gases and liquids, of which:", "газообразные и жидкие, из них:"),
    104: Text("sulphur dioxide", "диоксид серы"),
    105: Text("carbon monoxide", "оксид углерода"),
    106: Text("nitrogen oxides, as NO₂", "оксиды азота (в пересчёте на NO₂)"),
    107: Text("hydrocarbons other than VOC", "углеводороды (без ЛОС)"),
    108: Text("volatile organic compounds (VOC)", "летучие органические соединения (ЛОС)"),
    109: Text("other gases and liquids", "прочие газообразные и жидкие"),
}
_ROW = heading("Row", "№ строки", "code")
_FIRST_ROW = heading("Row of section 1", "Строка раздела 1", "code")
_UNROUNDED = heading("For reference: before rounding, t", "Справочно: выброс без округления, т", "mass")
_LAYOUT = Text(
    "The form's official text was not consulted. How sure this section's layout is: {sure}.",
    "Официальный текст формы не сверялся. Надёжность состава раздела: {sure}.",
)
_RECALLED = Text(
    "Row 106 is NO₂ + 1.53 × NO, row 107 is mainly methane, and tonnes have three decimals: {sure}.",
    "Строка 106 равна NO₂ + 1,53 × NO, строка 107 — в основном метан, тонны даны с тремя знаками: {sure}.",
).fill(sure=SURE_TITLES["recalled"])
_ROUNDING = Text(
    "Each substance is rounded to a kilogram, and totals add the rounded figures. A cell that shows <0.001 holds 0.",
    "Каждое вещество округлено до килограмма, итоги сложены из округлённых значений. В ячейке «<0,001» записан 0.",
)
_NO_KIND = Text(
    "Sources whose kind is not given are not counted as organised: {sources}.",
    "Источники, тип которых не указан, не учтены как организованные: {sources}.",
)
_RUSSIAN_FORM = Text(
    "This is a Russian form, and the facility is in Belarus: it is for reference only.",
    "Это российская форма, а объект находится в Беларуси: сведения даны для справки.",
)
_BURNS_FUEL = "activity IN ('combustion', 'diesel_units')"
# A mass that was declared, measured or got by the user's own factor does not say whether fuel was burnt.
_ANY_PROCESS = "activity IN ('declared', 'stack_flow', 'factors')"


def write_air_form(subject: FacilityYear, path: Path) -> None:
    form = fill_form(_masses(subject))
    sources = [source for source in subject.sources.values() if source["mobile"] is False]
    sections = [
        _emissions(subject, form, sources),
        _substances(subject, form),
        _sources(subject, form, sources),
        _measures(),
        _origins(form),
    ]
    sheets = {Text(f"Section {n}", f"Раздел {n}"): grid for n, grid in enumerate(sections, 1)}
    write_workbook(path, subject, _TITLE, sheets)


def _masses(subject: FacilityYear) -> dict[str, Masses]:
    untreated = "if(treated_t = 0, emitted_t, greatest(generated_t - treated_t, 0))"
    columns = [
        untreated, f"if(kind = 'organised', {untreated}, 0)", "treated_t", "captured_t", "utilised_t", "emitted_t",
        f"if({_BURNS_FUEL}, emitted_t, 0)", f"if({_BURNS_FUEL} OR {_ANY_PROCESS}, 0, emitted_t)",
        f"if({_ANY_PROCESS}, emitted_t, 0)",
    ]  # fmt: skip
    # Twelve decimals drop the dust of floats, which would tip an exact half.
    sums = ", ".join(f"round({exact_sum(column)}, 12)" for column in columns)
    rows = subject.rows(f"""
        SELECT pollutant_code, {sums} FROM emissions LEFT JOIN sources USING (facility_id, source_id)
        WHERE {subject.where} AND NOT mobile GROUP BY pollutant_code
    """)
    return {code: Masses(*masses) for code, *masses in rows}


def _cells(entry: Entry, *names: str) -> list[Cell]:
    pairs = ((getattr(entry.rounded, name), getattr(entry.exact, name)) for name in names)
    return [Trace() if exact and not rounded else rounded for rounded, exact in pairs]


def _layout(sure: str) -> Text:
    return _LAYOUT.fill(sure=SURE_TITLES[sure])


def _kind_notes(sources: Sequence[Record]) -> list[Text]:
    unknown = ", ".join(source["source_id"] for source in sources if source["kind"] is None)
    return [_NO_KIND.fill(sources=plain(unknown, 400))] if unknown else []


def _no_kind_is_known(sources: Sequence[Record]) -> bool:
    return bool(sources) and all(source["kind"] is None for source in sources)


def _emissions(subject: FacilityYear, form: Form, sources: Sequence[Record]) -> Grid:
    rows: list[list[Cell]] = []
    for number, entry in form.rows.items():
        untreated, organised, *others = _cells(entry, *Masses._fields[:6])
        masses = [untreated, None if _no_kind_is_known(sources) else organised, *others]
        rows.append([str(number), ROW_CODES[number], _ROW_TITLES[number], *masses, entry.exact.emitted])
    headings = [
        _ROW.numbered("А"),
        CODE.numbered(1),
        heading("Substances", "Загрязняющие вещества", number="Б"),
        heading("Emitted without cleaning", "Выбрасывается без очистки, всего", "form", 2),
        heading("Of that, by organised sources", "В том числе от организованных источников", "form", 3),
        heading("Sent to cleaning", "Поступило на очистные сооружения", "form", 4),
        heading("Captured", "Уловлено и обезврежено", "form", 5),
        heading("Of that, utilised", "Из них утилизировано", "form", 6),
        heading("Emitted in all", "Всего выброшено в атмосферу", "form", 7),
        _UNROUNDED,
    ]
    title = Text(
        "Section 1. Emissions, cleaning and utilisation, t",
        "Раздел 1. Выбросы загрязняющих веществ в атмосферу, их очистка и утилизация, т",
    )
    notes = [*([_RUSSIAN_FORM] if subject.in_belarus else []), _layout("two"), _RECALLED, _ROUNDING]
    return Grid(
        title, headings, rows, notes=[*notes, *_kind_notes(sources), *([] if sources else [NO_STATIONARY])]
    )


def _substances(subject: FacilityYear, form: Form) -> Grid:
    rows = [
        [code, subject.pollutant(code), str(form_row(code)), *_cells(entry, "emitted"), entry.exact.emitted]
        for code, entry in form.substances.items()
    ]
    entries = form.substances.values()
    sums = (sum(e.rounded.emitted for e in entries), sum(e.exact.emitted for e in entries))
    headings = [CODE, POLLUTANT, _FIRST_ROW, heading("Emitted, t", "Выброшено за год, т", "form"), _UNROUNDED]
    title = Text("Section 2. Specific substances", "Раздел 2. Выброс специфических загрязняющих веществ")
    empty = Text(
        "There are none besides sulphur dioxide, carbon monoxide and nitrogen oxides.",
        "Веществ, кроме диоксида серы, оксида углерода и оксидов азота, нет.",
    )
    total: list[Cell] = [None, TOTAL, None, Trace() if sums[1] and not sums[0] else sums[0], sums[1]]
    return Grid(title, headings, rows, [total] if rows else [], [_layout("one"), _ROUNDING], empty)


def _sources(subject: FacilityYear, form: Form, sources: Sequence[Record]) -> Grid:
    limits = subject.rows(
        f"SELECT pollutant_code, coalesce(temporary_limit_t, limit_t) FROM permit_use WHERE {subject.where}"
    )
    exact = sum((as_counted(code, limit_t) for code, limit_t in limits), Decimal(0))
    permitted = _cells(Entry(Masses(emitted=to_kilograms(exact)), Masses(emitted=exact)), "emitted")
    organised = None if _no_kind_is_known(sources) else sum(s["kind"] == "organised" for s in sources)
    row = [
        TOTAL,
        len(sources),
        organised,
        *(permitted if limits else [None]),
        *_cells(form.rows[101], "emitted"),
    ]
    headings = [
        heading("Sources", "Источники"),
        heading("Number of sources", "Количество источников, всего", "count"),
        heading("Of them, organised", "Из них организованных", "count"),
        heading("Permitted emission, t", "Разрешённый выброс, т", "form"),
        heading("Actual emission, t", "Фактический выброс, т", "form"),
    ]
    counted = Text(
        "Sources that emitted in the year are counted. The permitted emission adds the permits, each at its "
        "temporary limit if it has one; it is blank where there are none.",
        "Учтены источники с выбросами за год. Разрешённый выброс — сумма нормативов, а где есть временные "
        "нормативы — временных. Если нормативы не заданы, ячейка пуста.",
    )
    title = Text("Section 3. Sources", "Раздел 3. Источники загрязнения атмосферы")
    return Grid(title, headings, [row], notes=[_layout("one"), counted, *_kind_notes(sources)])


def _measures() -> Grid:
    headings = [
        heading("Works and equipment", "Наименование производства и технологического оборудования"),
        heading("Measure taken in the year", "Наименование мероприятия, выполненного в отчётном году"),
        heading("Spent, thousand roubles", "Использовано средств, тыс. руб.", "number"),
        heading("Expected reduction, t", "Ожидаемое уменьшение выбросов, т", "form"),
        heading("Actual reduction, t", "Фактическое уменьшение выбросов, т", "form"),
    ]
    title = Text("Section 4. Measures taken", "Раздел 4. Выполнение мероприятий по уменьшению выбросов")
    yours = Text(
        "For you to fill in: the registry holds no measures.",
        "Раздел заполняет предприятие: сведений о мероприятиях в реестре нет.",
    )
    return Grid(title, headings, [[None] * len(headings)] * 8, notes=[yours, _layout("recalled")])


def _origins(form: Form) -> Grid:
    rows = [
        [str(number), ROW_CODES[number], _ROW_TITLES[number], *_cells(entry, *Masses._fields[6:])]
        for number, entry in form.rows.items()
    ]
    headings = [
        _FIRST_ROW,
        CODE,
        heading("Substances", "Загрязняющие вещества"),
        heading("From burning fuel", "От сжигания топлива", "form"),
        heading("From other processes", "От технологических и других процессов", "form"),
        heading("Origin not known", "Происхождение не указано", "form"),
    ]
    title = Text("Section 5. Emissions by origin, t", "Раздел 5. Выбросы от отдельных групп источников, т")
    unknown = Text(
        "Burning fuel is the activity of that name. Declared and measured masses do not say where they came "
        "from: share the last column out between the other two.",
        "К сжиганию топлива отнесён одноимённый вид работ. Для заявленных и измеренных выбросов происхождение "
        "неизвестно: распределите последнюю графу между двумя другими.",
    )
    return Grid(title, headings, rows, notes=[_layout("one"), unknown, _ROUNDING])
