"""Every method, found by importing `methods/<field>/<activity>.py`, and every input contract."""

import importlib
import pkgutil
from dataclasses import replace
from functools import cache

import methods
from data_contracts.columns import Column, Table
from data_contracts.master import MASTER_TABLES
from data_contracts.text import NO_TEXT, Text
from methods.declaration import Default, Lookup, Method
from reference.contracts import coefficient_column
from reference.editions import EDITIONS
from reference.tables import table_values


@cache
def all_methods() -> dict[str, dict[str, Method]]:
    """Activity to edition to method."""
    found: list[Method] = []
    for module in pkgutil.walk_packages(methods.__path__, f"{methods.__name__}."):
        found += getattr(importlib.import_module(module.name), "METHODS", ())
    catalogue: dict[str, dict[str, Method]] = {}
    for method in sorted(found, key=lambda m: (m.activity.name, list(EDITIONS).index(m.edition))):
        if catalogue.setdefault(method.activity.name, {}).setdefault(method.edition, method) is not method:
            raise ValueError(f"{method.activity.name} is declared twice for {method.edition}")
    return catalogue


def override_columns(method: Method) -> list[Column]:
    """A column for each coefficient that the method looks up or states."""
    coefficients: list[tuple[str, str, Text]] = []
    for step in method.all_steps:
        if isinstance(step, Default) and step.kind == "number":
            title = Text(step.name, step.name) if step.title == NO_TEXT else step.title
            coefficients.append((step.name, step.unit, title))
        elif isinstance(step, Lookup):
            values = table_values(method.table_id(step))
            coefficients += [
                (n, values[c].unit, values[c].title) for n, c in step.given.items() if c in values
            ]
    distinct = dict.fromkeys(coefficients)
    return [coefficient_column(name, title, unit, override=True) for name, unit, title in distinct]


@cache
def contracts() -> dict[str, Table]:
    """Every table of the inbox by name. An activity's includes its override columns."""
    tables = {table.name: table for table in MASTER_TABLES}
    for name, editions in all_methods().items():
        declared = next(iter(editions.values())).activity
        columns = dict(declared.by_name)
        for method in editions.values():
            for column in override_columns(method):
                columns.setdefault(column.name, column)
        tables[name] = replace(declared, columns=tuple(columns.values()))
    return tables
