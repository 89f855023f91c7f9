"""The names under which files are recorded. No two files, and no file and sheet, may share one."""

import os
import re
from collections.abc import Collection, Container
from pathlib import Path


def label_of(path: Path) -> str:
    return _storable(path.as_posix())


def _storable(name: str) -> str:
    # A name that is not UTF-8 cannot be stored as it is.
    return name if name.isascii() else os.fsencode(name).decode("utf-8", "backslashreplace")


def labels_in_folder(names: Collection[str]) -> dict[str, str]:
    """A file named `book.xlsx#sheet` must not be taken for that sheet of the workbook beside it."""
    labels: dict[str, str] = {}
    taken: set[str] = set()
    for name in sorted(names, key=lambda name: (name.count("#"), _storable(name) != name, name)):
        label = _storable(name)
        if _shadows(label, taken):
            label = label.replace("#", "%23")
        # Another file may be named just as this one is escaped.
        while label in taken or (label != name and any(other.startswith(f"{label}#") for other in taken)):
            label = "%" + label.replace("#", "%23")
        labels[name] = label
        taken.add(label)
    return labels


def _shadows(label: str, others: Container[str]) -> bool:
    return "#" in label and any(label[: mark.start()] in others for mark in re.finditer("#", label))
