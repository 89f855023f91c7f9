"""Mass, rate and hours: any two give the third, and all three must agree."""

from data_contracts.text import Text
from methods.declaration import UNITS, Ceiling, Reject, Require, Step, Warn, usual
from methods.dust import messages as say
from methods.dust.quantities import ACTIVITY, HANDLED, RATE, TIME

INCONSISTENT = "inconsistent_throughput"
_OWN_SHARE = Text("a share of the period", "доли периода")

AGREEMENT: list[Step] = [
    Warn(
        "mass_t > 1.05 * rate_t_h * coalesce(hours, period_hours) OR (mass_t > 0 AND hours = 0)",
        "mass_t",
        say.TOO_MUCH_FOR_THE_TIME,
        code=INCONSISTENT,
    ),
    Warn("mass_t < 0.95 * rate_t_h * hours", "hours", say.TOO_LONG_FOR_THE_MASS, code=INCONSISTENT),
]
WITHIN_THE_MASS = Ceiling("mass_t", "mass_t")
WITHIN_THE_MASS_OF_ALL = Ceiling("coalesce(mass_t, rate_t_h * hours) * count", "mass_t")


def mass_and_rate(clause: str) -> list[Step]:
    return [
        *AGREEMENT,
        Require(["mass_t"], when="rate_t_h * hours IS NULL", advice=say.OR_RATE_AND_HOURS),
        HANDLED.default("rate_t_h * hours", clause),
        RATE.default("mass_t / nullif(hours, 0)", clause),
    ]


def machine_time(clause: str) -> list[Step]:
    """For a machine whose dust goes by the hour."""
    return [
        *AGREEMENT,
        Require(["hours"], when="mass_t / rate_t_h IS NULL", advice=say.OR_MASS_AND_RATE),
        TIME.default("mass_t / rate_t_h", clause),
        UNITS.default("1"),
    ]


def printed_time(clause: str, unless: str) -> list[Step]:
    """The share of the period that `ru_power_2003` counts, `unless` the row's own time is taken."""
    assumed = f"NOT ({unless}) AND activity_share IS NULL"
    return [
        Warn(f"{assumed} AND NOT method_named", "hours", say.NO_OWN_TIME, code="assumed_value"),
        Warn(f"{assumed} AND hours IS NOT NULL", "hours", say.HOURS_NOT_THE_TIME, code="assumed_value"),
        Reject("activity_share > 1", "activity_share", say.SHARE_OF_PERIOD),
        # A source's own share may rightly be far from the printed one.
        usual("activity_share", 0.001, 1, of=_OWN_SHARE, when="activity_share > 0"),
        ACTIVITY.default("0.7", clause, when=f"NOT ({unless})"),
    ]


RUNNING_H_AS_PRINTED = "CASE WHEN method_named OR hours IS NULL THEN period_hours ELSE hours END"
