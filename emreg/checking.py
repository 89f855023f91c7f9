"""Checks one enterprise's files, and writes the findings to a workbook to send back."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from data_contracts.findings import FINDINGS_ORDER, Finding, file_in_words
from data_contracts.text import Language, Text
from transforms.common.errors import WrongCallError
from transforms.common.settings import Settings, load_settings
from transforms.common.sql import Database, text_table
from transforms.inbox.datasets import is_dataset
from transforms.inbox.entries import REFERENCE_FOLDER, Entry, Listed, folder_of, path_of
from transforms.inbox.labels import label_of
from transforms.inbox.listing import walk
from transforms.run.trial import Trial, trial
from transforms.run.usable_files import list_inbox
from transforms.settling.roster import is_named_senders

_NO_PATH = Text("There is no file or folder {path}.", "Нет файла или папки {path}.")
_NO_FILES = Text("There are no files here to check.", "Здесь нет файлов для проверки.")


def _entries(paths: Sequence[Path]) -> Iterator[Listed]:
    seen: set[Path] = set()
    for path in paths:
        if not path.is_dir():
            found: list[Listed] = [Entry(path, label_of(path))]
        else:
            found = list_inbox(path).entries if len(paths) == 1 else list(walk(path))
            # Its name may be all that says which table it holds.
            if is_dataset(path.name, list(map(path_of, found))):
                found = [
                    Entry(e.location, label_of(e.location)) if isinstance(e, Entry) else e for e in walk(path)
                ]
        if not found:
            yield Finding("error", "empty_folder", _NO_FILES, label_of(path))
        for entry in found:
            if not isinstance(entry, Entry) or entry.sender:
                yield entry
            elif entry.location.resolve() not in seen:
                seen.add(entry.location.resolve())
                # Names within several folders may repeat, so they keep their folder.
                whole = len(paths) > 1 and not entry.path.startswith(REFERENCE_FOLDER)
                yield Entry(entry.location, label_of(entry.location)) if whole else entry


def _has_senders_file(folder: Path) -> bool:
    try:
        return any(
            is_named_senders(label_of(Path(entry.name))) for entry in folder.iterdir() if entry.is_file()
        )
    except OSError:
        return False


def _as_sent(paths: Sequence[Path]) -> tuple[Path, list[Listed], list[str]] | None:
    """Where the paths lie in senders' folders: the inbox, what to read of it, and the paths within it."""
    whole = [Path(os.path.normpath(path.absolute())) for path in paths]
    inbox = next(filter(_has_senders_file, whole[0].parents), None)
    if inbox is None or not all(inbox in path.parents for path in whole):
        return None
    asked = [label_of(path.relative_to(inbox)) for path in whole]
    entries, roster, _ = list_inbox(inbox, only=set(map(folder_of, asked)))
    if not any(folder_of(path) in (roster or ()) for path in asked):
        return None
    return inbox, entries, asked


@contextmanager
def tried(paths: Sequence[Path]) -> Iterator[Trial]:
    """A sender's files are tried as a run would take them: with the regulator's, and the rest of the folder."""
    for path in paths:
        if not path.exists():
            raise WrongCallError(_NO_PATH.fill(path=path))
    if sent := _as_sent(paths):
        inbox, entries, asked = sent
        with trial(entries, load_settings(inbox)) as made:
            _keep_only(made.db, asked)
            yield made
        return
    entries = list(_entries(paths))
    with trial(entries, next((load_settings(path) for path in paths if path.is_dir()), Settings())) as made:
        yield made


def _keep_only(db: Database, paths: Sequence[str]) -> None:
    """A finding about a folder or a dataset that holds a path stays too."""
    text_table(db, "asked", "place", paths)
    for table in ("state.findings", "files"):
        db.execute(f"""
            DELETE FROM {table} WHERE NOT EXISTS (
                FROM asked WHERE starts_with(file, place || '/') OR starts_with(file || '#', place || '#')
                    OR starts_with(place, file || '/')
                    OR contains(file, '*') AND starts_with(place, split_part(file, '*', 1))
            )
        """)


def findings_query(language: Language) -> str:
    return f"""
        SELECT severity, file, line, field, value, message_{language} AS message, facility_id, code
        FROM findings ORDER BY severity, file, line NULLS FIRST, field, code
    """


def _for_workbook(db: Database, language: Language) -> Iterator[Sequence[object]]:
    cursor = db.execute(f"""
        SELECT file, sheet, cell, line, severity, column_{language}, value, message_{language}, facility_id, code
        FROM findings ORDER BY {FINDINGS_ORDER}
    """)
    for file, sheet, cell, line, severity, *rest in iter(cursor.fetchone, None):
        yield severity, file and file_in_words(file, sheet).say(language), cell or line, *rest


def write_findings(db: Database, to: Path, language: Language) -> None:
    from emreg.reports.findings import write_findings_workbook

    write_findings_workbook(_for_workbook(db, language), to, language)
