import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from data_contracts.periods import FIRST_YEAR, LAST_YEAR
from data_contracts.text import Text
from emreg.api import open_registry
from emreg.commands.options import Lang, argument, option
from emreg.terminal.console import language, show
from transforms.common.errors import WrongCallError

if TYPE_CHECKING:
    from emreg.templates.carrying import Known

HELP = Text("Write a file to fill in.", "Создать файл для заполнения.")
_EXISTS = Text(
    "{path} already exists. Choose another name, or remove it first.",
    "Файл {path} уже существует. Выберите другое имя или сначала удалите его.",
)
_WHOLE = ("all", "все", "книга")
_USUAL_REGISTRY = Path("registry")
_NEEDS_WORKBOOK = Text(
    "The whole workbook needs a file. Add: --to workbook.xlsx",
    "Для всей книги нужен файл. Добавьте: --to книга.xlsx",
)
_ONLY_WHOLE = Text(
    "--facility, --registry and --year go with `emreg template all`.",
    "Ключи --facility, --registry и --year относятся к `emreg template all`.",
)
_NEEDS_FACILITY = Text(
    "With --registry, name the facility: --facility ID", "К --registry добавьте --facility КОД"
)
_NOT_A_YEAR = Text("{year} is not a year. Write it as 2025.", "{year} — не год. Запишите его как 2025.")
_NO_REGISTRY = Text(
    "There is no folder {path} here, so no rows were filled in. --registry names another.",
    "Здесь нет папки {path}, поэтому строки не внесены. Другой реестр задаёт ключ --registry.",
)
_NO_YEAR = Text(
    "The registry has no earlier year of this facility, so no work was filled in.",
    "В реестре нет прошлых лет этого объекта, поэтому работы не внесены.",
)
_CARRIED = Text(
    "The workbook for {year} has the rows of {last}. Enter the amounts in its yellow cells.",
    "В книгу на {year} год внесены строки {last} года. Впишите количества в жёлтые ячейки.",
)
_LEFT_BEHIND = Text(
    "Rows that had errors were not carried over: {count}.",
    "Не перенесены строки, в которых были ошибки: {count}.",
)
_WRITTEN = Text("Wrote {path}", "Записан файл {path}")


def command(
    table: Annotated[
        str,
        argument(
            "TABLE",
            "all for the whole workbook; or one table, such as painting, boilers or by_construction/paints.",
            "all — вся книга; или одна таблица, например котельная, сварка, ДЭС или by_construction/paints.",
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
    facility: Annotated[
        str | None,
        option(
            "--facility",
            "With all: fill in this facility's sources and last year's rows.",
            "Для all: внести источники и прошлогодние строки этого объекта.",
            "ID",
        ),
    ] = None,
    registry: Annotated[
        Path | None,
        option(
            "--registry",
            "The registry to take them from; by default the folder registry.",
            "Реестр, из которого их взять; по умолчанию папка registry.",
            "DIR",
        ),
    ] = None,
    year: Annotated[
        int | None,
        option(
            "--year",
            "With all: the year to report; by default the one after the facility's last.",
            "Для all: отчётный год; по умолчанию следующий за последним у объекта.",
            "YEAR",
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
    from emreg.templates import csv_template, write_template, write_whole_workbook

    whole = table.casefold().replace("ё", "е") in _WHOLE
    if whole and (to is None or to.suffix.casefold() != ".xlsx"):
        raise WrongCallError(_NEEDS_WORKBOOK)
    if not whole and (facility or registry or year is not None):
        raise WrongCallError(_ONLY_WHOLE)
    if to is None:
        text = csv_template(table, language(), overrides=overrides)
        if sys.stdout.isatty():
            sys.stdout.write(text)
        else:  # a redirected header must not depend on the code page of the console
            sys.stdout.buffer.write(text.encode("utf-8" if text.isascii() else "utf-8-sig"))
        return
    if to.exists():
        raise WrongCallError(_EXISTS.fill(path=to))
    if whole:
        write_whole_workbook(to, _known(facility, registry, year), language(), overrides=overrides)
    else:
        write_template(table, to, language(), overrides=overrides)
    show(_WRITTEN.fill(path=to))


def _known(facility: str | None, folder: Path | None, year: int | None) -> "Known":
    from emreg.templates.carrying import Known, known_of

    if year is not None and not FIRST_YEAR <= year <= LAST_YEAR:
        raise WrongCallError(_NOT_A_YEAR.fill(year=year))
    if not facility:
        if folder:
            raise WrongCallError(_NEEDS_FACILITY)
        return Known(year=year)
    if folder is None and not _USUAL_REGISTRY.exists():
        show(_NO_REGISTRY.fill(path=_USUAL_REGISTRY))
        return Known(facility, year)
    with open_registry(folder or _USUAL_REGISTRY) as registry:
        known = known_of(registry, facility, year)
    show(_CARRIED.fill(last=known.last_year, year=known.year) if known.last_year else _NO_YEAR)
    if known.left_behind:
        show(_LEFT_BEHIND.fill(count=known.left_behind))
    return known
