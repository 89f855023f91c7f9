"""Acid aerosol from charging batteries."""

from data_contracts.activities.coatings import BATTERY_CHARGING
from data_contracts.text import Text
from methods.coatings.titles import GENERATED, PEAK, no_peak_when_idle
from methods.declaration import Default, Emission, Method, PerPollutant, Term

METHODS = [
    Method(
        activity=BATTERY_CHARGING,
        edition="ru_power_2003",
        section="8",
        steps=[
            Default("battery", "'lead_acid'", "", "8.2", Text("Kind of battery", "Тип батареи"), kind="text")
        ],
        emissions=[
            Emission(
                [
                    PerPollutant("battery_emission", ["aerosol_mg_ah"]),
                    Term(
                        "generated_t",
                        "0.9 * aerosol_mg_ah * capacity_ah * charges * 1e-9",
                        "t",
                        "8.2",
                        GENERATED,
                    ),
                    Term(
                        "peak_g_s",
                        "0.9 * aerosol_mg_ah * capacity_ah * simultaneous * 1e-3 / (3600 * charge_hours)",
                        "g/s",
                        "8.3",
                        PEAK,
                    ),
                    no_peak_when_idle("8.3"),
                ]
            )
        ],
        example={"capacity_ah": 190, "charges": 100, "simultaneous": 2, "charge_hours": 10},
        limits=[
            "The document covers lead-acid batteries only. Another kind needs a row in `battery_emission`.",
            "The document takes the peak from the largest batteries alone. With a row for each capacity, "
            "give them one `exclusive_group`, or their peaks add up.",
        ],
    )
]
