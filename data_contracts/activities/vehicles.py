"""Cars, trucks, buses and road machines: leaving and entering a parking place, and on the road."""

from dataclasses import replace

from data_contracts.activities.vehicle_columns import (
    DAILY_TRIPS,
    ENGINE,
    FUEL,
    MEASURES,
    SIZE,
    SIZE_CLASS,
    VEHICLE,
    catalyst_factors,
    distance_column,
    minutes_column,
)
from data_contracts.activity import activity
from data_contracts.columns import Column
from data_contracts.text import Text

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
        ENGINE, FUEL, SIZE, *MEASURES, SIZE_CLASS, *DAILY_TRIPS,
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
        minutes_column(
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
        *catalyst_factors("CO", "оксид углерода"),
        *catalyst_factors("CH", "углеводороды"),
        *catalyst_factors("NOx", "оксиды азота"),
        distance_column(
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
        *DAILY_TRIPS,
        Column(
            "speed_km_h", "number", Text("Speed on site", "Скорость движения"), "km/h", positive=True,
            required=True, plausible=(1, 40), aliases=("speed_kmh", "Скорость"),
            hint=Text("The mean, from the parking place to the gate.", "Средняя, на пути от стоянки до ворот."),
        ),
        replace(
            minutes_column(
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
