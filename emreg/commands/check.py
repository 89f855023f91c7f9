from pathlib import Path
from typing import Annotated

import typer

from data_contracts.text import Text
from emreg.commands.options import Lang, argument, option
from emreg.terminal.console import language, show
from emreg.terminal.summary import show_counts, show_findings
from transforms.common.errors import WrongCallError
from transforms.common.startup import travel_light

HELP = Text("Validate files, and publish nothing.", "Проверить файлы, ничего не публикуя.")
_GROUPS_SHOWN = 50
_MORE = Text(
    "{count} more findings. To get them all, add: --to findings.xlsx",
    "Ещё замечаний: {count}. Чтобы получить все, добавьте: --to замечания.xlsx",
)
_NO_LIST = Text(
    "There is no facility list among these files, so facility ids were not checked.",
    "Среди файлов нет списка объектов, поэтому коды объектов не проверялись.",
)
_WRITTEN = Text("The findings are in {path}.", "Замечания записаны в {path}.")
_NOT_A_WORKBOOK = Text(
    "--to takes a new .xlsx file, other than those being checked.",
    "В --to нужен новый файл .xlsx, не из числа проверяемых.",
)


def command(
    paths: Annotated[list[Path], argument("PATH...", "Files or folders.", "Файлы или папки.")],
    to: Annotated[
        Path | None,
        option("--to", "Write the findings to a workbook.", "Записать замечания в книгу.", "FILE.xlsx"),
    ] = None,
    lang: Lang = None,
) -> None:
    travel_light()
    from emreg.checking import tried, write_findings
    from transforms.run.summary import counts, finding_groups

    if to and (to.suffix.lower() != ".xlsx" or to.resolve() in [path.resolve() for path in paths]):
        raise WrongCallError(_NOT_A_WORKBOOK)
    with tried(paths) as trial:
        counted, groups = counts(trial.db), finding_groups(trial.db, _GROUPS_SHOWN)
        show_findings(groups)
        hidden = counted["errors"] + counted["warnings"] - sum(group.occurrences for group in groups)
        if to:
            write_findings(trial.db, to, language())
            show(_WRITTEN.fill(path=to))
        elif hidden:
            show(_MORE.fill(count=hidden))
        if not trial.has_facility_list:
            show(_NO_LIST)
    show_counts(counted)
    raise typer.Exit(1 if counted["errors"] else 0)
