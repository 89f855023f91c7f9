"""Steps that describe an evaporating surface: its time, cover, stage of treatment and weather."""

from methods.declaration import Interpolate, NextPoint, Step
from methods.water import checks
from methods.water.quantities import (
    COVER,
    MEAN_WATER,
    MEAN_WIND,
    OPEN_HOURS,
    OPEN_SHARE,
    PEAK_WATER,
    PEAK_WIND,
    STREAM,
)


def open_time(clause: str) -> list[Step]:
    return [checks.ICE_WITHIN_HOURS, OPEN_HOURS.equals("hours - coalesce(ice_hours, 0)", clause)]


def _open_share(clause: str) -> list[Step]:
    return [
        checks.OPEN_AREA_GIVEN,
        checks.OPEN_WITHIN_AREA,
        OPEN_SHARE.equals("round(open_area_m2 / area_m2, 12)", clause),
    ]


COVER_2017: list[Step] = [
    *_open_share("4"),
    NextPoint("water_cover", ["cover_factor"], at="open_share", when="open_share <= 0.99"),
    COVER.default("1", "А.1", when="open_share > 0.99"),
]
COVER_CONSTRUCTION: list[Step] = [
    *_open_share("6.1"),
    Interpolate("water_cover", ["cover_factor"], at="open_share", when="open_share <= 0.8"),
    COVER.default("1", "А.26", when="open_share > 0.8"),
]

WEATHER_2017: list[Step] = [
    PEAK_WIND.default("2.905", "4"),
    MEAN_WIND.default("6.916", "5"),
    PEAK_WATER.equals("290", "4"),
    MEAN_WATER.equals("280", "5"),
]
WEATHER_CONSTRUCTION: list[Step] = [
    *checks.WEATHER,
    PEAK_WIND.default("coalesce(0.72 + 0.55 * wind_max_m_s, 2.905)", "6.1"),
    MEAN_WIND.default("coalesce(2.58 + 1.97 * wind_mean_m_s, 6.916)", "6.2"),
    PEAK_WATER.equals("273 + coalesce(water_max_c, 17)", "6.1"),
    MEAN_WATER.equals("273 + coalesce(water_mean_c, 7)", "6.2"),
]


def stream(*factors: str) -> list[Step]:
    """Which part of the table of stages applies. A row that gives the `factors` itself need not say."""
    return [
        checks.film_said(factors),
        STREAM.equals(
            "CASE WHEN effluent IN ('domestic', 'combined') THEN effluent"
            " WHEN forms_no_film THEN 'industrial_skimmed'"
            " WHEN film_removed THEN 'industrial_skimmed' ELSE 'industrial_with_film' END"
        ),
    ]
