"""Totals, signatures, numbered blanks and repeated headers."""

import pytest

from tests.reading.reader import RUSSIAN_HEADER, RUSSIAN_ROW, lines, read


@pytest.mark.parametrize(
    "total",
    [
        "Итого;;;;3", "ИТОГО по цеху 1:;;;;3", ";;;Всего;3", "F1 Итог;;;;3", "Total;;2025;;3",
        "F1;Итого;2025;МЛ-12;3", "F1;0001;2025;Итого по источнику;3",
    ],
)  # fmt: skip
def test_a_total_is_noted_and_never_added(tmp_path, total):
    result = read(tmp_path, lines(RUSSIAN_HEADER, RUSSIAN_ROW + "1", total, RUSSIAN_ROW + "2"))
    assert (result.column(), result.places, result.errors) == ([1, 2], [("total_row", 3)], [])


def test_a_total_in_the_column_of_row_numbers_and_numbered_blank_rows(tmp_path):
    text = lines("№;" + RUSSIAN_HEADER, f"1;{RUSSIAN_ROW}1", "2;;;;;", f"Итого;{RUSSIAN_ROW}1")
    result = read(tmp_path, text)
    assert (result.column(), result.places) == ([1], [("total_row", 4), ("unknown_column", 1)])


def test_a_facility_may_be_called_total(tmp_path):
    listed = read(
        tmp_path, lines("facility_id;name;region", "Итого;Total;RU-MOS", "Итого;;"), "facilities.csv"
    )
    assert (listed.column("facility_id"), listed.places) == (["Итого"], [("total_row", 3)])
    painted = read(tmp_path, lines(RUSSIAN_HEADER, "Итого;1;2025;МЛ-12;5", "Total Восток;;2025;МЛ-12;5"))
    assert (painted.column(), painted.places) == ([5, 5], [("missing_value", 3)])


def test_a_sum_with_no_label_is_rejected(tmp_path):
    assert read(tmp_path, lines(RUSSIAN_HEADER, RUSSIAN_ROW + "1", ";;;;1")).column("rejected") == [
        False,
        True,
    ]


def test_signatures_are_skipped_but_a_lone_facility_is_not(tmp_path):
    result = read(tmp_path, lines(RUSSIAN_HEADER, "F1;;;;", "Главный эколог;;______;Иванова;", "М.П.;;;;"))
    assert result.column("rejected") == [True]
    assert [place for place in result.places if place[0] == "skipped_row"] == [
        ("skipped_row", 3),
        ("skipped_row", 4),
    ]


def test_a_repeated_header_is_skipped(tmp_path):
    page = [RUSSIAN_HEADER, "1;2;3;4;5", RUSSIAN_ROW + "1"]
    result = read(tmp_path, lines(*page, "\ufeff" + page[0], *page[1:]))
    assert (result.column(), result.places) == ([1, 1], [("repeated_header", 4), ("repeated_header", 5)])


@pytest.mark.parametrize(
    "second",
    [RUSSIAN_HEADER.replace("кг", "т"), RUSSIAN_HEADER.replace("Расход, кг", "Время работы, ч"), ";;;;т"],
)
def test_rows_under_a_different_header_are_rejected(tmp_path, second):
    result = read(tmp_path, lines(RUSSIAN_HEADER, RUSSIAN_ROW + "1", second, RUSSIAN_ROW + "2"))
    assert (result.column("rejected"), result.errors) == ([False, True], ["second_header"])


def test_data_above_the_header_is_not_taken_for_a_title(tmp_path):
    result = read(tmp_path, lines(RUSSIAN_ROW + "1", RUSSIAN_HEADER, RUSSIAN_ROW + "2"))
    assert (result.column(), result.places) == ([2], [("row_above_header", 1)])
    assert result.findings[0]["facility_id"] == "F1"


def test_values_under_no_header_are_noted_once(tmp_path):
    result = read(tmp_path, lines(RUSSIAN_HEADER + ";", RUSSIAN_ROW + "1;уточнить", RUSSIAN_ROW + "2;да"))
    assert (result.column(), result.places) == ([1, 2], [("unnamed_column", 2)])
