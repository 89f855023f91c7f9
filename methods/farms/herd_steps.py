"""The steps that livestock and manure share: a rate per centner of live mass, by season or for the year."""

from collections.abc import Sequence

from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Emission, Quantity, Reject, Require, Step, Term, Warn, usual
from methods.farms import messages as say

MICROORGANISMS = "X-MICROORGANISMS"
SEASONS = {"warm": "тёплого", "transitional": "переходного", "cold": "холодного"}
NO_SEASON = "season IS NULL AND season_days IS NULL"
_NOT_KEPT = "time_factor = 0"

LIVE_MASS = Quantity("live_mass_t", "Q", "t", Text("Live mass of the herd", "Общая живая масса"))
PEAK_LIVE_MASS = Quantity(
    "peak_live_mass_t", "Q_макс", "t", Text("Highest live mass", "Наибольшая живая масса")
)
SEASON_DAYS = Quantity("season_days", "C", "day", Text("Days of the three seasons", "Дни трёх периодов года"))
TIME_FACTOR = Quantity(
    "time_factor", "K", "t*s/g", Text("From g/s to tonnes in the period", "Пересчёт г/с в тонны за период")
)
CELLS = Quantity("cells", "M_кл", "cells", Text("Cells released in the period", "Выделение клеток за период"))
PEAK_CELLS = Quantity(
    "cells_s", "G_кл", "cells/s", Text("Peak release of cells", "Максимальное разовое выделение клеток")
)
SYMBOLS = {
    "head": "N", "mass_kg": "q", "days": "C_n", "capacity_head": "N_год", "release_ug_s": "Y",
    "release_cells_s": "Z",
    **{
        f"{season}_{suffix}": f"{letter}_{initial}"
        for season, initial in zip(SEASONS, "ТПХ", strict=True)
        for suffix, letter in {"days": "C", "share": "d", "ug_s": "Y", "cells_s": "Z"}.items()
    },
}  # fmt: skip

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


def season_shares(when: str, always_warm: str = "") -> list[Step]:
    """Each season's share of the row's time. A row that names none takes a third of each."""
    return [
        Term(
            f"{season}_share",
            "CASE "
            + (f"WHEN {always_warm} THEN {int(season == 'warm')} " if always_warm else "")
            + f"WHEN season_days > 0 THEN coalesce({season}_days, 0) / season_days "
            f"WHEN season = '{season}' THEN 1 WHEN season IS NOT NULL THEN 0 ELSE 1 / 3 END",
            "",
            "L5 (5.5)",
            Text(f"Share of the {season} season", f"Доля {russian} периода"),
            when=when,
        )
        for season, russian in SEASONS.items()
    ]


def seasonal(suffix: str) -> list[str]:
    """The columns of a seasonal table: `ug_s` for substances, `cells_s` for microorganisms."""
    return [f"{season}_{suffix}" for season in SEASONS]


def over_seasons(suffix: str) -> tuple[str, str]:
    """The mean and the highest rate over the row's seasons."""
    mean = " + ".join(f"{season}_share * {season}_{suffix}" for season in SEASONS)
    highest = ", ".join(f"CASE WHEN {season}_share > 0 THEN {season}_{suffix} END" for season in SEASONS)
    return f"({mean})", f"greatest({highest})"


def masses(mean: str, highest: str | None, clause: str) -> list[Step]:
    """From µg/s per centner. There are ten centners in a tonne."""
    steps: list[Step] = [MASS.equals(f"{mean} * 1e-6 * 10 * live_mass_t * time_factor", clause)]
    if highest:
        steps.append(PEAK.equals(f"{highest} * 1e-6 * 10 * peak_live_mass_t", clause))
        steps.append(PEAK.equals("0", clause, when=_NOT_KEPT))
    return steps


def microbes(lookups: Sequence[Step], mean: str, highest: str | None, clause: str, when: str) -> Emission:
    """From cells a second per centner. The time factor counts millions of seconds."""
    steps = [*lookups, CELLS.equals(f"{mean} * 10 * live_mass_t * time_factor * 1e6", clause)]
    if highest:
        steps.append(PEAK_CELLS.equals(f"{highest} * 10 * peak_live_mass_t", clause))
        steps.append(PEAK_CELLS.equals("0", clause, when=_NOT_KEPT))
    return Emission(steps, pollutant=MICROORGANISMS, when=when)
