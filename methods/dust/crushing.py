"""Dust in the air drawn from crushers, screens and their conveyors."""

from data_contracts.activities.dust import CRUSHING
from methods.declaration import MASS, PEAK, Exact, Method
from methods.dust import limits, shared, throughput

METHODS = [
    Method(
        activity=CRUSHING,
        edition="ru_asphalt",
        section="3.8",
        steps=[*throughput.machine_time("3.1.1"), Exact("crushing_dust", ["air_m3_h", "dust_g_m3"])],
        emissions=[
            shared.dust(
                PEAK.equals("air_m3_h / 3600 * dust_g_m3 * count", "3.1.2"),
                MASS.equals("3600e-6 * hours * peak_g_s", "3.1.1"),
            )
        ],
        ceilings=[throughput.WITHIN_THE_MASS_OF_ALL],
        symbols={"air_m3_h": "V", "dust_g_m3": "C", "mass_t": "m", "rate_t_h": "T", "generated_t": "M_п"},
        example={"machine": "jaw_crusher", "rock": "igneous", "pollutant": "2908", "hours": 1000},
        limits=limits.CRUSHING,
    )
]
