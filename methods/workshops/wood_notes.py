"""What woodworking tells its user: the messages of its checks, and the limits of each edition."""

from data_contracts.text import Text

OR_DAYS = Text("Or give `days` and `hours_per_day`.", "Либо заполните столбцы `days` и `hours_per_day`.")
TWO_HOOD_SHARES = Text(
    "With no ventilation the document takes 0.2 of the dust for the peak but 0.9 for the mass, and both are used "
    "as printed. If your regulator takes 0.2 for both, give `hood_share`.",
    "Без вентустановки методика берёт 0,2 пыли для г/с, но 0,9 для валового выброса; расчёт выполнен так, как "
    "напечатано. Если для обоих принято 0,2, заполните столбец `hood_share`.",
)

RU_POWER_2003_LIMITS = [
    "`hours` is the net running time. The factor for the use of a machine applies only to `days` times "
    "`hours_per_day`.",
    "That factor is printed as 0.6, though its five parts multiply to 0.54. It is 0.6 unless a row gives "
    "one of the five.",
    "For a shop with no ventilation, K0 is 0.2 in the peak (5.2.3) but 0.9 in the mass (5.2.5), so the "
    "mean rate exceeds the peak. Both are used as printed, with a warning.",
    "СК-15, С16-4 and С16-5 are printed twice and take the larger figure, with a warning. The other row is "
    "`СК-15 (фрезерный)`.",
    "A measured concentration and flow (5.2.4, 5.2.6) is the activity `stack_flow`.",
]
RU_PRACTICUM_LIMITS = [
    "The work states its formula in words: the rate of one machine times the machine hours. It has no "
    "factors for moisture, hoods or ventilation.",
    "Without `hours`, the time is `days` times `hours_per_day`, with no factor for the use of the machine.",
    "A row that leaves both `method` and `ventilated` blank comes to this edition, with a warning.",
]
