"""What the methods of vehicles and road machines work out, and the documents' letters."""

from data_contracts.activities.vehicles import VEHICLE_PARKING
from data_contracts.text import Text
from methods.declaration import Quantity

SEASONS = {
    "warm": Text("warm season", "тёплый период"),
    "transitional": Text("transitional season", "переходный период"),
    "cold": Text("cold season", "холодный период"),
}
_LETTERS = {"warm": "т", "transitional": "п", "cold": "х"}


def _by_season(name: str, symbol: str, unit: str, title: Text) -> dict[str, Quantity]:
    """A quantity for each season, such as `warm_leaving_g`. Its symbol ends in the season's letter."""
    return {
        season: Quantity(
            f"{season}_{name}",
            f"{symbol}{'.' if '_' in symbol else '_'}{_LETTERS[season]}",
            unit,
            Text(f"{title.en}, {words.en}", f"{title.ru}, {words.ru}"),
        )
        for season, words in SEASONS.items()
    }


DAYS = _by_season("days", "D", "days", Text("Working days", "Рабочие дни"))
WARMUP_TIME = _by_season("warmup_min", "T_пр", "min", Text("Warm-up time", "Время прогрева"))
START_TIME = _by_season(
    "start_min", "T_п", "min", Text("Running of the starting engine", "Время работы пускового двигателя")
)
WARMING = _by_season("g_min", "m_пр", "g/min", Text("Warming up", "Выброс при прогреве"))
DRIVING = _by_season("g_km", "m_L", "g/km", Text("Driving", "Пробеговый выброс"))
MOVING = _by_season("moving_g_min", "m_дв", "g/min", Text("Moving", "Выброс при движении"))
LEAVING = _by_season("leaving_g", "M_1", "g", Text("One departure", "Выброс при одном выезде"))
RETURNING = _by_season("returning_g", "M_2", "g", Text("One return", "Выброс при одном возврате"))
SEASON_MASS = _by_season("t", "M", "t", Text("Gross emission", "Валовый выброс"))

ENGINE = Quantity.of(VEHICLE_PARKING, "engine")
FUEL = Quantity.of(VEHICLE_PARKING, "fuel")
IGNITION = Quantity.text("ignition", Text("Ignition", "Тип воспламенения"))
KEPT_WARM = Quantity.flag(
    "kept_warm", Text("Cool days count as warm indoors", "В помещении холодные дни считаются тёплыми")
)
COLDEST_WARMUP_TIME = Quantity(
    "coldest_warmup_min",
    "T_пр.max",
    "min",
    Text("Warm-up time, coldest month", "Время прогрева, самый холодный месяц"),
)
COLDEST_LEAVING = Quantity(
    "coldest_leaving_g",
    "M_1.max",
    "g",
    Text("One departure, coldest month", "Выброс при одном выезде, самый холодный месяц"),
)
STANDBY = Quantity(
    "standby_g", "M_доп", "g", Text("Warming up while standing", "Выброс при прогреве за время отстоя")
)
DEPARTURES = Quantity("peak_per_h", "N′", "1/h", Text("Rate of departure", "Интенсивность выезда"))
TRANSITIONAL = Quantity(
    "transitional_factor",
    "К_п",
    "",
    Text("Transitional over cold season", "Отношение переходного периода к холодному"),
)
CONTROL = Quantity(
    "control_factor", "К_э", "", Text("Factor for emission control", "Коэффициент экологического контроля")
)
CATALYST = Quantity("catalyst", "К_нтр", "", Text("Catalyst factor", "Коэффициент нейтрализатора"))
WARMUP_CATALYST = Quantity(
    "warmup_catalyst",
    "К_нтр.пр",
    "",
    Text("Catalyst factor in warm-up", "Коэффициент нейтрализатора при прогреве"),
)
GAS = Quantity("gas_factor", "К_газ", "", Text("Factor for compressed gas", "Коэффициент для сжатого газа"))
SIZE = Quantity("size", "q", "", Text("Size", "Размер"))
SIZE_CLASS = Quantity("size_class", "k", "", Text("Size class", "Категория по размеру"))

WAY_OUT = Quantity(
    "distance_km",
    "L_1",
    "km",
    Text("Distance on leaving, with the ramp weighted", "Приведённый пробег при выезде"),
)
WAY_BACK = Quantity(
    "return_distance_km",
    "L_2",
    "km",
    Text("Distance on return, with the ramp weighted", "Приведённый пробег при возврате"),
)
RAMP_OUT = Quantity(
    "leaving_ramp_g_km", "m_п1", "g/km", Text("On the ramp, leaving", "Выброс на пандусе при выезде")
)
RAMP_BACK = Quantity(
    "returning_ramp_g_km", "m_п2", "g/km", Text("On the ramp, returning", "Выброс на пандусе при возврате")
)
TIME_OUT = Quantity(
    "leaving_min", "T_дв1", "min", Text("Moving time on leaving", "Время движения при выезде")
)
TIME_BACK = Quantity(
    "returning_min", "T_дв2", "min", Text("Moving time on return", "Время движения при возврате")
)
ON_THE_ROAD = Quantity("season_g_km", "m", "g/km", Text("Driving", "Пробеговый выброс"))

SYMBOLS = {
    **{q.name: q.symbol for by_season in (DAYS, WARMUP_TIME, WARMING, DRIVING, MOVING) for q in by_season.values()},
    **{q.name: q.symbol for q in (DEPARTURES, WAY_OUT, WAY_BACK, SIZE_CLASS)},
    "count": "N", "release_share": "a", "departure_min": "t_р", "warmup_min": "T_пр", "standby_warmup_min": "T_пр.доп",
    "idle_g_min": "m_хх", "idle_min": "T_хх1", "return_idle_min": "T_хх2",
    "cold_season_c": "t_х", "coldest_month_c": "t_min",
    "engine_l": "V_дв", "payload_t": "q_гр", "length_m": "l_авт",
    "ramp_km": "l_п", "ramp_up_factor": "К_под", "ramp_down_factor": "К_сп",
    "ramp_up_g_km": "m_под", "ramp_down_g_km": "m_сп",
    "catalyst_co": "К_нтр.CO", "catalyst_ch": "К_нтр.CH", "catalyst_nox": "К_нтр.NOx",
    "warmup_catalyst_co": "К_нтр.пр.CO", "warmup_catalyst_ch": "К_нтр.пр.CH", "warmup_catalyst_nox": "К_нтр.пр.NOx",
    "lead_g_l": "d_с",
    **{f"{season}_l_min": f"q_пр.{letter}" for season, letter in _LETTERS.items()},
    **{f"{season}_l_km": f"q_L.{letter}" for season, letter in _LETTERS.items()},
    "power_kw": "N_e", "power_class": "k_N", "speed_km_h": "V_дв.ср", "start_min": "T_п", "start_g_min": "m_п",
    "mileage_km": "L", "influence_factor": "R",
    "co_g_km": "m_CO", "ch_g_km": "m_CH", "nox_g_km": "m_NOx", "so2_g_km": "m_SO2", "soot_g_km": "m_C",
    "lead_g_km": "m_Pb",
}  # fmt: skip
