import sys
from pathlib import Path
from typing import Annotated

from data_contracts.text import Text
from emreg.commands.options import Lang, argument, option
from emreg.terminal.console import language, show
from transforms.common.errors import WrongCallError

HELP = Text("Write a file to fill in.", "Создать файл для заполнения.")
_EXISTS = Text(
    "{path} already exists. Choose another name, or remove it first.",
    "Файл {path} уже существует. Выберите другое имя или сначала удалите его.",
)
_WRITTEN = Text("Wrote {path}", "Записан файл {path}")


def command(
    table: Annotated[
        str,
        argument(
            "TABLE",
            "Such as painting, facilities or by_construction/paints.",
            "Например, painting, facilities или by_construction/paints.",
        ),
    ],
    to: Annotated[
        Path | None,
        option(
            "--to",
            "A .csv or .xlsx file. Without it, CSV is printed.",
            "Файл .csv или .xlsx. Если не задан, CSV выводится на экран.",
            "FILE",
        ),
    ] = None,
    overrides: Annotated[
        bool,
        option(
            "--overrides",
            "Add a column for each coefficient that a row may override.",
            "Добавить столбцы коэффициентов, которые можно задать в строке.",
        ),
    ] = False,
    lang: Lang = None,
) -> None:
    from emreg.templates import csv_template, write_template

    if to is None:
        text = csv_template(table, language(), overrides=overrides)
        if sys.stdout.isatty():
            sys.stdout.write(text)
        else:  # a redirected header must not depend on the code page of the console
            sys.stdout.buffer.write(text.encode("utf-8" if text.isascii() else "utf-8-sig"))
        return
    if to.exists():
        raise WrongCallError(_EXISTS.fill(path=to))
    write_template(table, to, language(), overrides=overrides)
    show(_WRITTEN.fill(path=to))
