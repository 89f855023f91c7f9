"""Boilers of under 30 t/h or 20 Gcal/h. The text was not seen, so each figure says how sure it is."""

from data_contracts.activities.combustion import COMBUSTION
from methods.declaration import MASS, PEAK, Emission, Exact, Method, Step, Warn
from methods.furnaces import second_hand
from methods.furnaces.combustion import boiler, fuel, limits, nox_1999, quantities_1999, yields
from methods.furnaces.combustion import messages as say
from methods.furnaces.combustion.quantities import (
    BOILER_TYPE,
    FLY_ASH,
    FLY_LOSS,
    PEAK_FUEL,
    SOLIDS_YIELD,
    SYMBOLS,
)

_LOSSES = "ru_practicum/furnace_losses"
_FACTORS = "ru_practicum/furnace_factors"
_BY_CARRYOVER = "solids_factor IS NULL AND fly_ash_pct IS NOT NULL"

_SOLIDS = Emission(
    [
        yields.solids_code(),
        Exact(boiler.TABLE_45, ["fly_ash_pct"], optional=True, when="burns_like = fuel_class"),
        Exact(boiler.TABLE_45, ["fly_ash_pct"], on={"fuel": "burns_like"}, optional=True, when="fly_ash_pct IS NULL"),
        FLY_ASH.default("100", "ru_asphalt 3.2.1", when="fuel_state = 'liquid'"),
        Exact(boiler.TABLE_45, {"q4_fly_pct": "q4_pct"}, optional=True,
              when="q4_fly_pct IS NULL AND burns_like = fuel_class"),
        Exact(boiler.TABLE_45, {"q4_fly_pct": "q4_pct"}, on={"fuel": "burns_like"}, optional=True,
              when="q4_fly_pct IS NULL"),
        FLY_LOSS.default("q4_pct"),
        SOLIDS_YIELD.equals("0.01 * (fly_ash_pct / 100 * ash_pct + q4_fly_pct * heat_mj_kg / 32.68)",
                            "ru_power_2003 7.6.3", when=f"{_BY_CARRYOVER} AND combustibles_pct IS NULL"),
        SOLIDS_YIELD.equals("fly_ash_pct / 100 * ash_pct / (100 - combustibles_pct)", "ru_power_2003 7.6.3",
                            when=f"{_BY_CARRYOVER} AND combustibles_pct IS NOT NULL"),
        *boiler.furnace_factor("solids_factor", _FACTORS, when="fly_ash_pct IS NULL"),
        SOLIDS_YIELD.equals("ash_pct * solids_factor", "ru_practicum L1 1.1", when="solids_factor IS NOT NULL"),
        MASS.equals("solids_t_t * fuel_burnt", "ru_power_2003 7.6.3"),
        PEAK.equals("solids_t_t * peak_fuel_g_s", "ru_power_2003 7.6.3"),
    ],
    when=fuel.NOT_GAS,
)  # fmt: skip
_CARBON_MONOXIDE = Emission(
    [
        yields.CO_ESTIMATE_NEEDED,
        *boiler.furnace_factor("co_kg_gj", _FACTORS, when="co_from_heat"),
        *yields.co_yield("ru_practicum L1 2.18", table="ru_practicum/co_shares"),
        MASS.equals("0.001 * co_kg_t * fuel_burnt * (1 - q4_pct / 100)", "ru_practicum L1 2.17"),
        PEAK.equals("0.001 * co_kg_t * peak_fuel_g_s * (1 - q4_pct / 100)", "ru_practicum L1 2.17"),
    ],
    pollutant="0337",
)
_SULPHUR_DIOXIDE = Emission(
    [
        *yields.sulphur_bound("ru_power_2003/sulphur_binding"),
        MASS.equals("0.02 * fuel_burnt * sulphur_pct * (1 - sulphur_bound_share)", "ru_practicum L1 2.15"),
        PEAK.equals("0.02 * peak_fuel_g_s * sulphur_pct * (1 - sulphur_bound_share)", "ru_practicum L1 2.15"),
    ],
    pollutant="0330",
    when=yields.HAS_SULPHUR,
)

_CAVEATS: list[Step] = [
    second_hand.warning(say.BORROWED_TABLES),
    Warn("true", "method", say.NO_BENZOPYRENE, code="not_given"),
    Warn("capacity_t_h >= 30", "capacity_t_h", say.TOO_LARGE, code="outside_scope"),
    Warn("capacity_kw >= 20 * 1163", "capacity_kw", say.TOO_LARGE, code="outside_scope"),
]

METHODS = [
    Method(
        activity=COMBUSTION,
        edition="ru_boilers_1999",
        section="nitrogen oxides",
        describes=("boiler",),
        steps=[
            *fuel.fuel("ru_practicum/fuels"),
            boiler.KILOWATTS,
            *_CAVEATS,
            BOILER_TYPE.default("if(capacity_t_h IS NULL, 'hot_water', 'steam')"),
            *fuel.COLDEST_MONTH_RATE,
            fuel.BURNT_IN_NO_TIME,
            fuel.MEAN_RATE,
            PEAK_FUEL.default("coalesce(coldest_month_g_s, mean_fuel_g_s, capacity_kw / heat_mj_kg)"),
            *boiler.STEAM,
            *boiler.WITHIN_THE_OUTPUT,
            *boiler.furnace(_LOSSES, "carryover_reduced"),
            yields.CO_ESTIMATE_ASKED,
            # A q4 of the row's own also stands for its part in the fly ash, as in ru_power_2003.
            FLY_LOSS.default("q4_pct", when="q4_pct IS NOT NULL"),
            *boiler.heat_losses("q4_pct IS NULL", _LOSSES),
        ],
        emissions=[
            nox_1999.OF_GAS_AND_OIL,
            nox_1999.OF_SOLID_FUEL,
            _SOLIDS,
            _CARBON_MONOXIDE,
            _SULPHUR_DIOXIDE,
            yields.sulphur_dioxide_of_gas(),
            yields.fuel_oil_ash(),
        ],
        ceilings=fuel.CEILINGS,
        symbols={**SYMBOLS, **quantities_1999.SYMBOLS},
        example={"fuel": "Природный газ", "gas_1000m3": 45, "heat_mj_kg": 33.5, "hours": 5000},
        limits=limits.RU_BOILERS_1999,
    )
]  # fmt: skip
