"""Welding, thermal cutting and the grinding of rail joints."""

from dataclasses import replace

from data_contracts.activity import COUNT, HOURS, POLLUTANT, RELEASE_MIN, activity
from data_contracts.columns import Column
from data_contracts.text import Text

OWN_POLLUTANT = replace(
    POLLUTANT,
    hint=Text(
        "Only with a coefficient of your own: the row then gives this pollutant alone.",
        "Только вместе со своим удельным выделением: тогда строка даёт одно это вещество.",
    ),
)
SIMULTANEOUS = Column(
    "simultaneous", "integer", Text("Units working at once", "Работает одновременно"), positive=True,
    plausible=(1, 1000), aliases=("Одновременно", "Количество одновременно работающих"),
    hint=Text("For the peak. Blank is all of them.", "Для расчёта г/с. Пусто означает «все»."),
)  # fmt: skip
PEAK_KG_H = Column(
    "peak_kg_h", "number", Text("Highest use in an hour", "Максимальный часовой расход"), "kg/h",
    plausible=(0.005, 200), aliases=("Максимальный расход", "Часовой расход", "Расход в час"),
)  # fmt: skip
PEAK_20MIN_KG = Column(
    "peak_20min_kg", "number", Text("Highest use in 20 minutes", "Максимальный расход за 20 минут"), "kg",
    plausible=(0.002, 70), aliases=("Расход за 20 минут", "В20"),
    hint=Text("In place of the use in an hour.", "Вместо часового расхода."),
)  # fmt: skip

WELDING_PROCESSES = {
    "manual_arc": (
        "ручная дуговая сварка", "ручная дуговая сварка сталей штучными электродами", "электродуговая сварка",
        "дуговая", "электродуговая", "РДС", "arc", "mma",
    ),
    "manual_cast_iron": ("ручная дуговая сварка чугуна",),
    "manual_titanium": ("ручная сварка титана", "ручная электрическая сварка титана и его сплавов"),
    "manual_copper": ("ручная сварка меди", "ручная электрическая сварка меди и её сплавов"),
    "manual_aluminium": (
        "ручная сварка алюминия", "ручная дуговая сварка алюминия и его сплавов",
        "ручная электрическая сварка алюминия и его сплавов",
    ),
    "manual_aluminium_magnesium": (
        "ручная сварка алюминиево-магниевых сплавов",
        "ручная электрическая сварка алюминиево-магниевых сплавов в среде инертных газов",
    ),
    "unshielded_wire": (
        "полуавтоматическая сварка без газовой защиты", "полуавтоматическая сварка сталей без газовой защиты",
        "без газовой защиты", "self_shielded",
    ),
    "co2_wire": (
        "полуавтоматическая сварка в углекислом газе", "полуавтоматическая сварка сталей в защитных средах",
        "в среде углекислого газа", "co2", "mag",
    ),
    "copper_wire": ("полуавтоматическая сварка меди", "сварка меди в среде азота электродной проволокой"),
    "copper_nickel_wire": ("сварка медно-никелевых сплавов", "сварка медно-никелевых сплавов в среде азота"),
    "aluminium_wire": (
        "полуавтоматическая сварка алюминия проволокой",
        "полуавтоматическая сварка алюминиевых сплавов проволокой",
    ),
    "aluminium_non_consumable": (
        "полуавтоматическая сварка алюминия неплавящимися электродами",
        "полуавтоматическая сварка алюминиевых сплавов неплавящимися электродами",
    ),
    "titanium_wire": (
        "полуавтоматическая сварка титана", "полуавтоматическая сварка титановых сплавов проволокой",
    ),
    "flux": ("под флюсом", "сварка под флюсом", "наплавка под флюсом", "submerged_arc"),
    "gas": ("газовая сварка", "газовая", "газовая сварка стали", "gas_welding"),
    "manual_surfacing": (
        "ручная дуговая наплавка", "ручная дуговая наплавка сталей", "ручная электродуговая наплавка",
        "arc_surfacing",
    ),
    "gas_surfacing": ("ручная газовая наплавка", "газовая наплавка"),
    "powder_surfacing": ("наплавка наплавочными смесями",),
    "wire_surfacing": ("наплавка порошковой проволокой",),
    "strip_surfacing": ("наплавка порошковыми лентами", "наплавка порошковыми электродными лентами"),
    "tungsten_surfacing": ("аргонно-дуговая наплавка неплавящимся электродом",),
    "argon_surfacing": (
        "наплавка плавящимся электродом в аргоне", "наплавка порошковым электродом в аргоне",
        "полуавтоматическая наплавка плавящимся электродом в среде аргона",
    ),
    "flame_surfacing_steel": ("дуговая наплавка с газопламенным напылением стали",),
    "flame_surfacing_cast_iron": ("дуговая наплавка с газопламенным напылением чугуна",),
    "frog_surfacing": ("наплавка крестовин",),
    "metallisation": ("металлизация", "дуговая металлизация", "metallization"),
    "contact_butt": (
        "контактная стыковая и линейная", "контактная стыковая", "стыковая", "линейная", "butt", "seam",
    ),
    "contact_spot": ("контактная точечная", "точечная", "точечная сварка", "spot"),
    "contact_spot_high_alloy": ("точечная высоколегированных сталей",),
    "friction": ("сварка трением",),
    "radio_frequency": ("радиочастотная сварка алюминия", "радиочастотная"),
}  # fmt: skip

WELDING = activity(
    "welding",
    Text("Welding and surfacing", "Сварка и наплавка"),
    [
        Column(
            "material", "key", Text("Welding material", "Сварочный материал"), vocabulary="welding_material",
            aliases=("Материал", "Марка", "Электрод", "Электроды", "Марка электрода", "Марка электродов"),
            hint=Text("An electrode, wire, flux or gas.", "Электрод, проволока, флюс или газ."),
        ),
        Column(
            "process", "choice", Text("Process", "Способ сварки"), choices=WELDING_PROCESSES,
            aliases=("Вид сварки", "Процесс", "Технологический процесс"),
            hint=Text(
                "Blank is the process under which the material is first printed.",
                "Если пусто, берётся первый способ, для которого материал есть в таблице.",
            ),
        ),
        Column(
            "material_kg", "number", Text("Amount used", "Расход"), "kg", plausible=(0.1, 1e6),
            aliases=("Расход материала", "Расход электродов", "Расход сварочного материала", "Масса"),
        ),
        PEAK_KG_H,
        PEAK_20MIN_KG,
        replace(
            HOURS,
            hint=Text(
                "Net welding time in the period; for a welding machine, per machine.",
                "Чистое время сварки за период; для сварочных машин — на одну машину.",
            ),
        ),
        Column(
            "base_metal", "choice", Text("Metal worked", "Обрабатываемый металл"),
            choices={
                "steel": ("сталь",), "cast_iron": ("чугун",), "aluminium": ("алюминий", "aluminum"),
                "copper": ("медь",), "titanium": ("титан",), "other": ("другой", "прочий"),
            },
            hint=Text(
                "Names the oxide that a table leaves as «оксиды Ме». Blank gives 2902.",
                "Определяет, чем считать «оксиды Ме». Если пусто, это 2902.",
            ),
        ),
        replace(COUNT, hint=Text("Welding machines. Blank is 1.", "Сварочных машин. Пусто означает 1.")),
        SIMULTANEOUS,
        Column(
            "power_kw", "number", Text("Rated power", "Номинальная мощность"), "kW", positive=True,
            plausible=(1, 2000), aliases=("Мощность",),
            hint=Text("Of one contact welding machine.", "Одной машины контактной сварки."),
        ),
        Column(
            "joint_area_cm2", "number", Text("Area of the joints", "Площадь стыков"), "cm2",
            plausible=(1, 1e9), hint=Text("Friction welding, in the period.", "Сварка трением, за период."),
        ),
        Column("frogs", "integer", Text("Rail frogs surfaced", "Число крестовин"), plausible=(1, 1e5)),
        Column(
            "frog_kg", "number", Text("Electrodes per frog", "Расход электродов на крестовину"), "kg",
            plausible=(0.05, 3),
        ),
        OWN_POLLUTANT,
        RELEASE_MIN,
    ],
    aliases=("Сварка", "Сварочные работы", "Наплавка"),
)  # fmt: skip

METAL_CUTTING = activity(
    "metal_cutting",
    Text("Thermal cutting of metal", "Резка металла"),
    [
        Column(
            "metal", "key", Text("Metal", "Металл"), vocabulary="cut_metal", required=True,
            aliases=("Разрезаемый металл", "Материал"),
        ),
        Column(
            "process", "choice", Text("Process", "Способ резки"), required=True,
            choices={
                "gas": ("газовая", "газовая резка", "gas_cutting", "oxy_fuel"),
                "plasma": ("плазменная", "плазменная резка", "plasma_cutting"),
                "arc": ("электродуговая", "электродуговая резка", "дуговая", "electric_arc"),
                "gouging": ("воздушно-дуговая строжка", "строжка", "air_arc", "air_arc_gouging"),
            },
            aliases=("Вид резки", "Процесс", "Технологический процесс"),
        ),
        Column(
            "thickness_mm", "number", Text("Thickness", "Толщина"), "mm", positive=True, plausible=(0.5, 500),
            aliases=("Толщина листа", "Толщина металла", "Толщина разрезаемого металла"),
        ),
        HOURS,
        COUNT,
        SIMULTANEOUS,
        Column(
            "length_m", "number", Text("Length of cut", "Длина реза"), "m", plausible=(0.5, 1e7),
            hint=Text(
                "Of all units, in the period. Where given, it decides the mass.",
                "По всем постам за период. Если указана, масса считается по ней.",
            ),
        ),
        Column(
            "peak_m_h", "number", Text("Longest cut in an hour", "Максимальная длина реза в час"), "m/h",
            plausible=(0.1, 2000), aliases=("Скорость резки",),
            hint=Text("Of all units together.", "По всем постам вместе."),
        ),
        Column(
            "peak_20min_m", "number", Text("Longest cut in 20 minutes", "Длина реза за 20 минут"), "m",
            plausible=(0.03, 700), hint=Text("In place of the cut in an hour.", "Вместо длины реза в час."),
        ),
        Column(
            "electrode_kg", "number", Text("Carbon electrodes used", "Расход угольных электродов"), "kg",
            plausible=(0.1, 1e6), aliases=("Расход электродов",), hint=Text("For gouging.", "Для строжки."),
        ),
        replace(PEAK_KG_H, hint=Text("For gouging.", "Для строжки.")),
        Column(
            "manganese_pct", "number", Text("Manganese in the steel", "Содержание марганца"), "%",
            maximum=100, plausible=(0.2, 30),
        ),
        Column(
            "chromium_pct", "number", Text("Chromium in the steel", "Содержание хрома"), "%",
            maximum=100, plausible=(0.3, 35),
        ),
        OWN_POLLUTANT,
        RELEASE_MIN,
    ],
    aliases=("Резка", "Резка металлов", "Газовая резка"),
)  # fmt: skip

RAIL_GRINDING = activity(
    "rail_grinding",
    Text("Cleaning and grinding of rail joints", "Зачистка и шлифовка рельсовых стыков"),
    [
        Column(
            "joints", "integer", Text("Joints worked", "Число стыков"), required=True, plausible=(1, 1e6),
            aliases=("Количество стыков", "Стыки"),
        ),
        Column(
            "dust_g_joint", "number", Text("Dust per joint", "Выделение пыли на один стык"), "g",
            required=True, plausible=(0.5, 5000),
        ),
        Column(
            "dust_g_s", "number", Text("Dust per second", "Выделение пыли в секунду"), "g/s",
            plausible=(0.001, 20), hint=Text("For the peak.", "Для расчёта г/с."),
        ),
        replace(POLLUTANT, hint=Text("Blank is 2902.", "Пусто означает 2902.")),
        RELEASE_MIN,
    ],
    aliases=("Шлифовка стыков", "Зачистка стыков", "Шлифовка рельсов"),
)  # fmt: skip
