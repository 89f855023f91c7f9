"""From a vehicle's kind, engine, fuel and size to its row in the tables."""

from data_contracts.activities.vehicles import VEHICLE_PARKING
from methods.declaration import Band, Exact, Require, Step
from methods.transport import daily_trips as daily
from methods.transport import vehicle_checks as checks
from methods.transport.road_quantities import DRIVING, ENGINE, FUEL, GAS, IGNITION, SIZE, SIZE_CLASS, WARMING
from methods.transport.shared import blank_is

ENGINE_AND_FUEL: list[Step] = [
    checks.ENGINE_OR_FUEL,
    checks.WHICH_GAS,
    FUEL.default("CASE engine WHEN 'diesel' THEN 'diesel' WHEN 'gas' THEN 'cng' ELSE 'unleaded' END"),
    ENGINE.default("if(fuel = 'diesel', 'diesel', 'petrol')"),
    checks.FUEL_SUITS_ENGINE,
    checks.LEAD_IS_COUNTED,
    # The tables' gas engines burn compressed gas. Liquefied gas goes with unleaded petrol.
    ENGINE.equals("'gas'", when="fuel = 'cng' AND engine <> 'gas'"),
    ENGINE.equals("'petrol'", when="fuel = 'lpg' AND engine = 'gas'"),
]  # fmt: skip
PETROL_IS_CARBURETTOR = ENGINE.equals("'carburettor'", when="engine = 'petrol'")


def size(when: str) -> list[Step]:
    """`when` says which rows need one."""
    return [
        Require(
            ["size"],
            when=f"{when} AND coalesce(size_class, {checks.OWN_MEASURE}) IS NULL",
            advice=checks.WHAT_SIZE_IS,
        ),
        *checks.SIZE_IS_REAL,
        SIZE.equals(checks.OWN_MEASURE, when="size IS NULL"),
    ]


def parking_place(indoors: str, clause: str) -> list[Step]:
    return [
        checks.CONTROL_DIFFERS_BY_POLLUTANT,
        *daily.working_days(VEHICLE_PARKING, indoors, clause),
        *daily.trip_inputs(VEHICLE_PARKING),
        blank_is(VEHICLE_PARKING, "preheating", "false"),
        blank_is(VEHICLE_PARKING, "emission_control", "'none'"),
        blank_is(VEHICLE_PARKING, "ramp_km", "0"),
        blank_is(VEHICLE_PARKING, "underground", "false"),
        IGNITION.equals("if(engine = 'diesel', 'diesel', 'spark')"),
    ]


PRACTICUM_ROW = {"engine": "if(engine = 'gas', 'carburettor', engine)"}
"""The keys of a row in the practicum's tables, where gas takes the figures of a carburettor."""


def practicum_group(when: str = "true") -> list[Step]:
    return [
        *checks.practicum_has_the_engine(when),
        PETROL_IS_CARBURETTOR,
        *size(f"{when} AND vehicle IN ('truck', 'bus')"),
        Band("truck_sizes", ["size_class"], at="size", when=f"{when} AND vehicle = 'truck'"),
        Band("ru_power_2003/vehicle_sizes", ["size_class"], at="size", when=f"{when} AND vehicle = 'bus'"),
        SIZE_CLASS.equals("1", when="vehicle IN ('car', 'road_train')"),
    ]


_GAS_MATTERS = "engine = 'gas' AND substance <> 'nox'"
PRACTICUM_GAS: list[Step] = [
    Exact("gas_factors", ["gas_factor"], when=_GAS_MATTERS),
    GAS.equals("1", "L3", when=f"NOT ({_GAS_MATTERS})"),
]


def specific_emissions(on: dict[str, str]) -> list[Step]:
    """Only the cells that the row's seasons need are read, so a suspect one warns only where it is used."""
    return [
        Exact("vehicle_idle", ["idle_g_min"], on=on),
        Exact("vehicle_warmup", ["warm_g_min"], on=on, when=daily.WARM_DAYS),
        Exact("vehicle_running", ["warm_g_km"], on=on, when=daily.WARM_DAYS),
        Exact("vehicle_warmup", ["cold_g_min"], on=on, when=f"{daily.COOL_DAYS} AND NOT preheating"),
        Exact(
            "vehicle_warmup",
            {"cold_g_min": "preheated_g_min"},
            on=on,
            when=f"{daily.COOL_DAYS} AND preheating",
        ),
        Exact("vehicle_running", ["cold_g_km"], on=on, when=daily.COOL_DAYS),
        *daily.transitional(WARMING, DRIVING),
    ]
