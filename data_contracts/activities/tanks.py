"""Tanks of oil products and reagents, and filling stations."""

from dataclasses import replace

from data_contracts.activity import POLLUTANT, RELEASE_MIN, activity
from data_contracts.columns import Column
from data_contracts.text import Text

_PRODUCT = Column(
    "product", "key", Text("Oil product", "Нефтепродукт"), vocabulary="oil_product", required=True,
    aliases=("Продукт", "Топливо", "Вид топлива"),
    hint=Text(
        "From the list. Each product takes its own row.",
        "Из списка. Для каждого продукта нужна своя строка.",
    ),
)  # fmt: skip
_CONSTRUCTION = Column(
    "construction", "choice", Text("Construction", "Конструкция резервуара"), required=True,
    choices={
        "vertical": ("наземный вертикальный", "вертикальный", "РВС", "above_ground_vertical",
                     "вертикальный наземный"),
        "horizontal": ("наземный горизонтальный", "горизонтальный", "above_ground_horizontal",
                       "горизонтальный наземный"),
        "buried": ("заглубленный", "подземный", "underground", "подземный горизонтальный",
                   "горизонтальный подземный", "заглубленный горизонтальный"),
    },
    aliases=("Конструкция", "Вид резервуара", "Тип резервуара"),
    hint=Text(
        "From the tank's data sheet. Any tank under the ground is buried.",
        "По паспорту резервуара. Любой подземный резервуар считается заглублённым.",
    ),
)  # fmt: skip
_OWN_POLLUTANT = replace(
    POLLUTANT,
    hint=Text(
        "Counts all the vapour as this substance. Blank takes the tables'.",
        "Все пары относятся к этому веществу. Если пусто, состав берётся из таблиц.",
    ),
)
_TANK = (
    _CONSTRUCTION,
    Column(
        "tank_category", "choice", Text("Category", "Категория"), aliases=("Категория резервуара",),
        choices={"А": (), "Б": (), "В": ()},
        hint=Text(
            "Cyrillic. А: filled near the air's temperature, as unheated diesel is; Б: up to 30 °C warmer, and "
            "commercial petrol; В: warmer still, as heated fuel oil is.",
            "А: жидкость закачивают при температуре, близкой к температуре воздуха (дизтопливо без подогрева); "
            "Б: теплее не более чем на 30 °С, а также товарные бензины; В: ещё теплее (подогретый мазут).",
        ),
    ),
    Column(
        "volume_m3", "number", Text("Volume of one tank", "Объём резервуара"), "m3", required=True,
        positive=True, plausible=(0.1, 120_000), aliases=("Объём", "Вместимость", "Объём ёмкости"),
        hint=Text(
            "Of one tank, from its data sheet.",
            "Одного резервуара, по паспорту.",
        ),
    ),
    Column(
        "fill_m3_h", "number", Text("Filling rate", "Производительность закачки"), "m3/h",
        plausible=(0.1, 12_000), aliases=("Подача насоса", "Производительность насоса", "Скорость закачки"),
        hint=Text(
            "The pump's delivery. Without it there is no peak.",
            "Подача насоса. Без неё максимальный разовый выброс не считается.",
        ),
    ),
)  # fmt: skip
_TANK_FITTINGS = (
    Column(
        "vapour_control", "choice", Text("Vapour control", "Средство сокращения выбросов"), aliases=("ССВ",),
        choices={
            "none": ("отсутствует", "отсутствуют", "нет"),
            "pontoon": ("понтон",),
            "floating_roof": ("плавающая крыша", "плавающая крышка"),
            "gas_equalising": ("ГОР", "газовая обвязка", "gas_equalizing", "vapour_balancing"),
        },
        hint=Text("Blank is none.", "Пусто означает «отсутствует»."),
    ),
    Column(
        "mode", "choice", Text("Mode of operation", "Режим эксплуатации"), aliases=("Режим",),
        choices={"fill_and_draw": ("мерник", "measuring"), "buffer": ("буферная ёмкость", "буферный")},
        hint=Text("Blank is filling and drawing in turn.", "Пусто означает «мерник»."),
    ),
)  # fmt: skip
_OF_THE_LIQUID = Text(
    "Of the liquid in the tank. A heated tank needs it.", "Жидкости в резервуаре. Обязательна при подогреве."
)
_LIQUID = (
    Column("temperature_min_c", "number", Text("Lowest liquid temperature", "Минимальная температура"), "°C",
           minimum=-273, plausible=(-60, 150), aliases=("Минимальная температура жидкости",),
           hint=_OF_THE_LIQUID),
    Column("temperature_max_c", "number", Text("Highest liquid temperature", "Максимальная температура"),
           "°C", minimum=-273, plausible=(-60, 150), aliases=("Максимальная температура жидкости",),
           hint=_OF_THE_LIQUID),
    Column("density_t_m3", "number", Text("Density", "Плотность"), "t/m3", positive=True, maximum=25,
           plausible=(0.6, 1.9), aliases=("Плотность жидкости",),
           hint=Text("From the certificate. Needed for a heated tank, and to turn m3 and tonnes into each other.",
                     "По паспорту качества. Нужна при подогреве и для пересчёта между м³ и тоннами.")),
)  # fmt: skip
_FILLED = Text("Filled in the period", "Закачано за период")
_THROUGHPUT_T = Column(
    "throughput_t", "number", _FILLED, "t", plausible=(0.01, 5e6),
    aliases=("Закачано", "Закачано за год", "Годовой расход", "Расход", "Годовой оборот"),
    hint=Text(
        "In place of the two seasons: for a heated tank, or for a whole year.",
        "Вместо двух сезонов: для резервуара с подогревом или за весь год.",
    ),
)  # fmt: skip
_THROUGHPUT_M3 = replace(_THROUGHPUT_T, name="throughput_m3", unit="m3")
_IN_THE_SEASON = Text(
    "Into all the row's tanks, by the delivery notes. 0 if nothing was filled.",
    "Во все резервуары строки, по накладным. Если закачки не было, укажите 0.",
)


def _seasons(unit: str, most: float) -> list[Column]:
    return [
        Column(
            f"autumn_winter_{unit}", "number", Text("Filled in autumn and winter", "Закачано осенью и зимой"),
            unit, plausible=(0.01, most), aliases=("Осенне-зимний период", "Осень-зима", "ОЗ"),
            hint=_IN_THE_SEASON,
        ),
        Column(
            f"spring_summer_{unit}", "number", Text("Filled in spring and summer", "Закачано весной и летом"),
            unit, plausible=(0.01, most), aliases=("Весенне-летний период", "Весна-лето", "ВЛ"),
            hint=_IN_THE_SEASON,
        ),
    ]  # fmt: skip


OIL_TANKS = activity(
    "oil_tanks",
    Text("Oil tanks", "Резервуары нефтепродуктов"),
    [
        _PRODUCT,
        *_TANK,
        Column("tanks", "integer", Text("Number of tanks", "Количество резервуаров"), positive=True,
               plausible=(1, 200), aliases=("Количество", "Кол-во", "count"),
               hint=Text("Blank is 1.", "Пусто означает 1.")),
        *_seasons("t", 3e6),
        _THROUGHPUT_T,
        # A title of its own, so that «Закачано» with no unit means tonnes.
        replace(_THROUGHPUT_M3, title=Text("Volume filled in the period", "Объём закачки за период"),
                aliases=("Объём закачки", "Годовой расход", "Расход", "Годовой оборот", "Закачано, м3",
                         "Закачано за год, м3", "Закачано за период, м3"),
                hint=Text("With the density, in place of tonnes.", "Вместе с плотностью, вместо тонн.")),
        Column("heated", "flag", Text("Heated", "Подогрев"), aliases=("С подогревом",),
               hint=Text("Blank is no. A heated tank needs its temperatures and the density.",
                         "Пусто означает «нет». При подогреве нужны температуры и плотность.")),
        *_LIQUID,
        *_TANK_FITTINGS,
        _OWN_POLLUTANT,
        RELEASE_MIN,
    ],
    aliases=("Резервуары", "Мазутохозяйство", "Маслохозяйство", "Склад ГСМ", "Нефтебаза", "Топливные ёмкости",
             "Склад топлива"),
)  # fmt: skip

FILLING_STATIONS = activity(
    "filling_stations",
    Text("Filling stations", "Автозаправочные станции"),
    [
        _PRODUCT,
        replace(_CONSTRUCTION, choices={**_CONSTRUCTION.choices, "above_ground": ("наземный",)}),
        *_seasons("m3", 50_000),
        replace(_THROUGHPUT_M3, plausible=(0.01, 100_000),
                aliases=(*_THROUGHPUT_M3.aliases, "Объём реализации", "Отпущено"),
                hint=Text("For a whole year, in place of the two seasons.", "За весь год, вместо двух сезонов.")),
        Column("drain_m3", "number", Text("Volume of one delivery", "Объём слива"), "m3",
               plausible=(0.05, 120), aliases=("Объём слитого нефтепродукта",),
               hint=Text("From one tanker. The peak needs it, and the time to drain it.",
                         "Из одной автоцистерны. Вместе со временем слива даёт максимальный разовый выброс.")),
        Column("drain_s", "number", Text("Time to drain it", "Время слива"), "s", positive=True,
               plausible=(61, 30_000), aliases=("Продолжительность слива",),
               hint=Text("In seconds: 1200 for 20 minutes.", "В секундах: 1200 для 20 минут.")),
        _OWN_POLLUTANT,
    ],
    aliases=("АЗС", "Заправка", "Автозаправка", "Топливозаправочный пункт", "ТЗП"),
)  # fmt: skip

REAGENT_TANKS = activity(
    "reagent_tanks",
    Text("Reagent tanks", "Баки химических реагентов"),
    [
        Column("reagent", "key", Text("Reagent", "Реагент"), vocabulary="reagent", required=True,
               aliases=("Химический реагент",),
               hint=Text("From the list. Another needs its substance, vapour pressure and molar mass.",
                         "Из списка. Для другого нужны вещество, давление паров и молекулярная масса.")),
        Column(
            "concentration_pct", "number", Text("Strength by mass", "Массовая доля вещества"), "%",
            positive=True, maximum=100, plausible=(1.001, 100), aliases=("Концентрация", "Массовая доля"),
            hint=Text("The rest is water.", "Остальное — вода."),
        ),
        *_TANK,
        replace(_THROUGHPUT_M3, plausible=(0.01, 1e5),
                hint=Text("Of the solution, by the delivery notes.", "Объём раствора, по накладным.")),
        replace(_THROUGHPUT_T, plausible=(0.01, 1e5),
                hint=Text("With the density, in place of m3.", "Вместе с плотностью, вместо м³.")),
        *_LIQUID,
        *_TANK_FITTINGS,
        _OWN_POLLUTANT,
        RELEASE_MIN,
    ],
    aliases=("Реагенты", "Химические реагенты"),
)  # fmt: skip
