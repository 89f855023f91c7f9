"""The entry to the reading layer."""

import csv
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv
import pyarrow.parquet

from data_contracts.columns import Column, Table
from data_contracts.matching import Vocabulary
from data_contracts.periods import parse_period
from reference.pollutants import pollutant_names
from reference.regions import regions
from transforms.reading.results import FINDINGS_SCHEMA, Batch, Findings, Sheet


def read_files(
    files: Sequence[tuple[Path, str]], tables: Mapping[str, Table]
) -> Iterator[Batch | Findings | Sheet]:
    """Read pairs of real path and label. Results come in no promised order."""
    for path, label in files:
        if path.suffix == ".parquet":
            cells, first_line = pyarrow.parquet.read_table(path), 1
        else:
            with path.open(encoding="utf-8") as lines:
                types = dict.fromkeys(next(csv.reader(lines)), pa.string())
            options = pyarrow.csv.ConvertOptions(column_types=types)
            cells, first_line = pyarrow.csv.read_csv(path, convert_options=options), 2
        named = [t for t in tables.values() if Path(label).name.startswith(t.name) or t.role == "reference"]
        table = max(named, key=lambda t: len(t.name), default=None)
        if table:
            yield from _validate(cells, table, label, first_line)
        yield Sheet(label, label, table.name if table else None, len(cells) if table else 0)


def _validate(cells: pa.Table, table: Table, label: str, first_line: int) -> Iterator[Batch | Findings]:
    columns = {"file": pa.repeat(label, len(cells)).dictionary_encode()}
    columns["line"] = pa.array(range(first_line, first_line + len(cells)), pa.int32())
    rejected = pa.repeat(False, len(cells))
    findings = []
    for name in cells.column_names:
        column = table.by_name[name]
        texts = cells[name].cast(pa.string()).combine_chunks().fill_null("").dictionary_encode()
        values: list[object] = []
        for index, text in enumerate(texts.dictionary.to_pylist()):
            try:
                values.append(_parse(column, text.strip()))
            except ValueError as error:
                values.append(None)
                faulty = pc.equal(texts.indices, index)
                rejected = pc.or_(rejected, faulty)
                for row in pc.indices_nonzero(faulty).to_pylist():
                    facility = str(cells["facility_id"][row]) if "facility_id" in table.by_name else None
                    place = ("error", "bad_value", label, row + first_line, name, text, facility)
                    findings.append(
                        dict(zip(FINDINGS_SCHEMA.names, (*place, *[str(error)] * 2), strict=True))
                    )
        kind = pa.float64() if column.numeric else pa.bool_() if column.kind == "flag" else pa.string()
        parsed = pa.array(values, kind).take(texts.indices)
        columns[name] = parsed.dictionary_encode() if kind == pa.string() else parsed
    yield Batch(table.name, pa.table({**columns, "rejected": rejected}))
    if findings:
        yield Findings(pa.Table.from_pylist(findings, FINDINGS_SCHEMA))


def _parse(column: Column, text: str) -> object:
    if not text:
        if column.required:
            raise ValueError("The value is missing.")
        return None
    if column.numeric:
        if column.minimum is not None and float(text) < column.minimum:
            raise ValueError("The value is too small.")
        return float(text)
    if column.kind == "flag":
        return text.lower() in ("true", "yes", "1", "да")
    if column.kind == "period":
        return str(parse_period(text))
    if column.kind in ("source", "pollutant") and text.isdigit():
        return text.zfill(4)
    if column.kind == "region":
        return Vocabulary((r.name, r.code) for r in regions().values()).match(text) or text
    choices = Vocabulary((s, key) for key, spellings in column.choices.items() for s in (key, *spellings))
    if column.kind == "pollutant":
        return choices.match(text) or pollutant_names().match(text) or text
    if column.kind == "choice":
        if key := choices.match(text):
            return key
        raise ValueError("The value is not one of the choices.")
    return text
