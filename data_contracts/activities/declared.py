"""Masses that are already known."""

from dataclasses import replace

from data_contracts.activity import POLLUTANT, RELEASE_MIN, activity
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
        ),
        Column(
            "peak_g_s", "number", Text("Peak", "Максимальный разовый выброс"), "g/s",
            plausible=(1e-15, 1e5),
            aliases=("Максимально разовый выброс", "Максимальный выброс", "Выброс, г/с", "Масса выброса, г/с"),
        ),
        MEASURED_AT,
        RELEASE_MIN,
    ],
    aliases=("Выбросы", "Инвентаризация"),
)  # fmt: skip
