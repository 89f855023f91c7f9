"""What the method of 1999 works out for nitrogen oxides. The title of a constant says how sure it is."""

from data_contracts.text import Text
from methods.declaration import Quantity
from methods.furnaces.combustion.quantities import AMOUNT_UNIT, RATE_UNIT
from methods.furnaces.second_hand import ONE, RECALLED, TWO

REGIME = Quantity.text("regime", Text("Regime of the boiler", "Режим котла"))
NET_FUEL = Quantity("net_fuel", "B_р", AMOUNT_UNIT, Text("Fuel less the unburnt", "Расчётный расход топлива"))
NET_PEAK_FUEL = Quantity(
    "net_peak_g_s",
    "B_рmax",
    RATE_UNIT,
    Text("Highest rate less the unburnt", "Расчётный максимальный расход"),
)
MEAN_HEAT = Quantity("mean_heat_mw", "Q_т", "MW", Text("Mean heat input", "Средняя тепловая мощность"))
PEAK_HEAT = Quantity(
    "peak_heat_mw", "Q_тmax", "MW", Text("Highest heat input", "Наибольшая тепловая мощность")
)
MEAN_STEAM = Quantity(
    "mean_steam_t_h", "D_ф", "t/h", Text("Mean steam output", "Фактическая паропроизводительность")
)
PEAK_K = Quantity(
    "peak_nox_kg_gj",
    "K_max",
    "kg/GJ",
    Text("Nitrogen oxides at the highest load", "Оксиды азота при наибольшей нагрузке").then(RECALLED),
)
BURNER = Quantity(
    "burner_factor", "β_к", "", Text("Factor for the burner", "Коэффициент конструкции горелки")
)
HOT_AIR = Quantity(
    "hot_air_factor", "β_t", "", Text("Factor for heated air", "Коэффициент температуры воздуха").then(TWO)
)
COLD_AIR = HOT_AIR.called(Text("Factor for cold air", "Коэффициент для холодного воздуха").then(RECALLED))
RECIRCULATION = Quantity(
    "recirculation_share", "β_r", "", Text("Cut by recirculation", "Снижение от рециркуляции").then(ONE)
)
STAGED_AIR = Quantity(
    "staged_air_share", "β_δ", "", Text("Cut by staged air", "Снижение от ступенчатого ввода").then(ONE)
)
ALL_FACTORS = Quantity(
    "nox_factor", "Π_β", "", Text("All the factors together", "Произведение коэффициентов")
)
GRATE = Quantity(
    "grate_nox_factor", "k_0", "", Text("Constant of a grate", "Постоянная для слоевой топки").then(ONE)
)
SIEVE = Quantity(
    "sieve_factor", "k_R", "", Text("Weight of fine coal", "Коэффициент при доле мелочи").then(TWO)
)

SYMBOLS = {
    "nox_slope": "k_1", "nox_base": "k_2", "burner_factor": "β_к", "excess_air_factor": "β_α",
    "air_temperature_c": "t_гв", "recirculation_pct": "r", "staged_air_pct": "δ", "recirculation_slope": "k_r",
    "staged_air_slope": "k_δ", "excess_air": "α", "sieve_residue_pct": "R_6", "grate_load_mw_m2": "q_R",
}  # fmt: skip
