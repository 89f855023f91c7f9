"""Makes a ranked list of what the rules find."""

import math
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import groupby
from typing import Any

import pyarrow as pa

from data_contracts.review import REVIEW, REVIEW_ITEMS
from data_contracts.text import Text
from methods.catalogue import contracts
from transforms.common.library import Library
from transforms.common.settings import Settings
from transforms.common.sql import Database, insert
from transforms.review.applying import Found, applying
from transforms.review.doubt import Desk, Doubt
from transforms.review.figures import OPEN
from transforms.review.stakes import Stake, Stakes
from transforms.review.status import REPORTING_STATUS, record_statuses
from transforms.review.streams import sum_streams
from transforms.totals.scope import ANY_FACILITY, scope_condition

REVIEW_PUBLISHED = (REVIEW, REPORTING_STATUS)
_LARGEST_STAKE = 1e30
_OTHERS = Text("Other substances in doubt: {count}.", "Других веществ под вопросом: {count}.")
_REJECTED = Text(
    "Some of the facility's rows for this year were rejected.", "Часть строк объекта за этот год отклонена."
)


def review_open_years(db: Database, settings: Settings, library: Library, *, afresh: bool) -> None:
    """Of every facility, since peers change when anyone does. Closed years must be on show, as the base."""
    with reviewing(db, settings, library, afresh=afresh):
        pass


@contextmanager
def reviewing(db: Database, settings: Settings, library: Library, *, afresh: bool) -> Iterator[None]:
    """The same, begun beside a block that brings the totals up to date and leaves the results as they are."""
    sum_streams(db, ANY_FACILITY if afresh else scope_condition(db))
    with applying(Desk(db, settings, library)) as finish:
        yield
        _list(db, library, finish())


def _list(db: Database, library: Library, doubted: Found) -> None:
    found: dict[tuple[Any, ...], list[Doubt]] = defaultdict(list)
    for rule, doubt in doubted:
        place = (doubt.evidence.get(name) for name in ("facility_id", "year", "source_id", "activity"))
        found[rule.__name__, *place].append(doubt)
    record_statuses(db)
    db.execute(f"DELETE FROM {REVIEW_ITEMS.name} WHERE {OPEN}")
    if found:
        stakes = Stakes(db, library, {facility_id for _, facility_id, *_ in found})
        faulty = set(db.execute("SELECT facility_id, year FROM reporting_status WHERE has_errors").fetchall())
        items = [
            _item(key[0], doubts, stakes, has_errors=key[1:3] in faulty) for key, doubts in found.items()
        ]
        insert(db, REVIEW_ITEMS.name, pa.Table.from_pylist(_ranked(items)))


def _stake(doubt: Doubt, stakes: Stakes) -> Stake:
    evidence = doubt.evidence
    contract = contracts().get(evidence.get("activity") or "")
    if evidence.get("missing_amount") is not None:
        return Stake(abs(evidence["missing_amount"]))
    if not doubt.missing_t or evidence.get("mobile") or (contract and contract.mobile):
        return Stake(0.0)
    stake = stakes.of(evidence["facility_id"], evidence["year"], evidence["pollutant_code"], doubt.missing_t)
    return stake if stake.amount is not None and stake.amount < _LARGEST_STAKE else Stake(None)


def _item(rule: str, doubts: list[Doubt], stakes: Stakes, *, has_errors: bool) -> dict[str, Any]:
    weighed = [(_stake(doubt, stakes), doubt) for doubt in doubts]
    _, leading = max(
        weighed,
        key=lambda pair: (
            pair[0].amount or 0,
            abs(pair[1].missing_t),
            pair[1].evidence["pollutant_code"] or "",
        ),
    )
    amounts = [stake.amount for stake, _ in weighed if stake.amount is not None]
    at_stake: float | None = round(math.fsum(amounts), 2)
    basis = "estimate" if any(stake.estimated for stake, _ in weighed) else "rates"
    if len(amounts) < len(weighed):
        at_stake, basis = (at_stake, "lower_bound") if any(amounts) else (None, "no_rate")
    message = leading.worded()
    if others := len({doubt.evidence["pollutant_code"] for doubt in doubts}) - 1:
        message = message.then(_OTHERS.fill(count=others))
    if has_errors:
        message = message.then(_REJECTED)
    evidence = leading.evidence
    return {
        **{
            name: evidence.get(name)
            for name in ("facility_id", "year", "source_id", "activity", "pollutant_code")
        },
        "rule": rule,
        "at_stake": at_stake,
        "currency": stakes.currency(evidence["facility_id"]),
        "stake_t": math.fsum(abs(doubt.missing_t) for doubt in doubts),
        "stake_basis": basis,
        "message_en": message.en,
        "message_ru": message.ru,
    }


def _ranked(items: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """By money. What has no rate comes next, by tonnes, and so before what is known to cost nothing."""

    def order(item: dict[str, Any]) -> tuple[Any, ...]:
        names = (item[name] or "" for name in ("facility_id", "rule", "source_id", "activity"))
        return item["year"], -(item["at_stake"] or 0), item["at_stake"] is not None, -item["stake_t"], *names

    by_year = groupby(sorted(items, key=order), lambda item: item["year"])
    return [item | {"rank": rank} for _, listed in by_year for rank, item in enumerate(listed, 1)]
