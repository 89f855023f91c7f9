"""The review list, to read or for another program."""

import shutil
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from data_contracts.review import NOTHING_TO_REVIEW, REVIEW
from data_contracts.text import Text, figure
from emreg.stored import Reader
from emreg.terminal.console import language, one_line, say, show
from emreg.terminal.rows import show_rows
from transforms.common.errors import WrongCallError
from transforms.common.sql import literal

_COLUMNS = [field.name for field in REVIEW.fields if not field.name.startswith("message_")]
_INDENT = " " * 6
_NEVER_REVIEWED = Text(
    "An earlier release made this registry, and it has no review. Run again to get one.",
    "Этот реестр создан прежней версией, списка для проверки в нём нет. Чтобы получить его, повторите расчёт.",
)
_NO_YEAR = Text(
    "The registry has no year {year}. Its years: {years}.", "В реестре нет {year} года. Есть: {years}."
)
_HEADING = Text(
    "{year}. Items: {items}; facilities: {facilities}.",
    "{year} год. Пунктов: {items}; объектов: {facilities}.",
)
_STAKES = {
    "rates": Text("{amount} {currency}", "{amount} {currency}"),
    "estimate": Text("about {amount} {currency}", "около {amount} {currency}"),
    "lower_bound": Text("at least {amount} {currency}", "не менее {amount} {currency}"),
    "no_rate": Text("{mass} t, no rate", "{mass} т, ставки нет"),
}


def show_review(db: Reader, year: int | None, facility_ids: Sequence[str], form: str) -> None:
    if db.run["format_version"] == 1:
        raise WrongCallError(_NEVER_REVIEWED)
    wanted = ["true"]
    if year is not None:
        years = [each for (each,) in db.rows("SELECT DISTINCT year FROM reporting_status ORDER BY 1")]
        if year not in years and not db.scalar("SELECT count(*) FROM review WHERE year = ?", [year]):
            raise WrongCallError(_NO_YEAR.fill(year=year, years=", ".join(map(str, years))))
        wanted.append(f"year = {year}")
    if facility_ids:
        known = (literal(db.facility(each)["facility_id"]) for each in facility_ids)
        wanted.append(f"facility_id IN ({', '.join(known)})")
    items = db.records(
        f"""SELECT r.* REPLACE (message_{language()} AS message), name
        FROM review r LEFT JOIN facilities USING (facility_id) WHERE {" AND ".join(wanted)}
        ORDER BY {"year DESC, " if form == "table" else ""}coalesce(at_stake, 0) DESC,
            at_stake IS NOT NULL, rank, year DESC""",
    )
    if form == "table":
        _show_by_year(items)
    else:
        show_rows(_COLUMNS, ([item[name] for name in _COLUMNS] for item in items), form)


def _show_by_year(items: Sequence[Mapping[str, Any]]) -> None:
    if not items:
        show(NOTHING_TO_REVIEW)
    width = min(shutil.get_terminal_size((110, 24)).columns, 110)
    for year in dict.fromkeys(item["year"] for item in items):
        listed = [item for item in items if item["year"] == year]
        show(
            _HEADING.fill(
                year=year, items=len(listed), facilities=len({item["facility_id"] for item in listed})
            )
        )
        for item in listed:
            who = one_line(f"{item['facility_id']} {item['name'] or ''}".strip())
            show(f"{item['rank']:>4}. {say(_stake(item))} · {who} · {item['rule']}")
            show(
                textwrap.fill(
                    one_line(item["message"]), width, initial_indent=_INDENT, subsequent_indent=_INDENT
                )
            )
        show()


def _stake(item: Mapping[str, Any]) -> Text:
    english = f"{item['at_stake'] or 0:,.2f}"
    amount = Text(english, english.replace(",", " ").replace(".", ","))
    return _STAKES[item["stake_basis"]].fill(
        amount=amount, currency=item["currency"], mass=figure(item["stake_t"])
    )
