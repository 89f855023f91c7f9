import sys
from typing import Annotated

from data_contracts.text import Text
from emreg.commands.options import Format, Lang, RegistryFolder, option
from emreg.terminal.console import language, show
from emreg.terminal.rows import show_fetched

HELP = Text(
    "Show what changed since the run before, and why.",
    "Показать, что изменилось с прошлого запуска и почему.",
)
_NO_EARLIER = Text(
    "There is no earlier run to compare run {to} with.", "Запуск {to} не с чем сравнить: более ранних нет."
)
_NO_CHANGE = Text(
    "No emitted mass or charge changed from run {since} to run {to}.",
    "От запуска {since} к запуску {to} выбросы и плата не изменились.",
)


def command(
    folder: RegistryFolder,
    from_run: Annotated[
        int | None,
        option(
            "--from",
            "The run to start from; by default the one before.",
            "С какого запуска; по умолчанию с предыдущего.",
            "N",
        ),
    ] = None,
    to_run: Annotated[
        int | None,
        option(
            "--to",
            "The run to end at; by default the last.",
            "По какой запуск; по умолчанию по последний.",
            "N",
        ),
    ] = None,
    form: Format = "table",
    lang: Lang = None,
) -> None:
    from emreg.changes.difference import CHANGES, difference
    from emreg.changes.summary import show_difference

    with difference(folder, from_run, to_run, language()) as found:
        if not found.db.scalar("SELECT count(*) FROM changes"):
            plainly = _NO_EARLIER if found.from_run is None else _NO_CHANGE
            show(
                plainly.fill(since=found.from_run, to=found.to_run),
                sys.stdout if form == "table" else sys.stderr,
            )
        elif form == "table":
            show_difference(found)
        if form != "table":
            show_fetched(found.db.execute(CHANGES), form)
