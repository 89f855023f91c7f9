"""Headings, figures and tables that the reports of a facility and of a region share."""

import math
from collections.abc import Collection, Iterable, Mapping
from decimal import Decimal
from typing import Any

from data_contracts.findings import FINDINGS_ORDER, ROUTINE_CODES, SEVERITIES, place_of
from data_contracts.text import NO_TEXT, Language, Text
from emreg.explain.charges import CURRENCIES
from emreg.reports.output.grid import Cell, Grid, heading
from emreg.reports.output.notation import AtLeast, written
from emreg.reports.output.page import Card
from emreg.reports.subjects import Subject
from transforms.common.sql import exact_sum

CODE = heading("Code", "Код", "code")
POLLUTANT = heading("Substance", "Вещество")
SOURCE = heading("Source", "Источник", "code")
FACILITY_ID = heading("Facility id", "Код объекта", "code")
FACILITY = heading("Facility", "Объект")
GENERATED = heading("Generated, t", "Образовалось, т", "mass")
CAPTURED = heading("Captured, t", "Уловлено, т", "mass")
EMITTED = heading("Emitted, t", "Выброс, т", "mass")
EMITTED_BY_STATIONARY = heading(
    "Emitted by stationary sources, t", "Выброс стационарных источников, т", "mass"
)
STATIONARY = heading("Stationary sources, t", "Стационарные источники, т", "mass")
MOBILE = heading("Mobile sources, t", "Передвижные источники, т", "mass")
ALL_SOURCES = heading("All sources, t", "Все источники, т", "mass")
TAXPAYER = heading("Taxpayer id", "ИНН / УНП", "code")
PEAK = heading("Peak, g/s", "Максимальный выброс, г/с", "peak")
LIMIT = heading("Limit, t", "Норматив, т", "mass")
SHARE = heading("Share, %", "Доля, %", "share")
BAND = heading("Band", "Вид массы")
MASS = heading("Mass, t", "Масса, т", "mass")
SURE = heading("How sure", "Надёжность")
TOTAL = Text("Total", "Всего")
WHOLE_FACILITY = Text("facility", "объект")
YES, NO = Text("yes", "да"), Text("no", "нет")
NO_AMOUNT = Text("no amount", "нет суммы")
NO_STATIONARY = Text(
    "No stationary source emitted in this year.", "Выбросов стационарных источников за год нет."
)
NOTHING_TO_CHARGE = Text("There is no mass to charge.", "Облагаемых выбросов нет.")
NO_PERMITS = Text("No permits are given for this year.", "Нормативы на этот год не заданы.")
MOBILE_APART = Text(
    "Figures are of stationary sources. Mobile ones, if there are any, have a column of their own.",
    "Данные приведены по стационарным источникам. Передвижные, если они есть, даны в отдельной графе.",
)
_TONNES = Text("t", "т")
_CHANGE = Text("{change} % on {year}", "{change} % к {year} году")
_ALL_SOURCES = Text("All sources: {mass}\u00a0t", "Все источники: {mass}\u00a0т")
_AND_OTHERS = Text("and {count} more", "и ещё {count}")
_UNPRICED = Text("{mass} t still has no amount.", "Без суммы: {mass} т.")
PROVISIONAL = Text("Provisional.", "Предварительно.")


def peak(total: Mapping[str, Any]) -> float | None:
    value = total["peak_g_s"]
    return value if value is None or total["peak_complete"] else AtLeast(value)


def summed(rows: Iterable[Mapping[str, Any]], name: str) -> float:
    return math.fsum(row[name] or 0 for row in rows)


def sum_or_none(rows: Collection[Mapping[str, Any]], name: str) -> float | None:
    return summed(rows, name) if any(row[name] is not None for row in rows) else None


def share_pct(part: float | None, whole: float) -> float | None:
    return 100 * part / whole if whole and part is not None else None


def amount_cell(amount: Decimal | None) -> Cell:
    return NO_AMOUNT if amount is None else amount


def yearly_masses(subject: Subject) -> dict[int, tuple[float | None, float | None, int]]:
    """Year to the stationary mass, the mobile mass, and how many facilities reported. None if no row is such."""
    rows = subject.rows(f"""
        SELECT year, {mass_where("NOT mobile")}, {mass_where("mobile")}, count(DISTINCT facility_id)
        FROM emissions WHERE {subject.whose} AND year <= {subject.year} GROUP BY year ORDER BY year
    """)
    return {year: (stationary, mobile, count) for year, stationary, mobile, count in rows}


def mass_where(condition: str, column: str = "emitted_t") -> str:
    return f"{exact_sum(f'if({condition}, {column}, NULL)')}::DOUBLE"


def mass_cards(subject: Subject, years: Mapping[int, tuple[float | None, float | None, int]]) -> list[Card]:
    titles = (
        Text("Stationary sources", "Стационарные источники"),
        Text("Mobile sources", "Передвижные источники"),
    )
    now, before = (years.get(year, (None, None, 0))[:2] for year in (subject.year, subject.year - 1))
    cards = []
    for title, mass, earlier in zip(titles, now, before, strict=True):
        if mass is None:
            cards.append(Card(title, "—", remark=Text("none reported", "нет данных")))
            continue
        remark = NO_TEXT
        if earlier:
            change = written(100 * (mass / earlier - 1), "percent", subject.language)
            remark = _CHANGE.fill(change=f"+{change}" if mass > earlier else change, year=subject.year - 1)
        cards.append(Card(title, _headline(mass, subject), _TONNES, remark))
    if None not in now:
        both = _ALL_SOURCES.fill(mass=_headline(all_sources(*now) or 0, subject))
        cards[-1] = cards[-1]._replace(footnote=both)
    return cards


def _headline(mass_t: float, subject: Subject) -> str:
    return written(mass_t, "percent" if mass_t >= 1000 else "mass", subject.language, brief=True)


def all_sources(stationary_t: float | None, mobile_t: float | None) -> float | None:
    return None if stationary_t is None and mobile_t is None else (stationary_t or 0) + (mobile_t or 0)


def charge_cards(subject: Subject) -> list[Card]:
    """One for each currency."""
    cards = []
    for currency, amount, unpriced_t, provisional in subject.rows(f"""
        SELECT currency, sum(amount), sum(unpriced_t), bool_or(provisional)
        FROM charges_by_facility WHERE {subject.where} GROUP BY currency ORDER BY currency
    """):
        remark = PROVISIONAL if provisional else NO_TEXT
        if unpriced_t:
            remark = remark.then(
                _UNPRICED.fill(mass=written(unpriced_t, "mass", subject.language, brief=True))
            )
        figure = "—" if amount is None else written(amount, "money", subject.language)
        unit = NO_AMOUNT if amount is None else CURRENCIES[currency]
        cards.append(Card(charge_title(currency), figure, unit, remark, alarming=bool(unpriced_t)))
    return cards


def charge_title(currency: str) -> Text:
    if currency == "BYN":
        return Text("Environmental tax", "Экологический налог")
    return Text("Emission charge", "Плата за выбросы")


def exceedance_card(subject: Subject) -> Card:
    title = Text("Limits exceeded", "Превышено нормативов")
    [(permits,)] = subject.rows(f"SELECT count(*) FROM permit_use WHERE {subject.where}")
    if not permits:
        return Card(title, "—", remark=Text("no permits are given", "нормативы не заданы"))
    [(exceeded,)] = subject.rows(f"SELECT count(*) FROM permits_exceeded WHERE {subject.where}")
    count, of = (written(number, "count", subject.language) for number in (exceeded, permits))
    return Card(title, count, Text(f"of {of}", f"из {of}"), alarming=bool(exceeded))


def place_and_count(finding: Mapping[str, Any]) -> Text:
    others = finding["occurrences"] - 1
    return place_of(finding).then(_AND_OTHERS.fill(count=others) if others else NO_TEXT)


def column_and_value(finding: Mapping[str, Any], language: Language) -> str:
    return " = ".join(filter(None, dict.fromkeys((finding[f"column_{language}"], finding["value"]))))


def findings_grid(subject: Subject, most: int, *, with_facility: bool = False) -> Grid:
    """Errors first, and a routine warning once for all its rows. A finding belongs to no year."""
    found = subject.records(f"""
        SELECT *, count(*) OVER () AS listed FROM (
            SELECT *, if(code IN {ROUTINE_CODES}, count(*) OVER alike, 1) AS occurrences
            FROM findings WHERE {subject.whose}
            WINDOW alike AS (PARTITION BY code, field, message_ru)
            QUALIFY code NOT IN {ROUTINE_CODES} OR row_number() OVER (alike ORDER BY file, line, facility_id) = 1
        ) ORDER BY {FINDINGS_ORDER}, facility_id LIMIT {most}
    """)
    count = found[0]["listed"] if found else 0
    rows = [
        [
            *([finding["facility_id"]] if with_facility else []),
            SEVERITIES[finding["severity"]],
            place_and_count(finding),
            column_and_value(finding, subject.language),
            finding[f"message_{subject.language}"],
        ]
        for finding in found
    ]
    notes = [
        Text(
            "A row with an error is in no total. Findings cover every year in the inbox.",
            "Строка с ошибкой не входит в итоги. Замечания приведены по всем годам.",
        )
    ]
    if count > most:
        notes.append(
            Text(
                f"Shown: {most} of {count}. All are in the registry's table findings.",
                f"Показано {most} из {count}. Все замечания есть в таблице findings реестра.",
            )
        )
    headings = [
        *([FACILITY_ID] if with_facility else []),
        heading("Severity", "Уровень", "code"),
        heading("Where", "Где"),
        heading("Column and value", "Столбец и значение"),
        heading("Finding", "Замечание"),
    ]
    empty = Text("There are no findings.", "Замечаний нет.")
    return Grid(Text("Findings", "Замечания к данным"), headings, rows, notes=notes, empty=empty)
