"""`vehicle_parking` at a motor depot, by the practicum: the exhaust, and lead from the petrol burnt."""

from data_contracts.activities.vehicles import VEHICLE_PARKING
from methods.declaration import Emission, Exact, Method, PerPollutant, Step
from methods.transport import daily_trips as daily
from methods.transport import road_limits
from methods.transport import vehicle_checks as checks
from methods.transport import vehicle_groups as groups
from methods.transport.road_quantities import (
    COLDEST_LEAVING,
    CONTROL,
    DEPARTURES,
    LEAVING,
    RAMP_BACK,
    RAMP_OUT,
    RETURNING,
    STANDBY,
    SYMBOLS,
)
from methods.transport.shared import blank_is
from methods.transport.vehicle_parking import TRUCKS

_INDOORS = "storage <> 'open'"
_NOT_PRINTED = checks.NO_DIESELS_CHECKED_ON_DEPARTURE.when
_CONTROLLED = f"emission_control <> 'none' AND substance <> 'nox' AND NOT ({_NOT_PRINTED})"
_ON_RAMP = "ramp_km > 0 AND substance IN ('co', 'ch', 'nox')"
_ROW = {"vehicle": f"if(vehicle = 'car' AND {_INDOORS}, 'car_indoors', vehicle)", **groups.PRACTICUM_ROW}


def _exhaust_leaving(season: str, warmup_min: str) -> str:
    return (
        f"(({season}_g_min * {warmup_min} + idle_g_min * idle_min) * control_factor"
        f" + {season}_g_km * distance_km + coalesce(leaving_ramp_g_km, {season}_g_km) * ramp_km) * gas_factor"
    )


def _exhaust_trips(season: str, besides: str = "") -> list[Step]:
    return [
        LEAVING[season].equals(
            _exhaust_leaving(season, f"{season}_warmup_min"), "L3", when=f"{season}_days > 0"
        ),
        RETURNING[season].equals(
            f"(idle_g_min * return_idle_min * control_factor + {season}_g_km * return_distance_km"
            f" + coalesce(returning_ramp_g_km, {season}_g_km) * ramp_km) * gas_factor",
            "L3",
            when=f"{season}_days > 0",
        ),
        daily.season_mass(season, "L3", besides),
    ]


_EXHAUST = Emission(
    [
        PerPollutant("exhaust_pollutants", ["substance"]),
        *groups.specific_emissions(_ROW),
        Exact("exhaust_control", ["control_factor"], when=_CONTROLLED),
        CONTROL.default("1", "L3", when=f"NOT ({_CONTROLLED})"),
        *groups.PRACTICUM_GAS,
        Exact("car_ramps", ["ramp_up_g_km", "ramp_down_g_km"], when=_ON_RAMP),
        RAMP_OUT.equals("if(underground, ramp_up_g_km, ramp_down_g_km)", "L3", when=_ON_RAMP),
        RAMP_BACK.equals("if(underground, ramp_down_g_km, ramp_up_g_km)", "L3", when=_ON_RAMP),
        STANDBY.equals(
            "cold_g_min * standby_warmup_min * control_factor * gas_factor", "L3", when=daily.COLD_DAYS
        ),
        *_exhaust_trips("warm"),
        *_exhaust_trips("transitional"),
        *_exhaust_trips("cold", besides=" + standby_g"),
        COLDEST_LEAVING.equals(_exhaust_leaving("cold", "coldest_warmup_min"), "L3", when=daily.COLD_DAYS),
        *daily.totals("L3", "L3"),
    ]
)


def _lead_leaving(season: str, warmup_min: str) -> str:
    # Idling burns what warming up does in the warm season, all the year round.
    return (
        f"lead_g_l * (({season}_l_min * {warmup_min} + warm_l_min * idle_min) * control_factor"
        f" + {season}_l_km * (distance_km + ramp_km))"
    )


def _lead_trips(season: str, besides: str = "") -> list[Step]:
    return [
        LEAVING[season].equals(
            _lead_leaving(season, f"{season}_warmup_min"), "L3", when=f"{season}_days > 0"
        ),
        RETURNING[season].equals(
            "lead_g_l * (warm_l_min * return_idle_min * control_factor"
            f" + {season}_l_km * (return_distance_km + ramp_km))",
            "L3",
            when=f"{season}_days > 0",
        ),
        daily.season_mass(season, "L3", besides),
    ]


_LEAD = Emission(
    [
        Exact("petrol_lead", ["lead_g_l"]),
        Exact("petrol_use", ["warm_l_min", "warm_l_km"]),
        Exact("petrol_use", ["transitional_l_min", "transitional_l_km"], when=daily.TRANSITIONAL_DAYS),
        Exact("petrol_use", ["cold_l_min", "cold_l_km"], when=daily.COLD_DAYS),
        Exact(
            "exhaust_control",
            ["control_factor"],
            on={"substance": "'lead'"},
            when="emission_control <> 'none'",
        ),
        CONTROL.default("1", "L3", when="emission_control = 'none'"),
        STANDBY.equals(
            "lead_g_l * cold_l_min * standby_warmup_min * control_factor", "L3", when=daily.COLD_DAYS
        ),
        *_lead_trips("warm"),
        *_lead_trips("transitional"),
        *_lead_trips("cold", besides=" + standby_g"),
        COLDEST_LEAVING.equals(_lead_leaving("cold", "coldest_warmup_min"), "L3", when=daily.COLD_DAYS),
        *daily.totals("L3", "L3"),
    ],
    pollutant="0184",
    when=f"{checks.LEADED} OR (fuel = 'unleaded' AND lead_g_l > 0)",
)

_NOTES_TO_TABLE_9 = [
    daily.StatedWarmup("warm", _INDOORS, "0.5"),
    daily.StatedWarmup("cold", "preheating", "6"),
    daily.StatedWarmup("cold", "standby_warmup_min > 0", "12"),
]

METHODS = [
    Method(
        activity=VEHICLE_PARKING,
        edition="ru_practicum",
        section="L3",
        status="reconstructed",
        steps=[
            *groups.ENGINE_AND_FUEL,
            *groups.parking_place(_INDOORS, "L3"),
            *groups.practicum_group(),
            checks.ORIGIN_UNSAID,
            checks.RAMPS_FOR_CARS_ONLY,
            checks.NO_DIESELS_CHECKED_ON_DEPARTURE,
            blank_is(VEHICLE_PARKING, "standby_warmup_min", "0"),
            checks.ONLY_BUSES_STAND_BY,
            *daily.warmup_times({}, "L3 table 9", _NOTES_TO_TABLE_9),
            DEPARTURES.equals(
                "release_share * count * 60 / greatest(departure_min, 20)",
                "L3",
                when="departure_min IS NOT NULL",
            ),
        ],
        emissions=[_EXHAUST, _LEAD],
        symbols=SYMBOLS | {"control_factor": "k_i", "release_share": "α_в"},
        example={**TRUCKS, "departure_min": 120},
        limits=road_limits.PRACTICUM_PARKING,
    )
]
