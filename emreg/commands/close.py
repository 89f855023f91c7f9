from typing import Annotated

from data_contracts.text import Text
from emreg.api import close_year
from emreg.commands.options import Lang, RegistryFolder, option
from emreg.terminal.console import show

HELP = Text(
    "Freeze a year: its emissions, charges and reports then stay as they are.",
    "Закрыть год: его выбросы, плата и отчёты больше не меняются.",
)
_CLOSED = Text(
    "{year} is closed as it stood in run {closed_run_id}. Facilities: {facilities}. Published run {run_id}.",
    "{year} год закрыт по запуску {closed_run_id}. Объектов: {facilities}. Опубликован запуск {run_id}.",
)
_PROVISIONAL = Text(
    "Facilities whose figures are provisional, and stay so until the year is reopened: {provisional}.",
    "Объектов с предварительными цифрами: {provisional}. Они останутся такими, пока год не открыт снова.",
)
_LATE = Text(
    'To see what later files would change: emreg query {folder} "FROM late_changes"',
    'Что изменили бы поздние файлы: emreg query {folder} "FROM late_changes"',
)


def command(
    folder: RegistryFolder,
    year: Annotated[int, option("--year", "The year to close.", "Год, который нужно закрыть.", "YEAR")],
    note: Annotated[
        str | None, option("--note", "For the record.", "Примечание для журнала.", "TEXT")
    ] = None,
    lang: Lang = None,
) -> None:
    result = close_year(folder, year, note=note)
    show(_CLOSED.fill(**vars(result)))
    if result.provisional:
        show(_PROVISIONAL.fill(provisional=result.provisional))
    show(_LATE.fill(folder=folder))
