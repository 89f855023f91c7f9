"""Which of its printed efficiencies a cleaning device turned out to have, and what it left uncleaned."""

from collections import defaultdict

import pyarrow as pa

from data_contracts.findings import Finding
from data_contracts.text import Text
from reference.pollutants import STATE_SELECTORS
from reference.tables import Row
from transforms.common.findings import add_findings
from transforms.common.sql import Database, has_rows, records, registered, scalar
from transforms.engine.abatement import stages_for
from transforms.settling.devices import NO_FIGURES
from transforms.totals.scope import IN_SCOPE

_NOT_PRINTED = Text(
    "The tables give this device no efficiency for these emissions of the source, so it does not reduce them: "
    "{codes}. If it does clean them, name its exact model in `device`, or give `efficiency_pct`.",
    "Для этих выбросов источника в таблицах нет эффективности такого аппарата, поэтому он их не снижает: {codes}. "
    "Если он их очищает, укажите точную марку в столбце `device` или заполните столбец `efficiency_pct`.",
)
_UNDECIDED = "abatement WHERE device_figures IS NOT NULL"
_SOURCES_PER_BATCH = 2000
_Place = tuple[str, int]


def record_efficiencies(db: Database) -> None:
    """For every facility, since each run settles `abatement` anew. Findings are for those in the scope."""
    if not has_rows(db, _UNDECIDED):
        return
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE undecided AS
        SELECT facility_id, source_id,
            row_number() OVER (ORDER BY facility_id, source_id) // {_SOURCES_PER_BATCH} AS batch
        FROM {_UNDECIDED} GROUP BY facility_id, source_id
    """)
    for batch in range(scalar(db, "SELECT max(batch) FROM undecided") + 1):
        _record(db, f"(FROM undecided WHERE batch = {batch})")


def _record(db: Database, sources: str) -> None:
    abatement = records(
        db,
        f"SELECT *, {IN_SCOPE} AS in_scope FROM abatement SEMI JOIN {sources} USING (facility_id, source_id)",
    )
    emitted = records(
        db,
        f"""FROM (
            SELECT DISTINCT facility_id, source_id, year, pollutant_code, activity, method
            FROM emissions SEMI JOIN {sources} USING (facility_id, source_id)
        ) JOIN (SELECT pollutant_code, state FROM pollutants) USING (pollutant_code)""",
    )
    applied, missed = _follow(abatement, emitted)
    _publish(db, applied)
    findings = [
        Finding(
            "warning", "not_cleaned", _NOT_PRINTED.fill(codes=", ".join(sorted(codes))),
            row["file"], row["line"], "device", row["device"], row["facility_id"],
        )
        for row in abatement
        if row["in_scope"] and (codes := missed.get((row["file"], row["line"])))
    ]  # fmt: skip
    add_findings(db, "totals", findings)


def _follow(
    abatement: list[Row], emitted: list[Row]
) -> tuple[dict[_Place, set[tuple[float, str]]], dict[_Place, set[str]]]:
    """For each row with several figures: those that were applied, and the codes that none fitted."""
    by_source: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for row in abatement:
        by_source[row["facility_id"], row["source_id"]].append(row)
    applied: dict[_Place, set[tuple[float, str]]] = defaultdict(set)
    missed: dict[_Place, set[str]] = defaultdict(set)
    for result in emitted:
        rows, year = by_source[result["facility_id"], result["source_id"]], result["year"]
        selectors = [result["pollutant_code"], STATE_SELECTORS.get(result["state"])]
        stages = stages_for(rows, year, selectors, result["activity"], result["method"])
        for stage in (stage for stage in stages if stage["device_figures"]):
            applied[stage["file"], stage["line"]].add((stage["efficiency_pct"], stage["efficiency_source"]))
        acting = {stage["stage"] for stage in stages}
        # A row with no figure at all was warned of when it was settled.
        for row in (row for row in rows if row["device_figures"] != NO_FIGURES):
            if row["pollutant"] in selectors and row["year"] in (None, year) and row["stage"] not in acting:
                missed[row["file"], row["line"]].add(result["pollutant_code"])
    return applied, missed


def _publish(db: Database, applied: dict[_Place, set[tuple[float, str]]]) -> None:
    """A row that had several efficiencies states none, and lists them as its source."""
    rows = []
    for (file, line), figures in applied.items():
        efficiencies = {efficiency for efficiency, _ in figures}
        single = len(efficiencies) == 1
        source = "; ".join(place if single else f"{pct:g} %: {place}" for pct, place in sorted(figures))
        rows.append(
            {"_file": file, "_line": line, "_pct": min(efficiencies) if single else None, "_source": source}
        )
    schema = pa.schema(
        {"_file": pa.string(), "_line": pa.int32(), "_pct": pa.float64(), "_source": pa.string()}
    )
    with registered(db, _applied=pa.Table.from_pylist(rows, schema)):
        db.execute("""
            UPDATE abatement SET efficiency_pct = _pct, efficiency_source = _source
            FROM _applied WHERE file = _file AND line = _line
        """)
