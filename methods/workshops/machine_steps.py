"""From a row of metalworking to the machine, material and operation under which the tables list it."""

from methods.declaration import Exact, Reject, Require, Step, Unsupported, Warn, usual
from methods.workshops import machine_notes as say
from methods.workshops.quantities import LISTED_MACHINE, OPERATION, WORKPIECE, WORKPIECE_DUST
from methods.workshops.shared import MACHINE_COUNTS, OWN, TABULATED, own_coefficients_name_a_pollutant

COOLED = "coalesce(coolant, 'none') <> 'none'"
DUSTY = f"{TABULATED} AND (NOT {COOLED} OR coolant_group = 'grinding')"
"""Dry work, and grinding: both editions give their dust."""
BY_WORKPIECE = f"{DUSTY} AND rated_by = 'workpiece'"
WET_CUTTING = f"{COOLED} AND coolant_group = 'cutting' AND rated_by = 'workpiece'"
THERMOSET = "workpiece = 'thermoset'"
CHIPS_ONLY = (
    "coalesce(workpiece = 'steel' AND coolant_group = 'cutting' "
    "AND usual_workpiece IS DISTINCT FROM 'steel', false)"
)
"""Steel on a lathe, a mill or a drill, for which no table has dust."""
DRY_STEEL = f"NOT {COOLED} AND {CHIPS_ONLY}"


MACHINE: list[Step] = [
    *MACHINE_COUNTS,
    Exact("machines", ["rated_by", "coolant_group"], when=TABULATED),
    Exact("machines", ["family", "usual_workpiece", "usual_operation", "variants"], when=TABULATED, optional=True),
    *own_coefficients_name_a_pollutant(
        ["rate_g_s"], when=f"NOT ({DUSTY}) OR rated_by = 'bath' OR {THERMOSET} OR {CHIPS_ONLY}"
    ),
    usual("rate_g_s", 1e-9, 10, of=say.ONE_MACHINE, when=f"{OWN} AND rate_g_s > 0"),
    Require(["power_kw"], when=f"{TABULATED} AND {COOLED}"),
    Require(["wheel_mm"], when="rated_by IN ('wheel', 'wheel_band', 'paste')"),
    Require(["wheel_speed_m_s"], when=f"{TABULATED} AND machine = 'rough_grinder'"),
    Require(["workpiece"], when=f"{BY_WORKPIECE} AND usual_workpiece IS NULL"),
    Reject(f"with_triethanolamine AND NOT {COOLED}", "coolant", say.COOLANT_UNNAMED),
    Unsupported(f"{COOLED} AND coolant_group = 'none'", "coolant", say.NEVER_COOLED),
    Unsupported(f"NOT {COOLED} AND rated_by = 'coolant' AND NOT {CHIPS_ONLY}", "coolant", say.ONLY_MIST),
    Warn(DRY_STEEL, "workpiece", say.DRY_STEEL, code="no_emission"),
]  # fmt: skip

STEEL_UNDER_A_COOLANT: list[Step] = [
    Warn(f"{WET_CUTTING} AND workpiece IS NULL", "workpiece", say.COOLED_WORKPIECE, code="assumed_value"),
    WORKPIECE.default("'steel'", when=WET_CUTTING),
]

AS_LISTED: list[Step] = [
    Warn(
        f"{BY_WORKPIECE} AND workpiece IS NULL AND (variants = 'several' OR usual_workpiece = 'cast_iron')",
        "workpiece", say.USUAL_WORKPIECE, code="assumed_value",
    ),
    WORKPIECE.default("usual_workpiece", when=BY_WORKPIECE),
    Exact("ru_practicum/workpieces", ["workpiece_group", "metal_dust_code"], when="workpiece IS NOT NULL"),
    Warn(
        "operation IS NULL AND usual_operation IS NOT NULL AND variants = 'several'",
        "operation", say.USUAL_OPERATION, code="assumed_value",
    ),
    OPERATION.default("usual_operation", when="usual_operation IS NOT NULL"),
    Warn(
        "machine = 'rough_grinder' AND wheel_speed_m_s NOT IN (30, 50)",
        "wheel_speed_m_s", say.OTHER_WHEEL_SPEED, code="outside_table",
    ),
    LISTED_MACHINE.equals(
        "if(wheel_speed_m_s <= 30, 'rough_grinder_30', 'rough_grinder_50')", when="machine = 'rough_grinder'"
    ),
    # Only cast iron has a row for each kind of lathe or mill. Other materials have one for the family.
    LISTED_MACHINE.equals(
        "family",
        when="family <> machine AND workpiece NOT IN ('steel', 'cast_iron') "
        "AND NOT (machine = 'gear_milling' AND workpiece = 'textolite')",
    ),
]  # fmt: skip

_CUT_WET = (
    f"{TABULATED} AND {COOLED} AND coolant_group = 'cutting' AND workpiece IS NOT NULL AND NOT {CHIPS_ONLY}"
)
HAS_A_DRY_FIGURE: list[Step] = [
    Exact("ru_practicum/workpieces", ["cut_dust_code"], when=_CUT_WET, optional=True),
    Exact(
        "workpiece_dust", {"dry_dust_code": "pollutant_code"},
        on={"pollutant_code": "coalesce(cut_dust_code, metal_dust_code)"}, when=_CUT_WET, optional=True,
    ),
    Warn(f"{_CUT_WET} AND dry_dust_code IS NULL", "workpiece", say.NO_DRY_FIGURE, code="not_given"),
]  # fmt: skip

DUST_OF_THE_WORKPIECE = WORKPIECE_DUST.equals(
    "metal_dust_code", when="pollutant_code = '0123' AND metal_dust_code <> '0123'"
)
