"""The results that this field's methods end in."""

from data_contracts.text import Text
from methods.declaration import Term

GENERATED = Text("Generated in the period", "Валовое выделение")
PEAK = Text("Peak release", "Максимальное разовое выделение")


def no_peak_when_idle(clause: str) -> Term:
    """For a peak that comes from the equipment's rating, and so outlives the work."""
    return Term("peak_g_s", "0", "g/s", clause, PEAK, when="generated_t = 0")
