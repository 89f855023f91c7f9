"""Bulk materials and quarries."""

from dataclasses import replace

from data_contracts.activity import COUNT, HOURS, POLLUTANT, RELEASE_MIN, activity
from data_contracts.columns import Column
from data_contracts.text import Text

DUST = replace(
    POLLUTANT,
    aliases=(*POLLUTANT.aliases, "Код пыли", "Пыль"),
    hint=Text(
        "The dust's code. By silica: 2907 over 70 %, 2908 from 20 to 70 %, 2909 under 20 %. Blank is 2902.",
        "Код пыли. По доле SiO2: 2907 свыше 70 %, 2908 от 20 до 70 %, 2909 менее 20 %. Пусто означает 2902.",
    ),
)
MATERIAL = Column(
    "material", "key", Text("Material", "Материал"), vocabulary="bulk_material",
    aliases=("Сыпучий материал", "Наименование материала", "Груз"),
)  # fmt: skip
MASS = Column(
    "mass_t", "number", Text("Mass of material", "Масса материала"), "t", plausible=(0.1, 5e7),
    aliases=("Масса", "Расход", "Количество материала", "Грузооборот"),
    hint=Text("In the period.", "За период."),
)  # fmt: skip
RATE = Column(
    "rate_t_h", "number", Text("Throughput", "Производительность"), "t/h", positive=True,
    plausible=(0.01, 10_000), aliases=("Производительность узла пересыпки",),
)  # fmt: skip
WIND = Column(
    "wind_m_s", "number", Text("Wind speed", "Скорость ветра"), "m/s", maximum=120, plausible=(0.1, 30),
    aliases=("Ветер",),
)  # fmt: skip
SHELTER = Column(
    "shelter", "choice", Text("Shelter", "Местные условия"), aliases=("Укрытие", "Степень защищённости"),
    choices={
        "open_4_sides": (
            "открыт с 4 сторон", "открыт с 4-х сторон", "открыт с четырёх сторон", "с 4-х сторон",
            "склады, открытые с четырёх сторон", "открытый", "open",
        ),
        "open_3_sides": (
            "открыт с 3 сторон", "открыт с 3-х сторон", "открыт с трёх сторон", "с 3-х сторон",
            "склады, открытые с трёх сторон",
        ),
        "open_2_sides_partly": (
            "открыт с 2 сторон полностью и с 2 частично", "с 2-х сторон полностью и с 2-х сторон частично",
            "склады, открытые с двух сторон частично", "open_2_sides_partial", "open_2_sides_partially",
        ),
        "open_2_sides": (
            "открыт с 2 сторон", "открыт с 2-х сторон", "открыт с двух сторон", "с 2-х сторон",
            "склады, открытые с двух сторон полностью", "open_2_sides_fully",
        ),
        "open_1_side": (
            "открыт с 1 стороны", "открыт с 1-й стороны", "открыт с одной стороны", "с 1-й стороны",
            "склады, открытые с одной стороны", "open_1_sides",
        ),
        "loading_sleeve": ("загрузочный рукав", "рукав", "sleeve", "loading_chute", "loading_spout"),
        "closed_4_sides": (
            "закрыт с 4 сторон", "закрыт с 4-х сторон", "закрытые с 4-х сторон", "закрыт с четырёх сторон",
            "склад, закрытый с четырёх сторон", "закрытый", "closed", "enclosed",
        ),
    },
)  # fmt: skip
MOISTURE = Column(
    "moisture_pct", "number", Text("Moisture", "Влажность"), "%", maximum=100, plausible=(0.2, 60),
    aliases=("Влажность материала",),
)  # fmt: skip
LUMP = Column(
    "lump_mm", "number", Text("Lump size", "Крупность"), "mm", positive=True, plausible=(0.001, 2000),
    aliases=("Размер куска", "Крупность материала"),
)  # fmt: skip
DROP = Column(
    "drop_m", "number", Text("Drop height", "Высота пересыпки"), "m", plausible=(0.05, 50),
    aliases=("Высота падения", "Высота падения материала"),
)  # fmt: skip
STORAGE = Column(
    "storage", "choice", Text("Kind of store", "Вид хранения"), aliases=("Тип склада", "Склад"),
    choices={
        "open_stack": (
            "открытый склад в штабелях", "открытый склад", "штабель", "под навесом", "stockpile",
            "открытый склад (в штабелях или под навесом)",
        ),
        "mechanised": ("механизированное складирование", "при механизированном складировании", "mechanized"),
        "silo": ("силос", "силосного типа", "склад силосного типа", "закрытые склады силосного типа"),
        "bunker": ("бункер", "амбар", "бункерного типа", "бункерного типа и амбарные"),
        "closed_pit": (
            "закрытое хранилище", "ямное хранилище", "резервуар", "tank",
            "ямные хранилища закрытого типа или резервуары",
        ),
        "open_sided": ("хранилище, открытое с боков", "хранилища, открытые с боков"),
    },
    hint=Text("For ru_asphalt.", "Для методики ru_asphalt."),
)  # fmt: skip
WORKING_HOURS = replace(HOURS, required=True)

BULK_HANDLING = activity(
    "bulk_handling",
    Text("Handling of bulk materials", "Пересыпка сыпучих материалов"),
    [
        MATERIAL, DUST, MASS, RATE, WIND, SHELTER, MOISTURE, LUMP, DROP, HOURS,
        Column(
            "mass_20min_t", "number", Text("Most handled in 20 minutes", "Масса за 20 минут"), "t",
            plausible=(0.001, 3000),
            hint=Text(
                "For ru_power_2003. Blank is a third of the hourly throughput.",
                "Для методики ru_power_2003. Пусто означает треть часовой производительности.",
            ),
        ),
        Column(
            "operation", "choice", Text("Operation", "Операция"),
            choices={"loading": ("погрузка", "при погрузке"), "unloading": ("разгрузка", "при разгрузке")},
            hint=Text(
                "For ru_asphalt. Blank is unloading.", "Для методики ru_asphalt. Пусто означает разгрузку."
            ),
        ),
        STORAGE, RELEASE_MIN,
    ],
    aliases=("Пересыпка", "Перегрузка", "Узлы пересыпки"),
)  # fmt: skip

BULK_STORAGE = activity(
    "bulk_storage",
    Text("Storage of bulk materials", "Хранение сыпучих материалов"),
    [
        MATERIAL, DUST,
        Column(
            "area_m2", "number", Text("Dusting area in plan", "Площадь пыления в плане"), "m2", positive=True,
            plausible=(1, 2e6), aliases=("Площадь", "Площадь пыления", "Площадь склада"),
        ),
        Column(
            "surface_m2", "number", Text("Actual surface", "Фактическая поверхность"), "m2", positive=True,
            plausible=(1, 3e6), hint=Text("With the relief of the pile.", "С учётом рельефа штабеля."),
        ),
        WIND, SHELTER, MOISTURE, LUMP,
        replace(HOURS, aliases=(*HOURS.aliases, "Время хранения", "Время пыления")),
        MASS, STORAGE,
    ],
    aliases=("Склады сыпучих материалов", "Штабели"),
)  # fmt: skip

CONVEYORS = activity(
    "conveyors",
    Text("Belt conveyors", "Ленточные транспортёры"),
    [
        DUST,
        Column(
            "width_m", "number", Text("Belt width", "Ширина ленты"), "m", required=True, positive=True,
            plausible=(0.2, 3), aliases=("Ширина",),
        ),
        Column(
            "length_m", "number", Text("Open length", "Длина транспортёра"), "m", required=True,
            positive=True, plausible=(1, 5000), aliases=("Длина", "Длина ленты"),
        ),
        WORKING_HOURS, COUNT, RELEASE_MIN,
    ],
    aliases=("Конвейеры", "Транспортёры"),
)  # fmt: skip

CRUSHING = activity(
    "crushing",
    Text("Crushing and screening", "Дробление и грохочение"),
    [
        Column(
            "machine", "key", Text("Machine", "Машина"), vocabulary="crushing_machine",
            aliases=("Агрегат", "Дробилка", "Тип оборудования"),
        ),
        Column("rock", "key", Text("Rock", "Порода"), vocabulary="crushed_rock", aliases=("Тип породы",)),
        DUST, WORKING_HOURS, COUNT, RELEASE_MIN,
    ],
    aliases=("Дробление", "Дробилки"),
)  # fmt: skip

EXCAVATION = activity(
    "excavation",
    Text("Excavation and loading", "Выемочно-погрузочные работы"),
    [
        replace(MATERIAL, aliases=(*MATERIAL.aliases, "Порода")),
        DUST, MASS, RATE, HOURS, WIND, SHELTER, MOISTURE, LUMP, DROP,
        Column(
            "year_round", "flag", Text("Quarry works all year", "Круглогодичная работа"),
            hint=Text(
                "For ru_asphalt: sets the moisture factor to 0.01. Blank is no.",
                "Для методики ru_asphalt: коэффициент влажности равен 0,01. Пусто означает «нет».",
            ),
        ),
        RELEASE_MIN,
    ],
    aliases=("Экскаваторы", "Экскавация"),
)  # fmt: skip

QUARRY_HAULAGE = activity(
    "quarry_haulage",
    Text("Haulage in a quarry", "Автотранспортные работы в карьере"),
    [
        MATERIAL, DUST,
        Column(
            "trucks", "integer", Text("Trucks at work", "Число автомашин"), required=True, positive=True,
            plausible=(1, 500), aliases=("Количество автомашин", "Количество"),
        ),
        Column(
            "capacity_t", "number", Text("Mean load capacity", "Средняя грузоподъёмность"), "t",
            positive=True, plausible=(1, 450), aliases=("Грузоподъёмность",),
        ),
        Column(
            "platform_m2", "number", Text("Mean platform area", "Площадь платформы"), "m2", required=True,
            positive=True, plausible=(2, 150), aliases=("Площадь кузова",),
        ),
        Column(
            "surface_m2", "number", Text("Actual surface of a load", "Фактическая поверхность груза"), "m2",
            positive=True, plausible=(2, 250),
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
        ),
        Column(
            "charge_kg", "number", Text("Charge of one blast", "Заряд одного взрыва"), "kg", required=True,
            plausible=(1, 2e6), aliases=("Заряд", "Масса заряда", "Величина заряда"),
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
