"""CSV and TSV: encodings, separators, quotes, ragged rows and line numbers."""

import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.reading.reader import HEADER, ROW, RUSSIAN_HEADER, RUSSIAN_ROW, lines, read, read_paths, write
from transforms.reading.formats import encodings
from transforms.reading.rows import batching

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "cp866", "koi8-r"]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, ending):
    text = ending.join([RUSSIAN_HEADER, RUSSIAN_ROW + "1,5", "", RUSSIAN_ROW + "2"])
    result = read(tmp_path, text.encode(encoding))
    assert [(r["line"], r["material"], r["material_kg"]) for r in result.rows] == [
        (2, "МЛ-12", 1.5),
        (4, "МЛ-12", 2),
    ]
    assert result.findings == []


@pytest.mark.parametrize("encoding", ["cp1251", "cp866", "koi8-r"])
@pytest.mark.parametrize("word", ["МЛ-12", "ПФ-115", "НЦ-132П", "Эмаль", "Завод", "МОСКВА", "уголь", "Цех 1"])
def test_one_word_is_enough_to_tell_the_code_page(tmp_path, encoding, word):
    result = read(tmp_path, lines(HEADER, f"F1,1,2025,{word},5").encode(encoding))
    assert result.column("material") == [word]


def test_a_doubtful_code_page_is_remarked_on(tmp_path):
    result = read(tmp_path, lines(HEADER, "F1,1,2025,Caf\xe9,5").encode("latin-1"))
    assert result.codes == ["encoding_guessed"]


def test_lines_in_two_encodings(tmp_path):
    content = lines(HEADER, ROW + "1").encode() + lines("F1,2,2025,Эмаль ПФ-115,2").encode("cp1251")
    result = read(tmp_path, content)
    assert result.column("material") == ["МЛ-12", "Эмаль ПФ-115"]
    assert result.codes == ["mixed_encodings"]


def test_a_stray_byte_spoils_only_its_cell(tmp_path):
    content = lines(HEADER, ROW + "1", "F1,2,2025,Эмаль ?,2").encode().replace(b"?", b"\xe9")
    result = read(tmp_path, content)
    assert result.column("material") == ["МЛ-12", None]
    assert result.places == [("broken_text", 3)]


def test_the_first_legacy_letter_may_come_late(tmp_path, monkeypatch):
    monkeypatch.setattr(encodings, "BLOCK_BYTES", 512)
    text = lines(HEADER, *["F1,1,2025,646,1"] * 500, "F1,1,2025,Эмаль,2")
    result = read(tmp_path, text.encode("cp1251"))
    assert (result.rows[-1]["line"], result.rows[-1]["material"]) == (502, "Эмаль")


@pytest.mark.parametrize("separator", [",", ";", "\t", "|", ", "])
@pytest.mark.parametrize("stated", [False, True])
def test_separators(tmp_path, separator, stated):
    text = lines(HEADER, ROW + "1.5").replace(",", separator)
    result = read(tmp_path, f"sep={separator[0]}\n{text}" if stated else text)
    assert (result.column(), result.column("line"), result.findings) == ([1.5], [2 + stated], [])


def test_commas_in_text_do_not_outvote_the_separator(tmp_path):
    result = read(tmp_path, lines("а, б, в, г, д, е, ж, з, и, к, л, м", RUSSIAN_HEADER, RUSSIAN_ROW + "1,5"))
    assert result.column() == [1.5]


def test_lines_are_counted_past_quoted_breaks(tmp_path):
    text = lines("Отчёт", "", HEADER + ",equipment", ROW + '1,"камера\nвторая, ""новая"""', "", ROW + "x,")
    result = read(tmp_path, text)
    assert result.column("line") == [4, 7]
    assert result.rows[0]["equipment"] == 'камера\nвторая, "новая"'
    assert result.places == [("not_a_number", 7)]


@pytest.mark.parametrize("later", ["МЛ-12", '"МЛ-12"', 'труба 5"'])
def test_an_unclosed_quote_swallows_no_row(tmp_path, later):
    result = read(tmp_path, lines(HEADER, 'F1,1,2025,"МЛ-12,1', ROW + "2", f"F1,1,2025,{later},3", ROW + "4"))
    assert result.column() == [1, 2, 3, 4]
    assert result.column("rejected") == [True, False, False, False]
    assert result.places == [("unclosed_quote", 2)]


def test_an_unclosed_quote_on_the_last_line(tmp_path):
    assert read(tmp_path, lines(HEADER, ROW + "1", ROW + '"2')).places == [("unclosed_quote", 3)]


def test_quotes_inside_a_name_are_text(tmp_path):
    text = lines("facility_id;name;region", 'F1;ООО "Ромашка";RU-MOS', 'F2;"Лютик" ОАО;RU-MOS')
    result = read(tmp_path, text, "facilities.csv")
    assert (result.column("name"), result.findings) == (['ООО "Ромашка"', "Лютик ОАО"], [])


@pytest.mark.parametrize("row", [ROW + "1800,5,3", ROW + "1800,5,"])
def test_an_unquoted_decimal_comma_rejects_its_row(tmp_path, row):
    result = read(tmp_path, lines(HEADER + ",peak_kg_h", ROW + "1,1", row))
    assert (result.column("rejected"), result.places) == ([False, True], [("extra_cells", 3)])


def test_a_value_pushed_under_a_trailing_comma_rejects_its_row(tmp_path):
    assert read(tmp_path, lines(HEADER + ",", ROW + "1,", ROW + "1800,5")).places == [("extra_cells", 3)]


def test_trailing_separators_and_rows_of_them(tmp_path):
    result = read(tmp_path, lines(RUSSIAN_HEADER, RUSSIAN_ROW + "1;;", RUSSIAN_ROW + "2;;", ";;;;", "  "))
    assert (result.column(), result.findings) == ([1, 2], [])


def test_a_short_row_is_read_with_a_warning(tmp_path):
    result = read(tmp_path, lines(HEADER + ",peak_kg_h", ROW + "1"))
    assert (result.column(), result.errors, result.codes) == ([1], [], ["short_row"])


def test_a_csv_saved_under_the_name_of_a_workbook(tmp_path):
    assert read(tmp_path, lines(HEADER, ROW + "1"), "painting.XLS").column() == [1]


def test_a_large_file_comes_in_batches_and_a_late_fault_is_found(tmp_path, monkeypatch):
    monkeypatch.setattr(encodings, "BLOCK_BYTES", 4096)
    monkeypatch.setattr(batching, "BATCH_ROWS", 1000)
    result = read(tmp_path, lines(HEADER, *[ROW + "1.5"] * 3000, ROW + '"1 234,5"', ROW + "-1", "Итого,,,,9"))
    assert len(result.batch_sizes) == 3
    assert result.column()[-3:] == [1.5, 1234.5, None]
    assert result.places == [("out_of_range", 3003), ("total_row", 3004)]


def test_small_files_share_a_batch_but_not_units_or_marks(tmp_path):
    result = read_paths(
        write(tmp_path, lines(HEADER, ROW + "1.234"), "painting 1.csv"),
        write(tmp_path, lines(RUSSIAN_HEADER.replace("кг", "т"), RUSSIAN_ROW + "1,234"), "painting 2.csv"),
        write(tmp_path, lines(HEADER + ",hours", ROW + '"1,234","8,760.0"'), "painting 3.csv"),
    )
    assert result.batch_sizes == [3]
    assert (result.column(), result.column("hours")) == ([1.234, 1234, 1234], [None, None, 8760])


@settings(max_examples=40, deadline=None, derandomize=True)
@given(
    st.lists(st.text('аб",;\n x', max_size=4).map(lambda text: f"<{text}>"), min_size=1, max_size=30),
    st.sampled_from(",;\t"),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
)
def test_what_the_csv_module_writes_is_read_back_wherever_blocks_end(
    tmp_path_factory, texts, separator, quoting
):
    content, expected = io.StringIO(), []
    writer = csv.writer(content, delimiter=separator, quoting=quoting)
    writer.writerow([*HEADER.split(","), "equipment"])
    for text in texts * 4:
        expected.append((content.getvalue().count("\n") + 1, text))
        writer.writerow(["F1", "1", "2025", "МЛ-12", "1", text])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(encodings, "BLOCK_BYTES", 61)
        result = read(tmp_path_factory.mktemp("csv"), content.getvalue())
    assert [(row["line"], row["equipment"]) for row in result.rows] == expected
    assert result.findings == []
