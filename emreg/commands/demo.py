import os
import shlex
import subprocess
from pathlib import Path
from typing import Annotated

from data_contracts.text import Text
from emreg.commands import run
from emreg.commands.options import Direct, Lang, argument
from emreg.demo.unpack import INBOX, NOTES, unpack
from emreg.terminal.console import say, show

HELP = Text(
    "Write an example inbox, run it and show the registry.",
    "Создать пример, рассчитать его и показать реестр.",
)
_KEPT = Text(
    "You have changed {path}, so it is left as it is.", "Вы изменили {path}: файл оставлен как есть."
)
_MADE_UP = Text(
    "The Belarusian tax rates here are MADE UP, and so are the facilities, their permits and most amounts.\n"
    "The furniture factory's inventory and the Belarusian worked examples come from the documents.\n"
    "Three bakery rows are wrong on purpose. {notes} says which figure is which.",
    "Белорусские ставки налога здесь ВЫМЫШЛЕНЫ, как и объекты, их нормативы и большая часть объёмов.\n"
    "Инвентаризация мебельной фабрики и белорусские примеры расчёта взяты из методик.\n"
    "Три строки хлебозавода ошибочны намеренно. Откуда взята каждая цифра, сказано в {notes}.",
)
_NEXT = Text("Try next:", "Что попробовать дальше:")
NEXT_COMMANDS = (
    "explain {folder} --facility BUILDER --source 6001",
    'query {folder} "FROM charges_by_facility ORDER BY ALL"',
    "check {inbox}",
    "compare {inbox} --facility BUILDER",
    "report {folder} --region RU-TUL --year 2026 --to reports",
    "history {folder}",
)


def command(
    folder: Annotated[
        Path, argument("[DIR]", "Where to write it; by default demo.", "Куда записать; по умолчанию demo.")
    ] = Path("demo"),
    direct: Direct = False,
    lang: Lang = None,
) -> None:
    for changed in unpack(folder):
        show(_KEPT.fill(path=changed))
    run.command(folder / INBOX, folder, direct=direct)
    show()
    show(_MADE_UP.fill(notes=folder / say(NOTES)))
    show()
    show(_NEXT)
    for line in NEXT_COMMANDS:
        show(f"  emreg {line.format(folder=_shell_word(folder), inbox=_shell_word(folder / INBOX))}")


def _shell_word(path: Path) -> str:
    return subprocess.list2cmdline([path]) if os.name == "nt" else shlex.quote(str(path))
