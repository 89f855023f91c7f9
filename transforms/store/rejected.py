"""The year of each activity row that does not count, so that its fault touches no other year."""

import pyarrow as pa

from data_contracts.registry import FACILITY_ID, FILE, LINE, YEAR, Published
from transforms.common.arrays import Mask, years_of
from transforms.store.ledger import Ledger

REJECTED_ROWS = Published(
    "state.rejected_rows",
    "Activity rows with an error, and their year where it can be read",
    [FILE, LINE, FACILITY_ID, YEAR],
)


def store_rejected(ledger: Ledger, rows: pa.Table, rejected: Mask) -> None:
    if rejected.any() and "period" in rows.column_names:
        faulty = rows.select(["file", "line", "facility_id", "period"]).filter(rejected)
        years = years_of(faulty["period"])
        ledger.add(REJECTED_ROWS, faulty.append_column("year", years))
