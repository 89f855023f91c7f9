"""The published tables of the regulator's desk: what to look at, and who has reported."""

from data_contracts.law import CURRENCY, MONEY
from data_contracts.registry import FACILITY_ID, YEAR, Field, Published
from data_contracts.text import Text

NOTHING_TO_REVIEW = Text(
    "The rules found nothing to look at.", "Правила не нашли ничего, что стоило бы проверить."
)
_ITEM = (
    FACILITY_ID,
    YEAR,
    Field("rule", "VARCHAR", "The rule that raised it"),
    Field("source_id", "VARCHAR", "NULL where it is about the whole facility"),
    Field("pollutant_code", "VARCHAR", "The one that the message speaks of, which has the most at stake"),
    Field(
        "at_stake",
        MONEY,
        "By how much the charge would differ if the doubt is right; NULL if no rate is known",
    ),
)
_DETAILS = (
    CURRENCY,
    Field("stake_t", "DOUBLE", "The tonnes in doubt, of all its pollutants"),
    Field(
        "stake_basis",
        "VARCHAR",
        "rates (the facility's own), estimate (another year's rate, or no multiplier), lower_bound (some"
        " pollutant has no rate) or no_rate",
    ),
    Field("activity", "VARCHAR", "NULL where it is about no single activity"),
    Field("rank", "INTEGER", "Its place in the year's list, from 1"),
    Field("message_en", "VARCHAR", "The evidence in English"),
    Field("message_ru", "VARCHAR", "The evidence in Russian"),
)
_FIELDS = (*_ITEM, Field("message", "VARCHAR", "The evidence, in the language of the run"), *_DETAILS)
REVIEW_ITEMS = Published("state.review", "The rows of review", [*_ITEM, *_DETAILS], freezes=True)
REVIEW = Published(
    "review",
    "One row per thing that an inspector should look at. It rejects nothing and changes no charge",
    _FIELDS,
    key=("year", "rank"),
    query=f"""
        SELECT {", ".join(field.name for field in _ITEM)},
            CASE (SELECT arg_max(language, run_id) FROM runs) WHEN 'ru' THEN message_ru ELSE message_en END,
            {", ".join(field.name for field in _DETAILS)}
        FROM {REVIEW_ITEMS.name} ORDER BY year DESC, rank
    """,
    in_format_1=f"SELECT {', '.join(f'NULL::{field.sql_type}' for field in _FIELDS)} WHERE false",
)


def _of_streams(name: str, comment: str, **columns: str) -> Published:
    """A stream is one activity of one source in one year."""
    columns = {"source_id": "VARCHAR", "activity": "VARCHAR", **columns}
    return Published(name, comment, [FACILITY_ID, YEAR, *(Field(*column, "") for column in columns.items())])


STREAM_WORK = _of_streams(
    "state.stream_work", "The months of each stream, one bit each, and how much was done",
    months="INTEGER", as_a_whole="BOOLEAN", amount="DOUBLE", hours="DOUBLE", capacity_kwh="DOUBLE",
    measure_place="UTINYINT", method_place="UTINYINT", kind="UBIGINT",
)  # fmt: skip
STREAM_MASSES = _of_streams(
    "state.stream_masses", "The tonnes of the streams that the review compares",
    pollutant_code="VARCHAR", generated_t="DOUBLE", emitted_t="DOUBLE",
)  # fmt: skip
OVERRIDE_EFFECTS = _of_streams(
    "state.override_effects", "Results that a row's own coefficients put far below the tables'",
    pollutant_code="VARCHAR", own_values="VARCHAR", own_t="DOUBLE", table_t="DOUBLE", missing_t="DOUBLE",
)  # fmt: skip
REVIEW_STATE = (REVIEW_ITEMS, STREAM_WORK, STREAM_MASSES, OVERRIDE_EFFECTS)
REPORTING_STATUS_FIELDS = (
    FACILITY_ID,
    YEAR,
    Field(
        "status",
        "VARCHAR",
        "reported; partial (months are lacking, or some rows were rejected); rejected (rows came, and none"
        " counts); missing",
    ),
    Field("months", "INTEGER", "How many months of the year its accepted rows cover"),
    Field("has_errors", "BOOLEAN", "An activity row or a file that may be of this year was rejected"),
)
