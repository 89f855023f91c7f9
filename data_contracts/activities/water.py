"""Wastewater treatment."""

from dataclasses import replace

from data_contracts.activity import HOURS, POLLUTANT, activity
from data_contracts.columns import Column
from data_contracts.text import Text

EFFLUENT = Column(
    "effluent", "choice", Text("Effluent", "Вид стоков"), required=True,
    aliases=("Стоки", "Тип стоков", "Сточные воды"),
    choices={
        "domestic": (
            "хозяйственно-бытовые", "хозяйственно-бытовые стоки", "хозбытовые", "хозбытовые стоки", "бытовые",
            "sewage", "household",
        ),
        "industrial": (
            "промышленные", "промышленные стоки", "производственные", "производственные стоки",
            "химические стоки", "химстоки",
        ),
        "combined": ("смешанные", "смешанные стоки", "совместная очистка", "mixed", "joint"),
        "boiler_fuel_oil": (
            "мазутное хозяйство", "мазутное хозяйство котельной", "мазутных хозяйств котельных", "fuel_oil",
        ),
        "motor_transport": (
            "автотранспортное предприятие", "предприятие автотранспорта", "автотранспортных предприятий",
            "АТП", "vehicle_depot", "motor_depot", "transport_depot", "road_transport",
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
    aliases=("Тип сооружения", "Объект очистных сооружений"),
)  # fmt: skip
AREA = Column(
    "area_m2", "number", Text("Surface area", "Площадь поверхности"), "m2", required=True, positive=True,
    plausible=(0.1, 1e6), aliases=("Площадь", "Площадь поверхности испарения"),
)  # fmt: skip
OPEN_AREA = Column(
    "open_area_m2", "number", Text("Open area", "Площадь открытой поверхности"), "m2",
    aliases=("Открытая площадь",),
    hint=Text("With no cover, the whole area.", "Без перекрытия равна всей площади."),
)  # fmt: skip
TIME = (
    replace(HOURS, required=True, aliases=(*HOURS.aliases, "Время эксплуатации")),
    Column(
        "ice_hours", "number", Text("Time under ice", "Время подо льдом"), "h", within_period="hours",
        hint=Text(
            "Taken off the working time. Blank is 0.", "Вычитается из времени работы. Пусто означает 0."
        ),
    ),
)  # fmt: skip
CAPACITY = Column(
    "capacity_m3_day", "number", Text("Capacity of the plant", "Производительность очистных сооружений"),
    "m3/day", plausible=(0.1, 5e6), aliases=("Производительность",),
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
        hint=Text("For the peak of sewage.", "Для разового выброса от бытовых стоков."),
    ),
    Column(
        "ph_mean", "number", Text("Mean pH", "Средний pH"), maximum=14, plausible=(4, 11),
        aliases=("pH", "pH ср", "Среднегодовой pH"),
        hint=Text("For the mass of sewage.", "Для валового выброса от бытовых стоков."),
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
    ),
    Column(
        "concentration_mean_g_l", "number",
        Text("Mean concentration in the effluent", "Средняя концентрация в стоках"), "g/l",
        maximum=2000, plausible=(1e-9, 50), aliases=("Средняя концентрация",),
    ),
    Column(
        "film_collector", "flag", Text("Film collector", "Устройство сбора плёнки"),
        hint=Text(
            "The plant collects a film of this substance from the surface. Blank is no.",
            "Плёнку этого вещества собирают с поверхности воды. Пусто означает «нет».",
        ),
    ),
)  # fmt: skip
_ONLY_CONSTRUCTION = Text("For by_construction.", "Для методики by_construction.")
CONSTRUCTION_INPUTS = (
    Column(
        "water_max_c", "number", Text("Highest water temperature", "Максимальная температура воды"), "°C",
        minimum=-5, maximum=100, hint=_ONLY_CONSTRUCTION,
    ),
    Column(
        "water_mean_c", "number", Text("Mean water temperature", "Средняя температура воды"), "°C",
        minimum=-5, maximum=100, hint=_ONLY_CONSTRUCTION,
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

WASTEWATER = activity(
    "wastewater",
    Text("Wastewater structures", "Объекты очистки стоков"),
    [
        EFFLUENT, STRUCTURE, AREA, OPEN_AREA, *TIME, FILM_REMOVED, *SEWAGE, AERATED,
        Column(
            "last_in_chain", "flag", Text("Last in the chain", "Последний в цепи очистки"),
            aliases=("Последний в цепи",),
            hint=Text(
                "Only the last structure gives chlorine. Blank is yes for a contact tank, otherwise no.",
                "Хлор выделяет только последний объект. Пусто: «да» для контактного резервуара, иначе «нет».",
            ),
        ),
        *SUBSTANCE, CAPACITY, *CONSTRUCTION_INPUTS,
    ],
    aliases=("Сточные воды", "Стоки", "Очистка стоков"),
)  # fmt: skip

SLUDGE_BEDS = activity(
    "sludge_beds",
    Text("Sand and sludge beds", "Песковые и иловые площадки"),
    [
        EFFLUENT,
        replace(
            STRUCTURE,
            hint=Text(
                "sand_bed or sludge_bed. For industrial effluents in by_wastewater_2017, the structure that "
                "the sludge comes from.",
                "Песковая или иловая площадка. Для промышленных стоков по by_wastewater_2017: сооружение, из "
                "которого поступает осадок.",
            ),
        ),
        AREA, OPEN_AREA, *TIME,
        Column(
            "sludge_batch_m3", "number", Text("Largest discharge of sludge", "Наибольшая выгрузка осадка"),
            "m3", plausible=(0.01, 10_000), hint=Text("For the peak.", "Для разового выброса."),
        ),
        Column(
            "sludge_warm_m3", "number", Text("Sludge in the warm season", "Осадок за тёплый период"), "m3",
            required=True, plausible=(0.1, 5e6),
        ),
        Column(
            "sludge_cold_m3", "number", Text("Sludge in the cold season", "Осадок за холодный период"), "m3",
            required=True, plausible=(0.1, 5e6),
        ),
        Column(
            "fresh_cold_h", "number",
            Text("Filling stage in the cold season", "Стадия заполнения в холодный период"), "h",
            plausible=(1, 1000),
            hint=Text("How long new sludge counts as fresh.", "Сколько часов осадок считается свежим."),
        ),
        FILM_REMOVED, *SEWAGE, *SUBSTANCE, CAPACITY, *CONSTRUCTION_INPUTS,
    ],
    aliases=("Иловые площадки", "Песковые площадки"),
)  # fmt: skip

FILTRATION_FIELDS = activity(
    "filtration_fields",
    Text("Filtration fields", "Поля фильтрации"),
    [
        EFFLUENT,
        replace(
            STRUCTURE,
            hint=Text(
                "The one from which the effluent comes to the fields.",
                "То, от которого стоки поступают на поля фильтрации.",
            ),
        ),
        AREA, *TIME, FILM_REMOVED, *SEWAGE, AERATED, *SUBSTANCE, CAPACITY,
    ],
)  # fmt: skip

WASTEWATER_PLANTS = activity(
    "wastewater_plants",
    Text("Treatment plants by specific emissions", "Очистные сооружения по удельным выбросам"),
    [
        Column(
            "plant", "key", Text("Kind of plant", "Состав очистных сооружений"), required=True,
            vocabulary="treatment_plant", aliases=("Тип очистных сооружений",),
        ),
        replace(
            STRUCTURE,
            hint=Text(
                "The one whose area is measured. It stands for its whole group.",
                "То, площадь которого измеряют. Оно представляет всю группу объектов.",
            ),
        ),
        AREA, *TIME, CAPACITY,
    ],
)  # fmt: skip
