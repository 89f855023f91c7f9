import re

import duckdb
import pytest

import emreg
from emreg.explain.rows import explain_rows
from emreg.reports.annex.formulas import Reducer, UnsettableError
from emreg.reports.annex.typesetting import Piece, as_text, typeset
from emreg.reports.annex.wording import Citations
from emreg.reports.annex.working import Working
from emreg.reports.subjects import facility_year
from methods.catalogue import all_methods
from tests.inboxes import KEY, write_inbox
from tests.reports.inbox import HOSTILE_ID, HOSTILE_SOURCE, MARKUP
from tests.reports.reading import document_text

VALUES = {"a": 2.5, "b": -4.0, "tiny": 2e-7, "zero": 0.0, "state": "it's oil", "on": True}


@pytest.fixture(scope="module")
def reducer():
    with duckdb.connect() as db:
        yield Reducer(db)


@pytest.mark.parametrize(
    ("formula", "in_symbols", "in_numbers"),
    [
        ("a * 1e-6 / (3600 * nullif(a, 0))", "a × 10^−6 / (3600 × a)", "2,5 × 10^−6 / (3600 × 2,5)"),
        ("a - (a - b)", "a − (a − b)", "2,5 − (2,5 − (−4))"),
        ("a / tiny", "a / tiny", "2,5 / (2·10^−7)"),
        ("coalesce(blank * 2, a / nullif(zero, 0), 0.85) * a", "0,85 × a", "0,85 × 2,5"),
        ("a + coalesce(blank, 0) * b", "a", "2,5"),
        (
            "a * CASE WHEN state LIKE '%gas' THEN 2 WHEN state LIKE '%oil' THEN 0.65 END",
            "a × 0,65",
            "2,5 × 0,65",
        ),
        ("CASE state WHEN 'x' THEN 1 ELSE if(blank IS NULL AND \"on\", -a, b) END", "−a", "−2,5"),
        ("greatest(a, blank, b) * least(blank, a)", "max(a; b) × a", "max(2,5; −4) × 2,5"),
        ("sqrt(pow(b, 2) + pow(a / 3.6, 2))", "√(b^2 + (a / 3,6)^2)", "√((−4)^2 + (2,5 / 3,6)^2)"),
    ],
)
def test_a_formula_is_set_as_its_outcome(reducer, formula, in_symbols, in_numbers):
    reduced = reducer.reduce(formula, VALUES)
    assert as_text(typeset(reduced, "ru", lambda name: [Piece(name)])) == in_symbols
    assert as_text(typeset(reduced, "ru")) == in_numbers


def test_what_is_not_arithmetic_is_refused(reducer):
    assert reducer.reduce("a * blank", VALUES) is None
    with pytest.raises(UnsettableError):
        reducer.reduce("length('abc')", VALUES)


def test_every_method_can_be_set(inbox, out):
    """A formula that does not give its value as it is shown would be left out."""
    methods = [method for editions in all_methods().values() for method in editions.values()]
    files = {name: [] for name in all_methods()}
    for number, method in enumerate(methods, 1):
        files[method.activity.name].append(
            {**KEY, "source_id": number, "method": method.edition, **method.example}
        )
    emreg.run(write_inbox(inbox, files), out, direct=True)
    with emreg.open_registry(out) as registry:
        subject = facility_year(registry.connection, "F1", 2025, "ru")
        rows, reducer = explain_rows(subject.db, "F1"), Reducer(subject.db)
        assert len(rows) == len(methods)
        for row in rows:
            working = Working(
                subject, all_methods()[row.activity][row.edition].activity, reducer, Citations("ru")
            )
            steps = [step for part in working.parts(row) for step in part.steps]
            assert not working.unset, (row.activity, row.edition)
            text = " ".join(f"{step.title} {as_text(step.working)}" for step in steps)
            assert not re.findall(r"[a-z]+_[a-z]\w*|CASE|NULL|coalesce|\*", text), (row.activity, row.edition)


def test_the_forge_reads_as_an_ecologist_would_write_it(reports):
    text = document_text(reports("WORKS") / "calculation.docx")
    assert "Источник 0002. Кузница" in text
    assert "Топливо\nДонецкий уголь" in text
    assert re.search(r"M = 0,001 × q\d × m\d = 0,001 × 2,21 × 10 = 0,0221 т\n\[1\], 7.5", text)
    assert "= 10 × 10^6 / (3600 × 500) = 5,555556 г/с" in text
    assert "[1], таблица 43, строка донецкие" in text
    assert "[1] СО 153-34.02.317-2003" in text
    assert "Источник 6001 (передвижной)" in text
    assert "Предварительные данные" in text
    assert not re.findall("ru_power|donetsk|CASE|NULL|coalesce", text)


def test_a_mass_measured_after_cleaning_is_worked_back(reports):
    text = document_text(reports("PLANT") / "calculation.docx")
    assert "M′ = M / (1 − η) = 0,47334 / (1 − 0,86) = 3,381 т" in text
    assert len(re.findall(r"^Источник \d{4}$", text, re.MULTILINE)) == 13


def test_in_english(reports):
    text = document_text(reports("WORKS", language="en") / "calculation.docx")
    assert "0.001 × 2.21 × 10 = 0.0221 t" in text
    assert "Fuel\ndonetsk coal" in text


def test_users_text_stays_text(reports):
    text = document_text(reports(HOSTILE_ID) / "calculation.docx")
    assert f"=1+2 {MARKUP} \\x07" in text
    assert f"Источник {HOSTILE_SOURCE}" in text
