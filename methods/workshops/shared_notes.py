"""What the steps that the workshop methods share tell the user."""

from data_contracts.text import Text

TOO_MANY_AT_ONCE = Text(
    "More units work at once than the row has. Correct `simultaneous` or `count`.",
    "Одновременно работает больше единиц, чем указано всего. Исправьте столбец `simultaneous` или столбец `count`.",
)
WHOSE_COEFFICIENT = Text(
    "A coefficient of your own belongs to one pollutant. Name it in `pollutant`, and give each further "
    "pollutant a row.",
    "Своё удельное выделение относится к одному веществу. Укажите его в столбце `pollutant`, а для каждого "
    "следующего вещества добавьте строку.",
)
NO_TIME = Text(
    "Work was done in no time. Give the net working time, or leave it blank.",
    "Работа выполнена за нулевое время. Укажите чистое время работы или оставьте ячейку пустой.",
)
TWO_PEAKS = Text(
    "`{per_hour}` is not three times `{per_20_min}`. Give only one of them.",
    "Значение в столбце `{per_hour}` не равно утроенному значению в столбце `{per_20_min}`. Оставьте одно из них.",
)
ALREADY_AVERAGED = Text(
    "`{per_20_min}` is already averaged over 20 minutes. Leave `release_min` blank.",
    "Значение в столбце `{per_20_min}` уже осреднено за 20 минут. Оставьте столбец `release_min` пустым.",
)
A_FIFTH_LEAVES = Text(
    "Without exhaust ventilation only a fifth of the dust leaves the shop.",
    "Без вентустановки из цеха выходит лишь пятая часть пыли.",
)
VENTILATION_UNSAID = Text(
    "`ventilated` is blank, so `ru_practicum` was used, in which all dust leaves the shop. `ru_power_2003` has a "
    "factor of 0.2 for a shop with no ventilation. Fill in `ventilated`, or name the edition in `method`.",
    "Не указано, есть ли вентустановка, поэтому взята методика `ru_practicum`: по ней из цеха выходит вся пыль. "
    "Методика `ru_power_2003` даёт для цеха без вентустановки коэффициент 0,2. Заполните столбец `ventilated` или "
    "столбец `method`.",
)
NO_ROOM_FACTOR = Text(
    "`ru_practicum` has no factor for a shop with no ventilation, so all the dust is counted.",
    "В методике `ru_practicum` нет коэффициента для цеха без вентустановки, поэтому учтена вся пыль.",
)

SETTLING_LIMIT = (
    "The document has no factor for the settling of the aerosol. A `settling_factor` that a row gives multiplies "
    "its solids, and not its gases."
)
