"""Keeps each sheet's header, and the findings' words for it.

A finding is stored with its marks. The view `findings` joins it to words that are worked out once for each
distinct header and mark, so the cost in Python does not grow with the findings, even if each has its own message.
"""

import hashlib
import json
from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

import pyarrow as pa

from transforms.common.sql import Database, insert
from transforms.common.wording import Wording, contract_named


class Header(NamedTuple):
    table: str | None
    columns: Sequence[tuple[str, str, int]]
    """Each one's name as a finding's `field` gives it, its text, and its position from 0."""


def _stored(header: Header) -> dict[str, str]:
    text = json.dumps(header, ensure_ascii=False)
    return {"layout": hashlib.sha256(text.encode(errors="replace")).hexdigest()[:24], "header": text}


def store_headers(db: Database, sheets: Iterable[tuple[str, str | None, Header]]) -> None:
    """Takes each sheet's label, its name in its workbook, and its header."""
    stored = cache(_stored)
    rows = [{"file": file, "sheet": sheet, **stored(header)} for file, sheet, header in sheets]
    insert(db, "state.sheets", pa.Table.from_pylist(rows))


def column_letters(position: int) -> str:
    """As a spreadsheet has them: A for 0, AA for 26."""
    more, last = divmod(position, 26)
    return (column_letters(more - 1) if more else "") + chr(ord("A") + last)


def word_findings(db: Database) -> None:
    """After the last finding is in. All is worked out afresh, so an incremental run gives what a full one does."""
    db.execute("DELETE FROM state.worded_columns; DELETE FROM state.worded_marks")
    marks = ", ".join(f"string_split(message_{language}, '`')[2:-2:2]" for language in ("en", "ru"))
    found = db.execute(f"""
        SELECT coalesce(layout, ''), any_value(header), list_distinct(list(field)),
            list_distinct(flatten(list(marks)))
        FROM (SELECT DISTINCT file, field, list_concat({marks}) AS marks FROM state.findings)
        LEFT JOIN state.sheets USING (file) GROUP BY 1 ORDER BY 1
    """)
    columns, words = [], []
    for layout, stored, fields, names in found.fetchall():
        header = Header(*json.loads(stored)) if stored else Header(None, ())
        typed = {name: " ".join(text.split()) for name, text, _ in header.columns}
        wording = Wording(contract_named(header.table), typed)
        columns += [{"layout": layout, "field": field, **_column(field, header, wording)} for field in fields]
        if said := [wording.mark(name) for name in names]:
            en, ru = zip(*said, strict=True)
            words.append({"layout": layout, "marks": names, "en": en, "ru": ru})
    insert(db, "state.worded_columns", pa.Table.from_pylist(columns))
    insert(db, "state.worded_marks", pa.Table.from_pylist(words))


def _column(field: str, header: Header, wording: Wording) -> dict[str, object]:
    position = next((position for name, _, position in header.columns if name == field), None)
    words = wording.column(field)
    return {
        "header": wording.headers.get(field),
        "column_number": None if position is None else position + 1,
        "letters": None if position is None else column_letters(position),
        "en": words.en if words else field,
        # A quantity that a method works out is no column of hers.
        "ru": words.ru if words else None if header.columns and field.isascii() else field,
    }
