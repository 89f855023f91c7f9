"""Reading one open registry from several processes."""

import signal
from pathlib import Path

from data_contracts.registry import FORMAT_VERSION
from data_contracts.text import Text
from transforms.common.errors import EmregError
from transforms.common.sql import Database, scalar
from transforms.common.startup import travel_light
from transforms.store.connection import open_published

_REPLACED = Text(
    "A run has replaced {path} meanwhile. Try again.",
    "Тем временем расчёт заменил {path}. Повторите команду.",
)


def file_of(db: Database) -> tuple[Path, int]:
    """The file behind the link, and its run."""
    path = scalar(db, "SELECT path FROM duckdb_databases() WHERE database_name = current_database()")
    return Path(path), scalar(db, "SELECT max(run_id) FROM runs")


def start_reader() -> None:
    """In a process of its own. Ctrl+C is its parent's to answer."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    travel_light()


def open_again(path: Path, run_id: int) -> Database:
    """With one thread, since the other cores have processes of their own."""
    db = open_published(path)
    db.execute("SET threads = 1")
    if file_of(db)[1] != run_id:
        raise EmregError(_REPLACED.fill(path=path))
    if scalar(db, "SELECT max(format_version) FROM runs") != FORMAT_VERSION:
        from transforms.run.migration import stand_in_for_missing

        stand_in_for_missing(db)
    return db
