"""Calculates each standing row under every edition of its activity, on top of a trial run."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from data_contracts.registry import worded
from data_contracts.text import Language, Text
from methods.catalogue import all_methods, contracts
from reference.editions import EDITIONS
from transforms.common.arrays import filtered, per_value, with_column
from transforms.common.sql import Database, insert, literal, registered
from transforms.engine.calculate import calculate_batch
from transforms.reading.staging import StagedBatch
from transforms.run.partitions import activity_batches, judged_rows
from transforms.run.trial import Trial
from transforms.store.inputs import accepted_rows, make_room
from transforms.store.ledger import ledger_of
from transforms.store.wordings import word_findings

_ROW = ("facility_id", "source_id", "period", "file", "line")
ORDER = "activity, facility_id, source_id, period, file, line, pollutant_code"
COMPARISON = f"SELECT * EXCLUDE refused FROM comparison ORDER BY {ORDER}"
_WORDED = worded("state.findings")
_SHORT_REASONS = {
    "unknown_key": Text("its tables have no row for ", "в её таблицах нет строки для "),
    "missing_value": Text("it needs ", "не хватает "),
    "missing_coefficient": Text("its tables give no ", "в её таблицах нет значения "),
    "unused_input": Text("it does not use ", "не использует "),
}


@dataclass(frozen=True)
class Compared:
    """`db` has the tables `comparison`, a row per input row and pollutant, and `remarks`."""

    db: Database
    rows: int
    rows_left_out: int
    """Rows that could not be read or that conflict, whatever the edition."""
    has_facility_list: bool


def compare_editions(trial: Trial, language: Language, facility: str | None = None) -> Compared:
    """The trial is spent: its tables end up with the results of every edition."""
    db = trial.db
    db.execute(f"""
        CREATE TEMP TABLE standing (
            facility_id VARCHAR, source_id VARCHAR, period VARCHAR, activity VARCHAR, file VARCHAR, line INTEGER,
            method VARCHAR
        );
        CREATE TEMP TABLE said AS
        SELECT *, NULL::VARCHAR AS edition FROM ({_WORDED})
        WHERE stage = 'calculate' AND code = 'unused_input'
    """)
    rows = left_out = 0
    for batch in activity_batches(trial.staged):
        standing, faulty = _standing_rows(trial, batch, facility)
        rows, left_out = rows + standing.num_rows, left_out + faulty
        if standing.num_rows:
            _try_editions(trial, batch.table, standing)
    _word_remarks(db, language)
    _put_side_by_side(db)
    return Compared(db, rows, left_out, trial.has_facility_list)


def _standing_rows(trial: Trial, batch: StagedBatch, facility: str | None) -> tuple[pa.Table, int]:
    rows, superseded, conflicting = judged_rows(trial.db, batch, trial.rules)
    wanted = ~superseded
    if facility is not None:
        wanted &= per_value(rows["facility_id"], facility.__eq__, False)
    faulty = conflicting | rows["rejected"].to_numpy()
    return filtered(rows, wanted & ~faulty), int((wanted & faulty).sum())


def _try_editions(trial: Trial, activity: str, rows: pa.Table) -> None:
    db, methods = trial.db, all_methods()[activity]
    keys = rows.select(_ROW).append_column("position", pa.array(np.arange(rows.num_rows)))
    make_room(db, contracts()[activity], ())
    with registered(db, _keys=keys):
        used = db.sql(f"""
            SELECT {", ".join(f"_keys.{name}" for name in _ROW)}, method
            FROM _keys LEFT JOIN {accepted_rows(activity)} USING (file, line) ORDER BY position
        """).to_arrow_table()
    insert(db, "standing", used, activity=activity)
    for edition in methods:
        # The trial has already calculated each row under the edition that a run uses.
        others = filtered(rows, per_value(used["method"], edition.__ne__, True))
        if not others.num_rows:
            continue
        named = with_column(others, "method", pa.repeat(edition, others.num_rows).dictionary_encode())
        db.execute("DELETE FROM state.findings")
        with ledger_of(db) as ledger:
            calculate_batch(ledger, named, contracts()[activity], methods, trial.rules.context)
        word_findings(db)
        db.execute(f"""
            INSERT INTO said SELECT *, {literal(edition)}
            FROM ({_WORDED}) WHERE severity = 'error' OR code = 'unused_input'
        """)


def _word_remarks(db: Database, language: Language) -> None:
    """One line for each row and edition: why it is refused, or which inputs it leaves unused."""
    cases = " ".join(
        f"WHEN '{code}' THEN {literal(text.say(language))}" for code, text in _SHORT_REASONS.items()
    )
    db.execute(f"""
        CREATE TEMP TABLE remarks AS
        WITH items AS (
            SELECT file, line, activity, coalesce(edition, method) AS edition, severity = 'error' AS refused,
                CASE code {cases} ELSE '' END AS opening,
                coalesce(column_{language}, field) AS called,
                CASE
                    WHEN opening = '' THEN rtrim(message_{language}, '.')
                    WHEN code = 'unknown_key' THEN concat_ws(' = ', called, value)
                    ELSE called
                END AS item
            FROM said JOIN standing USING (file, line)
        ), clauses AS (
            SELECT file, line, activity, edition, refused,
                opening || array_to_string(list_sort(list(item)), ', ') AS clause
            FROM items GROUP BY file, line, activity, edition, refused, opening
        )
        SELECT file, line, activity, edition, refused, array_to_string(list_sort(list(clause)), '; ') AS reasons
        FROM clauses GROUP BY ALL
    """)


def _put_side_by_side(db: Database) -> None:
    def spread_out(column: str, suffix: str) -> str:
        return ", ".join(f"max({column}) FILTER (method = '{e}') AS {e}_{suffix}" for e in EDITIONS)

    def said(which: str) -> str:
        return f"array_to_string(list_sort(list(edition || ': ' || reasons) FILTER ({which})), ' | ')"

    db.execute(f"""
        CREATE TEMP TABLE comparison AS
        SELECT * FROM standing LEFT JOIN (
            SELECT file, line, pollutant_code, {spread_out("emitted_t", "t")},
                if(count(*) > 1, max(emitted_t) - min(emitted_t), NULL) AS spread_t,
                if(count(*) > 1, max(emitted_t) / nullif(min(emitted_t), 0), NULL) AS spread_ratio,
                {spread_out("peak_g_s", "g_s")}
            FROM emissions GROUP BY file, line, pollutant_code
        ) USING (file, line) LEFT JOIN (
            SELECT file, line, {said("refused")} AS not_taken, {said("NOT refused")} AS unused_inputs,
                list(edition) FILTER (refused) AS refused
            FROM remarks GROUP BY file, line
        ) USING (file, line)
    """)
