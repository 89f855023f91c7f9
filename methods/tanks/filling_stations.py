"""Vapour pushed out of a station's tanks and its customers' tanks, and spills."""

from data_contracts.activities.tanks import FILLING_STATIONS
from data_contracts.text import Text
from methods.declaration import AVERAGING, Ceiling, Exact, Method, Quantity, Warn
from methods.tanks import limits, vapours
from methods.tanks import messages as say
from methods.tanks.seasons import Amounts
from methods.tanks.vapours import VAPOUR_MASS, VAPOUR_PEAK

FILLING = Quantity("filling_t", "M_зак", "t", Text("Vapour from filling", "Выброс при закачке и заправке"))
SPILLS = Quantity("spills_t", "M_прол", "t", Text("Vapour from spills", "Выброс при проливах"))
DRAINING = AVERAGING.called(Text("Time of draining, at least 20 minutes", "Время слива, не менее 20 минут"))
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
    "averaging_s": "t",
    "throughput_m3": "B",
}

_AMOUNTS = Amounts("autumn_winter_m3", "spring_summer_m3", "throughput_m3", "m3")
_PLACEMENT = {"placement": "if(construction = 'buried', 'buried', 'above_ground')"}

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
                "((tank_autumn_winter_g_m3 + vehicle_autumn_winter_g_m3) * coalesce(autumn_winter_m3, 0) "
                "+ (tank_spring_summer_g_m3 + vehicle_spring_summer_g_m3) * coalesce(spring_summer_m3, 0)) * 1e-6",
                "4.2.2",
            ),
            SPILLS.equals(
                "spill_g_m3 * (coalesce(autumn_winter_m3, 0) + coalesce(spring_summer_m3, 0)) * 1e-6", "4.2.2"
            ),
            VAPOUR_MASS.equals("filling_t + spills_t", "4.2.2"),
            DRAINING.equals("if(drain_s < 1200, 1200, drain_s)", "1.6"),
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
        limits=limits.FILLING_STATIONS,
    )
]
