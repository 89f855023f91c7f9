"""The contracts of master data: who reports, through what, with what cleaning and under what limits."""

from dataclasses import replace

from data_contracts.activity import FACILITY_ID, POLLUTANT, SOURCE_ID
from data_contracts.columns import Column, Table
from data_contracts.materials import PAINT_COMPOSITIONS, WELDING_MATERIALS
from data_contracts.text import Text

YEAR = Column(
    "year", "integer", Text("Year", "Год"), minimum=1900, maximum=2200,
    hint=Text("The calendar year for which the row holds.", "Календарный год, в котором действует строка."),
)  # fmt: skip

FACILITIES = Table(
    "facilities",
    Text("Facilities", "Объекты"),
    [
        FACILITY_ID,
        Column(
            "name", "text", Text("Name", "Наименование"), required=True,
            aliases=("Название", "Наименование объекта", "Наименование предприятия", "Название объекта",
                     "Название предприятия", "facility_name"),
            hint=Text("As it should stand on the forms.", "Так, как оно должно стоять в формах."),
        ),
        Column(
            "region", "region", Text("Region", "Регион"), required=True,
            aliases=("Субъект", "Субъект РФ", "Область"),
            hint=Text("An ISO 3166-2 code or a Russian name.", "Название или код ISO 3166-2."),
        ),
        Column("taxpayer_id", "text", Text("Taxpayer id", "ИНН"), aliases=("УНП",),
               hint=Text("ИНН in Russia, УНП in Belarus.", "В России ИНН, в Беларуси УНП.")),
        Column("municipality", "text", Text("Municipality", "Муниципальное образование"),
               hint=Text("The town or district of the site.", "Город или район, где находится площадка.")),
        Column("industry", "text", Text("Industry", "Отрасль"), aliases=("ОКВЭД",),
               hint=Text("In words, or its ОКВЭД code.", "Словами или кодом ОКВЭД.")),
        Column("latitude", "number", Text("Latitude", "Широта"), "°", minimum=-90, maximum=90,
               plausible=(41, 82),
               hint=Text("In decimal degrees, as 54.2. For the map, and the climate of diesel locomotives.",
                         "В десятичных градусах, например 54,2. Для карты и климатической поправки тепловозов.")),
        Column("longitude", "number", Text("Longitude", "Долгота"), "°", minimum=-180, maximum=180,
               hint=Text("In decimal degrees, as 37.6. For the map.",
                         "В десятичных градусах, например 37,6. Для карты.")),
        Column(
            "climate_zone", "choice", Text("Climate zone", "Климатическая зона"),
            choices={"I": ("1",), "II": ("2",), "III": ("3",)},
            hint=Text("For tanks and filling stations. Blank takes the region's, but Belarus has none listed.",
                      "Для резервуаров и АЗС. Если пусто, берётся зона региона; для Беларуси её нужно указать."),
        ),
        Column(
            "category", "choice", Text("Category", "Категория"), aliases=("Категория НВОС",),
            choices={"I": ("1",), "II": ("2",), "III": ("3",), "IV": ("4",)},
            hint=Text("From the certificate of registration. A Russian facility has no charge without it.",
                      "Категория НВОС по свидетельству о постановке на учёт. Без неё плата в России не считается."),
        ),
        Column("protected_area", "flag", Text("Protected area", "Особо охраняемая территория"),
               aliases=("ООПТ",),
               hint=Text("Yes doubles the Russian charge. Blank is no.",
                         "«Да» удваивает плату в России. Пусто означает «нет».")),
        Column("certified_management", "flag", Text("Certified management system", "Сертификат СУОС"),
               hint=Text("A Belarusian tax relief.", "Льгота по экологическому налогу в Беларуси.")),
        Column("household_heat_pct", "number",
               Text("Share of emissions from heat for households", "Доля выбросов на тепло для населения"),
               "%", maximum=100, plausible=(1.001, 100),
               hint=Text("A Belarusian tax relief.", "Льгота по экологическому налогу в Беларуси.")),
        Column("stratification_a", "number", Text("Stratification A", "Коэффициент стратификации"),
               positive=True, plausible=(140, 250),
               hint=Text("For screening. Blank takes the setting.", "Если пусто, берётся из настроек.")),
        Column("terrain_factor", "number", Text("Terrain factor", "Коэффициент рельефа"), minimum=1,
               plausible=(1, 4), hint=Text("For screening. Blank is 1.", "Пусто означает 1.")),
        Column("air_temperature_c", "number", Text("Air temperature", "Температура воздуха"), "°C",
               minimum=-273, plausible=(-50, 45),
               hint=Text("For screening. Blank takes the setting.", "Если пусто, берётся из настроек.")),
    ],
    role="master",
    sent_by="regulator",
    key=("facility_id",),
    aliases=("Предприятия",),
    example={"facility_id": "F1", "name": "Завод", "region": "RU-TUL", "latitude": 54.2, "category": "II"},
)  # fmt: skip

SOURCES = Table(
    "sources",
    Text("Sources", "Источники"),
    [
        FACILITY_ID,
        SOURCE_ID,
        Column("name", "text", Text("Name", "Наименование"), aliases=("Название", "Наименование источника"),
               hint=Text("In your own words, such as the boiler house's stack.",
                         "Своими словами, например «труба котельной».")),
        Column(
            "kind", "choice", Text("Kind", "Тип источника"), aliases=("Тип",),
            choices={"organised": ("организованный", "organized"), "fugitive": ("неорганизованный",)},
            hint=Text("A stack or vent is organised. Form 2-ТП counts these apart.",
                      "Труба или вытяжка — организованный источник. В форме 2-ТП они считаются отдельно."),
        ),
        Column("height_m", "number", Text("Height", "Высота"), "m", plausible=(0.1, 450),
               hint=Text("Of the outlet above the ground. For the inventory and screening.",
                         "Устья над землёй. Для инвентаризации и оценки рассеивания.")),
        Column("diameter_m", "number", Text("Diameter", "Диаметр"), "m", plausible=(0.01, 30),
               hint=Text("Of the outlet. Write a rectangle as 0.4x0.6.",
                         "Устья. Прямоугольное запишите как 0,4x0,6.")),
        Column("velocity_m_s", "number", Text("Exit velocity", "Скорость"), "m/s", plausible=(0.001, 150),
               hint=Text("At the outlet. With the diameter, either this or the flow is enough.",
                         "В устье. При известном диаметре достаточно скорости или объёмного расхода.")),
        Column("flow_m3_s", "number", Text("Gas flow", "Объёмный расход"), "m3/s", plausible=(1e-6, 3000),
               hint=Text("At the outlet, per second: divide m3/h by 3600.",
                         "В устье, за секунду: м³/ч разделите на 3600.")),
        Column("temperature_c", "number", Text("Gas temperature", "Температура"), "°C", minimum=-273,
               plausible=(-60, 1500),
               hint=Text("Of the gas at the outlet.", "Газовоздушной смеси в устье.")),
        Column("x_m", "number", Text("X", "Координата X"), "m", minimum=None,
               hint=Text("Eastward, on the site's plan.", "На восток, по карте-схеме площадки.")),
        Column("y_m", "number", Text("Y", "Координата Y"), "m", minimum=None,
               hint=Text("Northward, on the site's plan.", "На север, по карте-схеме площадки.")),
    ],
    role="master",
    key=("facility_id", "source_id"),
    example={"facility_id": "F1", "source_id": "0001", "kind": "organised", "height_m": 12},
)  # fmt: skip

ABATEMENT = Table(
    "abatement",
    Text("Gas cleaning", "Газоочистка"),
    [
        FACILITY_ID,
        SOURCE_ID,
        replace(
            POLLUTANT, required=True,
            choices={
                "solids": ("твёрдые", "твёрдые вещества", "все твёрдые", "зола", "зола и сажа", "пыль"),
                "gases": ("газообразные", "газы", "газообразные и жидкие"),
            },
            hint=Text("A code, solids or gases.", "Код, «твёрдые» или «газообразные»."),
        ),
        Column(
            "efficiency_pct", "number", Text("Efficiency", "Эффективность"), "%", maximum=100,
            plausible=(1.001, 100), aliases=("КПД", "Степень очистки", "Эффективность очистки"),
            hint=Text("Blank takes the device's, from the tables.", "Если пусто, берётся по аппарату."),
        ),
        Column("device", "key", Text("Device", "Аппарат"), vocabulary="device",
               aliases=("Устройство", "Установка", "ГОУ"),
               hint=Text("Needed where the efficiency is blank: the tables give one.",
                         "Нужен, если эффективность не указана: она берётся из таблиц.")),
        Column("uptime_pct", "number", Text("Uptime", "Обеспеченность очисткой"), "%", maximum=100,
               plausible=(1.001, 100), hint=Text("Blank is 100.", "Пусто означает 100.")),
        Column("utilised_pct", "number", Text("Utilised share of the catch", "Утилизировано"), "%",
               maximum=100, plausible=(1.001, 100), hint=Text("Blank is 0.", "Пусто означает 0.")),
        Column("stage", "integer", Text("Stage", "Ступень"), minimum=1, maximum=100,
               hint=Text("Stages act in series. Blank is 1.", "Пусто означает 1.")),
        replace(YEAR, hint=Text("Blank is every year.", "Пусто означает любой год.")),
    ],
    role="master",
    key=("facility_id", "source_id", "pollutant", "stage", "year"),
    aliases=("Очистка", "ГОУ", "ПГОУ"),
    example={"facility_id": "F1", "source_id": "0001", "pollutant": "solids", "efficiency_pct": 85},
)  # fmt: skip

PERMITS = Table(
    "permits",
    Text("Permits", "Нормативы"),
    [
        FACILITY_ID,
        replace(YEAR, required=True),
        replace(POLLUTANT, required=True),
        Column("limit_t", "number", Text("Limit", "Норматив"), "t", required=True, aliases=("ПДВ", "НДВ"),
               hint=Text("Tonnes a year, from the permit or declaration.",
                         "Тонн в год, по разрешению или декларации о воздействии.")),
        replace(SOURCE_ID, required=False,
                hint=Text("Blank is the whole facility.", "Пусто означает объект в целом.")),
        Column(
            "temporary_limit_t", "number", Text("Temporary limit", "Временный норматив"), "t",
            aliases=("ВСВ", "ВРВ"),
            hint=Text("A ceiling that includes the limit.", "Верхняя граница, включая норматив."),
        ),
        Column("limit_g_s", "number", Text("Peak limit", "Разовый норматив"), "g/s",
               aliases=("Норматив, г/с", "ПДВ, г/с", "НДВ, г/с"),
               hint=Text("Compared with the peak. It does not change the charge.",
                         "Сравнивается с максимальным выбросом. На плату не влияет.")),
    ],
    role="master",
    sent_by="regulator",
    key=("facility_id", "year", "pollutant", "source_id"),
    aliases=("Разрешения", "Лимиты"),
    example={"facility_id": "F1", "year": 2026, "pollutant": "0301", "limit_t": 10},
)  # fmt: skip

TAX_RATES = Table(
    "tax_rates",
    Text("Tax rates", "Ставки"),
    [
        Column("country", "choice", Text("Country", "Страна"), required=True,
               choices={"RU": ("Россия", "РФ"), "BY": ("Беларусь", "РБ")},
               hint=Text("Whose facilities pay at this rate.", "Объекты какой страны платят по этой ставке.")),
        replace(YEAR, required=True),
        Column("hazard_class", "integer", Text("Hazard class", "Класс опасности"), minimum=1, maximum=4,
               hint=Text("1 to 4. Give either this or the pollutant.",
                         "От 1 до 4. Укажите либо класс, либо вещество.")),
        POLLUTANT,
        Column("rate_per_t", "number", Text("Rate per tonne", "Ставка за тонну"), required=True,
               maximum=1e12, aliases=("Ставка",),
               hint=Text("In the country's roubles.", "В рублях этой страны.")),
    ],
    role="master",
    sent_by="regulator",
    key=("country", "year", "hazard_class", "pollutant"),
    example={"country": "BY", "year": 2026, "hazard_class": 3, "rate_per_t": 1},
)  # fmt: skip

BACKGROUNDS = Table(
    "backgrounds",
    Text("Background concentrations", "Фоновые концентрации"),
    [
        FACILITY_ID,
        replace(POLLUTANT, required=True),
        Column("background_mg_m3", "number", Text("Background", "Фоновая концентрация"), "mg/m3",
               required=True, plausible=(1e-9, 50), aliases=("Фон",),
               hint=Text("From the weather service's certificate.", "По справке гидрометеослужбы.")),
    ],
    role="master",
    sent_by="regulator",
    key=("facility_id", "pollutant"),
    example={"facility_id": "F1", "pollutant": "0301", "background_mg_m3": 0.05},
)  # fmt: skip

CATEGORIES = Table(
    "categories",
    Text("Categories by year", "Категории"),
    [
        FACILITY_ID,
        replace(YEAR, name="from_year", title=Text("From year", "С года"), required=True,
                aliases=("Год", "С какого года", "Начиная с года", "Действует с года", "year"),
                hint=Text("Holds over facilities until a later row.", "Действует до следующей строки объекта.")),
        replace(FACILITIES.by_name["category"], required=True),
        replace(FACILITIES.by_name["protected_area"],
                hint=Text("Blank keeps what held before.", "Если пусто, остаётся прежнее значение.")),
    ],
    role="master",
    sent_by="regulator",
    key=("facility_id", "from_year"),
    aliases=("Категории по годам", "Категории объектов"),
    example={"facility_id": "F1", "from_year": 2027, "category": "II"},
)  # fmt: skip

CLAIMS = Table(
    "claims",
    Text("As the enterprise filed it", "Декларация предприятия"),
    [
        FACILITY_ID,
        replace(YEAR, required=True, aliases=("Отчётный год",)),
        replace(POLLUTANT, required=True),
        Column("mass_t", "number", Text("Mass filed", "Масса по декларации"), "t", required=True, maximum=1e12,
               aliases=("Масса", "Выброс", "Фактический выброс"),
               hint=Text("For the year. Compared with the result, and never added to it.",
                         "За год. Сверяется с расчётом и к выбросам не прибавляется.")),
        Column("amount", "number", Text("Charge filed", "Плата по декларации"), "rub", maximum=1e15,
               aliases=("Плата", "Сумма платы", "Сумма", "Налог", "Сумма налога"),
               hint=Text("For this substance, in roubles.", "За это вещество, в рублях.")),
    ],
    role="master",
    key=("facility_id", "year", "pollutant"),
    aliases=("Декларация о плате", "Сверка"),
    example={"facility_id": "F1", "year": 2026, "pollutant": "0301", "mass_t": 2.5},
)  # fmt: skip

SENDERS = Table(
    "senders",
    Text("Senders", "Отправители"),
    [
        Column(
            "folder", "text", Text("Folder", "Папка"), required=True,
            aliases=("Отправитель", "Папка отправителя", "Имя папки", "Каталог", "sender"),
            hint=Text("The exact name of a folder directly under the inbox.",
                      "Точное имя папки, лежащей прямо во входной папке."),
        ),
        FACILITY_ID,
    ],
    role="master",
    sent_by="regulator",
    key=("folder", "facility_id"),
    example={"folder": "plant", "facility_id": "F1"},
)  # fmt: skip

MASTER_TABLES = (
    FACILITIES,
    SENDERS,
    CATEGORIES,
    SOURCES,
    ABATEMENT,
    PAINT_COMPOSITIONS,
    WELDING_MATERIALS,
    PERMITS,
    TAX_RATES,
    BACKGROUNDS,
    CLAIMS,
)
