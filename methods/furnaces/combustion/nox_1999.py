"""Nitrogen oxides by the method of 1999 for small boilers."""

from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Emission, Exact, Quantity, Require, Step, Term, Unsupported
from methods.furnaces.combustion import messages, yields
from methods.furnaces.combustion.fuel import IS_GAS, IS_SOLID, MISSING
from methods.furnaces.combustion.quantities import AMOUNT_UNIT, NOX_PER_HEAT, RATE_UNIT
from methods.furnaces.second_hand import ONE, RECALLED, TWO


def _quantity(name: str, symbol: str, unit: str, en: str, ru: str, mark: Text | None = None) -> Quantity:
    return Quantity(name, symbol, unit, Text(en, ru).then(mark) if mark else Text(en, ru))


_FUEL = _quantity("net_fuel", "B_р", AMOUNT_UNIT, "Fuel less the unburnt", "Расчётный расход топлива")
_PEAK_FUEL = _quantity(
    "net_peak_g_s", "B_рmax", RATE_UNIT, "Highest rate less the unburnt", "Расчётный максимальный расход"
)
_MEAN_HEAT = _quantity("mean_heat_mw", "Q_т", "MW", "Mean heat input", "Средняя тепловая мощность")
_PEAK_HEAT = _quantity("peak_heat_mw", "Q_тmax", "MW", "Highest heat input", "Наибольшая тепловая мощность")
_MEAN_STEAM = _quantity(
    "mean_steam_t_h", "D_ф", "t/h", "Mean steam output", "Фактическая паропроизводительность"
)
_PEAK_K = _quantity(
    "peak_nox_kg_gj", "K_max", "kg/GJ", "Nitrogen oxides at the highest load", "Оксиды азота при наибольшей нагрузке",
    RECALLED,
)  # fmt: skip
_BURNER = _quantity("burner_factor", "β_к", "", "Factor for the burner", "Коэффициент конструкции горелки")
_HOT_AIR = _quantity(
    "hot_air_factor", "β_t", "", "Factor for heated air", "Коэффициент температуры воздуха", TWO
)
_COLD_AIR = _quantity(
    "hot_air_factor", "β_t", "", "Factor for cold air", "Коэффициент для холодного воздуха", RECALLED
)
_RECIRCULATION = _quantity(
    "recirculation_share", "β_r", "", "Cut by recirculation", "Снижение от рециркуляции", ONE
)
_STAGED_AIR = _quantity(
    "staged_air_share", "β_δ", "", "Cut by staged air", "Снижение от ступенчатого ввода", ONE
)
_ALL_FACTORS = _quantity("nox_factor", "Π_β", "", "All the factors together", "Произведение коэффициентов")
_GRATE = _quantity("grate_nox_factor", "k_0", "", "Constant of a grate", "Постоянная для слоевой топки", ONE)
_SIEVE = _quantity("sieve_factor", "k_R", "", "Weight of fine coal", "Коэффициент при доле мелочи", TWO)

SYMBOLS = {
    "nox_slope": "k_1", "nox_base": "k_2", "burner_factor": "β_к", "excess_air_factor": "β_α",
    "air_temperature_c": "t_гв", "recirculation_pct": "r", "staged_air_pct": "δ", "recirculation_slope": "k_r",
    "staged_air_slope": "k_δ", "excess_air": "α", "sieve_residue_pct": "R_6", "grate_load_mw_m2": "q_R",
}  # fmt: skip

_STEAM = "boiler_type = 'steam'"
_HOT_WATER = "boiler_type = 'hot_water'"
_NO_LOAD = Text(
    "A hot-water boiler needs `hours`, or its output in `capacity_kw`, `capacity_mw` or `capacity_gcal_h`.",
    "Для водогрейного котла нужен столбец `hours` либо мощность: столбец `capacity_kw`, `capacity_mw` или "
    "`capacity_gcal_h`.",
)
_GRATES_ONLY = Text(
    "This edition's formula for solid fuel is for a grate. For a chamber furnace, give `nox_kg_gj`.",
    "Формула этой методики для твёрдого топлива относится к слоевым топкам. Для камерной топки заполните "
    "столбец `nox_kg_gj`.",
)
_REGIME = Text("Regime of the boiler", "Режим котла")

_NET_FUEL: list[Step] = [
    _FUEL.equals("fuel_burnt * (1 - q4_pct / 100)"),
    _PEAK_FUEL.equals("peak_fuel_g_s * (1 - q4_pct / 100)"),
]

OF_GAS_AND_OIL = Emission(
    [
        *_NET_FUEL,
        _MEAN_STEAM.equals("capacity_t_h * coalesce(load_pct, 100) / 100", when=_STEAM),
        _MEAN_HEAT.equals(
            "coalesce(net_fuel * heat_mj_kg / (3.6 * nullif(hours, 0)), capacity_kw * coalesce(load_pct, 100) / 1e5)",
            when=_HOT_WATER,
        ),
        _PEAK_HEAT.equals("net_peak_g_s * heat_mj_kg / 1000", when=_HOT_WATER),
        Unsupported(f"{_STEAM} AND coalesce(nox_kg_gj, capacity_t_h) IS NULL", "capacity_t_h",
                    messages.NO_OUTPUT, code=MISSING),
        Unsupported(f"{_HOT_WATER} AND coalesce(nox_kg_gj, nullif(hours, 0), capacity_kw) IS NULL", "hours",
                    _NO_LOAD, code=MISSING),
        Exact("nox_by_load", ["nox_slope", "nox_base"], when="nox_kg_gj IS NULL"),
        _PEAK_K.default("nox_kg_gj"),
        _PEAK_K.default("nox_slope * sqrt(capacity_t_h) + nox_base", when=_STEAM),
        _PEAK_K.default("nox_slope * sqrt(peak_heat_mw) + nox_base", when=_HOT_WATER),
        NOX_PER_HEAT.default("nox_slope * sqrt(mean_steam_t_h) + nox_base", when=_STEAM),
        NOX_PER_HEAT.default("nox_slope * sqrt(mean_heat_mw) + nox_base", when=_HOT_WATER),
        Exact("burners", ["burner_factor"], on={"burner": "coalesce(burner, 'forced_draught')"}, when=IS_GAS),
        _BURNER.default("1"),
        _HOT_AIR.default("1 + 0.002 * (air_temperature_c - 30)"),
        _COLD_AIR.default("1"),
        Term("regime", "CASE WHEN regime_chart THEN 'chart' ELSE 'general' END", title=_REGIME, kind="text"),
        Exact("excess_air_factors", ["excess_air_factor"]),
        Exact("nox_measures", ["recirculation_slope", "staged_air_slope"]),
        *yields.share(_RECIRCULATION.default("recirculation_slope * sqrt(coalesce(recirculation_pct, 0))")),
        *yields.share(_STAGED_AIR.default("staged_air_slope * coalesce(staged_air_pct, 0)")),
        _ALL_FACTORS.equals(
            "burner_factor * hot_air_factor * excess_air_factor * (1 - recirculation_share) * (1 - staged_air_share)"
        ),
        MASS.equals("0.001 * net_fuel * heat_mj_kg * nox_kg_gj * nox_factor"),
        PEAK.equals("0.001 * net_peak_g_s * heat_mj_kg * peak_nox_kg_gj * nox_factor"),
    ],
    pollutant="0301",
    when=f"NOT {IS_SOLID}",
)  # fmt: skip

OF_SOLID_FUEL = Emission(
    [
        *_NET_FUEL,
        Unsupported("nox_kg_gj IS NULL AND furnace = 'chamber'", "furnace", _GRATES_ONLY),
        Require(["excess_air", "sieve_residue_pct", "grate_load_mw_m2"], when="nox_kg_gj IS NULL"),
        _GRATE.default("0.011"),
        _SIEVE.default("5.46"),
        NOX_PER_HEAT.default(
            "grate_nox_factor * excess_air * (1 + sieve_factor * (100 - sieve_residue_pct) / 100) "
            "* pow(heat_mj_kg * grate_load_mw_m2, 0.25)"
        ),
        MASS.equals("0.001 * net_fuel * heat_mj_kg * nox_kg_gj"),
        PEAK.equals("0.001 * net_peak_g_s * heat_mj_kg * nox_kg_gj"),
    ],
    pollutant="0301",
    when=IS_SOLID,
)
