"""Two runs side by side, and how the declarations, tables and settings that they stored differ."""

import json
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from emreg.stored.queries import Queries
from methods.declaration import Lookup, Method, Reject, Require, Term, Unsupported, Warn
from reference.tables import OWN, USER_ORIGIN, ReferenceTable, Row
from transforms.common.library import Library
from transforms.common.sql import literal, quoted
from transforms.engine.compiling.lookups import key_expressions
from transforms.engine.compiling.names import reads
from transforms.engine.compiling.queries import NITROGEN_SPLIT
from transforms.engine.context import SOURCE_FIELDS
from transforms.store.declarations import from_json

SIDES = ("earlier", "later")
"""The names under which the two registries are attached."""
_CHECKS = {kind.__name__ for kind in (Require, Reject, Unsupported, Warn)}
_WORDING = {"title", "clause", "unit", "symbol"}


class TableChange(NamedTuple):
    table_id: str
    keys: Mapping[str, Sequence[object]]
    """By input column, the values that lead to a changed row."""
    pollutants: Sequence[str]
    """Those that the lookup serves. None of them means all."""


class MethodChange(NamedTuple):
    """What may have moved the results of one method."""

    redeclared: bool
    reworked: bool
    """In its arithmetic, and not only in its words and checks."""
    tables: Sequence[TableChange]
    settings: Mapping[str, Sequence[str]]
    """The changed ones that it obeys, each with the pollutants that it bears on. None of them means all."""
    facility_fields: Sequence[str]
    """Those that it reads, changed or not. So are `source_fields`."""
    source_fields: Sequence[str]


class RunPair(Queries):
    sides = SIDES
    submissions = """
        SELECT DISTINCT facility_id, table_name AS activity, sha256
        FROM {side}.state.row_counts JOIN {side}.files USING (file) WHERE NOT master
    """
    """A query, for a `{side}`, of the files in which each facility reported each activity."""

    def differs(self, version: str) -> bool:
        """In this column of `runs`."""
        return len(set(self._of_runs(version))) > 1

    def _of_runs(self, column: str) -> list[str]:
        return [self.scalar(f"SELECT arg_max({column}, run_id) FROM {side}.runs") for side in SIDES]

    def input_columns(self, activity: str) -> dict[str, list[str]]:
        """Of each registry that has rows of the activity."""
        listed = f"""
            SELECT database_name, list(column_name) FROM duckdb_columns()
            WHERE schema_name = 'inputs' AND table_name = {literal(activity)} GROUP BY ALL
        """
        return dict(self.rows(listed))

    @cached_property
    def changed_settings(self) -> list[str]:
        """A setting that only one release has is a matter of the version."""
        was, now = map(json.loads, self._of_runs("settings"))
        orders = [settings.pop("editions", {}) for settings in (was, now)]
        reordered = [
            name for name in sorted({*orders[0], *orders[1]}) if orders[0].get(name) != orders[1].get(name)
        ]
        changed = [name for name in now if was.get(name, now[name]) != now[name]]
        return changed + [f"editions.{activity}" for activity in reordered]

    def change_of(self, activity: str, edition: str) -> MethodChange:
        where = f"activity = {literal(activity)} AND method = {literal(edition)}"
        stored = [row for side in SIDES for row in self.records(f"FROM {side}.methods WHERE {where}")]
        was, now = stored[0], stored[-1]
        redeclared = was["formulas_digest"] != now["formulas_digest"]
        method: Method = from_json(now["declaration"])
        names = reads(method, self._library) | ({"source_name"} if method.describes else set())
        return MethodChange(
            redeclared,
            redeclared and _arithmetic(was["declaration"]) != _arithmetic(now["declaration"]),
            list(self._table_changes(method)),
            dict(self._setting_changes(method, names)),
            sorted(names & {"latitude", "climate_zone"}),
            [name for name in SOURCE_FIELDS if f"source_{name}" in names],
        )

    def _setting_changes(self, method: Method, names: set[str]) -> Iterator[tuple[str, list[str]]]:
        for name in self.changed_settings:
            if f"setting_{name}" in names or name == f"editions.{method.activity.name}":
                yield name, []
            elif name == "split_nitrogen_oxides" and not method.measured:
                yield name, list(NITROGEN_SPLIT)

    def _table_changes(self, method: Method) -> Iterator[TableChange]:
        for step, pollutant in _lookups(method):
            table = self._tables[method.table_id(step)]
            if rows := self._changed_rows[table.id]:
                given = {
                    name for names in self.input_columns(method.activity.name).values() for name in names
                }
                keys = {
                    column: list({row.get(key) for row in rows})
                    for key, column in key_expressions(step, table).items()
                    if column in given - set(_restated(method)) and key not in table.numeric_keys
                }
                codes = (
                    list(NITROGEN_SPLIT) if pollutant in NITROGEN_SPLIT else [pollutant] if pollutant else []
                )
                yield TableChange(table.id, keys, codes)

    @cached_property
    def _listed(self) -> list[dict[str, Row]]:
        return [
            {row["table_id"]: row for row in self.records(f"FROM {side}.reference_tables")} for side in SIDES
        ]

    @cached_property
    def _tables(self) -> dict[str, ReferenceTable]:
        return {
            name: from_json(row["description"]) for listed in self._listed for name, row in listed.items()
        }

    @cached_property
    def _library(self) -> Library:
        return Library(self._tables)

    @cached_property
    def _changed_rows(self) -> dict[str, list[Row]]:
        return {
            name: _rows_of_one_run(self, table, [listed.get(name) for listed in self._listed])
            for name, table in self._tables.items()
        }


def _rows_of_one_run(db: Queries, table: ReferenceTable, listed: list[Row | None]) -> list[Row]:
    """The rows of a table that only one run had, wherever the user's file stood."""
    if table.edition == OWN or len({entry and entry["digest"] for entry in listed}) == 1:
        return []
    sides = [
        db.records(f"FROM {side}.reference.{quoted(entry['stored_as'])}")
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


def _arithmetic(declaration: str) -> object:
    """Without the wording and the checks, which move no figure of a row that both runs accept."""

    def stripped(found: Row) -> Row | None:
        if found.get("$") in _CHECKS:
            return None
        kept = {name: value for name, value in found.items() if name not in _WORDING}
        return kept | ({"steps": list(filter(None, found["steps"]))} if "steps" in found else {})

    method = json.loads(declaration, object_hook=stripped)
    return [method.get(name) or None for name in ("steps", "emissions", "measured", "sums_pollutants")]


def _lookups(method: Method) -> Iterator[tuple[Lookup, str | None]]:
    """Each with the one pollutant that it serves, where it has one."""
    for steps, pollutant in ((method.steps, None), *((e.steps, e.pollutant) for e in method.emissions)):
        yield from ((step, pollutant) for step in steps if isinstance(step, Lookup))


def _restated(method: Method) -> Iterator[str]:
    for step in method.all_steps:
        yield from [step.name] if isinstance(step, Term) else step.given if isinstance(step, Lookup) else ()
