"""Reads senders' files in a process of their own, which is ended if it takes too much time or memory.

A parser written in Rust or C++ can crash or hang on a file, and no exception tells of that.
"""

import errno
import os
import pickle
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from data_contracts.findings import Finding
from data_contracts.text import Text
from transforms.common.errors import is_out_of_space
from transforms.common.startup import start_serving
from transforms.inbox import allowance
from transforms.inbox.entries import InboxFile, folder_of
from transforms.reading.formats.opening import is_plain_text
from transforms.reading.gate import TooMuchError
from transforms.reading.staging import Staged, stage

# A little text is split by this package's own code, and takes less time than a process takes to start.
_UNWATCHED_TEXT_BYTES, _UNWATCHED_S = 2**20, 15
_LOOK_EVERY_S, _START_LIMIT_S = 0.05, 300
_REQUEST, _POSITION, _OUTCOME = "request.pickle", "position", "outcome.pickle"
_FAILED = Text(
    "Reading this file failed, so nothing in it counts. Save it again, as xlsx or CSV.",
    "Прочитать этот файл не удалось, поэтому данные из него не учтены. Сохраните его заново в xlsx или CSV.",
)


class Failure(NamedTuple):
    finding: Finding
    """About the file that was being read, or about a whole folder."""


class _SlowError(Exception):
    """Text that is slow to read is watched like any other file."""


def stage_watched(files: Sequence[InboxFile], work: Path) -> Staged | Failure:
    small = sum(file.size_bytes for file in files) <= _UNWATCHED_TEXT_BYTES
    if small and all(is_plain_text(file.content) for file in files):
        with suppress(_SlowError):
            return _stage_or_fail(files, work, partial(_hurry, time.monotonic() + _UNWATCHED_S))
    with tempfile.TemporaryDirectory(prefix="watch-", dir=work, ignore_cleanup_errors=True) as folder:
        return _stage_apart(files, work, Path(folder))


def _hurry(deadline: float, _position: int) -> None:
    if time.monotonic() > deadline:
        raise _SlowError


def _failed(path: str, cause: str) -> Failure:
    return Failure(Finding("error", "unreadable_file", _FAILED, path, value=cause))


def _stage_or_fail(
    files: Sequence[InboxFile], work: Path, on_file: Callable[[int], object]
) -> Staged | Failure:
    reached = 0

    def reach(position: int) -> None:
        nonlocal reached
        on_file(reached := position)

    try:
        staged = stage(files, work, reach)
    except TooMuchError as error:
        return Failure(error.args[0])
    except Exception as error:
        if isinstance(error, _SlowError) or is_out_of_space(error):
            raise
        return _failed(files[reached].path, type(error).__name__)
    # Rows are known by their sheet's label. Only a forged workbook has two sheets of one name.
    labels = Counter(sheet.label for sheet in staged.sheets)
    return next((_failed(s.path, s.label) for s in staged.sheets if labels[s.label] > 1), staged)


def _stage_apart(files: Sequence[InboxFile], work: Path, folder: Path) -> Staged | Failure:
    (folder / _REQUEST).write_bytes(pickle.dumps((files, work)))
    (folder / _POSITION).touch()
    with start_serving(__name__, str(folder)) as child:
        try:
            if failure := _watch(child, files, folder):
                return failure
        finally:
            child.kill()
    if child.returncode == 0:
        outcome = pickle.loads((folder / _OUTCOME).read_bytes())
        if isinstance(outcome, OSError):
            raise outcome
        return outcome
    if (file := _being_read(files, folder)) is None:
        raise OSError(errno.ECHILD, f"The process that reads files did not start (status {child.returncode})")
    return _failed(file.path, str(child.returncode))


def _being_read(files: Sequence[InboxFile], folder: Path) -> InboxFile | None:
    begun = (folder / _POSITION).stat().st_size
    return files[begun - 1] if begun else None


def _watch(child: subprocess.Popen[bytes], files: Sequence[InboxFile], folder: Path) -> Failure | None:
    import psutil

    spent_s: dict[str, float] = defaultdict(float)
    looked = time.monotonic()
    while child.poll() is None:
        time.sleep(_LOOK_EVERY_S)
        before, looked = looked, time.monotonic()
        file = _being_read(files, folder)
        sender = folder_of(file.path if file else None)
        # A machine that slept was not reading.
        spent_s[sender] += min(looked - before, 1.0)
        if file is None:
            if spent_s[sender] > _START_LIMIT_S:
                raise OSError(errno.ETIMEDOUT, "The process that reads files did not start in time")
            continue
        if spent_s[sender] > allowance.READING_S.most:
            return Failure(allowance.READING_S.exceeded(sender))
        with suppress(psutil.Error):
            # On Windows a virtual environment's python.exe only starts the real one.
            process = psutil.Process(child.pid)
            family = [process, *(process.children() if sys.platform == "win32" else ())]
            if sum(member.memory_info().rss for member in family) > allowance.MEMORY_BYTES.most:
                return Failure(allowance.MEMORY_BYTES.exceeded(file.path))
    return None


def serve() -> None:
    """The watched process. It adds a byte to a file for each file that it begins."""
    folder = Path(sys.argv[1])
    threading.Thread(target=_end_with_parent, daemon=True).start()
    files, work = pickle.loads((folder / _REQUEST).read_bytes())
    # A broken installation must fail here, where no file is blamed for it.
    import transforms.reading.rows.validating  # noqa: F401

    outcome: Staged | Failure | OSError
    with (folder / _POSITION).open("ab", buffering=0) as position:
        try:
            outcome = _stage_or_fail(files, work, lambda _: position.write(b"."))
        except OSError as error:
            outcome = error
    (folder / _OUTCOME).write_bytes(pickle.dumps(outcome))
    os._exit(0)


def _end_with_parent() -> None:
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)
