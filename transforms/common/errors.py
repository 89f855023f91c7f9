"""Faults that stop a run and that the user can act on."""

import errno

from data_contracts.text import Text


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
}


def is_passing(error: BaseException) -> bool:
    """Whether trying again can help: a share that hiccups, but not a full disk or bad data."""
    return isinstance(error, OSError) and error.errno in _PASSING
