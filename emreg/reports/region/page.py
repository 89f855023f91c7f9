"""The page of a region. Its tables stop at the largest rows, so it is short for any number of facilities."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import altair as alt

from data_contracts.text import Text
from emreg.reports import common
from emreg.reports.common import share_pct, summed
from emreg.reports.files import OF_FACILITY
from emreg.reports.output.charts import ACCENT, SAND, svg
from emreg.reports.output.grid import Grid, Link, heading
from emreg.reports.output.notation import Kind, written
from emreg.reports.output.page import Block, Card, Figure, write_page
from emreg.reports.region import inspection, tables
from emreg.reports.region.map import region_map
from emreg.reports.region.municipalities import municipalities, municipalities_grid
from emreg.reports.subjects import Record, RegionYear

_IN_WORKBOOK = Text("All are in registry.xlsx.", "Полный список — в registry.xlsx.")
_TOP_EMITTERS = 10
_MOST_ROWS = 20
_MOST_YEARS = 10


def write_region_page(subject: RegionYear, path: Path) -> None:
    facilities, years = tables.facility_totals(subject), common.yearly_masses(subject)
    [(count,)] = subject.rows(f"SELECT count(*) FROM facilities WHERE {subject.whose}")
    listed = written(count, "count", subject.language)
    reported = Card(
        Text("Facilities that reported", "Отчиталось объектов"),
        written(len(facilities), "count", subject.language),
        Text(f"of {listed}", f"из {listed}"),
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
    areas = municipalities(subject, facilities)
    bands: list[Sequence[Block]] = [
        [inspection.review_grid(subject).first(_TOP_EMITTERS, _IN_WORKBOOK)],
        [inspection.unreported_grid(subject).first(_TOP_EMITTERS, _IN_WORKBOOK)],
        [region_map(subject, facilities, areas, _TOP_EMITTERS), _trend(subject, years)],
        *([[municipalities_grid(areas, facilities).first(_TOP_EMITTERS, _IN_WORKBOOK)]] if areas else []),
        [_top_emitters(subject, facilities), _top_activities(activities)],
        *([[mobile]] if mobile.rows else []),
        [tables.substances_grid(subject).first(_MOST_ROWS, _IN_WORKBOOK)],
        [tables.exceedances_grid(subject).first(_MOST_ROWS, _IN_WORKBOOK)],
        [tables.charges_grid(subject)],
        [tables.quality_grid(subject, facilities)],
        [common.findings_grid(subject, _TOP_EMITTERS, with_facility=True)],
    ]
    write_page(
        path,
        subject,
        [(Text("Region", "Код региона"), subject.code)],
        cards,
        bands,
        _links(subject) if subject.folders else None,
    )


def _top_emitters(subject: RegionYear, facilities: Sequence[Record]) -> Grid:
    whole = summed(facilities, "stationary_t")
    rows = [
        [
            str(rank),
            tables.linked(subject, f["facility_id"], f"{f['name']} ({f['facility_id']})"),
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


def _links(subject: RegionYear) -> Grid:
    names = dict(subject.rows(f"SELECT facility_id, name FROM facilities WHERE {subject.whose}"))
    titles = {file: OF_FACILITY[file].say(subject.language) for file in subject.files}
    rows = [
        [facility_id, names[facility_id], *(Link(title, folder, file) for file, title in titles.items())]
        for facility_id, folder in subject.folders.items()
    ]
    headings = [common.FACILITY_ID, common.FACILITY, *(heading(file, file, "code") for file in subject.files)]
    return Grid(Text("Reports of each facility", "Отчёты по каждому объекту"), headings, rows)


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
        alt.Y(
            "mass:Q",
            title=Text("t a year", "т/год").say(language),
            axis=alt.Axis(tickCount=5, titlePadding=12),
        ),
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
