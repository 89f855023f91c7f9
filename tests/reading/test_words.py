"""Identifiers, flags, choices, pollutants and regions."""

import pytest

from data_contracts.activity import EQUIPMENT, FACILITY_ID, POLLUTANT, SOURCE_ID
from data_contracts.master import ABATEMENT, FACILITIES, SOURCES
from reference.regions import regions
from tests.reading.reader import HEADER, lines, read
from transforms.reading.problems import CellError
from transforms.reading.values.words import parse_word

REGION, FLAG = FACILITIES.by_name["region"], FACILITIES.by_name["protected_area"]


@pytest.mark.parametrize(
    ("column", "expected", "spellings"),
    [
        (SOURCE_ID, "0012", ["12", "12.0", " 0012\xa0", "'0012", '="0012"']),
        (SOURCE_ID, "12а", ["12а"]),
        (SOURCE_ID, "6501", ["№6501", "ИЗА 6501", "ист. 6501", "ИЗАВ №6501", "Источник № 6501", "N 6501"]),
        (SOURCE_ID, "ИЗА-1", ["ИЗА-1"]),
        (SOURCE_ID, "N1", ["N1"]),
        (SOURCES.by_name["kind"], "organised", ["Организованный, точечный", "точечный", "орг."]),
        (SOURCES.by_name["kind"], "fugitive", ["Неорганизованный (площадной)", "точечный неорганизованный"]),
        (FACILITY_ID, "12", ["12", "12,0"]),
        (FACILITY_ID, "Й1", ["И\u03061"]),
        (FACILITY_ID, "Цех 1", ["Цех\xa01"]),
        (EQUIPMENT, None, ["-", "—", " "]),
        (FLAG, True, ["да", "ДА", "Yes", "1", "1.0", "ИСТИНА"]),
        (FLAG, False, ["нет", "false", "0"]),
        (SOURCES.by_name["kind"], "fugitive", ["Fugitive", "НЕОРГАНИЗОВАННЫЙ", "не организованный"]),
        (FACILITIES.by_name["category"], "II", ["ii", "2", "2.0", "II категория"]),
        (ABATEMENT.by_name["pollutant"], "solids", ["SOLIDS", "твердые"]),
        (
            POLLUTANT,
            "0301",
            ["301", "301.0", "О301", "азота диоксид", "0301 Азота диоксид", "Азота диоксид (301)"],
        ),
        (REGION, "RU-TUL", ["ru-tul", "Тульская обл", "обл. Тульская", "ТУЛЬСКАЯ ОБЛАСТЬ"]),
        (REGION, "RU-TA", ["Респ. Татарстан", "Татарстан респ", "Татарстан"]),
        (REGION, "RU-MOW", ["Москва", "г.Москва", "Москва г"]),
        (REGION, "RU-YAN", ["Ямало-Ненецкий АО", "Ямало-Ненецкий авт.округ"]),
    ],
)
def test_spellings(column, expected, spellings):
    assert [parse_word(typed, column) for typed in spellings] == [(expected, None)] * len(spellings)


@pytest.mark.parametrize(
    ("column", "typed", "code"),
    [
        (FACILITY_ID, "7,70123E+11", "lost_digits"),
        (FACILITY_ID, "#REF!", "spreadsheet_error"),
        (FLAG, "+", "not_a_flag"),
        (SOURCES.by_name["kind"], "цех", "unknown_choice"),
        (POLLUTANT, "0330 Азота диоксид", "ambiguous_pollutant"),
        (POLLUTANT, "0301 и 0304", "unknown_pollutant"),
        (POLLUTANT, "0", "unknown_pollutant"),
        (POLLUTANT, "12345", "unknown_pollutant"),
        (POLLUTANT, "solids", "unknown_pollutant"),
        (REGION, "Тульский край", "unknown_region"),
        (REGION, "71", "unknown_region"),
    ],
)
def test_refusals(column, typed, code):
    with pytest.raises(CellError) as fault:
        parse_word(typed, column)
    assert fault.value.problem.code == code


def test_every_region_is_known_by_each_of_its_names():
    for region in regions().values():
        assert {parse_word(name, REGION)[0] for name in (region.name, *region.spellings)} == {region.code}


def test_unknown_codes_are_kept_and_unknown_names_get_suggestions(tmp_path):
    rows = (f"F1,1,2025,{pollutant},1" for pollutant in ("9876", "x-own", "Азота диоксит"))
    result = read(tmp_path, lines("facility_id,source_id,period,pollutant,mass_t", *rows), "declared.csv")
    assert result.column("pollutant") == ["9876", "X-OWN", None]
    assert [found["severity"] for found in result.findings] == ["warning", "warning", "error"]
    assert "Азота диоксид" in result.findings[2]["message_ru"]


def test_a_short_number_with_a_label_is_never_merged_in_silence(tmp_path):
    result = read(
        tmp_path, lines(HEADER, *(f"F1,{source},2025,a,1" for source in ("1", "№1", "ИЗА 2", "ИЗА-1")))
    )
    assert (result.column("source_id"), result.places) == (
        ["0001", "0001", "0002", "ИЗА-1"],
        [("source_number", 3)],
    )


def test_keys_are_only_trimmed(tmp_path):
    result = read(tmp_path, lines(HEADER, "NA,7,2025,  эмаль  пф 115 ,1"))
    assert [result.rows[0][name] for name in HEADER.split(",")] == ["NA", "0007", "2025", "эмаль  пф 115", 1]
