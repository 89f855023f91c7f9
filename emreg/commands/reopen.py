from typing import Annotated

from data_contracts.text import Text
from emreg.api import reopen_year
from emreg.commands.options import Lang, RegistryFolder, option
from emreg.terminal.console import show

HELP = Text(
    "Reopen a closed year, and let its late changes in.",
    "Снова открыть закрытый год и учесть поздние изменения.",
)
_REOPENED = Text(
    "{year} is open. Figures that changed: {changes}. Published run {run_id}.",
    "{year} год открыт. Изменилось значений: {changes}. Опубликован запуск {run_id}.",
)
_PINNED = Text(
    "The year as it was closed stays in run {pinned_run_id}, which is pinned. See the changes: emreg diff {folder}",
    "Год в закрытом виде остаётся в закреплённом запуске {pinned_run_id}. Изменения: emreg diff {folder}",
)
_EMPTY = Text(
    "The inbox has no rows of {year}, so the year is empty. Put its files back and run again.",
    "Во входной папке нет строк за {year} год, поэтому он пуст. Верните его файлы и повторите расчёт.",
)


def command(
    folder: RegistryFolder,
    year: Annotated[int, option("--year", "The year to reopen.", "Год, который нужно открыть.", "YEAR")],
    note: Annotated[
        str | None, option("--note", "For the record.", "Примечание для журнала.", "TEXT")
    ] = None,
    lang: Lang = None,
) -> None:
    result = reopen_year(folder, year, note=note)
    show(_REOPENED.fill(**vars(result)))
    if result.pinned_run_id:
        show(_PINNED.fill(pinned_run_id=result.pinned_run_id, folder=folder))
    if not result.facilities:
        show(_EMPTY.fill(year=year))
