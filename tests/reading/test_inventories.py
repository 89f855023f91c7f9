"""Tables of sources with their substances, laid out as inventories and their programs print them.

The layouts are model-made, after the forms. Each holds the same two sources.
"""

import math

import pytest

from tests.reading.reader import book, lines, read, read_paths, write

TITLE = "Объект: F1;;Отчётный год: 2025"
OUTLETS = {"0001": (12, 0.4), "6002": (2, None)}
SUBSTANCES = [("0001", "0301", 0.05, 1.5), ("0001", "0337", 0.2, 6), ("6002", "2908", 0.01, 0.3)]

LAYOUTS = {
    "flat": """
Код объекта;Год;№ ИЗАВ;Высота источника, м;Диаметр устья, м;Код ЗВ;Мощность выброса, г/с;Валовые выбросы, т/год
F1;2025;1;12;0,4;301;0,05;1,5
F1;2025;1;12;0,4;337;0,2;6
F1;2025;6002;2;;2908;0,01;0,3
""",
    "order_871": f"""
{TITLE}
Таблица 3.2. Источники выбросов загрязняющих веществ
N ИЗАВ;Тип ИЗАВ;Наименование ИЗАВ;Число ИЗАВ, объединенных под одним номером;Высота источника, м;\
Размеры устья источника;;;Координаты источника на карте-схеме;;;;Ширина площадного источника, м;\
Номер режима (стадии) выброса;Скорость выхода ГВС, м/с, фактическая /осредненная/;\
Вертикальная составляющая осредненной скорости выхода ГВС, м/с;\
Объем (расход) ГВС, м3/с (при фактических условиях) /осредненный/;Температура ГВС, °C /осредненная/;\
Плотность ГВС, кг/м3;ЗВ, выбрасываемые в атмосферный воздух (для каждого режима (стадии) выброса ИЗАВ);;;;;\
Итого за год выброс вещества источником, т/год;Примечание
;;;;;Круглое устье;Прямоугольное устье;;X1;Y1;X2;Y2;;;;;;;;Код;Наименование;Концентрация, мг/м3;\
Мощность выброса, г/с;Суммарные годовые (валовые) выбросы режима (стадии) ИЗАВ, т/год;;
;;;;;Диаметр, м;Длина, м;Ширина, м;;;;;;;;;;;;;;;;;;
{";".join(map(str, range(1, 27)))}
Площадка 1, цех 1;;;;;;;;;;;;;;;;;;;;;;;;;
0001;Организованный, точечный;Труба;1;12;0,4;-;-;10;20;;;;1;8;8;1,005;140;1,29;0301;Азота диоксид;75;0,05;1,5;1,5;
;;;;;;;;;;;;;;;;;;;0337;Углерода оксид;300;0,2;6;6;
6002;Неорганизованный, площадной;Склад;1;2;;;;0;0;5;5;3;1;;;;;;2908;Пыль неорганическая: 70-20% SiO2;;0,01;0,3;0,3;
""",
    "ecolog_parameters": f"""
{TITLE}

Цех;;Источники выделения загрязняющих веществ;;;Наименование источника выброса загрязняющих веществ;\
Количество источников под одним номером;Номер источника выброса;Номер режима (стадии) выброса;\
Высота источника выброса (м);Диаметр устья трубы (м);\
Параметры газовоздушной смеси на выходе из источника выброса;;;Координаты на карте схеме (м);;\
Наименование газоочистных установок;Средн. экспл./макс степень очистки (%);Загрязняющее вещество;;\
Выбросы загрязняющих веществ;;;Валовый выброс по источнику (т/год)
номер;наименование;номер и наименование;количество (шт);часов работы в год;;;;;;;скорость (м/с);\
Объем на 1 трубу (м3/с);Температура (гр.С);X1;Y1;;;код;наименование;г/с;мг/м3;т/год;
1;Котельная;01 Котёл;1;5000;Труба;1;0001;1;12;0,4;8;1,005;140;10;20;;0/0;0301;Азота диоксид;0,05;75;1,5;1,5
;;02 Котёл;1;5000;;;;;;;;;;;;;0/0;0337;Углерод оксид;0,2;300;6;6
2;Склад;01 Пересыпка;1;100;Склад;1;6002;1;2;;;;;0;0;;0/0;2908;;0,01;0;0,3;0,3
""",
    "ecolog_nested": f"""
{TITLE}
Параметры источников выбросов
Учет при расч.;№ ист.;Наименование источника;Вар.;Тип;Высота ист. (м);Диаметр устья (м);Объем ГВС (куб.м/с);\
Скорость ГВС (м/с);Темп. ГВС (°С);Коэф. рел.;Координаты;
;;;;;;;;;;;X1 (м);Y1 (м)
№ пл.: 1, № цеха: 1
%;1;Труба;1;1;12;0,4;1,005;8;140;1;10;20
Код в-ва;Наименование вещества;;Выброс, (г/с);Выброс, (т/г);F;Лето;;
;;;;;;См/ПДК;Xm;Um
0301;Азота диоксид;;0,05;1,5;1;0,1;90;1,2
0337;Углерод оксид;;0,2;6;1;0,02;90;1,2

+;6002;Склад;1;3;2;;;;;1;0;0
Код в-ва;Наименование вещества;;Выброс, (г/с);Выброс, (т/г);F;Лето;;
;;;;;;См/ПДК;Xm;Um
2908;Пыль неорганическая: 70-20% SiO2;;0,01;0,3;3;0,4;6;0,5
""",
    "section_two": f"""
{TITLE}
Раздел II. Характеристика источников загрязнения
Номер ист-ка загр. атм.;Координаты источников загрязнения в заводской системе координат, м.;;;;\
Параметры источников загрязнения атмосферы.;;\
Параметры газовоздушной смеси на выходе источника загрязнения атмосферы.;;;Код загрязняющего вещества;\
Количество загрязняющих веществ, выбрасываемых в атмосферу.;
;Точечного источника или одного конца линейного источника;;Второго конца линейного источника.;;Высота, м;\
Диаметр или размер сечения устья, м;Скорость, м/с.;Объемный расход, м3/c.;"Темпе-
ратура,оС";;Максимальное, г/с.;Суммарное, т/год.
;X1;Y1;X2;Y2;;;;;;;;
1;10;11;12;13;2;3;4;5;6;7;8;9
0001;10;20;;;12;0,4;8;1,005;140;301;0,05;1,5
;;;;;;;;;;337;0,2;6
6002;0;0;5;5;2;;;;;2908;0,01;0,3
""",
    "source_on_a_row_of_its_own": """
Выбросы объекта F1 за 2025 год
Источник выбросов;Высота H, м;Диам. трубы, мм;Код;Наименование;Макс. разовый выброс, г/с;Годовой выброс, кг
ИЗА 0001;12;400;;;;
;;;301;Диоксид азота;0,05;1500
;;;337;Оксид углерода;0,2;6000
;;;;Итого по источнику;0,25;7500
№6002;2;;;;;
;;;2908;;0,01;300
Всего по предприятию:;;;301;Диоксид азота;0,05;1500
;;;337;Оксид углерода;0,2;6000
;;;2908;;0,01;300
Главный эколог ________;;;;;;
""",
    "units_in_a_row_and_a_page_break": f"""
{TITLE}
Источник выброса;;;;Загрязняющие вещества;;Выбросы;
номер;наименование;высота;диаметр;код;название;максимальные;валовые
;;м;м;;;г/с;т/год
1;Труба;12;0,4;301;Азота диоксид;0,05;1,5
номер;наименование;высота;диаметр;код;название;максимальные;валовые
;;;;337;Углерода оксид;0,2;6
6002;Склад;2;-;2908;;0,01;0,3
""",
    "english": """
Facility: F1;Year: 2025
Source no.;Source height (m);Diameter (m);Pollutant code;Max emission (g/s);Annual emissions (t)
1;12;0.4;301;0.05;1.5
;;;337;0.2;6
6002;2;;2908;0.01;0.3
""",
}
MERGED_ROWS = [
    ["Объект:", "F1"],
    ["Инвентаризация за 2025 год"],
    ["№ ист.", "Параметры источника", None, "Загрязняющее вещество", None, "Выброс после очистки"],
    [None, "Высота, м", "Диаметр, м", "Код", "Наименование", "г/с", "т/год"],
    [1, 12, 0.4, 301, "Азота диоксид", 0.05, 1.5],
    [None, None, None, 337, "Углерода оксид", 0.2, 6],
    [6002, 2, None, 2908, None, 0.01, 0.3],
]


@pytest.fixture(scope="module")
def everything(tmp_path_factory):
    folder = tmp_path_factory.mktemp("inventories")
    paths = [write(folder, text.lstrip(), f"{name}.csv") for name, text in LAYOUTS.items()]
    workbook = book(MERGED_ROWS, "Лист1")
    for cells in ("A2:G2", "A3:A4", "B3:C3", "D3:E3", "F3:G3", "A5:A6", "B5:B6", "C5:C6"):
        workbook.active.merge_cells(cells)
    workbook.save(folder / "merged.xlsx")
    return read_paths(*paths, folder / "merged.xlsx")


def rows_of(result, name, sources):
    return [
        r
        for r in result.rows
        if r["file"].startswith(f"{name}.") and r["file"].endswith("#sources") == sources
    ]


@pytest.mark.xdist_group("inventories")
@pytest.mark.parametrize("name", [*LAYOUTS, "merged"])
def test_one_sheet_gives_sources_and_their_substances(everything, name):
    findings = [found for found in everything.findings if found["file"].startswith(f"{name}.")]
    assert [(f["code"], f["line"], f["field"]) for f in findings if f["severity"] == "error"] == []
    outlets, substances = rows_of(everything, name, True), rows_of(everything, name, False)
    assert [(r["source_id"], (r["height_m"], r["diameter_m"])) for r in outlets] == list(OUTLETS.items())
    assert [(r["source_id"], r["pollutant"], r["peak_g_s"], r["mass_t"]) for r in substances] == SUBSTANCES
    assert {(r["facility_id"], r["period"], r.get("equipment")) for r in substances} == {("F1", "2025", None)}


@pytest.mark.xdist_group("inventories")
@pytest.mark.parametrize("name", ["order_871", "ecolog_parameters", "ecolog_nested", "section_two"])
def test_the_gas_and_the_place_of_a_source(everything, name):
    stack = rows_of(everything, name, True)[0]
    assert [stack[n] for n in ("velocity_m_s", "flow_m3_s", "temperature_c", "x_m", "y_m")] == [
        8,
        1.005,
        140,
        10,
        20,
    ]
    assert stack["name"] == (None if name == "section_two" else "Труба")


@pytest.mark.xdist_group("inventories")
def test_each_row_and_column_that_is_left_out_is_told_of_once(everything):
    def told(name):
        return [f for f in everything.findings if f["file"].startswith(name)]

    assert [(f["code"], f["line"]) for f in told("source_on")] == [
        *(("total_row", line) for line in (6, 9, 10, 11)),
        ("skipped_row", 12),
    ]
    assert [f["field"][-2:] for f in told("section_two")] == ["X2", "Y2"]


HEADER = "Объект;Год;Источник;Высота, м;Код вещества;Выброс, т"


@pytest.mark.parametrize(
    "rows",
    [
        [";;;;;", ";;;;330;2"],
        [";;;;301;1"],
        [";;;7;330;2"],
        ["F2;2025;;;330;2"],
        ["Котельная;;;;;", ";;;;330;2"],
    ],
    ids=[
        "after a blank row",
        "the same substance again",
        "another height",
        "another facility",
        "after a heading",
    ],
)
def test_a_row_that_may_not_be_of_the_source_above_is_rejected(tmp_path, rows):
    result = read(tmp_path, lines(HEADER, "F1;2025;1;12;301;1", *rows), "data.csv")
    assert [(r["source_id"], r["rejected"]) for r in rows_of(result, "data", False)] == [
        ("0001", False),
        (None, True),
    ]


def test_substances_under_a_header_that_lacks_their_column_are_rejected(tmp_path):
    text = lines(HEADER.replace("Код вещества", "Шифр примеси"), "F1;2025;1;12;301;1", ";;;;330;2")
    result = read(tmp_path, text, "Источники.csv")
    assert [row["rejected"] for row in rows_of(result, "Источники", False)] == [True, True]
    assert "missing_column" in result.errors


def test_a_list_of_emissions_may_name_each_source_once(tmp_path):
    text = lines(TITLE, "Источник;Вещество;Выброс, т", "1;301;1", ";330;2", "2;301;3")
    assert read(tmp_path, text, "Выбросы.csv").column("source_id") == ["0001", "0001", "0002"]


def test_other_units_under_a_later_source_are_refused(tmp_path):
    before, _, after = LAYOUTS["ecolog_nested"].rpartition("(т/г)")
    result = read(tmp_path, f"{before}(кг){after}", "data.csv")
    assert [row["rejected"] for row in rows_of(result, "data", False)] == [False, False, True]


def test_a_rectangular_outlet_keeps_its_area(tmp_path):
    header = ["Объект;№ ИЗАВ;Размеры устья;;", ";;Диаметр, м;Длина, мм;Ширина, мм"]
    rows = ["F1;1;3,1x3,2;;", "F1;2;-;500;400", "F1;3;0,5 × 0,4;;", "F1;4;2;;", "F1;5;;500;"]
    result = read(tmp_path, lines(*header, *rows), "Источники.csv")
    areas = [math.pi * diameter**2 / 4 for diameter in result.column("diameter_m")[:4]]
    assert areas == pytest.approx([9.92, 0.2, 0.2, math.pi])
    assert result.places == [("not_a_number", 7), ("rectangular_outlet", 3)]
