"""What the methods of farms and food work out."""

from data_contracts.activities.farms import BAKERY, GRAIN_DUST, MANURE
from data_contracts.text import Text
from methods.declaration import POLLUTANT, Quantity

LIVE_MASS = Quantity("live_mass_t", "Q", "t", Text("Live mass of the herd", "Общая живая масса"))
PEAK_LIVE_MASS = Quantity(
    "peak_live_mass_t", "Q_макс", "t", Text("Highest live mass", "Наибольшая живая масса")
)
SEASON_DAYS = Quantity("season_days", "C", "day", Text("Days of the three seasons", "Дни трёх периодов года"))
TIME_FACTOR = Quantity(
    "time_factor", "K", "t*s/g", Text("From g/s to tonnes in the period", "Пересчёт г/с в тонны за период")
)
CELLS = Quantity("cells", "M_кл", "cells", Text("Cells released in the period", "Выделение клеток за период"))
PEAK_CELLS = Quantity(
    "cells_s", "G_кл", "cells/s", Text("Peak release of cells", "Максимальное разовое выделение клеток")
)
SEASON_SHARE = {
    "warm": Quantity("warm_share", "d_Т", "", Text("Share of the warm season", "Доля тёплого периода")),
    "transitional": Quantity(
        "transitional_share", "d_П", "", Text("Share of the transitional season", "Доля переходного периода")
    ),
    "cold": Quantity("cold_share", "d_Х", "", Text("Share of the cold season", "Доля холодного периода")),
}
COMPLEX_SIZE = Quantity.text(
    "complex_size", Text("Size of complex: table 5.1 or 5.2", "Размер комплекса: таблица 5.1 или 5.2")
)
OF_PIGS = Quantity.flag("of_pigs", Text("Manure of a pig complex", "Навоз свиноводческого комплекса"))
STRUCTURE = Quantity.of(MANURE, "structure")
RATIO = Quantity(
    "manure_ratio",
    "k",
    "",
    Text("Release from manure over that from the animals", "Отношение выделений навоза и животных"),
)
HERD_SYMBOLS = {
    "head": "N", "mass_kg": "q", "days": "C_n", "capacity_head": "N_год", "release_ug_s": "Y", "release_cells_s": "Z",
    "warm_days": "C_Т", "transitional_days": "C_П", "cold_days": "C_Х",
    "warm_ug_s": "Y_Т", "transitional_ug_s": "Y_П", "cold_ug_s": "Y_Х",
    "warm_cells_s": "Z_Т", "transitional_cells_s": "Z_П", "cold_cells_s": "Z_Х",
}  # fmt: skip

BAKING_STAGE = Quantity.of(BAKERY, "stage")
GRAIN_OPERATION = Quantity.of(GRAIN_DUST, "operation")
DUST_CODE = POLLUTANT.called(Text("Dust", "Пыль"))
OUTPUT = Quantity("peak_t_h", "П_ч", "t/h", Text("Output in an hour", "Часовая производительность"))
RELEASE = Quantity(
    "release_kg_t", "q", "kg/t", Text("Release for this mix of flours", "Удельное выделение для смеси муки")
)
DRAWN_OFF = Quantity(
    "drawn_off_t", "M_оп", "t", Text("Dust drawn off the equipment", "Пыль, отходящая от оборудования")
)
CAUGHT = Quantity(
    "caught_share", "η", "", Text("Share that the collectors catch", "Доля, уловленная пылеуловителями")
)
