"""The limits of the methods of farms and food and the readings chosen, for their docs pages."""

LIVESTOCK = [
    "The formulas are lost. Their variables give the rate per centner times the live mass, times "
    "31.5 for a year or 0.0864 for a day. Table 5.2 is headed 10⁶ g/s, and is read as 10⁻⁶ like the "
    "others.",
    "Microorganisms are counted in cells, and are in no mass.",
    "Pigs take table 5.1 below 54,000 a year and table 5.2 from there. Cattle, sheep and pigs take "
    "from appendix А the substances that the notes to their tables name.",
    "The notes' volatile organic compounds of pigs (15 g a day per centner) are a whole whose parts "
    "are counted, and the carbon dioxide of sheep is no pollutant. Neither is given.",
    "Animals in a holding pen are not fed, so count only their days of digestion, in `days`.",
    "The figures assume that manure is removed daily. The feed kitchen of a fur farm is not covered.",
]

MANURE = [
    "The formulas are lost. Their variables give the rate per centner times the live mass of the "
    "whole complex, times 0.0864 for each day of a season. Tables 5.3 to 5.5 are headed 10⁶ g/s, and "
    "are read as 10⁻⁶.",
    "Microorganisms are counted in cells, and are in no mass.",
    "A capacity between the printed ones takes the next one up. Up to 36,000 pigs a year one figure "
    "serves all seasons.",
    "Give either one row for all structures or a row for each, never both. At 54,000 pigs a year "
    "mercaptans are printed only for all structures together, and above that not at all.",
    "Other animals take 100 times their own release, without the dust and with no peak. For fur "
    "animals the document allows 10 to 200: give `manure_ratio` where it was measured. A holding pen "
    "takes the 2 of its first day (appendix А, note 2); later days release less.",
]

BAKERY = [
    "The work asks for a peak but prints no formula for it. Where the row gives `peak_t_h`, it is the "
    "table's rate at that output. Otherwise a row with a blank `method` takes the mean output over `hours`, "
    "which understates an uneven day, and a row that names the edition has no peak.",
    "Acetaldehyde is printed once, for both flours, and looks ten times too high. It is kept, with a "
    "warning.",
    "Flour dust depends on the way of storage, not on the flour. The fuel of the ovens is `combustion`.",
]
GRAIN_DUST = [
    "The document gives no values of K, so `dust_factor` is required. It gives no peak: the "
    "one here is the mean over `hours`.",
    "What is drawn off the equipment is generated, and all but the printed share of it is captured. An "
    "`abatement` row for the source takes the place of that share, so the dust is never cleaned twice.",
    "The dust is grain dust, 2937, unless `pollutant` names another, such as flour dust (3721) or feed "
    "dust (2911); a mill that names none gets a warning. A groats mill has no printed share: give `emitted_pct`.",
]
