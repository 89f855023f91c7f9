"""The checks that every activity shares, before any edition is tried."""

import numpy as np
import pyarrow as pa

from data_contracts.columns import Table
from data_contracts.findings import NEAREST, REJECTED_FACILITY, UNKNOWN_FACILITY, as_typed
from data_contracts.matching import Vocabulary
from data_contracts.periods import parse_period
from data_contracts.text import NO_TEXT, Text
from transforms.common.arrays import per_value
from transforms.engine.context import Context
from transforms.engine.row_findings import RowFindings

_TOO_LONG = {
    "hours": Text(
        "The period has only {most} hours. Give the time of one machine within the period.",
        "В периоде только {most} ч. Укажите время работы одной единицы за этот период.",
    ),
    "days": Text(
        "The period has only {most} days. Give the days within the period.",
        "В периоде только {most} дн. Укажите число дней за этот период.",
    ),
}
_MOST_FACILITIES_SUGGESTED = 50


def admit(rows: pa.Table, contract: Table, context: Context, findings: RowFindings) -> None:
    _check_facility(rows, context, findings)
    for column in contract.columns:
        if column.within_period and column.name in rows.column_names:
            _check_within_period(rows, column.name, column.within_period, findings)


def _check_within_period(rows: pa.Table, field: str, unit: str, findings: RowFindings) -> None:
    most = per_value(rows["period"], lambda text: getattr(parse_period(text), unit), np.inf)
    beyond = rows[field].to_numpy() > most
    for limit in np.unique(most[beyond]):
        message = _TOO_LONG[unit].fill(most=int(limit))
        findings.add(np.flatnonzero(beyond & (most == limit)), "error", "beyond_period", field, message)


def _check_facility(rows: pa.Table, context: Context, findings: RowFindings) -> None:
    unknown = np.flatnonzero(
        per_value(rows["facility_id"], lambda name: context.facility(name) is None, False)
    )
    if not len(unknown):
        return
    known = Vocabulary((name, name) for name in sorted(context.facilities))
    suggested = 0

    def message(facility_id: str, _: bool) -> Text:
        nonlocal suggested
        if facility_id in context.rejected_facilities:
            return REJECTED_FACILITY
        suggested += 1
        nearest = known.nearest(facility_id) if suggested <= _MOST_FACILITIES_SUGGESTED else []
        return UNKNOWN_FACILITY.then(NEAREST.fill(names=as_typed("; ".join(nearest))) if nearest else NO_TEXT)

    findings.add_by_value(unknown, "unknown_facility", "facility_id", message)
