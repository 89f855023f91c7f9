"""The limits of the tank methods and the readings chosen, for their docs pages."""

OIL_TANKS = [
    "The climate zone is the facility's `climate_zone`, or else its region's (table 27). Belarus and "
    "the regions that the table omits must give it.",
    "Amounts are for all the row's tanks together. Storage loss scales with the period, and the "
    "number of fillings is taken at its yearly rate.",
    "An unheated tank that gives only the year's total has it split evenly between the seasons, with a "
    "warning where their figures differ.",
    "A heated tank takes the concentration of table 26 for its zone as that at 20 °C.",
    "Diesel in zone II takes the printed 3.14 g/m3, though zones I and III point to 3 % more.",
    "A volume between the bands of table 24 takes the larger factor. Table 28 is interpolated; for "
    "horizontal tanks it ends at 400 m3. Table 24 has no row for gas equalising, which therefore "
    "lowers only the storage loss.",
    "Table 29 is read as steps: 2.5 under 30 fillings, 2.25 from 30, and so on.",
    "Petrol with no grade, АИ-98 and АИ-100 are split as АИ-92 to АИ-95, and АИ-80 as А-76. The aromatics of "
    "diesel, fuel oil and trap product have no code and are added to 2754.",
    "A product that table 23 lacks is one substance: oils 2735, heating and motor fuel 2754, jet "
    "fuels and kerosenes 2732, aviation petrol and БР 2704, heptane and isooctane 0416, nefras 2741. "
    "`pollutant` names another.",
    "Crude oil, trap product and the refinery fractions are in table 23 but not in table 26: give "
    "`vapour_g_m3` and, unless heated, `autumn_winter_g_t`, `spring_summer_g_t` and "
    "`product_factor`.",
]

FILLING_STATIONS = [
    "Clause 4.2 points to table 26 and mixes hours with seconds. The concentrations are those of "
    "table 30, the amounts are m3, and the peak is concentration times m3 over seconds.",
    "A delivery drained in under 20 minutes is averaged over 20 (clause 1.6).",
    "A year's total is split evenly between the seasons, with a warning where their figures differ.",
    "The climate zone, and the split of the vapour, are as for `oil_tanks`.",
]

REAGENT_TANKS = [
    "The yearly formula prints (X·ρ) and an amount in m3. It is read as tonnes times Σ(X/ρ), as in "
    "РНД 211.2.02.09-2004, and that product is the volume filled.",
    "Σ(X/m) runs over the reagent and water, at 18 g/mol. Liquefied ammonia is not covered.",
    "Table 31 gives vapour pressures at 20 °C only, so blank temperatures are 20 °C. For others, "
    "give `vapour_pressure_mmhg` and `coolest_pressure_mmhg`.",
    "Sodium hydroxide and sulphuric acid give no vapour, and are recorded as zero.",
    "Another reagent needs `pollutant`, `vapour_pressure_mmhg` and `molar_mass_g_mol`.",
]
