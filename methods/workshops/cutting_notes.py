"""What cutting tells its user: the messages of its checks, and the limits of each edition."""

from data_contracts.text import Text
from methods.workshops.shared_notes import SETTLING_LIMIT

OR_LENGTH = Text("Or give `length_m`.", "Либо заполните столбец `length_m`.")
PER_METRE_ONLY = Text(
    "This metal and process have figures per metre of cut only.",
    "Для этого металла и способа резки есть только выделения на метр реза.",
)
BY_COMPOSITION = Text(
    "The oxides are estimated from the steel's thickness and composition. Give 0 for an absent element.",
    "Оксиды оцениваются по толщине и составу стали. Для отсутствующего элемента укажите 0.",
)
THICKNESS_LOST = Text(
    "The formula for this element's oxide has probably lost the thickness of the sheet, and gives far less than "
    "the tables. It is used as printed.",
    "В формуле для оксида этого элемента, вероятно, утрачена толщина листа: она даёт намного меньше, чем таблицы. "
    "Расчёт выполнен так, как напечатано.",
)
NO_GOUGING = Text(
    "This edition has no formula for gouging. Use `ru_power_2003`.",
    "В этой методике нет формулы для строжки. Она есть в методике `ru_power_2003`.",
)

EMPIRICAL_LIMIT = (
    "The empirical formulas for aluminium and titanium are garbled and fit no table, so table 42 serves "
    "those metals. Those for steel serve gas cutting of `high_alloy_steel`, for which no gases are printed, "
    "and of `alloy_steel` whose manganese is given. The formula for chromium is for high-alloy steel only, so "
    "`alloy_steel` keeps the chromium of table 42. Iron oxide is 0.5 g/m for each millimetre, with no root, as "
    "table 42 bears out. The formulas for manganese and chromium have probably lost the thickness; they are used "
    "as printed, with a warning."
)
CODES_LIMIT = "Chromium oxide is 0203 and silica 2908, as in table 1 of `ru_power_2003`."
BY_CONSTRUCTION_LIMITS = [
    "The part of table А.24 for cutting is lost. The worked example gives gas cutting of carbon steel "
    "up to 20 mm, by hours. Everything else takes table 42 of `ru_power_2003`.",
    "By length, the printed peak needs `peak_m_h` or `peak_20min_m`. Without them, a row with a blank `method` "
    "takes the length over `hours`.",
    EMPIRICAL_LIMIT,
    CODES_LIMIT,
    SETTLING_LIMIT,
]
RU_POWER_LIMITS = [
    "Between printed thicknesses the figures are interpolated, as the note to table 42 says.",
    "With both a length and hours, the length gives the mass, and the hours only the speed for the peak.",
    "Plasma cutting of `aluminium_alloy` takes the rows for АМГ alloys.",
    EMPIRICAL_LIMIT,
    CODES_LIMIT,
    SETTLING_LIMIT,
]
