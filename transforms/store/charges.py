"""How the rows of `charges` and `charge_factors` are stored.

Many charges have the same price, and its columns and factors are nearly all that there is to write. So each price is
stored once, and the two views put them together.
"""

from dataclasses import replace

from data_contracts import law
from data_contracts.registry import Field, Published

_OWN = ("facility_id", "mass_t", "amount", "provisional", "unlimited_t")
_KEY = ", ".join(law.CHARGES.key)
_PRICE_ID = Field("price_id", "BIGINT", "")
_FACTOR = [field for field in law.CHARGE_FACTORS.fields if field.name not in law.CHARGES.key]
_STATUS = "CASE WHEN status = 'charged' AND amount IS NULL THEN 'too_large' ELSE status END AS status"


def _numbered(name: str, comment: str, fields: list[Field], whole_rows: str = "charges") -> Published:
    """Format 1 has the two as tables. Each of its charges is taken to have a price of its own."""
    selected = ", ".join(field.name for field in fields)
    rows = f"SELECT charges.rowid, {selected} FROM {whole_rows}"
    return Published(name, comment, [_PRICE_ID, *fields], in_format_1=rows)


AMOUNTS = _numbered(
    "state.amounts", "The rows of charges", [field for field in law.CHARGES.fields if field.name in _OWN]
)
PRICES = _numbered(
    "state.prices",
    "What many charges share",
    [field for field in law.CHARGES.fields if field.name not in _OWN],
)
PRICE_FACTORS = _numbered(
    "state.price_factors",
    "What each price is the product of",
    _FACTOR,
    f"(SELECT rowid, {_KEY} FROM charges) charges JOIN charge_factors USING ({_KEY})",
)
CHARGE_STATE = (AMOUNTS, PRICES, PRICE_FACTORS)

CHARGES = replace(
    law.CHARGES,
    query=f"""
        SELECT {", ".join(_STATUS if field.name == "status" else field.name for field in law.CHARGES.fields)}
        FROM {AMOUNTS.name} JOIN {PRICES.name} USING (price_id)
    """,
)
CHARGE_FACTORS = replace(
    law.CHARGE_FACTORS,
    query=f"""
        SELECT {_KEY}, {", ".join(f"f.{field.name}" for field in _FACTOR)}
        FROM {AMOUNTS.name} JOIN {PRICES.name} USING (price_id) JOIN {PRICE_FACTORS.name} f USING (price_id)
    """,
)
CHARGES_OF_INBOX = f"({CHARGES.query})"
"""As the inbox gives them. The view has the frozen rows of closed years instead."""
