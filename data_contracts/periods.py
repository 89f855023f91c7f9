"""A reporting period: a year, a quarter or a month, and the ways in which people write one."""

import calendar
import re
from typing import NamedTuple

from data_contracts.text import Text

FIRST_YEAR, LAST_YEAR = 1900, 2200


class Period(NamedTuple):
    year: int
    first_month: int = 1
    months: int = 12

    def __str__(self) -> str:
        if self.months == 12:
            return str(self.year)
        if self.months == 3:
            return f"{self.year}-Q{self.first_month // 3 + 1}"
        return f"{self.year}-{self.first_month:02}"

    @property
    def days(self) -> int:
        months = range(self.first_month, self.first_month + self.months)
        return sum(calendar.monthrange(self.year, month)[1] for month in months)

    @property
    def hours(self) -> int:
        return self.days * 24

    @property
    def year_share(self) -> float:
        return self.days / Period(self.year).days


class PeriodError(ValueError):
    def __init__(self, message: Text) -> None:
        super().__init__(message.en)
        self.message = message


_NOT_A_PERIOD = Text(
    "This is not a year, a quarter or a month. Write 2025, 2025-Q1 or 2025-03.",
    "Это не год, не квартал и не месяц. Запишите 2025, 1 кв. 2025 или март 2025.",
)
_MONTH_OR_QUARTER = Text(
    "A single digit beside the year may be a month or a quarter. Write 2025-01 or 2025-Q1.",
    "Одна цифра рядом с годом может означать и месяц, и квартал. Запишите январь 2025 или 1 кв. 2025.",
)
_DAY_OR_MONTH = Text(
    "The day and the month of this date can be read either way round. Write 2025, 2025-Q1 or 2025-03.",
    "В этой дате нельзя отличить день от месяца. Запишите 2025, 1 кв. 2025 или март 2025.",
)
_ZONE_DECIDES = Text(
    "This time is in UTC, and its month depends on the time zone. Give a date, the local time or the period itself.",
    "Это время по UTC, и месяц зависит от часового пояса. Укажите дату, местное время или сам период.",
)

_MONTH_NAMES = (
    "январь января january", "февраль февраля february", "март марта march", "апрель апреля april",
    "май мая may", "июнь июня june", "июль июля july", "август августа august",
    "сентябрь сентября september", "октябрь октября october", "ноябрь ноября november",
    "декабрь декабря december",
)  # fmt: skip
_MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in range(3, len(name) + 1)
}
_QUARTER_NAMES = (
    "1 i і первый first",
    "2 ii іі второй second",
    "3 iii ііі третий third",
    "4 iv четвертый fourth",
)
_QUARTERS = {name: number for number, names in enumerate(_QUARTER_NAMES, 1) for name in names.split()}
_QUARTER_WORDS = {"q", "qtr", "quarter", "к", "кв", "кварт", "квартал"}
_FILLERS = {"г", "гг", "год", "года", "за", "year", "of", "й", "ый", "ой", "ий", "st", "nd", "rd", "th"}
_MONTH_WORDS = {"m", "месяц"}

_WORDS = re.compile(r"[0-9]+|[^\W\d_]+")
_PUNCTUATION = re.compile(r"[\w\s.,/'’\-]+")
_TIME_OF_DAY = re.compile(r"[t ]\s*\d\d?:\d\d(:\d\d([.,]\d+)?)?\s*([ap]m)?\s*(z|utc|[+-]\d\d(:?\d\d)?)?$")
# Russia's clocks are up to twelve hours ahead of UTC.
_LATE_IN_UTC = re.compile(r"(\d{4})-(\d\d)-(\d\d)[t ](?:1[2-9]|2\d):[\d:.,]+\s*(?:z|utc|[+-]00(?::?00)?)")
_YEAR_AS_NUMBER = re.compile(r"([12])\s?([0-9]{3})([.,]0+)?")
_DATE = r"(\d{1,4}[./-]\d\d?[./-]\d{1,4})"
_DATE_RANGE = re.compile(rf"(?:с\s*)?{_DATE}\s*(?:г\.?)?\s*(?:-|по|to|/|\.\.)\s*{_DATE}\s*(?:г\.?)?")


def parse_period(typed: str) -> Period:
    """Read a period or raise PeriodError. A date stands for its month."""
    return read_period(typed)[0]


def read_period(typed: str) -> tuple[Period, bool]:
    """The period, and whether it is the month of a date that may have meant something else."""
    text = re.sub("[‐‑‒–—−]", "-", typed.strip().casefold().replace("ё", "е"))
    if (late := _LATE_IN_UTC.fullmatch(text)) and int(late[3]) == _period(late[1], int(late[2]), 1).days:
        raise PeriodError(_ZONE_DECIDES)
    text = _TIME_OF_DAY.sub("", text[:200])
    if year := _YEAR_AS_NUMBER.fullmatch(text):
        return _period(year[1] + year[2]), False
    if dates := _DATE_RANGE.fullmatch(text):
        return _between(dates[1], dates[2]), False
    if not text.isascii() and any(c.isnumeric() and not c.isascii() for c in text):
        raise PeriodError(_NOT_A_PERIOD)
    if not _PUNCTUATION.fullmatch(text) or text.startswith("-") or len(text) > 60:
        raise PeriodError(_NOT_A_PERIOD)
    words = [word for word in _WORDS.findall(text) if word not in _FILLERS]
    if _QUARTER_WORDS.intersection(words):
        return _quarter([word for word in words if word not in _QUARTER_WORDS]), False
    if len(words) == 3 and not _MONTH_WORDS.intersection(words):
        if words[0] in _MONTHS and words[1] in _MONTHS:
            return _span(words[2], _MONTHS[words[0]], _MONTHS[words[1]]), False
        return _month_of_date(words, day_first="/" not in text)
    return _year_or_month(words), False


def _period(year: str, first_month: int = 1, months: int = 12) -> Period:
    if not (year.isdigit() and FIRST_YEAR <= int(year) <= LAST_YEAR and 1 <= first_month <= 12):
        raise PeriodError(_NOT_A_PERIOD)
    return Period(int(year), first_month, months)


def _year_last(words: list[str]) -> list[str]:
    return words[::-1] if len(words[0]) == 4 and words[0].isdigit() else words


def _quarter(words: list[str]) -> Period:
    if len(words) == 2:
        quarter, year = _year_last(words)
        if quarter in _QUARTERS:
            return _period(_full_year(year), _QUARTERS[quarter] * 3 - 2, 3)
    raise PeriodError(_NOT_A_PERIOD)


def _full_year(year: str) -> str:
    return f"20{year}" if len(year) == 2 else year


def _year_or_month(words: list[str]) -> Period:
    said_month = bool(_MONTH_WORDS.intersection(words))
    words = [word for word in words if word not in _MONTH_WORDS]
    if len(words) == 1 and not said_month:
        if len(words[0]) == 6 and words[0].isdigit():
            return _period(words[0][:4], int(words[0][4:]), 1)
        return _period(words[0])
    if len(words) != 2:
        raise PeriodError(_NOT_A_PERIOD)
    month, year = _year_last(words)
    if month in _MONTHS:
        # «мар.25» is how Excel shows, and saves to CSV, a month typed as 03.2025.
        return _period(_full_year(year), _MONTHS[month], 1)
    if not month.isdigit() or len(month) > 2:
        raise PeriodError(_NOT_A_PERIOD)
    period = _period(year, int(month), 1)
    # 3.2025 is what is left of 03.2025 in a numeric cell, while 2025.1 may be October or a quarter too.
    if month in _QUARTERS and words[0] == year and not said_month:
        raise PeriodError(_MONTH_OR_QUARTER)
    return period


def _date(words: list[str], day_first: bool) -> tuple[Period, int]:
    """The month and the day."""
    year_first = len(words[0]) == 4 and words[0].isdigit()
    day, month, year = words[::-1] if year_first else words
    if day in _MONTHS:
        day, month = month, day
    if not day.isdigit() or not (month in _MONTHS or month.isdigit()):
        raise PeriodError(_NOT_A_PERIOD)
    day_number, month_number = int(day), _MONTHS.get(month) or int(month)
    if month.isdigit() and not year_first and not day_first:
        if month_number > 12:
            day_number, month_number = month_number, day_number
        elif day_number <= 12 and day_number != month_number:
            raise PeriodError(_DAY_OR_MONTH)
    period = _period(_full_year(year), month_number, 1)
    if not 1 <= day_number <= period.days:
        raise PeriodError(_NOT_A_PERIOD)
    return period, day_number


def _month_of_date(words: list[str], day_first: bool) -> tuple[Period, bool]:
    period, day = _date(words, day_first)
    # A spreadsheet turns «март 2025» into the first of the month; any other day was typed as such.
    return period, day != 1


def _span(year: str, first_month: int, last_month: int) -> Period:
    months = last_month - first_month + 1
    if months not in (1, 3, 12) or (first_month - 1) % months:
        raise PeriodError(_NOT_A_PERIOD)
    return _period(year, first_month, months)


def _between(start: str, end: str) -> Period:
    (first, first_day), (last, last_day) = (_date(_WORDS.findall(date), True) for date in (start, end))
    if first.year != last.year or first_day != 1 or last_day != last.days:
        raise PeriodError(_NOT_A_PERIOD)
    return _span(str(first.year), first.first_month, last.first_month)
