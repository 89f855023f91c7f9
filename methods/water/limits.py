"""The limits of the wastewater methods and the readings chosen, for their docs pages."""

SCOPE = "The manual covers plants of up to 500 m³ a day. A larger `capacity_m3_day` gets a warning."
CHLORINE = (
    "The tabulated chlorine comes only from a row marked `last_in_chain`, so mark one structure of a plant. There "
    "its stage factor is 1, also where the row names chlorine itself. A contact tank gives nothing else unless the "
    "row has a `stage_factor`."
)
_NO_FILM = (
    "A substance that forms no film takes the stage factor of skimmed water, whatever `film_removed` says. The "
    "document names none: they are taken to be the gases, and the liquids that mix with water or are denser. For "
    "any other, the row says."
)
_INFLOW = (
    "With `capacity_m3_day`, more of a dissolved substance than flows in is an error. Methane, ammonia, hydrogen "
    "sulphide and chlorine are exempt, since a plant makes or adds them."
)
VAPOURS_2017 = [
    SCOPE,
    "The peak goes by the highest monthly pH, as note 1 to table Б.2 says, though hydrogen sulphide falls as the "
    "pH rises. A pH between two columns takes, for each substance, the column that emits more.",
    "The formula of note 2 to table Б.2 is lost. Concentrations other than chlorine's are scaled by BOD/280, "
    "with a warning.",
    "Mercaptans are converted to hydrogen sulphide and other organics keep their codes, as in the worked "
    "examples. The setting `convert_all_organics` converts every organic of table А.4 to methane, hydrogen "
    "sulphide or ammonia (4.6). A substance outside that table keeps its code.",
    "With `film_collector`, formula 7 gives the saturated vapour of the pure substance, whatever its "
    "concentration in the water. Unidentified oil products are 0401.",
    "Table А.4 lacks butylene. Its molar mass is that of `by_construction` table А.30.",
    _NO_FILM,
    _INFLOW,
]
VAPOURS_CONSTRUCTION = [
    "Table А.27 prints the highest and the mean concentration in one pH band, so `ph_mean` chooses both.",
    "Blank water temperatures are 17 and 7 °C, which `by_wastewater_2017` builds in, with a warning.",
    "Blank wind speeds take the factors of the worked examples, 2.905 and 6.916. Those are for Belarus, so a "
    "facility elsewhere gets a warning.",
    "Mercaptans and other organics keep their own codes.",
    "In formula 6.8 a pressure of exactly 50 mmHg takes the larger factor.",
    "The document lets a peak be left out when the equilibrium concentration is under the air quality "
    "limit. It is always calculated here.",
    _NO_FILM,
    _INFLOW,
]

WASTEWATER_2017 = [
    "A factor of formulas 4 and 5 is lost. All four worked examples give 290/√m and 280/√m.",
    CHLORINE,
    "An aeration tank of industrial effluents is the «объекты биологической очистки» of table А.3.",
    *VAPOURS_2017,
]
WASTEWATER_CONSTRUCTION = [
    "Formulas 6.1 and 6.2 are lost, and are read from the worked examples. The first example takes a "
    "cover factor that contradicts table А.26, and most later ones do not follow from their inputs.",
    "Table А.26 is interpolated. Above an open share of 0.8 the factor is 1.",
    CHLORINE,
    "The biological treatment of `industrial` effluents takes the pH rows of table А.27, "
    "without ammonia. `combined` effluents hold domestic sewage, and keep it.",
    "The two-tier settler, biotank, decanter and clarifier take the stage factors of the examples.",
    *VAPOURS_CONSTRUCTION,
]

_BEDS = [
    "The formulas are lost. They are rebuilt from their variables: fresh sludge, spread 0.2 m deep, emits at "
    "Km1 and the rest of the area at Km2.",
    "Sludge counts as fresh for 48 hours in the warm season (`by_wastewater_2017` formula 9). The cold "
    "season's figure is lost, and is an input.",
    "Beds are unaerated and give no chlorine.",
]
BEDS_2017 = [
    *_BEDS,
    "Table А.3 has no row for beds. For industrial effluents, name the structure that the sludge "
    "comes from. In those rows Km1 is mostly below Km2, so more sludge gives less emission. Such a result "
    "is marked as suspect.",
    *VAPOURS_2017,
]
BEDS_CONSTRUCTION = [
    *_BEDS,
    "No factors are printed for `combined` effluents: give `filling_factor` and `resting_factor`.",
    *VAPOURS_CONSTRUCTION,
]

FILTRATION_FIELDS = [
    "Only the start of formula 10 survives, and none of 11. They are rebuilt as formulas "
    "4 and 5 with 0.03 in place of the cover factor.",
    "The stage factor is that of the structure from which the effluent comes. Fields give no chlorine.",
    *VAPOURS_2017,
]

PLANTS = [
    "A row of the tables covers a group of structures but takes the area of one. Primary "
    "settlers, for example, stand for the pumping station, screens and beds too: do not report those again.",
    "Of ponds, the area is that of the first. Of filtration fields, that of the plot in use. Of a "
    "biofilter, that of its packing. Of a compact unit, that of its aeration section.",
    "A figure printed as 0,000 gives zero.",
    "The tables are for joint treatment, storm sewers, livestock farms and food plants (5.5.1). Domestic "
    "sewage alone, and the effluents of table Б.1, belong in `wastewater`.",
    SCOPE,
]

ANALOGUES = [
    "Section 1 allows this for a plant being designed, whose process or materials the manual lacks. It "
    "states the rule in words, and for masses; the peak is scaled alike.",
    "A quarter or a month takes its share of the year's days.",
    "The analogue's figures are what it emits, so a cleaning device is not applied to them again.",
    SCOPE,
]
