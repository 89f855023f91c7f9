"""The spare process's side of calculating. It has a database only to work in, and sends back what is to be stored."""

from contextlib import ExitStack
from functools import cache
from pathlib import Path

from methods.catalogue import contracts
from transforms.common.expressions import parse
from transforms.common.sql import Database
from transforms.engine.calculate import unplanned
from transforms.engine.context import Context
from transforms.run.batches import Judged, calculate_judged
from transforms.store.connection import building
from transforms.store.ledger import Entries, HeldLedger

_until_exit = ExitStack()
_held: list[Context] = []


@cache
def _scratch() -> Database:
    db = _until_exit.enter_context(building(None, Path()))
    db.execute("SET threads = 1; SET temp_directory = ''")
    _until_exit.enter_context(unplanned(db))
    return db


def get_ready() -> None:
    contracts()
    _scratch()
    parse("0")


def hold_context(context: Context) -> None:
    _held[:] = [context]


def calculate_apart(table: str, judged: Judged) -> Entries:
    """By the context that is held."""
    ledger = HeldLedger(_scratch())
    calculate_judged(ledger, table, judged, *_held)
    return ledger.entries
