"""The columns that the contracts of vehicles and road machines share."""

from dataclasses import replace

from data_contracts.activity import COUNT
from data_contracts.columns import Column
from data_contracts.text import NO_TEXT, Text

VEHICLE = Column(
    "vehicle", "choice", Text("Vehicle", "Вид автомобиля"),
    choices={
        "car": ("легковой", "легковой автомобиль", "легковые", "легковые автомобили", "легковая",
                "легковушка", "внедорожник", "passenger_car"),
        "truck": ("грузовой", "грузовой автомобиль", "грузовые", "грузовые автомобили", "грузовик", "грузовая",
                  "самосвал", "автосамосвал", "бортовой", "фургон", "автоцистерна", "lorry"),
        "bus": ("автобус", "автобусы", "микроавтобус"),
        "road_train": ("автопоезд", "автопоезда"),
    },
    aliases=("Вид автотранспорта", "Тип автомобиля", "Автомобиль", "Вид транспорта", "Тип ТС",
             "Тип транспортного средства"),
    hint=Text(
        "A row for each group of like vehicles. Tractors and loaders go in the table of road machines.",
        "Строка на каждую группу однотипных машин. Тракторы и погрузчики укажите в таблице дорожной техники.",
    ),
)  # fmt: skip
ENGINE = Column(
    "engine", "choice", Text("Engine", "Тип двигателя"),
    choices={
        "carburettor": ("карбюраторный", "карб.", "карб", "карбюрат.", "карбюратор", "carburetor", "carb"),
        "injection": ("инжекторный", "инж.", "инж", "инжектор", "впрыск", "injector", "fuel_injection"),
        "petrol": ("бензиновый", "бензин", "бенз.", "gasoline"),
        "diesel": ("дизельный", "диз.", "диз", "дизель", "ДТ"),
        "gas": ("газовый", "газ", "газ.", "газобаллонный", "сжатый газ", "cng", "compressed_gas"),
    },
    aliases=("Двигатель", "Тип ДВС"),
    hint=Text(
        "Blank follows the fuel. Petrol counts as carburettor.",
        "Если пусто, определяется по топливу. Бензиновый считается карбюраторным.",
    ),
)  # fmt: skip
FUEL = Column(
    "fuel", "choice", Text("Fuel", "Топливо"),
    choices={
        "unleaded": ("неэтилированный бензин", "неэтилированный", "бензин", "АИ-80", "АИ-92", "АИ-95",
                     "АИ-98", "бензин АИ-80", "бензин АИ-92", "бензин АИ-95", "бензин АИ-98", "unleaded_petrol",
                     "petrol", "gasoline"),
        "leaded_ai93": ("этилированный АИ-93", "АИ-93", "бензин АИ-93", "ai93"),
        "leaded_a76": ("этилированный А-76", "А-76", "АИ-76", "А-92", "бензин А-76", "бензин А-92", "a76"),
        "lpg": ("сжиженный газ", "СУГ", "пропан-бутан", "пропан", "сжиженный углеводородный газ",
                "liquefied_gas"),
        "cng": ("сжатый газ", "КПГ", "метан", "природный газ", "сжатый природный газ", "compressed_gas"),
        "diesel": ("дизельное топливо", "дизельное", "дизель", "ДТ", "дизтопливо", "солярка"),
    },
    aliases=("Вид топлива", "Марка бензина"),
    hint=Text(
        "Blank follows the engine, and petrol is unleaded.",
        "Если пусто, определяется по двигателю, а бензин считается неэтилированным.",
    ),
)  # fmt: skip
SIZE = Column(
    "size", "number", Text("Size", "Размер"), positive=True,
    aliases=("Объём двигателя, грузоподъёмность или длина", "Характеристика"),
    hint=Text(
        "A car's engine in litres, a truck's payload in tonnes, a bus's length in metres.",
        "Объём двигателя легкового (л), грузоподъёмность грузового (т), длина автобуса (м).",
    ),
)  # fmt: skip
_FOR_SIZE = Text("In place of the size.", "Можно указать вместо столбца «Размер».")
MEASURES = (
    Column(
        "engine_l", "number", Text("Engine of a car", "Объём двигателя легкового"), "l", positive=True,
        maximum=100, plausible=(0.5, 8), aliases=("Объём двигателя", "Рабочий объём двигателя"), hint=_FOR_SIZE,
    ),
    Column(
        "payload_t", "number", Text("Payload of a truck", "Грузоподъёмность"), "t", positive=True, maximum=500,
        plausible=(0.2, 45), aliases=("Payload",), hint=_FOR_SIZE,
    ),
    Column(
        "length_m", "number", Text("Length of a bus", "Длина автобуса"), "m", positive=True, maximum=100,
        plausible=(3.5, 24), aliases=("Габаритная длина", "Длина"), hint=_FOR_SIZE,
    ),
)  # fmt: skip
SIZE_CLASS = Column(
    "size_class", "integer", Text("Size class", "Категория по размеру"), minimum=1, maximum=5, override=True
)


def _days(season: str, en: str, ru: str, hint: Text) -> Column:
    return Column(
        f"{season}_days", "number", Text(f"Working days, {en} season", f"Рабочие дни, {ru} период"), "days",
        within_period="days", hint=hint,
        aliases=(f"{ru.capitalize()} период", f"Дней в {ru} период", f"Рабочих дней в {ru} период"),
    )  # fmt: skip


def minutes_column(name: str, title: Text, longest: float, hint: Text = NO_TEXT) -> Column:
    return Column(name, "number", title, "min", maximum=1440, plausible=(0.1, longest), hint=hint)


def distance_column(name: str, title: Text, hint: Text) -> Column:
    return Column(name, "number", title, "km", plausible=(0.001, 5), hint=hint)


def _temperature(name: str, title: Text, hint: Text) -> Column:
    return Column(name, "number", title, "°C", minimum=-90, plausible=(-50, 0), hint=hint)


def catalyst_factors(substance: str, ru: str) -> list[Column]:
    stem = substance.lower()
    hint = Text("The share that a catalyst leaves. Blank is 1.", "Остаточная доля выброса. Пусто означает 1.")
    titles = {
        f"catalyst_{stem}": Text(f"Catalyst factor, {substance}", f"Коэффициент нейтрализатора, {ru}"),
        f"warmup_catalyst_{stem}": Text(
            f"Catalyst factor in warm-up, {substance}", f"Коэффициент нейтрализатора при прогреве, {ru}"
        ),
    }
    return [Column(name, "number", title, maximum=1, hint=hint) for name, title in titles.items()]


_WARMUP_TITLES = {
    "warm": Text("Warm-up time, warm season", "Время прогрева, тёплый период"),
    "transitional": Text("Warm-up time, transitional season", "Время прогрева, переходный период"),
    "cold": Text("Warm-up time, cold season", "Время прогрева, холодный период"),
    "coldest": Text("Warm-up time, coldest month", "Время прогрева, самый холодный месяц"),
}
_AS_ON_LEAVING = Text("Blank is the same as on leaving.", "Если пусто, как при выезде.")
DAILY_TRIPS = [
    replace(COUNT, aliases=(*COUNT.aliases, "Количество машин", "Количество автомобилей", "Число машин")),
    Column(
        "release_share", "number", Text("Share that leaves each day", "Коэффициент выпуска"), maximum=1,
        required=True, aliases=("Коэффициент выезда", "Коэффициент выпуска на линию"),
        hint=Text(
            "The share of the group that leaves on a working day: 0.8 for 8 of 10.",
            "Доля машин группы, выезжающих в рабочий день: 0,8, если выезжают 8 из 10.",
        ),
    ),
    Column(
        "peak_per_h", "number", Text("Most departures in an hour", "Наибольшее число выездов за час"),
        plausible=(0.1, 2000), aliases=("Выездов в час", "Выездов за час"),
        hint=Text("Of this group, in the busiest hour. For the peak.", "Машин этой группы в час пик. Нужно для г/с."),
    ),
    replace(
        distance_column(
            "distance_km", Text("Distance on leaving", "Пробег при выезде"),
            Text("From the middle of the parking place to the gate.", "От центра стоянки до ворот."),
        ),
        required=True, aliases=("Пробег по территории", "Пробег"),
    ),
    distance_column("return_distance_km", Text("Distance on return", "Пробег при возврате"), _AS_ON_LEAVING),
    minutes_column(
        "idle_min", Text("Idling on leaving", "Время холостого хода"), 30,
        Text("Blank is 1.", "Пусто означает 1."),
    ),
    minutes_column("return_idle_min", Text("Idling on return", "Холостой ход при возврате"), 30, _AS_ON_LEAVING),
    _days("warm", "warm", "тёплый", Text("In months above +5 °C.", "В месяцы теплее +5 °C.")),
    _days(
        "transitional", "transitional", "переходный",
        Text("In months from -5 to +5 °C.", "В месяцы от -5 до +5 °C."),
    ),
    _days("cold", "cold", "холодный", Text("In months below -5 °C.", "В месяцы холоднее -5 °C.")),
    _temperature(
        "cold_season_c", Text("Mean temperature of the cold season", "Средняя температура холодного периода"),
        Text("Needed if there are cold days: it sets the warm-up time.",
             "Нужна, если есть холодные дни: определяет время прогрева."),
    ),
    _temperature(
        "coldest_month_c", Text("Mean of the coldest month", "Температура самого холодного месяца"),
        Text("For the peak. Blank is the season's.", "Для расчёта г/с. Если пусто, средняя за период."),
    ),
    minutes_column(
        "warmup_min", Text("Warm-up time", "Время прогрева"), 60,
        Text(
            "Replaces the table's time in every season of the row.",
            "Заменяет табличное время во всех периодах года в этой строке.",
        ),
    ),
    *(
        replace(minutes_column(f"{name}_warmup_min", title, 60), override=True)
        for name, title in _WARMUP_TITLES.items()
    ),
    Column(
        "storage", "choice", Text("Parking place", "Тип стоянки"),
        choices={
            "open": ("открытая", "открытая стоянка", "открытая площадка", "улица", "на улице", "навес", "outdoor"),
            "closed": ("закрытая", "закрытая стоянка", "закрытая неотапливаемая", "неотапливаемый гараж",
                       "холодный гараж", "холодный бокс", "unheated", "unheated_garage"),
            "heated": ("отапливаемая", "закрытая отапливаемая", "отапливаемый гараж", "тёплая",
                       "тёплый гараж", "тёплый бокс", "отапливаемый бокс", "heated_garage"),
        },
        aliases=("Стоянка", "Условия хранения"),
        hint=Text("Blank is open.", "Пусто означает открытую стоянку."),
    ),
]  # fmt: skip
