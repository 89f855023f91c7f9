from pathlib import Path
from typing import Annotated, Literal

from data_contracts.text import Text
from emreg.commands.options import EarlierRun, RegistryFolder, option
from emreg.terminal.console import language, show
from emreg.terminal.receipts import send_receipts
from transforms.common.startup import travel_light

HELP = Text(
    "Write a receipt for each sender: what counted, and what to correct.",
    "Подготовить каждому отправителю квитанцию: что учтено и что исправить.",
)


def command(
    folder: RegistryFolder,
    to: Annotated[Path, option("--to", "The folder to write in.", "Папка для квитанций.", "FOLDER")],
    changed: Annotated[
        bool,
        option(
            "--changed",
            "Only those that differ from the last ones written in that folder.",
            "Только изменившиеся с прошлой записи в эту папку.",
        ),
    ] = False,
    run: EarlierRun = None,
    lang: Annotated[
        Literal["en", "ru"] | None,
        option(
            "--lang",
            "The language of the receipts; Russian by default.",
            "Язык квитанций; по умолчанию русский.",
        ),
    ] = None,
) -> None:
    travel_light()
    for path in send_receipts(
        folder, to, changed_only=changed, run=run, language=lang or language(default="ru")
    ):
        show(str(path))
