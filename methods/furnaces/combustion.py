"""Fuel burnt in boilers, forges and asphalt mixers."""

from data_contracts.activities.furnaces import COMBUSTION
from data_contracts.text import Text
from methods.declaration import Default, Emission, Exact, Interpolate, Method, Require, Term, Unsupported
from methods.furnaces import burning
from methods.furnaces.burning import IS_GAS, NOT_GAS, mass_and_peak

_SOLIDS = "{fuel} * ash_pct * solids_factor"
_SOLIDS_FACTOR = Text("Solids factor χ", "Коэффициент χ")
_FLY_ASH = Text("Share of the ash carried over", "Доля золы топлива в уносе")

_CLEANING = (
    "Ash collectors, and sulphur dioxide caught by wet ones, go in the `abatement` table: the formulas give "
    "what leaves the furnace."
)
_CLASSES = (
    "The document does not say which basins' coals are brown. Dnieper, Moscow, Chelyabinsk, South Ural, "
    "Turgai, Kansk-Achinsk and Buryat coals are taken as brown, and the rest as hard. `fuel_class` changes "
    "that. A fuel outside the table needs `heat_mj_kg`, `fuel_class` and, unless it is gas, `ash_pct` and "
    "`sulphur_pct`."
)
_LOSSES = (
    "Heat losses are those printed for the coal itself, or else for its class; `burns_like` picks another "
    "row. Where the furnace and fuel have no row, give `q3_pct` and `q4_pct`. A range of q3 takes its "
    "midpoint. Of two figures for q4 the first applies, and the second with `carryover_reduced`."
)
_BOILER_LIMITS = [
    _CLASSES,
    f"{_LOSSES} A boiler of 25 to 35 t/h also takes the second.",
    "Every liquid fuel takes the figures of fuel oil: R = 0.65, 0.02 of the sulphur bound, and the rows for "
    "a chamber furnace. Household heat generators take the heat losses of a chamber furnace.",
    "Table А.21 has no column for peat, wood or shale, and no scale in kW: give `nox_kg_gj`, or for a "
    "hot-water boiler its equivalent steam output.",
    _CLEANING,
]

BY_CONSTRUCTION = Method(
    activity=COMBUSTION,
    edition="by_construction",
    section="2",
    steps=[
        *burning.FUEL,
        burning.ASH_AND_SULPHUR,
        burning.SULPHUR_OF_GAS_UNUSED,
        *burning.furnace(burning.BOILER_CARRYOVER),
        *burning.COLDEST_MONTH_CHECKS,
        burning.peak_rate(burning.COLDEST_MONTH_RATE, "2.2"),
        Default(
            "v2o5_g_t",
            "CASE WHEN fuel_class = 'fuel_oil' AND sulphur_pct > 0.4 THEN 95.4 * sulphur_pct - 31.6 END",
            "g/t",
            "2.11",
            Text("Vanadium pentoxide in the fuel", "Содержание пентоксида ванадия в топливе"),
            when="fuel_state = 'liquid'",
        ),
    ],
    emissions=[
        burning.solids([Exact("furnace_factors", ["solids_factor"]), *mass_and_peak(_SOLIDS, "2.1", "2.2")]),
        burning.carbon_monoxide(
            [burning.losses(["q3_pct", "q4_pct"]), *burning.co_yield("2.4")], "2.3", "2.5"
        ),
        burning.nitrogen_oxides(burning.BOILER_NOX, "2.6", "2.7"),
        burning.sulphur_dioxide(burning.SULPHUR_BINDING, "2.8", "2.9"),
        burning.vanadium("v2o5_g_t", "0110", "v2o5_g_t IS NOT NULL", "2.10", "2.12"),
    ],
    example={
        "fuel": "Дизельное топливо",
        "furnace": "chamber",
        "fuel_amount": 3,
        "capacity_t_h": 0.5,
        "peak_month_amount": 0.5,
        "peak_month_days": 30,
    },
    limits=[
        "For boilers of up to 30 t/h and bitumen kettles. The peak is the mean over the coldest month.",
        *_BOILER_LIMITS,
        "The document's example takes R = 0.5 for diesel; `co_share` reproduces it.",
        "Vanadium pentoxide is estimated for fuel oil with more than 0.4 % of sulphur. Any liquid fuel "
        "may give `v2o5_g_t` from an analysis. As in the document, it is not taken off the solids.",
    ],
)

RU_PRACTICUM = Method(
    activity=COMBUSTION,
    edition="ru_practicum",
    section="L1",
    steps=[
        *burning.FUEL,
        burning.ASH_AND_SULPHUR,
        burning.SULPHUR_OF_GAS_UNUSED,
        *burning.furnace(burning.BOILER_CARRYOVER),
        *burning.COLDEST_MONTH_CHECKS,
        burning.FUEL_BURNT_IN_NO_TIME,
        burning.peak_rate(f"coalesce({burning.COLDEST_MONTH_RATE}, {burning.MEAN_RATE})", "L1 1.1"),
    ],
    emissions=[
        burning.solids(
            [
                Exact("furnace_factors", ["solids_factor"], when="combustibles_pct IS NULL"),
                Default("fly_ash_pct", "NULL", "%", "L1 1.1", _FLY_ASH, when="combustibles_pct IS NOT NULL"),
                Require(["fly_ash_pct"], when="combustibles_pct IS NOT NULL"),
                Default(
                    "solids_factor",
                    "fly_ash_pct / 100 / (100 - combustibles_pct)",
                    "",
                    "L1 1.1",
                    _SOLIDS_FACTOR,
                    when="combustibles_pct IS NOT NULL",
                ),
                *mass_and_peak(_SOLIDS, "L1 1.1", "L1 1.1"),
            ]
        ),
        burning.carbon_monoxide(burning.co_yield_or_estimate("L1 2.18"), "L1 2.17", "L1 2.17"),
        burning.nitrogen_oxides(
            [
                *burning.BOILER_NOX,
                Term(
                    "load_factor",
                    "pow(coalesce(load_pct, 100) / 100, 0.25)",
                    "",
                    "L1 2.18",
                    Text("Correction for load", "Поправка на нагрузку"),
                ),
            ],
            "L1 2.18",
            "L1 2.18",
            factor=" * load_factor",
        ),
        Emission(
            [
                burning.SULPHUR_BINDING,
                Term(
                    "so2_t_t",
                    f"CASE WHEN {IS_GAS} THEN 2e-6 * coalesce(sulphur_mg_m3, 0) "
                    "ELSE 0.02 * sulphur_pct * (1 - coalesce(sulphur_bound_share, 0)) END "
                    "+ 0.0188 * coalesce(h2s_pct, 0)",
                    "t/t",
                    "L1 2.15, 2.16",
                    Text("Sulphur dioxide per unit of fuel", "Диоксид серы на единицу топлива"),
                ),
                *mass_and_peak("so2_t_t * {fuel}", "L1 2.15", "L1 2.15"),
            ],
            pollutant="0330",
            when=f"({burning.HAS_SULPHUR}) OR h2s_pct > 0 OR ({IS_GAS} AND sulphur_mg_m3 > 0)",
        ),
    ],
    example={"fuel": "Природный газ Брянск-Москва", "fuel_amount": 400, "capacity_t_h": 2, "hours": 5000},
    limits=[
        "The peak takes `peak_fuel_g_s`, or else the mean rate of the coldest month, or else of `hours`.",
        "The graph of nitrogen oxides is lost, so table А.21 of `by_construction` stands in for it.",
        *_BOILER_LIMITS,
        "Table 2.3 heads two columns q4; the first is q3. Where q3 is unknown, or with `approximate_co`, "
        "carbon monoxide comes from table 2.2.",
        "Formula 2.15 does not fit sulphur in mg/m3, so gas gives twice the mass of its sulphur.",
    ],
)

RU_POWER_2003 = Method(
    activity=COMBUSTION,
    edition="ru_power_2003",
    section="7",
    steps=[
        *burning.FUEL,
        Unsupported(
            IS_GAS,
            "fuel",
            Text(
                "This edition covers forges on solid and liquid fuel only.",
                "Эта методика охватывает только горны на твёрдом и жидком топливе.",
            ),
        ),
        Unsupported(
            "method IS NULL AND capacity_t_h IS NOT NULL",
            "capacity_t_h",
            Text(
                "This edition is for forges, which have no rated output. Name it to use it all the same.",
                "Эта методика — для горнов, у которых нет производительности. Иначе выберите её явно.",
            ),
        ),
        burning.ASH_AND_SULPHUR,
        *burning.furnace("carryover_reduced"),
        burning.FUEL_BURNT_IN_NO_TIME,
        burning.peak_rate(burning.MEAN_RATE, "7.4"),
        *burning.co_yield_or_estimate("7.6.2"),
    ],
    emissions=[
        burning.solids(
            [
                burning.losses(["fly_ash_pct"]),
                Term(
                    "solids_t_t",
                    "CASE WHEN combustibles_pct IS NULL "
                    "THEN 0.01 * (fly_ash_pct / 100 * ash_pct + q4_pct * heat_mj_kg / 32.68) "
                    "ELSE fly_ash_pct / 100 * ash_pct / (100 - combustibles_pct) END",
                    "t/t",
                    "7.6.3",
                    Text("Fly ash and unburnt fuel per tonne", "Летучая зола и недожог на тонну топлива"),
                ),
                *mass_and_peak("solids_t_t * {fuel}", "7.6.3", "7.4"),
            ],
            code="CASE WHEN fuel IN ('moscow_coal', 'pechora_coal', 'kuznetsk_coal', 'ekibastuz_coal') "
            "THEN '3714' WHEN fuel_state = 'liquid' THEN '0328' "
            "WHEN fuel_class IN ('peat', 'wood', 'shale') THEN '2902' ELSE '2908' END",
        ),
        burning.carbon_monoxide([], "7.6.2", "7.4"),
        Emission(
            [Exact("forge_nox", ["nox_kg_t"]), *mass_and_peak("0.001 * nox_kg_t * {fuel}", "7.5", "7.4")],
            pollutant="0301",
        ),
        burning.sulphur_dioxide(burning.SULPHUR_BINDING, "7.6.1", "7.4"),
    ],
    example={"fuel": "Кузнецкий уголь", "furnace": "fixed_grate_manual", "fuel_amount": 10, "hours": 500},
    limits=[
        "For forges and heating furnaces. A coal forge is read as a hand-fired fixed grate. The peak is the "
        "mean over `hours`. A row with a rated output and no edition is a boiler or mixer, and goes to another.",
        _CLASSES,
        _LOSSES,
        "Here `q4_pct` is only the part lost with the fly ash. Table 45 has no fuel oil, and no share of "
        "ash for wood, peat or shale: give `q4_pct` and `fly_ash_pct`. Where q3 is unknown, or with "
        "`approximate_co`, carbon monoxide comes from table 46.",
        "Table 45 does not explain its pairs of figures; they are read as in the note to table А.20 of "
        "`by_construction`. Of its «other» coals on a hand-fired grate, hard coals take grades Д and Г, and "
        "Dnieper and Chelyabinsk coals take the column with more ash. The pairs of the «other» brown coals "
        "may mean something else, since their second q3 is the larger.",
        "Solids are coded by table 1: 3714 for Moscow, Pechora, Kuznetsk and Ekibastuz coal, 2908 for other "
        "coals, 2902 for wood, peat and shale, and 0328 for oil. Give `solids_pollutant` for Babayevo and "
        "Tyulgan coal (3714) or for fine ash rich in lime (2926).",
        "Table 43 lacks several fuels of table 44, and sulphurous fuel oil: give `nox_kg_t`.",
        _CLEANING,
    ],
)

RU_ASPHALT = Method(
    activity=COMBUSTION,
    edition="ru_asphalt",
    section="3.2–3.6",
    steps=[
        *burning.FUEL,
        Unsupported(
            "fuel_class IS NOT NULL AND fuel_state = 'solid'",
            "fuel",
            Text(
                "This edition covers liquid fuel and gas only.",
                "Эта методика охватывает только жидкое топливо и газ.",
            ),
        ),
        Unsupported(
            "method IS NULL AND furnace <> 'dryer_drum'",
            "furnace",
            Text(
                "This edition is for asphalt mixers, not boilers.",
                "Эта методика предназначена для асфальтосмесителей, а не для котлов.",
            ),
        ),
        Unsupported(
            "method IS NULL AND furnace IS NULL "
            "AND (capacity_t_h < 25 OR coalesce(peak_month_amount, peak_month_gas_1000m3) IS NOT NULL)",
            "furnace",
            Text(
                "An output under 25 t/h or a coldest month suggests a boiler. For a mixer, write dryer_drum.",
                "Производительность менее 25 т/ч или расход за холодный месяц указывают на котёл. "
                "Для асфальтосмесителя укажите dryer_drum.",
            ),
        ),
        Exact("fuels", ["sulphur_pct"], when=NOT_GAS),
        burning.SULPHUR_OF_GAS_UNUSED,
        Require(["ash_pct"], when="fuel_class = 'light_oil'"),
        Default("ash_pct", "0.1", "%", "3.2.1", Text("Ash content", "Зольность топлива"), when=NOT_GAS),
        Default(
            "vanadium_g_t",
            "4000 * ash_pct / 1.8",
            "g/t",
            "3.6.2",
            Text("Vanadium in the fuel", "Содержание ванадия в топливе"),
            when="fuel_class = 'fuel_oil'",
        ),
        burning.FUEL_BURNT_IN_NO_TIME,
        burning.peak_rate(burning.MEAN_RATE, "3.4.3"),
    ],
    emissions=[
        burning.solids(
            [
                Default("solids_factor", "0.01", "", "3.2.1", _SOLIDS_FACTOR),
                *mass_and_peak(_SOLIDS, "3.2.1", "3.2.2"),
            ]
        ),
        burning.carbon_monoxide(
            [
                Default("q3_pct", "0.5", "%", "3.5.2", Text("Chemical loss q3", "Химический недожог q3")),
                Default("q4_pct", "0", "%", "3.5.1", Text("Mechanical loss q4", "Механический недожог q4")),
                *burning.co_yield("3.5.2"),
            ],
            "3.5.1",
            "3.5.3",
        ),
        burning.nitrogen_oxides(
            [
                Interpolate(
                    "mixer_nox",
                    ["nox_kg_gj"],
                    at="capacity_t_h",
                    when="capacity_t_h IS NOT NULL OR capacity_kw IS NULL",
                ),
                Interpolate(
                    "mixer_nox_by_power",
                    ["nox_kg_gj"],
                    at="capacity_kw",
                    when="capacity_t_h IS NULL AND capacity_kw IS NOT NULL",
                ),
            ],
            "3.4.1",
            "3.4.3",
        ),
        burning.sulphur_dioxide(
            Default(
                "sulphur_bound_share",
                "0.02",
                "",
                "3.3.1",
                Text("Share of sulphur oxides bound by fly ash", "Доля оксидов серы, связываемых золой"),
            ),
            "3.3.1",
            "3.3.3",
        ),
        burning.vanadium("vanadium_g_t", "2904", f"{NOT_GAS} AND vanadium_g_t IS NOT NULL", "3.6.1", "3.6.3"),
    ],
    example={"fuel": "Мазут сернистый", "fuel_amount": 500, "hours": 1600, "capacity_t_h": 50},
    limits=[
        "For the burners of asphalt mixers, reactors and bitumen heaters. Stone dust of the drum is a "
        "`stack_flow` row. With no edition named, a row goes to another if it names a boiler's furnace, or "
        "names none and has an output under 25 t/h or a coldest month.",
        "Formulas 3.2.2, 3.3.3 and 3.5.3 are garbled. Like 3.4.3, each peak is the mass over `hours`.",
        "Formula 3.4.2 turns gas into tonnes though its heat is per m3, so gas stays in thousand m3.",
        "Section 3.9 lists both solids (3.2, as 2902) and fuel-oil ash as vanadium (3.6, as 2904). The "
        "second is not taken off the first.",
        f"Figure 3.1 is lost. {_CLEANING}",
    ],
)

METHODS = [BY_CONSTRUCTION, RU_PRACTICUM, RU_POWER_2003, RU_ASPHALT]
