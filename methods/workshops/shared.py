"""Steps that the workshop methods share."""

from collections.abc import Sequence

from methods.declaration import AT_ONCE, MASS, PEAK, POLLUTANT, UNITS, Reject, Require, Step, Term, Warn
from methods.workshops import shared_notes as say
from methods.workshops.quantities import ROOM_FACTOR, SHARE_AT_ONCE

OWN = "pollutant IS NOT NULL"
"""The row names one pollutant and brings its own coefficient."""
TABULATED = "pollutant IS NULL"
OWN_CODE = POLLUTANT.equals("pollutant")
FUME = "(pollutant_code < '0300' OR pollutant_code LIKE '29%' OR pollutant_code IN ('0323', '0328', '0343', '0344'))"
"""The solids of welding and cutting: metals and their compounds, dusts, silica, soot and fluorides."""

RU_POWER_SYMBOLS = {"generated_t": "M_год", "peak_g_s": "M_макс", "hours": "t", "release_min": "τ"}


MACHINE_COUNTS: list[Step] = [
    UNITS.default("1"),
    AT_ONCE.default("count"),
    Reject("simultaneous > count", "simultaneous", say.TOO_MANY_AT_ONCE),
]
_SETTLES = f"settling_factor IS NOT NULL AND {FUME}"
SETTLING: list[Step] = [
    MASS.equals("generated_t * settling_factor", when=_SETTLES),
    PEAK.equals("peak_g_s * settling_factor", when=_SETTLES),
]


def own_coefficients_name_a_pollutant(names: Sequence[str], when: str = "true") -> list[Step]:
    """One figure would otherwise replace the coefficient of every pollutant of the row, or of none."""
    return [Reject(f"{n} IS NOT NULL AND {TABULATED} AND ({when})", n, say.WHOSE_COEFFICIENT) for n in names]


def time_was_worked(amount: str) -> Reject:
    return Reject(f"hours = 0 AND {amount} > 0", "hours", say.NO_TIME)


def one_peak_input(per_20_min: str, per_hour: str) -> list[Step]:
    names = {"per_20_min": per_20_min, "per_hour": per_hour}
    return [
        Reject(
            f"abs(3 * {per_20_min} - {per_hour}) > 0.02 * {per_hour}", per_20_min, say.TWO_PEAKS.fill(**names)
        ),
        Reject(
            f"{per_20_min} IS NOT NULL AND release_min < 20",
            "release_min",
            say.ALREADY_AVERAGED.fill(**names),
        ),
    ]


def share_at_once(when: str) -> Term:
    """For an amount that is the whole row's. It goes before `MACHINE_COUNTS`."""
    return SHARE_AT_ONCE.equals("coalesce(simultaneous / coalesce(count, 1), 1)", when=when)


def share_leaving_the_shop(clause: str) -> Term:
    return ROOM_FACTOR.default("if(NOT ventilated, 0.2, 1)", clause)


VENTILATION_IS_SAID = Require(["ventilated"], when="room_factor IS NULL", advice=say.A_FIFTH_LEAVES)


def all_dust_leaves(when: str = "true") -> list[Step]:
    """For ru_practicum, which has no room factor: the row may get five times the dust of ru_power_2003."""
    unsaid = f"NOT method_named AND ventilated IS NULL AND {when}"
    return [
        Warn(unsaid, "ventilated", say.VENTILATION_UNSAID, code="assumed_value"),
        Warn(f"NOT ventilated AND {when}", "ventilated", say.NO_ROOM_FACTOR, code="unused_input"),
    ]
