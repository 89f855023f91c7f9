"""What metalworking tells its user: the messages of its checks, and the limits of each edition."""

from data_contracts.text import Text

COOLANT_UNNAMED = Text(
    "The coolant is said to hold triethanolamine, but no coolant is named. Fill in `coolant`.",
    "Указано, что СОЖ содержит триэтаноламин, но вид охлаждения не задан. Заполните столбец `coolant`.",
)
NEVER_COOLED = Text(
    "The tables have no coolant for this machine. Leave `coolant` blank.",
    "Для этого станка в таблицах нет работы с охлаждением. Оставьте столбец `coolant` пустым.",
)
ONLY_MIST = Text(
    "The tables give no dust for this machine, only the mist of a coolant. Fill in `coolant` and `power_kw`; or, "
    "for dry cutting of steel, put `workpiece=steel` in `workpiece`; or give `pollutant` and your own `rate_g_s`.",
    "Для этого станка в таблицах нет пыли, есть только аэрозоль СОЖ. Заполните столбцы `coolant` и `power_kw`. "
    "Если станок режет сталь без охлаждения, укажите `workpiece=steel` в столбце `workpiece`. Для своего "
    "удельного выделения заполните столбцы `pollutant` и `rate_g_s`.",
)
DRY_STEEL = Text(
    "The tables give no dust for cutting steel on this machine, and there is no coolant. The row is accepted and "
    "emits nothing. If a coolant is used, fill in `coolant` and `power_kw`.",
    "При резании стали на таком станке таблицы пыли не дают, а СОЖ не указана. Строка принята, выбросов по ней "
    "нет. Если СОЖ применяется, заполните столбцы `coolant` и `power_kw`.",
)
OTHER_WHEEL_SPEED = Text(
    "The table has wheel speeds of 30 and 50 m/s only. Any speed over 30 takes the row for 50.",
    "В таблице есть только скорости 30 и 50 м/с. Для скорости выше 30 взята строка для 50.",
)
USUAL_WORKPIECE = Text(
    "The material worked is blank, so it is taken as steel for cut-off and brushing machines and as cast iron "
    "for the others. Fill in `workpiece` to be sure.",
    "Обрабатываемый материал не указан: для отрезных и крацевальных станков принята сталь, для остальных — "
    "чугун. Заполните столбец `workpiece`.",
)
COOLED_WORKPIECE = Text(
    "The material worked is blank, and under a coolant it is taken as steel. Another metal would give other "
    "dust. Fill in `workpiece` to be sure.",
    "Обрабатываемый материал не указан, при работе с СОЖ принята сталь. Для другого металла выброс пыли был бы "
    "иным. Заполните столбец `workpiece`.",
)
NO_DRY_FIGURE = Text(
    "The tables have no dust for this material on this machine, so only the coolant's mist is counted. To count "
    "the dust, add a row with `pollutant` and your own `rate_g_s`.",
    "Для этого материала на таком станке в таблицах нет пыли, поэтому учтён только аэрозоль СОЖ. Чтобы учесть "
    "пыль, добавьте строку и заполните в ней столбцы `pollutant` и `rate_g_s`.",
)
USUAL_OPERATION = Text(
    "The table prints several operations for this machine, and the first is taken. Fill in `operation` to be sure.",
    "Для этого станка в таблице несколько операций, взята первая. Заполните столбец `operation`.",
)
NO_PLASTICS = Text(
    "This edition has no figures for plastics. Use `ru_practicum`.",
    "В этой методике нет данных для пластмасс. Они есть в методике `ru_practicum`.",
)
TAKEN_AS_VENTILATED = Text(
    "`ventilated` is blank, so all the dust that the coolant leaves is counted. Without exhaust ventilation it "
    "would be a fifth.",
    "Столбец `ventilated` не заполнен, поэтому учтена вся пыль, остающаяся при работе с СОЖ. Без вентустановки "
    "учитывалась бы пятая часть.",
)
OWN_RATE_IN_FULL = Text(
    "Your own rate is counted in full, though the shop has no ventilation. For dust, put 0.2 in `room_factor`.",
    "Ваше удельное выделение учтено полностью, хотя вентустановки нет. Для пыли укажите 0,2 в столбце "
    "`room_factor`.",
)
ONE_MACHINE = Text("one machine", "одного станка")

_SHARED_LIMITS = [
    "Between printed wheel diameters the figures are interpolated. A diameter that two printed ranges share "
    "takes the one that emits more.",
    "With a coolant, grinding and sharpening machines keep a tenth of their dust. Oil is 2735 and emulsol 2868.",
    "Metal dust is 0123, or 2902 where `workpiece` is not ferrous.",
    "Dry turning, milling, drilling, boring and planing of steel have no figure. Such a row is accepted and emits "
    "nothing, with the warning `no_emission`.",
    "«Шлифовальные станки» with no other word is rough grinding before plating, the only row of that name. "
    "«Заточные станки» have an abrasive wheel; those with a diamond wheel are named so.",
    "Polishing machines with a felt or a cloth wheel are printed more than once, for general work and for work "
    "before plating. The warning gives the other figures.",
    "A row with `pollutant` and `rate_g_s` gives that rate per machine, with no factor that the row does not "
    "give. Without `pollutant`, `rate_g_s` replaces the table's figure of a machine that has only one.",
]
RU_POWER_2003_LIMITS = [
    *_SHARED_LIMITS,
    "On other machines a coolant takes off 85 to 90 % of the dust (5.1.1), so 0.125 of the dry figure is left. "
    "Where the tables have no dry figure for the machine and the material, there is the mist alone, with "
    "a warning unless the material is steel.",
    "The factor 0.2 for a shop with no ventilation applies to dust, not to the mist of a coolant.",
    "Коб of 5.1.5 has no printed value. A row that gives `upkeep_factor` has the peak of its dust multiplied by "
    "it, as printed; the yearly formula by specific rates has no Коб. The time for which a collector works is "
    "`uptime_pct` in `abatement`.",
    "Table 1 lists coolants together as 2812. The codes of oil and emulsol are used, as in the other documents.",
    "Dust of polishing with ГОИ paste is split by the upper limits of 5.1.1, which sum to 100 %. Without paste "
    "it is all felt or cotton dust: the metal in it is under 2 %.",
    "Table 34 is headed 10³ g/s and is read as 10⁻³. Where it gives one figure for metal and abrasive dust "
    "together, that is abrasive dust, as in `ru_practicum`.",
    "A measured concentration and flow (5.1.5, 5.1.7) is the activity `stack_flow`.",
]
RU_PRACTICUM_LIMITS = [
    "The work states its formula in words: the rate of one machine times the machine hours. It has no factor "
    "for a shop with no ventilation.",
    "A row that leaves both `method` and `ventilated` blank comes to this edition, with a warning.",
    *_SHARED_LIMITS,
    "Under a coolant, machines that do not grind give the mist alone.",
    "Table 3 is headed g/s and is read as 10⁻³ g/s: like machines give hundredths of a g/s in table 1.",
    "Mixed dust of polishing with paste, and the dust and soot of spark erosion, are 2902. The iron oxide of "
    "table 8 is printed as a substance of its own and is counted beside them.",
]
