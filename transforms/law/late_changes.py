"""What the inbox would change in the closed years, in tonnes and money."""

from data_contracts.text import Text
from transforms.common.findings import add_findings_from
from transforms.common.sql import FIXED_POINT, Database
from transforms.law.permits import KEY
from transforms.store.charges import CHARGES_OF_INBOX

# An upgrade may move the last bit of a float, which is no change.
_NOISE = 1e-12
_CLOSED = Text(
    "The year {value} is closed, and its figures stand. The files as they are now would give others; "
    "those count only if the regulator reopens the year.",
    "{value} год закрыт, его цифры остаются прежними. По нынешним файлам получаются другие; они будут "
    "учтены, только если надзорный орган снова откроет этот год.",
)


def _figures(totals: str, charges: str) -> str:
    return f"""(
        SELECT {KEY}, emitted_t, amount, currency FROM {totals}
        LEFT JOIN (SELECT {KEY}, currency, sum(amount) AS amount FROM {charges} GROUP BY ALL) USING ({KEY})
        WHERE year IN (SELECT year FROM closed_years)
    )"""


def forget_late_changes(db: Database) -> None:
    db.execute("DELETE FROM late_changes; DELETE FROM state.findings WHERE code = 'closed_year'")


def find_late_changes(db: Database, inbox_totals: str) -> None:
    """The published tables hold the frozen figures, and the one that is named holds the inbox's totals."""
    db.execute(f"""
        INSERT INTO late_changes BY NAME
        SELECT {KEY}, a.emitted_t AS closed_t, b.emitted_t AS inbox_t,
            coalesce(inbox_t, 0)::{FIXED_POINT} - coalesce(closed_t, 0)::{FIXED_POINT} AS change_t,
            a.amount AS closed_amount, b.amount AS inbox_amount,
            CASE WHEN a.currency <> b.currency THEN NULL
                ELSE coalesce(b.amount - a.amount, b.amount, -a.amount) END AS change_amount,
            coalesce(a.currency, b.currency) AS currency
        FROM {_figures("facility_registry", "charges")} a
        FULL JOIN {_figures(inbox_totals, CHARGES_OF_INBOX)} b USING ({KEY})
        WHERE coalesce(abs(b.emitted_t - a.emitted_t) > {_NOISE} * a.emitted_t, true)
            OR (a.amount, a.currency) IS DISTINCT FROM (b.amount, b.currency)
        ORDER BY {KEY}
    """)
    # Files that have left the inbox are in order, and get no warning.
    still_sent = """
        SELECT NULL AS file, NULL AS line, 'period' AS field, year::VARCHAR AS value, facility_id
        FROM late_changes WHERE inbox_t IS NOT NULL GROUP BY facility_id, year ORDER BY ALL
    """
    add_findings_from(db, "totals", "warning", "closed_year", _CLOSED, still_sent, "value")
