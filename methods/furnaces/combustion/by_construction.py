"""Boilers and bitumen kettles of up to 30 t/h."""

from data_contracts.activities.combustion import COMBUSTION
from methods.declaration import MASS, PEAK, Emission, Method
from methods.furnaces.combustion import boiler, fuel, limits, yields
from methods.furnaces.combustion.quantities import PEAK_FUEL, SOLIDS_FACTOR, SYMBOLS, VANADIUM_PENTOXIDE
from methods.furnaces.combustion.yields import UNNAMED

_SOLIDS = Emission(
    [
        yields.solids_code(),
        SOLIDS_FACTOR.default(
            "fly_ash_pct / 100 / (100 - combustibles_pct)", "ru_practicum L1 1.1", when=UNNAMED
        ),
        *boiler.furnace_factor("solids_factor"),
        MASS.equals("ash_pct * fuel_burnt * solids_factor", "2.1"),
        PEAK.equals("ash_pct * peak_fuel_g_s * solids_factor", "2.2"),
    ],
    when=fuel.NOT_GAS,
)
_CARBON_MONOXIDE = Emission(
    [
        yields.CO_ESTIMATE_GIVEN,
        *boiler.heat_losses("q4_pct IS NULL OR (q3_pct IS NULL AND NOT co_from_heat)"),
        *yields.co_yield("2.4"),
        MASS.equals("0.001 * co_kg_t * fuel_burnt * (1 - q4_pct / 100)", "2.3"),
        PEAK.equals("0.001 * co_kg_t * peak_fuel_g_s * (1 - q4_pct / 100)", "2.5"),
    ],
    pollutant="0337",
)
_NITROGEN_OXIDES = Emission(
    [
        *boiler.NOX_BY_STEAM_OUTPUT,
        *yields.nox_prevented("2.6"),
        MASS.equals("0.001 * fuel_burnt * heat_mj_kg * nox_kg_gj * (1 - nox_reduction_share)", "2.6"),
        PEAK.equals("0.001 * peak_fuel_g_s * heat_mj_kg * nox_kg_gj * (1 - nox_reduction_share)", "2.7"),
    ],
    pollutant="0301",
)
_SULPHUR_DIOXIDE = Emission(
    [
        *yields.sulphur_bound(),
        MASS.equals("0.02 * fuel_burnt * sulphur_pct * (1 - sulphur_bound_share)", "2.8"),
        PEAK.equals("0.02 * peak_fuel_g_s * sulphur_pct * (1 - sulphur_bound_share)", "2.9"),
    ],
    pollutant="0330",
    when=yields.HAS_SULPHUR,
)
_VANADIUM_PENTOXIDE = Emission(
    [
        VANADIUM_PENTOXIDE.default("95.4 * sulphur_pct - 31.6", "2.11"),
        *yields.vanadium_settled("2.10"),
        MASS.equals("1e-6 * v2o5_g_t * fuel_burnt * (1 - vanadium_settled_share)", "2.10"),
        PEAK.equals("1e-6 * v2o5_g_t * peak_fuel_g_s * (1 - vanadium_settled_share)", "2.12"),
    ],
    pollutant="0110",
    when=f"(fuel_class = 'fuel_oil' AND sulphur_pct > 0.4) OR ({fuel.NOT_GAS} AND v2o5_g_t IS NOT NULL)",
)

METHODS = [
    Method(
        activity=COMBUSTION,
        edition="by_construction",
        section="2",
        describes=("boiler",),
        steps=[
            *fuel.fuel(),
            boiler.LEAVE_TO_THE_EDITION_THAT_LISTS_THE_FUEL,
            *fuel.COLDEST_MONTH_RATE,
            fuel.MEAN_RATE,
            PEAK_FUEL.default("coldest_month_g_s", "2.2"),
            PEAK_FUEL.default("mean_fuel_g_s", when=UNNAMED),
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
            yields.sulphur_dioxide_of_gas(UNNAMED),
            _VANADIUM_PENTOXIDE,
        ],
        ceilings=fuel.CEILINGS,
        symbols={
            **SYMBOLS,
            "generated_t": "G", "peak_g_s": "M", "fuel_burnt": "m", "peak_fuel_g_s": "m_max",
            "peak_month_amount": "m′", "ash_pct": "q_Т", "q4_pct": "q_1", "q3_pct": "q_2",
        },
        example={
            "fuel": "Дизельное топливо", "furnace": "chamber", "fuel_amount": 3, "capacity_t_h": 0.5,
            "peak_month_amount": 0.5, "peak_month_days": 30,
        },
        limits=limits.BY_CONSTRUCTION,
    )
]  # fmt: skip
