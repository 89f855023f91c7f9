"""The limits of the dust methods and the readings chosen, for their docs pages."""

_DUST_CODE = "The code does not follow from the material: give `pollutant`, or the dust is 2902."
_THROUGHPUT = (
    "Any two of `mass_t`, `rate_t_h` and `hours` give the third. Where all three are given and differ by over "
    "5 %, the row gets a warning."
)
_MACHINE_TIME = "Blank `hours` are `mass_t` over `rate_t_h`, both for one machine."
_NATURAL_LOSS = [
    "The document is for asphalt plants and calls this formula approximate, so a row that comes to it with a "
    "blank `method` gets a warning.",
    "The share of the loss that is dust is printed only for crushed stone and sand. For any other material "
    "give `loss_dust_fraction`.",
    "`hours` is the plant's working days times its hours a day. The peak is the mean over them.",
    _DUST_CODE,
]

HANDLING_CONSTRUCTION = [
    "Formula 1.1 is lost. Its handling part is formula 1.4; its storage part is `bulk_storage`.",
    _THROUGHPUT + " The dust then follows `mass_t`, and the peak `rate_t_h`.",
    "One wind speed serves both the mass and the peak.",
    "Table А.1 has no crushed stone, which takes the factors of the worked example. The sand example "
    "disagrees with its own table, so sand needs `dust_fraction` and `aerosol_fraction`.",
    "Table А.5 does not say which band holds an edge. It goes to the finer band, which emits more.",
    _DUST_CODE,
]
HANDLING_RU_POWER = [
    "With a blank `method`, the rate of formula 2.1 runs for the row's own time, which comes to its dust "
    "per tonne times the tonnes handled. A row that gives neither hours nor mass takes formula 2.2, with "
    "a warning.",
    "Named in `method`, the edition calculates as printed: the peak over `activity_share` of the period, "
    "0.7 unless given. `hours`, or a `mass_t` over a tenth off the implied one, get a warning. More dust "
    "than material is an error, and a `mass_t` of 0 gives no dust.",
    _THROUGHPUT,
    "The document is for the coal and reagent stores of power stations and boiler houses. Other editions "
    "have other figures for limestone and sand, so with a blank `method` these two get a warning. Sand "
    "whose `equipment` or source is named for an asphalt plant is left to `ru_asphalt`.",
    "A transfer point with an extraction unit (2.3–2.4) is `stack_flow`.",
    _DUST_CODE,
]
HANDLING_RU_ASPHALT = [
    "A row is one operation. Loading and unloading take a row each, and storage is `bulk_storage`.",
    _THROUGHPUT,
    "The loss of «до 0,2» % in unloading bitumen is taken as 0.2.",
    *_NATURAL_LOSS,
]

STORAGE_CONSTRUCTION = [
    "Formula 1.1 is lost. Its list of variables, the sand example and formula 2.5 of "
    "`ru_power_2003` give the same product.",
    "Without `surface_m2` the profile factor is 1.45, the middle of the printed 1.3 to 1.6.",
    "The document counts only the area where loading and unloading take place.",
    "«Щебёнка, песок кварц» in table А.7 is read as three materials.",
    _DUST_CODE,
]
STORAGE_RU_POWER = [
    "With a blank `method`, the pile gives dust for the row's `hours`. Without them, or with the edition "
    "named, it does so for `activity_share` of the period, 0.7 as printed. That gets a warning unless the row "
    "names the edition and gives no hours.",
    _DUST_CODE,
]
STORAGE_RU_ASPHALT = ["`mass_t` is what passes through the store in the period.", *_NATURAL_LOSS]

DRILLING_CONSTRUCTION = [
    "Cleaning goes in `abatement`: the efficiency of table А.13, and the share of days in working "
    "order (formula 1.9) as `uptime_pct`. Rigs of different kinds (formula 1.8) take a row each.",
    "Formula 1.8 treats table А.12 as dust before cleaning, although the table notes that БМК, БСШ-1 "
    "and СБО-1 have a collector. Do not enter that collector in `abatement` again.",
    "The excavator, bulldozer and dump truck of table А.12 are accepted too, as a rate times hours.",
    _DUST_CODE,
]
DRILLING_RU_ASPHALT = [
    "Formula 3.13.4 is garbled. Its variables are the peak, hours a day and days, so the mass is the "
    "rate times `hours`.",
    "Cleaning goes in `abatement`, with the efficiency of table 3.13.2.",
    _DUST_CODE,
]

EXCAVATION_CONSTRUCTION = [
    "Formula 1.6 gives only the peak. The mass follows from the hours worked, as in formula 1.2.",
    _THROUGHPUT,
    _DUST_CODE,
]
EXCAVATION_RU_ASPHALT = [
    "Formula 3.13.1 has no factor for the share of dust that becomes airborne, nor for lump size or "
    "drop. As printed, it gives tens to hundreds of times what `by_construction` does. So a row with "
    "a blank `method` and a `lump_mm` or `drop_m` is left to `by_construction`, and any other row with a blank "
    "`method` gets a warning.",
    _THROUGHPUT,
    "A `mass_t` that is given takes the place of `rate_t_h` times `hours` in formula 3.13.2.",
    _DUST_CODE,
]

BLASTING = [
    "Formula 1.10 is labelled g/s, but its dimensions give grams a blast. The cloud lasts under 10 "
    "minutes, so the burst is those grams over 20 minutes (`ru_power_2003` 1.6).",
    "The burst is that of one blast. It is `burst_g_s`, and is in no source's or facility's peak.",
    "The rock lifted is 4.5 t/kg, the middle of the printed 4 to 5.",
    "Tables А.15 and А.16 give litres. They are turned to grams at 22.4 l/mol.",
    "Table А.15 goes by `rock` and table А.16 by `hardness`. TNT is in both: `rock` decides if "
    "table А.15 has it. At a hardness of 14, printed in both of its rows, it takes the one with more gas.",
    _DUST_CODE,
]

CONVEYORS = [
    "Formula 3.1.4 is for one metre of belt and 3.1.5 leaves the length out. Both are multiplied by "
    "`length_m`; a length of 1 gives the formulas as printed.",
    "The formulas are printed for sand and crushed stone, and take no account of moisture or shelter.",
    _MACHINE_TIME,
    _DUST_CODE,
]

CRUSHING = [
    "Table 3.15 gives flows in m³/h while formula 3.1.1 takes m³/s, so they are divided by 3600.",
    "The concentrations are before cleaning. Put the dust collector in `abatement`.",
    _MACHINE_TIME,
    _DUST_CODE,
]

QUARRY_HAULAGE = [
    "Formula 1.5 gives only the peak. The mass follows from the hours worked, as in formula 1.2.",
    "Trucks whose capacities differ more than twofold belong in separate rows.",
    "The air speed is the vector sum of wind and travel. Without `airflow_m_s` they are at right angles.",
    "Without `surface_m2` the profile factor is 1.45, the middle of the printed 1.3 to 1.6.",
    "One moisture serves the road and the load. Exhaust is not included.",
    _DUST_CODE,
]
