"""Livestock, manure, bakeries and grain plants."""

from dataclasses import replace

from data_contracts.activity import HOURS, POLLUTANT, RELEASE_MIN, activity
from data_contracts.columns import Column
from data_contracts.text import Text

_ANIMAL_TITLE = Text("Animals", "Животные")
_ANIMAL_ALIASES = ("Вид животных", "Группа животных", "Животное", "Вид")

_HERD = (
    Column(
        "head", "number", Text("Number of animals", "Поголовье"), "head", plausible=(1, 1e7),
        aliases=("Количество животных", "Количество голов", "Число голов", "Голов", "Количество",
                 "Среднегодовое поголовье"),
        hint=Text("Kept at one time, on average.", "Среднее одновременно содержащееся."),
    ),
    Column(
        "mass_kg", "number", Text("Mean mass of one animal", "Средняя масса животного"), "kg",
        positive=True, plausible=(0.03, 1200),
        aliases=("Масса животного", "Средняя масса", "Масса", "Средний вес", "Вес животного"),
        hint=Text(
            "Live weight in kilograms, not centners.",
            "Живой вес одной головы в килограммах, а не в центнерах.",
        ),
    ),
    Column(
        "live_mass_t", "number", Text("Live mass of the herd", "Общая живая масса"), "t",
        plausible=(0.01, 30_000), aliases=("Общая масса животных",),
        hint=Text("In place of the number and the mean mass.", "Вместо поголовья и средней массы."),
    ),
    Column(
        "peak_live_mass_t", "number", Text("Highest live mass of the herd", "Наибольшая живая масса"), "t",
        plausible=(0.01, 30_000), hint=Text("Blank is the mean.", "Если пусто, берётся средняя."),
    ),
    Column(
        "capacity_head", "number", Text("Capacity of the pig complex", "Мощность свинокомплекса"), "head",
        positive=True, plausible=(1000, 1e6), aliases=("Мощность комплекса", "Мощность"),
        hint=Text("Pigs a year, such as 54000.", "Свиней в год, например 54000."),
    ),
)  # fmt: skip


def _season_days(season: str, russian: str, months_en: str, months_ru: str) -> Column:
    return Column(
        f"{season}_days", "number", Text(f"Days of the {season} season", f"Дни, {russian} период"), "day",
        within_period="days", aliases=(f"{russian.capitalize()} период",),
        hint=Text(f"In months with a mean {months_en}.", f"В месяцы со средней температурой {months_ru}."),
    )  # fmt: skip


_TIME = (
    Column(
        "days", "number", Text("Days kept", "Дни содержания"), "day", within_period="days",
        aliases=("Количество дней", "Количество суток", "Дни"),
        hint=Text("Blank is the whole period.", "Пусто означает весь период."),
    ),
    Column(
        "season", "choice", Text("Season", "Период года"), aliases=("Сезон",),
        choices={
            "warm": ("тёплый", "Т"),
            "transitional": ("переходный", "П", "transition"),
            "cold": ("холодный", "Х"),
        },
        hint=Text(
            "For pigs, where the row lies in one season; in a yearly row, with the days kept. Otherwise give "
            "the days of each.",
            "Для свиней, если строка относится к одному периоду года; в годовой строке вместе с днями "
            "содержания. Иначе укажите дни каждого.",
        ),
    ),
    _season_days("warm", "тёплый", "above +5 °C", "выше +5 °C"),
    _season_days("transitional", "переходный", "from -5 to +5 °C", "от -5 до +5 °C"),
    _season_days("cold", "холодный", "below -5 °C", "ниже -5 °C"),
)  # fmt: skip

LIVESTOCK = activity(
    "livestock",
    Text("Livestock", "Содержание животных"),
    [
        Column(
            "animal", "key", _ANIMAL_TITLE, vocabulary="animal", required=True, aliases=_ANIMAL_ALIASES,
            hint=Text(
                "A fur animal, a stage of pigs, a cattle house, a sheepfold or a holding pen.",
                "Пушной зверь, этап содержания свиней, помещение для КРС, кошара или скотобаза.",
            ),
        ),
        *_HERD,
        *_TIME,
        Column(
            "heated", "flag", Text("Heated house", "Отапливаемое помещение"), aliases=("Отопление",),
            hint=Text("Pigs then take the warm season.", "Для свиней тогда берётся тёплый период."),
        ),
    ],
    aliases=("Животноводство", "Животные", "Ферма", "Звероферма", "Коровник", "Свинарник", "Свинокомплекс",
             "Молочная ферма", "МТФ", "Птичник"),
)  # fmt: skip

MANURE = activity(
    "manure",
    Text("Manure treatment and storage", "Переработка и хранение навоза"),
    [
        Column(
            "animal", "key", _ANIMAL_TITLE, vocabulary="animal", aliases=_ANIMAL_ALIASES,
            hint=Text("Blank is pigs.", "Пусто означает свиней."),
        ),
        Column(
            "structure", "key", Text("Structure", "Сооружение"), vocabulary="manure_structure",
            hint=Text(
                "Of a pig complex. Blank is all of them together.",
                "Сооружение свинокомплекса. Пусто означает все сооружения вместе.",
            ),
        ),
        *_HERD,
        *_TIME,
    ],
    aliases=("Навоз", "Навозохранилище", "Хранение навоза"),
)  # fmt: skip

BAKERY = activity(
    "bakery",
    Text("Bakery", "Хлебопекарня"),
    [
        Column(
            "bread_t", "number", Text("Bread baked", "Выпуск изделий"), "t", required=True,
            plausible=(0.1, 100_000), aliases=("Выпуск хлеба", "Выпуск продукции", "Выработка", "Хлеб"),
            hint=Text(
                "Finished goods in the period, not the flour.",
                "Масса готовых изделий за период, а не муки.",
            ),
        ),
        Column(
            "rye_pct", "number", Text("Share of rye flour", "Доля ржаной муки"), "%", maximum=100,
            plausible=(1.5, 100), aliases=("Ржаная мука",),
            hint=Text("0 for wheat bread.", "0 для изделий из пшеничной муки."),
        ),
        Column(
            "flour_storage", "choice", Text("Flour storage", "Хранение муки"),
            aliases=("Способ хранения муки", "Способ хранения"),
            choices={
                "bulk": ("бестарное", "бестарный", "БПХМ", "бестарный способ", "silo", "силос", "в силосах"),
                "bags": ("тарное", "тарный", "ТПХМ", "тарный способ", "в мешках", "мешки", "bag", "bagged",
                         "sacks", "sack", "packaged"),
            },
            hint=Text(
                "In bulk, pumped from a flour tanker into bins, or in bags.",
                "Бестарное (из муковоза в бункеры) или тарное (в мешках).",
            ),
        ),
        HOURS,
        Column(
            "peak_t_h", "number", Text("Highest output", "Максимальная производительность"), "t/h",
            plausible=(0.001, 20),
            aliases=("Производительность", "Производительность печи"),
            hint=Text(
                "For the peak. If it and the edition are blank, the output is spread over the working time.",
                "Для максимального разового выброса. Если она и методика не указаны, выпуск делится на время "
                "работы.",
            ),
        ),
        Column(
            "stage", "choice", Text("Stage", "Стадия"), aliases=("Операция", "Процесс"),
            choices={
                "both": ("выпечка и склад муки",),
                "baking": ("выпечка",),
                "flour_store": ("склад муки", "хранение муки", "flour_storage"),
            },
            hint=Text(
                "Blank is both. Where the flour store has its own source, give the whole output in each row.",
                "Пусто означает выпечку и склад. Если у склада муки свой источник, укажите весь выпуск в "
                "обеих строках.",
            ),
        ),
        RELEASE_MIN,
    ],
    aliases=("Пекарня", "Хлебозавод", "Выпечка хлеба", "Хлебокомбинат"),
)  # fmt: skip

GRAIN_DUST = activity(
    "grain_dust",
    Text("Dust of elevators and mills", "Пыль элеваторов и мельниц"),
    [
        Column(
            "plant", "key", Text("Kind of plant", "Тип предприятия"), vocabulary="grain_plant", required=True,
            aliases=("Вид предприятия", "Тип завода"),
            hint=Text(
                "An elevator, a flour mill or a feed mill.",
                "Элеватор, мукомольный или комбикормовый завод.",
            ),
        ),
        Column(
            "product_t", "number", Text("Grain taken in or product made", "Объём заготовок или производства"),
            "t", required=True, plausible=(1, 5e6),
            aliases=("grain_t", "Объём производства", "Объём заготовок", "Выпуск продукции"),
            hint=Text(
                "In the period: grain at an elevator, and the product at a mill.",
                "За период: на элеваторе принятое зерно, на заводе готовая продукция.",
            ),
        ),
        Column(
            "dust_factor", "number", Text("Dust factor K", "Коэффициент отходящей пыли K"),
            plausible=(0.01, 1000), aliases=("Коэффициент K",),
            hint=Text(
                "Dust drawn off the equipment: % of the grain taken in, or kg per tonne of product.",
                "Пыль, отходящая от оборудования: % от массы заготовленного зерна или кг на 1 т продукции.",
            ),
        ),
        Column(
            "operation", "choice", Text("Operation", "Операция"),
            choices={
                "procurement": ("заготовка зерна", "заготовка", "intake"),
                "processing": ("производство", "переработка", "production", "milling"),
            },
            hint=Text(
                "Blank is procurement at an elevator, and processing elsewhere.",
                "Пусто означает заготовку на элеваторе и производство на прочих предприятиях.",
            ),
        ),
        replace(
            POLLUTANT,
            hint=Text(
                "Blank is grain dust, 2937. Flour dust is 3721, and feed dust 2911.",
                "Пусто означает зерновую пыль, 2937. Мучная — 3721, комбикормовая — 2911.",
            ),
        ),
        replace(
            HOURS,
            hint=Text(
                "Of the aspiration, in the period. Without it there is no peak.",
                "Работа аспирации за период. Без неё максимальный разовый выброс не считается.",
            ),
        ),
    ],
    aliases=("Зерновая пыль", "Элеватор", "Зернопереработка", "Мельница", "Комбикормовый завод"),
)  # fmt: skip
