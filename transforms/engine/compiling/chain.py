"""Compiles a method's steps to nested SELECTs, one layer per step.

The same steps compile two ways: `check` adds a column for each problem, and `calculate` gives the values and
the path to them.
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
from transforms.common.sql import identifiers, literal, quoted
from transforms.engine.compiling import problems as say
from transforms.engine.compiling.flags import far_from_default, lookup_flags, missing
from transforms.engine.compiling.following import FollowedLookup
from transforms.engine.compiling.lookups import joinable, key_expressions, per_key, table_value
from transforms.engine.compiling.problems import Problem
from transforms.engine.compiling.pruning import Pruned
from transforms.engine.usage.graph import ALWAYS, NULL, Graph, Node, either

Mode = Literal["calculate", "check"]
_SQL_TYPES = {"number": "DOUBLE", "text": "VARCHAR", "flag": "BOOLEAN"}


def override_name(name: str) -> str:
    """Where the row's own value is kept once a step has restated the name."""
    return f"_own_{name}"


def holds(condition: str | None) -> str:
    return f"coalesce({condition}, false)" if condition else "true"


class Chain:
    def __init__(
        self,
        pruned: Pruned,
        contract: Table,
        library: Library,
        mode: Mode,
        source: str,
        names: Mapping[str, bool],
    ) -> None:
        """`names` are the source's columns, and whether each has a value in any row."""
        method, self._never = pruned
        self.method, self.contract, self._library, self._mode = method, contract, library, mode
        self.sql = source
        self.names = list(names)
        self.assigned: set[str] = set()
        self.flags: list[str] = []
        """The columns of this chain that report a problem."""
        self.problems: dict[str, Problem] = {}
        self.tables: dict[str, pa.Table] = {}
        """Both are shared with the branches."""
        self.graph = Graph() if mode == "calculate" else None
        self.gives_row = ALWAYS
        """After a fan-out that may find no pollutant: whether it found one."""
        looked_up = {name for step in method.all_steps if isinstance(step, Lookup) for name in step.given}
        self.overrides = {name for name in looked_up if name in contract.by_name and name in self.names}
        self.by_pollutant: set[str] = set()
        """After a fan-out, the names whose value differs by pollutant."""
        self._filled = {name for name, filled in names.items() if filled and name in contract.by_name}
        self._with_own_range = {
            s.field for s in method.all_steps if isinstance(s, Check) and s.code == IMPLAUSIBLE
        }
        self.select({override_name(name): quoted(name) for name in sorted(self.overrides)})

    def follow(self, names: Mapping[str, bool]) -> None:
        """Start the graph from these columns of the source. Each is paired with whether it is text."""
        assert self.graph
        for name, is_text in names.items():
            state = self.graph.probe(quoted(name), is_text=is_text) if self._may_be_given(name) else NULL
            node = (
                Node("cell", state=state, cell=name)
                if name in self.contract.by_name
                else Node("known", state=state)
            )
            self.graph.values[name] = self.graph.values[override_name(name)] = node
        self.select({})

    def _may_be_given(self, name: str) -> bool:
        return name in self._filled or name not in self.contract.by_name

    def doubts(self, name: str) -> bool:
        """Whether to hold the rows' own values of a coefficient against the document's."""
        ranged = name in self._with_own_range or name not in self._filled
        return self._mode == "check" and not ranged and self.contract.by_name[name].unit != "°C"

    def can_fail(self, step: Step) -> bool:
        if isinstance(step, Default) and step.kind == "number" and self.doubts(step.name):
            return self.contract.by_name[step.name].override and step.name not in self.overrides
        return not isinstance(step, Term)

    def branch(self, emission: Emission, source: str, names: Iterable[str]) -> "Chain":
        """An emission's steps, on top of a source that holds what the shared steps gave."""
        branch = copy(self)
        branch.sql, branch.names, branch.flags = source, list(names), []
        branch.assigned, branch.graph = set(self.assigned), self.graph and self.graph.branch()
        branch.select({}, where=emission.when)
        if emission.pollutant:
            branch.assign({POLLUTANT_CODE: literal(emission.pollutant)})
            if branch.graph:
                branch.graph.values[POLLUTANT_CODE] = ALWAYS
        steps = list(emission.steps)
        while self._mode == "check" and steps and not self.can_fail(steps[-1]):
            steps.pop()
        branch.add_all(steps)
        return branch

    def select(self, columns: Mapping[str, str], join: str = "", where: str | None = None) -> None:
        columns = {**columns, **(self.graph.probes() if self.graph else {})}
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

    def add_all(self, steps: Sequence[Step]) -> None:
        for position, step in enumerate(steps):
            if isinstance(step, Term):
                self._term(step)
            elif isinstance(step, Lookup):
                self._lookup(step, last=position == len(steps) - 1)
            elif self._mode == "check" and isinstance(step, Require):
                self._require(step)
            elif self._mode == "check" and isinstance(step, Check):
                self._check(step)

    def flag(self, problem: Problem, condition: str, value: str = "''") -> dict[str, str]:
        """A column that is NULL unless the row has the problem."""
        name = f"_problem{len(self.problems)}"
        self.problems[name] = problem
        self.flags.append(name)
        if self.by_pollutant:
            condition = f"_fanned > 0 AND ({condition})"
        return {name: f"CASE WHEN {condition} THEN coalesce(({value})::VARCHAR, '') END"}

    def _current(self, name: str) -> str:
        return f"_s.{quoted(name)}" if name in self.names else "NULL"

    def _term(self, term: Term) -> None:
        # TRY turns a fault in one row into a NULL, which rejects that row and not the batch.
        value = f"TRY(({term.expression})::{_SQL_TYPES[term.kind]})"
        if self.can_fail(term):
            self.select(far_from_default(self, term, value, holds(term.when)))
        if self.graph:
            current, worked = self.graph.value(term.name), self.graph.of(term.expression)
            worked = Node("coalesce", (current, worked)) if isinstance(term, Default) else worked
            self.graph.values[term.name] = either(self.graph.condition(term.when), worked, current)
        if isinstance(term, Default):
            value = f"coalesce({self._current(term.name)}, {value})"
        if term.when:
            value = f"CASE WHEN {term.when} THEN {value} ELSE {self._current(term.name)} END"
        if self.by_pollutant & identifiers(term.expression):
            self.by_pollutant = self.by_pollutant | {term.name}
        self.assign({term.name: value})

    def _require(self, step: Require) -> None:
        flags: dict[str, str] = {}
        for name in step.names:
            flags |= self.flag(
                missing(self, name, step.advice), f"{holds(step.when)} AND {quoted(name)} IS NULL"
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

    def _lookup(self, lookup: Lookup, *, last: bool) -> None:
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
        followed = self.graph and FollowedLookup(self.graph, lookup, table, keys, self._own_nodes(self.graph))
        if lookup.when in self._never and not isinstance(lookup, PerPollutant):
            self._skip_lookup(lookup, table, followed)
            return
        self.select({**sought, "_applies": holds(lookup.when)})
        rows = joinable(lookup, table)
        fans_out = isinstance(lookup, PerPollutant)
        columns: dict[str, str] = {}
        if self._mode == "check":
            columns = lookup_flags(self, lookup, table, keys, rows)
            if fans_out:
                columns["_fanned"] = "if(_applies, coalesce(_pollutants, 0), 0)"
                self.select(columns, self._join(per_key(rows), on))
                columns = {}
                if last:
                    return
        given = self._given(lookup)
        if fans_out:
            given[POLLUTANT_CODE] = "_pollutant"
        columns |= given
        if followed:
            followed.give(rows.column_names)
            self.gives_row = followed.graph.value(POLLUTANT_CODE) if fans_out else self.gives_row
        # A row that finds no pollutant stays, or its problem and its path would vanish with it.
        if fans_out and self._mode == "calculate":
            on, columns["_found"] = [*on, "_applies"], "_at_row IS NOT NULL"
        self.select(columns, self._join(rows, on))
        self.assigned |= set(given)
        if fans_out or self.by_pollutant & identifiers(*keys.values()):
            self.by_pollutant = self.by_pollutant | set(given)

    def _skip_lookup(self, lookup: Lookup, table: ReferenceTable, followed: FollowedLookup | None) -> None:
        """No join, but the names must still exist for the steps that read them."""
        if followed:
            followed.give(None)
        numeric = table.numeric_columns
        kinds = {name: "DOUBLE" if column in numeric else "VARCHAR" for name, column in lookup.given.items()}
        self.select({name: f"NULL::{kind}" for name, kind in kinds.items() if name not in self.names})
        self.assigned |= set(kinds)

    def _own_nodes(self, graph: Graph) -> dict[str, Node]:
        return {name: graph.value(override_name(name)) for name in self.overrides}

    def _join(self, rows: pa.Table, on: list[str]) -> str:
        name = f"_lookup{len(self.tables)}"
        self.tables[name] = rows
        return f"LEFT JOIN {name} ON {' AND '.join(on) or 'true'}"

    def own(self, name: str) -> str:
        return quoted(override_name(name)) if name in self.overrides else "NULL"

    def _given(self, lookup: Lookup) -> dict[str, str]:
        given = {}
        for j, name in enumerate(lookup.given):
            value = table_value(lookup, j)
            value = (
                f"coalesce({self.own(name)}, {value}, {self._current(name) if lookup.optional else 'NULL'})"
            )
            given[name] = (
                f"CASE WHEN _applies THEN {value} ELSE {self._current(name)} END" if lookup.when else value
            )
        return given
