"""Writing a file, reading it back, and checking on the way what every reading promises."""

from collections import Counter
from dataclasses import dataclass, field

import openpyxl
import pyarrow as pa

from methods.catalogue import contracts
from transforms.common.findings import FINDINGS_SCHEMA
from transforms.reading.files import read_files
from transforms.reading.results import Batch, Findings

HEADER = "facility_id,source_id,period,material,material_kg"
RUSSIAN_HEADER = "Код объекта;Номер источника;Период;Материал;Расход, кг"
COLUMNS = HEADER.split(",")
KEY = ["F1", "0001", "2025", "МЛ-12"]
ROW = "F1,0001,2025,МЛ-12,"
RUSSIAN_ROW = "F1;0001;2025;МЛ-12;"


@dataclass
class Read:
    rows: list = field(default_factory=list)
    findings: list = field(default_factory=list)
    sheets: list = field(default_factory=list)
    batch_sizes: list = field(default_factory=list)

    def column(self, name="material_kg"):
        return [row.get(name) for row in self.rows]

    @property
    def codes(self):
        return [found["code"] for found in self.findings]

    @property
    def places(self):
        return sorted((found["code"], found["line"]) for found in self.findings)

    @property
    def errors(self):
        return [found["code"] for found in self.findings if found["severity"] == "error"]

    @property
    def tables(self):
        return [sheet.table for sheet in self.sheets]


def read_paths(*paths, tables=None):
    result = Read()
    for item in read_files([(path, path.name) for path in paths], tables or contracts()):
        if isinstance(item, Batch):
            assert all(column.num_chunks == 1 for column in item.rows.columns)
            assert set(item.rows.schema.types) <= {
                pa.int32(),
                pa.bool_(),
                pa.float64(),
                pa.dictionary(pa.int32(), pa.string()),
            }
            result.rows += item.rows.select([n for n in item.rows.column_names if n[0] != "_"]).to_pylist()
            result.batch_sizes.append(len(item.rows))
        elif isinstance(item, Findings):
            result.findings += item.rows.cast(FINDINGS_SCHEMA).to_pylist()
        else:
            result.sheets.append(item)
    refused = {sheet.label for sheet in result.sheets if sheet.refused}
    result.rows = [row for row in result.rows if row["file"] not in refused]
    _check_promises(result, paths)
    return result


def _check_promises(result, paths):
    assert {sheet.path for sheet in result.sheets} == {path.name for path in paths}
    assert Counter(row["file"] for row in result.rows) == +Counter(
        {s.label: s.rows_read for s in result.sheets}
    )
    errors = [found for found in result.findings if found["severity"] == "error"]
    told = {(found["file"], found["facility_id"]) for found in errors}
    faulty_lines = {(found["file"], found["line"]) for found in errors}
    for row in result.rows:
        if row["rejected"]:
            assert (row["file"], row.get("facility_id")) in told
        else:
            assert (row["file"], row["line"]) not in faulty_lines
    assert all(found["message_en"] and found["message_ru"] for found in result.findings)


def write(folder, content, name="painting.csv"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def read(folder, content, name="painting.csv"):
    return read_paths(write(folder, content, name))


def lines(*rows):
    return "".join(f"{row}\n" for row in rows)


def book(rows, title="Окраска"):
    workbook = openpyxl.Workbook()
    workbook.active.title = title
    for row in rows:
        workbook.active.append(row)
    return workbook


def read_book(folder, workbook, name="book.xlsx"):
    workbook.save(folder / name)
    return read_paths(folder / name)
