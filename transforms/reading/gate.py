"""Lets through only what a file's sender may say.

A refused row stays in its batch, so that it is counted, but is emptied: no later step can take it for anyone's.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.findings import NEAREST, as_typed
from data_contracts.master import FACILITIES, SENDERS
from data_contracts.matching import Vocabulary
from data_contracts.text import NO_TEXT, Text
from methods.catalogue import contracts
from transforms.common.arrays import Mask, encoded, per_value, with_column
from transforms.inbox import allowance
from transforms.inbox.entries import InboxFile, Roster, folder_of
from transforms.inbox.sent import is_folder_name
from transforms.reading.problems import Problem, error
from transforms.reading.results import Batch, Findings, Sheet
from transforms.reading.rows.report import Remarks

Item = Batch | Findings | Sheet

REGULATORS_TABLE = error(
    "not_allowed",
    "The table `{table}` is the regulator's, so this row does not count. Remove it, and ask the regulator "
    "for any change.",
    "Таблицу `{table}` ведёт надзорный орган, поэтому строка не учтена. Удалите её, а за изменениями "
    "обратитесь в надзорный орган.",
)
# The same words whether or not the facility exists, which is no business of the sender's.
_STRANGER = error(
    "not_allowed",
    "This is not a facility of this folder, so the row does not count. Correct the id, or ask the regulator "
    "to list the facility for the folder.",
    "Этот объект не закреплён за папкой, поэтому строка не учтена. Исправьте код или попросите надзорный орган "
    "закрепить объект за папкой.",
)
_NOT_AT_TOP = error(
    "not_allowed",
    "The table `senders` counts only in a file at the top of the inbox. Move it there.",
    "Таблица `senders` учитывается только в файле, лежащем прямо во входной папке. Перенесите её туда.",
)
_NOT_A_FOLDER = error(
    "bad_folder",
    "A sender's folder lies directly under the inbox. Give its name alone, with no slash. It can be neither "
    "a hidden folder nor that of the reference tables.",
    "Папка отправителя лежит прямо во входной папке. Укажите только её имя, без косой черты. Скрытая папка "
    "и папка справочных таблиц не подходят.",
)
_KEPT_OF_REFUSED = ("file", "line", "period", "year")
_MOST_SUGGESTED_FOR_FILE = 20


class TooMuchError(Exception):
    """A sender's folder is beyond its allowance. The argument is the finding that says so."""


def admitted(items: Iterable[Item], files: Sequence[InboxFile]) -> Iterator[Item]:
    """The files are all senders', or none is."""
    roster = {file.sender.folder: file.sender for file in files if file.sender}
    return _of_senders(items, roster) if roster else _of_regulator(items, files)


def _of_regulator(items: Iterable[Item], files: Sequence[InboxFile]) -> Iterator[Item]:
    nested = tuple(f"{file.path}#" for file in files if file.nested)
    for item in items:
        if not isinstance(item, Batch) or item.table != SENDERS.name:
            yield item
            continue
        rows, remarks = item.rows, Remarks()
        misplaced = per_value(rows["file"], lambda label: f"{label}#".startswith(nested), False)
        misnamed = per_value(rows["folder"], lambda name: not is_folder_name(name), False) & ~misplaced
        for row in rows.filter(misplaced).to_pylist():
            remarks.add(_NOT_AT_TOP, row["file"], row["line"])
        for row in rows.filter(misnamed).to_pylist():
            remarks.add(_NOT_A_FOLDER, row["file"], row["line"], "folder", row["folder"], row["facility_id"])
        yield Batch(item.table, _emptied(rows, misplaced | misnamed))
        yield from remarks.drain()


def _of_senders(items: Iterable[Item], roster: Roster) -> Iterator[Item]:
    rows_read, text_bytes, faults = Counter[str](), Counter[str](), Counter[str]()
    refuser = _Refuser(roster)
    for item in items:
        if isinstance(item, Batch):
            _count(item.rows, rows_read, allowance.ROWS)
            _count(item.rows, text_bytes, allowance.TEXT_BYTES, _text_bytes(item.rows))
            yield from refuser.sift(item)
        elif isinstance(item, Findings):
            _count(item.rows, faults, allowance.FAULTS)
            of_strangers = _of_strangers(item.rows, roster)
            yield Findings(
                with_column(item.rows, "facility_id", _blanked(item.rows["facility_id"], of_strangers))
            )
        else:
            yield item


def _count(
    rows: pa.Table, so_far: Counter[str], limit: allowance.Allowance, sizes: np.ndarray | None = None
) -> None:
    labels = encoded(rows["file"])
    for label, count in zip(labels.dictionary.to_pylist(), np.bincount(labels.indices, sizes), strict=False):
        so_far[folder := folder_of(label)] += count
        if so_far[folder] > limit.most:
            raise TooMuchError(limit.exceeded(folder))


def _text_bytes(rows: pa.Table) -> np.ndarray:
    """Of each row. A workbook or Parquet keeps a repeated text once, but the registry writes it for every row."""
    sizes = np.zeros(rows.num_rows)
    for column in rows.drop_columns("file").columns:
        if pa.types.is_dictionary(column.type):
            cells = column.combine_chunks()
            sizes += pc.binary_length(cells.dictionary).take(cells.indices).fill_null(0).to_numpy()
    return sizes


class _Refuser:
    def __init__(self, roster: Roster) -> None:
        self._roster = roster
        self._said: dict[str, dict[str, Problem]] = {}

    def sift(self, batch: Batch) -> Iterator[Batch | Findings]:
        rows, contract = batch.rows, contracts()[batch.table]
        # Whether a facility's row only repeats the regulator's is seen once that has been settled.
        if contract.name == FACILITIES.name:
            yield batch
            return
        whole = contract.sent_by == "regulator" or "facility_id" not in contract.by_name
        refused = np.ones(rows.num_rows, bool) if whole else _of_strangers(rows, self._roster)
        if not refused.any():
            yield batch
            return
        remarks, regulators = Remarks(), REGULATORS_TABLE.fill(table=contract.name)
        told = rows.select(["file", "line"] if whole else ["file", "line", "facility_id"]).filter(refused)
        for label, line, *typed in zip(*(column.to_pylist() for column in told.columns), strict=True):
            if whole:
                remarks.add(regulators, label, line)
            else:
                remarks.add(self._stranger(label, typed[0]), label, line, "facility_id", typed[0])
        yield Batch(batch.table, _emptied(rows, refused))
        yield from remarks.drain()

    def _stranger(self, label: str, typed: str) -> Problem:
        """Suggests only the sender's own facilities."""
        said = self._said.setdefault(label, {})
        if typed not in said and len(said) < _MOST_SUGGESTED_FOR_FILE:
            own = sorted(self._roster[folder_of(label)].facilities)
            nearest = Vocabulary((name, name) for name in own).nearest(typed)
            advice: Text = NEAREST.fill(names=as_typed("; ".join(nearest))) if nearest else NO_TEXT
            said[typed] = _STRANGER.then(advice)
        return said.get(typed, _STRANGER)


def _of_strangers(rows: pa.Table, roster: Roster) -> Mask:
    if "facility_id" not in rows.column_names:
        return np.zeros(rows.num_rows, bool)
    return _per_pair(
        rows["file"],
        rows["facility_id"],
        lambda label, named: named is not None and named not in roster[folder_of(label)].facilities,
    )


def _per_pair(
    first: pa.ChunkedArray, second: pa.ChunkedArray, test: Callable[[str, str | None], bool]
) -> Mask:
    """The test of each row, made once for each distinct pair."""
    left, right = encoded(first), encoded(second)
    lefts, rights = left.dictionary.to_pylist(), [*right.dictionary.to_pylist(), None]
    pairs = left.indices.to_numpy().astype(np.int64) * len(rights)
    pairs += right.indices.fill_null(len(rights) - 1).to_numpy()
    distinct, which = np.unique(pairs, return_inverse=True)
    return np.array(
        [test(lefts[n // len(rights)], rights[n % len(rights)]) for n in distinct.tolist()], bool
    )[which]


def _blanked(column: pa.ChunkedArray, blank: Mask) -> pa.Array:
    cells = column.combine_chunks().take(pa.array(np.arange(len(blank)), mask=blank))
    # A dictionary would keep the refused values.
    return cells.dictionary_decode().dictionary_encode() if pa.types.is_dictionary(cells.type) else cells


def _emptied(rows: pa.Table, refused: Mask) -> pa.Table:
    for name in set(rows.column_names) - {"rejected", *_KEPT_OF_REFUSED}:
        rows = with_column(rows, name, _blanked(rows[name], refused))
    return with_column(rows, "rejected", pc.or_(rows["rejected"].combine_chunks(), pa.array(refused)))
