"""What a regulator looks at first: the review list, and who has not reported."""

from data_contracts.review import NOTHING_TO_REVIEW
from data_contracts.text import Text
from emreg.explain.charges import CURRENCIES
from emreg.reports.common import FACILITY, FACILITY_ID, MOBILE, STATIONARY, TAXPAYER
from emreg.reports.output.grid import Cell, Grid, heading
from emreg.reports.region.tables import APART, CURRENCY, linked
from emreg.reports.subjects import RegionYear

_BASES = {
    "rates": None,
    "estimate": Text("an estimate", "оценка"),
    "lower_bound": Text("at least", "не менее"),
    "no_rate": Text("no rate", "нет ставки"),
}
_STATUSES = {
    "missing": Text("nothing received", "отчёта нет"),
    "rejected": Text("everything rejected", "всё отклонено"),
}
_MONTHS = Text("{months} of 12 months", "месяцев: {months} из 12")
_SOME_REJECTED = Text("some rows rejected", "часть строк отклонена")
_NEVER_REVIEWED = Text(
    "The release that calculated this year made no such list.",
    "Версия, которой рассчитан этот год, такого списка не составляла.",
)
_NO_VERDICT = Text(
    "Ranked by how much the charge would differ if the doubt is right. The list changes no charge, "
    "and is for the regulator alone.",
    "Порядок — по тому, на сколько изменится плата, если сомнение подтвердится. Список не меняет начислений "
    "и предназначен только для надзорного органа.",
)


def review_grid(subject: RegionYear) -> Grid:
    items = subject.records(
        f"FROM (FROM review WHERE {subject.where}) JOIN facilities USING (facility_id) ORDER BY rank"
    )
    rows: list[list[Cell]] = [
        [
            linked(subject, item["facility_id"]), item["name"], item[f"message_{subject.language}"],
            item["at_stake"], None if item["at_stake"] is None else CURRENCIES[item["currency"]],
            _BASES[item["stake_basis"]],
        ]
        for item in items
    ]  # fmt: skip
    headings = [
        FACILITY_ID, FACILITY, heading("What to look at", "Что проверить"),
        heading("At stake", "Цена вопроса", "money"), CURRENCY, heading("Remark", "Примечание", "code"),
    ]  # fmt: skip
    empty = _NEVER_REVIEWED if subject.run["format_version"] == 1 else NOTHING_TO_REVIEW
    return Grid(Text("For review", "На проверку"), headings, rows, notes=[_NO_VERDICT], empty=empty)


def unreported_grid(subject: RegionYear) -> Grid:
    """Those with nothing that counts come first, and among them the largest of the year before."""
    lacking = subject.records(f"""
        FROM (FROM reporting_status WHERE {subject.where} AND status <> 'reported')
        JOIN facilities USING (facility_id) LEFT JOIN (
            SELECT facility_id, {APART} FROM emissions
            WHERE {subject.whose} AND year = {subject.year - 1} GROUP BY facility_id
        ) USING (facility_id)
        ORDER BY status = 'partial', stationary_t DESC NULLS LAST, facility_id
    """)
    rows: list[list[Cell]] = [
        [
            linked(subject, f["facility_id"]), f["name"], f["taxpayer_id"],
            _STATUSES.get(f["status"]) or _partly(f["months"], f["has_errors"]), f["stationary_t"], f["mobile_t"],
        ]
        for f in lacking
    ]  # fmt: skip
    headings = [
        FACILITY_ID,
        FACILITY,
        TAXPAYER,
        heading("What is lacking", "Чего не хватает"),
        STATIONARY,
        MOBILE,
    ]
    title = Text("Have not reported, or only in part", "Не отчитались или отчитались не полностью")
    before = Text("The tonnes are those of {year}.", "Тонны указаны за {year} год.").fill(
        year=subject.year - 1
    )
    notes = (
        [before] if any(f["stationary_t"] is not None or f["mobile_t"] is not None for f in lacking) else []
    )
    empty = Text("Every listed facility has reported in full.", "Все объекты на учёте отчитались полностью.")
    return Grid(title, headings, rows, notes=notes, empty=empty)


def _partly(months: int, has_errors: bool) -> Text:
    lacks = [_MONTHS.fill(months=months)] * (months < 12) + [_SOME_REJECTED] * has_errors
    return Text("; ".join(lack.en for lack in lacks), "; ".join(lack.ru for lack in lacks))
