"""Nitrogen oxides by the method of 1999 for small boilers."""

from methods.declaration import MASS, PEAK, Emission, Exact, Require, Step, Unsupported
from methods.furnaces.combustion import messages as say
from methods.furnaces.combustion import yields
from methods.furnaces.combustion.fuel import IS_GAS, IS_SOLID, MISSING
from methods.furnaces.combustion.quantities import NOX_PER_HEAT
from methods.furnaces.combustion.quantities_1999 import (
    ALL_FACTORS,
    BURNER,
    COLD_AIR,
    GRATE,
    HOT_AIR,
    MEAN_HEAT,
    MEAN_STEAM,
    NET_FUEL,
    NET_PEAK_FUEL,
    PEAK_HEAT,
    PEAK_K,
    RECIRCULATION,
    REGIME,
    SIEVE,
    STAGED_AIR,
)

_STEAM = "boiler_type = 'steam'"
_HOT_WATER = "boiler_type = 'hot_water'"

_NET_FUEL: list[Step] = [
    NET_FUEL.equals("fuel_burnt * (1 - q4_pct / 100)"),
    NET_PEAK_FUEL.equals("peak_fuel_g_s * (1 - q4_pct / 100)"),
]

OF_GAS_AND_OIL = Emission(
    [
        *_NET_FUEL,
        MEAN_STEAM.equals("capacity_t_h * coalesce(load_pct, 100) / 100", when=_STEAM),
        MEAN_HEAT.equals(
            "coalesce(net_fuel * heat_mj_kg / (3.6 * nullif(hours, 0)), capacity_kw * coalesce(load_pct, 100) / 1e5)",
            when=_HOT_WATER,
        ),
        PEAK_HEAT.equals("net_peak_g_s * heat_mj_kg / 1000", when=_HOT_WATER),
        Unsupported(f"{_STEAM} AND coalesce(nox_kg_gj, capacity_t_h) IS NULL", "capacity_t_h",
                    say.NO_OUTPUT, code=MISSING),
        Unsupported(f"{_HOT_WATER} AND coalesce(nox_kg_gj, nullif(hours, 0), capacity_kw) IS NULL", "hours",
                    say.NO_LOAD, code=MISSING),
        Exact("nox_by_load", ["nox_slope", "nox_base"], when="nox_kg_gj IS NULL"),
        PEAK_K.default("nox_kg_gj"),
        PEAK_K.default("nox_slope * sqrt(capacity_t_h) + nox_base", when=_STEAM),
        PEAK_K.default("nox_slope * sqrt(peak_heat_mw) + nox_base", when=_HOT_WATER),
        NOX_PER_HEAT.default("nox_slope * sqrt(mean_steam_t_h) + nox_base", when=_STEAM),
        NOX_PER_HEAT.default("nox_slope * sqrt(mean_heat_mw) + nox_base", when=_HOT_WATER),
        Exact("burners", ["burner_factor"], on={"burner": "coalesce(burner, 'forced_draught')"}, when=IS_GAS),
        BURNER.default("1"),
        HOT_AIR.default("1 + 0.002 * (air_temperature_c - 30)"),
        COLD_AIR.default("1"),
        REGIME.equals("if(regime_chart, 'chart', 'general')"),
        Exact("excess_air_factors", ["excess_air_factor"]),
        Exact("nox_measures", ["recirculation_slope", "staged_air_slope"]),
        *yields.share(RECIRCULATION.default("recirculation_slope * sqrt(coalesce(recirculation_pct, 0))")),
        *yields.share(STAGED_AIR.default("staged_air_slope * coalesce(staged_air_pct, 0)")),
        ALL_FACTORS.equals(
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
        Unsupported("nox_kg_gj IS NULL AND furnace = 'chamber'", "furnace", say.GRATES_ONLY),
        Require(["excess_air", "sieve_residue_pct", "grate_load_mw_m2"], when="nox_kg_gj IS NULL"),
        GRATE.default("0.011"),
        SIEVE.default("5.46"),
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
