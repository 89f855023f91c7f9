"""The page of a facility."""

from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path

import altair as alt

from data_contracts.text import Text
from emreg.reports import common
from emreg.reports.common import CODE, POLLUTANT, SOURCE, mass_where, peak, share_pct, sum_or_none, summed
from emreg.reports.facility.charges import charges_grid, permits_grid, quarters_grid
from emreg.reports.facility.screening import screening_grid
from emreg.reports.output.charts import ACCENT, ALARM, QUIET, SAND, Frame, Point, scatter
from emreg.reports.output.grid import Cell, Grid, heading
from emreg.reports.output.notation import plain
from emreg.reports.output.page import Block, Figure, write_page
from emreg.reports.subjects import FacilityYear, Record
from transforms.common.sql import literal

_KINDS = {
    "organised": (Text("organised", "организованный"), ACCENT),
    "fugitive": (Text("fugitive", "неорганизованный"), SAND),
    "mobile": (Text("mobile", "передвижной"), ALARM),
    None: (Text("kind not given", "тип не указан"), QUIET),
}
_FACTS = {
    "facility_id": Text("Facility id", "Код объекта"),
    "region": Text("Region", "Регион"),
    "municipality": Text("Municipality", "Муниципальное образование"),
    "taxpayer_id": Text("Taxpayer id", "ИНН / УНП"),
    "industry": Text("Industry", "Отрасль"),
    "category": Text("Category", "Категория"),
}
_MOST_FINDINGS = 100


def write_facility_page(subject: FacilityYear, path: Path) -> None:
    [(region,)] = subject.rows(
        f"SELECT name FROM regions WHERE region = {literal(subject.facility['region'])}"
    )
    described = {**subject.facility, "region": region}
    facts = [(title, described[name]) for name, title in _FACTS.items() if described[name]]
    cards = [
        *common.mass_cards(subject, common.yearly_masses(subject)),
        *common.charge_cards(subject),
        common.exceedance_card(subject),
    ]
    emitted = {
        source["source_id"]: source
        for source in subject.records(f"""
            SELECT source_id, {mass_where("NOT mobile")} AS stationary_t, {mass_where("mobile")} AS mobile_t,
                list(DISTINCT activity) AS activities
            FROM emissions WHERE {subject.where} GROUP BY source_id
        """)
    }
    blocks: list[Block] = [
        totals_grid(subject),
        *filter(lambda grid: grid.rows, [microorganisms_grid(subject)]),
        _plan(subject, emitted),
        _sources(subject, emitted),
        permits_grid(subject),
        charges_grid(subject, brief=True),
        *([quarters_grid(subject)] if subject.in_belarus else []),
        screening_grid(subject),
        common.findings_grid(subject, _MOST_FINDINGS),
    ]
    write_page(path, subject, facts, cards, [[block] for block in blocks])


def totals_grid(subject: FacilityYear) -> Grid:
    stationary, mobile = (
        {total["pollutant_code"]: total for total in subject.totals("facility_id", condition)}
        for condition in ("NOT mobile", "mobile")
    )
    masses = ("generated_t", "captured_t", "emitted_t")
    rows: list[list[Cell]] = []
    for code in sorted({*stationary, *mobile}):
        total = stationary.get(code)
        figures = [*(total[name] for name in masses), peak(total)] if total else [None] * 4
        rows.append([code, subject.pollutant(code), *figures, mobile.get(code, {}).get("emitted_t")])
    sums = [sum_or_none(stationary.values(), name) for name in masses]
    total_row = ["", common.TOTAL, *sums, "", sum_or_none(mobile.values(), "emitted_t")]
    return Grid(
        Text("Emissions by substance", "Выбросы по веществам"),
        [
            CODE,
            POLLUTANT,
            common.GENERATED,
            common.CAPTURED,
            common.EMITTED_BY_STATIONARY,
            common.PEAK,
            common.MOBILE,
        ],
        rows,
        [total_row] if rows else [],
        [common.MOBILE_APART] if mobile else [],
        Text("No mass was emitted in this year.", "Выбросов веществ за год нет."),
    )


def microorganisms_grid(subject: FacilityYear) -> Grid:
    rows = subject.rows(f"""
        SELECT source_id, sum(cells ORDER BY file, line) FROM microorganisms WHERE {subject.where}
        GROUP BY source_id ORDER BY source_id
    """)
    title = Text("Microorganisms, which are in no mass", "Микроорганизмы (в массу выбросов не входят)")
    return Grid(title, [SOURCE, heading("Cells a year", "Клеток за год", "count")], rows)


def _kind(source: Record) -> Text:
    return _KINDS["mobile" if source["mobile"] else source["kind"]][0]


def _sources(subject: FacilityYear, emitted: Mapping[str, Record]) -> Grid:
    whole = summed(emitted.values(), "stationary_t")
    rows: list[list[Cell]] = []
    for source_id, source in subject.sources.items():
        masses: Record = defaultdict(lambda: None, emitted.get(source_id, {}))
        activities = sorted(
            subject.activity_titles[name].say(subject.language) for name in masses["activities"] or ()
        )
        rows.append([
            source_id, source["name"], _kind(source), ", ".join(activities) or None, source["height_m"],
            masses["stationary_t"], share_pct(masses["stationary_t"], whole), masses["mobile_t"],
        ])  # fmt: skip
    headings = [
        SOURCE, heading("Name", "Наименование"), heading("Kind", "Тип"), heading("Activities", "Виды работ"),
        heading("Height, m", "Высота, м", "number"), common.STATIONARY, common.SHARE, common.MOBILE,
    ]  # fmt: skip
    return Grid(Text("Sources", "Источники"), headings, rows)


def _plan(subject: FacilityYear, emitted: Mapping[str, Record]) -> Figure:
    title, language = Text("Plan of the sources", "Карта-схема источников"), subject.language
    points, unplaced = [], []
    for source_id, source in subject.sources.items():
        if source["x_m"] is not None and source["y_m"] is not None:
            mass_t = sum(emitted.get(source_id, {}).get(name) or 0 for name in ("stationary_t", "mobile_t"))
            points.append(Point(source["x_m"], source["y_m"], mass_t, _kind(source).say(language), source_id))
        elif not source["mobile"]:
            unplaced.append(source_id)
    if not points:
        none = Text(
            "There is no plan: no source has coordinates. Give x_m and y_m in the table sources.",
            "Схемы нет: координаты источников не заданы. Укажите их в таблице источников.",
        )
        return Figure(title, None, [none])
    notes = [
        Text(
            "To scale, in the site's coordinates. A larger circle emits more.",
            "В масштабе, в заводской системе координат. Чем крупнее круг, тем больше выброс.",
        )
    ]
    if unplaced:
        missing = Text(
            "Not shown, for want of coordinates: {ids}.", "Не показаны источники без координат: {ids}."
        )
        notes.append(missing.fill(ids=plain(", ".join(unplaced), 400)))
    metres = Text("m", "м").say(language)
    axes = alt.Axis(title=f"X, {metres}", tickCount=10), alt.Axis(title=f"Y, {metres}", tickCount=6)
    colours = {kind.say(language): colour for kind, colour in _KINDS.values()}
    frame = Frame.around(points, 760, 440, least_span=40)
    return Figure(title, scatter(points, frame, colours, axes, (metres, 1), language), notes)
