"""Applies the rules, on two connections at once."""

import queue
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cache

from data_contracts.review import OVERRIDE_EFFECTS
from transforms.common.settings import Settings
from transforms.common.sql import has_rows
from transforms.review import claims, cleaning, overrides, own_materials, peers, physics, year_on_year
from transforms.review.doubt import Desk, Doubt, Rule
from transforms.review.figures import compare_years, gather_filed
from transforms.store.connection import another_connection
from transforms.totals.months import WHOLE_YEAR

Found = list[tuple[Rule, Doubt]]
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
_ON_STREAMS: set[Rule] = {
    *(rule for rule, need in RULES.items() if need in ("year_before", "peers", "boilers", "flows")),
    peers.small_for_its_kind,
    peers.lacks_usual_activity,
    physics.beyond_peak,
    own_materials.low_own_material,
}
"""They read nothing that is derived from the results, but for the sums by stream."""
_ON_COMPARED: set[Rule] = {
    *(rule for rule, need in RULES.items() if need in ("year_before", "parts")),
    peers.lacks_usual_activity,
}
"""That table is the second connection's."""


@contextmanager
def applying(desk: Desk) -> Iterator[Callable[[], Found]]:
    """Begins with the rules on streams. Call what it gives once the totals are up to date."""
    for_either = queue.SimpleQueue[Rule]()
    for rule in _among(_ON_STREAMS - _ON_COMPARED):
        for_either.put(rule)

    def left() -> Iterator[Rule]:
        with suppress(queue.Empty):
            while True:
                yield for_either.get_nowait()

    def beside() -> Found:
        gather_filed(second.db, desk.settings)
        compare_years(second.db)
        return _apply(second, _among(_ON_STREAMS & _ON_COMPARED)) + _apply(second, left())

    def finish() -> Found:
        gather_filed(desk.db, desk.settings)
        found = _apply(desk, _among(RULES.keys() - _ON_STREAMS - _ON_COMPARED)) + _apply(desk, left())
        return found + begun.result() + _apply(second, _among(_ON_COMPARED - _ON_STREAMS))

    with another_connection(desk.db) as db, ThreadPoolExecutor(1) as thread:
        second = replace(desk, db=db)
        begun = thread.submit(beside)
        yield finish


def _among(rules: set[Rule]) -> list[Rule]:
    return [rule for rule in RULES if rule in rules]


def _apply(desk: Desk, rules: Iterable[Rule]) -> Found:
    queries = _needs(desk.settings)
    at_hand = cache(lambda need: has_rows(desk.db, f"({queries[need]})"))
    return [(rule, doubt) for rule in rules if at_hand(RULES[rule]) for doubt in rule(desk)]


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
