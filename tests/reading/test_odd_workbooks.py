"""Workbooks as programs other than today's Excel write them."""

import datetime
import io
import struct
import zipfile

import pytest
import xlsxwriter
import xlwt
from xlwt.CompoundDoc import XlsDoc

from tests.reading.reader import COLUMNS, HEADER, KEY, book, lines, read, read_book, read_paths, write
from transforms.reading import limits


def repacked(folder, names, texts):
    """A workbook with a date and a percentage, after replacements in the names and the text of its parts."""
    with xlsxwriter.Workbook(content := io.BytesIO()) as workbook:
        sheet = workbook.add_worksheet("Окраска")
        sheet.write_row(0, 0, [*COLUMNS, "volatile_pct"])
        sheet.write_row(1, 0, [*KEY, 2])
        sheet.write(1, 2, datetime.date(2025, 3, 1), workbook.add_format({"num_format": "mmm yy"}))
        sheet.write(1, 5, 0.45, workbook.add_format({"num_format": "0%"}))
    with zipfile.ZipFile(content) as old, zipfile.ZipFile(folder / "book.xlsx", "w") as new:
        for name in old.namelist():
            text = old.read(name).decode()
            for before, after in names.items():
                name = name.replace(before, after)
            for before, after in texts.items():
                text = text.replace(before, after)
            new.writestr(name, text)
    return folder / "book.xlsx"


@pytest.mark.parametrize(
    ("names", "texts"),
    [
        ({"workbook.xml": "workbook22.xml"},) * 2,
        ({"xl/": ""},) * 2,
        ({"xl/": "Book/"},) * 2,
        ({"styles.xml": "styles2.xml", "sharedStrings.xml": "texts.xml"},) * 2,
        ({}, {'"worksheets/': '"worksheets\\'}),
        ({}, {'"worksheets/': '"/xl/worksheets/'}),
        ({"/": "\\"}, {'"worksheets/': '"worksheets\\'}),
        ({"sheet1": "Sheet1", "sharedStrings": "SharedStrings"}, {}),
    ],
)
def test_the_parts_of_xlsx_may_have_any_names(tmp_path, names, texts):
    result = read_paths(repacked(tmp_path, names, texts))
    assert result.findings == []
    assert [result.rows[0][n] for n in ("period", "material", "volatile_pct")] == ["2025-03", "МЛ-12", 45]


def test_a_text_document_is_no_workbook(tmp_path):
    path = repacked(tmp_path, {}, {"<workbook ": "<document ", "</workbook>": "</document>"})
    assert read_paths(path).errors == ["unrecognised_file"]


def test_a_long_text_that_many_cells_share_is_measured_before_it_is_copied(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", limits.UNPACKED_BYTES._replace(most=limits.MIB))
    result = read_book(tmp_path, book([COLUMNS, *[["x" * 30_000] * 5] * 8]))
    assert [(found["code"], found["line"]) for found in result.findings] == [("limit_exceeded", None)]


def test_a_value_beyond_the_header_and_a_row_that_ends_early(tmp_path):
    result = read_book(tmp_path, book([COLUMNS, [*KEY, 1, " ", None, 7], KEY]))
    assert (result.column(), result.places) == ([1, None], [("unnamed_column", 2)])


def excel_95(folder, source, encoding, code_page=None):
    """No library writes this format any more, so its few records are packed here."""

    def record(code, content=b""):
        return struct.pack("<HH", code, len(content)) + content

    def begin(kind):
        return record(0x809, struct.pack("<4H", 0x500, kind, 0, 1995))

    sheet = begin(0x10)
    for line, row in enumerate([COLUMNS, ["F1", source, "2025", "646", "2"]]):
        for column, text in enumerate(cell.encode(encoding) for cell in row):
            sheet += record(0x204, struct.pack("<4H", line, column, 0, len(text)) + text)
    head = begin(5) + (record(0x42, struct.pack("<H", code_page)) if code_page else b"")
    head += record(0x31, bytes(14) + b"\1A") + record(0xE0, struct.pack("<3H", 0, 0, 0xFFF5) + bytes(10))
    head += record(0x85, struct.pack("<IHB", len(head) + 16, 0, 1) + b"1") + record(0xA)
    XlsDoc().save(str(folder / "painting.xls"), head + sheet + record(0xA))
    return folder / "painting.xls"


@pytest.mark.parametrize(
    ("source", "encoding", "code_page"),
    [
        ("ИЗА-1", "cp1251", None),
        ("ИЗА-А1", "cp1251", 1251),
        ("ИЗА-А1", "cp1251", 1252),
        ("Труба котельной", "cp866", None),
        ("Труба котельной", "cp866", 866),
        ("Süd", "cp1252", 1252),
    ],
)
def test_the_code_page_of_excel_95(tmp_path, source, encoding, code_page):
    result = read_paths(excel_95(tmp_path, source, encoding, code_page))
    assert (result.column("source_id"), result.column(), result.errors) == ([source], [2], [])


def test_records_with_no_container(tmp_path):
    path = excel_95(tmp_path, "ИЗА-1", "cp1251")
    path.write_bytes(path.read_bytes()[512:4608])
    assert read_paths(path).column("source_id") == ["ИЗА-1"]


def test_a_doubtful_code_page_is_told(tmp_path):
    assert read_paths(excel_95(tmp_path, "ъ", "cp1251")).codes == ["encoding_guessed"]


def test_an_xls_whose_streams_overlap(tmp_path):
    workbook = xlwt.Workbook()
    sheet = workbook.add_sheet("Окраска")
    for line, row in enumerate([COLUMNS, [*KEY, 2]]):
        for column, cell in enumerate(row):
            sheet.write(line, column, cell)
    workbook.save(saved := io.BytesIO())
    content = bytearray(saved.getvalue())
    # As PHPExcel leaves it: the stream of small streams lies over the workbook's sectors.
    struct.pack_into("<ii", content, content.index("Root Entry".encode("utf-16-le")) + 116, 0, 64)
    result = read_paths(write(tmp_path, bytes(content), "book.xls"))
    assert (result.column(), result.findings) == ([2], [])


ERRORS = [
    *("#ERROR!", "#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!"),
    *("#FIELD!", "#BLOCKED!", "#CONNECT!", "#BUSY!", "#UNKNOWN!", "#PYTHON!", "#GETTING_DATA", "#####"),
    *("#ОШИБКА!", "#Н/Д", "#ДЕЛ/0!", "#ЗНАЧ!", "#ССЫЛКА!", "#ИМЯ?", "#ЧИСЛО!", "#ПУСТО!", "#ПЕРЕНОС!"),
    *("#ВЫЧИС!", "#ПОЛЕ!", "#ОЖИДАНИЕ_ДАННЫХ", "Err:502", "Ошибка:511"),
]


def test_no_spreadsheet_error_passes_as_a_source(tmp_path):
    rows = [["F1", source, *KEY[2:], "1"] for source in [*ERRORS, "#A"]]
    for result in (
        read(tmp_path, lines(HEADER, *map(",".join, rows))),
        read_book(tmp_path, book([COLUMNS, *rows])),
    ):
        assert result.errors == ["spreadsheet_error"] * len(ERRORS)
        assert result.column("source_id") == [*[None] * len(ERRORS), "#A"]


def test_an_error_cell_of_any_text_is_an_error(tmp_path):
    cell = {'<c r="B2" t="s"><v>7</v>': '<c r="B2" t="e"><v>Invalid</v>'}
    assert read_paths(repacked(tmp_path, {}, cell)).places == [("spreadsheet_error", 2)]
