"""A group that leaves its parking place and returns once a day, over the three seasons of the year."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from data_contracts.columns import Table
from methods.declaration import MASS, PEAK, Band, Quantity, Require, Step, Term
from methods.transport import day_checks as checks
from methods.transport.road_quantities import (
    COLDEST_WARMUP_TIME,
    DAYS,
    KEPT_WARM,
    SEASON_MASS,
    SEASONS,
    TRANSITIONAL,
    WARMUP_TIME,
)
from methods.transport.shared import ONE_UNIT, blank_is

WARM_DAYS, TRANSITIONAL_DAYS, COLD_DAYS = (f"{season}_days > 0" for season in SEASONS)
COOL_DAYS = "transitional_days + cold_days > 0"
SEASON_RULE = "ru_practicum L3"


class StatedWarmup(NamedTuple):
    """A time that a note gives in place of the table. Conditions must exclude each other."""

    season: str
    when: str
    minutes: str


def working_days(activity: Table, indoors: str, clause: str) -> list[Step]:
    """The days of each season. Where `indoors` holds, all of them count as warm."""
    return [
        checks.SOME_DAYS,
        *(DAYS[season].default("0") for season in SEASONS),
        checks.DAYS_WITHIN_PERIOD,
        blank_is(activity, "storage", "'open'"),
        KEPT_WARM.equals(f"if({COOL_DAYS}, {indoors}, false)", clause),
        DAYS["warm"].equals("warm_days + transitional_days + cold_days", clause, when="kept_warm"),
        DAYS["transitional"].equals("0", clause, when="kept_warm"),
        DAYS["cold"].equals("0", clause, when="kept_warm"),
    ]


def trip_inputs(activity: Table) -> list[Step]:
    return [
        ONE_UNIT,
        blank_is(activity, "idle_min", "1", "ru_practicum L3"),
        blank_is(activity, "return_idle_min", "idle_min"),
        blank_is(activity, "return_distance_km", "distance_km"),
        checks.MORE_LEAVE_THAN_THERE_ARE,
    ]


def warmup_times(on: Mapping[str, str], clause: str, stated: Sequence[StatedWarmup] = ()) -> list[Step]:
    """`<season>_warmup_min` for each season that has days, and `coldest_warmup_min` for the peak."""

    def from_table(season: str) -> str:
        notes = [f"NOT ({note.when})" for note in stated if note.season == season]
        return " AND ".join([f"{season}_days > 0", "warmup_min IS NULL", *notes])

    def band(name: str, at: str, when: str) -> Band:
        return Band("warmup_times", {f"{name}_warmup_min": "warmup_min"}, on=on, at=at, when=when)

    coldest_from_table = f"{from_table('cold')} AND coldest_month_c IS NOT NULL"
    return [
        *checks.TEMPERATURES,
        checks.ONE_WARMUP_TIME,
        Require(
            ["cold_season_c"],
            when=f"{from_table('cold')} AND cold_warmup_min IS NULL",
            advice=checks.OR_COLD_WARMUP,
        ),
        # The warm and transitional seasons are one band each, so any temperature in them finds it.
        band("warm", "10", from_table("warm")),
        band("transitional", "0", from_table("transitional")),
        band("cold", "cold_season_c", from_table("cold")),
        *(
            WARMUP_TIME[season].default(
                minutes, clause, when=f"{season}_days > 0 AND warmup_min IS NULL AND {when}"
            )
            for season, when, minutes in stated
        ),
        *(
            WARMUP_TIME[season].default(
                "warmup_min", clause, when=f"{season}_days > 0 AND warmup_min IS NOT NULL"
            )
            for season in SEASONS
        ),
        band("coldest", "coldest_month_c", coldest_from_table),
        COLDEST_WARMUP_TIME.default(
            "cold_warmup_min", clause, when=f"{COLD_DAYS} AND NOT ({coldest_from_table})"
        ),
    ]


def transitional_factor(when: str = TRANSITIONAL_DAYS) -> Term:
    return TRANSITIONAL.equals("if(pollutant_code = '0301', 1.0, 0.9)", SEASON_RULE, when=when)


def transitional(*rates: Mapping[str, Quantity]) -> list[Step]:
    """These rates in the transitional season, from those of the cold one."""
    return [
        transitional_factor(),
        *(
            rate["transitional"].equals(
                f"transitional_factor * {rate['cold'].name}", SEASON_RULE, when=TRANSITIONAL_DAYS
            )
            for rate in rates
        ),
    ]


def season_mass(season: str, clause: str, besides: str = "") -> Term:
    """`besides` is added to the grams of each day."""
    return SEASON_MASS[season].equals(
        f"({season}_leaving_g + {season}_returning_g{besides}) * release_share * count * {season}_days * 1e-6",
        clause,
        when=f"{season}_days > 0",
    )


def totals(mass_clause: str, peak_clause: str) -> list[Step]:
    return [
        MASS.equals("coalesce(warm_t, 0) + coalesce(transitional_t, 0) + coalesce(cold_t, 0)", mass_clause),
        PEAK.equals(
            "coalesce(coldest_leaving_g, transitional_leaving_g, warm_leaving_g, 0) * peak_per_h / 3600",
            peak_clause,
        ),
    ]
