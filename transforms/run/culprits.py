"""Finds the senders' files whose rows break a step of the run, so that the night can go on without them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import TypeVar

import duckdb

from data_contracts.findings import Finding
from data_contracts.text import Text
from transforms.common.arrays import distinct
from transforms.common.errors import EmregError
from transforms.inbox import allowance
from transforms.inbox.entries import InboxFile, folder_of
from transforms.reading.staging import Staged, StagedBatch, Unread
from transforms.run.partitions import activity_batches, calculate_staged
from transforms.run.rules import Rules
from transforms.run.usable_files import UnreadError
from transforms.store.connection import building
from transforms.store.schema import create_part

T = TypeVar("T")
_OF_THE_SYSTEM = (OSError, EmregError, duckdb.IOException, duckdb.FatalException, duckdb.TransactionException)
_FAILED = Text(
    "The calculation failed on rows of this file, so nothing in it counts. Look for odd values, "
    "and tell the regulator if there are none.",
    "На строках этого файла расчёт дал сбой, поэтому данные из него не учтены. Поищите необычные значения, "
    "а если их нет, сообщите в надзорный орган.",
)
_FOLDER_FAILED = Text(
    "The run failed on rows of this folder, so nothing in it counts. Look for odd values, "
    "and tell the regulator if there are none.",
    "На строках из этой папки расчёт дал сбой, поэтому из неё ничего не учтено. Поищите необычные значения, "
    "а если их нет, сообщите в надзорный орган.",
)


def may_be_of_rows(error: Exception) -> bool:
    return not isinstance(error, (*_OF_THE_SYSTEM, UnreadError))


def find_failing_senders(files: Sequence[InboxFile], rehearse: Callable[[Sequence[str]], None]) -> Staged:
    """For a failure in any step. `rehearse` makes a run of some senders alone, and throws it away."""
    folders = sorted({file.sender.folder for file in files if file.sender})
    if not folders or not _passes(rehearse, []):
        return Staged()
    found = list(islice(_failing(rehearse, folders), allowance.FAILURES.most + 1))
    # What fails for so many is a fault of the program, and none of theirs.
    blamed = found if len(found) <= allowance.FAILURES.most else []
    return Staged(unread=[Unread(Finding("error", "not_calculable", _FOLDER_FAILED, f)) for f in blamed])


def find_culprits(staged: Staged, files: Sequence[InboxFile], rules: Path) -> Staged:
    """Calculates ever smaller parts of each batch, and throws the results away. Only `unread` is filled."""
    sent = {file.path for file in files if file.sender}
    paths = {sheet.label: sheet.path for sheet in staged.sheets if sheet.path in sent}
    loaded, found = Rules.load(rules), []
    for batch in activity_batches(staged):
        labels = distinct(batch.load()["file"])
        by_sender: dict[str, list[str]] = {}
        for label in sorted(paths.keys() & labels):
            by_sender.setdefault(folder_of(label), []).append(label)
        calculate = partial(_calculate_sheets, batch, labels, loaded, rules.parent)
        for own in _failing(calculate, list(by_sender.values())):
            # A sender with many sheets is not searched further, which would cost a calculation for each.
            sheets = _failing(
                calculate, [[label] for label in own] if len(own) <= allowance.FAILURES.most else []
            )
            blamed = sorted({paths[label] for [label] in sheets}) or sorted({paths[label] for label in own})
            found += [Unread(Finding("error", "not_calculable", _FAILED, path)) for path in blamed]
    return Staged(unread=found)


def _calculate_sheets(
    batch: StagedBatch, labels: Sequence[str], rules: Rules, work: Path, groups: Sequence[list[str]]
) -> None:
    others = sorted(set(labels).difference(chain.from_iterable(groups)))
    with building(None, work) as db:
        create_part(db)
        calculate_staged(db, Staged(batches=[replace(batch, refused=[*batch.refused, *others])]), rules)


def _failing(attempt: Callable[[Sequence[T]], None], suspects: Sequence[T]) -> Iterator[T]:
    """Those that fail by themselves, found by halving."""
    if not suspects or _passes(attempt, suspects):
        return
    if half := len(suspects) // 2:
        yield from _failing(attempt, suspects[:half])
        yield from _failing(attempt, suspects[half:])
    else:
        yield from suspects


def _passes(attempt: Callable[[Sequence[T]], None], suspects: Sequence[T]) -> bool:
    try:
        attempt(suspects)
    except Exception as error:
        if not may_be_of_rows(error):
            raise
        return False
    return True
