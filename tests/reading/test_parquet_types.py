"""Parquet as pyarrow, pandas, DuckDB and polars write it."""

import datetime
import json
import subprocess
import sys
import uuid
from decimal import Decimal

import duckdb
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from tests.reading.reader import COLUMNS, KEY, read_paths

ROW = dict(zip(COLUMNS, [*KEY, 1.5], strict=True))
MOSCOW_NEW_YEAR = datetime.datetime(2024, 12, 31, 21, tzinfo=datetime.UTC)
ID = "00112233-4455-6677-8899-aabbccddeeff"
UNUSED = """
    uuid() AS a, 'infinity'::DATE AS b, '-infinity'::TIMESTAMP AS c, 'infinity'::TIMESTAMPTZ AS d,
    TIMESTAMP_NS '2025-01-01 00:00:00.123456789' AS e, INTERVAL 3 HOUR AS f, TIME '10:00:00' AS o,
    TIMETZ '10:00:00+03' AS p, '{"a": 1}'::JSON AS q, 'a'::ENUM('a') AS r, repeat('x', 40000)::BLOB AS u,
    ['a'] AS v, {'a': 'b'} AS w, MAP {'a': 2} AS x, NULL AS y, 1::VARIANT AS z, DATE '20000-01-01' AS zz
"""


def by_arrow(path, options=None, **columns):
    count = len(next(iter(columns.values()))) if columns else 1
    pq.write_table(pa.table({**{n: [v] * count for n, v in ROW.items()}, **columns}), path, **options or {})
    return path


def by_duckdb(path, unused="", rows=1, **columns):
    cells = {name: repr(value) for name, value in ROW.items()} | columns
    select = ", ".join(f"{cell} AS {name}" for name, cell in cells.items())
    with duckdb.connect() as db:
        db.execute(f"COPY (SELECT {select}, {unused} FROM range({rows})) TO '{path}' (PARQUET_VERSION v2)")
    return path


def by_pandas(path, index=None, **columns):
    pd.DataFrame({**ROW, **columns}, index=index).to_parquet(path)
    return path


@pytest.fixture
def path(tmp_path):
    return tmp_path / "painting.parquet"


def test_duckdb_version_2_strings(path):
    result = read_paths(by_duckdb(path, rows=3, source_id="'ИЗА-А' || range"))
    assert "DELTA_LENGTH_BYTE_ARRAY" in pq.read_metadata(path).row_group(0).column(1).encodings
    assert (result.column("source_id"), result.findings) == (["ИЗА-А0", "ИЗА-А1", "ИЗА-А2"], [])


@pytest.mark.parametrize("pages", ["1.0", "2.0"])
@pytest.mark.parametrize(
    ("of_text", "of_numbers", "compression"),
    [
        ("DELTA_BYTE_ARRAY", "DELTA_BINARY_PACKED", "zstd"),
        ("DELTA_LENGTH_BYTE_ARRAY", "BYTE_STREAM_SPLIT", "brotli"),
        ("PLAIN", "PLAIN", "lz4"),
    ],
)
def test_encodings(path, pages, of_text, of_numbers, compression):
    options = {
        "use_dictionary": False,
        "column_encoding": {"material": of_text, "material_kg": of_numbers},
        "compression": compression,
        "data_page_version": pages,
        "row_group_size": 2,
    }
    materials = ["МЛ-12", "МЛ-158", "ПФ-115"]
    result = read_paths(by_arrow(path, options, material=materials, material_kg=[1, None, 3]))
    assert (result.column("material"), result.column(), result.findings) == (materials, [1, None, 3], [])


def test_a_categorical_in_a_delta_encoding(path):
    options = {"use_dictionary": False, "column_encoding": {"material": "DELTA_BYTE_ARRAY"}}
    cells = pa.array(["МЛ-12", "ПФ-115"]).dictionary_encode()
    assert read_paths(by_arrow(path, options, material=cells)).column("material") == ["МЛ-12", "ПФ-115"]


def test_unused_columns_of_every_type_only_get_a_warning(path):
    result = read_paths(by_duckdb(path, UNUSED))
    assert (result.column(), result.errors, set(result.codes)) == ([1.5], [], {"unknown_column"})


def test_a_nested_column_over_several_row_groups(path):
    result = read_paths(by_arrow(path, {"row_group_size": 1}, tags=[["a"], ["b", "c"], None]))
    assert (result.column(), result.codes) == ([1.5] * 3, ["unknown_column"])


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (pa.array([uuid.UUID(ID).bytes], pa.uuid()), ID),
        (pa.array([Decimal("12345678901234567890123")], pa.decimal128(38, 0)), "12345678901234567890123"),
        (pa.array([Decimal("1027700132195000001.00")], pa.decimal256(50, 2)), "1027700132195000001"),
        (pa.array([Decimal("1200")], pa.decimal32(6, 0)), "1200"),
        (pa.array([2**64 - 1], pa.uint64()), "18446744073709551615"),
        (pa.array([1234567890123456.0]), "1234567890123456"),
        (pa.array([b"F-01"], pa.binary(4)), "F-01"),
        (pa.array(["F-01"], pa.string_view()), "F-01"),
        (pa.array([7]).dictionary_encode(), "7"),
    ],
)
def test_identifiers_are_kept_exactly(path, cells, expected):
    result = read_paths(by_arrow(path, facility_id=cells))
    assert (result.column("facility_id"), result.findings) == ([expected], [])


def test_duckdb_identifiers(path):
    result = read_paths(by_duckdb(path, facility_id=f"'{ID}'::UUID", source_id=f"{'9' * 30}::DECIMAL(38, 0)"))
    assert (result.column("facility_id"), result.column("source_id")) == ([ID], ["9" * 30])


@pytest.mark.parametrize(
    "cells", [pa.array([7707083893], pa.float64()).cast(pa.float32(), safe=False), pa.array([1e20])]
)
def test_an_identifier_too_long_for_its_float_is_refused(path, cells):
    assert read_paths(by_arrow(path, facility_id=cells)).errors == ["lost_digits"]


@pytest.mark.parametrize("unit", ["s", "ms", "us", "ns"])
@pytest.mark.parametrize("int96", [False, True])
def test_a_stated_zone_gives_the_month(path, unit, int96):
    cells = pa.array([MOSCOW_NEW_YEAR], pa.timestamp(unit, "Europe/Moscow"))
    result = read_paths(by_arrow(path, {"use_deprecated_int96_timestamps": int96}, period=cells))
    assert (result.column("period"), result.errors) == (["2025-01"], [])


def test_an_instant_with_no_zone_is_refused_only_where_the_zone_decides(path):
    instants = "['2025-01-01 00:00:00+03', '2025-03-01 00:00:00+00', '2025-03-15 00:00:00+03', 'infinity']"
    result = read_paths(by_duckdb(path, rows=4, period=f"{instants}[range + 1]::TIMESTAMPTZ"))
    assert result.column("period") == [None, "2025-03", "2025-03", None]
    assert result.errors == ["bad_period"] * 2
    assert any("time zone" in found["message_en"] for found in result.findings)


def test_int96_is_an_instant_unless_arrow_wrote_a_local_time(path):
    cells = pa.array([datetime.datetime(2024, 12, 31, 21), datetime.datetime(2609, 9, 1)])
    as_spark = {"use_deprecated_int96_timestamps": True, "store_schema": False}
    assert read_paths(by_arrow(path, as_spark, period=cells)).column("period") == [None, None]
    local = {"use_deprecated_int96_timestamps": True}
    assert read_paths(by_arrow(path, local, period=cells)).column("period") == ["2024-12", None]


@pytest.mark.parametrize(
    ("cell", "code"),
    [
        ("INTERVAL 49 MONTH", "date_for_number"),
        ("TIME '08:30:00'", "date_for_number"),
        ("'infinity'::DATE", "date_for_number"),
        ("true", "not_a_number"),
        ("[1]", "nested_value"),
    ],
)
def test_what_is_no_amount(path, cell, code):
    assert read_paths(by_duckdb(path, material_kg=cell)).errors == [code]


def test_an_unnamed_pandas_index_is_left_out_and_a_named_one_is_a_column(path):
    assert read_paths(by_pandas(path, index=[7, 3, 4])).findings == []
    for index in (
        pd.RangeIndex(2023, 2026, name="period"),
        pd.Index(["2023", "2024", "2025"], name="period"),
    ):
        pd.DataFrame({n: v for n, v in ROW.items() if n != "period"}, index=index).to_parquet(path)
        assert read_paths(path).column("period") == ["2023", "2024", "2025"]


def test_categoricals(path):
    by_pandas(
        path,
        material=pd.Categorical(["МЛ-12", None], ["ПФ-115", "МЛ-12"]),
        material_kg=pd.Categorical([2, 3]),
    )
    assert (read_paths(path).column("material"), read_paths(path).column()) == (["МЛ-12", None], [2, 3])
    kinds = {"material": pl.Enum(["МЛ-12"]), "facility_id": pl.Categorical, "material_kg": pl.Float32}
    pl.DataFrame([ROW | {"material_kg": 0.1}]).cast(kinds).write_parquet(path)
    assert [read_paths(path).rows[0][name] for name in COLUMNS] == [*KEY, 0.1]


def test_a_file_with_no_rows_or_no_columns(path):
    assert read_paths(by_arrow(path, material_kg=pa.array([], pa.float64()))).codes == ["no_rows"]
    pq.write_table(pa.table({}), path)
    assert read_paths(path).codes == ["empty_file"]


def test_a_page_that_fails_its_checksum(path):
    options = {"write_page_checksum": True, "compression": "none", "write_statistics": False}
    content = by_arrow(path, options).read_bytes()
    path.write_bytes(content.replace(b"0001", b"0007"))
    assert read_paths(path).errors == ["unreadable_file"]


def test_a_run_without_pandas_reads_the_same(tmp_path):
    nanoseconds = pa.array([1_740_787_200_123_456_789])
    frequencies = {"Y": "2025", "Q": "2025-Q1", "M": "2025-03", "D": "2025-03", "Q-MAR": None}
    paths = [
        *(
            by_pandas(tmp_path / f"painting {f}.parquet", period=[pd.Period("2025-03-01", f)])
            for f in frequencies
        ),
        by_arrow(tmp_path / "painting ns.parquet", period=nanoseconds.cast(pa.timestamp("ns"))),
        by_arrow(
            tmp_path / "painting zone.parquet", period=nanoseconds.cast(pa.timestamp("ns", "Asia/Omsk"))
        ),
        by_arrow(tmp_path / "painting span.parquet", note=nanoseconds.cast(pa.duration("ns"))),
        by_arrow(tmp_path / "painting time.parquet", note=pa.array([1], pa.time64("ns"))),
        by_pandas(tmp_path / "painting range.parquet", note=pd.interval_range(0, 1)),
        by_duckdb(tmp_path / "painting unused.parquet", UNUSED),
    ]
    assert [read_paths(path).column("period")[0] for path in paths] == [
        *frequencies.values(),
        *["2025-03"] * 2,
        *["2025"] * 4,
    ]
    cells = """
from transforms.reading.formats.grid import Body
from transforms.reading.formats.opening import open_grids
import pathlib
cells = [
    [column.to_pylist() for column in block.columns]
    for path in paths
    for grid in open_grids(pathlib.Path(path))
    for block in grid.blocks(Body(1, 1, 1, frozenset()))
]
"""
    start = "from transforms.common.startup import travel_light; travel_light(); import json, sys"
    script = (
        f"{start}; paths = sys.argv[1:]{cells}print(json.dumps(cells)); assert 'pandas' not in sys.modules"
    )
    printed = subprocess.run([sys.executable, "-c", script, *paths], capture_output=True, check=True).stdout
    here = {"paths": paths}
    exec(cells, here)
    assert json.loads(printed) == here["cells"]
