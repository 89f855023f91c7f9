from typing import Annotated

from data_contracts.text import Text
from emreg import api
from emreg.commands.options import Cluster, Direct, Inbox, Lang, Out, Receipts, Strict, option
from emreg.terminal.console import language
from emreg.terminal.progress import shown_progress
from emreg.terminal.receipts import check_receipts_folder, send_receipts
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
            "Publish even if accepted rows fell by more than half, or the senders table is gone.",
            "Публиковать, даже если строк стало меньше половины или пропала таблица отправителей.",
        ),
    ] = False,
    full: Annotated[bool, option("--full", "Recalculate every file.", "Пересчитать все файлы.")] = False,
    cluster: Cluster = None,
    receipts: Receipts = None,
    lang: Lang = None,
) -> None:
    check_receipts_folder(receipts, inbox)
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
    if receipts:
        send_receipts(out, receipts)
