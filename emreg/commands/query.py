from typing import Annotated

from data_contracts.text import Text
from emreg.api import open_registry
from emreg.commands.options import EarlierRun, Format, Lang, RegistryFolder, argument
from emreg.terminal.rows import show_fetched

HELP = Text("Run a read-only SQL query on the registry.", "Выполнить SQL-запрос к реестру, только на чтение.")


def command(
    folder: RegistryFolder,
    sql: Annotated[str, argument("SQL", "A query in DuckDB's SQL.", "Запрос на SQL DuckDB.")],
    form: Format = "table",
    run: EarlierRun = None,
    lang: Lang = None,
) -> None:
    import duckdb

    from emreg.registry import query_failed

    with open_registry(folder, run) as registry:
        cursor = registry.execute(sql)
        try:
            show_fetched(cursor, form)
        except duckdb.Error as error:
            raise query_failed(error) from error
