"""Periods as people write them."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from data_contracts.periods import Period, PeriodError, parse_period

MONTHS = "январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь".split()  # noqa: SIM905
SPELLINGS = {
    "2025": ["2025", "2025.0", "2025,00", "2 025", "2025 г.", "за 2025 год", "01.01.2025 - 31.12.2025"],
    "2025-Q1": ["2025-Q1", "q1 2025", "2025Q1", "1 кв. 2025", "I квартал 2025 г.", "1-й кв 25", "январь-март 2025"],
    "2025-Q4": ["IV кв. 2025", "четвёртый квартал 2025 года", "с 01.10.2025 по 31.12.2025"],
    "2025-03": [
        "2025-03", "03.2025", "3.2025", "3,2025", "03/2025", "2025.03", "202503", "март 2025", "МАРТ 2025 г.",
        "мар.25", "Mar-25", "March 2025", "01.03.2025", "2025-03-01 00:00:00", "1 марта 2025", "3/31/2025",
    ],
}  # fmt: skip


@pytest.mark.parametrize(("period", "typed"), [(p, t) for p, spelled in SPELLINGS.items() for t in spelled])
def test_spellings(period, typed):
    assert str(parse_period(typed)) == period


@pytest.mark.parametrize(
    "typed",
    [
        "", "25", "март", "2025-13", "2025-Q5", "5 кв. 2025", "1 полугодие 2025", "9 месяцев 2025", "2024-2025",
        "2024/25", "февраль-апрель 2025", "01.01.2025-30.06.2025", "31.02.2025", "45717", "-2025", "1-2 кв. 2025",
        "2025²", "2.025",
    ],
)  # fmt: skip
def test_what_is_not_a_period(typed):
    with pytest.raises(PeriodError, match="not a year, a quarter or a month"):
        parse_period(typed)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [("2025.1", "month or a quarter"), ("2025-3", "month or a quarter"), ("1/3/2025", "either way")],
)
def test_what_can_be_read_two_ways(typed, cause):
    with pytest.raises(PeriodError, match=cause):
        parse_period(typed)


def test_lengths():
    assert (Period(2024).hours, Period(2025, 1, 3).days, Period(2024, 2, 1).year_share) == (
        8784,
        90,
        29 / 366,
    )


@settings(derandomize=True, deadline=None)
@given(st.integers(1990, 2100), st.integers(1, 12))
def test_every_period_is_read_back(year, month):
    quarter = (month + 2) // 3
    for typed in (
        f"{year}-{month:02}",
        f"{month:02}.{year}",
        f"{MONTHS[month - 1]} {year}",
        f"1.{month}.{year}",
    ):
        assert parse_period(typed) == (year, month, 1)
    for typed in (f"{year}-Q{quarter}", f"{quarter} кв. {year}"):
        assert parse_period(typed) == (year, quarter * 3 - 2, 3)


@settings(derandomize=True, deadline=None, max_examples=500)
@given(
    st.lists(
        st.sampled_from(["2025", "1", "03", "31", "кв", "q", "май", *".-/ "]) | st.text(max_size=2),
        max_size=7,
    )
)
def test_any_text_gives_a_period_that_names_itself_or_an_error(parts):
    try:
        period = parse_period("".join(parts))
    except PeriodError:
        return
    assert parse_period(str(period)) == period
