"""Templates: empty until filled in, and then read as they are."""

import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

from emreg.templates import csv_template, write_template
from emreg.templates.contents import template_of
from methods.catalogue import contracts
from reference.contracts import reference_contract
from reference.tables import load_table, table_ids
from tests.reading.reader import read, read_paths
from tests.templates.filling import filled_with_examples
from transforms.common.errors import WrongCallError
from transforms.reading.values.words import parse_word


@pytest.mark.parametrize("name", [name for name, table in contracts().items() if table.role == "master"])
def test_the_example_of_a_master_table_reads_back(tmp_path, name):
    result = read_paths(filled_with_examples(name, tmp_path / "book.xlsx"))
    assert (result.tables, result.findings) == ([name], [])
    assert contracts()[name].example.items() <= result.rows[0].items()


def test_a_template_for_ones_own_reference_rows(tmp_path):
    contract = reference_contract(load_table("by_construction/paints"))
    path = filled_with_examples("by_construction/paints", tmp_path / "paints.xlsx")
    result = read_paths(path, tables={contract.name: contract})
    assert result.findings == []
    assert contract.example.items() <= result.rows[0].items()


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_an_untouched_template_has_no_rows(tmp_path, language, suffix):
    write_template("painting", path := tmp_path / f"painting{suffix}", language)
    result = read_paths(path)
    assert (result.rows, result.tables, result.codes) == ([], ["painting"], ["no_rows"])


@pytest.mark.parametrize("language", ["en", "ru"])
def test_every_csv_header_is_understood_in_full(tmp_path, language):
    for name in contracts():
        result = read(tmp_path, csv_template(name, language, overrides=True).encode("cp1251"), f"{name}.csv")
        assert (result.tables, result.codes) == ([name], ["no_rows"])
    for table_id in table_ids():
        contract = reference_contract(load_table(table_id))
        write_template(table_id, tmp_path / "any.csv", language)
        assert read_paths(tmp_path / "any.csv", tables={contract.name: contract}).codes == ["no_rows"], (
            table_id
        )


def test_every_entry_of_a_list_is_read_as_its_key():
    for name in contracts():
        template = template_of(name)
        for column in (c for c in template.columns if c.kind != "key" and c.name in template.lists):
            for key, shown in template.lists[column.name].items():
                assert parse_word(shown, column) == (key, None)


def test_the_workbook_has_russian_headers_text_columns_and_lists(tmp_path):
    write_template("Окраска", tmp_path / "book.xlsx", "ru")
    workbook = openpyxl.load_workbook(tmp_path / "book.xlsx")
    sheet = workbook["Окраска"]
    letters = {cell.value: cell.column_letter for cell in sheet[1]}
    assert "Расход, кг" in letters
    assert sheet.column_dimensions[letters["Код объекта"]].number_format == "@"
    [rule] = [
        rule for rule in sheet.data_validations.dataValidation if f"{letters['Материал']}2" in rule.sqref
    ]
    title, cells = rule.formula1.replace("$", "").split("!")
    assert any("ПФ-115" in cell.value for (cell,) in workbook[title.strip("'")][cells])


def test_coefficients_are_offered_only_on_request():
    assert len(csv_template("painting", "en", overrides=True)) > len(csv_template("painting", "en"))


def test_a_wrong_table_or_suffix_is_a_wrong_call(tmp_path):
    with pytest.raises(WrongCallError, match="Nearest: painting"):
        csv_template("paintin", "en")
    with pytest.raises(WrongCallError, match=r"\.csv or an \.xlsx"):
        write_template("painting", tmp_path / "painting.doc", "en")


def test_the_command_prints_csv_and_never_overwrites(tmp_path):
    def emreg(*arguments):
        command = [sys.executable, "-m", "emreg", "template", "--lang", "en", *arguments]
        return subprocess.run(command, capture_output=True, text=True, cwd=Path(__file__).parents[2])

    assert emreg("declared").stdout.startswith("facility_id,source_id,period,method,pollutant,mass_t,")
    (filled := tmp_path / "declared.csv").write_text("mine")
    refused = emreg("declared", "--to", str(filled))
    assert (refused.returncode, filled.read_text()) == (2, "mine")
    assert "already exists" in refused.stderr


@pytest.mark.parametrize(
    ("word", "table"),
    [
        ("котельная", "combustion"), ("Сварка", "welding"), ("станки", "metalworking"), ("дэс", "diesel_units"),
        ("покраска", "painting"), ("автостоянка", "vehicle_parking"), ("АЗС", "filling_stations"),
        ("газовая котельная", "combustion"), ("дизель генератор", "diesel_units"), ("гараж", "vehicle_parking"),
        ("станок", "metalworking"), ("нормативы", "permits"),
    ],
)  # fmt: skip
def test_an_everyday_word_names_its_table(word, table):
    assert template_of(word).table.name == table
