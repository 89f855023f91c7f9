"""A boiler's output and furnace, and where its coefficients come from when the edition has none."""

from methods.declaration import Exact, Interpolate, NextPoint, Step, Unsupported, Warn
from methods.furnaces.combustion import messages as say
from methods.furnaces.combustion.fuel import ASSUMED, IS_SOLID, MISSING
from methods.furnaces.combustion.quantities import (
    BURNS_LIKE,
    CARRYOVER,
    FURNACE,
    HEAT_OUTPUT,
    LIKE_FURNACE,
    LOSSES_BORROWED,
    NOX_BORROWED,
    NOX_PER_HEAT,
    OUTPUT_ESTIMATED,
    STEAM_HEAT,
    STEAM_OUTPUT,
)

TABLE_45 = "ru_power_2003/furnace_losses"
# The largest boiler whose furnace may be left blank.
_SMALL_BOILER_T_H = 4
# The note to tables А.20 and L1 2.3. It has no second figure for a shaft, and no hand-fired grate.
_REDUCED_OR_LARGE = (
    "carryover_reduced OR (furnace NOT IN ('shaft', 'fixed_grate_manual') AND capacity_t_h BETWEEN 25 AND 35)"
)
_ON_LIKE_FURNACE = {"furnace": "coalesce(like_furnace, furnace)"}

LEAVE_TO_THE_EDITION_THAT_LISTS_THE_FUEL = Unsupported(
    "NOT method_named AND fuel_borrowed AND stand_in = 'boiler_table'", "fuel", say.LISTED_BY_THE_OTHER
)

KILOWATTS = HEAT_OUTPUT.default("coalesce(capacity_mw * 1000, capacity_gcal_h * 1163)")

_ONLY_HEAT_OUTPUT = "capacity_t_h IS NULL AND capacity_kw IS NOT NULL"
STEAM: list[Step] = [
    STEAM_HEAT.default("2257", when=_ONLY_HEAT_OUTPUT),
    STEAM_OUTPUT.default("3.6 * capacity_kw / steam_heat_kj_kg", when=_ONLY_HEAT_OUTPUT),
]

# Ten times, since a row may add up a boiler house's fuel and give the output of one boiler.
WITHIN_THE_OUTPUT: list[Step] = [
    Warn(
        f"{name} * heat_mj_kg * 1000 / 3.6 > 10 * coalesce(capacity_kw, 627 * capacity_t_h) "
        "* coalesce(nullif(hours, 0), period_hours)",
        name,
        say.MORE_FUEL_THAN_OUTPUT,
        code="inconsistent_throughput",
    )
    for name in ("fuel_amount", "gas_1000m3")
]

# Without this, what is plainly a coal boiler would be taken for a forge, with half the nitrogen oxides.
OUTPUT_FROM_FUEL: list[Step] = [
    OUTPUT_ESTIMATED.equals(
        "NOT method_named AND NOT appliance_assumed AND fuel_family = 'coal' "
        "AND capacity_t_h IS NULL AND nox_kg_gj IS NULL"
    ),
    HEAT_OUTPUT.default(
        "heat_mj_kg * coalesce(peak_fuel_g_s, fuel_burnt * 1e6 / (3600 * period_hours))",
        when="output_estimated",
    ),
    *STEAM,
    Warn("output_estimated", "capacity_t_h", say.OUTPUT_FROM_FUEL, code=ASSUMED),
]


def furnace_row(reduced_when: str, losses: str = "furnace_losses") -> list[Step]:
    """The keys of the table of heat losses: the row printed for this very coal, or else for its class."""
    return [
        CARRYOVER.equals(f"if({IS_SOLID} AND ({reduced_when}), 'reduced', 'plain')"),
        Exact(losses, ["printed_for"], optional=True),
        BURNS_LIKE.default("if(printed_for = 'fuel', fuel, fuel_class)"),
    ]  # fmt: skip


def furnace(losses: str = "furnace_losses", reduced_when: str = _REDUCED_OR_LARGE) -> list[Step]:
    needed = f"furnace IS NULL AND {IS_SOLID} AND q4_pct + solids_factor + coalesce(q3_pct, co_kg_gj) IS NULL"
    large = f"capacity_t_h > {_SMALL_BOILER_T_H}"
    return [
        Unsupported(f"{needed} AND {large} AND (q4_pct IS NULL OR coalesce(solids_factor, fly_ash_pct) IS NULL)",
                    "furnace", say.NO_FURNACE, code=MISSING),
        Warn(needed, "furnace", say.USUAL_FURNACE, code=ASSUMED),
        FURNACE.default("usual_furnace"),
        LIKE_FURNACE.equals("usual_furnace",
                            when="furnace IN ('fixed_grate_manual', 'rabbling_bar') AND usual_furnace <> furnace"),
        *furnace_row(reduced_when, losses),
    ]  # fmt: skip


def heat_losses(lacking: str, table: str = "furnace_losses") -> list[Step]:
    """q3 and q4 from the edition. While `lacking` holds, from table 45, and then from a like furnace."""
    both = ["q3_pct", "q4_pct"]
    # A boiler's q4 is the whole loss, of which table 45 also prints the parts.
    whole = {"q3_pct": "q3_pct", "q4_pct": "q4_total_pct"}
    return [
        Exact(table, both, on={"fuel": "burns_like"}, optional=True),
        LOSSES_BORROWED.equals(lacking),
        Exact(TABLE_45, whole, optional=True, when="losses_borrowed AND burns_like = fuel_class"),
        Exact(TABLE_45, whole, on={"fuel": "burns_like"}, optional=True, when=lacking),
        Warn(f"losses_borrowed AND NOT ({lacking})", "q4_pct", say.LOSSES_OF_TABLE_45, code=ASSUMED),
        Warn(f"({lacking}) AND like_furnace IS NOT NULL", "furnace", say.LIKE_FURNACE, code=ASSUMED),
        Exact(table, both, on={**_ON_LIKE_FURNACE, "fuel": "burns_like"}, when=lacking),
    ]


def furnace_factor(name: str, table: str = "furnace_factors", *, when: str = "true") -> list[Step]:
    """χ or K_CO from the edition, for this furnace or else for a like one."""
    lacking = f"({when}) AND {name} IS NULL"
    return [
        Exact(table, [name], optional=True, when=lacking),
        Warn(f"{lacking} AND like_furnace IS NOT NULL", "furnace", say.LIKE_FURNACE, code=ASSUMED),
        Exact(table, [name], on=_ON_LIKE_FURNACE, when=lacking),
    ]


_TABLE_A21 = "by_construction/boiler_nox"
NOX_BY_STEAM_OUTPUT: list[Step] = [
    # The table has no column for wood or peat, but the user's own rows may add one.
    NextPoint(_TABLE_A21, {"own_nox_group": "nox_group"}, at="0", optional=True,
              when="fuel_family = 'plant' AND nox_kg_gj IS NULL"),
    NOX_BORROWED.equals("fuel_family = 'plant' AND nox_kg_gj IS NULL AND own_nox_group IS NULL"),
    Interpolate(_TABLE_A21, ["nox_kg_gj"], at="capacity_t_h", optional=True, when="NOT nox_borrowed"),
    Exact("ru_power_2003/forge_nox", ["nox_kg_t"], on={"fuel": "fuel_class"}, when="nox_borrowed"),
    NOX_PER_HEAT.default("nox_kg_t / heat_mj_kg", when="nox_borrowed"),
    Warn("nox_borrowed", "nox_kg_gj", say.NOX_OF_TABLE_43, code=ASSUMED),
    Unsupported("nox_kg_gj IS NULL AND fuel_class = 'shale' AND heat_mj_kg IS NOT NULL", "nox_kg_gj",
                say.NO_NOX, code=MISSING),
    Unsupported("nox_kg_gj IS NULL AND capacity_t_h IS NULL AND fuel_class <> 'shale' "
                "AND NOT (nox_borrowed OR output_estimated)", "capacity_t_h", say.NO_OUTPUT, code=MISSING),
]  # fmt: skip
