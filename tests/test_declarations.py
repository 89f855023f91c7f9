"""What must hold of every declaration."""

import ast
import re
from collections import Counter, defaultdict
from pathlib import Path

import pytest

import methods
from data_contracts.text import NO_TEXT
from methods.catalogue import all_methods, contracts, override_columns
from methods.declaration import Band, Default, Exact, Lookup, PerPollutant, Term
from reference.tables import load_table, table_ids
from transforms.law.tariffs import LIMITS_OF_COUNTRY
from transforms.store.declarations import from_json, to_json

METHODS = [method for editions in all_methods().values() for method in editions.values()]
every_method = pytest.mark.parametrize(
    "method", METHODS, ids=[f"{m.activity.name}-{m.edition}" for m in METHODS]
)


@every_method
def test_lookups_fit_their_tables(method):
    for lookup in (step for step in method.all_steps if isinstance(step, Lookup)):
        table = load_table(method.table_id(lookup))
        assert set(lookup.given.values()) <= set(table.rows[0] if table.rows else table.columns)
        if isinstance(lookup, PerPollutant):
            assert "pollutant_code" in table.keys
        elif not isinstance(lookup, Exact):
            assert table.band if isinstance(lookup, Band) else table.point
    assert not any(isinstance(step, PerPollutant) for step in method.steps)
    assert all(sum(isinstance(step, PerPollutant) for step in e.steps) <= 1 for e in method.emissions)


@every_method
def test_a_stated_constant_has_a_title_for_its_override_column(method):
    constants = [
        s for s in method.all_steps if isinstance(s, Default) and s.name not in method.activity.by_name
    ]
    looked_up = {name for step in method.all_steps if isinstance(step, Lookup) for name in step.given}
    assert [
        s.name for s in constants if s.kind == "number" and s.title == NO_TEXT and s.name not in looked_up
    ] == []


@every_method
def test_results_state_their_units(method):
    units = {"generated_t": "t", "peak_g_s": "g/s", "burst_g_s": "g/s"}
    assert all(s.unit == units[s.name] for s in method.all_steps if isinstance(s, Term) and s.name in units)


@every_method
def test_a_declaration_survives_being_stored(method):
    stored = to_json(method)
    assert to_json(from_json(stored)) == stored


@pytest.mark.parametrize("activity", all_methods())
def test_a_column_has_one_unit_in_every_edition(activity):
    """Otherwise an override would mean one thing or another by the edition chosen."""
    units = defaultdict(set)
    for method in all_methods()[activity].values():
        for column in (*override_columns(method), *contracts()[activity].columns):
            units[column.name].add(column.unit)
    assert {name: found for name, found in units.items() if len(found - {""}) > 1} == {}
    assert not {"file", "line", "rejected", "year", "activity", "mobile"} & set(units), (
        "the engine's own names"
    )
    assert len({id(method.activity) for method in all_methods()[activity].values()}) == 1


def test_every_shipped_table_serves_a_method_or_cleaning_or_the_law():
    looked_up = {table_id for method in METHODS for table_id in method.table_ids}
    of_cleaning = {table_id for table_id in table_ids() if table_id.endswith("/cleaning_devices")}
    of_screening = {*LIMITS_OF_COUNTRY.values(), "law/ru_air_limits", "by_construction/summation_groups"}
    of_charges = {"law/ru_rates", "law/ru_rate_lines", "law/band_multipliers", "law/charge_rules"}
    assert set(table_ids()) - looked_up == of_cleaning | of_screening | of_charges


# One name for different things, in activities that share no step.
HOMONYMS = {"moisture_factor", "pressure_factor", "regime"}


@pytest.fixture(scope="module")
def calls():
    """Every call in the methods' source: its file, what it calls, and its arguments."""
    return [
        (path.name, ast.unparse(node.func), node.args)
        for path in Path(methods.__file__).parent.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
    ]


def test_every_formula_is_of_a_declared_quantity(calls):
    assert {file for file, called, _ in calls if called in ("Term", "Default")} == {"declaration.py"}


def test_each_quantity_is_declared_once(calls):
    declared = Counter(
        arguments[0].value
        for _, called, arguments in calls
        if called in ("Quantity", "Quantity.text", "Quantity.flag") and isinstance(arguments[0], ast.Constant)
    )
    assert {name for name, times in declared.items() if times > 1} == HOMONYMS


@every_method
def test_no_case_chooses_a_figure_or_a_code_by_class(method):
    """That is a table's work."""
    by_class = re.compile(r"CASE \w+ WHEN '[^']*' THEN '?\d")
    assert [s.name for s in method.all_steps if isinstance(s, Term) and by_class.search(s.expression)] == []
