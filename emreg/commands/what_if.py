import sys
from contextlib import redirect_stdout
from pathlib import Path
from typing import Annotated, Literal

from data_contracts.text import Text
from emreg.commands.options import Format, Inbox, Lang, option
from emreg.terminal.console import language, show
from emreg.terminal.rows import show_fetched
from transforms.common.errors import WrongCallError

HELP = Text(
    "Show how other rates, permits, cleaning or rows would change tonnes and money.",
    "Показать, как другие ставки, нормативы, очистка или строки изменят выбросы и плату.",
)
_ONE_FOLDER = Text(
    "Give --with once, and put all the changes in that folder.",
    "Укажите --with один раз и соберите все изменения в этой папке.",
)


def command(
    inbox: Inbox,
    overlays: Annotated[
        list[Path],
        option("--with", "The folder to lay over the inbox.", "Папка сценария, поверх входной.", "FOLDER"),
    ],
    form: Format = "table",
    by: Annotated[
        Literal["facility", "pollutant"], option("--by", "What a row is for.", "По чему выводить строки.")
    ] = "facility",
    lang: Lang = None,
) -> None:
    from emreg.scenarios import NO_CHANGE, show_changes, show_overlay, sound_scenario
    from transforms.common.sql import scalar
    from transforms.run.scenario import changes_query

    if len(overlays) > 1:
        raise WrongCallError(_ONE_FOLDER)
    with sound_scenario(inbox, overlays[0]) as made:
        if form == "table":
            show_overlay(made, inbox)
            show_changes(made.db, language(), by_pollutant=by == "pollutant")
            return
        changes = changes_query(by_pollutant=by == "pollutant")
        with redirect_stdout(sys.stderr):
            show_overlay(made, inbox)
            if not scalar(made.db, f"SELECT count(*) FROM ({changes})"):
                show(NO_CHANGE)
        show_fetched(made.db.execute(changes), form)
