"""A mass that the enterprise already knows, as in an inventory form."""

from data_contracts.activities.declared import DECLARED
from methods.declaration import MASS, PEAK, POLLUTANT, Emission, Method, Quantity

_MEASURED_AT = Quantity.of(DECLARED, "measured_at")

METHODS = [
    Method(
        activity=DECLARED,
        edition="ru_practicum",
        section="L9",
        measured=True,
        steps=[_MEASURED_AT.default("'outlet'")],
        emissions=[
            Emission(
                [
                    POLLUTANT.equals("pollutant"),
                    MASS.equals("mass_t", "L9"),
                    PEAK.equals("peak_g_s", "L9"),
                ],
                after_cleaning="measured_at = 'outlet'",
            )
        ],
        symbols={"mass_t": "M_0", "release_min": "τ"},
        example={"pollutant": "0301", "mass_t": 0.271115, "peak_g_s": 0.0194495},
        limits=[
            "A figure at the outlet of a cleaning device is worked back to what was generated, so the "
            "efficiency must be under 100 %.",
            "A well-formed code that the catalogue lacks is accepted with a warning. It is neither a solid "
            "nor a gas, so only an abatement row with that very code applies to it.",
        ],
    )
]
