"""Forges and heating furnaces."""

from data_contracts.activities.combustion import COMBUSTION
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Default, Emission, Exact, Method, Require, Step, Unsupported, Warn
from methods.furnaces.combustion import boiler, fuel, limits, messages, yields
from methods.furnaces.combustion.quantities import PEAK_FUEL, SOLIDS_YIELD, SYMBOLS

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

_NO_GAS = Text(
    "This edition covers forges on solid and liquid fuel only.",
    "Эта методика охватывает только горны на твёрдом и жидком топливе.",
)
_NO_STEAM = Text(
    "A forge has no output in tonnes an hour. If this is one, give `appliance=forge`.",
    "У горна нет производительности в т/ч. Если это всё же горн, укажите `appliance=forge`.",
)
_NO_FUEL_OIL = Text("Its table 45 has no fuel oil.", "В её таблице 45 нет мазута.")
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
        messages.USUAL_FURNACE,
        code=fuel.ASSUMED,
    ),
    Default(
        "furnace",
        "usual_furnace",
        title=boiler.FURNACE,
        kind="text",
        when=f"NOT {fuel.IS_SOLID} OR ({_PLAINLY_A_FORGE})",
    ),
    *boiler.furnace_row("carryover_reduced"),
    Exact("furnace_losses", _LOSSES, on={"fuel": "burns_like"}, when=f"NOT {_FUEL_OIL}"),
    # The user's own rows of the table may have it.
    Exact("furnace_losses", _LOSSES, on={"fuel": "burns_like"}, when=_FUEL_OIL, optional=True),
    Require(_LOSSES, when=_FUEL_OIL, advice=_NO_FUEL_OIL),
]

METHODS = [
    Method(
        activity=COMBUSTION,
        edition="ru_power_2003",
        section="7",
        describes=("forge",),
        steps=[
            Unsupported("appliance_assumed AND capacity_t_h IS NOT NULL", "capacity_t_h", _NO_STEAM),
            *fuel.fuel(),
            Unsupported(fuel.IS_GAS, "fuel", _NO_GAS),
            *_HEARTH,
            fuel.BURNT_IN_NO_TIME,
            PEAK_FUEL.default("fuel_burnt * 1e6 / (3600 * nullif(hours, 0))", "7.4"),
        ],
        emissions=[_SOLIDS, _CARBON_MONOXIDE, _NITROGEN_OXIDES, _SULPHUR_DIOXIDE],
        ceilings=fuel.CEILINGS,
        symbols={**SYMBOLS, "generated_t": "M_год", "peak_g_s": "M_макс", "hours": "t", "nox_kg_t": "g_i"},
        example={"fuel": "Кузнецкий уголь", "furnace": "fixed_grate_manual", "fuel_amount": 10, "hours": 500},
        limits=[
            "For forges and heating furnaces. A coal forge is read as a hand-fired fixed grate. The peak is "
            "the mean over `hours`.",
            limits.FUELS,
            limits.CLASSES,
            limits.LOSSES,
            "Here `q4_pct` is only the part lost with the fly ash. Table 45 has no fuel oil, and no share of "
            "ash for wood, peat or shale: give `q4_pct` and `fly_ash_pct`. Carbon monoxide is estimated from "
            "heat where q3 is unknown, with `approximate_co`, or where the row gives `co_kg_gj` and no q3.",
            "Table 45 does not explain its pairs of figures; they are read as in the note to table А.20 of "
            "`by_construction`. Of its «other» coals on a hand-fired grate, hard coals take grades Д and Г, and "
            "Dnieper and Chelyabinsk coals take the column with more ash. The pairs of the «other» brown coals "
            "may mean something else, since their second q3 is the larger.",
            "Solids are coded by table 1: 3714 for Moscow, Pechora, Kuznetsk and Ekibastuz coal, 2908 for "
            "other coals, 2902 for wood, peat and shale, and 0328 for oil. Give `solids_pollutant` for Babayevo "
            "and Tyulgan coal (3714) or for fine ash rich in lime (2926).",
            "Table 43 lacks several fuels of table 44, and sulphurous fuel oil: give `nox_kg_t`. Clause 7.2 "
            "names coke, which no table has.",
            limits.CLEANING,
        ],
    )
]
