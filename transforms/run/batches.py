"""Calculates one batch and counts its rows."""

from typing import NamedTuple

import numpy as np
import pyarrow as pa

from methods.catalogue import all_methods, contracts
from transforms.common.arrays import Mask, combinations, take
from transforms.common.findings import FINDINGS_SCHEMA
from transforms.engine.also_lacking import tell_what_else_is_lacking
from transforms.engine.calculate import calculate_batch
from transforms.engine.context import Context
from transforms.store.ledger import Ledger
from transforms.store.rejected import store_rejected
from transforms.store.schema import ROW_COUNTS, SUPERSEDED_FAULTS


class Judged(NamedTuple):
    rows: pa.Table
    superseded: Mask
    conflicting: Mask


def calculate_judged(ledger: Ledger, table: str, judged: Judged, context: Context) -> None:
    rows, superseded, conflicting = judged
    faulty = rows["rejected"].to_numpy()
    ledger.add(SUPERSEDED_FAULTS, rows.select(["file", "line"]).filter(superseded & faulty))
    accepted, said = np.zeros(rows.num_rows, bool), FINDINGS_SCHEMA.empty_table()
    standing = np.flatnonzero(~superseded & ~conflicting & ~faulty)
    activity = contracts()[table], all_methods()[table], context
    if len(standing):
        accepted[standing], said = calculate_batch(ledger, take(rows, standing), *activity)
    if (in_error := ~accepted & ~superseded & (faulty | ~conflicting)).any():
        tell_what_else_is_lacking(ledger, rows.filter(in_error), said, *activity)
    _count(ledger, rows, accepted, superseded)
    store_rejected(ledger, rows, ~accepted & (faulty | ~superseded))


def _count(ledger: Ledger, rows: pa.Table, accepted: Mask, superseded: Mask) -> None:
    fates = {"accepted": accepted, "superseded": superseded, "rejected": ~accepted & ~superseded}
    counted = rows.select(["file", "facility_id"])
    groups, samples = combinations(counted)
    counted = counted.take(samples)
    for name, these in fates.items():
        counted = counted.append_column(name, pa.array(np.bincount(groups[these], minlength=len(samples))))
    ledger.add(ROW_COUNTS, counted, master=False)
