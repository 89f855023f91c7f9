"""Vapour pushed out of a station's tanks and its customers' tanks, and spills."""

from data_contracts.activities.tanks import FILLING_STATIONS
from data_contracts.text import Text
from methods.declaration import Exact, Method, Term, Warn
from methods.tanks import vapours

_WINTER, _SUMMER = "coalesce(autumn_winter_m3, 0)", "coalesce(spring_summer_m3, 0)"
_PLACEMENT = {"placement": "CASE construction WHEN 'buried' THEN 'buried' ELSE 'above_ground' END"}

METHODS = [
    Method(
        activity=FILLING_STATIONS,
        edition="ru_power_2003",
        section="4.2",
        steps=[
            *vapours.both_seasons("autumn_winter_m3", "spring_summer_m3"),
            Warn(
                "(drain_m3 IS NULL) <> (drain_s IS NULL)",
                "drain_s",
                Text(
                    "A peak needs both the volume of a delivery and the time to drain it.",
                    "Для максимального выброса нужны и объём, и время слива.",
                ),
            ),
            Exact(
                "station_vapours",
                [
                    "tank_autumn_winter_g_m3",
                    "tank_spring_summer_g_m3",
                    "vehicle_autumn_winter_g_m3",
                    "vehicle_spring_summer_g_m3",
                ],
                on=_PLACEMENT,
            ),
            Exact("station_vapours", ["peak_vapour_g_m3"], on=_PLACEMENT, when="drain_m3 IS NOT NULL"),
            Exact("station_spills", ["spill_g_m3"]),
            Term(
                "filling_t",
                f"((tank_autumn_winter_g_m3 + vehicle_autumn_winter_g_m3) * {_WINTER} "
                f"+ (tank_spring_summer_g_m3 + vehicle_spring_summer_g_m3) * {_SUMMER}) * 1e-6",
                "t",
                "4.2.2",
                Text("Vapour from filling", "Выброс при закачке и заправке"),
            ),
            Term(
                "spills_t",
                f"spill_g_m3 * ({_WINTER} + {_SUMMER}) * 1e-6",
                "t",
                "4.2.2",
                Text("Vapour from spills", "Выброс при проливах"),
            ),
            Term("vapour_t", "filling_t + spills_t", "t", "4.2.2", vapours.VAPOUR_MASS),
            Term(
                "averaging_s",
                "CASE WHEN drain_s < 1200 THEN 1200 ELSE drain_s END",
                "s",
                "1.6",
                Text("Time of draining, at least 20 minutes", "Время слива, не менее 20 минут"),
            ),
            Term(
                "vapour_g_s", "peak_vapour_g_m3 * drain_m3 / averaging_s", "g/s", "4.2.1", vapours.VAPOUR_PEAK
            ),
        ],
        emissions=vapours.components("4.2.3"),
        example={
            "product": "Бензин АИ-92",
            "construction": "buried",
            "autumn_winter_m3": 100,
            "spring_summer_m3": 200,
            "drain_m3": 5,
            "drain_s": 1500,
        },
        limits=[
            "Clause 4.2 points to table 26 and mixes hours with seconds. The concentrations are those of "
            "table 30, the amounts are m3, and the peak is concentration times m3 over seconds.",
            "A delivery drained in under 20 minutes is averaged over 20 (clause 1.6).",
            "The climate zone, and the split of the vapour, are as for `oil_tanks`.",
        ],
    )
]
