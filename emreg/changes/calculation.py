"""Evidence in how masses were calculated: formulas, tables, settings, and what formulas read of a site."""

from collections.abc import Sequence

from emreg.changes.causes import (
    FACILITY,
    FORMULAS,
    KEY,
    PERHAPS_FORMULAS,
    ROWS,
    SETTING,
    SOURCE,
    TABLE,
    Evidence,
    on_one_side,
)
from emreg.changes.submitted import inputs_on_both
from transforms.common.sql import literal, quoted


def weigh_calculation(evidence: Evidence) -> None:
    db = evidence.db
    for activity, edition in db.rows("SELECT DISTINCT activity, method FROM parts WHERE moved"):
        change = db.change_of(activity, edition)
        of_edition = f"method = {literal(edition)}"
        parts = f"FROM (FROM parts WHERE moved AND activity = {literal(activity)} AND {of_edition})"
        inputs = f"(FROM {inputs_on_both(db, activity)} WHERE {of_edition})"
        if change.redeclared:
            # A row that changed edition or cleaning, or that only one run counts, has that for its cause.
            steady = f"""moved_before_cleaning AND (facility_id, year) IN (
                SELECT (facility_id, year) FROM {inputs} GROUP BY facility_id, year HAVING count(DISTINCT later) = 2
            )"""
            subject = literal(f"{activity} ({edition})")
            direct = steady if change.reworked else "false"
            # New rows move a figure by themselves, and formulas are often rewritten to the same result.
            resent = f"JOIN {evidence.of(ROWS, literal(activity))} USING ({KEY})"
            evidence.add(FORMULAS, f"{parts} ANTI {resent}", subject, direct=direct)
            evidence.add(PERHAPS_FORMULAS, f"{parts} SEMI {resent}", subject, direct=direct)
        # A new paint is no cause for a facility that does not use it.
        for table_id, keys, pollutants in change.tables:
            tests = [
                f"{quoted(name)} IN ({', '.join(map(literal, values))})" for name, values in keys.items()
            ]
            users = f"FROM {inputs} WHERE {' AND '.join(tests) or 'true'}"
            evidence.add(TABLE, f"{_of_users(parts, users)} {_only(pollutants)}", literal(table_id))
        for name, pollutants in change.settings.items():
            evidence.add(SETTING, f"{parts} {_only(pollutants)}", literal(name))
        for name in change.facility_fields:
            changed = on_one_side(f"SELECT facility_id, {name} FROM {{side}}.facilities")
            on_both_lists = f"SELECT facility_id FROM {changed} GROUP BY ALL HAVING count(*) > 1"
            evidence.add(FACILITY, f"{parts} WHERE facility_id IN ({on_both_lists})", literal(name))
        for name in change.source_fields:
            changed = on_one_side(
                f"SELECT facility_id, source_id, {name} FROM {{side}}.sources WHERE {name} IS NOT NULL"
            )
            users = f"FROM {inputs} SEMI JOIN {changed} USING (facility_id, source_id)"
            evidence.add(SOURCE, _of_users(parts, users), literal(name))


def _of_users(parts: str, users: str) -> str:
    return f"{parts} SEMI JOIN (SELECT facility_id, year {users}) USING (facility_id, year)"


def _only(pollutants: Sequence[str]) -> str:
    return f"WHERE pollutant_code IN {list(pollutants)}" if pollutants else ""
