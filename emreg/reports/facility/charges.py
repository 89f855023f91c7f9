"""The charge of a facility, with every factor and how sure it is."""

import math
from collections.abc import Sequence
from pathlib import Path

from data_contracts.text import NO_TEXT, Text
from emreg.explain.charges import (
    BAND_TITLES,
    CURRENCIES,
    FACTOR_TITLES,
    SECOND_HAND,
    SURE_TITLES,
    ChargeExplanation,
    citation,
    explain_charges,
    why_no_amount,
)
from emreg.reports import common
from emreg.reports.common import BAND, CODE, MASS, POLLUTANT, SURE, TOTAL, amount_cell, peak
from emreg.reports.output.grid import Cell, Grid, Heading, heading
from emreg.reports.output.workbook import write_workbook
from emreg.reports.subjects import FacilityYear, Record

_MULTIPLIERS = {
    "rate_index": heading("Index", "Коэффициент индексации", "number"),
    "band_multiplier": heading("Band multiplier", "Коэффициент по виду массы", "number"),
    "territory_multiplier": heading("Territory multiplier", "Коэффициент территории", "number"),
}
_BELARUSIAN_MULTIPLIERS = {
    "band_multiplier": _MULTIPLIERS["band_multiplier"],
    "relief_multiplier": heading("Reliefs", "Коэффициент льгот", "number"),
}
_PARTIAL_TOTAL = Text("Total of the rows that have an amount", "Всего по строкам, где есть сумма")
_AS_SOLIDS = Text("At the rate of 2902.", "По ставке кода 2902.")
_SUSPECT = Text("The rate may be misprinted.", "В ставке возможна опечатка.")
_NO_PERMIT = Text("Includes mass that no permit covers.", "Есть масса без норматива.")
_RULE = Text(
    "The amount is the mass times the rate and the multipliers, rounded half up to kopecks. Mobile sources are not "
    "charged. The mark is that of the least sure figure in the row.",
    "Сумма равна массе, умноженной на ставку и коэффициенты, с округлением до копеек. Передвижные источники не "
    "облагаются. Надёжность указана по наименее надёжному значению в строке.",
)
_BY_QUARTER = Text(
    "Each quarter is rounded, and the year is the sum of its quarters.",
    "Каждый квартал округляется отдельно, год равен сумме кварталов.",
)


def write_charge(subject: FacilityYear, path: Path) -> None:
    sheets = {Text("Charge", "Расчёт"): charges_grid(subject)}
    if subject.in_belarus:
        sheets[Text("Quarters", "По кварталам")] = quarters_grid(subject)
    sheets[Text("Factors", "Ставки и коэффициенты")] = _factors(subject)
    sheets[Text("Limits", "Нормативы")] = permits_grid(subject)
    write_workbook(path, subject, common.charge_title(_currency(subject)), sheets)


def _currency(subject: FacilityYear) -> str:
    return "BYN" if subject.in_belarus else "RUB"


def amount_heading(currency: str) -> Heading:
    return Heading(Text("Amount, {unit}", "Сумма, {unit}").fill(unit=CURRENCIES[currency]), "money")


def charges_grid(subject: FacilityYear, *, brief: bool = False) -> Grid:
    """A `brief` table has the product of the multipliers in place of each."""
    charges = explain_charges(subject.db, subject.code, year=subject.year)
    each = _BELARUSIAN_MULTIPLIERS if subject.in_belarus else _MULTIPLIERS
    multipliers = {"product": heading("Multiplier", "Коэфф.", "number")} if brief else each
    rows: list[list[Cell]] = []
    for charge in charges:
        row = dict(charge.published)
        priced = row["status"] == "charged"
        row["product"] = math.prod(row[name] for name in each if row[name] is not None) if priced else None
        rows.append([
            row["pollutant_code"], subject.pollutant(row["pollutant_code"]), BAND_TITLES[row["band"]],
            row["mass_t"], row["rate_per_t"], *(row[name] for name in multipliers), amount_cell(row["amount"]),
            SURE_TITLES.get(row["sure"]), _remarks(charge),
        ])  # fmt: skip
    label, mass, amount = _total([dict(charge.published) for charge in charges])
    provisional = common.PROVISIONAL if any(charge.published["provisional"] for charge in charges) else ""
    total = ["", label, "", mass, "", *[""] * len(multipliers), amount, "", provisional]
    currency = _currency(subject)
    rate = Heading(Text("Rate, {unit}/t", "Ставка, {unit}/т").fill(unit=CURRENCIES[currency]), "number")
    headings = [
        CODE, POLLUTANT, BAND, MASS, rate, *multipliers.values(), amount_heading(currency), SURE,
        heading("Remarks", "Примечание"),
    ]  # fmt: skip
    notes = [_RULE, *([_BY_QUARTER] if subject.in_belarus else []), SECOND_HAND]
    title = Text("Amounts by substance", "Начисления по веществам")
    return Grid(title, headings, rows, [total] if rows else [], notes, common.NOTHING_TO_CHARGE)


def _total(rows: Sequence[Record], title: Text = TOTAL) -> tuple[Text, Cell, Cell]:
    amounts = [row["amount"] for row in rows if row["amount"] is not None]
    lacking = any(row["amount"] is None and row["status"] != "not_charged" for row in rows)
    if lacking and amounts:
        title = _PARTIAL_TOTAL if title == TOTAL else title.then(Text("(in part)", "(неполная сумма)"))
    return title, sum(row["mass_t"] for row in rows), sum(amounts) if amounts else common.NO_AMOUNT


def _remarks(charge: ChargeExplanation) -> Text:
    row, remarks = charge.published, NO_TEXT
    if row["status"] != "charged":
        remarks = Text("{why}.", "{why}.").fill(why=why_no_amount(row))
    for remark, applies in (
        (_AS_SOLIDS, row["rate_basis"] == "as_2902" and row["status"] == "charged"),
        (_SUSPECT, row["rate_suspect"]),
        (_NO_PERMIT, row["unlimited_t"] and row["status"] == "charged"),
        (common.PROVISIONAL, row["provisional"]),
    ):
        remarks = remarks.then(remark) if applies else remarks
    return remarks


def quarters_grid(subject: FacilityYear) -> Grid:
    """What was reported for the whole year stands last, in no quarter."""
    parts = subject.records(f"""
        SELECT pollutant_code, band, status, quarter, coalesce(q.mass_t, c.mass_t) AS mass_t,
            if(q.mass_t IS NULL, c.amount, q.amount) AS amount
        FROM (FROM charges WHERE {subject.where}) c
        LEFT JOIN quarterly_charges q USING (facility_id, year, pollutant_code, band)
        ORDER BY quarter NULLS LAST, pollutant_code, band DESC
    """)

    def period(quarter: int | None) -> Text:
        return (
            Text(f"Quarter {quarter}", f"{quarter} квартал") if quarter else Text("Whole year", "Год в целом")
        )

    rows = [
        [
            period(part["quarter"]), part["pollutant_code"], subject.pollutant(part["pollutant_code"]),
            BAND_TITLES[part["band"]], part["mass_t"], amount_cell(part["amount"]),
        ]
        for part in parts
    ]  # fmt: skip
    sums = [
        _total([part for part in parts if part["quarter"] == quarter], period(quarter))
        for quarter in dict.fromkeys(part["quarter"] for part in parts)
    ]
    totals = [[title, "", "", "", mass, amount] for title, mass, amount in [*sums, _total(parts)] if parts]
    headings = [heading("Period", "Период"), CODE, POLLUTANT, BAND, MASS, amount_heading("BYN")]
    whole = Text(
        "Mass that was reported for the whole year is not shared out between quarters.",
        "Масса, заявленная за год в целом, по кварталам не делится.",
    )
    title = Text("Tax by quarter", "Налог по кварталам")
    return Grid(title, headings, rows, totals, [_BY_QUARTER, whole], common.NOTHING_TO_CHARGE)


def _factors(subject: FacilityYear) -> Grid:
    titles = {
        "line": Text("Line of the list of rates", "Строка перечня ставок"),
        "as_2902": Text("Line of the list of rates, as for 2902", "Строка перечня ставок, как для 2902"),
        "hazard_class": Text("Hazard class", "Класс опасности"),
        **FACTOR_TITLES,
    }
    factors = subject.rows(f"""
        FROM (
            SELECT pollutant_code, band, factor, value, sure, source FROM charge_factors WHERE {subject.where}
            UNION ALL
            SELECT pollutant_code, band, rate_basis, if(rate_basis = 'hazard_class', hazard_class, rate_line),
                basis_sure, basis_source
            FROM charges WHERE {subject.where} AND status = 'charged' AND rate_basis IN {tuple(titles)}
        ) ORDER BY pollutant_code, band DESC, list_position({list(titles)}, factor)
    """)
    rows = [
        [
            code, subject.pollutant(code), BAND_TITLES[band], titles[factor], value, SURE_TITLES.get(sure),
            citation(source, sure),
        ]
        for code, band, factor, value, sure, source in factors
    ]  # fmt: skip
    headings = [
        CODE, POLLUTANT, BAND, heading("Factor", "Показатель"), heading("Value", "Значение", "number"), SURE,
        heading("Taken from", "Откуда взято"),
    ]  # fmt: skip
    title = Text("Rates and multipliers", "Ставки и коэффициенты")
    empty = Text("No rate or multiplier applies.", "Ставки и коэффициенты не применялись.")
    return Grid(title, headings, rows, notes=[SECOND_HAND], empty=empty)


def permits_grid(subject: FacilityYear) -> Grid:
    permits = subject.records(f"""
        SELECT u.*, excess_t, excess_g_s FROM (FROM permit_use WHERE {subject.where}) u
        LEFT JOIN permits_exceeded USING (facility_id, file, line) ORDER BY u.pollutant_code, u.source_id
    """)
    rows = [
        [
            p["pollutant_code"], subject.pollutant(p["pollutant_code"]), p["source_id"] or common.WHOLE_FACILITY,
            p["emitted_t"], p["limit_t"], p["temporary_limit_t"], p["excess_t"], peak(p), p["limit_g_s"],
            p["excess_g_s"],
        ]
        for p in permits
    ]  # fmt: skip
    headings = [
        CODE, POLLUTANT, common.SOURCE, common.EMITTED, common.LIMIT,
        heading("Temporary limit, t", "Временный норматив, т", "mass"),
        heading("Excess, t", "Сверх норматива, т", "mass"), heading("Peak, g/s", "Выброс, г/с", "peak"),
        heading("Limit, g/s", "Норматив, г/с", "peak"), heading("Excess, g/s", "Сверх норматива, г/с", "peak"),
    ]  # fmt: skip
    scope = Text(
        "A limit for the facility covers the sources that have none of their own.",
        "Норматив объекта относится к источникам, у которых нет собственного.",
    )
    return Grid(
        Text("Emissions against limits", "Соблюдение нормативов"),
        headings,
        rows,
        notes=[scope],
        empty=common.NO_PERMITS,
    )
