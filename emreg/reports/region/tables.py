"""The tables of a region, for its page and its workbook. Mobile sources always have a column of their own."""

from collections.abc import Mapping, Sequence

from data_contracts.law import SURENESS
from data_contracts.text import NO_TEXT, Text
from emreg.explain.charges import BAND_TITLES, CURRENCIES, SECOND_HAND, SURE_TITLES
from emreg.reports import common
from emreg.reports.common import (
    CODE,
    FACILITY,
    FACILITY_ID,
    MOBILE,
    POLLUTANT,
    SHARE,
    STATIONARY,
    TOTAL,
    mass_where,
    peak,
    share_pct,
    sum_or_none,
    summed,
)
from emreg.reports.output.grid import Cell, Grid, Link, heading
from emreg.reports.subjects import Record, RegionYear

FACILITIES = heading("Facilities", "Объектов", "count")
AMOUNT = heading("Amount", "Сумма", "money")
CURRENCY = heading("Currency", "Валюта", "code")
UNPRICED = heading("Mass that lacks an amount, t", "Масса без суммы, т", "mass")
APART = f"{mass_where('NOT mobile')} AS stationary_t, {mass_where('mobile')} AS mobile_t"
_LARGEST_FIRST = "stationary_t DESC NULLS LAST, mobile_t DESC"
_OF_STATIONARY = Text(
    "Shares are of what stationary sources emitted.", "Доли указаны от выброса стационарных источников."
)


def linked(subject: RegionYear, facility_id: str, text: str | None = None) -> str:
    """Its id, or this text, as a link to the facility's page or else its first file, if those are written."""
    if facility_id not in subject.folders:
        return text or facility_id
    file = "facility.html" if "facility.html" in subject.files else subject.files[0]
    return Link(text or facility_id, subject.folders[facility_id], file)


def facility_totals(subject: RegionYear) -> list[Record]:
    """Those that reported, the largest first."""
    return subject.records(f"""
        SELECT f.* REPLACE (coalesce(dated.category, f.category) AS category), stationary_t, mobile_t,
            facility_id IN (SELECT facility_id FROM incomplete_years WHERE year = {subject.year}) AS incomplete,
            facility_id IN (SELECT facility_id FROM permits_exceeded WHERE year = {subject.year}) AS exceeds
        FROM (SELECT facility_id, {APART} FROM emissions WHERE {subject.where} GROUP BY facility_id)
        JOIN facilities f USING (facility_id)
        LEFT JOIN (FROM facility_years WHERE year = {subject.year}) dated USING (facility_id)
        ORDER BY {_LARGEST_FIRST}, facility_id
    """)


def substances_grid(subject: RegionYear) -> Grid:
    now = f"year = {subject.year}"
    totals = subject.records(f"""
        SELECT pollutant_code, count(DISTINCT facility_id) FILTER ({now}) AS facilities,
            {mass_where(f"{now} AND NOT mobile", "generated_t")} AS generated_t,
            {mass_where(f"{now} AND NOT mobile", "captured_t")} AS captured_t,
            {mass_where(f"{now} AND NOT mobile")} AS stationary_t, {mass_where(f"{now} AND mobile")} AS mobile_t,
            {mass_where(f"NOT {now} AND NOT mobile")} AS previous_t
        FROM emissions WHERE {subject.whose} AND year BETWEEN {subject.year - 1} AND {subject.year}
        GROUP BY pollutant_code ORDER BY {_LARGEST_FIRST}, pollutant_code
    """)
    whole = summed(totals, "stationary_t")

    def masses(rows: Sequence[Record], share: Cell) -> list[Cell]:
        names = ("generated_t", "captured_t", "stationary_t", "previous_t", "mobile_t")
        sums = [sum_or_none(rows, name) for name in names]
        return [*sums[:3], share, *sums[3:]]

    rows = [
        [
            code := total["pollutant_code"], subject.pollutant(code), total["facilities"],
            *masses([total], share_pct(total["stationary_t"], whole)),
        ]
        for total in totals
    ]  # fmt: skip
    before = heading(f"Emitted in {subject.year - 1}, t", f"Выброс за {subject.year - 1} год, т", "mass")
    headings = [
        CODE,
        POLLUTANT,
        FACILITIES,
        common.GENERATED,
        common.CAPTURED,
        common.EMITTED_BY_STATIONARY,
        SHARE,
        before,
        MOBILE,
    ]
    title = Text("Emissions by substance", "Выбросы по веществам")
    return Grid(title, headings, rows, [["", TOTAL, "", *masses(totals, "")]], [common.MOBILE_APART])


def activities_grid(subject: RegionYear) -> Grid:
    totals = subject.records(f"""
        SELECT activity, count(DISTINCT facility_id) AS facilities, {APART}
        FROM emissions WHERE {subject.where} GROUP BY activity ORDER BY {_LARGEST_FIRST}, activity
    """)
    whole = summed(totals, "stationary_t")
    rows = [
        [
            subject.activity_titles[total["activity"]], total["facilities"], total["stationary_t"],
            share_pct(total["stationary_t"], whole), total["mobile_t"],
        ]
        for total in totals
    ]  # fmt: skip
    headings = [heading("Activity", "Вид работ"), FACILITIES, STATIONARY, SHARE, MOBILE]
    return Grid(
        Text("Emissions by activity", "Выбросы по видам работ"), headings, rows, notes=[_OF_STATIONARY]
    )


def years_grid(years: Mapping[int, tuple[float | None, float | None, int]]) -> Grid:
    rows: list[list[Cell]] = [
        [str(year), count, stationary_t, mobile_t, common.all_sources(stationary_t, mobile_t)]
        for year, (stationary_t, mobile_t, count) in years.items()
    ]
    coverage = Text(
        "A total also changes with the facilities that report.",
        "Итог зависит и от того, какие объекты отчитались.",
    )
    headings = [heading("Year", "Год", "code"), FACILITIES, STATIONARY, MOBILE, common.ALL_SOURCES]
    return Grid(Text("Emissions by year", "Выбросы по годам"), headings, rows, notes=[coverage])


def exceedances_grid(subject: RegionYear) -> Grid:
    exceeded = subject.records(f"""
        SELECT e.*, name FROM (FROM permits_exceeded WHERE {subject.where}) e JOIN facilities USING (facility_id)
        ORDER BY excess_t DESC NULLS LAST, excess_g_s DESC, facility_id, pollutant_code, source_id
    """)
    rows = [
        [
            linked(subject, e["facility_id"]), e["name"], e["source_id"] or common.WHOLE_FACILITY,
            e["pollutant_code"], subject.pollutant(e["pollutant_code"]),
            e["emitted_t"], e["limit_t"], e["excess_t"], peak(e), e["limit_g_s"],
        ]
        for e in exceeded
    ]  # fmt: skip
    headings = [
        FACILITY_ID, FACILITY, common.SOURCE, CODE, POLLUTANT, common.EMITTED, common.LIMIT,
        heading("Excess, t", "Сверх норматива, т", "mass"), heading("Peak, g/s", "Выброс, г/с", "peak"),
        heading("Limit, g/s", "Норматив, г/с", "peak"),
    ]  # fmt: skip
    [(permits,)] = subject.rows(f"SELECT count(*) FROM permit_use WHERE {subject.where}")
    empty = Text("No limit is exceeded.", "Превышений нет.") if permits else common.NO_PERMITS
    scope = Text(
        "Mass that has no limit at all is not listed.",
        "Выбросы, для которых норматива нет, сюда не входят.",
    )
    return Grid(Text("Limits exceeded", "Превышения нормативов"), headings, rows, notes=[scope], empty=empty)


def charges_grid(subject: RegionYear) -> Grid:
    """By band, with a total for each currency."""
    sums = subject.rows(f"""
        SELECT band, count(DISTINCT facility_id), sum(mass_t), sum(amount), currency,
            sum(mass_t) FILTER (amount IS NULL AND status <> 'not_charged'),
            min(list_position({list(SURENESS)}, sure)) FILTER (amount IS NOT NULL), bool_or(provisional)
        FROM charges WHERE {subject.where}
        GROUP BY GROUPING SETS ((currency, band), (currency)) ORDER BY currency, band DESC
    """)
    rows: list[list[Cell]] = []
    totals: list[list[Cell]] = []
    for band, count, mass_t, amount, currency, unpriced_t, sure, _ in sums:
        (rows if band else totals).append([
            BAND_TITLES.get(band, TOTAL), count, mass_t, common.amount_cell(amount), CURRENCIES[currency],
            unpriced_t, SURE_TITLES[SURENESS[sure - 1]] if sure else None,
        ])  # fmt: skip
    headings = [common.BAND, FACILITIES, common.MASS, AMOUNT, CURRENCY, UNPRICED, common.SURE]
    provisional = Text(
        "The amounts of facilities with rejected rows are provisional.",
        "Суммы по объектам с отклонёнными строками предварительные.",
    )
    notes = [SECOND_HAND.then(provisional if any(row[-1] for row in sums) else NO_TEXT)]
    return Grid(Text("Charges", "Начисления"), headings, rows, totals, notes, common.NOTHING_TO_CHARGE)


def quality_grid(subject: RegionYear, facilities: Sequence[Record]) -> Grid:
    def count(query: str) -> int:
        return int(subject.rows(f"SELECT count(*) FROM {query}")[0][0])

    errors, warnings = (f"findings WHERE severity = '{severity}'" for severity in ("error", "warning"))
    counts = {
        Text("Facilities on the register", "Объектов на учёте"): count(f"facilities WHERE {subject.whose}"),
        Text("Reported emissions for the year", "Отчитались о выбросах за год"): len(facilities),
        Text("Reported the year before, but not this one", "Отчитались в прошлом году, но не в этом"): count(
            f"missing_reports WHERE {subject.where}"
        ),
        Text("Have rejected rows", "Имеют отклонённые строки"): subject.incomplete_count,
        Text("Errors, in all years", "Ошибок за все годы"): count(f"{errors} AND {subject.whose}"),
        Text("Warnings, in all years", "Предупреждений за все годы"): count(
            f"{warnings} AND {subject.whose}"
        ),
        Text(
            "Errors of no known facility, in the whole registry",
            "Ошибок без известного объекта, по всему реестру",
        ): count(f"(FROM {errors}) ANTI JOIN facilities USING (facility_id)"),
    }
    headings = [heading("Measure", "Показатель"), heading("Count", "Количество", "count")]
    return Grid(Text("Data quality", "Качество данных"), headings, list(counts.items()))
