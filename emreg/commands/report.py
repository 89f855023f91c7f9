import os
from pathlib import Path
from typing import Annotated, Literal

import typer

from data_contracts.text import Text
from emreg.api import open_registry
from emreg.commands.options import EarlierRun, RegistryFolder, option
from emreg.terminal.console import language, say, show
from emreg.terminal.progress import shown_progress
from transforms.common.errors import WrongCallError
from transforms.common.startup import travel_light

HELP = Text(
    "Write the printable reports of facilities or a region.",
    "Подготовить к печати отчёты по объектам или региону.",
)
_ONE_REGION = Text(
    "Name one region at a time, and give each its own folder.",
    "Указывайте по одному региону, и для каждого свою папку.",
)
_EACH = Text(
    "Facilities, each in its folder under {to}: {count}.",
    "Объектов, каждый в своей папке внутри {to}: {count}.",
)
_WORKERS = Text(
    "How many processes; by default one a core, up to 8.",
    "Число процессов; по умолчанию по числу ядер, до 8.",
)
_MOST_WORKERS = 8


def command(
    folder: RegistryFolder,
    year: Annotated[int, option("--year", "The year to report.", "Отчётный год.", "YEAR")],
    to: Annotated[Path, option("--to", "The folder to write in.", "Папка для отчётов.", "FOLDER")],
    facility: Annotated[
        list[str] | None,
        option(
            "--facility",
            "The facility. Repeat it for several, and each gets a folder.",
            "Код объекта. Можно повторить, тогда у каждого будет своя папка.",
            "ID",
        ),
    ] = None,
    region: Annotated[
        list[str] | None,
        option("--region", "Or the region, by code or name.", "Или код либо название региона.", "CODE"),
    ] = None,
    each: Annotated[
        bool,
        option(
            "--each",
            "Also every facility of the region, each in a folder.",
            "Также по каждому объекту региона, в отдельных папках.",
        ),
    ] = False,
    files: Annotated[
        list[str] | None,
        option(
            "--files",
            "Only these of a facility's files, with commas: inventory,2tp-air,charge,calculation,facility.",
            "Только эти файлы объекта, через запятую: inventory,2tp-air,charge,calculation,facility.",
            "NAMES",
        ),
    ] = None,
    workers: Annotated[
        int | None, typer.Option("--workers", help=say(_WORKERS), metavar="N", min=1, show_default=False)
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
    if len(set(region or ())) > 1:
        raise WrongCallError(_ONE_REGION)
    travel_light()
    with open_registry(folder, run) as registry, shown_progress() as progress:
        paths = registry.report(
            to,
            year,
            facility=facility[0] if facility and len(facility) == 1 else facility,
            region=region[0] if region else None,
            # The reports are filed in Russian, so the locale does not choose.
            language=lang or language(default="ru"),
            each=each,
            files=",".join(files).split(",") if files else None,
            workers=workers or min(os.cpu_count() or 1, _MOST_WORKERS),
            progress=progress,
        )
    for path in paths:
        if facility or path.parent == to:
            show(str(path))
    if region and each:
        show(_EACH.fill(to=to, count=len({path.parent for path in paths} - {to})))
