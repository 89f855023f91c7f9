"""Dust that trucks raise from quarry roads and lose from their loads."""

from data_contracts.activities.quarries import QUARRY_HAULAGE
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Band, Exact, Interpolate, Method, Quantity, Require, Step, Warn
from methods.dust import limits, quantities, shared, throughput
from methods.dust import messages as say
from methods.dust.quantities import PROFILE

PER_KM = Quantity(
    "road_dust_g_km", "q_1", "g/km", Text("Dust per kilometre, q1", "Пылевыделение на 1 км пробега, q1")
)
CARRIED = Quantity(
    "carried_fraction",
    "C_7",
    "",
    Text("Share of the dust carried into the air, C7", "Доля пыли, уносимой в атмосферу, С7"),
)
AIRFLOW = Quantity("airflow_m_s", "v_об", "m/s", Text("Air speed over the load", "Скорость обдува"))
FROM_ROAD = Quantity("road_g_s", "M_дор", "g/s", Text("Dust from the road", "Пыление дороги"))
FROM_LOADS = Quantity("load_g_s", "M_куз", "g/s", Text("Dust from the loads", "Сдув пыли с кузовов"))
_SYMBOLS = {
    "capacity_factor": "C_1", "speed_factor": "C_2", "road_factor": "C_3", "profile_factor": "C_4",
    "airflow_factor": "C_5", "moisture_factor": "K_5", "trips_per_h": "N", "trip_km": "Z",
    "blowoff_g_m2_s": "q_2", "platform_m2": "П_0", "surface_m2": "П_факт", "trucks": "n", "capacity_t": "P",
    "speed_km_h": "v", "hours": "T",
}  # fmt: skip

_ROAD: list[Step] = [
    Warn(
        "trips_per_h * trip_km > 1.05 * trucks * speed_km_h",
        "trips_per_h",
        say.TOO_MANY_TRIPS,
        code=throughput.INCONSISTENT,
    ),
    Interpolate("truck_capacity", ["capacity_factor"], at="capacity_t"),
    Interpolate("truck_speed", ["speed_factor"], at="speed_km_h"),
    Exact("quarry_roads", ["road_factor"]),
    PER_KM.default("1450", "1.5"),
    CARRIED.default("0.01", "1.5"),
    FROM_ROAD.equals(
        "capacity_factor * speed_factor * road_factor * moisture_factor * carried_fraction"
        " * trips_per_h * trip_km * road_dust_g_km / 3600",
        "1.5",
    ),
]
_LOAD: list[Step] = [
    Require(
        ["wind_m_s", "speed_km_h"],
        when="airflow_m_s IS NULL AND airflow_factor IS NULL",
        advice=say.OR_AIRFLOW,
    ),
    AIRFLOW.default("sqrt(pow(wind_m_s, 2) + pow(speed_km_h / 3.6, 2))", "1.5"),
    Band("load_airflow", ["airflow_factor"], at="airflow_m_s"),
    shared.USUAL_BLOWOFF,
    Exact("dust_blowoff", ["blowoff_g_m2_s"]),
    shared.surface_covers("platform_m2"),
    PROFILE.default("coalesce(surface_m2 / platform_m2, 1.45)", "1.5"),
    FROM_LOADS.equals(
        "profile_factor * airflow_factor * moisture_factor * blowoff_g_m2_s * platform_m2 * trucks", "1.5"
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
                PEAK.equals("road_g_s + load_g_s", "1.5"),
                MASS.equals("peak_g_s * hours * 3.6e-3", "1.2"),
            )
        ],
        symbols=quantities.SITE | quantities.BY_CONSTRUCTION | _SYMBOLS,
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
        limits=limits.QUARRY_HAULAGE,
    )
]
