"""Writing a query's rows to a file. A registry's own connection can reach no file, so they pass through Arrow."""

import tempfile
import warnings
from pathlib import Path
from typing import Literal

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv
import pyarrow.parquet

from data_contracts.text import Text
from emreg.stored import History
from transforms.common.errors import WrongCallError
from transforms.common.sql import Database

FileFormat = Literal["parquet", "csv"]

_BATCH_ROWS = 122_880
_FORMULA = r"^( *[=+\-@\t\r\n])"
_IN_REGISTRY = Text(
    "{path} belongs to a registry, and only a run may write there. Name another place.",
    "{path} относится к реестру, и записывать туда может только расчёт. Укажите другое место.",
)


def write_rows(cursor: Database, to: Path, form: FileFormat) -> pa.Schema:
    """The rows of an executed query."""
    with warnings.catch_warnings():
        warnings.filterwarnings(
            "ignore", "Arrow output on a DB-API result"
        )  # advice on speed, not for our user
        batches: pa.RecordBatchReader = cursor.to_arrow_reader(_BATCH_ROWS)
    with to.open("wb") as file:
        if form == "parquet":
            with pyarrow.parquet.ParquetWriter(file, batches.schema) as writer:
                for batch in batches:
                    writer.write_batch(batch)
        else:
            with pyarrow.csv.CSVWriter(file, batches.schema) as writer:
                for batch in batches:
                    writer.write_batch(pa.record_batch(list(map(_as_text, batch.columns)), batches.schema))
    return batches.schema


def _as_text(cells: pa.Array) -> pa.Array:
    """A spreadsheet would run text that looks like a formula; an apostrophe keeps it text."""
    return pc.replace_substring_regex(cells, _FORMULA, r"'\1") if pa.types.is_string(cells.type) else cells


def refuse_registry_files(to: Path) -> None:
    if History.owns(to):
        raise WrongCallError(_IN_REGISTRY.fill(path=to))


def write_parquet(cursor: Database, to: Path) -> None:
    """A query that fails part-way leaves the file as it was."""
    refuse_registry_files(to)
    to.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".emreg-", dir=to.parent) as work:
        write_rows(cursor, Path(work, "rows"), "parquet")
        Path(work, "rows").replace(to)
