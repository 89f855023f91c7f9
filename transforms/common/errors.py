"""Faults that stop a run and that the user can act on, and trying again after those that may pass."""

import errno
import time
from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from data_contracts.text import Text

T = TypeVar("T")
Item = TypeVar("Item")
PAUSES_S = (0.2, 1.0)


class EmregError(Exception):
    """Nothing was done, for a reason given in both languages."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return self.text.en


class WrongCallError(EmregError):
    """The arguments name something that is not there, or make no sense."""


class FileChangedError(EmregError):
    """A file of the inbox changed while it was read."""


_PASSING = {
    errno.EIO,
    errno.EAGAIN,
    errno.EBUSY,
    errno.EINTR,
    errno.ESTALE,
    errno.ETIMEDOUT,
    errno.ECONNRESET,
    errno.EHOSTUNREACH,
    errno.ENETUNREACH,
    errno.EHOSTDOWN,
    errno.ENETDOWN,
    errno.ENETRESET,
    errno.ECONNABORTED,
    errno.ENOTCONN,
}
# Windows: a sharing or lock violation, and a share that is lost, busy or slow. Python calls them EACCES or EINVAL.
_PASSING_ON_WINDOWS = {32, 33, 51, 53, 54, 55, 59, 64, 67, 121, 1231}


def is_passing(error: BaseException) -> bool:
    """Whether trying again can help: a share that hiccups, but not a full disk or bad data."""
    return isinstance(error, OSError) and (
        error.errno in _PASSING or getattr(error, "winerror", None) in _PASSING_ON_WINDOWS
    )


def is_out_of_space(error: object) -> bool:
    return isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def may_pass_in_reading(error: object) -> bool:
    """A share reports a hiccup under any number, a denied permission too, so reading trusts none of them."""
    return isinstance(error, OSError) and not is_out_of_space(error)


def patiently(reading: Callable[[], T]) -> T:
    for pause_s in PAUSES_S:
        try:
            return reading()
        except OSError as error:
            if not may_pass_in_reading(error):
                raise
        time.sleep(pause_s)
    return reading()


def each_patiently(
    items: Sequence[Item], read: Callable[[Sequence[Item]], Iterable[T]], failed: Callable[[T], bool]
) -> list[T]:
    """The outcome of each item. Those that failed are tried again together, so that they share the pauses."""
    outcomes = list(read(items))
    for pause_s in PAUSES_S:
        if again := [position for position, outcome in enumerate(outcomes) if failed(outcome)]:
            time.sleep(pause_s)
            for position, outcome in zip(again, read([items[p] for p in again]), strict=True):
                outcomes[position] = outcome
    return outcomes
