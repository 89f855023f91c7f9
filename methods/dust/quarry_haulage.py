"""Dust that trucks raise from quarry roads and lose from their loads."""

from data_contracts.activities.dust import QUARRY_HAULAGE
from data_contracts.text import Text
from methods.declaration import Band, Default, Exact, Interpolate, Method, Require, Step, Term
from methods.dust import shared

_ROAD: list[Step] = [
    Interpolate("truck_capacity", ["capacity_factor"], at="capacity_t"),
    Interpolate("truck_speed", ["speed_factor"], at="speed_km_h"),
    Exact("quarry_roads", ["road_factor"]),
    Default(
        "road_dust_g_km",
        "1450",
        "g/km",
        "1.5",
        Text("Dust per kilometre, q1", "Пылевыделение на 1 км пробега, q1"),
    ),
    Default(
        "carried_fraction",
        "0.01",
        "",
        "1.5",
        Text("Share of the dust carried into the air, C7", "Доля пыли, уносимой в атмосферу, С7"),
    ),
    Term(
        "road_g_s",
        "capacity_factor * speed_factor * road_factor * moisture_factor * carried_fraction"
        " * trips_per_h * trip_km * road_dust_g_km / 3600",
        "g/s",
        "1.5",
        Text("Dust from the road", "Пыление дороги"),
    ),
]
_LOAD: list[Step] = [
    Require(
        ["wind_m_s", "speed_km_h"],
        when="airflow_m_s IS NULL AND airflow_factor IS NULL",
        advice=Text("Or give airflow_m_s.", "Либо укажите airflow_m_s."),
    ),
    Default(
        "airflow_m_s",
        "sqrt(pow(wind_m_s, 2) + pow(speed_km_h / 3.6, 2))",
        "m/s",
        "1.5",
        Text("Air speed over the load", "Скорость обдува"),
    ),
    Band("load_airflow", ["airflow_factor"], at="airflow_m_s"),
    Exact("dust_blowoff", ["blowoff_g_m2_s"]),
    *shared.profile("platform_m2", "1.45", "1.5"),
    Term(
        "load_g_s",
        "profile_factor * airflow_factor * moisture_factor * blowoff_g_m2_s * platform_m2 * trucks",
        "g/s",
        "1.5",
        Text("Dust from the loads", "Сдув пыли с кузовов"),
    ),
]

METHODS = [
    Method(
        activity=QUARRY_HAULAGE,
        edition="by_construction",
        section="1.3.1",
        steps=[shared.MOISTURE, *_ROAD, *_LOAD],
        emissions=[
            shared.dust(
                Term("peak_g_s", "road_g_s + load_g_s", "g/s", "1.5", shared.PEAK),
                Term("generated_t", "peak_g_s * hours * 3.6e-3", "t", "1.2", shared.GENERATED),
            )
        ],
        example={
            "material": "limestone",
            "pollutant": "2909",
            "trucks": 4,
            "capacity_t": 10,
            "platform_m2": 12,
            "trips_per_h": 8,
            "trip_km": 1.5,
            "speed_km_h": 20,
            "road": "unpaved",
            "moisture_pct": 6,
            "wind_m_s": 4,
            "hours": 2000,
        },
        limits=[
            "Formula 1.5 gives only the peak. The mass follows from the hours worked, as in formula 1.2.",
            "Trucks whose capacities differ more than twofold belong in separate rows.",
            "The air speed is the vector sum of wind and travel. Without `airflow_m_s` they are "
            "at right angles.",
            "Without `surface_m2` the profile factor is 1.45, the middle of the printed 1.3 to 1.6.",
            "One moisture serves the road and the load. Exhaust is not included.",
            shared.DUST_CODE_LIMIT,
        ],
    )
]
