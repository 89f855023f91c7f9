"""The columns that the wastewater contracts share."""

from dataclasses import replace

from data_contracts.activity import HOURS, POLLUTANT
from data_contracts.columns import Column
from data_contracts.text import Text

EFFLUENT = Column(
    "effluent", "choice", Text("Effluent", "Вид стоков"), required=True,
    aliases=("Стоки", "Тип стоков", "Сточные воды"),
    choices={
        "domestic": (
            "хозяйственно-бытовые", "хозяйственно-бытовые стоки", "хозбытовые", "хозбытовые стоки", "бытовые",
            "хоз-бытовые стоки", "бытовые стоки", "хозяйственно-бытовые сточные воды", "бытовые сточные воды",
            "хоз.-быт.", "хозбыт", "хозфекальные", "хозяйственно-фекальные", "коммунальные", "sewage", "household",
        ),
        "industrial": (
            "промышленные", "промышленные стоки", "производственные", "производственные стоки",
            "химические стоки", "химстоки", "промстоки", "производственные сточные воды",
        ),
        "combined": ("смешанные", "смешанные стоки", "совместная очистка", "mixed", "joint"),
        "boiler_fuel_oil": (
            "мазутное хозяйство", "мазутное хозяйство котельной", "мазутных хозяйств котельных", "fuel_oil",
        ),
        "motor_transport": (
            "автотранспортное предприятие", "предприятие автотранспорта", "автотранспортных предприятий",
            "АТП", "автобаза", "автопарк", "vehicle_depot", "motor_depot", "transport_depot", "road_transport",
        ),
        "oil_depot": (
            "нефтебаза", "предприятие по хранению и распределению нефтепродуктов",
            "предприятий по хранению и распределению нефтепродуктов", "oil_storage", "petroleum_storage",
            "fuel_depot",
        ),
        "machine_building": (
            "машиностроительное предприятие", "предприятие машиностроительное",
            "машиностроительных предприятий", "engineering", "engineering_works", "machinery",
        ),
    },
    hint=Text(
        "Industrial is any effluent that the tables lack: give a row for each substance in it.",
        "Промышленные: стоки, которых нет в таблицах. На каждое вещество в них нужна своя строка.",
    ),
)  # fmt: skip
STRUCTURE = Column(
    "structure", "key", Text("Structure", "Сооружение"), required=True, vocabulary="treatment_structure",
    aliases=("Тип сооружения", "Объект очистных сооружений", "Вид сооружения", "Наименование сооружения"),
    hint=Text(
        "A row for each. The documents have no septic tanks or screens: name the listed one most like it.",
        "Строка на каждое. Септиков, решёток и КНС в методиках нет: выберите ближайшее по назначению.",
    ),
)  # fmt: skip
AREA = Column(
    "area_m2", "number", Text("Surface area", "Площадь поверхности"), "m2", required=True, positive=True,
    plausible=(0.1, 1e6), aliases=("Площадь", "Площадь поверхности испарения", "Площадь зеркала"),
    hint=Text(
        "Of the water, from the plant's passport. Add up structures that are alike.",
        "Площадь зеркала воды, из паспорта сооружения. Для одинаковых сооружений укажите сумму.",
    ),
)  # fmt: skip
OPEN_AREA = Column(
    "open_area_m2", "number", Text("Open area", "Площадь открытой поверхности"), "m2",
    aliases=("Открытая площадь",),
    hint=Text("With no cover, the whole area.", "Без перекрытия равна всей площади."),
)  # fmt: skip
TIME = (
    replace(
        HOURS, required=True, aliases=(*HOURS.aliases, "Время эксплуатации"),
        hint=Text("While it holds water. A whole year is 8760.", "Пока сооружение заполнено. Весь год: 8760."),
    ),
    Column(
        "ice_hours", "number", Text("Time under ice", "Время подо льдом"), "h", within_period="hours",
        hint=Text(
            "Taken off the working time. Blank is 0.", "Вычитается из времени работы. Пусто означает 0."
        ),
    ),
)  # fmt: skip
CAPACITY = Column(
    "capacity_m3_day", "number", Text("Capacity of the plant", "Производительность очистных сооружений"),
    "m3/day", plausible=(0.1, 5e6), descriptive=True,
    aliases=("Производительность", "Мощность очистных сооружений"),
    hint=Text(
        "Of the whole plant, from its passport. The manual of 2017 covers up to 500.",
        "Всех сооружений, по паспорту. Пособие 2017 года распространяется на сооружения до 500 м³ в сутки.",
    ),
)  # fmt: skip
FILM_REMOVED = Column(
    "film_removed", "flag", Text("Film removed upstream", "Плёнка удалена"),
    aliases=("Нефтепродукты удалены", "Плёнкообразующие вещества удалены"),
    hint=Text(
        "For industrial effluents. Yes also for a substance that dissolves or sinks.",
        "Для промышленных стоков. «Да» и для веществ, которые хорошо растворяются или тяжелее воды.",
    ),
)  # fmt: skip
AERATED = Column(
    "aerated", "flag", Text("Aerated", "Аэрируемый объект"), aliases=("Аэрация",),
    hint=Text(
        "Yes also after aeration tanks. Blank is yes for an aeration tank or a preaerator, otherwise no.",
        "«Да» и после аэротенков. Пусто означает «да» для аэротенка и преаэратора, иначе «нет».",
    ),
)  # fmt: skip
SEWAGE = (
    Column(
        "ph_max", "number", Text("Highest monthly pH", "Наибольший месячный pH"), maximum=14,
        plausible=(4, 11), aliases=("pH макс", "Максимальный pH"),
        hint=Text(
            "From the laboratory's log. For the peak of sewage, by the manual of 2017.",
            "Из журнала лаборатории. Нужен для г/с от бытовых стоков по пособию 2017 года.",
        ),
    ),
    Column(
        "ph_mean", "number", Text("Mean pH", "Средний pH"), maximum=14, plausible=(4, 11),
        aliases=("pH", "pH ср", "Среднегодовой pH", "pH стоков", "Водородный показатель"),
        hint=Text("From the laboratory's log. Needed for sewage.", "Из журнала лаборатории. Нужен для бытовых стоков."),
    ),
    Column(
        "bod_mg_l", "number", Text("Full BOD at the inlet", "БПКполн на входе"), "mg/l", positive=True,
        plausible=(10, 10_000), aliases=("БПК", "БПКполн"), hint=Text("Blank is 280.", "Пусто означает 280."),
    ),
)  # fmt: skip
SUBSTANCE = (
    replace(
        POLLUTANT,
        hint=Text(
            "Blank takes the effluent's substances from the tables. Otherwise the row is this one alone.",
            "Если пусто, вещества берутся из таблиц по виду стоков. Иначе строка относится только к этому.",
        ),
    ),
    Column(
        "concentration_max_g_l", "number",
        Text("Highest concentration in the effluent", "Максимальная концентрация в стоках"), "g/l",
        maximum=2000, plausible=(1e-9, 50), aliases=("Максимальная концентрация",),
        hint=Text("At the inlet, for the peak. 1 mg/l is 0.001 g/l.", "На входе, для г/с. 1 мг/л = 0,001 г/л."),
    ),
    Column(
        "concentration_mean_g_l", "number",
        Text("Mean concentration in the effluent", "Средняя концентрация в стоках"), "g/l",
        maximum=2000, plausible=(1e-9, 50), aliases=("Средняя концентрация",),
        hint=Text("At the inlet, for the mass. 1 mg/l is 0.001 g/l.", "На входе, для т/год. 1 мг/л = 0,001 г/л."),
    ),
    Column(
        "film_collector", "flag", Text("Film collector", "Устройство сбора плёнки"),
        hint=Text(
            "The plant collects a film of this substance from the surface. Blank is no.",
            "Плёнку этого вещества собирают с поверхности воды. Пусто означает «нет».",
        ),
    ),
)  # fmt: skip
_ONLY_CONSTRUCTION = Text("Only for the construction manual.", "Только для пособия по строительству.")
CONSTRUCTION_INPUTS = (
    Column(
        "water_max_c", "number", Text("Highest water temperature", "Максимальная температура воды"), "°C",
        minimum=-5, maximum=100, plausible=(-1, 60),
        hint=_ONLY_CONSTRUCTION.then(Text("Blank is 17.", "Пусто означает 17.")),
    ),
    Column(
        "water_mean_c", "number", Text("Mean water temperature", "Средняя температура воды"), "°C",
        minimum=-5, maximum=100, plausible=(-1, 50),
        hint=_ONLY_CONSTRUCTION.then(Text("Blank is 7.", "Пусто означает 7.")),
    ),
    Column(
        "wind_max_m_s", "number", Text("Highest wind speed", "Максимальная скорость ветра"), "m/s",
        maximum=120, plausible=(0.5, 20),
        hint=_ONLY_CONSTRUCTION.then(Text("Blank is 4.", "Пусто означает 4.")),
    ),
    Column(
        "wind_mean_m_s", "number", Text("Mean wind speed", "Средняя скорость ветра"), "m/s", maximum=120,
        plausible=(0.2, 12), hint=_ONLY_CONSTRUCTION.then(Text("Blank is 2.2.", "Пусто означает 2,2.")),
    ),
    Column(
        "pressure_38_mmhg", "number",
        Text("Vapour pressure of the oil product at 38 °C", "Давление паров нефтепродукта при 38 °C"),
        "mmHg", plausible=(0.01, 1500), hint=_ONLY_CONSTRUCTION,
    ),
    Column(
        "vapour_share_pct", "number", Text("Share of the substance in its vapour", "Доля вещества в парах"),
        "%", maximum=100, hint=_ONLY_CONSTRUCTION,
    ),
)  # fmt: skip
