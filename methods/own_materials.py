"""Conditions on whether a key column, such as `material`, names a material of the facility's own."""

from data_contracts.columns import Column
from data_contracts.text import Text
from methods.declaration import Reject

_REFUSED = Text(
    "This material's rows in the table `{table}` were not accepted, or the name fits several materials there. "
    "No other figures are put in their place. Correct those rows, or give the name in full.",
    "Строки этого материала в таблице `{table}` не приняты, либо название подходит к нескольким её материалам. "
    "Другие данные вместо них не берутся. Исправьте эти строки или укажите название полностью.",
)


def is_own(name: str) -> str:
    return f"own_{name} IS NOT NULL"


def is_listed(name: str) -> str:
    """It is for the edition's tables to know."""
    return f"own_{name} IS NULL"


def must_be_usable(column: Column, when: str = "true") -> Reject:
    message = _REFUSED.fill(table=column.own_table)
    return Reject(f"own_{column.name} IS FALSE AND {when}", column.name, message, code="faulty_material")
