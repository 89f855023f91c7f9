"""The step that has the inbox settled, and finds every file whose results that changes."""

from concurrent.futures import Future
from dataclasses import asdict, dataclass
from pathlib import Path

import pyarrow as pa

from data_contracts.materials import MATERIAL_KINDS
from methods.catalogue import all_methods
from reference.spellings import spellings
from transforms.common.findings import add_findings
from transforms.common.library import Library
from transforms.common.sql import Database, insert, scalar, text_table
from transforms.engine.compiling.names import reads
from transforms.engine.context import SOURCE_FIELDS, Context
from transforms.inbox.entries import InboxFile
from transforms.reading.staging import Staged
from transforms.run.derive import DERIVED
from transforms.run.freezing import thaw
from transforms.run.job import Job
from transforms.run.partitions import forget_results
from transforms.run.settlement import settle
from transforms.run.survey import Survey, contracts_digest
from transforms.settling.register import unregister
from transforms.settling.resettling import RESETTLED
from transforms.store.connection import building
from transforms.store.declarations import digest, formulas_digest, table_digest
from transforms.store.schema import create_registry

# Some 500,000 rows, as text or in workbooks.
_LARGE_BYTES = 50 * 2**20
_RULES = ("engine", "formulas", "tables", "settings", "own_reference")
"""The digests of all that an activity's digest is made from."""


@dataclass(frozen=True)
class Plan:
    affected: list[InboxFile]
    """Files that are the same, but whose results are not."""
    rules: Path
    same_rules: bool
    """The formulas and tables are those that the registry already holds."""


def prepare_registry(job: Job, survey: Survey) -> None:
    """A new one, or the last one without what the changed and the vanished files gave. It needs no file's rows."""
    if not survey.known:
        start_registry(job, large=survey.plain_bytes > _LARGE_BYTES)
        return
    fresh = {file.path for file in survey.files if not file.is_reference} - {f.path for f in survey.changed}
    gone = [path for path in survey.known if path not in fresh]
    with building(job.database, job.work) as db:
        thaw(db)
        db.execute("DELETE FROM state.scope; DELETE FROM state.findings WHERE stage = 'inbox'")
        forget_results(db, gone)
        unregister(db, gone)


def plan_run(job: Job, survey: Survey, staged: Staged, prepared: Future[None]) -> Plan:
    """`prepared` is `prepare_registry`, which was begun beside the reading."""
    prepared.result()
    with building(job.database, job.work) as db:
        add_findings(db, "inbox", survey.findings)
        rules, restated = settle(db, survey.files, staged, survey.settings, changed=survey.to_resettle)
        changed, same_rules = _update_digests(db, survey, rules.context)
        paths = _affected_paths(db, survey, changed, restated) - {file.path for file in survey.changed}
        affected = [file for file in survey.files if file.path in paths and not file.is_reference]
        if affected:
            forget_results(db, [file.path for file in affected])
    return Plan(affected, rules.save(job.work), same_rules)


def start_registry(job: Job, *, large: bool) -> None:
    with building(job.database, job.work, large=large) as db:
        create_registry(db, DERIVED)


def _affected_paths(db: Database, survey: Survey, changed: set[str], restated: list[str]) -> set[str]:
    _update_facility_digests(db)
    if changed & {"formulas", "tables", "settings", "own_reference", "tax_rates"}:
        db.execute("INSERT INTO state.scope SELECT facility_id FROM facilities")
    if not survey.known:
        return set()
    text_table(db, "restated", "file", restated)
    text_table(db, "changed_activities", "name", [name.removeprefix("activity:") for name in changed])
    paths = db.execute(f"""
        SELECT path FROM files
        WHERE file IN (FROM restated) OR table_name IN (FROM changed_activities) AND file IN (
            SELECT file FROM state.row_counts WHERE NOT master
        ) OR file IN (
            SELECT file FROM state.row_counts WHERE NOT master AND facility_id IN (FROM changed_facilities)
        ) OR {"facility_ids" in changed} AND file IN (
            -- Their findings name the nearest facilities.
            SELECT file FROM state.findings WHERE stage = 'calculate' AND code = 'unknown_facility'
        )
    """).fetchall()
    return {path for (path,) in paths}


def _update_digests(db: Database, survey: Survey, context: Context) -> tuple[set[str], bool]:
    """Store the digests of this run. Return the names of those that changed, and whether the rules are the same."""
    before = dict(db.execute("FROM state.digests").fetchall())
    activities = {name for (name,) in db.execute("SELECT DISTINCT table_name FROM files").fetchall()} & set(
        all_methods()
    )
    now = {
        **survey.digests,
        "contracts": contracts_digest(),
        "own_reference": digest(*map(table_digest, context.library.replaced.values())),
        "tax_rates": str(scalar(db, "SELECT sum(md5_number_lower(t::VARCHAR)::HUGEINT) FROM tax_rates t")),
        "facility_ids": digest(
            *sorted(context.facilities), "", *sorted(filter(None, context.rejected_facilities))
        ),
    }
    same_rules = all(before.get(name) == now[name] for name in _RULES)
    for name in activities:
        key = f"activity:{name}"
        now[key] = before[key] if same_rules and key in before else _activity_digest(name, context)
    db.execute("DELETE FROM state.digests")
    insert(db, "state.digests", pa.table({"name": list(now), "digest": list(now.values())}))
    return {name for name in now if before.get(name) != now[name]}, same_rules


def _activity_digest(activity: str, context: Context) -> str:
    parts = [repr(context.settings.editions.get(activity))]
    # A facility's own materials are in that facility's digest.
    for_all = Library(context.library.replaced)
    for method in all_methods()[activity].values():
        names = reads(method, context.library) | (
            {"setting_split_nitrogen_oxides"} if not method.measured else set()
        )
        parts += [method.edition, formulas_digest(method)]
        parts += [table_digest(for_all.table(table_id)) for table_id in method.table_ids]
        parts += [repr(spellings(column.vocabulary)) for column in method.activity.columns]
        parts += [
            repr(value) for name, value in asdict(context.settings).items() if f"setting_{name}" in names
        ]
    return digest(*parts)


def _update_facility_digests(db: Database) -> None:
    """Leave in `changed_facilities` those to calculate again, and in the scope those to total again."""
    calculated_from = {
        "facilities": "region, latitude, climate_zone",
        "sources": ", ".join(("source_id", *SOURCE_FIELDS)),
        "abatement": "source_id, pollutant, stage, year, efficiency_pct, device_figures, uptime_pct, utilised_pct",
        "permits": "",
    }
    for name, kind in MATERIAL_KINDS.items():
        calculated_from[name] = ", ".join(column for column in kind.table.by_name if column != "basis")
        # A material that was refused still keeps its rows from the documents' figures.
        named = f"SELECT DISTINCT facility_id, material FROM state.submitted_{name}"
        calculated_from[f"({named} SEMI JOIN facilities USING (facility_id))"] = "material"
    rows = " UNION ALL ".join(
        f"SELECT facility_id, {f'hash({number}, {columns})' if columns else 'NULL'} AS used, "
        f"hash({number}, t) AS whole FROM {table} t WHERE {RESETTLED}"
        for number, (table, columns) in enumerate(calculated_from.items())
    )
    faulty = (
        "SELECT facility_id FROM state.row_counts WHERE master AND rejected > 0 AND facility_id IS NOT NULL"
    )
    # DuckDB's hash of a row barely mixes its last column, so it is hashed again before it is summed.
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE new_digests AS
        SELECT facility_id, sum(hash(used)::HUGEINT) FILTER (used IS NOT NULL) AS calculation,
            sum(hash(whole)::HUGEINT) + (facility_id IN ({faulty}))::INTEGER AS totals
        FROM ({rows}) GROUP BY facility_id;
        CREATE OR REPLACE TEMP TABLE compared AS
        SELECT facility_id, a.calculation IS DISTINCT FROM b.calculation AS recalculate
        FROM (FROM state.facility_digests WHERE {RESETTLED}) a FULL JOIN new_digests b USING (facility_id)
        WHERE a.totals IS DISTINCT FROM b.totals;
        CREATE OR REPLACE TEMP TABLE changed_facilities AS SELECT facility_id FROM compared WHERE recalculate;
        INSERT INTO state.scope SELECT facility_id FROM compared;
        DELETE FROM state.facility_digests WHERE facility_id IN (SELECT facility_id FROM compared);
        INSERT INTO state.facility_digests FROM new_digests SEMI JOIN compared USING (facility_id)
    """)
