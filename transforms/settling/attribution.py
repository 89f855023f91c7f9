"""Gives every finding of a sender's folder to that sender's facilities, and keeps their number within bounds."""

from data_contracts.findings import UNKNOWN_FACILITY
from data_contracts.text import Text
from transforms.common.sql import Database, literal, scalar
from transforms.inbox.allowance import FINDINGS_KEPT

TOO_MANY = "too_many_findings"
NOT_IN_FACILITIES = Text(
    "The table `senders` lists this facility, but the table `facilities` does not. The regulator must add it.",
    "Этот объект есть в таблице `senders`, но его нет в таблице `facilities`. Добавить его должен надзорный орган.",
)
_FOLDER = "split_part(file, '/', 1)"
_SENT = f"{_FOLDER} IN (SELECT folder FROM senders) AND stage <> 'totals'"
# A finding leaves the stage `read` when it is given away, so that it is not then dropped with the facility's rows.
_STAGE = "if(stage = 'read', 'sender', stage)"


def attribute_findings(db: Database) -> None:
    """A second call changes nothing, so the findings that a run keeps from the last one stay as they were."""
    if not scalar(db, "SELECT count(*) FROM senders"):
        return
    _tidy(db)
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE unsettled AS
        SELECT file, {_STAGE} AS step FROM state.findings WHERE {_SENT} AND code <> '{TOO_MANY}'
        GROUP BY ALL HAVING bool_or(facility_id IS NULL) OR count(*) > {FINDINGS_KEPT.most}
    """)
    if scalar(db, "SELECT count(*) FROM unsettled"):
        _share_out(db)


def _tidy(db: Database) -> None:
    """A refused row's other faults would only distract, and the nearest facilities are other senders'."""
    db.execute(f"""
        DELETE FROM state.findings f WHERE stage = 'read' AND code <> 'not_allowed' AND EXISTS (
            FROM state.findings r
            WHERE r.stage = 'read' AND r.code = 'not_allowed' AND r.file = f.file AND r.line = f.line
        );
        UPDATE state.findings
        SET message_en = {literal(NOT_IN_FACILITIES.en)}, message_ru = {literal(NOT_IN_FACILITIES.ru)}
        WHERE code = 'unknown_facility' AND starts_with(message_en, {literal(UNKNOWN_FACILITY.en)}) AND {_SENT}
    """)


def _share_out(db: Database) -> None:
    unsettled = f"FROM state.findings WHERE (file, {_STAGE}) IN (SELECT (file, step) FROM unsettled)"
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE shared AS
        SELECT * EXCLUDE (folder, facilities), sum(if(facility_id IS NULL, facilities, 1)) OVER (
            PARTITION BY file, {_STAGE}
            ORDER BY severity, line NULLS FIRST, code, field, value, facility_id, message_en ROWS UNBOUNDED PRECEDING
        ) <= {FINDINGS_KEPT.most} AS kept
        FROM (SELECT DISTINCT * {unsettled})
        JOIN (SELECT folder, count(*) AS facilities FROM senders GROUP BY folder) ON folder = {_FOLDER};
        DELETE {unsettled}
    """)
    message = FINDINGS_KEPT.exceeded("").message
    db.execute(f"""
        INSERT INTO shared BY NAME
        SELECT min(severity) AS severity, '{TOO_MANY}' AS code, file, {_STAGE} AS stage, true AS kept,
            {literal(message.en)} AS message_en, {literal(message.ru)} AS message_ru
        FROM shared WHERE NOT kept GROUP BY file, {_STAGE};
        INSERT INTO state.findings BY NAME SELECT * EXCLUDE kept FROM shared WHERE kept AND facility_id IS NOT NULL;
        INSERT INTO state.findings BY NAME
        SELECT * EXCLUDE (kept, folder, owner) REPLACE (owner AS facility_id, {_STAGE} AS stage)
        FROM shared JOIN (SELECT folder, facility_id AS owner FROM senders) ON folder = {_FOLDER}
        WHERE kept AND facility_id IS NULL
    """)
