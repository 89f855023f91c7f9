"""Takes what a method generated through the split of nitrogen oxides and the cleaning, into the registry."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.registry import MICROORGANISMS
from data_contracts.text import Text
from transforms.common.arrays import encoded, filtered, mask, with_column, years_of
from transforms.common.sql import FIXED_POINT, Database, registered
from transforms.engine.compiling.queries import NITROGEN_SPLIT, RATES
from transforms.engine.context import Context, with_context
from transforms.engine.editions import Choice
from transforms.store.ledger import Ledger
from transforms.store.results import RESULTS

_AMOUNTS = ("generated_t", *RATES)
_OF_A_RESULT = ("_row", "pollutant_code", "caught_share", "_after")
_PLACE = ("facility_id", "source_id", "line")
_LARGEST_T = 1e12
_NOTHING_PASSES = Text(
    "A figure after cleaning cannot be worked back through an efficiency of 100 %. Correct its row in `abatement`.",
    "Значение после очистки нельзя пересчитать при эффективности 100 %. Исправьте строку в таблице `abatement`.",
)


def store_results(ledger: Ledger, choice: Choice, context: Context, results: pa.Table) -> None:
    """Only those of the rows that are still sound."""
    counted = mask(results["cells"].is_valid())
    masses = _of_sound_rows(choice, filtered(results.select([*_OF_A_RESULT, *_AMOUNTS]), ~counted))
    splits = context.settings.split_nitrogen_oxides and not choice.method.measured
    if splits:
        masses = _split_nitrogen_oxides(masses)
    if splits or choice.method.sums_pollutants:
        masses = _add_twins(ledger.db, masses)
    masses = _cleaned(masses, *_shares(choice, context, masses))
    sealed = ~(masses["generated_t"].to_numpy() <= _LARGEST_T) & mask(masses["_after"])
    choice.findings.add(
        masses["_row"].to_numpy()[sealed], "error", "not_calculable", "source_id", _NOTHING_PASSES
    )
    ledger.add(RESULTS, _placed(choice, masses, "_origin", *_PLACE))
    if counted.any():
        cells = with_context(
            _placed(choice, results.filter(counted), "file", "period", *_PLACE), set(), context
        )
        ledger.add(MICROORGANISMS, cells, activity=choice.method.activity.name, method=choice.method.edition)


def _of_sound_rows(choice: Choice, results: pa.Table) -> pa.Table:
    return results if choice.sound.all() else filtered(results, choice.sound[results["_row"].to_numpy()])


def _placed(choice: Choice, results: pa.Table, *names: str) -> pa.Table:
    """The sound rows' results, with these columns of their rows."""
    results = _of_sound_rows(choice, results)
    rows = choice.rows.select(names).take(results["_row"])
    return pa.table([*rows.columns, *results.columns], [*names, *results.column_names])


def _split_nitrogen_oxides(masses: pa.Table) -> pa.Table:
    whole = pc.equal(masses["pollutant_code"], "0301")
    if not (oxides := masses.filter(whole)).num_rows:
        return masses
    parts = [masses.filter(pc.invert(whole))]
    for code, share in NITROGEN_SPLIT.items():
        part = with_column(oxides, "pollutant_code", pa.repeat(code, oxides.num_rows))
        for name in _AMOUNTS:
            part = with_column(part, name, pc.multiply(part[name], share))
        parts.append(part)
    return pa.concat_tables(parts).combine_chunks()


def _add_twins(db: Database, masses: pa.Table) -> pa.Table:
    """One result per row and pollutant."""
    codes = encoded(masses["pollutant_code"])
    keys = masses["_row"].to_numpy().astype(np.int64) * len(codes.dictionary) + codes.indices.to_numpy()
    ordered = np.sort(keys)
    if not len(repeated := ordered[1:][ordered[1:] == ordered[:-1]]):
        return masses
    twins = np.isin(keys, repeated)
    sums = ", ".join(
        f"if(count({name}) = 1, max({name}), sum(({name} * 1e6)::{FIXED_POINT})::DOUBLE / 1e6) AS {name}"
        for name in _AMOUNTS
    )
    with registered(db, _twins=masses.filter(twins)):
        added = db.sql(f"SELECT {', '.join(_OF_A_RESULT)}, {sums} FROM _twins GROUP BY ALL").to_arrow_table()
    return pa.concat_tables([masses.filter(~twins), added.cast(masses.schema)]).combine_chunks()


def _shares(choice: Choice, context: Context, masses: pa.Table) -> tuple[pa.Array, pa.Array]:
    """What the source's cleaning catches of each result, or else the method's own; and what is used of the catch."""
    setups = context.cleaning.setups_of(choice.rows).take(masses["_row"].combine_chunks())
    if setups.null_count == len(setups):
        return masses["caught_share"], pa.nulls(len(setups), pa.float64())
    cleaned = setups.is_valid()
    results = masses.select(["_row", "pollutant_code"]).filter(cleaned)
    years = years_of(choice.rows["period"].take(results["_row"]))
    kinds = pa.table(
        {"setup": setups.drop_null(), "year": years, "pollutant_code": results["pollutant_code"]}
    )
    caught, used = (
        pc.replace_with_mask(pa.nulls(len(setups), pa.float64()), cleaned, share)
        for share in context.cleaning.shares_of(kinds, choice.method)
    )
    return pc.coalesce(caught, masses["caught_share"]), used


def _cleaned(masses: pa.Table, caught: pa.Array, used: pa.Array) -> pa.Table:
    """A figure that is already `_after` the cleaning is worked back to what was generated."""
    after, figure_t = masses["_after"], masses["generated_t"]
    generated_t, cleaned_t = figure_t, pc.subtract(figure_t, pc.multiply(figure_t, caught))
    passing = pc.subtract(1.0, caught.fill_null(0.0))
    rates = {rate: pc.multiply(masses[rate], passing) for rate in RATES}
    if pc.any(after).as_py():
        worked_back = pc.and_(after, pc.not_equal(figure_t, 0.0))
        generated_t = pc.if_else(worked_back, pc.divide(figure_t, passing), figure_t)
        cleaned_t = pc.if_else(pc.and_(after, caught.is_valid()), figure_t, cleaned_t)
        rates = {rate: pc.if_else(after, masses[rate], rates[rate]) for rate in RATES}
    return pa.table(
        {
            **{name: masses[name] for name in ("_row", "_after", "pollutant_code")},
            "generated_t": generated_t,
            "cleaned_t": cleaned_t,
            "utilised_t": pc.multiply(pc.subtract(generated_t, cleaned_t), used).fill_null(0.0),
            **rates,
        }
    )
