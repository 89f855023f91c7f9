"""What `factors` tells its user: the messages of its checks, and its limits."""

from data_contracts.text import Text

NO_WORKING_TIME = Text(
    "The working time is zero though the amount is not. Give the hours, or leave them blank.",
    "Время работы равно нулю, а количество — нет. Укажите часы или оставьте поле пустым.",
)
OVER_THE_AMOUNT = Text(
    "The factor gives more than the amount weighs. It is in kilograms per unit: divide grams by 1000.",
    "По этому показателю выброс больше массы материала. Он задаётся в килограммах на единицу: граммы "
    "разделите на 1000.",
)

LIMITS = [
    "The registry does not check the factor: `basis` says where it is from, for the regulator to judge.",
    "One row is one pollutant. The factor is what is generated, so the `abatement` table applies to it.",
    "The peak is the mass over `hours`. Nitrogen oxides keep the code given, and are never split.",
    "Where `unit` is t, kg or g, a result heavier than the amount gets a warning, and one over four times "
    "as heavy is an error.",
]
