"""What painting tells its user: the messages of its checks, and the limits of each edition."""

from data_contracts.text import Text

ALREADY_AVERAGED = Text(
    "This edition averages the peak through `peak_kg_h`. Leave `release_min` blank.",
    "В этой методике осреднение уже заложено в столбец `peak_kg_h`. Оставьте столбец `release_min` пустым.",
)
VOLATILE_PART_LOST = Text(
    "The volatile part of this enamel is lost from the table. Take it from the data sheet.",
    "Доля летучей части этой эмали в таблице утрачена. Возьмите её из паспорта материала.",
)
OVER_THE_WHOLE = Text(
    "The solids and the volatile part add up to over 100 %. Give `volatile_pct` as well.",
    "Сухой остаток и летучая часть в сумме больше 100 %. Заполните и столбец `volatile_pct`.",
)
OVER_ALL_THE_VAPOUR = Text(
    "Coating and drying together release more than 100 % of the vapour. Give both shares.",
    "Доли паров при окраске и сушке в сумме больше 100 %. Укажите обе доли.",
)
BRUSH_SPLIT = Text(
    "This edition does not split the vapour of a brush or roller between coating and drying. The 25 and 75 % "
    "are the midpoints of `ru_power_2003`, clause 9.3.",
    "В этой методике нет долей паров при окраске и сушке для кисти и валика. Приняты 25 и 75 %: средние "
    "значения, которые даёт методика `ru_power_2003`, п. 9.3.",
)
AREA_AND_MASS = Text(
    "The row has both a release per m² and an amount of paint or thinner, which would count the same vapour "
    "twice. Keep one.",
    "В строке есть и выделение с 1 м², и расход краски или растворителя: пары были бы учтены дважды. "
    "Оставьте что-то одно.",
)
POLLUTANT_AND_MASS = Text(
    "A row with an amount of paint gives all its pollutants. Name one only with a release per m².",
    "Строка с расходом краски даёт все её вещества. Вещество указывают только при расчёте по площади.",
)
NO_TIME = Text(
    "Paint was used in no time. Give the hours, or leave them blank.",
    "Расход указан, а время работы равно нулю. Укажите время или оставьте ячейку пустой.",
)
PEAK_FROM_HOURS = Text(
    "This edition takes the peak from the amount over the hours, which is less than the highest rate given. "
    "Leave `hours` blank to use that rate.",
    "В этой методике г/с считаются по расходу и времени работы, что меньше указанного максимального расхода. "
    "Чтобы считать по нему, оставьте столбец `hours` пустым.",
)

_SOLVENTS = [
    "A thinner is given beside its paint, or as the `material` of a row of its own, which needs no "
    "`application`. Without `thinner_peak_kg_h`, the busiest interval has the period's ratio of thinner to paint.",
    "White spirit, acetone, xylene and the other solvents that are one substance are in no printed table. Each "
    "is entered as wholly volatile, and wholly that substance.",
    "A paint or thinner of the facility's `paint_compositions` goes through the same formulas, in place of a "
    "printed one of that name. Its solids are what is not volatile, unless the row gives `solids_pct`.",
]
_BRUSH = (
    "The table has no row for a brush or roller. They give no aerosol, and take the 25 % at coating of "
    "СО 153-34.02.317-2003, with a warning where that share changes the result."
)
_DUCT = (
    "The printed ranges of the settling factor join at the printed lengths of duct: 1 at 2 m, 0.8 at 5, 0.5 at "
    "10, 0.3 at 15 and 0.1 at 20. Between them it is interpolated. Only the aerosol settles, and what settles is "
    "not counted as generated."
)
_MEAN_PEAK = (
    "A row with a blank `method` that this edition gives no peak takes its mass over `hours`, as in formula 9.6 "
    "of СО 153-34.02.317-2003."
)

BY_CONSTRUCTION_LIMITS = [
    "The peak adds coating and drying, as the worked example does. The factor 0.56 is 1000/1800, rounded as "
    "printed.",
    _MEAN_PEAK,
    "Formula 3.13 for fugitive sources repeats the aerosol formula by mistake; their vapour follows 3.5 and 3.6. "
    "Their aerosol counts only in the open air, so `indoors_unvented` leaves it out.",
    "By painted area (3.10) the document has no table: each row gives one pollutant and its own `release_g_m2`, "
    "for coating and drying as a whole.",
    "Where a brand is printed more than once, its bare name takes the row that emits most, with a warning: МЛ-92 "
    "with 50 % volatiles, ПФ-126 in sea green. НЦ-173 is the putty; write «Грунтовка НЦ-173» for the primer.",
    '"A or B" as a solvent is A. The nefras of МЛ-197 takes 2741, the only code for a nefras in А.32.',
    *_SOLVENTS,
    _BRUSH,
]
RU_POWER_2003_LIMITS = [
    "Formulas 9.5 and 9.6 have wrong powers of ten as printed. Their dimensions decide: 9.5 takes 1e-9, and 9.6 "
    "takes kilograms.",
    "The peak is the mass over `hours`. Without them, `peak_kg_h` is the amount used in one hour.",
    "Table 47 gives the share of aerosol, but the section prints no formula for it. It is worked as in the other "
    "two editions: the amount, times that share, times the solids.",
    "Coating by hand releases 20 to 30 % of the vapour (9.3); the midpoint is taken, with no aerosol.",
    "Table 48 has varnishes and solvents, but no enamel, primer or putty. «Ацетон эфирный» is acetone.",
    _DUCT,
    *_SOLVENTS,
]
RU_PRACTICUM_LIMITS = [
    "Shares are of the whole material, not of its volatile part, and only 0.8 of the solvent leaves.",
    "Formulas 4 and 5 lack a factor of 0.1 as printed (kilograms to grams, and two percentages). It is put in. "
    "The use in 20 minutes is a third of `peak_kg_h`.",
    "The printed peak is that of coating alone. The document gives none for drying, and a solvent with no "
    "`application` has none.",
    _MEAN_PEAK,
    "НЦ-0140 is the primer of table 3, which emits more; write «Эмаль НЦ-0140» for the row of table 5.",
    _DUCT,
    "The settling factor was measured at 6 to 10 m/s in the duct. The speed is not checked.",
    *_SOLVENTS,
    _BRUSH,
]
