"""Tanks of oil products and reagents, and filling stations."""

from dataclasses import replace

from data_contracts.activity import POLLUTANT, RELEASE_MIN, activity
from data_contracts.columns import Column
from data_contracts.text import Text

_PRODUCT = Column(
    "product", "key", Text("Oil product", "Нефтепродукт"), vocabulary="oil_product", required=True,
    aliases=("Продукт", "Топливо", "Вид топлива"),
)  # fmt: skip
_CONSTRUCTION = Column(
    "construction", "choice", Text("Construction", "Конструкция резервуара"), required=True,
    choices={
        "vertical": ("наземный вертикальный", "вертикальный", "РВС", "above_ground_vertical"),
        "horizontal": ("наземный горизонтальный", "горизонтальный", "above_ground_horizontal"),
        "buried": ("заглубленный", "подземный", "underground"),
    },
    aliases=("Конструкция", "Вид резервуара", "Тип резервуара"),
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
            "Cyrillic. А: liquid near the air's temperature; Б: up to 30 °C warmer; В: warmer still.",
            "А: температура жидкости близка к температуре воздуха; Б: выше не более чем на 30 °С; В: более.",
        ),
    ),
    Column(
        "volume_m3", "number", Text("Volume of one tank", "Объём резервуара"), "m3", required=True,
        positive=True, plausible=(0.1, 120_000), aliases=("Объём", "Вместимость"),
    ),
    Column(
        "fill_m3_h", "number", Text("Filling rate", "Производительность закачки"), "m3/h",
        plausible=(0.1, 12_000), aliases=("Подача насоса", "Производительность насоса", "Скорость закачки"),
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
        hint=Text("Blank is fill_and_draw.", "Пусто означает «мерник»."),
    ),
)  # fmt: skip
_LIQUID = (
    Column("temperature_min_c", "number", Text("Lowest liquid temperature", "Минимальная температура"), "°C",
           minimum=-273, plausible=(-60, 150), aliases=("Минимальная температура жидкости",)),
    Column("temperature_max_c", "number", Text("Highest liquid temperature", "Максимальная температура"),
           "°C", minimum=-273, plausible=(-60, 150), aliases=("Максимальная температура жидкости",)),
    Column("density_t_m3", "number", Text("Density", "Плотность"), "t/m3", positive=True, maximum=25,
           plausible=(0.6, 1.9), aliases=("Плотность жидкости",)),
)  # fmt: skip
_FILLED = Text("Filled in the period", "Закачано за период")
_THROUGHPUT_T = Column(
    "throughput_t", "number", _FILLED, "t", plausible=(0.01, 5e6), aliases=("Закачано", "Закачано за год")
)


def _seasons(unit: str, most: float) -> list[Column]:
    return [
        Column(
            f"autumn_winter_{unit}", "number", Text("Filled in autumn and winter", "Закачано осенью и зимой"),
            unit, plausible=(0.01, most), aliases=("Осенне-зимний период", "Осень-зима", "ОЗ"),
        ),
        Column(
            f"spring_summer_{unit}", "number", Text("Filled in spring and summer", "Закачано весной и летом"),
            unit, plausible=(0.01, most), aliases=("Весенне-летний период", "Весна-лето", "ВЛ"),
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
        Column("heated", "flag", Text("Heated", "Подогрев"), aliases=("С подогревом",),
               hint=Text("Blank is no.", "Пусто означает «нет».")),
        replace(_THROUGHPUT_T, hint=Text("For a heated tank, in place of the two seasons.",
                                         "Для резервуара с подогревом, вместо двух сезонов.")),
        *_LIQUID,
        *_TANK_FITTINGS,
        _OWN_POLLUTANT,
        RELEASE_MIN,
    ],
    aliases=("Резервуары", "Мазутохозяйство", "Маслохозяйство"),
)  # fmt: skip

FILLING_STATIONS = activity(
    "filling_stations",
    Text("Filling stations", "Автозаправочные станции"),
    [
        _PRODUCT,
        replace(_CONSTRUCTION, choices={**_CONSTRUCTION.choices, "above_ground": ("наземный",)}),
        *_seasons("m3", 50_000),
        Column("drain_m3", "number", Text("Volume of one delivery", "Объём слива"), "m3",
               plausible=(0.05, 120), aliases=("Объём слитого нефтепродукта",)),
        Column("drain_s", "number", Text("Time to drain it", "Время слива"), "s", positive=True,
               plausible=(61, 30_000), aliases=("Продолжительность слива",)),
        _OWN_POLLUTANT,
    ],
    aliases=("АЗС",),
)  # fmt: skip

REAGENT_TANKS = activity(
    "reagent_tanks",
    Text("Reagent tanks", "Баки химических реагентов"),
    [
        Column("reagent", "key", Text("Reagent", "Реагент"), vocabulary="reagent", required=True,
               aliases=("Химический реагент",)),
        Column(
            "concentration_pct", "number", Text("Strength by mass", "Массовая доля вещества"), "%",
            positive=True, maximum=100, plausible=(1.001, 100), aliases=("Концентрация", "Массовая доля"),
            hint=Text("The rest is water.", "Остальное — вода."),
        ),
        *_TANK,
        replace(_THROUGHPUT_T, name="throughput_m3", unit="m3", plausible=(0.01, 1e5)),
        replace(_THROUGHPUT_T, plausible=(0.01, 1e5),
                hint=Text("With the density, in place of m3.", "Вместе с плотностью, вместо м³.")),
        *_LIQUID,
        *_TANK_FITTINGS,
        _OWN_POLLUTANT,
        RELEASE_MIN,
    ],
    aliases=("Реагенты", "Химические реагенты"),
)  # fmt: skip
