"""What a row's equipment is, where the editions of its activity describe different things."""

import re
from functools import cache

import numpy as np
import pyarrow as pa

from data_contracts.activity import APPLIANCE, EQUIPMENT
from data_contracts.columns import Column
from transforms.common.arrays import per_value
from transforms.engine.context import Context

UNSAID = -1


def given_appliances(rows: pa.Table, column: Column) -> np.ndarray:
    """Each row's position among the column's choices."""
    if APPLIANCE not in rows.column_names:
        return np.full(rows.num_rows, UNSAID)
    return per_value(rows[APPLIANCE], list(column.choices).index, UNSAID)


def cued_appliances(rows: pa.Table, column: Column, context: Context) -> np.ndarray:
    """The same, by the first of the row's words and its source's name that speaks of one kind alone."""
    choices = list(column.choices)

    @cache
    def named_in(words: str) -> int:
        plain = words.casefold().replace("ё", "е")
        found = [choice for choice, cue in column.cues.items() if re.search(cue, plain)]
        return choices.index(found[0]) if len(found) == 1 else UNSAID

    texts = [rows[name] for name in (EQUIPMENT.name, *column.cued_by) if name in rows.column_names]
    cued = np.full(rows.num_rows, UNSAID)
    for words in (*texts, *context.of_sources(rows, ["source_name"]).columns):
        cued = np.where(cued == UNSAID, per_value(words, named_in, UNSAID), cued)
    return cued
