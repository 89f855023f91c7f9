"""What a registry of the installed release holds, for the manual and the export."""

from data_contracts.columns import Column
from methods.declaration import Method
from transforms.common.library import Library
from transforms.engine.keys import table_keys
from transforms.run.derive import PUBLISHED

__all__ = ["PUBLISHED", "offered_keys"]


def offered_keys(column: Column, method: Method) -> list[str]:
    return sorted(table_keys(column, method, Library()))
