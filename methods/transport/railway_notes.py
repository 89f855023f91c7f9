"""What the railway methods tell the user: the messages of their checks, and their limits."""

from data_contracts.text import Text
from methods.transport.shared import NO_PEAK_LIMIT

NO_LATITUDE = Text(
    "The facility has no latitude, so the climate factor is taken as 1. Give the latitude in `facilities`, or "
    "`climate_factor` in this row.",
    "У объекта не указана широта, поэтому коэффициент климатических условий принят равным 1. Укажите широту в "
    "таблице `facilities` или заполните столбец `climate_factor` в этой строке.",
)
SHARES_NOT_100 = Text(
    "The shares of time at the five loads must sum to 100 %. Give all five.",
    "Доли времени пяти режимов должны давать в сумме 100 %. Укажите все пять.",
)

TOO_MANY = Text(
    "More locomotives work at once than the row counts.",
    "Одновременно работает больше тепловозов, чем указано в строке.",
)
TAKEN_AS_INDUSTRIAL = Text(
    "This was taken as an industrial locomotive, for which `ru_power_2003` counts 0.7 of the hours. That factor "
    "is not for a railway's shunter: give `use_factor` as 1. To confirm 0.7, name the edition in `method`.",
    "Тепловоз принят за промышленный: для него методика `ru_power_2003` учитывает 0,7 времени работы. К "
    "маневровому тепловозу железной дороги это не относится: укажите 1 в столбце `use_factor`. Чтобы "
    "подтвердить 0,7, назовите методику в столбце `method`.",
)

OR_FREIGHT = Text(
    "For freight trains give `freight_1000tkm` instead.",
    "Для грузовых поездов заполните вместо этого столбец `freight_1000tkm`.",
)
TRAFFIC_APART = Text(
    "Give passenger and freight traffic in separate rows.",
    "Укажите пассажирскую и грузовую работу в разных строках.",
)
GRAPHS_LOST = Text(
    "The graphs for freight locomotives are lost, so the row must give the figure.",
    "Графики для грузовых тепловозов утрачены, поэтому значение нужно указать в строке.",
)

POWER_OVER_ONE = Text("The share of the power cannot exceed 1.", "Доля мощности не может быть больше 1.")
TIME_OVER_ONE = Text("The share of time cannot exceed 1.", "Доля времени не может быть больше 1.")

_AGE = (
    "The condition factor is printed for under and over 2 years in service. Exactly 2 takes the larger, 1.2."
)
_CLIMATE = (
    "The climate factor is 1.2 south of 44° N, 0.8 north of 60° N, and 1 from 44° to 60° inclusive. A "
    "facility with no latitude takes 1, unless the row gives `climate_factor`. It gets a warning, except in "
    "Belarus, which lies wholly in that band."
)

_MODIFICATIONS = "A modification, such as ТГМ4Б or ТЭМ2У, takes the figures of its series."
LOCOMOTIVES_RU_POWER = [
    "In 3.3.1, n is read as the limit of a sum over the loads, not as a factor.",
    "The peak is that of the load that emits most, with no factor for condition, climate or use. "
    "With no working hours it is 0.",
    "Every model of table 21 is industrial, so the use factor is 0.7. A row that names no edition is told so.",
    "The document has no rule for a model that it lacks. Where the row names no edition, `power_ratio` scales "
    "the figures, as in `ru_practicum` L4.3.",
    _MODIFICATIONS,
    _AGE,
    _CLIMATE,
]
LOCOMOTIVES_RU_PRACTICUM = [
    "The formulas are lost. Their variables are those of `ru_power_2003` 3.3.1 without the use "
    "factor, and that form is taken.",
    "The hours of an industrial locomotive include the time spent waiting for work.",
    "The printed ЧМЗ3 is read as ЧМЭ3. ТГМ5 is kept as printed, though its figures are those that "
    "`ru_power_2003` gives for ТГМ6.",
    _AGE,
    _CLIMATE,
    _MODIFICATIONS,
    "The document gives no peak. A row that names no edition and gives `simultaneous` takes that of "
    "`ru_power_2003` 3.3.2, the load that emits most.",
]

MAINLINE_TRAINS = [
    "Figures 1 to 3, for freight locomotives, are lost: a freight row gives its three specific "
    "emissions and its number of sections.",
    "The speed factor is printed for 20 % slower, the design speed and 20 % faster, and is "
    "interpolated between them.",
    _AGE,
    _CLIMATE,
    NO_PEAK_LIMIT,
]

REFRIGERATED_WAGONS = [
    "The formula is lost. It takes the form of `ru_power_2003` 3.3.1 with the variables that are "
    "listed, which include no climate factor.",
    "The figures are for one diesel, so `count` and `hours` are those of diesels, not of wagons.",
    "The text swaps tables 6 and 7; the captions decide. БЗМ of table 7 is 5БМЗ of table 6.",
    _AGE,
    NO_PEAK_LIMIT,
]
TRACK_CONSTRUCTION = [
    "Formula 5.1 gives kilograms, which the worked examples call tonnes.",
    "Machines that only the examples name are included. Д-687, Д-601, ДЗ-31-1, ДУ-16В and ЭШП-8 take "
    "the row of А.25 whose figures the examples use for them.",
    "The second example prints 2638.8 kg of CO, but its own terms sum to 2972.4.",
    "УК-25/9-18 takes the 121 kW of А.25, though the third example gives it 110.3 kW.",
    _AGE,
    _CLIMATE,
    NO_PEAK_LIMIT,
]
TRACK_RU_PRACTICUM = [
    "Table 8 has railway machines only. Excavators, bulldozers and graders are in `by_construction`.",
    _AGE,
    _CLIMATE,
    NO_PEAK_LIMIT,
]
