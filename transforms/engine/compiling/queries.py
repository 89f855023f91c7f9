"""The whole queries of a method over a batch: its problems and its results."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import pyarrow as pa

from data_contracts.activity import kept_columns
from data_contracts.columns import Table
from methods.declaration import SHORT_RELEASE, Emission, Method
from reference.tables import POLLUTANT_CODE
from transforms.common.expressions import parse_ahead
from transforms.common.sql import Database, execute_over, identifiers, literal, registered
from transforms.engine.compiling import problems as say
from transforms.engine.compiling.chain import Chain, Mode
from transforms.engine.compiling.layers import Layers
from transforms.engine.compiling.lookups import Layout
from transforms.engine.compiling.names import formulas, reads, running_h
from transforms.engine.compiling.possible import BLANK, TRUE, of_cells, of_column
from transforms.engine.compiling.problems import Problem
from transforms.engine.compiling.scope import NEVER, NULL, Scope, Value, chosen, undecided
from transforms.engine.context import TEXT_NAMES, Context, setting_values, with_context
from transforms.engine.usage.graph import ALWAYS, Node, word_name

RATES = ("peak_g_s", "burst_g_s")
MEASURES = ("generated_t", *RATES, "cells", "cells_s", "caught_share")
_FEW_ROWS = 20_000
# Room for the documents' rounded constants.
_PEAK_TOLERANCE = 0.97
NITROGEN_SPLIT = {"0301": 0.8, "0304": 0.13}


def counts_cells(emission: Emission) -> bool:
    return emission.gives("cells")


class Branch(NamedTuple):
    """Where an emission's results stand in the graph."""

    gives_row: Node
    kept: Node
    after_cleaning: Node
    results: dict[str, Node]


class Worked(NamedTuple):
    results: pa.Table
    """A row for each result, and one that is not `_kept` where an emission gave none."""
    branches: list[Branch]
    conditions: list[Node]
    """Those under which the emissions apply."""
    words: int


class _Part(NamedTuple):
    layers: Layers
    applies: str
    columns: dict[str, str]
    where: str = ""


class Queries:
    """Ask for either the `problems` or what is `worked` out, as the mode says."""

    def __init__(self, method: Method, contract: Table, rows: pa.Table, context: Context, mode: Mode) -> None:
        self._method = method
        self._bounds = (
            [running_h(method), *(c.mass_t for c in method.ceilings)] if mode == "calculate" else []
        )
        names = reads(method, context.library) | identifiers(*self._bounds)
        parse_ahead(formulas(method))
        rows = with_context(rows, names, context)
        scope = Scope(Layers())
        # The engine's own names start with an underscore, and no formula reads them.
        self._row = scope.layers.name()
        self._columns = {self._row: rows["_row"]}
        columns = kept_columns(contract)
        for name in sorted(names & {*columns, *rows.column_names}):
            cells = Value(scope.layers.name(), BLANK)
            if name in rows.column_names and rows[name].null_count < rows.num_rows:
                cells, self._columns[cells.sql] = Value(cells.sql, of_column(rows[name])), rows[name]
            column = columns.get(name)
            otherwise = "VARCHAR" if name in TEXT_NAMES else "INTEGER" if name == "year" else "DOUBLE"
            scope.assign(name, cells, column.sql_type if column else otherwise)
        for name, value in setting_values(context.settings).items():
            if name in names:
                scope.names[name], scope.known[name] = f"({literal(value)})", of_cells([value])
        self._shared = Chain(method, contract, context.library, mode, scope)
        self._shared.add_all(method.steps)
        self._emissions = [emission for emission in method.branches if scope.may_hold(emission.when)]

    def _run(self, db: Database, parts: Sequence[_Part]) -> pa.Table:
        """The parts one after another, on top of shared steps that are worked out once."""
        shared, selects, wanted, joined = self._shared.scope.layers, [], set(), set()
        for layers, applies, columns, where in parts:
            source = f"(FROM _shared WHERE {applies})" if applies else "_shared"
            listed = ", ".join(f"{sql} AS {name}" for name, sql in columns.items())
            selects.append(f"SELECT {listed} FROM {layers.over(source, [*columns.values()])}{where}")
            wanted |= {*layers.from_source([*columns.values(), applies])}
            joined |= {*layers.joined(columns.values())}
        kept = sorted(wanted)
        read: dict[Layout, list[str]] = defaultdict(list)
        for table, column in joined | {*shared.joined(kept)}:
            read[table].append(column)
        tables = {table.name: table.as_arrow(columns) for table, columns in read.items()}
        rows = pa.table({value: self._columns[value] for value in shared.from_source(kept)})
        once = "MATERIALIZED" if len(parts) > 1 else "NOT MATERIALIZED"
        clause = f"WITH _shared AS {once} (SELECT {', '.join(kept)} FROM {shared.over('_rows', kept)})"
        query = f"{clause} {' UNION ALL BY NAME '.join(selects)}"
        if rows.num_rows > _FEW_ROWS:
            with registered(db, _rows=rows, **tables):
                return db.sql(query).to_arrow_table()
        # A relation is bound twice, which for a few rows costs more than writing them down.
        execute_over(db, f"CREATE OR REPLACE TEMP TABLE _answer AS {query}", _rows=rows, **tables)
        return db.table("_answer").to_arrow_table()

    def _applies(self, emission: Emission) -> str:
        condition = self._shared.scope.condition(emission.when)
        return "" if condition.possible == TRUE else self._shared.scope.define(condition.sql)

    def problems(self, db: Database) -> Iterator[tuple[Problem, pa.Table]]:
        """Each problem that any row has, with the `_row` and the `value` of those that do."""
        method, shared = self._method, self._shared
        conditions = [shared.scope.condition(emission.when) for emission in self._emissions]
        if all(condition.possible != TRUE for condition in conditions):
            message = say.NOTHING_APPLIES.fill(edition=method.edition, activity=method.activity.name)
            nothing = Problem("error", "unsupported_row", say.saying("method", message), True, True)
            applies = " OR ".join(condition.sql for condition in conditions) or "false"
            shared.flag(nothing, undecided(f"({applies}) IS NOT TRUE"))
        flagged = [(shared.scope.layers.branch(), "", shared.flags)]
        for emission in (each for each in self._emissions if any(map(shared.can_fail, each.steps))):
            branch = shared.branch(emission)
            flagged.append((branch.scope.layers, self._applies(emission), branch.flags))
        row = {"_row": self._row}
        parts = [
            _Part(layers, applies, row | flags, f" WHERE coalesce({', '.join(flags.values())}) IS NOT NULL")
            for layers, applies, flags in flagged
            if flags
        ]
        if parts and (found := self._run(db, parts)).num_rows:
            for name, problem in shared.problems.items():
                if found[name].null_count < found.num_rows:
                    yield problem, pa.table({"_row": found["_row"], "value": found[name]}).drop_null()

    def worked(self, db: Database) -> Worked | None:
        """The results before cleaning, each with its path and with what physics is held against."""
        shared = self._shared
        assert shared.graph
        if not self._emissions:
            return None
        conditions = [shared.graph.of(emission.when) for emission in self._method.branches if emission.when]
        bounds = ["_running_h", *(f"_ceiling{number}" for number in range(len(self._method.ceilings)))]
        for name, sql in zip(bounds, self._bounds, strict=True):
            shared.scope.assign(name, shared.scope.tried(sql, "DOUBLE"), "DOUBLE")
        chains = [shared.branch(emission) for emission in self._emissions]
        ends = [_ended(emission, chain) for emission, chain in zip(self._emissions, chains, strict=True)]
        words = max(len(path) for _, path in ends)
        usual = {
            **dict.fromkeys((*MEASURES, *bounds[1:]), pa.scalar(None, pa.float64())),
            POLLUTANT_CODE: pa.scalar(None, pa.string()),
            **dict.fromkeys(("_low_peak", "_after"), pa.scalar(False)),
            **dict.fromkeys(("_kept", *(f"_counts{n}" for n in range(len(bounds) - 1))), pa.scalar(True)),
            **dict.fromkeys(map(word_name, range(words)), pa.scalar(0, pa.int64())),
        }
        parts = []
        for number, (emission, chain, (_, path)) in enumerate(
            zip(self._emissions, chains, ends, strict=True)
        ):
            columns = {
                "_row": self._row,
                "_branch": str(number),
                **{word_name(n): sql for n, sql in enumerate(path)},
            }
            for name, value in self._results(emission, chain, bounds[1:]).items():
                # What is the same in every row is cheaper to add afterwards.
                if value.possible != {usual[name].as_py()}:
                    columns[name] = chain.scope.resolved(value.sql)
            parts.append(_Part(chain.scope.layers, self._applies(emission), columns))
        results = _completed(self._run(db, parts).combine_chunks(), usual)
        return Worked(results, [branch for branch, _ in ends], conditions, words)

    def _results(self, emission: Emission, chain: Chain, ceilings: Sequence[str]) -> dict[str, Value]:
        scope = chain.scope
        given = {name: scope.current(name) for name in (POLLUTANT_CODE, *MEASURES) if name in chain.assigned}
        given |= {name: scope.current(name) for name in ceilings}
        if all(given.get(name, NULL).possible != BLANK for name in ("peak_g_s", "generated_t")):
            averaged = SHORT_RELEASE in emission.steps and scope.known["release_min"] != BLANK
            peak_g_s = "peak_g_s * greatest(20 / release_min, 1)" if averaged else "peak_g_s"
            given["_low_peak"] = undecided(
                f"{peak_g_s} * _running_h * 3.6e-3 < {_PEAK_TOLERANCE} * generated_t"
            )
        given["_after"] = scope.holds(emission.after_cleaning) if emission.after_cleaning else NEVER
        given["_kept"] = (
            chosen(scope.current("_found"), scope.holds(emission.keep), NEVER)
            if "_found" in scope.names
            else scope.holds(emission.keep)
        )
        for number, ceiling in enumerate(self._method.ceilings):
            given[f"_counts{number}"] = NEVER if counts_cells(emission) else scope.holds(ceiling.counting)
        return given


def _completed(results: pa.Table, usual: Mapping[str, pa.Scalar]) -> pa.Table:
    """With the usual value of each column where a part of the query left it out."""
    columns = {name: results[name] for name in results.column_names}
    for name, value in usual.items():
        if name not in columns:
            columns[name] = pa.repeat(value, results.num_rows)
        elif value.is_valid and columns[name].null_count:
            columns[name] = columns[name].fill_null(value)
    return pa.table(columns)


def _ended(emission: Emission, chain: Chain) -> tuple[Branch, list[str]]:
    graph = chain.graph
    assert graph
    kept, after_cleaning = (
        graph.condition(each) or ALWAYS for each in (emission.keep, emission.after_cleaning)
    )
    results = {name: graph.value(name) for name in (POLLUTANT_CODE, *MEASURES) if name in chain.assigned}
    return Branch(chain.gives_row, kept, after_cleaning, results), graph.path()
