"""Tells a rejected row what else it lacks, so that one round of mending is enough.

Nobody knows what a faulty or blank cell will come to hold. So the row is tried with one value after another in
its place, and hears only of what is wrong with every value that the method takes there.
"""

from collections.abc import Iterable, Mapping

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.columns import Table
from methods.declaration import Method
from reference.tables import Row
from transforms.common.arrays import Mask, encoded
from transforms.common.sql import Database, registered
from transforms.engine.admission import admit
from transforms.engine.compiling.names import reads
from transforms.engine.context import SOURCE_FIELDS, Context, Facility
from transforms.engine.editions import choose_editions
from transforms.engine.keys import Keys
from transforms.engine.row_findings import RowFindings, together
from transforms.engine.stand_ins import Unmended, copies_needed, with_stand_ins
from transforms.reading.results import FAULTY, OF_CELLS_ALONE
from transforms.store.ledger import Ledger
from transforms.store.schema import STATE_FINDINGS

_LACKS = ("missing_value", "missing_coefficient", "unknown_key")
_TOLD = (*_LACKS, "unknown_method", "unknown_facility", "beyond_period")
# Beyond these a file is wrong as a whole, and its first rows show what the rest lack.
_MOST_ROWS_OF_A_FILE, _MOST_COPIES_OF_A_FILE = 200, 3000
_COPIES_AT_ONCE = 200_000
_SAID = pa.schema({"_row": pa.int64(), "field": pa.string(), "message_ru": pa.string()})


def tell_what_else_is_lacking(
    ledger: Ledger,
    rows: pa.Table,
    said: pa.Table,
    contract: Table,
    methods: Mapping[str, Method],
    context: Context,
) -> None:
    """`rows` were rejected by reading, or else by the engine, whose findings are `said`."""
    worth_trying = ~_holds(rows, "rejected") | _holds(rows, OF_CELLS_ALONE)
    unplaced = _holds(rows, FAULTY + "source_id") | _holds(rows, FAULTY + "facility_id")
    of_source = {f"source_{name}" for name in SOURCE_FIELDS}
    if unplaced.any() and any(of_source & reads(method, context.library) for method in methods.values()):
        worth_trying &= ~unplaced
    rows = rows.filter(worth_trying & (_sums_by_file(rows, worth_trying) <= _MOST_ROWS_OF_A_FILE))
    if not rows.num_rows:
        return
    trial = _Trial(ledger.db, rows.combine_chunks(), said, contract, methods, context)
    unread = {column: _holds(rows, FAULTY + column.name) for column in contract.columns}
    trial.tell(unread, _holds(rows, "rejected"))
    lacking = trial.lacking()
    unmended = {column: these | lacking.get(column.name, False) for column, these in unread.items()}
    trial.tell(unmended, np.any([np.zeros(rows.num_rows, bool), *lacking.values()], axis=0))
    for told in trial.told:
        ledger.add(STATE_FINDINGS, told, stage="calculate")


def _holds(rows: pa.Table, name: str) -> Mask:
    if name not in rows.column_names:
        return np.zeros(rows.num_rows, bool)
    return np.array(rows[name].fill_null(False))


def _sums_by_file(rows: pa.Table, amounts: np.ndarray) -> np.ndarray:
    """Running sums. A file's rows stand together in a batch."""
    files, sums = encoded(rows["file"]).indices.to_numpy(), np.cumsum(amounts)
    starts = np.diff(files, prepend=-1) != 0
    return sums - np.maximum.accumulate(np.where(starts, sums - amounts, 0))


def _cells(positions: np.ndarray, by_field: Iterable[tuple[str, Mask]]) -> pa.Table:
    cells = [{"_row": row, "field": field} for field, these in by_field for row in positions[these].tolist()]
    return pa.Table.from_pylist(cells, pa.schema({"_row": pa.int64(), "field": pa.string()}))


class _Trial:
    def __init__(
        self,
        db: Database,
        rows: pa.Table,
        said: pa.Table,
        contract: Table,
        methods: Mapping[str, Method],
        context: Context,
    ) -> None:
        self._db, self._rows, self._contract = db, rows, contract
        self._methods, self._context = methods, context
        self._places = rows.select(["file", "line"]).append_column("_row", pa.array(np.arange(rows.num_rows)))
        self._row_at = {
            place: row
            for row, place in enumerate(
                zip(*(rows[name].to_pylist() for name in ("file", "line")), strict=True)
            )
        }
        self._said: list[Row] = []
        self._hear(said.filter(pc.is_in(said["line"], rows["line"])))
        self.told: list[pa.Table] = []

    def _hear(self, findings: pa.Table) -> None:
        errors = findings.filter(pc.equal(findings["severity"], "error"))
        for error in errors.select(["file", "line", "code", "field", "message_ru"]).to_pylist():
            if (row := self._row_at.get((error["file"], error["line"]))) is not None:
                self._said.append(error | {"_row": row})

    def lacking(self) -> dict[str, Mask]:
        """The rows that were told to fill in or correct each column."""
        found: dict[str, Mask] = {}
        for said in self._said:
            if said["code"] in _LACKS and said["field"] in self._contract.by_name:
                found.setdefault(said["field"], np.zeros(self._rows.num_rows, bool))[said["_row"]] = True
        return found

    def tell(self, unmended: Unmended, among: Mask) -> None:
        counts = among * copies_needed(len(among), unmended, tuple(self._methods.values()))
        counts[_sums_by_file(self._rows, counts) > _MOST_COPIES_OF_A_FILE] = 0
        turns = np.cumsum(counts) // _COPIES_AT_ONCE
        for turn in np.unique(turns[counts > 0]):
            these = np.flatnonzero((turns == turn) & (counts > 0))
            self._tell(these, {column: m[these] for column, m in unmended.items() if m[these].any()})

    def _tell(self, positions: np.ndarray, unmended: Unmended) -> None:
        copies, originals = with_stand_ins(
            self._rows.take(positions), unmended, tuple(self._methods.values())
        )
        admission = RowFindings(copies)
        admit(copies, self._contract, self._context, admission)
        choices = choose_editions(self._db, copies, self._contract, self._methods, self._context, admission)
        found = [
            *admission.tables(),
            *(t for choice in choices for t in choice.findings.tables(choice.chosen)),
        ]
        if not found:
            return
        named = [column.name for column in self._contract.columns if column.kind in ("key", "choice")]
        keys = Keys(self._contract, list(self._methods.values()), self._context.library)
        tables = {
            "_found": together(found),
            "_named": pa.table({"field": pa.array(named, pa.string())}),
            "_copies": pa.table({"copy": copies["line"], "_row": positions[originals]}),
            "_unmended": _cells(positions, ((column.name, these) for column, these in unmended.items())),
            "_unheard_of": _cells(positions, keys.unheard_of(self._rows.take(positions))),
        }
        with registered(
            self._db, **tables, _said=pa.Table.from_pylist(self._said, _SAID), _places=self._places
        ):
            self.told.append(self._db.sql(_WRONG_WITH_EVERY_COPY).to_arrow_table())
        self._hear(self.told[-1])


_WRONG_WITH_EVERY_COPY = f"""
    WITH errors AS (
        SELECT * EXCLUDE (file, line) FROM _found JOIN _copies ON line = copy WHERE severity = 'error'
    ), taken AS (
        -- The copies whose stand-ins the method takes, or all of a row's where it takes none.
        SELECT copy, count(*) OVER (PARTITION BY _row) AS copies FROM (
            SELECT *, copy IN (
                SELECT copy FROM errors WHERE code = 'unsupported_row' OR (_row, field) IN (FROM _unmended)
            ) AS refused
            FROM _copies QUALIFY refused = min(refused) OVER (PARTITION BY _row)
        )
    ), constant AS (
        SELECT _row, severity, code, field, facility_id, min(value) AS value,
            first(message_en ORDER BY copy) AS message_en, first(message_ru ORDER BY copy) AS message_ru
        FROM errors JOIN taken USING (copy) WHERE code IN {_TOLD} GROUP BY _row, severity, code, field, facility_id
        -- A name that is unknown only beside a stand-in gets a message that names the stand-in.
        HAVING count(*) = min(copies) AND (
            code <> 'unknown_key' OR field IN (FROM _named) AND min(message_en) = max(message_en)
        ) OR code = 'unknown_key' AND (_row, field) IN (FROM _unheard_of)
    )
    SELECT * EXCLUDE _row FROM constant c JOIN _places USING (_row)
    WHERE NOT (facility_id IS NULL AND field IN {Facility._fields}) AND (_row, field) NOT IN (FROM _unmended)
    AND NOT EXISTS (
        FROM _said s WHERE s._row = c._row AND (s.field = c.field OR contains(s.message_ru, '`' || c.field || '`'))
    )
"""
