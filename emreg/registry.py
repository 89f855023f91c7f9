"""Reading a published registry."""

from collections.abc import Sequence
from contextlib import ExitStack
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Self

import duckdb

from data_contracts.registry import FORMAT_VERSION
from data_contracts.text import Language, Text
from transforms.common.errors import WrongCallError
from transforms.common.sql import Database, quoted, scalar
from transforms.store.closings import closed_years
from transforms.store.connection import open_published
from transforms.store.folder import NO_REGISTRY, OutputFolder
from transforms.store.snapshots import unpack

if TYPE_CHECKING:
    import pandas as pd

    from transforms.run.job import Progress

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
            raise WrongCallError(NO_REGISTRY.fill(path=path))
        self.path = location
        self.connection: Database = open_published(location)
        self._closed: dict[int, Registry] = {}
        self._unpacked = ExitStack()
        if scalar(self.connection, "SELECT max(format_version) FROM runs") != FORMAT_VERSION:
            from transforms.run.migration import stand_in_for_missing

            stand_in_for_missing(self.connection)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._unpacked.close()
        self.connection.close()

    def for_year(self, year: int) -> "Registry":
        """The registry to read a year from: this one, or for a closed year the one that stood at its closing.

        That one has the master data, formulas, tables and settings of its day. It is closed with this one.
        """
        run_id = closed_years(self.connection).get(year)
        if run_id is None:
            return self
        if year not in self._closed:
            folder = Path(self._unpacked.enter_context(TemporaryDirectory(prefix="emreg-")))
            snapshot = unpack(self.connection, year, run_id, folder / f"{year}.duckdb")
            self._closed[year] = self._unpacked.enter_context(Registry(snapshot))
        return self._closed[year]

    def _closed_years_of(self, facility: str) -> list[int]:
        listed = """
            SELECT year FROM facility_years WHERE facility_id = $1
            UNION SELECT year FROM incomplete_years WHERE facility_id = $1 ORDER BY year
        """
        closed = closed_years(self.connection)
        years = self.connection.execute(listed, [facility]).fetchall() if closed else []
        return [year for (year,) in years if year in closed]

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
        steps: bool = False,
    ) -> str:
        """The results, and how they were reached. `steps` adds every year and every routine step."""
        from emreg.explain.text import explanation
        from emreg.stored import Reader

        year = None if year is None else int(year)
        years = self._closed_years_of(facility) if year is None else []
        closed = {each: Reader(self.for_year(each).connection) for each in years}
        db = Reader(self.connection if year is None else self.for_year(year).connection)
        lines = explanation(db, facility, source, pollutant, year, language, steps=steps, closed=closed)
        return "\n".join(lines)

    def report(
        self,
        to: str | PathLike[str],
        year: int,
        *,
        facility: str | Sequence[str] | None = None,
        region: str | None = None,
        language: Language = "ru",
        each: bool = False,
        files: Sequence[str] | None = None,
        workers: int = 1,
        progress: "Progress | None" = None,
    ) -> list[Path]:
        """Write the printable reports of a facility or a region, and return their paths.

        With a list of facilities, or with `each` of a region, a facility's files go in a folder of its own.
        `files` chooses among them. Several `workers` are spawned, so a script needs its `__main__` guard.
        """
        from emreg.reports import write_reports
        from emreg.stored import Reader

        db = Reader(self.for_year(int(year)).connection)
        return write_reports(
            db, facility_id=facility, region=region, year=year, to=to, language=language,
            each=each, files=files, workers=workers, progress=progress,
        )  # fmt: skip

    def receipts(
        self, to: str | PathLike[str], *, changed_only: bool = False, language: Language = "ru"
    ) -> list[Path]:
        """Write a receipt for each sender, or for those whose last one in that folder differs."""
        from emreg.receipts import write_receipts
        from emreg.stored import Reader
        from transforms.run.job import Progress

        return write_receipts(
            Reader(self.connection), Path(to), language, changed_only=changed_only, progress=Progress()
        ).paths


def query_failed(error: duckdb.Error) -> WrongCallError:
    return WrongCallError(_BAD_QUERY.fill(cause=error))
