"""Opens what a sender put in its folder, and nothing else.

Each step of the path is opened from the one before and through no link, so a folder that is swapped for a link
while the run works leads nowhere. Windows cannot do that, and there the path is checked just before.
"""

import errno
import os
import stat
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import BinaryIO

_BY_STEPS = os.open in os.supports_dir_fd
_LEADS_ELSEWHERE = 0x20000000
"""The bit of a Windows reparse tag that junctions have too."""
_CHUNK_BYTES = 2**20


def is_link(status: os.stat_result) -> bool:
    return stat.S_ISLNK(status.st_mode) or bool(getattr(status, "st_reparse_tag", 0) & _LEADS_ELSEWHERE)


@contextmanager
def _reached(location: Path, path: str) -> Iterator[int | Path]:
    """`path` is that of `location` within the inbox."""
    steps = [*reversed(location.parents[: path.count("/")]), location]
    if not _BY_STEPS:
        if any(is_link(step.lstat()) for step in steps):
            raise OSError(errno.ELOOP, os.strerror(errno.ELOOP), str(location))
        yield location
        return
    # Without O_NONBLOCK, a pipe would wait for ever for its writer.
    flags = os.O_RDONLY | os.O_NOFOLLOW | os.O_NONBLOCK | os.O_NOCTTY
    with ExitStack() as opened:
        descriptor = os.open(steps[0], flags)
        opened.callback(os.close, descriptor)
        for step in steps[1:]:
            descriptor = os.open(step.name, flags, dir_fd=descriptor)
            opened.callback(os.close, descriptor)
        yield descriptor


def scan(location: Path, path: str) -> Iterator[tuple[str, os.stat_result]]:
    with _reached(location, path) as folder, os.scandir(folder) as entries:
        for entry in entries:
            yield entry.name, entry.stat(follow_symlinks=False)


@contextmanager
def opened(location: Path, path: str) -> Iterator[tuple[BinaryIO, os.stat_result]]:
    with _reached(location, path) as file, open(file, "rb", closefd=not _BY_STEPS) as content:
        yield content, os.fstat(content.fileno())


def chunks(content: BinaryIO, size_bytes: int) -> Iterator[bytes]:
    """No more than so many bytes, though the file goes on growing."""
    while size_bytes and (chunk := content.read(min(size_bytes, _CHUNK_BYTES))):
        size_bytes -= len(chunk)
        yield chunk
