"""The whole queries of a method over a batch: its problems and its results."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import NamedTuple

import duckdb
import pyarrow as pa

from data_contracts.columns import Table
from methods.declaration import SHORT_RELEASE, Emission, Method, Term
from reference.tables import POLLUTANT_CODE
from transforms.common.sql import Database, identifiers, quoted, registered
from transforms.engine.compiling import problems as say
from transforms.engine.compiling.chain import Chain, Mode, holds, override_name
from transforms.engine.compiling.names import names_read_by, reads
from transforms.engine.compiling.problems import Problem
from transforms.engine.compiling.pruning import pruned
from transforms.engine.context import TEXT_NAMES, Context, source_query, with_context
from transforms.engine.usage.graph import ALWAYS, Node, word_name

RATES = ("peak_g_s", "burst_g_s")
MEASURES = ("generated_t", *RATES, "cells", "cells_s", "caught_share")
_IDENTIFYING = ("_row", "facility_id", "source_id", "period", "file", "line")
# Room for the documents' rounded constants.
_PEAK_TOLERANCE = 0.97
NITROGEN_SPLIT = {"0301": 0.8, "0304": 0.13}
SETUP = ("_setup", "_solid_caught", "_solid_used", "_gas_caught", "_gas_used")
# The queries are written in the order in which they should run, with the small table on the right.
_PLANNING_OFF = "join_order,build_side_probe_side,filter_pushdown,filter_pullup,statistics_propagation"


def counts_cells(emission: Emission) -> bool:
    return emission.gives("cells")


@contextmanager
def unplanned(db: Database) -> Iterator[None]:
    db.execute(f"SET disabled_optimizers = '{_PLANNING_OFF}'")
    try:
        yield
    finally:
        with suppress(duckdb.Error):
            db.execute("RESET disabled_optimizers")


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


def running_h(method: Method) -> str:
    """The longest that a row can have been emitting."""
    known = {*method.activity.by_name, *(step.name for step in method.steps if isinstance(step, Term))}
    usual = "NULL" if "hours" not in known else "hours * coalesce(count, 1)" if "count" in known else "hours"
    return f"least({method.running_h or usual}, period_hours)"


class Queries:
    """Build a query, then run it inside `bound`."""

    def __init__(self, method: Method, contract: Table, rows: pa.Table, context: Context, mode: Mode) -> None:
        reachable = pruned(method, contract, rows)
        method = reachable.method
        self._method, self._context = method, context
        names = reads(method, context.library)
        self._bounds = (
            [running_h(method), *(c.mass_t for c in method.ceilings)] if mode == "calculate" else []
        )
        names |= identifiers(*self._bounds)
        rows = rows.select([name for name in rows.column_names if name in names or name in _IDENTIFYING])
        rows = with_context(rows, names, context)
        source, columns = source_query(rows, contract, names, context)
        filled = {
            name: name in rows.column_names and rows[name].null_count < rows.num_rows for name in columns
        }
        self.shared = Chain(reachable, contract, context.library, mode, source, filled)
        self.shared.tables |= {"_rows": rows, "_sources": context.sources}
        if mode == "calculate":
            texts = {c.name for c in contract.columns if c.sql_type == "VARCHAR"} | TEXT_NAMES
            self.shared.follow({name: name in texts for name in columns if name in names})
        self.shared.add_all(method.steps)

    @contextmanager
    def bound(self, db: Database) -> Iterator[None]:
        with unplanned(db), registered(db, **self.shared.tables):
            yield

    def _branches(self, emissions: list[Emission], carried: list[str]) -> tuple[str, list[Chain]]:
        """A WITH clause that works the shared steps out once, and each emission on top of it."""
        wanted = {*carried, *MEASURES, POLLUTANT_CODE}
        for emission in emissions:
            names = names_read_by(emission, self._method, self._context.library)
            wanted |= names | {override_name(name) for name in names}
        names_kept = [name for name in self.shared.names if name in wanted]
        once = "MATERIALIZED" if len(emissions) > 1 or self.shared.flags else "NOT MATERIALIZED"
        clause = (
            f"WITH _shared AS {once} (SELECT {', '.join(map(quoted, names_kept))} FROM {self.shared.sql})"
        )
        return clause, [self.shared.branch(emission, "_shared", names_kept) for emission in emissions]

    def problems(self) -> str | None:
        """`_row` and a column per problem, for the rows that have any."""
        method = self._method
        if all(emission.when for emission in method.branches):
            message = say.NOTHING_APPLIES.fill(edition=method.edition, activity=method.activity.name)
            nothing = Problem("error", "unsupported_row", say.saying("method", message), True, True)
            applies = " OR ".join(f"({emission.when})" for emission in method.branches)
            self.shared.select(self.shared.flag(nothing, f"({applies}) IS NOT TRUE"))
        checked = [emission for emission in method.branches if any(map(self.shared.can_fail, emission.steps))]
        clause, branches = self._branches(checked, ["_row", *self.shared.flags])
        flagged = [("_shared", self.shared.flags), *((branch.sql, branch.flags) for branch in branches)]
        selects = [
            f"SELECT _row, {', '.join(flags)} FROM {source} WHERE coalesce({', '.join(flags)}) IS NOT NULL"
            for source, flags in flagged
            if flags
        ]
        return f"{clause} {' UNION ALL BY NAME '.join(selects)}" if selects else None

    def worked(self, *, cleaned: bool) -> Worked:
        """The results before cleaning, each with its path and with what physics is held against."""
        shared, emissions = self.shared, self._method.branches
        assert shared.graph
        conditions = [shared.graph.of(emission.when) for emission in emissions if emission.when]
        bounds = ["_running_h", *(f"_ceiling{number}" for number in range(len(self._method.ceilings)))]
        shared.select({name: f"TRY(({sql})::DOUBLE)" for name, sql in zip(bounds, self._bounds, strict=True)})
        if cleaned:
            self._find_setups()
        carried = ["_row", *bounds[1:], *(SETUP if cleaned else ())]
        shared_words = [word_name(word) for word in range(shared.graph.words)]
        clause, chains = self._branches(emissions, [*carried, "_running_h", *shared_words])
        branches = [_ended(emission, chain) for emission, chain in zip(emissions, chains, strict=True)]
        words = max(chain.graph.words for chain in chains if chain.graph)
        selects = []
        for number, (emission, chain) in enumerate(zip(emissions, chains, strict=True)):
            given = {name: name if name in chain.assigned else "NULL" for name in (POLLUTANT_CODE, *MEASURES)}
            averaged = " * greatest(20 / release_min, 1)" if SHORT_RELEASE in emission.steps else ""
            reachable_t = f"{given['peak_g_s']}{averaged} * _running_h * 3.6e-3"
            columns = {
                **{
                    name: f"{sql}::{'DOUBLE' if name in MEASURES else 'VARCHAR'}"
                    for name, sql in given.items()
                },
                **{
                    name: name if name in chain.names else "0::BIGINT"
                    for name in map(word_name, range(words))
                },
                "_branch": f"{number}::INTEGER",
                "_low_peak": holds(f"{reachable_t} < {_PEAK_TOLERANCE} * {given['generated_t']}"),
                "_after": holds(emission.after_cleaning or "false"),
                "_kept": holds(emission.keep) + (" AND _found" if "_found" in chain.names else ""),
                **{f"_counts{n}": holds(c.counting) for n, c in enumerate(self._method.ceilings)},
            }
            if counts_cells(emission):
                columns |= {name: "false" for name in columns if name.startswith("_counts")}
            listed = [*carried, *(f"{sql} AS {name}" for name, sql in columns.items())]
            selects.append(f"SELECT {', '.join(listed)} FROM {chain.sql}")
        return Worked(f"{clause} {' UNION ALL '.join(selects)}", branches, conditions, words)

    def _find_setups(self) -> None:
        cleaning = self._context.cleaning.of(self._method)
        self.shared.tables |= {"_setups": cleaning.setups}
        on = "facility_id = {0}._facility AND source_id = {0}._source"
        self.shared.select(
            {name: f"if(_dated._setup IS NULL, _always.{name}, _dated.{name})" for name in SETUP},
            f"LEFT JOIN (FROM _setups WHERE _year IS NULL) _always ON {on.format('_always')} "
            f"LEFT JOIN (FROM _setups WHERE _year IS NOT NULL) _dated ON {on.format('_dated')} AND year = _dated._year",
        )


def _ended(emission: Emission, chain: Chain) -> Branch:
    graph = chain.graph
    assert graph
    kept, after_cleaning = (
        graph.condition(each) or ALWAYS for each in (emission.keep, emission.after_cleaning)
    )
    chain.select({})
    results = {name: graph.value(name) for name in (POLLUTANT_CODE, *MEASURES) if name in chain.assigned}
    return Branch(chain.gives_row, kept, after_cleaning, results)
