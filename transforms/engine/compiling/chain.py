"""Compiles a method's steps to nested SELECTs, one layer per step.

The same steps compile three ways: `calculate` gives only the values, `check` adds a column for each
problem, and `trace` keeps what every step gave, for the explanation.
"""

from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from typing import Literal

import pyarrow as pa

from data_contracts.columns import Table
from data_contracts.text import NO_TEXT, Text
from methods.declaration import (
    Check,
    Default,
    Emission,
    Interpolate,
    Lookup,
    Method,
    PerPollutant,
    Ranged,
    Reject,
    Require,
    Step,
    Term,
    Unsupported,
)
from reference.citing import cite
from reference.tables import POLLUTANT_CODE, ReferenceTable
from transforms.common.library import Library
from transforms.common.sql import TOKEN, identifiers, literal, quoted
from transforms.engine.compiling import problems as say
from transforms.engine.compiling.lookups import joinable, key_expressions, per_key
from transforms.engine.compiling.problems import Problem

Mode = Literal["calculate", "check", "trace"]
_SQL_TYPES = {"number": "DOUBLE", "text": "VARCHAR", "flag": "BOOLEAN"}
_FACILITY_FIELDS = ("latitude", "climate_zone")


def names_read(steps: Iterable[Step], method: Method, library: Library) -> set[str]:
    """Every name that the steps read, overrides included."""
    names: set[str] = set()
    for step in steps:
        names |= identifiers(step.when)
        if isinstance(step, Term):
            names |= identifiers(step.expression)
            names |= {step.name} if isinstance(step, Default) or step.when else set()
        elif isinstance(step, Lookup):
            keys = key_expressions(step, library.table(method.table_id(step)))
            names |= identifiers(*keys.values(), step.at if isinstance(step, Ranged) else None)
            names |= set(step.given)
        else:
            names |= set(step.names) if isinstance(step, Require) else {step.field}
    return names


def names_read_by(emission: Emission, method: Method, library: Library) -> set[str]:
    conditions = identifiers(emission.when, emission.keep, emission.after_cleaning)
    return names_read(emission.steps, method, library) | conditions


def override_name(name: str) -> str:
    """Where the row's own value is kept once a step has restated the name."""
    return f"_own_{name}"


def _holds(condition: str | None) -> str:
    return f"coalesce({condition}, false)" if condition else "true"


class Chain:
    def __init__(
        self, method: Method, contract: Table, library: Library, mode: Mode, source: str, names: Iterable[str]
    ) -> None:
        self.method, self._contract, self._library, self._mode = method, contract, library, mode
        self.sql = source
        self.names = list(names)
        self.assigned: set[str] = set()
        self.flags: list[str] = []
        """The columns of this chain that report a problem."""
        self.problems: dict[str, Problem] = {}
        self.tables: dict[str, pa.Table] = {}
        """Both are shared with the branches."""
        looked_up = {name for step in method.all_steps if isinstance(step, Lookup) for name in step.given}
        self._overrides = {name for name in looked_up if name in contract.by_name and name in self.names}
        self._by_pollutant: set[str] = set()
        """After a fan-out, the names whose value differs by pollutant."""
        self.select({override_name(name): quoted(name) for name in sorted(self._overrides)})
        if mode == "trace":
            self.select({f"_input_{name}": quoted(name) for name in self.names})

    def branch(self, emission: Emission, source: str, names: Iterable[str]) -> "Chain":
        """An emission's steps, on top of a source that holds what the shared steps gave."""
        branch = copy(self)
        branch.sql, branch.names, branch.flags = source, list(names), []
        branch.assigned = set(self.assigned)
        branch.select({}, where=emission.when)
        if emission.pollutant:
            branch.assign({POLLUTANT_CODE: literal(emission.pollutant)})
        steps = list(emission.steps)
        while self._mode == "check" and steps and isinstance(steps[-1], Term):
            steps.pop()
        branch.add_all(steps, len(self.method.steps))
        return branch

    def select(self, columns: Mapping[str, str], join: str = "", where: str | None = None) -> None:
        if not (columns or join or where):
            return
        restated = [f"{sql} AS {quoted(name)}" for name, sql in columns.items() if name in self.names]
        added = {name: sql for name, sql in columns.items() if name not in self.names}
        self.names += added
        self.sql = (
            "(SELECT _s.*"
            + (f" REPLACE ({', '.join(restated)})" if restated else "")
            + "".join(f", {sql} AS {quoted(name)}" for name, sql in added.items())
            + f" FROM {self.sql} _s {join}"
            + (f" WHERE {where})" if where else ")")
        )

    def assign(self, columns: Mapping[str, str]) -> None:
        self.assigned |= set(columns)
        self.select(columns)

    def add_all(self, steps: Sequence[Step], first_number: int = 0) -> None:
        for position, step in enumerate(steps):
            mark = f"_step{first_number + position}"
            if self._mode == "trace":
                self.select({f"{mark}_ran": _holds(step.when)})
            if isinstance(step, Term):
                self._term(step, mark)
            elif isinstance(step, Lookup):
                self._lookup(step, mark, last=position == len(steps) - 1)
            elif self._mode == "check" and isinstance(step, Require):
                self._require(step)
            elif self._mode == "check" and isinstance(step, Check):
                self._check(step)

    def flag(self, problem: Problem, condition: str, value: str = "''") -> dict[str, str]:
        """A column that is NULL unless the row has the problem."""
        name = f"_problem{len(self.problems)}"
        self.problems[name] = problem
        self.flags.append(name)
        if self._by_pollutant:
            condition = f"_fanned > 0 AND ({condition})"
        return {name: f"CASE WHEN {condition} THEN coalesce(({value})::VARCHAR, '') END"}

    def _current(self, name: str) -> str:
        return f"_s.{quoted(name)}" if name in self.names else "NULL"

    def _term(self, term: Term, mark: str) -> None:
        # TRY turns a fault in one row into a NULL, which rejects that row and not the batch.
        value = f"TRY(({term.expression})::{_SQL_TYPES[term.kind]})"
        if isinstance(term, Default):
            value = f"coalesce({self._current(term.name)}, {value})"
        if term.when:
            value = f"CASE WHEN {term.when} THEN {value} ELSE {self._current(term.name)} END"
        if self._by_pollutant & identifiers(term.expression):
            self._by_pollutant = self._by_pollutant | {term.name}
        self.assign({term.name: value})
        if self._mode == "trace":
            self.select({f"{mark}_{term.name}": quoted(term.name)})

    def _missing(self, field: str, advice: Text) -> Problem:
        blank = say.MISSING_IN_FACILITIES if field in _FACILITY_FIELDS else say.MISSING_INPUT
        message = blank.fill(field=field, edition=self.method.edition).then(advice)
        return Problem("error", "missing_value", say.saying(field, message), True, field in self.assigned)

    def _require(self, step: Require) -> None:
        flags: dict[str, str] = {}
        for name in step.names:
            flags |= self.flag(
                self._missing(name, step.advice), f"{_holds(step.when)} AND {quoted(name)} IS NULL"
            )
        self.select(flags)

    def _check(self, step: Check) -> None:
        describe = say.saying(step.field, step.message)
        if isinstance(step, Reject):
            problem = Problem("error", step.code or "impossible_row", describe)
        elif isinstance(step, Unsupported):
            problem = Problem("error", step.code or "unsupported_row", describe, unfit=True)
        else:
            problem = Problem("warning", step.code or "doubtful_row", describe)
        self.select(self.flag(problem, step.when, self._current(step.field)))

    def _field_of(self, expression: str, otherwise: str) -> str:
        """The input that a user would mend to change this expression."""
        named = [a or b for a, b in TOKEN.findall(expression)]
        inputs = [name for name in named if name in self._contract.by_name or name in _FACILITY_FIELDS]
        return next(iter([*inputs, *(name for name in named if name in self.names), otherwise]))

    def _lookup(self, lookup: Lookup, mark: str, *, last: bool) -> None:
        table = self._library.table(self.method.table_id(lookup))
        keys = key_expressions(lookup, table)
        sought = {
            f"_sought{i}": f"round(({sql})::DOUBLE, 9)" if key in table.numeric_keys else f"({sql})::VARCHAR"
            for i, (key, sql) in enumerate(keys.items())
        }
        on = [f"_sought{i} = _key{i}" for i in range(len(keys))]
        if isinstance(lookup, Ranged):
            # Rounded, so that the last bit of a quotient does not carry it over a printed edge.
            sought["_sought_at"] = f"nullif(round(TRY(({lookup.at})::DOUBLE), 12), 'NaN'::DOUBLE)"
            on += ["_sought_at >= _low", "_sought_at < _high"]
        self.select({**sought, "_applies": _holds(lookup.when)})
        rows = joinable(lookup, table)
        fans_out = isinstance(lookup, PerPollutant)
        columns: dict[str, str] = {}
        if self._mode == "check":
            columns = self._lookup_flags(lookup, table, keys, rows)
            if fans_out:
                columns["_fanned"] = "if(_applies, coalesce(_pollutants, 0), 0)"
                self.select(columns, self._join("LEFT JOIN", per_key(rows), on))
                columns = {}
                if last:
                    return
        given = self._given(lookup)
        if fans_out:
            given[POLLUTANT_CODE] = "_pollutant"
        columns |= given
        if self._mode == "trace":
            columns |= {f"{mark}_{name}": sql for name, sql in given.items()}
            traced = ["_at_row", "_next_row", "_outside", *(["_sought_at"] if "_sought_at" in sought else [])]
            columns |= {f"{mark}{name}": name for name in traced}
        # A check must keep a row that finds no pollutant, or its problem would vanish with it.
        drops = fans_out and self._mode != "check"
        join = self._join("JOIN" if drops else "LEFT JOIN", rows, on)
        self.select(columns, join, where="_applies" if drops and lookup.when else None)
        self.assigned |= set(given)
        if fans_out or self._by_pollutant & identifiers(*keys.values()):
            self._by_pollutant = self._by_pollutant | set(given)

    def _join(self, kind: str, rows: pa.Table, on: list[str]) -> str:
        name = f"_lookup{len(self.tables)}"
        self.tables[name] = rows
        return f"{kind} {name} ON {' AND '.join(on) or 'true'}"

    def _own(self, name: str) -> str:
        return quoted(override_name(name)) if name in self._overrides else "NULL"

    def _given(self, lookup: Lookup) -> dict[str, str]:
        given = {}
        for j, name in enumerate(lookup.given):
            value = _table_value(lookup, j)
            value = (
                f"coalesce({self._own(name)}, {value}, {self._current(name) if lookup.optional else 'NULL'})"
            )
            given[name] = (
                f"CASE WHEN _applies THEN {value} ELSE {self._current(name)} END" if lookup.when else value
            )
        return given

    def _lookup_flags(
        self, lookup: Lookup, table: ReferenceTable, keys: Mapping[str, str], rows: pa.Table
    ) -> dict[str, str]:
        fans_out = isinstance(lookup, PerPollutant)
        own = {name: self._own(name) for name in lookup.given}
        by_pollutant = fans_out or bool(self._by_pollutant & identifiers(*keys.values()))
        overridable = bool(own) and not fans_out and set(own) <= self._overrides
        needed = "_applies"
        if overridable:
            needed += f" AND ({' OR '.join(f'{sql} IS NULL' for sql in own.values())})"
        fields = {key: self._field_of(sql, key) for key, sql in keys.items()}
        sought = {f"_sought{i}": field for i, field in enumerate(fields.values())}
        if isinstance(lookup, Ranged):
            sought["_sought_at"] = self._field_of(lookup.at, table.band or table.point or "")
        flags: dict[str, str] = {}
        if not lookup.optional:
            advice = (
                say.OR_OVERRIDE.fill(names=", ".join(own)) if overridable and not by_pollutant else NO_TEXT
            )
            for column, field in sought.items():
                flags |= self.flag(self._missing(field, advice), f"{needed} AND {column} IS NULL")
            complete = "".join(f" AND {column} IS NOT NULL" for column in sought)
            vocabularies = {column.name: column.vocabulary for column in self._contract.columns}
            if keys:
                flags |= self.flag(
                    Problem("error", "unknown_key", say.NoMatch(table, fields, vocabularies, advice), True),
                    f"{needed} AND _at_row IS NULL{complete}",
                    f"concat_ws({literal(say.KEY_SEPARATOR)}, {', '.join(list(sought)[: len(keys)])})",
                )
            for j, name in enumerate(own):
                if rows[f"_value{j}"].null_count:
                    describe = say.saying(name, say.BLANK_CELL.fill(table=cite(table), name=name))
                    blank = f"_applies AND _at_row IS NOT NULL AND coalesce({own[name]}, {_table_value(lookup, j)})"
                    flags |= self.flag(
                        Problem("error", "missing_coefficient", describe, True), f"{blank} IS NULL"
                    )
        for name in sorted(self._overrides & set(own)) if by_pollutant else ():
            # A column that the contract declares is the method's own to guard.
            if not (fans_out or self._contract.by_name[name].override):
                continue
            describe = say.saying(name, say.AMBIGUOUS_OVERRIDE.fill(name=name, id=table.id))
            ambiguous = (
                f"_applies AND {'_pollutants' if fans_out else '_fanned'} > 1 AND {own[name]} IS NOT NULL"
            )
            flags |= self.flag(Problem("error", "ambiguous_override", describe), ambiguous)
        if isinstance(lookup, Ranged):
            describe = say.saying(sought["_sought_at"], say.OUTSIDE_TABLE.fill(table=cite(table)))
            flags |= self.flag(
                Problem("warning", "outside_table", describe), f"{needed} AND _outside", "_sought_at"
            )
        if rows["_suspect"].null_count < rows.num_rows:
            inputs = {column.name for column in self._contract.columns if not column.override}
            field = next((field for field in sought.values() if field in inputs), "method")
            doubt = Problem("warning", "suspect_value", say.suspect_value(table, field))
            flags |= self.flag(doubt, f"{needed} AND _suspect IS NOT NULL", "_suspect")
        return flags


def _table_value(lookup: Lookup, position: int) -> str:
    value = f"_value{position}"
    if not isinstance(lookup, Interpolate):
        return value
    share = "(_sought_at - _point) / (_next_point - _point)"
    return (
        f"CASE WHEN _at_row = _next_row THEN {value} ELSE {value} + (_next{position} - {value}) * {share} END"
    )
