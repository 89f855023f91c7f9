"""Files and folders that programs leave beside people's own."""

_SYSTEM_NAMES = frozenset(
    ["thumbs.db", "ehthumbs.db", "desktop.ini", "__macosx", "$recycle.bin", "system volume information"]
)


def is_ignored(name: str) -> bool:
    """Whether a file or folder is hidden, an office program's lock, or the system's own."""
    return name.startswith((".", "~$")) or name.casefold() in _SYSTEM_NAMES
