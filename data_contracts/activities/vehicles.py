"""Cars, trucks, buses and road machines: leaving and entering a parking place, and on the road."""

from dataclasses import replace

from data_contracts.activity import COUNT, activity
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


def _minutes(name: str, title: Text, longest: float, hint: Text = NO_TEXT) -> Column:
    return Column(name, "number", title, "min", maximum=1440, plausible=(0.1, longest), hint=hint)


def _distance(name: str, title: Text, hint: Text) -> Column:
    return Column(name, "number", title, "km", plausible=(0.001, 5), hint=hint)


def _temperature(name: str, title: Text, hint: Text) -> Column:
    return Column(name, "number", title, "°C", minimum=-90, plausible=(-50, 0), hint=hint)


def _catalyst_factors(substance: str, ru: str) -> list[Column]:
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
_DAILY_TRIPS = [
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
        _distance(
            "distance_km", Text("Distance on leaving", "Пробег при выезде"),
            Text("From the middle of the parking place to the gate.", "От центра стоянки до ворот."),
        ),
        required=True, aliases=("Пробег по территории", "Пробег"),
    ),
    _distance("return_distance_km", Text("Distance on return", "Пробег при возврате"), _AS_ON_LEAVING),
    _minutes(
        "idle_min", Text("Idling on leaving", "Время холостого хода"), 30,
        Text("Blank is 1.", "Пусто означает 1."),
    ),
    _minutes("return_idle_min", Text("Idling on return", "Холостой ход при возврате"), 30, _AS_ON_LEAVING),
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
    _minutes(
        "warmup_min", Text("Warm-up time", "Время прогрева"), 60,
        Text(
            "Replaces the table's time in every season of the row.",
            "Заменяет табличное время во всех периодах года в этой строке.",
        ),
    ),
    *(
        replace(_minutes(f"{name}_warmup_min", title, 60), override=True)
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

VEHICLE_PARKING = activity(
    "vehicle_parking",
    Text("Vehicle parking", "Стоянка автомобилей"),
    [
        replace(VEHICLE, required=True),
        Column(
            "origin", "choice", Text("Made in", "Производство"),
            choices={
                "cis": ("СНГ", "отечественное", "отечественный", "отечественная", "отечественные", "Россия", "РФ",
                        "Беларусь", "РБ", "СССР", "российское", "белорусское", "domestic"),
                "foreign": ("зарубежное", "зарубежный", "зарубежные", "импортный", "импортная", "импорт",
                            "иностранный", "иномарка", "Китай", "Япония", "Корея", "Германия", "Европа", "imported"),
            },
            aliases=("Страна производства", "Страна-производитель", "Происхождение"),
            hint=Text(
                "Injection engines and diesel cars are printed only for foreign makes.",
                "СНГ или зарубежное. Инжекторные и дизельные легковые есть в методике только среди зарубежных.",
            ),
        ),
        ENGINE, FUEL, SIZE, *MEASURES, SIZE_CLASS, *_DAILY_TRIPS,
        Column(
            "departure_min", "number", Text("Time in which all leave", "Время разъезда"), "min",
            positive=True, maximum=1440, plausible=(5, 720),
            hint=Text("For the peak, in place of departures an hour.", "Для г/с, вместо выездов за час."),
        ),
        Column(
            "preheating", "flag", Text("Engines are preheated", "Средства подогрева"),
            aliases=("preheated", "Подогрев"),
            hint=Text("Yes if heated before a cold start.", "«Да», если зимой двигатели подогревают до пуска."),
        ),
        _minutes(
            "standby_warmup_min", Text("Warm-up while standing", "Прогрев за время отстоя"), 600,
            Text(
                "In a cold day, for route buses kept in the open with no preheating.",
                "За холодный день, для маршрутных автобусов на открытой стоянке без подогрева.",
            ),
        ),
        Column(
            "emission_control", "choice", Text("Emission control", "Экологический контроль"),
            choices={
                "none": ("нет", "не проводится", "no", "false", "0"),
                "maintenance": ("при ТО-2", "ТО-2", "контроль при ТО-2", "да", "есть", "yes", "true", "1"),
                "departure": ("при выпуске на линию", "контроль при выпуске на линию", "при выпуске"),
            },
            aliases=("Контроль токсичности", "Вид контроля"),
            hint=Text("Blank is none.", "Пусто означает, что контроля нет."),
        ),
        *_catalyst_factors("CO", "оксид углерода"),
        *_catalyst_factors("CH", "углеводороды"),
        *_catalyst_factors("NOx", "оксиды азота"),
        _distance(
            "ramp_km", Text("Length of the ramp", "Длина пандуса"),
            Text("One way, on top of the level distance.", "В одну сторону, сверх пробега по территории."),
        ),
        Column(
            "underground", "flag", Text("The garage is underground", "Подземный гараж"),
            hint=Text("Vehicles then climb the ramp to leave.", "Тогда выезд идёт вверх по пандусу."),
        ),
    ],
    aliases=("Автостоянка", "Стоянка автотранспорта", "Автотранспорт", "Гараж", "Стоянка", "Парковка",
             "Автопарк", "Автомобили"),
)  # fmt: skip

ROAD_MACHINES = activity(
    "road_machines",
    Text("Road machines", "Дорожная техника"),
    [
        Column(
            "power_kw", "number", Text("Engine power", "Мощность двигателя"), "kW", positive=True,
            plausible=(3, 1500), aliases=("Мощность",),
            hint=Text("From the machine's passport. 1 hp is 0.7355 kW.", "Из паспорта машины. 1 л. с. = 0,7355 кВт."),
        ),
        Column(
            "power_class", "integer", Text("Power class", "Категория по мощности"), minimum=1, maximum=7,
            override=True,
        ),
        *_DAILY_TRIPS,
        Column(
            "speed_km_h", "number", Text("Speed on site", "Скорость движения"), "km/h", positive=True,
            required=True, plausible=(1, 40), aliases=("speed_kmh", "Скорость"),
            hint=Text("The mean, from the parking place to the gate.", "Средняя, на пути от стоянки до ворот."),
        ),
        replace(
            _minutes(
                "start_min", Text("Running of the starting engine", "Время работы пускового двигателя"), 15,
                Text("0 for an electric starter.", "0 при пуске электростартером."),
            ),
            required=True, aliases=("starter_min", "Время пуска"),
        ),
        Column(
            "leaded_petrol", "flag", Text("The starter burns leaded petrol", "Этилированный бензин"),
            hint=Text("Blank is no.", "Пусто означает «нет»."),
        ),
    ],
    aliases=("Дорожные машины", "Дорожно-строительная техника", "Тракторы", "Спецтехника", "Автотракторная техника",
             "Погрузчики"),
)  # fmt: skip


def _per_km(substance: str, en: str, ru: str, highest: float) -> Column:
    title = Text(f"Specific emission of {en}", f"Удельный выброс {ru}")
    hint = Text("Your own figure for the road.", "Своё значение для движения по дорогам: в методике его нет.")
    return Column(f"{substance}_g_km", "number", title, "g/km", plausible=(1e-4, highest), hint=hint)


VEHICLE_MILEAGE = activity(
    "vehicle_mileage",
    Text("Vehicle mileage", "Пробег автомобилей"),
    [
        ENGINE, FUEL,
        Column(
            "mileage_km", "number", Text("Mileage of the group", "Пробег группы"), "km", required=True,
            plausible=(10, 1e9), aliases=("Пробег", "Общий пробег"),
            hint=Text("Of all its vehicles, in the period.", "Всех автомобилей группы за период."),
        ),
        Column(
            "influence_factor", "number", Text("Factor for condition and age", "Коэффициент влияния"),
            positive=True, required=True, plausible=(0.5, 5),
            hint=Text(
                "The product of the factors; 1 if the specific emissions include them.",
                "Произведение коэффициентов состояния и возраста; 1, если они уже учтены в выбросах.",
            ),
        ),
        _per_km("co", "CO", "оксида углерода", 300),
        _per_km("ch", "hydrocarbons", "углеводородов", 60),
        _per_km("nox", "nitrogen oxides", "оксидов азота", 40),
        _per_km("so2", "SO2", "диоксида серы", 10),
        _per_km("soot", "soot", "сажи", 5),
        _per_km("lead", "lead", "свинца", 0.5),
        Column(
            "season", "choice", Text("Season", "Период года"),
            choices={"warm": ("тёплый",), "transitional": ("переходный",), "cold": ("холодный",)},
            aliases=("Сезон",),
            hint=Text(
                "With vehicle and size, fills blank specific emissions from the tables for 10–20 km/h.",
                "Вместе с видом и размером автомобиля заполняет пустые выбросы по таблицам для 10–20 км/ч.",
            ),
        ),
        VEHICLE, SIZE, *MEASURES, SIZE_CLASS,
    ],
    mobile=True,
    aliases=("Пробег автотранспорта",),
)  # fmt: skip
