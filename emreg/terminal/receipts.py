"""Writing receipts from the command line."""

import sys
from pathlib import Path

from data_contracts.text import Language, Text
from emreg.api import open_registry
from emreg.terminal.console import show
from emreg.terminal.progress import shown_progress
from transforms.common.errors import WrongCallError

_WRITTEN = Text(
    "Receipts written in {to}: {count} of {recipients}.",
    "Квитанций записано в {to}: {count} из {recipients}.",
)
_OF_NOBODY = Text(
    'Errors of no recipient, which are in no receipt: {count}. See: emreg query {registry} "FROM findings"',
    'Ошибок без адресата, не попавших в квитанции: {count}. См.: emreg query {registry} "FROM findings"',
)
_IN_INBOX = Text(
    "The receipts need a folder outside the inbox, or they would be taken for submissions: {to}",
    "Для квитанций нужна папка вне входной, иначе их примут за присланные файлы: {to}",
)


def check_receipts_folder(to: Path | None, inbox: Path) -> None:
    """Before a run, so that a wrong call costs no night."""
    if to is None:
        return
    from emreg.reports.folders import require_folder

    require_folder(to)
    if to.resolve().is_relative_to(inbox.resolve()):
        raise WrongCallError(_IN_INBOX.fill(to=to))


def send_receipts(
    folder: Path, to: Path, *, changed_only: bool = True, run: int | None = None, language: Language = "ru"
) -> list[Path]:
    from emreg.receipts import write_receipts
    from emreg.stored import Reader

    with open_registry(folder, run) as registry, shown_progress() as progress:
        written = write_receipts(
            Reader(registry.connection), to, language, changed_only=changed_only, progress=progress
        )
    show(_WRITTEN.fill(to=to, count=len(written.paths), recipients=written.recipients), sys.stderr)
    if written.errors_of_nobody:
        show(_OF_NOBODY.fill(count=written.errors_of_nobody, registry=folder), sys.stderr)
    return written.paths
