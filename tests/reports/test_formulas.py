import duckdb
import pytest

from data_contracts.text import Text
from emreg.explain.arithmetic import reduced
from emreg.explain.general import condition_in_words, value_in_words
from emreg.explain.typesetting import Piece, as_text, number, typeset
from emreg.explain.wording import place_in_words
from emreg.stored.evaluating import value_of
from emreg.stored.findings import message_in_words
from methods.catalogue import contracts
from transforms.common.expressions import parse
from transforms.common.sql import literal

VALUES = {"a": 2.5, "b": -4.0, "tiny": 2e-7, "zero": 0.0, "state": "it's oil", "on": True}


def written(formula, name):
    return as_text(
        typeset(formula, "ru", lambda part: name(part.value) if part.operation == "name" else None)
    )


@pytest.mark.parametrize(
    ("formula", "in_symbols", "in_numbers"),
    [
        ("a * 1e-6 / (3600 * nullif(a, 0))", "a × 10⁻⁶ / (3600 × a)", "2,5 × 10⁻⁶ / (3600 × 2,5)"),
        ("a - (a - b)", "a − (a − b)", "2,5 − (2,5 − (−4))"),
        ("a + b", "a + b", "2,5 + (−4)"),
        ("a / tiny", "a / tiny", "2,5 / (2·10⁻⁷)"),
        ("coalesce(blank * 2, a / nullif(zero, 0), 0.85) * a", "0,85 × a", "0,85 × 2,5"),
        ("a + coalesce(blank, 0) * b", "a", "2,5"),
        (
            "a * CASE WHEN state LIKE '%gas' THEN 2 WHEN state LIKE '%oil' THEN 0.65 END",
            "a × 0,65",
            "2,5 × 0,65",
        ),
        ("CASE state WHEN 'x' THEN 1 ELSE if(blank IS NULL AND \"on\", -a, b) END", "−a", "−2,5"),
        ("greatest(a, blank, b) * least(blank, a)", "max(a; b) × a", "max(2,5; −4) × 2,5"),
        ("sqrt(pow(b, 2) + pow(a / 3.6, 2))", "√(b² + (a / 3,6)²)", "√((−4)² + (2,5 / 3,6)²)"),
        ("pow(a, 0.25) * length('abc')", "a^0,25 × 3", "2,5^0,25 × 3"),
    ],
)
def test_a_formula_is_set_as_its_outcome(formula, in_symbols, in_numbers):
    arithmetic = reduced(parse(formula), VALUES, [])
    assert written(arithmetic, lambda name: [Piece(name)]) == in_symbols
    assert written(arithmetic, lambda name: number(VALUES[name], "ru")) == in_numbers


def test_a_formula_with_a_blank_has_no_arithmetic():
    assert reduced(parse("a * blank"), VALUES, []) is None


def test_a_formula_has_the_value_that_duckdb_gives_it():
    formulas = [
        "blank > 1 OR a BETWEEN 2 AND 3", "blank > 1 OR a > 3", "blank > 1 AND a > 3", "NOT blank > 1",
        "a NOT IN (1, blank)", "a IN (2.5, blank)", "state NOT LIKE 'it_s%'", "blank > 1 IS NOT TRUE",
        "a IS DISTINCT FROM blank", "a / zero", "state::DOUBLE", "round(a)", "sign(b) + sign(zero)", "b % 3",
        "least(blank, blank)", "\"on\"::INT * a", "state || 'y'", "pow(b, 2) - ln(a)", "zero AND \"on\"",
    ]  # fmt: skip
    row = ", ".join(f'{literal(value)} AS "{name}"' for name, value in VALUES.items())
    tried = ", ".join(f"TRY({formula})" for formula in formulas)
    [expected] = duckdb.sql(f"SELECT {tried} FROM (SELECT {row}, NULL::DOUBLE AS blank)").fetchall()
    assert {f: value_of(parse(f), VALUES) for f in formulas} == dict(zip(formulas, expected, strict=True))


@pytest.mark.parametrize(
    ("condition", "words"),
    [
        ("on_ OR a BETWEEN 25 AND 35", "`on_` is yes or (`a` ≥ 25 and `a` ≤ 35)"),
        ("NOT (a IN ('x', 'y') AND b < 2)", "`a` is none of `x`, `y` or `b` ≥ 2"),
        ("a + b IS NOT NULL", "`a` and `b` are given"),
        ("coalesce(a, b) IS NOT NULL AND c IS NULL", "(`a` or `b` is given) and `c` is blank"),
        ("wet IS NOT TRUE", "`wet` is no"),
        ("wet IS TRUE", "`wet` is yes"),
    ],
)
def test_a_condition_is_put_in_words(condition, words):
    assert as_text(condition_in_words(parse(condition))) == words


def test_branches_are_put_in_words():
    formula = parse("CASE s WHEN 'gas' THEN 0.5 ELSE 2 * coalesce(a, 1) END")
    assert as_text(value_in_words(formula)) == "0.5 if `s` is `gas`; otherwise 2 × (`a`, or else 1)"


def test_a_place_is_cited_in_russian():
    assert place_in_words("L3 tables 1 to 6").ru == "лаб. работа 3, таблицы 1–6"
    assert place_in_words("clause L4.1").ru == "лаб. работа 4.1"


def test_a_message_gets_titles_and_keeps_its_paths_and_stops():
    words = "Взята ru_asphalt. См. hours и reference/by_construction/paint_solvents.csv."
    assert message_in_words(Text(words, words), contracts()["bitumen"]).ru == (
        "Взята «Методика для АБЗ». См. «Время работы, ч» и reference/by_construction/paint_solvents.csv."
    )
