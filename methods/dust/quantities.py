"""What the dust methods work out, and the documents' letters for what they read."""

from data_contracts.activities.dust import BULK_HANDLING
from data_contracts.text import Text
from methods.declaration import POLLUTANT, Quantity

DUST_CODE = POLLUTANT.called(Text("Dust code", "Код пыли"))
OPERATION = Quantity.of(BULK_HANDLING, "operation")
STORE = Quantity.of(BULK_HANDLING, "storage")
HANDLED = Quantity("mass_t", "m", "t", Text("Mass of material", "Масса материала"))
RATE = Quantity("rate_t_h", "T", "t/h", Text("Throughput", "Производительность"))
TIME = Quantity("hours", "t", "h", Text("Working time", "Время работы"))
AIRBORNE = Quantity("airborne_t_t", "q", "t/t", Text("Dust per tonne", "Пылевыделение на тонну материала"))
PROFILE = Quantity(
    "profile_factor", "K_6", "", Text("Surface profile factor", "Коэффициент профиля поверхности")
)
ACTIVITY = Quantity(
    "activity_share",
    "A",
    "",
    Text("Mean activity of the source, A", "Коэффициент средней активности выброса, А"),
)

# A method's letters are those of its document's formulas, and conventional ones for the rest.
SITE = {"wind_m_s": "u", "moisture_pct": "W", "lump_mm": "d", "drop_m": "h", "hours": "t", "mass_t": "m"}
FACTORS = SITE | {
    "dust_fraction": "K_1",
    "aerosol_fraction": "K_2",
    "wind_factor": "K_3",
    "shelter_factor": "K_4",
    "moisture_factor": "K_5",
    "lump_factor": "K_7",
    "drop_factor": "B′",
}
BY_CONSTRUCTION = {"peak_g_s": "M", "generated_t": "G"}
RU_POWER = {"peak_g_s": "M_макс", "generated_t": "M_год"}
NATURAL_LOSS = SITE | {
    "generated_t": "M_с",
    "loss_dust_fraction": "β",
    "loss_pct": "П",
    "mass_t": "Q",
    "moisture_factor": "K_1w",
    "shelter_factor": "K_2x",
}
