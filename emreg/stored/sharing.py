"""Reading one open registry from several processes."""

import signal
from functools import cache
from pathlib import Path
from typing import NamedTuple

from data_contracts.registry import FORMAT_VERSION
from data_contracts.text import Text
from emreg.stored.reader import Reader
from transforms.common.errors import EmregError
from transforms.common.startup import travel_light
from transforms.store.connection import open_published

_REPLACED = Text(
    "A run has replaced {path} meanwhile. Try again.",
    "Тем временем расчёт заменил {path}. Повторите команду.",
)


class Address(NamedTuple):
    """Where another process finds the same run."""

    path: Path
    """The file behind the link."""
    run_id: int

    @classmethod
    def of(cls, reader: Reader) -> "Address":
        path = reader.scalar("SELECT path FROM duckdb_databases() WHERE database_name = current_database()")
        return cls(Path(path), reader.run["run_id"])

    @staticmethod
    def start_process() -> None:
        """Ctrl+C is its parent's to answer."""
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        travel_light()

    def open(self) -> Reader:
        """Once in a process, and with one thread, since the other cores have processes of their own."""
        return _opened(self)


@cache
def _opened(address: Address) -> Reader:
    db = open_published(address.path)
    db.execute("SET threads = 1")
    reader = Reader(db)
    if reader.run["run_id"] != address.run_id:
        raise EmregError(_REPLACED.fill(path=address.path))
    if reader.run["format_version"] != FORMAT_VERSION:
        from transforms.run.migration import stand_in_for_missing

        stand_in_for_missing(db)
    return reader
