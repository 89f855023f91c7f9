"""Welding, thermal cutting and the grinding of rail joints."""

from dataclasses import replace

from data_contracts.activities.welding_processes import WELDING_PROCESSES
from data_contracts.activity import COUNT, HOURS, POLLUTANT, RELEASE_MIN, activity
from data_contracts.columns import Column
from data_contracts.text import Text

STANDARD = r"[(,]?\s*\b(?:по\s+)?(?:гост|ту)(?:\s+р)?\s*\d[\d.\-–]*\)?"
"""The standard that stores' records put after a brand."""
_WELDING_FILLERS = (
    r"\b(?:электрод|сварочн|проволок|покрыт|штучн|омедненн)\w*|\bфлюс\b|\bмарк[аи]\b|\bдля сварки\b"
    r"|\bтипа?\s*э-?\d\dа?\b|\(э-?\d\dа?\)"
    r"|[(,]?\s*(?:[ø⌀∅]|(?<=[\s(])(?:диаметр(?:ом)?|диам\.?|[dдф]\.?)\s*=?)\s*\d(?:[.,]\d+)?(?:\s*мм)?(?![\w-])\)?"
    rf"|,?[\s(]+\d(?:[.,]\d+)?\s*мм\b\)?|{STANDARD}"
)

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
    hint=Text(
        "For the peak. Blank takes the amount over the hours.",
        "Для расчёта г/с. Если пусто, берётся расход, делённый на время работы.",
    ),
)  # fmt: skip
PEAK_20MIN_KG = Column(
    "peak_20min_kg", "number", Text("Highest use in 20 minutes", "Максимальный расход за 20 минут"), "kg",
    plausible=(0.002, 70), aliases=("Расход за 20 минут", "В20"),
    hint=Text("In place of the use in an hour.", "Вместо часового расхода."),
)  # fmt: skip
SETTLING_FACTOR = Column(
    "settling_factor", "number", Text("Settling factor", "Коэффициент оседания"), maximum=1, positive=True,
    plausible=(0.1, 1), aliases=("Коэффициент гравитационного оседания", "Кгр"),
    hint=Text(
        "The share of the solids that does not settle, if your regulator allows one. Blank is 1.",
        "Доля твёрдых частиц, которая не оседает, если надзорный орган это допускает. Пусто означает 1.",
    ),
)  # fmt: skip

WELDING = activity(
    "welding",
    Text("Welding and surfacing", "Сварка и наплавка"),
    [
        Column(
            "material", "key", Text("Welding material", "Сварочный материал"), vocabulary="welding_material",
            fillers=_WELDING_FILLERS, own_table="welding_materials",
            aliases=("Материал", "Марка", "Электрод", "Электроды", "Марка электрода", "Марка электродов"),
            hint=Text(
                "The brand of an electrode, wire or flux, such as МР-3; the gas; or one of your own materials.",
                "Марка электрода, проволоки или флюса, например МР-3, либо газ. Если её нет в списке, опишите её "
                "на листе «Свои сварочные материалы».",
            ),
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
            hint=Text(
                "Of all posts in the period, from the stores' records.",
                "По всем постам за период, по данным склада или актам списания.",
            ),
        ),
        replace(
            HOURS,
            hint=Text(
                "Net welding time in the period; for a welding machine, per machine.",
                "Чистое время сварки за период; для сварочных машин — на одну машину.",
            ),
        ),
        PEAK_KG_H,
        PEAK_20MIN_KG,
        Column(
            "stub_pct", "number", Text("Stubs", "Доля огарков"), "%", maximum=100, plausible=(1, 30),
            aliases=("Огарки", "Норматив образования огарков"),
            hint=Text(
                "The part of the electrodes that is left unburnt. Blank is 0.",
                "Часть массы электродов, которая остаётся в огарках. Пусто означает 0.",
            ),
        ),
        Column(
            "stub_factor", "number", Text("Factor for stubs", "Коэффициент на огарки"), maximum=1, positive=True,
            plausible=(0.7, 1), aliases=("Коэффициент огарков",), override=True,
            hint=Text(
                "The share that is burnt: 0.85 for 15 % of stubs. Blank is 1.",
                "Сгорающая доля: 0,85 при 15 % огарков. Пусто означает 1.",
            ),
        ),
        SETTLING_FACTOR,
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
        Column(
            "frogs", "integer", Text("Rail frogs surfaced", "Число крестовин"), plausible=(1, 1e5),
            hint=Text(
                "For surfacing frogs, in place of the amount used.",
                "Для наплавки крестовин, вместо общего расхода.",
            ),
        ),
        Column(
            "frog_kg", "number", Text("Electrodes per frog", "Расход электродов на крестовину"), "kg",
            plausible=(0.05, 3),
            hint=Text("With the number of frogs. Up to 3 kg.", "Вместе с числом крестовин. Обычно до 3 кг."),
        ),
        OWN_POLLUTANT,
        RELEASE_MIN,
    ],
    aliases=("Сварка", "Сварочные работы", "Наплавка", "Электросварка", "Сварочный пост", "Сварочный участок"),
)  # fmt: skip

METAL_CUTTING = activity(
    "metal_cutting",
    Text("Thermal cutting of metal", "Резка металла"),
    [
        Column(
            "metal", "key", Text("Metal", "Металл"), vocabulary="cut_metal", required=True,
            aliases=("Разрезаемый металл", "Материал"),
            hint=Text(
                "Ordinary structural steel is carbon steel.",
                "Обычная конструкционная сталь — это углеродистая сталь.",
            ),
        ),
        Column(
            "process", "choice", Text("Process", "Способ резки"), required=True,
            choices={
                "gas": ("газовая", "газовая резка", "газорезка", "кислородная", "газокислородная",
                        "резак", "газовый резак", "газорез", "автоген", "пропан-кислородная", "gas_cutting",
                        "oxy_fuel"),
                "plasma": ("плазменная", "плазменная резка", "плазма", "плазморез", "plasma_cutting"),
                "arc": ("электродуговая", "электродуговая резка", "дуговая", "electric_arc"),
                "gouging": ("воздушно-дуговая строжка", "строжка", "air_arc", "air_arc_gouging"),
            },
            aliases=("Вид резки", "Процесс", "Технологический процесс"),
            hint=Text(
                "Cutting with an oxygen torch is gas cutting.",
                "Резка кислородным резаком — это газовая резка.",
            ),
        ),
        Column(
            "thickness_mm", "number", Text("Thickness", "Толщина"), "mm", positive=True, plausible=(0.5, 500),
            aliases=("Толщина листа", "Толщина металла", "Толщина разрезаемого металла"),
            hint=Text(
                "Of the sheet. Give each thickness a row.",
                "Разрезаемого листа. Для каждой толщины своя строка.",
            ),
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
            plausible=(0.1, 1e6), aliases=("Расход электродов",),
            hint=Text("For gouging, in the period.", "Только для строжки, за период."),
        ),
        replace(PEAK_KG_H, hint=Text("For gouging.", "Для строжки.")),
        Column(
            "manganese_pct", "number", Text("Manganese in the steel", "Содержание марганца"), "%",
            maximum=100, plausible=(0.2, 30),
            hint=Text(
                "From the certificate. Needed for high-alloy steel.",
                "Из сертификата на сталь. Нужно для высоколегированной стали.",
            ),
        ),
        Column(
            "chromium_pct", "number", Text("Chromium in the steel", "Содержание хрома"), "%",
            maximum=100, plausible=(0.3, 35),
            hint=Text(
                "From the certificate. For high-alloy steel only.",
                "Из сертификата на сталь. Только для высоколегированной стали.",
            ),
        ),
        SETTLING_FACTOR,
        OWN_POLLUTANT,
        RELEASE_MIN,
    ],
    aliases=("Резка", "Резка металлов", "Газовая резка", "Газорезка", "Плазменная резка"),
)  # fmt: skip

RAIL_GRINDING = activity(
    "rail_grinding",
    Text("Cleaning and grinding of rail joints", "Зачистка и шлифовка рельсовых стыков"),
    [
        Column(
            "joints", "integer", Text("Joints worked", "Число стыков"), required=True, plausible=(1, 1e6),
            aliases=("Количество стыков", "Стыки"),
            hint=Text(
                "In the period. Give cleaning and grinding a row each.",
                "За период. Зачистку и шлифовку укажите отдельными строками.",
            ),
        ),
        Column(
            "dust_g_joint", "number", Text("Dust per joint", "Выделение пыли на один стык"), "g",
            required=True, plausible=(0.5, 5000),
            hint=Text(
                "Measured, or from the machine's papers: the table is lost.",
                "По замерам или паспорту станка: таблица методики утрачена.",
            ),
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
