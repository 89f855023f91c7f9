"""What differs between two kept runs, in tonnes and money, and why."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from data_contracts.law import MONEY
from data_contracts.text import Language
from emreg.changes.calculation import weigh_calculation
from emreg.changes.causes import (
    CODE,
    KEY,
    KINDS,
    REFERENCE,
    REOPENED,
    UNKNOWN,
    Evidence,
    on_both,
)
from emreg.changes.history import kept_run_ids
from emreg.changes.materials import weigh_materials
from emreg.changes.pricing import weigh_pricing
from emreg.changes.submitted import weigh_submissions
from emreg.stored import History, RunPair
from transforms.common.sql import FIXED_POINT, exact_sum, literal

CHANGES = f"FROM changes ORDER BY region, {KEY}"
_CREATE = f"""
    CREATE TEMP TABLE changes (
        region VARCHAR, facility_id VARCHAR, year INTEGER, pollutant_code VARCHAR,
        before_t DOUBLE, after_t DOUBLE, change_t DOUBLE,
        before_amount {MONEY}, after_amount {MONEY}, change_amount {MONEY}, currency VARCHAR,
        causes VARCHAR, why VARCHAR
    )
"""


@dataclass(frozen=True)
class Difference:
    """`db` has the table `changes`, and the two registries as `earlier` and `later`."""

    db: RunPair
    from_run: int | None
    """None if there is no earlier run."""
    to_run: int
    upgraded: bool = False


@contextmanager
def difference(
    out: Path, from_run: int | None, to_run: int | None, language: Language
) -> Iterator[Difference]:
    run_ids = kept_run_ids(out)
    to_run = run_ids[-1] if to_run is None else to_run
    if from_run is None:
        from_run = max((run_id for run_id in run_ids if run_id < to_run), default=None)
    earlier = None if from_run == to_run else from_run
    with History(out).pair(earlier, to_run) as db:
        db.execute(_CREATE)
        if earlier is not None:
            _find_changes(db)
        if db.scalar("SELECT count(*) FROM changes"):
            _find_causes(db, language)
        yield Difference(db, from_run, to_run, earlier is not None and db.differs("code_version"))


def _apart(one: str, other: str) -> str:
    """Not in the last digits alone, which the same arithmetic in another order can move."""
    rounding = f"1e-13 * greatest({one}, {other})::DOUBLE + 2e-15"
    return f"coalesce(abs({one} - {other}) > {rounding}, ({one} IS NULL) <> ({other} IS NULL))"


def _find_changes(db: RunPair) -> None:
    """A figure that a run lacks stays NULL, and counts as nothing in the change."""
    was, now = (
        f"""(
            SELECT region, {KEY}, emitted_t, amount, currency FROM {side}.facility_registry LEFT JOIN (
                SELECT {KEY}, currency, if(count(amount) = count(*), sum(amount), NULL) AS amount
                FROM {side}.charges GROUP BY {KEY}, currency
            ) USING ({KEY})
        )"""
        for side in RunPair.sides
    )
    db.execute(f"""
        INSERT INTO changes BY NAME
        SELECT region, {KEY}, a.emitted_t AS before_t, b.emitted_t AS after_t,
            coalesce(after_t, 0)::{FIXED_POINT} - coalesce(before_t, 0)::{FIXED_POINT} AS change_t,
            a.amount AS before_amount, b.amount AS after_amount,
            coalesce(after_amount - before_amount, after_amount, -before_amount) AS change_amount,
            coalesce(b.currency, a.currency) AS currency
        FROM {was} a FULL JOIN {now} b USING (region, {KEY})
        WHERE {_apart("before_t", "after_t")} OR before_amount IS DISTINCT FROM after_amount
    """)


def _find_causes(db: RunPair, language: Language) -> None:
    masses = on_both(f"""
        SELECT {KEY}, activity, method, {exact_sum("emitted_t")} AS mass, {exact_sum("generated_t")} AS generated
        FROM {{side}}.emissions
        WHERE facility_id IN (SELECT facility_id FROM changes) GROUP BY ALL
    """)
    db.execute(f"""
        CREATE TEMP TABLE parts AS
        SELECT {KEY}, activity, method, count(*) = 1 OR {_apart("min(mass)", "max(mass)")} AS moved,
            count(*) = 1 OR {_apart("min(generated)", "max(generated)")} AS moved_before_cleaning
        FROM {masses} SEMI JOIN changes USING ({KEY}) GROUP BY {KEY}, activity, method
    """)
    evidence = Evidence(db, language)
    weigh_submissions(evidence)
    weigh_materials(evidence)
    weigh_calculation(evidence)
    weigh_pricing(evidence)
    _weigh_reopenings(evidence)
    _settle(evidence)
    _word(db, language)


def _weigh_reopenings(evidence: Evidence) -> None:
    """The late files were in both runs, so nothing else tells of this. The runs may be in either order."""
    closings = [f"FROM {side}.closings" for side in RunPair.sides if evidence.db.has_table("closings", side)]
    if closings:
        between = f"FROM ({' UNION ALL '.join(closings)}) QUALIFY count(*) OVER (PARTITION BY run_id) = 1"
        reopened = f"SELECT year FROM ({between}) WHERE action = 'reopen'"
        evidence.add(REOPENED, f"FROM changes WHERE year IN ({reopened})")


def _settle(evidence: Evidence) -> None:
    """Where there is no direct evidence, take the next best. A version is blamed only as a last resort."""
    db = evidence.db
    unexplained = f"(FROM changes ANTI JOIN evidence USING ({KEY}))"
    db.execute(f"""
        DELETE FROM evidence WHERE NOT direct AND ({KEY}) IN (SELECT ({KEY}) FROM evidence WHERE direct);
        -- The relief for a small emitter turns on what else the facility emits.
        INSERT INTO evidence
        SELECT DISTINCT facility_id, year, c.pollutant_code, kind, words, false
        FROM ({unexplained} SEMI JOIN (FROM factors WHERE factor = 'small_emitter') USING ({KEY})) c
        JOIN evidence USING (facility_id, year)
    """)
    db.execute(f"CREATE TEMP TABLE unexplained AS {unexplained}")
    versions = [
        c for c, name in ((CODE, "code_version"), (REFERENCE, "reference_version")) if db.differs(name)
    ]
    for cause in versions or [UNKNOWN]:
        evidence.add(cause, "FROM unexplained")


def _word(db: RunPair, language: Language) -> None:
    names = f"[{', '.join(literal(text.say(language)) for text in KINDS.values())}]"
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE changes AS
        SELECT changes.* EXCLUDE (causes, why),
            array_to_string([found.kind FOR found IN kinds], ', ') AS causes,
            array_to_string([{names}[found.place] || ': ' || found.words FOR found IN kinds], '; ') AS why
        FROM changes JOIN (
            SELECT {KEY}, list_sort(list({{place: place, kind: kind, words: words}})) AS kinds
            FROM (
                SELECT {KEY}, kind, list_position({list(KINDS)}, kind) AS place,
                    array_to_string(list_sort(list_distinct(list(words))), ', ') AS words
                FROM evidence GROUP BY ALL
            ) GROUP BY ALL
        ) USING ({KEY})
    """)
