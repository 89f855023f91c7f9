"""Each quick way through a small file gives what the careful way gives."""

import datetime
import io
import zipfile

import numpy as np
import pyarrow as pa
import pytest
import xlsxwriter

from tests.reading.reader import COLUMNS, HEADER, KEY, ROW, book, lines, read, read_paths, write
from transforms.reading.formats import delimited, xlsx
from transforms.reading.formats.grid import Body
from transforms.reading.formats.opening import open_grids
from transforms.reading.formats.packed import PackedBlock, block_of_rows, joined
from transforms.reading.formats.xlsx_package import Package
from transforms.reading.problems import RefusedError

PLAIN = ["values", "margin", "blanks", "empty", "separator"]


def awkward_book():
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        sheets = {name: workbook.add_worksheet(name) for name in [*PLAIN, *"abcdef"]}
        day = workbook.add_format({"num_format": "dd.mm.yyyy"})
        for name, sheet in sheets.items():
            if name not in ("margin", "empty"):
                sheet.write_row(0, 0, COLUMNS)
                sheet.write_row(1, 0, [*KEY, 5])
        sheets["values"].write_row(2, 0, [0.0, -0.0, 1.0, True, False, 0.1 + 0.2, 1e21, " x "])
        sheets["values"].write_datetime(3, 1, datetime.datetime(2025, 3, 1), day)
        sheets["margin"].write_row(4, 3, COLUMNS)
        sheets["margin"].write_row(7, 2, ["left", *KEY])
        sheets["blanks"].write_row(3, 0, [" ", "\xa0"])
        sheets["blanks"].write_blank(20, 20, None, day)
        sheets["blanks"].write_column(5, 1, range(70))
        sheets["separator"].write(2, 1, "a\x1fb")
        sheets["a"].merge_range(2, 0, 4, 0, "F1", day)
        sheets["a"].write_column(2, 1, [1, 2, 3])
        sheets["b"].write(2, 4, 0.85, workbook.add_format({"num_format": "0%"}))
        sheets["c"].write_formula(2, 4, "=1/0", None, "#DIV/0!")
        sheets["d"].write_formula(2, 4, "=1+1")
        sheets["e"].write(900_000, 900, "stray")
        sheets["f"].write(1500, 1, "far")
    return content.getvalue()


def seen(path, ahead):
    found = {}
    for grid in open_grids(path, ahead=ahead):
        try:
            next(grid.rereadings())
            blocks = [
                (b.lines.tolist(), [c.to_pylist() for c in b.columns]) for b in grid.blocks(Body(1, 5, 5, ()))
            ]
            found[grid.name] = grid.head, blocks
        except RefusedError as refusal:
            found[grid.name] = refusal.problem, refusal.line
    return found


def test_sheets_read_ahead_are_those_read_one_by_one(tmp_path, monkeypatch):
    path = write(tmp_path, awkward_book(), "book.xlsx")
    careful, rows, one_by_one = seen(path, ahead=False), xlsx._rows, []
    monkeypatch.setattr(xlsx, "_rows", lambda *given: one_by_one.append(given[2]) or rows(*given))
    assert seen(path, ahead=True) == careful
    assert one_by_one == list("abcdef")


def rewritten(content, change):
    changed = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(content)) as old,
        zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(name, old.read(name)))
    return changed.getvalue()


@pytest.mark.parametrize(
    ("part", "old", "new"),
    [
        ("sheet2.xml", b"</sheetData>", b"<row"),
        ("sheet2.xml", b"<v>0</v>", b"<v>9999</v>"),
        ("sheet1.xml", b' r="B2"', b""),
        ("sharedStrings.xml", b">left<", b">" + b"x" * 40_000 + b"<"),
    ],
    ids=["cut", "no such string", "no address", "long cell"],
)
def test_a_fault_spoils_the_same_sheet_either_way(tmp_path, part, old, new):
    content = rewritten(
        awkward_book(), lambda name, text: text.replace(old, new) if name.endswith(part) else text
    )
    assert content != rewritten(awkward_book(), lambda _, text: text)
    path = write(tmp_path, content, "book.xlsx")
    assert seen(path, ahead=True) == seen(path, ahead=False)


def test_a_part_is_read_or_refused_as_zipfile_does_whatever_byte_is_spoilt():
    sound = io.BytesIO()
    with zipfile.ZipFile(sound, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("part.xml", "<a>some text, some text</a>")

    def outcome(read_part):
        try:
            return read_part()
        except Exception as error:
            return type(error)

    outcomes = set()
    for position in range(len(sound.getvalue())):
        for flipped in (1, 0x40, 0xFF):
            content = bytearray(sound.getvalue())
            content[position] ^= flipped
            archive = outcome(lambda: zipfile.ZipFile(io.BytesIO(content)))  # noqa: B023
            if isinstance(archive, zipfile.ZipFile) and archive.namelist() == ["part.xml"]:
                ours = outcome(lambda: Package(archive, bytes(content)).read("part.xml"))  # noqa: B023
                assert ours in (outcome(lambda: archive.read("part.xml")), RefusedError)  # noqa: B023
                outcomes.add(ours)
    assert {b"<a>some text, some text</a>", zipfile.BadZipFile} <= outcomes


def test_packed_rows_keep_their_cells_and_their_order():
    rows = [["a", ""], ["", "б", "cut"], ["c\x1fd", "e"], [], ["f", "g"]]
    blocks = joined([block_of_rows([row], [line], 2) for line, row in enumerate(rows)])
    assert [isinstance(block, PackedBlock) for block in blocks] == [True, False, True]
    expected = [["a", ""], ["", "б"], ["c\x1fd", "e"], ["", ""], ["f", "g"]]
    assert [row for block in blocks for row in block.rows(np.arange(len(block.lines)), 2)] == expected
    assert pa.chunked_array([block.columns[1] for block in blocks]).to_pylist() == ["", "б", "e", "", "g"]
    assert [line for block in blocks for line in block.lines] == [0, 1, 2, 3, 4]


@pytest.mark.parametrize(
    "rows",
    [
        [f"{ROW}5", " F2 , 1,2025, МЛ-12 , x", ",,,,"],
        [f"{ROW}5", "", f"{ROW}6"],
        [f"{ROW}5,5", "F1,0001,2025,7"],
        [f"{ROW}5\x1f6", f"{ROW}\0"],
        [f"\ufeff{ROW}5"],
        [f'{ROW}"5"'],
    ],
)
def test_a_small_csv_is_split_as_arrow_splits_it(tmp_path, monkeypatch, rows):
    packed = read(tmp_path, lines(HEADER, *rows))
    monkeypatch.setattr(delimited, "_PACKED_LINES", 0)
    assert read(tmp_path, lines(HEADER, *rows)) == packed


def test_sheets_that_are_unpacked_together_keep_their_own_rows(tmp_path):
    paths = []
    for number in range(6):
        order = slice(None, None, -1 if number % 2 else 1)
        rows = [COLUMNS, *([f"F{number}", *KEY[1:], 10 * number + row] for row in range(number + 1))]
        book([row[order] for row in rows]).save(path := tmp_path / f"{number}.xlsx")
        paths.append(path)
    found = {(r["file"], r["line"], r["facility_id"], r["material_kg"]) for r in read_paths(*paths).rows}
    assert found == {
        (f"{n}.xlsx#Окраска", row + 2, f"F{n}", 10 * n + row) for n in range(6) for row in range(n + 1)
    }
