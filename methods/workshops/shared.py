"""Steps that the workshop methods share."""

from collections.abc import Sequence

from data_contracts.text import Text
from methods.declaration import MASS, PEAK, UNITS, Reject, Require, Step, Term, Warn
from methods.workshops.quantities import ROOM_FACTOR, SHARE_AT_ONCE, UNITS_AT_ONCE

OWN = "pollutant IS NOT NULL"
"""The row names one pollutant and brings its own coefficient."""
TABULATED = "pollutant IS NULL"
OWN_CODE = Term("pollutant_code", "pollutant", title=Text("Pollutant", "Вещество"), kind="text")
FUME = "(pollutant_code < '0300' OR pollutant_code LIKE '29%' OR pollutant_code IN ('0323', '0328', '0343', '0344'))"
"""The solids of welding and cutting: metals and their compounds, dusts, silica, soot and fluorides."""

RU_POWER_SYMBOLS = {"generated_t": "M_год", "peak_g_s": "M_макс", "hours": "t", "release_min": "τ"}

_TOO_MANY_AT_ONCE = Text(
    "More units work at once than the row has. Correct `simultaneous` or `count`.",
    "Одновременно работает больше единиц, чем указано всего. Исправьте столбец `simultaneous` или столбец `count`.",
)
_WHOSE_COEFFICIENT = Text(
    "A coefficient of your own belongs to one pollutant. Name it in `pollutant`, and give each further "
    "pollutant a row.",
    "Своё удельное выделение относится к одному веществу. Укажите его в столбце `pollutant`, а для каждого "
    "следующего вещества добавьте строку.",
)
_NO_TIME = Text(
    "Work was done in no time. Give the net working time, or leave it blank.",
    "Работа выполнена за нулевое время. Укажите чистое время работы или оставьте ячейку пустой.",
)
_TWO_PEAKS = Text(
    "`{per_hour}` is not three times `{per_20_min}`. Give only one of them.",
    "Значение в столбце `{per_hour}` не равно утроенному значению в столбце `{per_20_min}`. Оставьте одно из них.",
)
_ALREADY_AVERAGED = Text(
    "`{per_20_min}` is already averaged over 20 minutes. Leave `release_min` blank.",
    "Значение в столбце `{per_20_min}` уже осреднено за 20 минут. Оставьте столбец `release_min` пустым.",
)
_A_FIFTH_LEAVES = Text(
    "Without exhaust ventilation only a fifth of the dust leaves the shop.",
    "Без вентустановки из цеха выходит лишь пятая часть пыли.",
)
_VENTILATION_UNSAID = Text(
    "`ventilated` is blank, so `ru_practicum` was used, in which all dust leaves the shop. `ru_power_2003` has a "
    "factor of 0.2 for a shop with no ventilation. Fill in `ventilated`, or name the edition in `method`.",
    "Не указано, есть ли вентустановка, поэтому взята методика `ru_practicum`: по ней из цеха выходит вся пыль. "
    "Методика `ru_power_2003` даёт для цеха без вентустановки коэффициент 0,2. Заполните столбец `ventilated` или "
    "столбец `method`.",
)
_NO_ROOM_FACTOR = Text(
    "`ru_practicum` has no factor for a shop with no ventilation, so all the dust is counted.",
    "В методике `ru_practicum` нет коэффициента для цеха без вентустановки, поэтому учтена вся пыль.",
)

MACHINE_COUNTS: list[Step] = [
    UNITS.default("1"),
    UNITS_AT_ONCE.default("count"),
    Reject("simultaneous > count", "simultaneous", _TOO_MANY_AT_ONCE),
]
_SETTLES = f"settling_factor IS NOT NULL AND {FUME}"
SETTLING: list[Step] = [
    MASS.equals("generated_t * settling_factor", when=_SETTLES),
    PEAK.equals("peak_g_s * settling_factor", when=_SETTLES),
]
SETTLING_LIMIT = (
    "The document has no factor for the settling of the aerosol. A `settling_factor` that a row gives multiplies "
    "its solids, and not its gases."
)


def own_coefficients_name_a_pollutant(names: Sequence[str], when: str = "true") -> list[Step]:
    """One figure would otherwise replace the coefficient of every pollutant of the row, or of none."""
    return [Reject(f"{n} IS NOT NULL AND {TABULATED} AND ({when})", n, _WHOSE_COEFFICIENT) for n in names]


def time_was_worked(amount: str) -> Reject:
    return Reject(f"hours = 0 AND {amount} > 0", "hours", _NO_TIME)


def one_peak_input(per_20_min: str, per_hour: str) -> list[Step]:
    names = {"per_20_min": per_20_min, "per_hour": per_hour}
    return [
        Reject(
            f"abs(3 * {per_20_min} - {per_hour}) > 0.02 * {per_hour}", per_20_min, _TWO_PEAKS.fill(**names)
        ),
        Reject(
            f"{per_20_min} IS NOT NULL AND release_min < 20", "release_min", _ALREADY_AVERAGED.fill(**names)
        ),
    ]


def share_at_once(when: str) -> Term:
    """For an amount that is the whole row's. It goes before `MACHINE_COUNTS`."""
    return SHARE_AT_ONCE.equals("coalesce(simultaneous / coalesce(count, 1), 1)", when=when)


def mean_per_hour(amount: str) -> str:
    """NULL without hours, and zero for a row that did nothing."""
    return f"CASE WHEN hours = 0 THEN 0 ELSE {amount} / hours END"


def share_leaving_the_shop(clause: str) -> Term:
    return ROOM_FACTOR.default("CASE WHEN NOT ventilated THEN 0.2 ELSE 1 END", clause)


VENTILATION_IS_SAID = Require(["ventilated"], when="room_factor IS NULL", advice=_A_FIFTH_LEAVES)


def all_dust_leaves(when: str = "true") -> list[Step]:
    """For ru_practicum, which has no room factor: the row may get five times the dust of ru_power_2003."""
    unsaid = f"NOT method_named AND ventilated IS NULL AND {when}"
    return [
        Warn(unsaid, "ventilated", _VENTILATION_UNSAID, code="assumed_value"),
        Warn(f"NOT ventilated AND {when}", "ventilated", _NO_ROOM_FACTOR, code="unused_input"),
    ]
