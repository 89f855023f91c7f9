"""Steps that describe an evaporating surface: its time, cover, stage of treatment and weather."""

from data_contracts.text import Text
from methods.declaration import (
    Default,
    Interpolate,
    NextPoint,
    Reject,
    Require,
    Step,
    Term,
    Unsupported,
    Warn,
)

GENERATED = Text("Generated in the period", "Валовое выделение")
PEAK = Text("Peak", "Максимальное разовое выделение")
_PEAK_WIND = Text("Wind factor of the peak", "Коэффициент максимальной скорости ветра")
_MEAN_WIND = Text("Wind factor of the mass", "Коэффициент средней скорости ветра")
_PEAK_TEMPERATURE = Text("Water temperature for the peak", "Температура воды для разового выброса")
_MEAN_TEMPERATURE = Text("Water temperature for the mass", "Температура воды для валового выброса")

SCOPE_2017 = Warn(
    "capacity_m3_day > 500",
    "capacity_m3_day",
    Text(
        "by_wastewater_2017 covers plants of up to 500 m³ a day. This one is larger.",
        "Пособие by_wastewater_2017 распространяется на сооружения до 500 м³ в сутки. Это сооружение больше.",
    ),
    code="outside_scope",
)
NO_COMBINED_2017 = Unsupported(
    "effluent = 'combined'",
    "effluent",
    Text(
        "by_wastewater_2017 covers the joint treatment of industrial and domestic effluents "
        "in wastewater_plants.",
        "В by_wastewater_2017 совместная очистка промышленных и бытовых стоков считается в "
        "wastewater_plants.",
    ),
)


def mean_above_highest(mean: str, highest: str) -> Reject:
    message = Text(
        "The mean cannot exceed the highest value, {highest}.",
        "Среднее значение не может быть больше максимального, {highest}.",
    )
    return Reject(f"{mean} > {highest}", mean, message.fill(highest=highest))


def open_time(clause: str) -> list[Step]:
    return [
        Reject(
            "ice_hours > hours",
            "ice_hours",
            Text(
                "The time under ice cannot exceed the working time.",
                "Время подо льдом не может быть больше времени работы.",
            ),
        ),
        Term(
            "open_hours",
            "hours - coalesce(ice_hours, 0)",
            "h",
            clause,
            Text("Time free of ice", "Время без льда"),
        ),
    ]


def _open_share(clause: str) -> list[Step]:
    return [
        Require(
            ["open_area_m2"],
            when="cover_factor IS NULL",
            advice=Text("With no cover it equals area_m2.", "Без перекрытия оно равно area_m2."),
        ),
        Reject(
            "open_area_m2 > area_m2",
            "open_area_m2",
            Text(
                "The open area cannot exceed the whole area.",
                "Площадь открытой поверхности не может быть больше всей площади.",
            ),
        ),
        Term(
            "open_share",
            "round(open_area_m2 / area_m2, 12)",
            "",
            clause,
            Text("Open share of the surface", "Доля открытой поверхности"),
        ),
    ]


def _uncovered(above: float, clause: str) -> Default:
    title = Text("Cover factor, Ky", "Коэффициент перекрытия, Ку")
    return Default("cover_factor", "1", "", clause, title, when=f"open_share > {above}")


COVER_2017: list[Step] = [
    *_open_share("4"),
    NextPoint("water_cover", ["cover_factor"], at="open_share", when="open_share <= 0.99"),
    _uncovered(0.99, "А.1"),
]
COVER_CONSTRUCTION: list[Step] = [
    *_open_share("6.1"),
    Interpolate("water_cover", ["cover_factor"], at="open_share", when="open_share <= 0.8"),
    _uncovered(0.8, "А.26"),
]


def stream(unless_given: str) -> list[Step]:
    """Which part of the table of stages applies. A row that gives the factor itself need not say."""
    return [
        Require(
            ["film_removed"],
            when=f"effluent NOT IN ('domestic', 'combined') AND {unless_given} IS NULL",
            advice=Text(
                "For a substance that dissolves or sinks, it is yes.",
                "Для веществ, которые хорошо растворяются или тяжелее воды, укажите «да».",
            ),
        ),
        Term(
            "stream",
            "CASE WHEN effluent IN ('domestic', 'combined') THEN effluent"
            " WHEN film_removed THEN 'industrial_skimmed' ELSE 'industrial_with_film' END",
            title=Text("Kind of effluent for the stage factor", "Вид стоков для коэффициента стадии очистки"),
            kind="text",
        ),
    ]


WEATHER_2017: list[Step] = [
    Default("peak_wind_factor", "2.905", "", "4", _PEAK_WIND),
    Default("mean_wind_factor", "6.916", "", "5", _MEAN_WIND),
    Term("peak_water_k", "290", "K", "4", _PEAK_TEMPERATURE),
    Term("mean_water_k", "280", "K", "5", _MEAN_TEMPERATURE),
]
WEATHER_CONSTRUCTION: list[Step] = [
    mean_above_highest("water_mean_c", "water_max_c"),
    mean_above_highest("wind_mean_m_s", "wind_max_m_s"),
    *(
        Warn(
            f"{name} IS NULL",
            name,
            Text(
                "The water temperature is blank. {degrees} °C was used, as in by_wastewater_2017.",
                "Температура воды не указана. Принято {degrees} °C, как в by_wastewater_2017.",
            ).fill(degrees=degrees),
            code="assumed_value",
        )
        for name, degrees in (("water_max_c", 17), ("water_mean_c", 7))
    ),
    Default("peak_wind_factor", "coalesce(0.72 + 0.55 * wind_max_m_s, 2.905)", "", "6.1", _PEAK_WIND),
    Default("mean_wind_factor", "coalesce(2.58 + 1.97 * wind_mean_m_s, 6.916)", "", "6.2", _MEAN_WIND),
    Term("peak_water_k", "273 + coalesce(water_max_c, 17)", "K", "6.1", _PEAK_TEMPERATURE),
    Term("mean_water_k", "273 + coalesce(water_mean_c, 7)", "K", "6.2", _MEAN_TEMPERATURE),
]


def evaporation(area: str, area_hours: str, peak_clause: str, total_clause: str) -> list[Step]:
    """The two formulas that every surface follows, given its weighted area and area times hours."""
    return [
        Term(
            "peak_g_s",
            f"peak_wind_factor * {area} * equilibrium_max_mg_m3 * peak_water_k / "
            "sqrt(molar_mass_g_mol) * 1e-7",
            "g/s",
            peak_clause,
            PEAK,
        ),
        Term(
            "generated_t",
            f"mean_wind_factor * {area_hours} * equilibrium_mean_mg_m3 * mean_water_k"
            " / sqrt(molar_mass_g_mol) * 1e-10",
            "t",
            total_clause,
            GENERATED,
        ),
    ]
