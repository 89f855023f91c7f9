"""Boilers of under 30 t/h or 20 Gcal/h. The text was not seen, so each figure says how sure it is."""

from data_contracts.activities.combustion import COMBUSTION
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Default, Emission, Exact, Method, Quantity, Step, Warn
from methods.furnaces import second_hand
from methods.furnaces.combustion import boiler, fuel, limits, nox_1999, yields
from methods.furnaces.combustion.quantities import PEAK_FUEL, SOLIDS_YIELD, SYMBOLS

_LOSSES = "ru_practicum/furnace_losses"
_FACTORS = "ru_practicum/furnace_factors"
_FLY_ASH = Quantity(
    "fly_ash_pct", "a_ун", "%", Text("Share of the ash carried over", "Доля золы топлива в уносе")
)
_FLY_LOSS = Quantity(
    "q4_fly_pct", "q_4ун", "%", Text("Part of q4 lost with the fly ash", "Часть q4, теряемая с уносом")
)
_BOILER_TYPE = Text("Kind of boiler", "Тип котла")
_BY_CARRYOVER = "solids_factor IS NULL AND fly_ash_pct IS NOT NULL"

_SOLIDS = Emission(
    [
        yields.solids_code(),
        Exact(boiler.TABLE_45, ["fly_ash_pct"], optional=True, when="burns_like = fuel_class"),
        Exact(boiler.TABLE_45, ["fly_ash_pct"], on={"fuel": "burns_like"}, optional=True, when="fly_ash_pct IS NULL"),
        _FLY_ASH.default("100", "ru_asphalt 3.2.1", when="fuel_state = 'liquid'"),
        Exact(boiler.TABLE_45, {"q4_fly_pct": "q4_pct"}, optional=True,
              when="q4_fly_pct IS NULL AND burns_like = fuel_class"),
        Exact(boiler.TABLE_45, {"q4_fly_pct": "q4_pct"}, on={"fuel": "burns_like"}, optional=True,
              when="q4_fly_pct IS NULL"),
        _FLY_LOSS.default("q4_pct"),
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
        *yields.co_yield("ru_practicum L1 2.18"),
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

_BORROWED_TABLES = Text(
    "Its own tables of fuels and heat losses were not seen, so those of the other editions stand in.",
    "Её собственные таблицы топлив и потерь тепла недоступны, поэтому взяты таблицы других методик.",
)
_NO_BENZOPYRENE = Text(
    "Benzo(a)pyrene (0703) is not given: this edition's formula for it was not recovered. If you have the "
    "figure, enter it in `declared`.",
    "Бенз(а)пирен (0703) не рассчитан: формулу этой методики для него восстановить не удалось. Если значение "
    "известно, внесите его в таблицу `declared`.",
)
_TOO_LARGE = Text(
    "This edition is for boilers of under 30 t/h of steam or 20 Gcal/h.",
    "Эта методика предназначена для котлов производительностью менее 30 т пара в час или 20 Гкал/ч.",
)
_CAVEATS: list[Step] = [
    second_hand.warning(_BORROWED_TABLES),
    Warn("true", "method", _NO_BENZOPYRENE, code="not_given"),
    Warn("capacity_t_h >= 30", "capacity_t_h", _TOO_LARGE, code="outside_scope"),
    Warn("capacity_kw >= 20 * 1163", "capacity_kw", _TOO_LARGE, code="outside_scope"),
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
            Default("boiler_type", "CASE WHEN capacity_t_h IS NULL THEN 'hot_water' ELSE 'steam' END",
                    title=_BOILER_TYPE, kind="text"),
            *fuel.COLDEST_MONTH_RATE,
            fuel.BURNT_IN_NO_TIME,
            fuel.MEAN_RATE,
            PEAK_FUEL.default("coalesce(coldest_month_g_s, mean_fuel_g_s, capacity_kw / heat_mj_kg)"),
            *boiler.STEAM,
            *boiler.WITHIN_THE_OUTPUT,
            *boiler.furnace(_LOSSES, "carryover_reduced"),
            yields.CO_ESTIMATE_ASKED,
            # A q4 of the row's own also stands for its part in the fly ash, as in ru_power_2003.
            _FLY_LOSS.default("q4_pct", when="q4_pct IS NOT NULL"),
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
        symbols={**SYMBOLS, **nox_1999.SYMBOLS},
        example={"fuel": "Природный газ", "gas_1000m3": 45, "heat_mj_kg": 33.5, "hours": 5000},
        limits=[
            second_hand.LIMIT,
            "It serves where it is named or is the regulator's choice, and for a blank `method` where no older "
            "edition can take the row as a boiler.",
            "Only nitrogen oxides have formulas of their own. The rest take the forms of `ru_practicum` L1, "
            "`ru_power_2003` 7.6.3 and `ru_asphalt` 3.6, with those documents' tables. Benzo(a)pyrene is not given.",
            "The period's figure takes the mean load and the peak the highest, which is recalled. A hot-water "
            "boiler's mean load is its fuel over `hours`, or else its output times `load_pct`. A steam boiler's is "
            "its output times `load_pct`. A blank `boiler_type` is steam where the output is in t/h.",
            "The highest fuel rate is `peak_fuel_g_s`, or else the mean of the coldest month, or else of `hours`, "
            "or else the heat output over the fuel's heat.",
            "One of the two sources has 0.013 for the 0.0113 of a hot-water boiler; `nox_slope` reproduces it.",
            "Solid fuel is on a grate, and needs `excess_air`, `sieve_residue_pct` and `grate_load_mw_m2`.",
            "Solids are all 2902, unless `solids_pollutant` is given. All the ash of an oil is carried over. "
            "Where table 45 has no share of ash, as for wood, they are the ash times χ.",
            limits.FUELS,
            *limits.FURNACES,
            limits.CLEANING,
        ],
    )
]  # fmt: skip
