"""Arguments that several commands take."""

from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from data_contracts.text import Text
from emreg.terminal.console import choose_language, say


def argument(name: str, en: str, ru: str) -> Any:
    return typer.Argument(metavar=name, help=say(Text(en, ru)), show_default=False)


def option(flag: str, en: str, ru: str, metavar: str | None = None) -> Any:
    return typer.Option(flag, help=say(Text(en, ru)), metavar=metavar, show_default=False)


Lang = Annotated[
    Literal["en", "ru"] | None,
    typer.Option(
        "--lang",
        callback=choose_language,
        is_eager=True,
        show_default=False,
        help=say(
            Text(
                "The language of the output; by default the locale's.", "Язык вывода; по умолчанию из локали."
            )
        ),
    ),
]
Inbox = Annotated[Path, argument("INBOX", "The folder of submitted files.", "Папка с присланными файлами.")]
Out = Annotated[Path, option("--out", "The folder to publish in.", "Папка для реестра.", "DIR")]
RegistryFolder = Annotated[Path, argument("DIR", "The folder of the registry.", "Папка реестра.")]
EarlierRun = Annotated[
    int | None,
    option("--run", "A run from the history, not the last.", "Запуск из истории, а не последний.", "N"),
]
Format = Annotated[
    Literal["table", "csv", "json"], option("--format", "How to print the rows.", "Формат вывода.")
]
Strict = Annotated[
    bool, option("--strict", "Publish nothing if there is an error.", "Не публиковать при ошибках.")
]
Direct = Annotated[bool, option("--direct", "Run without Prefect.", "Считать без Prefect.")]
Receipts = Annotated[
    Path | None,
    option(
        "--receipts",
        "After publishing, write there the receipts that have changed, in Russian.",
        "После публикации записать в эту папку изменившиеся квитанции.",
        "FOLDER",
    ),
]
Cluster = Annotated[
    str | None, option("--cluster", "The address of a Dask scheduler.", "Адрес планировщика Dask.", "ADDRESS")
]
