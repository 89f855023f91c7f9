"""Vapour pushed out of a station's tanks and its customers' tanks, and spills."""

from data_contracts.activities.tanks import FILLING_STATIONS
from data_contracts.text import Text
from methods.declaration import Ceiling, Exact, Method, Quantity, Warn
from methods.tanks import messages as say
from methods.tanks import vapours
from methods.tanks.seasons import Amounts
from methods.tanks.vapours import VAPOUR_MASS, VAPOUR_PEAK

FILLING = Quantity("filling_t", "M_зак", "t", Text("Vapour from filling", "Выброс при закачке и заправке"))
SPILLS = Quantity("spills_t", "M_прол", "t", Text("Vapour from spills", "Выброс при проливах"))
AVERAGING = Quantity(
    "averaging_s", "t", "s", Text("Time of draining, at least 20 minutes", "Время слива, не менее 20 минут")
)
_SEASONAL_VAPOURS = {
    "tank_autumn_winter_g_m3": "C_1.оз",
    "tank_spring_summer_g_m3": "C_1.вл",
    "vehicle_autumn_winter_g_m3": "C_б.оз",
    "vehicle_spring_summer_g_m3": "C_б.вл",
}
_SYMBOLS = {
    "peak_vapour_g_m3": "C_1",
    "spill_g_m3": "J",
    "drain_m3": "V",
    "drain_s": "t_сл",
    "throughput_m3": "B",
}

_AMOUNTS = Amounts("autumn_winter_m3", "spring_summer_m3", "throughput_m3", "m3")
_WINTER, _SUMMER = "coalesce(autumn_winter_m3, 0)", "coalesce(spring_summer_m3, 0)"
_PLACEMENT = {"placement": "CASE construction WHEN 'buried' THEN 'buried' ELSE 'above_ground' END"}

METHODS = [
    Method(
        activity=FILLING_STATIONS,
        edition="ru_power_2003",
        section="4.2",
        steps=[
            *_AMOUNTS.checks(unless="throughput_m3 IS NOT NULL AND period_months = 12"),
            Exact("station_vapours", list(_SEASONAL_VAPOURS), on=_PLACEMENT),
            Exact("station_vapours", ["peak_vapour_g_m3"], on=_PLACEMENT, when="drain_m3 IS NOT NULL"),
            Exact("station_spills", ["spill_g_m3"]),
            *_AMOUNTS.halves("4.2.2", seasons_differ="tank_autumn_winter_g_m3 <> tank_spring_summer_g_m3"),
            Warn(
                f"drain_m3 > nullif({_AMOUNTS.of_both_seasons}, 0)",
                "drain_m3",
                say.DELIVERY_ABOVE_TOTAL,
                code="inconsistent_throughput",
            ),
            FILLING.equals(
                f"((tank_autumn_winter_g_m3 + vehicle_autumn_winter_g_m3) * {_WINTER} "
                f"+ (tank_spring_summer_g_m3 + vehicle_spring_summer_g_m3) * {_SUMMER}) * 1e-6",
                "4.2.2",
            ),
            SPILLS.equals(f"spill_g_m3 * ({_WINTER} + {_SUMMER}) * 1e-6", "4.2.2"),
            VAPOUR_MASS.equals("filling_t + spills_t", "4.2.2"),
            AVERAGING.equals("CASE WHEN drain_s < 1200 THEN 1200 ELSE drain_s END", "1.6"),
            VAPOUR_PEAK.equals("peak_vapour_g_m3 * drain_m3 / averaging_s", "4.2.1"),
        ],
        emissions=vapours.components("4.2.3"),
        # No motor fuel or oil is heavier than water.
        ceilings=[Ceiling(_AMOUNTS.of_both_seasons, "autumn_winter_m3")],
        symbols=vapours.COMPONENT_SYMBOLS | _SEASONAL_VAPOURS | _SYMBOLS,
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
            "A year's total is split evenly between the seasons, with a warning where their figures differ.",
            "The climate zone, and the split of the vapour, are as for `oil_tanks`.",
        ],
    )
]
