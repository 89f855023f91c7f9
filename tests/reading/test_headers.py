"""Finding the header, knowing its table, and what each of its columns means."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from data_contracts.columns import Column
from data_contracts.text import NO_TEXT
from data_contracts.units import Conversion, conversion, header_of, unit_in
from methods.catalogue import contracts
from reference.contracts import reference_contract
from reference.tables import load_table
from tests.reading.reader import HEADER, ROW, RUSSIAN_HEADER, RUSSIAN_ROW, lines, read, read_paths, write
from transforms.reading.headers.layout import lay_out
from transforms.reading.headers.locating import Header

KEY_HEADER = "Код объекта;Номер источника;Период;Материал;"
DECLARED = lines("facility_id,source_id,period,pollutant,mass_t", "F1,1,2025,0301,1")


@pytest.mark.parametrize(
    ("header", "kilograms"),
    [
        ("MATERIAL_KG", 2), ("Material kg", 2), ("Расход", 2), ("Расход, кг*", 2), ('"Расход,\nкг"', 2),
        ("Расход, т", 2000), ("расход (тонн)", 2000), ("Расход [т]", 2000), ("Расход в тоннах", 2000),
        ("Расход ЛКМ, т/год", 2000), ("Расход за год, т", 2000), ("Расход за 2025 год, т", 2000),
        ("Расход, тыс. кг", 2000), ("material_t", 2000), ("Amount used, t", 2000), ("Pacxoд, т", 2000),
    ],
)  # fmt: skip
def test_a_unit_in_the_header_is_converted(tmp_path, header, kilograms):
    result = read(tmp_path, lines(KEY_HEADER + header, RUSSIAN_ROW + "2"))
    assert (result.column(), result.findings) == ([kilograms], [])


@pytest.mark.parametrize(
    "header", ["Расход, л", "Расход, банок", "Расход (м3)", "Расход, Mg", "Расход, т/сут"]
)
def test_a_unit_that_cannot_be_converted_rejects_every_row(tmp_path, header):
    result = read(tmp_path, lines(KEY_HEADER + header, *[RUSSIAN_ROW + "2"] * 2, "F2;1;2025;МЛ-12;2"))
    assert (result.column("rejected"), result.column()) == ([True] * 3, [None] * 3)
    assert [(f["code"], f["line"], f["facility_id"]) for f in result.findings] == [
        ("wrong_unit", 1, "F1"),
        ("wrong_unit", 1, "F2"),
    ]


def test_an_amount_per_month_holds_only_for_a_month(tmp_path):
    result = read(tmp_path, lines(KEY_HEADER + "Расход, кг/мес", "F1;1;2025-03;МЛ-12;2", RUSSIAN_ROW + "2"))
    assert (result.column(), result.places) == ([2, None], [("wrong_unit", 3)])


@pytest.mark.parametrize(
    ("typed", "unit", "factor"),
    [
        ("г/кВт·ч", "g/(kW*h)", 1), ("тыс. м³", "m3", 1000), ("куб. м/час", "m3/s", Fraction(1, 3600)),
        ("град. С", "°C", 1), ("доли ед.", "%", 100), ("кг/т", "g/kg", 1), ("г/c", "kg/h", Fraction(18, 5)),
        ("ккал/кг", "MJ/kg", Fraction("0.0041868")), ("мин", "h", Fraction(1, 60)), ("тыс. голов", "", 1000),
        ("тыс. м?", "m3", 1000), ("г/м?", "g/m2", 1), ("дней", "h", None),
        ("K", "°C", None), ("%", "", None), ("т у. т.", "t", None),
    ],
)  # fmt: skip
def test_conversions(typed, unit, factor):
    found = conversion(typed, Column("amount", "number", NO_TEXT, unit))
    assert (found and found.factor) == factor


def test_units_for_display():
    assert [unit_in(unit, "ru") for unit in ("g/(kW*h)", "1000 m3", "°C")] == ["г/(кВт·ч)", "тыс. м³", "°C"]
    assert unit_in("mg/(m2*s)", "en") == "mg/(m²·s)"


def test_fuel_with_no_unit_is_in_the_unit_that_suits_it(tmp_path):
    text = lines("Объект;Источник;Период;Топливо;Расход топлива", "F1;1;2025;мазут;500")
    assert read(tmp_path, text, "combustion.csv").column("fuel_amount") == [500]


def test_a_repeated_title_is_told_apart_by_its_unit(tmp_path):
    text = lines("Объект;Источник;Период;Топливо;Расход топлива, м3;Расход топлива, кг", "F1;1;2025;газ;500;")
    result = read(tmp_path, text, "combustion.csv")
    assert (result.column("gas_1000m3"), result.column("fuel_amount"), result.findings) == ([0.5], [None], [])


@pytest.mark.parametrize(
    "rows",
    [
        [
            "Отчёт за 2025 г.",
            "Предприятие:;ООО Ромашка;Период:;2025",
            "",
            KEY_HEADER + "Расход, т",
            "1;2;3;4;5",
        ],
        ["Предприятие;Регион;Период", "Ромашка;Москва;2025", KEY_HEADER + "Расход, т"],
        [KEY_HEADER + "Расход", ";;;;т", "А;Б;1;2;3"],
        [KEY_HEADER + "Расход", "-;-;год;-;(т)"],
        [KEY_HEADER + "Расход", "код;код;год;марка;т"],
        ["Где;;Когда;Что;", KEY_HEADER + "Расход, т"],
        [";;;;Количество, т", KEY_HEADER + "Расход"],
        ["Код объекта;Номер источника;Период;ЛКМ;", ";;;Материал;Расход, т"],
        [KEY_HEADER + "Расход, т", "facility_id;source_id;period;material;material_t"],
    ],
)
def test_headers_of_several_rows(tmp_path, rows):
    result = read(tmp_path, lines(*rows, RUSSIAN_ROW + "2"))
    assert (result.column(), result.column("line"), result.findings) == ([2000], [len(rows) + 1], [])


def test_a_first_row_of_words_alone_is_still_data(tmp_path):
    text = lines("latitude;industry;region;name;facility_id", ";C;Москва;Предприятие;Альфа")
    assert read(tmp_path, text, "facilities.csv").column("facility_id") == ["Альфа"]


def test_one_name_over_two_units(tmp_path):
    text = lines("Объект;Источник;Период;Вещество;Выброс;", ";;;;г/с;т/год", "F1;1;2025;301;0,5;7")
    result = read(tmp_path, text, "declared.csv")
    assert (result.column("peak_g_s"), result.column("mass_t"), result.findings) == ([0.5], [7], [])


@pytest.mark.parametrize(
    "rows",
    [
        [KEY_HEADER + "Расход, кг", ";;;;т"],
        [KEY_HEADER + "material_kg", ";;;;т"],
        [KEY_HEADER + "Расход", ";;;;банок"],
        ["Расход красок за 2025 год, в тоннах", "", KEY_HEADER + "Расход"],
    ],
)
def test_a_unit_outside_the_header_is_never_ignored(tmp_path, rows):
    result = read(tmp_path, lines(*rows, RUSSIAN_ROW + "2"))
    assert (result.column("rejected"), result.errors) == ([True], ["wrong_unit"])


def test_a_column_of_units_must_agree(tmp_path):
    result = read(tmp_path, lines(KEY_HEADER + "Расход;Ед. изм.", RUSSIAN_ROW + "2;кг", RUSSIAN_ROW + "2;т"))
    assert (result.column("rejected"), result.places) == ([False, True], [("wrong_unit", 3)])


def test_a_header_cut_at_its_comma(tmp_path):
    result = read(tmp_path, lines(HEADER.replace("material_kg", "Расход, т"), ROW + "2"))
    assert (result.column("rejected"), result.errors) == ([True], ["unknown_column"])


@pytest.mark.parametrize(
    "extra", ["№ п/п", "Примечание", "comment", "Цех", "Наименование источника", "Unnamed: 0"]
)
def test_a_harmless_unknown_column_is_a_warning(tmp_path, extra):
    result = read(tmp_path, lines(f"{extra},{HEADER}", f"1,{ROW}2"))
    assert (result.column("rejected"), result.codes) == ([False], ["unknown_column"])


@pytest.mark.parametrize(
    ("extra", "meant"),
    [
        ("sulfur_pc", "sulphur_pct"),
        ("Зольность сухого топлива", "ash_pct"),
        ("huors", "hours"),
        ("Месяц", "2025-03"),
    ],
)
def test_a_near_miss_of_an_absent_column_rejects_the_rows(tmp_path, extra, meant):
    text = lines(f"facility_id,source_id,period,fuel,fuel_amount,{extra}", "F1,1,2025,мазут,10,2")
    result = read(tmp_path, text, "combustion.csv")
    assert (result.column("rejected"), result.errors) == ([True], ["unknown_column"])
    assert meant in result.findings[0]["message_en"]


@pytest.mark.parametrize(
    ("header", "row", "code"),
    [
        (HEADER + ",Расход", ROW + "1,2", "duplicate_column"),
        (HEADER + ",facility_id", ROW + "1,F1", "duplicate_column"),
        ("facility_id,source_id,material,material_kg", "F1,1,МЛ-12,1", "missing_column"),
    ],
)
def test_a_faulty_header_rejects_the_rows_and_names_their_facility(tmp_path, header, row, code):
    result = read(tmp_path, lines(header, row, row))
    assert result.column("rejected") == [True, True]
    assert [(found["code"], found["facility_id"]) for found in result.findings] == [(code, "F1")]


def test_a_code_beside_a_name_is_the_one_that_is_read(tmp_path):
    text = lines("Объект;Источник;Год;Вещество;Код вещества;Масса, т", "F1;1;2025;Диоксид азота (IV);301;7")
    result = read(tmp_path, text, "declared.csv")
    assert (result.column("pollutant"), result.errors) == (["0301"], [])


@pytest.mark.parametrize(
    ("name", "content", "table"),
    [
        ("ОКРАСКА цех 2.csv", lines(HEADER, ROW + "1"), "painting"),
        ("Покраска.csv", lines(HEADER, ROW + "1"), "painting"),
        ("2025 сварка.csv", lines(HEADER, ROW + "1"), "welding"),
        ("data.csv", lines(HEADER + ",application", ROW + "1,pneumatic"), "painting"),
        ("data.csv", DECLARED, "declared"),
        ("Источники выбросов.csv", DECLARED, "declared"),
        ("Выбросы.csv", lines(HEADER + ",application", ROW + "1,pneumatic"), "painting"),
        ("list.csv", lines("Код объекта;Наименование;Регион", "F1;Завод;Москва"), "facilities"),
    ],
)
def test_a_table_is_known_by_name_or_header(tmp_path, name, content, table):
    result = read(tmp_path, content, name)
    assert (result.tables, result.findings) == ([table], [])


@pytest.mark.parametrize(
    ("name", "content"), [("data.csv", lines(HEADER, ROW + "1")), ("sources.csv", DECLARED)]
)
def test_a_tie_or_a_contradiction_is_a_finding_for_each_facility(tmp_path, name, content):
    result = read(tmp_path, content, name)
    assert result.rows == []
    assert [(found["code"], found["facility_id"]) for found in result.findings] == [("ambiguous_table", "F1")]


def test_a_reference_table_needs_no_name(tmp_path):
    contract = reference_contract(load_table("by_construction/paint_solvents"))
    path = write(tmp_path, lines("material;pollutant_code;share_pct", "Своя;616;99,5"), "mine.csv")
    row = read_paths(path, tables={contract.name: contract}).rows[0]
    assert (row["material"], row["pollutant_code"], row["share_pct"]) == ("Своя", "0616", 99.5)


@settings(max_examples=100, deadline=None, derandomize=True)
@given(st.sampled_from(sorted(contracts())), st.data())
def test_any_header_in_any_case_and_order_finds_its_columns(name, data):
    table = contracts()[name]
    columns = data.draw(st.permutations([column for column in table.columns if not column.override]))
    names = tuple(
        data.draw(st.sampled_from([str, str.upper, str.lower]))(
            data.draw(st.sampled_from([column.name, header_of(column, "ru"), header_of(column, "en")]))
        )
        for column in columns
    )
    layout = lay_out(Header(names), table)
    assert layout.problems == []
    assert layout.sources == {column.name: (i, Conversion()) for i, column in enumerate(columns)}


@settings(max_examples=100, deadline=None, derandomize=True)
@given(st.text("Расходкгт_,(/) 1%", min_size=1, max_size=12) | st.text(min_size=1, max_size=8))
def test_no_named_column_is_dropped_without_a_word(name):
    layout = lay_out(Header((*RUSSIAN_HEADER.split(";")[:4], name)), contracts()["painting"])
    assert layout.problems or layout.units or 4 in [source.position for source in layout.sources.values()]
