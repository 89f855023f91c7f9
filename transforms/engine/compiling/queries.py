"""The whole queries of a method over a batch: its problems and its results."""

from collections.abc import Sequence
from typing import NamedTuple

import pyarrow as pa

from data_contracts.activity import kept_columns
from data_contracts.columns import Table
from methods.declaration import SHORT_RELEASE, Emission, Method, Term
from reference.tables import POLLUTANT_CODE
from transforms.common.expressions import parse_ahead
from transforms.common.sql import Database, identifiers, keep_registered, registered
from transforms.engine.compiling import problems as say
from transforms.engine.compiling.chain import Chain, Mode, holds
from transforms.engine.compiling.layers import Layers
from transforms.engine.compiling.names import formulas, reads
from transforms.engine.compiling.problems import Problem
from transforms.engine.compiling.scope import Scope
from transforms.engine.context import TEXT_NAMES, Context, setting_values, with_context
from transforms.engine.usage.graph import ALWAYS, Node, word_name

RATES = ("peak_g_s", "burst_g_s")
MEASURES = ("generated_t", *RATES, "cells", "cells_s", "caught_share")
_OF_SOURCE = {"_facility": "= _facility", "_source": "= _source"}
_FEW_ROWS = 20_000
# Room for the documents' rounded constants.
_PEAK_TOLERANCE = 0.97
NITROGEN_SPLIT = {"0301": 0.8, "0304": 0.13}
SETUP = ("_setup", "_solid_caught", "_solid_used", "_gas_caught", "_gas_used")


def counts_cells(emission: Emission) -> bool:
    return emission.gives("cells")


class Branch(NamedTuple):
    """Where an emission's results stand in the graph."""

    gives_row: Node
    kept: Node
    after_cleaning: Node
    results: dict[str, Node]


class Worked(NamedTuple):
    query: str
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


def running_h(method: Method) -> str:
    """The longest that a row can have been emitting."""
    known = {*method.activity.by_name, *(step.name for step in method.steps if isinstance(step, Term))}
    usual = "NULL" if "hours" not in known else "hours * coalesce(count, 1)" if "count" in known else "hours"
    return f"least({method.running_h or usual}, period_hours)"


class Queries:
    """Build one query, then `run` it."""

    def __init__(self, method: Method, contract: Table, rows: pa.Table, context: Context, mode: Mode) -> None:
        self._method, self._context = method, context
        self._bounds = (
            [running_h(method), *(c.mass_t for c in method.ceilings)] if mode == "calculate" else []
        )
        names = reads(method, context.library) | identifiers(*self._bounds)
        parse_ahead(formulas(method))
        rows = with_context(rows, names, context)
        scope, self._columns = Scope(Layers()), {}
        # The engine's own handles start with an underscore, and no formula reads them.
        handles = {"_row": "_row", "_facility": "facility_id", "_source": "source_id", "_year": "year"}
        filled = {name for name in names & set(rows.column_names) if rows[name].null_count < rows.num_rows}
        for name, header in {**handles, **{name: name for name in sorted(filled)}}.items():
            scope.names[name] = scope.layers.name()
            self._columns[scope.names[name]] = rows[header]
        columns = kept_columns(contract)
        for name in sorted(names & {*columns, *rows.column_names} - filled):
            column = columns.get(name)
            scope.assign_blank(
                name, column.sql_type if column else "VARCHAR" if name in TEXT_NAMES else "DOUBLE"
            )
        for name, value in setting_values(context.settings).items():
            if name in names:
                scope.assign(name, value)
        of_source = {name: name for name in context.sources.column_names if name in names}
        scope.join("_sources", of_source, _OF_SOURCE)
        self.shared = Chain(method, contract, context.library, mode, scope)
        self.shared.tables["_sources"] = context.sources
        self.shared.add_all(method.steps)
        self._emissions = [emission for emission in method.branches if scope.may_hold(emission.when)]
        self._tables: dict[str, pa.Table] = {}

    def run(self, db: Database, query: str) -> pa.Table:
        of_batch = {name: table for name, table in self._tables.items() if name not in self.shared.lookups}
        keep_registered(db, {name: self._tables[name] for name in self._tables.keys() - of_batch.keys()})
        with registered(db, **of_batch):
            if self._tables["_rows"].num_rows > _FEW_ROWS:
                return db.sql(query).to_arrow_table()
            # A relation is bound twice, which for a few rows costs more than writing them down.
            db.execute(f"CREATE OR REPLACE TEMP TABLE _answer AS {query}")
            return db.table("_answer").to_arrow_table()

    def _union(self, parts: Sequence[_Part]) -> str:
        """The parts one after another, on top of shared steps that are worked out once."""
        shared, selects, wanted, joined = self.shared.scope.layers, [], set(), set()
        for layers, applies, columns, where in parts:
            source = f"(FROM _shared WHERE {applies})" if applies else "_shared"
            listed = ", ".join(f"{sql} AS {name}" for name, sql in columns.items())
            selects.append(f"SELECT {listed} FROM {layers.over(source, [*columns.values()])}{where}")
            wanted |= {*layers.from_source([*columns.values(), applies])}
            joined |= layers.tables(columns.values())
        kept = sorted(wanted)
        self._tables = {name: self.shared.tables[name] for name in joined | shared.tables(kept)}
        self._tables["_rows"] = pa.table({value: self._columns[value] for value in shared.from_source(kept)})
        once = "MATERIALIZED" if len(parts) > 1 else "NOT MATERIALIZED"
        clause = f"WITH _shared AS {once} (SELECT {', '.join(kept)} FROM {shared.over('_rows', kept)})"
        return f"{clause} {' UNION ALL BY NAME '.join(selects)}"

    def _applies(self, emission: Emission) -> str:
        return self.shared.scope.value(emission.when) if emission.when else ""

    def problems(self) -> str | None:
        """`_row` and a column per problem, for the rows that have any."""
        method, shared = self._method, self.shared
        if all(emission.when for emission in method.branches):
            message = say.NOTHING_APPLIES.fill(edition=method.edition, activity=method.activity.name)
            nothing = Problem("error", "unsupported_row", say.saying("method", message), True, True)
            applies = " OR ".join(f"({emission.when})" for emission in self._emissions) or "false"
            shared.flag(nothing, f"({applies}) IS NOT TRUE")
        flagged = [(shared.scope.layers.branch(), "", shared.flags)]
        for emission in (each for each in self._emissions if any(map(shared.can_fail, each.steps))):
            branch = shared.branch(emission)
            flagged.append((branch.scope.layers, self._applies(emission), branch.flags))
        row = {"_row": shared.scope.names["_row"]}
        parts = [
            _Part(layers, applies, row | flags, f" WHERE coalesce({', '.join(flags.values())}) IS NOT NULL")
            for layers, applies, flags in flagged
            if flags
        ]
        return self._union(parts) if parts else None

    def worked(self, *, cleaned: bool) -> Worked:
        """The results before cleaning, each with its path and with what physics is held against."""
        shared = self.shared
        assert shared.graph
        conditions = [shared.graph.of(emission.when) for emission in self._method.branches if emission.when]
        bounds = ["_running_h", *(f"_ceiling{number}" for number in range(len(self._method.ceilings)))]
        for name, sql in zip(bounds, self._bounds, strict=True):
            shared.scope.assign(name, f"TRY(({sql})::DOUBLE)")
        if cleaned:
            self._find_setups()
        carried = {name: name for name in ("_row", *bounds[1:], *(SETUP if cleaned else ()))}
        chains = [shared.branch(emission) for emission in self._emissions]
        ends = [_ended(emission, chain) for emission, chain in zip(self._emissions, chains, strict=True)]
        words = max(len(path) for _, path in ends)
        parts = []
        for number, (emission, chain, (_, path)) in enumerate(
            zip(self._emissions, chains, ends, strict=True)
        ):
            columns = {**carried, "_branch": f"{number}::INTEGER", **self._results(emission, chain)}
            columns = {name: chain.scope.resolved(sql) for name, sql in columns.items()}
            columns |= {
                word_name(word): path[word] if word < len(path) else "0::BIGINT" for word in range(words)
            }
            parts.append(_Part(chain.scope.layers, self._applies(emission), columns))
        return Worked(self._union(parts), [branch for branch, _ in ends], conditions, words)

    def _results(self, emission: Emission, chain: Chain) -> dict[str, str]:
        given = {name: name if name in chain.assigned else "NULL" for name in (POLLUTANT_CODE, *MEASURES)}
        averaged = " * greatest(20 / release_min, 1)" if SHORT_RELEASE in emission.steps else ""
        reachable_t = f"{given['peak_g_s']}{averaged} * _running_h * 3.6e-3"
        counts = ["false" if counts_cells(emission) else holds(c.counting) for c in self._method.ceilings]
        return {
            **{name: f"{sql}::{'DOUBLE' if name in MEASURES else 'VARCHAR'}" for name, sql in given.items()},
            "_low_peak": holds(f"{reachable_t} < {_PEAK_TOLERANCE} * {given['generated_t']}"),
            "_after": holds(emission.after_cleaning or "false"),
            "_kept": holds(emission.keep)
            + (" AND coalesce(_found, false)" if "_found" in chain.scope.names else ""),
            **{f"_counts{number}": sql for number, sql in enumerate(counts)},
        }

    def _find_setups(self) -> None:
        """A year's own set-up, or else the source's for every year."""
        shared, setups = self.shared, self._context.cleaning.of(self._method).setups
        always, dated = setups.filter(setups["_year"].is_null()), setups.filter(setups["_year"].is_valid())
        shared.join(always, _OF_SOURCE, {name: name for name in SETUP})
        if dated.num_rows:
            shared.join(dated, {**_OF_SOURCE, "_year": "= _year"}, {f"_dated{name}": name for name in SETUP})
            for name in SETUP:
                shared.scope.assign(name, f"if(_dated_setup IS NULL, {name}, _dated{name})")


def _ended(emission: Emission, chain: Chain) -> tuple[Branch, list[str]]:
    graph = chain.graph
    assert graph
    kept, after_cleaning = (
        graph.condition(each) or ALWAYS for each in (emission.keep, emission.after_cleaning)
    )
    results = {name: graph.value(name) for name in (POLLUTANT_CODE, *MEASURES) if name in chain.assigned}
    return Branch(chain.gives_row, kept, after_cleaning, results), graph.path()
