from typing import Annotated

from data_contracts.text import Text
from emreg import api
from emreg.commands.options import Cluster, Direct, Inbox, Lang, Out, Strict, option
from emreg.terminal.console import language
from emreg.terminal.progress import shown_progress
from emreg.terminal.summary import show_run
from transforms.common.startup import travel_light

HELP = Text("Calculate an inbox and publish the registry.", "Рассчитать входную папку и опубликовать реестр.")


def command(
    inbox: Inbox,
    out: Out,
    direct: Direct = False,
    strict: Strict = False,
    force: Annotated[
        bool,
        option(
            "--force",
            "Publish even if accepted rows fell by more than half.",
            "Публиковать, даже если строк стало меньше половины.",
        ),
    ] = False,
    full: Annotated[bool, option("--full", "Recalculate every file.", "Пересчитать все файлы.")] = False,
    cluster: Cluster = None,
    lang: Lang = None,
) -> None:
    if direct:
        travel_light()
    try:
        with shown_progress() as progress:
            result = api.run(
                inbox,
                out,
                direct=direct,
                strict=strict,
                force=force,
                full=full,
                cluster=cluster,
                language=language(),
                progress=progress,
            )
    except api.NotPublishedError as error:
        show_run(error.result)
        raise
    show_run(result)
