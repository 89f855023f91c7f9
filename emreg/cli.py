"""The command line: a module of `emreg.commands` for each command, with its HELP and its `command`."""

import importlib

import typer

from data_contracts.text import Text
from emreg.commands.options import Lang
from emreg.terminal.console import say

COMMANDS = [
    "demo",
    "run",
    "check",
    "template",
    "methods",
    "explain",
    "query",
    "review",
    "export",
    "compare",
    "what-if",
    "diff",
    "history",
    "pin",
    "close",
    "reopen",
    "schedule",
    "report",
    "receipts",
]
_ABOUT = Text(
    "A registry of air emissions, from what enterprises report. Start with: emreg demo",
    "Реестр выбросов в атмосферу по данным предприятий. Для начала: emreg demo",
)

app = typer.Typer(
    help=say(_ABOUT),
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


@app.callback()
def _before_any_command(lang: Lang = None) -> None:
    pass


for _name in COMMANDS:
    _module = importlib.import_module(f"emreg.commands.{_name.replace('-', '_')}")
    app.command(_name, help=say(_module.HELP), short_help=say(_module.HELP))(_module.command)
