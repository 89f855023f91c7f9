"""The working of every method, which is done in Python and must come to what the engine published."""

import math
import re
from collections import defaultdict
from dataclasses import replace

import pytest

import emreg
from emreg.explain.legend import Legend
from emreg.explain.rows import explain_rows
from emreg.explain.text import explanation
from emreg.stored import Reader
from emreg.stored.evaluating import value_of
from methods.catalogue import all_methods
from methods.declaration import Term
from tests.examples.running import FILES
from tests.inboxes import FACILITY, KEY, published, write_inbox

pytestmark = pytest.mark.xdist_group("every_method_explained")
METHODS = [method for editions in all_methods().values() for method in editions.values()]
WORKED = [
    (name.split("/")[1], example)
    for name, content in FILES.items()
    for example in content["example"]
    if not example.get("rejected")
]
SQL = r"\b(?:CASE|WHEN|NULL|BETWEEN|coalesce|nullif)\b|\*|`"


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    """F1 has each method's own example. F2 has the worked examples, every other one behind two collectors."""
    folder = tmp_path_factory.mktemp("examples")
    facilities = [{**FACILITY, "facility_id": name, "climate_zone": "II"} for name in ("F1", "F2")]
    files = defaultdict(list, facilities=facilities)
    for number, method in enumerate(METHODS, 1):
        files[method.activity.name].append(
            {**KEY, "source_id": number, "method": method.edition, **method.example}
        )
    for number, (activity, example) in enumerate(WORKED, 1):
        source = {"facility_id": "F2", "source_id": number}
        files[activity].append({**KEY, "method": example["edition"], **example["row"], **source})
        files["abatement"] += [
            {**source, "pollutant": "solids", "stage": stage, "efficiency_pct": 40 * stage, "uptime_pct": 90}
            for stage in (1, 2)
            if number % 2
        ]
    published(write_inbox(folder / "inbox", files, split_nitrogen_oxides=True), folder / "out", force=True)
    with emreg.open_registry(folder / "out") as registry:
        yield Reader(registry.connection)


@pytest.fixture(scope="module")
def rows(db):
    return explain_rows(db, "F1") + explain_rows(db, "F2")


def test_every_method_explains_what_it_published(rows):
    own = {(row.activity, row.edition) for row in rows[: len(METHODS)]}
    assert own == {(method.activity.name, method.edition) for method in METHODS}
    assert len(rows) > len(METHODS) + 0.8 * len(WORKED)
    for row in rows:
        for result in row.results:
            assert result.repeated, (row.activity, row.edition, row.line)
            measure = "generated_t" if result.pollutant_code else "cells"
            [*_, worked] = (line.value for line in result.lines if line.name == measure)
            assert worked == pytest.approx(result.published[measure], rel=1e-9), (row.activity, row.edition)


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

    for row in rows[: len(METHODS)]:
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
