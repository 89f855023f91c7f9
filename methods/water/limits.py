"""Limits and readings that several wastewater methods share, for their docs pages."""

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
