"""What the enterprise itself filed, against what the registry calculates."""

from data_contracts.text import Text
from transforms.review.doubt import Desk, Doubt
from transforms.review.figures import OPEN

# Forms take tonnes to three decimals, and sums are often given in whole roubles.
_ROUNDING_T = 0.0005
_ROUNDING_AMOUNT = 1

_MASS = Text(
    "{pollutant}: the enterprise filed {claimed_t} t, and its rows give {calculated_t} t from stationary sources.",
    "{pollutant}: предприятие заявило {claimed_t} т, а по его данным от стационарных источников получается "
    "{calculated_t} т.",
)
_NO_ROWS = Text(
    "{pollutant}: the enterprise filed {claimed_t} t, and no row of its own gives this substance.",
    "{pollutant}: предприятие заявило {claimed_t} т, а в его учтённых строках этого вещества нет.",
)
_AMOUNT = Text(
    "{pollutant}: the enterprise filed a charge of {claimed_amount}, and the registry calculates {amount}.",
    "{pollutant}: предприятие заявило плату {claimed_amount}, а по расчёту реестра выходит {amount}.",
)


def claim_differs(desk: Desk) -> list[Doubt]:
    """A mass may be filed with or without the mobile sources. A substance that is not filed is not compared."""

    def differs(claimed: str, calculated: str, rounding: float) -> str:
        tolerance = f"{calculated} * {desk.settings.review_tolerance_pct} / 100"
        return f"coalesce(abs({claimed} - {calculated}) > {tolerance} + {rounding}, false)"

    found = desk.doubts(
        _MASS,
        f"""
        SELECT facility_id, year, pollutant_code, claimed_t, claimed_amount, amount, emitted_t IS NULL AS unreported,
            coalesce(emitted_t - mobile_t, 0) AS calculated_t, claimed_t - calculated_t AS missing_t,
            {differs("claimed_t", "calculated_t", _ROUNDING_T)}
                AND {differs("claimed_t", "coalesce(emitted_t, 0)", _ROUNDING_T)} AS mass_differs,
            if({differs("claimed_amount", "amount", _ROUNDING_AMOUNT)}, amount - claimed_amount, NULL) AS missing_amount
        FROM (
            SELECT facility_id, year, pollutant AS pollutant_code, mass_t AS claimed_t, amount AS claimed_amount
            FROM claims WHERE {OPEN}
        ) LEFT JOIN facility_registry USING (facility_id, year, pollutant_code)
        LEFT JOIN (
            SELECT facility_id, year, pollutant_code, if(count(amount) = count(*), sum(amount)::DOUBLE, NULL) AS amount
            FROM charges GROUP BY ALL
        ) USING (facility_id, year, pollutant_code)
        WHERE mass_differs OR missing_amount IS NOT NULL
        """,
    )
    return [Doubt(_message(each), each.evidence) for each in found]


def _message(doubt: Doubt) -> Text:
    if not doubt.evidence["mass_differs"]:
        return _AMOUNT
    return _NO_ROWS if doubt.evidence["unreported"] else _MASS
