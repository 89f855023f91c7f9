"""Methods and tables as JSON, so that a registry can explain itself after the code has moved on."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import fields, is_dataclass, replace
from typing import Any

from data_contracts.columns import Column, Table
from data_contracts.text import Text
from methods import declaration
from methods.declaration import Method
from reference.tables import Erratum, ReferenceTable, Value
from transforms.common.library import Library
from transforms.common.sql import Database, literal, quoted, records

_DECLARED = [kind for kind in vars(declaration).values() if isinstance(kind, type) and is_dataclass(kind)]
_KINDS = {kind.__name__: kind for kind in (*_DECLARED, Column, Table, Text, ReferenceTable, Erratum, Value)}


def _plain(value: Any) -> Any:
    if isinstance(value, Text):
        return {"$": "Text", **value._asdict()}
    if is_dataclass(value):
        given = {f.name: _plain(v) for f in fields(value) if (v := getattr(value, f.name)) != f.default}
        return {"$": type(value).__name__, **given}
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    return [_plain(item) for item in value] if isinstance(value, list | tuple) else value


def to_json(value: object) -> str:
    return json.dumps(_plain(value), ensure_ascii=False)


def from_json(text: str) -> Any:
    return json.loads(
        text, object_hook=lambda found: _KINDS[found.pop("$")](**found) if "$" in found else found
    )


def digest(*parts: str) -> str:
    return hashlib.sha256("\x00".join(parts).encode("utf-8", "surrogatepass")).hexdigest()[:16]


def table_digest(table: ReferenceTable) -> str:
    return digest(to_json(replace(table, rows=())), json.dumps(table.rows))


def formulas_digest(method: Method) -> str:
    stated = [method.steps, method.branches, method.status, method.measured]
    return digest(to_json([*stated, method.describes, method.ceilings, method.running_h]))


def stored_library(db: Database, table_ids: Iterable[str]) -> Library:
    tables = {}
    for table_id in table_ids:
        [listed] = records(db, f"FROM reference_tables WHERE table_id = {literal(table_id)}")
        rows = records(
            db, f"SELECT * EXCLUDE position FROM reference.{quoted(listed['stored_as'])} ORDER BY position"
        )
        tables[table_id] = replace(from_json(listed["description"]), rows=rows)
    return Library(tables)
