"""Steps and words that road and railway methods both use."""

from data_contracts.columns import Table
from data_contracts.text import Text
from methods.declaration import Default, Quantity

ASSUMED = "assumed_value"
ONE_UNIT = Quantity("count", "N", "", Text("Number of units", "Количество единиц")).default("1")
NO_PEAK_LIMIT = "The document gives no peak, so it is NULL."


def blank_is(activity: Table, name: str, expression: str, clause: str = "") -> Default:
    """What a blank input stands for, under the column's own title and unit."""
    column = activity.by_name[name]
    if column.numeric:
        return Default(name, expression, column.unit, clause, column.title)
    return Default(
        name, expression, "", clause, column.title, kind="flag" if column.kind == "flag" else "text"
    )
