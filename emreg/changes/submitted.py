"""Evidence in what was submitted: activity rows, cleaning and the places of facilities."""

from data_contracts.activity import APPLIANCE, APPLIANCE_ASSUMED, METHOD_NAMED, TRAILING
from emreg.changes.causes import (
    CHECK,
    CLEANING,
    EDITION,
    FACILITY,
    KEY,
    LISTED,
    ROWS,
    TABLE,
    Evidence,
    on_both,
    on_one_side,
)
from emreg.stored import RunPair
from reference.editions import EDITIONS
from transforms.common.sql import literal, quoted

# Where a row stands, and what changes no mass.
_NOT_CONTENT = {"file", "line", "method", *(c.name for c in (*TRAILING, METHOD_NAMED, APPLIANCE_ASSUMED))}
_NOT_CONTENT |= {"own_material", "own_thinner"}
_YEAR = "period[:4]::INTEGER"


def inputs_on_both(db: RunPair, activity: str) -> str:
    """A column that only one release has is NULL in the other's rows."""
    selects = (
        f"SELECT *, {_YEAR} AS year, {side == RunPair.sides[1]} AS later FROM {side}.inputs.{quoted(activity)}"
        for side in db.input_columns(activity)
    )
    return f"({' UNION ALL BY NAME '.join(selects)})"


def weigh_submissions(evidence: Evidence) -> None:
    db = evidence.db
    # Accepted rows can differ though the files do not, as when a new coefficient lets one in.
    resent = on_one_side(db.submissions)
    db.execute(f"CREATE TEMP TABLE resent AS SELECT DISTINCT facility_id, activity FROM {resent}")
    for (activity,) in db.rows("SELECT DISTINCT activity FROM parts"):
        _weigh_rows(evidence, activity)
    _weigh_checks(evidence)
    _weigh_cleaning(evidence)
    facilities = on_both("SELECT facility_id, region FROM {side}.facilities")
    for cause, test in ((LISTED, "count(*) = 1"), (FACILITY, "count(DISTINCT region) > 1")):
        changed = f"SELECT facility_id FROM {facilities} GROUP BY facility_id HAVING {test}"
        evidence.add(cause, f"FROM changes WHERE facility_id IN ({changed})", "'region'")


def _weigh_rows(evidence: Evidence, activity: str) -> None:
    db, name = evidence.db, literal(activity)
    sides = db.input_columns(activity).values()
    columns = {column for of_side in sides for column in of_side}
    # The engine fills this one in, so it would differ in every row from a release that lacks it.
    columns -= set() if all(APPLIANCE in of_side for of_side in sides) else {APPLIANCE}
    # Hashed twice, since these are summed and DuckDB only combines the columns' hashes.
    content = f"hash(hash({', '.join(map(quoted, sorted(columns - _NOT_CONTENT)))}))"
    inputs, parts = inputs_on_both(db, activity), f"(FROM parts WHERE activity = {name})"
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE shifts AS
        SELECT facility_id, year, method, sum(if(later, 1, -1) * {content}::HUGEINT) AS shift
        FROM {inputs} WHERE facility_id IN (SELECT facility_id FROM {parts}) GROUP BY ALL HAVING shift <> 0
    """)
    rewritten = f"""
        SELECT facility_id, year FROM shifts SEMI JOIN (FROM resent WHERE activity = {name}) USING (facility_id)
        GROUP BY ALL HAVING sum(shift) <> 0
    """
    evidence.add(
        ROWS, f"FROM {parts} SEMI JOIN ({rewritten}) USING (facility_id, year)", name, direct="moved"
    )
    # Matching row to row is slow, and only needed where the rows of two editions changed at once.
    mixed = "SELECT facility_id FROM shifts GROUP BY facility_id, year HAVING count(*) > 1"
    if db.scalar(f"SELECT EXISTS ({mixed})"):
        candidates = f"(FROM {inputs} WHERE facility_id IN ({mixed}))"
        evidence.add(EDITION, f"FROM {parts} {_reassigned(candidates, content)} WHERE moved", name)


def _weigh_checks(evidence: Evidence) -> None:
    """After an upgrade: rows of an unchanged file that one release counts and the other rejects."""
    db = evidence.db
    same = "SELECT file FROM earlier.files SEMI JOIN later.files USING (file, sha256)"
    errors = f"SELECT file, line, code FROM {{side}}.findings WHERE severity = 'error' AND file IN ({same})"
    db.execute(f"""
        CREATE TEMP TABLE refusals AS
        SELECT file, line, code, NOT later AS later FROM {on_both(errors)} WHERE {db.differs("code_version")}
    """)
    if db.scalar("SELECT count(*) FROM refusals"):
        counted = on_both(f"SELECT {KEY}, file, line FROM {{side}}.emissions")
        rows = f"SELECT {KEY}, code FROM {counted} JOIN refusals USING (file, line, later)"
        evidence.add(CHECK, f"FROM ({rows}) SEMI JOIN changes USING ({KEY})", "code")


def _reassigned(inputs: str, content: str) -> str:
    """A join that keeps the parts in which rows went from one edition to another."""
    bit = f"1 << list_position({list(EDITIONS)}, method)"
    # The same row under another edition; or a submission that has dropped one edition and taken up another.
    tests = {content: "was <> now", "hash(source_id, period)": "was & ~now <> 0 AND now & ~was <> 0"}
    found = " UNION ".join(
        f"""SELECT facility_id, year, xor(was, now) AS editions FROM (
            SELECT facility_id, year, bit_or({bit}) FILTER (NOT later) AS was, bit_or({bit}) FILTER (later) AS now
            FROM {inputs} GROUP BY facility_id, year, {identity}
        ) WHERE {test}"""
        for identity, test in tests.items()
    )
    return f"p SEMI JOIN ({found}) r ON p.facility_id = r.facility_id AND p.year = r.year AND editions & ({bit}) <> 0"


def _weigh_cleaning(evidence: Evidence) -> None:
    """An efficiency that the row gives is data. One that its device's table gives is a coefficient."""
    db = evidence.db
    stage = """
        facility_id, source_id, pollutant, stage, year, uptime_pct, utilised_pct,
        if(efficiency_source IS NULL, efficiency_pct::VARCHAR, device) AS stated
    """
    # The first release has no `device_figures`.
    printed = "concat_ws(' ', *COLUMNS('^(efficiency_pct|device_figures)$')) AS printed"
    db.execute(f"""
        CREATE TEMP TABLE cleaning AS
        SELECT * EXCLUDE (later, printed, file, line, code), count(DISTINCT later) = 1 AS resubmitted,
            min(code) AS refused_by
        FROM {on_both(f"SELECT {stage}, {printed}, file, line FROM {{side}}.abatement")}
        LEFT JOIN refusals USING (file, line, later)
        GROUP BY ALL HAVING resubmitted OR count(DISTINCT printed) > 1
    """)
    if not db.scalar("SELECT count(*) FROM cleaning"):
        return
    emitted = on_both(f"""
        SELECT {KEY}, source_id, CASE state WHEN 'solid' THEN 'solids' WHEN 'gas' THEN 'gases' END AS word,
            sum(captured_t) / nullif(sum(generated_t), 0) AS caught
        FROM (FROM {{side}}.emissions SEMI JOIN cleaning USING (facility_id, source_id))
        LEFT JOIN {{side}}.pollutants USING (pollutant_code) GROUP BY ALL
    """)
    db.execute(f"""
        CREATE TEMP TABLE cleaned AS
        SELECT e.facility_id, e.year, pollutant_code, source_id, resubmitted, refused_by
        FROM {emitted} e JOIN cleaning c USING (facility_id, source_id)
        WHERE coalesce(c.year, e.year) = e.year AND pollutant IN (pollutant_code, word)
        -- A device may have other figures now, and the same one for this substance.
        GROUP BY ALL HAVING resubmitted OR max(caught) - min(caught) > 1e-9
    """)
    moved = f"FROM cleaned SEMI JOIN (FROM parts WHERE moved) USING ({KEY})"
    evidence.add(CLEANING, f"{moved} WHERE resubmitted AND refused_by IS NULL")
    evidence.add(CHECK, f"{moved} WHERE resubmitted AND refused_by IS NOT NULL", "refused_by")
    evidence.add(TABLE, f"{moved} WHERE NOT resubmitted", "'cleaning_devices'")
