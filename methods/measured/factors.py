"""Any other process: an amount times a factor that the enterprise cites."""

from data_contracts.activities.declared import FACTORS
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, POLLUTANT, Ceiling, Emission, Method, Quantity, Reject, Warn
from methods.measured import factor_notes as say

_MATERIAL = Quantity("material_t", "B_t", "t", Text("The amount as a mass", "Количество, выраженное массой"))

METHODS = [
    Method(
        activity=FACTORS,
        edition="own_factor",
        section="amount × factor",
        measured=True,
        steps=[
            Reject("hours = 0 AND amount > 0", "hours", say.NO_WORKING_TIME),
            _MATERIAL.equals(
                "CASE WHEN lower(unit) IN ('т', 'тонн', 't') THEN amount"
                " WHEN lower(unit) IN ('кг', 'kg') THEN amount / 1e3"
                " WHEN lower(unit) IN ('г', 'g') THEN amount / 1e6 END"
            ),
            Warn("amount * factor_kg / 1000 > material_t", "factor_kg", say.OVER_THE_AMOUNT, code="implausible_value"),
        ],
        emissions=[
            Emission(
                [
                    POLLUTANT.equals("pollutant"),
                    MASS.equals("amount * factor_kg / 1000"),
                    PEAK.equals("generated_t * 1e6 / (3600 * nullif(hours, 0))"),
                ]
            )
        ],
        # Burning adds oxygen: carbon gives 3.67 times its mass of CO2.
        ceilings=[Ceiling("4 * material_t", "factor_kg")],
        symbols={"amount": "B", "factor_kg": "q", "hours": "T", "release_min": "τ"},
        example={
            "process": "Пайка", "amount": 12, "unit": "кг", "pollutant": "0184", "factor_kg": 0.00051,
            "basis": "Паспорт участка", "hours": 100,
        },
        limits=say.LIMITS,
    )
]  # fmt: skip
