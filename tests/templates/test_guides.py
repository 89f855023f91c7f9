"""What the sheets show, mark, offer and blank, held to what the engine asks for."""

from collections import defaultdict

import pytest

from emreg.templates.contents import template_of
from emreg.templates.sections import GUIDES
from methods.catalogue import all_methods, contracts
from tests.inboxes import FACILITY, KEY, calculate, write_inbox
from tests.templates.filling import filled_with_examples
from transforms.reading.headers.recognising import by_name

pytestmark = pytest.mark.xdist_group("template_guides")

FUELS = ("Кузнецкий уголь", "Антрацит", "Торф", "Дрова", "Эстонский сланец", "Мазут")
LISTS = {
    "combustion": ("fuel",),
    "welding": ("material",),
    "painting": ("material", "application", "thinner"),
    "metalworking": ("machine", "coolant"),
    "diesel_units": ("group",),
    "vehicle_parking": ("origin", "storage"),
    "woodworking": ("machine",),
    "filling_stations": ("product", "construction"),
    "oil_tanks": ("product", "construction", "tank_category"),
}
USUAL_ROWS = {
    "combustion": {"fuel_amount": 100, "hours": 4000, "capacity_kw": 500},
    "metalworking": {"machine": "токарный", "workpiece": "сталь", "hours": 100, "ventilated": True},
}


def tries(activity):
    """Pairs of what is tried and a row."""
    template = template_of(activity)
    example, amounts = template.methods[0].example, template.guide.amounts.split()
    yield "shown", {n: value for n, value in example.items() if template.is_usual(template.table.by_name[n])}
    for method in template.methods:
        yield "blanked", {name: value for name, value in method.example.items() if name not in amounts}
    for name in LISTS.get(activity, ()):
        row = USUAL_ROWS.get(activity, example) | ({"thinner_kg": 10} if name == "thinner" else {})
        yield from (
            ("listed", {**row, name: value}) for value in template.offered(template.table.by_name[name])
        )
    if activity == "combustion":
        analysed = USUAL_ROWS[activity] | {"heat_mj_kg": 20, "ash_pct": 1, "sulphur_pct": 0.5}
        for furnace in template.offered(template.table.by_name["furnace"]):
            yield from (("furnace", analysed | {"furnace": furnace, "fuel": fuel}) for fuel in FUELS)


@pytest.fixture(scope="module")
def tried(tmp_path_factory):
    tried = {activity: list(tries(activity)) for activity in all_methods()}
    files = {
        activity: [{**KEY, "source_id": f"S{number}", **row} for number, (_, row) in enumerate(pairs)]
        for activity, pairs in tried.items()
    }
    inbox = write_inbox(
        tmp_path_factory.mktemp("inbox"), {"facilities": [{**FACILITY, "climate_zone": "II"}], **files}
    )
    for number, activity in enumerate(all_methods()):
        filled_with_examples(activity, inbox / f"{number}.xlsx")
    outcome, errors, of_kind = calculate(inbox), defaultdict(list), defaultdict(list)
    for found in outcome.findings:
        if found["severity"] == "error":
            errors[found["file"], found["line"]].append(found)
    for activity, pairs in tried.items():
        for line, (kind, row) in enumerate(pairs, 2):
            of_kind[kind].append((activity, row, errors[f"{activity}.csv", line]))
    return outcome, of_kind


def test_every_example_copied_into_its_template_is_calculated(tried):
    outcome, _ = tried
    assert [f for f in outcome.findings if f["severity"] == "error" and ".xlsx" in f["file"]] == []
    assert {(row["activity"], row["method"]) for row in outcome.emissions if ".xlsx" in row["file"]} == {
        (activity, edition) for activity, editions in all_methods().items() for edition in editions
    }


def test_the_columns_in_view_are_enough_for_a_usual_row(tried):
    assert [(activity, errors) for activity, _, errors in tried[1]["shown"] if errors] == []


def test_a_row_left_without_its_amounts_is_rejected_in_few_words(tried):
    assert [
        (activity, len(errors)) for activity, _, errors in tried[1]["blanked"] if not 1 <= len(errors) <= 3
    ] == []


def test_whatever_a_list_offers_calculates_or_asks_for_cells_that_the_sheet_has(tried):
    assert len(tried[1]["listed"]) > 600
    columns = {activity: {column.name for column in template_of(activity).columns} for activity in LISTS}
    assert [
        (row, found["code"], found["field"])
        for activity, row, errors in tried[1]["listed"]
        for found in errors
        if found["code"] != "missing_value" or found["field"] not in columns[activity]
    ] == []


def test_every_furnace_in_the_list_burns_some_fuel(tried):
    burning = {
        row["furnace"]
        for _, row, errors in tried[1]["furnace"]
        if all(e["code"].startswith("missing_") for e in errors)
    }
    assert burning == {row["furnace"] for _, row, _ in tried[1]["furnace"]}


def test_a_guide_names_real_columns_and_a_sheet_that_the_reader_knows():
    tables = tuple(contracts().values())
    assert all_methods().keys() <= GUIDES.keys()
    for name in GUIDES:
        template = template_of(name)
        guide = template.guide
        named = f"{guide.needed} {guide.sometimes} {guide.useful} {guide.amounts}".split()
        assert set(named) <= {column.name for column in template.columns}, name
        assert by_name("", template.sheet_name, tables).table.name == name


def test_every_column_has_a_russian_header_and_a_hint_of_its_own():
    templates = [template_of(name) for name in contracts()]
    assert [(t.table.name, c.name) for t in templates for c in t.columns if not all(t.hint(c))] == []
    assert [(t.table.name, h) for t in templates for h in t.russian_headers if h.isascii()] == []
