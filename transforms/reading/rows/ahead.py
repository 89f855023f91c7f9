"""Splits the next blocks of a large file on another core while the last ones are validated."""

from collections import deque
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import islice

from transforms.reading.formats.grid import Block

_WITHOUT_A_THREAD = 2
# About one batch of CSV.
_AHEAD = 16


def read_ahead(blocks: Iterator[Block]) -> Iterator[Block]:
    first = list(islice(blocks, _WITHOUT_A_THREAD))
    yield from first
    if len(first) < _WITHOUT_A_THREAD:
        return
    # One thread, so the blocks keep their order and a fault is raised in its place.
    thread = ThreadPoolExecutor(1)
    try:
        coming = deque(thread.submit(next, blocks, None) for _ in range(_AHEAD))
        while (block := coming.popleft().result()) is not None:
            coming.append(thread.submit(next, blocks, None))
            yield block
    finally:
        thread.shutdown(cancel_futures=True)
