"""Lists an inbox by its senders, and does without what a sender makes impossible to read."""

from collections import Counter
from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from data_contracts.findings import Finding
from transforms.inbox.allowance import FAILURES, ROWS
from transforms.inbox.entries import REFERENCE_FOLDER, InboxFile, Listed, Roster, folder_of, path_of
from transforms.inbox.listing import descend, identify, list_top
from transforms.inbox.sent import list_sent

if TYPE_CHECKING:
    from transforms.reading.staging import Staged

T = TypeVar("T")
E = TypeVar("E", bound=Listed | tuple[Path, str])
Aside = Mapping[str, Finding]
"""By path, the senders' files and folders that are left out, each with the finding that says why."""
RosterFinder = Callable[[list[InboxFile], list[Finding]], Roster | None]


class Listing(NamedTuple):
    entries: list[Listed]
    roster: Roster | None
    searched: bool
    """Whether `senders` was looked for. With no folders, there is no need."""


def _roster_anyhow(files: list[InboxFile], findings: list[Finding]) -> Roster | None:
    from transforms.settling.roster import find_roster

    return find_roster(files, list(map(path_of, findings)), ()).roster


def list_inbox(
    inbox: Path,
    skip: Path | None = None,
    find_roster: RosterFinder = _roster_anyhow,
    only: Container[str] | None = None,
) -> Listing:
    """The top comes first, since its `senders` table says how far each folder is trusted.

    `only` leaves out all folders but these and the reference tables.
    """
    top, folders = list_top(inbox, skip)
    files, findings = identify(top)
    has_folders = any(f"{folder.path}/" != REFERENCE_FOLDER for folder in folders)
    roster = find_roster(files, findings) if has_folders else None
    if only is not None:
        folders = [f for f in folders if f.path in only or f"{f.path}/" == REFERENCE_FOLDER]
    below = descend(inbox, folders, skip) if roster is None else list_sent(inbox, folders, roster, skip)
    return Listing([*files, *findings, *below], roster, has_folders)


def without(entries: Iterable[E], aside: Aside) -> list[E | Finding]:
    kept = (e for e in entries if not aside or aside.keys().isdisjoint((path_of(e), folder_of(path_of(e)))))
    return [*kept, *aside.values()]


class UnreadError(Exception):
    """Some senders' files could not be read, so the work starts again without them."""

    def __init__(self, unread: Sequence[tuple[Finding, bool]]) -> None:
        super().__init__(unread)
        self.unread = unread


def setting_aside(attempt: Callable[[Aside], T]) -> T:
    """What is set aside is never recorded as read, so the next run tries it afresh.

    A sender can cause three new starts. After the first, a file that only changed gets another chance.
    After the third, its whole folder is left out.
    """
    aside: dict[str, Finding] = {}
    starts = Counter[str]()
    while True:
        try:
            return attempt(aside)
        except UnreadError as error:
            starts.update({folder_of(finding.file) for finding, _ in error.unread})
            for finding, changed in error.unread:
                folder = folder_of(finding.file)
                if starts[folder] >= 3:
                    aside.setdefault(folder, FAILURES.exceeded(folder))
                elif starts[folder] == 2 or not changed:
                    aside[finding.file or folder] = finding


def ensure_read(staged: "Staged", rows_kept: Mapping[str, int] | None = None) -> None:
    """`rows_kept` are, by sender, the rows of the files that were not read again."""
    unread = list[tuple[Finding, bool]](staged.unread)
    if rows_kept:
        rows = Counter(rows_kept)
        for sheet in staged.sheets:
            if folder_of(sheet.path) in rows_kept and not sheet.refused:
                rows[folder_of(sheet.path)] += sheet.rows_read
        unread += [(ROWS.exceeded(folder), False) for folder, count in rows.items() if count > ROWS.most]
    if unread:
        raise UnreadError(unread)
