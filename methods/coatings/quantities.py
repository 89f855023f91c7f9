"""What the methods of this field work out."""

from data_contracts.activities.coatings import PAINTING
from data_contracts.text import Text
from methods.declaration import PEAK, Quantity, Term

STAGE = Quantity.of(PAINTING, "stage")
SOLIDS = Quantity("solids_pct", "f_т", "%", Text("Solids", "Сухой остаток"))
CONTENT = Quantity(
    "content_pct",
    "f_рi",
    "%",
    Text("Share of the substance in the whole material", "Доля вещества в массе материала"),
)
THINNER_CONTENT = Quantity(
    "thinner_content_pct", "f′_рi", "%", Text("Share in the thinner", "Доля вещества в растворителе")
)
RELEASED = Quantity(
    "released_pct", "δ_р", "%",
    Text("Share of the vapour released at this source", "Доля паров, выделяющихся на этом источнике"),
)  # fmt: skip
PAINT_RATE = Quantity("peak_kg_h", "P_ч", "kg/h", Text("Rate of use", "Часовой расход"))
THINNER_RATE = Quantity(
    "thinner_peak_kg_h", "P′_ч", "kg/h",
    Text("Highest rate of use of the thinner", "Максимальный расход растворителя"),
)  # fmt: skip
SOLVENT = Quantity("solvent_kg", "m_i", "kg", Text("The substance used", "Израсходовано вещества"))
SOLVENT_RATE = Quantity("solvent_kg_h", "p_i", "kg/h", Text("Its highest rate", "Его максимальный расход"))
AEROSOL_SHARE = Quantity(
    "aerosol_share", "α", "",
    Text("Share of the material that leaves as aerosol", "Доля материала, уносимая аэрозолем"),
)  # fmt: skip
HALF_HOUR = Quantity(
    "half_hour_factor", "k_30", "", Text("From kg in 30 minutes to g/s", "Пересчёт кг за 30 минут в г/с")
)
VOLATILE_YIELD = Quantity(
    "volatile_yield", "k_л", "",
    Text("Share of the volatiles that leaves the coat", "Коэффициент выхода летучих"),
)  # fmt: skip
UNIT_RELEASE = Quantity(
    "unit_mg_h", "q", "mg/h", Text("Release of one unit", "Выделение от единицы оборудования")
)


def no_peak_when_idle(clause: str) -> Term:
    """For a peak that comes from the equipment's rating, and so outlives the work."""
    return PEAK.equals("0", clause, when="generated_t = 0")
