"""Cars, trucks and buses that warm up, idle and drive between their parking place and the gate.

The practicum's edition is in `depot_parking.py`.
"""

from data_contracts.activities.vehicles import VEHICLE_PARKING
from methods.declaration import Band, Emission, Exact, Method, PerPollutant, Require, Step
from methods.transport import daily_trips as daily
from methods.transport import road_limits
from methods.transport import vehicle_checks as checks
from methods.transport import vehicle_groups as groups
from methods.transport.road_quantities import (
    CATALYST,
    COLDEST_LEAVING,
    CONTROL,
    DEPARTURES,
    LEAVING,
    RETURNING,
    SYMBOLS,
    WARMUP_CATALYST,
    WAY_BACK,
    WAY_OUT,
)


def _trips(season: str) -> list[Step]:
    return [
        LEAVING[season].equals(
            f"{season}_g_min * {season}_warmup_min * control_factor * warmup_catalyst"
            f" + ({season}_g_km * distance_km + idle_g_min * idle_min * control_factor) * catalyst",
            "3.1.5",
            when=f"{season}_days > 0",
        ),
        RETURNING[season].equals(
            f"({season}_g_km * return_distance_km + idle_g_min * return_idle_min * control_factor) * catalyst",
            "3.1.5",
            when=f"{season}_days > 0",
        ),
        daily.season_mass(season, "3.1.5"),
    ]


_EXHAUST = Emission(
    [
        PerPollutant("exhaust_pollutants", ["substance"]),
        *groups.specific_emissions({}),
        checks.PRINTED_ONLY_AS_FOREIGN,
        Exact("exhaust_factors", ["control_factor"], when="emission_control <> 'none'"),
        CONTROL.default("1", "3.1.3", when="emission_control = 'none'"),
        Exact("exhaust_factors", ["ramp_up_factor", "ramp_down_factor"], when="ramp_km > 0"),
        WAY_OUT.equals(
            "distance_km + ramp_km * if(underground, ramp_up_factor, ramp_down_factor)",
            "table 10",
            when="ramp_km > 0",
        ),
        WAY_BACK.equals(
            "return_distance_km + ramp_km * if(underground, ramp_down_factor, ramp_up_factor)",
            "table 10",
            when="ramp_km > 0",
        ),
        CATALYST.equals(
            "coalesce(CASE substance WHEN 'co' THEN catalyst_co WHEN 'ch' THEN catalyst_ch"
            " WHEN 'nox' THEN catalyst_nox END, 1)",
            "3.1.4",
        ),
        WARMUP_CATALYST.equals(
            "coalesce(CASE substance WHEN 'co' THEN warmup_catalyst_co WHEN 'ch' THEN warmup_catalyst_ch"
            " WHEN 'nox' THEN warmup_catalyst_nox END, 1)",
            "3.1.4",
        ),
        *_trips("warm"),
        *_trips("transitional"),
        *_trips("cold"),
        COLDEST_LEAVING.equals(
            "cold_g_min * coldest_warmup_min * control_factor * warmup_catalyst"
            " + (cold_g_km * distance_km + idle_g_min * idle_min * control_factor) * catalyst",
            "3.1.4",
            when=daily.COLD_DAYS,
        ),
        *daily.totals("3.1.6", "3.1.4"),
    ]
)

TRUCKS = {
    "vehicle": "truck", "engine": "diesel", "size": 10, "count": 5, "release_share": 0.8, "distance_km": 0.2,
    "warm_days": 150, "transitional_days": 40, "cold_days": 60, "cold_season_c": -9,
}  # fmt: skip

METHODS = [
    Method(
        activity=VEHICLE_PARKING,
        edition="ru_power_2003",
        section="3.1",
        steps=[
            checks.NO_ROAD_TRAINS,
            Require(["origin"]),
            *groups.size("true"),
            Band("vehicle_sizes", ["size_class"], at="size"),
            *groups.ENGINE_AND_FUEL,
            checks.PETROL_TAKEN_AS_CARBURETTOR,
            groups.PETROL_IS_CARBURETTOR,
            *groups.parking_place(indoors="storage = 'heated'", clause="3.1.1"),
            *daily.warmup_times({}, "table 9"),
            DEPARTURES.equals(
                "release_share * count * 60 / greatest(departure_min, 60)",
                "3.1.4",
                when="NOT method_named AND peak_per_h IS NULL AND departure_min IS NOT NULL",
            ),
        ],
        emissions=[_EXHAUST],
        symbols=SYMBOLS,
        example={**TRUCKS, "origin": "cis", "peak_per_h": 2},
        limits=road_limits.POWER_PARKING,
    )
]
