"""Lets steps that hold Python's lock run side by side: one in this process, and each other in a helper's."""

import errno
import os
import pickle
import queue
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from functools import wraps
from typing import Any, Self, TypeVar

from transforms.common.startup import start_serving

T = TypeVar("T")


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def side_by_side(count: int) -> Iterator[ThreadPoolExecutor]:
    """After a failure, what has not begun is dropped."""
    threads = ThreadPoolExecutor(count)
    try:
        yield threads
    finally:
        threads.shutdown(cancel_futures=True)


class Helper:
    """A process of this program's that does steps for it, one at a time."""

    def __init__(self) -> None:
        self._process = start_serving(__name__, stdout=subprocess.PIPE)

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def ask(self, step: Callable[..., T], *arguments: Any) -> T:
        process = self._process
        assert process.stdin and process.stdout
        try:
            pickle.dump((step, arguments), process.stdin)
            process.stdin.flush()
            outcome = pickle.load(process.stdout)
        except (EOFError, BrokenPipeError, pickle.UnpicklingError) as error:
            process.kill()
            raise OSError(errno.ECHILD, f"A helper process ended (status {process.wait()})") from error
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    def end(self) -> None:
        with suppress(BrokenPipeError), self._process:
            self._process.kill()


class Seats:
    """A helper's process starts when its seat is first taken, and serves until the end. Seat 0 is this process's."""

    def __init__(self, count: int, *, own: bool = True) -> None:
        self._free: queue.LifoQueue[int] = queue.LifoQueue()
        for seat in reversed(range(count) if own else range(1, count + 1)):
            self._free.put(seat)
        self._helpers: dict[int, Helper] = {}
        self._ending, self._ended = ExitStack(), False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._ended = True
        self._ending.close()

    def seated(self, step: Callable[..., T]) -> Callable[..., T]:
        @wraps(step)
        def in_a_seat(*arguments: Any) -> T:
            seat = self._free.get()
            try:
                return self._helper(seat).ask(step, *arguments) if seat else step(*arguments)
            finally:
                self._free.put(seat)

        return in_a_seat

    def _helper(self, seat: int) -> Helper:
        if self._ended:
            raise CancelledError
        if seat not in self._helpers or not self._helpers[seat].is_alive:
            self._helpers[seat] = Helper()
            self._ending.callback(self._helpers[seat].end)
        return self._helpers[seat]


def serve() -> None:
    """The helper's process. It ends when its parent closes the pipe."""
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    # Whatever a library prints must not reach the pipe.
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    requests = os.fdopen(sys.stdin.fileno(), "rb")
    while requests.peek(1):
        step, arguments = pickle.load(requests)
        try:
            outcome = step(*arguments)
        except Exception as error:
            outcome = error
        pickle.dump(outcome, answers)
        answers.flush()
