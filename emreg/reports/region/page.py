"""The page of a region. Its tables stop at the largest rows, so it is as short for any number of facilities."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path

import altair as alt

from data_contracts.text import Text
from emreg.reports import common
from emreg.reports.common import share_pct, summed
from emreg.reports.output.charts import ACCENT, ALARM, SAND, Frame, Point, scatter, svg
from emreg.reports.output.grid import Grid, heading
from emreg.reports.output.notation import Kind, written
from emreg.reports.output.page import Block, Card, Figure, write_page
from emreg.reports.region import tables
from emreg.reports.subjects import Record, RegionYear

_IN_WORKBOOK = Text("All are in registry.xlsx.", "Полный список — в registry.xlsx.")
_TOP_EMITTERS = 10
_MOST_ROWS = 20
_MOST_YEARS = 10
_KM_PER_DEGREE = 111.2


def write_region_page(subject: RegionYear, path: Path) -> None:
    facilities, years = tables.facility_totals(subject), common.yearly_masses(subject)
    reported = Card(
        Text("Facilities that reported", "Отчиталось объектов"),
        written(len(facilities), "count", subject.language),
    )
    cards = [
        *common.mass_cards(subject, years),
        reported,
        *common.charge_cards(subject),
        common.exceedance_card(subject),
    ]
    activities = tables.activities_grid(subject)
    mobile = Grid(
        Text("Mobile sources, by activity", "Передвижные источники по видам работ"),
        [activities.headings[0], common.EMITTED],
        [[row[0], row[-1]] for row in activities.rows if row[-1] is not None],
    )
    bands: list[Sequence[Block]] = [
        [_map(subject, facilities), _trend(subject, years)],
        [_top_emitters(facilities), _top_activities(activities)],
        *([[mobile]] if mobile.rows else []),
        [tables.substances_grid(subject).first(_MOST_ROWS, _IN_WORKBOOK)],
        [tables.exceedances_grid(subject).first(_MOST_ROWS, _IN_WORKBOOK)],
        [tables.charges_grid(subject)],
        [tables.quality_grid(subject, facilities), tables.missing_grid(subject).first(7, _IN_WORKBOOK)],
        [common.findings_grid(subject, _TOP_EMITTERS, with_facility=True)],
    ]
    write_page(path, subject, [(Text("Region", "Код региона"), subject.code)], cards, bands)


def _top_emitters(facilities: Sequence[Record]) -> Grid:
    whole = summed(facilities, "stationary_t")
    rows = [
        [
            str(rank),
            f"{f['name']} ({f['facility_id']})",
            f["stationary_t"],
            share_pct(f["stationary_t"], whole),
        ]
        for rank, f in enumerate(facilities, 1)
        if f["stationary_t"] is not None
    ]
    headings = [heading("No.", "№", "code"), common.FACILITY, common.EMITTED, common.SHARE]
    title = Text("Largest emitters, by stationary sources", "Крупнейшие объекты по стационарным выбросам")
    return Grid(title, headings, rows, empty=common.NO_STATIONARY).first(_TOP_EMITTERS, _IN_WORKBOOK)


def _top_activities(activities: Grid) -> Grid:
    rows = [[title, mass_t, share] for title, _, mass_t, share, _ in activities.rows if mass_t is not None]
    title = Text("Stationary sources, by activity", "Стационарные источники по видам работ")
    headings = [activities.headings[0], common.EMITTED, common.SHARE]
    return Grid(title, headings, rows, empty=common.NO_STATIONARY).first(_TOP_EMITTERS, _IN_WORKBOOK)


def _map(subject: RegionYear, facilities: Sequence[Record]) -> Figure:
    title, language = Text("Where the facilities are", "Расположение объектов"), subject.language
    groups = {
        False: Text("facility", "объект").say(language),
        True: Text("with a limit exceeded", "с превышением норматива").say(language),
    }
    points = [
        # Counted eastwards, so that Chukotka is not torn at 180°.
        Point(
            f["longitude"] % 360, f["latitude"], f["stationary_t"] or 0, groups[f["exceeds"]],
            str(rank) if rank <= _TOP_EMITTERS and f["stationary_t"] is not None else "",
        )
        for rank, f in enumerate(facilities, 1)
        if f["latitude"] is not None and f["longitude"] is not None
    ]  # fmt: skip
    if not points:
        none = Text(
            "There is no map: no facility has both a latitude and a longitude.",
            "Карты нет: ни у одного объекта не заданы и широта, и долгота.",
        )
        return Figure(title, None, [none])
    notes = Text(
        "A larger circle emits more from stationary sources. Numbers are ranks.",
        "Чем крупнее круг, тем больше стационарный выброс. Числа — места в списке крупнейших.",
    )
    if unplaced := len(facilities) - len(points):
        notes = notes.then(
            Text(
                f"Not shown, for want of coordinates: {unplaced}.",
                f"Не показано объектов без координат: {unplaced}.",
            )
        )
    middle = (min(point.y for point in points) + max(point.y for point in points)) / 2
    frame = Frame.around(points, 450, 310, least_span=0.1, x_unit=max(math.cos(math.radians(middle)), 0.05))
    degrees = "format(datum.value > 180 ? datum.value - 360 : datum.value, '.3~f') + '°'"
    axis = alt.Axis(title=None, labelExpr=degrees, tickCount=6)
    colours = {groups[False]: ACCENT, groups[True]: ALARM}
    scale_bar = Text("km", "км").say(language), _KM_PER_DEGREE
    return Figure(title, scatter(points, frame, colours, (axis, axis), scale_bar, language), [notes])


def _trend(subject: RegionYear, years: Mapping[int, tuple[float | None, float | None, int]]) -> Figure:
    table, language = tables.years_grid(years), subject.language
    if not years:
        return Figure(table.title, None, [common.NO_STATIONARY])
    kinds = [
        kind.say(language) for kind in (Text("stationary", "стационарные"), Text("mobile", "передвижные"))
    ]
    shown = range(max(min(years), max(years) - _MOST_YEARS + 1), max(years) + 1)
    bars = [
        {"year": year, "kind": kind, "mass": mass, "label": written(mass, _kind_for(mass), language)}
        for year in shown
        for kind, mass in zip(kinds, years.get(year, (None, None, 0))[:2], strict=True)
        if mass is not None
    ]
    colours = {k: c for k, c in zip(kinds, (ACCENT, SAND), strict=True) if any(b["kind"] == k for b in bars)}
    base = alt.Chart(alt.NamedData("bars")).encode(
        alt.X(
            "year:O",
            title=None,
            scale=alt.Scale(domain=list(shown), paddingInner=0.3, paddingOuter=1 / len(shown)),
            axis=alt.Axis(labelAngle=0),
        ),
        alt.XOffset("kind:N", scale=alt.Scale(domain=list(colours))),
        alt.Y("mass:Q", title=Text("t a year", "т/год").say(language), axis=alt.Axis(tickCount=5)),
    )
    colour = alt.Color("kind:N", scale=alt.Scale(domain=list(colours), range=list(colours.values())))
    chart = alt.layer(
        base.mark_bar().encode(colour),
        base.mark_text(dy=-8, fontSize=11 if len(shown) < 6 else 8, color="#1c2a32").encode(text="label:N"),
    ).properties(width=450, height=310)
    counts = "; ".join(f"{year}: {years[year][2] if year in years else 0}" for year in shown)
    note = Text("Facilities that reported — {counts}.", "Отчиталось объектов — {counts}.").fill(counts=counts)
    return Figure(table.title, svg(chart, {"bars": bars}, language), [note])


def _kind_for(mass_t: float) -> Kind:
    return "count" if mass_t >= 100 else "ratio"
