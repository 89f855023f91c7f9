"""Finds the senders' files whose rows break the calculation, so that the night can go on without them."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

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
from transforms.store.connection import building
from transforms.store.schema import create_part

_OF_THE_SYSTEM = (OSError, EmregError, duckdb.IOException, duckdb.FatalException, duckdb.TransactionException)
_FAILED = Text(
    "The calculation failed on rows of this file, so nothing in it counts. Look for odd values, "
    "and tell the regulator if there are none.",
    "На строках этого файла расчёт дал сбой, поэтому данные из него не учтены. Поищите необычные значения, "
    "а если их нет, сообщите в надзорный орган.",
)


def may_be_of_rows(error: Exception) -> bool:
    return not isinstance(error, _OF_THE_SYSTEM)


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
        search = _Search(batch, labels, loaded, rules.parent)
        for own in search.failing(list(by_sender.values())):
            # A sender with many sheets is not searched further, which would cost a calculation for each.
            sheets = search.failing([[label] for label in own]) if len(own) <= allowance.FAILURES.most else []
            blamed = sorted({paths[label] for [label] in sheets}) or sorted({paths[label] for label in own})
            found += [Unread(Finding("error", "not_calculable", _FAILED, path)) for path in blamed]
    return Staged(unread=found)


class _Search:
    def __init__(self, batch: StagedBatch, labels: Sequence[str], rules: Rules, work: Path) -> None:
        self._batch, self._labels, self._rules, self._work = batch, labels, rules, work

    def failing(self, groups: Sequence[list[str]]) -> list[list[str]]:
        """The groups of sheets that fail by themselves."""
        if not groups or self._calculates({label for group in groups for label in group}):
            return []
        half = len(groups) // 2
        return [*self.failing(groups[:half]), *self.failing(groups[half:])] if half else list(groups)

    def _calculates(self, labels: set[str]) -> bool:
        others = [*self._batch.refused, *(label for label in self._labels if label not in labels)]
        try:
            with building(None, self._work) as db:
                create_part(db)
                calculate_staged(db, Staged(batches=[replace(self._batch, refused=others)]), self._rules)
        except Exception as error:
            if not may_be_of_rows(error):
                raise
            return False
        return True
