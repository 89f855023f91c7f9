"""A workbook for each sender: what was received, what counted, what it came to, and what to correct."""

import hashlib
import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from data_contracts.findings import RECEIPT_MARK
from data_contracts.text import NO_TEXT, Language, Text
from emreg import Progress
from emreg.receipts import tables
from emreg.receipts.faulty_rows import faulty_row_grids
from emreg.receipts.gathering import Receipt, receipts
from emreg.reports.common import summed
from emreg.reports.folders import folder_names, require_folder
from emreg.reports.output.grid import Grid
from emreg.reports.output.notation import plain
from emreg.reports.output.workbook import write_workbook
from emreg.reports.subjects import STAMP, Record
from emreg.stored import Correspondence, Reader
from transforms.common.errors import EmregError

RECEIPT = "receipt.xlsx"
_LEDGER = ".receipts.json"
_STAGE = Text("Writing receipts", "Подготовка квитанций")
_OF_SENDER = Text("Sender: {name}", "Отправитель: {name}")
_OF_FACILITY = Text("Facility: {name}", "Объект: {name}")
_COUNTS = Text(
    "Rows counted: {accepted:.0f}; rejected: {rejected:.0f}.",
    "Строк учтено: {accepted:.0f}, отклонено: {rejected:.0f}.",
)
_ERRORS = Text(
    "Errors to correct: {count}. What they touch is in no figure here; see the sheets that follow.",
    "Ошибок, которые нужно исправить: {count}. Эти данные в итоги не вошли; см. листы с ошибками и замечаниями.",
)
_SOUND = Text("There are no errors.", "Ошибок нет.")
_NOTHING = Text("No file was received.", "Файлов не получено.")
_UNWRITTEN = Text(
    "Receipts that could not be written: {count}. The others are in place. The first: {cause}",
    "Не удалось записать квитанций: {count}. Остальные на месте. Первая: {cause}",
)


class Written(NamedTuple):
    paths: list[Path]
    recipients: int
    errors_of_nobody: int
    """Errors that are in no receipt, since no sender or facility can be told of them."""


@dataclass(frozen=True)
class _Letterhead:
    language: Language
    run: Record
    caption: Text
    cautions: list[Text]

    @property
    def stamp(self) -> Text:
        return STAMP.fill(**self.run)


def write_receipts(
    db: Reader, to: Path, language: Language, *, changed_only: bool, progress: Progress
) -> Written:
    """The folder's ledger has a digest of what each recipient was last told, wherever the receipt has gone since."""
    require_folder(to)
    post = Correspondence(db)
    # A sender's name already is a folder's name, and stays as it is wherever it can.
    folders = folder_names(post.recipients, for_any_system=not post.has_senders)
    to.mkdir(parents=True, exist_ok=True)
    ledger, paths, faults = _read_ledger(to), [], []
    progress.begin(_STAGE, len(folders))
    with TemporaryDirectory(prefix=".receipts-", dir=to) as drafts:
        try:
            for receipt in receipts(post):
                head, sheets = (
                    _letterhead(receipt, post.has_senders, db.run, language),
                    _sheets(receipt, language),
                )
                folder, digest = folders[receipt.recipient], _digest(receipt, head, sheets)
                if not changed_only or ledger.get(folder) != digest:
                    try:
                        paths.append(_write(head, sheets, Path(drafts, RECEIPT), to / folder))
                        ledger[folder] = digest
                    except OSError as fault:
                        faults.append(fault)
                progress.advance(1)
        finally:
            Path(drafts, _LEDGER).write_text(json.dumps(ledger, indent=0), encoding="utf-8")
            Path(drafts, _LEDGER).replace(to / _LEDGER)
    if faults:
        raise EmregError(_UNWRITTEN.fill(count=len(faults), cause=faults[0])) from faults[0]
    return Written(paths, len(folders), post.errors_of_nobody)


def _letterhead(receipt: Receipt, of_sender: bool, run: Record, language: Language) -> _Letterhead:
    caption = (_OF_SENDER if of_sender else _OF_FACILITY).fill(name=f"{plain(receipt.recipient, 200)}.")
    errors = receipt.findings[0]["errors"] if receipt.findings else 0
    counts = {fate: summed(receipt.files, fate) for fate in ("accepted", "rejected")}
    verdict = _COUNTS.fill(**counts).then(NO_TEXT if errors else _SOUND) if receipt.files else _NOTHING
    return _Letterhead(language, run, caption.then(verdict), [_ERRORS.fill(count=errors)] if errors else [])


def _sheets(receipt: Receipt, language: Language) -> dict[Text, Grid]:
    return {
        Text("Summary", "Итог"): tables.summary_grid(receipt, language),
        Text("Received", "Получено"): tables.files_grid(receipt),
        **faulty_row_grids(receipt, language),
        Text("Findings", "Замечания"): tables.findings_grid(receipt, language),
        Text("Substances", "Вещества"): tables.substances_grid(receipt, language),
    }


def _digest(receipt: Receipt, head: _Letterhead, sheets: Mapping[Text, Grid]) -> str:
    """Of all but the run's number and time. A table sent again is answered, even if it comes to the same."""
    sent = [file["sha256"] for file in receipt.files if file["table_name"]]
    return hashlib.sha256(
        repr((head.language, head.caption, head.cautions, sheets, sent)).encode()
    ).hexdigest()


def _write(head: _Letterhead, sheets: Mapping[Text, Grid], draft: Path, folder: Path) -> Path:
    write_workbook(draft, head, RECEIPT_MARK, sheets)
    folder.mkdir(exist_ok=True)
    return draft.replace(folder / RECEIPT)


def _read_ledger(folder: Path) -> dict[str, str]:
    with suppress(FileNotFoundError, ValueError):
        if isinstance(ledger := json.loads((folder / _LEDGER).read_bytes()), dict):
            return ledger
    return {}
