"""Machine tools for metal, plastics and wood."""

from dataclasses import replace

from data_contracts.activities.welding import OWN_POLLUTANT, SIMULTANEOUS
from data_contracts.activity import COUNT, HOURS, RELEASE_MIN, activity
from data_contracts.columns import Column
from data_contracts.text import Text

# The models of grinders begin with 3, and many have rows of their own, so only the other models are dropped.
_METAL_FILLERS = (
    r"\bстан(?:ок|ки)\b|\b(?:настольный|напольный|универсальный)\b|\bс чпу\b|\bмод(?:ель\b|\.)"
    r"|\(?\b(?!1б811)[125-8]\d?[а-яa-z]\d{2,3}[а-яa-z\d]*\b\)?"
)
_WOOD_FILLERS = (
    r"\bстан(?:ок|ки)\b|\bмод(?:ель\b|\.)|\b(?:пила|рейсмус|фуганок)\b"
    r"|\b(?:деревообрабатывающ|круглопильн|циркулярн|торцовочн|фуговальн"
    r"|рейсмусов|строгальн|четырехсторонн|сверлильн|долбежн|фрезерн|шипорезн|ленточн|шлифовальн|универсальн)\w+"
)

MACHINE = Column(
    "machine", "key", Text("Machine", "Станок"), required=True,
    aliases=("Тип станка", "Марка станка", "Модель станка", "Наименование станка", "Вид оборудования"),
)  # fmt: skip
_AS_PRINTED = Text("Blank takes the document's figure.", "Если пусто, берётся значение из методики.")
MACHINES = replace(COUNT, aliases=(*COUNT.aliases, "Количество станков", "Число станков"))
VENTILATED = Column(
    "ventilated", "flag", Text("Has exhaust ventilation", "Есть вентустановка"),
    aliases=("Вентиляция", "Вентустановка", "Наличие вентиляции", "Местный отсос"),
    hint=Text(
        "Yes or no. Without it, less dust leaves the shop.",
        "Да или нет. Без вытяжки из цеха выходит меньше пыли.",
    ),
)  # fmt: skip

METALWORKING = activity(
    "metalworking",
    Text("Machining of metals and plastics", "Механическая обработка металлов"),
    [
        replace(
            MACHINE, vocabulary="metal_machine", fillers=_METAL_FILLERS,
            hint=Text(
                "The kind of machine, such as a lathe or a sharpener. Give each kind a row.",
                "Вид станка, например токарный или заточной. Для каждого вида своя строка.",
            ),
        ),
        Column(
            "wheel_mm", "number", Text("Wheel diameter", "Диаметр круга"), "mm", positive=True,
            plausible=(3, 1500), aliases=("Диаметр шлифовального круга", "Диаметр"),
            hint=Text(
                "For grinding, sharpening and polishing machines.",
                "Для шлифовальных, заточных и полировальных станков.",
            ),
        ),
        MACHINES,
        SIMULTANEOUS,
        replace(HOURS, required=True),
        VENTILATED,
        Column(
            "workpiece", "choice", Text("Material worked", "Обрабатываемый материал"),
            choices={
                "steel": ("сталь", "стальные детали", "углеродистая сталь", "нержавеющая сталь"),
                "cast_iron": ("чугун",),
                "non_ferrous": (
                    "бронза и другие цветные металлы", "цветные металлы", "цветной металл", "бронза",
                    "латунь", "медь", "алюминий", "bronze", "brass", "copper", "aluminium",
                ),
                "beryllium_bronze": ("бериллиевая бронза",),
                "lead_bronze": ("свинцовая бронза", "свинцовые бронзы", "leaded_bronze"),
                "aluminium_bronze": ("алюминиевая бронза", "алюминиевые бронзы", "aluminum_bronze"),
                "ferrado": ("феррадо", "ферродо", "ferodo"),
                "textolite": ("текстолит",),
                "carbolite": ("карболит",),
                "thermoset": (
                    "реактопласты", "пластмассы", "фенопласт", "аминопласт", "волокнит", "стекловолокнит",
                ),
            },
            aliases=("Материал", "Металл", "material", "metal"),
            hint=Text(
                "For lathes, mills, drills and cut-off machines. Give each material a row.",
                "Для токарных, фрезерных, сверлильных и отрезных станков. Для каждого материала своя строка.",
            ),
        ),
        Column(
            "operation", "choice", Text("Operation", "Операция"),
            choices={
                "rough": ("черновая", "черновой", "черновая заточка", "черновой режим"),
                "main": ("основная", "основная обработка", "заточка"),
                "finish": ("чистовая", "чистовой", "чистовая заточка", "чистовой режим"),
                "dressing": ("профилирование круга",),
                "chamfering": ("снятие фасок", "снятие фасок и заусенцев"),
                "high_speed_steel": ("заточка протяжек из быстрорежущей стали",),
            },
            aliases=("Режим", "Режим обработки", "Технологическая операция"),
            hint=Text("For sharpening and spark erosion.", "Для заточки и электроэрозионной обработки."),
        ),
        Column(
            "coolant", "choice", Text("Coolant", "Охлаждение"),
            choices={
                "none": ("нет", "без охлаждения", "без СОЖ", "dry"),
                "oil": ("масло", "маслом", "масляная", "индустриальное масло", "сульфофрезол"),
                "emulsion_under_3": (
                    "эмульсия менее 3 %", "эмульсия с содержанием эмульсола менее 3%", "эмульсол менее 3%",
                    "emulsion_lt_3", "emulsion_below_3",
                ),
                "emulsion_3_to_10": (
                    "эмульсия от 3 до 10 %", "эмульсия с содержанием эмульсола 3 - 10%", "эмульсия 3-10%",
                    "эмульсол 3-10%", "emulsion_3_10",
                ),
                "triethanolamine": ("водная с триэтаноламином", "триэтаноламин", "НСК-5у"),
            },
            aliases=("СОЖ", "Охлаждающая жидкость", "Вид СОЖ"),
            hint=Text("Blank is dry.", "Пусто означает «без охлаждения»."),
        ),
        Column(
            "power_kw", "number", Text("Power of one machine", "Мощность станка"), "kW", positive=True,
            plausible=(0.1, 300), aliases=("Мощность", "Мощность двигателя"),
            hint=Text("Needed with a coolant.", "Нужна при работе с охлаждением."),
        ),
        Column(
            "with_triethanolamine", "flag",
            Text("Coolant holds triethanolamine", "СОЖ содержит триэтаноламин"),
            hint=Text(
                "From the coolant's data sheet. Blank is no.",
                "По паспорту СОЖ. Пусто означает «нет».",
            ),
        ),
        Column(
            "wheel_speed_m_s", "number", Text("Wheel speed", "Рабочая скорость круга"), "m/s", positive=True,
            plausible=(10, 100), aliases=("Рабочая скорость",),
            hint=Text("For rough grinders: 30 or 50.", "Для обдирочно-шлифовальных станков: 30 или 50."),
        ),
        Column(
            "bath_m2", "number", Text("Area of the bath", "Площадь ванны"), "m2", positive=True,
            plausible=(0.02, 10),
            hint=Text("Blank is the bath of the table.", "Если пусто, берётся ванна из таблицы."),
        ),
        Column(
            "parts_kg", "number", Text("Parts machined", "Масса обработанных деталей"), "kg",
            plausible=(0.1, 1e7),
            hint=Text("Thermosets: all machines, in the period.", "Реактопласты: все станки, за период."),
        ),
        Column(
            "part_g", "number", Text("Mass of one part", "Масса одной детали"), "g", positive=True,
            plausible=(1, 1e4), hint=Text("For thermosets.", "Для реактопластов."),
        ),
        Column(
            "upkeep_factor", "number",
            Text("Factor for sound working of the equipment", "Коэффициент исправной работы оборудования"),
            positive=True, plausible=(0.1, 10), aliases=("Коб", "К об"), override=True,
            hint=Text(
                "Multiplies the peak of dust behind a collector (5.1.5). Blank is 1.",
                "Множитель к г/с пыли при наличии пылеуловителя (п. 5.1.5). Пусто означает 1.",
            ),
        ),
        OWN_POLLUTANT,
        RELEASE_MIN,
    ],
    aliases=("Металлообработка", "Обработка металлов", "Механическая обработка", "Станки", "Мехобработка",
             "Металлообрабатывающие станки", "Механический участок", "Заточка"),
)  # fmt: skip

WOODWORKING = activity(
    "woodworking",
    Text("Woodworking", "Деревообработка"),
    [
        replace(
            MACHINE, vocabulary="wood_machine", fillers=_WOOD_FILLERS,
            hint=Text(
                "The model, such as Ц6-2. If yours is not listed, pick the closest of its kind.",
                "Модель станка, например Ц6-2. Если вашей нет в списке, выберите ближайшую того же вида.",
            ),
        ),
        MACHINES,
        SIMULTANEOUS,
        replace(
            HOURS,
            hint=Text(
                "Net running time per machine, in the period. Or give the days and the hours in a day.",
                "Чистое время работы станка за период. Либо укажите число дней и часов в день.",
            ),
        ),
        VENTILATED,
        Column(
            "days", "number", Text("Working days", "Число рабочих дней"), "d", within_period="days",
            aliases=("Дни", "Рабочие дни", "Дней работы"),
            hint=Text(
                "In the period. With the hours in a day, in place of the working time.",
                "За период. Вместе с часами в день, вместо времени работы.",
            ),
        ),
        Column(
            "hours_per_day", "number", Text("Hours in a working day", "Часов работы в день"), "h", maximum=24,
            aliases=("Часов в день", "Продолжительность смены"),
            hint=Text(
                "Of one machine, with the number of days.",
                "На один станок, вместе с числом рабочих дней.",
            ),
        ),
        *(
            Column(name, "number", title, maximum=1, plausible=(0.2, 1), override=True, hint=_AS_PRINTED)
            for name, title in {
                "machine_use": Text("Use of the machine, Kн", "Коэффициент использования станка Кн"),
                "planned_load": Text("Planned load, k1", "Коэффициент загрузки k1"),
                "time_use": Text("Use of working time, k2", "Коэффициент использования времени k2"),
                "after_servicing": Text("Time left by servicing, k3", "Коэффициент на обслуживание k3"),
                "after_repairs": Text("Time left by repairs, k4", "Коэффициент на ремонт k4"),
                "after_stoppages": Text("Time left by stoppages, k5", "Коэффициент на неполадки k5"),
                "moisture_factor": Text("Moisture of the wood, K5", "Коэффициент влажности древесины К5"),
                "hood_share": Text("Efficiency of the hoods, K0", "Эффективность местных отсосов К0"),
            }.items()
        ),
        RELEASE_MIN,
    ],
    aliases=("Обработка древесины", "Механическая обработка древесины", "Деревообрабатывающие станки",
             "Столярка", "Столярный цех", "Столярный участок"),
)  # fmt: skip
