"""Boilers and household heaters."""

from data_contracts.activities.combustion import COMBUSTION
from methods.declaration import MASS, PEAK, Emission, Method, Require, Warn
from methods.furnaces.combustion import boiler, fuel, limits, yields
from methods.furnaces.combustion import messages as say
from methods.furnaces.combustion.quantities import LOAD_FACTOR, PEAK_FUEL, SO2_YIELD, SOLIDS_FACTOR, SYMBOLS

_SOLIDS = Emission(
    [
        yields.solids_code(),
        Require(["fly_ash_pct"], when="combustibles_pct IS NOT NULL"),
        SOLIDS_FACTOR.default("fly_ash_pct / 100 / (100 - combustibles_pct)", "L1 1.1"),
        *boiler.furnace_factor("solids_factor"),
        MASS.equals("fuel_burnt * ash_pct * solids_factor", "L1 1.1"),
        PEAK.equals("peak_fuel_g_s * ash_pct * solids_factor", "L1 1.1"),
    ],
    when=fuel.NOT_GAS,
)
_CARBON_MONOXIDE = Emission(
    [
        yields.CO_ESTIMATE_ASKED,
        *boiler.heat_losses("q4_pct IS NULL"),
        yields.CO_ESTIMATE_NEEDED,
        *boiler.furnace_factor("co_kg_gj", when="co_from_heat"),
        *yields.co_yield("L1 2.18"),
        MASS.equals("0.001 * co_kg_t * fuel_burnt * (1 - q4_pct / 100)", "L1 2.17"),
        PEAK.equals("0.001 * co_kg_t * peak_fuel_g_s * (1 - q4_pct / 100)", "L1 2.17"),
    ],
    pollutant="0337",
)
_NITROGEN_OXIDES = Emission(
    [
        *boiler.NOX_BY_STEAM_OUTPUT,
        LOAD_FACTOR.equals("pow(coalesce(load_pct, 100) / 100, 0.25)", "L1 2.18"),
        *yields.nox_prevented("L1 2.18"),
        MASS.equals(
            "0.001 * fuel_burnt * heat_mj_kg * nox_kg_gj * load_factor * (1 - nox_reduction_share)", "L1 2.18"
        ),
        PEAK.equals(
            "0.001 * peak_fuel_g_s * heat_mj_kg * nox_kg_gj * load_factor * (1 - nox_reduction_share)",
            "L1 2.18",
        ),
    ],
    pollutant="0301",
)
_SULPHUR_DIOXIDE = Emission(
    [
        *yields.sulphur_bound(),
        SO2_YIELD.equals(
            "0.02 * sulphur_pct * (1 - sulphur_bound_share) + 0.0188 * coalesce(h2s_pct, 0)", "L1 2.15, 2.16"
        ),
        MASS.equals("so2_t_t * fuel_burnt", "L1 2.15"),
        PEAK.equals("so2_t_t * peak_fuel_g_s", "L1 2.15"),
    ],
    pollutant="0330",
    when=f"{fuel.NOT_GAS} AND (sulphur_pct > 0 OR h2s_pct > 0)",
)


METHODS = [
    Method(
        activity=COMBUSTION,
        edition="ru_practicum",
        section="L1",
        describes=("boiler",),
        steps=[
            *fuel.fuel(),
            boiler.LEAVE_TO_THE_EDITION_THAT_LISTS_THE_FUEL,
            Warn("method_named AND fuel_class = 'fuel_oil'", "method", say.NO_FUEL_OIL_ASH, code="not_given"),
            *fuel.COLDEST_MONTH_RATE,
            fuel.BURNT_IN_NO_TIME,
            fuel.MEAN_RATE,
            PEAK_FUEL.default("coalesce(coldest_month_g_s, mean_fuel_g_s)", "L1 1.1"),
            boiler.KILOWATTS,
            *boiler.STEAM,
            *boiler.WITHIN_THE_OUTPUT,
            *boiler.furnace(),
            *boiler.OUTPUT_FROM_FUEL,
        ],
        emissions=[
            _SOLIDS,
            _CARBON_MONOXIDE,
            _NITROGEN_OXIDES,
            _SULPHUR_DIOXIDE,
            yields.sulphur_dioxide_of_gas(),
            yields.fuel_oil_ash(yields.UNNAMED),
        ],
        ceilings=fuel.CEILINGS,
        symbols=SYMBOLS,
        example={"fuel": "Природный газ Брянск-Москва", "fuel_amount": 400, "capacity_t_h": 2, "hours": 5000},
        limits=limits.RU_PRACTICUM,
    )
]
