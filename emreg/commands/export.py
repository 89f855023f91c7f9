from pathlib import Path
from typing import Annotated, Literal

from data_contracts.text import Text
from emreg.api import export
from emreg.commands.options import EarlierRun, Lang, RegistryFolder, option
from emreg.terminal.console import show

HELP = Text(
    "Write every table as Parquet or CSV, with a datapackage.json.",
    "Выгрузить все таблицы в Parquet или CSV, с описанием datapackage.json.",
)
_WRITTEN = Text(
    "Tables written: {count}. They are described in {path}", "Записано таблиц: {count}. Описание: {path}"
)


def command(
    folder: RegistryFolder,
    to: Annotated[Path, option("--to", "The folder to write.", "Папка для выгрузки.", "FOLDER")],
    form: Annotated[
        Literal["parquet", "csv"], option("--format", "By default, parquet.", "По умолчанию parquet.")
    ] = "parquet",
    public: Annotated[
        bool,
        option(
            "--public",
            "Results only: no file paths, findings, review, taxpayer ids or inputs.",
            "Только результаты: без путей к файлам, замечаний, списка проверок, ИНН и исходных данных.",
        ),
    ] = False,
    run: EarlierRun = None,
    lang: Lang = None,
) -> None:
    descriptor, *tables = export(folder, to, format=form, public=public, run_id=run)
    show(_WRITTEN.fill(count=len(tables), path=descriptor))
