"""Compiles a method's steps to SQL values.

The same steps compile two ways: `check` adds a value for each problem, and `calculate` gives the results and
the path to them. Steps that no row of the batch can reach, and problems that none can have, are left out.
"""

from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from typing import Literal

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
from transforms.common.library import Library
from transforms.common.sql import identifiers, literal
from transforms.engine.compiling import problems as say
from transforms.engine.compiling.flags import flag_far_from_default, flag_lookup, missing
from transforms.engine.compiling.following import follow_lookup, table_value
from transforms.engine.compiling.lookups import Layout, joinable, key_expressions, within_reach
from transforms.engine.compiling.possible import BLANK, GIVEN, TRUE, Some
from transforms.engine.compiling.problems import Problem
from transforms.engine.compiling.scope import NULL, Scope, Value, chosen, first_given
from transforms.engine.usage.graph import ALWAYS, Graph, Node, either

Mode = Literal["calculate", "check"]
_SQL_TYPES = {"number": "DOUBLE", "text": "VARCHAR", "flag": "BOOLEAN"}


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
        """Shared with the branches."""
        self.graph = Graph(scope, contract) if mode == "calculate" else None
        self.gives_row = ALWAYS
        """After a fan-out that may find no pollutant: whether it found one."""
        looked_up = {name for step in method.all_steps if isinstance(step, Lookup) for name in step.given}
        self.overrides = looked_up & set(contract.by_name)
        self.by_pollutant: set[str] = set()
        """After a fan-out, the names whose value differs by pollutant."""
        self._sources: dict[str, frozenset[str]] = {}
        """The names that each worked-out one rests on, at any remove."""
        self._given = {name: scope.current(name) for name in scope.names if scope.known[name] != BLANK}
        self._own_nodes = {name: self.graph.value(name) for name in self.overrides} if self.graph else {}
        self._with_own_range = {
            s.field for s in method.all_steps if isinstance(s, Check) and s.code == IMPLAUSIBLE
        }

    def own(self, name: str) -> Value:
        """The row's own value of a coefficient, whatever a step has since restated the name as."""
        return self._given.get(name, NULL) if name in self.overrides else NULL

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
            code = Value(f"{literal(emission.pollutant)}::VARCHAR", frozenset([emission.pollutant]))
            branch._restate(POLLUTANT_CODE, code, "VARCHAR")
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

    def flag(self, problem: Problem, *conditions: Value, value: str | None = None) -> None:
        """Add a value that is NULL unless the row has the problem, which is where all the conditions hold."""
        if not all(True in condition.possible for condition in conditions):
            return
        name = f"_problem{len(self.problems)}"
        self.problems[name] = problem
        tests = [condition.sql for condition in conditions if condition.possible != TRUE]
        if self.by_pollutant:
            # An input that every pollutant needs is lacking even where an unknown name left none to list.
            of_any = problem.rests_on and problem.rests_on.isdisjoint(self.by_pollutant)
            tests.insert(0, f"(_fanned > 0{' OR _unlisted' if of_any else ''})")
        told = f"coalesce(({value})::VARCHAR, '')" if value else "''"
        self.flags[name] = self.scope.define(f"CASE WHEN {' AND '.join(tests) or 'true'} THEN {told} END")

    def _restate(self, name: str, value: Value, sql_type: str) -> None:
        self.assigned.add(name)
        self.scope.assign(name, value, sql_type)

    def _term(self, term: Term) -> None:
        self._note_sources([term.name], term.expression, term.when)
        if self.graph:
            before, worked = self.graph.value(term.name), self.graph.of(term.expression)
            worked = Node("coalesce", (before, worked)) if isinstance(term, Default) else worked
            self.graph.values[term.name] = either(self.graph.condition(term.when), worked, before)
        if self.by_pollutant & identifiers(term.expression):
            self.by_pollutant = self.by_pollutant | {term.name}
        sql_type, current = _SQL_TYPES[term.kind], self.scope.current(term.name)
        applies, value = self.scope.condition(term.when), self.scope.tried(term.expression, sql_type)
        if self.can_fail(term) and value.possible != BLANK:
            flag_far_from_default(self, term, value.sql, applies)
        if isinstance(term, Default):
            value = first_given(current, value)
        self._restate(term.name, chosen(applies, value, current), sql_type)

    def _require(self, step: Require) -> None:
        for name in step.names:
            problem = missing(self, name, step.advice, step.when)
            self.flag(problem, self.scope.condition(step.when), self.scope.current(name).is_null)

    def _check(self, step: Check) -> None:
        describe = say.saying(step.field, step.message)
        if isinstance(step, Reject):
            problem = Problem("error", step.code or "impossible_row", describe)
        elif isinstance(step, Unsupported):
            problem = Problem("error", step.code or "unsupported_row", describe, unfit=True)
        else:
            problem = Problem("warning", step.code or "doubtful_row", describe)
        self.flag(problem, self.scope.condition(step.when), value=self.scope.current(step.field).sql)

    def _lookup(self, lookup: Lookup, *, last: bool) -> None:
        table, scope = self._library.table(self.method.table_id(lookup)), self.scope
        keys, fans_out = key_expressions(lookup, table), isinstance(lookup, PerPollutant)
        kinds = {n: "DOUBLE" if c in table.numeric_columns else "VARCHAR" for n, c in lookup.given.items()}
        at = lookup.at if isinstance(lookup, Ranged) else None
        if fans_out or scope.may_hold(lookup.when):
            self._join(lookup, table, keys, last=last)
            for j, (name, sql_type) in enumerate(kinds.items()):
                current = scope.current(name)
                value = first_given(
                    self.own(name), table_value(scope, lookup, j), current if lookup.optional else NULL
                )
                self._restate(name, chosen(scope.current("_applies"), value, current), sql_type)
        else:
            if self.graph:
                follow_lookup(self.graph, lookup, table, self._own_nodes, None)
            for name, sql_type in kinds.items():
                self._restate(name, scope.current(name), sql_type)
        self._note_sources([*kinds, *[POLLUTANT_CODE] * fans_out], *keys.values(), at, lookup.when)
        if fans_out:
            self._restate(POLLUTANT_CODE, scope.current("_pollutant"), "VARCHAR")
            found = chosen(scope.current("_applies"), scope.current("_at_row").is_given, NULL)
            scope.assign("_found", found, "BOOLEAN")
        if fans_out or self.by_pollutant & identifiers(*keys.values()):
            self.by_pollutant = self.by_pollutant | set(kinds) | ({POLLUTANT_CODE} if fans_out else set())

    def _join(self, lookup: Lookup, table: ReferenceTable, keys: Mapping[str, str], *, last: bool) -> None:
        scope, fans_out, rows = self.scope, isinstance(lookup, PerPollutant), joinable(lookup, table)
        on = self._seek(lookup, table, keys)
        sought = tuple(scope.known[f"_sought{i}"] for i in range(len(keys)))
        on_axis = not isinstance(lookup, Ranged) or scope.known["_sought_at"] == GIVEN

        def join(layout: Layout) -> None:
            reached, all_found = within_reach(layout, sought)
            scope.join(reached, on, always_found=all_found and on_axis)

        if self._mode == "check":
            join(joinable(lookup, table, per_key=fans_out))
            flag_lookup(self, lookup, table, keys, rows)
            if not fans_out or last:
                return
            scope.assign("_fanned", Value("if(_applies, coalesce(_pollutants, 0), 0)"), "INTEGER")
            unlisted = "false" if lookup.optional else "_applies AND _at_row IS NULL"
            scope.assign("_unlisted", Value(unlisted), "BOOLEAN")
        # A row that finds no pollutant stays, or its problem and its path would vanish with it.
        join(rows)
        if self.graph:
            follow_lookup(self.graph, lookup, table, self._own_nodes, rows.types)
            self.gives_row = self.graph.value(POLLUTANT_CODE) if fans_out else self.gives_row

    def _seek(self, lookup: Lookup, table: ReferenceTable, keys: Mapping[str, str]) -> dict[str, str]:
        """Work out what the row looks for. Return the tests of the join."""
        scope, on = self.scope, {}
        scope.assign("_applies", scope.holds(lookup.when), "BOOLEAN")
        for i, (key, sql) in enumerate(keys.items()):
            sql_type = "DOUBLE" if key in table.numeric_keys else "VARCHAR"
            sought = scope.typed(sql, sql_type)
            scope.assign(
                f"_sought{i}", _rounded(sought, 9) if key in table.numeric_keys else sought, sql_type
            )
            on[f"_key{i}"] = f"= _sought{i}"
        if isinstance(lookup, Ranged):
            at = scope.tried(lookup.at, "DOUBLE")
            # Rounded, so that the last bit of a quotient does not carry it over a printed edge.
            rounded = _rounded(at, 12)
            if Some.VALUE in at.possible:
                rounded = Value(f"nullif({rounded.sql}, 'NaN'::DOUBLE)")
            scope.assign("_sought_at", rounded, "DOUBLE")
            on |= {"_low": "<= _sought_at", "_high": "> _sought_at"}
        return on


def _rounded(number: Value, decimals: int) -> Value:
    values = frozenset(value and Some.VALUE for value in number.possible)
    return Value(f"round({number.sql}, {decimals})", values)
