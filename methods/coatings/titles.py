"""The titles of the results that this field's methods end in."""

from data_contracts.text import Text

GENERATED = Text("Generated in the period", "Валовое выделение")
PEAK = Text("Peak release", "Максимальное разовое выделение")
