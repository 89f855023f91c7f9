"""Acid aerosol from charging batteries."""

from data_contracts.activities.coatings import BATTERY_CHARGING
from methods.coatings.quantities import no_peak_when_idle
from methods.declaration import MASS, PEAK, Emission, Method, PerPollutant, Quantity

_BATTERY = Quantity.of(BATTERY_CHARGING, "battery")

METHODS = [
    Method(
        activity=BATTERY_CHARGING,
        edition="ru_power_2003",
        section="8",
        steps=[_BATTERY.default("'lead_acid'", "8.2")],
        emissions=[
            Emission(
                [
                    PerPollutant("battery_emission", ["aerosol_mg_ah"]),
                    MASS.equals("0.9 * aerosol_mg_ah * capacity_ah * charges * 1e-9", "8.2"),
                    PEAK.equals(
                        "0.9 * aerosol_mg_ah * capacity_ah * simultaneous * 1e-3 / (3600 * charge_hours)", "8.3"
                    ),
                    no_peak_when_idle("8.3"),
                ]
            )
        ],
        symbols={
            "generated_t": "M_год", "peak_g_s": "M_макс", "aerosol_mg_ah": "q", "capacity_ah": "Q",
            "charges": "n", "simultaneous": "n′", "charge_hours": "t", "release_min": "τ",
        },
        example={"capacity_ah": 190, "charges": 100, "simultaneous": 2, "charge_hours": 10},
        limits=[
            "The document covers lead-acid batteries only. Another kind needs a row in `battery_emission`.",
            "The document takes the peak from the largest batteries alone. With a row for each capacity, "
            "give them one `exclusive_group`, or their peaks add up.",
        ],
    )
]  # fmt: skip
