"""A group that leaves its parking place and returns once a day, over the three seasons of the year."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from data_contracts.activities.vehicles import WARMUP_TITLES
from data_contracts.columns import Table
from data_contracts.text import Text
from methods.declaration import Band, Default, Reject, Require, Step, Term, Warn
from methods.transport.shared import GENERATED, ONE_UNIT, PEAK, blank_is

SEASONS = {
    "warm": Text("warm season", "тёплый период"),
    "transitional": Text("transitional season", "переходный период"),
    "cold": Text("cold season", "холодный период"),
}
NOT_ONLY_WARM = "transitional_days + cold_days > 0"
_ALL_DAYS = "warm_days + transitional_days + cold_days"

TRANSITIONAL_FACTOR = Term(
    "transitional_factor",
    "CASE WHEN pollutant_code = '0301' THEN 1.0 ELSE 0.9 END",
    clause="ru_practicum L3",
    title=Text("Transitional over cold season", "Отношение переходного периода к холодному"),
    when="transitional_days > 0",
)
SEASON_LIMITS = [
    "The transitional season takes 0.9 of the cold figures, and nitrogen oxides as in the cold, by the notes "
    "of `ru_practicum` L3. Idling is the same in every season.",
    "A temperature on the edge of two bands takes the colder one, except -25 °C, since the last band is "
    "printed as below it. For warm-up month by month, give a row for each month.",
    "The peak is that of the coldest season that has working days. Blank `idle_min` is the 1 minute of "
    "`ru_practicum` L3.",
]


class StatedWarmup(NamedTuple):
    """A time that a note gives in place of the table. Conditions must exclude each other."""

    season: str
    when: str
    minutes: str


def in_season(title: Text, season: str) -> Text:
    return Text(f"{title.en}, {SEASONS[season].en}", f"{title.ru}, {SEASONS[season].ru}")


def working_days(activity: Table, indoors: str, clause: str) -> list[Step]:
    """The days of each season. Where `indoors` holds, all of them count as warm."""
    titles = {season: activity.by_name[f"{season}_days"].title for season in SEASONS}
    return [
        Require(
            ["warm_days"],
            when="transitional_days IS NULL AND cold_days IS NULL",
            advice=Text(
                "Give the working days of at least one season.",
                "Укажите число рабочих дней хотя бы для одного периода года.",
            ),
        ),
        *(blank_is(activity, f"{season}_days", "0") for season in SEASONS),
        Reject(
            f"{_ALL_DAYS} > period_days",
            "warm_days",
            Text(
                "The warm, transitional and cold days together are more than the period has.",
                "Сумма дней тёплого, переходного и холодного периодов больше числа дней в отчётном периоде.",
            ),
            code="beyond_period",
        ),
        blank_is(activity, "storage", "'open'"),
        Term("warm_days", _ALL_DAYS, "days", clause, titles["warm"], when=indoors),
        *(Term(f"{s}_days", "0", "days", clause, titles[s], when=indoors) for s in ("transitional", "cold")),
    ]


def trip_inputs(activity: Table) -> list[Step]:
    return [
        ONE_UNIT,
        blank_is(activity, "idle_min", "1", "ru_practicum L3"),
        blank_is(activity, "return_idle_min", "idle_min"),
        blank_is(activity, "return_distance_km", "distance_km"),
        Warn(
            "peak_per_h > count",
            "peak_per_h",
            Text(
                "More leave in an hour than the group has. Check peak_per_h and count.",
                "За час выезжает больше машин, чем есть в группе. Проверьте peak_per_h и count.",
            ),
            code="implausible_value",
        ),
    ]


def _temperature_checks() -> list[Step]:
    not_cold = Text(
        "The cold season is the months below -5 °C. Check the sign, or count these days in another season.",
        "Холодный период — это месяцы холоднее -5 °C. Проверьте знак или отнесите дни к другому периоду.",
    )
    return [
        *(
            Reject(f"cold_days > 0 AND {name} > -5", name, not_cold, code="not_cold")
            for name in ("cold_season_c", "coldest_month_c")
        ),
        Reject(
            "cold_days > 0 AND coldest_month_c > cold_season_c",
            "coldest_month_c",
            Text(
                "The coldest month cannot be warmer than the mean of the cold season.",
                "Самый холодный месяц не может быть теплее, чем холодный период в среднем.",
            ),
        ),
        Warn(
            "warmup_min IS NOT NULL AND " + " + ".join(f"sign({s}_days)" for s in SEASONS) + " > 1",
            "warmup_min",
            Text(
                "This time is used in every season of the row. For the cold one alone, give cold_warmup_min.",
                "Это время применено ко всем периодам года в строке. Только для холодного периода укажите "
                "cold_warmup_min.",
            ),
            code="one_warmup_time",
        ),
    ]


def warmup_times(on: Mapping[str, str], clause: str, stated: Sequence[StatedWarmup] = ()) -> list[Step]:
    """`<season>_warmup_min` for each season that has days, and `coldest_warmup_min` for the peak."""

    def from_table(season: str) -> str:
        notes = [f"NOT ({note.when})" for note in stated if note.season == season]
        return " AND ".join([f"{season}_days > 0", "warmup_min IS NULL", *notes])

    def band(name: str, at: str, when: str) -> Band:
        return Band("warmup_times", {f"{name}_warmup_min": "warmup_min"}, on=on, at=at, when=when)

    def given(name: str, minutes: str, when: str) -> Default:
        return Default(f"{name}_warmup_min", minutes, "min", clause, WARMUP_TITLES[name], when=when)

    coldest_from_table = f"{from_table('cold')} AND coldest_month_c IS NOT NULL"
    return [
        *_temperature_checks(),
        Require(
            ["cold_season_c"],
            when=f"{from_table('cold')} AND cold_warmup_min IS NULL",
            advice=Text(
                "It sets the warm-up time on cold days. Or give that time as cold_warmup_min.",
                "По ней определяется время прогрева в холодные дни. Либо укажите его в cold_warmup_min.",
            ),
        ),
        # The warm and transitional seasons are one band each, so any temperature in them finds it.
        band("warm", "10", from_table("warm")),
        band("transitional", "0", from_table("transitional")),
        band("cold", "cold_season_c", from_table("cold")),
        *(
            given(s, minutes, f"{s}_days > 0 AND warmup_min IS NULL AND {when}")
            for s, when, minutes in stated
        ),
        *(given(s, "warmup_min", f"{s}_days > 0 AND warmup_min IS NOT NULL") for s in SEASONS),
        band("coldest", "coldest_month_c", coldest_from_table),
        given("coldest", "cold_warmup_min", f"cold_days > 0 AND NOT ({coldest_from_table})"),
    ]


def transitional(name: str, unit: str, title: Text) -> Term:
    """`transitional_<name>` from `cold_<name>`."""
    return Term(
        f"transitional_{name}",
        f"transitional_factor * cold_{name}",
        unit,
        TRANSITIONAL_FACTOR.clause,
        in_season(title, "transitional"),
        when="transitional_days > 0",
    )


def trips(leaving: str, returning: str, clause: str, peak_clause: str, cold_extra: str = "") -> list[Step]:
    """The mass and the peak from the grams of one departure and one return.

    In the formulas `{season}` stands for the season and `{warmup}` for its warm-up time. `cold_extra` is
    added to each cold day, but not to the peak.
    """
    one_departure = Text("One departure", "Выброс при одном выезде")
    one_return = Text("One return", "Выброс при одном возврате")
    steps: list[Step] = []
    for season in SEASONS:
        names = {"season": season, "warmup": f"{season}_warmup_min"}
        day_g = f"{season}_leaving_g + {season}_returning_g"
        if cold_extra and season == "cold":
            day_g += f" + {cold_extra}"
        terms = [
            ("leaving_g", leaving.format(**names), "g", one_departure),
            ("returning_g", returning.format(**names), "g", one_return),
            ("t", f"({day_g}) * release_share * count * {season}_days * 1e-6", "t", GENERATED),
        ]
        steps += [
            Term(
                f"{season}_{name}", formula, unit, clause, in_season(title, season), when=f"{season}_days > 0"
            )
            for name, formula, unit, title in terms
        ]
    return [
        *steps,
        Term("generated_t", " + ".join(f"coalesce({s}_t, 0)" for s in SEASONS), "t", clause, GENERATED),
        Term(
            "coldest_leaving_g",
            leaving.format(season="cold", warmup="coldest_warmup_min"),
            "g",
            peak_clause,
            Text("One departure, coldest month", "Выброс при одном выезде, самый холодный месяц"),
            when="cold_days > 0",
        ),
        Term(
            "peak_g_s",
            "coalesce(coldest_leaving_g, transitional_leaving_g, warm_leaving_g, 0) * peak_per_h / 3600",
            "g/s",
            peak_clause,
            PEAK,
        ),
    ]
