"""Applies the rules, and makes a ranked list of what they find."""

import math
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import cache
from itertools import groupby
from typing import Any

import pyarrow as pa

from data_contracts.review import OVERRIDE_EFFECTS, REVIEW, REVIEW_ITEMS
from data_contracts.text import Text
from methods.catalogue import contracts
from transforms.common.library import Library
from transforms.common.settings import Settings
from transforms.common.sql import Database, has_rows, insert
from transforms.review import claims, cleaning, overrides, own_materials, peers, physics, year_on_year
from transforms.review.doubt import Desk, Doubt, Rule
from transforms.review.figures import OPEN, compare_years, gather_filed
from transforms.review.stakes import Stake, Stakes
from transforms.review.status import REPORTING_STATUS, record_statuses
from transforms.review.streams import sum_streams
from transforms.store.connection import another_connection
from transforms.totals.months import WHOLE_YEAR
from transforms.totals.scope import ANY_FACILITY, scope_condition

REVIEW_PUBLISHED = (REVIEW, REPORTING_STATUS)
RULES: dict[Rule, str] = {
    year_on_year.emission_halved: "year_before",
    year_on_year.emission_doubled: "year_before",
    year_on_year.activity_gone: "year_before",
    year_on_year.source_gone: "year_before",
    year_on_year.same_as_last_year: "year_before",
    year_on_year.new_cleaning: "year_before",
    year_on_year.part_of_year: "parts",
    peers.unusual_per_unit: "peers",
    peers.unusual_per_hour: "peers",
    peers.small_for_its_kind: "full_peers",
    peers.unusual_permit_use: "permits",
    peers.lacks_usual_activity: "full_peers",
    peers.dominates_region: "neighbours",
    overrides.low_coefficient: "overrides",
    own_materials.low_own_material: "rows",
    cleaning.impossible_cleaning: "rows",
    physics.too_little_fuel: "boilers",
    physics.beyond_peak: "rows",
    physics.flow_mismatch: "flows",
    claims.claim_differs: "claims",
}
"""Each with what it needs. Planning a query is most of its cost in a small registry, so idle rules are left out."""
_BY_MEDIANS = (
    peers.unusual_per_unit,
    peers.unusual_per_hour,
    peers.small_for_its_kind,
    peers.unusual_permit_use,
)

_LARGEST_STAKE = 1e30
_OTHERS = Text("Other substances in doubt: {count}.", "Других веществ под вопросом: {count}.")
_REJECTED = Text(
    "Some of the facility's rows for this year were rejected.", "Часть строк объекта за этот год отклонена."
)


def review_open_years(db: Database, settings: Settings, library: Library, *, afresh: bool) -> None:
    """Of every facility, since peers change when anyone does. Closed years must be on show, as the base."""
    sum_streams(db, ANY_FACILITY if afresh else scope_condition(db))
    found: dict[tuple[Any, ...], list[Doubt]] = defaultdict(list)
    for rule, doubt in _apply_rules(Desk(db, settings, library)):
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


def _apply_rules(desk: Desk) -> list[tuple[Rule, Doubt]]:
    """The medians of peers are half of the work, so they are found meanwhile, on a connection of their own."""
    gather_filed(desk.db, desk.settings)
    queries = _needs(desk.settings)
    at_hand = cache(lambda need: has_rows(desk.db, f"({queries[need]})"))
    by_medians = [rule for rule in _BY_MEDIANS if at_hand(RULES[rule])]

    def among_peers(own: Database) -> list[tuple[Rule, Doubt]]:
        with own:
            gather_filed(own, desk.settings)
            return [(rule, doubt) for rule in by_medians for doubt in rule(replace(desk, db=own))]

    with ThreadPoolExecutor(1) as beside:
        later = beside.submit(among_peers, another_connection(desk.db)) if by_medians else None
        compare_years(desk.db)
        others = [rule for rule, need in RULES.items() if rule not in _BY_MEDIANS and at_hand(need)]
        return [(rule, doubt) for rule in others for doubt in rule(desk)] + (later.result() if later else [])


def _needs(settings: Settings) -> dict[str, str]:
    enough = f"GROUP BY year HAVING count(*) > {settings.review_fewest_peers}"
    full_peers = f"SELECT year FROM filed WHERE due = {WHOLE_YEAR} {enough}"
    return {
        "rows": "FROM filed",
        "year_before": "FROM compared",
        "parts": "FROM work WHERE NOT as_a_whole",
        "peers": f"SELECT year FROM filed {enough}",
        "full_peers": full_peers,
        "permits": f"FROM permit_use WHERE EXISTS ({full_peers})",
        "neighbours": f"FROM regional_registry WHERE facilities >= {settings.review_fewest_in_region}",
        "overrides": f"FROM {OVERRIDE_EFFECTS.name}",
        "boilers": "FROM work WHERE capacity_kwh > 0",
        "flows": "FROM sources WHERE flow_m3_s IS NOT NULL",
        "claims": "FROM claims",
    }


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
