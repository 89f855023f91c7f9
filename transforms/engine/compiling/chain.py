"""Compiles a method's steps to SQL values.

The same steps compile two ways: `check` adds a value for each problem, and `calculate` gives the results and
the path to them. Steps that the batch cannot reach, because the columns that they wait for are blank, are left out.
"""

from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from typing import Literal

import pyarrow as pa

from data_contracts.columns import Table
from methods.declaration import (
    IMPLAUSIBLE,
    Check,
    Default,
    Emission,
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
from reference.tables import POLLUTANT_CODE, ReferenceTable
from transforms.common.expressions import parse
from transforms.common.library import Library
from transforms.common.sql import identifiers, literal, quoted
from transforms.engine.compiling import problems as say
from transforms.engine.compiling.flags import flag_far_from_default, flag_lookup, missing
from transforms.engine.compiling.following import follow_lookup
from transforms.engine.compiling.lookups import joinable, key_expressions, table_value
from transforms.engine.compiling.problems import Problem
from transforms.engine.compiling.scope import Scope
from transforms.engine.usage.graph import ALWAYS, Graph, Node, either

Mode = Literal["calculate", "check"]
_SQL_TYPES = {"number": "DOUBLE", "text": "VARCHAR", "flag": "BOOLEAN"}


def holds(condition: str | None) -> str:
    return f"coalesce({condition}, false)" if condition else "true"


class Chain:
    def __init__(self, method: Method, contract: Table, library: Library, mode: Mode, scope: Scope) -> None:
        self.method, self.contract, self.scope, self._library, self._mode = (
            method,
            contract,
            scope,
            library,
            mode,
        )
        self.assigned: set[str] = set()
        self.flags: dict[str, str] = {}
        """This chain's problems, each with the value that reports it."""
        self.problems: dict[str, Problem] = {}
        self.tables: dict[str, pa.Table] = {}
        self.lookups: set[str] = set()
        """The tables that come from reference data, and serve any batch. All three are shared with the branches."""
        self.graph = Graph(scope, contract) if mode == "calculate" else None
        self.gives_row = ALWAYS
        """After a fan-out that may find no pollutant: whether it found one."""
        looked_up = {name for step in method.all_steps if isinstance(step, Lookup) for name in step.given}
        self.overrides = looked_up & set(contract.by_name)
        self.by_pollutant: set[str] = set()
        """After a fan-out, the names whose value differs by pollutant."""
        self._sources: dict[str, frozenset[str]] = {}
        """The names that each worked-out one rests on, at any remove."""
        self._given = {name: sql for name, sql in scope.names.items() if name not in scope.blank}
        self._own_nodes = {name: self.graph.value(name) for name in self.overrides} if self.graph else {}
        self._with_own_range = {
            s.field for s in method.all_steps if isinstance(s, Check) and s.code == IMPLAUSIBLE
        }

    def own(self, name: str) -> str:
        """The row's own value of a coefficient, whatever a step has since restated the name as."""
        return self._given.get(name, "NULL") if name in self.overrides else "NULL"

    def rests_on(self, *expressions: str | None) -> frozenset[str]:
        names = identifiers(*expressions)
        return frozenset(names).union(*(self._sources.get(name, ()) for name in names))

    def _note_sources(self, names: Iterable[str], *expressions: str | None) -> None:
        if self._mode == "check":
            self._sources = self._sources | {name: self.rests_on(name, *expressions) for name in names}

    def doubts(self, name: str) -> bool:
        """Whether to hold the rows' own values of a coefficient against the document's."""
        given = name in self._given and name in self.contract.by_name and name not in self._with_own_range
        return self._mode == "check" and given and self.contract.by_name[name].unit != "°C"

    def can_fail(self, step: Step) -> bool:
        if isinstance(step, Default) and step.kind == "number" and self.doubts(step.name):
            return self.contract.by_name[step.name].override and step.name not in self.overrides
        return not isinstance(step, Term)

    def branch(self, emission: Emission) -> "Chain":
        """An emission's steps, on top of the shared ones."""
        branch = copy(self)
        branch.scope, branch.flags, branch.assigned = self.scope.branch(), {}, set(self.assigned)
        branch.graph = self.graph and self.graph.branch(branch.scope)
        if emission.pollutant:
            branch._restate(POLLUTANT_CODE, literal(emission.pollutant), "VARCHAR", None)
            if branch.graph:
                branch.graph.values[POLLUTANT_CODE] = ALWAYS
        steps = list(emission.steps)
        while self._mode == "check" and steps and not self.can_fail(steps[-1]):
            steps.pop()
        branch.add_all(steps)
        return branch

    def add_all(self, steps: Sequence[Step]) -> None:
        for position, step in enumerate(steps):
            if isinstance(step, Term):
                self._term(step)
            elif isinstance(step, Lookup):
                self._lookup(step, last=position == len(steps) - 1)
            elif self._mode == "check" and self.scope.may_hold(step.when):
                if isinstance(step, Require):
                    self._require(step)
                else:
                    self._check(step)

    def flag(self, problem: Problem, condition: str, value: str = "''") -> None:
        """Add a value that is NULL unless the row has the problem."""
        name = f"_problem{len(self.problems)}"
        self.problems[name] = problem
        if self.by_pollutant:
            # An input that every pollutant needs is lacking even where an unknown name left none to list.
            of_any = problem.rests_on and problem.rests_on.isdisjoint(self.by_pollutant)
            condition = f"(_fanned > 0{' OR _unlisted' if of_any else ''}) AND ({condition})"
        self.flags[name] = self.scope.value(
            f"CASE WHEN {condition} THEN coalesce(({value})::VARCHAR, '') END"
        )

    def _current(self, name: str) -> str:
        return "NULL" if name in self.scope.blank else self.scope.names.get(name, "NULL")

    def _restate(self, name: str, value: str, sql_type: str, when: str | None) -> None:
        current = self._current(name)
        self.assigned.add(name)
        if value == current == "NULL" or (value == "NULL" and not when):
            self.scope.assign_blank(name, sql_type)
        else:
            chosen = f"CASE WHEN {when} THEN {value} ELSE {current} END" if when else value
            self.scope.assign(name, f"({chosen})::{sql_type}" if value == "NULL" else chosen)

    def _term(self, term: Term) -> None:
        self._note_sources([term.name], term.expression, term.when)
        if self.graph:
            current, worked = self.graph.value(term.name), self.graph.of(term.expression)
            worked = Node("coalesce", (current, worked)) if isinstance(term, Default) else worked
            self.graph.values[term.name] = either(self.graph.condition(term.when), worked, current)
        if self.by_pollutant & identifiers(term.expression):
            self.by_pollutant = self.by_pollutant | {term.name}
        sql_type, formula = _SQL_TYPES[term.kind], parse(term.expression)
        if not self.scope.may_hold(term.when):
            self._restate(term.name, self._current(term.name), sql_type, None)
            return
        value = "NULL" if self.scope.is_null(formula) else f"({term.expression})::{sql_type}"
        if value != "NULL" and formula.operands:
            # TRY turns a fault in one row into a NULL, which rejects that row and not the batch.
            value = f"TRY({value})"
        if self.can_fail(term) and value != "NULL":
            flag_far_from_default(self, term, value, holds(term.when))
        if isinstance(term, Default):
            value = _first(self._current(term.name), value)
        self._restate(term.name, value, sql_type, term.when)

    def _require(self, step: Require) -> None:
        for name in step.names:
            self.flag(
                missing(self, name, step.advice, step.when), f"{holds(step.when)} AND {quoted(name)} IS NULL"
            )

    def _check(self, step: Check) -> None:
        describe = say.saying(step.field, step.message)
        if isinstance(step, Reject):
            problem = Problem("error", step.code or "impossible_row", describe)
        elif isinstance(step, Unsupported):
            problem = Problem("error", step.code or "unsupported_row", describe, unfit=True)
        else:
            problem = Problem("warning", step.code or "doubtful_row", describe)
        self.flag(problem, step.when, self._current(step.field))

    def _lookup(self, lookup: Lookup, *, last: bool) -> None:
        table, scope = self._library.table(self.method.table_id(lookup)), self.scope
        keys, fans_out = key_expressions(lookup, table), isinstance(lookup, PerPollutant)
        kinds = {n: "DOUBLE" if c in table.numeric_columns else "VARCHAR" for n, c in lookup.given.items()}
        if not (fans_out or scope.may_hold(lookup.when)):
            if self.graph:
                follow_lookup(self.graph, lookup, table, self._own_nodes, None)
            for name, sql_type in kinds.items():
                self._restate(name, self._current(name), sql_type, None)
            return
        on, rows = self._seek(lookup, table, keys), joinable(lookup, table)
        if self._mode == "check":
            self.join(joinable(lookup, table, per_key=fans_out), on)
            flag_lookup(self, lookup, table, keys, rows)
            if fans_out and last:
                return
            if fans_out:
                scope.assign("_fanned", "if(_applies, coalesce(_pollutants, 0), 0)")
                scope.assign("_unlisted", "false" if lookup.optional else "_applies AND _at_row IS NULL")
        if fans_out or self._mode != "check":
            # A row that finds no pollutant stays, or its problem and its path would vanish with it.
            self.join(rows, on)
        if self.graph:
            follow_lookup(self.graph, lookup, table, self._own_nodes, rows.column_names)
            self.gives_row = self.graph.value(POLLUTANT_CODE) if fans_out else self.gives_row
        at = lookup.at if isinstance(lookup, Ranged) else None
        self._note_sources([*kinds, *[POLLUTANT_CODE] * fans_out], *keys.values(), at, lookup.when)
        when = "_applies" if lookup.when else None
        for j, (name, sql_type) in enumerate(kinds.items()):
            value = _first(
                self.own(name), table_value(lookup, j), self._current(name) if lookup.optional else "NULL"
            )
            self._restate(name, value, sql_type, when)
        if fans_out:
            self._restate(POLLUTANT_CODE, "_pollutant", "VARCHAR", None)
            scope.assign("_found", "_applies AND _at_row IS NOT NULL")
        if fans_out or self.by_pollutant & identifiers(*keys.values()):
            self.by_pollutant = self.by_pollutant | set(kinds) | ({POLLUTANT_CODE} if fans_out else set())

    def _seek(self, lookup: Lookup, table: ReferenceTable, keys: Mapping[str, str]) -> dict[str, str]:
        """Work out what the row looks for. Return the tests of the join."""
        self.scope.assign("_applies", holds(lookup.when))
        on = {}
        for i, (key, sql) in enumerate(keys.items()):
            is_number = key in table.numeric_keys
            self.scope.assign(
                f"_sought{i}", f"round(({sql})::DOUBLE, 9)" if is_number else f"({sql})::VARCHAR"
            )
            on[f"_key{i}"] = f"= _sought{i}"
        if isinstance(lookup, Ranged):
            # Rounded, so that the last bit of a quotient does not carry it over a printed edge.
            self.scope.assign("_sought_at", f"nullif(round(TRY(({lookup.at})::DOUBLE), 12), 'NaN'::DOUBLE)")
            on |= {"_low": "<= _sought_at", "_high": "> _sought_at"}
        return on

    def join(self, rows: pa.Table, on: Mapping[str, str], names: Mapping[str, str] | None = None) -> None:
        """Give `names` these columns of the table. A reference table's columns keep their own."""
        table = f"_lookup{id(rows)}"
        self.tables[table] = rows
        self.lookups |= set() if names else {table}
        self.scope.join(table, names or {name: name for name in rows.column_names}, on)


def _first(*values: str) -> str:
    given = [value for value in values if value != "NULL"]
    return f"coalesce({', '.join(given)})" if len(given) > 1 else next(iter(given), "NULL")
