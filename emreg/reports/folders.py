"""Folders named after users' text, and writing in them."""

import hashlib
import os
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from data_contracts.text import Text
from transforms.common.errors import WrongCallError

_NOT_A_FOLDER = Text(
    "{path} is a file. Give a folder for the reports.", "{path} — файл, а для отчётов нужна папка."
)
_UNSAFE = re.compile(r"[/\\]|^[.~\s]")
_UNSAFE_ON_WINDOWS = re.compile(
    r'[<>:"|?*]|[.\s]$|^(con|prn|aux|nul|(com|lpt)[\d¹²³])\s*(\.|$)', re.IGNORECASE
)
_DIGEST_LENGTH = 16
_LIKE_ESCAPED = re.compile(rf"~[0-9a-f]{{{_DIGEST_LENGTH}}}$", re.IGNORECASE)
_LONGEST_BYTES = 255
_READABLE_LENGTH = 40


def require_folder(folder: Path) -> None:
    if file := next((path for path in (folder, *folder.parents) if path.is_file()), None):
        raise WrongCallError(_NOT_A_FOLDER.fill(path=file))


def folder_names(
    names: Iterable[str], reserved: Iterable[str] = (), *, for_any_system: bool = True
) -> dict[str, str]:
    """A folder for each name: the name itself where that is safe, or else its letters and a digest.

    No two are the same even on a disk that ignores case, and none is a `reserved` one.
    """
    distinct = set(names)
    alike = Counter(map(_as_disks_see, [*distinct, *reserved]))
    for_windows = for_any_system or os.name == "nt"
    return {
        name: name if alike[_as_disks_see(name)] == 1 and _is_safe(name, for_windows) else _escaped(name)
        for name in distinct
    }


def _as_disks_see(name: str) -> str:
    return unicodedata.normalize("NFD", name.upper().casefold()).rstrip(". ")


def _is_safe(name: str, for_windows: bool) -> bool:
    return (
        name.isprintable()
        and 0 < len(name.encode()) <= _LONGEST_BYTES
        and not (_UNSAFE.search(name) or _LIKE_ESCAPED.search(_as_disks_see(name)))
        and not (for_windows and _UNSAFE_ON_WINDOWS.search(name))
    )


def _escaped(name: str) -> str:
    letters = re.sub(r"[^\w-]+", "_", name)[:_READABLE_LENGTH]
    return f"{letters or '_'}~{hashlib.sha256(name.encode()).hexdigest()[:_DIGEST_LENGTH]}"
