"""Masses and factors that the enterprise already knows."""

from dataclasses import replace

from data_contracts.activity import HOURS, POLLUTANT, RELEASE_MIN, activity
from data_contracts.columns import Column
from data_contracts.text import Text

MEASURED_AT = Column(
    "measured_at", "choice", Text("Measured at", "Место замера"),
    choices={
        "outlet": ("после очистки", "на выходе", "выход"),
        "inlet": ("до очистки", "на входе", "вход"),
    },
    hint=Text("Before or after cleaning. Blank is outlet.", "Пусто означает «после очистки»."),
)  # fmt: skip

DECLARED = activity(
    "declared",
    Text("Declared emissions", "Заявленные выбросы"),
    [
        replace(POLLUTANT, required=True),
        Column(
            "mass_t", "number", Text("Mass", "Масса"), "t", required=True, plausible=(1e-15, 3e6),
            aliases=("Выброс", "Валовый выброс", "Масса выброса"),
            hint=Text("In the period, from the inventory or your own calculation.",
                      "За период, по инвентаризации или собственному расчёту."),
        ),
        Column(
            "peak_g_s", "number", Text("Peak", "Максимальный разовый выброс"), "g/s",
            plausible=(1e-15, 1e5),
            aliases=("Максимально разовый выброс", "Максимальный выброс", "Выброс, г/с", "Масса выброса, г/с"),
            hint=Text("From the same place. Blank gives no peak.", "Оттуда же. Если пусто, г/с не будет."),
        ),
        MEASURED_AT,
        RELEASE_MIN,
    ],
    aliases=("Выбросы", "Инвентаризация"),
)  # fmt: skip

FACTORS = activity(
    "factors",
    Text("Other processes, by a factor", "Прочие процессы"),
    [
        Column(
            "process", "text", Text("Process", "Процесс"), required=True, aliases=("Вид работ", "Операция"),
            hint=Text("In your own words, such as soldering.", "Своими словами, например «пайка»."),
        ),
        Column(
            "amount", "number", Text("Amount", "Количество"), required=True, aliases=("Расход", "Объём работ"),
            hint=Text("Of material, product or work in the period.", "Материала, продукции или работы за период."),
        ),
        Column(
            "unit", "text", Text("Unit", "Единица измерения"), required=True, aliases=("Ед. изм.", "Единица"),
            hint=Text("Of the amount: kg, t, m2, pieces, hours.", "В чём указано количество: кг, т, м², шт., ч."),
        ),
        replace(POLLUTANT, required=True),
        Column(
            "factor_kg", "number", Text("Factor per unit", "Удельное выделение на единицу"), "kg", required=True,
            aliases=("Удельное выделение", "Удельный выброс", "Удельный показатель", "factor"),
            hint=Text("Kilograms per unit of the amount, before cleaning: 0.51 g/kg is 0.00051.",
                      "Килограммов на единицу количества, до очистки: 0,51 г/кг — это 0,00051."),
        ),
        Column(
            "basis", "text", Text("Basis of the factor", "Обоснование"), required=True,
            aliases=("Основание", "Источник данных", "Документ"),
            hint=Text("The document and its table, or the test report.",
                      "Откуда взят показатель: документ и таблица или протокол замеров."),
        ),
        HOURS,
        RELEASE_MIN,
    ],
    aliases=("Удельные показатели", "Удельные выбросы", "Прочее", "Прочие источники"),
)  # fmt: skip
