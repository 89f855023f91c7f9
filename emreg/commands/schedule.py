import sys
from dataclasses import dataclass
from typing import Annotated

from data_contracts.text import Language, Text
from emreg.commands.options import Cluster, Inbox, Lang, Out, Strict, option
from emreg.terminal.console import choose_language, language, show, tolerate_any_console
from emreg.terminal.progress import LogLines
from emreg.terminal.summary import show_run
from transforms.common.errors import EmregError
from transforms.run.job import Job, Progress, RunResult

HELP = Text("Run on a schedule until stopped.", "Считать по расписанию, пока не остановят.")


@dataclass(frozen=True)
class _Log:
    language: Language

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
    lang: Lang = None,
) -> None:
    from flows.launch import serve_schedule

    job = Job(inbox.absolute(), out.absolute(), strict, language=language())
    serve_schedule(job, cluster, name, cron, timezone, _Log(language()))
