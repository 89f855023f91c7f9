"""The user's own coefficients, from the inbox's `reference/` folder.

Rows that share a key form a group, such as the solvents of one paint. A group is taken whole or not at
all, since half a paint would lose mass in silence. It replaces the shipped group of that key.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePosixPath

import pyarrow as pa

from data_contracts.columns import Table
from data_contracts.findings import Finding
from data_contracts.matching import Vocabulary, fold
from data_contracts.text import Text
from methods.catalogue import all_methods, contracts
from methods.declaration import Lookup
from reference.contracts import reference_contract
from reference.spellings import spellings
from reference.tables import (
    POLLUTANT_CODE,
    USER_ORIGIN,
    ReferenceTable,
    Row,
    band_limits,
    load_table,
    table_ids,
)
from transforms.common.library import Library
from transforms.inbox.entries import REFERENCE_FOLDER, InboxFile
from transforms.reading.files import read_files
from transforms.reading.results import Batch, Findings, Sheet

SHARES_TOLERANCE_PCT = 0.5
_UNKNOWN_TABLE = Text(
    "No single reference table has this name. Name the file reference/<edition>/<table>.csv. Nearest: {names}.",
    "По имени не определить справочную таблицу. Назовите файл reference/<методика>/<таблица>.csv. Ближайшие: {names}.",
)
_FAULTY_SIBLING = Text(
    "Another row with this key is faulty, so none of them is used.",
    "В другой строке с этим ключом ошибка, поэтому не используется ни одна из них.",
)
_REPEATED = Text(
    "A row with this key is given twice, so none of them is used. Keep one.",
    "Строка с этим ключом задана дважды, поэтому не используется ни одна из них. Оставьте одну.",
)
_SHARES = Text(
    "The shares of this key add up to {total:g} and not to 100, so none of its rows is used.",
    "Доли по этому ключу дают в сумме {total:g}, а не 100, поэтому его строки не используются.",
)
_EMPTY_BAND = Text(
    "A band of this key holds no value: {start} must be less than {end}. So none of the key's rows is used.",
    "Один из интервалов по этому ключу пуст: значение в столбце `{start}` должно быть меньше, чем в столбце `{end}`. "
    "Строки ключа не используются.",
)
_REPLACES = Text(
    "This replaces the figures of {id} for this key.",
    "Эта строка заменяет данные таблицы `{id}` по этому ключу.",
)


@dataclass
class OwnReference:
    library: Library = field(default_factory=Library)
    sheets: list[Sheet] = field(default_factory=list)
    accepted: Counter[str] = field(default_factory=Counter)
    findings: list[Finding] = field(default_factory=list)
    read_findings: list[pa.Table] = field(default_factory=list)


def read_own_reference(files: Sequence[InboxFile]) -> OwnReference:
    own = OwnReference()
    by_table: dict[str, list[InboxFile]] = defaultdict(list)
    for file in files:
        name = str(PurePosixPath(file.within[len(REFERENCE_FOLDER) :]).with_suffix("")).casefold()
        named = [
            i for i in table_ids() if name in (i, i.split("/")[1], i.replace("/", "_"), i.replace("/", "."))
        ]
        if len(named) == 1:
            by_table[named[0]].append(file)
            continue
        nearest = named or Vocabulary((i, i) for i in table_ids()).nearest(name)
        names = ", ".join(f"{REFERENCE_FOLDER}{table_id}.csv" for table_id in nearest)
        own.sheets.append(Sheet(file.path, file.path, None, 0))
        own.findings.append(Finding("error", "unknown_table", _UNKNOWN_TABLE.fill(names=names), file.path))
    tables = {table_id: load_table(table_id) for table_id in by_table}
    for table_id, of_table in by_table.items():
        # A what-if's rows replace the inbox's, as those replace the shipped ones.
        for layer in sorted({file.overlay for file in of_table}):
            tables[table_id] = _extended(tables[table_id], [f for f in of_table if f.overlay == layer], own)
    own.library = Library(tables)
    for file in files:
        file.ensure_unchanged()
    return own


def _read(files: Sequence[InboxFile], table: ReferenceTable, contract: Table, own: OwnReference) -> list[Row]:
    rows: list[Row] = []
    for item in read_files([(file.content, file.path) for file in files], {contract.name: contract}):
        if isinstance(item, Batch):
            rows += [dict.fromkeys(table.columns) | row for row in item.rows.to_pylist()]
        elif isinstance(item, Findings):
            own.read_findings.append(item.rows)
        else:
            own.sheets.append(replace(item, table=table.id))
    refused = {sheet.label for sheet in own.sheets if sheet.refused}
    return [row for row in rows if row["file"] not in refused]


def _extended(table: ReferenceTable, files: Sequence[InboxFile], own: OwnReference) -> ReferenceTable:
    rows = _read(files, table, reference_contract(table), own)
    group_keys = [key for key in table.keys if key != POLLUTANT_CODE]
    if group_keys in ([], ["from_year"]):  # the table is about pollutants, and each stands alone
        group_keys = list(table.keys)
    for column in set(group_keys) - {POLLUTANT_CODE, *table.numeric_keys}:
        _respell(rows, table, column)
    groups: dict[tuple[object, ...], list[Row]] = defaultdict(list)
    for row in rows:
        groups[tuple(row[key] for key in group_keys)].append(row)
    shipped = {tuple(row[key] for key in group_keys) for row in table.rows}
    keyless = any(None in key for key in groups)
    added: dict[tuple[object, ...], list[Row]] = {}
    for key, group in groups.items():
        fault = _FAULTY_SIBLING if keyless else _fault(table, group)
        for row in (row for row in group if not row["rejected"]):
            place = row["file"], row["line"], next(iter(group_keys), None), " / ".join(map(str, key))
            if fault:
                own.findings.append(Finding("error", "faulty_reference", fault, *place))
                continue
            if key in shipped and key not in added:
                own.findings.append(
                    Finding("warning", "replaces_reference", _REPLACES.fill(id=table.id), *place)
                )
            own.accepted[row["file"]] += 1
            origin = f"{row['file']}:{row['line']}"
            added.setdefault(key, []).append(
                {name: row[name] for name in table.columns} | {USER_ORIGIN: origin}
            )
    kept = [row for row in table.rows if tuple(row[key] for key in group_keys) not in added]
    return replace(table, rows=[*kept, *(row for group in added.values() for row in group)])


def _fault(table: ReferenceTable, group: list[Row]) -> Text | None:
    if any(row["rejected"] for row in group):
        return _FAULTY_SIBLING
    if len({tuple(row[name] for name in (*table.keys, *table.axis_columns)) for row in group}) < len(group):
        return _REPEATED
    if table.band and any(low >= high for low, high in (band_limits(table, row) for row in group)):
        start, end = table.axis_columns
        return _EMPTY_BAND.fill(start=start, end=end)
    if (
        table.shares
        and abs((total := sum(row[table.shares] or 0 for row in group)) - 100) > SHARES_TOLERANCE_PCT
    ):
        return _SHARES.fill(total=total)
    return None


def _respell(rows: list[Row], table: ReferenceTable, key: str) -> None:
    """Give a name the key that the input rows will get for it."""
    pairs = [(row[key], row[key]) for row in table.rows]
    pairs += [(s, k) for k, others in spellings("device" if key == "device" else "").items() for s in others]
    for method in (method for editions in all_methods().values() for method in editions.values()):
        for step in method.all_steps:
            if isinstance(step, Lookup) and method.table_id(step) == table.id:
                column = contracts()[method.activity.name].by_name.get(step.on.get(key, key))
                known = {**spellings(column.vocabulary), **column.choices} if column else {}
                pairs += [(s, k) for k, others in known.items() for s in (k, *others)]
    vocabulary = Vocabulary(pairs)
    first_spelling: dict[str, str] = {}
    for row in (row for row in rows if row[key] is not None):
        row[key] = vocabulary.match(row[key]) or first_spelling.setdefault(fold(row[key]), row[key])
