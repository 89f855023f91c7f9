"""Hands DuckDB the rates, multipliers and rules that some facilities' charges need, as temporary tables."""

from collections.abc import Mapping, Sequence

import pyarrow as pa

from data_contracts.law import BANDS, MULTIPLIER, RATE
from transforms.common.sql import Database, execute_over
from transforms.law.tariffs import Figure, Tariffs

_CATEGORIES = {"RU": ("I", "II", "III", "IV"), "BY": ("any",)}
_RULES = ("protected_area", "certified_management", "household_heat", "small_emitter_t")
_FIGURE = {"value": MULTIPLIER, "sure": "VARCHAR", "source": "VARCHAR"}
_WHEN = {"country": "VARCHAR", "year": "INTEGER"}


def _small_table(db: Database, name: str, types: Mapping[str, str], rows: Sequence[Sequence[object]]) -> None:
    """Numbers travel as text, so that 1.045 is exactly 1.045. One too large for its type is missing."""
    texts = {
        column: pa.array([None if row[i] is None else str(row[i]) for row in rows], pa.string())
        for i, column in enumerate(types)
    }
    typed = ", ".join(f"TRY_CAST({column} AS {sql_type}) AS {column}" for column, sql_type in types.items())
    execute_over(
        db, f"CREATE OR REPLACE TEMP TABLE {name} AS SELECT {typed} FROM _texts", _texts=pa.table(texts)
    )


def _cells(figure: Figure | None) -> tuple[object, ...]:
    return (figure.value, figure.sure, figure.source) if figure else (None, None, None)


def load_tariffs(db: Database, tariffs: Tariffs, wanted: str) -> None:
    """Fill `rates_in_force`, `bands_in_force` and `rules_in_force`."""
    emitted = db.execute(
        f"SELECT DISTINCT region[:2], year, pollutant_code FROM facility_registry WHERE {wanted}"
    ).fetchall()
    rates = []
    for key in emitted:
        rate = tariffs.rate(*key)
        basis = (rate.basis, rate.line, rate.hazard_class, rate.basis_sure, rate.basis_source)
        rates.append((*key, *_cells(rate.per_t), rate.index, rate.suspect, *basis))
    rate_types = {
        **_WHEN, "pollutant_code": "VARCHAR",
        "rate_per_t": RATE, "rate_sure": "VARCHAR", "rate_source": "VARCHAR",
        "rate_index": MULTIPLIER, "rate_suspect": "BOOLEAN",
        "basis": "VARCHAR", "rate_line": "INTEGER", "hazard_class": "INTEGER",
        "basis_sure": "VARCHAR", "basis_source": "VARCHAR",
    }  # fmt: skip
    _small_table(db, "rates_in_force", rate_types, rates)
    years = {(country, year) for country, year, _ in emitted}
    multipliers = [
        (country, year, category, band, *_cells(tariffs.band_multiplier(country, category, band, year)))
        for country, year in years
        for category in _CATEGORIES[country]
        for band in BANDS
    ]
    band_types = {**_WHEN, "charged_as": "VARCHAR", "band": "VARCHAR", **_FIGURE}
    _small_table(db, "bands_in_force", band_types, multipliers)
    rules = [
        (*when, name, *_cells(tariffs.rule(when[0], name, when[1]))) for when in years for name in _RULES
    ]
    _small_table(db, "rules_in_force", {**_WHEN, "rule": "VARCHAR", **_FIGURE}, rules)
