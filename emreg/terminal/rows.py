"""Rows of a query as a table, CSV or JSON."""

import csv
import io
import json
import math
import sys
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import chain
from typing import TYPE_CHECKING

from emreg.terminal.console import CONTROL, printable, show_table

if TYPE_CHECKING:
    from transforms.common.sql import Database

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")


def show_rows(names: Sequence[str], rows: Iterable[Sequence[object]], form: str) -> None:
    if form == "table":
        show_table(names, rows)
        return
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        # Data for another program must not lose letters to the console's code page.
        sys.stdout.reconfigure(encoding="utf-8")
    if form == "csv":
        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerow(map(_csv_cell, names))
        writer.writerows(map(_csv_cell, row) for row in rows)
        return
    sys.stdout.write("[")
    for number, row in enumerate(rows):
        record = json.dumps(
            dict(zip(names, map(_json_value, row), strict=True)), ensure_ascii=False, default=str
        )
        record = CONTROL.sub(lambda found: f"\\u{ord(found[0]):04x}", record)
        sys.stdout.write(f"{',' if number else ''}\n{record}")
    sys.stdout.write("\n]\n")


def show_fetched(cursor: "Database", form: str) -> None:
    """The rows of an executed query, fetched as they are printed."""
    names = [column[0] for column in cursor.description]
    show_rows(names, chain.from_iterable(iter(lambda: cursor.fetchmany(10_000), [])), form)


def _csv_cell(value: object) -> object:
    """A spreadsheet would run text that looks like a formula; an apostrophe keeps it text."""
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, str):
        return value
    return ("'" if value.lstrip(" ").startswith(_FORMULA_STARTS) else "") + printable(value)


def _json_value(value: object) -> object:
    if isinstance(value, Decimal):
        return float(value)
    return None if isinstance(value, float) and not math.isfinite(value) else value
