"""The burners of an asphalt plant, and its boiler house."""

from dataclasses import replace

from data_contracts.activities.combustion import COMBUSTION
from methods.declaration import (
    MASS,
    PEAK,
    Emission,
    Exact,
    Interpolate,
    Method,
    Require,
    Step,
    Unsupported,
    Warn,
)
from methods.furnaces.combustion import boiler, fuel, limits, yields
from methods.furnaces.combustion import messages as say
from methods.furnaces.combustion.quantities import (
    ASH,
    CHEMICAL_LOSS,
    MECHANICAL_LOSS,
    PEAK_FUEL,
    SOLIDS_FACTOR,
    SULPHUR_BOUND,
    SYMBOLS,
)
from methods.furnaces.combustion.yields import UNNAMED

_BOILER = "appliance = 'boiler'"
_MIXER = "appliance = 'asphalt_mixer'"

_SOLIDS = Emission(
    [
        yields.solids_code(),
        SOLIDS_FACTOR.default(
            "fly_ash_pct / 100 / (100 - combustibles_pct)", "ru_practicum L1 1.1", when=UNNAMED
        ),
        SOLIDS_FACTOR.default("0.01", "3.2.1"),
        MASS.equals("ash_pct * fuel_burnt * solids_factor", "3.2.1"),
        PEAK.equals("ash_pct * peak_fuel_g_s * solids_factor", "3.2.2"),
    ],
    when=fuel.NOT_GAS,
)
_CARBON_MONOXIDE = Emission(
    [
        yields.CO_ESTIMATE_GIVEN,
        CHEMICAL_LOSS.default("0.5", "3.5.2"),
        MECHANICAL_LOSS.default("0", "3.5.1"),
        *yields.co_yield("3.5.2"),
        MASS.equals("0.001 * co_kg_t * fuel_burnt * (1 - q4_pct / 100)", "3.5.1"),
        PEAK.equals("0.001 * co_kg_t * peak_fuel_g_s * (1 - q4_pct / 100)", "3.5.3"),
    ],
    pollutant="0337",
)
_NITROGEN_OXIDES = Emission(
    [
        Unsupported("coalesce(nox_kg_gj, capacity_t_h, capacity_kw) IS NULL", "capacity_t_h",
                    say.NO_OUTPUT, code=fuel.MISSING),
        Interpolate("mixer_nox", ["nox_kg_gj"], at="capacity_t_h", when=f"{_MIXER} AND capacity_t_h IS NOT NULL"),
        Interpolate("mixer_nox_by_power", ["nox_kg_gj"], at="capacity_kw",
                    when=f"{_MIXER} AND capacity_t_h IS NULL AND capacity_kw IS NOT NULL"),
        *(replace(step, when=f"{_BOILER} AND {step.when}") for step in boiler.STEAM),
        Interpolate("by_construction/boiler_nox", ["nox_kg_gj"], at="capacity_t_h", when=_BOILER),
        *yields.nox_prevented("3.4.1"),
        MASS.equals("0.001 * fuel_burnt * heat_mj_kg * nox_kg_gj * (1 - nox_reduction_share)", "3.4.1"),
        PEAK.equals("0.001 * peak_fuel_g_s * heat_mj_kg * nox_kg_gj * (1 - nox_reduction_share)", "3.4.3"),
    ],
    pollutant="0301",
)  # fmt: skip
_SULPHUR_DIOXIDE = Emission(
    [
        *yields.share(SULPHUR_BOUND.default("0.02", "3.3.1")),
        MASS.equals("0.02 * fuel_burnt * sulphur_pct * (1 - sulphur_bound_share)", "3.3.1"),
        PEAK.equals("0.02 * peak_fuel_g_s * sulphur_pct * (1 - sulphur_bound_share)", "3.3.3"),
    ],
    pollutant="0330",
    when=yields.HAS_SULPHUR,
)

_SCOPE: list[Step] = [
    Unsupported(fuel.IS_SOLID, "fuel_class", say.NO_SOLID_FUEL),
    Unsupported(f"{_BOILER} AND {UNNAMED}", "method", say.BOILERS_ELSEWHERE),
    Unsupported(
        "appliance_assumed AND (furnace = 'chamber' OR capacity_t_h < 25 OR coldest_month_g_s IS NOT NULL)",
        "appliance",
        say.LIKE_A_BOILER,
    ),
    Unsupported(f"{UNNAMED} AND furnace NOT IN ('dryer_drum', 'chamber')", "furnace", say.NO_SUCH_FURNACE),
]

_NO_ASH = "fuel_class = 'light_oil' AND ash_pct IS NULL"
_ASH: list[Step] = [
    Warn(_NO_ASH, "fuel", say.FUEL_OF_ANOTHER_DOCUMENT, code=fuel.ASSUMED),
    Exact("common/stand_in_fuels", ["ash_pct"], optional=True, when=_NO_ASH),
    Require(["ash_pct"], when=_NO_ASH),
    ASH.default("0.1", "3.2.1", when=fuel.NOT_GAS),
]

METHODS = [
    Method(
        activity=COMBUSTION,
        edition="ru_asphalt",
        section="3.2–3.6, 3.11",
        describes=("asphalt_mixer", "boiler"),
        steps=[
            *fuel.fuel(with_ash=False),
            *_ASH,
            *fuel.COLDEST_MONTH_RATE,
            *_SCOPE,
            fuel.BURNT_IN_NO_TIME,
            fuel.MEAN_RATE,
            PEAK_FUEL.default("coalesce(coldest_month_g_s, mean_fuel_g_s)", "3.11, 3.4.3"),
            boiler.KILOWATTS,
        ],
        emissions=[
            _SOLIDS,
            _CARBON_MONOXIDE,
            _NITROGEN_OXIDES,
            _SULPHUR_DIOXIDE,
            yields.sulphur_dioxide_of_gas(UNNAMED),
            yields.fuel_oil_ash(),
        ],
        ceilings=fuel.CEILINGS,
        symbols={**SYMBOLS, "ash_pct": "g_т", "q3_pct": "g_3", "q4_pct": "g_4"},
        example={"fuel": "Мазут сернистый", "fuel_amount": 500, "hours": 1600, "capacity_t_h": 50},
        limits=limits.RU_ASPHALT,
    )
]
