"""Takes accepted rows through a method's steps again, one row at a time, and keeps what each step gave.

The engine's queries cost far more to plan than a facility's few rows cost to work out. The formulas and the
segments of the tables are the engine's own, and an explanation checks the outcome against the published figure.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from data_contracts.text import Text
from emreg.stored.declarations import method_of, settings_of, tables_of
from emreg.stored.evaluating import value_of
from emreg.stored.findings import message_in_words
from methods.declaration import Default, Emission, Lookup, Method, PerPollutant, Ranged, Step, Term
from reference.tables import POLLUTANT_CODE, ReferenceTable, Row
from transforms.common.expressions import parse
from transforms.common.library import Library
from transforms.common.sql import Database, literal, quoted
from transforms.engine.compiling.lookups import joinable, key_expressions
from transforms.engine.compiling.names import reads
from transforms.engine.compiling.queries import NITROGEN_SPLIT
from transforms.engine.context import Context, load_context, setting_values, with_context


class Worked(NamedTuple):
    term: Term
    value: Any


class Found(NamedTuple):
    lookup: Lookup
    table: ReferenceTable
    values: Row
    """By the names that the method gives them, with the row's overrides in place."""
    rows: Sequence[Row] = ()
    """Two of an interpolation, and none where the table has no match."""
    at: float | None = None
    outside: bool = False


class Branch(NamedTuple):
    """One pollutant of one emission. Microorganisms have no code."""

    pollutant_code: str | None
    steps: Sequence[Worked | Found]
    after_cleaning: bool
    published_as: Mapping[str | None, float | None]
    """By code. Nitrogen oxides may be split, and then each code has its share."""


@dataclass(frozen=True)
class Trace:
    method: Method
    tables: Mapping[str, ReferenceTable]
    inputs: Row
    """The row as accepted, with what the method reads of its period, facility, source and settings."""
    shared: Sequence[Worked | Found]
    branches: Sequence[Branch]
    warnings: Sequence[Text]


def trace_rows(db: Database, facility_id: str, methods: set[tuple[str, str]], where: str) -> Iterator[Trace]:
    declared = [method_of(db, *method) for method in sorted(methods)]
    tables = tables_of(db, {table_id for method in declared for table_id in method.table_ids})
    context = load_context(db, settings_of(db), Library(tables), only=facility_id)
    warnings = _warnings(db, facility_id)
    for method in declared:
        splits = context.settings.split_nitrogen_oxides and not method.measured
        for inputs in _inputs(db, method, where, context):
            walk = _Walk(method, tables, inputs, splits)
            [(shared, values)] = walk.through(method.steps, dict(inputs))
            branches = [branch for emission in method.branches for branch in walk.branches(emission, values)]
            said = [
                message_in_words(each, method.activity) for each in warnings[inputs["file"], inputs["line"]]
            ]
            yield Trace(method, tables, inputs, shared, branches, said)


def _warnings(db: Database, facility_id: str) -> dict[tuple[str, int], list[Text]]:
    by_place = defaultdict(list)
    for file, line, *message in db.execute(f"""
        SELECT file, line, message_en, message_ru FROM findings
        WHERE facility_id = {literal(facility_id)} AND severity = 'warning' ORDER BY code, message_en
    """).fetchall():
        by_place[file, line].append(Text(*message))
    return by_place


def _inputs(db: Database, method: Method, where: str, context: Context) -> Iterator[Row]:
    query = f"FROM inputs.{quoted(method.activity.name)} WHERE {where} AND method = {literal(method.edition)}"
    names = reads(method, context.library)
    settings = setting_values(context.settings)
    for row in with_context(db.sql(query).to_arrow_table().combine_chunks(), names, context).to_pylist():
        yield row | {name: value for name, value in settings.items() if name in names}


def _holds(condition: str | None, values: Row) -> bool:
    return not condition or bool(value_of(parse(condition), values))


def _is_given(term: Term, values: Row) -> bool:
    return isinstance(term, Default) and values.get(term.name) is not None


def _typed(value: Any, kind: str) -> Any:
    if value is None:
        return None
    if kind == "text":
        return str(value).lower() if isinstance(value, bool) else str(value)
    return bool(value) if kind == "flag" else float(value)


def _rounded(formula: str, values: Row, decimals: int) -> float | None:
    value = value_of(parse(formula), values)
    return None if value is None else round(float(value), decimals)


@dataclass(frozen=True)
class _Walk:
    method: Method
    tables: Mapping[str, ReferenceTable]
    inputs: Row
    splits_nitrogen: bool

    def branches(self, emission: Emission, shared: Row) -> Iterator[Branch]:
        if not _holds(emission.when, shared):
            return
        start = shared | ({POLLUTANT_CODE: emission.pollutant} if emission.pollutant else {})
        for steps, values in self.through(emission.steps, start):
            if _holds(emission.keep, values):
                code = None if emission.gives("cells") else values.get(POLLUTANT_CODE)
                is_split = self.splits_nitrogen and code == "0301"
                shares = NITROGEN_SPLIT.items() if is_split else [(code, None)]
                yield Branch(code, steps, _holds(emission.after_cleaning or "false", values), dict(shares))

    def through(self, steps: Sequence[Step], values: Row) -> Iterator[tuple[list[Worked | Found], Row]]:
        """The steps that ran and the values at the end, once for each pollutant that a lookup lists."""
        done: list[Worked | Found] = []
        for position, step in enumerate(steps):
            if not isinstance(step, Term | Lookup):
                continue
            applies = _holds(step.when, values)
            if isinstance(step, PerPollutant):
                for segment in self._segments(step, values) if applies else ():
                    found = self._found(step, values, segment)
                    found.values[POLLUTANT_CODE] = segment["_pollutant"]
                    for rest, last in self.through(steps[position + 1 :], values | found.values):
                        yield [*done, found, *rest], last
                return
            if applies and isinstance(step, Lookup):
                done.append(found := self._found(step, values, next(self._segments(step, values), None)))
                values.update(found.values)
            elif applies and isinstance(step, Term) and not _is_given(step, values):
                values[step.name] = _typed(value_of(parse(step.expression), values), step.kind)
                done.append(Worked(step, values[step.name]))
        yield done, values

    def _segments(self, lookup: Lookup, values: Row) -> Iterator[Row]:
        table = self.tables[self.method.table_id(lookup)]
        key = tuple(
            _rounded(formula, values, 9)
            if name in table.numeric_keys
            else _typed(value_of(parse(formula), values), "text")
            for name, formula in key_expressions(lookup, table).items()
        )
        segments = () if None in key else _by_key(_Laid(lookup, table)).get(key, ())
        if not isinstance(lookup, Ranged):
            yield from segments
        elif (at := _rounded(lookup.at, values, 12)) is not None:
            yield from (each | {"_at": at} for each in segments if each["_low"] <= at < each["_high"])

    def _found(self, lookup: Lookup, values: Row, segment: Row | None) -> Found:
        table = self.tables[self.method.table_id(lookup)]
        given = {}
        for position, name in enumerate(lookup.given):
            own = self.inputs.get(name) if name in self.method.activity.by_name else None
            printed = _table_value(segment, position) if segment else None
            options = own, printed, values.get(name) if lookup.optional else None
            given[name] = next((option for option in options if option is not None), None)
        if segment is None:
            return Found(lookup, table, given)
        rows = [table.rows[number] for number in dict.fromkeys((segment["_at_row"], segment["_next_row"]))]
        return Found(lookup, table, given, rows, segment.get("_at"), segment["_outside"])


def _table_value(segment: Row, position: int) -> Any:
    value = segment[f"_value{position}"]
    if segment["_at_row"] == segment["_next_row"]:
        return value
    following = segment[f"_next{position}"]
    if value is None or following is None:
        return None
    share = (segment["_at"] - segment["_point"]) / (segment["_next_point"] - segment["_point"])
    return value + (following - value) * share


@dataclass(frozen=True, eq=False)
class _Laid:
    """A lookup and its table, known by identity: a lookup holds lists, so it has no hash of its own."""

    lookup: Lookup
    table: ReferenceTable

    def __hash__(self) -> int:
        return hash((id(self.lookup), self.table))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Laid) and other.lookup is self.lookup and other.table is self.table


@lru_cache(maxsize=1024)
def _by_key(laid: _Laid) -> dict[tuple[object, ...], list[Row]]:
    keys = range(len(key_expressions(laid.lookup, laid.table)))
    grouped = defaultdict(list)
    for segment in joinable(laid.lookup, laid.table).rows():
        grouped[tuple(segment[f"_key{i}"] for i in keys)].append(segment)
    return dict(grouped)
