"""Steps that the workshop methods share."""

from collections.abc import Sequence

from data_contracts.text import Text
from methods.declaration import Default, Reject, Require, Step, Term, Warn

OWN = "pollutant IS NOT NULL"
"""The row names one pollutant and brings its own coefficient."""
TABULATED = "pollutant IS NULL"
OWN_CODE = Term("pollutant_code", "pollutant", kind="text")
ROOM_FACTOR = Text("Share of the dust that leaves the shop", "Доля пыли, выходящая из цеха")

MACHINE_COUNTS: list[Step] = [
    Default("count", "1", title=Text("Number of units", "Количество единиц")),
    Default("simultaneous", "count", title=Text("Units working at once", "Работает одновременно")),
    Reject(
        "simultaneous > count",
        "simultaneous",
        Text(
            "More units work at once than the row has. Correct simultaneous or count.",
            "Одновременно работает больше единиц, чем указано всего. Исправьте одно из двух чисел.",
        ),
    ),
]


def generated(expression: str, clause: str, when: str | None = None) -> Term:
    return Term("generated_t", expression, "t", clause, Text("Generated", "Валовое выделение"), when=when)


def peak(expression: str, clause: str, when: str | None = None) -> Term:
    return Term("peak_g_s", expression, "g/s", clause, Text("Peak", "Максимальное выделение"), when=when)


def own_coefficients_name_a_pollutant(names: Sequence[str], when: str = "true") -> list[Step]:
    """One figure would otherwise replace the coefficient of every pollutant of the row, or of none."""
    message = Text(
        "A coefficient of your own belongs to one pollutant. Name it in the column pollutant, "
        "and give each further pollutant a row.",
        "Своё удельное выделение относится к одному веществу. Укажите его в столбце "
        "«Загрязняющее вещество», а для каждого следующего вещества добавьте строку.",
    )
    return [Reject(f"{name} IS NOT NULL AND {TABULATED} AND ({when})", name, message) for name in names]


def unused(names: Sequence[str], when: str, message: Text) -> list[Step]:
    """Inputs that the edition reads, but not for this row."""
    return [Warn(f"{name} IS NOT NULL AND ({when})", name, message, code="unused_input") for name in names]


def time_was_worked(amount: str) -> Reject:
    return Reject(
        f"hours = 0 AND {amount} > 0",
        "hours",
        Text(
            "Work was done in no time. Give the net working time, or leave it blank.",
            "Работа выполнена за нулевое время. Укажите чистое время работы или оставьте поле пустым.",
        ),
    )


def one_peak_input(per_20_min: str, per_hour: str) -> list[Step]:
    return [
        Reject(
            f"abs(3 * {per_20_min} - {per_hour}) > 0.02 * {per_hour}",
            per_20_min,
            Text(
                f"{per_hour} is not three times {per_20_min}. Give only one of them.",
                "Значение за час не равно утроенному значению за 20 минут. Оставьте одно из них.",
            ),
        ),
        Reject(
            f"{per_20_min} IS NOT NULL AND release_min < 20",
            "release_min",
            Text(
                f"{per_20_min} is already averaged over 20 minutes. Leave release_min blank.",
                "Значение за 20 минут уже осреднено. Не заполняйте продолжительность выброса.",
            ),
        ),
    ]


def mean_per_hour(amount: str) -> str:
    """NULL without hours, and zero for a row that did nothing."""
    return f"CASE WHEN hours = 0 THEN 0 ELSE {amount} / hours END"


def room_factor(clause: str) -> list[Step]:
    """The share of dust that leaves a shop with no ventilation."""
    advice = Text(
        "Without exhaust ventilation only a fifth of the dust leaves the shop.",
        "Без вентустановки из цеха выходит лишь пятая часть пыли.",
    )
    return [
        Require(["ventilated"], when="room_factor IS NULL", advice=advice),
        Default("room_factor", "CASE WHEN ventilated THEN 1 ELSE 0.2 END", "", clause, ROOM_FACTOR),
    ]


def all_dust_leaves(when: str = "true") -> list[Step]:
    """For ru_practicum, which has no room factor: the row may get five times the dust of ru_power_2003."""
    return [
        Warn(
            f"method IS NULL AND ventilated IS NULL AND {when}",
            "ventilated",
            Text(
                "ventilated is blank, so the teaching edition ru_practicum was used, in which all dust "
                "leaves the shop. ru_power_2003 has a factor of 0.2 for a shop with no ventilation. "
                "Fill in ventilated, or name the edition in method.",
                "Не указано, есть ли вентустановка, поэтому взята учебная методика ru_practicum: по ней "
                "из цеха выходит вся пыль. В ru_power_2003 для цеха без вентустановки есть коэффициент 0,2. "
                "Укажите, есть ли вентустановка, либо задайте методику.",
            ),
            code="assumed_value",
        ),
        Warn(
            f"NOT ventilated AND {when}",
            "ventilated",
            Text(
                "ru_practicum has no factor for a shop with no ventilation, so all the dust is counted.",
                "В ru_practicum нет коэффициента для цеха без вентустановки, поэтому учтена вся пыль.",
            ),
            code="unused_input",
        ),
    ]
