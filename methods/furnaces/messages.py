"""What the methods of bitumen, diesel units and measured stacks tell the user."""

from data_contracts.text import Text

NO_PROCESS = Text(
    "Fill in `process`: melting and oxidation differ sevenfold. Naming the edition in `method` also serves.",
    "Заполните столбец `process`: выбросы при варке и при окислении различаются в семь раз. Вместо этого "
    "можно заполнить столбец `method`.",
)
OTHER_PROCESS = Text(
    "This edition covers only `process={process}`.", "Эта методика охватывает только `process={process}`."
)
BY_NAME = Text(
    "By its name, the equipment does something else.", "Судя по названию, у оборудования другой процесс."
)

OTHER_GROUP = Text(
    "This power is unusual for the group: А is under 73.6 kW, Б up to 736 kW, and В and Г are above that "
    "(recalled). Check `group` and the unit of `power_kw`.",
    "Такая мощность необычна для этой группы: А — менее 73,6 кВт, Б — до 736 кВт, В и Г — выше (по памяти). "
    "Проверьте столбцы `group` и `power_kw`.",
)

GIVEN_TWICE = Text(
    "The same quantity is given in two columns. Keep one.",
    "Одна и та же величина указана в двух столбцах. Оставьте одно значение.",
)
NO_CONCENTRATION = Text(
    "Give `concentration_g_m3` or `concentration_mg_m3`, or else `measured_g_s`.",
    "Заполните столбец `concentration_g_m3` или `concentration_mg_m3` либо столбец `measured_g_s`.",
)
NO_FLOW = Text(
    "A concentration needs the gas flow: give `flow_m3_s` or `flow_m3_h`, here or in `sources`.",
    "К концентрации нужен расход газа: заполните столбец `flow_m3_s` или `flow_m3_h` либо укажите расход в "
    "таблице `sources`.",
)
RATE_AND_CONCENTRATION = Text(
    "Give either the emission rate or the concentration, not both.",
    "Укажите либо выброс в г/с, либо концентрацию, но не оба значения.",
)
