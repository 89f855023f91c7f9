"""Excel's older xls. xlrd reads it because it tells number formats and errors, which calamine does not."""

import io
from collections.abc import Iterator

import xlrd

from transforms.reading.formats.grid import DATE, Row
from transforms.reading.formats.sheets import PASSWORD, Merges, SheetGrid, cell_text, percent_text
from transforms.reading.formats.xlsx_survey import is_percent_format
from transforms.reading.problems import RefusedError

_ENCRYPTED_XLSX = "EncryptedPackage".encode("utf-16-le")


def xls_sheets(content: bytes) -> Iterator[SheetGrid]:
    try:
        workbook = xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            logfile=io.StringIO(),
        )
    except xlrd.XLRDError as fault:
        if "encrypted" in str(fault) or _ENCRYPTED_XLSX in content:
            raise RefusedError(PASSWORD) from fault
        raise
    formats = {key: number_format.format_str or "" for key, number_format in workbook.format_map.items()}
    percent = {xf.xf_index for xf in workbook.xf_list if is_percent_format(formats.get(xf.format_key, ""))}
    for index in range(workbook.nsheets):
        sheet = workbook.sheet_by_index(index)
        merges: Merges = {}
        for top, below, left, _ in sheet.merged_cells:
            merges.setdefault(top + 1, []).append((left, below))
        yield SheetGrid(sheet.name, bool(sheet.visibility), _rows(sheet, percent, workbook.datemode), merges)
        workbook.unload_sheet(index)


def _rows(sheet: xlrd.sheet.Sheet, percent: set[int], date_mode: int) -> Iterator[Row]:
    for index in range(sheet.nrows):
        yield Row(index + 1, [_text(cell, percent, date_mode) for cell in sheet.row(index)])


def _text(cell: xlrd.sheet.Cell, percent: set[int], date_mode: int) -> str:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#N/A")
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return cell_text(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            return cell_text(xlrd.xldate_as_datetime(cell.value, date_mode))
        except (OverflowError, ValueError):
            return f"{DATE}{cell.value}"
    if cell.ctype == xlrd.XL_CELL_NUMBER and cell.xf_index in percent:
        return percent_text(cell.value)
    return cell_text(cell.value)
