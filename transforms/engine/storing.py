"""Takes what a method generated through the split of nitrogen oxides and the cleaning, into the registry."""

import numpy as np
import pyarrow as pa

from data_contracts.columns import Table
from data_contracts.registry import MICROORGANISMS, Published
from data_contracts.text import Text
from transforms.common.arrays import take
from transforms.common.sql import FIXED_POINT, Database, literal, registered
from transforms.engine.abatement import Cleaning
from transforms.engine.compiling.queries import MEASURES, NITROGEN_SPLIT, RATES, SETUP
from transforms.engine.context import Context, with_context
from transforms.engine.editions import Choice
from transforms.store.results import RESULTS

_OF_A_MASS = ("_row", "facility_id", "source_id", "line", "_origin")
_OF_CELLS = (*_OF_A_MASS, "period", "file")
_LARGEST_T = 1e12
_NOTHING_PASSES = Text(
    "A figure after cleaning cannot be worked back through an efficiency of 100 %. Correct its row in `abatement`.",
    "Значение после очистки нельзя пересчитать при эффективности 100 %. Исправьте строку в таблице `abatement`.",
)


def store_results(db: Database, choice: Choice, contract: Table, context: Context, results: pa.Table) -> None:
    """Only those of the rows that are still sound."""
    constants = {"activity": literal(contract.name), "method": literal(choice.method.edition)}
    counted = results["cells"].is_valid().to_numpy()
    masses = take(results, np.flatnonzero(~counted))
    cleaned = SETUP[0] in results.column_names
    query, tables = _cleaned_masses(choice, context, cleaned=cleaned)
    if cleaned and masses["_after"].to_numpy().any():
        with registered(db, _worked=_placed(choice, masses, _OF_A_MASS), **tables):
            sealed = f"SELECT _row FROM {query} WHERE NOT generated_t BETWEEN 0 AND {_LARGEST_T}"
            rows = db.sql(sealed).to_arrow_table()["_row"].to_numpy()
        choice.findings.add(rows, "error", "not_calculable", "source_id", _NOTHING_PASSES)
    _insert(db, RESULTS, query, constants, _worked=_placed(choice, masses, _OF_A_MASS), **tables)
    if counted.any():
        cells = with_context(_placed(choice, results.filter(counted), _OF_CELLS), set(), context)
        _insert(db, MICROORGANISMS, "_worked", constants, _worked=cells)


def _placed(choice: Choice, results: pa.Table, names: tuple[str, ...]) -> pa.Table:
    """The sound rows' results, with these columns of their rows."""
    results = take(results, np.flatnonzero(choice.sound[results["_row"].to_numpy()]))
    kept = [name for name in ("pollutant_code", *MEASURES, "_after", *SETUP) if name in results.column_names]
    rows = choice.rows.select(names).take(results["_row"])
    return pa.table([*rows.columns, *results.select(kept).columns], [*names, *kept])


def _insert(
    db: Database, table: Published, query: str, constants: dict[str, str], **tables: pa.Table
) -> None:
    if tables["_worked"].num_rows:
        columns = {field.name: constants.get(field.name, field.name) for field in table.fields}
        with registered(db, **tables):
            db.execute(
                f"INSERT INTO {table.name} ({', '.join(columns)}) SELECT {', '.join(columns.values())} FROM {query}"
            )


def _cleaned_masses(choice: Choice, context: Context, *, cleaned: bool) -> tuple[str, dict[str, pa.Table]]:
    """A query over `_worked` for every result as it is stored, and the tables that it joins."""
    rows = "_worked"
    tables: dict[str, pa.Table] = {}
    splits = context.settings.split_nitrogen_oxides and not choice.method.measured
    if splits:
        rows = _split_nitrogen_oxides(rows)
    if splits or choice.method.sums_pollutants:
        rows = _add_twins(rows, [*_OF_A_MASS, "caught_share", *(SETUP if cleaned else ())])
    if cleaned:
        rows, tables = _with_shares(rows, context.cleaning.of(choice.method))
    else:
        rows = f"(SELECT *, caught_share AS _caught, 0 AS _used FROM {rows})"
    passing = "(1 - coalesce(_caught, 0))"
    rates = ", ".join(f"if(_after, {rate}, {rate} * {passing}) AS {rate}" for rate in RATES)
    query = f"""(
        SELECT {", ".join(_OF_A_MASS)}, pollutant_code, _generated AS generated_t, _cleaned AS cleaned_t,
            coalesce((_generated - _cleaned) * _used, 0) AS utilised_t, {rates}
        FROM (
            SELECT *, if(_after AND generated_t <> 0, generated_t / {passing}, generated_t) AS _generated,
                if(_after AND _caught IS NOT NULL, generated_t, generated_t - generated_t * _caught) AS _cleaned
            FROM {rows}
        )
    )"""
    return query, tables


def _with_shares(rows: str, cleaning: Cleaning) -> tuple[str, dict[str, pa.Table]]:
    solid = [True] * len(cleaning.solids) + [False] * len(cleaning.gases)
    states = pa.table({"_state_code": [*cleaning.solids, *cleaning.gases], "_solid": solid})
    shares = ", ".join(
        f"coalesce(_code_{share}, CASE WHEN _solid THEN _solid_{share} WHEN NOT _solid THEN _gas_{share} END, {own})"
        f" AS _{share}"
        for share, own in {"caught": "caught_share", "used": "0"}.items()
    )
    query = f"""(
        SELECT _r.*, {shares} FROM {rows} _r
        LEFT JOIN _states ON pollutant_code = _state_code
        LEFT JOIN _by_code ON _setup = _code_setup AND pollutant_code = _code
    )"""
    return query, {"_states": states, "_by_code": cleaning.by_code}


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
    """One result per row and pollutant."""
    sums = ", ".join(
        f"if(count({name}) = 1, max({name}), sum(({name} * 1e6)::{FIXED_POINT})::DOUBLE / 1e6) AS {name}"
        for name in ("generated_t", *RATES)
    )
    key = ", ".join([*carried, "pollutant_code", "_after"])
    return f"(SELECT {key}, {sums} FROM {rows} GROUP BY {key})"
