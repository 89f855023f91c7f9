"""Steps and words that road and railway methods both use."""

from data_contracts.columns import Table
from methods.declaration import UNITS, Quantity, Term

ASSUMED = "assumed_value"
ONE_UNIT = UNITS.default("1")
NO_PEAK_LIMIT = "The document gives no peak, so it is NULL."


def blank_is(activity: Table, name: str, expression: str, clause: str = "") -> Term:
    return Quantity.of(activity, name).default(expression, clause)
