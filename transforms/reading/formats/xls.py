"""Excel's older xls. xlrd reads it because it tells number formats and errors, which calamine does not."""

import io
import re
from collections.abc import Iterator

import xlrd

from transforms.reading.formats.encodings import guess_code_page, sample_of
from transforms.reading.formats.grid import DATE, Row
from transforms.reading.formats.sheets import PASSWORD, Merges, SheetGrid, cell_text, percent_text
from transforms.reading.formats.xlsx_survey import is_percent_format
from transforms.reading.problems import Problem, RefusedError, warning

_ENCRYPTED_XLSX = "EncryptedPackage".encode("utf-16-le")
_AS_BYTES, _WESTERN, _FIRST_WITH_UNICODE = "latin-1", 1252, 80
# No Western word has so many accented letters in a row, or two before a brand's number.
_RUSSIAN_WORD = re.compile(rb"[\xc0-\xff]{3}|[\xc0-\xff]{2}-?[0-9]")

_GUESSED = warning(
    "encoding_guessed",
    "This old workbook does not state its encoding, and its text does not show it for sure. It was read as "
    "{page}, giving «{sample}». If that is wrong, save it as xlsx.",
    "В этой книге старого формата не указана кодировка, и по тексту нельзя уверенно её определить. Она "
    "прочитана как {page}, получилось «{sample}». Если это неверно, сохраните книгу в xlsx.",
)


def _opened(content: bytes, encoding: str | None) -> xlrd.Book:
    try:
        return xlrd.open_workbook(
            file_contents=content,
            encoding_override=encoding,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            logfile=io.StringIO(),
            # PHPExcel and its like list the workbook's sectors under a second stream too, and Excel does not mind.
            ignore_workbook_corruption=True,
        )
    except xlrd.XLRDError as fault:
        if "encrypted" in str(fault) or _ENCRYPTED_XLSX in content:
            raise RefusedError(PASSWORD) from fault
        raise


def _code_page(undecoded: xlrd.Book) -> tuple[str | None, Problem | None]:
    """Of a workbook older than Unicode, None where it is to be believed. Some writers call any text Western."""
    if undecoded.codepage not in (None, _WESTERN):
        return None, None
    rows = (sheet.row_values(index) for sheet in undecoded.sheets() for index in range(sheet.nrows))
    texts = dict.fromkeys(cell for row in rows for cell in row if isinstance(cell, str))
    text = "\n".join([*undecoded.sheet_names(), *texts]).encode(_AS_BYTES)
    if text.isascii() or (undecoded.codepage and not _RUSSIAN_WORD.search(text)):
        return None, None
    page, sure = guess_code_page(text)
    return page, None if sure else _GUESSED.fill(page=page, sample=sample_of(text, page))


def xls_sheets(content: bytes) -> Iterator[SheetGrid]:
    workbook, doubt = _opened(content, _AS_BYTES), None
    if workbook.biff_version < _FIRST_WITH_UNICODE:
        page, doubt = _code_page(workbook)
        workbook = _opened(content, page)
    formats = {key: number_format.format_str or "" for key, number_format in workbook.format_map.items()}
    percent = {xf.xf_index for xf in workbook.xf_list if is_percent_format(formats.get(xf.format_key, ""))}
    for index in range(workbook.nsheets):
        sheet = workbook.sheet_by_index(index)
        merges: Merges = {}
        for top, below, left, _ in sheet.merged_cells:
            merges.setdefault(top + 1, []).append((left, below))
        grid = SheetGrid(sheet.name, bool(sheet.visibility), _rows(sheet, percent, workbook.datemode), merges)
        if doubt and sheet.nrows:
            grid.remarks.append((doubt, None))
        yield grid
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
