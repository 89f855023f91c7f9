"""Holds a batch's results to what is physically possible."""

import numpy as np
import pyarrow as pa

from data_contracts.text import Text, figure
from transforms.common.arrays import mask
from transforms.engine.compiling.problems import Described, Problem
from transforms.engine.editions import Choice

# Printed shares are rounded, so a paint's solvents can add up to a little over the whole.
_ROUNDING = 1.01
_NO_EMISSION = Text(
    "`{edition}` gives no emission for this row.", "По методике `{edition}` эта строка не даёт выбросов."
)
_NOT_CALCULABLE = Text(
    "These inputs give no finite, non-negative result. Look for a blank, a zero or a wrong unit.",
    "По этим данным не получается конечный неотрицательный результат. Проверьте пропуски, нули и единицы.",
)
_TOO_MUCH = Text(
    "`{edition}` gives {mass} t for this row, and its material cannot give more than {most} t. "
    "Check the amounts, the time and your own coefficients, or choose another edition.",
    "По методике `{edition}` получается {mass} т, а из материала этой строки не может выделиться больше {most} т. "
    "Проверьте количество, время и свои коэффициенты или выберите другую методику.",
)
_LARGEST = {
    "generated_t": 1e12,
    "peak_g_s": 1e12,
    "burst_g_s": 1e12,
    "cells": 1e300,
    "cells_s": 1e300,
    "caught_share": 1,
}


def hold_to_physics(choice: Choice, results: pa.Table) -> None:
    """Reject the rows with an unsound or impossible result, and warn of those with none."""
    rows = results["_row"].to_numpy()
    silent = choice.chosen & ~choice.findings.having("no_emission")
    silent[rows] = False
    message = _NO_EMISSION.fill(edition=choice.method.edition)
    choice.findings.add(np.flatnonzero(silent), "warning", "no_emission", "method", message)
    choice.findings.add(rows[~_sound(results)], "error", "not_calculable", "method", _NOT_CALCULABLE)
    for number, ceiling in enumerate(choice.method.ceilings):
        counted_t = np.where(mask(results[f"_counts{number}"]), results["generated_t"].to_numpy(), 0)
        total_t = np.bincount(rows, counted_t, choice.rows.num_rows)
        most_t = np.full(choice.rows.num_rows, np.nan)
        most_t[rows] = results[f"_ceiling{number}"].to_numpy()
        beyond = np.flatnonzero((total_t > most_t * _ROUNDING) & choice.sound)
        both = [f"{mass:.4g} {most:.4g}" for mass, most in zip(total_t[beyond], most_t[beyond], strict=True)]
        choice.findings.add_problem(_too_much(ceiling.field, choice.method.edition), beyond, pa.array(both))


def _sound(results: pa.Table) -> np.ndarray:
    given = {name: mask(results[name].is_valid()) for name in ("pollutant_code", "generated_t", "cells")}
    sound = given["pollutant_code"] & given["generated_t"] | given["cells"]
    for name, largest in _LARGEST.items():
        if results[name].null_count < results.num_rows:
            values = results[name].fill_null(0).to_numpy()
            sound &= (values >= 0) & (values <= largest)
    return sound


def _too_much(field: str, edition: str) -> Problem:
    def describe(both: str, _: bool) -> Described:
        mass, most = (figure(float(number)) for number in both.split())
        return Described(field, None, _TOO_MUCH.fill(edition=edition, mass=mass, most=most))

    return Problem("error", "impossible_result", describe)
