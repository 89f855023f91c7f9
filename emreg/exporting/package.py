"""A folder of tables with its Frictionless `datapackage.json`."""

import json
import re
import tempfile
from pathlib import Path
from typing import Any

import pyarrow as pa

from data_contracts.text import Text
from emreg.exporting.files import FileFormat, refuse_registry_files, write_rows
from emreg.exporting.tables import Exported, exported_tables
from emreg.stored import Reader
from transforms.common.errors import WrongCallError

DESCRIPTOR = "datapackage.json"
_PACKAGE_NAME = "emission-registry"
_OWN_PATH = re.compile(r"((inputs|reference)/)?\w+\.(parquet|csv)")
# Frictionless lets no part of a key be blank, and these keys have such a part.
_BLANK_IN_KEY = {
    "abatement", "permits", "tax_rates", "permit_use", "permits_exceeded", "quarterly_charges", "charges_by_taxpayer",
}  # fmt: skip
_CSV = {
    "mediatype": "text/csv",
    "encoding": "utf-8",
    "dialect": {"csv": {"delimiter": ",", "skipInitialSpace": False}},
}
_CSV_NOTE = " In CSV, text that starts with =, +, - or @ has an apostrophe put before it."
_OCCUPIED = Text(
    "{path} is there already, and no export wrote it. Name a new or empty folder.",
    "{path} уже существует и создан не выгрузкой. Укажите новую или пустую папку.",
)
_NO_FORMAT = Text("The format must be parquet or csv.", "Формат должен быть parquet или csv.")


def export(db: Reader, to: Path, form: FileFormat, *, public: bool) -> list[Path]:
    """An earlier export in the folder is replaced whole, so that a public one keeps nothing of a full one."""
    if form not in ("parquet", "csv"):
        raise WrongCallError(_NO_FORMAT)
    if to.exists() and not to.is_dir():
        raise WrongCallError(_OCCUPIED.fill(path=to))
    tables = {f"{t.name.replace('.', '/')}.{form}": t for t in exported_tables(db, public=public)}
    earlier = _earlier_files(to)
    for name in (*tables, DESCRIPTOR):
        refuse_registry_files(to / name)
        if name not in earlier and (to / name).exists():
            raise WrongCallError(_OCCUPIED.fill(path=to / name))
    to.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".emreg-", dir=to) as work:
        resources = [_write(db, table, Path(work), name, form) for name, table in tables.items()]
        package = {**_about(db, form, public=public), "resources": resources}
        Path(work, DESCRIPTOR).write_text(json.dumps(package, ensure_ascii=False, indent=1), encoding="utf-8")
        for name in earlier:
            (to / name).unlink(missing_ok=True)
        for folder in {(to / name).parent for name in earlier} - {to}:
            if folder.is_dir() and not any(folder.iterdir()):
                folder.rmdir()
        # The descriptor goes first, so that an export that is cut short still lists what to replace.
        for name in (DESCRIPTOR, *tables):
            (to / name).parent.mkdir(exist_ok=True)
            Path(work, name).replace(to / name)
    return [to / name for name in (DESCRIPTOR, *tables)]


def _earlier_files(folder: Path) -> list[str]:
    try:
        package = json.loads((folder / DESCRIPTOR).read_bytes())
        paths = [resource["path"] for resource in package["resources"]]
        return [*filter(_OWN_PATH.fullmatch, paths), DESCRIPTOR] if package["name"] == _PACKAGE_NAME else []
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        return []


def _about(db: Reader, form: FileFormat, *, public: bool) -> dict[str, Any]:
    run = db.run
    what = "The public tables" if public else "Every table"
    return {
        "name": _PACKAGE_NAME,
        "profile": "data-package",
        "title": "Registry of air emissions",
        "description": f"{what} of run {run['run_id']}." + _CSV_NOTE * (form == "csv"),
        "created": f"{run['finished_at']:%Y-%m-%dT%H:%M:%SZ}",
    }


def _write(db: Reader, table: Exported, folder: Path, name: str, form: FileFormat) -> dict[str, Any]:
    location = folder / name
    location.parent.mkdir(exist_ok=True)
    columns = write_rows(db.execute(table.query), location, form)
    schema: dict[str, Any] = {"fields": [_field(column, table.comments[column.name]) for column in columns]}
    for field in schema["fields"] if form == "parquet" else ():
        if field["type"] != "string":
            # Frictionless reads Parquet through pandas, and does not know its nulls.
            field["missingValues"] = ["", "nan", "NaT"]
    if table.key and table.name not in _BLANK_IN_KEY:
        schema["primaryKey"] = list(table.key)
    return {
        "name": table.name,
        "type": "table",
        "description": table.comment,
        "path": name,
        "format": form,
        **(_CSV if form == "csv" else {"mediatype": "application/vnd.apache.parquet"}),
        "schema": schema,
    }


def _field(column: pa.Field, comment: str) -> dict[str, str]:
    tests = {
        "integer": pa.types.is_integer,
        "number": lambda kind: pa.types.is_floating(kind) or pa.types.is_decimal(kind),
        "boolean": pa.types.is_boolean,
        "datetime": pa.types.is_timestamp,
    }
    kind = next((name for name, test in tests.items() if test(column.type)), "string")
    return {"name": column.name, "type": kind} | ({"description": comment} if comment else {})
