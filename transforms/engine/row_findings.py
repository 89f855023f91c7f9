"""Findings about the rows of a batch, kept by position until the batch is done."""

from collections import defaultdict
from collections.abc import Callable, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts.findings import Severity
from data_contracts.text import Text
from methods.declaration import IMPLAUSIBLE
from transforms.common.arrays import Mask, Positions, encoded
from transforms.common.findings import FINDINGS_SCHEMA
from transforms.common.wording import MARK, is_key
from transforms.engine.compiling.problems import Described, Problem, saying
from transforms.reading.results import TYPED

# Looking for near names costs a millisecond or so.
_MOST_SUGGESTIONS = 500
# With this many unknown names a file is wrong as a whole, and a few suggestions show how.
_WHOLLY_WRONG, _FEW_SUGGESTIONS = 10_000, 20


class RowFindings:
    def __init__(self, rows: pa.Table) -> None:
        self._rows = rows
        self._parts: list[pa.Table] = []
        self._said: dict[tuple[str, Text | None], Mask] = {}
        self._asked_for: dict[str, Mask] = defaultdict(lambda: np.zeros(rows.num_rows, bool))
        """The rows with an error that names each column."""
        self._unsupported = np.zeros(rows.num_rows, bool)
        self.errors = np.zeros(rows.num_rows, np.int16)
        self.unfit = np.zeros(rows.num_rows, np.float32)
        """How far the row is from what the edition can take; an unknown name weighs most."""

    def add(self, positions: Positions, severity: Severity, code: str, field: str, message: Text) -> None:
        self.add_problem(
            Problem(severity, code, saying(field, message)), positions, pa.repeat("", len(positions))
        )

    def add_by_value(
        self, positions: Positions, code: str, field: str, message: Callable[[str, bool], Text]
    ) -> None:
        """An error whose message depends on what the field holds."""
        problem = Problem(
            "error", code, lambda value, suggest: Described(field, value, message(value, suggest))
        )
        if len(positions):
            self.add_problem(problem, positions, self._rows[field].take(positions).cast(pa.string()))

    def add_problem(self, problem: Problem, positions: Positions, values: pa.Array) -> None:
        if not len(positions):
            return
        reported = encoded(values)
        most = _MOST_SUGGESTIONS if len(reported.dictionary) < _WHOLLY_WRONG else _FEW_SUGGESTIONS
        described = [problem.describe(v, i < most) for i, v in enumerate(reported.dictionary.to_pylist())]
        which = reported.indices.to_numpy()
        likeness = np.array([d.likeness for d in described])
        # An error is said once per field of a row, a warning once per message.
        topics: dict[tuple[str, Text | None], int] = {}
        topic_of = np.array(
            [
                topics.setdefault((d.field, None if problem.severity == "error" else d.message), len(topics))
                for d in described
            ]
        )[which]
        messages: dict[Text, int] = {}
        message_of = np.array([messages.setdefault(d.message, len(messages)) for d in described], np.int32)
        texts = {
            "value": pa.array([None if is_key(d.value) else d.value for d in described], pa.string()),
            "message_en": pa.DictionaryArray.from_arrays(message_of, [text.en for text in messages]),
            "message_ru": pa.DictionaryArray.from_arrays(message_of, [text.ru for text in messages]),
        }
        for topic, number in topics.items():
            said = self._said.setdefault(topic, np.zeros(len(self.errors), bool))
            new = (topic_of == number) & ~said[positions]
            if problem.derived:
                new &= self._stands_alone(problem, topic[0])[positions]
            rows, first = np.unique(positions[new], return_index=True)
            said[rows] = True
            if problem.severity == "error":
                self.errors[rows] += 1
                self._unsupported[rows] |= problem.code == "unsupported_row"
                self._note_names(rows, message_of[which[new][first]], list(messages), problem)
            if problem.unfit:
                weight = {"unknown_key": 100, "unsupported_row": 100}.get(problem.code, 1)
                self.unfit[rows] += weight * (1 - likeness[which[new][first]] / 2)
            part = pa.table(
                {"_row": rows, **{n: column.take(which[new][first]) for n, column in texts.items()}}
            )
            self._parts.append(self._located(part, problem, topic[0]))

    def _note_names(self, rows: Positions, said: Positions, messages: list[Text], problem: Problem) -> None:
        for number in np.unique(said) if problem.code == "missing_value" else ():
            for name in MARK.findall(messages[number].ru):
                self._asked_for[name][rows[said == number]] = True

    def _stands_alone(self, problem: Problem, field: str) -> Mask:
        """The rows where no earlier error can be the cause of a derived one, or has told of it already."""
        if not problem.rests_on:
            return self.errors == 0
        caused = self._unsupported | self._asked_for[field]
        for name in problem.rests_on:
            caused |= self._said.get((name, None), False)
        # A row that is only impossible must not pass on to another edition for this.
        return (self.errors == 0) | (self.unfit > 0) & ~caused

    def _located(self, part: pa.Table, problem: Problem, field: str) -> pa.Table:
        rows = part["_row"]
        held = [self._rows[name] for name in (TYPED + field, field) if name in self._rows.column_names]
        values = (column.take(rows).cast(pa.string()) for column in held)
        part = part.set_column(1, "value", pc.coalesce(*values, part["value"]))
        for name, constant in {"severity": problem.severity, "code": problem.code, "field": field}.items():
            part = part.append_column(
                name, pa.DictionaryArray.from_arrays(np.zeros(len(rows), np.int32), [constant])
            )
        for name in ("file", "line", "facility_id"):
            part = part.append_column(name, self._rows[name].take(rows))
        return part

    def having(self, code: str) -> Mask:
        found = np.zeros(len(self.errors), bool)
        for part in self._parts:
            if len(part) and part["code"][0].as_py() == code:
                found[part["_row"].to_numpy()] = True
        return found

    def tables(self, keep: Mask | None = None) -> list[pa.Table]:
        """The findings of the rows to keep. A rejected row's warnings would only distract.

        But an implausible value is the likely cause of an impossible result.
        """
        tables, impossible = [], self.having("impossible_result")
        for part in filter(len, self._parts):
            rows = part["_row"].to_numpy()
            wanted = np.ones(len(rows), bool) if keep is None else keep[rows]
            if part["severity"][0].as_py() == "warning":
                wanted &= (self.errors[rows] == 0) | (
                    impossible[rows] & (part["code"][0].as_py() == IMPLAUSIBLE)
                )
            tables.append(part.filter(wanted).drop_columns("_row"))
        return tables


def together(findings: Sequence[pa.Table]) -> pa.Table:
    return (
        pa.concat_tables(findings, promote_options="permissive")
        if findings
        else FINDINGS_SCHEMA.empty_table()
    )
