"""Lays a folder's rows over an inbox's: those that they replace are taken out before anything is settled.

So the two never conflict, and the result is that of an inbox that was edited by hand.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.columns import Table
from data_contracts.findings import Finding
from data_contracts.master import ABATEMENT, FACILITIES, SENDERS, SOURCES
from data_contracts.matching import fold
from data_contracts.periods import parse_period
from data_contracts.text import Text
from methods.catalogue import contracts
from transforms.common.arrays import mapped, years_of
from transforms.common.sql import Database, insert, literal, quoted, records, registered
from transforms.inbox.datasets import gather_datasets
from transforms.inbox.entries import Entry, InboxFile
from transforms.inbox.labels import label_of
from transforms.inbox.listing import identify, walk
from transforms.reading.files import read_files
from transforms.reading.held import HeldBatch, hold
from transforms.reading.results import Sheet
from transforms.reading.staging import Staged, StagedBatch, load_arrow
from transforms.run.stops import is_stops, stops_contract
from transforms.run.trial import Received, receive_held

_WHOLE_YEAR = 0b1111_1111_1111
_IDLE_STOP = Text(
    "The inbox has no rows of this facility, source, activity and period, so there is nothing to stop.",
    "Во входной папке нет строк с таким объектом, источником, видом работ и периодом: останавливать нечего.",
)
_PART_OF_PERIOD = Text(
    "The inbox gives this for a longer period, which cannot be split. Stop the whole period, or give new rows.",
    "Во входной папке это указано за более долгий период, и разделить его нельзя. Остановите весь период или "
    "задайте новые строки.",
)
_NO_SENDERS = Text(
    "A what-if cannot change who sends what. Remove this table.",
    "Сценарий не может менять список отправителей. Уберите эту таблицу.",
)


@dataclass(frozen=True)
class Overlay:
    label: str
    """Starts the path of each of its files, and of none of the inbox's."""
    received: Received
    stops: Received

    @property
    def is_empty(self) -> bool:
        """It has no row, and no fault to tell of."""
        has_coefficients = any(file.is_reference for file in self.received.files)
        return not has_coefficients and not any(
            part.staged.batches or part.findings or part.remarks for part in (self.received, self.stops)
        )


def read_overlay(folder: Path) -> Overlay:
    """A folder or one file. It has no senders, so all of it is in the regulator's voice."""
    name = label_of(Path(folder.resolve().name))
    label = f"…/{name}/" if folder.is_dir() else "…/"
    listed, faults = gather_datasets(
        *identify(list(walk(folder)) if folder.is_dir() else [Entry(folder, name)])
    )
    # A digest of its own, so that a file that was copied from the inbox is not set aside as a copy.
    files = [
        replace(f, path=label + f.path, overlay=label, nested=False, sha256=label + f.sha256) for f in listed
    ]
    faults = [replace(fault, file=label + (fault.file or "")) for fault in faults]
    of_stops = [file for file in files if is_stops(file.path)]
    received = receive_held([file for file in files if not is_stops(file.path)])
    faults += [
        Finding("error", "not_allowed", _NO_SENDERS, sheet.label)
        for sheet in received.staged.sheets
        if sheet.table == SENDERS.name
    ]
    return Overlay(label, replace(received, findings=faults), _read_stops(of_stops))


def _read_stops(files: Sequence[InboxFile]) -> Received:
    contract = stops_contract()
    staged, remarks = hold(
        read_files([(file.content, file.path) for file in files], {contract.name: contract})
    )
    return Received([], [], staged, remarks)


def lay_over(db: Database, inbox: Received, overlay: Overlay) -> tuple[Received, Counter[str]]:
    """The two as one inbox, and how many rows each sheet of the overlay took out. `db` is the inbox's trial."""
    db.execute("""
        CREATE TEMP TABLE taken_out (file VARCHAR, line INTEGER, by_file VARCHAR, by_line INTEGER, whole BOOLEAN);
        CREATE TEMP TABLE covering (
            file VARCHAR, line INTEGER, facility_id VARCHAR, source_id VARCHAR, activity VARCHAR,
            year INTEGER, months INTEGER, stops BOOLEAN
        )
    """)
    laid = overlay.received
    for batch in overlay.stops.staged.batches:
        rows = batch.load()
        insert(db, "covering", _submissions(rows.filter(~rows["rejected"].to_numpy())), stops=True)
    for batch in laid.staged.batches:
        if contracts()[batch.table].role == "activity":
            insert(db, "covering", _submissions(batch.load()), activity=batch.table, stops=False)
    kept = [_without_replaced(db, batch, laid.staged.batches) for batch in inbox.staged.batches]
    gone = Counter(
        dict(
            db.execute(
                "SELECT file, count(DISTINCT line) FROM taken_out WHERE whole GROUP BY file"
            ).fetchall()
        )
    )
    sheets = [replace(sheet, rows_read=sheet.rows_read - gone[sheet.label]) for sheet in inbox.staged.sheets]
    emptied = [sheet.label for sheet in sheets if gone[sheet.label] and not sheet.rows_read]
    remarks = [
        _of_rows_kept(db, found, emptied)
        for found in (*map(load_arrow, inbox.staged.findings), *inbox.remarks)
    ]
    batches = [*kept, *(_with_other_cells(db, batch, laid.staged.sheets) for batch in laid.staged.batches)]
    together = Received(
        [*inbox.files, *laid.files],
        [*inbox.findings, *laid.findings, *_faults_of_stops(db)],
        Staged([*sheets, *laid.staged.sheets], [batch for batch in batches if batch.row_count]),
        [*remarks, *laid.remarks, *overlay.stops.remarks],
    )
    counted = "SELECT by_file, count(DISTINCT (file, line)) FROM taken_out WHERE whole GROUP BY by_file"
    return together, Counter(dict(db.execute(counted).fetchall()))


def _cells(rows: pa.Table, names: Sequence[str]) -> pa.Table:
    """With a blank column for each that the files lack."""
    blank = pa.nulls(rows.num_rows, pa.string()).dictionary_encode()
    return pa.table({n: rows[n] if n in rows.column_names else blank for n in ("file", "line", *names)})


def _months(text: str) -> int:
    """One bit for each."""
    period = parse_period(text)
    return ((1 << period.months) - 1) << (period.first_month - 1)


def _submissions(rows: pa.Table) -> pa.Table:
    cells = _cells(rows, ["facility_id", "source_id", "period", *({"activity"} & set(rows.column_names))])
    years = years_of(cells["period"])
    months = mapped(cells["period"], _months, pa.int32()).fill_null(_WHOLE_YEAR)
    return cells.drop_columns("period").append_column("year", years).append_column("months", months)


def _match_submissions(db: Database, activity: str, rows: pa.Table) -> None:
    """A row goes if its whole period is covered: a year replaces its quarters, and four quarters their year."""
    with registered(db, _ours=_submissions(rows)):
        db.execute(f"""
            INSERT INTO taken_out
            SELECT a.file, a.line, b.file, b.line, a.months & ~bit_or(b.months) OVER (PARTITION BY a.file, a.line) = 0
            FROM _ours a JOIN (
                SELECT * EXCLUDE line, min(line) AS line, if(stops, line, 0) AS own_line FROM covering
                WHERE coalesce(activity = {literal(activity)}, true) GROUP BY ALL
            ) b USING (facility_id)
            WHERE (a.source_id = b.source_id OR stops AND b.source_id IS NULL)
                AND (a.year = b.year OR stops AND b.year IS NULL) AND a.months & b.months <> 0
        """)


def _match_masters(db: Database, table: Table, ours: pa.Table, theirs: pa.Table) -> None:
    # An own material is its whole list of substances: half of each of two paints is no paint.
    key = [name for name in table.key if name != "pollutant" or "material" not in table.key]
    same = {name: f"a.{quoted(name)} IS NOT DISTINCT FROM b.{quoted(name)}" for name in key}
    if table is ABATEMENT:
        same["stage"] = "coalesce(a.stage::DOUBLE, 1) = coalesce(b.stage::DOUBLE, 1)"
        same["year"] = "(b.year IS NULL OR a.year::DOUBLE = b.year::DOUBLE)"
    keys = [_keys(rows, table, key) for rows in (ours, theirs)]
    with registered(db, _ours=keys[0], _theirs=keys[1]):
        db.execute(f"""
            INSERT INTO taken_out SELECT a.file, a.line, b.file, b.line, true
            FROM _ours a JOIN _theirs b ON {" AND ".join(same.values())}
        """)


def _keys(rows: pa.Table, table: Table, key: Sequence[str]) -> pa.Table:
    cells = _cells(rows, key)
    for position, name in enumerate(cells.column_names):
        if name == "material":
            cells = cells.set_column(position, name, mapped(cells[name], fold))
        elif name not in rows.column_names and table.by_name[name].numeric:
            cells = cells.set_column(position, name, pa.nulls(rows.num_rows, pa.float64()))
    return cells


def _without_replaced(db: Database, batch: StagedBatch, laid: Sequence[StagedBatch]) -> StagedBatch:
    contract, rows = contracts()[batch.table], batch.load()
    if not rows.num_rows:
        return HeldBatch.of(batch.table, rows)
    if contract.role == "activity":
        _match_submissions(db, contract.name, rows)
    else:
        for theirs in (other for other in laid if other.table == batch.table):
            _match_masters(db, contract, rows, theirs.load())
    kept = _not_taken_out(db, rows)
    return batch if kept.all() else HeldBatch.of(batch.table, rows.filter(kept).combine_chunks())


def _not_taken_out(db: Database, rows: pa.Table) -> np.ndarray:
    places = rows.select(["file", "line"]).append_column("position", pa.array(np.arange(rows.num_rows)))
    kept = np.ones(rows.num_rows, bool)
    with registered(db, _places=places):
        gone = db.execute(
            "SELECT position FROM _places SEMI JOIN (FROM taken_out WHERE whole) USING (file, line)"
        )
        kept[gone.fetchnumpy()["position"]] = False
    return kept


def _of_rows_kept(db: Database, findings: pa.Table, emptied: Sequence[str]) -> pa.Table:
    """A faulty row that is replaced takes its findings with it."""
    of_emptied = pc.is_in(findings["file"].cast(pa.string()), pa.array(emptied, pa.string())).to_numpy()
    return findings.filter(_not_taken_out(db, findings) & ~of_emptied)


def _with_other_cells(db: Database, batch: StagedBatch, sheets: Iterable[Sheet]) -> StagedBatch:
    """A facility or a source keeps the columns that the overlay's file does not have, such as its latitude."""
    table = contracts()[batch.table]
    if table not in (FACILITIES, SOURCES):
        return batch
    standing = records(db, f"FROM state.submitted_{table.name} SEMI JOIN {table.name} USING (file, line)")
    by_key = {tuple(row[name] for name in table.key): row for row in standing}
    in_header = {sheet.label: {column.name for column in sheet.columns} for sheet in sheets}
    rows = []
    for given in batch.load().to_pylist():
        before = by_key.get(tuple(given.get(name) for name in table.key), {})
        unsaid = (n for n in table.by_name if n not in in_header[given["file"]] and given.get(n) is None)
        rows.append(given | {name: before.get(name) for name in unsaid})
    return HeldBatch.of(
        table.name, pa.Table.from_pylist([dict.fromkeys(table.by_name) | row for row in rows])
    )


def _faults_of_stops(db: Database) -> list[Finding]:
    faulty = db.execute("""
        SELECT c.file, c.line, facility_id, count(whole) FROM covering c
        LEFT JOIN taken_out ON by_file = c.file AND by_line = c.line
        WHERE stops GROUP BY ALL HAVING bool_and(whole) IS NOT true ORDER BY ALL
    """)
    return [
        Finding(
            "error",
            "nothing_to_stop",
            _PART_OF_PERIOD if met else _IDLE_STOP,
            file,
            line,
            facility_id=facility,
        )
        for file, line, facility, met in faulty.fetchall()
    ]
