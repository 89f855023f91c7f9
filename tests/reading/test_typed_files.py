"""Workbooks and Parquet, whose cells have types and formats."""

import datetime
import re
import zipfile
from decimal import Decimal

import pyarrow as pa
import pyarrow.parquet
import pytest
import xlsxwriter
import xlwt

from tests.reading.reader import COLUMNS, KEY, book, lines, read_book, read_paths, write

MARCH = datetime.date(2025, 3, 1)


def rewritten(path, part, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, change(content) if name == part else content)
    return path


def write_ods(path, rows, styles=""):
    def cell(value):
        if isinstance(value, str) and value.startswith("<"):
            return value
        if isinstance(value, str):
            return f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'
        return f'<table:table-cell office:value-type="float" office:value="{value}"/>'

    body = "".join(
        row if isinstance(row, str) else f"<table:table-row>{''.join(map(cell, row))}</table:table-row>"
        for row in rows
    )
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "content.xml",
            f"<office:document-content>{styles}"
            f'<table:table table:name="Окраска" table:style-name="ta1">{body}</table:table>'
            "</office:document-content>",
        )
    return path


def test_numeric_cells_in_text_columns(tmp_path):
    result = read_book(
        tmp_path, book([COLUMNS, [12, 1, 2025, 646.0, 1.234], [12.0, 6001, 2025.0, "646", "0,5"]])
    )
    assert [[row[name] for name in COLUMNS] for row in result.rows] == [
        ["12", "0001", "2025", "646", 1.234],
        ["12", "6001", "2025", "646", 0.5],
    ]
    assert (result.findings, result.sheets[0].label) == ([], "book.xlsx#Окраска")


def test_periods_in_numeric_and_date_cells(tmp_path):
    cells = [3.2025, 3.202, 2025.03, MARCH, MARCH.replace(month=1), MARCH.replace(day=31), 2025.1]
    cells.append(datetime.date(1905, 7, 17))
    result = read_book(tmp_path, book([COLUMNS, *(["F1", 1, cell, "МЛ-12", 1] for cell in cells)]))
    assert result.column("period") == [
        "2025-03",
        "2020-03",
        "2025-03",
        "2025-03",
        "2025-01",
        "2025-03",
        None,
        None,
    ]
    assert result.places == [
        ("bad_period", 8),
        ("bad_period", 9),
        ("date_as_period", 6),
        ("date_as_period", 7),
    ]


def test_a_table_away_from_the_corner_keeps_its_row_numbers(tmp_path):
    workbook = book([[], [], [None, None, *COLUMNS], [], [None, None, *KEY, 5], [None, None, *KEY, "#REF!"]])
    result = read_book(tmp_path, workbook)
    assert (result.column("line"), result.column()) == ([5, 6], [5, None])
    assert result.places == [("spreadsheet_error", 6)]


@pytest.mark.parametrize(
    ("cell", "code"),
    [
        (MARCH, "date_for_number"),
        (datetime.time(8, 30), "date_for_number"),
        ("=2*3", "uncalculated_formula"),
        ("#DIV/0!", "spreadsheet_error"),
        (True, "not_a_number"),
    ],
)
def test_cells_that_are_not_amounts(tmp_path, cell, code):
    result = read_book(tmp_path, book([COLUMNS, [*KEY, cell]]))
    assert (result.column(), result.places) == ([None], [(code, 2)])


def test_a_formula_counts_only_with_a_result_that_was_calculated(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "painting.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        for row, cells in enumerate([COLUMNS, KEY, KEY]):
            sheet.write_row(row, 0, cells)
        sheet.write_formula("E2", "=2*3", value=6)
        sheet.write_formula("E3", "=2*3")
    result = read_paths(tmp_path / "painting.xlsx")
    assert (result.column(), result.places) == ([6, None], [("uncalculated_formula", 3)])


@pytest.mark.parametrize("addresses", [True, False])
def test_percent_formats(tmp_path, addresses):
    workbook = book([[*COLUMNS, "volatile_pct"], [*KEY, 1, 0.455], [*KEY, 1, 45.5], [*KEY, 1, 1]])
    for cell, number_format in (("F2", "0.0%"), ("F3", '0.0"%"'), ("F4", "0%")):
        workbook.active[cell].number_format = number_format
    workbook.save(path := tmp_path / "book.xlsx")
    if not addresses:
        rewritten(path, "xl/worksheets/sheet1.xml", lambda xml: re.sub(rb' r="\w+"', b"", xml))
    assert read_paths(path).column("volatile_pct") == [45.5, 45.5, 100]


def test_a_merged_name_is_copied_down_but_a_merged_amount_is_not(tmp_path):
    workbook = book([COLUMNS, [*KEY, 1], [None, None, None, "ПФ-115", 2], [None, 2, 2025, "ПФ-115", None]])
    for cells in ("A2:A4", "B2:B3", "C2:C3", "E3:E4"):
        workbook.active.merge_cells(cells)
    result = read_book(tmp_path, workbook)
    assert (result.column("facility_id"), result.column("source_id")) == (
        ["F1"] * 3,
        ["0001", "0001", "0002"],
    )
    assert (result.column(), result.places) == ([1, 2, None], [("merged_cell", 4)])


def test_a_header_merged_over_two_rows(tmp_path):
    workbook = book([[*COLUMNS[:4], "Расход"], [None] * 4 + ["т"], [*KEY, 2]])
    for letter in "ABCD":
        workbook.active.merge_cells(f"{letter}1:{letter}2")
    result = read_book(tmp_path, workbook)
    assert (result.column(), result.findings) == ([2000], [])


def test_each_sheet_is_its_own_table(tmp_path):
    workbook = book([COLUMNS, [*KEY, 1]], "Лист1")
    for title, rows in {
        "Титул": [["Отчёт о выбросах"], ["Предприятие", "ООО Ромашка"]],
        "Лист2": [["facility_id", "name", "region"], ["F1", "Завод", "Москва"]],
        "Окраска (старая)": [COLUMNS, [*KEY, 2]],
        "Пустой": [],
    }.items():
        sheet = workbook.create_sheet(title)
        for row in rows:
            sheet.append(row)
    workbook["Окраска (старая)"].sheet_state = "hidden"
    result = read_book(tmp_path, workbook, "painting.xlsx")
    assert {s.label.split("#")[1]: (s.table, s.rows_read) for s in result.sheets} == {
        "Лист1": ("painting", 1),
        "Лист2": ("facilities", 1),
        "Титул": (None, 0),
        "Окраска (старая)": (None, 0),
    }
    assert (sorted(result.codes), result.errors) == (["hidden_sheet", "unrecognised_sheet"], [])


def test_xls(tmp_path):
    workbook = xlwt.Workbook()
    sheet = workbook.add_sheet("Окраска")
    for column, name in enumerate([*COLUMNS, "volatile_pct"]):
        sheet.write(1, column, name)
    sheet.write_merge(2, 3, 0, 0, "F1")
    for row in (2, 3):
        sheet.write(row, 1, 1)
        sheet.write(row, 2, MARCH, xlwt.easyxf(num_format_str="MMM-YY"))
        sheet.write(row, 3, 646)
    sheet.write(2, 4, 1.234)
    sheet.write(2, 5, 0.455, xlwt.easyxf(num_format_str="0.0%"))
    sheet.row(3).set_cell_error(4, "#DIV/0!")
    workbook.save(tmp_path / "book.xls")
    result = read_paths(tmp_path / "book.xls")
    assert [result.rows[0][n] for n in (*COLUMNS, "volatile_pct")] == [
        "F1",
        "0001",
        "2025-03",
        "646",
        1.234,
        45.5,
    ]
    assert [(f["code"], f["line"], f["facility_id"]) for f in result.findings] == [
        ("spreadsheet_error", 4, "F1")
    ]


def test_ods(tmp_path):
    merged = '<table:table-cell table:number-rows-spanned="2"><text:p>F1</text:p></table:table-cell>'
    date = '<table:table-cell office:value-type="date" office:date-value="2025-03-01"/>'
    noted = (
        "<table:table-cell><office:annotation><text:p>уточнить</text:p></office:annotation>"
        "<text:p>Эмаль<text:s/>ПФ-115</text:p></table:table-cell>"
    )
    percent = '<table:table-cell office:value-type="percentage" office:value="0.455"/>'
    blank_rows = (
        '<table:table-row table:number-rows-repeated="{}">'
        '<table:table-cell table:number-columns-repeated="16384"/></table:table-row>'
    )
    rows = [
        blank_rows.format(2),
        [*COLUMNS, "volatile_pct"],
        [merged, 1, date, noted, 1.234, percent],
        ["<table:covered-table-cell/>", 1, 2025, 646, '<table:table-cell table:formula="of:=2*3"/>'],
        blank_rows.format(1_048_000),
    ]
    result = read_paths(write_ods(tmp_path / "book.ods", rows))
    assert [[row[name] for name in (*COLUMNS, "volatile_pct")] for row in result.rows] == [
        ["F1", "0001", "2025-03", "Эмаль ПФ-115", 1.234, 45.5],
        ["F1", "0001", "2025", "646", None, None],
    ]
    assert result.places == [("uncalculated_formula", 5)]


def test_a_hidden_ods_sheet(tmp_path):
    styles = '<style:style style:name="ta1"><style:table-properties table:display="false"/></style:style>'
    assert read_paths(write_ods(tmp_path / "book.ods", [COLUMNS, [*KEY, 1]], styles)).codes == [
        "hidden_sheet"
    ]


def write_parquet(folder, name="painting.parquet", **columns):
    count = len(next(iter(columns.values())))
    table = pa.table({**{n: [v] * count for n, v in zip(COLUMNS, [*KEY, 1], strict=True)}, **columns})
    pyarrow.parquet.write_table(table, folder / name)
    return folder / name


@pytest.mark.parametrize(
    ("name", "cells", "expected"),
    [
        ("material_kg", pa.array([0.1, None], pa.float32()), [0.1, None]),
        ("material_kg", pa.array([0.1, None], pa.float16()), [0.1, None]),
        ("material_kg", pa.array([Decimal("1.234")]), [1.234]),
        ("material_kg", pa.array([7], pa.uint8()), [7]),
        ("material_kg", pa.array(["1 234,5", "-"], pa.large_string()), [1234.5, None]),
        ("material_kg", pa.nulls(1), [None]),
        ("source_id", pa.array([1.0, 6001.0]), ["0001", "6001"]),
        ("source_id", pa.array([1]), ["0001"]),
        ("period", pa.array([MARCH]), ["2025-03"]),
        ("period", pa.array([datetime.datetime(2025, 2, 28, 21)], pa.timestamp("ns", "+03:00")), ["2025-03"]),
        ("material", pa.array(["МЛ-12"]).dictionary_encode(), ["МЛ-12"]),
        ("material", pa.array(["МЛ-12".encode()]), ["МЛ-12"]),
    ],
)
def test_parquet_types(tmp_path, name, cells, expected):
    result = read_paths(write_parquet(tmp_path, **{name: cells}))
    assert (result.column(name), result.findings) == (expected, [])


def test_parquet_rows_are_numbered_from_one_and_nan_is_no_number(tmp_path):
    result = read_paths(write_parquet(tmp_path, material_kg=[float("nan"), 1.0, float("inf"), -1.0]))
    assert result.places == [("not_a_number", 1), ("not_a_number", 3), ("out_of_range", 4)]


def test_a_list_in_parquet_is_no_value(tmp_path):
    assert read_paths(write_parquet(tmp_path, material_kg=[[1, 2]])).column("rejected") == [True]


def test_typed_and_text_files_of_one_table(tmp_path):
    text = write(tmp_path, lines(",".join(COLUMNS), ",".join([*KEY, "2"])))
    assert sorted(read_paths(write_parquet(tmp_path, material_kg=[1.0]), text).column()) == [1, 2]
