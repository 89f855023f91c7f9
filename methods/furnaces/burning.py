"""The steps that the editions of `combustion` share."""

from collections.abc import Sequence

from data_contracts.activities.furnaces import FUEL_CLASSES
from data_contracts.text import Text
from methods.declaration import Default, Emission, Exact, Interpolate, Reject, Require, Step, Term, Warn

MASS = Text("Gross emission", "Валовый выброс")
PEAK = Text("Peak emission", "Максимальный разовый выброс")
IS_GAS = "fuel_state = 'gas'"
NOT_GAS = "fuel_state <> 'gas'"
COLDEST_MONTH_RATE = "coalesce(peak_month_amount, peak_month_gas_1000m3) * 1e6 / (peak_month_days * 86400)"
MEAN_RATE = "fuel_burnt * 1e6 / (3600 * nullif(hours, 0))"

NO_WORKING_TIME = Text(
    "The working time is zero though the amount is not. Give the hours, or leave them blank.",
    "Время работы равно нулю, а расход — нет. Укажите часы или оставьте поле пустым.",
)
FUEL_BURNT_IN_NO_TIME = Reject("hours = 0 AND fuel_burnt > 0", "hours", NO_WORKING_TIME)

FUEL: list[Step] = [
    Require(["fuel_amount"], when="gas_1000m3 IS NULL"),
    Exact("fuels", ["heat_mj_kg"]),
    Exact("fuels", ["fuel_class"], optional=True),
    Default(
        "fuel_class",
        f"CASE WHEN fuel IN {tuple(FUEL_CLASSES)} THEN fuel END",
        title=Text("Class of fuel", "Класс топлива"),
        when="fuel_class IS NULL",
        kind="text",
    ),
    Require(["fuel_class"], when="heat_mj_kg IS NOT NULL"),
    Term(
        "fuel_state",
        "CASE WHEN fuel_class LIKE '%gas' THEN 'gas' "
        "WHEN fuel_class LIKE '%oil' THEN 'liquid' ELSE 'solid' END",
        title=Text("State of the fuel", "Агрегатное состояние топлива"),
        kind="text",
    ),
    Reject(
        "fuel_amount + gas_1000m3 IS NOT NULL OR peak_month_amount + peak_month_gas_1000m3 IS NOT NULL",
        "gas_1000m3",
        Text(
            "The fuel is given in both columns, for tonnes and for thousand m3. Keep one.",
            "Расход указан и в тоннах, и в тыс. м³. Оставьте одно значение.",
        ),
    ),
    Reject(
        f"fuel_class IS NOT NULL AND {NOT_GAS} AND coalesce(gas_1000m3, peak_month_gas_1000m3) IS NOT NULL",
        "gas_1000m3",
        Text(
            "Only gas is measured in thousand m3. Give this fuel in tonnes.",
            "В тыс. м³ указывается только газ. Укажите расход этого топлива в тоннах.",
        ),
    ),
    Term(
        "fuel_burnt",
        "coalesce(fuel_amount, gas_1000m3)",
        "t",
        title=Text("Fuel burnt (of gas, thousand m3)", "Расход топлива (газа — тыс. м³)"),
    ),
]

ASH_AND_SULPHUR = Exact("fuels", ["ash_pct", "sulphur_pct"], when=NOT_GAS)
SULPHUR_OF_GAS_UNUSED = Warn(
    f"{IS_GAS} AND sulphur_pct > 0",
    "sulphur_pct",
    Text(
        "sulphur_pct is not used for gas. For its sulphur dioxide, give sulphur_mg_m3 or h2s_pct under "
        "ru_practicum.",
        "Для газа sulphur_pct не учитывается. Чтобы получить диоксид серы, укажите sulphur_mg_m3 или h2s_pct "
        "и методику ru_practicum.",
    ),
)

COLDEST_MONTH_CHECKS: list[Step] = [
    Warn(
        "coalesce(peak_month_amount, peak_month_gas_1000m3) IS NOT NULL AND peak_month_days IS NULL",
        "peak_month_days",
        Text(
            "The coldest month's fuel gives no peak without the number of its days.",
            "Без числа дней расход за самый холодный месяц не даёт максимального выброса.",
        ),
    ),
    Warn(
        "coalesce(peak_month_amount, peak_month_gas_1000m3) > fuel_burnt",
        "peak_month_amount",
        Text(
            "More fuel is burnt in the coldest month than in the whole period. Check the units.",
            "Расход за самый холодный месяц больше расхода за весь период. Проверьте единицы.",
        ),
    ),
]

BOILER_CARRYOVER = "carryover_reduced OR capacity_t_h BETWEEN 25 AND 35"


def peak_rate(expression: str, clause: str) -> Default:
    title = Text("Highest fuel rate (of gas, l/s)", "Максимальный расход топлива (газа — л/с)")
    return Default("peak_fuel_g_s", expression, "g/s", clause, title)


def furnace(reduced_when: str) -> list[Step]:
    """The keys of `furnace_losses`: the row printed for this very coal, or else for its class."""
    return [
        Default(
            "furnace",
            "CASE WHEN fuel_state <> 'solid' THEN 'chamber' END",
            title=Text("Furnace", "Тип топки"),
            kind="text",
        ),
        Term(
            "carryover",
            f"CASE WHEN {reduced_when} THEN 'reduced' ELSE 'plain' END",
            title=Text("Means against carry-over", "Средства уменьшения уноса"),
            kind="text",
        ),
        Exact("furnace_losses", ["printed_for"], optional=True),
        Default(
            "burns_like",
            "CASE WHEN printed_for = 'fuel' THEN fuel ELSE fuel_class END",
            title=Text("Fuel in the table of furnaces", "Топливо по таблице топок"),
            kind="text",
        ),
    ]


def losses(names: Sequence[str], *, optional: bool = False) -> Exact:
    return Exact("furnace_losses", names, on={"fuel": "burns_like"}, optional=optional)


def mass_and_peak(formula: str, clause: str, peak_clause: str) -> list[Step]:
    """One formula gives tonnes from tonnes of `{fuel}`, and g/s from g/s."""
    return [
        Term("generated_t", formula.format(fuel="fuel_burnt"), "t", clause, MASS),
        Term("peak_g_s", formula.format(fuel="peak_fuel_g_s"), "g/s", peak_clause, PEAK),
    ]


def solids(steps: Sequence[Step], code: str = "'2902'") -> Emission:
    title = Text("Code of the solids", "Код твёрдых частиц")
    coded = Term("pollutant_code", f"coalesce(solids_pollutant, {code})", title=title, kind="text")
    return Emission([coded, *steps], when=NOT_GAS)


def co_yield(clause: str, when: str | None = None) -> list[Step]:
    return [
        Default(
            "co_share",
            "CASE fuel_state WHEN 'solid' THEN 1 WHEN 'liquid' THEN 0.65 ELSE 0.5 END",
            "",
            clause,
            Text("Share R of the chemical loss due to CO", "Доля R потерь, обусловленная CO"),
            when=when,
        ),
        Term("co_kg_t", "q3_pct * co_share * heat_mj_kg", "kg/t", clause, _CO_YIELD, when=when),
    ]


_CO_YIELD = Text("Yield of carbon monoxide", "Выход оксида углерода")


def co_yield_or_estimate(clause: str) -> list[Step]:
    """The yield from q3, or the document's estimate from heat where q3 is unknown or the row asks."""
    title = Text("CO is estimated from heat", "CO оценивается по теплоте сгорания")
    return [
        losses(["q4_pct"]),
        losses(["q3_pct"], optional=True),
        Term("co_from_heat", "approximate_co IS TRUE OR q3_pct IS NULL", "", clause, title, kind="flag"),
        *co_yield(clause, when="NOT co_from_heat"),
        Exact("furnace_factors", ["co_kg_gj"], when="co_from_heat"),
        Term("co_kg_t", "co_kg_gj * heat_mj_kg", "kg/t", clause, _CO_YIELD, when="co_from_heat"),
    ]


def carbon_monoxide(steps: Sequence[Step], clause: str, peak_clause: str) -> Emission:
    formula = "0.001 * co_kg_t * {fuel} * (1 - q4_pct / 100)"
    return Emission([*steps, *mass_and_peak(formula, clause, peak_clause)], pollutant="0337")


BOILER_NOX: list[Step] = [
    Term(
        "nox_group",
        "CASE WHEN fuel_state <> 'solid' THEN 'gas_or_oil' WHEN fuel_class = 'lean_coal' THEN 'hard_coal' "
        "WHEN fuel_class = 'anthracite_arsh' THEN 'anthracite' ELSE fuel_class END",
        title=Text("Fuel in the table of nitrogen oxides", "Топливо по таблице оксидов азота"),
        kind="text",
    ),
    Interpolate("by_construction/boiler_nox", ["nox_kg_gj"], at="capacity_t_h"),
]


def nitrogen_oxides(steps: Sequence[Step], clause: str, peak_clause: str, factor: str = "") -> Emission:
    title = Text("Share β of nitrogen oxides prevented", "Степень β снижения выбросов оксидов азота")
    formula = f"0.001 * {{fuel}} * heat_mj_kg * nox_kg_gj{factor} * (1 - nox_reduction_share)"
    reduction = Default("nox_reduction_share", "0", "", clause, title)
    steps = [*steps, reduction, _share_check(reduction.name), *mass_and_peak(formula, clause, peak_clause)]
    return Emission(steps, pollutant="0301")


SULPHUR_DIOXIDE = "0.02 * {fuel} * sulphur_pct * (1 - sulphur_bound_share)"
HAS_SULPHUR = f"{NOT_GAS} AND sulphur_pct > 0"
_OWN_BINDING = (
    "estonian_shale",
    "leningrad_shale",
    "kansk_achinsk_coal",
    "berezovsky_coal",
    "ekibastuz_coal",
)
SULPHUR_BINDING = Exact(
    "sulphur_binding",
    ["sulphur_bound_share"],
    on={"fuel": f"CASE WHEN fuel IN {_OWN_BINDING} THEN fuel ELSE fuel_class END"},
    when=HAS_SULPHUR,
)


def sulphur_dioxide(binding: Step, clause: str, peak_clause: str) -> Emission:
    steps = [
        binding,
        _share_check("sulphur_bound_share"),
        *mass_and_peak(SULPHUR_DIOXIDE, clause, peak_clause),
    ]
    return Emission(steps, pollutant="0330", when=HAS_SULPHUR)


def vanadium(content: str, code: str, when: str, clause: str, peak_clause: str) -> Emission:
    settled = Default(
        "vanadium_settled_share",
        "CASE surface_cleaning WHEN 'with_reheater' THEN 0.07 WHEN 'without_reheater' THEN 0.05 ELSE 0 END",
        "",
        clause,
        Text("Share of vanadium that settles in the boiler", "Доля ванадия, оседающего в котле"),
    )
    formula = f"1e-6 * {content} * {{fuel}} * (1 - vanadium_settled_share)"
    steps = [settled, _share_check(settled.name), *mass_and_peak(formula, clause, peak_clause)]
    return Emission(steps, pollutant=code, when=when)


def _share_check(name: str) -> Reject:
    message = Text("This is a share from 0 to 1, not a percentage.", "Это доля от 0 до 1, а не проценты.")
    return Reject(f"{name} > 1", name, message)
