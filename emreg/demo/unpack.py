"""Writes the example to a folder, and never over a file that it did not write."""

import hashlib
import json
from pathlib import Path

from data_contracts.text import Text
from transforms.common.errors import WrongCallError
from transforms.store.folder import PUBLISHED_FILES

INBOX = "inbox"
NOTES = Text("README.md", "README.ru.md")
_SHIPPED = Path(__file__).parent
_RECORD = ".emreg-demo.json"
"""Path to hash of each file as the demo wrote it."""
_RESERVED = (INBOX, *NOTES, *PUBLISHED_FILES, "current", "history", "unpublished")
_OCCUPIED = Text(
    "{path} is there already, and the demo did not write it. Name a new folder: emreg demo DIR",
    "{path} уже существует и создан не этой командой. Укажите новую папку: emreg demo ПАПКА",
)


def unpack(folder: Path) -> list[Path]:
    """Return the files that were left alone because the user has changed them."""
    written = _claim(folder)
    sources = [*(_SHIPPED / name for name in NOTES), *sorted((_SHIPPED / INBOX).rglob("*.csv"))]
    shipped = {source.relative_to(_SHIPPED).as_posix(): source.read_bytes() for source in sources}
    changed = []
    for name, content in shipped.items():
        target = folder / name
        found = _hash_of(target)
        if found is None or found == written.get(name) != _hash(content):
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(content)
        elif found != _hash(content):
            changed.append(target)
            continue
        written[name] = _hash(content)
    # What an earlier release shipped under another name would count twice.
    for stale in list((folder / INBOX).rglob("*.csv")):
        name = stale.relative_to(folder).as_posix()
        if name not in shipped and name in written and _hash_of(stale) == written.pop(name):
            stale.unlink()
    (folder / _RECORD).write_text(json.dumps(written, indent=1), encoding="utf-8")
    return changed


def _claim(folder: Path) -> dict[str, str]:
    """What the demo wrote here before. A folder with someone's own inbox or registry is refused."""
    if folder.exists() and not folder.is_dir():
        raise WrongCallError(_OCCUPIED.fill(path=folder))
    record = folder / _RECORD
    if not record.exists():
        for taken in (folder / name for name in _RESERVED):
            if taken.exists() or taken.is_symlink():
                raise WrongCallError(_OCCUPIED.fill(path=taken))
        folder.mkdir(parents=True, exist_ok=True)
        record.write_text("{}", encoding="utf-8")
    try:
        return dict(json.loads(record.read_bytes()))
    except (ValueError, TypeError):
        # With no record, every file that differs is taken as the user's.
        return {}


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _hash_of(path: Path) -> str | None:
    """None where there is nothing. A link or a folder is never the demo's."""
    if path.is_symlink() or path.is_dir():
        return ""
    return _hash(path.read_bytes()) if path.exists() else None
