"""Limits and readings of the methods of vehicles, for their docs pages."""

from methods.transport.shared import NO_PEAK_LIMIT

SEASONS = [
    "The transitional season takes 0.9 of the cold figures, and nitrogen oxides as in the cold, by the notes "
    "of `ru_practicum` L3. Idling is the same in every season.",
    "A temperature on the edge of two bands takes the colder one, except -25 °C, since the last band is "
    "printed as below it. For warm-up month by month, give a row for each month.",
    "The peak is that of the coldest season that has working days. Blank `idle_min` is the 1 minute of "
    "`ru_practicum` L3.",
]
PRACTICUM_CLASSES = (
    "Trucks are classed by payload, and an edge belongs to the lighter class. Buses have named classes only, "
    "so their lengths are those of `ru_power_2003` table 8; `size_class`, from 1 for extra small to 5 for "
    "extra large, names the class directly. Cars and road trains need no size."
)
POWER_PARKING = [
    *SEASONS,
    "Where the row names no edition and gives no `peak_per_h`, the departures of the busiest hour follow from "
    "`departure_min`.",
    "Tables 13, 16 and 19 are headed g/min, but the formulas take them as g/km.",
    "A bus whose length lies between two classes takes the longer. `size_class` names a category of "
    "table 8 directly. Tables 15 and 16 misprint two lengths as 5 and 7.0 m; table 8 decides.",
    "A heated garage takes the warm season's figures and warm-up time on every day. An unheated one "
    "counts as open. Preheating lowers the emission a minute but not the time.",
    "Petrol is unleaded unless `fuel` says otherwise. Liquefied gas takes the figures of unleaded "
    "petrol, as in table 8, with its hydrocarbons as 0415, as in table 1. Those of compressed gas are 0410. "
    "Gas takes the petrol columns of table 10.",
    "Injection engines and diesel cars are printed only for foreign makes. A home make with such an engine is "
    "refused, with the two ways to give it.",
    "The document prints no factors for catalysts, so they are inputs.",
    "The ramp rows of table 10 multiply the emission of driving. Its row for smoke tests enters no "
    "formula and is not used.",
]
PRACTICUM_PARKING = [
    "Most formulas are lost. They take the forms of `ru_power_2003` 3.1. The peak spreads all departures "
    "over `departure_min`, or over 20 minutes if that is shorter; without it, `peak_per_h` serves.",
    *SEASONS,
    PRACTICUM_CLASSES,
    "Any closed parking place takes the warm figures and 0.5 minutes of warm-up. Preheating gives 6 "
    "minutes in the cold season, and a bus with `standby_warmup_min` takes 12.",
    "The factors for compressed gas also apply to idling, though table 7 has no such note.",
    "Ramps have no figure for SO2 or lead, which count as on the level.",
    "The lead formulas are lost and no share kept by the engine is printed, so all the lead in the "
    "petrol burnt is counted. Petrol is unleaded unless `fuel` says otherwise.",
]

ROAD_MACHINES = [
    "Only starting, warming up and moving to and from the gate are counted, not the machine's work.",
    "The time of moving is 60·L/V minutes. The document prints L/(V·60).",
    "No starting time is printed, so it is an input. The starting engine burns petrol: its "
    "hydrocarbons are 2704, and its lead counts only with `leaded_petrol`. It emits alike in every "
    "season.",
    "A power between two printed classes, such as 20.5 kW, takes the higher.",
    "A heated garage takes the warm season's figures and warm-up time on every day.",
    *SEASONS,
]

MILEAGE = [
    "The formula is lost. Its variables give specific emission × mileage × influence factors.",
    "The document prints no specific emissions for the road and no factors for condition or age, so "
    "they are inputs. Its climate factor is 1. Where the factors differ by pollutant, include them "
    "in the specific emissions.",
    "With `season`, blank specific emissions come from tables 2, 3 and 5, which are for 10–20 km/h "
    "on site, and the row gets a warning. Give a row for each season.",
    PRACTICUM_CLASSES,
    "Your own hydrocarbons take the code of their fuel: 2704 for petrol, 2732 for diesel, 0410 for compressed "
    "gas and 0415 for liquefied.",
    NO_PEAK_LIMIT,
]
