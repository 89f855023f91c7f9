"""A second process for a command, which gets ready on the idle core while the first loads its libraries.

Imports, and planning a method, hold Python's lock. For a plant's few rows they are nearly all the work, so a thread
would gain little. The spare only ever repeats what this process can do, and any failure ends it.
This module loads no library, so that the spare can start first.
"""

import os
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import Any, TypeVar

from transforms.run.cores import Helper, core_count

T = TypeVar("T")
_TABLES_WORTH_A_PROCESS = 6
# Less is surveyed long before a process can start.
_FILES_WORTH_A_PROCESS, _BYTES_WORTH_A_PROCESS = 200, 50 * 2**20
_EMPTY_WORKBOOK_BYTES, _SHEET_BYTES = 4500, 700


class Spare:
    """It starts no process unless it is `allowed`."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._asking: ThreadPoolExecutor | None = None
        self._helper: Helper | None = None
        self._last: Future[Any] | None = None

    @contextmanager
    def allowed(self) -> Iterator[None]:
        with ThreadPoolExecutor(1) as asking:
            self._asking = asking if core_count() > 1 else None
            try:
                yield
            finally:
                self._asking = None
                self.dismiss()

    def prepare(self, get_ready: Callable[[], None]) -> None:
        if self._asking and not self._helper:
            with suppress(OSError):
                self._helper = Helper()
        self.begin(get_ready)

    def begin(self, step: Callable[..., T], *arguments: Any) -> Future[T] | None:
        """After what it was given before. None if there is no spare."""
        if not (self._asking and self._helper):
            return None
        self._last = self._asking.submit(_ask, self._helper, step, *arguments)
        return self._last

    def offer(self, step: Callable[..., T], *arguments: Any) -> T | None:
        """Only if it is idle."""
        with self._lock:
            asked = self.begin(step, *arguments) if self._last and self._last.done() else None
        return answer_of(asked)

    def dismiss(self) -> None:
        if self._helper:
            self._helper.end()
        self._helper = self._last = None


SPARE = Spare()


def _ask(helper: Helper, step: Callable[..., T], *arguments: Any) -> T:
    try:
        return helper.ask(step, *arguments)
    except Exception:
        # A later step may rest on this one.
        helper.end()
        raise


def answer_of(asked: Future[T] | None) -> T | None:
    """None if the caller must do the step, and so meet any error itself."""
    return None if asked is None or asked.exception() else asked.result()


@contextmanager
def spare_for(arguments: Sequence[str]) -> Iterator[None]:
    """Guesses from the raw command line, since parsing it takes a tenth of a check. A wrong guess only costs time."""
    command, *others = arguments or [""]
    if command != "check" and (command != "run" or "--direct" not in others):
        yield
        return
    with SPARE.allowed():
        with suppress(OSError, ValueError):
            paths = [path for path in map(Path, others) if path.exists()]
            if command == "check":
                worth_it = sum(map(_likely_tables, paths)) >= _TABLES_WORTH_A_PROCESS
            else:
                worth_it = any(_is_slow_to_survey(path) for path in paths if path.is_dir())
            if worth_it:
                SPARE.prepare(_get_ready_to_read)
        yield


def expect_tables(count: int) -> None:
    """Small ones, to calculate."""
    if count >= _TABLES_WORTH_A_PROCESS:
        SPARE.prepare(_get_ready_to_calculate)
    else:
        SPARE.dismiss()


def _first_entries(folder: Path) -> list[os.DirEntry[str]]:
    with os.scandir(folder) as entries:
        return list(islice(entries, _FILES_WORTH_A_PROCESS))


def _is_slow_to_survey(inbox: Path) -> bool:
    entries = _first_entries(inbox)
    return (
        len(entries) == _FILES_WORTH_A_PROCESS
        or sum(e.stat().st_size for e in entries) >= _BYTES_WORTH_A_PROCESS
    )


def _likely_tables(path: Path) -> int:
    if path.is_dir():
        return sum(_likely_tables(Path(entry)) if entry.is_file() else 1 for entry in _first_entries(path))
    is_workbook = path.suffix.casefold().startswith((".xls", ".ods"))
    return max((path.stat().st_size - _EMPTY_WORKBOOK_BYTES) // _SHEET_BYTES, 1) if is_workbook else 1


def _get_ready_to_read() -> None:
    from transforms.reading.files import get_ready

    get_ready()


def _get_ready_to_calculate() -> None:
    from transforms.run.apart import get_ready

    get_ready()
