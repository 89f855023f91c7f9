"""The contract of the rows that a user adds to a reference table."""

from data_contracts.columns import Column, Kind, Table
from data_contracts.text import Text
from reference.tables import EDGES, ReferenceTable

BAND_EDGES = ("(]", "[)", "[]", "()")


def coefficient_column(name: str, title: Text, unit: str, *, override: bool = False) -> Column:
    minimum, maximum = -273 if unit == "°C" else 0, 100 if unit == "%" else None
    return Column(name, "number", title, unit, minimum=minimum, maximum=maximum, override=override)


def reference_contract(table: ReferenceTable) -> Table:
    def column(name: str) -> Column:
        if value := table.values.get(name):
            return coefficient_column(name, value.title, value.unit)
        if name == EDGES:
            return Column(
                name, "choice", Text(name, name), required=True, choices=dict.fromkeys(BAND_EDGES, ())
            )
        kind: Kind = (
            "number" if name in table.numeric_columns else "pollutant" if name == "pollutant_code" else "key"
        )
        return Column(name, kind, Text(name, name), required=name in (*table.keys, table.point), minimum=None)

    example = {name: table.rows[0][name] for name in table.columns if table.rows[0][name] is not None}
    return Table(
        table.name, table.title, [column(name) for name in table.columns], "reference", example=example
    )
