"""Folders of Parquet parts, as pandas, pyarrow, DuckDB, polars and Spark leave them."""

import errno
import shutil

import duckdb
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.dataset as ds
import pyarrow.parquet as pq
import pytest

from emreg.checking import tried
from methods.catalogue import contracts
from tests.inboxes import calculate, declared, published, rows_of, write_inbox
from tests.run.senders import emitted, failing, region
from transforms.inbox.datasets import gather_datasets
from transforms.inbox.listing import identify, walk
from transforms.reading.files import read_files
from transforms.reading.results import Batch, Findings

JOB = "0f8fad5b-d9cb-469f-a165-70867728950e"
ODD_SOURCES = ["0001", "ИЗА А/1 +5%=x", "0003"]
ROWS = [
    declared(mass_t, source_id=source, measured_at=side)
    for mass_t, source, side in zip([1.234, 2.0, 3.0], ODD_SOURCES, ["inlet", "outlet", None], strict=True)
]


def by_pandas(rows, folder, keys):
    pd.DataFrame(rows).to_parquet(folder, partition_cols=keys)


def by_pyarrow(rows, folder, keys=(), **options):
    hive = {"partitioning": keys, "partitioning_flavor": "hive"} if keys else {}
    one_row = {"max_rows_per_file": 1, "max_rows_per_group": 1}
    ds.write_dataset(pa.Table.from_pylist(rows), folder, format="parquet", **hive | one_row | options)


def by_duckdb(rows, folder, keys):
    folder.parent.mkdir(parents=True, exist_ok=True)
    with duckdb.connect() as db:
        db.execute("SET TimeZone = 'UTC'")
        db.register("sent", pd.DataFrame(rows))
        db.execute(f"COPY sent TO '{folder}' (FORMAT parquet, PARTITION_BY ({', '.join(keys)}))")


def by_polars(rows, folder, keys):
    pl.DataFrame(rows).write_parquet(folder, partition_by=keys)


def part(path, rows):
    path.parent.mkdir(parents=True, exist_ok=True)
    pq.write_table(pa.Table.from_pylist(rows), path)
    return path


def as_spark(rows, folder):
    """Spark's names and its side files, with an empty first part and a gap in the numbers."""
    names = [f"part-{2 * number:05}-{JOB}-c000.snappy.parquet" for number in range(len(rows) + 1)]
    for name, some in zip(names, [[], *([row] for row in rows)], strict=True):
        part(folder / name, some)
        (folder / f".{name}.crc").write_bytes(b"crc\0")
    for name in ("_SUCCESS", "._SUCCESS.crc", "_committed_41", "_common_metadata", "_metadata"):
        (folder / name).touch()
    return [folder / name for name in names]


def read_inbox(inbox, *columns):
    """The labels, the accepted rows and the codes of the findings."""
    files, listed = gather_datasets(*identify(list(walk(inbox))))
    items = list(read_files([(file.content, file.path) for file in files], contracts()))
    rows = [row for item in items if isinstance(item, Batch) for row in item.rows.to_pylist()]
    refused = {item.label for item in items if getattr(item, "refused", False)}
    kept = [row for row in rows if not row["rejected"] and row["file"] not in refused]
    codes = [code for item in items if isinstance(item, Findings) for code in item.rows["code"].to_pylist()]
    values = [tuple(row.get(name) for name in columns) if columns else row["mass_t"] for row in kept]
    return [file.path for file in files], sorted(values), sorted([f.code for f in listed] + codes)


@pytest.mark.parametrize("write", [by_pandas, by_pyarrow, by_duckdb, by_polars])
def test_folders_are_columns(tmp_path, write):
    write(ROWS, tmp_path / "declared", ["measured_at", "source_id", "mass_t"])
    assert read_inbox(tmp_path, "mass_t", "source_id", "measured_at") == (
        ["declared"],
        [(1.234, "0001", "inlet"), (2, ODD_SOURCES[1], "outlet"), (3, "0003", None)],
        [],
    )


@pytest.mark.parametrize(
    ("write", "months"), [(by_pandas, ["2025-01"]), (by_polars, ["2025-01"]), (by_duckdb, [])]
)
def test_a_folder_that_is_an_instant(tmp_path, write, months):
    """DuckDB keeps no zone, so its instant is refused."""
    midnight = pd.Timestamp("2025-01-01", tz="Europe/Moscow").to_pydatetime()
    write([declared(1.0, period=midnight)], tmp_path / "declared", ["period"])
    _, rows, codes = read_inbox(tmp_path, "period")
    assert (rows, codes) == ([(month,) for month in months], ["date_as_period" if months else "bad_period"])


def test_folders_by_the_year_and_month_of_the_period(tmp_path):
    by_pandas([declared(1.0, period="2025-03", year=2025, month=3)], tmp_path / "declared", ["year", "month"])
    assert read_inbox(tmp_path, "period") == (["declared"], [("2025-03",)], ["unknown_column"] * 2)


def test_a_part_moved_to_another_value_is_rejected(tmp_path):
    by_polars(ROWS[:2], tmp_path / "declared", ["measured_at"])
    (tmp_path / "declared/measured_at=inlet").rename(tmp_path / "declared/measured_at=после очистки")
    assert read_inbox(tmp_path)[1:] == ([2], ["partition_mismatch"])


def test_folders_with_no_key_are_told_of(tmp_path):
    ds.write_dataset(
        pa.table(pd.DataFrame(ROWS[:1])), tmp_path, format="parquet", partitioning=["measured_at"]
    )
    write_inbox(tmp_path, {"facilities": [], "measured_at=inlet/declared": [declared(2)]})
    assert read_inbox(tmp_path)[2] == ["lost_column"] * 2


def test_a_folder_that_is_a_choice_alone_is_told_of(tmp_path):
    by_pyarrow(ROWS[:2], tmp_path / "declared", partitioning=["measured_at"])
    assert read_inbox(tmp_path) == (["declared/inlet", "declared/outlet"], [1.234, 2], ["lost_column"] * 2)


@pytest.mark.parametrize("key", ["dt", "ds", "hour", "load_date"])
def test_folders_by_the_time_of_an_export(tmp_path, key):
    by_pandas([declared(1.0, **{key: "15"})], tmp_path / "declared", [key])
    assert read_inbox(tmp_path) == (["declared"], [1], ["unknown_column"])
    by_pandas([declared(1.0, **{key: "16"})], tmp_path / "declared", [key])
    assert read_inbox(tmp_path) == (["declared"], [1, 1], ["several_writes", "unknown_column"])


def test_parts_with_other_columns_and_types(tmp_path):
    part(tmp_path / "declared.parquet/a.parquet", [declared(1, peak_g_s=None)])
    part(tmp_path / "declared.parquet/b.parquet", [dict(reversed(declared("2,5", source_id=2).items()))])
    part(tmp_path / "declared.parquet/c.parquet", [declared(1.234, peak_g_s=0.5)])
    assert read_inbox(tmp_path, "mass_t", "source_id", "peak_g_s") == (
        ["declared.parquet"],
        [(1, "0001", None), (1.234, "0001", 0.5), (2.5, "0002", None)],
        [],
    )


@pytest.mark.parametrize(
    ("paths", "labels"),
    [
        ("d/data_0.parquet d/data_1.parquet", "d"),
        ("d/chunk0.parquet d/chunk1.parquet", "d"),
        ("d/part.0.parquet d/part.1.parquet", "d"),
        (f"d/{JOB}.parquet d/other.parquet", "d d/other.parquet"),
        ("d/000000_0 d/000002_1", "d"),
        ("part-0.parquet note=1/part-1.parquet", "*.parquet"),
        ("note=1/d/part-0.parquet note=2/d/part-0.parquet", "*/d"),
        ("d/note=1/a.parquet d/note=2/a.parquet d/note=2/b.parquet", "d/*/a.parquet d/*/b.parquet"),
        ("d/note=1/a-0.parquet d/note=1/a-1.parquet", "d/*/a-*.parquet"),
        ("d/data_2023.parquet d/data_2025.parquet", "d/data_2023.parquet d/data_2025.parquet"),
        ("d/declared_0.parquet d/declared_1.parquet", "d/declared_0.parquet d/declared_1.parquet"),
        ("d.parquet/2023.parquet d.parquet/2025.parquet", "d.parquet"),
    ],
)
def test_which_files_are_one_dataset(tmp_path, paths, labels):
    for number, path in enumerate(paths.split()):
        part(tmp_path / path, [declared(number)])
    files, findings = gather_datasets(*identify(list(walk(tmp_path))))
    assert ([file.path for file in files], findings) == (labels.split(), [])


def test_a_dozen_parts_of_polars(tmp_path):
    rows = pl.DataFrame([declared(float(mass_t)) for mass_t in range(18)])
    rows.lazy().sink_parquet(pl.PartitionBy(tmp_path / "declared", max_rows_per_file=1), mkdir=True)
    assert read_inbox(tmp_path) == (["declared"], list(range(18)), [])


def test_spark(tmp_path):
    parts = as_spark(ROWS, tmp_path / "declared")
    assert read_inbox(tmp_path) == (["declared"], [1.234, 2, 3], [])
    parts[-1].unlink()
    assert read_inbox(tmp_path) == ([], [], ["incomplete_dataset"])


@pytest.mark.parametrize("damage", [b"", b"PAR1 cut short", b"mass_t\n1\n"])
def test_a_damaged_part_refuses_the_whole(tmp_path, damage):
    as_spark(ROWS, tmp_path / "declared")[2].write_bytes(damage)
    assert read_inbox(tmp_path) == (["declared"], [], ["unreadable_file"])


@pytest.mark.parametrize(("gone", "masses"), [("part-0", [2, 3]), ("part-1", [])])
def test_a_gap_in_the_numbers(tmp_path, gone, masses):
    """People number from 1, so parts that begin there count, with a warning."""
    by_pyarrow(ROWS, tmp_path / "declared", preserve_order=True)
    (tmp_path / f"declared/{gone}.parquet").unlink()
    assert read_inbox(tmp_path)[1:] == (masses, ["incomplete_dataset"])


def test_a_folder_that_the_summary_lists_is_missing(tmp_path):
    table, folder, written = pa.Table.from_pylist(ROWS), tmp_path / "declared", []
    pq.write_to_dataset(table, folder, ["measured_at"], metadata_collector=written)
    pq.write_metadata(table.drop_columns("measured_at").schema, folder / "_metadata", written)
    assert read_inbox(tmp_path)[1:] == ([1.234, 2, 3], [])
    shutil.rmtree(folder / "measured_at=inlet")
    assert read_inbox(tmp_path)[1:] == ([], ["incomplete_dataset"])


@pytest.mark.parametrize("path", [f"_temporary/0/part-00009-{JOB}-c000.parquet", "_delta_log/0.json"])
def test_an_unfinished_write_and_a_delta_table(tmp_path, path):
    as_spark(ROWS, tmp_path / "declared")
    part(tmp_path / "declared" / path, ROWS)
    assert read_inbox(tmp_path) == ([], [], ["incomplete_dataset"])


def test_a_script_that_is_run_again_never_doubles_in_silence(tmp_path):
    for _ in range(2):
        by_pandas(ROWS[:1], tmp_path / "declared", ["measured_at"])
    assert read_inbox(tmp_path)[1:] == ([1.234], ["copy"])
    by_pandas([ROWS[0] | {"mass_t": 5.0}], tmp_path / "declared", ["measured_at"])
    assert read_inbox(tmp_path)[1:] == ([1.234, 5], ["copy", "several_writes"])


@pytest.mark.parametrize(
    ("again", "masses", "code"),
    [([ROWS[0], ROWS[1] | {"mass_t": 5.0}], [], "several_writes"), (ROWS[::2], [1.234, 2, 3], "copy")],
    ids=["corrected", "extended"],
)
def test_a_correction_is_not_added_to_what_it_corrects(tmp_path, again, masses, code):
    for rows in (ROWS[:2], again):
        by_pandas(rows, tmp_path / "declared", ["measured_at"])
    assert read_inbox(tmp_path)[1:] == (masses, [code])


def test_one_submission_that_follows_its_parts(tmp_path):
    """100 t before a device of 90 % and 1 t after it are 11 t."""
    device = {"facility_id": "F1", "source_id": "0001", "pollutant": "0301", "efficiency_pct": 90}
    inbox, out = write_inbox(tmp_path / "inbox", {"abatement": [device]}), tmp_path / "out"
    rows = [declared(100.0, measured_at="inlet"), declared(1.0, measured_at="outlet")]
    by_pandas(rows, inbox / "plant/declared", ["measured_at"])
    (inbox / "notes.txt").write_text("Unchanged bytes keep a run incremental. " * 1000)

    def emitted_t():
        published(inbox, out)
        assert rows_of(out, "FROM findings WHERE severity = 'error' AND file <> 'notes.txt'") == []
        return rows_of(out, "SELECT sum(emitted_t) FROM emissions")[0][0]

    assert emitted_t() == pytest.approx(11)
    part(next(inbox.glob("plant/declared/measured_at=outlet/*")), [declared(2.0)])
    assert emitted_t() == pytest.approx(12)


def test_checking_the_folder_of_a_dataset(tmp_path):
    for number, row in enumerate(ROWS):
        part(tmp_path / f"declared.parquet/{'abc'[number]}.parquet", [row | {"source_id": "0001"}])
    with tried([tmp_path / "declared.parquet"]) as trial:
        assert trial.db.execute("SELECT table_name, rows_read FROM files").fetchall() == [("declared", 3)]


def test_a_folder_speaks_only_for_its_sender(tmp_path):
    folders = {"A": ["PLANT-1"], "facility_id=PLANT-1": ["PLANT-2"], "H": ["HOLD-1"], "K": ["HOLD-2"]}
    inbox = region(tmp_path, {f"{folder}/declared": [] for folder in folders}, folders)
    by_pandas([emitted("PLANT-1", 1.0), emitted("PLANT-2", 50.0)], inbox / "A/declared", ["facility_id"])
    unnamed = {name: cell for name, cell in emitted("", 2.0).items() if name != "facility_id"}
    part(inbox / "facility_id=PLANT-1/declared.parquet", [unnamed])
    part(inbox / "H/declared/source_id=1/part-0.parquet", [emitted("HOLD-1", 3.0)])
    (inbox / "H/declared/source_id=2").symlink_to(inbox / "A")
    part(inbox / "K/part-0.parquet", [emitted("HOLD-2", 4.0)])
    part(inbox / "K/part-1.parquet", [emitted("HOLD-2", 5.0)])
    with failing("part-1.parquet", errno.EIO, after=1):
        outcome = calculate(inbox)
    assert sorted((row["facility_id"], row["emitted_t"]) for row in outcome.emissions) == [
        ("PLANT-1", 1),
        ("PLANT-2", 2),
    ]
    assert sorted({(f["facility_id"], f["code"]) for f in outcome.findings if f["severity"] == "error"}) == [
        ("HOLD-1", "incomplete_dataset"),
        ("HOLD-1", "not_allowed"),
        ("HOLD-2", "unreadable_file"),
        ("PLANT-1", "not_allowed"),
    ]
