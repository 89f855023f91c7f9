"""Bulk materials: handling, storing, conveying and crushing."""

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
    hint=Text(
        "From the list. Another material needs its own coefficients.",
        "Из списка. Для другого материала нужны свои коэффициенты.",
    ),
)  # fmt: skip
MASS = Column(
    "mass_t", "number", Text("Mass of material", "Масса материала"), "t", plausible=(0.1, 5e7),
    aliases=("Масса", "Расход", "Количество материала", "Грузооборот", "Переработано", "Годовой расход"),
    hint=Text(
        "In the period. Any two of mass, throughput and working time are enough.",
        "За период. Достаточно двух величин из трёх: массы, производительности и времени работы.",
    ),
)  # fmt: skip
RATE = Column(
    "rate_t_h", "number", Text("Throughput", "Производительность"), "t/h", positive=True,
    plausible=(0.01, 10_000), aliases=("Производительность узла пересыпки", "Часовая производительность"),
    hint=Text(
        "While at work, from the machine's data sheet. Blank is the mass over the working time.",
        "Во время работы, по паспорту оборудования. Если пусто, масса делится на время работы.",
    ),
)  # fmt: skip
WIND = Column(
    "wind_m_s", "number", Text("Wind speed", "Скорость ветра"), "m/s", maximum=120, plausible=(0.1, 30),
    aliases=("Ветер", "Средняя скорость ветра"),
    hint=Text(
        "From the weather service's note on the site.",
        "По справке гидрометслужбы для площадки.",
    ),
)  # fmt: skip
SHELTER = Column(
    "shelter", "choice", Text("Shelter", "Местные условия"), aliases=("Укрытие", "Степень защищённости"),
    choices={
        "open_4_sides": (
            "открыт с 4 сторон", "открыт с 4-х сторон", "открыт с четырёх сторон", "с 4-х сторон",
            "склады, открытые с четырёх сторон", "открытый", "open", "открытая площадка", "открытый склад",
            "открыт со всех сторон", "без укрытия", "под открытым небом", "на открытом воздухе", "на улице",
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
            "склады, открытые с одной стороны", "open_1_sides", "закрыт с 3 сторон", "закрыт с 3-х сторон",
            "закрыт с трёх сторон",
        ),
        "loading_sleeve": ("загрузочный рукав", "рукав", "sleeve", "loading_chute", "loading_spout"),
        "closed_4_sides": (
            "закрыт с 4 сторон", "закрыт с 4-х сторон", "закрытые с 4-х сторон", "закрыт с четырёх сторон",
            "склад, закрытый с четырёх сторон", "закрытый", "closed", "enclosed", "закрытый склад",
            "закрыт со всех сторон",
        ),
    },
    hint=Text("On how many sides the place is open to the wind.", "Со скольких сторон место открыто ветру."),
)  # fmt: skip
MOISTURE = Column(
    "moisture_pct", "number", Text("Moisture", "Влажность"), "%", maximum=100, plausible=(0.2, 60),
    aliases=("Влажность материала",),
    hint=Text(
        "Of the material, from its certificate: 8 for 8 %.",
        "Материала, по сертификату или анализу: 8 для 8 %.",
    ),
)  # fmt: skip
LUMP = Column(
    "lump_mm", "number", Text("Lump size", "Крупность"), "mm", positive=True, plausible=(0.001, 2000),
    aliases=("Размер куска", "Крупность материала"),
    hint=Text(
        "The mean size of a lump or grain.",
        "Средний размер куска или зерна.",
    ),
)  # fmt: skip
DROP = Column(
    "drop_m", "number", Text("Drop height", "Высота пересыпки"), "m", plausible=(0.05, 50),
    aliases=("Высота падения", "Высота падения материала"),
    hint=Text(
        "How far the material falls freely.",
        "Высота свободного падения материала из ковша, кузова или с ленты.",
    ),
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
    hint=Text("Only for the asphalt-plant method.", "Только для методики АБЗ."),
)  # fmt: skip
WORKING_HOURS = replace(HOURS, required=True)
HANDLING_HOURS = replace(
    HOURS,
    aliases=(*HOURS.aliases, "Время пересыпки", "Время разгрузки", "Время погрузки"),
    hint=Text(
        "In the period, while material is moved. Blank is the mass over the throughput.",
        "За период, пока идёт пересыпка. Если пусто, масса делится на производительность.",
    ),
)
_IN_PLACE_OF_HOURS = Text(
    "Of one machine. Mass and throughput can stand in for the working time.",
    "На одну машину. Масса и производительность могут заменить время работы.",
)
MACHINE_TIME = (HOURS, COUNT, replace(MASS, hint=_IN_PLACE_OF_HOURS), replace(RATE, hint=_IN_PLACE_OF_HOURS))

BULK_HANDLING = activity(
    "bulk_handling",
    Text("Handling of bulk materials", "Пересыпка сыпучих материалов"),
    [
        MATERIAL, DUST, MASS, RATE, HANDLING_HOURS, MOISTURE, LUMP, DROP, SHELTER, WIND,
        Column(
            "mass_20min_t", "number", Text("Most handled in 20 minutes", "Масса за 20 минут"), "t",
            plausible=(0.001, 3000),
            hint=Text(
                "For СО 153-34.02.317. Blank is a third of the hourly throughput.",
                "Для СО 153-34.02.317. Пусто означает треть часовой производительности.",
            ),
        ),
        Column(
            "operation", "choice", Text("Operation", "Операция"),
            choices={"loading": ("погрузка", "при погрузке"), "unloading": ("разгрузка", "при разгрузке")},
            hint=Text(
                "For the asphalt-plant method. Blank is unloading.", "Для методики АБЗ. Пусто означает разгрузку."
            ),
        ),
        STORAGE, RELEASE_MIN,
    ],
    aliases=("Пересыпка", "Перегрузка", "Узлы пересыпки", "Разгрузка угля", "Пересыпка угля",
             "Погрузочно-разгрузочные работы"),
)  # fmt: skip

BULK_STORAGE = activity(
    "bulk_storage",
    Text("Storage of bulk materials", "Хранение сыпучих материалов"),
    [
        MATERIAL, DUST,
        Column(
            "area_m2", "number", Text("Dusting area in plan", "Площадь пыления в плане"), "m2", positive=True,
            plausible=(1, 2e6), aliases=("Площадь", "Площадь пыления", "Площадь склада", "Площадь штабеля"),
            hint=Text(
                "Under the pile. The Belarusian manual counts only where loading goes on.",
                "Под штабелем. По пособию РБ учитывается только площадь, где идёт погрузка и разгрузка.",
            ),
        ),
        Column(
            "surface_m2", "number", Text("Actual surface", "Фактическая поверхность"), "m2", positive=True,
            plausible=(1, 3e6), hint=Text("With the relief of the pile.", "С учётом рельефа штабеля."),
        ),
        replace(
            HOURS, aliases=(*HOURS.aliases, "Время хранения", "Время пыления"),
            hint=Text(
                "How long the pile gave dust in the period. A whole year is 8760.",
                "Сколько часов за период пылил штабель. Весь год — 8760.",
            ),
        ),
        MOISTURE, LUMP, SHELTER, WIND,
        replace(
            MASS,
            hint=Text(
                "All that was in the store in the period. The asphalt-plant method goes by it, not by the area.",
                "Всё, что побывало на складе за период. Методика АБЗ считает по массе, а не по площади.",
            ),
        ),
        STORAGE,
    ],
    aliases=("Склады сыпучих материалов", "Штабели", "Склад угля", "Угольный склад", "Склад песка",
             "Склад щебня", "Склад инертных материалов"),
)  # fmt: skip

CONVEYORS = activity(
    "conveyors",
    Text("Belt conveyors", "Ленточные транспортёры"),
    [
        DUST,
        Column(
            "width_m", "number", Text("Belt width", "Ширина ленты"), "m", required=True, positive=True,
            plausible=(0.2, 3), aliases=("Ширина",),
            hint=Text(
                "From the data sheet: 0.65 for a 650 mm belt.",
                "По паспорту: 0,65 для ленты 650 мм.",
            ),
        ),
        Column(
            "length_m", "number", Text("Open length", "Длина транспортёра"), "m", required=True,
            positive=True, plausible=(1, 5000), aliases=("Длина", "Длина ленты"),
            hint=Text(
                "Only the part that is open to the wind.",
                "Только часть, открытая ветру.",
            ),
        ),
        *MACHINE_TIME, RELEASE_MIN,
    ],
    aliases=("Конвейеры", "Транспортёры", "Ленточные конвейеры"),
)  # fmt: skip

CRUSHING = activity(
    "crushing",
    Text("Crushing and screening", "Дробление и грохочение"),
    [
        Column(
            "machine", "key", Text("Machine", "Машина"), vocabulary="crushing_machine",
            aliases=("Агрегат", "Дробилка", "Тип оборудования"),
            hint=Text(
                "A crusher, a screen or a conveyor of the plant.",
                "Дробилка, грохот или конвейер дробильно-сортировочной установки.",
            ),
        ),
        Column(
            "rock", "key", Text("Rock", "Порода"), vocabulary="crushed_rock", aliases=("Тип породы",),
            hint=Text(
                "Igneous, such as granite, or carbonate, such as limestone.",
                "Изверженная (гранит, базальт) или карбонатная (известняк, доломит).",
            ),
        ),
        DUST, *MACHINE_TIME, RELEASE_MIN,
    ],
    aliases=("Дробление", "Дробилки", "ДСУ", "Дробильно-сортировочная установка"),
)  # fmt: skip
