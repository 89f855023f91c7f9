"""Heating bitumen, diesel units, and measured stacks."""

from dataclasses import replace

from data_contracts.activities.declared import MEASURED_AT
from data_contracts.activity import HOURS, POLLUTANT, RELEASE_MIN, activity
from data_contracts.columns import Column
from data_contracts.text import Text

BITUMEN = activity(
    "bitumen",
    Text("Bitumen", "Битум"),
    [
        Column(
            "process", "choice", Text("Process", "Процесс"), descriptive=True,
            choices={
                "melting": ("плавление", "варка", "разогрев", "битумоплавильная установка", "heating"),
                "oxidation": ("окисление гудрона", "окисление", "реакторная установка", "reactor"),
            },
            hint=Text("Needed unless the edition or the equipment says it.",
                      "Нужен, если не ясен из методики или названия оборудования."),
        ),
        Column(
            "bitumen_t", "number", Text("Bitumen heated or made", "Масса битума"), "t", required=True,
            plausible=(0.01, 500_000), aliases=("Битум", "Расход битума", "Масса"),
            hint=Text("In the period. The fuel that heats it is a row of combustion.",
                      "За период. Топливо для нагрева указывается в сжигании топлива."),
        ),
        HOURS,
        Column(
            "oxidation_gas_kg_t", "number", Text("Oxidation gases per tonne", "Выход газов окисления"),
            "kg/t", plausible=(5, 140),
            hint=Text("Of a reactor. Blank gives 1 kg of hydrocarbons a tonne.",
                      "Для реактора. Если пусто, принимается 1 кг углеводородов на тонну."),
        ),
        RELEASE_MIN,
    ],
    aliases=("Битумные котлы", "Варка битума"),
)  # fmt: skip

DIESEL_UNITS = activity(
    "diesel_units",
    Text("Diesel units", "Дизельные установки"),
    [
        Column(
            "group", "choice", Text("Group of the unit", "Группа установки"), required=True, aliases=("Группа",),
            # A Latin B may stand for either letter, so it is refused.
            choices={"А": ("А", "A"), "Б": ("Б", "B"), "В": ("В", "V", "B"), "Г": ("Г", "G")},
            hint=Text(
                "А: under 73.6 kW. Б: up to 736 kW. Above that, В at 500–1000 rpm and Г at 1500–3000 rpm.",
                "А — менее 73,6 кВт; Б — до 736 кВт; выше: В — при 500–1000 об/мин, Г — при 1500–3000 об/мин.",
            ),
        ),
        Column(
            "power_kw", "number", Text("Operating power", "Эксплуатационная мощность"), "kW", required=True,
            positive=True, plausible=(1, 10_000), aliases=("Мощность", "Номинальная мощность", "power"),
            hint=Text("Of the working unit, or else its rated power. Gives the peak.",
                      "Работающей установки; если неизвестна — номинальная по паспорту. Даёт г/с."),
        ),
        Column(
            "fuel_t", "number", Text("Fuel burnt", "Расход топлива"), "t", required=True,
            plausible=(1e-4, 20_000), aliases=("Расход", "Расход дизельного топлива", "Годовой расход топлива"),
            hint=Text("In the period, test runs included.", "За период, включая пробные пуски."),
        ),
        Column(
            "overhauled", "flag", Text("After an overhaul", "После капитального ремонта"),
            aliases=("Капитальный ремонт", "Капремонт", "После капремонта"),
            hint=Text("Blank is no.", "Пусто означает «нет»."),
        ),
        RELEASE_MIN,
    ],
    aliases=("ДЭС", "ДГУ", "Дизель-генератор", "Дизель-генераторы", "Дизельная электростанция",
             "Дизельные электростанции", "Дизель", "diesel", "generators"),
)  # fmt: skip

_CONCENTRATION = Text("Concentration", "Концентрация")
_OF_THE_PROTOCOL = Text(
    "From the test report. One of the two columns is enough.",
    "По протоколу замеров. Достаточно одного из двух столбцов.",
)
_FLOW = Text("Gas flow", "Объёмный расход")
_FLOW_ALIASES = ("Расход воздуха", "Расход газа", "Объём отходящих газов")

STACK_FLOW = activity(
    "stack_flow",
    Text("Measured stacks", "Замеры на источниках"),
    [
        replace(POLLUTANT, required=True),
        Column("concentration_g_m3", "number", _CONCENTRATION, "g/m3", plausible=(1e-9, 500),
               hint=_OF_THE_PROTOCOL),
        Column("concentration_mg_m3", "number", _CONCENTRATION, "mg/m3", plausible=(1e-6, 500_000),
               hint=_OF_THE_PROTOCOL),
        Column(
            "flow_m3_s", "number", _FLOW, "m3/s", plausible=(1e-4, 500), aliases=_FLOW_ALIASES,
            hint=Text(
                "On the same basis as the concentration. Blank takes the source's.",
                "При тех же условиях, что и концентрация. Если пусто, берётся расход источника.",
            ),
        ),
        Column("flow_m3_h", "number", _FLOW, "m3/h", plausible=(1, 2e6), aliases=_FLOW_ALIASES,
               hint=_OF_THE_PROTOCOL),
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
        Column(
            "upkeep_factor", "number",
            Text("Factor for sound working of the equipment", "Коэффициент исправной работы оборудования"),
            plausible=(0.1, 10), aliases=("Коб", "К об"),
            hint=Text("Коб of СО 153-34.02.317-2003, clause 5.1.5. Blank is 1.",
                      "Коб по пункту 5.1.5 СО 153-34.02.317-2003. Пусто означает 1."),
        ),
        RELEASE_MIN,
    ],
    aliases=("Замеры", "Аспирация", "Инструментальные замеры"),
)  # fmt: skip
