"""For the docs page: the limits and readings that several editions share."""

CLEANING = (
    "Ash collectors, and sulphur dioxide caught by wet ones, go in the `abatement` table: the formulas give "
    "what leaves the furnace."
)
FUELS = (
    "A fuel that the edition lacks takes the figures that another document prints for it. Plain natural gas "
    "takes 33.08 MJ/m3, plain fuel oil is sulphurous oil, and heating oil is diesel. Each has a warning. A "
    "coal of no listed basin needs `heat_mj_kg`, `ash_pct` and `sulphur_pct`, since the basins differ thirtyfold "
    "in sulphur. A fuel outside the list also needs `fuel_class`."
)
CLASSES = (
    "The documents do not say which basins' coals are brown. Dnieper, Moscow, Chelyabinsk, South Ural, "
    "Turgai, Kansk-Achinsk and Buryat coals are taken as brown, and the rest as hard. `fuel_class` changes that."
)
LOSSES = (
    "Heat losses are those printed for the coal itself, or else for its class; `burns_like` picks another "
    "row. A range of q3 takes its midpoint. Of two figures for q4 the first applies, and the second with "
    "`carryover_reduced`."
)
STEAM = (
    "An output in kW, MW or Gcal/h becomes steam by the heat that evaporates water at 100 °C, 2257 kJ/kg: "
    "1 t/h is 627 kW, or 0.539 Gcal/h. The documents give no conversion; `steam_heat_kj_kg` changes it."
)
FURNACES = [
    LOSSES,
    "A furnace with no heat losses in the edition, such as a hand-fired grate, takes q3 and the whole q4 of "
    "`ru_power_2003` table 45. Wood and peat on a hand-fired grate take the figures of a shaft furnace. A "
    "boiler of up to 4 t/h on solid fuel may leave `furnace` blank, which is a hand-fired grate for coal. Each "
    "has a warning. Where no table has the furnace and fuel, give `q3_pct`, `q4_pct` and `solids_factor`.",
    "Every liquid fuel takes the figures of fuel oil: R = 0.65, 0.02 of the sulphur bound, and the rows for "
    "a chamber furnace. Household heat generators take the heat losses of a chamber furnace.",
]
BOILERS = [
    FUELS,
    CLASSES,
    *FURNACES,
    "A boiler of 25 to 35 t/h also takes the second figure for q4.",
    STEAM,
    "With a blank `method`, a coal boiler that gives no output takes the heat of the fuel that it burns, with "
    "a warning, so long as something says that it is a boiler.",
    "Table А.21 has no column for wood, peat or shale. Wood and peat take the kilograms a tonne of "
    "`ru_power_2003` table 43, with a warning. Shale needs `nox_kg_gj`.",
    CLEANING,
]
