"""The working of every method's example."""

import math
import re
from dataclasses import replace

import pytest

import emreg
from emreg.explain.legend import Legend
from emreg.explain.rows import explain_rows
from emreg.explain.text import explanation
from emreg.stored import value_of
from methods.catalogue import all_methods
from methods.declaration import Term
from tests.inboxes import FACILITY, KEY, published, write_inbox

pytestmark = pytest.mark.xdist_group("every_method_explained")
METHODS = [method for editions in all_methods().values() for method in editions.values()]
SQL = r"\b(?:CASE|WHEN|NULL|BETWEEN|coalesce|nullif)\b|\*|`"


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    folder = tmp_path_factory.mktemp("examples")
    files = {"facilities": [{**FACILITY, "climate_zone": "II"}], **{name: [] for name in all_methods()}}
    for number, method in enumerate(METHODS, 1):
        files[method.activity.name].append(
            {**KEY, "source_id": number, "method": method.edition, **method.example}
        )
    assert published(write_inbox(folder / "inbox", files), folder / "out").rows_accepted == len(METHODS) + 1
    with emreg.open_registry(folder / "out") as registry:
        yield registry.connection


@pytest.fixture(scope="module")
def rows(db):
    return explain_rows(db, "F1")


def test_every_method_explains_what_it_published(rows):
    assert len(rows) == len(METHODS)
    for row in rows:
        for result in row.results:
            assert result.repeated, (row.activity, row.edition)
            measure = "generated_t" if result.pollutant_code else "cells"
            [*_, worked] = (line.value for line in result.lines if line.name == measure)
            assert worked == pytest.approx(result.published[measure], rel=1e-12), (row.activity, row.edition)


def test_a_formula_as_it_is_shown_gives_the_value_beside_it(rows):
    lines = [line for row in rows for part in (row.shared, *(r.lines for r in row.results)) for line in part]
    for line in (line for line in lines if line.formula):
        shown = value_of(line.formula, {name: operand.value for name, operand in line.operands.items()})
        assert math.isclose(shown, line.value, rel_tol=1e-7, abs_tol=1e-15), line.name


def test_russian_has_no_sql_and_no_internal_name(db):
    text = re.sub(r"\S+\.csv", "", "\n".join(explanation(db, "F1", None, None, None, "ru", steps=True)))
    assert set(re.findall(rf"{SQL}|\w*[a-z]_[a-z]\w*|\b[a-z]{{6,}}\b|Промежуточная величина", text)) == set()


def test_routine_steps_come_on_request(db):
    [number] = [
        n for n, m in enumerate(METHODS, 1) if (m.activity.name, m.edition) == ("combustion", "ru_practicum")
    ]
    brief, whole = (
        "\n".join(explanation(db, "F1", str(number), None, None, "en", steps=s)) for s in (False, True)
    )
    assert "This is a teaching text" in brief
    assert ("Furnace: chamber" in whole, "Furnace: chamber" in brief) == (True, False)


def test_a_large_plant_is_summed_up_by_source(db):
    lines = list(explanation(db, "F1", None, None, None, "en"))
    assert "By source" in lines
    assert len(lines) < 400


def test_a_declaration_without_symbols_gets_letters_that_differ(rows):
    def bare(steps):
        return [replace(step, symbol="") if isinstance(step, Term) else step for step in steps]

    for row in rows:
        method = row.legend.method
        emissions = [replace(emission, steps=bare(emission.steps)) for emission in method.emissions]
        unknown = replace(method, symbols={}, steps=bare(method.steps), emissions=emissions)
        legend = Legend(
            replace(unknown, activity=replace(method.activity, name="retired")), row.legend.tables
        )
        worked = {line.name for line in row.shared if line.operands and line.formula.operation != "name"}
        symbols = [legend.symbol(name).ru for name in worked]
        assert all(symbols), row.activity
        assert len(set(symbols)) == len(symbols), row.activity
