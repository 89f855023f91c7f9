"""Files that cannot be read: each gets a finding, and the others are read."""

import errno
import io
import random
import zipfile
from pathlib import Path

import pytest

from tests.reading.reader import COLUMNS, HEADER, KEY, ROW, book, lines, read, read_book, read_paths, write
from tests.reading.test_typed_files import rewritten, write_ods, write_parquet
from transforms.inbox.ignored import is_ignored
from transforms.reading import limits
from transforms.reading.formats import encodings
from transforms.reading.rows import batching

GOOD = lines(HEADER, ROW + "1")


def test_lock_and_hidden_names():
    assert all(map(is_ignored, ["~$Окраска.xlsx", ".~lock.a.ods#", ".git", "Thumbs.db", "__MACOSX"]))
    assert not any(map(is_ignored, ["painting.csv", "_painting.csv", "~painting.csv"]))


@pytest.mark.parametrize(
    ("name", "content", "code"),
    [
        ("letter.pdf", b"%PDF-1.4", "unrecognised_file"),
        ("painting.csv.bak", GOOD, "unrecognised_file"),
        ("readme.txt", "Добрый день!", "unrecognised_file"),
        ("painting.xls", "<html><table></table></html>", "unrecognised_file"),
        ("painting.tsv", random.Random(1).randbytes(2000), "unrecognised_file"),
        ("painting.tsv", lines("emreg: пример", HEADER, ROW + "1"), "unrecognised_file"),
        ("painting.tsv", "Код объекта;Период".encode("ascii", "replace"), "broken_text"),
        ("painting.tsv", b"", "empty_file"),
        ("painting.tsv", "\ufeff\r\n", "empty_file"),
        ("painting.tsv", lines(ROW + "1"), "missing_header"),
        ("painting.tsv", bytes(5000), "unreadable_file"),
        ("painting.xlsx", b"PK\x03\x04 cut short", "unreadable_file"),
        ("painting.xls", b"\xd0\xcf\x11\xe0 cut short", "unreadable_file"),
        ("painting.parquet", b"PAR1 cut short", "unreadable_file"),
        ("painting.tsv", GOOD + ROW + "x" * 40_000, "limit_exceeded"),
        ("painting.tsv", GOOD + ROW + f'"{"x" * 200_000}",,', "limit_exceeded"),
        ("painting.tsv", GOOD + "x" * 3 * limits.MIB, "limit_exceeded"),
        ("painting.tsv", HEADER + ",x" * 1000, "limit_exceeded"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 20 else "",
)
def test_a_bad_file_does_not_stop_the_others(tmp_path, name, content, code):
    result = read_paths(write(tmp_path, content, name), write(tmp_path, GOOD))
    assert [(found["file"], found["severity"], found["code"]) for found in result.findings] == [
        (name, "error", code)
    ]
    assert result.column("file") == ["painting.csv"]


def test_a_header_alone_is_a_warning(tmp_path):
    result = read(tmp_path, lines(HEADER))
    assert (result.tables, result.codes, result.errors) == (["painting"], ["no_rows"], [])


def test_thousands_of_blank_columns_are_no_fault(tmp_path):
    assert read(tmp_path, lines(HEADER + "," * 16_000, ROW + "1" + "," * 16_000)).column() == [1]


def test_a_file_that_fails_part_way_is_marked_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(encodings, "BLOCK_BYTES", 1024)
    monkeypatch.setattr(batching, "BATCH_ROWS", 50)
    result = read(tmp_path, lines(HEADER, *[ROW + "1"] * 500, ROW + "x" * 40_000))
    assert result.batch_sizes
    assert (result.sheets[0].refused, result.places) == (True, [("limit_exceeded", 502)])


def test_the_size_of_a_file(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", limits.FILE_BYTES._replace(most=10))
    assert read(tmp_path, GOOD).errors == ["limit_exceeded"]


def test_the_unpacked_size_of_a_workbook(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", limits.UNPACKED_BYTES._replace(most=limits.MIB))
    book([COLUMNS, [*KEY, 1]]).save(path := tmp_path / "book.xlsx")
    rewritten(path, "xl/worksheets/sheet1.xml", lambda xml: xml + b" " * limits.MIB)
    assert "larger than 1 MiB" in read_paths(path).findings[0]["message_en"]


def test_a_far_away_value_refuses_the_sheet_but_a_far_away_format_does_not(tmp_path):
    workbook = book([COLUMNS, [*KEY, 1]])
    workbook.active["XFD1048576"].number_format = "0%"
    assert read_book(tmp_path, workbook).column() == [1]
    workbook.active["XFD1048576"] = 1
    result = read_book(tmp_path, workbook)
    assert result.errors == ["limit_exceeded"]
    assert "XFD1048576" in result.findings[0]["message_ru"]


def test_a_repeated_ods_row_is_measured_before_it_is_expanded(tmp_path):
    flood = (
        '<table:table-row table:number-rows-repeated="1000000"><table:table-cell office:value-type="float" '
        'office:value="1" table:number-columns-repeated="900"/></table:table-row>'
    )
    assert read_paths(write_ods(tmp_path / "book.ods", [COLUMNS, flood])).errors == ["limit_exceeded"]


def test_a_long_text_that_every_parquet_row_repeats(tmp_path):
    assert read_paths(write_parquet(tmp_path, material=["x" * 40_000] * 100)).errors == ["limit_exceeded"]


def test_a_workbook_with_a_password(tmp_path):
    with zipfile.ZipFile(tmp_path / "book.ods", "w") as archive:
        archive.writestr("content.xml", b"\x8f\x02")
        archive.writestr("META-INF/manifest.xml", "<manifest:encryption-data/>")
    assert "password" in read_paths(tmp_path / "book.ods").findings[0]["message_en"]


@pytest.mark.parametrize("kind", ["xlsx", "parquet"])
def test_damage_anywhere_never_raises(tmp_path, kind):
    book([COLUMNS, [*KEY, 1]]).save(tmp_path / "painting.xlsx")
    write_parquet(tmp_path, material_kg=[1.0])
    content, chance = (tmp_path / f"painting.{kind}").read_bytes(), random.Random(3)
    paths = []
    for number in range(40):
        at = chance.randrange(4, len(content))
        damaged = content[:at] + chance.randbytes(8) + content[at + 8 :]
        paths.append(write(tmp_path, damaged, f"painting {number}.{kind}"))
    assert "unreadable_file" in read_paths(*paths).errors


def test_a_broken_link_is_a_finding_and_a_forbidden_file_is_raised(tmp_path, monkeypatch):
    path, link, opener = write(tmp_path, GOOD), tmp_path / "link.csv", Path.open
    link.symlink_to(tmp_path / "nothing")

    def forbid(self, *args, **kwargs):
        if self == path:
            raise PermissionError(errno.EACCES, "Permission denied")
        return opener(self, *args, **kwargs)

    monkeypatch.setattr(Path, "open", forbid)
    assert read_paths(link).errors == ["unreadable_file"]
    with pytest.raises(PermissionError):
        read_paths(path)


@pytest.mark.parametrize("kind", ["csv", "parquet"])
def test_a_fault_of_the_disk_is_raised_and_not_blamed_on_the_file(tmp_path, monkeypatch, kind):
    write(tmp_path, GOOD)
    write_parquet(tmp_path, material_kg=[1.0])
    path, opener = tmp_path / f"painting.{kind}", Path.open
    content = path.read_bytes()

    class Failing(io.BytesIO):
        def read(self, size=-1):
            if size != 1024:
                raise OSError(errno.EIO, "Input/output error")
            return super().read(size)

    monkeypatch.setattr(
        Path, "open", lambda s, *a, **k: Failing(content) if s == path else opener(s, *a, **k)
    )
    with pytest.raises(OSError, match="Input/output error"):
        read_paths(path)


def test_a_vanished_file_is_raised(tmp_path):
    with pytest.raises(FileNotFoundError):
        read_paths(tmp_path / "painting.csv")
