"""What each receipt says, read from the registry for many recipients at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from data_contracts.findings import NEAREST
from data_contracts.text import Text
from emreg.reports.region.tables import APART
from emreg.reports.subjects import Record
from emreg.stored import Correspondence
from transforms.common.sql import literal

_RECIPIENTS_AT_A_TIME = 250
_OF_ANOTHER = Text(
    "Another sender has sent data of this facility that clash with these or replace them. "
    "Agree who reports them, or ask the regulator.",
    "Другой отправитель прислал по этому объекту данные, которые пересекаются с вашими или заменяют их. "
    "Договоритесь, кто их сдаёт, или обратитесь в надзорный орган.",
)
_FACILITIES = """
    SELECT r.*, name, (
        SELECT list(recipient ORDER BY recipient) FROM recipients o
        WHERE o.facility_id = r.facility_id AND o.recipient <> r.recipient
    ) AS others
    FROM recipients r LEFT JOIN facilities USING (facility_id)
"""
# Only her own years: that others have begun a new one is no news for her.
_YEARS = """
    SELECT recipient, s.*, currency, amount, unpriced_t, provisional, year IN (SELECT year FROM closed_years) AS closed
    FROM recipients JOIN reporting_status s USING (facility_id)
    LEFT JOIN charges_by_facility USING (facility_id, year)
    WHERE status IN ('reported', 'partial') OR status = 'rejected' AND (facility_id, year) IN (
        SELECT (facility_id, min(year)) FROM error_years WHERE line IS NOT NULL
        GROUP BY facility_id, file, line HAVING count(*) = 1
    )
"""
_SUBSTANCES = f"""
    FROM recipients JOIN (
        SELECT facility_id, year, pollutant_code, {APART} FROM emissions WHERE {{whose}} GROUP BY ALL
    ) USING (facility_id) LEFT JOIN (
        SELECT facility_id, year, pollutant_code, sum(amount) AS amount, min(currency) AS currency,
            bool_or(amount IS NULL AND status <> 'not_charged') AS unpriced
        FROM charges WHERE {{whose}} GROUP BY ALL
    ) USING (facility_id, year, pollutant_code) LEFT JOIN pollutants USING (pollutant_code)
"""


@dataclass(frozen=True)
class Receipt:
    recipient: str
    facilities: Sequence[Record]
    years: Sequence[Record]
    substances: Sequence[Record]
    files: Sequence[Record]
    findings: Sequence[Record]


def receipts(post: Correspondence) -> Iterator[Receipt]:
    everyone = post.recipients
    for first in range(0, len(everyone), _RECIPIENTS_AT_A_TIME):
        some = everyone[first : first + _RECIPIENTS_AT_A_TIME]
        names = ", ".join(map(literal, some))
        whose = f"facility_id IN (SELECT facility_id FROM recipients WHERE recipient IN ({names}))"
        facilities = post.by_recipient(some, _FACILITIES, "facility_id")
        years = post.by_recipient(some, _YEARS, "facility_id, year DESC")
        substances = post.by_recipient(
            some, _SUBSTANCES.format(whose=whose), "facility_id, year DESC, pollutant_code"
        )
        files, findings = post.files(some), post.findings(some)
        for name in some:
            others = {other for facility in facilities[name] for other in facility["others"] or ()}
            told = [_without_others(finding, others) for finding in findings[name]]
            yield Receipt(name, facilities[name], years[name], substances[name], files[name], told)


def _without_others(finding: Record, other_senders: set[str]) -> Record:
    """A message may suggest other facilities, or name the file of a sender who shares hers."""
    message = Text(finding["message_en"], finding["message_ru"])
    if finding["code"] == "unknown_facility":
        leads = NEAREST.fill(names="")
        message = Text(
            *(text.partition(lead[:-1])[0].strip() for text, lead in zip(message, leads, strict=True))
        )
    if any(f" {folder}/" in f" {message.en}" for folder in other_senders):
        message = _OF_ANOTHER
    return {**finding, "message_en": message.en, "message_ru": message.ru}
