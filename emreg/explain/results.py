"""The head of an explanation: a year's totals, its charge, and what was left out of them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import Self

from data_contracts.findings import place_of
from data_contracts.text import Language, Text
from emreg.explain.charges import BAND_TITLES, SECOND_HAND, explain_charges, money
from emreg.explain.typesetting import typeset_figure
from emreg.stored import Reader
from reference.tables import Row
from transforms.common.sql import exact_sum, literal

_TOTALS = Text("Emissions in {year}", "Выбросы за {year} год")
_OF_SOURCE = Text("of source {source}", "от источника {source}")
_BY_SOURCE = Text("By source", "По источникам")
_CODE, _SUBSTANCE = Text("Code", "Код"), Text("Substance", "Вещество")
_SOURCE, _NAME = Text("Source", "Источник"), Text("Name", "Наименование")
_TONNES, _PEAK = Text("Emitted, t", "Выброс, т"), Text("Peak, g/s", "Максимальный, г/с")
_MOBILE = Text("Of it mobile, t", "В т. ч. передвижные, т")
_STATIONARY = Text("Of it stationary, t", "В т. ч. стационарные, т")
_TOTAL = Text("Total", "Всего")
ADDING = Text(
    "Masses add up. A peak adds the highest period of each source and activity; of rows that never run together, "
    "the largest counts.",
    "Массы складываются. Максимальный выброс — сумма наибольших по периодам значений для каждого источника и вида "
    "работ; из строк, которые не работают одновременно, берётся наибольшая.",
)
_BOUND = Text(
    "≥ means that some rows gave no peak.", "Знак ≥: максимальный выброс известен не по всем строкам."
)
_CHARGE = Text(
    "Charge of the whole facility for {year}: {amount}", "Плата объекта в целом за {year} год: {amount}"
)
_IN_PART = Text("(some mass has no amount)", "(часть массы без суммы)")
_NO_AMOUNT = Text("no amount", "суммы нет")
_BRIEF = Text("  {year}: {mass} t", "  {year}: {mass} т")
_BRIEF_CHARGE = Text("; the facility's charge: {amount}", "; плата объекта: {amount}")
_REJECTED = Text("Rejected, and in no total:", "Отклонено и не вошло в итоги:")
_MOST_REJECTED_SHOWN = 20
_LONGEST_NAME = 60


@dataclass(frozen=True)
class Question:
    db: Reader
    facility_id: str
    source_id: str | None
    code: str | None
    year: int | None
    language: Language

    def of_year(self, year: int | None, db: Reader) -> Self:
        return replace(self, year=year, db=db)

    @property
    def where(self) -> str:
        asked = {"source_id": self.source_id, "pollutant_code": self.code, "year": self.year}
        narrowed = "".join(f" AND {name} = {literal(value)}" for name, value in asked.items() if value)
        return self.whose + narrowed

    @property
    def whose(self) -> str:
        return f"facility_id = {literal(self.facility_id)}"

    @cached_property
    def pollutants(self) -> dict[str, str]:
        return dict(self.db.rows(f"SELECT pollutant_code, name_{self.language} FROM pollutants"))

    @cached_property
    def source_names(self) -> dict[str, str | None]:
        return dict(self.db.rows(f"SELECT source_id, name FROM sources WHERE {self.whose}"))

    def source(self, source_id: str) -> str:
        name = self.source_names.get(source_id)
        return f"{source_id} ({name})" if name else source_id


def _table(rows: Sequence[Sequence[Text | str]], language: Language) -> Iterator[str]:
    """Two columns of words, and then figures. A column that is blank under its heading is left out."""
    said = [[cell.say(language) if isinstance(cell, Text) else cell for cell in row] for row in rows]
    columns = [(at, cells) for at, cells in enumerate(zip(*said, strict=True)) if any(cells[1:])]
    widths = {at: min(max(map(len, cells)), _LONGEST_NAME) for at, cells in columns}
    for row in said:
        cells = (row[at].ljust(width) if at < 2 else row[at].rjust(width) for at, width in widths.items())
        yield f"  {'  '.join(cells)}".rstrip().replace("\u00a0", " ")


def _peak(total: Row) -> Text | str:
    if total["peak_g_s"] is None:
        return "—"
    return (
        typeset_figure(total["peak_g_s"])
        if total["peak_complete"]
        else Text("≥", "≥").then(typeset_figure(total["peak_g_s"]))
    )


def totals_text(asked: Question) -> Iterator[str]:
    totals = asked.db.totals(asked.where, "facility_id")
    if not totals:
        return
    title = _TOTALS.fill(year=asked.year)
    if asked.source_id:
        title = title.then(_OF_SOURCE.fill(source=asked.source(asked.source_id)))
    rows: list[Sequence[Text | str]] = [(_CODE, _SUBSTANCE, _TONNES, _PEAK, _STATIONARY, _MOBILE)]
    parts = ("stationary_t", "mobile_t")
    has_mobile = any(total["mobile_t"] for total in totals)
    for total in totals:
        code, apart = (
            total["pollutant_code"],
            [typeset_figure(total[p]) if has_mobile and total[p] else "" for p in parts],
        )
        rows.append(
            (code, asked.pollutants.get(code, ""), typeset_figure(total["emitted_t"]), _peak(total), *apart)
        )
    if len(totals) > 1:
        emitted_t, *sums = (math.fsum(total[name] for total in totals) for name in ("emitted_t", *parts))
        rows.append(
            (
                "",
                _TOTAL,
                typeset_figure(emitted_t),
                "",
                *(typeset_figure(t) if has_mobile and t else "" for t in sums),
            )
        )
    yield from ("", title.say(asked.language), *_table(rows, asked.language))
    if any(total["peak_g_s"] is not None and not total["peak_complete"] for total in totals):
        yield f"  {_BOUND.say(asked.language)}"
    if asked.db.scalar(f"SELECT count(*) FROM emissions WHERE {asked.where}") > len(totals):
        yield f"  {ADDING.say(asked.language)}"


def sources_text(asked: Question) -> Iterator[str]:
    masses = asked.db.rows(f"""
        SELECT source_id, {exact_sum("emitted_t")}::DOUBLE FROM emissions WHERE {asked.where}
        GROUP BY source_id ORDER BY source_id
    """)
    rows = [
        (source, asked.source_names.get(source) or "", typeset_figure(mass_t)) for source, mass_t in masses
    ]
    yield from (
        "",
        _BY_SOURCE.say(asked.language),
        *_table([(_SOURCE, _NAME, _TONNES), *rows], asked.language),
    )


def _whole_charge(asked: Question) -> Text | None:
    query = f"SELECT amount, currency, unpriced_t FROM charges_by_facility WHERE {asked.whose} AND year = {asked.year}"
    for amount, currency, unpriced_t in asked.db.rows(query):
        if not isinstance(amount, Decimal):
            return _NO_AMOUNT
        return money(amount, currency).then(_IN_PART) if unpriced_t else money(amount, currency)
    return None


def charges_text(asked: Question, *, in_full: bool) -> Iterator[str]:
    """Those of the pollutants that the question's stationary sources emit."""
    emitted = f"SELECT DISTINCT pollutant_code FROM emissions WHERE {asked.where} AND NOT mobile"
    codes = {code for (code,) in asked.db.rows(emitted)}
    charges = explain_charges(asked.db, asked.facility_id, asked.code, asked.year)
    charges = [charge for charge in charges if charge.published["pollutant_code"] in codes]
    if not charges:
        return
    language = asked.language
    yield from ("", _CHARGE.fill(year=asked.year, amount=_whole_charge(asked) or _NO_AMOUNT).say(language))
    for charge in charges:
        code, band = charge.published["pollutant_code"], BAND_TITLES[charge.published["band"]]
        yield f"  {code} {asked.pollutants.get(code, '')}, {band.say(language)}: {charge.outcome.say(language)}"
        yield from (f"    {line.say(language)}" for line in (charge.details if in_full else charge.remarks))
    cautions = dict.fromkeys(caution for charge in charges for caution in charge.cautions)
    yield from (f"  {caution.say(language)}" for caution in (*cautions, SECOND_HAND))


def brief_year(asked: Question) -> str:
    mass_t = asked.db.scalar(f"SELECT {exact_sum('emitted_t')}::DOUBLE FROM emissions WHERE {asked.where}")
    charge = _whole_charge(asked)
    mass = _BRIEF.fill(year=asked.year, mass="—" if mass_t is None else typeset_figure(mass_t)).say(
        asked.language
    )
    return mass + (_BRIEF_CHARGE.fill(amount=charge).say(asked.language) if charge else "")


def rejected_text(asked: Question, closed: Mapping[int, Reader]) -> Iterator[str]:
    """A closed year has the errors that it had at its closing, and no later ones."""
    found = asked.db.errors(asked.facility_id, lambda year: asked.year in (None, year) and year not in closed)
    for year, kept in closed.items():
        found += kept.errors(asked.facility_id, year.__eq__)
    places = {(e["file"] or "", e["line"] or 0, e["field"] or "", e["message_en"]): e for e in found}
    errors = [places[place] for place in sorted(places)]
    yield from ["", _REJECTED.say(asked.language)] * bool(errors)
    for error in errors[:_MOST_REJECTED_SHOWN]:
        place = [place_of(error).say(asked.language), error[f"column_{asked.language}"]]
        yield f"  {', '.join(filter(None, place))}: {error[f'message_{asked.language}']}"
    if len(errors) > _MOST_REJECTED_SHOWN:
        yield f"  … +{len(errors) - _MOST_REJECTED_SHOWN}"
