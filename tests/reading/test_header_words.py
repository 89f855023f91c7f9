"""Headers read by their words and unit, and those that only come near."""

import pytest

from methods.catalogue import contracts
from tests.reading.reader import lines, read
from transforms.reading.headers.layout import lay_out
from transforms.reading.headers.locating import Header

KEY = "Объект;Источник;Период;"


def read_as(table, *levels):
    *above, name = levels
    layout = lay_out(Header((name,), tuple((text,) for text in above)), contracts()[table])
    return [(column, float(source.conversion.factor)) for column, source in layout.sources.items()]


@pytest.mark.parametrize(
    ("table", "column", "factor", "headers"),
    [
        ("declared", "source_id", 1, "№ ИЗАВ|Номер ист.|№ источника выбросов|ИЗА №|Номера источников"),
        (
            "declared",
            "pollutant",
            1,
            "Код в-ва|Наименование ЗВ|Вредные вещества|Вещества, код|Назв. вещества",
        ),
        ("declared", "mass_t", 1, "Выбросы, т/год|Выброс валовый (т/г)|Выброшено за год, тонн|Выбросы ЗВ"),
        ("declared", "mass_t", 0.001, "Масса выбросов в атмосферу, кг|Фактический выброс в кг"),
        (
            "declared",
            "peak_g_s",
            1,
            "Макс. Выброс (г/с)|Мощность выброса, г/с|Выброс м.р., г/сек|Выбросы г/с",
        ),
        ("sources", "height_m", 1, "Высота трубы, м|Высота ИЗАВ|Выс. источника H, м"),
        ("sources", "flow_m3_s", 1 / 3600, "Расход ГВС, м3/ч|Объём газовоздушной смеси, куб. м/час"),
        ("welding", "material_kg", 1, "Расход сварочных электродов, кг/год|Кол-во электродов, кг"),
        ("welding", "hours", 1, "Кол-во часов работы|Время работы поста, ч/год|Продолжительность работ, час"),
        ("painting", "thinner_kg", 1000, "Годовой расход растворителей, т|Растворителя расход, т"),
        ("combustion", "gas_1000m3", 1, "Потребление природного газа, тыс. м3"),
        ("combustion", "ash_pct", 1, "Зольность рабочего топлива"),
        ("welding", "peak_kg_h", 1, "Максимальный расход электродов в час, кг"),
        ("sources", "temperature_c", 1, "Т, °С|Темп. ГВС (гр.С)"),
        ("metalworking", "count", 1, "Кол-во станков, шт.|Число единиц оборудования"),
        ("permits", "limit_g_s", 1, "Нормативы выбросов, г/с"),
    ],
)
def test_a_header_is_read_by_its_words(table, column, factor, headers):
    found = {header: read_as(table, header) for header in headers.split("|")}
    assert found == {header: [(column, factor)] for header in found}


@pytest.mark.parametrize(
    ("table", "headers"),
    [
        ("declared", "Выбросы до очистки, т|Выбросы без очистки, т|Норматив выбросов, т|Уловлено веществ, т"),
        ("declared", "Количество источников выброса|Выбросы ЗВ, мг/м3|Макс. выбросы, т/год|Мощность выброса"),
        ("declared", "Удельные выбросы, т|Средний выброс, г/с|Выбросы 2024, т|Время выброса в год, ч"),
        ("declared", "Номер источника выделения|Количество веществ|Класс вещества|Выбросы, тыс."),
        ("sources", "Температура воздуха, °C|Скорость ветра, м/с|Высота здания, м|Координата X2, м"),
        ("sources", "Наименование вещества|Объём ГВС при нормальных условиях, м3/с|Ширина устья, м"),
        (
            "welding",
            "Количество электродов|Время работы в день, ч|Общее время работы, ч|Остаток электродов, кг",
        ),
        ("combustion", "Расход условного топлива, т|Удельный расход топлива, кг"),
        ("oil_tanks", "Объём нефтепродукта, м3|Годовой объём, м3"),
        ("livestock", "Масса животных, т"),
    ],
)
def test_a_header_that_only_comes_near_is_not_read(table, headers):
    assert {header: found for header in headers.split("|") if (found := read_as(table, header))} == {}


@pytest.mark.parametrize(
    ("table", "group", "name"),
    [
        ("declared", "До очистки", "Выброс, т"),
        ("declared", "ПДВ", "Выброс, г/с"),
        ("sources", "Цех", "Наименование"),
    ],
)
def test_a_group_can_make_a_column_another_one(table, group, name):
    assert read_as(table, name) and not read_as(table, group, name)


@pytest.mark.parametrize(
    ("header", "row", "code"),
    [
        ("Выбросы ЗВ, т;Валовые выбросы, т", "F1;1;2025;301;1;1", "duplicate_column"),
        ("Выброс, т;Валовые выбросы, кг", "F1;1;2025;301;1;2000", "duplicate_column"),
        ("Годовые выбросы, т", "F1;1;2025-Q1;301;1", "wrong_unit"),
    ],
)
def test_a_doubt_about_the_amount_rejects_the_row(tmp_path, header, row, code):
    result = read(tmp_path, lines(f"{KEY}Вещество;{header}", row), "declared.csv")
    assert (result.column("rejected"), result.errors) == ([True], [code])


def test_a_second_amount_that_agrees_is_only_told_of(tmp_path):
    text = lines(f"{KEY}Вещество;Выброс, т;Валовые выбросы, кг", "F1;1;2025;301;2;2000")
    result = read(tmp_path, text, "declared.csv")
    assert (result.column("mass_t"), result.codes, result.errors) == ([2], ["unknown_column"], [])


@pytest.mark.parametrize(
    ("name", "table"), [("Данные по сварке", "welding"), ("3. Работы окрасочные", "painting")]
)
def test_a_name_may_have_a_tables_words_in_any_form(tmp_path, name, table):
    result = read(tmp_path, lines(f"{KEY}Материал;Расход, кг", "F1;1;2025;МР-3;2"), f"{name}.csv")
    assert result.tables == [table]
