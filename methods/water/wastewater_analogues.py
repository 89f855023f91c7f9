"""A treatment plant whose process the manual lacks, from the emission of a working plant like it."""

from data_contracts.activities.water import WASTEWATER_ANALOGUES
from methods.declaration import MASS, PEAK, POLLUTANT, Emission, Method, Warn
from methods.water import checks, limits
from methods.water import messages as say
from methods.water.quantities import CAPACITY_RATIO, SYMBOLS

METHODS = [
    Method(
        activity=WASTEWATER_ANALOGUES,
        edition="by_wastewater_2017",
        section="1",
        steps=[
            checks.SMALL_PLANTS_ONLY,
            CAPACITY_RATIO.equals("capacity_m3_day / analogue_capacity_m3_day", "1"),
            Warn(
                "capacity_ratio NOT BETWEEN 0.1 AND 10", "analogue_capacity_m3_day", say.UNLIKE_ITS_ANALOGUE
            ),
        ],
        emissions=[
            Emission(
                [
                    POLLUTANT.equals("pollutant"),
                    PEAK.equals("analogue_peak_g_s * capacity_ratio", "1"),
                    MASS.equals("analogue_mass_t * capacity_ratio * year_share", "1"),
                ],
                after_cleaning="true",
            )
        ],
        symbols=SYMBOLS,
        example={
            "pollutant": "0410",
            "capacity_m3_day": 300,
            "analogue_capacity_m3_day": 400,
            "analogue_mass_t": 2.4,
            "analogue_peak_g_s": 0.16,
        },
        limits=limits.ANALOGUES,
    )
]
