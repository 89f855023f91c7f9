"""Keeps each sheet's header, and the findings' words for it.

A finding is stored with its marks. The view `findings` joins it to words that are worked out once for each
distinct header and message, so the cost does not grow with the rows.
"""

import hashlib
import json
from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

import pyarrow as pa

from data_contracts.text import Text
from transforms.common.sql import Database, insert
from transforms.common.wording import Wording, contract_named

_SHEETS_OF_FINDINGS = "state.findings LEFT JOIN state.sheets USING (file)"


class Header(NamedTuple):
    table: str | None
    columns: Sequence[tuple[str, str, int]]
    """Each one's name as a finding's `field` gives it, its text, and its position from 0."""


def store_headers(db: Database, sheets: Iterable[tuple[str, str | None, Header]]) -> None:
    """Takes each sheet's label, its name in its workbook, and its header."""
    rows = []
    for file, sheet, header in sheets:
        text = json.dumps(header, ensure_ascii=False)
        layout = hashlib.sha256(text.encode(errors="replace")).hexdigest()[:24]
        rows.append({"file": file, "sheet": sheet, "layout": layout, "header": text})
    insert(db, "state.sheets", pa.Table.from_pylist(rows))


def column_letters(position: int) -> str:
    """As a spreadsheet has them: A for 0, AA for 26."""
    more, last = divmod(position, 26)
    return (column_letters(more - 1) if more else "") + chr(ord("A") + last)


def word_findings(db: Database) -> None:
    """After the last finding is in. All is worked out afresh, so an incremental run gives what a full one does."""
    db.execute(f"""
        CREATE OR REPLACE TEMP TABLE to_word AS
        SELECT DISTINCT coalesce(layout, '') AS layout, field, message_en, message_ru FROM {_SHEETS_OF_FINDINGS};
        DELETE FROM state.worded_columns; DELETE FROM state.worded_messages
    """)
    stored = db.execute("SELECT DISTINCT layout, header FROM state.sheets SEMI JOIN to_word USING (layout)")
    headers = {layout: Header(*json.loads(text)) for layout, text in stored.fetchall()}
    headers[""] = Header(None, ())

    @cache
    def wording(layout: str) -> Wording:
        table, columns = headers[layout]
        return Wording(contract_named(table), {name: " ".join(text.split()) for name, text, _ in columns})

    fields = db.execute("SELECT DISTINCT layout, field FROM to_word WHERE field IS NOT NULL ORDER BY ALL")
    columns = [
        {"layout": layout, "field": field, **_column(field, headers[layout], wording(layout))}
        for layout, field in fields.fetchall()
    ]
    marked = db.execute("""
        SELECT DISTINCT layout, message_en, message_ru FROM to_word
        WHERE contains(message_en, '`') OR contains(message_ru, '`') ORDER BY ALL
    """)
    messages = [
        {
            "layout": layout,
            "marked_en": en,
            "marked_ru": ru,
            **wording(layout).message(Text(en, ru))._asdict(),
        }
        for layout, en, ru in marked.fetchall()
    ]
    insert(db, "state.worded_columns", pa.Table.from_pylist(columns))
    insert(db, "state.worded_messages", pa.Table.from_pylist(messages))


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
