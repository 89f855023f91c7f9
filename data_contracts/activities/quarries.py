"""The work of a quarry: digging, hauling, drilling and blasting."""

from dataclasses import replace

from data_contracts.activities.dust import (
    DROP,
    DUST,
    HANDLING_HOURS,
    LUMP,
    MASS,
    MATERIAL,
    MOISTURE,
    RATE,
    SHELTER,
    WIND,
    WORKING_HOURS,
)
from data_contracts.activity import COUNT, RELEASE_MIN, activity
from data_contracts.columns import Column
from data_contracts.text import Text

EXCAVATION = activity(
    "excavation",
    Text("Excavation and loading", "Выемочно-погрузочные работы"),
    [
        replace(MATERIAL, aliases=(*MATERIAL.aliases, "Порода")),
        DUST, MASS, RATE, HANDLING_HOURS, MOISTURE, LUMP, DROP, SHELTER, WIND,
        Column(
            "year_round", "flag", Text("Quarry works all year", "Круглогодичная работа"),
            hint=Text(
                "For the asphalt-plant method: sets the moisture factor to 0.01. Blank is no.",
                "Для методики АБЗ: коэффициент влажности равен 0,01. Пусто означает «нет».",
            ),
        ),
        RELEASE_MIN,
    ],
    aliases=("Экскаваторы", "Экскавация", "Экскаватор"),
)  # fmt: skip

QUARRY_HAULAGE = activity(
    "quarry_haulage",
    Text("Haulage in a quarry", "Автотранспортные работы в карьере"),
    [
        MATERIAL, DUST,
        Column(
            "trucks", "integer", Text("Trucks at work", "Число автомашин"), required=True, positive=True,
            plausible=(1, 500), aliases=("Количество автомашин", "Количество"),
            hint=Text(
                "In the quarry at one time.",
                "Одновременно работающих в карьере.",
            ),
        ),
        Column(
            "capacity_t", "number", Text("Mean load capacity", "Средняя грузоподъёмность"), "t",
            positive=True, plausible=(1, 450), aliases=("Грузоподъёмность",),
            hint=Text(
                "Trucks that differ more than twofold take separate rows.",
                "Машины, различающиеся более чем вдвое, укажите в разных строках.",
            ),
        ),
        Column(
            "platform_m2", "number", Text("Mean platform area", "Площадь платформы"), "m2", required=True,
            positive=True, plausible=(2, 150), aliases=("Площадь кузова",),
            hint=Text(
                "Length times width of one truck's body.",
                "Длина кузова одной машины, умноженная на ширину.",
            ),
        ),
        Column(
            "surface_m2", "number", Text("Actual surface of a load", "Фактическая поверхность груза"), "m2",
            positive=True, plausible=(2, 250),
            hint=Text(
                "Blank is 1.45 times the platform.",
                "Если пусто, принимается 1,45 площади платформы.",
            ),
        ),
        Column(
            "trips_per_h", "number", Text("Trips an hour", "Число ходок в час"), required=True,
            plausible=(0.05, 1000),
            hint=Text("Of all trucks, there and back.", "Всех машин, туда и обратно."),
        ),
        Column(
            "trip_km", "number", Text("Length of a trip", "Протяжённость ходки"), "km", required=True,
            plausible=(0.02, 50), hint=Text("Within the quarry.", "В пределах карьера."),
        ),
        Column(
            "speed_km_h", "number", Text("Mean speed", "Средняя скорость"), "km/h", positive=True,
            plausible=(2, 70), aliases=("Скорость движения",),
            hint=Text(
                "Within the quarry.",
                "В пределах карьера.",
            ),
        ),
        Column(
            "road", "choice", Text("Road surface", "Покрытие дороги"), aliases=("Дорога", "Состояние дорог"),
            choices={
                "unpaved": ("грунтовая", "без покрытия", "дорога без покрытия (грунтовая)", "dirt", "earth"),
                "crushed_stone": ("щебёночная", "щебень", "дорога с щебёночным покрытием", "gravel"),
                "treated_crushed_stone": (
                    "щебёночная обработанная", "обработанная", "treated",
                    "дорога с щебёночным покрытием, обработанная раствором хлористого кальция, ССБ, "
                    "битумной эмульсией",
                ),
            },
            hint=Text(
                "Treated means with calcium chloride, sulphite liquor or bitumen emulsion.",
                "Обработанная: раствором хлористого кальция, ССБ или битумной эмульсией.",
            ),
        ),
        MOISTURE, WIND,
        Column(
            "airflow_m_s", "number", Text("Air speed over the load", "Скорость обдува"), "m/s",
            plausible=(0.1, 50),
            hint=Text(
                "Blank takes the wind as blowing across the road.", "Если пусто, ветер считается боковым."
            ),
        ),
        WORKING_HOURS, RELEASE_MIN,
    ],
    aliases=("Карьерный транспорт", "Пыление дорог"),
)  # fmt: skip

DRILLING = activity(
    "drilling",
    Text("Drilling", "Буровые работы"),
    [
        Column(
            "machine", "key", Text("Machine", "Станок"), vocabulary="quarry_machine",
            aliases=("Буровой станок", "Машина"),
            hint=Text(
                "The figures of БМК, БСШ-1 and СБО-1 already allow for their own collector.",
                "Данные для БМК, БСШ-1 и СБО-1 уже учитывают их пылеуловитель.",
            ),
        ),
        Column(
            "dust_g_h", "number", Text("Dust of one machine", "Пылевыделение одной машины"), "g/h",
            plausible=(1, 500_000), aliases=("Пылевыделение",),
            hint=Text(
                "Before cleaning. Blank takes the machine's.", "До очистки. Если пусто, берётся по станку."
            ),
        ),
        DUST, WORKING_HOURS, COUNT,
        Column(
            "simultaneous", "integer", Text("Working at once", "Работает одновременно"), positive=True,
            hint=Text("Blank is all of them.", "Пусто означает все."),
        ),
        RELEASE_MIN,
    ],
    aliases=("Бурение",),
)  # fmt: skip

BLASTING = activity(
    "blasting",
    Text("Blasting", "Взрывные работы"),
    [
        Column(
            "explosive", "key", Text("Explosive", "Взрывчатое вещество"), vocabulary="explosive",
            aliases=("ВВ", "Тип ВВ"),
            hint=Text(
                "From the list. Another explosive needs its own yields of gases.",
                "Из списка. Для другого ВВ нужны свои удельные выделения газов.",
            ),
        ),
        Column(
            "charge_kg", "number", Text("Charge of one blast", "Заряд одного взрыва"), "kg", required=True,
            plausible=(1, 2e6), aliases=("Заряд", "Масса заряда", "Величина заряда"),
            hint=Text(
                "The explosive of one blast, not of the whole period.",
                "Масса ВВ на один взрыв, а не за весь период.",
            ),
        ),
        Column(
            "blasts", "integer", Text("Number of blasts", "Число взрывов"), required=True,
            plausible=(1, 5000), aliases=("Количество взрывов",), hint=Text("In the period.", "За период."),
        ),
        Column(
            "rock", "key", Text("Rock", "Порода"), vocabulary="blasted_rock", aliases=("Взрываемая порода",),
            hint=Text("Give the rock or its hardness.", "Укажите породу или её крепость."),
        ),
        Column(
            "hardness", "number", Text("Protodyakonov hardness", "Крепость по Протодьяконову"), positive=True,
            plausible=(0.3, 20), aliases=("Крепость", "Коэффициент крепости"),
            hint=Text(
                "From the blasting plan. Needed for granulite 79/21, and for TNT in most rocks.",
                "Из паспорта буровзрывных работ. Нужна для зерногранулита 79/21 и обычно для тротила.",
            ),
        ),
        DUST, WIND,
        Column(
            "wetting", "choice", Text("Wetting", "Увлажнение"), aliases=("Предварительная обработка",),
            choices={
                "none": ("нет", "без увлажнения", "dry"),
                "sprinkled": (
                    "орошение", "орошение зоны оседания пыли водой", "sprinkling", "irrigation",
                    "орошение зоны оседания пыли водой, 10 л/м2",
                ),
                "flooded_holes": (
                    "обводнение скважин", "обводнение скважины", "обводнение", "flooded",
                    "обводнение скважины (высота столба воды 10–14 м)",
                ),
            },
            hint=Text("Blank is none.", "Пусто означает «нет»."),
        ),
    ],
    aliases=("Взрывы",),
)  # fmt: skip
