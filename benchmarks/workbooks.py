"""A region as it arrives: a workbook from each plant, cloned from the first release's demo."""

import random
from collections import defaultdict
from multiprocessing import get_context
from pathlib import Path

import pyarrow as pa
import pyarrow.csv
import xlsxwriter

Sheet = list[dict[str, str]]
_SCALED = ("fuel_amount", "gas_1000m3", "material_kg", "mass_t", "limit_t")
_CODES = ("source_id", "pollutant", "period")


def _rows(path: Path) -> Sheet:
    names = pyarrow.csv.open_csv(path).schema.names
    as_text = pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()))
    return pyarrow.csv.read_csv(path, convert_options=as_text).to_pylist()


def plants(demo: Path) -> dict[str, dict[str, Sheet]]:
    """By facility, its tables."""
    found: dict[str, dict[str, Sheet]] = defaultdict(dict)
    for path in sorted(path for path in demo.rglob("*.csv") if path.parent != demo):
        rows = _rows(path)
        found[rows[0]["facility_id"]][path.stem] = rows
    return found


def _cell(name: str, text: str, size: float) -> str | float:
    try:
        return text if name in _CODES else round(float(text) * (size if name in _SCALED else 1), 6)
    except ValueError:
        return text


def write_plant(to: Path, sheets: dict[str, Sheet], size: float) -> None:
    """The file's name is the facility's id."""
    with xlsxwriter.Workbook(to, {"in_memory": True}) as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            sheet.write_row(0, 0, list(rows[0]))
            for line, row in enumerate(rows, 1):
                cells = [_cell(name, text, size) for name, text in {**row, "facility_id": to.stem}.items()]
                sheet.write_row(line, 0, cells)


def write_region(demo: Path, folder: Path, count: int) -> dict[str, Path]:
    """Return one workbook of each kind of plant."""
    folder.mkdir(parents=True)
    kinds, tables, sizes = _rows(demo / "facilities.csv"), plants(demo), random.Random(count)
    listed, samples, books = [], {}, []
    for number in range(count):
        kind, book = kinds[number % len(kinds)], folder / f"P{number:05}.xlsx"
        books.append((book, tables[kind["facility_id"]], 0.5 + sizes.random()))
        listed.append({**kind, "facility_id": book.stem})
        samples[kind["facility_id"]] = book
    with get_context("spawn").Pool() as pool:
        pool.starmap(write_plant, books, chunksize=100)
    pyarrow.csv.write_csv(pa.Table.from_pylist(listed), folder / "facilities.csv")
    (folder / "tax_rates.csv").write_bytes((demo / "tax_rates.csv").read_bytes())
    return samples
