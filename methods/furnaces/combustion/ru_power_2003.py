"""Forges and heating furnaces."""

from data_contracts.activities.combustion import COMBUSTION
from methods.declaration import MASS, PEAK, Emission, Exact, Method, Require, Step, Unsupported, Warn
from methods.furnaces.combustion import boiler, fuel, limits, yields
from methods.furnaces.combustion import messages as say
from methods.furnaces.combustion.quantities import FURNACE, PEAK_FUEL, SOLIDS_YIELD, SYMBOLS

_SOLIDS = Emission(
    [
        Exact("solids_codes", ["solids_code"], optional=True),
        Exact("solids_codes", ["solids_code"], on={"fuel": "fuel_class"}, when="solids_code IS NULL"),
        yields.solids_code("solids_code"),
        SOLIDS_YIELD.equals(
            "0.01 * (fly_ash_pct / 100 * ash_pct + q4_pct * heat_mj_kg / 32.68)",
            "7.6.3",
            when="combustibles_pct IS NULL",
        ),
        SOLIDS_YIELD.equals(
            "fly_ash_pct / 100 * ash_pct / (100 - combustibles_pct)",
            "7.6.3",
            when="combustibles_pct IS NOT NULL",
        ),
        MASS.equals("solids_t_t * fuel_burnt", "7.6.3"),
        PEAK.equals("solids_t_t * peak_fuel_g_s", "7.4"),
    ],
    when=fuel.NOT_GAS,
)
_CARBON_MONOXIDE = Emission(
    [
        yields.CO_ESTIMATE_ASKED,
        Exact("furnace_losses", ["q3_pct"], on={"fuel": "burns_like"}, optional=True),
        yields.CO_ESTIMATE_NEEDED,
        Exact("furnace_factors", ["co_kg_gj"], when="co_from_heat"),
        *yields.co_yield("7.6.2", "7.6.2"),
        MASS.equals("0.001 * co_kg_t * fuel_burnt * (1 - q4_pct / 100)", "7.6.2"),
        PEAK.equals("0.001 * co_kg_t * peak_fuel_g_s * (1 - q4_pct / 100)", "7.4"),
    ],
    pollutant="0337",
)
_NITROGEN_OXIDES = Emission(
    [
        Exact("forge_nox", ["nox_kg_t"], optional=True),
        Exact("forge_nox", ["nox_kg_t"], on={"fuel": "coalesce(like_fuel, fuel)"}, when="nox_kg_t IS NULL"),
        MASS.equals("0.001 * nox_kg_t * fuel_burnt", "7.5"),
        PEAK.equals("0.001 * nox_kg_t * peak_fuel_g_s", "7.4"),
    ],
    pollutant="0301",
)
_SULPHUR_DIOXIDE = Emission(
    [
        *yields.sulphur_bound(),
        MASS.equals("0.02 * fuel_burnt * sulphur_pct * (1 - sulphur_bound_share)", "7.6.1"),
        PEAK.equals("0.02 * peak_fuel_g_s * sulphur_pct * (1 - sulphur_bound_share)", "7.4"),
    ],
    pollutant="0330",
    when=yields.HAS_SULPHUR,
)

_FUEL_OIL = "(fuel_class IS NOT DISTINCT FROM 'fuel_oil')"
_LOSSES = ["q4_pct", "fly_ash_pct"]
# A row that states an output, or says nothing of what it is, more likely lacks a boiler's furnace.
_PLAINLY_A_FORGE = (
    "NOT appliance_assumed AND coalesce(capacity_t_h, capacity_kw, capacity_mw, capacity_gcal_h) IS NULL"
)
_HEARTH: list[Step] = [
    Warn(
        f"furnace IS NULL AND {fuel.IS_SOLID} AND {_PLAINLY_A_FORGE} AND q3_pct + q4_pct + fly_ash_pct IS NULL",
        "furnace",
        say.USUAL_FURNACE,
        code=fuel.ASSUMED,
    ),
    FURNACE.default("usual_furnace", when=f"NOT {fuel.IS_SOLID} OR ({_PLAINLY_A_FORGE})"),
    *boiler.furnace_row("carryover_reduced"),
    Exact("furnace_losses", _LOSSES, on={"fuel": "burns_like"}, when=f"NOT {_FUEL_OIL}"),
    # The user's own rows of the table may have it.
    Exact("furnace_losses", _LOSSES, on={"fuel": "burns_like"}, when=_FUEL_OIL, optional=True),
    Require(_LOSSES, when=_FUEL_OIL, advice=say.NO_FUEL_OIL),
]

METHODS = [
    Method(
        activity=COMBUSTION,
        edition="ru_power_2003",
        section="7",
        describes=("forge",),
        steps=[
            Unsupported("appliance_assumed AND capacity_t_h IS NOT NULL", "capacity_t_h", say.NO_STEAM),
            *fuel.fuel(),
            Unsupported(fuel.IS_GAS, "fuel", say.NO_GAS),
            *_HEARTH,
            fuel.BURNT_IN_NO_TIME,
            PEAK_FUEL.default("fuel_burnt * 1e6 / (3600 * nullif(hours, 0))", "7.4"),
        ],
        emissions=[_SOLIDS, _CARBON_MONOXIDE, _NITROGEN_OXIDES, _SULPHUR_DIOXIDE],
        ceilings=fuel.CEILINGS,
        symbols={**SYMBOLS, "generated_t": "M_год", "peak_g_s": "M_макс", "hours": "t", "nox_kg_t": "g_i"},
        example={"fuel": "Кузнецкий уголь", "furnace": "fixed_grate_manual", "fuel_amount": 10, "hours": 500},
        limits=limits.RU_POWER_2003,
    )
]
