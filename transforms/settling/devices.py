"""The efficiency of a cleaning device that an abatement row only names."""

from functools import cache

import pyarrow as pa

from data_contracts.findings import Finding
from data_contracts.matching import Vocabulary
from data_contracts.text import Text
from reference.citing import cite
from reference.editions import by_preference
from reference.pollutants import STATE_SELECTORS, pollutants
from reference.spellings import spellings
from reference.tables import PRINTED_TABLE, USER_ORIGIN, ReferenceTable, Row, table_ids
from transforms.common.findings import add_findings
from transforms.common.library import Library
from transforms.common.sql import Database, records, registered

_UNKNOWN = Text(
    "The tables give no efficiency for this device. Nearest: {names}. Name one of them, or give efficiency_pct.",
    "В таблицах нет эффективности этого аппарата. Ближайшие: {names}. Выберите один или укажите efficiency_pct.",
)
_WRONG_STATE = Text(
    "{table} gives this device's efficiency for {state} only. Give efficiency_pct.",
    "{table}: эффективность этого аппарата дана только для группы {state}. Укажите efficiency_pct.",
)


def device_table_ids(country: str | None = None) -> list[str]:
    shipped = set(table_ids())
    return [name for edition in by_preference(country) if (name := f"{edition}/cleaning_devices") in shipped]


def fill_efficiencies(db: Database, library: Library) -> None:
    """Complete or reject the rows of the temporary table `candidates` that have no efficiency."""
    blank = records(
        db,
        """SELECT c.file, c.line, facility_id, device, pollutant, region[:2] AS country
        FROM candidates c LEFT JOIN facilities USING (facility_id)
        WHERE status = 'accepted' AND efficiency_pct IS NULL""",
    )
    if not blank:
        return
    others = spellings("device")
    devices = {row["device"] for name in device_table_ids() for row in library.table(name).rows}
    vocabulary = Vocabulary((s, key) for key in sorted(devices) for s in (key, *others.get(key, ())))

    @cache
    def efficiency(device: str, pollutant: str, country: str | None) -> tuple[float, str] | Text:
        for table in map(library.table, device_table_ids(country)):
            keys = vocabulary.candidates(device)
            found = [row for row in table.rows if row["device"] in keys and row["efficiency_pct"] is not None]
            if len(found) == 1:
                return _for_pollutant(table, found[0], pollutant)
        return _UNKNOWN.fill(names="; ".join(vocabulary.nearest(device)))

    findings, filled = [], []
    for row in blank:
        found = efficiency(row["device"], row["pollutant"], row["country"])
        if isinstance(found, Text):
            place = row["file"], row["line"], "device", row["device"], row["facility_id"]
            findings.append(Finding("error", "unknown_key", found, *place))
        filled.append((row["file"], row["line"], *((None, None) if isinstance(found, Text) else found)))
    add_findings(db, "master", findings)
    schema = {"_file": pa.string(), "_line": pa.int32(), "_efficiency": pa.float64(), "_source": pa.string()}
    with registered(db, _filled=pa.table(list(zip(*filled, strict=True)), schema=pa.schema(schema))):
        db.execute("""
            UPDATE candidates SET efficiency_pct = _efficiency, efficiency_source = _source,
                status = if(_efficiency IS NULL, 'rejected', status)
            FROM _filled WHERE file = _file AND line = _line
        """)


def _for_pollutant(table: ReferenceTable, row: Row, pollutant: str) -> tuple[float, str] | Text:
    known = pollutants().get(pollutant)
    if row["applies_to"] != (STATE_SELECTORS[known.state] if known else pollutant):
        return _WRONG_STATE.fill(table=cite(table, row.get(PRINTED_TABLE)), state=row["applies_to"])
    return row["efficiency_pct"], row.get(
        USER_ORIGIN
    ) or f"{cite(table, row.get(PRINTED_TABLE)).en}, row {row['printed_row']}"
