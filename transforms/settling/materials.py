"""A facility's own materials. The rows of one count all together or not at all: half a paint would lose mass."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace

import pyarrow as pa

from data_contracts.findings import Finding, Severity, as_typed
from data_contracts.matching import fold_look_alikes
from data_contracts.materials import MATERIAL_KINDS, PAINT_COMPOSITIONS, WELDING_MATERIALS, MaterialKind
from data_contracts.text import Text, figure
from reference.pollutants import pollutants
from reference.tables import OWN, POLLUTANT_CODE, USER_ORIGIN, ReferenceTable, Row, load_table
from transforms.common.findings import add_findings, label_in_words
from transforms.common.library import Library
from transforms.common.materials import MaterialNames
from transforms.common.sql import Database, records, registered
from transforms.settling.own_reference import SHARES_TOLERANCE_PCT

_FILLED_FROM = {
    f"{OWN}/paints": PAINT_COMPOSITIONS,
    f"{OWN}/paint_solvents": PAINT_COMPOSITIONS,
    f"{OWN}/welding_factors": WELDING_MATERIALS,
}
_NONE_COUNTS = Text("So none of the material's rows counts.", "Поэтому не учтена ни одна строка материала.")
_FAULTY_SIBLING = Text(
    "The row at {place}, which may be of this material, has an error.",
    "Есть ошибка в строке, которая может относиться к этому материалу: {place}.",
)
_REPEATED = Text(
    "The substance {code} is given twice for this material, and should have one row.",
    "Вещество {code} указано для этого материала дважды, а должно занимать одну строку.",
)
_DESCRIBED_TWICE = Text(
    "This material has other substances or figures at {place}, and should be described once.",
    "У этого материала разные вещества или значения, а описание должно быть одно: {place}.",
)
_TWO_VOLATILE_PARTS = Text(
    "`volatile_pct` differs between this material's rows, and should be the same in each.",
    "Столбец `volatile_pct` заполнен в строках этого материала по-разному, а значение должно быть одно.",
)
_NOT_VOLATILE = Text(
    "The substance {code} is a solid, and is not of the volatile part: the aerosol is worked out from the solids.",
    "Вещество {code} твёрдое и в летучую часть не входит: аэрозоль краски считается по сухому остатку.",
)
_SHARES = Text(
    "The shares add up to {total} and not to 100. They are shares of the volatile part, not of the whole paint.",
    "Доли веществ дают в сумме {total}, а не 100. Это доли от летучей части, а не от всей краски.",
)
_REPLACES = Text(
    "The documents also have this material, as {names}. Your figures are used in place of theirs.",
    "Этот материал есть и в методиках: {names}. Вместо их данных взяты ваши.",
)
_VERDICTS = pa.schema(
    {
        "_file": pa.string(),
        "_line": pa.int32(),
        "_material": pa.string(),
        "_basis": pa.string(),
        "_status": pa.string(),
    }
)


def settle_materials(db: Database, kind: MaterialKind, library: Library) -> None:
    """In the temporary table `candidates`, reject each faulty material whole, and spell each sound one one way."""
    rows = records(
        db,
        """SELECT *, facility_id IN (SELECT facility_id FROM facilities) AS is_listed
        FROM candidates WHERE status <> 'superseded' ORDER BY file, line""",
    )
    names, findings, verdicts = MaterialNames(kind, library), [], []
    for sound, faulty in _materials(rows):
        first = sound[0]
        if fault := _fault(sound, faulty):
            findings += [_finding("error", "faulty_material", fault.then(_NONE_COUNTS), row) for row in sound]
        elif listed := names.listed_as(first["material"]):
            message = _REPLACES.fill(names=as_typed("; ".join(sorted(listed))))
            findings.append(_finding("warning", "replaces_reference", message, first))
        bases = {row["pollutant"]: row["basis"] for row in sound if row["basis"]}
        verdicts += [
            {
                "_file": row["file"],
                "_line": row["line"],
                "_material": first["material"],
                "_basis": bases.get(row["pollutant"]) or next(iter(bases.values()), None),
                "_status": "rejected" if fault else "accepted",
            }
            for row in sound
        ]
    add_findings(db, "master", findings)
    with registered(db, _verdicts=pa.Table.from_pylist(verdicts, _VERDICTS)):
        db.execute("""
            UPDATE candidates SET material = _material, basis = _basis, status = _status
            FROM _verdicts WHERE file = _file AND line = _line
        """)


def _finding(severity: Severity, code: str, message: Text, row: Row) -> Finding:
    place = row["file"], row["line"], "material", row["material"], row["facility_id"]
    return Finding(severity, code, message, *place)


def _materials(rows: list[Row]) -> Iterator[tuple[list[Row], list[Row]]]:
    """The sound rows of each material, and the faulty ones that may belong to it."""
    sound: dict[tuple[str, str], list[Row]] = defaultdict(list)
    faulty: dict[tuple[str | None, ...], list[Row]] = defaultdict(list)
    known = {row["facility_id"] for row in rows if row["status"] == "accepted"}
    for row in rows:
        facility, name = row["facility_id"], row["material"] and fold_look_alikes(row["material"])
        if row["status"] == "accepted":
            sound[facility, name].append(row)
        elif name and (row["is_listed"] or facility in known):
            faulty[facility, name, None].append(row)
        else:
            # With its name blank or its facility mistyped, only its file says whose it may be.
            faulty[None if name else facility, name, row["file"]].append(row)
    for (facility, name), group in sound.items():
        files = dict.fromkeys(row["file"] for row in group)
        places = [(facility, name, None), *(p for f in files for p in ((facility, None, f), (None, name, f)))]
        yield group, [row for place in places for row in faulty.get(place, ())]


def _fault(sound: list[Row], faulty: list[Row]) -> Text | None:
    if faulty:
        return _FAULTY_SIBLING.fill(place=_place(faulty[0]))
    by_file: dict[str, list[Row]] = defaultdict(list)
    for row in sound:
        by_file[row["file"]].append(row)
    for (_, code), count in Counter((row["file"], row["pollutant"]) for row in sound).items():
        if count > 1:
            return _REPEATED.fill(code=code)
    # Next year's workbook may repeat a material, but only whole.
    first, *others = by_file.values()
    if differing := [rows for rows in others if _figures(rows) != _figures(first)]:
        return _DESCRIBED_TWICE.fill(place=_place(first[0], differing[0][0]))
    return _fault_of_paint(first) if "share_pct" in first[0] else None


def _fault_of_paint(rows: list[Row]) -> Text | None:
    if len({row["volatile_pct"] for row in rows}) > 1:
        return _TWO_VOLATILE_PARTS
    for code in (row["pollutant"] for row in rows):
        if code in pollutants() and pollutants()[code].state == "solid":
            return _NOT_VOLATILE.fill(code=code)
    total = sum(row["share_pct"] for row in rows)
    return _SHARES.fill(total=figure(total)) if abs(total - 100) > SHARES_TOLERANCE_PCT else None


def _figures(rows: list[Row]) -> set[tuple[object, ...]]:
    return {tuple(map(row.get, ("pollutant", "volatile_pct", "share_pct", "factor_g_kg"))) for row in rows}


def _place(*rows: Row) -> Text:
    places = (label_in_words(f"{row['file']}:{row['line']}") for row in rows)
    return Text(*map("; ".join, zip(*places, strict=True)))


def with_materials(db: Database, library: Library) -> Library:
    """Once the master tables are settled."""
    accepted = {name: records(db, f"FROM {name} ORDER BY facility_id, file, line") for name in MATERIAL_KINDS}
    tables = {i: _filled(load_table(i), accepted[master.name]) for i, master in _FILLED_FROM.items()}
    described = {name: _described(db, name, rows) for name, rows in accepted.items()}
    return replace(library, own=tables, materials=described)


def _filled(table: ReferenceTable, accepted: list[Row]) -> ReferenceTable:
    rows: dict[tuple[object, ...], Row] = {}
    for row in accepted:
        cells = {name: row["pollutant" if name == POLLUTANT_CODE else name] for name in table.columns}
        origin = f"{row['file']}:{row['line']}"
        rows.setdefault(tuple(cells[key] for key in table.keys), cells | {USER_ORIGIN: origin})
    return replace(table, rows=list(rows.values()))


def _described(db: Database, table_name: str, accepted: list[Row]) -> dict[str, dict[str, bool]]:
    submitted = db.execute(f"""
        SELECT DISTINCT facility_id, material FROM state.submitted_{table_name}
        WHERE facility_id IS NOT NULL AND material IS NOT NULL ORDER BY ALL
    """).fetchall()
    spelt = {(facility, fold_look_alikes(name)): (name, False) for facility, name in submitted}
    spelt |= {(r["facility_id"], fold_look_alikes(r["material"])): (r["material"], True) for r in accepted}
    described: dict[str, dict[str, bool]] = defaultdict(dict)
    for (facility, _), (name, usable) in spelt.items():
        described[facility][name] = usable
    return dict(described)
