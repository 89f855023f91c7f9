"""Burning fuel, heating bitumen, and measured stacks."""

from dataclasses import replace

from data_contracts.activities.declared import MEASURED_AT
from data_contracts.activity import HOURS, POLLUTANT, RELEASE_MIN, activity
from data_contracts.columns import Column
from data_contracts.text import Text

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
_GAS_IN_THOUSANDS = Text("For gas, thousand m3.", "Для газа — тыс. м³.")

COMBUSTION = activity(
    "combustion",
    Text("Fuel combustion", "Сжигание топлива"),
    [
        Column("fuel", "key", Text("Fuel", "Топливо"), vocabulary="fuel", required=True,
               aliases=("Вид топлива", "Наименование топлива")),
        Column(
            "furnace", "key", Text("Furnace", "Тип топки"), vocabulary="furnace", aliases=("Топка",),
            hint=Text("Blank is a chamber furnace for oil and gas.", "Для жидкого топлива и газа пусто "
                      "означает камерную топку."),
        ),
        Column("fuel_amount", "number", _FUEL_USED, "t", plausible=(0.001, 300_000), aliases=_FUEL_ALIASES,
               hint=_GAS_IN_THOUSANDS),
        Column(
            "gas_1000m3", "number", _FUEL_USED, "1000 m3", plausible=(0.001, 100_000),
            aliases=(*_FUEL_ALIASES, "Расход газа"),
            hint=Text("For gas, in place of fuel_amount.", "Для газа, вместо расхода в тоннах."),
        ),
        Column(
            "capacity_t_h", "number", Text("Rated output", "Производительность"), "t/h", positive=True,
            plausible=(0.01, 400), aliases=("Паропроизводительность", "Производительность котла"),
            hint=Text("Steam of a boiler, or mix of an asphalt plant.", "По пару для котла, по смеси для "
                      "асфальтосмесителя."),
        ),
        Column(
            "capacity_kw", "number", Text("Heat output of a mixer", "Тепловая мощность смесителя"), "kW",
            positive=True, plausible=(100, 60_000), aliases=("Тепловая мощность",),
        ),
        Column("peak_month_amount", "number", _COLDEST_MONTH, "t", plausible=(1e-4, 50_000),
               aliases=("Расход за холодный месяц", "Расход топлива за самый холодный месяц"),
               hint=_GAS_IN_THOUSANDS),
        Column("peak_month_gas_1000m3", "number", _COLDEST_MONTH, "1000 m3", plausible=(1e-4, 20_000),
               aliases=("Расход за холодный месяц", "Расход топлива за самый холодный месяц")),
        Column(
            "peak_month_days", "number", Text("Days in the coldest month", "Дней в самом холодном месяце"),
            positive=True, maximum=31, aliases=("Дней в холодном месяце", "Количество дней"),
        ),
        HOURS,
        Column(
            "fuel_class", "choice", Text("Class of fuel", "Класс топлива"), choices=FUEL_CLASSES,
            hint=Text("For a fuel that the tables lack.", "Для топлива, которого нет в таблицах."),
        ),
        Column(
            "burns_like", "key", Text("Burns like", "Топливо-аналог"), vocabulary="fuel",
            hint=Text("The fuel whose heat losses in this furnace apply.", "Топливо, по которому берутся "
                      "потери тепла в топке."),
        ),
        Column(
            "carryover_reduced", "flag", Text("Sharp blast and ash return", "Острое дутьё и возврат уноса"),
            aliases=("Возврат уноса",), hint=Text("Blank is no.", "Пусто означает «нет»."),
        ),
        Column(
            "approximate_co", "flag", Text("Estimate CO from heat", "Ориентировочный расчёт CO"),
            hint=Text("Blank is yes only where q3 is unknown.", "Если пусто, то только когда q3 неизвестно."),
        ),
        Column(
            "surface_cleaning", "choice",
            Text("Heating surfaces cleaned when stopped", "Очистка поверхностей нагрева при останове"),
            choices={
                "with_reheater": ("с промперегревателем", "с промпароперегревателем"),
                "without_reheater": ("без промперегревателя", "без промпароперегревателя"),
                "other": ("прочие", "нет"),
            },
            hint=Text("Sets how much vanadium settles. Blank is other.", "Определяет оседание ванадия."),
        ),
        Column("load_pct", "number", Text("Load of the rated output", "Нагрузка от номинальной"), "%",
               positive=True, plausible=(5, 130), aliases=("Нагрузка",)),
        Column("combustibles_pct", "number", Text("Combustibles in the fly ash", "Горючие в уносе"), "%",
               maximum=99.9, plausible=(1.001, 80)),
        Column("h2s_pct", "number", Text("Hydrogen sulphide in the fuel", "Сероводород в топливе"), "%",
               maximum=100, plausible=(1e-6, 10)),
        Column("sulphur_mg_m3", "number", Text("Sulphur in the gas", "Содержание серы в газе"), "mg/m3",
               plausible=(0.1, 20_000)),
        Column(
            "solids_pollutant", "pollutant", Text("Code of the solids", "Код твёрдых частиц"),
            hint=Text("Blank takes the edition's.", "Если пусто, берётся по методике."),
        ),
        RELEASE_MIN,
    ],
    aliases=("Котельные", "Котельная", "Котлы", "Топливо", "Кузнечный участок"),
)  # fmt: skip

BITUMEN = activity(
    "bitumen",
    Text("Bitumen", "Битум"),
    [
        Column(
            "process", "choice", Text("Process", "Процесс"),
            choices={
                "melting": ("плавление", "варка", "разогрев", "битумоплавильная установка", "heating"),
                "oxidation": ("окисление гудрона", "окисление", "реакторная установка", "reactor"),
            },
            hint=Text("Needed if no edition is named.", "Нужен, если не указана методика."),
        ),
        Column(
            "bitumen_t", "number", Text("Bitumen heated or made", "Масса битума"), "t", required=True,
            plausible=(0.01, 500_000), aliases=("Битум", "Расход битума", "Масса"),
        ),
        HOURS,
        Column(
            "oxidation_gas_kg_t", "number", Text("Oxidation gases per tonne", "Выход газов окисления"),
            "kg/t", plausible=(5, 140),
        ),
        RELEASE_MIN,
    ],
    aliases=("Битумные котлы", "Варка битума"),
)  # fmt: skip

_CONCENTRATION = Text("Concentration", "Концентрация")
_FLOW = Text("Gas flow", "Объёмный расход")
_FLOW_ALIASES = ("Расход воздуха", "Расход газа", "Объём отходящих газов")

STACK_FLOW = activity(
    "stack_flow",
    Text("Measured stacks", "Замеры на источниках"),
    [
        replace(POLLUTANT, required=True),
        Column("concentration_g_m3", "number", _CONCENTRATION, "g/m3", plausible=(1e-9, 500)),
        Column("concentration_mg_m3", "number", _CONCENTRATION, "mg/m3", plausible=(1e-6, 500_000)),
        Column(
            "flow_m3_s", "number", _FLOW, "m3/s", plausible=(1e-4, 500), aliases=_FLOW_ALIASES,
            hint=Text(
                "On the same basis as the concentration. Blank takes the source's.",
                "При тех же условиях, что и концентрация. Если пусто, берётся расход источника.",
            ),
        ),
        Column("flow_m3_h", "number", _FLOW, "m3/h", plausible=(1, 2e6), aliases=_FLOW_ALIASES),
        Column(
            "measured_g_s", "number", Text("Measured emission rate", "Измеренный выброс"), "g/s",
            plausible=(1e-12, 1e4),
            hint=Text("In place of concentration and flow.", "Вместо концентрации и расхода."),
        ),
        replace(HOURS, required=True),
        replace(
            MEASURED_AT,
            hint=Text(
                "Blank is inlet for a concentration, and outlet for an emission rate.",
                "Пусто: концентрация измерена до очистки, выброс в г/с — после.",
            ),
        ),
        RELEASE_MIN,
    ],
    aliases=("Замеры", "Аспирация", "Инструментальные замеры"),
)  # fmt: skip
