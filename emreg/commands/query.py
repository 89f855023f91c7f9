from pathlib import Path
from typing import Annotated, Literal

from data_contracts.text import Text
from emreg.api import open_registry
from emreg.commands.options import EarlierRun, Lang, RegistryFolder, argument, option
from emreg.terminal.console import show
from emreg.terminal.rows import show_fetched
from transforms.common.errors import WrongCallError

HELP = Text("Run a read-only SQL query on the registry.", "Выполнить SQL-запрос к реестру, только на чтение.")
_PARQUET_TO_FILE = Text(
    "Parquet goes to a file: --to FILE.parquet. For CSV or JSON, give --format and redirect the output.",
    "Parquet записывается в файл: --to ФАЙЛ.parquet. Для CSV или JSON укажите --format и перенаправьте вывод.",
)
_WRITTEN = Text("The rows are in {path}.", "Строки записаны в {path}.")


def command(
    folder: RegistryFolder,
    sql: Annotated[str, argument("SQL", "A query in DuckDB's SQL.", "Запрос на SQL DuckDB.")],
    form: Annotated[
        Literal["table", "csv", "json", "parquet"] | None,
        option("--format", "How to print the rows.", "Формат вывода."),
    ] = None,
    to: Annotated[
        Path | None,
        option("--to", "Write the rows to a Parquet file.", "Записать в файл Parquet.", "FILE.parquet"),
    ] = None,
    run: EarlierRun = None,
    lang: Lang = None,
) -> None:
    import duckdb

    from emreg.registry import query_failed

    names_parquet = to is not None and to.suffix.casefold() in (".parquet", ".parq", ".pq")
    if (form == "parquet" or (form is None and names_parquet)) != (to is not None):
        raise WrongCallError(_PARQUET_TO_FILE)
    with open_registry(folder, run) as registry:
        cursor = registry.execute(sql)
        try:
            if to is None:
                show_fetched(cursor, form or "table")
            else:
                from emreg.exporting.files import write_parquet

                write_parquet(cursor, to)
                show(_WRITTEN.fill(path=to))
        except duckdb.Error as error:
            raise query_failed(error) from error
