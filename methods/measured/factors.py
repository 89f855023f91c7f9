"""Any other process: an amount times a factor that the enterprise cites."""

from data_contracts.activities.declared import FACTORS
from data_contracts.text import Text
from methods.declaration import MASS, PEAK, Ceiling, Emission, Method, Quantity, Reject, Term, Warn

_MATERIAL = Quantity("material_t", "B_t", "t", Text("The amount as a mass", "Количество, выраженное массой"))
_TONNES = (
    "CASE WHEN lower(unit) IN ('т', 'тонн', 't') THEN amount WHEN lower(unit) IN ('кг', 'kg') THEN amount / 1e3 "
    "WHEN lower(unit) IN ('г', 'g') THEN amount / 1e6 END"
)
_NO_WORKING_TIME = Text(
    "The working time is zero though the amount is not. Give the hours, or leave them blank.",
    "Время работы равно нулю, а количество — нет. Укажите часы или оставьте поле пустым.",
)
_OVER_THE_AMOUNT = Text(
    "The factor gives more than the amount weighs. It is in kilograms per unit: divide grams by 1000.",
    "По этому показателю выброс больше массы материала. Он задаётся в килограммах на единицу: граммы "
    "разделите на 1000.",
)

METHODS = [
    Method(
        activity=FACTORS,
        edition="own_factor",
        section="amount × factor",
        measured=True,
        steps=[
            Reject("hours = 0 AND amount > 0", "hours", _NO_WORKING_TIME),
            _MATERIAL.equals(_TONNES),
            Warn("amount * factor_kg / 1000 > material_t", "factor_kg", _OVER_THE_AMOUNT, code="implausible_value"),
        ],
        emissions=[
            Emission(
                [
                    Term("pollutant_code", "pollutant", title=Text("Pollutant", "Вещество"), kind="text"),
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
        limits=[
            "The registry does not check the factor: `basis` says where it is from, for the regulator to judge.",
            "One row is one pollutant. The factor is what is generated, so the `abatement` table applies to it.",
            "The peak is the mass over `hours`. Nitrogen oxides keep the code given, and are never split.",
            "Where `unit` is t, kg or g, a result heavier than the amount gets a warning, and one over four times "
            "as heavy is an error.",
        ],
    )
]  # fmt: skip
