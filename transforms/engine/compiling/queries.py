"""The whole queries of a method over a batch: its problems, its results and its trace."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

import duckdb
import pyarrow as pa

from data_contracts.columns import Table
from data_contracts.text import Text
from methods.declaration import Emission, Method, PerPollutant
from transforms.common.sql import FIXED_POINT, Database, literal, quoted, registered
from transforms.engine.compiling import problems as say
from transforms.engine.compiling.chain import Chain, Mode, names_read, names_read_by, override_name
from transforms.engine.compiling.problems import Problem
from transforms.engine.compiling.pruning import pruned
from transforms.engine.context import Context, source_query, with_context

_OF_A_MASS = ("_row", "facility_id", "source_id", "line", "_origin")
_OF_CELLS = (*_OF_A_MASS, "period", "year", "file")
RATES = ("peak_g_s", "burst_g_s")
NITROGEN_SPLIT = {"0301": 0.8, "0304": 0.13}
_LARGEST_RESULT = 1e12
_SETUP = ("_setup", "_solid_caught", "_solid_used", "_gas_caught", "_gas_used")
# The queries are written in the order in which they should run, with the small table on the right.
_PLANNING_OFF = "join_order,build_side_probe_side,filter_pushdown,filter_pullup,statistics_propagation"

NOT_CALCULABLE = Text(
    "These inputs give no finite, non-negative result. Look for a blank, a zero or a wrong unit.",
    "По этим данным не получается конечный неотрицательный результат. Проверьте пропуски, нули и единицы.",
)
NOTHING_PASSES = Text(
    "A figure after cleaning cannot be worked back through an efficiency of 100 %. Correct the abatement row.",
    "Значение после очистки нельзя пересчитать при эффективности 100 %. Исправьте строку газоочистки.",
)


def reads(method: Method, context: Context) -> set[str]:
    names = names_read(method.steps, method, context.library)
    return names.union(*(names_read_by(emission, method, context.library) for emission in method.branches))


def counts_cells(emission: Emission) -> bool:
    return emission.gives("cells")


def may_give_nothing(emission: Emission) -> bool:
    fans_out = [step for step in emission.steps if isinstance(step, PerPollutant)]
    return bool(emission.keep) or any(step.optional or step.when for step in fans_out)


class Queries:
    """Build a query, then run it inside `bound`."""

    def __init__(self, method: Method, contract: Table, rows: pa.Table, context: Context, mode: Mode) -> None:
        if mode != "trace":
            method = pruned(method, contract, rows)
        self._method, self._context = method, context
        names = reads(method, context)
        rows = rows.select([name for name in rows.column_names if name in names or name in _OF_CELLS])
        rows = with_context(rows, names, context)
        self.shared = Chain(
            method, contract, context.library, mode, *source_query(rows, contract, names, context)
        )
        self.shared.tables |= {"_rows": rows, "_sources": context.sources}
        self.shared.add_all(method.steps)

    @contextmanager
    def bound(self, db: Database) -> Iterator[None]:
        db.execute(f"SET disabled_optimizers = '{_PLANNING_OFF}'")
        try:
            with registered(db, **self.shared.tables):
                yield
        finally:
            with suppress(duckdb.Error):
                db.execute("RESET disabled_optimizers")

    def _branches(self, emissions: list[Emission], carried: list[str]) -> tuple[str, list[Chain]]:
        """A WITH clause that works the shared steps out once, and each emission on top of it."""
        wanted = {*carried, *RATES, "generated_t", "pollutant_code", "cells", "cells_s"}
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
        checked = [emission for emission in method.branches if emission.can_fail]
        clause, branches = self._branches(checked, ["_row", *self.shared.flags])
        flagged = [("_shared", self.shared.flags), *((branch.sql, branch.flags) for branch in branches)]
        selects = [
            f"SELECT _row, {', '.join(flags)} FROM {source} WHERE coalesce({', '.join(flags)}) IS NOT NULL"
            for source, flags in flagged
            if flags
        ]
        return f"{clause} {' UNION ALL BY NAME '.join(selects)}" if selects else None

    def traces(self) -> list[str]:
        """The shared steps, and then each emission, with every value that a step gave."""
        shared, emissions = self.shared, self._method.branches
        branches = [shared.branch(emission, shared.sql, shared.names) for emission in emissions]
        return [
            f"FROM {shared.sql}",
            *(
                f"SELECT *, coalesce({emission.after_cleaning or 'false'}, false) AS _after "
                f"FROM {branch.sql} WHERE {emission.keep or 'true'}"
                for emission, branch in zip(emissions, branches, strict=True)
            ),
        ]

    def _union(self, emissions: list[Emission], carried: list[str], results: list[str]) -> str:
        clause, branches = self._branches(emissions, carried)
        selects = []
        for emission, branch in zip(emissions, branches, strict=True):
            kinds = {name: "VARCHAR" if name == "pollutant_code" else "DOUBLE" for name in results}
            given = [
                f"{name if name in branch.assigned else 'NULL'}::{kinds[name]} AS {name}" for name in results
            ]
            selects.append(
                f"SELECT {', '.join([*carried, *given])}, "
                f"coalesce({emission.after_cleaning or 'false'}, false) AS _after "
                f"FROM {branch.sql} WHERE {emission.keep or 'true'}"
            )
        return f"({clause} {' UNION ALL '.join(selects)})"

    def cells(self) -> str | None:
        emissions = [emission for emission in self._method.branches if counts_cells(emission)]
        if not emissions:
            return None
        rows = self._union(emissions, list(_OF_CELLS), ["cells", "cells_s"])
        sound = "isfinite(cells) AND cells >= 0 AND coalesce(isfinite(cells_s) AND cells_s >= 0, true)"
        return f"(SELECT *, coalesce({sound}, false) AS _sound, NULL AS _caught FROM {rows})"

    def masses(self, *, cleaned: bool) -> str | None:
        """Every result as it is stored, with its rates after cleaning, and whether it is `_sound`."""
        emissions = [emission for emission in self._method.branches if not counts_cells(emission)]
        if not emissions:
            return None
        carried = [*_OF_A_MASS, *(_SETUP if cleaned else ())]
        if cleaned:
            self._find_setups()
        rows = self._union(emissions, carried, ["pollutant_code", "generated_t", *RATES])
        splits = self._context.settings.split_nitrogen_oxides and not self._method.measured
        if splits:
            rows = _split_nitrogen_oxides(rows)
        if splits or self._method.sums_pollutants:
            rows = _add_twins(rows, carried)
        rows = (
            self._with_shares(rows)
            if cleaned
            else f"(SELECT *, NULL::DOUBLE AS _caught, 0 AS _used FROM {rows})"
        )
        passing = "(1 - coalesce(_caught, 0))"
        rates = [f"if(_after, {rate}, {rate} * {passing})" for rate in RATES]
        sound = [f"_generated BETWEEN 0 AND {_LARGEST_RESULT}", "pollutant_code IS NOT NULL"]
        sound += [f"coalesce({rate} BETWEEN 0 AND {_LARGEST_RESULT}, true)" for rate in RATES]
        return f"""(
            SELECT {", ".join(_OF_A_MASS)}, pollutant_code, _generated AS generated_t, _cleaned AS cleaned_t,
                coalesce((_generated - _cleaned) * _used, 0) AS utilised_t,
                {", ".join(f"{sql} AS {rate}" for rate, sql in zip(RATES, rates, strict=True))},
                coalesce({" AND ".join(sound)}, false) AS _sound, if(_after, _caught, NULL) AS _caught
            FROM (
                SELECT *, if(_after AND generated_t <> 0, generated_t / {passing}, generated_t) AS _generated,
                    if(_after AND _caught IS NOT NULL, generated_t, generated_t - generated_t * _caught) AS _cleaned
                FROM {rows}
            )
        )"""

    def _find_setups(self) -> None:
        cleaning = self._context.cleaning
        self.shared.tables |= {"_setups": cleaning.setups, "_by_code": cleaning.by_code}
        on = "facility_id = {0}._facility AND source_id = {0}._source"
        self.shared.select(
            {name: f"if(_dated._setup IS NULL, _always.{name}, _dated.{name})" for name in _SETUP},
            f"LEFT JOIN (FROM _setups WHERE _year IS NULL) _always ON {on.format('_always')} "
            f"LEFT JOIN (FROM _setups WHERE _year IS NOT NULL) _dated ON {on.format('_dated')} AND year = _dated._year",
        )

    def _with_shares(self, rows: str) -> str:
        cleaning = self._context.cleaning
        codes = [*cleaning.solids, *cleaning.gases]
        solid = [True] * len(cleaning.solids) + [False] * len(cleaning.gases)
        self.shared.tables["_states"] = pa.table({"_state_code": codes, "_solid": solid})
        shares = ", ".join(
            f"coalesce(_code_{share}, CASE WHEN _solid THEN _solid_{share} WHEN NOT _solid THEN _gas_{share} END)"
            f" AS _{share}"
            for share in ("caught", "used")
        )
        return f"""(
            SELECT _r.*, {shares} FROM {rows} _r
            LEFT JOIN _states ON pollutant_code = _state_code
            LEFT JOIN _by_code ON _setup = _code_setup AND pollutant_code = _code
        )"""


def _split_nitrogen_oxides(rows: str) -> str:
    parts = ", ".join(
        f"('0301', {literal(code)}, {literal(share)})" for code, share in NITROGEN_SPLIT.items()
    )
    scaled = ", ".join(f"{name} * coalesce(_share, 1) AS {name}" for name in ("generated_t", *RATES))
    return f"""(
        SELECT _r.* REPLACE (coalesce(_part, pollutant_code) AS pollutant_code, {scaled})
        FROM {rows} _r LEFT JOIN (VALUES {parts}) _split(_whole, _part, _share) ON pollutant_code = _whole
    )"""


def _add_twins(rows: str, carried: list[str]) -> str:
    """One result per row and pollutant. A part that is not sound spoils the sum, so that it is seen."""

    def added(name: str, blank_spoils: bool) -> str:
        spoilt = f"bool_or(NOT coalesce({name} BETWEEN 0 AND {_LARGEST_RESULT}, {not blank_spoils}))"
        total = (
            f"if(count({name}) = 1, max({name}), sum(TRY_CAST({name} * 1e6 AS {FIXED_POINT}))::DOUBLE / 1e6)"
        )
        return f"if({spoilt}, 'NaN'::DOUBLE, {total}) AS {name}"

    sums = [added("generated_t", True), *(added(rate, False) for rate in RATES)]
    key = ", ".join([*carried, "pollutant_code", "_after"])
    return f"(SELECT {key}, {', '.join(sums)} FROM {rows} GROUP BY {key})"
