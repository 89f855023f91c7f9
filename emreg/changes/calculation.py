"""Evidence in how masses were calculated: formulas, tables, settings, and what formulas read of a site."""

import json
from collections.abc import Iterator
from typing import Any

from emreg.changes.causes import FACILITY, FORMULAS, SETTING, SIDES, SOURCE, TABLE, Evidence, on_one_side
from emreg.changes.submitted import input_columns, inputs_on_both
from emreg.stored import NITROGEN_SPLIT, Database, key_expressions, literal, quoted, records, scalar
from emreg.stored.history import SOURCE_FIELDS, Library, from_json, reads
from methods.declaration import Lookup, Method, Reject, Require, Term, Unsupported, Warn
from reference.tables import OWN, USER_ORIGIN, ReferenceTable

Row = dict[str, Any]
_CHECKS = {kind.__name__ for kind in (Require, Reject, Unsupported, Warn)}
_WORDING = {"title", "clause", "unit", "symbol"}


def changed_settings(db: Database) -> list[str]:
    """A setting that only one release has is a matter of the version."""
    was, now = (
        json.loads(scalar(db, f"SELECT arg_max(settings, run_id) FROM {side}.runs")) for side in SIDES
    )
    orders = [settings.pop("editions", {}) for settings in (was, now)]
    reordered = [
        name for name in sorted({*orders[0], *orders[1]}) if orders[0].get(name) != orders[1].get(name)
    ]
    changed = [name for name in now if was.get(name, now[name]) != now[name]]
    return changed + [f"editions.{activity}" for activity in reordered]


def weigh_calculation(evidence: Evidence) -> None:
    db = evidence.db
    listed = [
        {row["table_id"]: row for row in records(db, f"FROM {side}.reference_tables")} for side in SIDES
    ]
    tables = {
        table_id: from_json(row["description"]) for of_side in listed for table_id, row in of_side.items()
    }
    changed_rows = {
        name: _changed_rows(db, table, [s.get(name) for s in listed]) for name, table in tables.items()
    }
    library, settings = Library(tables), changed_settings(db)
    for activity, edition in db.execute("SELECT DISTINCT activity, method FROM parts WHERE moved").fetchall():
        where = f"activity = {literal(activity)} AND method = {literal(edition)}"
        stored = [row for side in SIDES for row in records(db, f"FROM {side}.methods WHERE {where}")]
        parts = f"FROM (FROM parts WHERE moved AND {where})"
        if len({row["formulas_digest"] for row in stored}) > 1:
            reworked = _arithmetic(stored[0]["declaration"]) != _arithmetic(stored[1]["declaration"])
            # A row that changed edition or cleaning, or that only one run counts, has that for its cause.
            steady = f"""moved_before_cleaning AND (facility_id, year) IN (
                SELECT (facility_id, year) FROM {inputs_on_both(db, activity)} WHERE method = {literal(edition)}
                GROUP BY facility_id, year HAVING count(DISTINCT later) = 2
            )"""
            subject = literal(f"{activity} ({edition})")
            evidence.add(FORMULAS, parts, subject, direct=steady if reworked else "false")
        method: Method = from_json(stored[-1]["declaration"])
        _weigh_tables(evidence, method, parts, tables, changed_rows)
        names = reads(method, library)
        _weigh_site(evidence, method, parts, names)
        for name in settings:
            if f"setting_{name}" in names or name == f"editions.{activity}":
                evidence.add(SETTING, parts, literal(name))
            elif name == "split_nitrogen_oxides" and not method.measured:
                evidence.add(
                    SETTING, f"{parts} WHERE pollutant_code IN {list(NITROGEN_SPLIT)}", literal(name)
                )


def _arithmetic(declaration: str) -> object:
    """Without the wording and the checks, which move no figure of a row that both runs accept."""

    def stripped(found: Row) -> Row | None:
        if found.get("$") in _CHECKS:
            return None
        kept = {name: value for name, value in found.items() if name not in _WORDING}
        return kept | ({"steps": list(filter(None, found["steps"]))} if "steps" in found else {})

    method = json.loads(declaration, object_hook=stripped)
    return [method.get(name) or None for name in ("steps", "emissions", "measured", "sums_pollutants")]


def _changed_rows(db: Database, table: ReferenceTable, listed: list[Row | None]) -> list[Row]:
    """The rows of a table that only one run had, wherever the user's file stood."""
    if table.edition == OWN or len({entry and entry["digest"] for entry in listed}) == 1:
        return []
    sides = [
        records(db, f"FROM {side}.reference.{quoted(entry['stored_as'])}")
        for side, entry in zip(SIDES, listed, strict=True)
        if entry
    ]
    if len(sides) == 1:
        # A registry keeps every table with the user's rows, so the other run had none in this one.
        return [row for row in sides[0] if row[USER_ORIGIN]]
    # A column that only one release has changes no figure by itself: the formulas that read it do.
    columns = [name for name in table.columns if all(name in row for rows in sides for row in rows[:1])]
    was, now = ({tuple(row[name] for name in columns) for row in rows} for rows in sides)
    return [dict(zip(columns, cells, strict=True)) for cells in was ^ now]


def _weigh_tables(
    evidence: Evidence,
    method: Method,
    parts: str,
    tables: dict[str, ReferenceTable],
    changed_rows: dict[str, list[Row]],
) -> None:
    """A new paint is no cause for a facility that does not use it."""
    db, activity = evidence.db, method.activity.name
    for step, pollutant in _lookups(method):
        table = tables[method.table_id(step)]
        if not (rows := changed_rows[table.id]):
            continue
        given = {name for of_side in input_columns(db, activity).values() for name in of_side}
        tests = [f"method = {literal(method.edition)}"]
        tests += [
            f"{quoted(column)} IN ({', '.join({literal(row.get(key)) for row in rows})})"
            for key, column in key_expressions(step, table).items()
            if column in given - set(_restated(method)) and key not in table.numeric_keys
        ]
        users = f"SELECT facility_id, year FROM {inputs_on_both(db, activity)} WHERE {' AND '.join(tests)}"
        codes = list(NITROGEN_SPLIT) if pollutant in NITROGEN_SPLIT else [pollutant]
        served = f"WHERE pollutant_code IN {codes}" if pollutant else ""
        evidence.add(
            TABLE, f"{parts} SEMI JOIN ({users}) USING (facility_id, year) {served}", literal(table.id)
        )


def _lookups(method: Method) -> Iterator[tuple[Lookup, str | None]]:
    """Each with the one pollutant that it serves, where it has one."""
    for steps, pollutant in ((method.steps, None), *((e.steps, e.pollutant) for e in method.emissions)):
        yield from ((step, pollutant) for step in steps if isinstance(step, Lookup))


def _restated(method: Method) -> Iterator[str]:
    for step in method.all_steps:
        yield from [step.name] if isinstance(step, Term) else step.given if isinstance(step, Lookup) else ()


def _weigh_site(evidence: Evidence, method: Method, parts: str, names: set[str]) -> None:
    for name in sorted(names & {"latitude", "climate_zone"}):
        changed = on_one_side(f"SELECT facility_id, {name} FROM {{side}}.facilities")
        on_both_lists = f"SELECT facility_id FROM {changed} GROUP BY ALL HAVING count(*) > 1"
        evidence.add(FACILITY, f"{parts} WHERE facility_id IN ({on_both_lists})", literal(name))
    names = names | ({"source_name"} if method.describes else set())
    for name in (name for name in SOURCE_FIELDS if f"source_{name}" in names):
        changed = on_one_side(
            f"SELECT facility_id, source_id, {name} FROM {{side}}.sources WHERE {name} IS NOT NULL"
        )
        users = f"""
            SELECT facility_id, year FROM {inputs_on_both(evidence.db, method.activity.name)}
            SEMI JOIN {changed} USING (facility_id, source_id) WHERE method = {literal(method.edition)}
        """
        evidence.add(SOURCE, f"{parts} SEMI JOIN ({users}) USING (facility_id, year)", literal(name))
