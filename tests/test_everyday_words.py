"""What an ecologist types when she does not pick from the lists."""

import pytest

from data_contracts.matching import Vocabulary, fold_word_forms
from methods.catalogue import contracts
from reference.spellings import loose_names, spellings
from reference.tables import ROOT, read_csv
from tests.inboxes import KEY, calculate, declared, write_inbox
from transforms.reading.headers.names import meanings
from transforms.reading.problems import CellError
from transforms.reading.values.words import parse_word

pytestmark = pytest.mark.xdist_group("everyday_words")

CUT = {"process": "резак", "thickness_mm": 5, "hours": 10}
BOILER = {"fuel_amount": 100, "capacity_t_h": 2, "appliance": "boiler", "furnace": "ручная"}
OWN_WHITE = {"material": "Люкс белая", "volatile_pct": 10, "pollutant": "0616", "share_pct": 100}


def rows(**by_source):
    return [KEY | {"source_id": source} | row for source, row in by_source.items()]


def wiped(material):
    return {"material": material, "application": "ветошью", "material_kg": 1000, "method": "by_construction"}


@pytest.fixture(scope="module")
def outcome(tmp_path_factory):
    files = {
        "sources": [
            {"facility_id": "F1", "source_id": "0001", "kind": "что-то"},
            {"facility_id": "F1", "source_id": "0002", "kind": "труба"},
        ],
        "declared": [declared(1) | {"Номер режима": 1}],
        "metal_cutting": rows(
            exact=CUT | {"metal": "углеродистая сталь"},
            loose=CUT | {"metal": "трубы стальные"},
            both_wrong=CUT | {"metal": "вольфрам", "process": "ножницы"},
        ),
        "combustion": rows(
            basin=BOILER | {"fuel": "кузнецкий уголь"},
            graded=BOILER | {"fuel": "уголь кузнецкий марки ДР"},
            brown=BOILER | {"fuel": "уголь 3БР"},
        ),
        "woodworking": rows(planer={"machine": "рейсмусовый", "hours": 10, "ventilated": True}),
        "paint_compositions": [{"facility_id": "F1", **OWN_WHITE}],
        "painting": rows(plain=wiped("Люкс"), black=wiped("Люкс чёрная"), car=wiped("автоэмаль МЛ-12")),
    }
    return calculate(write_inbox(tmp_path_factory.mktemp("words"), files))


def told(outcome, table, line):
    return {
        (f["code"], f["field"]): f
        for f in outcome.findings
        if (f["file"], f["line"]) == (f"{table}.csv", line)
    }


@pytest.mark.parametrize(
    ("table", "column", "typed", "key"),
    [
        ("sources", "kind", "Вытяжка", "organised"),
        ("sources", "kind", "труба дымовая", "organised"),
        ("sources", "kind", "крышный вентилятор", "organised"),
        ("sources", "kind", "площадка", "fugitive"),
        ("abatement", "pollutant", "зола", "solids"),
        ("abatement", "pollutant", "взвешенные в-ва", "2902"),
        ("metalworking", "workpiece", "металлы цветные", "non_ferrous"),
    ],
)
def test_a_choice_is_read_in_her_words(table, column, typed, key):
    assert parse_word(typed, contracts()[table].by_name[column]) == (key, None)


@pytest.mark.parametrize(
    ("one", "other"),
    [("лист 1,5", "лист 15"), ("с 2 на 3", "с 3 на 2"), ("не охлаждается", "охлаждается"), ("ФЛА", "ФЛ")],
)
def test_word_forms_keep_figures_and_short_words_apart(one, other):
    assert fold_word_forms(one) != fold_word_forms(other)


@pytest.mark.parametrize(
    "typed", ["без трубы", "вытяжки нет", "открытая труба", "не организ.", "трубопровод"]
)
def test_words_that_leave_the_kind_of_source_in_doubt_are_refused(typed):
    with pytest.raises(CellError):
        parse_word(typed, contracts()["sources"].by_name["kind"])


def test_a_grade_of_hard_coal_is_dropped_and_no_other(outcome):
    assert outcome.by_pollutant(source_id="graded") == outcome.by_pollutant(source_id="basin") != {}
    assert ("unknown_key", "fuel") in told(outcome, "combustion", 4)


def test_every_loose_name_is_of_a_known_key_and_is_no_exact_spelling():
    for name in {row["vocabulary"] for row in read_csv(ROOT / "vocabulary/loose_names.csv")}:
        exact = Vocabulary(
            ((s, key) for key, others in spellings(name).items() for s in others), any_form=True
        )
        assert loose_names(name).keys() <= spellings(name).keys()
        assert [s for names in loose_names(name).values() for s in names if exact.candidates(s)] == []


def test_a_loose_name_is_calculated_and_told_of(outcome):
    assert outcome.by_pollutant(source_id="loose") == outcome.by_pollutant(source_id="exact") != {}
    assert "Углеродистая сталь" in told(outcome, "metal_cutting", 3)["assumed_value", "metal"]["message_ru"]
    assert ("assumed_value", "metal") not in told(outcome, "metal_cutting", 2)


def test_an_unknown_name_is_told_of_beside_another_fault(outcome):
    assert told(outcome, "metal_cutting", 4).keys() >= {
        ("unknown_choice", "process"),
        ("unknown_key", "metal"),
    }


def test_a_kind_of_machine_is_offered_its_models(outcome):
    assert told(outcome, "woodworking", 2)["unknown_key", "machine"]["message_ru"].count("Рейсмусовый") == 3


def test_her_white_paint_does_not_serve_for_the_black(outcome):
    assert outcome.by_pollutant(source_id="plain") == pytest.approx({"0616": 0.1})
    assert ("unknown_key", "material") in told(outcome, "painting", 3)


def test_a_car_enamel_is_its_brand(outcome):
    """МЛ-12 is 49.5 % volatile (by_construction А.23)."""
    assert sum(outcome.by_pollutant(source_id="car").values()) == pytest.approx(0.495)


def test_a_source_whose_row_has_an_error_is_not_called_unlisted(outcome):
    assert told(outcome, "declared", 2) == {}


def test_modes_of_work_are_told_how_to_keep_their_peaks_apart(outcome):
    [found] = told(outcome, "declared", 1).values()
    assert "Группа неодновременной работы" in found["message_ru"]


@pytest.mark.parametrize(
    ("header", "column"), [("Годовой расход газа, тыс. куб. м", "gas_1000m3"), ("Марка котла", "equipment")]
)
def test_a_boiler_house_header(header, column):
    [meaning] = meanings(header, contracts()["combustion"])
    assert (meaning.column.name, meaning.conversion.factor) == (column, 1)
