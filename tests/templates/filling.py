"""Filling in the whole workbook as a person does: by the names of its sheets and headers."""

import openpyxl

from emreg.templates import write_template

HEADER_ROW = 3

DEPOT = {
    "Объекты": [{"Наименование": "Автобаза", "Регион": "Тульская область", "Категория": "III"}],
    "Источники": [
        {"Номер источника": "0001", "Наименование": "Труба котельной", "Тип источника": "организованный",
         "Высота, м": 12, "Диаметр, м": 0.3, "Скорость, м/с": 5, "Температура, °C": 140},
        {"Номер источника": "0002", "Наименование": "Вытяжка мастерской", "Тип источника": "организованный"},
        {"Номер источника": "0003", "Наименование": "Труба ДЭС", "Тип источника": "организованный"},
        {"Номер источника": "6001", "Наименование": "Двор", "Тип источника": "неорганизованный"},
    ],
    "Газоочистка": [{"Номер источника": "0002", "Загрязняющее вещество": "твёрдые", "Эффективность, %": 80}],
    "Котельная": [
        {"Номер источника": "0001", "Оборудование": "Котёл КВа-0,5", "Топливо": "природный газ",
         "Расход топлива, тыс. м3": 120, "Время работы, ч": 5000, "Тепловая мощность, кВт": 500},
    ],
    "Сварка": [{"Номер источника": "6001", "Сварочный материал": "МР-3", "Расход, кг": 200, "Время работы, ч": 150}],
    "Окраска": [
        {"Номер источника": "6001", "Материал": "ПФ-115", "Способ нанесения": "кисть", "Расход, кг": 100,
         "Время работы, ч": 80},
    ],
    "Станки": [
        {"Номер источника": "0002", "Станок": "токарный", "Обрабатываемый материал": "чугун",
         "Время работы, ч": 400, "Есть вентустановка": "да"},
    ],
    "ДЭС": [
        {"Номер источника": "0003", "Группа установки": "Б", "Эксплуатационная мощность, кВт": 100,
         "Расход топлива, т": 1.2},
    ],
    "Автостоянка": [
        {"Номер источника": "6001", "Вид автомобиля": "грузовой", "Тип двигателя": "дизельный", "Размер": 10,
         "Производство": "СНГ",
         "Количество единиц": 5, "Коэффициент выпуска": 0.8, "Пробег при выезде, км": 0.1,
         "Рабочие дни, тёплый период, сут": 150, "Наибольшее число выездов за час": 2},
    ],
}  # fmt: skip


def headers(sheet):
    return {cell.value.removesuffix(" *"): cell.column for cell in sheet[HEADER_ROW] if cell.value}


def rows_on(sheet):
    names = headers(sheet)
    rows = sheet.iter_rows(min_row=HEADER_ROW + 1, values_only=True)
    return [{name: row[at - 1] for name, at in names.items() if row[at - 1] is not None} for row in rows]


def fill(blank, to, sheets, facility="DEPOT", year=2025):
    book = openpyxl.load_workbook(blank)
    book["Начало"]["B3"], book["Начало"]["B5"] = facility, year
    for name, rows in sheets.items():
        for number, row in enumerate(rows, HEADER_ROW + 1):
            for header, value in row.items():
                book[name].cell(number, headers(book[name])[header], value)
    to.parent.mkdir(parents=True, exist_ok=True)
    book.save(to)
    return to


def filled_with_examples(table, path):
    write_template(table, path, "ru")
    workbook = openpyxl.load_workbook(path)
    for row in workbook["Пример"].iter_rows(min_row=3, values_only=True):
        workbook.worksheets[0].append(row)
    workbook.save(path)
    return path
