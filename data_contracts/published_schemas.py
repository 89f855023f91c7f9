"""The pandera schema of a published table: its columns, its key and the identities of its masses."""

import narwhals.stable.v1 as nw
import pandera.pyarrow as pandera

from data_contracts.law import BANDS, CURRENCIES, SURENESS
from data_contracts.registry import MASSES, Published

_ROUNDING = 1e-9
CHOICES = {
    "band": BANDS,
    "sure": SURENESS,
    "country": tuple(CURRENCIES),
    "currency": tuple(CURRENCIES.values()),
    "category": ("I", "II", "III", "IV"),
    "severity": ("error", "warning"),
    "reporting_status.status": ("reported", "partial", "rejected", "missing"),
}
"""The values that a published column may have: in any table, or in the one that is named."""


def _at_most(smaller: str, larger: str) -> nw.Expr:
    return nw.col(smaller) <= nw.col(larger) * (1 + _ROUNDING)


MASS_RULES = {
    "no mass is negative": (nw.col("emitted_t") >= 0) & (nw.col("utilised_t") >= 0),
    "utilised <= captured": _at_most("utilised_t", "captured_t"),
    "captured <= treated": _at_most("captured_t", "treated_t"),
    "treated <= generated": _at_most("treated_t", "generated_t"),
    "emitted = generated - captured": (
        nw.col("generated_t") - nw.col("captured_t") - nw.col("emitted_t")
    ).abs()
    <= nw.col("generated_t") * _ROUNDING + 1e-12,
}


def _check(name: str, holds: nw.Expr) -> pandera.Check:
    return pandera.Check(lambda _: holds, name=name, native=False, n_failure_cases=1)


def published_schema(table: Published) -> pandera.DataFrameSchema:
    return pandera.DataFrameSchema(
        {field.name: pandera.Column(nullable=field not in MASSES) for field in table.fields},
        [_check(name, holds) for name, holds in MASS_RULES.items() if set(MASSES) <= set(table.fields)],
        unique=list(table.key) or None,
        strict=True,
        ordered=True,
        name=table.name,
    )
