from data_contracts.text import Text
from emreg.commands.options import Format, Lang, RegistryFolder
from emreg.terminal.console import say, show_table
from emreg.terminal.rows import show_rows

HELP = Text("List the runs that are kept.", "Перечислить сохранённые запуски.")
_COLUMNS = {
    "run_id": Text("Run", "Запуск"),
    "finished_at": Text("Finished, UTC", "Завершён, UTC"),
    "files": Text("Files", "Файлов"),
    "rows_accepted": Text("Rows accepted", "Строк принято"),
    "rows_rejected": Text("Rejected", "Отклонено"),
    "rows_superseded": Text("Superseded", "Заменено"),
    "errors": Text("Errors", "Ошибок"),
    "warnings": Text("Warnings", "Предупреждений"),
    "pinned": Text("Pinned", "Закреплён"),
    "note": Text("Note", "Примечание"),
}
_YES, _UNREADABLE = Text("yes", "да"), Text("cannot be read", "не читается")


def command(folder: RegistryFolder, form: Format = "table", lang: Lang = None) -> None:
    from emreg.changes.history import kept_runs

    runs = kept_runs(folder)
    if form != "table":
        show_rows(list(_COLUMNS), [[run.get(name) for name in _COLUMNS] for run in runs], form)
        return
    for run in runs:
        run["pinned"] = say(_YES) if run["pinned"] else None
        run["finished_at"] = (
            f"{run['finished_at']:%Y-%m-%d %H:%M:%S}" if "finished_at" in run else say(_UNREADABLE)
        )
    show_table(list(_COLUMNS.values()), [[run.get(name) for name in _COLUMNS] for run in runs])
