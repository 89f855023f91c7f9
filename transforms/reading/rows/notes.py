"""What a batch carries besides its values, so that later findings can speak of the cells as they were sent."""

from collections.abc import Mapping

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from transforms.common.arrays import Mask, encoded, mask
from transforms.reading.formats.grid import SPACES
from transforms.reading.results import FAULTY, OF_CELLS_ALONE, TYPED
from transforms.reading.rows.pieces import Stack
from transforms.reading.rows.report import Report
from transforms.reading.values.cells import Reading, unmarked

_READ_AS_KEYS = ("choice", "flag", "pollutant")


def typed_cells(
    stack: Stack, readings: Mapping[str, Reading], converted: Mapping[str, Mask]
) -> dict[str, pa.Array]:
    typed = {}
    for name, reading in readings.items():
        if stack.table.by_name[name].kind in _READ_AS_KEYS:
            texts = pc.utf8_trim(unmarked(reading.texts), SPACES).dictionary_encode()
            typed[TYPED + name] = texts.take(
                pa.array(reading.text_of_row, mask=mask(reading.values.is_null()))
            )
        elif name in converted and converted[name].any():
            cells = pc.if_else(converted[name], unmarked(stack.cells(name)), None)
            typed[TYPED + name] = encoded(cells)
    return typed


def faulty_cells(stack: Stack, report: Report) -> dict[str, pa.Array]:
    """A fault of a row's shape, or a header that nobody can read, puts every cell in doubt."""
    if not report.faulty:
        return {}
    notes, in_doubt = {}, np.zeros(stack.count, bool)
    for field, rows in report.faulty.items():
        if field in stack.table.by_name:
            notes[f"{FAULTY}{field}"] = pa.array(rows)
        else:
            in_doubt |= rows
    return notes | {OF_CELLS_ALONE: pa.array(report.rejected & ~in_doubt)}
