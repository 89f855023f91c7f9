"""What the wastewater methods work out, and the letters of the two documents."""

from data_contracts.activities.water import WASTEWATER
from data_contracts.text import Text
from methods.declaration import POLLUTANT, Quantity

IS_SEWAGE = Quantity.flag(
    "is_sewage", Text("The table of sewage applies", "Действует таблица бытовых стоков")
)
VAPOUR_SOURCE = Quantity.text("vapour_source", Text("Source of the concentrations", "Источник концентраций"))
NO_FILM = Quantity.flag("forms_no_film", Text("The substance forms no film", "Вещество не образует плёнки"))
AERATION = Quantity.text("aeration", Text("Aeration", "Аэрация"))
STREAM = Quantity.text(
    "stream", Text("Kind of effluent for the stage factor", "Вид стоков для коэффициента стадии очистки")
)
LAST_IN_CHAIN = Quantity.of(WASTEWATER, "last_in_chain")
REPORTED_AS = POLLUTANT.called(Text("Reported as", "Учитывается как"))

OPEN_HOURS = Quantity("open_hours", "τ", "h", Text("Time free of ice", "Время без льда"))
OPEN_SHARE = Quantity("open_share", "f_о", "", Text("Open share of the surface", "Доля открытой поверхности"))
COVER = Quantity("cover_factor", "К_у", "", Text("Cover factor, Ky", "Коэффициент перекрытия, Ку"))
STAGE = Quantity(
    "stage_factor", "К_м", "", Text("Treatment stage factor, Km", "Коэффициент стадии очистки, Км")
)
FIELDS = Quantity(
    "field_factor", "К_пф", "", Text("Factor of filtration fields", "Коэффициент полей фильтрации")
)

PEAK_WIND = Quantity(
    "peak_wind_factor", "К_vm", "", Text("Wind factor of the peak", "Коэффициент максимальной скорости ветра")
)
MEAN_WIND = Quantity(
    "mean_wind_factor", "К_vср", "", Text("Wind factor of the mass", "Коэффициент средней скорости ветра")
)
PEAK_WATER = Quantity(
    "peak_water_k",
    "T_m",
    "K",
    Text("Water temperature for the peak", "Температура воды для разового выброса"),
)
MEAN_WATER = Quantity(
    "mean_water_k",
    "T_ср",
    "K",
    Text("Water temperature for the mass", "Температура воды для валового выброса"),
)

HIGHEST_IN_AIR = Quantity(
    "equilibrium_max_mg_m3",
    "C_max",
    "mg/m3",
    Text("Highest equilibrium concentration in air", "Максимальная равновесная концентрация"),
)
MEAN_IN_AIR = Quantity(
    "equilibrium_mean_mg_m3",
    "C_ср",
    "mg/m3",
    Text("Mean equilibrium concentration in air", "Средняя равновесная концентрация"),
)
PRESSURE = Quantity(
    "vapour_pressure_mmhg", "P", "mmHg", Text("Vapour pressure at 0 °C", "Давление насыщенного пара при 0 °C")
)
TO_ZERO = Quantity(
    "pressure_factor", "K_t", "", Text("Pressure at 0 °C over that at 38 °C", "Температурный коэффициент")
)
FILM = Quantity(
    "film_factor", "α", "", Text("Film collection factor", "Коэффициент наличия устройств сбора плёнки")
)

LAYER = Quantity("layer_m", "h", "m", Text("Depth of fresh sludge", "Слой свежего осадка"))
FRESH_WHEN_WARM = Quantity(
    "fresh_warm_h", "τ_т", "h", Text("Filling stage in the warm season", "Стадия заполнения в тёплый период")
)
FRESH_AREA = Quantity(
    "fresh_m2", "F_1", "m2", Text("Freshly filled area", "Площадь свежезаполненной площадки")
)
FRESH_AREA_HOURS = Quantity(
    "fresh_m2_h",
    "S_1",
    "m2*h",
    Text("Freshly filled area times its hours", "Произведение свежезаполненной площади на время"),
)
CAPACITY_RATIO = Quantity(
    "capacity_ratio",
    "k",
    "",
    Text("Capacity over that of the analogue", "Отношение мощности к мощности аналога"),
)

# Both documents call the peak M and the mass G.
SYMBOLS = {
    "peak_g_s": "M", "generated_t": "G",
    "area_m2": "F", "open_area_m2": "F_о", "hours": "τ_р", "ice_hours": "τ_л", "capacity_m3_day": "Q",
    "cover_factor": COVER.symbol, "stage_factor": STAGE.symbol, "filling_factor": "К_м1", "resting_factor": "К_м2",
    "ph_max": "pH_max", "ph_mean": "pH_ср", "bod_mg_l": "БПК_полн",
    "concentration_max_g_l": "C_в.max", "concentration_mean_g_l": "C_в.ср",
    "molar_mass_g_mol": "m", "reported_molar_mass_g_mol": "m_пер",
    "water_max_c": "t_m", "water_mean_c": "t_ср", "wind_max_m_s": "V_max", "wind_mean_m_s": "V_ср",
    "vapour_pressure_mmhg": PRESSURE.symbol, "pressure_38_mmhg": "P_38", "vapour_share_pct": "C_j",
    "sludge_batch_m3": "V_ос", "sludge_warm_m3": "V_т", "sludge_cold_m3": "V_х", "fresh_cold_h": "τ_х",
    "flux_max_mg_m2_s": "q_max", "flux_mean_mg_m2_s": "q_ср",
    "analogue_mass_t": "G_а", "analogue_peak_g_s": "M_а", "analogue_capacity_m3_day": "Q_а", "year_share": "d",
}  # fmt: skip
SYMBOLS_CONSTRUCTION = SYMBOLS | {"peak_g_s": "M_о", "generated_t": "G_о", "equilibrium_max_mg_m3": "C_m"}
