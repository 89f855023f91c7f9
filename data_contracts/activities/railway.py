"""Diesel engines on the railway and on its building sites. All are mobile sources."""

from dataclasses import replace

from data_contracts.activity import COUNT, HOURS, activity
from data_contracts.columns import Column
from data_contracts.text import Text

WORKING_HOURS = replace(HOURS, required=True, aliases=(*HOURS.aliases, "Моточасы"))
AGE_YEARS = Column(
    "age_years", "number", Text("Time in service", "Срок эксплуатации"), "years", plausible=(0.01, 80),
    aliases=("Возраст", "Срок службы"),
    hint=Text("From 2 years on, emissions are 1.2 times higher.", "С 2 лет выброс выше в 1,2 раза."),
)  # fmt: skip
CONDITION_FACTOR = Column(
    "condition_factor", "number", Text("Condition factor", "Коэффициент технического состояния"),
    positive=True, plausible=(1, 2), override=True,
)  # fmt: skip
CLIMATE_FACTOR = Column(
    "climate_factor", "number", Text("Climate factor", "Коэффициент климатических условий"),
    positive=True, plausible=(0.8, 1.2),
    hint=Text("Blank takes it from the facility's latitude.", "Если пусто, берётся по широте объекта."),
)  # fmt: skip
MODEL = Column(
    "model", "key", Text("Locomotive", "Тип тепловоза"), vocabulary="locomotive",
    aliases=("Тепловоз", "Марка тепловоза", "Серия тепловоза", "Марка", "Серия", "Модель"),
    hint=Text("The series, such as ТЭП70.", "Серия, например ТЭП70. Для грузовых поездов не нужна."),
)  # fmt: skip

TRACK_MACHINES = activity(
    "track_machines",
    Text("Track machines", "Путевая техника"),
    [
        Column(
            "machine", "key", Text("Machine", "Машина"), vocabulary="track_machine", required=True,
            aliases=("Путевая машина", "Наименование машины", "Техника", "Марка", "Модель"),
            hint=Text(
                "Only listed makes. Other tractors and loaders go in the table of road machines.",
                "Только марки из списка. Стоянку других тракторов и погрузчиков укажите в таблице дорожной техники.",
            ),
        ),
        COUNT, WORKING_HOURS, AGE_YEARS, CONDITION_FACTOR, CLIMATE_FACTOR,
    ],
    mobile=True,
    aliases=("Путевые машины",),
)  # fmt: skip

LOCOMOTIVES = activity(
    "locomotives",
    Text("Shunting and industrial locomotives", "Тепловозы"),
    [
        replace(
            MODEL, required=True,
            hint=Text(
                "The series. If it is not listed, name the nearest in power and give the ratio of powers.",
                "Серия. Если её нет в списке, укажите ближайшую по мощности и отношение мощностей.",
            ),
        ),
        COUNT, WORKING_HOURS, AGE_YEARS,
        Column(
            "simultaneous", "integer", Text("Working at once", "Работает одновременно"), positive=True,
            hint=Text(
                "For the peak. In the manual for power stations blank is all of them; other series need it.",
                "Для расчёта г/с. В методике для ТЭС пусто означает все; для других серий без него г/с не будет.",
            ),
        ),
        Column(
            "use_factor", "number", Text("Use factor", "Коэффициент использования"), maximum=1,
            plausible=(0.1, 1),
            hint=Text(
                "Blank is 0.7 for an industrial locomotive in the manual for power stations. For a shunter give 1.",
                "В методике для ТЭС пусто означает 0,7, как для промышленного тепловоза. Для маневрового укажите 1.",
            ),
        ),
        Column(
            "power_ratio", "number", Text("Power over that of the model", "Отношение мощности к табличной"),
            positive=True, plausible=(0.5, 2),
            hint=Text(
                "For a locomotive that is not listed: name the nearest in power and give the ratio.",
                "Если тепловоза нет в таблице, укажите ближайший по мощности и отношение мощностей.",
            ),
        ),
        CONDITION_FACTOR, CLIMATE_FACTOR,
    ],
    mobile=True,
    aliases=("Маневровые тепловозы", "Промышленные тепловозы", "Тепловоз", "Локомотивы"),
)  # fmt: skip


def _freight_rate(name: str, en: str, ru: str) -> Column:
    return Column(
        name, "number", Text(f"Specific emission of {en}", f"Удельный выброс {ru}"), "kg/1000 tkm",
        plausible=(1e-5, 5),
        hint=Text("Of one section of a freight locomotive.", "Для одной секции грузового тепловоза."),
    )  # fmt: skip


MAINLINE_TRAINS = activity(
    "mainline_trains",
    Text("Mainline trains", "Магистральные тепловозы"),
    [
        MODEL,
        Column(
            "passenger_1000km", "number", Text("Passenger traffic", "Пассажирская работа"), "1000 pkm",
            plausible=(0.1, 1e7), aliases=("Пассажирооборот",),
            hint=Text("Of this series on the line, in the period.", "Тепловозов этой серии на участке, за период."),
        ),
        Column(
            "freight_1000tkm", "number", Text("Gross freight traffic", "Грузовая работа брутто"),
            "1000 tkm", plausible=(1, 1e8), aliases=("Грузовая работа", "Грузооборот"),
            hint=Text("From form ЦО-1, in a row of its own.", "По форме ЦО-1, отдельной строкой от пассажирской."),
        ),
        _freight_rate("co_kg_1000tkm", "CO", "оксида углерода"),
        _freight_rate("nox_kg_1000tkm", "nitrogen oxides", "оксидов азота"),
        _freight_rate("soot_kg_1000tkm", "soot", "сажи"),
        Column(
            "sections", "integer", Text("Sections of the locomotive", "Число секций"), positive=True,
            plausible=(1, 4), aliases=("Секции", "Количество секций"),
            hint=Text("Blank is 1 for passenger trains.", "Для пассажирских поездов пусто означает 1."),
        ),
        Column(
            "speed_change_pct", "number",
            Text("Speed above the design speed", "Отклонение скорости от расчётной"), "%", minimum=-100,
            hint=Text("Negative if slower. Blank is 0.", "Со знаком минус, если ниже. Пусто означает 0."),
        ),
        AGE_YEARS, CONDITION_FACTOR, CLIMATE_FACTOR,
    ],
    mobile=True,
    aliases=("Магистральные поезда", "Поезда"),
)  # fmt: skip

REFRIGERATED_WAGONS = activity(
    "refrigerated_wagons",
    Text("Refrigerated wagons", "Рефрижераторный подвижной состав"),
    [
        Column(
            "wagon", "key", Text("Section or train", "Тип секции"), vocabulary="refrigerated_wagon",
            required=True, aliases=("model", "Секция", "Вагон", "Тип поезда"),
            hint=Text("Such as БМЗ, ZB-5 or АРВ.", "Например, БМЗ, ZB-5 или АРВ."),
        ),
        replace(COUNT, hint=Text("Diesels, not wagons.", "Число дизелей, а не вагонов.")),
        WORKING_HOURS, AGE_YEARS, CONDITION_FACTOR,
    ],
    mobile=True,
    aliases=("Рефрижераторы", "Рефрижераторные вагоны"),
)  # fmt: skip
