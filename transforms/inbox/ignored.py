"""Files and folders that programs leave beside people's own."""

import re

from transforms.inbox.part_names import CHECKSUM

_OF_DATASET_WRITERS = re.compile(
    r"_SUCCESS|_common_metadata|_spark_metadata|_(started|committed)_\w+|.+\.crc"
)
_SYSTEM_NAMES = frozenset(
    ["thumbs.db", "ehthumbs.db", "desktop.ini", "__macosx", "$recycle.bin", "system volume information"]
)


def is_ignored(name: str) -> bool:
    """Whether a file or folder is hidden, an office program's lock, or the system's own.

    The checksum of a dataset's part is listed, since it shows when the part is missing.
    """
    if CHECKSUM.fullmatch(name):
        return False
    return (
        name.startswith((".", "~$"))
        or name.casefold() in _SYSTEM_NAMES
        or bool(_OF_DATASET_WRITERS.fullmatch(name))
    )
