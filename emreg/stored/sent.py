"""Who sent what: the files and findings of each recipient of a receipt, and of no other.

A recipient is a sender's folder, or a facility where the inbox has no senders.
"""

from collections import defaultdict
from collections.abc import Sequence

from data_contracts.findings import FINDINGS_ORDER, ROUTINE_CODES
from data_contracts.master import MASTER_TABLES
from emreg.stored.reader import Reader
from reference.tables import Row
from transforms.common.sql import literal
from transforms.store.kept import FAULTY_ROWS, HEADER_LINE, MOST_FAULTY_ROWS

_MOST_FINDINGS = 3 * MOST_FAULTY_ROWS
_REGULATORS = tuple(table.name for table in MASTER_TABLES if table.sent_by == "regulator")
_FOUND = "(SELECT f.*, coalesce(path, file) AS path, table_name FROM findings f LEFT JOIN files USING (file))"
_COUNTS = "rows_accepted AS accepted, rows_rejected AS rejected, rows_superseded AS superseded"
_OF_SENDERS = f"""
    CREATE OR REPLACE TEMP TABLE recipients AS SELECT folder AS recipient, facility_id FROM senders;
    CREATE OR REPLACE TEMP TABLE received AS
    SELECT sender AS recipient, file, {_COUNTS} FROM files WHERE sender IS NOT NULL;
    CREATE OR REPLACE TEMP VIEW addressed AS
    -- What names none of a folder's facilities was given to each of them.
    (
        SELECT split_part(path, '/', 1) AS recipient, true AS own, * FROM {_FOUND}
        WHERE recipient IN (SELECT folder FROM senders)
        QUALIFY row_number() OVER (PARTITION BY file, line, field, value, code, message_ru ORDER BY facility_id) = 1
    )
    UNION ALL BY NAME
    SELECT recipient, false AS own, f.* FROM {_FOUND} f JOIN recipients USING (facility_id)
    WHERE coalesce(NOT contains(path, '/') AND path NOT IN (SELECT recipient FROM recipients), true)
        AND table_name IS DISTINCT FROM 'senders'
"""
_OF_FACILITIES = f"""
    CREATE OR REPLACE TEMP TABLE recipients AS SELECT facility_id AS recipient, facility_id FROM facilities;
    -- A file is one facility's if it names no other, or if the others are unknown and it bears that one's id.
    -- So is every file of a folder that names only one listed facility.
    CREATE OR REPLACE TEMP TABLE owned AS
    WITH named AS (
        SELECT path, facility_id, if(facility_id IN (SELECT recipient FROM recipients), facility_id, NULL) AS listed,
            if(contains(path, '/'), split_part(path, '/', 1), NULL) AS folder
        FROM (
            SELECT path, facility_id FROM files LEFT JOIN state.row_counts USING (file)
            UNION SELECT path, facility_id FROM {_FOUND} WHERE path IS NOT NULL
        ) WHERE NOT starts_with(lower(path), 'reference/')
    )
    SELECT path, coalesce(of_file, of_folder) AS recipient FROM (
        SELECT path, folder, CASE WHEN count(DISTINCT listed) = 1 AND (
            count(DISTINCT facility_id) = 1 OR contains(path, min(listed))
        ) THEN min(listed) END AS of_file FROM named GROUP BY path, folder
    ) LEFT JOIN (
        SELECT folder, min(listed) AS of_folder FROM named GROUP BY folder HAVING count(DISTINCT listed) = 1
    ) USING (folder) WHERE recipient IS NOT NULL;
    CREATE OR REPLACE TEMP TABLE received AS
    FROM (
        SELECT recipient, file, {_COUNTS} FROM files JOIN owned USING (path)
        UNION ALL
        SELECT facility_id, file, sum(accepted), sum(rejected), sum(superseded)
        FROM state.row_counts JOIN (FROM files ANTI JOIN owned USING (path)) USING (file) GROUP BY ALL
    ) WHERE file NOT IN (SELECT file FROM files WHERE table_name IN {_REGULATORS});
    CREATE OR REPLACE TEMP VIEW addressed AS
    SELECT coalesce(o.recipient, facility_id) AS recipient, coalesce(table_name, '') NOT IN {_REGULATORS} AS own, f.*
    FROM {_FOUND} f LEFT JOIN owned o USING (path)
    WHERE coalesce(o.recipient, facility_id) IN (SELECT recipient FROM recipients)
"""


class Correspondence:
    """Leaves temporary tables on the connection. `recipients` has each one's facilities."""

    def __init__(self, db: Reader) -> None:
        self.db = db
        self.has_senders = bool(db.scalar("SELECT count(*) FROM senders"))
        db.execute(_OF_SENDERS if self.has_senders else _OF_FACILITIES)
        db.execute(f"""
            CREATE OR REPLACE TEMP TABLE told AS
            SELECT *, count(*) OVER (PARTITION BY recipient) AS listed FROM (
                SELECT *, row_number() OVER (PARTITION BY recipient, file, severity ORDER BY {FINDINGS_ORDER}) AS turn
                FROM (
                    SELECT *, if(code IN {ROUTINE_CODES}, count(*) OVER alike, 1) AS occurrences,
                        count(*) FILTER (severity = 'error' AND own) OVER (PARTITION BY recipient) AS errors
                    FROM addressed WINDOW alike AS (PARTITION BY recipient, code, field, message_ru)
                    QUALIFY code NOT IN {ROUTINE_CODES} OR row_number() OVER (alike ORDER BY file, line) = 1
                )
            ) QUALIFY row_number() OVER (PARTITION BY recipient ORDER BY severity, turn, file) <= {_MOST_FINDINGS}
        """)
        self._keeps_rows = db.has_table(FAULTY_ROWS.name)

    @property
    def recipients(self) -> list[str]:
        query = "SELECT DISTINCT recipient FROM recipients ORDER BY recipient"
        return [name for (name,) in self.db.rows(query)]

    @property
    def errors_of_nobody(self) -> int:
        """Those that no receipt is given."""
        place = "SELECT DISTINCT file, line, field, code"
        query = f"{place} FROM findings WHERE severity = 'error' EXCEPT {place} FROM addressed"
        return self.db.scalar(f"SELECT count(*) FROM ({query})")

    def by_recipient(self, recipients: Sequence[str], query: str, order: str) -> dict[str, list[Row]]:
        """The rows of a query that has the column `recipient`."""
        grouped = defaultdict(list)
        chosen = f"recipient IN ({', '.join(map(literal, recipients))})"
        for row in self.db.records(f"FROM ({query}) WHERE {chosen} ORDER BY {order}"):
            grouped[row["recipient"]].append(row)
        return grouped

    def files(self, recipients: Sequence[str]) -> dict[str, list[Row]]:
        """Also those that were not opened, which have no counts. A file shared with others has no `sha256`."""
        own = "true" if self.has_senders else "path IN (SELECT path FROM owned)"
        query = f"""
            SELECT r.*, path, table_name, if({own}, sha256, NULL) AS sha256 FROM received r JOIN files USING (file)
            UNION ALL BY NAME
            SELECT DISTINCT recipient, file, path FROM told ANTI JOIN received USING (recipient, file)
            WHERE own AND severity = 'error' AND file IS NOT NULL
        """
        return self.by_recipient(recipients, query, "file")

    def findings(self, recipients: Sequence[str]) -> dict[str, list[Row]]:
        """With the `cells` of the row and the `headers` of its sheet, where they are kept and are her own."""
        query = "SELECT *, NULL AS cells, NULL AS headers FROM told"
        if self._keeps_rows:
            query = f"""
                SELECT t.*, if(own, r.cells, NULL) AS cells, h.cells AS headers FROM told t
                LEFT JOIN {FAULTY_ROWS.name} r USING (file, line)
                LEFT JOIN {FAULTY_ROWS.name} h ON h.file = r.file AND h.line = {HEADER_LINE}
            """
        return self.by_recipient(recipients, query, f"{FINDINGS_ORDER}, value, facility_id")
