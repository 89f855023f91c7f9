"""A code beside a name, and other second columns for one field."""

import pytest

from data_contracts.columns import Column
from data_contracts.text import NO_TEXT
from data_contracts.units import conversion
from tests.reading.reader import lines, read


def test_a_pollutants_code_and_name_must_agree(tmp_path):
    pairs = [
        ("0301;Азота диоксид", "0301", None),
        ("0307;Азота диоксид", None, "ambiguous_pollutant"),
        ("0301;Бурый газ", "0301", "unchecked_name"),
        (";Сажа", "0328", None),
        ("0330;", "0330", None),
        (";Бурый газ", None, "unknown_pollutant"),
        (";Оксиды азота", None, "missing_value"),
    ]
    header = "Объект;Источник;Год;Код вещества;Вещество;Масса, т"
    result = read(tmp_path, lines(header, *(f"F1;1;2025;{pair};7" for pair, _, _ in pairs)), "declared.csv")
    assert [None if row["rejected"] else row["pollutant"] for row in result.rows] == [p[1] for p in pairs]
    assert result.places == sorted((code, line) for line, (_, _, code) in enumerate(pairs, 2) if code)


def test_a_regions_code_and_name_must_agree(tmp_path):
    rows = (f"F1;Завод;{code};Тульская область" for code in ("RU-TUL", "RU-MOS", "71"))
    result = read(tmp_path, lines("Код объекта;Наименование;Код региона;Регион", *rows), "facilities.csv")
    assert result.column("rejected") == [False, True, False]
    assert result.places == [("unchecked_name", 4), ("unknown_region", 3)]


def test_a_second_column_that_cannot_be_compared_is_told_of(tmp_path):
    text = lines("Предприятие;Код объекта;Источник;Год;Вещество;Масса, т", "Ромашка;F1;1;2025;301;7")
    result = read(tmp_path, text, "declared.csv")
    assert result.column("facility_id") == ["F1"]
    assert [(found["code"], found["field"]) for found in result.findings] == [
        ("unknown_column", "Предприятие")
    ]


def test_a_sheet_tells_where_its_columns_are(tmp_path):
    text = lines("№ п/п;Объект;Источник;Год;Вещество;Выброс;", ";;;;;г/с;т/год", "1;F1;1;2025;301;0,5;7")
    columns = read(tmp_path, text, "declared.csv").sheets[0].columns
    assert columns[0] == ("facility_id", "Объект", 1)
    assert columns[-2:] == (("peak_g_s", "Выброс, г/с", 5), ("mass_t", "Выброс, т/год", 6))


@pytest.mark.parametrize(
    ("unit", "kilowatts"), [("МВт", 1000), ("MW", 1000), ("Гкал/ч", 1163), ("Gcal/h", 1163)]
)
def test_units_of_heat_output(unit, kilowatts):
    assert conversion(unit, Column("capacity_kw", "number", NO_TEXT, "kW")).factor == kilowatts
