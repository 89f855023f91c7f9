from typing import Annotated

from data_contracts.text import Text
from emreg.commands.options import Lang, RegistryFolder, argument, option
from emreg.terminal.console import show
from transforms.common.errors import WrongCallError
from transforms.store.folder import OutputFolder

HELP = Text(
    "Keep a run for good, such as one that a tax bill rests on.",
    "Сохранить запуск бессрочно, например тот, по которому начислена плата.",
)
_PINNED = Text(
    "Run {run_id} is pinned, and stays in the history: {path}",
    "Запуск {run_id} закреплён и останется в истории: {path}",
)
_UNPINNED = Text(
    "Run {run_id} is no longer pinned, and a later run may delete it.",
    "Запуск {run_id} откреплён, и один из следующих расчётов может его удалить.",
)
_WAS_NOT_PINNED = Text("Run {run_id} is not pinned.", "Запуск {run_id} не закреплён.")
_NOTE_OR_REMOVE = Text("Give --note or --remove, and not both.", "Укажите либо --note, либо --remove.")


def command(
    folder: RegistryFolder,
    run: Annotated[
        int | None,
        argument("[RUN]", "Its number; by default the last.", "Номер запуска; по умолчанию последний."),
    ] = None,
    note: Annotated[str | None, option("--note", "Why it is kept.", "Зачем он сохранён.", "TEXT")] = None,
    remove: Annotated[bool, option("--remove", "Take the pin away.", "Открепить запуск.")] = False,
    lang: Lang = None,
) -> None:
    from emreg.changes.history import kept_run_ids

    if remove and note is not None:
        raise WrongCallError(_NOTE_OR_REMOVE)
    last, output = kept_run_ids(folder)[-1], OutputFolder(folder)
    run_id = last if run is None else run
    path, old_note = output.kept_registry(run_id), output.pin_note(run_id)
    if remove:
        output.pin(run_id, None)
        show((_WAS_NOT_PINNED if old_note is None else _UNPINNED).fill(run_id=run_id))
    else:
        output.pin(run_id, (old_note or "") if note is None else note)
        show(_PINNED.fill(run_id=run_id, path=path))
