"""Pollutants by their names in official lists."""

import pytest

from reference.pollutants import pollutants
from transforms.reading.problems import CellError
from transforms.reading.values.catalogues import parse_pollutant


def code_of(name):
    try:
        return parse_pollutant(name)[0]
    except CellError:
        return None


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("Азот (II) оксид (Азот монооксид)", "0304"),
        ("Марганец и его соединения /в пересчете на марганец (IV) оксид/", "0143"),
        ("Марганец и его соединения (в пересчёте на марганца (IV) оксид)", "0143"),
        ("диЖелезо триоксид (железа оксид) в пересчете на железо", "0123"),
        ("Формальдегид (Муравьиный альдегид, оксометан, метиленоксид)", "1325"),
        ("Углерода оксид (Углерод окись; углерод моноокись; угарный газ)", "0337"),
        ("Углерод (оксид)", "0337"),
        ("Бензин (нефтяной, малосернистый) /в пересчете на углерод/", "2704"),
        ("Бензин (сланцевый)", "2705"),
        ("Серная кислота (по молекуле H2SO4)", "0322"),
        ("Бензол (циклогексатриен; фенилгидрид)", "0602"),
        ("Висмут оксид", "0111"),
        ("Хром /в пересчете на хрома (VI) оксид/", "0203"),
        ("Хром (в пересчете на Cr3+)", None),
        ("Азота оксид (III)", None),
        ("Бензин (газовый)", None),
        ("Метан (этан)", None),
        ("Медь (I) оксид", None),
        ("Взвешенные вещества (кроме сажи)", None),
        ("Пыль неорганическая", None),
    ],
)
def test_brackets_give_synonyms_or_change_the_substance(name, code):
    assert code_of(name) == code


def test_a_remark_never_turns_a_name_into_another_code():
    for pollutant in pollutants().values():
        assert code_of(f"{pollutant.name.ru} /в пересчете на углерод/") in (pollutant.code, None), (
            pollutant.name
        )


def test_a_name_with_two_codes_is_told_of_and_agrees_with_either():
    code, problem = parse_pollutant("Бура")
    assert (code, problem.severity, "5146" in problem.message.ru) == ("3130", "warning", True)
    assert parse_pollutant("5146 Бура") == ("5146", None)
