"""A progress bar on a terminal, and plain log lines anywhere else."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from data_contracts.text import Text
from emreg.terminal.console import say, show
from transforms.run.job import Progress

if TYPE_CHECKING:
    import rich.progress


class LogLines(Progress):
    def begin(self, stage: Text, total: int | None = None) -> None:
        show(f"{time.strftime('%H:%M:%S')} {say(stage)}{'' if total is None else f': {total}'}", sys.stderr)


class _Bar(Progress):
    def __init__(self, bar: "rich.progress.Progress") -> None:
        self._bar = bar
        self._task = bar.add_task("", total=None)

    def begin(self, stage: Text, total: int | None = None) -> None:
        self._bar.remove_task(self._task)
        self._task = self._bar.add_task(say(stage), total=total)

    def advance(self, done: int) -> None:
        self._bar.advance(self._task, done)


@contextmanager
def shown_progress() -> Iterator[Progress]:
    if not sys.stderr.isatty():
        yield LogLines()
        return
    from rich import console, progress

    columns = (
        "{task.description}",
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TimeElapsedColumn(),
    )
    with progress.Progress(*columns, console=console.Console(stderr=True), transient=True) as bar:
        yield _Bar(bar)
