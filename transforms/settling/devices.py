"""The efficiency of a cleaning device that an abatement row only names.

Which printed figure applies can depend on the substance, and on the document of the row that is cleaned. Neither
is known here, so such a row keeps all its figures in `device_figures`, and the engine takes the first that fits.
"""

import json
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import pyarrow as pa

from data_contracts.findings import Severity
from data_contracts.matching import Vocabulary
from data_contracts.text import Text
from reference.citing import cite
from reference.devices import substances
from reference.editions import by_preference
from reference.pollutants import STATE_SELECTORS, pollutants
from reference.spellings import spellings
from reference.tables import PRINTED_TABLE, USER_ORIGIN, ReferenceTable, Row, load_table, table_ids
from transforms.common.library import Library
from transforms.common.sql import Database, records, registered

_UNKNOWN = Text(
    "The tables give no efficiency for this device. Nearest: {names}. Name one of them, or give `efficiency_pct`.",
    "В таблицах нет эффективности этого аппарата. Ближайшие: {names}. Выберите один из них или заполните столбец "
    "`efficiency_pct`.",
)
_OTHER_SUBSTANCES = Text(
    "{table} gives this device's efficiency for {substances} only. Give `efficiency_pct`.",
    "{table}: эффективность этого аппарата дана только для таких веществ: {substances}. Заполните столбец "
    "`efficiency_pct`.",
)
_CLEANS_NOTHING = Text(
    "{table} gives this device's efficiency for {substances} only, so this row cleans nothing. If the device "
    "does catch this substance, give `efficiency_pct` from its papers or from measurements.",
    "{table}: эффективность этого аппарата дана только для таких веществ: {substances}. Поэтому строка выброс "
    "не снижает. Если аппарат улавливает и это вещество, заполните столбец `efficiency_pct` по паспорту или "
    "замерам.",
)
NO_FIGURES = "[]"
_STATES = {"solids": Text("solids", "твёрдые"), "gases": Text("gases", "газообразные")}
_FILLED = pa.schema(
    {
        **dict.fromkeys(("device", "pollutant", "country", "_source", "_figures"), pa.string()),
        **dict.fromkeys(("severity", "code", "message_en", "message_ru"), pa.string()),
        "_efficiency": pa.float64(),
    }
)


class Figure(NamedTuple):
    """A printed efficiency, and what it is for. None is any."""

    efficiency_pct: float
    source: str
    only_for: str | None = None
    method: str | None = None
    activity: str | None = None


class _Unprinted(NamedTuple):
    """A device that catches substances of this state, but is printed for other ones."""

    source: str
    warning: Text


@cache
def read_figures(device_figures: str) -> list[Figure]:
    return [Figure(**figure) for figure in json.loads(device_figures)]


def device_table_ids(country: str | None = None) -> list[str]:
    shipped = set(table_ids())
    return [name for edition in by_preference(country) if (name := f"{edition}/cleaning_devices") in shipped]


def fill_efficiencies(db: Database, library: Library) -> None:
    """Complete or reject the rows of the temporary table `candidates` that have no efficiency."""
    blank = """(
        SELECT c.file, c.line, facility_id, device, pollutant, coalesce(region[:2], '') AS country
        FROM candidates c LEFT JOIN facilities USING (facility_id)
        WHERE status = 'accepted' AND efficiency_pct IS NULL
    )"""
    named = records(db, f"SELECT DISTINCT device, pollutant, country FROM {blank}")
    if not named:
        return
    devices = _Devices(library)
    for row in named:
        row |= _cells(devices.figures(row["device"], row["pollutant"], row["country"] or None))
    with registered(db, _filled=pa.Table.from_pylist(named, _FILLED)):
        db.execute(
            f"CREATE OR REPLACE TEMP TABLE filled AS FROM {blank} JOIN _filled USING (device, pollutant, country)"
        )
    db.execute("""
        INSERT INTO state.findings BY NAME
        SELECT severity, code, file, line, 'device' AS field, device AS value, facility_id, message_en, message_ru,
            'master' AS stage
        FROM filled WHERE code IS NOT NULL;
        UPDATE candidates c SET efficiency_pct = _efficiency, efficiency_source = _source,
            device_figures = _figures, status = if(_source IS NULL, 'rejected', status)
        FROM filled f WHERE c.file = f.file AND c.line = f.line
    """)


def _told(severity: Severity, code: str, message: Text) -> Row:
    return {"severity": severity, "code": code, "message_en": message.en, "message_ru": message.ru}


def _cells(figures: list[Figure] | _Unprinted | Text) -> Row:
    if isinstance(figures, Text):
        return _told("error", "unknown_key", figures)
    if isinstance(figures, _Unprinted):
        return {
            "_source": figures.source,
            "_figures": NO_FIGURES,
            **_told("warning", "not_cleaned", figures.warning),
        }
    usual = [figure for figure in figures if not figure.method]
    settled = len(figures) == 1 and usual and not usual[0].only_for
    stated = [{name: value for name, value in f._asdict().items() if value is not None} for f in figures]
    return {
        "_efficiency": usual[0].efficiency_pct if len(usual) == 1 else None,
        "_source": (usual or figures)[0].source,
        "_figures": None if settled else json.dumps(stated, ensure_ascii=False),
    }


class _Devices:
    def __init__(self, library: Library) -> None:
        self._tables = {name: _classified(library.table(name)) for name in device_table_ids()}
        rows = [row for table in self._tables.values() for row in table.rows]
        keys = sorted({key for row in rows for key in (row["device"], row["listed_under"]) if key})
        others = spellings("device")
        self._names = Vocabulary((s, key) for key in keys for s in (key, *others.get(key, ())))

    def figures(self, device: str, pollutant: str, country: str | None) -> list[Figure] | _Unprinted | Text:
        """In the order in which they are tried: an activity's own, an edition's own, the country's first."""
        key = self._names.match(device)
        tables = [self._tables[name] for name in device_table_ids(country)]
        named = {table: _rows_named(table, [key]) for table in tables}
        if not any(named.values()):
            return _UNKNOWN.fill(names="; ".join(self._names.nearest(device)))
        # A table for one activity lists kinds, such as cyclones. It serves elsewhere only by its own keys.
        general = {
            table: [row for row in rows if not row["only_in"] or row["device"] == key]
            for table, rows in named.items()
        }
        by_edition = {table.edition: _figures(table, rows, pollutant) for table, rows in general.items()}
        usual = next(filter(None, by_edition.values()), [])
        own = [row for rows in general.values() for row in rows if row.get(USER_ORIGIN)]
        kinds = [key, *(row["kind"] for rows in general.values() for row in rows)]
        found = [
            figure._replace(method=table.edition, activity=row["only_in"])
            for table in tables
            for row in _rows_named(table, kinds)
            if row["only_in"] and (row["device"] == key or not own)
            for figure in _figures(table, [row], pollutant)
        ]
        for edition, figures in by_edition.items():
            if _values(figures) != _values(usual):
                found += [figure._replace(method=edition) for figure in figures]
        return [*found, *usual] or _other_substances(named, pollutant)


def _classified(table: ReferenceTable) -> ReferenceTable:
    """The user's row for a printed device keeps that device's place in the table."""
    printed = {row["device"]: row for row in load_table(table.id).rows}
    places = ("listed_under", "only_in", "kind")
    rows = [row | {name: printed.get(row["device"], {}).get(name) for name in places} for row in table.rows]
    return replace(table, rows=rows)


def _rows_named(table: ReferenceTable, keys: Iterable[str | None]) -> list[Row]:
    wanted = set(filter(None, keys))
    rows = [row for row in table.rows if wanted & {row["device"], row["listed_under"]}]
    return [row for row in rows if row["efficiency_pct"] is not None]


def _values(figures: list[Figure]) -> list[tuple[float, str | None]]:
    return [(figure.efficiency_pct, figure.only_for) for figure in figures]


def _state_of(pollutant: str) -> str:
    known = pollutants().get(pollutant)
    return STATE_SELECTORS[known.state] if known else pollutant


def _source(table: ReferenceTable, row: Row) -> str:
    return row.get(USER_ORIGIN) or f"{cite(table, row.get(PRINTED_TABLE)).en}, row {row['printed_row']}"


def _figures(table: ReferenceTable, rows: list[Row], pollutant: str) -> list[Figure]:
    """Those of the rows that can apply to a code, or to something among `solids` or `gases`."""
    whole_state = pollutant in _STATES
    figures = []
    for row in rows:
        only_for = row.get("only_for")
        if row["applies_to"] != _state_of(pollutant):
            continue
        if whole_state or not only_for or substances(only_for).hold(pollutant):
            source = _source(table, row)
            figures.append(Figure(row["efficiency_pct"], source, only_for if whole_state else None))
    return figures


def _other_substances(named: dict[ReferenceTable, list[Row]], pollutant: str) -> _Unprinted | Text:
    """A dust collector against a gas is a mistake in the row. Another dust only lacks a figure."""
    table, rows = next(pair for pair in named.items() if pair[1])
    groups = dict.fromkeys(row.get("only_for") or str(row["applies_to"]) for row in rows)
    titles = [_STATES.get(group) or substances(group).title for group in groups]
    listed = Text(*(", ".join(words) for words in zip(*titles, strict=True)))
    words = {"table": cite(table, rows[0].get(PRINTED_TABLE)), "substances": listed}
    if alike := [row for row in rows if row["applies_to"] == _state_of(pollutant)]:
        return _Unprinted(_source(table, alike[0]), _CLEANS_NOTHING.fill(**words))
    return _OTHER_SUBSTANCES.fill(**words)
