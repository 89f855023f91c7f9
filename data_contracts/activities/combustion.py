"""Fuel burnt in boilers, forges and asphalt mixers."""

from dataclasses import replace

from data_contracts.activities.combustion_cues import CUES
from data_contracts.activity import APPLIANCE, HOURS, RELEASE_MIN, activity
from data_contracts.columns import Column
from data_contracts.text import Text

# The tables go by basin. Only grades of hard coal are dropped: any other grade would change the fuel's class.
_COAL_GRADE = r"(?:\bмарк[аи]\s+)?\b(?:дг|д|г)(?:р|пк|пко|ко|ом|омсш|мсш)?\b|\bрядовой\b"

FUEL_CLASSES = {
    "anthracite": ("антрацит", "антрацит АС и АМ"),
    "anthracite_arsh": ("антрацит АРШ",),
    "lean_coal": ("тощий уголь",),
    "hard_coal": ("каменный уголь", "каменный"),
    "brown_coal": ("бурый уголь", "бурый", "lignite"),
    "shale": ("сланцы", "сланец"),
    "peat": ("торф",),
    "wood": ("дрова", "древесина", "щепа", "опилки"),
    "fuel_oil": ("мазут",),
    "light_oil": ("лёгкое жидкое топливо", "печное топливо", "дизельное топливо"),
    "natural_gas": ("природный газ", "газ", "попутный газ", "gas"),
    "blast_furnace_gas": ("доменный газ",),
}
_FUEL_USED = Text("Fuel burnt", "Расход топлива")
_FUEL_ALIASES = ("Расход", "Количество топлива", "Годовой расход топлива", "Израсходовано топлива")
_COLDEST_MONTH = Text("Fuel burnt in the coldest month", "Расход за самый холодный месяц")
_COLDEST_MONTH_ALIASES = ("Расход за холодный месяц", "Расход топлива за самый холодный месяц")
_OUTPUT_ALIASES = (
    "Мощность", "Мощность котла", "Номинальная мощность", "Теплопроизводительность", "Производительность",
    "capacity", "power",
)  # fmt: skip
_HEAT_OUTPUT = Text("Heat output", "Тепловая мощность")
_BOILER_OUTPUT = Text("Rated heat output", "Номинальная тепловая мощность")
_ONE_OUTPUT = Text(
    "Of one unit, from its passport. One of the four columns of output is enough.",
    "Одного агрегата, по паспорту. Достаточно одного из четырёх столбцов мощности.",
)
_HEAT_ALIASES = ("Теплота сгорания", "Низшая теплота сгорания", "Теплотворная способность", "Калорийность")
_CERTIFICATE = Text(
    "From the supplier's certificate. Blank takes the table's.",
    "По сертификату поставщика. Если пусто, берётся из таблицы.",
)

_WHAT_AND_HOW_MUCH = [
    Column(
        APPLIANCE, "choice", Text("What burns the fuel", "Где сжигается топливо"),
        choices={
            "boiler": ("котёл", "котельная", "котлоагрегат", "теплогенератор", "паровой котёл",
                       "водогрейный котёл", "битумный котёл"),
            "forge": ("горн", "кузнечный горн", "кузница", "нагревательная печь"),
            "asphalt_mixer": ("асфальтосмеситель", "асфальтосмесительная установка", "сушильный барабан", "АБЗ",
                              "mixer"),
        },
        cues=CUES, cued_by=("furnace",), aliases=("Вид оборудования", "Вид установки", "Тип установки"),
        hint=Text("Blank goes by the names of the equipment and the source, or else takes a boiler.",
                  "Если пусто, определяется по названию оборудования и источника, иначе принимается котёл."),
    ),
    Column(
        "fuel", "key", Text("Fuel", "Топливо"), vocabulary="fuel", required=True, fillers=_COAL_GRADE,
        aliases=("Вид топлива", "Наименование топлива"),
        hint=Text("From the list. For coal, choose its basin, or give its heat, ash and sulphur.",
                  "Из списка. Для угля выберите бассейн или укажите теплоту сгорания, зольность и серу."),
    ),
    Column(
        "fuel_amount", "number", _FUEL_USED, "t", plausible=(0.001, 300_000), aliases=_FUEL_ALIASES,
        hint=Text("In the period. For gas, thousand m3.", "За период. Для газа — тыс. м³."),
    ),
    Column(
        "gas_1000m3", "number", _FUEL_USED, "1000 m3", plausible=(0.001, 100_000),
        aliases=(*_FUEL_ALIASES, "Расход газа"),
        hint=Text("For gas, in place of tonnes.", "Для газа, по счётчику, вместо расхода в тоннах."),
    ),
    HOURS,
    Column(
        "capacity_kw", "number", _HEAT_OUTPUT, "kW", positive=True, plausible=(5, 60_000), hint=_ONE_OUTPUT,
        aliases=(*_OUTPUT_ALIASES, "Тепловая мощность смесителя", "Heat output of a mixer"),
    ),
    Column("capacity_mw", "number", _BOILER_OUTPUT, "MW", positive=True, plausible=(0.005, 60),
           aliases=(*_OUTPUT_ALIASES, *_HEAT_OUTPUT), hint=_ONE_OUTPUT),
    Column("capacity_gcal_h", "number", _BOILER_OUTPUT, "Gcal/h", positive=True, plausible=(0.004, 52),
           aliases=(*_OUTPUT_ALIASES, *_HEAT_OUTPUT), hint=_ONE_OUTPUT),
    Column(
        "capacity_t_h", "number", Text("Rated output", "Производительность"), "t/h", positive=True,
        plausible=(0.01, 400), aliases=("Паропроизводительность", "Производительность котла", "Мощность"),
        hint=Text("Steam of a boiler, or mix of an asphalt plant.",
                  "По пару для котла, по смеси для асфальтосмесителя."),
    ),
    Column(
        "furnace", "key", Text("Furnace", "Тип топки"), vocabulary="furnace", aliases=("Топка",),
        hint=Text("For solid fuel. Blank is a chamber furnace for oil and gas.",
                  "Для твёрдого топлива. Для жидкого топлива и газа пусто означает камерную топку."),
    ),
]  # fmt: skip

_COLDEST = [
    Column(
        "peak_month_amount", "number", _COLDEST_MONTH, "t", plausible=(1e-4, 50_000),
        aliases=_COLDEST_MONTH_ALIASES,
        hint=Text("Gives a boiler's peak. For gas, thousand m3.", "Даёт г/с котельной. Для газа — тыс. м³."),
    ),
    Column(
        "peak_month_gas_1000m3", "number", _COLDEST_MONTH, "1000 m3", plausible=(1e-4, 20_000),
        aliases=_COLDEST_MONTH_ALIASES,
        hint=Text("For gas, in place of tonnes.", "Для газа, вместо расхода в тоннах. Даёт г/с котельной."),
    ),
    Column(
        "peak_month_days", "number", Text("Days in the coldest month", "Дней в самом холодном месяце"),
        positive=True, maximum=31, aliases=("Дней в холодном месяце", "Количество дней"),
        hint=Text("Goes with that month's fuel; 31 for January.", "Нужно к расходу за этот месяц; в январе 31."),
    ),
]  # fmt: skip

_ANALYSIS = [
    Column(
        "heat_mj_kg", "number",
        Text("Net heat of combustion (of gas, per m3)", "Низшая теплота сгорания (газа — на м³)"), "MJ/kg",
        aliases=_HEAT_ALIASES, hint=_CERTIFICATE.then(Text("For gas, MJ per m3.", "Для газа — МДж на м³.")),
    ),
    Column("ash_pct", "number", Text("Ash content", "Зольность топлива"), "%", maximum=100,
           aliases=("Зольность",), hint=_CERTIFICATE),
    Column("sulphur_pct", "number", Text("Sulphur content", "Содержание серы"), "%", maximum=100,
           aliases=("Сера", "Сернистость", "Массовая доля серы"), hint=_CERTIFICATE),
    Column("heat_mj_m3", "number", Text("Net heat of the gas", "Теплота сгорания газа"), "MJ/m3", positive=True,
           aliases=_HEAT_ALIASES, hint=_CERTIFICATE),
    Column(
        "fuel_class", "choice", Text("Class of fuel", "Класс топлива"), choices=FUEL_CLASSES,
        hint=Text("For a fuel that the list lacks.", "Для топлива, которого нет в списке."),
    ),
    Column(
        "h2s_pct", "number", Text("Hydrogen sulphide in the fuel", "Сероводород в топливе"), "%", maximum=100,
        plausible=(1e-6, 10), hint=Text("From the certificate. Blank is none.", "По паспорту. Пусто означает 0."),
    ),
    Column(
        "sulphur_mg_m3", "number", Text("Sulphur in the gas", "Содержание серы в газе"), "mg/m3",
        plausible=(0.1, 20_000),
        hint=Text("From the certificate. Blank is none.", "По паспорту газа. Пусто означает 0."),
    ),
]  # fmt: skip

_FURNACE = [
    Column(
        "burns_like", "key", Text("Burns like", "Топливо-аналог"), vocabulary="fuel",
        hint=Text("The fuel whose heat losses in this furnace apply.",
                  "Топливо, по которому берутся потери тепла в топке."),
    ),
    Column(
        "carryover_reduced", "flag", Text("Sharp blast and ash return", "Острое дутьё и возврат уноса"),
        aliases=("Возврат уноса",), hint=Text("Blank is no.", "Пусто означает «нет»."),
    ),
    Column(
        "approximate_co", "flag", Text("Estimate CO from heat", "Ориентировочный расчёт CO"),
        hint=Text("Blank is yes only where the chemical loss is unknown.",
                  "Если пусто, то только когда химический недожог неизвестен."),
    ),
    Column(
        "surface_cleaning", "choice",
        Text("Heating surfaces cleaned when stopped", "Очистка поверхностей нагрева при останове"),
        choices={
            "with_reheater": ("с промперегревателем", "с промпароперегревателем"),
            "without_reheater": ("без промперегревателя", "без промпароперегревателя"),
            "other": ("прочие", "нет"),
        },
        hint=Text("Sets how much vanadium settles. Blank is other.",
                  "Для мазута: определяет оседание ванадия. Пусто означает «прочие»."),
    ),
    Column(
        "load_pct", "number", Text("Load of the rated output", "Нагрузка от номинальной"), "%", positive=True,
        plausible=(5, 130), aliases=("Нагрузка",),
        hint=Text("The mean while working. Blank is 100.", "Средняя за время работы. Пусто означает 100."),
    ),
    Column("fly_ash_pct", "number", Text("Share of the ash carried over", "Доля золы топлива в уносе"), "%",
           maximum=100, plausible=(1.001, 100),
           hint=Text("From tests. Blank goes by the furnace.", "По испытаниям. Если пусто, по типу топки.")),
    Column("combustibles_pct", "number", Text("Combustibles in the fly ash", "Горючие в уносе"), "%",
           maximum=99.9, plausible=(1.001, 80),
           hint=Text("From tests, with the share of ash carried over.", "По испытаниям, вместе с долей золы в уносе.")),
    Column(
        "solids_pollutant", "pollutant", Text("Code of the solids", "Код твёрдых частиц"),
        hint=Text("Blank takes the edition's.", "Если пусто, берётся по методике."),
    ),
]  # fmt: skip

_FOR_A_GRATE = Text(
    "Needed for solid fuel; from the regime chart.", "Нужно для твёрдого топлива; по режимной карте."
)
_NONE = Text("Blank is none.", "Пусто означает 0.")
_OF_THE_METHOD_OF_1999 = [
    Column(
        "boiler_type", "choice", Text("Kind of boiler", "Тип котла"),
        choices={"steam": ("паровой", "паровой котёл"), "hot_water": ("водогрейный", "водогрейный котёл")},
        hint=Text("Blank is steam if the output is in t/h.",
                  "Если пусто, паровой при мощности в т/ч, иначе водогрейный."),
    ),
    Column(
        "burner", "choice", Text("Gas burner", "Тип горелки"), aliases=("Горелка",),
        choices={
            "forced_draught": ("дутьевая", "напорная", "дутьевая напорная", "forced"),
            "injection": ("инжекционная", "атмосферная"),
            "two_stage": ("двухступенчатая", "двухступенчатого сжигания"),
        },
        hint=Text("Blank is forced draught.", "Пусто означает дутьевую."),
    ),
    Column(
        "regime_chart", "flag", Text("Run to its regime chart", "Работа по режимной карте"),
        aliases=("Режимная карта",), hint=Text("Blank is no.", "Пусто означает «нет»."),
    ),
    Column(
        "air_temperature_c", "number", Text("Temperature of the combustion air", "Температура воздуха для горения"),
        "°C", minimum=-60, plausible=(-40, 450), aliases=("Температура воздуха",),
        hint=Text("Blank is unheated air.", "Пусто означает воздух без подогрева."),
    ),
    Column("recirculation_pct", "number", Text("Flue gas recirculated", "Степень рециркуляции дымовых газов"), "%",
           maximum=100, plausible=(1.001, 30), aliases=("Рециркуляция",), hint=_NONE),
    Column("staged_air_pct", "number", Text("Air fed in stages", "Доля ступенчатого ввода воздуха"), "%",
           maximum=100, plausible=(1.001, 40), hint=_NONE),
    Column("excess_air", "number", Text("Excess air in the furnace", "Коэффициент избытка воздуха"),
           positive=True, plausible=(1, 3), aliases=("Избыток воздуха",), hint=_FOR_A_GRATE),
    Column("sieve_residue_pct", "number", Text("Residue on a 6 mm sieve", "Остаток на сите 6 мм"), "%",
           maximum=100, plausible=(1.001, 100),
           hint=Text("Needed for solid fuel; from its certificate.", "Нужен для твёрдого топлива; по сертификату.")),
    Column("grate_load_mw_m2", "number", Text("Heat load of the grate", "Тепловое напряжение зеркала горения"),
           "MW/m2", positive=True, plausible=(0.1, 7), hint=_FOR_A_GRATE),
]  # fmt: skip
_FOR_1999 = Text("For the method of 1999.", "Для методики 1999 г.")

COMBUSTION = activity(
    "combustion",
    Text("Fuel combustion", "Сжигание топлива"),
    [
        *_WHAT_AND_HOW_MUCH,
        *_COLDEST,
        *_ANALYSIS,
        *_FURNACE,
        *(replace(column, hint=_FOR_1999.then(column.hint)) for column in _OF_THE_METHOD_OF_1999),
        RELEASE_MIN,
    ],
    aliases=(
        "Котельные", "Котельная", "Котлы", "Котёл", "Топливо", "Отопление", "Кузнечный участок", "Кузница",
        "Горн", "boilers", "boiler",
    ),
)  # fmt: skip
