"""Numbers as people type them, and the marks that can be read two ways."""

import math
from decimal import Decimal

import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from data_contracts.columns import Column
from data_contracts.text import NO_TEXT
from tests.reading.reader import HEADER, ROW, RUSSIAN_HEADER, RUSSIAN_ROW, lines, read
from transforms.reading.formats import encodings
from transforms.reading.problems import CellError
from transforms.reading.rows import batching
from transforms.reading.values.number import parse_number
from transforms.reading.values.numbers import read_numbers

MASS = Column("mass_kg", "number", NO_TEXT, "kg")


def amounts(tmp_path, cells, separator=";"):
    rows = [ROW.replace(",", separator) + f'"{cell}"' for cell in cells]
    return read(tmp_path, lines(HEADER.replace(",", separator), *rows))


def test_spellings_of_a_number(tmp_path):
    spellings = {
        "1,5": 1.5, "1.5": 1.5, " 12 ": 12, "+3": 3, ",5": 0.5, "5,": 5, "1 234,5": 1234.5,
        "12\xa0345": 12345, "12\u202f345.25": 12345.25, "1'234.5": 1234.5, "1,5E3": 1500, "1,5е-1": 0.15,
        "1,5·10^3": 1500, "2×10⁻¹": 0.2, "1.234,5": 1234.5, "1,234.5": 1234.5, "１２": 12, "-0": 0,
        "1800 кг": 1800, "1,8 т": 1800, "-": None, "—": None, "н/д": None, "": None,
    }  # fmt: skip
    result = amounts(tmp_path, spellings)
    assert (result.column(), result.findings) == (list(spellings.values()), [])


@pytest.mark.parametrize(
    ("code", "cells"),
    [
        (
            "not_a_number",
            ["NaN", "inf", "1e999", "около 5", "<0,1", "5-10", "12 34", "1,2,3", "1_000", "0x1F"],
        ),
        ("not_a_number", ["10²", "(5)", "2*100 кг", "5 банок", "нет", "1.234.5", "1 2345"]),
        ("date_for_number", ["01.май", "май.12", "01.05.2025", "2025-05-01", "12:30"]),
        ("spreadsheet_error", ["#DIV/0!", "#ЗНАЧ!", "#Н/Д", "#####"]),
        ("wrong_unit", ["5 л", "10%", "5 т/мес"]),
        ("out_of_range", ["-1", "−2,5", "1e300"]),
    ],
)
def test_what_is_not_an_amount(tmp_path, code, cells):
    result = amounts(tmp_path, cells)
    assert result.column() == [None] * len(cells)
    assert sorted((f["line"], f["code"], f["value"], f["field"]) for f in result.findings) == [
        (line, code, cell, "material_kg") for line, cell in enumerate(cells, 2)
    ]


@pytest.mark.parametrize(
    ("separator", "cells", "expected"),
    [
        (";", ["1,234"], 1.234),
        (",", ["1.234"], 1.234),
        (",", ["1,234"], None),
        (",", ["1,234", "0,5"], 1.234),
        (",", ["1,234", "0.5"], None),
        (",", ["1,234", "2,345.5"], 1234),
        (";", ["1.234", "0,5"], None),
        (";", ["1.234", "2.345,5"], 1234),
        (";", ["1.234", "0,5", "0.5"], 1.234),
        (";", ["1.234", "2.345,5", "0.5"], None),
        (";", ["1.234", "2,345"], None),
        (";", ["0.234", "0,5"], 0.234),
        (";", ["1234.567", "0,5"], 1234.567),
    ],
)
def test_the_rest_of_the_file_decides_a_mark_before_three_digits(tmp_path, separator, cells, expected):
    result = amounts(tmp_path, cells, separator)
    assert result.column()[0] == expected
    assert (("ambiguous_number", 2) in result.places) == (expected is None)


@pytest.mark.parametrize(("separator", "cell"), [("\t", "1,234"), (";", "1.234")])
def test_a_lone_mark_that_the_separator_does_not_vouch_for_gets_a_warning(tmp_path, separator, cell):
    result = amounts(tmp_path, [cell], separator)
    assert (result.column(), result.codes, result.errors) == ([1.234], ["ambiguous_number"], [])


def test_a_latitude_cannot_be_thousands(tmp_path):
    text = lines("facility_id;name;region;latitude;longitude", "F1;Завод;RU-MOS;54.123;37,5")
    assert read(tmp_path, text, "facilities.csv").column("latitude") == [54.123]


def test_marks_that_change_after_a_batch_has_gone_refuse_the_file(tmp_path, monkeypatch):
    monkeypatch.setattr(encodings, "BLOCK_BYTES", 1024)
    monkeypatch.setattr(batching, "BATCH_ROWS", 100)
    result = amounts(tmp_path, ["1.234"] * 500 + ["2.345,5"])
    assert (result.rows, result.errors) == ([], ["ambiguous_number"])


def test_percent_signs_and_fractions(tmp_path):
    rows = (f"F1;{n};solids;{cell}" for n, cell in enumerate(["85%", "85,5 %", "0,85", "101"]))
    result = read(tmp_path, lines("facility_id;source_id;pollutant;efficiency_pct", *rows), "abatement.csv")
    assert result.column("efficiency_pct") == [85, 85.5, 0.85, None]
    assert result.places == [("implausible_value", 4), ("out_of_range", 5)]


def test_a_percentage_in_a_column_of_shares():
    number = parse_number("10%", Column("release_share", "number", NO_TEXT))
    assert number.value * number.factor == pytest.approx(0.1)


def test_a_converted_amount_is_the_number_that_would_have_been_typed(tmp_path):
    header = RUSSIAN_HEADER.replace("кг", "т")
    result = read(
        tmp_path, lines(header, RUSSIAN_ROW + "1,001", RUSSIAN_ROW + "0,0041", RUSSIAN_ROW + "7 кг")
    )
    assert result.column() == [1001, 4.1, 7]


def test_every_faulty_cell_of_a_row_is_reported_once(tmp_path):
    result = read(tmp_path, lines(HEADER + ",revision", "F1,,никогда,МЛ-12,-5,1.5"))
    assert {(f["field"], f["code"], f["facility_id"]) for f in result.findings} == {
        ("source_id", "missing_value", "F1"),
        ("period", "bad_period", "F1"),
        ("material_kg", "out_of_range", "F1"),
        ("revision", "not_whole", "F1"),
    }
    assert len(result.findings) == 4


def test_pandera_cannot_be_switched_off_from_outside(tmp_path):
    from pandera.config import config_context

    with config_context(validation_enabled=False):
        assert amounts(tmp_path, ["-1"]).errors == ["out_of_range"]


@settings(max_examples=300, deadline=None, derandomize=True)
@given(
    st.decimals(-(10**9), 10**9, places=4),
    st.sampled_from([("", "."), ("", ","), (" ", ","), ("\xa0", "."), (".", ","), (",", ".")]),
)
def test_a_formatted_number_is_read_back(number: Decimal, marks):
    text = f"{number:,.4f}".translate(str.maketrans({",": marks[0], ".": marks[1]}))
    assert parse_number(text, MASS).value == float(number)


@settings(max_examples=300, deadline=None, derandomize=True)
@given(st.lists(st.text("0123456789.,- e+", max_size=7) | st.text(max_size=5), min_size=1, max_size=3))
def test_a_column_reads_each_cell_as_it_would_be_read_alone(cells):
    column = read_numbers(pa.array(cells), MASS)
    for cell, value, marks, faulty in zip(
        cells, column.values, column.marks, column.reading.faulty(), strict=True
    ):
        try:
            alone = parse_number(cell, MASS)
        except CellError:
            assert faulty
        else:
            assert math.isnan(value) if alone is None else (value, marks) == alone[:2]
