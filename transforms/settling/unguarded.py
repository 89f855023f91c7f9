"""What an inbox with no `senders` takes on trust, and the regulator should know of."""

from collections.abc import Sequence

from data_contracts.master import FACILITIES, MASTER_TABLES, SENDERS
from data_contracts.text import Text
from transforms.common.findings import add_findings_from
from transforms.common.sql import Database, literal, scalar, text_table
from transforms.inbox.entries import InboxFile

_AMONG_OWN = Text(
    "The table `{table_name}` is the regulator's, but lies among an enterprise's own files, and counts. "
    "If the enterprise sent it, check it. With a table `senders` it would be refused.",
    "Таблицу `{table_name}` ведёт надзорный орган, но она лежит среди файлов предприятия и учтена. "
    "Если её прислало предприятие, проверьте её. При таблице `senders` она была бы отклонена.",
)
_OTHER_FOLDER = Text(
    "This file replaces rows of {replaced}, which lies in another folder. Check that its sender speaks for "
    "this facility. A table `senders` would see to that.",
    "Этот файл заменяет строки файла {replaced} из другой папки. Проверьте, вправе ли отправитель отчитываться "
    "за этот объект. Таблица `senders` следит за этим сама.",
)
# An enterprise's own list of its facilities is usual, and a second row for one is a conflict already.
_WATCHED = [t.name for t in MASTER_TABLES if t.sent_by == "regulator" and t not in (FACILITIES, SENDERS)]


def warn_of_trust(db: Database, files: Sequence[InboxFile]) -> None:
    watched = f"table_name IN ({', '.join(map(literal, _WATCHED))}) AND rows_read > 0"
    may_warn = f"SELECT (EXISTS (FROM files WHERE {watched}) OR EXISTS (FROM state.verdicts))"
    if not scalar(db, f"{may_warn} AND NOT EXISTS (FROM senders)"):
        return
    text_table(db, "in_folders", "path", [file.path for file in files if file.nested])
    db.execute("""
        CREATE OR REPLACE TEMP TABLE placed AS
        SELECT *, if(nested, split_part(path, '/', 1), path) AS place
        FROM (SELECT *, path IN (FROM in_folders) AS nested FROM files)
    """)
    # One enterprise that keeps a registry of its own has everything in one workbook, and nobody to mistrust.
    among_own = f"""
        SELECT file, NULL AS line, NULL AS field, NULL AS value, NULL AS facility_id, table_name
        FROM placed JOIN (
            SELECT place, count(DISTINCT facility_id) AS reported
            FROM state.submissions JOIN placed USING (file)
            WHERE place IN (SELECT place FROM placed WHERE {watched}) GROUP BY place
        ) USING (place)
        WHERE {watched} AND (nested OR reported < (SELECT count(*) FROM facilities))
    """
    add_findings_from(db, "inbox", "warning", "regulators_table", _AMONG_OWN, among_own, "table_name")
    replacing = """
        SELECT DISTINCT winner.file, NULL AS line, NULL AS field, NULL AS value, facility_id, loser.file AS replaced
        FROM state.verdicts v JOIN placed loser ON loser.file = v.file JOIN placed winner ON winner.file = other_file
        WHERE verdict = 'superseded' AND loser.nested AND winner.nested AND loser.place <> winner.place
    """
    add_findings_from(db, "inbox", "warning", "replaces_other_folder", _OTHER_FOLDER, replacing, "replaced")
