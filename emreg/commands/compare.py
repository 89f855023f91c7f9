import sys
from typing import Annotated

from data_contracts.text import Text
from emreg.commands.options import Format, Inbox, Lang, option
from emreg.terminal.console import language, show
from emreg.terminal.rows import show_fetched

HELP = Text(
    "Show the same rows under every edition that can take them.",
    "Показать одни и те же строки по всем применимым методикам.",
)
_LEFT_OUT = Text(
    "Rows left out for a fault or a conflict: {count}. See: emreg check {inbox}",
    "Не сравнивались строки с ошибкой или конфликтом: {count}. См.: emreg check {inbox}",
)
_NO_LIST = Text(
    "There is no facility list, so every facility is taken as at latitude {latitude:g}, in climate zone {zone},"
    " and of no country. A run may choose other editions.",
    "Списка объектов нет, поэтому для всех приняты широта {latitude:g} и климатическая зона {zone}, а страна не"
    " задана. При расчёте могут быть выбраны другие методики.",
)


def command(
    inbox: Inbox,
    form: Format = "table",
    facility: Annotated[
        str | None, option("--facility", "Only this facility.", "Только этот объект.", "ID")
    ] = None,
    lang: Lang = None,
) -> None:
    from emreg.comparing import compared, show_comparison
    from transforms.engine.context import STAND_IN_FACILITY
    from transforms.run.comparison import COMPARISON

    with compared(inbox, facility, language()) as made:
        if form == "table":
            show_comparison(made.db)
        else:
            show_fetched(made.db.execute(COMPARISON), form)
    notes = sys.stdout if form == "table" else sys.stderr
    if made.rows_left_out:
        show(_LEFT_OUT.fill(count=made.rows_left_out, inbox=inbox), notes)
    if not made.has_facility_list:
        show(_NO_LIST.fill(latitude=STAND_IN_FACILITY.latitude, zone=STAND_IN_FACILITY.climate_zone), notes)
