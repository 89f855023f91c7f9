"""Reading a published registry."""

from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Self

import duckdb

from data_contracts.text import Language, Text
from transforms.common.errors import WrongCallError
from transforms.common.sql import Database, quoted
from transforms.store.connection import open_published
from transforms.store.folder import OutputFolder

if TYPE_CHECKING:
    import pandas as pd

_NO_REGISTRY = Text(
    "There is no registry in {path}. Make one with: emreg run INBOX --out {path}",
    "В {path} нет реестра. Чтобы создать его: emreg run ВХОДНАЯ_ПАПКА --out {path}",
)
_ONLY_READING = Text(
    "The registry is read-only: give one query that only reads, such as a SELECT.",
    "Реестр доступен только для чтения: нужен один запрос на чтение, например SELECT.",
)
_BAD_QUERY = Text("The query failed. {cause}", "Запрос не выполнен. {cause}")


class Registry:
    """A registry, open for reading. It stays as it is even if a run replaces it meanwhile."""

    def __init__(self, path: str | PathLike[str], run_id: int | None = None) -> None:
        location = Path(path)
        if run_id is not None:
            location = OutputFolder(location).kept_registry(run_id)
        elif not location.is_file():
            location = OutputFolder(location).registry
        if not location.is_file():
            raise WrongCallError(_NO_REGISTRY.fill(path=path))
        self.path = location
        self.connection: Database = open_published(location)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.connection.close()

    def execute(self, sql: str, parameters: list[object] | None = None) -> Database:
        """Run one reading statement, and return the cursor to fetch from."""
        try:
            kinds = [statement.type for statement in self.connection.extract_statements(sql)]
            if kinds not in ([duckdb.StatementType.SELECT], [duckdb.StatementType.EXPLAIN]):
                raise WrongCallError(_ONLY_READING)
            return self.connection.execute(sql, parameters or [])
        except duckdb.Error as error:
            raise query_failed(error) from error

    def query(self, sql: str, parameters: list[object] | None = None) -> "pd.DataFrame":
        return self.execute(sql, parameters).df()

    def table(self, name: str) -> "pd.DataFrame":
        """A whole table or view, such as `regional_registry` or `inputs.painting`."""
        return self.query(f"FROM {'.'.join(map(quoted, name.split('.')))}")

    def explain(
        self,
        facility: str,
        source: str | None = None,
        pollutant: str | None = None,
        year: int | None = None,
        *,
        language: Language = "en",
    ) -> str:
        from emreg.explain.text import explanation

        return "\n".join(explanation(self.connection, facility, source, pollutant, year, language))

    def report(
        self,
        to: str | PathLike[str],
        year: int,
        *,
        facility: str | None = None,
        region: str | None = None,
        language: Language = "ru",
    ) -> list[Path]:
        """Write the printable reports of one facility or one region, and return their paths."""
        from emreg.reports import write_reports

        return write_reports(
            self.connection, facility_id=facility, region=region, year=year, to=to, language=language
        )


def query_failed(error: duckdb.Error) -> WrongCallError:
    return WrongCallError(_BAD_QUERY.fill(cause=error))
