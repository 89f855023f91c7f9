import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from data_contracts.text import Language, Text
from emreg.commands.options import Cluster, Inbox, Lang, Out, Receipts, Strict, option
from emreg.terminal.console import choose_language, language, show, tolerate_any_console
from emreg.terminal.progress import LogLines
from emreg.terminal.receipts import check_receipts_folder, send_receipts
from emreg.terminal.summary import show_run
from transforms.common.errors import EmregError
from transforms.run.job import Job, Progress, RunResult

HELP = Text("Run on a schedule until stopped.", "Считать по расписанию, пока не остановят.")


@dataclass(frozen=True)
class _Log:
    language: Language
    receipts: Path | None = None

    def tell(self, news: Text) -> None:
        show(news)
        sys.stdout.flush()

    def begin_run(self) -> Progress:
        # Each run has a process of its own.
        tolerate_any_console()
        choose_language(self.language)
        return LogLines()

    def end_run(self, outcome: RunResult | EmregError) -> None:
        if isinstance(outcome, RunResult):
            show_run(outcome)
            sys.stdout.flush()
        if fault := outcome.refusal if isinstance(outcome, RunResult) else outcome.text:
            show(fault, sys.stderr)
        elif self.receipts and isinstance(outcome, RunResult):
            # The registry is published, so a fault here must not fail the run. The next one tries again.
            try:
                send_receipts(outcome.registry.parent, self.receipts)
            except (EmregError, OSError) as error:
                show(error.text if isinstance(error, EmregError) else str(error), sys.stderr)


def command(
    inbox: Inbox,
    out: Out,
    cron: Annotated[
        str,
        option(
            "--cron",
            'When to run: "30 2 * * *" is 02:30 daily.',
            'Когда считать: "30 2 * * *" — ежедневно в 02:30.',
            "EXPR",
        ),
    ],
    timezone: Annotated[
        str | None,
        option(
            "--timezone",
            "Such as Europe/Moscow; by default this machine's.",
            "Например, Europe/Moscow; по умолчанию пояс этой машины.",
            "ZONE",
        ),
    ] = None,
    name: Annotated[
        str,
        option(
            "--name",
            "The name of the Prefect deployment; by default nightly.",
            "Имя развёртывания в Prefect; по умолчанию nightly.",
            "NAME",
        ),
    ] = "nightly",
    strict: Strict = False,
    cluster: Cluster = None,
    receipts: Receipts = None,
    lang: Lang = None,
) -> None:
    from flows.launch import serve_schedule

    check_receipts_folder(receipts, inbox)
    job = Job(inbox.absolute(), out.absolute(), strict, language=language())
    serve_schedule(job, cluster, name, cron, timezone, _Log(language(), receipts and receipts.absolute()))
