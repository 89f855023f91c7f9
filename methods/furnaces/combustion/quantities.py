"""What the editions work out. The symbols are those that most of the documents use."""

from data_contracts.activities.combustion import COMBUSTION
from data_contracts.text import Text
from methods.declaration import POLLUTANT, Quantity

# Gas is counted by volume.
AMOUNT_UNIT = "t or 1000 m3"
RATE_UNIT = "g/s or l/s"

FUEL_CLASS = Quantity.of(COMBUSTION, "fuel_class")
FUEL_BORROWED = Quantity.flag(
    "fuel_borrowed", Text("The edition lacks the fuel's figures", "Характеристик топлива нет в методике")
)
FUEL_BURNT = Quantity("fuel_burnt", "B", AMOUNT_UNIT, Text("Fuel burnt", "Расход топлива"))
PEAK_FUEL = Quantity(
    "peak_fuel_g_s", "B_max", "g/s",
    Text("Highest fuel rate (of gas, l/s)", "Максимальный расход топлива (газа — л/с)"),
)  # fmt: skip
COLDEST_MONTH_FUEL = Quantity(
    "coldest_month_g_s", "B_х", RATE_UNIT,
    Text("Fuel rate in the coldest month", "Расход в самый холодный месяц"),
)  # fmt: skip
MEAN_FUEL = Quantity(
    "mean_fuel_g_s", "B_ср", RATE_UNIT,
    Text("Fuel rate over the working time", "Средний расход за время работы"),
)  # fmt: skip
HEAT = Quantity("heat_mj_kg", "Q", "MJ/kg", Text("Net heat of combustion", "Низшая теплота сгорания"))
ASH = Quantity("ash_pct", "A", "%", Text("Ash content", "Зольность топлива"))

HEAT_OUTPUT = Quantity("capacity_kw", "N", "kW", Text("Heat output", "Тепловая мощность"))
STEAM_HEAT = Quantity(
    "steam_heat_kj_kg", "r_s", "kJ/kg",
    Text("Heat that evaporates water at 100 °C", "Теплота парообразования воды при 100 °C"),
)  # fmt: skip
STEAM_OUTPUT = Quantity(
    "capacity_t_h", "D", "t/h", Text("Equivalent steam output", "Эквивалентная паропроизводительность")
)
OUTPUT_ESTIMATED = Quantity.flag(
    "output_estimated", Text("The output is estimated from the fuel", "Мощность оценена по расходу топлива")
)
BOILER_TYPE = Quantity.of(COMBUSTION, "boiler_type")

FURNACE = Quantity.of(COMBUSTION, "furnace")
LIKE_FURNACE = Quantity.text(
    "like_furnace", Text("Furnace whose figures stand in", "Топка, по которой взяты коэффициенты")
)
CARRYOVER = Quantity.text("carryover", Text("Means against carry-over", "Средства уменьшения уноса"))
BURNS_LIKE = Quantity.of(COMBUSTION, "burns_like").called(
    Text("Fuel in the table of furnaces", "Топливо по таблице топок")
)
LOSSES_BORROWED = Quantity.flag(
    "losses_borrowed", Text("The edition lacks the heat losses", "Потерь тепла нет в методике")
)

SOLIDS_CODE = POLLUTANT.called(Text("Code of the solids", "Код твёрдых частиц"))
FLY_ASH = Quantity(
    "fly_ash_pct", "a_ун", "%", Text("Share of the ash carried over", "Доля золы топлива в уносе")
)
FLY_LOSS = Quantity(
    "q4_fly_pct", "q_4ун", "%", Text("Part of q4 lost with the fly ash", "Часть q4, теряемая с уносом")
)
SOLIDS_FACTOR = Quantity("solids_factor", "χ", "", Text("Solids factor χ", "Коэффициент χ"))
SOLIDS_YIELD = Quantity(
    "solids_t_t", "C_s", "t/t",
    Text("Fly ash and unburnt fuel per tonne", "Летучая зола и недожог на тонну топлива"),
)  # fmt: skip

CHEMICAL_LOSS = Quantity("q3_pct", "q_3", "%", Text("Chemical loss q3", "Химический недожог q3"))
MECHANICAL_LOSS = Quantity("q4_pct", "q_4", "%", Text("Mechanical loss q4", "Механический недожог q4"))
CO_FROM_HEAT = Quantity.flag(
    "co_from_heat", Text("CO is estimated from heat", "CO оценивается по теплоте сгорания")
)
CO_YIELD = Quantity("co_kg_t", "C_CO", "kg/t", Text("Yield of carbon monoxide", "Выход оксида углерода"))

NOX_PER_HEAT = Quantity(
    "nox_kg_gj", "K_NO2", "kg/GJ",
    Text("Nitrogen oxides per unit of heat", "Оксиды азота на единицу теплоты"),
)  # fmt: skip
NOX_PREVENTED = Quantity(
    "nox_reduction_share", "β", "",
    Text("Share β of nitrogen oxides prevented", "Степень β снижения выбросов оксидов азота"),
)  # fmt: skip
NOX_BORROWED = Quantity.flag(
    "nox_borrowed", Text("Nitrogen oxides are a forge's", "Оксиды азота взяты как для горна")
)
LOAD_FACTOR = Quantity("load_factor", "k_D", "", Text("Correction for load", "Поправка на нагрузку"))

SULPHUR_BOUND = Quantity(
    "sulphur_bound_share", "η_SO2", "",
    Text("Share of sulphur oxides bound by fly ash", "Доля оксидов серы, связываемых золой"),
)  # fmt: skip
SO2_YIELD = Quantity(
    "so2_t_t", "C_SO2", "t/t", Text("Sulphur dioxide per unit of fuel", "Диоксид серы на единицу топлива")
)

VANADIUM = Quantity(
    "vanadium_g_t", "C_V", "g/t", Text("Vanadium in the fuel", "Содержание ванадия в топливе")
)
VANADIUM_PENTOXIDE = Quantity(
    "v2o5_g_t", "Q_V2O5", "g/t",
    Text("Vanadium pentoxide in the fuel", "Содержание пентоксида ванадия в топливе"),
)  # fmt: skip
VANADIUM_SETTLED = Quantity(
    "vanadium_settled_share", "η_ос", "",
    Text("Share of vanadium that settles in the boiler", "Доля ванадия, оседающего в котле"),
)  # fmt: skip

# Of the inputs and the tables' values.
SYMBOLS = {
    "fuel_amount": "B_t", "gas_1000m3": "V", "peak_month_amount": "B_m", "peak_month_gas_1000m3": "V_m",
    "peak_month_days": "n", "hours": "T", "period_hours": "T_0", "release_min": "τ",
    "capacity_t_h": "D", "capacity_kw": "N", "capacity_mw": "N_1", "capacity_gcal_h": "N_2",
    "load_pct": "L", "heat_mj_kg": "Q", "heat_mj_m3": "Q_V", "ash_pct": "A", "sulphur_pct": "S",
    "sulphur_mg_m3": "S_V", "h2s_pct": "H_2S", "fly_ash_pct": "a_ун", "combustibles_pct": "Г_ун",
    "solids_factor": "χ", "q3_pct": "q_3", "q4_pct": "q_4", "co_kg_gj": "K_CO", "nox_kg_gj": "K_NO2",
    "nox_kg_t": "g_NO2", "co_share": "R",
}  # fmt: skip
