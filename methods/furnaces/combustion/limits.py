"""The limits of each edition and the readings chosen, for the docs page."""

from methods.furnaces import second_hand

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

BY_CONSTRUCTION = [
    "For boilers of up to 30 t/h and bitumen kettles. The peak is the mean over the coldest month.",
    "With a blank `method`, what only `ru_practicum` has a formula for is used here too: `hours` for a "
    "missing peak, the sulphur of gas, `co_kg_gj`, and `fly_ash_pct` with `combustibles_pct`.",
    *BOILERS,
    "The document's example takes R = 0.5 for diesel; `co_share` reproduces it.",
    "Vanadium pentoxide is estimated for fuel oil with more than 0.4 % of sulphur. Any liquid fuel "
    "may give `v2o5_g_t` from an analysis. As in the document, it is not taken off the solids.",
]

RU_ASPHALT = [
    "For the burners of asphalt mixers, reactors and bitumen heaters. Stone dust of the drum is a "
    "`stack_flow` row.",
    "Clause 3.11 leaves a boiler house to another document, so a boiler is calculated here only where "
    "this edition is named. Its nitrogen oxides then come from table А.21 of `by_construction`.",
    "Formulas 3.2.2, 3.3.3 and 3.5.3 are garbled. Like 3.4.3, each peak is the mass over `hours`. A "
    "row that gives the coldest month takes its peak from that, as 3.11 asks.",
    "Formula 3.4.2 turns gas into tonnes though its heat is per m3, so gas stays in thousand m3.",
    "Section 3.9 lists both solids (3.2, as 2902) and fuel-oil ash as vanadium (3.6, as 2904). The "
    "second is not taken off the first.",
    FUELS,
    f"Figure 3.1 is lost. {CLEANING}",
]

RU_BOILERS_1999 = [
    second_hand.LIMIT,
    "It serves where it is named or is the regulator's choice, and for a blank `method` where no older "
    "edition can take the row as a boiler.",
    "Only nitrogen oxides have formulas of their own. The rest take the forms of `ru_practicum` L1, "
    "`ru_power_2003` 7.6.3 and `ru_asphalt` 3.6, with those documents' tables. Benzo(a)pyrene is not given.",
    "The period's figure takes the mean load and the peak the highest, which is recalled. A hot-water "
    "boiler's mean load is its fuel over `hours`, or else its output times `load_pct`. A steam boiler's is "
    "its output times `load_pct`. A blank `boiler_type` is steam where the output is in t/h.",
    "The highest fuel rate is `peak_fuel_g_s`, or else the mean of the coldest month, or else of `hours`, "
    "or else the heat output over the fuel's heat.",
    "One of the two sources has 0.013 for the 0.0113 of a hot-water boiler; `nox_slope` reproduces it.",
    "Solid fuel is on a grate, and needs `excess_air`, `sieve_residue_pct` and `grate_load_mw_m2`.",
    "Solids are all 2902, unless `solids_pollutant` is given. All the ash of an oil is carried over. "
    "Where table 45 has no share of ash, as for wood, they are the ash times χ.",
    FUELS,
    *FURNACES,
    CLEANING,
]

RU_POWER_2003 = [
    "For forges and heating furnaces. A coal forge is read as a hand-fired fixed grate. The peak is "
    "the mean over `hours`.",
    FUELS,
    CLASSES,
    LOSSES,
    "Here `q4_pct` is only the part lost with the fly ash. Table 45 has no fuel oil, and no share of "
    "ash for wood, peat or shale: give `q4_pct` and `fly_ash_pct`. Carbon monoxide is estimated from "
    "heat where q3 is unknown, with `approximate_co`, or where the row gives `co_kg_gj` and no q3.",
    "Table 45 does not explain its pairs of figures; they are read as in the note to table А.20 of "
    "`by_construction`. Of its «other» coals on a hand-fired grate, hard coals take grades Д and Г, and "
    "Dnieper and Chelyabinsk coals take the column with more ash. The pairs of the «other» brown coals "
    "may mean something else, since their second q3 is the larger.",
    "Solids are coded by table 1: 3714 for Moscow, Pechora, Kuznetsk and Ekibastuz coal, 2908 for "
    "other coals, 2902 for wood, peat and shale, and 0328 for oil. Give `solids_pollutant` for Babayevo "
    "and Tyulgan coal (3714) or for fine ash rich in lime (2926).",
    "Table 43 lacks several fuels of table 44, and sulphurous fuel oil: give `nox_kg_t`. Clause 7.2 "
    "names coke, which no table has.",
    CLEANING,
]

RU_PRACTICUM = [
    "The peak takes `peak_fuel_g_s`, or else the mean rate of the coldest month, or else of `hours`.",
    "The document has no fuel-oil ash. With a blank `method` it is added by `ru_asphalt` 3.6, since "
    "clause 3.11 there asks it of a boiler house. Where this edition is named, a warning says so.",
    "The graph of nitrogen oxides is lost, so table А.21 of `by_construction` stands in for it.",
    *BOILERS,
    "Table 2.3 heads two columns q4; the first is q3. Carbon monoxide is estimated from heat where q3 "
    "is unknown, with `approximate_co`, or where the row gives `co_kg_gj` and no q3.",
    "Formula 2.15 does not fit sulphur in mg/m3, so gas gives twice the mass of its sulphur.",
]
