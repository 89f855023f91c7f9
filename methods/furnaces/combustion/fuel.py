"""What the fuel is, how much of it was burnt, and how fast."""

from data_contracts.text import Text
from methods.declaration import Ceiling, Exact, Reject, Require, Step, Unsupported, Warn, usual
from methods.furnaces.combustion import messages as say
from methods.furnaces.combustion.quantities import (
    COLDEST_MONTH_FUEL,
    FUEL_BORROWED,
    FUEL_BURNT,
    FUEL_CLASS,
    HEAT,
    MEAN_FUEL,
)

IS_GAS = "fuel_state = 'gas'"
IS_SOLID = "fuel_state = 'solid'"
NOT_GAS = "fuel_state <> 'gas'"
ASSUMED = "assumed_value"
MISSING = "missing_value"

_STAND_INS = "common/stand_in_fuels"


def _usual(of: Text, when: str, **ranges: tuple[float, float]) -> list[Step]:
    return [usual(name, *limits, of=of, when=when) for name, limits in ranges.items()]


# The spread of the documents' tables of fuels, with a margin.
_USUAL_FIGURES = [
    *_usual(Text("coal and shale", "угля и сланцев"), "fuel_family = 'coal'",
            heat_mj_kg=(5, 35), ash_pct=(2, 70), sulphur_pct=(0.1, 8)),
    *_usual(Text("wood and peat", "древесины и торфа"), "fuel_family = 'plant'",
            heat_mj_kg=(5, 22), ash_pct=(0.1, 30), sulphur_pct=(0, 1)),
    *_usual(Text("liquid fuel", "жидкого топлива"), "fuel_state = 'liquid'",
            heat_mj_kg=(30, 47), ash_pct=(0, 1.5)),
    *_usual(Text("fuel oil", "мазута"), "fuel_class = 'fuel_oil'", sulphur_pct=(0.1, 5)),
    *_usual(Text("light oil", "лёгкого жидкого топлива"), "fuel_class = 'light_oil'", sulphur_pct=(0, 2)),
    *_usual(Text("fuel gas", "горючего газа"), "fuel_class = 'natural_gas'", heat_mj_kg=(15, 120)),
]  # fmt: skip

_ENGINE_WORDS = r"дизель\S* ?(генер|электрост|агрегат)|(^|[^а-я])(дэс|дгу)([^а-я]|$)|diesel.?gen|genset"
_NAMED_AS_ENGINE = Warn(
    "(appliance_assumed OR method_named) AND fuel_class = 'light_oil' "
    f"AND regexp_matches(lower(concat_ws(' ', equipment, source_name)), '{_ENGINE_WORDS}')",
    "appliance",
    say.AN_ENGINE,
    code="assumed_appliance",
)

_AMOUNT: list[Step] = [
    Require(["fuel_amount"], when="gas_1000m3 IS NULL"),
    Reject(
        "fuel_amount + gas_1000m3 IS NOT NULL OR peak_month_amount + peak_month_gas_1000m3 IS NOT NULL",
        "gas_1000m3",
        say.AMOUNT_TWICE,
    ),
    Reject(
        f"{NOT_GAS} AND coalesce(gas_1000m3, peak_month_gas_1000m3) IS NOT NULL",
        "gas_1000m3",
        say.ONLY_GAS_BY_VOLUME,
    ),
    FUEL_BURNT.equals("coalesce(fuel_amount, gas_1000m3)"),
]


def fuel(table: str = "fuels", *, with_ash: bool = True) -> list[Step]:
    """The row's own figures, else the edition's, else those of a stand-in, with a warning."""
    contents = ["ash_pct", "sulphur_pct"] if with_ash else ["sulphur_pct"]
    no_content = " OR ".join(f"{name} IS NULL" for name in contents)
    lacking = f"(heat_mj_kg IS NULL OR ({NOT_GAS} AND ({no_content})))"
    listed = {"listed_class": "fuel_class", "stand_in": "stand_in", "like_fuel": "like_fuel"}
    return [
        Reject("heat_mj_m3 + heat_mj_kg IS NOT NULL", "heat_mj_m3", say.ONE_HEAT),
        Exact(table, ["fuel_class", "heat_mj_kg", *contents], optional=True),
        HEAT.equals("heat_mj_m3", when="heat_mj_m3 IS NOT NULL"),
        Exact(_STAND_INS, listed, optional=True, when=f"fuel_class IS NULL OR heat_mj_kg IS NULL OR {no_content}"),
        Warn("fuel = 'coal' AND fuel_class IS NULL", "fuel_class", say.TAKEN_AS_HARD_COAL, code=ASSUMED),
        FUEL_CLASS.default("listed_class"),
        # Only to offer the nearest names of a fuel that nothing lists.
        Exact(table, ["heat_mj_kg"], when="fuel_class IS NULL AND heat_mj_kg IS NULL"),
        Unsupported("fuel_class IS NULL", "fuel_class", say.UNLISTED_FUEL, code=MISSING),
        Exact("common/fuel_classes", ["fuel_state", "fuel_family", "nox_group", "usual_furnace"]),
        FUEL_BORROWED.equals(lacking),
        Exact(_STAND_INS, ["heat_mj_kg", *contents], optional=True, when="fuel_borrowed"),
        Warn("fuel_borrowed AND stand_in IN ('boiler_table', 'other_table')", "fuel",
             say.FUEL_OF_ANOTHER_DOCUMENT, code=ASSUMED),
        Warn("fuel_borrowed AND stand_in = 'like_fuel'", "fuel", say.LIKE_FUEL, code=ASSUMED),
        Warn("fuel_borrowed AND stand_in = 'typical'", "heat_mj_kg", say.TYPICAL_GAS, code=ASSUMED),
        Unsupported(f"{IS_GAS} AND heat_mj_kg IS NULL", "heat_mj_kg", say.NO_HEAT_OF_GAS, code=MISSING),
        Unsupported(f"fuel_class = 'shale' AND {lacking}", "fuel", say.NO_ANALYSIS_OF_SHALE, code=MISSING),
        Unsupported(f"{NOT_GAS} AND {lacking}", "fuel", say.NO_ANALYSIS, code=MISSING),
        Reject(f"{NOT_GAS} AND heat_mj_m3 IS NOT NULL", "heat_mj_m3", say.ONE_HEAT),
        Warn(f"{IS_GAS} AND sulphur_pct > 0", "sulphur_pct", say.SULPHUR_OF_GAS),
        _NAMED_AS_ENGINE,
        *_USUAL_FIGURES,
        *_AMOUNT,
    ]  # fmt: skip


BURNT_IN_NO_TIME = Reject("hours = 0 AND fuel_burnt > 0", "hours", say.NO_WORKING_TIME)
MEAN_RATE = MEAN_FUEL.equals("fuel_burnt * 1e6 / (3600 * nullif(hours, 0))")

_IN_COLDEST_MONTH = "coalesce(peak_month_amount, peak_month_gas_1000m3)"
COLDEST_MONTH_RATE: list[Step] = [
    Warn(f"{_IN_COLDEST_MONTH} IS NOT NULL AND peak_month_days IS NULL", "peak_month_days",
         say.MONTH_WITHOUT_DAYS),
    Warn(f"{_IN_COLDEST_MONTH} > fuel_burnt", "peak_month_amount", say.MONTH_OVER_PERIOD),
    COLDEST_MONTH_FUEL.equals("coalesce(peak_month_amount, peak_month_gas_1000m3) * 1e6 / (peak_month_days * 86400)"),
]  # fmt: skip

# Nitrogen oxides come from the air, and so have no ceiling. Carbon gains oxygen: 28/12 of its mass.
CEILINGS = [
    Ceiling(
        f"CASE WHEN {NOT_GAS} THEN fuel_burnt END",
        "fuel_amount",
        counting="pollutant_code NOT IN ('0301', '0304', '0330', '0337')",
    ),
    Ceiling(
        f"CASE WHEN {NOT_GAS} THEN fuel_burnt * 28 / 12 END",
        "fuel_amount",
        counting="pollutant_code = '0337'",
    ),
]
