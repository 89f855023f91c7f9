"""The steps that livestock and manure share: a rate per centner of live mass, by season or for the year."""

from collections.abc import Sequence

from data_contracts.text import Text
from methods.declaration import Default, Emission, Reject, Require, Step, Term, Warn
from methods.farms.titles import GENERATED, PEAK

MICROORGANISMS = "X-MICROORGANISMS"
SEASONS = {"warm": "тёплого", "transitional": "переходного", "cold": "холодного"}
NO_SEASON = "season IS NULL AND season_days IS NULL"
_NOT_KEPT = "time_factor = 0"

HERD: list[Step] = [
    Require(
        ["head", "mass_kg"],
        when="live_mass_t IS NULL",
        advice=Text("Or give live_mass_t for the whole herd.", "Или укажите общую живую массу."),
    ),
    Default(
        "live_mass_t",
        "head * mass_kg / 1000",
        "t",
        "L5 5.5",
        Text("Live mass of the herd", "Общая живая масса"),
    ),
    Warn(
        "abs(head * mass_kg / 1000 - live_mass_t) > 0.02 * live_mass_t",
        "live_mass_t",
        Text(
            "The live mass of the herd is not the number of animals times their mean mass. It is used as "
            "given.",
            "Общая живая масса не равна поголовью, умноженному на среднюю массу. Принята общая масса.",
        ),
        code="live_mass_differs",
    ),
    Default(
        "peak_live_mass_t", "live_mass_t", "t", "L5 5.5", Text("Highest live mass", "Наибольшая живая масса")
    ),
    Reject(
        "peak_live_mass_t < 0.999 * live_mass_t",
        "peak_live_mass_t",
        Text("The highest live mass is below the mean.", "Наибольшая живая масса меньше средней."),
    ),
    Term(
        "season_days",
        "coalesce(warm_days, 0) + coalesce(transitional_days, 0) + coalesce(cold_days, 0)",
        "day",
        "L5 (5.5)",
        Text("Days of the three seasons", "Дни трёх периодов года"),
        when="coalesce(warm_days, transitional_days, cold_days) IS NOT NULL",
    ),
    Reject(
        "season_days > period_days",
        "warm_days",
        Text(
            "The seasons add up to more days than the period has.",
            "Сумма дней по периодам года больше числа дней в отчётном периоде.",
        ),
    ),
    Reject(
        "season_days IS NOT NULL AND (season IS NOT NULL OR days <> season_days)",
        "warm_days",
        Text(
            "The days of each season disagree with the row's season or days. Give one or the other.",
            "Дни по периодам года расходятся с периодом года или днями содержания. Оставьте что-то одно.",
        ),
    ),
    # Three yearly rows, one for each season, would otherwise count the year three times.
    Require(
        ["days"],
        when="season IS NOT NULL AND season_days IS NULL AND period_months = 12",
        advice=Text(
            "A row for one season of the year needs the days of that season.",
            "В строке за один период года нужно указать число его дней.",
        ),
    ),
    Warn(
        "days IS NULL AND season_days < period_days - 1",
        "warm_days",
        Text(
            "The seasons cover only part of the period, and the rest emits nothing. If that is meant, give "
            "their sum as the days kept.",
            "Дни по периодам года покрывают не весь отчётный период, за остальные выброс не начислен. Если "
            "так и задумано, укажите их сумму в днях содержания.",
        ),
        code="seasons_short",
    ),
    Term(
        "time_factor",
        "coalesce(0.0864 * coalesce(season_days, days), 31.5 * year_share)",
        "t*s/g",
        "L5 (5.4), (5.7)",
        Text("From g/s to tonnes in the period", "Пересчёт г/с в тонны за период"),
    ),
]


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
    steps: list[Step] = [
        Term("generated_t", f"{mean} * 1e-6 * 10 * live_mass_t * time_factor", "t", clause, GENERATED)
    ]
    if highest:
        steps.append(Term("peak_g_s", f"{highest} * 1e-6 * 10 * peak_live_mass_t", "g/s", clause, PEAK))
        steps.append(Term("peak_g_s", "0", "g/s", clause, PEAK, when=_NOT_KEPT))
    return steps


def microbes(lookups: Sequence[Step], mean: str, highest: str | None, clause: str, when: str) -> Emission:
    """From cells a second per centner. The time factor counts millions of seconds."""
    released = Text("Cells released in the period", "Выделение клеток за период")
    peak = Text("Peak release of cells", "Максимальное разовое выделение клеток")
    steps = [
        *lookups,
        Term("cells", f"{mean} * 10 * live_mass_t * time_factor * 1e6", "cells", clause, released),
    ]
    if highest:
        steps.append(Term("cells_s", f"{highest} * 10 * peak_live_mass_t", "cells/s", clause, peak))
        steps.append(Term("cells_s", "0", "cells/s", clause, peak, when=_NOT_KEPT))
    return Emission(steps, pollutant=MICROORGANISMS, when=when)
