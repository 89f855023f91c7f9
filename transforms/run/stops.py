"""The table by which a what-if says that something stops. No inbox has it."""

from dataclasses import replace
from functools import cache
from pathlib import PurePosixPath

from data_contracts.activity import FACILITY_ID, PERIOD, SOURCE_ID
from data_contracts.columns import Column, Table
from data_contracts.text import Text
from methods.catalogue import all_methods, contracts

_NAMES = ("stops", "остановки", "остановка")
STOPS_HEADER = Text(
    "No header was found. It is: facility_id, source_id, activity, period.",
    "Не найден заголовок. Он такой: Код объекта, Номер источника, Вид работ, Период.",
)
"""For want of a template."""


def is_stops(path: str) -> bool:
    return PurePosixPath(path).name.casefold().startswith(_NAMES)


@cache
def stops_contract() -> Table:
    """A blank cell means every source, activity or period."""
    activities = {name: (contracts()[name].title.ru, contracts()[name].title.en) for name in all_methods()}
    columns = [
        FACILITY_ID,
        replace(SOURCE_ID, required=False),
        Column("activity", "choice", Text("Activity", "Вид работ"), choices=activities),
        replace(PERIOD, required=False),
    ]
    return Table("stops", Text("Stops", "Остановки"), columns, "reference")
