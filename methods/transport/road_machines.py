"""Tractors, loaders and other diesel machines that start, warm up and leave their parking place."""

from data_contracts.activities.vehicles import ROAD_MACHINES
from methods.declaration import Band, Emission, Exact, Method, PerPollutant, Require, Step
from methods.transport import daily_trips as daily
from methods.transport import road_limits
from methods.transport.road_quantities import (
    COLDEST_LEAVING,
    LEAVING,
    MOVING,
    RETURNING,
    SEASONS,
    START_TIME,
    SYMBOLS,
    TIME_BACK,
    TIME_OUT,
    WARMING,
)
from methods.transport.shared import blank_is


def _trips(season: str) -> list[Step]:
    return [
        LEAVING[season].equals(
            f"coalesce(start_g_min, 0) * {season}_start_min + {season}_g_min * {season}_warmup_min"
            f" + {season}_moving_g_min * leaving_min + idle_g_min * idle_min",
            "3.2.2",
            when=f"{season}_days > 0",
        ),
        RETURNING[season].equals(
            f"{season}_moving_g_min * returning_min + idle_g_min * return_idle_min",
            "3.2.2",
            when=f"{season}_days > 0",
        ),
        daily.season_mass(season, "3.2.2"),
    ]


_DIESEL = Emission(
    [
        PerPollutant("machine_emissions", ["idle_g_min"]),
        Exact("machine_emissions", ["warm_g_min", "warm_moving_g_min"], when=daily.WARM_DAYS),
        Exact("machine_emissions", ["cold_g_min", "cold_moving_g_min"], when=daily.COOL_DAYS),
        *daily.transitional(WARMING, MOVING),
        Exact("machine_starters", ["start_g_min"], optional=True),
        *_trips("warm"),
        *_trips("transitional"),
        *_trips("cold"),
        COLDEST_LEAVING.equals(
            "coalesce(start_g_min, 0) * cold_start_min + cold_g_min * coldest_warmup_min"
            " + cold_moving_g_min * leaving_min + idle_g_min * idle_min",
            "3.2.1",
            when=daily.COLD_DAYS,
        ),
        *daily.totals("3.2.2", "3.2.1"),
    ]
)


def _starts(season: str) -> list[Step]:
    return [
        LEAVING[season].equals(f"start_g_min * {season}_start_min", "3.2.2", when=f"{season}_days > 0"),
        RETURNING[season].equals("0", "3.2.2", when=f"{season}_days > 0"),
        daily.season_mass(season, "3.2.2"),
    ]


def _starter(code: str, when: str = "true") -> Emission:
    """The starting engine burns petrol, so its hydrocarbons and lead are not those of the diesel."""
    return Emission(
        [
            Exact("machine_starters", ["start_g_min"], on={"pollutant_code": f"'{code}'"}),
            *_starts("warm"),
            *_starts("transitional"),
            *_starts("cold"),
            COLDEST_LEAVING.equals("start_g_min * cold_start_min", "3.2.1", when=daily.COLD_DAYS),
            *daily.totals("3.2.2", "3.2.1"),
        ],
        pollutant=code,
        when=f"{when} AND warm_start_min + transitional_start_min + cold_start_min > 0",
    )


METHODS = [
    Method(
        activity=ROAD_MACHINES,
        edition="ru_power_2003",
        section="3.2",
        steps=[
            Require(["power_kw"], when="power_class IS NULL"),
            Band("machine_powers", ["power_class"], at="power_kw"),
            *daily.working_days(ROAD_MACHINES, "storage = 'heated'", "3.1.1"),
            *daily.trip_inputs(ROAD_MACHINES),
            *daily.warmup_times({"vehicle": "'road_machine'"}, "table 9"),
            *(START_TIME[season].default("start_min", "3.2.1") for season in SEASONS),
            blank_is(ROAD_MACHINES, "leaded_petrol", "false"),
            TIME_OUT.equals("60 * distance_km / speed_km_h", "3.2.1"),
            TIME_BACK.equals("60 * return_distance_km / speed_km_h", "3.2.1"),
        ],
        emissions=[_DIESEL, _starter("2704"), _starter("0184", when="leaded_petrol")],
        symbols=SYMBOLS,
        example={
            "power_kw": 80,
            "count": 2,
            "release_share": 1,
            "peak_per_h": 1,
            "distance_km": 0.1,
            "speed_km_h": 5,
            "start_min": 1,
            "warm_days": 150,
        },
        limits=road_limits.ROAD_MACHINES,
    )
]
