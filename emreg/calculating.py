"""Calculating pandas frames, by the steps of a run and with nothing written."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import pandas as pd

from data_contracts.findings import Finding
from data_contracts.text import Language, Text
from transforms.common.errors import WrongCallError
from transforms.common.settings import Settings, with_settings
from transforms.engine.context import STAND_IN_FACILITY
from transforms.inbox.entries import InboxFile
from transforms.reading.formats.frames import as_parquet
from transforms.run.trial import receive_held, worked_out

_NOT_FRAMES = Text(
    'Give a dict of pandas frames by table name, such as {"facilities": ..., "combustion": ...}.',
    'Нужен словарь таблиц pandas по именам, например {"facilities": ..., "combustion": ...}.',
)
_NO_LIST = Text(
    "There is no table `facilities`, so there are no totals or charges. Every facility is taken as at latitude "
    "{latitude:g}, in climate zone {zone}, and of no country. A run may choose other editions.",
    "Нет таблицы `facilities`, поэтому нет итогов и платы. Для всех объектов приняты широта {latitude:g} и "
    "климатическая зона {zone}, а страна не задана. При расчёте могут быть выбраны другие методики.",
).fill(latitude=STAND_IN_FACILITY.latitude, zone=STAND_IN_FACILITY.climate_zone)


@dataclass(frozen=True, eq=False, repr=False)
class Calculation:
    """Each frame is the published table of its name. `file` is a key of the dict, and `line` counts rows from 1."""

    emissions: pd.DataFrame
    findings: pd.DataFrame
    charges: pd.DataFrame
    facility_registry: pd.DataFrame
    regional_registry: pd.DataFrame
    microorganisms: pd.DataFrame
    files: pd.DataFrame

    def __repr__(self) -> str:
        return f"Calculation({', '.join(f'{name}: {len(rows)} rows' for name, rows in vars(self).items())})"


def calculate_frames(
    tables: Mapping[str, pd.DataFrame], settings: Mapping[str, Any], language: Language
) -> Calculation:
    if not isinstance(tables, Mapping) or not all(
        isinstance(frame, pd.DataFrame) for frame in tables.values()
    ):
        raise WrongCallError(_NOT_FRAMES)
    chosen = with_settings(Settings(), settings, "settings")
    received = receive_held([_as_file(str(name), frame) for name, frame in tables.items() if len(frame)])
    if not any(sheet.table == "facilities" and sheet.rows_read for sheet in received.staged.sheets):
        received = replace(received, findings=[Finding("warning", "no_facility_list", _NO_LIST, None)])
    message = "message_ru" if language == "ru" else "message_en"
    queries = {
        "emissions": "FROM emissions ORDER BY file, line, pollutant_code",
        "findings": f"SELECT * REPLACE ({message} AS message) FROM findings ORDER BY severity, file, line, field, code",
        "charges": "FROM charges ORDER BY facility_id, year, pollutant_code, band DESC",
        "facility_registry": "FROM facility_registry ORDER BY facility_id, year, pollutant_code",
        "regional_registry": "FROM regional_registry ORDER BY region, year, pollutant_code",
        "microorganisms": "FROM microorganisms ORDER BY file, line",
        "files": "FROM files ORDER BY file",
    }
    with worked_out(received, chosen, None, totals=True) as made:
        return Calculation(**{name: made.db.execute(query).df() for name, query in queries.items()})


def _as_file(name: str, frame: pd.DataFrame) -> InboxFile:
    content = as_parquet(frame)
    return InboxFile(Path(name), name, len(content), hashlib.sha256(content).hexdigest(), (), held=content)
