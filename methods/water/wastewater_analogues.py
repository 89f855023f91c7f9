"""A treatment plant whose process the manual lacks, from the emission of a working plant like it."""

from data_contracts.activities.water import WASTEWATER_ANALOGUES
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Emission, Method, Term, Warn
from methods.water import checks, limits
from methods.water.quantities import CAPACITY_RATIO, SYMBOLS

_UNLIKE = Text(
    "The capacities of the plant and its analogue differ more than tenfold. Check their units, and that the two "
    "are alike.",
    "Производительность сооружений и аналога различается более чем в десять раз. Проверьте единицы измерения и "
    "то, что объекты сопоставимы.",
)

METHODS = [
    Method(
        activity=WASTEWATER_ANALOGUES,
        edition="by_wastewater_2017",
        section="1",
        steps=[
            checks.SMALL_PLANTS_ONLY,
            CAPACITY_RATIO.equals("capacity_m3_day / analogue_capacity_m3_day", "1"),
            Warn("capacity_ratio NOT BETWEEN 0.1 AND 10", "analogue_capacity_m3_day", _UNLIKE),
        ],
        emissions=[
            Emission(
                [
                    Term("pollutant_code", "pollutant", title=Text("Substance", "Вещество"), kind="text"),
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
        limits=[
            "Section 1 allows this for a plant being designed, whose process or materials the manual lacks. It "
            "states the rule in words, and for masses; the peak is scaled alike.",
            "A quarter or a month takes its share of the year's days.",
            "The analogue's figures are what it emits, so a cleaning device is not applied to them again.",
            limits.SCOPE,
        ],
    )
]
