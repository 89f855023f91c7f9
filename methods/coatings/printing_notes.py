"""What printing tells its user: the messages of its checks, and its limits."""

from data_contracts.text import Text

NO_HOURLY_RELEASE = Text(
    "The table has no release per hour for this press. Give `impressions_h`, or your own `release_mg_h`.",
    "В таблице нет часового выделения для этой машины. Заполните столбец `impressions_h` или укажите своё "
    "значение в столбце `release_mg_h`.",
)
PER_AREA = Text(
    "The table gives this release per m². Give the area of the releasing surface in `surface_m2`.",
    "Выделение в таблице дано на 1 м². Укажите площадь поверхности выделения в столбце `surface_m2`.",
)
UNIT_OR_SURFACE = Text(
    "The text does not show whether the table's figure is per unit or per m². It is taken per m² where the row "
    "gives a surface, and per unit otherwise.",
    "По тексту не видно, дано ли выделение на единицу оборудования или на 1 м². Если площадь указана, оно "
    "принято на 1 м², иначе на единицу.",
)

LIMITS = [
    "The work prints a table of rates and no formula. The mass is the rate times the hours, and the "
    "peak has all units working.",
    "The table has one column per m2 and one per unit, and the text loses blank cells. A lone figure "
    "for dust, ozone or lead from a machine is read per unit. One for a bath or a vapour may be "
    "either, and carries a warning.",
    "Water vapour, hydrogen and oxygen are printed but are not pollutants, and are left out.",
    "One figure for polystyrene and soot together, foil and ink dust, and anti-set-off powder are "
    "2902. Permanganate and ferromanganese are 0143, iron aerosols 0123, and lead salts 0184, each "
    "with its whole mass.",
]
