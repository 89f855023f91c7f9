"""The steps that livestock and manure share: a rate per centner of live mass, by season or for the year."""

from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Quantity, Reject, Require, Step, Term, Warn, usual
from methods.farms import messages as say
from methods.farms.quantities import (
    CELLS,
    LIVE_MASS,
    PEAK_CELLS,
    PEAK_LIVE_MASS,
    SEASON_DAYS,
    SEASON_SHARE,
    TIME_FACTOR,
)

MICROORGANISMS = "X-MICROORGANISMS"
NO_SEASON = "season IS NULL AND season_days IS NULL"


# Wide enough for the young and the grown. They catch centners, and a herd's mass typed as one animal's.
_USUAL_MASS = [
    usual("mass_kg", low, high, of=Text(english, russian), when=f"regexp_matches(animal, '^({keys})')")
    for keys, low, high, english, russian in (
        ("cows", 200, 1000, "cows", "коров"),
        ("cattle|calves|heifers", 20, 1200, "cattle", "крупного рогатого скота"),
        ("pigs", 2, 400, "pigs", "свиней"),
        ("sheep", 2, 160, "sheep and goats", "овец и коз"),
        ("hens", 0.03, 7, "hens", "кур"),
        ("rabbits|nutrias|foxes|sables|minks|arctic_foxes", 0.1, 20, "fur animals", "пушных зверей"),
    )
]

HERD: list[Step] = [
    *_USUAL_MASS,
    Require(["head", "mass_kg"], when="live_mass_t IS NULL", advice=say.OR_LIVE_MASS),
    LIVE_MASS.default("head * mass_kg / 1000", "L5 5.5"),
    Warn(
        "abs(head * mass_kg / 1000 - live_mass_t) > 0.02 * live_mass_t",
        "live_mass_t",
        say.LIVE_MASS_DIFFERS,
        code="live_mass_differs",
    ),
    PEAK_LIVE_MASS.default("live_mass_t", "L5 5.5"),
    Reject("peak_live_mass_t < 0.999 * live_mass_t", "peak_live_mass_t", say.PEAK_BELOW_MEAN),
    SEASON_DAYS.equals(
        "coalesce(warm_days, 0) + coalesce(transitional_days, 0) + coalesce(cold_days, 0)",
        "L5 (5.5)",
        when="coalesce(warm_days, transitional_days, cold_days) IS NOT NULL",
    ),
    Reject("season_days > period_days", "warm_days", say.SEASONS_TOO_LONG),
    Reject(
        "season_days IS NOT NULL AND (season IS NOT NULL OR days <> season_days)",
        "warm_days",
        say.SEASONS_DISAGREE,
    ),
    # Three yearly rows, one for each season, would otherwise count the year three times.
    Require(
        ["days"],
        when="season IS NOT NULL AND season_days IS NULL AND period_months = 12",
        advice=say.DAYS_OF_THE_SEASON,
    ),
    Warn(
        "days IS NULL AND season_days < period_days - 1", "warm_days", say.SEASONS_SHORT, code="seasons_short"
    ),
    Warn(
        "animal_kind = 'holding_pen' AND coalesce(days, season_days) IS NULL",
        "days",
        say.PEN_NEVER_EMPTY,
        code="assumed_value",
    ),
    TIME_FACTOR.equals(
        "coalesce(0.0864 * coalesce(season_days, days), 31.5 * year_share)", "L5 (5.4), (5.7)"
    ),
]


def below_the_tables(pigs: str) -> Warn:
    return Warn(
        f"({pigs}) AND capacity_head < 12000", "capacity_head", say.SMALL_PIG_FARM, code="outside_table"
    )


SEASONAL_UG_S = ["warm_ug_s", "transitional_ug_s", "cold_ug_s"]
SEASONAL_CELLS_S = ["warm_cells_s", "transitional_cells_s", "cold_cells_s"]


def season_shares(when: str) -> list[Step]:
    """Each season's share of the row's time. A row that names none takes a third of each."""
    return [
        share.equals(
            f"CASE WHEN season_days > 0 THEN coalesce({season}_days, 0) / season_days"
            f" WHEN season = '{season}' THEN 1 WHEN season IS NOT NULL THEN 0 ELSE 1 / 3 END",
            "L5 (5.5)",
            when=when,
        )
        for season, share in SEASON_SHARE.items()
    ]


def no_peak_if_not_kept(peak: Quantity, clause: str) -> Term:
    return peak.equals("0", clause, when="time_factor = 0")


def mass_over_seasons(clause: str) -> list[Step]:
    """From µg/s per centner. There are ten centners in a tonne."""
    return [
        MASS.equals(
            "(warm_share * warm_ug_s + transitional_share * transitional_ug_s + cold_share * cold_ug_s)"
            " * 1e-6 * 10 * live_mass_t * time_factor",
            clause,
        ),
        PEAK.equals(
            "greatest(CASE WHEN warm_share > 0 THEN warm_ug_s END,"
            " CASE WHEN transitional_share > 0 THEN transitional_ug_s END,"
            " CASE WHEN cold_share > 0 THEN cold_ug_s END) * 1e-6 * 10 * peak_live_mass_t",
            clause,
        ),
        no_peak_if_not_kept(PEAK, clause),
    ]


def cells_over_seasons(clause: str) -> list[Step]:
    """From cells a second per centner. The time factor counts millions of seconds."""
    return [
        CELLS.equals(
            "(warm_share * warm_cells_s + transitional_share * transitional_cells_s + cold_share * cold_cells_s)"
            " * 10 * live_mass_t * time_factor * 1e6",
            clause,
        ),
        PEAK_CELLS.equals(
            "greatest(CASE WHEN warm_share > 0 THEN warm_cells_s END,"
            " CASE WHEN transitional_share > 0 THEN transitional_cells_s END,"
            " CASE WHEN cold_share > 0 THEN cold_cells_s END) * 10 * peak_live_mass_t",
            clause,
        ),
        no_peak_if_not_kept(PEAK_CELLS, clause),
    ]
