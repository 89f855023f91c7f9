"""What welding tells its user: the messages of its checks, and the limits of each edition."""

from data_contracts.text import Text
from methods.workshops.shared_notes import SETTLING_LIMIT

BY_METAL_WELDED = Text(
    "What this electrode emits depends on the metal welded.",
    "Выделения этого электрода зависят от свариваемого металла.",
)
FIRST_PROCESS = Text(
    "The table prints this material under several processes, and the first is taken. Fill in `process` to be sure.",
    "Материал приведён в таблице для нескольких способов сварки, взят первый. Заполните столбец `process`.",
)
NO_MACHINES = Text(
    "This edition has no figures for welding machines. Use `ru_power_2003`.",
    "В этой методике нет данных для сварочных машин. Они есть в методике `ru_power_2003`.",
)
NO_FROGS = Text(
    "This edition has no figures for surfacing rail frogs. Use `by_construction`.",
    "В этой методике нет данных для наплавки крестовин. Они есть в методике `by_construction`.",
)
TWO_STUBS = Text(
    "`stub_factor` is not what `stub_pct` leaves of the electrodes. Give only one of them.",
    "Значения в столбцах `stub_factor` и `stub_pct` не согласуются. Оставьте одно из них.",
)
_STUBS_LIMIT = (
    "The document counts the whole mass of the electrodes. A row that gives `stub_pct`, or `stub_factor`, has "
    "its stubs taken off the mass and the peak."
)
_DATA_SHEET_LIMIT = (
    "A material of the facility's `welding_materials` takes its own factors in any process that goes by the "
    "amount used, in place of a printed one of that name."
)

BY_CONSTRUCTION_LIMITS = [
    "The part of table А.24 for gas welding is lost. Acetylene comes from the worked example; "
    "propane and welding machines need `ru_power_2003`.",
    "Pollutants keep the codes that А.24 prints: chromium is 0228, silica 0323 and most fluorides 0343. "
    "`ru_power_2003` has 0203, 2908 and 0344 for the same materials.",
    "The printed peak needs `peak_kg_h` or `peak_20min_kg`. Without them, a row with a blank `method` takes "
    "its mass over `hours`, as in formula 6.4 of `ru_power_2003`.",
    "The examples print 0.0005 and 0.00043 g/s for АНО-4 and 0.7984 t for acetylene. Their own inputs "
    "give 0.0006, 0.000531 and 0.0399.",
    "Св-16Х16Н25М6 is printed twice, and both rows are suspect. The one with the larger total is taken, "
    "and the other is `Св-16Х16Н25М6 (вторая строка)`.",
    "The АП-АН wires are printed among the hand electrodes. They are filed under `co2_wire`, as in "
    "table 39 of `ru_power_2003`.",
    _DATA_SHEET_LIMIT,
    _STUBS_LIMIT,
    SETTLING_LIMIT,
]
RU_POWER_2003_LIMITS = [
    "The welding aerosol is reported as its parts, never beside them. «Оксиды Ме», and what table 41 "
    "leaves unnamed of an aerosol, are the oxide of `base_metal`, or 2902 where that is blank.",
    "A brand printed twice for one process takes the row with more aerosol, with a warning. The other "
    "row is named with its aerosol, such as `МР-3 (10,6 г/кг)`.",
    "With a blank `process`, a material printed under several takes the first, with a warning.",
    "`С1` (an electrode) and `С-1` (a cast alloy) are different rows, as are `ПП-АН8` and `ПП-АН-8`. "
    "Type these exactly.",
    "The spring wire of table 40 takes its largest row, with propane. Its three rows with natural gas "
    "are materials of their own.",
    "Fluorides are 0344 and silica dust 2908, as in table 1. Vanadium is reported as 0110, tungsten as "
    "0113 and aluminium chloride as 0172, with the masses as printed. «Следы» gives nothing.",
    "Formula 6.4 prints a wrong power of ten. The peak is the amount used over the net welding time.",
    "Local extraction (6.5) is a row of `abatement`.",
    _DATA_SHEET_LIMIT,
    _STUBS_LIMIT,
    SETTLING_LIMIT,
]
