"""Lists the folders of an inbox that has senders. Nothing in them is trusted."""

import os
import stat
from collections import deque
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from data_contracts.findings import Finding
from data_contracts.text import Text
from transforms.common.errors import each_patiently
from transforms.common.settings import SETTINGS_FILE
from transforms.inbox import allowance, confined
from transforms.inbox.entries import (
    NOT_ORDINARY,
    REFERENCE_FOLDER,
    Entry,
    Listed,
    Outage,
    Roster,
    Sender,
    outage,
    path_of,
    unopened,
)
from transforms.inbox.ignored import is_ignored
from transforms.inbox.labels import labels_in_folder
from transforms.inbox.listing import descend

_UNLISTED = Text(
    "The regulator's table `senders` does not list this folder, so nothing in it counts. "
    "The name must be the same letter for letter.",
    "Этой папки нет в таблице `senders`, которую ведёт надзорный орган, поэтому данные из неё не учтены. "
    "Имя должно совпадать буква в букву.",
)
_LINK = Text(
    "This is a link, and a sender's links are not followed. Put the file or folder itself here.",
    "Это ссылка, а ссылки отправителя не открываются. Положите сюда сам файл или папку.",
)
_REGULATORS = Text(
    "Settings and reference tables are the regulator's, so this does not count. Remove it.",
    "Настройки и справочные таблицы задаёт надзорный орган, поэтому они не учтены. Удалите их.",
)


def list_sent(inbox: Path, folders: Sequence[Entry], roster: Roster, skip: Path | None) -> Iterator[Listed]:
    own = [folder for folder in folders if f"{folder.path}/" == REFERENCE_FOLDER]
    yield from descend(inbox, own, skip)
    sent = [folder._replace(sender=roster.get(folder.path)) for folder in folders if folder not in own]
    skipped = (
        inbox / os.path.relpath(skip.resolve(), inbox.resolve()) if skip and _within(skip, inbox) else None
    )
    listings = each_patiently(
        sent,
        lambda some: (_list_folder(folder, skipped) for folder in some),
        lambda listed: any(isinstance(item, Outage) for item in listed),
    )
    for folder, listed in zip(sent, listings, strict=True):
        yield from listed if folder.sender else (_not_allowed(_UNLISTED, path_of(item)) for item in listed)


def _within(path: Path, folder: Path) -> bool:
    return path.resolve().is_relative_to(folder.resolve())


def _not_allowed(message: Text, path: str) -> Finding:
    return Finding("error", "not_allowed", message, path)


def _list_folder(top: Entry, skipped: Path | None) -> list[Entry | Finding]:
    """Beyond a limit none of the folder counts: which part was taken would depend on the order of listing."""
    listed: list[Entry | Finding] = []
    waiting, room = deque([top]), allowance.FILES.most
    while waiting:
        folder = waiting.popleft()
        try:
            if confined.is_link(folder.location.lstat()):
                listed.append(_not_allowed(_LINK, folder.path))
                continue
            found = dict(islice(confined.scan(folder.location, folder.path), room + 1))
        except OSError as error:
            listed.append(outage(folder.path, error))
            continue
        if (room := room - len(found)) < 0:
            return [allowance.FILES.exceeded(top.path)]
        for name, label in labels_in_folder(found).items():
            entry = Entry(
                folder.location / name, f"{folder.path}/{label}", True, top.sender, found[name].st_size
            )
            if is_ignored(name) or entry.location == skipped:
                continue
            if refusal := _refusal(entry, found[name]):
                listed.append(refusal)
            else:
                (waiting if stat.S_ISDIR(found[name].st_mode) else listed).append(entry)
    if sum(item.size_bytes for item in listed if isinstance(item, Entry)) > allowance.BYTES.most:
        return [allowance.BYTES.exceeded(top.path)]
    return listed


def _refusal(entry: Entry, status: os.stat_result) -> Finding | None:
    if confined.is_link(status):
        return _not_allowed(_LINK, entry.path)
    is_folder = stat.S_ISDIR(status.st_mode)
    if entry.path.partition("/")[2].casefold() + "/" * is_folder in (SETTINGS_FILE, REFERENCE_FOLDER):
        return _not_allowed(_REGULATORS, entry.path)
    if is_folder:
        return allowance.DEPTH.exceeded(entry.path) if entry.path.count("/") > allowance.DEPTH.most else None
    if not stat.S_ISREG(status.st_mode):
        return unopened(entry.path, NOT_ORDINARY)
    return allowance.FILE_BYTES.exceeded(entry.path) if status.st_size > allowance.FILE_BYTES.most else None


def is_folder_name(name: str) -> bool:
    """Whether a sender's folder can be so named."""
    return not (is_ignored(name) or set(name) & set("/\\") or f"{name.casefold()}/" == REFERENCE_FOLDER)


def roster_of(pairs: Sequence[tuple[str, str]]) -> dict[str, Sender]:
    facilities: dict[str, set[str]] = {}
    for folder, facility_id in pairs:
        facilities.setdefault(folder, set()).add(facility_id)
    return {folder: Sender(folder, frozenset(ids)) for folder, ids in facilities.items()}
