"""The published tables that say how each year stands: for a facility, and whether it is closed."""

from data_contracts.law import CURRENCY, MONEY
from data_contracts.registry import COMPLETE, FACILITY_ID, POLLUTANT_CODE, REGION, YEAR, Field, Published

_NOTE = Field("note", "VARCHAR", "As given to the command")

FACILITY_YEARS_FIELDS = (
    FACILITY_ID,
    YEAR,
    Field("name", "VARCHAR", "The facility's name"),
    REGION,
    Field("taxpayer_id", "VARCHAR", "The taxpayer"),
    Field("category", "VARCHAR", "I to IV: from categories, or else from facilities"),
    Field("protected_area", "BOOLEAN", "From categories, or else from facilities"),
    COMPLETE,
)
CLOSINGS = Published(
    "closings",
    "One row for each time that a year was closed or reopened",
    [
        Field("run_id", "INTEGER", "The run that published this"),
        YEAR,
        Field("action", "VARCHAR", "close or reopen"),
        _NOTE,
        Field("recorded_at", "TIMESTAMP", "UTC"),
        Field("closed_run_id", "INTEGER", "The run whose figures were frozen, or were let go"),
    ],
    key=("run_id",),
)
CLOSED_YEARS = Published(
    "closed_years",
    "The years whose figures are frozen",
    [
        YEAR,
        Field("run_id", "INTEGER", "The run whose figures stand"),
        _NOTE,
        Field("closed_at", "TIMESTAMP", "UTC"),
    ],
    key=("year",),
    query="""
        SELECT year, closed_run_id, note, recorded_at FROM closings
        WHERE action = 'close' AND run_id IN (SELECT max(run_id) FROM closings GROUP BY year)
    """,
)
LATE_CHANGES = Published(
    "late_changes",
    "What reopening a closed year would change: the inbox of the last run against the frozen figures",
    [
        FACILITY_ID,
        YEAR,
        POLLUTANT_CODE,
        Field("change_t", "DOUBLE", "inbox_t less closed_t; a figure that is absent counts as nothing"),
        Field("change_amount", MONEY, "Likewise; NULL if there is no amount, or the currency differs"),
        CURRENCY,
        Field("closed_t", "DOUBLE", "Emitted as closed, t; NULL if it was not reported"),
        Field("inbox_t", "DOUBLE", "Emitted by the inbox, t; NULL if it is not there"),
        Field("closed_amount", MONEY, "The charge as closed, over all bands"),
        Field("inbox_amount", MONEY, "The charge by the inbox, over all bands"),
    ],
    key=("facility_id", "year", "pollutant_code"),
)
