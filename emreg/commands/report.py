from pathlib import Path
from typing import Annotated, Literal

from data_contracts.text import Text
from emreg.api import open_registry
from emreg.commands.options import EarlierRun, RegistryFolder, option
from emreg.terminal.console import language, show

HELP = Text(
    "Write the printable reports of a facility or a region.",
    "Подготовить к печати отчёты по объекту или региону.",
)


def command(
    folder: RegistryFolder,
    year: Annotated[int, option("--year", "The year to report.", "Отчётный год.", "YEAR")],
    to: Annotated[Path, option("--to", "The folder to write in.", "Папка для отчётов.", "FOLDER")],
    facility: Annotated[str | None, option("--facility", "The facility.", "Код объекта.", "ID")] = None,
    region: Annotated[
        str | None,
        option("--region", "Or the region, by code or name.", "Или код либо название региона.", "CODE"),
    ] = None,
    run: EarlierRun = None,
    lang: Annotated[
        Literal["en", "ru"] | None,
        option(
            "--lang",
            "The language of the reports; Russian by default.",
            "Язык отчётов; по умолчанию русский.",
        ),
    ] = None,
) -> None:
    # The reports are filed in Russian, so the locale does not choose.
    chosen = lang or language(default="ru")
    with open_registry(folder, run) as registry:
        paths = registry.report(to, year, facility=facility, region=region, language=chosen)
    for path in paths:
        show(str(path))
